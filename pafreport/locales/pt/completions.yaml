inputs:
  coefficient: Coeficiente de regressão de {exposure}
  with-limits: "{value} (IC {level:share}: {lower} a {upper})"
  rest-unexposed: O restante da população é tomado como não exposto.
  keys:
    log_ratio: Logaritmo da razão
    se: Erro padrão

rules:
  empty-cell:
    no-case-only: Em nenhum par só o caso está exposto, portanto a razão de chances é zero e a fração atribuível não tem valor finito. O intervalo da razão de chances é simulado pela posteriori de Jeffreys.
    no-case-only-fix: Confira se `case_only` e `control_only` não estão trocados. Se estiverem certos, apresente a razão de chances com o seu intervalo.
    all-concordant: Em todos os pares o caso e o controle têm a mesma exposição, portanto os dados nada dizem sobre a razão de chances nem sobre a fração atribuível.
    all-concordant-fix: Confira as contagens. Só os pares que diferem na exposição trazem informação.
  rest-unexposed:
    title: Quem não está em nenhuma faixa é tomado como não exposto
    explanation: Faixas que ficam todas acima do limiar podem listar só os expostos, como os níveis. O restante da população é posto no limiar, onde a razão é 1, e um cenário os move a partir dali. É um aviso quando outros grupos listam todos, pois então pode faltar uma linha.
    single: As faixas de {exposure} deixam de fora {rest:percent} das pessoas. Elas são tomadas como não expostas, no limiar de {threshold:number}.
    single-fix: Se algumas estão expostas, acrescente a sua faixa.
    groups: As faixas de {exposure} deixam de fora algumas pessoas em todos os grupos. Elas são tomadas como não expostas, no limiar.
    groups-fix: Se algumas estão expostas, acrescente as suas linhas.
    some-groups: As faixas de {exposure} abrangem todos em alguns grupos, mas não em outros. Quem fica de fora é tomado como não exposto, no limiar.
    some-groups-fix: Confira se não falta nenhuma linha. Se não estão expostos, dê a eles uma linha com o limiar como `value`.
  more-cases-than-people:
    title: Há mais casos do que pessoas
    explanation: Um desfecho que se repete, como diarreia ou quedas, pode ter mais episódios do que pessoas-ano. Mas uma população escrita em milhares tem a mesma aparência, e multiplica cada taxa por mil.
    strata: Esta linha tem mais {noun} do que o seu `total`, portanto {noun:eles|elas} são lid{noun:os|as} como episódios por pessoa-tempo.
    strata-fix: Se `total` está em milhares, multiplique-o por 1000. Se os casos são episódios, chame a coluna de `person_time`.
    burden: Esta linha tem mais {noun} do que pessoas, portanto {noun:eles|elas} são lid{noun:os|as} como episódios.
    burden-fix: "Informe a população em pessoas, não em milhares, e confira `per` se a linha tiver uma taxa. Se os casos são episódios, as suas razões são razões de taxas: escreva `measure: IRR`."

choice:
  pairs-without-paf: Ela divide pelos pares em que só o caso está exposto, e não há nenhum.
