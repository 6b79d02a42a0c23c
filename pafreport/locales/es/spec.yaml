format:
  decimal: ','
  thousands:  
  percent:  %
  and: '{first} y {last}'
  or: '{first} o {last}'
  more: '{count} más'
severity:
  error: error
  warning: advertencia
  note: nota
finding:
  help: 'ayuda: {fix}'
  acknowledged: 'asumida: {reason}'
hint:
  did-you-mean: ¿Quiso decir `{name}`?
  choices: "Aquí se conocen: {names:and}. Use uno solo si significa lo mismo."
  remove: Elimínelo.
  bound: Ponga `{key}` un nivel más arriba, directamente en `distribution`.
  quote-commas: Entre llaves, una coma inicia otra clave, así que ponga entre comillas el texto con comas.
limit:
  exceeded: 'Se supera el límite de {what}: hay {size:count} y el máximo es {limit:count}.'
  exceeded-fix: Reduzca el estudio o divídalo en varias especificaciones.
  errors: La lectura se detuvo tras {limit} errores.
  errors-fix: Corríjalos y vuelva a ejecutar.
  bytes: bytes del archivo
  nesting: niveles de anidamiento
  values: valores de la especificación, con los alias expandidos
  characters: caracteres de la especificación, con los alias expandidos
  text: caracteres en un valor
  exposures: exposiciones
  confounders: factores de confusión
  levels: niveles de una exposición
  levels-in-all: niveles entre todas las exposiciones
  scenarios: escenarios
  points: puntos o tramos
  claims: cifras publicadas
  groups: grupos en las comparaciones
  draws: réplicas
  simulated: valores simulados (réplicas × niveles × escenarios)
  held: datos simulados (réplicas × niveles)
  moves: traslados simulados entre niveles (réplicas × niveles × niveles)
  terms: celdas contrafactuales (filas × combinaciones de exposiciones)
file:
  outside: '`{name}` está fuera del proyecto de la especificación (su repositorio git o, si no lo hay, su carpeta).'
  outside-fix: Mueva el archivo al proyecto. Si confía en esta especificación, use --allow-outside-project.
  missing: No existe el archivo `{name}`.
  missing-fix: Revise el nombre. Las rutas parten de la carpeta de la especificación.
  unreadable: 'No se puede leer `{name}`: {reason}.'
  unreadable-fix: Revise sus permisos y ciérrelo en otros programas.
  encoding: No es un archivo de texto en UTF-8, UTF-16 ni Windows-1252.
  encoding-fix: Guárdelo como texto sin formato en UTF-8.
  unsupported-value: El diccionario contiene un valor de tipo {type}, que no cabe en una especificación.
  unsupported-value-fix: Use texto, números, listas y diccionarios.
yaml:
  control-character: No se admite el carácter invisible {code}.
  control-character-fix: Bórrelo o vuelva a escribir la línea. La especificación debe ser texto sin formato.
  several-documents: Aquí empieza un segundo estudio.
  several-documents-fix: Deje un estudio por archivo y quite la línea `---`.
  not-a-spec: 'Este archivo no describe un estudio: no tiene líneas `clave: valor`.'
  not-a-spec-fix: Ejecute `pafreport init cohort` para obtener una plantilla.
  unknown-alias: '`*{name}` no remite a nada anterior.'
  unknown-alias-fix: Defínalo antes con `&{name}`. Si es texto, póngalo entre comillas.
  tag: Un valor no puede empezar por `!`.
  tag-fix: Si es texto, póngalo entre comillas.
  bad-key: Falta el nombre antes de los dos puntos, o no es texto simple.
  bad-key-fix: Escriba un nombre. Si de verdad es `null`, póngalo entre comillas.
  repeated: '`{key}` aparece dos veces; la primera, en la línea {line}.'
  repeated-fix: Deje solo la entrada que corresponda.
  bad-merge: '`<<` solo puede copiar entradas `clave: valor`.'
  bad-merge-fix: Diríjalo a un ancla que contenga tales entradas.
  fence: Esta línea delimita un bloque de Markdown y no forma parte de la especificación.
  fence-fix: Bórrela, y también la del final.
  tab: Esta línea está sangrada con un tabulador.
  tab-fix: Sangre con espacios.
  unclosed: Lo que empieza aquí con `{character}` no está bien cerrado.
  unclosed-fix: Revise el signo de cierre y las comas interiores. Entrecomille el texto con dos puntos o corchetes.
  special-start: Un valor no puede empezar por `{character}`.
  special-start-fix: Ponga todo el valor entre comillas.
  colon: El valor de `{key}` contiene dos puntos, que inician otra entrada si no van entre comillas.
  colon-fix: 'Escriba {key}: "{value}"'
  layout: Esta línea no encaja con las que la rodean.
  layout-fix: 'Escriba `clave: valor` con un espacio tras los dos puntos y sangre por igual las entradas de una sección.'
