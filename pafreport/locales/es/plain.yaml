plain:
  analyses-as-exposures: Lo que se cuenta como factores distintos puede ser un solo factor en distintos grupos o enfermedades. Si es así, su cifra conjunta no significa nada.
  asymmetric-interval: Un riesgo publicado no encaja con su propio margen de error, así que puede estar mal copiado.
  bias-analysis: Algunos de los errores supuestos en los datos no encajan con los recuentos, así que la cifra que los corrige es menos segura.
  bias-analysis.result: Al corregir los errores que los autores suponen en los datos, la parte de {noun:los|las} {noun} sería del {adjusted:percent}, y no del {paf:percent}.
  cap-order: Un escenario reduce los niveles más altos de exposición, y cuáles son se dedujo de sus riesgos.
  causality: Aquí no se ha establecido que el vínculo sea de causa y efecto. Si no lo es, eliminar el factor no cambiaría el número de {noun}.
  causality.denied: Los autores declaran que el vínculo no es de causa y efecto, así que eliminar el factor no cambiaría el número de {noun}.
  causality.grounds: Los autores sostienen que el vínculo es de causa y efecto. El cálculo por sí mismo no puede demostrarlo.
  causality.stated: Los autores sostienen que el vínculo es de causa y efecto. El cálculo por sí mismo no puede demostrarlo.
  causality.trial: Las personas se asignaron a los grupos al azar, lo que respalda un vínculo de causa y efecto.
  codes-as-line: Números que quizá solo designan grupos de personas se trataron como cantidades, así que las diferencias entre esos grupos aún pueden explicar parte del vínculo.
  coding-assumed: Se supuso el significado de algunos códigos de los datos. Si es otro, el resultado podría incluso invertirse.
  common-outcome: El método sirve para desenlaces raros y este es frecuente, así que es probable que el efecto esté exagerado.
  conflicting-shares: Las cifras de cuántas personas y {noun:cuántos|cuántas} {noun} están expuest{noun:os|as} no encajan entre sí, así que alguna puede ser errónea.
  curve-defaults: Un detalle de cómo cambia el riesgo con la exposición no constaba y se supuso. Otra elección podría cambiar mucho el resultado.
  doubtful-reshaping: Al preparar los datos, algunas filas pueden haberse perdido o contado dos veces.
  collinear-terms: Uno de los factores que el análisis tiene en cuenta no añade nada a los demás. Eso no cambia el resultado.
  empty-cell: Algunos grupos de los datos no tienen {noun} o personas, así que algunas cifras faltan o son menos seguras de lo que parecen.
  events-per-parameter: Hay {noun:pocos|pocas} {noun} para tantos factores, así que el efecto puede estar exagerado.
  everyone-exposed: Una proporción se leyó como la totalidad, pero quizá se quiso decir uno de cada cien. Eso cambiaría mucho el resultado.
  exceeded-total: Algunas filas de los datos suman más que su propio total, así que {noun:algunos|algunas} {noun} pueden contarse dos veces.
  extrapolation: Parte del resultado se basa en riesgos supuestos para niveles de exposición que quizá no se estudiaron.
  frequency-weights: Filas que pueden representar a muchas personas se trataron como una persona cada una, así que el margen de error puede ser incorrecto.
  given-paf: Algunas proporciones de {noun} proceden de otros estudios, y solo valen aquí si el factor es igual de frecuente.
  heterogeneous-strata: El efecto difiere entre grupos de personas, así que una cifra global puede engañar sobre un grupo concreto u otra población.
  hidden-rows: Se contaron filas ocultas de una hoja de cálculo, que quizá no debían contarse.
  implausible-value: Un número de los datos parece un error o un código, y se usó tal cual. El resultado podría estar muy equivocado.
  impossible-risk: En conjunto, los datos dan a algunas personas un riesgo imposible de tan alto, así que el resultado no puede ser exacto.
  indented-rows: Algunas filas de los datos parecen ser partes de otras, así que sus {noun} pueden contarse dos veces.
  independence-assumed: La cifra conjunta supone que los factores no están relacionados. Si suelen darse en las mismas personas, podría ser mayor o menor.
  inherited-interval: Se cambió un valor pero conservó el margen de error del anterior, así que el rango de ese resultado puede ser incorrecto.
  levin-with-adjusted-ratio: No se sabe cuánt{noun:os|as} de {noun:los|las} {noun} se dieron en personas expuestas, así que se usó una fórmula aproximada. El resultado puede ser algo alto o algo bajo.
  lone-cluster: En partes de la encuesta se muestreó un solo lugar, así que el margen de error es aproximado.
  matched-controls: El grupo de comparación se eligió parecido a los casos, así que no muestra lo frecuente que es el factor en la población.
  mediated-effect: Un factor actúa en parte a través de otro, así que parte de su efecto puede omitirse o contarse dos veces.
  merged-knots: Una relación que debía ser una curva solo se pudo ajustar como una recta, que quizá no la describe bien.
  missing-arrow: Algunos factores están relacionados de un modo que la cadena de causas supuesta omite, lo que podría distorsionar el resultado.
  missing-code: Algunos valores pueden indicar falta de respuesta, pero se tomaron como reales. Eso podría distorsionar el resultado.
  missing-ratio: Para algunos grupos no se conoce el riesgo añadido, y no se atribuye ningun{noun:o|a} de sus {noun}. El resultado puede subestimar el efecto.
  missing-rows: Algunas filas de los datos suman menos que su propio total, así que faltan {noun:algunos|algunas} {noun} y los números se quedan cortos.
  missing-values: Se excluyó a las personas con datos incompletos. Si difieren del resto, el resultado puede estar desviado.
  mixed-units: Parece que se sumaron como casos cifras de distinto tipo, como recuentos y tasas. Si es así, los totales no significan nada.
  more-cases-than-people: Algunos grupos tienen más {noun} que personas. Se tomaron como episodios repetidos, pero la población puede estar en otra unidad.
  narrow-interval: Es probable que el resultado sea menos preciso de lo que sugiere su rango.
  nested-clusters: Lugares distintos de la encuesta pueden haberse tomado por el mismo, así que el margen de error puede ser incorrecto.
  no-follow-up: Se excluyó a las personas sin ningún tiempo de seguimiento, lo que podría distorsionar el resultado.
  not-modifiable: Un factor que no se puede cambiar muestra dónde está la carga, no lo que se puede prevenir.
  outcome-risk-unknown: El método sirve para desenlaces raros, y no consta la frecuencia de este. Si es frecuente, el efecto está exagerado.
  overlapping-outcomes: Algunas enfermedades o grupos de los datos parecen incluir a otros, así que {noun:algunos|algunas} {noun} pueden contarse dos veces.
  population-differs: Los datos dan tamaños distintos para un mismo grupo de personas, así que algunas tasas no se pudieron calcular.
  positivity: Algunas personas expuestas apenas tienen a nadie parecido con quien compararse, así que el resultado se basa en parte en supuestos.
  possible-total: Un grupo de los datos puede ser el total de otros. Si es así, sus {noun} se cuentan dos veces.
  prevalence-based-fraction: El estudio cuenta los casos existentes en un momento, así que no puede mostrar qué fue antes, el factor o el desenlace.
  prevalence-mismatch: El riesgo añadido y la frecuencia del factor proceden de fuentes que difieren en lugar, periodo o definición, así que pueden no encajar.
  proportional-hazards: Se supone que el efecto no cambia con el tiempo. Si cambia, el resultado depende de cuánto duró el seguimiento.
  protective-exposure: Parte de lo que se cuenta protege frente al desenlace, así que la cifra no es la de eliminar solo el daño.
  protective-exposure.below: El factor protege, pero la mayoría tiene demasiado poco para contar aquí. No se incluye lo que ganaría con más.
  protective-exposure.below-beside: El factor protege, pero la mayoría tiene demasiado poco para contar aquí. No se incluye lo que ganaría con más.
  protective-exposure.below-line: El factor protege, pero la mayoría tiene demasiado poco para contar aquí. No se incluye lo que ganaría con más.
  protective-exposure.below-no-step: El factor protege, pero la mayoría tiene demasiado poco para contar aquí. No se incluye lo que ganaría con más.
  protective-exposure.below-records: El factor protege, pero la mayoría tiene demasiado poco para contar aquí. No se incluye lo que ganaría con más.
  rate-based-fraction: La cifra incluye {noun} que ocurrirían igualmente, solo que más tarde.
  rate-unit: Se supuso la unidad de las tasas. Si es otra, las proporciones valen pero todos los números de {noun} son erróneos.
  ratio-against-counts: Un riesgo citado no concuerda con los recuentos de los que debería salir, así que alguno puede ser erróneo.
  repeated-prevalence: Parece que una sola cifra de encuesta se usa para muchos grupos, así que los totales pueden parecer más precisos de lo que son.
  replicate-method: Los pesos de la encuesta no encajan con el método usado para su margen de error, que por eso puede ser incorrecto.
  residual-confounding: Se tuvieron en cuenta algunas otras diferencias entre las personas. Las que no se midieron aún podrían explicar parte del vínculo.
  rest-unexposed: Las personas que no figuran en los datos se tomaron como no expuestas. Si algunas lo están, el efecto se subestima.
  small-cells: Algunos recuentos son de tan pocas personas que podrían identificar a alguien, salvo que los datos sean públicos.
  small-cells.applied: Los recuentos pequeños de personas se ocultan, para que no se pueda identificar a nadie.
  small-cells.no-audit: No se comprobaron las cifras publicadas en otro lugar, porque eso revelaría recuentos pequeños de personas.
  smoking-impact: El tabaquismo no se midió, sino que se dedujo de las tasas de cáncer de pulmón, y en algunos grupos eso dio una cifra imposible.
  sparse-data: Algunas cifras se basan en muy pocas personas o lugares, así que ellas y sus rangos son aproximados.
  sum-of-pafs: "{noun:Los|Las} mism{noun:os|as} {noun} pueden tener varias causas, así que las partes de cada factor no se pueden sumar."
  suppressed-cells: La fuente oculta los recuentos pequeños por privacidad, así que los números de {noun} se quedan cortos, sobre todo en grupos pequeños.
  tied-times: Los momentos en que ocurrieron {noun:los|las} {noun} solo se conocen a grandes rasgos, lo que tiende a subestimar el efecto.
  time-scale-ignored: Se siguió a las personas a distintas edades o en distintos momentos, y eso no se tuvo en cuenta. Podría explicar parte del vínculo.
  trial-allocation: El ensayo decidió cuántos estaban expuestos, así que la parte de {noun:los|las} {noun} solo vale para el ensayo.
  unadjusted-estimate: No se tuvieron en cuenta otras diferencias entre expuestos y no expuestos, como la edad. Podrían explicar el vínculo en parte o del todo.
  uncalculated-formulas: Algunas celdas de una hoja de cálculo no estaban calculadas, así que los datos pueden estar incompletos.
  unchanged-analysis: Una comprobación del resultado no cambió ningún dato, así que su coincidencia no demuestra nada.
  uneven-target: Un escenario fija una misma meta para todos los grupos, lo que aumenta la exposición en los que ya están por debajo.
  unfitted-replicates: Algunas partes de la encuesta tienen muy {noun:pocos|pocas} {noun}, así que el margen de error es aproximado.
  unmatched-cases: Se excluyeron los casos sin nadie con quien compararlos. Si difieren del resto, el resultado puede estar desviado.
  unsettled-direction: Los datos no aclaran si es mejor tener más o menos del factor, así que la cifra real podría ser mucho mayor.
  unused-column: Los datos pueden indicar cuándo entró cada persona en el estudio, o que algunas aparecen más de una vez, y eso no se usó. El resultado o su rango pueden ser incorrectos.
  unused-rows: Algunos datos no se aplican a ningun{noun:o|a} de {noun:los|las} {noun} contad{noun:os|as}, así que pueden faltar {noun}.
  unused-subheadings: Se pasaron por alto los subtítulos de una tabla de origen, así que pueden haberse mezclado cifras de grupos distintos.
