intervals:
  influence: funções de influência, que incluem a amostragem das covariáveis
methods:
  model:
    title: Do modelo
    explanation: O valor é um coeficiente da regressão ajustada aos registros.
  standardization:
    title: Padronização baseada no modelo
    legend: m é o risco (ou os casos esperados) que o modelo dá à pessoa i, com exposição x_i e covariáveis z_i, e w_i é seu peso. As somas são os casos esperados sem a exposição e com ela.
    explanation: Prediz o risco de todos sem a exposição e compara o total com os casos observados. Usa riscos, portanto vale também para desfechos frequentes.
    statement: As frações atribuíveis populacionais (FAP) foram estimadas padronizando as predições de um modelo de regressão sobre os registros individuais.
  bruzzi:
    title: Fórmula de Bruzzi
    legend: A soma percorre os M casos, e RC_i é a razão de chances do modelo do caso i em relação à mesma pessoa sem a exposição.
    explanation: A fórmula de Miettinen com a razão de chances ajustada de cada caso. Só exige a exposição dos casos, portanto vale com pareamento, e supõe desfecho raro.
    statement: As frações atribuíveis populacionais (FAP) foram estimadas a partir dos registros individuais com a fórmula de Bruzzi.
  cumulative-incidence:
    title: Fração da incidência acumulada
    legend: F(t) é a incidência acumulada média até o tempo t segundo o modelo de Cox, e F_0(t), a que haveria sem a exposição.
    explanation: Padroniza a incidência acumulada de um modelo de Cox com o risco basal que corresponde ao seu método para empates. Com um evento competitivo, cada causa tem seu modelo, e a eliminação altera os dois riscos.
    statement: A fração foi calculada em função do tempo a partir da incidência acumulada.
  influence:
    title: Intervalo por funções de influência
    legend: s é o erro-padrão de ln(1 − FAP), obtido da influência de cada pessoa por meio do modelo e de suas próprias covariáveis.
    explanation: É o intervalo para registros. As influências são somadas dentro dos conglomerados ou conjuntos pareados, e levam os pesos amostrais.
choice:
  records:
    logistic: Um modelo logístico dá o risco de cada pessoa com e sem a exposição.
    modified-poisson: Um modelo de Poisson modificado dá o risco de cada pessoa com e sem a exposição.
    poisson: Os registros têm tempo de seguimento e não há `at`, portanto um modelo de Poisson dá taxas.
    cox: Um modelo de Cox dá a incidência acumulada de cada pessoa até os tempos pedidos.
    case-control: Com casos e controles não se estimam riscos, portanto as razões de chances do modelo são aplicadas aos casos.
    conditional-logistic: Os conjuntos são pareados, portanto as razões de chances vêm de um modelo condicional e são aplicadas aos casos.
    reweighted: O risco do desfecho foi informado, portanto casos e controles são reponderados para a população e é possível estimar riscos.
    odds-as-risks: Tomaria razões de chances por riscos relativos, e aqui os riscos são conhecidos.
    not-simple: Contagens simples ignorariam o pareamento, os conglomerados ou os pesos.
