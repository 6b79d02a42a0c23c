intervals:
  influence: funciones de influencia, que incluyen el muestreo de las covariables
methods:
  model:
    title: Del modelo
    explanation: La cifra es un coeficiente de la regresión ajustada a los registros.
  standardization:
    title: Estandarización basada en el modelo
    legend: m es el riesgo (o los casos esperados) que el modelo da a la persona i, con exposición x_i y covariables z_i, y w_i es su peso. Las sumas son los casos esperados sin la exposición y con ella.
    explanation: Predice el riesgo de todos sin la exposición y compara el total con los casos observados. Usa riesgos, así que vale también para desenlaces frecuentes.
    statement: Las fracciones atribuibles poblacionales (FAP) se estimaron estandarizando las predicciones de un modelo de regresión sobre los registros individuales.
  bruzzi:
    title: Fórmula de Bruzzi
    legend: La suma recorre los M casos, y OR_i es la odds ratio del modelo del caso i frente a la misma persona sin la exposición.
    explanation: La fórmula de Miettinen con la odds ratio ajustada de cada caso. Solo necesita la exposición de los casos, así que vale con emparejamiento, y supone un desenlace raro.
    statement: Las fracciones atribuibles poblacionales (FAP) se estimaron a partir de los registros individuales con la fórmula de Bruzzi.
  cumulative-incidence:
    title: Fracción de la incidencia acumulada
    legend: F(t) es la incidencia acumulada media hasta el tiempo t según el modelo de Cox, y F_0(t), la que habría sin la exposición.
    explanation: Estandariza la incidencia acumulada de un modelo de Cox con el riesgo basal que corresponde a su método para los empates. Con un evento competitivo, cada causa tiene su modelo, y la eliminación cambia ambos riesgos.
    statement: La fracción se calculó en función del tiempo a partir de la incidencia acumulada.
  influence:
    title: Intervalo por funciones de influencia
    legend: s es el error estándar de ln(1 − FAP), obtenido de la influencia de cada persona a través del modelo y de sus propias covariables.
    explanation: Es el intervalo para registros. Las influencias se suman dentro de los conglomerados o conjuntos emparejados, y llevan los pesos muestrales.
choice:
  records:
    logistic: Un modelo logístico da el riesgo de cada persona con y sin la exposición.
    modified-poisson: Un modelo de Poisson modificado da el riesgo de cada persona con y sin la exposición.
    poisson: Los registros tienen tiempo de seguimiento y no hay `at`, así que un modelo de Poisson da tasas.
    cox: Un modelo de Cox da la incidencia acumulada de cada persona hasta los tiempos pedidos.
    case-control: Con casos y controles no se estiman riesgos, así que las odds ratios del modelo se aplican a los casos.
    conditional-logistic: Los conjuntos están emparejados, así que las odds ratios proceden de un modelo condicional y se aplican a los casos.
    reweighted: Se indica el riesgo del desenlace, así que casos y controles se reponderan a la población y se pueden estimar riesgos.
    odds-as-risks: Tomaría odds ratios por riesgos relativos, y aquí se conocen los riesgos.
    not-simple: Los recuentos simples ignorarían el emparejamiento, los conglomerados o los pesos.
