quantities:
  direct_paf: FAP direta
  pathway_paf: FAP de uma via

methods:
  total-effect:
    title: Efeito total por meio de um grafo causal
    statement: Os efeitos totais foram obtidos pela fórmula g, na qual tudo o que uma exposição causa assume a distribuição que teria sem ela.
    legend: p é o modelo do desfecho, q o modelo das variáveis m que a exposição causa, z os fatores de confusão de uma pessoa, w o seu peso e D os casos observados.
    explanation: A FAP de uma exposição que causa mediadores ou outras exposições. Removê-la também os altera, de modo que o efeito que passa por eles é contado.
  direct-effect:
    title: FAP direta
    statement: A FAP direta remove a exposição e mantém as demais variáveis como observadas.
    legend: m_i é o valor da própria pessoa nas variáveis que a exposição causa.
    explanation: A fração de casos que seria evitada se a exposição fosse removida e os mediadores ficassem como estão.
  pathway-effect:
    title: FAP de uma via
    statement: A FAP de uma via mantém a exposição e dá a um mediador a distribuição que ele teria sem ela.
    legend: x_i é a exposição da própria pessoa, e m é o mediador da via.
    explanation: A fração de casos que seria evitada se a exposição permanecesse, mas deixasse de afetar um mediador. A FAP direta e as das vias não somam o total.

pathways:
  heading: Vias causais
  choice: Declara-se que a exposição age em parte por meio de {names:and}.
  subject: "{exposure}, por meio de {name}"
  ratios: Cada razão mantém fixos os mediadores e as demais exposições, sendo portanto um efeito direto.
  answer:
    one: Isso inclui o efeito que passa por {names:and}. Com esse caminho fixo, a fração direta é {direct}. Bloquear apenas uma via dá {items:and}. Esses valores não somam o total.
    item: "{share} para {name}"
    several: São efeitos totais. Cada um inclui o que passa pelas variáveis que a exposição causa.
  paragraph:
    logistic: Uma regressão logística relacionou {name} a {names:and} e aos eventuais fatores de confusão.
    multinomial: Uma regressão logística multinomial relacionou {name} a {names:and} e aos eventuais fatores de confusão.
    linear: Uma regressão linear relacionou {name} a {names:and} e aos eventuais fatores de confusão, e cada pessoa manteve o seu próprio resíduo.
    errors: Os erros padrão incluem a incerteza de todos os modelos.
    replicates: Em cada réplica o modelo do desfecho foi ajustado de novo, e os demais foram aproximados linearmente.
  diagram:
    caption: O diagrama causal que a análise supõe. Os fatores de confusão podem afetar todas as suas variáveis e não são desenhados.
    text: "As setas são {arrows}. Cada variável tem também uma seta para “{outcome}”."
  table:
    caption: Frações total, direta e de cada via
    effect: Efeito
    total: Total
    direct: Direto
    through: Por meio de {name}
    note: A fração direta remove a exposição e mantém as demais variáveis como estão. A de uma via mantém a exposição e bloqueia o seu efeito sobre essa variável. Elas não somam o total, porque um caso pode ser evitado de mais de uma maneira.
  limit:
    mediators: mediadores
  refused: Os efeitos por meio de `mediators` não podem ser estimados, porque {reason}.
  refused-fix: Altere o que ali é citado. Sem `mediators`, a FAP é o efeito total, desde que eles também não estejam em `adjust_for`.
  cannot:
    cycle: as setas de `causes` formam um círculo ({path})
    matched: os controles de um `matched_set` não mostram como exposições e mediadores se relacionam na população
    too-large: as variáveis que têm causas, ou os grupos de `baseline_by`, reúnem níveis demais
    target: "{name} tem ao mesmo tempo uma causa e um valor `target`"
    empty-level: "{fact}, e este delineamento parte dos casos"
    no-fit: o modelo de {name} não tem ajuste finito
  with-sets: "`mediators` e `matched_set` não podem ser combinados: controles pareados não mostram como os mediadores dependem da exposição na população."
  with-sets-fix: "Remova `mediators` para obter o efeito total. Com os mediadores em `adjust_for`, a FAP é o efeito direto."
  with-groups: "`{name}` está em `mediators` e em `by`, que não podem ser combinados: a exposição moveria as pessoas entre os grupos."
  with-groups-fix: Remova-o de `by`.
  adjusted: "`{name}` está em `mediators` e em `adjust_for`. Um fator de confusão vem antes da exposição, e um mediador, depois dela."
  adjusted-fix: Se a exposição o afeta, remova-o de `adjust_for`. A FAP direta mostra então o valor que o mantém fixo.

corrections:
  total-effects: Nos registros, a FAP de uma exposição omitia o efeito que passa pelas exposições do seu `causes`.

checklist:
  pathways:
    title: O diagrama causal está correto e nenhuma seta é confundida

rules:
  mediated-effect:
    not-followed: "Declara-se que {exposure} causa {names:and}, mas a análise mantém isso fixo, porque {reason}. O efeito que passa por aí fica fora da sua FAP."
    not-followed-fix: Para obter o seu efeito total, analise-a em uma especificação sem as exposições que ela causa.
  pathway-assumptions:
    title: Pressupostos dos efeitos por meio de outras variáveis
    explanation: Seguir um efeito por um mediador exige mais do que uma FAP. Nada não medido pode confundir a exposição e o mediador, nem o mediador e o desfecho, mesmo em um ensaio. Os dados não podem testar isso.
    confounding: Os efeitos por meio de {names:and} supõem que as setas estão na ordem certa, que os fatores de confusão ajustados bastam para cada seta e que nenhuma exposição afeta um fator de confusão.
    confounding-fix: Explique por que cada causa vem antes do seu efeito, e ajuste também pelas causas comuns dos mediadores e do desfecho.
    no-interaction: O modelo supõe que a razão de {exposure} é a mesma em todos os valores de {name}. As frações direta e de cada via dependem disso mais do que a total.
    no-interaction-fix: "Para que ela possa variar, acrescente `interactions: [{product}]` em `records`."
    controls: Os controles representam a população no modelo de {names:and}, o que exige que o desfecho seja raro.
    controls-fix: Informe o `risk` do desfecho, e os casos e controles serão ponderados por ele.
    person-time: O modelo de {names:and} é ajustado à pessoa-tempo, cuja composição se supõe não mudar com a exposição. Isso exige que o desfecho seja raro.
    person-time-fix: Se o desfecho for comum, informe tempos em `at` para obter frações do risco.
    no-averages: Não há FAP médias, porque seguir pelo grafo cada conjunto de exposições levaria tempo demais.
    no-averages-fix: Use menos exposições, ou junte os níveis das que têm causas.
  missing-arrow:
    title: Variáveis relacionadas sem uma seta
    explanation: Uma variável que segue as suas causas é gerada independentemente das demais, o que enviesa as frações se ela também depender delas. A regra dispara com uma correlação parcial acima de 0,1 que diste de zero mais de três erros padrão.
    exposures: "{first} e {second} continuam relacionadas dadas as causas declaradas e os fatores de confusão (correlação {correlation:ratio}), mas nenhuma seta as une."
    exposures-fix: Se uma afeta a outra, acrescente isso em `causes`. Se têm uma causa comum, acrescente-a em `adjust_for`.
    mediators: Os mediadores {first} e {second} continuam relacionados dados a exposição e os fatores de confusão (correlação {correlation:ratio}), mas são tomados como vias separadas.
    mediators-fix: Se um afeta o outro, ponha ambos em `exposures` e declare cada seta com `causes`. Se têm uma causa comum, acrescente-a em `adjust_for`.
