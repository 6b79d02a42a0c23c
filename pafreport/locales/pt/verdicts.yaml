audit:
  verdict: {undetermined: indeterminado}
  count:
    undetermined: {one: "{count} indeterminado", other: "{count} indeterminados"}
    unchecked: {one: "{count} intervalo não verificado", other: "{count} intervalos não verificados"}
    warned: {one: "{count} valor concordante com alertas em aberto", other: "{count} valores concordantes com alertas em aberto"}
    errors: {one: "{count} erro nas entradas", other: "{count} erros nas entradas"}
  value:
    inputs-printed: O arredondamento dos dados admite valores que se publicam como {first} a {last}.
    by-hand-printed: O cálculo manual, com razões e proporções abreviadas, dá valores que se publicam como {first} a {last}.
    larger: O valor publicado é {share:percent} maior que o recalculado.
    smaller: O valor publicado é {share:percent} menor que o recalculado.
    times: O valor publicado é {multiple:ratio} vezes o recalculado.
    other-sign: O valor publicado tem o sinal contrário.
    not-zero: Os dados dão exatamente zero.
    of-printed: É o valor publicado de {source} multiplicado por todos os casos.
    below: O valor recalculado está abaixo desse limite.
    not-below: O valor recalculado não está abaixo desse limite.
    follows: Decorre do valor publicado {source}.
    unlikely-share: A fórmula de Miettinen exigiria {share:percent} de casos expostos, contra {unconfounded:percent} sem confundimento.
  interval:
    of-printed: Seus limites são os limites publicados da fração multiplicados por todos os casos.
    unsettled: O intervalo não foi verificado, pois depende de como o valor foi calculado.
  reading:
    lacking-protection:
      reason: Concorda com o valor para a falta do fator protetor, {value}.
      reason-fix: Se o artigo se refere a isso, acrescente {targets:and} em `exposures`.
      question: Os autores poderiam confirmar que a fração é a dos casos que seriam evitados se todos tivessem o fator protetor?
    curve-target:
      amount: "{amount:number}"
      reason: Concorda com o valor para não atingir uma meta de {amounts:and}, que é {value}. Essa meta é inferida.
      reason-fix: Se o artigo tem essa meta, ponha {targets:and} em `exposures`.
      question: Os autores poderiam informar o nível de exposição que tomam como meta?
    prevented-fraction:
      reason: Concorda com outra medida, “{name}”, que é {value}.
      reason-fix: Se o artigo se refere a ela, audite `{row}`.
      question: Os autores poderiam confirmar que se trata de uma fração prevenível, e chamá-la assim?
    without-sign:
      reason: Concorda com o valor recalculado sem o sinal negativo, {value}.
      reason-fix: Se o artigo fala de prevenção, escreva-o com sinal negativo.
      question: Os autores poderiam confirmar que este valor representa casos prevenidos, e não casos causados?
    weighted:
      reason: Concorda com a parte da FAP agregada que cabe à exposição, como “{name}”, que é {value}.
      reason-fix: Se o artigo se refere a ela, audite `{row}`.
      question: Os autores poderiam informar como repartiram a FAP agregada entre as exposições?
    other-method:
      reason: Concorda com outro método válido, “{way}”, que dá {value}.
      reason-fix: Se o artigo o usa, audite `{row}`.
      question: Os autores poderiam informar qual estimador usaram?
    case-share:
      reason: A fórmula de Miettinen o dá se {share:percent} dos casos estavam expostos, contra {unconfounded:percent} sem confundimento.
      reason-fix: "Acrescente `case_share` ou `cases` se o artigo os der, ou `method: levin` se ele declarar essa fórmula."
      question: Os autores poderiam informar a fórmula que usaram e o número de casos em cada nível de exposição?
    lacking-case-share:
      reason: A fórmula de Miettinen o dá para a falta do fator protetor se {share:percent} dos casos o tinham, contra {unconfounded:percent} sem confundimento.
      reason-fix: Se o artigo se refere a isso, acrescente `target`, e `case_share` ou `cases`.
      question: Os autores poderiam confirmar que a fração é a da falta do fator protetor, e informar o número de casos que o tinham?
    own-joint:
      reason: Os dados dos autores podem dá-lo, pois uma FAP agregada depende das exposições dos casos, que não estão entre os dados.
      reason-fix: "Acrescente o `case_share` de cada exposição se o artigo o der, ou `method: independent` se ele multiplicar as frações de Levin."
      question: Os autores poderiam informar como calcularam a fração agregada e dar os casos por combinação de exposições?
    own-interval:
      reason: O intervalo difere do recalculado, mas pode se basear nas contagens de casos dos autores, que não estão entre os dados.
      reason-fix: "Acrescente `cases` se o artigo os der, ou `method: levin` se ele declarar essa fórmula."
      question: Os autores poderiam informar como calcularam o intervalo e dar o número de casos em cada nível de exposição?
    other-level:
      reason: Como intervalo de 95% ele diverge, mas concorda com o de {level:number}%, de {low} a {high}.
      reason-fix: Se esse é o seu nível, escreva `IC {level:number}%` antes dos limites.
      question: Os autores poderiam informar o nível de confiança deste intervalo?
  ask: "Pergunte: “{question}”"
  mistake:
    transposed-digits: Dois algarismos de {value} podem ter sido invertidos.
    percent-sign: Pode faltar ou sobrar um sinal de porcentagem, pois difere por um fator de cem.
    decimal-point: A vírgula decimal pode estar deslocada, pois difere por um fator de dez.
    nearest-five: Pode ter sido arredondado para o múltiplo de cinco mais próximo.
  cause:
    levin-adjusted: a fórmula de Levin com razões ajustadas
    levin-one-level: a fórmula de Levin aplicada nível a nível
    shares-swapped: a proporção de casos expostos e a prevalência tomadas uma pela outra
    odds-as-risk: razões de chances usadas como riscos relativos
    pafs-summed: a soma de FAP isoladas
    afe-as-paf: a fração nos expostos dada como a populacional
    difference-as-paf: diferenças de riscos dadas como frações
    share-as-paf: a proporção de casos expostos dada como fração atribuível
    population-weighted: grupos ponderados pela população e não pelos casos
    groups-averaged: a média dos grupos sem ponderação
    combined-after-summing: exposições combinadas depois de somar as células
    ninety-percent: intervalos de 90% dados como de 95%
    other-row: valores postos em linhas erradas
    transposed-digits: algarismos invertidos
    percent-sign: um sinal de porcentagem que falta ou sobra
    decimal-point: uma vírgula decimal deslocada
    nearest-five: o arredondamento para o múltiplo de cinco mais próximo
  one-cause: "{count} divergências podem ter uma só causa: {cause}."
  one-source: "{count} divergências têm uma só origem, o valor {printed} publicado para “{name}”. O restante decorre dele."
  levin-stated: O artigo aplica a fórmula de Levin à razão ajustada de {name}, o que a enviesa, embora seja possível usar a de Miettinen.
  open-warnings: "Alertas em aberto: {rules}."
  reservation:
    unchecked:
      one: "Não foi possível conferir {count} intervalo publicado."
      other: "Não foi possível conferir {count} intervalos publicados."
    warned:
      one: Dos valores que concordam, {count} depende de um método ou de um dado que tem um alerta.
      other: Dos valores que concordam, {count} dependem de um método ou de um dado que tem um alerta.
  warned: "A concordância mostra que o cálculo está certo, e não que o método esteja. Estes alertas afetam valores que concordam: {titles:all}."
  but-unchecked: "{verdict}, intervalo não verificado"
  caption: Valores publicados que divergem ou não podem ser decididos
  note:
    undetermined: "“Indeterminado” significa que uma leitura válida dá o valor, o que o artigo teria de confirmar."
    numbers: "Os números entre parênteses remetem à lista a seguir."
    cause: "A causa indicada para uma divergência é uma possibilidade, não uma conclusão."
  agreeing: Valores publicados que concordam
  agreeing-note: “Confere” significa igual nas casas decimais publicadas. “Arredondamento” significa que o arredondamento dos dados ou um cálculo manual alcança o valor.

