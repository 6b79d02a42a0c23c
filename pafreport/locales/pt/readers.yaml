reader:
  analyses.only-changes: São mostrados apenas os dados, métodos e cálculos que diferem de “{name}”.
  answer.joint.missing: Com estes dados não é possível estimar a fração atribuível a {exposures} em conjunto.
  answer.missing: Com estes dados não é possível estimar a fração de {counted} atribuível a {exposure}.
  burden.answer.denominator: Contam {noun:os|as} {cases:count} {noun}, incluíd{noun:os|as} {unlinked:count} sem risco adicional conhecido. Entre {noun:os|as} demais, a proporção é {paf:percent}.
  choice.bias: Foram supostos valores para vieses que não foram medidos.
  choice.communality.used: Os autores a escolheram, com uma comunalidade para cada exposição.
  choice.given.whole: A própria FAP vem de outra fonte.
  choice.indirect: Os autores escolheram comparar {noun:os|as} {noun} observad{noun:os|as} com {noun:os|as} esperad{noun:os|as}.
  choice.odds.cells.no-risk: Precisa do risco de cada célula, que não é conhecido.
  choice.records.hazard-based: A fração não se refere a um momento específico, portanto as hazard ratios do modelo de Cox são aplicadas aos casos.
  choice.records.poisson: Os registros têm tempo de seguimento, portanto um modelo de Poisson dá taxas.
  choice.standardized-attributable: Refere as taxas a uma mesma população padrão.
  choice.stratified.with-groups: Os estratos são os grupos apresentados e o total é a soma deles, embora alguns tenham poucos dados.
  choice.target-level: As pessoas passam a um nível de meta, e não à referência.
  provenance.verify: Os arquivos HTML e PDF incorporam os dados e os resultados, e “pafreport verify” os recalcula.
  records.checks.failed: Ver limitações
  report.sequential.intervals: Os seus intervalos não são mostrados.
  rules.bias-analysis.assumed: Isso depende dos valores supostos para os vieses.
  rules.causality.grounds: '“Atribuível” supõe um vínculo causal, que os autores afirmam para {names:and} com este argumento: “{grounds}”.'
  rules.causality.not-a-trial: O delineamento é observacional, portanto não se supõe randomização para {names:and}.
  rules.causality.stated: “Atribuível” supõe um vínculo causal, que os autores afirmam para {names:and}.
  rules.causality.unclear: Não consta que o ensaio tenha alocado {names:and}, portanto não se supõe randomização nem um vínculo causal.
  rules.causality.unstated: “Atribuível” supõe um vínculo causal, que não é estabelecido aqui para {names:and}. Sem ele, a fração apenas reformula uma associação.
  rules.conflicting-shares.crude_ratio: Uma razão bruta de {ratio:ratio} e uma prevalência de {prevalence:percent} dão {implied:percent} d{noun:os|as} {noun} para {exposure}, e não {given:percent}. O erro pode estar na proporção d{noun:os|as} {noun}. {result}
  rules.conflicting-shares.ratio: Uma razão bruta de {ratio:ratio} e uma prevalência de {prevalence:percent} dão {implied:percent} dos casos para {exposure}, e não {given:percent}. O erro pode estar na proporção dos casos. {result}
  rules.everyone-exposed.bare: Uma proporção dada como 1 foi lida como 100%, mas a intenção pode ter sido 1%. {result}
  rules.frequency-weights.whole: A coluna “{name}” parece conter contagens de pessoas. Usada como peso amostral, dá os intervalos de uma amostra de {rows:count}, e não de {people:count}.
  rules.implausible-value.code: '{exposure} consta como {names:and}, que parece um código de falta de dados mas é usado como exposição real. Também poderia ser excluído. {result}'
  rules.implausible-value.count: Uma contagem vale {text} e as demais no máximo {largest:number}, portanto parece um código de falta de dados. O que ela conta também poderia ser excluído. {result}
  rules.implausible-value.dwarfs: '{exposure} consta como {text}, muito acima do habitual, o que implica uma razão de {ratio}. Esse valor também poderia ser excluído como um engano. {result}'
  rules.implausible-value.level: O nível {names:and} de {exposure} parece um código de falta de resposta, mas suas pessoas contam como expostas. Elas também poderiam ser excluídas. {result}
  rules.implausible-value.person.one: Um valor da coluna “{name}” é mais de {times} vezes qualquer outro, e decide a inclinação quase sozinho. Ele também poderia ser excluído como um engano. {result}
  rules.implausible-value.person.other: "{count:count} valores da coluna “{name}” são mais de {times} vezes qualquer um dos demais, e decidem a inclinação quase sozinhos. Eles também poderiam ser excluídos como enganos. {result}"
  rules.implausible-value.ratio: A razão {text} de {exposure} dificilmente é um efeito real, e pode ser um código ou vir de um modelo que não convergiu. Ela também poderia ser excluída. {result}
  rules.implausible-value.row: Um valor é {text} e os demais do seu tipo no máximo {largest:number}, portanto parece um código de falta de dados. As linhas que o têm também poderiam ser excluídas. {result}
  rules.implausible-value.scale: O cenário “{scenario}” multiplica a exposição de todos por {text}, mas a intenção pode ter sido {text}%. {result}
  rules.implausible-value.scenario: O valor {text} do cenário “{scenario}” multiplica {noun:os|as} {noun} por {ratio}, portanto pode ser um código ou estar em outra unidade. Essa mudança poderia ser omitida. {result}
  rules.implausible-value.stratum: "Um valor é {text} para {population}, o que dá uma taxa diferente das demais e parece um código de falta de dados. Também se poderia excluir {names:and} de todas as populações. {result}"
  rules.implausible-value.stratum-observed: "Um valor é {text} para {population} em {names:and}, o que dá uma taxa diferente das demais e parece um código de falta de dados. {result}"
  rules.implausible-value.group: "Um valor é {text} em “{comparison}”, longe dos demais, e parece um código de falta de dados. Também se poderia excluir {names:and}. {result}"
  rules.implausible-value.unit: '{exposure} em {text} implica uma razão de {ratio}, portanto os valores, o limiar e o incremento da razão podem não estar na mesma unidade. A razão poderia corresponder, por exemplo, a um incremento de {per}. {result}'
  rules.inherited-interval.kept: Um valor foi substituído mas os seus limites não, portanto o intervalo se baseia nos limites de outro valor.
  rules.missing-code.values: A coluna “{name}” contém {names:and}, que pode indicar falta de resposta mas é analisado como valor real. Essas pessoas também poderiam ser excluídas. {result}
  rules.more-cases-than-people.burden: Pelo menos um grupo tem mais {noun} do que pessoas, portanto {noun:eles|elas} são lid{noun:os|as} como episódios.
  rules.more-cases-than-people.strata: Pelo menos um estrato tem mais {noun} do que pessoas, portanto {noun:eles|elas} são lid{noun:os|as} como episódios por pessoa-tempo.
  rules.proportional-hazards.unstated: A razão de hazards de {names:and} é suposta constante no seguimento, e nenhuma verificação disso é relatada.
  rules.protective-exposure.curve: A FAP de {names:and} é negativa, porque a razão cai acima do limiar.
  rules.protective-exposure.curve-beside: A FAP é negativa em {names:and}, porque no conjunto os expostos têm menos {noun} do que teriam na referência.
  rules.protective-exposure.target: A FAP é negativa em {names:and}, porque levar todos à meta acrescentaria {noun}.
  rules.protective-exposure.whole: A FAP é negativa para {names:and}, pois há menos {noun} com a exposição do que sem ela.
  rules.replicate-method.misfit: Os pesos replicados não variam como o seu método declarado espera. Os erros-padrão podem ser {factor:ratio} vezes os corretos.
  rules.shared-draw.stated: As razões de {exposure} que diferem apenas por {names:and} vêm de uma só estimativa, e se movem juntas nos intervalos.
  rules.unadjusted-estimate.counts-only: A estimativa de {names:and} vem só de contagens e portanto não é ajustada, embora sejam citados fatores de confusão.
  rules.unused-column.entry: A coluna “{name}” pode ser o início do tempo em risco de cada linha. Ela nunca é posterior a “{column}”, mas todas as linhas são tomadas em risco desde o tempo 0.
  rules.unused-column.imputation: A coluna “{name}” pode numerar cópias imputadas dos dados. Ela tem {sets:count} valores com {rows:count} linhas cada, mas cada linha é tomada como outra pessoa, o que estreitaria demais os intervalos.
  rules.unused-column.person: A coluna “{name}” pode identificar a pessoa. Ela tem {people:count} valores em {rows:count} linhas, mas cada linha é tomada como outra pessoa.
  status.refused: não usada
  suppression.verify: Os dados não são incorporados, porque contêm as contagens ocultas. Quem os tiver pode recalcular este relatório com “pafreport verify”.
