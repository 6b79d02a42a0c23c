format:
  decimal: ','
  thousands:  
  percent: '%'
  and: '{first} e {last}'
  or: '{first} ou {last}'
  more: mais {count}
severity:
  error: erro
  warning: alerta
  note: nota
finding:
  help: 'ajuda: {fix}'
  acknowledged: 'reconhecido: {reason}'
hint:
  did-you-mean: Você quis dizer `{name}`?
  choices: "Aqui são conhecidos: {names:and}. Use um só se significar o mesmo."
  remove: Remova-o.
  bound: Ponha `{key}` um nível acima, diretamente em `distribution`.
  quote-commas: Entre chaves, uma vírgula inicia outra chave, portanto ponha entre aspas o texto com vírgulas.
limit:
  exceeded: 'O limite de {what} foi excedido: há {size:count} e o máximo é {limit:count}.'
  exceeded-fix: Reduza o estudo ou divida-o em várias especificações.
  errors: A leitura parou após {limit} erros.
  errors-fix: Corrija-os e execute de novo.
  bytes: bytes do arquivo
  nesting: níveis de aninhamento
  values: valores da especificação, com os aliases expandidos
  characters: caracteres da especificação, com os aliases expandidos
  text: caracteres em um valor
  exposures: exposições
  confounders: fatores de confusão
  levels: níveis de uma exposição
  levels-in-all: níveis entre todas as exposições
  scenarios: cenários
  points: pontos ou faixas
  claims: valores publicados
  groups: grupos nas comparações
  draws: réplicas
  simulated: valores simulados (réplicas × níveis × cenários)
  held: dados simulados (réplicas × níveis)
  moves: transferências simuladas entre níveis (réplicas × níveis × níveis)
  terms: células contrafactuais (linhas × combinações de exposições)
file:
  outside: '`{name}` está fora do projeto da especificação (seu repositório git ou, se não houver, sua pasta).'
  outside-fix: Mova o arquivo para o projeto. Se você confia nesta especificação, use --allow-outside-project.
  missing: Não existe o arquivo `{name}`.
  missing-fix: Confira o nome. Os caminhos partem da pasta da especificação.
  unreadable: 'Não é possível ler `{name}`: {reason}.'
  unreadable-fix: Confira suas permissões e feche-o em outros programas.
  encoding: Não é um arquivo de texto em UTF-8, UTF-16 nem Windows-1252.
  encoding-fix: Salve-o como texto simples em UTF-8.
  unsupported-value: O dicionário contém um valor do tipo {type}, que não cabe em uma especificação.
  unsupported-value-fix: Use texto, números, listas e dicionários.
yaml:
  control-character: O caractere invisível {code} não é permitido.
  control-character-fix: Apague-o ou redigite a linha. A especificação deve ser texto simples.
  several-documents: Aqui começa um segundo estudo.
  several-documents-fix: Deixe um estudo por arquivo e remova a linha `---`.
  not-a-spec: 'Este arquivo não descreve um estudo: não tem linhas `chave: valor`.'
  not-a-spec-fix: Execute `pafreport init cohort` para obter um modelo.
  unknown-alias: '`*{name}` não remete a nada anterior.'
  unknown-alias-fix: Defina-o antes com `&{name}`. Se for texto, coloque-o entre aspas.
  tag: Um valor não pode começar com `!`.
  tag-fix: Se for texto, coloque-o entre aspas.
  bad-key: Falta o nome antes dos dois-pontos, ou ele não é texto simples.
  bad-key-fix: Escreva um nome. Se for mesmo `null`, coloque-o entre aspas.
  repeated: '`{key}` aparece duas vezes; a primeira, na linha {line}.'
  repeated-fix: Mantenha só a entrada correta.
  bad-merge: '`<<` só pode copiar entradas `chave: valor`.'
  bad-merge-fix: Aponte-o para uma âncora que contenha tais entradas.
  fence: Esta linha delimita um bloco de Markdown e não faz parte da especificação.
  fence-fix: Apague-a, e também a do final.
  tab: Esta linha está recuada com uma tabulação.
  tab-fix: Recue com espaços.
  unclosed: O que começa aqui com `{character}` não está bem fechado.
  unclosed-fix: Confira o sinal de fechamento e as vírgulas internas. Ponha entre aspas o texto com dois-pontos ou colchetes.
  special-start: Um valor não pode começar com `{character}`.
  special-start-fix: Coloque todo o valor entre aspas.
  colon: O valor de `{key}` contém dois-pontos, que iniciam outra entrada se não estiverem entre aspas.
  colon-fix: 'Escreva {key}: "{value}"'
  layout: Esta linha não se encaixa nas linhas vizinhas.
  layout-fix: 'Escreva `chave: valor` com um espaço após os dois-pontos e recue igualmente as entradas de uma seção.'
