reader:
  analyses.only-changes: Solo se muestran los datos, métodos y cálculos que difieren de «{name}».
  answer.joint.missing: Con estos datos no se puede estimar la fracción atribuible a {exposures} en conjunto.
  answer.missing: Con estos datos no se puede estimar la fracción de {counted} atribuible a {exposure}.
  burden.answer.denominator: Cuentan {noun:los|las} {cases:count} {noun}, incluid{noun:os|as} {unlinked:count} sin riesgo añadido conocido. Entre {noun:los|las} demás, la proporción es {paf:percent}.
  choice.bias: Se supusieron valores para sesgos que no se midieron.
  choice.communality.used: Los autores la eligieron, con una comunalidad para cada exposición.
  choice.given.whole: La propia FAP procede de otra fuente.
  choice.indirect: Los autores eligieron comparar {noun:los|las} {noun} observad{noun:os|as} con {noun:los|las} esperad{noun:os|as}.
  choice.odds.cells.no-risk: Necesita el riesgo de cada celda, que no se conoce.
  choice.records.hazard-based: La fracción no se refiere a un momento concreto, así que las hazard ratios del modelo de Cox se aplican a los casos.
  choice.records.poisson: Los registros tienen tiempo de seguimiento, así que un modelo de Poisson da tasas.
  choice.standardized-attributable: Refiere las tasas a una misma población estándar.
  choice.stratified.with-groups: Los estratos son los grupos presentados y el total es su suma, aunque algunos tienen pocos datos.
  choice.target-level: Las personas pasan a un nivel meta, y no a la referencia.
  provenance.verify: Los archivos HTML y PDF llevan incrustados los datos y los resultados, y «pafreport verify» los recalcula.
  records.checks.failed: Véanse las limitaciones
  report.sequential.intervals: No se muestran sus intervalos.
  rules.bias-analysis.assumed: Eso descansa en los valores supuestos para los sesgos.
  rules.causality.grounds: '«Atribuible» supone un vínculo causal, que los autores afirman para {names:and} con este argumento: «{grounds}».'
  rules.causality.not-a-trial: El diseño es observacional, así que no se supone aleatorización para {names:and}.
  rules.causality.stated: «Atribuible» supone un vínculo causal, que los autores afirman para {names:and}.
  rules.causality.unclear: No consta que el ensayo asignara {names:and}, así que no se supone aleatorización ni un vínculo causal.
  rules.causality.unstated: «Atribuible» supone un vínculo causal, que aquí no se establece para {names:and}. Sin él, la fracción solo reformula una asociación.
  rules.conflicting-shares.crude_ratio: Una razón cruda de {ratio:ratio} y una prevalencia del {prevalence:percent} dan el {implied:percent} de {noun:los|las} {noun} para {exposure}, no el {given:percent}. El error puede estar en la proporción de {noun:los|las} {noun}. {result}
  rules.conflicting-shares.ratio: Una razón cruda de {ratio:ratio} y una prevalencia del {prevalence:percent} dan el {implied:percent} de los casos para {exposure}, no el {given:percent}. El error puede estar en la proporción de los casos. {result}
  rules.everyone-exposed.bare: Una proporción dada como 1 se leyó como 100 %, pero puede que se quisiera decir 1 %. {result}
  rules.frequency-weights.whole: La columna «{name}» parece contener recuentos de personas. Usada como peso muestral, da los intervalos de una muestra de {rows:count}, y no de {people:count}.
  rules.implausible-value.code: '{exposure} figura como {names:and}, que parece un código de falta de datos pero se usa como exposición real. También podría excluirse. {result}'
  rules.implausible-value.count: Un recuento vale {text} y los demás como mucho {largest:number}, así que parece un código de falta de datos. También podría excluirse lo que cuenta. {result}
  rules.implausible-value.dwarfs: '{exposure} figura como {text}, muy por encima de lo habitual, lo que implica una razón de {ratio}. Ese valor también podría excluirse como un error. {result}'
  rules.implausible-value.level: El nivel {names:and} de {exposure} parece un código de falta de respuesta, pero sus personas cuentan como expuestas. También podrían excluirse. {result}
  rules.implausible-value.person.one: Un valor de la columna «{name}» es más de {times} veces cualquier otro, y decide la pendiente casi por sí solo. También podría excluirse como un error. {result}
  rules.implausible-value.person.other: "{count:count} valores de la columna «{name}» son más de {times} veces cualquiera de los demás, y deciden la pendiente casi por sí solos. También podrían excluirse como errores. {result}"
  rules.implausible-value.ratio: La razón {text} de {exposure} difícilmente es un efecto real, y puede ser un código o venir de un modelo que no convergió. También podría excluirse. {result}
  rules.implausible-value.row: Un valor es {text} y los demás de su tipo como mucho {largest:number}, así que parece un código de falta de datos. Las filas que lo tienen también podrían excluirse. {result}
  rules.implausible-value.scale: El escenario «{scenario}» multiplica la exposición de todos por {text}, pero puede que se quisiera decir {text} %. {result}
  rules.implausible-value.scenario: El valor {text} del escenario «{scenario}» multiplica {noun:los|las} {noun} por {ratio}, así que puede ser un código o estar en otra unidad. Ese cambio podría omitirse. {result}
  rules.implausible-value.stratum: "Una cifra vale {text} para {population}, lo que da una tasa distinta de las demás y parece un código de falta de datos. También podría excluirse {names:and} de todas las poblaciones. {result}"
  rules.implausible-value.stratum-observed: "Una cifra vale {text} para {population} en {names:and}, lo que da una tasa distinta de las demás y parece un código de falta de datos. {result}"
  rules.implausible-value.group: "Una cifra vale {text} en «{comparison}», lejos de las demás, y parece un código de falta de datos. También podría excluirse {names:and}. {result}"
  rules.implausible-value.unit: '{exposure} en {text} implica una razón de {ratio}, así que puede que los valores, el umbral y el incremento de la razón no estén en una misma unidad. La razón podría corresponder, por ejemplo, a un incremento de {per}. {result}'
  rules.inherited-interval.kept: Se sustituyó un valor pero no sus límites, así que el intervalo se basa en los límites de otro valor.
  rules.missing-code.values: La columna «{name}» contiene {names:and}, que puede indicar falta de respuesta pero se analiza como valor real. Esas personas también podrían excluirse. {result}
  rules.more-cases-than-people.burden: Al menos un grupo tiene más {noun} que personas, así que se leen como episodios.
  rules.more-cases-than-people.strata: Al menos un estrato tiene más {noun} que personas, así que se leen como episodios por persona-tiempo.
  rules.proportional-hazards.unstated: La hazard ratio de {names:and} se supone constante durante el seguimiento, y no se informa de ninguna comprobación.
  rules.protective-exposure.curve: La FAP de {names:and} es negativa, porque la razón baja por encima del umbral.
  rules.protective-exposure.curve-beside: La FAP es negativa en {names:and}, porque en conjunto los expuestos tienen menos {noun} de {noun:los|las} que tendrían en la referencia.
  rules.protective-exposure.target: La FAP es negativa en {names:and}, porque llevar a todos a la meta añadiría {noun}.
  rules.protective-exposure.whole: La FAP es negativa para {names:and}, pues hay menos {noun} con la exposición que sin ella.
  rules.replicate-method.misfit: Los pesos replicados no varían como espera su método declarado. Los errores estándar pueden ser {factor:ratio} veces los correctos.
  rules.shared-draw.stated: Las razones de {exposure} que solo difieren por {names:and} proceden de una sola estimación, y se mueven juntas en los intervalos.
  rules.unadjusted-estimate.counts-only: La estimación de {names:and} procede solo de recuentos y por tanto no está ajustada, aunque se nombran factores de confusión.
  rules.unused-column.entry: La columna «{name}» puede ser el inicio del tiempo en riesgo de cada fila. Nunca es posterior a «{column}», pero todas las filas se toman en riesgo desde el tiempo 0.
  rules.unused-column.imputation: La columna «{name}» puede numerar copias imputadas de los datos. Tiene {sets:count} valores con {rows:count} filas cada uno, pero cada fila se toma como otra persona, lo que estrecharía demasiado los intervalos.
  rules.unused-column.person: La columna «{name}» puede identificar a la persona. Tiene {people:count} valores en {rows:count} filas, pero cada fila se toma como una persona distinta.
  status.refused: no usada
  suppression.verify: Los datos no se incrustan, porque contienen los recuentos ocultos. Quien los tenga puede recalcular este informe con «pafreport verify».
