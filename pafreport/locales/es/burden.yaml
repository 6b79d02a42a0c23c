quantities:
  observed_cases: "{noun:title} observad{noun:os|as}"
  attributable_rate: Tasa atribuible
  attributable_yll: Años de vida perdidos
  attributable_dalys: AVAD
  attributable_cost: Coste
methods:
  case-weighted:
    title: Suma de las celdas
    legend: La celda c es un desenlace en un grupo, con M_c {noun} y su propia fracción FAP_c. A es el número de {noun} atribuibles.
    explanation: Calcula cada fracción dentro de cada desenlace y grupo, la multiplica por sus casos y suma. Así, los totales se ponderan por casos, nunca por población. Las exposiciones se combinan antes de sumar, porque se concentran en los mismos grupos.
    statement: Las fracciones se calcularon en cada desenlace y grupo, se aplicaron a sus {noun} y se sumaron, de modo que los totales están ponderados por {noun:los|las} {noun}.
choice:
  burden:
    case-weighted: Las fracciones difieren entre desenlaces y grupos, así que cada total es la suma de {noun:los|las} {noun} atribuibles de sus celdas.
    no-crude-ratio: Necesita la exposición de los casos, y la tabla no tiene razones brutas de las que derivarla.
    levin-biased: Está sesgada con razones ajustadas, y las razones brutas dan la exposición de los casos.
