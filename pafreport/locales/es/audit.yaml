sections:
  audit: Auditoría de las cifras publicadas
  checklist: Lista de comprobación para el revisor
rules:
  unknown-figure:
    title: Una cifra publicada no corresponde a ningún resultado
    explanation: Una entrada de `reported` debe señalar una fila de los resultados por su `quantity`, sus coordenadas y, si no es principal, su `method`. Las coordenadas omitidas deben faltar en la fila. `pafreport results` enumera las filas.
audit:
  no-row: Ningún `{quantity}` de los resultados tiene estas coordenadas.
  no-row-fix: Las filas más parecidas son {near:all}.
  left-out: La FAP de {exposure} no puede estimarse con estos datos, así que no hay con qué comparar esta cifra.
  left-out-fix: "Quite esta entrada y ejecute `pafreport check`, cuyas advertencias explican por qué. Añada `method: crude` solo si la cifra impresa no está ajustada."
  no-quantity: Los resultados de este estudio no tienen `{quantity}`.
  no-quantity-fix: '{hint}'
  bare-percentage: Esta medida es una fracción, así que {text} es demasiado grande sin unidad.
  bare-percentage-fix: 'Escriba `{text}%` si es un porcentaje, o añada `per: 1000` si es por mil.'
  percent-per: Esta cifra es un porcentaje y además tiene `per`.
  percent-per-fix: "Si el artículo imprime un porcentaje, quite `per`. Si no, quite el signo de porcentaje."
  nothing: No hay nada que auditar. Enumere las cifras del artículo en `reported`.
  figures: 'Publicado: {printed}; recalculado: {computed}.'
  verdict:
    match: coincide
    rounding: redondeo
    mismatch: discrepa
  count:
    match:
      one: '{count} coincidencia'
      other: '{count} coincidencias'
    rounding:
      one: '{count} diferencia de redondeo'
      other: '{count} diferencias de redondeo'
    mismatch:
      one: '{count} discrepancia'
      other: '{count} discrepancias'
  value:
    match: La cifra coincide en los decimales publicados.
    truncated: La cifra recalculada da esto si se trunca en lugar de redondearse.
    inputs: El redondeo de los datos admite de {low} a {high}.
    by-hand: El cálculo manual, con razones a dos decimales y proporciones a tres, da de {low} a {high}.
    round-figure: Es la cifra recalculada en números redondos.
    beyond: El redondeo solo explica de {low} a {high}.
    not-searched: El redondeo de los datos no se exploró por completo, por el tamaño del estudio o los límites de sus datos, así que podría llegar más lejos.
  interval:
    match: El intervalo coincide en los decimales publicados.
    other-method: El intervalo es el que se obtiene mediante {method}.
    rounding: El intervalo solo difiere por redondeo de {low} a {high}, obtenido mediante {method}.
    simulated: El intervalo solo difiere por redondeo y error de simulación de {low} a {high}.
    mismatch: Ninguno de los métodos habituales probados da el intervalo publicado. El recalculado va de {low} a {high}.
    excludes: El intervalo publicado excluye su propia estimación.
    unchecked: No se comprobó el intervalo, porque los datos no dan la incertidumbre de esta cifra.
  interval-methods:
    log: la aproximación normal en escala logarítmica
    log-complement: la aproximación normal del logaritmo de uno menos la fracción
    logit: la aproximación normal en escala logit
    agresti-coull: el método de Agresti y Coull
    exact: el método exacto
    test-based: el método de Miettinen basado en la prueba
  mistake:
    levin-adjusted: Podría proceder de la fórmula de Levin con una razón ajustada, que da {value}.
    levin-one-level: Podría proceder de aplicar la fórmula de Levin nivel a nivel, lo que da {value}.
    shares-swapped: Quizá se intercambiaron la proporción de casos expuestos y la prevalencia, lo que da {value}.
    odds-as-risk: Quizá se usó una odds ratio como riesgo relativo, lo que da {value}.
    pafs-summed: Podría ser la suma de las FAP individuales, que es {value}.
    afe-as-paf: Podría proceder de la fracción atribuible en los expuestos (FAE), que da {value}.
    difference-as-paf: Podría proceder de una diferencia de riesgos, que da {value}.
    share-as-paf: Podría proceder de la proporción de casos expuestos, que da {value}.
    population-weighted: Quizá se ponderaron los grupos por población y no por casos, lo que da {value}.
    groups-averaged: Quizá se promediaron los grupos sin ponderar por casos, lo que da {value}.
    ninety-percent: Podría ser un intervalo del 90 %, que va de {low} a {high}.
    other-row: 'Podría ser el valor de otra fila: {rows:or}.'
    combined-after-summing: Puede que las exposiciones se combinaran después de sumar las celdas, lo que da {value}.
  summary: La auditoría de las cifras publicadas halló {tally:all}.
  per: '{name}, por {per:count}'
  after: tras {names:all}
  column:
    figure: Cifra
    where: Lugar
    printed: Publicado
    computed: Recalculado
    verdict: Dictamen
  by-method: '{name} ({method})'
  at: '{name}: {place}'
  see: '{verdict} ({number})'
  two-units: Esta cifra tiene su propia unidad, y `per` da otra.
  two-units-fix: Quite `per`.