value:
  empty: Falta o valor.
  empty-fix: Preencha-o ou remova a entrada.
  expected-scalar: Aqui cabe um único valor, não uma lista nem uma seção.
  expected-scalar-fix: Informe um valor. Ponha entre aspas o texto com dois-pontos ou colchetes.
  expected-mapping: '`{key}` precisa de entradas `chave: valor`.'
  expected-mapping-fix: Escreva-as recuadas nas linhas seguintes, com um espaço após os dois-pontos.
  expected-list: '`{key}` precisa de uma lista.'
  expected-list-fix: Escreva `[primeiro, segundo]`, ou um item por linha após um hífen.
  unknown-key: '`{key}` não é uma chave válida aqui.'
  unknown-key-fix: '{hint}'
  no-space: '`{key}` é lido como uma só palavra.'
  no-space-fix: Ponha um espaço após os dois-pontos.
  missing-key: Falta `{key}`.
  missing-key-fix: Acrescente-o. `pafreport init` lista modelos com todas as chaves obrigatórias.
  key-twice: '`{key}` aparece duas vezes, com grafias diferentes.'
  key-twice-fix: Mantenha só a entrada correta.
  unknown-word: '`{text}` não é uma das opções.'
  unknown-word-fix: '{hint}'
  not-flag: '`{text}` não é verdadeiro nem falso.'
  not-flag-fix: Escreva `true` ou `false`.
  not-number: '`{text}` não é um número.'
  not-number-fix: Escreva algarismos com um só separador decimal, como 1.91 ou 1,91.
  percent-not-allowed: '`{text}` é uma porcentagem, que não cabe aqui.'
  percent-not-allowed-fix: Informe a própria contagem ou razão. Um risco 16% maior é uma razão de 1,16.
  ambiguous-count: '`{text}` pode ser {whole} ou um número com decimais.'
  ambiguous-count-fix: Se o sinal separa milhares, escreva {whole}.
  ambiguous-mark: '`{text}` pode ser {whole} ou um número com decimais.'
  ambiguous-mark-fix: Escreva {whole} ou {decimal}.
  out-of-range: '`{text}` é grande ou pequeno demais para o cálculo.'
  out-of-range-fix: Confira os algarismos.
  ratio-range: '`{text}` não pode ser uma razão: ela deve ser positiva, entre 0,000001 e 1000000.'
  ratio-range-fix: Para um coeficiente de regressão b, informe exp(b), e o mesmo para os seus limites. Ou informe o próprio b, como `log_ratio`. Para o excesso de uma curva `linear`, some 1 em vez disso.
  negative: '`{text}` é negativo.'
  negative-fix: "Confira a fonte antes de tirar o sinal: o número pode ser um código de valor ausente, ou uma variação e não uma quantidade."
  not-whole: '`{text}` não é um número inteiro, e trata-se de uma contagem.'
  not-whole-fix: Informe o número de pessoas. Números ponderados ou estimados não refletem a incerteza da amostra.
  bare-percentage: '`{text}` é maior que 1, portanto não pode ser uma proporção.'
  bare-percentage-fix: Se for uma porcentagem, escreva {text}%, e ponha o sinal também nas demais porcentagens, mesmo nas menores que 1. Se não, diga em quantos, como em `{text} por 1000`.
  share-above-one: '`{text}` é mais do que toda a população.'
  share-above-one-fix: Informe uma proporção de 0 a 1, de 0% a 100%, ou em tantas pessoas, como em `250 por 100000`.
  reversed-interval: O limite inferior {lower} é maior que o superior {upper}.
  reversed-interval-fix: Informe primeiro o limite inferior.
  not-interval: '`{text}` não pode ser lido como um intervalo.'
  not-interval-fix: Escreva dois limites, como `1,50-2,43` ou `[1.50, 2.43]`.
  split-interval: As vírgulas fazem disto uma lista de quatro números.
  split-interval-fix: Se forem vírgulas decimais, escreva [{lower}, {upper}].
  interval-length: Um intervalo tem dois limites, e esta lista tem {count}.
  interval-length-fix: Escreva dois limites com ponto decimal, como `[1.50, 2.43]`.
  later-version: Esta especificação está no formato {version}, e este pafreport lê o formato {known}.
  later-version-fix: 'Atualize o pafreport. Se o número for um engano, escreva `pafreport: {known}`.'
  no-version: A especificação não diz em que formato está.
  no-version-fix: 'Comece-a com `pafreport: {known}`.'
