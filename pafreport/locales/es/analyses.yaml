sections:
  sensitivity: Análisis de sensibilidad

analyses:
  main: Análisis principal
  the-main: el análisis principal
  quoted: «{name}»
  analysis: "Análisis: {name}"
  variant: "Variante: {name}"
  all-exposures: Todas las exposiciones juntas
  scenario: "Escenario: {name}"
  at-time: "{name}, hasta {time}"
  absent: (nada)
  caption: Los análisis, uno junto a otro
  caption-variants: Cada variante frente al análisis del que parte
  chart: Los análisis, uno junto a otro. Las líneas muestran el {ci}, si lo hay.
  chart-variants: Cada variante frente al análisis del que parte, cuya estimación es la línea discontinua. Las líneas muestran el {ci}, si lo hay.
  changes: Qué cambia «{name}»
  only-changes: Solo se muestran los datos, métodos y cálculos que difieren de «{name}». Los resultados en CSV, JSON o Excel contienen todas las estimaciones de esta variante.
  as-in: No se repiten los métodos y cálculos que son iguales a los de «{name}».
  column:
    analysis: Análisis
    change: Cambio (puntos)
    key: Clave
  answer:
    item: "{value} en «{name}»"
    each: Si las asociaciones son causales, la fracción atribuible {subject} es {items:and}.
    range: Si las asociaciones son causales, la fracción atribuible {subject} está entre {items:and}.
    exposure: a {name}
    exposures: a {name} en conjunto
    own-exposures: a las exposiciones de cada análisis
    apart: Cada análisis es independiente, con sus propios datos y su propia sección más abajo. Nada se suma ni se combina entre ellos.
    variants: Frente a {against}, la fracción atribuible es {items:and}.
    variants-range: Frente a {against}, las variantes están entre {items:and}.
  note:
    fractions: La estimación de una exposición es su FAP, y la de un escenario, su fracción de impacto.
    joint: "«Todas las exposiciones juntas» es la FAP conjunta de las exposiciones de cada análisis, o la FAP de la única que tenga."
    changes: Los cambios son puntos porcentuales respecto a la fila en negrita.
    variants: Tras el primer bloque, se omiten las variantes que no alteran la estimación.
  finding:
    in: "En {names:and}: {text}"
    also: "{text} Esto vale también, con otros detalles, en {names:and}."
    mostly: "{text} Los detalles difieren en {names:and}."
    in-the-rest: "{text} Esto vale también, con otros detalles, en los demás análisis."
  not-named: "`{key}` debe asociar nombres con claves."
  not-named-fix: "Dé a cada uno un nombre y, debajo, las claves que fija, como en `Razón mayor: {{exposures: {{tabaco: {{ratio: 3}}}}}}`."
  not-keys: "`{name}` debe contener las claves que fija."
  not-keys-fix: Escríbalas como en el nivel superior de la especificación, empezando por una clave como `exposures` u `outcome`.
  bad-name: El nombre de un análisis debe tener entre 1 y {most} caracteres.
  bad-name-fix: Use un nombre corto y ponga el resto en su `description`.
  repeated: Ya hay otro análisis llamado `{name}`, salvo por mayúsculas o espacios.
  repeated-fix: Dele un nombre propio.
  nested: "`{key}` no puede ir aquí."
  nested-fix: Ponga `analyses` en el nivel superior, y `sensitivity` en el nivel superior o dentro de uno de los análisis.
  of-the-report: "`{key}` vale para todo el informe, así que ningún análisis puede tener el suyo."
  of-the-report-fix: Fíjelo en el nivel superior, o escriba otra especificación para este análisis.
  nothing-to-remove: "`{name}` no tiene valor, lo que lo elimina, pero la especificación no tiene `{name}` aquí."
  nothing-to-remove-fix: "Para añadirlo sin claves propias, escriba `{name}: {{}}`. Si no, corrija el nombre o quite la línea. {hint}"
  dropped: "Esta variante ya no usa {names:and}, pero las filas de `counts` siguen divididas así."
  dropped-fix: "Para juntar esas filas, añada a la variante `counts: {{sum_over: [{list}]}}`. Para quedarse solo con algunas, dele un `where`."
  unknown: Ningún análisis se llama `{name}`.
  unknown-fix: "{hint}"
  claim-needs-name: Esta cifra no dice de qué análisis procede, y la especificación no tiene uno principal.
  claim-needs-name-fix: Añada `analysis`, con {names:or}.
  claims-in-table: Este análisis tiene su propia tabla de cifras publicadas, y el `reported` de la especificación también tiene cifras suyas.
  claims-in-table-fix: Deje todas las cifras de este análisis en uno de los dos sitios.
  which: Los análisis tienen tablas distintas. Elija uno con `--analysis`, entre {names:and}.
  no-analysis: La especificación no tiene ningún análisis llamado `{name}`. Tiene {names:and}.
  limit:
    count: análisis y variantes
    values: valores en todos los análisis
    rows: filas de tablas en todos los análisis
    results: filas de resultados en todos los análisis
    records: valores de registros en todos los análisis
    cells: celdas × exposiciones en todos los análisis
    simulated: análisis × grupos × simulaciones × niveles

