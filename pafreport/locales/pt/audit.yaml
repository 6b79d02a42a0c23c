sections:
  audit: Auditoria dos valores publicados
  checklist: Lista de verificação para o revisor
rules:
  unknown-figure:
    title: Um valor publicado não corresponde a nenhum resultado
    explanation: Uma entrada de `reported` deve apontar uma linha dos resultados por sua `quantity`, suas coordenadas e, se não for a principal, seu `method`. As coordenadas omitidas devem faltar na linha. `pafreport results` lista as linhas.
audit:
  no-row: Nenhum `{quantity}` dos resultados tem estas coordenadas.
  no-row-fix: As linhas mais próximas são {near:all}.
  left-out: A FAP de {exposure} não pode ser estimada com estes dados, portanto não há com que comparar este valor.
  left-out-fix: "Retire esta entrada e execute `pafreport check`, cujos avisos explicam por quê. Acrescente `method: crude` só se o valor impresso não for ajustado."
  no-quantity: Os resultados deste estudo não têm `{quantity}`.
  no-quantity-fix: '{hint}'
  bare-percentage: Esta medida é uma fração, portanto {text} é grande demais sem unidade.
  bare-percentage-fix: 'Escreva `{text}%` se for porcentagem, ou acrescente `per: 1000` se for por mil.'
  percent-per: Este valor é uma porcentagem e também tem `per`.
  percent-per-fix: "Se o artigo imprime uma porcentagem, remova `per`. Se não, remova o sinal de porcentagem."
  nothing: Não há nada a auditar. Liste os valores do artigo em `reported`.
  figures: 'Publicado: {printed}; recalculado: {computed}.'
  verdict:
    match: confere
    rounding: arredondamento
    mismatch: diverge
  count:
    match:
      one: '{count} coincidência'
      other: '{count} coincidências'
    rounding:
      one: '{count} diferença de arredondamento'
      other: '{count} diferenças de arredondamento'
    mismatch:
      one: '{count} divergência'
      other: '{count} divergências'
  value:
    match: O valor confere nas casas decimais publicadas.
    truncated: O valor recalculado dá isto se for truncado em vez de arredondado.
    inputs: O arredondamento dos dados admite de {low} a {high}.
    by-hand: O cálculo manual, com razões em duas casas e proporções em três, dá de {low} a {high}.
    round-figure: É o valor recalculado em números redondos.
    beyond: O arredondamento só explica de {low} a {high}.
    not-searched: O arredondamento dos dados não foi explorado por completo, pelo tamanho do estudo ou pelos limites de seus dados, portanto pode ir mais longe.
  interval:
    match: O intervalo confere nas casas decimais publicadas.
    other-method: O intervalo é o que se obtém com {method}.
    rounding: O intervalo só difere por arredondamento de {low} a {high}, obtido com {method}.
    simulated: O intervalo só difere por arredondamento e erro de simulação de {low} a {high}.
    mismatch: Nenhum dos métodos usuais testados dá o intervalo publicado. O recalculado vai de {low} a {high}.
    excludes: O intervalo publicado exclui sua própria estimativa.
    unchecked: O intervalo não foi verificado, pois os dados não dão a incerteza deste valor.
  interval-methods:
    log: a aproximação normal na escala logarítmica
    log-complement: a aproximação normal do logaritmo de um menos a fração
    logit: a aproximação normal na escala logito
    agresti-coull: o método de Agresti e Coull
    exact: o método exato
    test-based: o método de Miettinen baseado no teste
  mistake:
    levin-adjusted: Pode vir da fórmula de Levin com razão ajustada, que dá {value}.
    levin-one-level: Pode vir da fórmula de Levin aplicada nível a nível, que dá {value}.
    shares-swapped: A proporção de casos expostos e a prevalência podem ter sido trocadas, o que dá {value}.
    odds-as-risk: Uma razão de chances pode ter sido usada como risco relativo, o que dá {value}.
    pafs-summed: Pode ser a soma das FAP isoladas, que é {value}.
    afe-as-paf: Pode vir da fração atribuível nos expostos (FA), que dá {value}.
    difference-as-paf: Pode vir de uma diferença de riscos, que dá {value}.
    share-as-paf: Pode vir da proporção de casos expostos, que dá {value}.
    population-weighted: Os grupos podem ter sido ponderados pela população e não pelos casos, o que dá {value}.
    groups-averaged: Pode ter sido feita a média dos grupos sem ponderar pelos casos, o que dá {value}.
    ninety-percent: Pode ser um intervalo de 90%, que vai de {low} a {high}.
    other-row: 'Pode ser o valor de outra linha: {rows:or}.'
    combined-after-summing: As exposições podem ter sido combinadas depois de somar as células, o que dá {value}.
  summary: A auditoria dos valores publicados encontrou {tally:all}.
  per: '{name}, por {per:count}'
  after: após {names:all}
  column:
    figure: Valor
    where: Local
    printed: Publicado
    computed: Recalculado
    verdict: Parecer
  by-method: '{name} ({method})'
  at: '{name}: {place}'
  see: '{verdict} ({number})'
  two-units: Este valor tem sua própria unidade, e `per` dá outra.
  two-units-fix: Remova `per`.