study:
  nothing: Não há nada a calcular.
  nothing-fix: Acrescente `exposures`, `standardization` ou `comparisons`.
  two-sources: Tanto `{first}` quanto `{second}` fornecem os dados do estudo.
  two-sources-fix: Mantenha um e passe o outro para uma especificação própria.
  needs-exposures: '`{section}` precisa que `exposures` diga de quais exposições se trata.'
  needs-exposures-fix: 'Acrescente-as, como em `exposures: {{tabaco: {{}}}}`.'
  adjust-without-data: '`adjust_for` nomeia colunas de `counts` ou `records`, e aqui não há nenhum dos dois.'
  adjust-without-data-fix: Para uma razão já ajustada, escreva `adjusted_for` dentro da exposição.
  adjust-repeats: '`{name}` aparece duas vezes entre as exposições e os fatores de confusão.'
  adjust-repeats-fix: Nomeie-o uma vez. As exposições já são ajustadas entre si.
  unknown-exposure: '`{name}` não é uma das exposições.'
  unknown-exposure-fix: '{hint}'
  order-incomplete: '`order` deve nomear cada exposição uma vez.'
  order-incomplete-fix: Liste {names:and} na ordem de eliminação.
  key-not-used: '`{key}` seria ignorado, pois os dados desta exposição vêm de `{section}`.'
  key-not-used-fix: "Remova-o e confira se `{section}` tem esses dados. Para a prevalência de outra população, cite a razão em uma especificação à parte com `design: population`."
  key-needs-records: '`{key}` só se aplica a uma coluna de `records`.'
  key-needs-records-fix: Remova-o. Uma exposição contínua citada precisa de `ratio`, `per` e `distribution`.
  communality-missing: '`combine: communality` exige `communality` em cada exposição, e `{name}` não a tem.'
  communality-missing-fix: Acrescente-a como proporção.
  communality-unused: '`communality` foi informada, mas as exposições são combinadas como independentes.'
  communality-unused-fix: 'Acrescente `combine: communality` no nível superior, ou remova-a.'
  communality-with-data: Os pesos de comunalidade compensam o desconhecimento da sobreposição, e `{section}` já a mostra.
  communality-with-data-fix: "Remova `combine` e cada `communality`."
  level-range: O nível de confiança deve estar entre 50% e 99,9%.
  level-range-fix: 'Escreva, por exemplo, `level: 95%`.'
  few-draws: Percentis de menos de {least} réplicas nada dizem sobre o intervalo.
  few-draws-fix: Omita `draws` para usar 10000.
  risk-range: O risco do desfecho deve ser maior que 0 e menor que 100%.
  risk-range-fix: Informe a proporção da população que apresenta o desfecho durante o seguimento. Para 1%, escreva `1%`.
  cases-above-population: Há mais casos ({cases:count}) do que pessoas ({population:count}).
  cases-above-population-fix: Informe a população em pessoas, não em milhares. Se os casos são episódios que se repetem, omita `population`.
  risk-disagrees: '`risk` é {risk:share}, mas os casos e a população dão {derived:percent}.'
  risk-disagrees-fix: Corrija um deles ou omita `risk`.