burden:
  progress: 'Simulando: {done:share}'
  largest-cell: '{exposure} (en su mayor celda: {cell})'
  matched: Los controles emparejados no representan a la población, así que no pueden dar la prevalencia de un estudio de carga.
  matched-fix: 'Si la prevalencia procede de una encuesta, escriba `design: population`.'
  name-taken: '`{name}` ya nombra una columna de las tablas de carga.'
  name-taken-fix: Indique cada columna de grupo una vez, con un nombre propio.
  repeated: La fila de {key} ya está en la línea {line}.
  repeated-fix: "Deje una fila. Si otra columna del archivo las distingue, elija uno de sus valores con `where`, o nómbrela en `by` si también divide los casos. Si una etiqueta está solo en la primera fila de su grupo, nombre su columna en `fill_down`."
  rows-overlap: La fila de {key} y la de la línea {line} se aplican al mismo grupo, porque una celda vacía significa todos los grupos.
  rows-overlap-fix: "Deje la fila común a todos, o dé a cada grupo la suya. `where` descarta filas."
  bands-overlap: '`{label}`, en la columna `{column}`, se solapa con `{other}`, en la línea {line} de {file}.'
  bands-overlap-fix: "Cada edad debe estar en un solo grupo. Si el archivo tiene dos series de grupos, deje una con `where`. Si solo las etiquetas son imprecisas, como 15-45 y 45-65, corríjalas con `recode`."
  near-label: '`{label}`, en la columna `{column}`, solo difiere de `{other}`, en {file}, en mayúsculas, acentos, espacios o puntuación.'
  near-label-fix: "Escríbalo igual en todas las tablas. En un archivo, `recode` puede cambiar `{label}` por `{other}`."
  unknown-label: '`{label}`, en la columna `{column}`, no está entre los casos de {file}, y algunos de esos casos no tienen razón.'
  unknown-label-fix: "{hint} `recode` le da el nombre que tiene en los casos. Si no tiene casos en este estudio, descártelo con `where`."
  misspelt-outcome: '`{label}` no tiene razón, y sus casos están justo en los grupos que le faltan a `{other}`, así que puede ser ese desenlace mal escrito.'
  misspelt-outcome-fix: Escríbalos igual. Si es otro desenlace, distíngalo mejor o dele una razón de 1.
  no-outcome-column: Esta tabla no tiene columna `outcome`, y {file} tiene varios desenlaces.
  no-outcome-column-fix: "Indique la columna del archivo en `columns`, o dé un mismo desenlace a todas las filas con `set`."
  no-rows: La tabla `{key}` no tiene filas de `{name}`.
  no-rows-fix: Añada sus filas o quítela de `exposures`.
  no-cells: Ninguna razón de `{name}` se aplica a un desenlace y grupo con casos.
  no-cells-fix: Revise sus filas de `ratios` o quítela de `exposures`.
  no-prevalence: Hay casos de {key}, pero {file} no tiene su prevalencia de `{name}`.
  no-prevalence-fix: Añada las filas, con 0 si nadie está expuesto. Una celda de grupo vacía aplica la fila a todos los grupos.
  no-prevalence-stray: Hay casos de {key}, pero {file} no tiene su prevalencia de `{name}`. Tiene filas de {names:and}, que los casos no tienen.
  no-prevalence-stray-fix: "Dé las mismas etiquetas a los mismos grupos con `recode`, o añada las filas que faltan."
  level-unmeasured: El nivel `{level}` de `{name}` tiene razón, pero no prevalencia en {file}.
  level-unmeasured-fix: '{hint} Si es otro nivel, añada su prevalencia.'
  level-unquoted: El nivel `{level}` de `{name}` tiene prevalencia, pero no razón en {file}.
  level-unquoted-fix: "Añada sus razones. Tómelo como `reference` de la exposición solo si las razones de los demás niveles son frente a él."
  level-lacks-ratio: El nivel `{level}` de `{name}` no tiene razón para {key}, aunque otros sí.
  level-lacks-ratio-fix: Añada la fila. Escriba 1 si este nivel no añade riesgo.
  level-lacks-prevalence: El nivel `{level}` de `{name}` no tiene prevalencia para {key}, aunque otros sí.
  level-lacks-prevalence-fix: Añada la fila. Escriba 0 si no hay nadie en este nivel.
  shares-exceed-one: Las proporciones de `{name}` en el grupo de esta fila ({key}) suman {total:percent}.
  shares-exceed-one-fix: Los niveles no deben solaparse. Asigne cada persona a un solo nivel.
  shares-below-one: Las proporciones de `{name}` en el grupo de esta fila ({key}) suman {total:percent}, referencia incluida.
  shares-below-one-fix: Añada el nivel que falta. Si el resto no respondió, indique las proporciones entre quienes sí lo hicieron. Solo si no está expuesto, omita la fila de la referencia.
  sample-sizes-differ: Los niveles de este grupo dan tamaños muestrales distintos.
  sample-sizes-differ-fix: En `prevalence_n` o `n`, indique el tamaño de toda la muestra del grupo, no las personas de cada nivel.
  crude-partly: La fila de {key} no tiene `crude_ratio`, aunque otras de esta exposición sí.
  crude-partly-fix: Indíquela en todas las filas de la exposición o en ninguna.
  one-limit: Esta fila solo tiene uno de `lower` y `upper`.
  one-limit-fix: Indique ambos límites o ninguno.
  interval-twice: Esta fila da dos intervalos distintos.
  interval-twice-fix: Deje uno.
  not-used: '`{column}` se ignoraría en esta fila de `{name}`.'
  not-used-fix: 'Vacíe la celda. Una exposición con niveles lleva `level` y `prevalence`. La que tiene `per`, `curve` o `continuous: true` lleva `mean` y `sd`, o `value`.'
  points-in-spec: Una curva de puntos en la especificación no dice a qué desenlace corresponde.
  points-in-spec-fix: 'Dé a cada punto una fila de `ratios` con su `value`, y escriba aquí `continuous: true`.'
  distribution-twice: '`{name}` tiene `distribution` en la especificación, así que esta fila se ignoraría.'
  distribution-twice-fix: Deje la distribución común, o las filas de cada grupo.
  no-distribution: Esta fila no dice cómo se distribuye `{name}`.
  no-distribution-fix: Indique `mean` y `sd`, un `value` común a todos, o varias filas de `value` y `prevalence`.
  no-cases: Esta fila no tiene `cases`, ni `rate` con `population`.
  no-cases-fix: Indique una cosa u otra. Escriba 0 si no hay casos.
  above-population: Esta fila tiene casos, pero una población de cero.
  above-population-fix: Indique el número de personas, o deje la celda vacía si no se conoce.
  cases-outside: Los casos o la tasa de esta fila quedan fuera de sus `lower` y `upper`.
  cases-outside-fix: Indique los límites de los casos, o los de la tasa si la fila no tiene casos.
  rate-unit: Todas las tasas son menores que 1, así que pueden ser por persona y no por 100 000.
  rate-unit-fix: 'Indíquelo en `burden`, como `per: 1` o `per: 100000`.'
  total-differs: '`outcome` da {stated:count} casos, y la tabla de casos suma {total:count}.'
  total-differs-fix: "Quite aquí `cases`. Para contar otros casos en el denominador, dé a la tabla una fila con todos y nómbrela como `total` en `burden`."
  cap-unordered: Las razones de `{name}` ordenan sus niveles de distinto modo según el desenlace o el grupo, así que no está claro cuáles superan el tope.
  cap-unordered-fix: Añada a la exposición `level_order`, de menor a mayor exposición.
  limit:
    columns: columnas de grupo
    joins: cruces (celdas × exposiciones)
    integrals: integrales (curvas × distribuciones × escenarios)
    rows: filas de resultados (celdas y subtotales × cifras de cada exposición y escenario)
    held: réplicas retenidas a la vez (subtotales × réplicas)
    cell: valores simulados en una celda (réplicas × niveles × escenarios)
    simulated: valores simulados (celdas × réplicas × niveles × escenarios)
  worked:
    cell: '{what}, en la celda {cell}'
    by-cell: '{what}, suma de las celdas'
    by-outcome: '{what}, con las celdas de cada desenlace ya sumadas'
  answer:
    denominator: El denominador son {noun:los|las} {cases:count} {noun} de la tabla, incluid{noun:os|as} {unlinked:count} sin medida de asociación. Entre {noun:los|las} demás, la fracción es {paf:percent}.
    outcome: "{name} ({cases:count})"
    outcomes:
      one: Solo {items:all} tiene {noun} atribuibles.
      other: Según las estimaciones, los desenlaces con más {noun} atribuibles son {items:all}.
    attributable_rate: La tasa atribuible por {per:count} personas es {value}.
    attributable_yll: Los años de vida perdidos ascienden a {value}.
    attributable_dalys: Los años de vida ajustados por discapacidad (AVAD) ascienden a {value}.
    attributable_cost: El coste atribuible es {value}.
  data:
    ratios: Razones
    prevalence: Exposición en la población
    cases: "{noun:title}"
    empty: Una celda de grupo vacía significa todos los grupos.
    measure: La medida de {exposure} es la {measure}.
    measure-adjusted: La medida de {exposure} es la {measure}, ajustada por {names:all}.
    log-linear: En {exposure}, cada razón es por {per:number}{unit} más, por encima de {threshold:number}{unit}, en una curva log-lineal.
    linear: En {exposure}, cada razón vale a {per:number}{unit} por encima de {threshold:number}{unit}, y varía en línea recta.
    per-doubling: En {exposure}, cada razón es por duplicación por encima de {threshold:number}{unit}.
    points: En {exposure}, las razones son puntos de una curva.
    everywhere: '{exposure} tiene la misma distribución en todos los grupos.'
    band: '{share:share} en {value:number}{unit}'
    bands: 'La exposición se reparte así: {items:all}.'
    lag: La exposición se midió {lag:number} años antes que {noun:los|las} {noun}.
    fixed-cases: Los números de {noun} se toman como conocidos.
    drawn-cases: Los intervalos incluyen el error de {noun:los|las} {noun}, supuesto independiente entre celdas.
  column:
    outcome: Desenlace
    cell: Desenlace y grupo
    value: Valor
    lower: Límite inferior
    upper: Límite superior
    distribution: Distribución
    min: Mínimo
    max: Máximo
    population: Población
    yll_per_case: Años perdidos por caso
    dalys_per_case: AVAD por caso
    cost_per_case: Coste por caso
    rate: Por {per:count}
  all-outcomes: Todos los desenlaces
  dash: Una raya indica que no se atribuyen {noun}.
  together: "{names} en conjunto"
  quoted: «{name}»
  denominator: Cada FAP es una proporción de {noun:los|las} {noun} de su fila, tengan o no medida de asociación.
  rates: Las tasas son {noun:los|las} {noun} atribuibles entre la población de los grupos con fila de {noun}.
  exposures:
    note: Cada FAP es una proporción de {noun:los|las} {cases:count} {noun}.
    matrix: "{noun:title} atribuibles (FAP) de cada exposición por separado, por desenlace"
  outcomes:
    caption: "{noun:title} atribuibles a {what}, por desenlace"
    chart: Desenlaces ordenados por {noun:los|las} {noun} atribuibles a {what}.
    chart-largest: Los desenlaces con más {noun} atribuibles a {what}.
    amounts: Carga atribuible a {what}, por desenlace
  groups:
    title: Por grupo
    caption: "{noun:title} atribuibles a {what}, por {column}"
    matrix: "{noun:title} atribuibles a {what} (FAP), por desenlace y {column}"
    matrix-note: Cada FAP es una proporción de {noun:los|las} {noun} de ese desenlace en ese grupo. Un blanco indica que no hay {noun}.
    largest: Solo tienen columna los desenlaces con más {noun} atribuibles.
    ranked: Van primero las filas con más {noun} atribuibles.
    cells: "{noun:title} atribuibles a {what} en cada celda"
  figure: '{cases} ({paf})'