value:
  empty: Falta el valor.
  empty-fix: Complételo o elimine la entrada.
  expected-scalar: Aquí va un solo valor, no una lista ni una sección.
  expected-scalar-fix: Indique un valor. Entrecomille el texto con dos puntos o corchetes.
  expected-mapping: '`{key}` necesita entradas `clave: valor`.'
  expected-mapping-fix: Escríbalas sangradas en las líneas siguientes, con un espacio tras los dos puntos.
  expected-list: '`{key}` necesita una lista.'
  expected-list-fix: Escriba `[primero, segundo]`, o un elemento por línea tras un guion.
  unknown-key: '`{key}` no es una clave válida aquí.'
  unknown-key-fix: '{hint}'
  no-space: '`{key}` se lee como una sola palabra.'
  no-space-fix: Ponga un espacio tras los dos puntos.
  missing-key: Falta `{key}`.
  missing-key-fix: Añádalo. `pafreport init` enumera plantillas con todas las claves obligatorias.
  key-twice: '`{key}` aparece dos veces, con distinta grafía.'
  key-twice-fix: Deje solo la entrada que corresponda.
  unknown-word: '`{text}` no es una de las opciones.'
  unknown-word-fix: '{hint}'
  not-flag: '`{text}` no es verdadero ni falso.'
  not-flag-fix: Escriba `true` o `false`.
  not-number: '`{text}` no es un número.'
  not-number-fix: Escriba cifras con un solo separador decimal, como 1.91 o 1,91.
  percent-not-allowed: '`{text}` es un porcentaje, y aquí no corresponde.'
  percent-not-allowed-fix: Indique el propio recuento o la propia razón. Un riesgo un 16% mayor es una razón de 1,16.
  ambiguous-count: '`{text}` podría ser {whole} o un número con decimales.'
  ambiguous-count-fix: Si el signo separa millares, escriba {whole}.
  ambiguous-mark: '`{text}` podría ser {whole} o un número con decimales.'
  ambiguous-mark-fix: Escriba {whole} o {decimal}.
  out-of-range: '`{text}` es demasiado grande o pequeño para calcular con él.'
  out-of-range-fix: Revise las cifras.
  ratio-range: '`{text}` no puede ser una razón: debe ser positiva, entre 0,000001 y 1000000.'
  ratio-range-fix: Para un coeficiente de regresión b, indique exp(b), y lo mismo con sus límites. O indique el propio b, como `log_ratio`. Para el exceso de una curva `linear`, sume 1 en su lugar.
  negative: '`{text}` es negativo.'
  negative-fix: "Revise la fuente antes de quitar el signo: el número puede ser un código de valor ausente, o un cambio y no una cantidad."
  not-whole: '`{text}` no es un número entero, y se trata de un recuento.'
  not-whole-fix: Indique el número de personas. Las cifras ponderadas o estimadas no reflejan la incertidumbre de la muestra.
  bare-percentage: '`{text}` es mayor que 1, así que no puede ser una proporción.'
  bare-percentage-fix: Si es un porcentaje, escriba {text}%, y ponga también su signo a los demás porcentajes, aun a los menores que 1. Si no, diga de cuántos, como en `{text} por 1000`.
  share-above-one: '`{text}` es más que toda la población.'
  share-above-one-fix: Indique una proporción de 0 a 1, de 0% a 100%, o de tantas personas, como en `250 por 100000`.
  reversed-interval: El límite inferior {lower} supera al superior {upper}.
  reversed-interval-fix: Indique primero el límite inferior.
  not-interval: '`{text}` no se puede leer como un intervalo.'
  not-interval-fix: Escriba dos límites, como `1,50-2,43` o `[1.50, 2.43]`.
  split-interval: Las comas convierten esto en una lista de cuatro números.
  split-interval-fix: Si son comas decimales, escriba [{lower}, {upper}].
  interval-length: Un intervalo tiene dos límites, y esta lista tiene {count}.
  interval-length-fix: Escriba dos límites con punto decimal, como `[1.50, 2.43]`.
  later-version: Esta especificación está en el formato {version}, y este pafreport lee el formato {known}.
  later-version-fix: 'Actualice pafreport. Si el número es un error, escriba `pafreport: {known}`.'
  no-version: La especificación no dice en qué formato está.
  no-version-fix: 'Empiécela con `pafreport: {known}`.'
