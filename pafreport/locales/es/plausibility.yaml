likely:
  changed: "{figure} sería entonces del {fraction:percent}."
  same: "{figure} seguiría siendo del {fraction:percent}."
  range: "{figure} iría entonces del {lowest:percent} al {highest:percent}, según el desenlace y el grupo."
  figure:
    paf: La FAP
    joint: La FAP conjunta
    impact: La fracción de impacto del escenario
    corrected: La FAP corregida por el sesgo
  in-turn: "{first} {rest}"
  nothing: Lo que queda no daría ninguna FAP.
  bare-one-among: Las proporciones suman el {total:percent}, porque un 1 a secas se lee como 100 %.
  bare-one-among-fix: Si significa 1 %, escriba `1%`, y ponga también su signo a los demás porcentajes. Si no, asigne cada persona a un solo nivel.
  target: "`target`"
  continuous-target: "`continuous: true` y `target`"
  no-point-above: La curva no tiene ningún punto por encima de su umbral, así que su razón sería 1 para todos.
  no-point-above-fix: "Si ese es el valor que se quiere alcanzar, escriba `target` en lugar de `threshold`, con `continuous: true` en un estudio de carga. Si no, baje el umbral, o dé los puntos por encima de él."
  if:
    rest: El estudio podría quedarse solo con {names:and}. {result}
    only: O puede que el error esté solo en {names:and}. {result}
    percentage: O puede ser un porcentaje. {result}
    no-threshold: También podría contar toda la exposición por encima de cero. {result}
    all-per-cent: Puede que las demás cifras sin signo sean también porcentajes. {result}
    swapped: O puede que las dos proporciones estén intercambiadas, pues al revés cuadran. {result}
    no-prevalence: O puede que el error esté en la prevalencia. {result}
    no-risk: Puede que el error esté en el riesgo global. {result}
    no-scenario: El escenario podría omitirse. {result}
    logistic: El modelo logístico mantiene los riesgos por debajo del 100 %. {result}
    in-all: Podrían convertirse así todos los grupos. {result}
    odds: Puede que las razones sean odds ratios, que habría que convertir a riesgos. {result}
    rates: También puede tratarse de razones de tasas, con episodios que se repiten. {result}
  unknown: No se calculó el resultado para ese caso.
  ratio: "{ratio:ratio}"
  huge: más de un millón
  tiny: menos de una millonésima
  still-absurd: El resultado seguiría siendo absurdo, así que otro dato también es dudoso.
  risk: del {risk:percent}
  risk-above: de más del {risk:share}
  rate: "La tasa estandarizada de {population} sería entonces de {rate:rate} por {per:count}."
  smr: "La razón estandarizada de {population} sería entonces {ratio:ratio}."
  means: "Las otras dos medias difieren en {difference:number}."
  proportions: "Las otras dos proporciones difieren en {difference:points} puntos porcentuales."
  no-comparison: "No quedaría nada que comparar."
  other-groups: "Las cifras propias de los demás grupos no cambiarían."