exposure:
  no-data: '`{name}` não tem dados.'
  no-data-fix: Informe `levels` com contagens, ou `ratio` com `prevalence` ou `case_share`.
  beside-levels: '`{key}` está ao lado de `levels`, portanto não pertence a nenhum nível.'
  beside-levels-fix: Mova-o para o seu nível.
  counts-need-levels: '`{key}` descreve um só grupo, e são necessárias contagens de expostos e não expostos.'
  counts-need-levels-fix: Use `levels`, com uma entrada `exposed` e outra `unexposed`.
  no-reference: O nível de referência (`reference`) de `{name}` não foi informado, e o pafreport nunca o deduz da ordem.
  no-reference-fix: 'Acrescente `reference:` com o nível sem exposição: {names:or}.'
  unknown-reference: O nível `{level}` de `reference` não está entre os níveis de `{name}`.
  unknown-reference-fix: '{hint}'
  unknown-level: '`{level}` não é um nível de `{name}`.'
  unknown-level-fix: '{hint}'
  one-level: '`{name}` não tem outro nível além da referência.'
  one-level-fix: Acrescente o nível exposto.
  same-levels: '`{first}` e `{second}` parecem ser o mesmo nível.'
  same-levels-fix: Junte-os ou dê-lhes nomes distintos.
  level-order: '`level_order` deve nomear cada nível exposto uma vez.'
  level-order-fix: Liste {names:and} da menor para a maior exposição.
  reference-ratio: A razão do nível de referência é 1 por definição, não {ratio:number}.
  reference-ratio-fix: Use como `reference` o nível com que a fonte compara. Para comparar com este nível, divida cada razão pela dele e omita os intervalos, que deixam de valer.
  level-lacks: O nível `{level}` não tem `{key}`, embora outros tenham.
  level-lacks-fix: Dê a todos os níveis os mesmos tipos de dados. Omita a linha de quem não respondeu, e informe as proporções entre os que responderam.
  mixed-keys: '`{first}` e `{second}` não podem ser usados juntos em uma exposição.'
  mixed-keys-fix: Use uma das duas em todos os níveis. Elas medem coisas diferentes, portanto converta os números em vez de só renomeá-los.
  needs-key: '`{key}` deve vir acompanhado de `{needed}`.'
  needs-key-fix: Acrescente `{needed}` ou remova `{key}`.
  needs-whole: '`{key}` só foi informado para os expostos, portanto não é possível calcular sua proporção.'
  needs-whole-fix: Liste também o nível de referência com o seu `{key}`. Se foram contados sobre todo o `{whole}` do desfecho, você pode informá-lo em `outcome`.
  above-whole: Os `{key}` dos níveis expostos somam mais que `{whole}` do desfecho.
  above-whole-fix: Confira ambos.
  no-measure: Não se informa que tipo de razão é esta, e os pressupostos dependem disso.
  no-measure-fix: Acrescente `measure:` com RR, PR, OR, IRR ou HR.
  no-shares: Uma razão sozinha não dá uma fração populacional.
  no-shares-fix: Acrescente `prevalence` (proporção de pessoas expostas) ou `case_share` (proporção de casos expostos).
  no-ratio: Nada indica quanto a exposição altera o desfecho.
  no-ratio-fix: Acrescente `ratio` com seu `measure`, ou `cases` com `total`, `noncases`, `controls` ou `person_time`.
  interval-twice: 'O intervalo aparece duas vezes: ao lado do número e em `{key}`.'
  interval-twice-fix: Mantenha um.
  interval-excludes: '{value} está fora do seu próprio intervalo, de {lower} a {upper}.'
  interval-excludes-fix: Verifique se a estimativa e seus limites vêm da mesma linha da fonte.
  shares-exceed: As proporções `{key}` de `{name}` somam {total:percent}.
  shares-exceed-fix: Os níveis não devem se sobrepor. Atribua cada pessoa a um só nível.
  shares-fall-short: As proporções `{key}` de `{name}` somam {total:percent}, incluída a referência.
  shares-fall-short-fix: Acrescente o nível que falta. Se o restante não respondeu, informe as proporções entre os que responderam. Só se não estiver exposto, omita a proporção da referência.
  sample-sizes-differ: '`prevalence_n` é o tamanho de toda a amostra, e os níveis dão tamanhos diferentes.'
  sample-sizes-differ-fix: Informe-o uma vez, ao lado de `levels`. Para as pessoas de cada nível, use `n`.
  zero: '`{key}` deve ser maior que zero.'
  zero-fix: Confira o número.
  cases-above-total: Há mais casos ({cases:count}) do que pessoas ({total:count}).
  cases-above-total-fix: "`total` conta todos, inclusive os casos. As pessoas sem o desfecho vão em `noncases`, e o tempo em que os episódios foram contados em `person_time`."
  counts-disagree: '{cases:count} casos e {noncases:count} não casos não somam {total:count}.'
  counts-disagree-fix: Corrija-os ou omita um.
  no-cases: Não há casos, portanto não há nada a atribuir.
  no-cases-fix: Confira as contagens.
  empty-level: Não há ninguém no nível `{level}`.
  empty-level-fix: Remova-o ou confira suas contagens.
  empty-reference: O nível de referência `{level}` não tem {what}, portanto nada mostra o que ocorreria sem a exposição.
  empty-reference-fix: "Junte-o ao nível mais próximo. Com outra referência, a fração seria a de levar todos a esse nível."
  cases-without-people: O nível `{level}` tem casos, mas não tem pessoas nem tempo sob risco.
  cases-without-people-fix: Confira seus números.
  base:
    risk: pessoas
    odds: controles
    rate: pessoas-tempo
  key-against-design: '`{key}` não cabe em um estudo com `design: {design}`.'
  key-against-design-fix: "{hint}"
  measure-against-design: 'Um estudo com `design: {design}` não pode estimar uma razão do tipo {measure}.'
  measure-against-design-fix: "Para uma razão tirada de outro estudo, escreva `design: population`. Se não, confira se a análise deu {measures:or}."
  matched-counts: Controles pareados não representam a população, e os totais por nível perdem o pareamento.
  matched-counts-fix: Informe `pairs`, a `ratio` pareada com os `cases` de cada nível, ou `records`.
  matched-prevalence: Esta prevalência viria de controles pareados, que não representam a população.
  matched-prevalence-fix: "Informe em seu lugar a exposição dos casos, como `case_share` ou `cases`. Para uma prevalência de um inquérito, escreva `design: population`."
  pairs-design: '`pairs` exige `design: matched-case-control`.'
  pairs-design-fix: Corrija o delineamento, ou use `levels` para contagens não pareadas.
  pairs-exposures: '`pairs` descreve exatamente uma exposição dicotômica.'
  pairs-exposures-fix: Mantenha uma exposição. Para várias, use `records` com `matched_set`.