records:
  no-extra: 'Para leer este tipo de archivo hacen falta dos bibliotecas más. Ejecute `"{python}" -m pip install polars pyreadstat`. Si usó pipx, ejecute `pipx inject pafreport polars pyreadstat`; con uv, instale de nuevo con `--with polars --with pyreadstat`.'
  damaged: Este archivo está dañado, es demasiado grande al descomprimirlo o no es del tipo que indica su nombre.
  damaged-fix: Expórtelo de nuevo o guárdelo como CSV.
  no-header: Ningún encabezado nombra {names:and}.
  no-header-fix: Empiece el archivo con una fila de nombres de columna, escritos como en la especificación.
  no-column: Los registros no tienen columna `{name}`.
  no-column-fix: '{hint}'
  check-header: Escríbala como en el encabezado del archivo.
  column-twice: Más de una columna se llama `{name}`.
  column-twice-fix: Cambie el nombre de una.
  not-number: 'La columna `{name}` contiene texto que no es un número, o es ambiguo. Filas afectadas: {count:count}, empezando aquí.'
  not-number-fix: Deje vacíos los valores ausentes o indique su código en `missing`, y no use separador de miles. Si son categorías, incluya la columna en `categorical`.
  near-twins: La columna `{name}` tiene valores que solo difieren en mayúsculas, acentos o espacios.
  near-twins-fix: Escriba cada categoría de una sola forma.
  measurement: La columna `{name}` tiene muchos números distintos, así que parece una medición.
  measurement-fix: 'Añada `continuous: true` y un `threshold`, o inclúyala en `categorical`.'
  no-event: Ninguna fila completa tiene el valor `{value}` en la columna `{name}`, o ese valor se nombra dos veces.
  no-event-fix: Indique con `event` el valor que marca un caso, y con `competing` los de eventos competitivos.
  outcome-values: 'No está claro qué valores de la columna `{name}` son casos y cuáles no. Valores distintos: {count}.'
  outcome-values-fix: Codifique el desenlace como 0 y 1, o indique el valor del caso con `event`, los demás eventos con `competing`, la ausencia de evento con `censored` y la falta de respuesta con `missing`.
  none-complete: A todas las filas les falta algún valor de las columnas usadas.
  none-complete-fix: Busque una columna completamente vacía.
  no-sets: Ningún conjunto emparejado tiene a la vez caso y control.
  no-sets-fix: Compruebe que `matched_set` identifica el conjunto, no a la persona.
  one-cluster: Solo hay un conglomerado o conjunto, así que no se puede estimar el error de muestreo.
  one-cluster-fix: Revise la columna.
  sets-span-clusters: Algunos conjuntos emparejados están en más de un conglomerado.
  sets-span-clusters-fix: Elimine `cluster`, o use conglomerados que contengan conjuntos enteros.
  after-follow-up: No se siguió a nadie hasta {time}.
  after-follow-up-fix: Elija un tiempo dentro del seguimiento, en la unidad de la columna `time`.
  before-events: Nadie presentó el desenlace hasta {time}.
  before-events-fix: Elija un tiempo posterior, en la unidad de la columna `time`.
  model-against-design: 'El modelo `{model}` no es adecuado para `design: {design}`.'
  model-against-design-fix: Ese diseño admite {names:or}.
  model-needs: El modelo `{model}` necesita `{key}`.
  model-needs-fix: Añádalo en `records`.
  model-ignores: El modelo `{model}` ignoraría `{key}`.
  model-ignores-fix: "Elija el `design` y el `model` que lo usan, como `matched-case-control` para conjuntos emparejados o `cox` para tiempos. Elimínelo solo si el análisis no lo necesita."
  two-roles: La columna `{name}` tiene dos funciones.
  two-roles-fix: Use cada columna solo como desenlace, exposición, factor de confusión, tiempo o peso.
  interaction: Una interacción es un producto de dos o más columnas distintas.
  interaction-fix: Escríbala como `[tabaco*edad]` o `[[tabaco, edad]]`.
  not-in-model: '`{name}` no es una exposición ni está en `adjust_for`.'
  not-in-model-fix: '{hint}'
  needs-continuous: '`{key}` solo se aplica a una exposición continua.'
  needs-continuous-fix: 'Añada `continuous: true` o elimínelo.'
  needs-threshold: '`{key}` no se aplica a una exposición continua.'
  needs-threshold-fix: Use `threshold` para el valor al que se bajan las exposiciones mayores.
  knots: Un spline tiene de 3 a 7 nodos.
  knots-fix: 'Escriba, por ejemplo, `spline: 4`.'
  limit:
    interactions: interacciones
    times: tiempos
    parameters: parámetros del modelo
    matrix: valores del modelo (filas × parámetros y medidas)
    matched: pasos de la verosimilitud condicional (personas × casos × parámetros²)
  intercept: la constante
  at-time: '{name}, {at}'
  by-time: Estos resultados se refieren a {noun:los|las} {noun} ocurrid{noun:os|as} hasta {time}.
  below: Los resultados que siguen se refieren a {noun:los|las} {noun} ocurrid{noun:os|as} hasta {time}.
  levels: Personas y {noun} por nivel de exposición
  linear: '{exposure} entra en el modelo de forma lineal. Eliminarla baja a {threshold:number} todos los valores superiores.'
  spline: '{exposure} entra en el modelo como spline cúbico restringido con {knots:count} nodos. Eliminarla baja a {threshold:number} todos los valores superiores.'
  time: Tiempo
  times: Fracción atribuible poblacional (FAP) de {noun:los|las} {noun} ocurrid{noun:os|as} hasta cada tiempo
  curve: La fracción atribuible a lo largo del tiempo, con su {ci} puntual.
  curve-text: La fracción pasa de {first:percent} al inicio del seguimiento a {last:percent} en el último tiempo.
  model: El modelo
  term: Término
  against-first: Cada nivel se compara con la referencia de su variable, o con el nivel que no figura.
  interactions: Si hay interacción, la razón de un término solo vale en el nivel de referencia o la media de la otra variable.
  models:
    logistic: Odds ratios del modelo logístico
    conditional-logistic: Odds ratios del modelo logístico condicional
    modified-poisson: Razones de riesgos del modelo de Poisson modificado
    poisson: Razones de tasas del modelo de Poisson
    cox: Hazard ratios del modelo de Cox del desenlace
    competing: Hazard ratios del modelo de Cox del evento competitivo
  flow:
    caption: Flujo de los registros de {file}
    number: Número
    read: Filas leídas
    incomplete: Excluidas por un valor ausente
    lacking: Sin {name}
    unmatched: Excluidas en conjuntos sin caso o sin control
    analysed: Filas analizadas
    competing: Eventos competitivos
    sets: Conjuntos emparejados
    clusters: Conglomerados
    weightless: Excluidas por tener peso cero
  checks:
    caption: Comprobaciones calculadas con los registros
    check: Comprobación
    result: Resultado
    passed: Superada
    failed: Véanse los hallazgos
    convergence: Convergencia
    converged: El ajuste convergió en el paso {count}, sin separación.
    missing: Valores ausentes
    incomplete: El {share:percent} de las filas está incompleto.
    events: Eventos por parámetro
    each: Hay {each:rate} por cada parámetro.
    frequency: Frecuencia del desenlace
    risk: El {risk:percent} presenta el desenlace.
    positivity: Positividad
    unlikely: '{exposure}: el {share:percent} de los expuestos tiene pocos equivalentes no expuestos.'
    hazards: Riesgos proporcionales
    drift: '{name}: p {p:p} para una tendencia en el tiempo.'
  paragraph:
    logistic: El modelo fue una regresión logística.
    conditional-logistic: El modelo fue una regresión logística condicionada a los conjuntos emparejados.
    modified-poisson: El modelo fue una regresión de Poisson con varianza robusta.
    poisson: El modelo fue una regresión de Poisson sobre el tiempo-persona.
    cox: El riesgo instantáneo de cada evento se modeló con regresión de Cox, con el método de {name} para los empates.
    interactions: Incluyó los términos de interacción {names:all}.
    weight: Los registros se ponderaron por {name}.
    cluster: Los errores estándar tienen en cuenta los conglomerados de {name}.
    complete: Solo se analizaron los registros completos.
  unweighted: Estos recuentos no están ponderados. Las estimaciones usan los pesos.
  negative: 'La columna `{name}` no puede ser negativa. Filas afectadas: {count:count}, a partir de aquí.'
  negative-fix: Corrija esas filas o indique el código en `missing`.
  alone: 'La columna `{name}` tiene tantos valores de una sola persona que parece un identificador o una medición, y no categorías. Filas afectadas: {count:count}, a partir de aquí.'
  alone-fix: 'Deje un identificador fuera del modelo. Divida una medición con `bands`, o quítela de `categorical` y de `by` y dé a una exposición `continuous: true`. Una las categorías raras mediante `recode`.'
  not-used: El análisis no usa ninguna columna `{name}`.
  not-used-fix: '{hint}'
  labels-against-codes: Según los códigos de la columna `{name}`, «{present}» tiene la condición y «{absent}» no, pero estas etiquetas sugieren lo contrario.
  labels-against-codes-fix: Indique cuál es el correcto con `{key}`.
  damaged-catalog: Este archivo o su catálogo está dañado, o es de una versión de SAS que no se puede leer.
  damaged-catalog-fix: Quite `catalog` para ver cuál, o exporte los datos con sus etiquetas como CSV.
  catalog-without-sas: '`catalog` solo se aplica a un archivo de SAS.'
  catalog-without-sas-fix: Elimínelo.