rules:
  implausible-value:
    title: Un valor que difícilmente es el que se quiso dar
    explanation: Un código de falta de datos, un coeficiente de regresión escrito como razón o un valor en otra unidad permiten hacer el cálculo, y dan una FAP errónea. El dato se usa tal como se escribió, y el aviso dice qué daría su significado probable. Si es correcto, reconozca esta regla.
    code: "{exposure} figura como {names:and}, que parece un código de falta de datos pero se usa como exposición real. Si lo es, debe excluirse lo que representa. {result}"
    code-fix: &leave-out Ponga el valor real en su lugar. Si no lo tiene, borre su intervalo o su punto y divida las demás proporciones entre 1 menos la suya, o borre las filas de su grupo en la prevalencia y en los casos.
    dwarfs: "{exposure} figura como {text}, muy por encima de lo habitual, lo que implica una razón de {ratio}. Si es un error, debe excluirse lo que representa. {result}"
    dwarfs-fix: *leave-out
    unit: "{exposure} en {text} implica una razón de {ratio}, así que puede que los valores, el umbral y `per` no estén en una misma unidad. La razón podría corresponder, por ejemplo, a un incremento de {per}. {result}"
    unit-fix: "Compruebe la unidad de cada uno. Si la razón corresponde a ese incremento, escriba `per: {per}`."
    threshold: El umbral de {exposure} es {text}, lejos de todos los valores, y parece un código de falta de datos. Si es así, podría contar toda la exposición por encima de cero. {result}
    threshold-fix: "Dé el nivel de menor riesgo que podría alcanzarse, en la unidad de los valores. Para contar toda la exposición, escriba `threshold: 0`."
    nobody-above: Nadie supera {text}, el umbral de {exposure}, así que la FAP es cero sea cual sea la razón. Puede que los valores y el umbral no estén en la misma unidad. {result}
    nobody-above-fix: "Dé el umbral, `per` y los valores en una misma unidad. Para contar toda la exposición, escriba `threshold: 0`. Si nadie está expuesto, reconozca esta regla."
    open-band: Un intervalo de {exposure} llega hasta {text}, así que sus personas se sitúan a mitad de camino. Si el intervalo es abierto, un valor típico podría ser {value}. {result}
    open-band-fix: "Dé al intervalo su valor típico, como `value: {value}`."
    level: El nivel {names:and} de {exposure} parece un código de falta de respuesta, pero sus personas cuentan como expuestas. Si lo es, deben excluirse. {result}
    level-fix: Borre el nivel y sus filas, y divida las proporciones de los demás niveles, si las hay, entre 1 menos la suya.
    row: "`{key}` vale {text} aquí y como mucho {largest:number} en el resto, así que parece un código de falta de datos. Si lo es, deben excluirse las filas que lo tienen. {result}"
    row-fix: Ponga la cifra real en su lugar, o borre esas filas.
    count: "`{key}` vale {text} aquí y como mucho {largest:number} en el resto, así que parece un código de falta de datos. Si lo es, debe excluirse lo que cuenta. {result}"
    count-fix: Ponga la cifra real en su lugar. Si no la tiene, borre su nivel, si lo hay, y divida las proporciones de los demás entre 1 menos la suya.
    person:
      one: Un valor de la columna `{name}` es más de {times} veces cualquier otro, y decide la pendiente casi por sí solo. Si es un error, debe excluirse a quienes lo tienen. {result}
      other: "{count:count} valores de la columna `{name}` son más de {times} veces cualquiera de los demás, y deciden la pendiente casi por sí solos. Si son errores, debe excluirse a quienes los tienen. {result}"
    person-fix: Corrija lo más alejado de cero, o vacíe esas celdas.
    coefficient:
      one: La razón {text} de {exposure} parece un coeficiente de regresión, que es el logaritmo de una razón. Si lo es, la razón es {meant}. {result}
      other: "{count:count} razones de {exposure} parecen coeficientes de regresión, que son logaritmos de razones. Si lo son, {text} equivale a {meant}. {result}"
    coefficient-fix: &exponentials Sustituya cada coeficiente y sus límites por sus exponenciales. En lugar de {text}, escriba `{meant}`, y quite los límites escritos aparte.
    percentage:
      one: La razón {text} de {exposure} es demasiado precisa para su tamaño, y parece un porcentaje. Si lo es, la razón es {meant}. {result}
      other: "{count:count} razones de {exposure} son demasiado precisas para su tamaño, y parecen porcentajes. Si lo son, {text} equivale a {meant}. {result}"
    percentage-fix: Divida cada una de esas razones y sus límites entre 100. En lugar de {text}, escriba `{meant}`, y quite los límites escritos aparte.
    ratio: La razón {text} de {exposure} difícilmente es un efecto real, y puede ser un código o venir de un modelo que no convergió. Si es así, debe excluirse lo que representa. {result}
    ratio-fix: &lose-ratio Ponga la cifra real en su lugar. Si no la tiene, borre su punto o su fila, con los casos del grupo que la fila nombre. Borre un nivel dondequiera que figure, y divida las demás proporciones entre 1 menos la suya.
    scale: "`scale: {text}` en «{scenario}» multiplica la exposición de todos por {text}, pero puede que se quisiera decir {text} %. {result}"
    scale-fix: "Para conservar esa proporción de la exposición, escriba `scale: {text}%`."
    scenario: "`{key}: {text}` en «{scenario}» multiplica {noun:los|las} {noun} por {ratio}, así que puede ser un código o estar en otra unidad. Ese cambio podría omitirse. {result}"
    scenario-fix: "`shift` se suma a cada valor, en la unidad de la exposición, y `scale` lo multiplica."
    target: El valor meta de {exposure} es {text}, lejos de todos los valores, y parece un código de falta de datos. Si es así, podría omitirse. {result}
    target-fix: Dé el valor de menor daño, en la unidad de los valores. Para eliminar la exposición en su lugar, borre `target`.
    target-row: Una meta de {exposure} es {text}, lejos de todos los valores, y parece un código de falta de datos. Si lo es, podría excluirse aquello a lo que se aplica. {result}
    target-row-fix: Ponga la meta real en su lugar. Si no la tiene, borre sus filas y las de su grupo en los casos.
    per: La razón de {exposure} corresponde a un incremento de {text}, muy superior a todos los valores, que parece un código de falta de datos. Si lo es, puede corresponder a una unidad. {result}
    per-fix: "Dé el incremento que indica la fuente de la razón. Para una unidad, escriba `per: 1`."
    nobody-above-percent: Nadie supera {text}, el umbral de {exposure}, así que la FAP es cero sea cual sea la razón. Los valores son fracciones, así que puede que la curva esté en porcentaje. {result}
    nobody-above-percent-fix: Un valor mostrado como 25% es 0.25. Para una curva en porcentaje, escriba `{write}`.
    nobody-above-step: Nadie supera {text}, el umbral de {exposure}, así que la FAP es cero sea cual sea la razón. Si está en la unidad de los valores, puede que la razón corresponda a cada incremento que falta para alcanzarlo. {result}
    nobody-above-step-fix: "Compruebe las unidades. Para lo que falta, escriba {keys} en lugar de `threshold`, y sustituya la razón y sus límites por 1 entre cada uno. Para contar toda la exposición, escriba `threshold: 0`. Si nadie está expuesto, reconozca esta regla."
    width: La desviación estándar de {exposure} es {text} junto a una media de {mean}, y puede ser un código o un error. Si lo es, la media podría valer para todos. {result}
    width-fix: "Ponga la desviación estándar real en su lugar. Si no la tiene, escriba `distribution: {mean}`."
    width-row: Una desviación estándar de {exposure} es {text}, muy superior a su media, y da a algunas personas una razón absurda. Si es un error, podría excluirse su grupo. {result}
    width-row-fix: *leave-out
    excess: La razón {text} de {exposure} parece la pendiente de una recta, que es el exceso sobre una razón de 1. Si lo es, la razón es {meant}. {result}
    excess-fix: Sume 1 a cada una de esas pendientes y a sus límites. En lugar de {text}, escriba `{meant}`, y quite los límites escritos aparte.
    confounder: La razón {text} del factor de confusión de {exposure} parece un coeficiente de regresión, que es el logaritmo de una razón. Si lo es, la razón es {meant}. {result}
    confounder-fix: *exponentials
    point: La razón {text} de {exposure} es demasiado precisa para su tamaño, y puede haber perdido su separador decimal. Si es así, la razón es {meant}. {result}
    point-fix: Divida cada una de esas razones y sus límites entre 100 si es un porcentaje, y si no entre 1000. Para {text}, eso da `{meant}`. Quite los límites escritos aparte.
    logarithm: El coeficiente {text} de {exposure} implica una razón absurda, y puede ser la razón misma. {result}
    logarithm-fix: Si es así, ponga en su lugar su logaritmo natural, y lo mismo con sus límites. Para {text}, es `{meant}`.
    logarithm-out: El coeficiente {text} de {exposure} implica una razón absurda, y puede ser un código o venir de un modelo que no convergió. Si es así, podría excluirse lo que representa. {result}
    crude: La razón cruda {text} de {exposure} difícilmente es un efecto real, y puede ser un código. Si lo es, podrían omitirse las razones crudas. {result}
    crude-fix: Ponga la razón real en su lugar. Si no la tiene, borre cada `crude_ratio` de esta exposición.
    logarithm-out-fix: *lose-ratio
    stratum: "`{key}` es {text} en {population}, lo que da una tasa muy distinta de las demás y parece un código de dato ausente. Si lo es, habría que excluir {names:and} de todas las poblaciones. {result}"
    stratum-fix: "Ponga la cifra real en su lugar. Si no la tiene, elimine {names:and} de todas las poblaciones y de sus propios pesos, si los hay. El resultado vale entonces solo para los demás estratos."
    stratum-observed: "`{key}` es {text} en {population}, en {names:and}, lo que da una tasa muy distinta de las demás y parece un código de dato ausente. {result}"
    stratum-observed-fix: "Ponga la cifra real en su lugar. No basta con eliminar el estrato, pues `observed` incluye sus casos."
    group: "`{key}` es {text} en «{comparison}», lejos de las demás cifras, y parece un código de dato ausente. Si lo es, habría que excluir {names:and}. {result}"
    group-fix: "Ponga la cifra real en su lugar o elimine ese grupo."
  conflicting-shares:
    title: La proporción de los casos no cuadra con la prevalencia
    explanation: Una razón cruda y una prevalencia determinan la proporción de casos expuestos. La regla salta si la proporción dada se aleja de ella más de lo que explican el redondeo y el muestreo. La FAP usa la proporción de los casos.
    crude_ratio: Una razón cruda de {ratio:ratio} y una prevalencia del {prevalence:percent} dan el {implied:percent} de {noun:los|las} {noun} para {exposure}, no el {given:percent}. Si el error está en la proporción de {noun:los|las} {noun}, debe omitirse. {result}
    crude_ratio-fix: Compruebe que las tres cifras son de una misma población. Para guiarse por la prevalencia, borre `{key}` de la exposición y de sus niveles.
    ratio: Una razón sin ajustar de {ratio:ratio} y una prevalencia del {prevalence:percent} dan el {implied:percent} de {noun:los|las} {noun} para {exposure}, no el {given:percent}. Si el error está en la proporción de {noun:los|las} {noun}, debe omitirse. {result}
    ratio-fix: Si la razón está ajustada, indíquelo en `adjusted_for`. Si no, para guiarse por la prevalencia, borre `{key}` de la exposición y de sus niveles.
  everyone-exposed:
    title: Una proporción escrita como 1
    explanation: Un 1 a secas significa todos, pero es fácil que se quisiera decir 1 %.
    bare: "`{key}: 1` se lee como 100 %, pero puede que se quisiera decir 1 %. {result}"
    bare-fix: Escriba `1%` o `100%` en lugar de cada uno de esos 1.
  impossible-risk:
    title: Los datos implican un riesgo mayor del 100 %
    explanation: El riesgo global, la prevalencia y el riesgo relativo determinan el riesgo de cada nivel. Si uno supera el 100 %, no describen una misma población. Las odds y las tasas no tienen ese límite, así que solo se juzgan las razones de riesgos y de prevalencias.
    implied: Con un riesgo global del {risk:percent}, la razón de {exposure} implica un riesgo {implied} en algunas personas. {result}
    implied-fix: Un riesgo relativo no puede trasladarse a una población con un riesgo tan superior. Compruebe el riesgo, los casos y la población del desenlace, y si los casos son episodios, use una razón de tasas.
    odds: Con un riesgo global del {risk:percent}, la razón de {exposure} implica un riesgo {implied} en algunas personas. Puede ser una odds ratio. Convertida a riesgos, daría una FAP del {paf:percent}. {result}
    odds-fix: "Si lo es, escriba `measure: OR` y cite la FAP convertida a riesgos. Cambie del mismo modo cualquier `RR` que marque la razón. Si los casos son episodios, escriba `measure: IRR`. Si no, la razón procede de una población de menor riesgo."
    cell: En {cell}, con un riesgo global del {risk:percent}, la razón de {exposure} implica un riesgo {implied} en algunas personas, el mayor de todos los grupos. Puede ser una odds ratio. Convertida a riesgos, daría allí una FAP del {paf:percent}. {result}
    cell-fix: "Si lo es, escriba `measure: OR` y cite la FAP convertida a riesgos. Cambie del mismo modo cualquier `RR` que marque la razón. Una curva no se convierte, así que dé a cada grupo sus propios riesgos relativos: aquí {ratio:ratio} pasa a ser {converted:ratio}. Si los casos son episodios, escriba `measure: IRR`. Si no, compruebe los casos y la población."
    episodes: En {cell} no hay menos {noun} que personas, así que el riesgo relativo de {exposure} implica un riesgo {implied} en algunas. Puede que sean episodios, y la razón una de tasas. {result}
    episodes-fix: "Si es así, escriba `measure: IRR`. Si no, compruebe los casos y la población."
    together: Con un riesgo global del {risk:percent}, multiplicar las razones de {names:and} implica un riesgo {implied} en quienes tienen ambas exposiciones, así que la FAP conjunta no puede ser exacta. {result}
    together-fix: "Para odds ratios, escriba `measure: OR` y cite la FAP conjunta convertida a riesgos. Cambie del mismo modo cualquier `RR` que marque la razón. Para tasas, escriba `measure: IRR`. Una tabla conjunta (`counts`) no necesita ese producto."
    scenario: El escenario «{scenario}» implica un riesgo {implied} en algunas personas, así que exagera {noun:los|las} {noun} añadid{noun:os|as}. {result}
    scenario-fix: "Elija un cambio menor, o acote la curva con `cap`. Un riesgo relativo no se mantiene tan lejos. Para odds ratios, escriba `measure: OR`, y para tasas `measure: IRR`. Cambie del mismo modo cualquier `RR` que marque la razón."
    own-risks: En {cell}, con un riesgo global del {risk:percent}, los riesgos propios de los niveles de {exposure} implican un riesgo {implied} en algunas personas. Si sus {noun} o su población son erróneos, podría excluirse. {result}
    own-risks-fix: Compruebe los casos y la población de esta fila, o bórrela.
  protective-exposure:
    below: En {names:and}, el {share:percent} de las personas está por debajo del umbral, donde la razón se toma como 1. El resultado solo cuenta la protección por encima de él. Puede que el umbral sea una meta, y que se busquen {noun:los|las} {noun} debid{noun:os|as} a no alcanzarla. {result}
    below-fix: 'Para una meta, escriba {keys} en lugar de `threshold`, y deje los valores y la razón como están.'
    below-no-step: En {names:and}, el {share:percent} de las personas está por debajo del umbral, donde la razón se toma como 1. El resultado solo cuenta la protección por encima de él. Puede que el umbral sea una meta, y que se busquen {noun:los|las} {noun} debid{noun:os|as} a no alcanzarla. La curva no tiene puntos por debajo, pero su primer tramo podría prolongarse hacia abajo. {result}
    below-no-step-fix: 'Para una meta, escriba {keys} en lugar de `threshold`, y dé también los puntos de la curva por debajo de ella.'
    below-records: En {names:and}, el {share:percent} de las personas está por debajo del umbral, y eliminar la exposición las deja como están. Puede que el umbral sea una meta, y que se busquen {noun:los|las} {noun} debid{noun:os|as} a no alcanzarla. {result}
    below-records-fix: 'Para una meta, escriba {keys} en lugar de `threshold`, y deje los valores y la razón como están.'
    below-line: En {names:and}, el {share:percent} de las personas está por debajo del umbral, donde la razón se toma como 1. El resultado solo cuenta la protección por encima de él. Puede que el umbral sea una meta, y que se busquen {noun:los|las} {noun} debid{noun:os|as} a no alcanzarla. Una recta desde cero no puede bajar tanto, pero una curva log-lineal sí. {result}
    below-line-fix: "Para una meta, escriba {keys} en lugar de `threshold`, y `curve: log-linear`."
    below-beside: En {names:and}, el {share:percent} de las personas está por debajo del umbral, donde la razón se toma como 1. El resultado solo cuenta la protección por encima de él. Puede que el umbral sea una meta, y que se busquen {noun:los|las} {noun} debid{noun:os|as} a no alcanzarla. Eso solo vale para quienes siguen la distribución, así que se excluirían los niveles. {result}
    below-beside-fix: Para una meta, escriba {keys} en lugar de `threshold`, borre los niveles y `reference`, y haga que los intervalos, si los hay, sumen el 100 %.
    bare: "La razón {text} de {exposure} no tiene límites, así que nada la distingue de un coeficiente de regresión. Como coeficiente equivaldría a {meant}, y lo mismo las demás de su clase. {result}"
    bare-fix: "Si es una razón, añada su intervalo. Si es un coeficiente, indíquelo como `log_ratio`, igual que los demás coeficientes de la exposición."