continuous:
  needs-distribution: '`{key}` descreve uma exposição contínua, que também precisa de `distribution`.'
  needs-distribution-fix: 'Acrescente-a, por exemplo `distribution: {{normal: {{mean: 134, sd: 16}}}}`.'
  one-distribution: Uma distribuição é exatamente uma entre `value`, `bands`, `normal`, `lognormal` e `gamma`.
  one-distribution-fix: Informe uma delas.
  not-used: '`{key}` não faz sentido ao lado de `{other}`.'
  not-used-fix: Remova um dos dois.
  needs-ratio: Uma exposição contínua precisa de uma `ratio` por incremento, ou de uma `curve` de pontos.
  needs-ratio-fix: Acrescente `ratio` e `per`.
  doubling-threshold: Uma curva por duplicação precisa de um `threshold` maior que zero a partir do qual contar.
  doubling-threshold-fix: Informe a exposição em que a razão é 1.
  must-exceed: '`{key}` deve ser maior que `{other}`.'
  must-exceed-fix: Confira os dois números.
  bounds-exclude: '`min` e `max` deixam menos de 1% da distribuição.'
  bounds-exclude-fix: Verifique se estão na mesma unidade da média.
  too-wide: A média e o desvio-padrão diferem demais para uma integração confiável.
  too-wide-fix: Confira ambos, ou informe a distribuição como `bands` ou `value`.
  band-open: Esta faixa não tem ponto médio.
  band-open-fix: Informe `from` e `to`, ou um `value` típico.
  band-value: O `value` desta faixa está fora dela.
  band-value-fix: Confira `from`, `to` e `value`.
  bands-overlap: Esta faixa se sobrepõe a outra.
  bands-overlap-fix: Atribua cada valor a uma só faixa.
  bands-total: As proporções das faixas somam {total:percent}.
  bands-total-fix: Atribua cada pessoa a uma só faixa. Os não expostos só podem ser omitidos se todas as faixas estiverem acima do limiar e não houver `target`.
  points-repeat: A curva tem dois pontos em {value:number}.
  points-repeat-fix: Mantenha um.
  points-start: A curva não diz onde a razão é 1.
  points-start-fix: Comece-a com um ponto de razão 1, ou informe o `threshold` ou o `target` a que as pessoas são levadas.
  diverges: Uma curva log-linear com razão {ratio:number} cresce mais rápido do que cai a cauda desta distribuição {family}, portanto a razão média é infinita.
  diverges-fix: 'Informe um limite superior: `max` dentro de `distribution` se ninguém o ultrapassa, ou `cap` ao lado de `ratio` se o risco para de subir ali.'
  negative: Uma reta com razão {ratio:number} chega a uma razão zero dentro desta distribuição.
  negative-fix: 'Informe `cap` ao lado de `ratio`, o valor em que a queda cessa, ou use `curve: log-linear`.'