study:
  nothing: No hay nada que calcular.
  nothing-fix: Añada `exposures`, `standardization` o `comparisons`.
  two-sources: Tanto `{first}` como `{second}` dan los datos del estudio.
  two-sources-fix: Deje uno y pase el otro a su propia especificación.
  needs-exposures: '`{section}` necesita que `exposures` diga de qué exposiciones se trata.'
  needs-exposures-fix: 'Añádalas, como en `exposures: {{tabaco: {{}}}}`.'
  adjust-without-data: '`adjust_for` nombra columnas de `counts` o `records`, y aquí no hay ninguno de los dos.'
  adjust-without-data-fix: Para una razón ya ajustada, escriba `adjusted_for` dentro de su exposición.
  adjust-repeats: '`{name}` figura dos veces entre las exposiciones y los factores de confusión.'
  adjust-repeats-fix: Nómbrelo una vez. Las exposiciones ya se ajustan entre sí.
  unknown-exposure: '`{name}` no es una de las exposiciones.'
  unknown-exposure-fix: '{hint}'
  order-incomplete: '`order` debe nombrar cada exposición una vez.'
  order-incomplete-fix: Enumere {names:and} en el orden de eliminación.
  key-not-used: '`{key}` se ignoraría, porque los datos de esta exposición proceden de `{section}`.'
  key-not-used-fix: "Elimínelo y compruebe que `{section}` tiene esos datos. Para la prevalencia de otra población, cite la razón en una especificación aparte con `design: population`."
  key-needs-records: '`{key}` solo se aplica a una columna de `records`.'
  key-needs-records-fix: Elimínelo. Una exposición continua citada necesita `ratio`, `per` y `distribution`.
  communality-missing: '`combine: communality` necesita `communality` en cada exposición, y `{name}` no la tiene.'
  communality-missing-fix: Añádala como proporción.
  communality-unused: Se indica `communality`, pero las exposiciones se combinan como independientes.
  communality-unused-fix: 'Añada `combine: communality` en el nivel superior, o elimínela.'
  communality-with-data: Los pesos de comunalidad suplen el desconocimiento del solapamiento, y `{section}` ya lo muestra.
  communality-with-data-fix: "Elimine `combine` y cada `communality`."
  level-range: El nivel de confianza debe estar entre 50% y 99,9%.
  level-range-fix: 'Escriba, por ejemplo, `level: 95%`.'
  few-draws: Los percentiles de menos de {least} réplicas no dicen nada del intervalo.
  few-draws-fix: Omita `draws` para usar 10000.
  risk-range: El riesgo del desenlace debe ser mayor que 0 y menor que 100%.
  risk-range-fix: Indique la proporción de la población que presenta el desenlace durante el seguimiento. Para el 1 %, escriba `1%`.
  cases-above-population: Hay más casos ({cases:count}) que personas ({population:count}).
  cases-above-population-fix: Indique la población en personas, no en miles. Si los casos son episodios que se repiten, omita `population`.
  risk-disagrees: '`risk` es {risk:share}, pero los casos y la población dan {derived:percent}.'
  risk-disagrees-fix: Corrija uno u omita `risk`.
