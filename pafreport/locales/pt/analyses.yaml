sections:
  sensitivity: Análises de sensibilidade

analyses:
  main: Análise principal
  the-main: a análise principal
  quoted: “{name}”
  analysis: "Análise: {name}"
  variant: "Variante: {name}"
  all-exposures: Todas as exposições juntas
  scenario: "Cenário: {name}"
  at-time: "{name}, até {time}"
  absent: (nada)
  caption: As análises lado a lado
  caption-variants: Cada variante diante da análise de que parte
  chart: As análises lado a lado. As linhas mostram o {ci}, quando há.
  chart-variants: Cada variante diante da análise de que parte, cuja estimativa é a linha tracejada. As linhas mostram o {ci}, quando há.
  changes: O que “{name}” altera
  only-changes: São mostrados apenas os dados, métodos e cálculos que diferem de “{name}”. Os resultados em CSV, JSON ou Excel contêm todas as estimativas desta variante.
  as-in: Métodos e cálculos iguais aos de “{name}” não são repetidos.
  column:
    analysis: Análise
    change: Mudança (pontos)
    key: Chave
  answer:
    item: "{value} em “{name}”"
    each: Se as associações forem causais, a fração atribuível {subject} é {items:and}.
    range: Se as associações forem causais, a fração atribuível {subject} fica entre {items:and}.
    exposure: a {name}
    exposures: a {name} em conjunto
    own-exposures: às exposições de cada análise
    apart: Cada análise é independente, com seus próprios dados e sua própria seção abaixo. Nada é somado nem combinado entre elas.
    variants: Diante de {against}, a fração atribuível é {items:and}.
    variants-range: Diante de {against}, as variantes ficam entre {items:and}.
  note:
    fractions: A estimativa de uma exposição é sua FAP, e a de um cenário, sua fração de impacto.
    joint: "“Todas as exposições juntas” é a FAP agregada das exposições de cada análise, ou a FAP da única que ela tiver."
    changes: As mudanças são pontos percentuais em relação à linha em negrito.
    variants: Após o primeiro bloco, omitem-se as variantes que não alteram a estimativa.
  finding:
    in: "Para {names:and}: {text}"
    also: "{text} Isso vale também, com outros detalhes, para {names:and}."
    mostly: "{text} Os detalhes diferem para {names:and}."
    in-the-rest: "{text} Isso vale também, com outros detalhes, para as demais análises."
  not-named: "`{key}` deve associar nomes a chaves."
  not-named-fix: "Dê a cada uma um nome e, abaixo dele, as chaves que ela define, como em `Razão maior: {{exposures: {{fumo: {{ratio: 3}}}}}}`."
  not-keys: "`{name}` deve conter as chaves que define."
  not-keys-fix: Escreva-as como no nível superior da especificação, começando por uma chave como `exposures` ou `outcome`.
  bad-name: O nome de uma análise deve ter entre 1 e {most} caracteres.
  bad-name-fix: Use um nome curto e ponha o resto em sua `description`.
  repeated: Já existe outra análise chamada `{name}`, salvo por maiúsculas ou espaços.
  repeated-fix: Dê-lhe um nome próprio.
  nested: "`{key}` não pode ficar aqui."
  nested-fix: Ponha `analyses` no nível superior, e `sensitivity` no nível superior ou dentro de uma das análises.
  of-the-report: "`{key}` vale para o relatório inteiro, portanto nenhuma análise pode ter o seu."
  of-the-report-fix: Defina-o no nível superior, ou escreva outra especificação para esta análise.
  nothing-to-remove: "`{name}` não tem valor, o que o remove, mas a especificação não tem `{name}` aqui."
  nothing-to-remove-fix: "Para acrescentá-lo sem chaves próprias, escreva `{name}: {{}}`. Caso contrário, corrija o nome ou retire a linha. {hint}"
  dropped: "Esta variante já não usa {names:and}, mas as linhas de `counts` continuam divididas assim."
  dropped-fix: "Para juntar essas linhas, acrescente à variante `counts: {{sum_over: [{list}]}}`. Para ficar só com algumas, dê-lhe um `where`."
  unknown: Nenhuma análise se chama `{name}`.
  unknown-fix: "{hint}"
  claim-needs-name: Este número não diz de qual análise vem, e a especificação não tem uma principal.
  claim-needs-name-fix: Acrescente `analysis`, com {names:or}.
  claims-in-table: Esta análise tem sua própria tabela de números publicados, e o `reported` da especificação também tem números dela.
  claims-in-table-fix: Deixe todos os números desta análise em um dos dois lugares.
  which: As análises têm tabelas diferentes. Escolha uma com `--analysis`, entre {names:and}.
  no-analysis: A especificação não tem análise chamada `{name}`. Ela tem {names:and}.
  limit:
    count: análises e variantes
    values: valores em todas as análises
    rows: linhas de tabelas em todas as análises
    results: linhas de resultados em todas as análises
    records: valores de registros em todas as análises
    cells: células × exposições em todas as análises
    simulated: análises × grupos × simulações × níveis

