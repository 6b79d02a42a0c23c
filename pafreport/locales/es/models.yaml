models:
  converged-in-limit: El ajuste convergió en el paso {count}, con las celdas vacías en sus límites.
  cell:
    no-cases: «{term}» no tiene casos
    only-cases: «{term}» solo tiene casos
    together: algunas combinaciones de {names:and} no tienen casos o solo tienen casos
    measured: los valores de {names:and} dicen sin excepción si algunas personas son casos
    ordered: el orden de algunos eventos se deduce sin excepción de {names:and}
    never-at-risk: nadie con «{term}» está en riesgo cuando ocurre un evento
    more: hay más celdas como estas
  matched:
    no-cases: ningún conjunto tiene un caso con «{term}» y un control sin ello
    only-cases: ningún conjunto tiene un control con «{term}» y un caso sin ello
  empty:
    confounder: En los registros, {facts:and}. Esas personas no informan sobre la razón de la exposición, y la FAP sigue siendo finita. Se omiten las razones nulas o infinitas.
    confounder-fix: Para ver todas las razones, una ese nivel con otro mediante `recode`.
    exposure: En los registros, {facts:and}. La FAP lo toma tal cual. Su intervalo tiene en cuenta los casos que podría tener una celda sin ninguno, pero aún puede ser demasiado estrecho. Se omiten las razones nulas o infinitas.
    exposure-fix: Una ese nivel con otro mediante `recode`, o quite la interacción, y compare.
    level-by-cases: En los registros, {facts:and}. La fórmula no tiene ahí casos que escalar, así que los casos que esas personas tendrían sin la exposición se predicen con el modelo y se añaden a su suma. La FAP toma como cierta la razón nula de ese nivel, por lo que su intervalo puede ser demasiado estrecho.
    level-by-cases-fix: Una ese nivel con otro mediante `recode` y compare.
    exposure-by-cases: En los registros, {facts:and}. La FAP lo toma como seguro y solo cuenta las celdas con casos, así que puede ser demasiado alta y su intervalo demasiado estrecho. Se omiten las razones nulas o infinitas.
    exposure-by-cases-fix: Una ese nivel con otro mediante `recode`, o quite la interacción, y compare.
    nobody: Algunas combinaciones de {names:and} no aparecen en los registros. Ninguna cifra las necesita, así que se omiten sus términos.
    measurement: En los registros, {facts:and}. La pendiente del modelo es entonces infinita. Aun así la FAP tiene un límite, pero toma esa regla como segura, de modo que su intervalo puede ser demasiado estrecho o faltar. Se omiten las razones nulas o infinitas.
    measurement-fix: Compruebe que ninguna de esas columnas sea consecuencia o parte del desenlace. Si ninguna lo es, divídala con `bands` o ajuste por menos columnas, y compare.
    no-case-left: El modelo no deja ningún caso en «{term}», así que atribuye todos los casos a la exposición. El límite inferior de ese 100 %, si lo hay, tiene en cuenta los pocos casos que esas personas habrían podido tener.
    no-case-left-fix: Compruebe la referencia y confíe más en el intervalo que en la estimación. Únala con el nivel siguiente mediante `recode` y compare.
    no-case-left-in-some: En {emptied:count} de los {sets:count} conjuntos imputados no queda ningún caso sin la exposición. Una fracción que es del 100 % en algún conjunto es la media simple de los conjuntos y no tiene intervalo.
    no-case-left-in-some-fix: Una la referencia con el nivel siguiente mediante `recode`.
    repeated: «{term}» no varía entre las personas que se comparan, o se deduce de los demás términos. Ninguna de las cifras dadas depende de su efecto, así que se omiten las razones que deja indeterminadas.
    repeated-fix: Quite esa columna de `adjust_for` si las demás ya la contienen, o una ese nivel con otro mediante `recode`.
    beside-open: En los registros, {facts:and}. Toda cifra que se da lo toma por seguro, así que su intervalo puede ser demasiado estrecho. Se omiten las razones nulas o infinitas.
    beside-open-fix: Una ese nivel con otro mediante `recode`, o ajuste por menos columnas, y compare.
  open:
    outcome: No se halló una predicción única y finita para algunas personas, porque {facts:and}. Se omite toda cifra que la necesite, y los intervalos de las demás pueden ser demasiado estrechos.
    outcome-fix: Quite toda columna de esas que sea consecuencia o parte del desenlace. Si no, una ese nivel con otro mediante `recode`, divida esa medición con `bands`, o ajuste menos columnas e interacciones. Si la causa es por sí sola una exposición de dos niveles, solo servirán más datos.
    competing: Los eventos competitivos son demasiado pocos para predecir qué les pasaría a algunas personas, porque su modelo no tiene una razón finita para {names:and}. Se omite toda cifra que necesite esa predicción.
    competing-fix: Una ese nivel con otro mediante `recode`, ajuste por menos columnas, o ponga esos eventos en `censored` en lugar de `competing`.
    in-some: Falta una predicción en {lacking:count} de los {sets:count} conjuntos de datos imputados. Se omite toda cifra que falte en algún conjunto, porque los demás por sí solos serían una selección sesgada.
    in-some-fix: Una los niveles poco frecuentes mediante `recode`, que se aplica a todos los conjuntos.
    choice: Necesita una predicción para la que no se halló un valor único y finito.
  refused:
    nobody: Cambiar la exposición lleva a personas a «{term}», donde los registros no bastan para estimar la interacción.
    nobody-fix: Quite esa interacción, o una niveles mediante `recode`.
  alone:
    one: "En la columna `{name}`, solo hay una persona en el nivel {names:and}. Se ajusta tal cual, así que su efecto descansa en esa persona."
    other: "En la columna `{name}`, {count} niveles tienen una sola persona cada uno, entre ellos {names:and}. Se ajustan tal cual, así que cada efecto descansa en una persona."
  alone-fix: Si ese nivel es una errata, corríjala. Si es real, únalo con otro mediante `recode`, o indíquelo en `missing`.
  many-levels: La columna `{name}` tiene {size:count} categorías, y el límite es {limit:count}.
  many-levels-fix: Una categorías mediante `recode`, o divida una medición con `bands`. Un modelo de Cox puede ajustar por más con `baseline_by`.
  lone-level: «{level}» (línea {line} de {file})
  stray-value: "La columna `{name}` es de sí o no, salvo por valores que solo tiene una persona. Filas afectadas: {count:count}, a partir de aquí."
  stray-value-fix: Corríjalos, cámbielos mediante `recode`, o indíquelos en `missing`. Si son niveles reales, dé a la exposición una `reference`.
  s-and-n: En la columna `{name}`, S se toma como sí y N como no.
  s-and-n-fix: Confírmelo o corríjalo con `{key}`.
  of-exposure: "{exposure}: {result}"
  not-rising: Los valores de `{name}` en `{key}` deben ir en aumento.
  not-rising-fix: Escriba cada uno una vez, desde el menor, como en `[30, 45, 60]`.
  bands:
    continuous: "`{name}` es continua, y `bands` la convertiría en categorías."
    continuous-fix: Quítela de `bands`, o quite `continuous` y las claves que la acompañan.
  spline:
    count: Un spline tiene de 3 a 7 nudos.
    count-fix: "Escriba, por ejemplo, `{name}: 4` o `{name}: [30, 45, 60]`."
    of-categories: "`{name}` es categórica por `categorical`, `bands` o `by`, así que no puede tener un spline."
    of-categories-fix: Nómbrela en una sola de estas claves.
    twice: "`{name}` tiene nudos en su propio `spline` y en `splines`."
    twice-fix: Quite uno de los dos.
    too-many-knots: "{name} tiene muy pocos valores distintos entre sus nudos para este spline."
    too-many-knots-fix: Use menos nudos, todos dentro del rango de la columna y en su unidad, o use `bands`.
    line: Tantas personas comparten un valor de {name} que los nudos de su spline coinciden. Se ajustó como una recta.
    line-fix: "En lugar de su número, enumere tres o más nudos en `records`, como `splines: {{{column}: [...]}}`, o use `bands`. Para mantener la recta, quite el spline."
    fewer: Tantas personas comparten un valor de {name} que algunos nudos de su spline coinciden. Se ajustó con {knots:count} nudos.
    fewer-fix: "Para situar los nudos, enumérelos en `records` en lugar de su número, como `splines: {{{column}: [...]}}`."
  paragraph:
    knots: La variable {name} entró como un spline cúbico restringido con {knots:count} nudos en sus cuantiles.
    knots-at: La variable {name} entró como un spline cúbico restringido con nudos en {places:all}.
    bands: La variable {name} se dividió en intervalos en {places:all}.
rules:
  merged-knots:
    title: Los nudos de un spline coinciden
    explanation: Los nudos se sitúan en cuantiles, que son iguales cuando muchas personas comparten un valor como el cero. Los nudos iguales cuentan una vez, y con menos de tres el spline es una recta. Eso es una advertencia.
  codes-as-line:
    title: Unos códigos se ajustan como una recta
    explanation: Un confusor numérico se ajusta como una recta, lo que deja confusión si sus números solo nombran grupos. La regla se activa con números enteros cuya columna se llama como un grupo étnico, una región o un centro, y con hasta 20 números enteros que, como categorías, mueven una FAP más de un punto porcentual y de medio error estándar.
    column: La columna `{name}` se ajusta como una recta, pero sus números enteros pueden ser códigos de categorías. {result}
    column-fix: "Escriba `categorical: [{columns}]` en `records`. Si es una medición, dele un spline en `splines`, o reconozca esta regla."
corrections:
  unsettled-fit: Un modelo de registros sin ajuste finito se tomaba por uno que había convergido.