records:
  no-extra: 'Ler este tipo de arquivo exige mais duas bibliotecas. Execute `"{python}" -m pip install polars pyreadstat`. Se usou o pipx, execute `pipx inject pafreport polars pyreadstat`; com o uv, instale de novo com `--with polars --with pyreadstat`.'
  damaged: Este arquivo está danificado, é grande demais ao ser descompactado ou não é do tipo que seu nome indica.
  damaged-fix: Exporte-o de novo ou salve-o como CSV.
  no-header: Nenhum cabeçalho nomeia {names:and}.
  no-header-fix: Comece o arquivo com uma linha de nomes de colunas, escritos como na especificação.
  no-column: Os registros não têm coluna `{name}`.
  no-column-fix: '{hint}'
  check-header: Escreva-a como no cabeçalho do arquivo.
  column-twice: Mais de uma coluna se chama `{name}`.
  column-twice-fix: Renomeie uma delas.
  not-number: 'A coluna `{name}` contém texto que não é número, ou é ambíguo. Linhas afetadas: {count:count}, a começar aqui.'
  not-number-fix: Deixe vazios os valores ausentes ou informe seu código em `missing`, e não use separador de milhares. Se são categorias, inclua a coluna em `categorical`.
  near-twins: A coluna `{name}` tem valores que só diferem em maiúsculas, acentos ou espaços.
  near-twins-fix: Escreva cada categoria de uma só forma.
  measurement: A coluna `{name}` tem muitos números diferentes, portanto parece uma medição.
  measurement-fix: 'Acrescente `continuous: true` e um `threshold`, ou inclua-a em `categorical`.'
  no-event: Nenhuma linha completa tem o valor `{value}` na coluna `{name}`, ou esse valor é nomeado duas vezes.
  no-event-fix: Informe com `event` o valor que marca um caso, e com `competing` os de eventos competitivos.
  outcome-values: 'Não está claro quais valores da coluna `{name}` são casos e quais não. Valores distintos: {count}.'
  outcome-values-fix: Codifique o desfecho como 0 e 1, ou informe o valor do caso com `event`, os demais eventos com `competing`, a ausência de evento com `censored` e a falta de resposta com `missing`.
  none-complete: Em todas as linhas falta algum valor das colunas usadas.
  none-complete-fix: Procure uma coluna inteiramente vazia.
  no-sets: Nenhum conjunto pareado tem ao mesmo tempo caso e controle.
  no-sets-fix: Verifique se `matched_set` identifica o conjunto, não a pessoa.
  one-cluster: Há só um conglomerado ou conjunto, portanto não é possível estimar o erro amostral.
  one-cluster-fix: Confira a coluna.
  sets-span-clusters: Alguns conjuntos pareados estão em mais de um conglomerado.
  sets-span-clusters-fix: Remova `cluster`, ou use conglomerados que contenham conjuntos inteiros.
  after-follow-up: Ninguém foi seguido até {time}.
  after-follow-up-fix: Escolha um tempo dentro do seguimento, na unidade da coluna `time`.
  before-events: Ninguém apresentou o desfecho até {time}.
  before-events-fix: Escolha um tempo posterior, na unidade da coluna `time`.
  model-against-design: 'O modelo `{model}` não é adequado a `design: {design}`.'
  model-against-design-fix: Esse delineamento aceita {names:or}.
  model-needs: O modelo `{model}` precisa de `{key}`.
  model-needs-fix: Acrescente-o em `records`.
  model-ignores: O modelo `{model}` ignoraria `{key}`.
  model-ignores-fix: "Escolha o `design` e o `model` que o usam, como `matched-case-control` para conjuntos pareados ou `cox` para tempos. Remova-o somente se a análise não precisar dele."
  two-roles: A coluna `{name}` tem dois papéis.
  two-roles-fix: Use cada coluna só como desfecho, exposição, fator de confusão, tempo ou peso.
  interaction: Uma interação é um produto de duas ou mais colunas diferentes.
  interaction-fix: Escreva-a como `[tabaco*idade]` ou `[[tabaco, idade]]`.
  not-in-model: '`{name}` não é uma exposição nem está em `adjust_for`.'
  not-in-model-fix: '{hint}'
  needs-continuous: '`{key}` só se aplica a uma exposição contínua.'
  needs-continuous-fix: 'Acrescente `continuous: true` ou remova-o.'
  needs-threshold: '`{key}` não se aplica a uma exposição contínua.'
  needs-threshold-fix: Use `threshold` para o valor ao qual as exposições maiores são reduzidas.
  knots: Um spline tem de 3 a 7 nós.
  knots-fix: 'Escreva, por exemplo, `spline: 4`.'
  limit:
    interactions: interações
    times: tempos
    parameters: parâmetros do modelo
    matrix: valores do modelo (linhas × parâmetros e medidas)
    matched: passos da verossimilhança condicional (pessoas × casos × parâmetros²)
  intercept: o intercepto
  at-time: '{name}, {at}'
  by-time: Estes resultados referem-se {noun:aos|às} {noun} ocorrid{noun:os|as} até {time}.
  below: Os resultados a seguir referem-se {noun:aos|às} {noun} ocorrid{noun:os|as} até {time}.
  levels: Pessoas e {noun} por nível de exposição
  linear: '{exposure} entra no modelo de forma linear. Eliminá-la reduz a {threshold:number} todos os valores superiores.'
  spline: '{exposure} entra no modelo como spline cúbico restrito com {knots:count} nós. Eliminá-la reduz a {threshold:number} todos os valores superiores.'
  time: Tempo
  times: Fração atribuível populacional (FAP) {noun:dos|das} {noun} ocorrid{noun:os|as} até cada tempo
  curve: A fração atribuível ao longo do tempo, com seu {ci} pontual.
  curve-text: A fração vai de {first:percent} no início do seguimento a {last:percent} no último tempo.
  model: O modelo
  term: Termo
  against-first: Cada nível é comparado com a referência de sua variável, ou com o nível não listado.
  interactions: Havendo interação, a razão de um termo isolado vale no nível de referência ou na média da outra variável.
  models:
    logistic: Razões de chances do modelo logístico
    conditional-logistic: Razões de chances do modelo logístico condicional
    modified-poisson: Razões de riscos do modelo de Poisson modificado
    poisson: Razões de taxas do modelo de Poisson
    cox: Razões de hazards do modelo de Cox do desfecho
    competing: Hazard ratios do modelo de Cox do evento competitivo
  flow:
    caption: Fluxo dos registros de {file}
    number: Número
    read: Linhas lidas
    incomplete: Excluídas por valor ausente
    lacking: Sem {name}
    unmatched: Excluídas em conjuntos sem caso ou sem controle
    analysed: Linhas analisadas
    competing: Eventos competitivos
    sets: Conjuntos pareados
    clusters: Conglomerados
    weightless: Excluídas por terem peso zero
  checks:
    caption: Verificações calculadas com os registros
    check: Verificação
    result: Resultado
    passed: Aprovada
    failed: Ver os achados
    convergence: Convergência
    converged: O ajuste convergiu no passo {count}, sem separação.
    missing: Valores ausentes
    incomplete: '{share:percent} das linhas estão incompletas.'
    events: Eventos por parâmetro
    each: Há {each:rate} para cada parâmetro.
    frequency: Frequência do desfecho
    risk: '{risk:percent} apresentam o desfecho.'
    positivity: Positividade
    unlikely: '{exposure}: {share:percent} dos expostos têm poucos equivalentes não expostos.'
    hazards: Riscos proporcionais
    drift: '{name}: p {p:p} para uma tendência no tempo.'
  paragraph:
    logistic: O modelo foi uma regressão logística.
    conditional-logistic: O modelo foi uma regressão logística condicionada aos conjuntos pareados.
    modified-poisson: O modelo foi uma regressão de Poisson com variância robusta.
    poisson: O modelo foi uma regressão de Poisson sobre a pessoa-tempo.
    cox: O risco instantâneo de cada evento foi modelado por regressão de Cox, com o método de {name} para empates.
    interactions: Incluiu os termos de interação {names:all}.
    weight: Os registros foram ponderados por {name}.
    cluster: Os erros-padrão levam em conta os conglomerados de {name}.
    complete: Apenas os registros completos foram analisados.
  unweighted: Estas contagens não são ponderadas. As estimativas usam os pesos.
  negative: 'A coluna `{name}` não pode ser negativa. Linhas afetadas: {count:count}, a começar aqui.'
  negative-fix: Corrija essas linhas ou informe o código em `missing`.
  alone: 'A coluna `{name}` tem tantos valores de uma só pessoa que parece um identificador ou uma medida, e não categorias. Linhas afetadas: {count:count}, a começar aqui.'
  alone-fix: 'Deixe um identificador fora do modelo. Divida uma medida com `bands`, ou retire-a de `categorical` e de `by` e dê a uma exposição `continuous: true`. Junte as categorias raras com `recode`.'
  not-used: A análise não usa nenhuma coluna `{name}`.
  not-used-fix: '{hint}'
  labels-against-codes: Pelos códigos da coluna `{name}`, “{present}” tem a condição e “{absent}” não, mas estes rótulos sugerem o contrário.
  labels-against-codes-fix: Informe qual é o correto com `{key}`.
  damaged-catalog: Este arquivo ou seu catálogo está danificado, ou é de uma versão do SAS que não pode ser lida.
  damaged-catalog-fix: Remova `catalog` para ver qual, ou exporte os dados com seus rótulos como CSV.
  catalog-without-sas: '`catalog` só se aplica a um arquivo do SAS.'
  catalog-without-sas-fix: Remova-o.