scenario:
  empty: O cenário `{name}` não muda nada.
  empty-fix: 'Nomeie uma exposição e sua mudança, como `tabaco: {{reduce: 20%}}`.'
  one-change: Um cenário faz exatamente uma mudança em cada exposição.
  one-change-fix: Informe um entre `reduce`, `cap`, `move`, `prevalence`, `shift` e `scale`.
  wrong-kind: '`{key}` não se aplica a este tipo de exposição.'
  wrong-kind-fix: "Use {keys:or}. `reduce` é a proporção de expostos que deixam de sê-lo, portanto cair para 80% do seu número é `reduce: 20%`."
  share-per-level: '`{name}` tem vários níveis, e uma só proporção não diz qual muda.'
  share-per-level-fix: Informe a nova proporção de cada nível que muda.
  needs-prevalence: Uma prevalência-alvo exige a prevalência atual, que estes dados não fornecem.
  needs-prevalence-fix: "Use `reduce` ou `move`, que recebem a proporção de expostos que mudam: cair de 30% para 24% é `reduce: 20%`."
  shift-percent: '`shift` vai na unidade da exposição, não em porcentagem.'
  shift-percent-fix: 'Para uma queda de 10%, escreva `scale: 0.9`.'
  target-total: Com esta meta, as proporções dos níveis somam {total:percent}.
  target-total-fix: Os níveis não nomeados mantêm sua proporção, e a referência fica com o restante.
  target-empty-level: Não é possível estimar a razão do nível `{level}`, portanto este cenário não tem resultado.
  target-empty-level-fix: Junte o nível ao vizinho ou mude o cenário.
counts:
  reserved-name: '`{name}` é o nome de uma coluna de contagens e não pode nomear uma exposição nem um fator de confusão.'
  reserved-name-fix: Renomeie-o na especificação e na tabela.
  matched: Controles pareados não representam a população, e esta tabela não preserva o pareamento.
  matched-fix: Acrescente como colunas os fatores de pareamento ou o número do conjunto e nomeie-os em `adjust_for`. Ou informe `pairs`.
  no-base: A tabela tem `cases`, mas nenhum denominador.
  no-base-fix: Acrescente uma coluna {keys:or}.
  cases-without-time: Esta linha tem casos, mas não tem tempo sob risco.
  cases-without-time-fix: Confira seus números.
  repeated: Já existe uma entrada para {cell} na linha {line}.
  repeated-fix: Apague a linha se for uma cópia. Se ela conta outras pessoas, some as duas linhas, ou informe em `adjust_for` a coluna que as distingue.
comparisons:
  group-keys: O grupo `{group}` não tem as chaves corretas.
  group-keys-fix: Dê a todos os grupos `n`, `mean` e `sd`, ou a todos `cases` e `total`.
  one-person: Um desvio-padrão exige pelo menos duas pessoas.
  one-person-fix: Confira `n`.
standardization:
  unknown: '`{name}` não é uma das populações da tabela.'
  unknown-fix: '{hint}'
  repeated: Já existe uma entrada para {cell} na linha {line}.
  repeated-fix: Apague a linha se for uma cópia. Se ela conta outras pessoas ou outros anos, some as duas linhas.
  nobody: Não há ninguém neste estrato, portanto ele não tem taxa.
  nobody-fix: Junte-o ao vizinho em todas as populações.
  overlap: As faixas etárias `{first}` e `{second}` se sobrepõem.
  overlap-fix: Atribua cada idade a uma faixa, como 15-44 e 45-64, e use as mesmas em todas as populações.
  missing: A população `{population}` não tem linha para o estrato `{stratum}`.
  missing-fix: Dê a todas as populações os mesmos estratos.
  no-weight: A população padrão não tem peso para o estrato `{stratum}`.
  no-weight-fix: Acrescente-o, escrito como na tabela.
  extra-weight: A população padrão tem um estrato `{stratum}` que falta na tabela.
  extra-weight-fix: Escreva-o como na tabela. Se um estrato mais amplo da tabela o inclui, some o seu peso ao desse estrato. Se não, remova-o.
  who-band: A população padrão da OMS usa as faixas etárias 0, 1-4, 5-9, 10-14 etc., e `{stratum}` não é formado por elas.
  who-band-fix: Some as contagens em faixas como 0-4, 15-44 e 65+, ou informe seus próprios pesos para estes estratos.