checklist:
  caption: Supuestos y cómo se abordó cada uno
  column:
    assumption: Supuesto
    status: Estado
    basis: Base
  status:
    checked: Comprobado
    asserted: Afirmado por el autor
    acknowledged: Asumido
    open: No abordado
  stated: La especificación lo declara.
  see-warning: Véase la advertencia «{title}».
  see-note: Véase la nota «{title}».
  causal:
    title: El vínculo es causal
    trial: "Asignación en un ensayo: {names:and}."
  confounding:
    title: La confusión está controlada
    adjusted: Ajustado por {names:and}.
    stated: La estimación está ajustada o emparejada.
    each: Cada exposición se ajusta por su propia lista de variables.
    mutual: Las exposiciones se ajustan entre sí y por {names:and}.
    only-mutual: Las exposiciones solo se ajustan entre sí.
  formula:
    title: La fórmula es adecuada a la razón
    passed: Se eligió según el diseño y los datos.
  rare:
    title: La razón puede sustituir al riesgo relativo
    passed: El riesgo del desenlace es del {risk:percent}.
  hazards:
    title: Los riesgos son proporcionales
  competing:
    title: Los riesgos competitivos son despreciables
  independence:
    title: Las exposiciones actúan de forma independiente
  population:
    title: Razón y prevalencia valen para una misma población
    stated: Sus fuentes nombran la misma población.
    unstated: Alguna de las fuentes no nombra su población.
  cells:
    title: No hay celdas vacías ni escasas
    passed: Se examinaron los recuentos.
  homogeneity:
    title: Los estratos concuerdan
    passed: La prueba de homogeneidad no halló una diferencia clara.
  positivity:
    title: Hay todo tipo de personas en cada exposición
  events:
    title: Hay suficientes eventos para el modelo
  missing:
    title: Se pierden pocas filas por valores ausentes
  records: Se examinaron los registros.
  uncertainty:
    title: Se tiene en cuenta el error de muestreo
    passed: Cada fracción tiene un intervalo.
  modifiable:
    title: La exposición es modificable
    unstated: La especificación no lo dice de {names:and}.
sources:
  caption: Fuentes de los datos
  column:
    input: Dato
    source: Fuente
  none: No indicada
  ratio: Razón de {name}
  prevalence: Prevalencia de {name}
  outcome: Frecuencia de {name}
  burden: Tablas de carga
  records: Registros individuales
  standardization: Tabla de estandarización
provenance:
  title: Procedencia
  input: 'SHA-256 de {file}: {sha256}.'
  software: Generado con {versions:all}; semilla {seed}.
  clean: Los datos son los del commit de git {commit}.
  modified: Los datos están modificados o sin confirmar respecto al commit de git {commit}.
  verify: Los informes HTML y PDF llevan incrustados la especificación, sus tablas agregadas y los resultados, y «pafreport verify» los recalcula.
  records: Los registros individuales no se incrustan.
