methods:
  hazard-based:
    title: Fracción del riesgo instantáneo
    legend: La suma recorre los M casos, y HR_i es la hazard ratio del caso i según el modelo, en el momento del evento, frente a la misma persona sin la exposición.
    explanation: La fórmula de Bruzzi con las hazard ratios de un modelo de Cox. Es la parte del riesgo instantáneo que se debe a la exposición, promediada sobre los eventos. No necesita el riesgo basal, así que sirve con entrada tardía y con exposiciones que cambian.
    statement: Las fracciones atribuibles poblacionales (FAP) del riesgo instantáneo se estimaron con la hazard ratio ajustada de cada caso.

choice:
  records:
    hazard-based: El modelo es de Cox y no hay `at`, así que sus hazard ratios se aplican a los casos.

follow-up:
  units: {days: días, weeks: semanas, months: meses, years: años}
  time:
    plain: el tiempo {time:number}
    at-plain: en el tiempo {time:number}
    at: en {time}
    typed: "{time:number} {unit}"
    title: Tiempo ({unit})
    days: {one: "{count:number} día", other: "{count:number} días"}
    weeks: {one: "{count:number} semana", other: "{count:number} semanas"}
    months: {one: "{count:number} mes", other: "{count:number} meses"}
    years: {one: "{count:number} año", other: "{count:number} años"}
  flow:
    unfollowed: Excluidas por no tener seguimiento
    levels: Filas y {noun} por nivel de exposición
    rows: Filas
  paragraph:
    cox: El riesgo instantáneo del desenlace se modeló con regresión de Cox, con el método de {name} para los empates.
    baselines: Los riesgos basales se estratificaron por {names:all}.
    dates: El tiempo se contó en {unit} desde la fecha de {name}.
    entry: El tiempo en riesgo fue desde {entry} hasta {exit}.
    from: La incidencia acumulada se contó desde la primera entrada, para personas como las de la cohorte.
    persons: Las filas con el mismo {name} se tomaron como de una sola persona.
    censored: El seguimiento se censuró cuando {name} era {names:or}.
  limit:
    baselines: riesgos basales con `at`
  two-roles: La columna `{name}` no puede estar en `{key}`, porque es el desenlace, una exposición, el tiempo o el peso.
  two-roles-fix: Indique otra columna en `{key}`, o quite esa clave.
  no-censored: Ninguna fila completa tiene el valor `{value}` en la columna `{name}`, o ese valor se indica dos veces.
  no-censored-fix: Ponga en `censored` solo valores que aparezcan y que indiquen ausencia de evento. Para las celdas vacías escriba `NA`.
  blank-outcome: "La columna `{name}` está vacía en filas por lo demás completas ({count:count}), y ninguno de sus valores significa claramente que no hubo evento. Si está vacía en quienes no lo tuvieron, como la causa de muerte en los supervivientes, excluirlos da una FAP errónea."
  blank-outcome-fix: 'Si esas personas no tuvieron ningún evento, escriba `censored: [NA]` en `records`, o añada `NA` a esa lista. Si se desconoce su desenlace, escriba `missing: {{{name}: NA}}`.'
  other-values: "La columna `{name}` tiene {values:count} valores distintos que la especificación no nombra, en {rows:count} filas. Se toman como ausencia de evento."
  other-values-fix: Ponga en `censored` los que indican ausencia de evento, en `competing` los que impiden el desenlace (en un modelo de Cox) y en `missing` los que indican falta de respuesta.
  no-case-followed: Ningún caso tiene tiempo en riesgo.
  no-case-followed-fix: Compruebe que `time` es el final del seguimiento y `entry`, si lo hay, su inicio.
  ends-before-entry: "La columna `{name}` es anterior a la entrada. Filas afectadas: {count:count}, empezando aquí."
  ends-before-entry-fix: "`time` es el momento en que acaba el seguimiento, en la misma escala que `entry`, y no su duración. Si es una duración, súmele la entrada en el archivo. Si no, corrija esas filas."
  enters-before-origin: "La columna `{name}` es anterior al origen. Filas afectadas: {count:count}, empezando aquí."
  enters-before-origin-fix: Corrija esas filas, o indique una fecha anterior en `origin`.
  origin-needs-entry: "`origin` necesita `entry`."
  origin-needs-entry-fix: Indique en `entry` la fecha en que empieza el tiempo en riesgo.
  origin-needs-dates: "`origin` solo se aplica si `entry` y `time` son fechas."
  origin-needs-dates-fix: Quítelo. Se entiende que los números ya están en la escala de tiempo.
  date-needs-entry: La columna `{name}` contiene fechas, y nada indica cuándo empieza el seguimiento.
  date-needs-entry-fix: Indique en `entry` la columna de las fechas de inicio.
  dates-and-numbers: Hay fechas en {dates:and}, pero no en {names:and}.
  dates-and-numbers-fix: Dé `entry` y `time` ambos como fechas o ambos como números. Si `time` es la duración del seguimiento, quite `entry` y `origin`.
  unit-of-dates: El tiempo entre fechas no se puede contar en esta unidad.
  unit-of-dates-fix: Escriba `días`, `semanas`, `meses` o `años`.
  ambiguous-dates: Las fechas de {names:and} pueden leerse con el día primero o con el mes primero.
  ambiguous-dates-fix: Escríbalas con el año primero, como 2020-01-31.
  not-date: "La columna `{name}` contiene algo que no es una fecha de 1800 a 2199 con un año de cuatro cifras. Filas afectadas: {count:count}, empezando aquí."
  not-date-fix: Escriba las fechas como 2020-01-31. Quienes no tuvieron el evento necesitan la fecha en que acabó su seguimiento.
  no-end: "La columna `{name}` está vacía en {count:count} filas sin evento, y en ninguna con él. Excluir a esas personas exageraría el riesgo de todos."
  no-end-fix: 'Anote cuándo acabó su seguimiento. Si se desconoce, escriba `missing: {{{name}: NA}}` en `records`.'
  overlap: "Hay filas con el mismo `{name}` que se solapan en el tiempo, así que una persona estaría en riesgo dos veces. Filas afectadas: {count:count}, empezando aquí."
  overlap-fix: Ninguna fila de una persona debe empezar antes de que acabe la anterior. Si las filas son personas distintas, u órganos de una, escriba `cluster` en lugar de `id`.
  rows-need-entry: "Hay filas que comparten un valor de `{name}`, y sin `entry` todas empezarían en el tiempo 0. Filas afectadas: {count:count}, empezando aquí."
  rows-need-entry-fix: Indique en `entry` la columna en que empieza cada fila. Si todas empiezan en 0, escriba `cluster` en lugar de `id`.
  person-spans-clusters: "Las filas de una persona tienen distintos valores de `{name}`. Filas afectadas: {count:count}, empezando aquí."
  person-spans-clusters-fix: Asigne un solo conglomerado a cada persona. Si las personas se numeran dentro de cada conglomerado, haga que `id` sea único.
  at-after-event: "`at` da el riesgo de un primer evento, pero algunas personas con `id` tienen filas posteriores a un evento en `{name}`. Filas afectadas: {count:count}, empezando aquí."
  at-after-event-fix: "Elimine esas filas. O bien, para la FAP de todos los eventos, quite `at` y escriba `model: cox`."
  at-with-changes: "`at` no se combina con una columna que cambia entre las filas de un mismo `id`, como `{name}`: un riesgo necesitaría sus valores tras el fin del seguimiento. Filas afectadas: {count:count}, empezando aquí."
  at-with-changes-fix: "Quite `at` y escriba `model: cox`, para la FAP del riesgo instantáneo."
  few-competing: Los eventos competitivos son demasiado pocos para su propio modelo, que no tiene un ajuste finito.
  few-competing-fix: Ponga sus valores en `censored` en lugar de `competing`, o ajuste por menos mediciones.
  no-competing-event: El evento competitivo no tiene una hazard ratio finita para {names:and}, porque algunas personas nunca lo presentan, o lo presentan antes que todas las demás. Su riesgo competitivo se toma como cero o infinito, y los intervalos lo dan por conocido.
  no-competing-event-fix: Si el grupo es pequeño, únalo a otro y compare.
  lone-strata: "Algunas filas están solas en su estrato de `baseline_by`, así que no informan sobre las hazard ratios. Su número es {rows:count}."
  lone-strata-fix: Corrija los valores mal escritos, o use estratos más amplios.
  too-coarse: En promedio, el {share:percent} de las personas en riesgo presenta el desenlace a la vez que un caso, lo que es demasiado incluso para el método de Efron.
  too-coarse-fix: Dé los tiempos en una unidad más fina, como días.
  thin-risk-set: En uno de los eventos ocurridos hasta {time}, el número de personas en riesgo es solo {fewest:count}. La incidencia acumulada de todos depende de ellas, así que no es fiable.
  thin-risk-set-fix: "Empiece más tarde el tiempo en riesgo de todos, cuando hayan entrado más. O quite `at` y escriba `model: cox`, para la FAP del riesgo instantáneo."
  uncovered: Para el {share:percent} de las personas, nadie con su mismo riesgo basal está en riesgo durante más de una décima parte del periodo hasta {time}. Ahí su riesgo se toma como cero.
  uncovered-fix: "Elija un tiempo anterior o estratos más amplios. O quite `at` y escriba `model: cox`, para la FAP del riesgo instantáneo."