exposure:
  no-data: '`{name}` no tiene datos.'
  no-data-fix: Indique `levels` con recuentos, o `ratio` con `prevalence` o `case_share`.
  beside-levels: '`{key}` está junto a `levels`, así que no pertenece a ningún nivel.'
  beside-levels-fix: Muévalo a su nivel.
  counts-need-levels: '`{key}` describe un solo grupo, y hacen falta recuentos de expuestos y no expuestos.'
  counts-need-levels-fix: Use `levels`, con una entrada `exposed` y otra `unexposed`.
  no-reference: No se indica el nivel de referencia (`reference`) de `{name}`, y pafreport nunca lo deduce del orden.
  no-reference-fix: 'Añada `reference:` con el nivel sin exposición: {names:or}.'
  unknown-reference: El nivel `{level}` de `reference` no está entre los niveles de `{name}`.
  unknown-reference-fix: '{hint}'
  unknown-level: '`{level}` no es un nivel de `{name}`.'
  unknown-level-fix: '{hint}'
  one-level: '`{name}` no tiene más nivel que el de referencia.'
  one-level-fix: Añada el nivel expuesto.
  same-levels: '`{first}` y `{second}` parecen el mismo nivel.'
  same-levels-fix: Únalos o deles nombres distintos.
  level-order: '`level_order` debe nombrar cada nivel expuesto una vez.'
  level-order-fix: Enumere {names:and} de menor a mayor exposición.
  reference-ratio: La razón del nivel de referencia es 1 por definición, no {ratio:number}.
  reference-ratio-fix: Ponga como `reference` el nivel con el que compara la fuente. Para comparar con este nivel, divida cada razón por la suya y omita los intervalos, que dejan de ser válidos.
  level-lacks: El nivel `{level}` no tiene `{key}`, aunque otros sí.
  level-lacks-fix: Dé a todos los niveles los mismos tipos de datos. Omita la fila de quienes no respondieron, e indique las proporciones entre quienes sí lo hicieron.
  mixed-keys: '`{first}` y `{second}` no pueden usarse a la vez en una exposición.'
  mixed-keys-fix: Use una de las dos en todos los niveles. Miden cosas distintas, así que convierta las cifras y no se limite a cambiarles el nombre.
  needs-key: '`{key}` debe ir acompañado de `{needed}`.'
  needs-key-fix: Añada `{needed}` o elimine `{key}`.
  needs-whole: '`{key}` solo se indica para los expuestos, así que no se puede calcular su proporción.'
  needs-whole-fix: Incluya también el nivel de referencia con su `{key}`. Si se contaron sobre todo el `{whole}` del desenlace, puede indicarlo en su lugar bajo `outcome`.
  above-whole: Los `{key}` de los niveles expuestos suman más que `{whole}` del desenlace.
  above-whole-fix: Revise ambos.
  no-measure: No se indica qué tipo de razón es, y de ello dependen los supuestos.
  no-measure-fix: Añada `measure:` con RR, PR, OR, IRR o HR.
  no-shares: Una razón sola no da una fracción poblacional.
  no-shares-fix: Añada `prevalence` (proporción de personas expuestas) o `case_share` (proporción de casos expuestos).
  no-ratio: Nada indica cuánto cambia la exposición el desenlace.
  no-ratio-fix: Añada `ratio` con su `measure`, o `cases` con `total`, `noncases`, `controls` o `person_time`.
  interval-twice: 'El intervalo aparece dos veces: junto al número y en `{key}`.'
  interval-twice-fix: Deje uno.
  interval-excludes: '{value} queda fuera de su propio intervalo, de {lower} a {upper}.'
  interval-excludes-fix: Compruebe que la estimación y sus límites proceden de la misma fila de la fuente.
  shares-exceed: Las proporciones `{key}` de `{name}` suman {total:percent}.
  shares-exceed-fix: Los niveles no deben solaparse. Asigne cada persona a un solo nivel.
  shares-fall-short: Las proporciones `{key}` de `{name}` suman {total:percent}, referencia incluida.
  shares-fall-short-fix: Añada el nivel que falta. Si el resto no respondió, indique las proporciones entre quienes sí lo hicieron. Solo si no está expuesto, omita la proporción de la referencia.
  sample-sizes-differ: '`prevalence_n` es el tamaño de toda la muestra, y los niveles dan tamaños distintos.'
  sample-sizes-differ-fix: Indíquelo una vez, junto a `levels`. Para las personas de cada nivel, use `n`.
  zero: '`{key}` debe ser mayor que cero.'
  zero-fix: Revise el número.
  cases-above-total: Hay más casos ({cases:count}) que personas ({total:count}).
  cases-above-total-fix: "`total` cuenta a todos, incluidos los casos. Las personas sin el desenlace van en `noncases`, y el tiempo en que se contaron los episodios en `person_time`."
  counts-disagree: '{cases:count} casos y {noncases:count} no casos no suman {total:count}.'
  counts-disagree-fix: Corríjalos u omita uno.
  no-cases: No hay casos, así que no hay nada que atribuir.
  no-cases-fix: Revise los recuentos.
  empty-level: No hay nadie en el nivel `{level}`.
  empty-level-fix: Elimínelo o revise sus recuentos.
  empty-reference: El nivel de referencia `{level}` no tiene {what}, así que nada muestra qué ocurriría sin la exposición.
  empty-reference-fix: "Únalo al nivel más próximo. Con otra referencia, la fracción sería la de llevar a todos a ese nivel."
  cases-without-people: El nivel `{level}` tiene casos, pero no personas ni tiempo en riesgo.
  cases-without-people-fix: Revise sus cifras.
  base:
    risk: personas
    odds: controles
    rate: personas-tiempo
  key-against-design: '`{key}` no corresponde a un estudio con `design: {design}`.'
  key-against-design-fix: "{hint}"
  measure-against-design: 'Un estudio con `design: {design}` no puede estimar una razón de tipo {measure}.'
  measure-against-design-fix: "Para una razón tomada de otro estudio, escriba `design: population`. Si no, compruebe si el análisis dio {measures:or}."
  matched-counts: Los controles emparejados no representan a la población, y los totales por nivel pierden el emparejamiento.
  matched-counts-fix: Indique `pairs`, la `ratio` emparejada con los `cases` de cada nivel, o `records`.
  matched-prevalence: Esta prevalencia procedería de controles emparejados, que no representan a la población.
  matched-prevalence-fix: "Indique en su lugar la exposición de los casos, como `case_share` o `cases`. Para una prevalencia de una encuesta, escriba `design: population`."
  pairs-design: '`pairs` requiere `design: matched-case-control`.'
  pairs-design-fix: Corrija el diseño, o use `levels` para recuentos no emparejados.
  pairs-exposures: '`pairs` describe exactamente una exposición dicotómica.'
  pairs-exposures-fix: Deje una exposición. Para varias, use `records` con `matched_set`.
