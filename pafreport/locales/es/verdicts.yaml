audit:
  verdict: {undetermined: indeterminada}
  count:
    undetermined: {one: "{count} indeterminada", other: "{count} indeterminadas"}
    unchecked: {one: "{count} intervalo sin comprobar", other: "{count} intervalos sin comprobar"}
    warned: {one: "{count} cifra concordante con advertencias abiertas", other: "{count} cifras concordantes con advertencias abiertas"}
    errors: {one: "{count} error en las entradas", other: "{count} errores en las entradas"}
  value:
    inputs-printed: El redondeo de los datos admite cifras que se publican como {first} a {last}.
    by-hand-printed: El cálculo manual, con razones y proporciones abreviadas, da cifras que se publican como {first} a {last}.
    larger: La cifra publicada es un {share:percent} mayor que la recalculada.
    smaller: La cifra publicada es un {share:percent} menor que la recalculada.
    times: La cifra publicada es {multiple:ratio} veces la recalculada.
    other-sign: La cifra publicada tiene el signo contrario.
    not-zero: Los datos dan exactamente cero.
    of-printed: Es el {source} publicado multiplicado por todos los casos.
    below: La cifra recalculada está por debajo de esa cota.
    not-below: La cifra recalculada no está por debajo de esa cota.
    follows: Se deriva de la cifra publicada {source}.
    unlikely-share: La fórmula de Miettinen exigiría un {share:percent} de casos expuestos, frente al {unconfounded:percent} sin confusión.
  interval:
    of-printed: Sus límites son los límites publicados de la fracción multiplicados por todos los casos.
    unsettled: No se comprobó el intervalo, porque depende de cómo se calculó la cifra.
  reading:
    lacking-protection:
      reason: Concuerda con la cifra de carecer del factor protector, {value}.
      reason-fix: Si el artículo se refiere a eso, añada {targets:and} en `exposures`.
      question: ¿Podrían los autores confirmar que la fracción es la de los casos que se evitarían si todos tuvieran el factor protector?
    curve-target:
      amount: "{amount:number}"
      reason: Concuerda con la cifra de no alcanzar un objetivo de {amounts:and}, que es {value}. Ese objetivo es inferido.
      reason-fix: Si el artículo tiene ese objetivo, ponga {targets:and} en `exposures`.
      question: ¿Podrían los autores indicar el nivel de exposición que toman como objetivo?
    prevented-fraction:
      reason: Concuerda con otra medida, «{name}», que es {value}.
      reason-fix: Si el artículo se refiere a ella, audite `{row}`.
      question: ¿Podrían los autores confirmar que se trata de una fracción prevenible, y llamarla así?
    without-sign:
      reason: Concuerda con la cifra recalculada sin su signo negativo, {value}.
      reason-fix: Si el artículo habla de prevención, escríbala con signo negativo.
      question: ¿Podrían los autores confirmar que esta cifra representa casos prevenidos y no casos causados?
    weighted:
      reason: Concuerda con la parte de la FAP conjunta que toca a la exposición, como «{name}», que es {value}.
      reason-fix: Si el artículo se refiere a ella, audite `{row}`.
      question: ¿Podrían los autores indicar cómo repartieron la FAP conjunta entre las exposiciones?
    other-method:
      reason: Concuerda con otro método válido, «{way}», que da {value}.
      reason-fix: Si el artículo lo usa, audite `{row}`.
      question: ¿Podrían los autores indicar qué estimador usaron?
    case-share:
      reason: La fórmula de Miettinen la da si el {share:percent} de los casos estuvo expuesto, frente al {unconfounded:percent} sin confusión.
      reason-fix: "Añada `case_share` o `cases` si el artículo los da, o `method: levin` si declara esa fórmula."
      question: ¿Podrían los autores indicar la fórmula que usaron y el número de casos en cada nivel de exposición?
    lacking-case-share:
      reason: La fórmula de Miettinen la da para la falta del factor protector si el {share:percent} de los casos lo tenía, frente al {unconfounded:percent} sin confusión.
      reason-fix: Si el artículo se refiere a eso, añada `target`, y `case_share` o `cases`.
      question: ¿Podrían los autores confirmar que la fracción es la de carecer del factor protector, y dar el número de casos que lo tenían?
    own-joint:
      reason: Los datos de los autores podrían darla, pues una FAP conjunta depende de las exposiciones de los casos, que no figuran entre los datos.
      reason-fix: "Añada el `case_share` de cada exposición si el artículo lo da, o `method: independent` si multiplica las fracciones de Levin."
      question: ¿Podrían los autores indicar cómo calcularon la fracción conjunta y dar los casos por combinación de exposiciones?
    own-interval:
      reason: El intervalo difiere del recalculado, pero puede basarse en los recuentos de casos de los autores, que no figuran entre los datos.
      reason-fix: "Añada `cases` si el artículo los da, o `method: levin` si declara esa fórmula."
      question: ¿Podrían los autores indicar cómo calcularon el intervalo y dar el número de casos en cada nivel de exposición?
    other-level:
      reason: Como intervalo del 95 % discrepa, pero concuerda con el del {level:number} %, de {low} a {high}.
      reason-fix: Si ese es su nivel, escriba `IC {level:number}%` antes de sus límites.
      question: ¿Podrían los autores indicar el nivel de confianza de este intervalo?
  ask: "Pregunte: «{question}»"
  mistake:
    transposed-digits: Quizá se traspusieron dos dígitos de {value}.
    percent-sign: Quizá falta o sobra un signo de porcentaje, pues difiere en un factor de cien.
    decimal-point: Quizá la coma decimal está mal colocada, pues difiere en un factor de diez.
    nearest-five: Quizá se redondeó al múltiplo de cinco más cercano.
  cause:
    levin-adjusted: la fórmula de Levin con razones ajustadas
    levin-one-level: la fórmula de Levin aplicada nivel a nivel
    shares-swapped: la proporción de casos expuestos y la prevalencia tomadas una por otra
    odds-as-risk: odds ratios usadas como riesgos relativos
    pafs-summed: la suma de FAP individuales
    afe-as-paf: la fracción en los expuestos dada por la poblacional
    difference-as-paf: diferencias de riesgos dadas como fracciones
    share-as-paf: la proporción de casos expuestos dada como fracción atribuible
    population-weighted: grupos ponderados por población y no por casos
    groups-averaged: grupos promediados sin ponderar
    combined-after-summing: exposiciones combinadas después de sumar las celdas
    ninety-percent: intervalos del 90 % dados como del 95 %
    other-row: valores colocados en filas equivocadas
    transposed-digits: dígitos traspuestos
    percent-sign: un signo de porcentaje que falta o sobra
    decimal-point: una coma decimal mal colocada
    nearest-five: el redondeo al múltiplo de cinco más cercano
  one-cause: "{count} discrepancias podrían tener una misma causa: {cause}."
  one-source: "{count} discrepancias tienen un mismo origen, la cifra {printed} publicada para «{name}». El resto se deriva de ella."
  levin-stated: El artículo aplica la fórmula de Levin a la razón ajustada de {name}, lo que la sesga, aunque es posible usar la de Miettinen.
  open-warnings: "Advertencias abiertas: {rules}."
  reservation:
    unchecked:
      one: "No se pudo comprobar {count} intervalo publicado."
      other: "No se pudieron comprobar {count} intervalos publicados."
    warned:
      one: De las cifras que concuerdan, {count} depende de un método o un dato que tiene una advertencia.
      other: De las cifras que concuerdan, {count} dependen de un método o un dato que tiene una advertencia.
  warned: "Que una cifra concuerde muestra que el cálculo es correcto, no que lo sea el método. Estas advertencias afectan a cifras que concuerdan: {titles:all}."
  but-unchecked: "{verdict}, intervalo sin comprobar"
  caption: Cifras publicadas que discrepan o no pueden decidirse
  note:
    undetermined: "«Indeterminada» significa que una lectura válida da la cifra, lo que el artículo tendría que confirmar."
    numbers: "Los números entre paréntesis remiten a la lista siguiente."
    cause: "La causa indicada para una discrepancia es una posibilidad, no una conclusión."
  agreeing: Cifras publicadas que concuerdan
  agreeing-note: «Coincide» significa igual en los decimales publicados. «Redondeo» significa que el redondeo de los datos o un cálculo manual alcanza la cifra.