rules:
  no-lag:
    title: Sin desfase entre exposición y {noun}
    explanation: Muchas enfermedades siguen a sus causas con años de retraso, así que los casos actuales proceden de exposiciones anteriores. Indique `lag` en `burden`, o `years` en las fuentes de la prevalencia y de los casos.
    unstated: No se indica desfase entre la exposición y {noun:los|las} {noun}. Si la exposición ha ido cambiando, la prevalencia de los mismos años falsea la carga de una enfermedad de latencia larga.
    unstated-fix: Use una encuesta anterior a los casos y añada `lag` en `burden` con los años entre ambos, aunque sea 0.
  missing-ratio:
    title: "{noun:title} sin medida de asociación"
    explanation: Los casos sin razón cuentan en todos los denominadores, y ninguno se atribuye. Es una nota si afecta a todo un desenlace, y una advertencia si otros grupos del mismo desenlace sí tienen razón.
    groups:
      one: "{exposure} no tiene razón para {cell}, aunque otros grupos de ese desenlace sí. No se le atribuye ningun{noun:o|a} de es{noun:os|as} {cases:count} {noun}."
      other: "{exposure} no tiene razón en {count:count} celdas, como {cell}, aunque otros grupos del mismo desenlace sí. No se le atribuye ningun{noun:o|a} de sus {cases:count} {noun}."
    groups-fix: Añada las razones, o deje vacía la celda de grupo si una sirve para todos. Si ahí no hay efecto, indique una razón de 1 o asuma esta regla.
    outcomes:
      one: No hay razón para {names:and}. Sus {cases:count} {noun} cuentan en los denominadores, y ningun{noun:o|a} se atribuye.
      other: No hay razones para {names:and}. Sus {cases:count} {noun} cuentan en los denominadores, y ningun{noun:o|a} se atribuye.
  unused-rows:
    title: Filas que no se aplican a ningún caso
    explanation: Una fila de razones o prevalencia cuyo desenlace o grupo no está en la tabla de casos no cambia nada. A menudo se omitieron casos por error.
    no-cases:
      one: La fila de {key} en {file} no se aplica a ninguna fila de casos, así que no se usa.
      other: '{count:count} filas de {file} no se aplican a ninguna fila de casos, así que no se usan. La primera es la de {key}.'
    no-cases-fix: Añada los casos que faltan o descarte las filas con `where`.
  missing-cells:
    title: A un desenlace le faltan grupos
    explanation: Un desenlace puede faltar con razón en un grupo, como el cáncer de próstata en mujeres. Una fila perdida se ve igual, y reduce los totales.
    outcomes: Algunos grupos no tienen fila de {noun} de {names:and}, y se supone que no tienen ningun{noun:o|a}.
    outcomes-fix: Compruebe que no faltan filas.
    outcomes-with-rates: Algunos grupos no tienen fila de {noun} de {names:and}, y se supone que no tienen ningun{noun:o|a}. La tasa de un desenlace así es por persona de los grupos que tienen fila, por lo que no se puede comparar con una tasa de toda la población.
    outcomes-with-rates-fix: Compruebe que no faltan filas.
    undivided: "{noun:Los|Las} {noun} de {cell} no están desglosad{noun:os|as} como {noun:los|las} de otros desenlaces. Cuentan en el total pero no en cada grupo, y los totales de varios desenlaces no tienen tasa."
    undivided-fix: Desglose todos los desenlaces en los mismos grupos.
  population-differs:
    title: Un grupo tiene dos poblaciones
    explanation: Una tasa de varios desenlaces cuenta una vez a las personas de cada grupo, así que los desenlaces deben coincidir en cuántas son.
    outcomes: La población de {cell} difiere de la de otro desenlace del mismo grupo. Los totales de varios desenlaces que incluyen ese grupo no tienen tasa.
    outcomes-fix: Dé a cada grupo una sola población. Si un desenlace afecta a un sexo, añada el sexo a `by`.
  rate-unit:
    title: Se supone la unidad de las tasas
    explanation: Los casos se calculan como tasa × población / `per`. Una unidad errónea no cambia las fracciones, pero reescala todos los números de casos.
    assumed: Las tasas de la tabla de casos se leyeron por {per:count} personas.
    assumed-fix: Indique `per` en `burden`.
  repeated-ratio:
    title: Una razón en varias filas
    explanation: Las filas de una exposición, nivel y desenlace con igual razón y límites son una sola estimación publicada. Simularlas por separado promediaría su error y haría parecer demasiado precisos los totales.
    shared: Las razones repetidas en varios grupos, como la de {key}, se tomaron como una sola estimación y se simularon una vez por réplica.
    outcomes: La razón de {key} tiene el mismo valor y los mismos límites que la de otro desenlace, y se simuló por separado. Si son una sola estimación, los intervalos de los totales son demasiado estrechos.
    outcomes-fix: En ese caso, una esos desenlaces en uno.
  asymmetric-interval:
    burden:
      one: La razón {ratio:number} está lejos de {middle:ratio}, el centro en escala logarítmica de su intervalo de {lower:number} a {upper:number}.
      other: '{count:count} razones están lejos del centro de su intervalo en escala logarítmica. La primera es {ratio:number}, y el centro de {lower:number} a {upper:number} es {middle:ratio}.'
    burden-fix: Coteje las razones y sus límites con la fuente.
  correlated-levels:
    burden: Las razones de {exposure} se simularon como independientes. Si los niveles de un desenlace proceden de un mismo estudio comparten su referencia, y los intervalos son demasiado estrechos.
    burden-fix: 'Para tenerlo en cuenta, ponga `correlated_levels: true` en `intervals`.'
  curve-defaults:
    family: Se dan la media y la desviación estándar de {exposure} sin familia, así que su distribución se supone normal.
    family-fix: Añada una columna `distribution` con `normal`, `lognormal` o `gamma`.
  protective-exposure:
    burden:
      one: La razón de {key} es menor que 1. {noun:Los|Las} {noun} que previene conservan el signo negativo y reducen los totales.
      other: "{count:count} razones son menores que 1, como la de {key}. {noun:Los|Las} {noun} que previenen conservan el signo negativo y reducen los totales."
  rounded-shares:
    burden:
      one: En un grupo, las proporciones de {exposure} suman {total:share}, lo que se explica por redondeo. La referencia recibió el resto, y los niveles expuestos que superaban el 100 % se reescalaron.
      other: En {count:count} grupos, las proporciones de {exposure} no suman 100 % solo por redondeo; las primeras suman {total:share}. La referencia recibió el resto, y los niveles expuestos que superaban el 100 % se reescalaron.
  sparse-data:
    many-groups: 'Las muestras de {exposure} son demasiado pequeñas para tantos grupos: sus sesgos se suman y sus errores se compensan. La FAP total es del {paf:percent}, pero sus réplicas se centran en el {median:percent}, así que los totales y sus intervalos no son fiables.'
    many-groups-fix: Agrupe la encuesta en grupos vecinos o use prevalencias suavizadas.
    groups:
      one: En un grupo, un nivel de {exposure} se basa en menos de 5 personas, así que sus intervalos son aproximados.
      other: En {count:count} grupos, un nivel de {exposure} se basa en menos de 5 personas, así que sus intervalos son aproximados.
    groups-fix: Agrupe la encuesta en grupos vecinos o use prevalencias suavizadas.
  repeated-prevalence:
    title: Una misma prevalencia en varias filas
    explanation: Cada fila de prevalencia se simula como una muestra propia. Si la cifra de una encuesta se copió a lo largo de una columna, su error se compensa entre las copias y los totales parecen demasiado precisos.
    filled-down: La prevalencia de {exposure} es igual en cada `{column}`, y cada una se simuló como muestra distinta. Si es una sola cifra de encuesta, los intervalos de los totales son demasiado estrechos.
    filled-down-fix: Indíquela una vez, con `{column}` vacío.
  uneven-target:
    title: Una meta eleva algunos grupos
    explanation: La `prevalence` meta de un escenario se fija en todos los grupos, así que un grupo que ya está por debajo sube hasta ella.
    raised:
      one: El escenario «{scenario}» reduce {exposure} en algunos grupos pero la eleva en uno, lo que va en contra del cambio.
      other: El escenario «{scenario}» reduce {exposure} en algunos grupos pero la eleva en {count:count}, lo que va en contra del cambio.
    raised-fix: Para reducir todos los grupos en proporción, use `reduce`.
  possible-total:
    title: Un grupo puede ser el total
    explanation: Un total con otro nombre, como el del país entre sus regiones, contaría cada caso dos veces. La regla salta si una etiqueta tiene tantos casos como todas las demás juntas.
    equals-rest: '`{label}`, en la columna `{column}`, tiene tantos casos como todos los demás juntos. Si es su total, cada caso se cuenta dos veces.'
    equals-rest-fix: "Si lo es, descártelo con `where` en `cases`. Si es una coincidencia, reconozca esta regla con `acknowledge`."
  levin-with-adjusted-ratio:
    burden: La fórmula de Levin está sesgada si la razón es ajustada, como ocurre con {names:and}.
    burden-fix: Añada una columna `crude_ratio` para aplicar la fórmula de Miettinen. Si las fuentes no la dan, reconozca esta regla en `acknowledge`.