rules:
  no-follow-up:
    title: Filas sin seguimiento
    explanation: Una fila que acaba cuando empieza no tiene tiempo en riesgo, y se excluye. Es una advertencia si se pierde más del 5 % de las filas o de los casos.
    dropped: "Se excluyen las filas sin tiempo en riesgo. Su número es {rows:count}, y el de {noun:los|las} {noun} entre ellas, {cases:count}."
    dropped-fix: Si se siguieron menos de una unidad de tiempo, asígneles media unidad.
  unused-column:
    title: Una columna sin usar puede importar
    explanation: La regla salta si una columna que la especificación no usa se llama como un tiempo de entrada y nunca supera a `time`, o se llama como el número de una persona y se repite. Ignorarla puede invertir un resultado o estrechar su intervalo.
    entry: ¿Es la columna `{name}` el inicio del tiempo en riesgo de cada fila? Nunca es posterior a `{column}`, pero todas las filas se toman en riesgo desde el tiempo 0.
    entry-fix: "Si `{column}` es el final del seguimiento en la misma escala, escriba `entry: {name}` en `records`. Si es su duración, reconozca esta regla con `acknowledge`."
    person: ¿Identifica la columna `{name}` a la persona? Tiene {people:count} valores en {rows:count} filas, pero cada fila se toma como una persona distinta.
    person-fix: "Si es así, escriba `id: {name}` en `records`. Si identifica grupos de personas, escriba `cluster: {name}`."
  time-scale-ignored:
    title: La tasa se toma como constante en el tiempo
    explanation: Un modelo de Poisson solo usa la duración del seguimiento de cada fila. Si las filas empiezan a distintas edades o tiempos, esa edad o ese tiempo puede confundir el resultado. La regla salta si hay `entry` y no se indica un modelo.
    poisson: Solo se usa el tiempo entre `{entry}` y `{exit}`, así que nada ajusta por la edad o el momento en que las filas están en riesgo.
    poisson-fix: "Escriba `model: cox` para ajustar por ello, o `model: poisson` si la tasa es constante."