continuous:
  needs-distribution: '`{key}` describe una exposición continua, que también necesita `distribution`.'
  needs-distribution-fix: 'Añádala, por ejemplo `distribution: {{normal: {{mean: 134, sd: 16}}}}`.'
  one-distribution: Una distribución es exactamente una de `value`, `bands`, `normal`, `lognormal` y `gamma`.
  one-distribution-fix: Indique una de ellas.
  not-used: '`{key}` no tiene sentido junto a `{other}`.'
  not-used-fix: Elimine uno de los dos.
  needs-ratio: Una exposición continua necesita una `ratio` por incremento, o una `curve` de puntos.
  needs-ratio-fix: Añada `ratio` y `per`.
  doubling-threshold: Una curva por duplicación necesita un `threshold` mayor que cero desde el que contar.
  doubling-threshold-fix: Indique la exposición en la que la razón es 1.
  must-exceed: '`{key}` debe ser mayor que `{other}`.'
  must-exceed-fix: Revise ambas cifras.
  bounds-exclude: '`min` y `max` dejan menos del 1% de la distribución.'
  bounds-exclude-fix: Compruebe que están en la misma unidad que la media.
  too-wide: La media y la desviación estándar difieren demasiado para integrar con fiabilidad.
  too-wide-fix: Revise ambas, o indique la distribución como `bands` o `value`.
  band-open: Este tramo no tiene punto medio.
  band-open-fix: Indique `from` y `to`, o un `value` típico.
  band-value: El `value` de este tramo queda fuera de él.
  band-value-fix: Revise `from`, `to` y `value`.
  bands-overlap: Este tramo se solapa con otro.
  bands-overlap-fix: Asigne cada valor a un solo tramo.
  bands-total: Las proporciones de los tramos suman {total:percent}.
  bands-total-fix: Asigne cada persona a una sola banda. Los no expuestos solo pueden omitirse si todas las bandas están por encima del umbral y no hay `target`.
  points-repeat: La curva tiene dos puntos en {value:number}.
  points-repeat-fix: Deje uno.
  points-start: La curva no dice dónde la razón es 1.
  points-start-fix: Empiécela con un punto de razón 1, o indique el `threshold` o el `target` al que se lleva a las personas.
  diverges: Una curva log-lineal con razón {ratio:number} crece más deprisa de lo que cae la cola de esta distribución {family}, así que la razón media es infinita.
  diverges-fix: 'Indique una cota superior: `max` dentro de `distribution` si nadie la supera, o `cap` junto a `ratio` si el riesgo deja de subir ahí.'
  negative: Una recta con razón {ratio:number} llega a una razón de cero dentro de esta distribución.
  negative-fix: 'Indique `cap` junto a `ratio`, el valor en que cesa el descenso, o use `curve: log-linear`.'