rules:
  separation:
    title: O modelo não converge
    explanation: Se um grupo só tem casos ou não tem nenhum, seu coeficiente é infinito. Um programa que pare mesmo assim dá uma razão enorme e um intervalo sem sentido.
    term: O modelo não tem ajuste finito, pois “{term}” separa os casos dos demais.
    term-fix: Junte esse nível a outro ou remova o termo. Em uma tabela de contagens, `counts` aceita células vazias.
  collinear-terms:
    title: Um termo nada acrescenta ao modelo
    explanation: Uma coluna constante, ou que decorre das demais, não tem efeito próprio a estimar. Em conjuntos pareados, isso inclui uma exposição pela qual se pareou. Se for um fator de confusão e nenhum resultado depender do seu efeito, é um aviso.
    term: “{term}” é constante, ou o é dentro dos conjuntos pareados, ou decorre dos demais termos, portanto seu efeito não pode ser estimado.
    term-fix: Remova-o do modelo.
  events-per-parameter:
    title: Poucos eventos para o modelo
    explanation: Com menos de cerca de 10 eventos (ou não eventos) por parâmetro, as razões são enviesadas para longe de 1 e os intervalos não são confiáveis.
    few: Há apenas {each:rate} eventos por parâmetro, portanto o modelo pode estar sobreajustado.
    few-fix: Use menos termos ou junte níveis.
  missing-values:
    title: Linhas com valores ausentes
    explanation: Só as linhas completas são analisadas, o que enviesa o resultado se as demais são diferentes. É um alerta se mais de 5% das linhas são perdidas.
    dropped:
      one: Uma linha ({share:percent}) é excluída por valor ausente em {names:and}.
      other: '{count:count} linhas ({share:percent}) são excluídas por valores ausentes em {names:and}.'
    dropped-fix: Verifique se essas pessoas diferem das demais.
    weightless: As linhas com peso zero são excluídas. São {count:count}.
    weightless-fix: Verifique se este é o peso que o inquérito indica para estas variáveis.
  positivity:
    title: Poucos equivalentes não expostos
    explanation: Eliminar uma exposição em pessoas cujos semelhantes nunca estão livres dela apoia-se na forma do modelo, não em dados. A regra dispara se mais de 5% dos expostos têm menos de 2,5% de chance de não o ser, dadas as demais variáveis.
    unlikely: Em {exposure}, {share:percent} dos expostos quase não têm equivalentes não expostos, portanto a FAP é uma extrapolação.
    unlikely-fix: Restrinja o estudo a quem poderia não estar exposto, ou escolha uma referência ou limiar mais frequente.
  proportional-hazards:
    tested: A razão de hazards de {name} muda com o tempo (p {p:p}), e o modelo a supõe constante.
    tested-fix: Censure os registros no tempo de maior interesse e compare.
  competing-risks:
    records: Nenhum evento competitivo foi informado, portanto supõe-se que quem deixa o seguimento continua sob risco do desfecho.
    records-fix: Se a morte por outras causas pode impedir o desfecho, codifique-a na coluna dele e informe-a em `competing`.
  impossible-risk:
    fitted: O modelo de Poisson modificado prediz riscos de até {risk:percent}, que ninguém pode ter. O modelo logístico os mantém abaixo de 100%. {result}
    fitted-fix: Use o modelo logístico.
  sparse-data:
    clusters: Há apenas {count} conglomerados ou conjuntos, portanto os intervalos são aproximados.
    clusters-fix: Tome os limites como aproximados.
    follow-up: Restam poucas pessoas ({followed:count}) em seguimento {at}, portanto a estimativa para esse tempo não é confiável.
    follow-up-fix: Escolha um tempo anterior em `at`.
  unmatched-cases:
    records: Os casos sem controle são excluídos, e sua exposição pode diferir da dos demais. São {count:count}.
    records-fix: Verifique se seus controles foram perdidos por valores ausentes.
  coding-assumed:
    title: O significado de um código é suposto
    explanation: Um 1 costuma marcar os expostos ou os casos, mas alguns arquivos codificam ao contrário, o que inverte o resultado. A regra dispara quando os rótulos de valores de uma coluna não o esclarecem.
    reference: Na coluna `{name}`, “{absent}” é tomado como referência e “{present}” como expostos, só porque seus códigos são 0 e 1.
    reference-fix: Confirme ou corrija isso com `reference`.
    event: Na coluna `{name}`, “{present}”, e não “{absent}”, é tomado como marca dos casos, só porque seu código é 1.
    event-fix: Confirme ou corrija isso com `event`.
    format: A coluna `{name}` tem o formato do SAS {format}, cujos rótulos não foram lidos, portanto seus códigos 0 e 1 são tomados literalmente.
    format-fix: Informe em `catalog` o arquivo `.sas7bcat` que o define, ou confira os códigos e reconheça esta regra em `acknowledge`.
  missing-code:
    title: Um valor parece um código de falta de resposta
    explanation: Os inquéritos codificam a falta de resposta como 9, 999, −1 ou “ignorado”. Tomado literalmente, esse código distorce uma medição ou conta como nível de exposição. A regra dispara com essas palavras, e com esses números quando estão longe dos demais.
    values: A coluna `{name}` contém {names:and}, que pode indicar falta de resposta mas é analisado como valor real. Se for o caso, essas pessoas devem ser excluídas. {result}
    values-fix: 'Escreva `missing: {{{name}: [{code}]}}` em `records`.'
  tied-times:
    title: Muitos eventos compartilham o mesmo tempo
    explanation: Por padrão, o modelo de Cox trata os empates com a aproximação de Breslow, que aproxima as hazard ratios e a FAP do valor nulo quando os tempos são pouco precisos. A regra dispara quando os eventos empatados com um caso são em média mais de 5% das pessoas em risco, ou 25% com a de Efron.
    many: Em média, {share:percent} das pessoas em risco apresentam o desfecho ao mesmo tempo que um caso, portanto o efeito é subestimado.
    many-fix: "Escreva `ties: efron`, ou informe os tempos em uma unidade mais fina, como dias."