verify:
  consistent: '{path}: verificado. Los resultados y el informe visible se siguen de los datos incrustados.'
  edited: '{path}: no verificado. El informe se modificó después de generarse.'
  unconfirmed: '{path}: no verificado. Las diferencias pueden tener una causa inocente, indicada arriba.'
  unreadable: '{path}: no verificado. No se puede leer como informe de pafreport.'
  no-signature: Esto comprueba la coherencia de este único archivo, no la de los que lo acompañan, y no es una firma. Cualquiera puede crear un informe coherente con otros datos, así que compare los hashes con una copia de confianza.
  not-a-report: No es un archivo HTML o PDF con datos incrustados por pafreport.
  damaged-pdf: El PDF está dañado o cifrado.
  damaged: El archivo incrustado {name} falta, está repetido o está dañado.
  too-large: El informe, o un archivo suyo, supera el límite de {limit:count} bytes.
  later-format: El informe está en el formato {found}, y esta versión de pafreport lee el formato {known}. Actualice pafreport.
  needs-records: Este informe se generó con los registros individuales de {file}, que nunca se incrustan. Indique ese archivo con --records FILE.
  other-records: El archivo de registros no es el del informe. Su SHA-256 es {found}, y el informe declara {stated}.
  records-differ: No se recalculó nada. Indique el archivo de registros original.
  checksum: El archivo incrustado {name} no tiene la suma de comprobación que registró el informe.
  page-checksum: La página no tiene la suma de comprobación que registró el informe.
  refused: 'Se rechazan los datos incrustados: {error}'
  result: 'Los resultados incrustados difieren en {place}: el informe tiene {found} y el recálculo da {expected}.'
  text: El informe muestra «{found}» donde el recálculo da «{expected}».
  markup: El texto y las cifras son los esperados, pero no los estilos, los gráficos o el marcado de la página.
  drawing: El PDF tiene páginas, dibujos o anotaciones que el recálculo no da.
  redrawn: El texto del PDF es el esperado, pero no está dibujado exactamente como aquí. Puede deberse a otras fuentes del sistema o a un editor de PDF, así que revise sus gráficos.
  more:
    one: Hay una diferencia más.
    other: Hay {count:count} diferencias más.
  version: El informe se generó con {name} {stated}, y esta es la versión {installed}.
  version-differs: La diferencia de versiones puede explicarlo sin ninguna edición. Verifique de nuevo con las versiones del informe.
  templates: El informe se generó con --template-dir, así que su maquetación no es la de serie.
  templates-differ: Las plantillas pueden explicarlo sin ninguna edición. Indique la misma carpeta con --template-dir.
  consistent-figures: "{path}: verificado, hasta donde puede hacerlo otra versión. Sus resultados se siguen de los datos incrustados, y no se halló en sus páginas ninguna cifra que difiera de ellos."
  corrected: "{path}: verificado, con correcciones. No se halló ninguna edición, pero una versión posterior corrigió las cifras indicadas arriba. Genere el informe de nuevo."
  correction: "Corregido en pafreport {version}: {reason}"
  corrected-row: "  {row}: {old} → {new}"
  corrected-more: {one: "  Se corrigió una fila más.", other: "  Se corrigieron {count:count} filas más."}
  row: "Los resultados incrustados difieren en {row}: el informe tiene {old} y el recálculo da {new}."
  verdict: "El veredicto de la auditoría sobre la cifra publicada {number} era “{old}” y ahora es “{new}”."
  figure: "El informe muestra {figure} en “{context}”, lo que no se sigue de sus datos y resultados."
  figure-differs: "El informe muestra {figure} en “{context}”, donde el recálculo da {expected}."
  no-figures: No se puede leer ninguna cifra en las páginas del informe.
  other-hash: Las páginas muestran el hash {shown}, que no es el de ninguno de los datos.
  saved-again: Un programa que haya vuelto a guardar el PDF puede explicarlo sin ninguna edición. Verifique el archivo original, o use la versión de pafreport del informe.
  other-version: "Las páginas nombran pafreport {shown}, pero los resultados incrustados nombran {stated}."
  traced: "Cifras de las páginas que coinciden con un dato, un resultado o el informe de esta versión: {traced:count} de {all:count}. Las demás no se pudieron comprobar."
  not-compared: La redacción, la maquetación, el trazado de los gráficos, los hallazgos y los veredictos de la auditoría pueden cambiar entre versiones, así que no se comprobaron. Para una comprobación completa, verifique con pafreport {version}.
diff:
  title: Cambios de {old} a {new}
  same: No hay cambios en los datos, las fórmulas, los hallazgos ni las estimaciones.
  inputs: Datos
  versions: Programas
  methods: Fórmulas
  findings: Hallazgos
  claims: Dictámenes de la auditoría
  estimates: Estimaciones
  hashes-only: Un archivo de resultados solo guarda los hashes de sus datos. Compare las especificaciones para ver qué valores cambiaron.
  absent: (nada)
  acknowledged: asumida
  more:
    one: Hay un cambio más. Use --format json para verlos todos.
    other: Hay {count:count} cambios más. Use --format json para verlos todos.
  column:
    what: Qué
    change: Antes → después
    remark: Observación
  no-revision: No existe el archivo {name}, y `{revision}` no es una revisión de un repositorio git aquí.
  no-path: No existe el archivo `{path}` en la revisión `{revision}`.
  outside: '`{name}` está fuera del repositorio git, así que no tiene versión en esta revisión.'
  outside-fix: Compare archivos de resultados, o añada el archivo al repositorio.
  not-committed: No existe el archivo `{name}` en esta revisión.
  not-committed-fix: Las tablas se leen de la misma revisión que la especificación. Confírmelas con ella, o compare archivos de resultados.
  not-results: No es un archivo de resultados de pafreport en el formato {known}.
  not-results-fix: Indique una especificación, o el JSON que escriben `pafreport report` o `pafreport results --format json`.
  report: '{name} es un informe. Indique su especificación o el archivo JSON escrito junto a él.'
