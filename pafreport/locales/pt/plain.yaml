plain:
  analyses-as-exposures: O que se conta como fatores distintos pode ser um só fator em diferentes grupos ou doenças. Se for assim, o número conjunto nada significa.
  asymmetric-interval: Um risco publicado não combina com a sua própria margem de erro, portanto pode ter sido mal copiado.
  bias-analysis: Alguns dos erros supostos nos dados não combinam com as contagens, portanto o número que os corrige é menos seguro.
  bias-analysis.result: Corrigindo os erros que os autores supõem nos dados, a parte {noun:dos|das} {noun} seria de {adjusted:percent}, e não de {paf:percent}.
  cap-order: Um cenário reduz os níveis mais altos de exposição, e quais são eles foi deduzido dos seus riscos.
  causality: Não foi estabelecido aqui que o vínculo seja de causa e efeito. Se não for, eliminar o fator não mudaria o número de {noun}.
  causality.denied: Os autores declaram que o vínculo não é de causa e efeito, portanto eliminar o fator não mudaria o número de {noun}.
  causality.grounds: Os autores sustentam que o vínculo é de causa e efeito. O cálculo em si não pode demonstrar isso.
  causality.stated: Os autores sustentam que o vínculo é de causa e efeito. O cálculo em si não pode demonstrar isso.
  causality.trial: As pessoas foram alocadas aos grupos ao acaso, o que sustenta um vínculo de causa e efeito.
  codes-as-line: Números que talvez só designem grupos de pessoas foram tratados como quantidades, portanto as diferenças entre esses grupos ainda podem explicar parte do vínculo.
  coding-assumed: O significado de alguns códigos dos dados foi suposto. Se for outro, o resultado pode até se inverter.
  common-outcome: O método serve para desfechos raros e este é frequente, portanto é provável que o efeito esteja exagerado.
  conflicting-shares: Os números de quantas pessoas e {noun:quantos|quantas} {noun} estão expost{noun:os|as} não combinam entre si, portanto algum pode estar errado.
  curve-defaults: Um detalhe de como o risco muda com a exposição não constava e foi suposto. Outra escolha poderia mudar muito o resultado.
  doubtful-reshaping: Na preparação dos dados, algumas linhas podem ter sido perdidas ou contadas duas vezes.
  collinear-terms: Um dos fatores que a análise leva em conta nada acrescenta aos demais. Isso não muda o resultado.
  empty-cell: Alguns grupos dos dados não têm {noun} ou pessoas, portanto alguns números faltam ou são menos seguros do que parecem.
  events-per-parameter: Há {noun:poucos|poucas} {noun} para tantos fatores, portanto o efeito pode estar exagerado.
  everyone-exposed: Uma proporção foi lida como a totalidade, mas talvez se quisesse dizer um em cada cem. Isso mudaria muito o resultado.
  exceeded-total: Algumas linhas dos dados somam mais que o seu próprio total, portanto {noun:alguns|algumas} {noun} podem estar contad{noun:os|as} duas vezes.
  extrapolation: Parte do resultado se baseia em riscos supostos para níveis de exposição que talvez não tenham sido estudados.
  frequency-weights: Linhas que podem representar muitas pessoas foram tratadas como uma pessoa cada, portanto a margem de erro pode estar errada.
  given-paf: Algumas proporções de {noun} vêm de outros estudos, e só valem aqui se o fator for igualmente frequente.
  heterogeneous-strata: O efeito difere entre grupos de pessoas, portanto um número global pode enganar sobre um grupo específico ou outra população.
  hidden-rows: Foram contadas linhas ocultas de uma planilha, que talvez não devessem ser contadas.
  implausible-value: Um número dos dados parece um engano ou um código, e foi usado como está. O resultado pode estar muito errado.
  impossible-risk: Em conjunto, os dados dão a algumas pessoas um risco impossível de tão alto, portanto o resultado não pode ser exato.
  indented-rows: Algumas linhas dos dados parecem ser partes de outras, portanto {noun:os seus|as suas} {noun} podem estar contad{noun:os|as} duas vezes.
  independence-assumed: O número conjunto supõe que os fatores não estão relacionados. Se costumam ocorrer nas mesmas pessoas, ele pode ser maior ou menor.
  inherited-interval: Um valor foi alterado mas manteve a margem de erro do anterior, portanto a faixa desse resultado pode estar errada.
  levin-with-adjusted-ratio: Não se sabe quant{noun:os|as} {noun:dos|das} {noun} ocorreram em pessoas expostas, portanto foi usada uma fórmula aproximada. O resultado pode estar um pouco alto ou um pouco baixo.
  lone-cluster: Em partes do inquérito foi amostrado um só lugar, portanto a margem de erro é aproximada.
  matched-controls: O grupo de comparação foi escolhido para se parecer com os casos, portanto não mostra quão frequente é o fator na população.
  mediated-effect: Um fator age em parte por meio de outro, portanto parte do seu efeito pode ficar de fora ou ser contada duas vezes.
  merged-knots: Uma relação que deveria ser uma curva só pôde ser ajustada como uma reta, que talvez não a descreva bem.
  missing-arrow: Alguns fatores estão relacionados de um modo que a cadeia de causas suposta omite, o que pode distorcer o resultado.
  missing-code: Alguns valores podem indicar falta de resposta, mas foram tomados como reais. Isso pode distorcer o resultado.
  missing-ratio: Para alguns grupos o risco adicional não é conhecido, e {noun:nenhum dos seus|nenhuma das suas} {noun} é atribuíd{noun:o|a}. O resultado pode subestimar o efeito.
  missing-rows: Algumas linhas dos dados somam menos que o seu próprio total, portanto faltam {noun:alguns|algumas} {noun} e os números ficam baixos demais.
  missing-values: As pessoas com dados incompletos foram excluídas. Se diferem das demais, o resultado pode estar distorcido.
  mixed-units: Números de tipos diferentes, como contagens e taxas, parecem ter sido somados como casos. Se for assim, os totais nada significam.
  more-cases-than-people: Alguns grupos têm mais {noun} do que pessoas. Foram tomad{noun:os|as} como episódios repetidos, mas a população pode estar em outra unidade.
  narrow-interval: É provável que o resultado seja menos preciso do que a sua faixa sugere.
  nested-clusters: Lugares distintos do inquérito podem ter sido tomados pelo mesmo, portanto a margem de erro pode estar errada.
  no-follow-up: As pessoas sem nenhum tempo de seguimento foram excluídas, o que pode distorcer o resultado.
  not-modifiable: Um fator que não pode ser mudado mostra onde está a carga, não o que pode ser prevenido.
  outcome-risk-unknown: O método serve para desfechos raros, e a frequência deste não consta. Se for frequente, o efeito está exagerado.
  overlapping-outcomes: Algumas doenças ou grupos dos dados parecem incluir outros, portanto {noun:alguns|algumas} {noun} podem estar contad{noun:os|as} duas vezes.
  population-differs: Os dados dão tamanhos diferentes para um mesmo grupo de pessoas, portanto algumas taxas não puderam ser calculadas.
  positivity: Algumas pessoas expostas quase não têm ninguém parecido com quem ser comparadas, portanto o resultado se baseia em parte em suposições.
  possible-total: Um grupo dos dados pode ser o total de outros. Se for assim, {noun:os seus|as suas} {noun} estão contad{noun:os|as} duas vezes.
  prevalence-based-fraction: O estudo conta os casos existentes em um momento, portanto não pode mostrar o que veio antes, o fator ou o desfecho.
  prevalence-mismatch: O risco adicional e a frequência do fator vêm de fontes que diferem em lugar, período ou definição, portanto podem não combinar.
  proportional-hazards: Supõe-se que o efeito não muda com o tempo. Se mudar, o resultado depende de quanto durou o seguimento.
  protective-exposure: Parte do que é contado protege contra o desfecho, portanto o número não é o de eliminar apenas o dano.
  protective-exposure.below: O fator protege, mas a maioria tem pouco demais para contar aqui. O que ganharia com mais não está incluído.
  protective-exposure.below-beside: O fator protege, mas a maioria tem pouco demais para contar aqui. O que ganharia com mais não está incluído.
  protective-exposure.below-line: O fator protege, mas a maioria tem pouco demais para contar aqui. O que ganharia com mais não está incluído.
  protective-exposure.below-no-step: O fator protege, mas a maioria tem pouco demais para contar aqui. O que ganharia com mais não está incluído.
  protective-exposure.below-records: O fator protege, mas a maioria tem pouco demais para contar aqui. O que ganharia com mais não está incluído.
  rate-based-fraction: O número inclui {noun} que ocorreriam de qualquer modo, só que mais tarde.
  rate-unit: A unidade das taxas foi suposta. Se for outra, as proporções valem mas todos os números de {noun} estão errados.
  ratio-against-counts: Um risco citado não concorda com as contagens de que deveria vir, portanto algum deles pode estar errado.
  repeated-prevalence: Um só número de inquérito parece ser usado para muitos grupos, portanto os totais podem parecer mais precisos do que são.
  replicate-method: Os pesos do inquérito não combinam com o método usado para a sua margem de erro, que por isso pode estar errada.
  residual-confounding: Algumas outras diferenças entre as pessoas foram levadas em conta. As que não foram medidas ainda podem explicar parte do vínculo.
  rest-unexposed: As pessoas que não constam nos dados foram tomadas como não expostas. Se algumas estiverem expostas, o efeito é subestimado.
  small-cells: Algumas contagens são de tão poucas pessoas que poderiam identificar alguém, a menos que os dados sejam públicos.
  small-cells.applied: As contagens pequenas de pessoas são ocultadas, para que ninguém possa ser identificado.
  small-cells.no-audit: Os números publicados em outro lugar não foram verificados, porque isso revelaria contagens pequenas de pessoas.
  smoking-impact: O tabagismo não foi medido, e sim deduzido das taxas de câncer de pulmão, e em alguns grupos isso deu um número impossível.
  sparse-data: Alguns números se baseiam em muito poucas pessoas ou lugares, portanto eles e as suas faixas são aproximados.
  sum-of-pafs: "{noun:Os|As} mesm{noun:os|as} {noun} podem ter várias causas, portanto as partes de cada fator não podem ser somadas."
  suppressed-cells: A fonte omite as contagens pequenas por privacidade, portanto os números de {noun} ficam baixos demais, sobretudo em grupos pequenos.
  tied-times: Os momentos em que {noun:os|as} {noun} ocorreram são conhecidos só de forma aproximada, o que tende a subestimar o efeito.
  time-scale-ignored: As pessoas foram seguidas em idades ou momentos diferentes, e isso não foi levado em conta. Pode explicar parte do vínculo.
  trial-allocation: O ensaio decidiu quantos estavam expostos, portanto a parte {noun:dos|das} {noun} vale só para o ensaio.
  unadjusted-estimate: Outras diferenças entre expostos e não expostos, como a idade, não foram levadas em conta. Elas podem explicar o vínculo em parte ou no todo.
  uncalculated-formulas: Algumas células de uma planilha não estavam calculadas, portanto os dados podem estar incompletos.
  unchanged-analysis: Uma verificação do resultado não mudou nenhum dado, portanto a sua concordância nada demonstra.
  uneven-target: Um cenário fixa uma mesma meta para todos os grupos, o que aumenta a exposição nos que já estão abaixo dela.
  unfitted-replicates: Algumas partes do inquérito têm muito {noun:poucos|poucas} {noun}, portanto a margem de erro é aproximada.
  unmatched-cases: Os casos sem ninguém com quem ser comparados foram excluídos. Se diferem dos demais, o resultado pode estar distorcido.
  unsettled-direction: Os dados não esclarecem se é melhor ter mais ou menos do fator, portanto o número real pode ser muito maior.
  unused-column: Os dados podem indicar quando cada pessoa entrou no estudo, ou que algumas aparecem mais de uma vez, e isso não foi usado. O resultado ou a sua faixa podem estar errados.
  unused-rows: Alguns dados não se aplicam a {noun:nenhum|nenhuma} {noun:dos|das} {noun} contad{noun:os|as}, portanto podem faltar {noun}.
  unused-subheadings: Os subtítulos de uma tabela de origem foram ignorados, portanto números de grupos diferentes podem ter sido misturados.