groups:
  title: Por {columns:and}
  caption: Frações atribuíveis por {columns:and}
  chart-no-total: A fração em cada grupo. As linhas mostram o {ci}, quando há.
  chart: A fração em cada grupo e no conjunto. As linhas mostram o {ci}, quando há.
  total: Todos os grupos
  column:
    group: Grupo
    cases: "{noun:title}"
    fraction: Fração
  answer:
    item: "{value} em “{name}”"
    each: Por {columns:and}, a fração atribuível é {items:and}.
    range: Por {columns:and}, a fração atribuível fica entre {items:and}.
    test: O teste da diferença dá p {p:p}.
  note:
    sum: O total pondera cada grupo por {noun:seus|suas} {noun}.
    lacking: Alguns grupos não têm estimativa, portanto o total não é a soma dos que aparecem.
    stated-cases: "{noun:Os|As} {noun} da população são repartid{noun:os|as} entre os grupos como {noun:os|as} do estudo."
    test: "{name} (χ² = {statistic:ratio}, gl\u00a0=\u00a0{df:number}, p\u00a0{p:p})"
    tests: "Teste de que os grupos têm a mesma fração: {tests}."
  choice:
    test: As frações são comparadas entre os grupos de {names:and}.
    sum: Os estratos são esparsos, portanto cada grupo é estimado com sua própria razão e os grupos são ponderados por {noun:seus|suas} {noun}.
    common: Toma uma só razão para todos os grupos, que com `by` podem diferir.
  no-figure: "{subject}: não há fração em {names:and}, onde há expostos sem nenhum não exposto com quem compará-los. A diferença entre os grupos não é testada."
  no-figure-fix: Junte esse grupo a um vizinho, ou ajuste por menos colunas.
  in-burden: Um estudo de carga lista seus grupos dentro de `burden`.
  in-burden-fix: Mova `by` para lá.
  without-data: "`by` nomeia colunas de `counts` ou `records`, e aqui não há nenhum dos dois."
  without-data-fix: Para pôr lado a lado grupos com dados próprios, dê a cada um deles um nome em `analyses`.
  repeats: "`{name}` já é uma exposição, ou aparece duas vezes."
  repeats-fix: Liste uma só vez cada coluna que forma os grupos, e nenhuma que seja uma exposição.
  limit:
    count: grupos
    simulated: grupos × simulações × níveis

choice:
  stratified:
    with-groups: Os estratos são os grupos de `by` e o total é a soma deles, embora alguns tenham poucos dados.

quantities:
  group_difference: Teste de diferença entre grupos

methods:
  sum-of-groups:
    title: Soma dos grupos
    legend: O grupo g tem M_g {noun:dos|das} M {noun} e sua própria fração FAP_g.
    explanation: O total dos grupos de `by`. Cada um é ponderado por seus casos, nunca por sua população, de modo que os casos atribuíveis dos grupos somam os do conjunto.
    statement: As frações foram estimadas dentro de cada grupo, e o total pondera os grupos por {noun:seus|suas} {noun}.
  wald-groups:
    title: Teste de Wald entre grupos
    legend: V_g é a variância de θ_g, e m é a média dos θ_g com pesos 1/V_g. Há um grau de liberdade a menos que grupos.
    explanation: Testa se os grupos de `by` têm a mesma fração, na escala dos intervalos. As frações diferem se as razões ou as proporções de expostos diferirem, portanto não é um teste de interação.
    statement: As frações dos grupos foram comparadas por um teste de Wald sobre o logaritmo de seu complemento.
  wald-groups-model:
    title: Teste de Wald entre grupos de um mesmo modelo
    legend: d contém as diferenças de cada θ_g em relação ao do primeiro grupo, e D é sua covariância. Há um grau de liberdade a menos que grupos.
    explanation: O teste de Wald entre grupos, levando em conta a correlação de frações que compartilham os coeficientes de um modelo.

rules:
  unchanged-analysis:
    title: Uma variante não altera nada
    explanation: Uma análise de sensibilidade com os mesmos dados da análise de que parte mostra uma concordância que nunca foi posta à prova.
    same: Esta variante tem os mesmos dados da análise de que parte.
    same-fix: Dê-lhe os valores que deve testar, ou remova-a.
  inherited-interval:
    title: Um intervalo que é de outro valor
    explanation: As chaves se combinam, portanto uma análise que substitui uma razão ou uma prevalência mantém o `ci`, `se` ou `prevalence_ci` que acompanhava a anterior.
    kept: "`{key}` é substituído, mas `{kept}` ainda vem do resto da especificação, portanto o intervalo se baseia nos limites de outro valor."
    kept-fix: "Informe também `{kept}` aqui, ou escreva `{kept}: null` para dispensá-lo."
  analyses-as-exposures:
    title: Grupos ou desfechos escritos como exposições
    explanation: A FAP agregada supõe que as exposições agem sobre as mesmas pessoas e o mesmo desfecho. Entre homens e mulheres, anos ou doenças ela não significa nada.
    groups: "{names:and} parecem uma mesma exposição em grupos ou anos diferentes. Se for assim, as FAP agregada, sequenciais e médias não significam nada."
    groups-fix: Mantenha uma só exposição e dê a cada grupo um nome em `analyses`. Para um total dos grupos, use `burden`.
    outcomes: "{names:and} parecem uma mesma exposição com desfechos diferentes. Se for assim, as FAP agregada, sequenciais e médias não significam nada."
    outcomes-fix: Mantenha uma só exposição e dê a cada desfecho um nome em `analyses`. Para um total dos desfechos, use `burden`.
  groups-not-compared:
    title: Grupos sem teste de diferença
    explanation: O teste precisa de um erro-padrão em cada grupo. Um grupo com uma célula vazia, ou sem expostos, não o tem.
    no-error: "{subject}: a diferença entre os grupos não é testada, porque a fração de um deles não tem erro-padrão."
    no-error-fix: Junte os menores grupos, ou compare seus intervalos.