scenario:
  empty: El escenario `{name}` no cambia nada.
  empty-fix: 'Nombre una exposición y su cambio, como `tabaco: {{reduce: 20%}}`.'
  one-change: Un escenario hace exactamente un cambio en cada exposición.
  one-change-fix: Indique uno de `reduce`, `cap`, `move`, `prevalence`, `shift` y `scale`.
  wrong-kind: '`{key}` no se aplica a este tipo de exposición.'
  wrong-kind-fix: "Use {keys:or}. `reduce` es la proporción de expuestos que dejan de estarlo, así que bajar al 80% de su número es `reduce: 20%`."
  share-per-level: '`{name}` tiene varios niveles, y una sola proporción no dice cuál cambia.'
  share-per-level-fix: Indique la nueva proporción de cada nivel que cambia.
  needs-prevalence: Una prevalencia objetivo requiere la prevalencia actual, que estos datos no dan.
  needs-prevalence-fix: "Use `reduce` o `move`, que toman la proporción de expuestos que cambian: bajar del 30% al 24% es `reduce: 20%`."
  shift-percent: '`shift` va en la unidad de la exposición, no en porcentaje.'
  shift-percent-fix: 'Para un descenso del 10%, escriba `scale: 0.9`.'
  target-total: Con este objetivo, las proporciones de los niveles suman {total:percent}.
  target-total-fix: Los niveles no nombrados conservan su proporción, y la referencia recibe el resto.
  target-empty-level: No se puede estimar la razón del nivel `{level}`, así que este escenario no tiene resultado.
  target-empty-level-fix: Una el nivel con el vecino o cambie el escenario.
counts:
  reserved-name: '`{name}` es el nombre de una columna de recuentos y no puede nombrar una exposición ni un factor de confusión.'
  reserved-name-fix: Cámbielo en la especificación y en la tabla.
  matched: Los controles emparejados no representan a la población, y esta tabla no conserva el emparejamiento.
  matched-fix: Añada como columnas los factores de emparejamiento o el número de conjunto y nómbrelos en `adjust_for`. O indique `pairs`.
  no-base: La tabla tiene `cases`, pero ningún denominador.
  no-base-fix: Añada una columna {keys:or}.
  cases-without-time: Esta fila tiene casos pero no tiempo en riesgo.
  cases-without-time-fix: Revise sus cifras.
  repeated: La fila de {cell} ya está en la línea {line}.
  repeated-fix: Borre la fila si es una copia. Si cuenta a otras personas, sume las dos filas, o indique en `adjust_for` la columna que las distingue.
comparisons:
  group-keys: El grupo `{group}` no tiene las claves adecuadas.
  group-keys-fix: Dé a todos los grupos `n`, `mean` y `sd`, o a todos `cases` y `total`.
  one-person: Una desviación estándar requiere al menos dos personas.
  one-person-fix: Revise `n`.
standardization:
  unknown: '`{name}` no es una de las poblaciones de la tabla.'
  unknown-fix: '{hint}'
  repeated: La fila de {cell} ya está en la línea {line}.
  repeated-fix: Borre la fila si es una copia. Si cuenta a otras personas u otros años, sume las dos filas.
  nobody: En este estrato no hay nadie, así que no tiene tasa.
  nobody-fix: Únalo con el vecino en todas las poblaciones.
  overlap: Los grupos de edad `{first}` y `{second}` se solapan.
  overlap-fix: Asigne cada edad a un grupo, como 15-44 y 45-64, y use los mismos en todas las poblaciones.
  missing: La población `{population}` no tiene fila para el estrato `{stratum}`.
  missing-fix: Dé a todas las poblaciones los mismos estratos.
  no-weight: La población estándar no tiene peso para el estrato `{stratum}`.
  no-weight-fix: Añádalo, escrito como en la tabla.
  extra-weight: La población estándar tiene un estrato `{stratum}` que falta en la tabla.
  extra-weight-fix: Escríbalo como en la tabla. Si un estrato más amplio de la tabla lo incluye, sume su peso al de ese estrato. Si no, elimínelo.
  who-band: La población estándar de la OMS usa los grupos de edad 0, 1-4, 5-9, 10-14, etc., y `{stratum}` no se compone de ellos.
  who-band-fix: Sume los recuentos en grupos como 0-4, 15-44 y 65+, o indique sus propios pesos para estos estratos.
