hint:
  named-ratio: Llámela `ratio`, y asegúrese de que el `measure` de la exposición indique de qué tipo es.
  coefficient: Si es el coeficiente de un modelo logístico, de Poisson o de Cox, llámelo `log_ratio`, y a su error estándar `se`.
  standard-error: Un error estándar no es una desviación estándar. Multiplíquelo por la raíz cuadrada del tamaño de la muestra e indique el resultado en `sd`.
  variance: Indique su raíz cuadrada en `sd`.
  arithmetic: "`mean` y `sd` son la media aritmética y la desviación estándar en la escala original, así que `{key}` no sustituye a ninguna."
  limits: "Indique los dos límites juntos: `ci: [inferior, superior]` para una razón, o `prevalence_ci: [inferior, superior]` para una prevalencia."
  removal: "Para eliminar la exposición por completo, escriba `reduce: 100%`."
  incidence: "`risk` es la proporción de personas con el desenlace en todo el seguimiento, como en `risk: 6 por 1000`. Una tasa anual solo se le acerca para un año y un desenlace raro."
  own-rate: Indique la cifra de cada nivel como su `rate` o su `risk`, o indique `cases` con su `total` o su `person_time`.
  adjustment: Indique en `adjusted_for` por qué está ya ajustada una razón citada. Para ajustar por columnas de `counts` o `records`, ponga `adjust_for` en el nivel superior.
  crude: Junto a un `ratio` ajustado, llámela `crude_ratio`. Si es la única razón, llámela `ratio`.
  adjusted-ratio: Llámela `ratio` e indique sus confusores en el `adjusted_for` de la exposición. Una razón sin ajustar a su lado es `crude_ratio`.
  against-design:
    total: Si cuenta juntos los casos y los controles, reste los casos y llame `controls` al resto. Si nadie se seleccionó por el desenlace, corrija el diseño.
    controls: "Si son una muestra de las personas sin el desenlace, escriba `design: case-control`. Si son todas esas personas, llámelos `noncases`."
    person_time: "El tiempo en riesgo procede de un seguimiento, así que escriba `design: cohort`. Si es un número de personas, use `total`, o `controls` para una muestra de controles."

value:
  not-frequency: "`{text}` no se puede leer como una proporción."
  not-frequency-fix: Escriba tantos de un número entero de personas, como `6 por 100000` o `1 de cada 8`, sin nada detrás. Una tasa por persona-año no es una proporción.

ratio:
  no-column: "{fault}"
  no-column-fix: "{fix} Un coeficiente de regresión no es una razón: su columna es `log_ratio`, con `se`."
  measures-differ: Esta razón está marcada como {other}, pero la medida de la exposición es {measure}.
  measures-differ-fix: Indique la medida que da la fuente, y la misma para todos los niveles.
  twice: Se indican a la vez una razón y `log_ratio`.
  twice-fix: Conserve la razón con su intervalo, o `log_ratio` con `se`.
  se-alone: "`se` es el error estándar de `log_ratio`, que no se indica."
  se-alone-fix: Si el número ya es un coeficiente de regresión, llámelo `log_ratio`. Si no, indique el intervalo de la razón en `ci` en lugar de `se`, o su logaritmo natural en `log_ratio`. Si el error es el de la propia razón, como lo imprime Stata, divídalo por la razón para obtener `se`.
  ci-beside-coefficient: Junto a `log_ratio`, `ci` podría contener los límites de la razón o los de su logaritmo.
  ci-beside-coefficient-fix: "Indique `se`, o ponga los límites del logaritmo a su lado, como `log_ratio: 0.46 (0.14 a 0.79)`."
  coefficient-percent: Un coeficiente y su error estándar no son porcentajes.
  coefficient-percent-fix: "Para un riesgo un 16% mayor, escriba `ratio: 1.16`."
  coefficient-range: Este coeficiente da una razón o un límite fuera de 0,000001 a 1000000.
  coefficient-range-fix: Si el número es la propia razón, llámelo `ratio`. Un error estándar enorme indica que el modelo no pudo estimarla.

study:
  adjusted-beside-data: "`{key}` describe una razón citada, y los datos de esta exposición proceden de `{section}`."
  adjusted-beside-data-fix: Pase la lista a `adjust_for`, en el nivel superior, para ajustar por esas columnas.

scenario:
  level-twice: "`{first}` y `{second}` nombran el mismo nivel y dicen cosas distintas de él."
  level-twice-fix: Conserve la entrada que quiera usar.
  negative-scale: "`scale` multiplica el valor de cada persona, así que no puede ser negativo."
  negative-scale-fix: "Para una caída del 10%, escriba `scale: 0.9`."

comparisons:
  cases-above-total: Hay más casos ({cases:count}) que personas ({total:count}).
  cases-above-total-fix: Revise ambas cifras. `total` cuenta a todos, incluidos los casos, y cada persona es un caso una vez como máximo.
