hint:
  named-ratio: Chame-a de `ratio`, e confira se o `measure` da exposição diz de que tipo ela é.
  coefficient: Se for o coeficiente de um modelo logístico, de Poisson ou de Cox, chame-o de `log_ratio`, e o seu erro padrão de `se`.
  standard-error: Um erro padrão não é um desvio padrão. Multiplique-o pela raiz quadrada do tamanho da amostra e informe o resultado em `sd`.
  variance: Informe a sua raiz quadrada em `sd`.
  arithmetic: "`mean` e `sd` são a média aritmética e o desvio padrão na escala original, portanto `{key}` não substitui nenhum dos dois."
  limits: "Informe os dois limites juntos: `ci: [inferior, superior]` para uma razão, ou `prevalence_ci: [inferior, superior]` para uma prevalência."
  removal: "Para eliminar a exposição por completo, escreva `reduce: 100%`."
  incidence: "`risk` é a proporção de pessoas com o desfecho em todo o seguimento, como em `risk: 6 por 1000`. Uma taxa anual só se aproxima dela para um ano e um desfecho raro."
  own-rate: Informe o valor de cada nível como seu `rate` ou `risk`, ou informe `cases` com seu `total` ou `person_time`.
  adjustment: Liste em `adjusted_for` por quais variáveis uma razão citada já está ajustada. Para ajustar por colunas de `counts` ou `records`, ponha `adjust_for` no nível superior.
  crude: Ao lado de um `ratio` ajustado, chame-a de `crude_ratio`. Se for a única razão, chame-a de `ratio`.
  adjusted-ratio: Chame-a de `ratio` e liste os seus confundidores no `adjusted_for` da exposição. Uma razão não ajustada ao lado dela é `crude_ratio`.
  against-design:
    total: Se conta os casos e os controles juntos, subtraia os casos e chame o restante de `controls`. Se ninguém foi selecionado pelo desfecho, corrija o delineamento.
    controls: "Se são uma amostra das pessoas sem o desfecho, escreva `design: case-control`. Se são todas essas pessoas, chame-os de `noncases`."
    person_time: "O tempo em risco vem de um seguimento, portanto escreva `design: cohort`. Se for um número de pessoas, use `total`, ou `controls` para uma amostra de controles."

value:
  not-frequency: "`{text}` não pode ser lido como uma proporção."
  not-frequency-fix: Escreva tantos em um número inteiro de pessoas, como `6 por 100000` ou `1 em cada 8`, sem nada depois. Uma taxa por pessoa-ano não é uma proporção.

ratio:
  no-column: "{fault}"
  no-column-fix: "{fix} Um coeficiente de regressão não é uma razão: a sua coluna é `log_ratio`, com `se`."
  measures-differ: Esta razão está marcada como {other}, mas a medida da exposição é {measure}.
  measures-differ-fix: Informe a medida que a fonte apresenta, e a mesma para todos os níveis.
  twice: Há ao mesmo tempo uma razão e `log_ratio`.
  twice-fix: Mantenha a razão com o seu intervalo, ou `log_ratio` com `se`.
  se-alone: "`se` é o erro padrão de `log_ratio`, que não foi informado."
  se-alone-fix: Se o número já é um coeficiente de regressão, chame-o de `log_ratio`. Se não, informe o intervalo da razão em `ci` em vez de `se`, ou o seu logaritmo natural em `log_ratio`. Se o erro for o da própria razão, como o Stata o imprime, divida-o pela razão para obter `se`.
  ci-beside-coefficient: Ao lado de `log_ratio`, `ci` poderia conter os limites da razão ou os do seu logaritmo.
  ci-beside-coefficient-fix: "Informe `se`, ou ponha os limites do logaritmo ao lado dele, como `log_ratio: 0.46 (0.14 a 0.79)`."
  coefficient-percent: Um coeficiente e o seu erro padrão não são porcentagens.
  coefficient-percent-fix: "Para um risco 16% maior, escreva `ratio: 1.16`."
  coefficient-range: Este coeficiente dá uma razão ou um limite fora de 0,000001 a 1000000.
  coefficient-range-fix: Se o número for a própria razão, chame-o de `ratio`. Um erro padrão enorme indica que o modelo não conseguiu estimá-la.

study:
  adjusted-beside-data: "`{key}` descreve uma razão citada, e os dados desta exposição vêm de `{section}`."
  adjusted-beside-data-fix: Passe a lista para `adjust_for`, no nível superior, para ajustar por essas colunas.

scenario:
  level-twice: "`{first}` e `{second}` nomeiam o mesmo nível e dizem coisas diferentes sobre ele."
  level-twice-fix: Mantenha a entrada que você quer usar.
  negative-scale: "`scale` multiplica o valor de cada pessoa, portanto não pode ser negativo."
  negative-scale-fix: "Para uma queda de 10%, escreva `scale: 0.9`."

comparisons:
  cases-above-total: Há mais casos ({cases:count}) do que pessoas ({total:count}).
  cases-above-total-fix: Confira os dois números. `total` conta todos, inclusive os casos, e cada pessoa é um caso no máximo uma vez.