groups:
  title: Por {columns:and}
  caption: Fracciones atribuibles por {columns:and}
  chart-no-total: La fracción en cada grupo. Las líneas muestran el {ci}, si lo hay.
  chart: La fracción en cada grupo y en el conjunto. Las líneas muestran el {ci}, si lo hay.
  total: Todos los grupos
  column:
    group: Grupo
    cases: "{noun:title}"
    fraction: Fracción
  answer:
    item: "{value} en «{name}»"
    each: Por {columns:and}, la fracción atribuible es {items:and}.
    range: Por {columns:and}, la fracción atribuible está entre {items:and}.
    test: La prueba de su diferencia da p {p:p}.
  note:
    sum: El total pondera cada grupo por sus {noun}.
    lacking: Algunos grupos no tienen cifra, así que el total no es la suma de los que se muestran.
    stated-cases: "{noun:Los|Las} {noun} de la población se reparten entre los grupos como {noun:los|las} del estudio."
    test: "{name} (χ² = {statistic:ratio}, gl\u00a0=\u00a0{df:number}, p\u00a0{p:p})"
    tests: "Prueba de que los grupos tienen la misma fracción: {tests}."
  choice:
    test: Se comparan las fracciones entre los grupos de {names:and}.
    sum: Los estratos tienen pocos datos, así que cada grupo se estima con su propia razón y los grupos se ponderan por sus {noun}.
    common: Toma una sola razón para todos los grupos, que con `by` pueden diferir.
  no-figure: "{subject}: no hay fracción en {names:and}, donde hay expuestos sin ningún no expuesto con quien compararlos. No se contrasta la diferencia entre los grupos."
  no-figure-fix: Una ese grupo con otro vecino, o ajuste por menos columnas.
  in-burden: Un estudio de carga enumera sus grupos dentro de `burden`.
  in-burden-fix: Mueva `by` allí.
  without-data: "`by` nombra columnas de `counts` o `records`, y aquí no hay ninguno de los dos."
  without-data-fix: Para poner uno junto a otro grupos con datos propios, dé a cada uno un nombre en `analyses`.
  repeats: "`{name}` ya es una exposición, o figura dos veces."
  repeats-fix: Nombre una sola vez cada columna que forma los grupos, y ninguna que sea una exposición.
  limit:
    count: grupos
    simulated: grupos × simulaciones × niveles

choice:
  stratified:
    with-groups: Los estratos son los grupos de `by` y el total es su suma, aunque algunos tienen pocos datos.

quantities:
  group_difference: Prueba de diferencia entre grupos

methods:
  sum-of-groups:
    title: Suma de los grupos
    legend: El grupo g tiene M_g de {noun:los|las} M {noun} y su propia fracción FAP_g.
    explanation: El total de los grupos de `by`. Cada uno se pondera por sus casos, nunca por su población, de modo que los casos atribuibles de los grupos suman los del conjunto.
    statement: Las fracciones se estimaron dentro de cada grupo, y el total pondera los grupos por sus {noun}.
  wald-groups:
    title: Prueba de Wald entre grupos
    legend: V_g es la varianza de θ_g, y m es la media de los θ_g con pesos 1/V_g. Hay un grado de libertad menos que grupos.
    explanation: Contrasta si los grupos de `by` tienen la misma fracción, en la escala de los intervalos. Las fracciones difieren si lo hacen las razones o las proporciones de expuestos, así que no es una prueba de interacción.
    statement: Las fracciones de los grupos se compararon con una prueba de Wald sobre el logaritmo de su complemento.
  wald-groups-model:
    title: Prueba de Wald entre grupos de un mismo modelo
    legend: d contiene las diferencias de cada θ_g respecto al del primer grupo, y D es su covarianza. Hay un grado de libertad menos que grupos.
    explanation: La prueba de Wald entre grupos, teniendo en cuenta la correlación de fracciones que comparten los coeficientes de un modelo.

rules:
  unchanged-analysis:
    title: Una variante no cambia nada
    explanation: Un análisis de sensibilidad con los mismos datos que el análisis del que parte muestra una concordancia que nunca se puso a prueba.
    same: Esta variante tiene los mismos datos que el análisis del que parte.
    same-fix: Dele los valores que debe probar, o elimínela.
  inherited-interval:
    title: Un intervalo que es de otro valor
    explanation: Las claves se combinan, así que un análisis que sustituye una razón o una prevalencia conserva el `ci`, `se` o `prevalence_ci` que acompañaba a la anterior.
    kept: "Se sustituye `{key}`, pero `{kept}` sigue viniendo del resto de la especificación, así que el intervalo se basa en los límites de otro valor."
    kept-fix: "Dé también `{kept}` aquí, o escriba `{kept}: null` para prescindir de él."
  analyses-as-exposures:
    title: Grupos o desenlaces escritos como exposiciones
    explanation: La FAP conjunta supone que las exposiciones actúan sobre las mismas personas y el mismo desenlace. Entre hombres y mujeres, años o enfermedades no significa nada.
    groups: "{names:and} parecen una misma exposición en distintos grupos o años. Si es así, las FAP conjunta, secuenciales y medias no significan nada."
    groups-fix: Deje una sola exposición y dé a cada grupo un nombre en `analyses`. Para un total de los grupos, use `burden`.
    outcomes: "{names:and} parecen una misma exposición con distintos desenlaces. Si es así, las FAP conjunta, secuenciales y medias no significan nada."
    outcomes-fix: Deje una sola exposición y dé a cada desenlace un nombre en `analyses`. Para un total de los desenlaces, use `burden`.
  groups-not-compared:
    title: Grupos sin prueba de diferencia
    explanation: La prueba necesita un error estándar en cada grupo. Un grupo con una celda vacía, o sin expuestos, no lo tiene.
    no-error: "{subject}: no se contrasta la diferencia entre los grupos, porque la fracción de uno no tiene error estándar."
    no-error-fix: Una los grupos más pequeños, o compare sus intervalos.