rules:
  separation:
    title: El modelo no converge
    explanation: Si un grupo solo tiene casos o no tiene ninguno, su coeficiente es infinito. Un programa que se detenga igualmente da una razón enorme y un intervalo sin sentido.
    term: El modelo no tiene ajuste finito, porque «{term}» separa los casos del resto.
    term-fix: Una ese nivel con otro o elimine el término. En una tabla de recuentos, `counts` admite celdas vacías.
  collinear-terms:
    title: Un término no aporta nada al modelo
    explanation: Una columna constante, o que se deduce de las demás, no tiene efecto propio que estimar. En conjuntos emparejados, eso incluye una exposición por la que se emparejó. Si es un factor de confusión y ninguna cifra depende de su efecto, es una advertencia.
    term: «{term}» es constante, o lo es dentro de los conjuntos emparejados, o se deduce de los demás términos, así que no se puede estimar su efecto.
    term-fix: Elimínelo del modelo.
  events-per-parameter:
    title: Pocos eventos para el modelo
    explanation: Con menos de unos 10 eventos (o no eventos) por parámetro, las razones se sesgan alejándose de 1 y los intervalos no son fiables.
    few: Solo hay {each:rate} eventos por parámetro, así que el modelo puede estar sobreajustado.
    few-fix: Use menos términos o una niveles.
  missing-values:
    title: Filas con valores ausentes
    explanation: Solo se analizan las filas completas, lo que sesga el resultado si las demás son distintas. Es una advertencia si se pierde más del 5 % de las filas.
    dropped:
      one: Se excluye una fila ({share:percent}) por un valor ausente en {names:and}.
      other: Se excluyen {count:count} filas ({share:percent}) por valores ausentes en {names:and}.
    dropped-fix: Compruebe si esas personas difieren del resto.
    weightless: Se excluyen las filas con peso cero. Son {count:count}.
    weightless-fix: Compruebe que es el peso que la encuesta indica para estas variables.
  positivity:
    title: Pocos equivalentes no expuestos
    explanation: Eliminar una exposición en personas cuyos semejantes nunca están libres de ella se apoya en la forma del modelo, no en datos. La regla salta si más del 5 % de los expuestos tiene menos de un 2,5 % de probabilidad de no estarlo, dadas las demás variables.
    unlikely: En {exposure}, el {share:percent} de los expuestos apenas tiene equivalentes no expuestos, así que la FAP es una extrapolación.
    unlikely-fix: Restrinja el estudio a quienes podrían no estar expuestos, o elija una referencia o umbral más frecuente.
  proportional-hazards:
    tested: La hazard ratio de {name} cambia con el tiempo (p {p:p}), y el modelo la supone constante.
    tested-fix: Censure los registros en el tiempo de mayor interés y compare.
  competing-risks:
    records: No se indica evento competitivo, así que se supone que quien abandona el seguimiento sigue en riesgo del desenlace.
    records-fix: Si la muerte por otras causas puede impedir el desenlace, codifíquela en su columna e indíquela en `competing`.
  impossible-risk:
    fitted: El modelo de Poisson modificado predice riesgos de hasta el {risk:percent}, que nadie puede tener. El modelo logístico los mantiene por debajo del 100 %. {result}
    fitted-fix: Use el modelo logístico.
  sparse-data:
    clusters: Solo hay {count} conglomerados o conjuntos, así que los intervalos son aproximados.
    clusters-fix: Tome los límites como aproximados.
    follow-up: Quedan pocas personas ({followed:count}) en seguimiento {at}, así que la estimación para ese tiempo no es fiable.
    follow-up-fix: Elija un tiempo anterior en `at`.
  unmatched-cases:
    records: Se excluyen los casos sin control, cuya exposición puede diferir de la del resto. Son {count:count}.
    records-fix: Compruebe si sus controles se perdieron por valores ausentes.
  coding-assumed:
    title: Se supone el significado de un código
    explanation: Un 1 suele marcar a los expuestos o los casos, pero algunos archivos codifican al revés, lo que invierte el resultado. La regla salta si las etiquetas de valores de una columna no lo aclaran.
    reference: En la columna `{name}` se toma «{absent}» como referencia y «{present}» como expuestos, solo porque sus códigos son 0 y 1.
    reference-fix: Confírmelo o corríjalo con `reference`.
    event: En la columna `{name}` se toma «{present}», y no «{absent}», como marca de los casos, solo porque su código es 1.
    event-fix: Confírmelo o corríjalo con `event`.
    format: La columna `{name}` tiene el formato de SAS {format}, cuyas etiquetas no se leyeron, así que sus códigos 0 y 1 se toman literalmente.
    format-fix: Indique en `catalog` el archivo `.sas7bcat` que lo define, o compruebe los códigos y reconozca esta regla en `acknowledge`.
  missing-code:
    title: Un valor parece un código de falta de respuesta
    explanation: Las encuestas codifican la falta de respuesta como 9, 999, −1 o «desconocido». Tomado literalmente, ese código distorsiona una medición o cuenta como nivel de exposición. La regla salta con esas palabras, y con esos números si están lejos de los demás.
    values: La columna `{name}` contiene {names:and}, que puede indicar falta de respuesta pero se analiza como valor real. Si es así, esas personas deben excluirse. {result}
    values-fix: 'Escriba `missing: {{{name}: [{code}]}}` en `records`.'
  tied-times:
    title: Muchos eventos comparten tiempo
    explanation: Por defecto, el modelo de Cox trata los empates con la aproximación de Breslow, que acerca las hazard ratios y la FAP al valor nulo si los tiempos son poco precisos. La regla salta si los eventos empatados con un caso son en promedio más del 5 % de las personas en riesgo, o del 25 % con la de Efron.
    many: En promedio, el {share:percent} de las personas en riesgo presenta el desenlace al mismo tiempo que un caso, así que el efecto se subestima.
    many-fix: "Escriba `ties: efron`, o dé los tiempos en una unidad más fina, como días."
