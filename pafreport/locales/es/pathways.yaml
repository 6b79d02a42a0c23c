quantities:
  direct_paf: FAP directa
  pathway_paf: FAP de una vía

methods:
  total-effect:
    title: Efecto total a través de un grafo causal
    statement: Los efectos totales se obtuvieron con la fórmula g, en la que todo lo que una exposición causa toma la distribución que tendría sin ella.
    legend: p es el modelo del desenlace, q el modelo de las variables m que causa la exposición, z los factores de confusión de una persona, w su peso y D los casos observados.
    explanation: La FAP de una exposición que causa mediadores u otras exposiciones. Eliminarla también los cambia, así que se cuenta el efecto que pasa por ellos.
  direct-effect:
    title: FAP directa
    statement: La FAP directa elimina la exposición y deja las demás variables como se observaron.
    legend: m_i es el valor propio de la persona en las variables que causa la exposición.
    explanation: La fracción de casos que se evitaría si se eliminara la exposición y los mediadores quedaran como están.
  pathway-effect:
    title: FAP de una vía
    statement: La FAP de una vía mantiene la exposición y da a un mediador la distribución que tendría sin ella.
    legend: x_i es la exposición propia de la persona, y m es el mediador de la vía.
    explanation: La fracción de casos que se evitaría si la exposición se mantuviera pero dejara de afectar a un mediador. La FAP directa y las de las vías no suman el total.

pathways:
  heading: Vías causales
  choice: Se declara que la exposición actúa en parte a través de {names:and}.
  subject: "{exposure}, a través de {name}"
  ratios: Cada razón mantiene fijos los mediadores y las demás exposiciones, así que es un efecto directo.
  answer:
    one: Esto incluye el efecto que pasa por {names:and}. Con ese camino fijo, la fracción directa es {direct}. Bloquear solo una vía da {items:and}. Estas cifras no suman el total.
    item: "{share} para {name}"
    several: Son efectos totales. Cada uno incluye lo que pasa por las variables que causa la exposición.
  paragraph:
    logistic: Una regresión logística relacionó {name} con {names:and} y los posibles factores de confusión.
    multinomial: Una regresión logística multinomial relacionó {name} con {names:and} y los posibles factores de confusión.
    linear: Una regresión lineal relacionó {name} con {names:and} y los posibles factores de confusión, y cada persona conservó su propio residuo.
    errors: Los errores estándar incluyen la incertidumbre de todos los modelos.
    replicates: En cada réplica se ajustó de nuevo el modelo del desenlace, y los demás se aproximaron linealmente.
  diagram:
    caption: El diagrama causal que supone el análisis. Los factores de confusión pueden afectar a todas sus variables y no se dibujan.
    text: "Las flechas son {arrows}. Cada variable tiene además una flecha hacia «{outcome}»."
  table:
    caption: Fracciones total, directa y de cada vía
    effect: Efecto
    total: Total
    direct: Directo
    through: A través de {name}
    note: La fracción directa elimina la exposición y deja las demás variables como están. La de una vía mantiene la exposición y bloquea su efecto sobre esa variable. No suman el total, porque un caso puede evitarse de más de una manera.
  limit:
    mediators: mediadores
  refused: Los efectos a través de `mediators` no pueden estimarse, porque {reason}.
  refused-fix: Cambie lo que ahí se nombra. Sin `mediators`, la FAP es el efecto total siempre que tampoco estén en `adjust_for`.
  cannot:
    cycle: las flechas de `causes` forman un círculo ({path})
    matched: los controles de un `matched_set` no muestran cómo se relacionan las exposiciones y los mediadores en la población
    too-large: las variables que tienen causas, o los grupos de `baseline_by`, reúnen demasiados niveles
    target: "{name} tiene a la vez una causa y un valor `target`"
    empty-level: "{fact}, y este diseño parte de los casos"
    no-fit: el modelo de {name} no tiene un ajuste finito
  with-sets: "`mediators` y `matched_set` no pueden combinarse: los controles emparejados no muestran cómo dependen los mediadores de la exposición en la población."
  with-sets-fix: "Quite `mediators` para obtener el efecto total. Con los mediadores en `adjust_for`, la FAP es el efecto directo."
  with-groups: "`{name}` está en `mediators` y en `by`, que no pueden combinarse: la exposición movería a las personas entre los grupos."
  with-groups-fix: Quítelo de `by`.
  adjusted: "`{name}` está en `mediators` y en `adjust_for`. Un factor de confusión precede a la exposición, y un mediador la sigue."
  adjusted-fix: Si la exposición lo afecta, quítelo de `adjust_for`. La FAP directa muestra entonces la cifra que lo mantiene fijo.