referee:
  title: "Comentários sobre os valores de “{title}”"
  recomputed:
    one: Recalculei um valor a partir dos dados que o manuscrito apresenta.
    other: Recalculei {count} valores a partir dos dados que o manuscrito apresenta.
  agree: {one: "Um concorda, salvo arredondamento.", other: "{count} concordam, salvo arredondamento."}
  heading:
    mismatches: Valores que não consegui reproduzir
    undetermined: Valores que não consegui verificar com o que foi publicado
    methods: Questões de método
  figures: O manuscrito apresenta {printed}, e eu obtenho {computed}.
  points: A diferença é de {difference:points} pontos percentuais.
  one-cause: "Estas diferenças podem ter uma só causa: {cause}."
  one-source: {one: "Este valor parece decorrer dele:", other: "Estes valores parecem decorrer dele:"}
  bears-on: Isto afeta {names:and}.
  bears-on-all: Isto afeta todos os valores que recalculei.
  ask:
    figure: Os autores poderiam conferir este valor e os seus dados, ou informar como o obtiveram?
    figures: Os autores poderiam conferir estes valores, ou informar como os obtiveram?
    source: Os autores poderiam conferir o primeiro valor, e depois os que se baseiam nele?
    interval: Os autores poderiam conferir este intervalo e informar como o calcularam?
    unchecked: Os autores poderiam informar como calcularam estes intervalos e dar os das razões em que se baseiam?
    warning: Os autores poderiam comentar isso?
  rule:
    causality: Uma fração atribuível supõe uma relação causal. Os autores poderiam fundamentá-la, ou apresentar o resultado como uma associação?
    common-outcome: O desfecho é frequente, portanto a razão usada exagera o risco relativo, e com ele a fração. Os autores poderiam usar riscos relativos, ou mostrar quanto isso importa?
    independence-assumed: Combinar frações isoladas supõe que as exposições são independentes e que as suas razões se multiplicam. Os autores poderiam discutir até que ponto isso vale?
    levin-with-adjusted-ratio: A fórmula de Levin é enviesada quando a razão é ajustada. Se ela foi usada, os autores poderiam usar a de Miettinen com a proporção de casos expostos, ou discutir o viés?
    outcome-risk-unknown: A razão faz as vezes de um risco relativo, o que exige um desfecho raro. Os autores poderiam informar o risco do desfecho?
    proportional-hazards: O hazard ratio é tomado como constante durante o seguimento. Os autores poderiam informar se isso foi verificado?
    unadjusted-estimate: A estimativa não parece ajustada para confundidores. Os autores poderiam ajustá-la, ou discutir o confundimento?