checklist:
  caption: Pressupostos e como cada um foi tratado
  column:
    assumption: Pressuposto
    status: Situação
    basis: Base
  status:
    checked: Verificado
    asserted: Afirmado pelo autor
    acknowledged: Reconhecido
    open: Não tratado
  stated: A especificação o declara.
  see-warning: Ver o alerta “{title}”.
  see-note: Ver a nota “{title}”.
  causal:
    title: O vínculo é causal
    trial: "Alocação em um ensaio: {names:and}."
  confounding:
    title: O confundimento está controlado
    adjusted: Ajustado por {names:and}.
    stated: A estimativa é ajustada ou pareada.
    each: Cada exposição é ajustada por sua própria lista de variáveis.
    mutual: As exposições são ajustadas entre si e por {names:and}.
    only-mutual: As exposições são ajustadas apenas entre si.
  formula:
    title: A fórmula é adequada à razão
    passed: Foi escolhida segundo o delineamento e os dados.
  rare:
    title: A razão pode substituir o risco relativo
    passed: O risco do desfecho é de {risk:percent}.
  hazards:
    title: Os riscos são proporcionais
  competing:
    title: Os riscos competitivos são desprezíveis
  independence:
    title: As exposições agem de forma independente
  population:
    title: Razão e prevalência valem para a mesma população
    stated: Suas fontes nomeiam a mesma população.
    unstated: Alguma das fontes não nomeia sua população.
  cells:
    title: Não há células vazias nem esparsas
    passed: As contagens foram examinadas.
  homogeneity:
    title: Os estratos concordam
    passed: O teste de homogeneidade não encontrou diferença clara.
  positivity:
    title: Há todo tipo de pessoa em cada exposição
  events:
    title: Há eventos suficientes para o modelo
  missing:
    title: Poucas linhas são perdidas por valores ausentes
  records: Os registros foram examinados.
  uncertainty:
    title: O erro amostral é considerado
    passed: Cada fração tem um intervalo.
  modifiable:
    title: A exposição é modificável
    unstated: A especificação não o diz para {names:and}.
sources:
  caption: Fontes dos dados
  column:
    input: Dado
    source: Fonte
  none: Não informada
  ratio: Razão de {name}
  prevalence: Prevalência de {name}
  outcome: Frequência de {name}
  burden: Tabelas de carga
  records: Registros individuais
  standardization: Tabela de padronização
provenance:
  title: Procedência
  input: 'SHA-256 de {file}: {sha256}.'
  software: Gerado com {versions:all}; semente {seed}.
  clean: Os dados são os do commit git {commit}.
  modified: Os dados estão modificados ou sem commit em relação ao commit git {commit}.
  verify: Os relatórios HTML e PDF incorporam a especificação, suas tabelas agregadas e os resultados, e “pafreport verify” os recalcula.
  records: Os registros individuais não são incorporados.