referee:
  title: "Comentarios sobre las cifras de «{title}»"
  recomputed:
    one: He recalculado una cifra a partir de los datos que da el manuscrito.
    other: He recalculado {count} cifras a partir de los datos que da el manuscrito.
  agree: {one: "Una concuerda, salvo redondeo.", other: "{count} concuerdan, salvo redondeo."}
  heading:
    mismatches: Cifras que no he podido reproducir
    undetermined: Cifras que no he podido comprobar con lo publicado
    methods: Cuestiones de método
  figures: El manuscrito da {printed}, y yo obtengo {computed}.
  points: La diferencia es de {difference:points} puntos porcentuales.
  one-cause: "Estas diferencias podrían tener una misma causa: {cause}."
  one-source: {one: "Esta cifra parece derivarse de ella:", other: "Estas cifras parecen derivarse de ella:"}
  bears-on: Esto afecta a {names:and}.
  bears-on-all: Esto afecta a todas las cifras que he recalculado.
  ask:
    figure: ¿Podrían los autores revisar esta cifra y sus datos, o indicar cómo la obtuvieron?
    figures: ¿Podrían los autores revisar estas cifras, o indicar cómo las obtuvieron?
    source: ¿Podrían los autores revisar la primera cifra, y después las que se basan en ella?
    interval: ¿Podrían los autores revisar este intervalo e indicar cómo lo calcularon?
    unchecked: ¿Podrían los autores indicar cómo calcularon estos intervalos y dar los de las razones en que se basan?
    warning: ¿Podrían los autores comentarlo?
  rule:
    causality: Una fracción atribuible supone una relación causal. ¿Podrían los autores fundamentarla, o presentar el resultado como una asociación?
    common-outcome: El desenlace es frecuente, así que la razón usada exagera el riesgo relativo, y con él la fracción. ¿Podrían los autores usar riesgos relativos, o mostrar cuánto influye esto?
    independence-assumed: Combinar fracciones individuales supone que las exposiciones son independientes y que sus razones se multiplican. ¿Podrían los autores discutir hasta qué punto se cumple?
    levin-with-adjusted-ratio: La fórmula de Levin está sesgada cuando la razón es ajustada. Si se usó, ¿podrían los autores usar la de Miettinen con la proporción de casos expuestos, o discutir el sesgo?
    outcome-risk-unknown: La razón hace las veces de un riesgo relativo, lo que exige un desenlace raro. ¿Podrían los autores dar el riesgo del desenlace?
    proportional-hazards: El hazard ratio se supone constante durante el seguimiento. ¿Podrían los autores indicar si lo comprobaron?
    unadjusted-estimate: La estimación no parece ajustada por factores de confusión. ¿Podrían los autores ajustarla, o discutir la confusión?