corrections:
  total-effects: En los registros, la FAP de una exposición omitía el efecto que pasa por las exposiciones de su `causes`.

checklist:
  pathways:
    title: El diagrama causal es correcto y ninguna flecha está confundida

rules:
  mediated-effect:
    not-followed: "Se declara que {exposure} causa {names:and}, pero el análisis lo mantiene fijo, porque {reason}. El efecto que pasa por ahí queda fuera de su FAP."
    not-followed-fix: Para obtener su efecto total, analícela en una especificación sin las exposiciones que causa.
  pathway-assumptions:
    title: Supuestos de los efectos a través de otras variables
    explanation: Seguir un efecto a través de un mediador exige más que una FAP. Nada no medido puede confundir la exposición y el mediador, ni el mediador y el desenlace, ni siquiera en un ensayo. Los datos no pueden comprobarlo.
    confounding: Los efectos a través de {names:and} suponen que las flechas están en el orden correcto, que los factores de confusión ajustados bastan para cada flecha y que ninguna exposición afecta a un factor de confusión.
    confounding-fix: Explique por qué cada causa precede a su efecto, y ajuste también por las causas comunes de los mediadores y el desenlace.
    no-interaction: El modelo supone que la razón de {exposure} es la misma en todos los valores de {name}. Las fracciones directa y de cada vía dependen de ello más que la total.
    no-interaction-fix: "Para que pueda variar, añada `interactions: [{product}]` en `records`."
    controls: Los controles representan a la población en el modelo de {names:and}, lo que exige que el desenlace sea raro.
    controls-fix: Indique el `risk` del desenlace, y los casos y controles se ponderarán según él.
    person-time: El modelo de {names:and} se ajusta al tiempo-persona, cuya composición se supone que no cambia con la exposición. Eso exige que el desenlace sea raro.
    person-time-fix: Si el desenlace es frecuente, indique tiempos en `at` para obtener fracciones del riesgo.
    no-averages: No hay FAP medias, porque seguir por el grafo cada conjunto de exposiciones llevaría demasiado tiempo.
    no-averages-fix: Use menos exposiciones, o una los niveles de las que tienen causas.
  missing-arrow:
    title: Variables relacionadas sin una flecha
    explanation: Una variable que sigue a sus causas se genera con independencia de las demás, lo que sesga las fracciones si también depende de ellas. La regla se activa con una correlación parcial mayor de 0,1 que diste de cero más de tres errores estándar.
    exposures: "{first} y {second} siguen relacionadas dadas las causas declaradas y los factores de confusión (correlación {correlation:ratio}), pero ninguna flecha las une."
    exposures-fix: Si una afecta a la otra, añádalo en `causes`. Si tienen una causa común, añádala en `adjust_for`.
    mediators: Los mediadores {first} y {second} siguen relacionados dados la exposición y los factores de confusión (correlación {correlation:ratio}), pero se toman como vías separadas.
    mediators-fix: Si uno afecta al otro, ponga ambos en `exposures` y declare cada flecha con `causes`. Si tienen una causa común, añádala en `adjust_for`.