verify:
  consistent: '{path}: verificado. Os resultados e o relatório visível decorrem dos dados incorporados.'
  edited: '{path}: não verificado. O relatório foi alterado depois de gerado.'
  unconfirmed: '{path}: não verificado. As diferenças podem ter uma causa inocente, indicada acima.'
  unreadable: '{path}: não verificado. Não pode ser lido como relatório do pafreport.'
  no-signature: Isto verifica a coerência deste único arquivo, não a dos que o acompanham, e não é uma assinatura. Qualquer pessoa pode criar um relatório coerente com outros dados, portanto compare os hashes com uma cópia de confiança.
  not-a-report: Não é um arquivo HTML ou PDF com dados incorporados pelo pafreport.
  damaged-pdf: O PDF está danificado ou criptografado.
  damaged: O arquivo incorporado {name} está ausente, repetido ou danificado.
  too-large: O relatório, ou um arquivo dele, excede o limite de {limit:count} bytes.
  later-format: O relatório está no formato {found}, e esta versão do pafreport lê o formato {known}. Atualize o pafreport.
  needs-records: Este relatório foi gerado com os registros individuais de {file}, que nunca são incorporados. Informe esse arquivo com --records FILE.
  other-records: O arquivo de registros não é o do relatório. Seu SHA-256 é {found}, e o relatório declara {stated}.
  records-differ: Nada foi recalculado. Informe o arquivo de registros original.
  checksum: O arquivo incorporado {name} não tem a soma de verificação que o relatório registrou.
  page-checksum: A página não tem a soma de verificação que o relatório registrou.
  refused: 'Os dados incorporados são recusados: {error}'
  result: 'Os resultados incorporados diferem em {place}: o relatório tem {found} e o recálculo dá {expected}.'
  text: O relatório mostra “{found}” onde o recálculo dá “{expected}”.
  markup: O texto e os valores são os esperados, mas não os estilos, os gráficos ou a marcação da página.
  drawing: O PDF tem páginas, desenhos ou anotações que o recálculo não dá.
  redrawn: O texto do PDF é o esperado, mas não está desenhado exatamente como aqui. Outras fontes do sistema ou um editor de PDF podem causar isso, portanto examine seus gráficos.
  more:
    one: Há mais uma diferença.
    other: Há mais {count:count} diferenças.
  version: O relatório foi gerado com {name} {stated}, e esta é a versão {installed}.
  version-differs: A diferença de versões pode explicar isso sem nenhuma edição. Verifique de novo com as versões do relatório.
  templates: O relatório foi gerado com --template-dir, portanto sua diagramação não é a padrão.
  templates-differ: Os modelos podem explicar isso sem nenhuma edição. Informe a mesma pasta com --template-dir.
  consistent-figures: "{path}: verificado, até onde outra versão consegue. Os resultados decorrem dos dados incorporados, e não se encontrou nas páginas nenhum valor que difira deles."
  corrected: "{path}: verificado, com correções. Nenhuma edição foi encontrada, mas uma versão posterior corrigiu os valores listados acima. Gere o relatório de novo."
  correction: "Corrigido no pafreport {version}: {reason}"
  corrected-row: "  {row}: {old} → {new}"
  corrected-more: {one: "  Mais uma linha foi corrigida.", other: "  Mais {count:count} linhas foram corrigidas."}
  row: "Os resultados incorporados diferem em {row}: o relatório tem {old} e o recálculo dá {new}."
  verdict: "O veredito da auditoria sobre o valor publicado {number} era “{old}” e agora é “{new}”."
  figure: "O relatório mostra {figure} em “{context}”, o que não decorre dos seus dados e resultados."
  figure-differs: "O relatório mostra {figure} em “{context}”, onde o recálculo dá {expected}."
  no-figures: Não é possível ler nenhum valor nas páginas do relatório.
  other-hash: As páginas mostram o hash {shown}, que não é o de nenhum dos dados.
  saved-again: Um programa que tenha salvado o PDF de novo pode explicar isso sem nenhuma edição. Verifique o arquivo original, ou use a versão do pafreport do relatório.
  other-version: "As páginas citam o pafreport {shown}, mas os resultados incorporados citam {stated}."
  traced: "Valores das páginas que coincidem com um dado, um resultado ou o relatório desta versão: {traced:count} de {all:count}. Os demais não puderam ser conferidos."
  not-compared: A redação, a diagramação, o traçado dos gráficos, os achados e os vereditos da auditoria podem mudar entre versões, por isso não foram conferidos. Para uma conferência completa, verifique com o pafreport {version}.
diff:
  title: Alterações de {old} para {new}
  same: Não há alterações nos dados, nas fórmulas, nos achados nem nas estimativas.
  inputs: Dados
  versions: Programas
  methods: Fórmulas
  findings: Achados
  claims: Pareceres da auditoria
  estimates: Estimativas
  hashes-only: Um arquivo de resultados só guarda os hashes de seus dados. Compare as especificações para ver quais valores mudaram.
  absent: (nada)
  acknowledged: reconhecido
  more:
    one: Há mais uma alteração. Use --format json para ver todas.
    other: Há mais {count:count} alterações. Use --format json para ver todas.
  column:
    what: O quê
    change: Antes → depois
    remark: Observação
  no-revision: Não existe o arquivo {name}, e `{revision}` não é uma revisão de um repositório git aqui.
  no-path: Não existe o arquivo `{path}` na revisão `{revision}`.
  outside: '`{name}` está fora do repositório git, portanto não tem versão nesta revisão.'
  outside-fix: Compare arquivos de resultados, ou inclua o arquivo no repositório.
  not-committed: Não existe o arquivo `{name}` nesta revisão.
  not-committed-fix: As tabelas são lidas da mesma revisão que a especificação. Faça o commit delas junto, ou compare arquivos de resultados.
  not-results: Não é um arquivo de resultados do pafreport no formato {known}.
  not-results-fix: Informe uma especificação, ou o JSON que `pafreport report` ou `pafreport results --format json` grava.
  report: '{name} é um relatório. Informe sua especificação ou o arquivo JSON gravado ao lado dele.'
