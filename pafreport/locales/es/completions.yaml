inputs:
  coefficient: Coeficiente de regresión de {exposure}
  with-limits: "{value} (IC {level:share}: {lower} a {upper})"
  rest-unexposed: El resto de la población se toma como no expuesto.
  keys:
    log_ratio: Logaritmo de la razón
    se: Error estándar

rules:
  empty-cell:
    no-case-only: En ningún par está expuesto solo el caso, así que la razón de odds es cero y la fracción atribuible no tiene un valor finito. El intervalo de la razón de odds se simula con la posterior de Jeffreys.
    no-case-only-fix: Compruebe que `case_only` y `control_only` no estén intercambiados. Si son correctos, informe la razón de odds con su intervalo.
    all-concordant: En todos los pares el caso y el control tienen la misma exposición, así que los datos no dicen nada de la razón de odds ni de la fracción atribuible.
    all-concordant-fix: Revise los recuentos. Solo informan los pares que difieren en la exposición.
  rest-unexposed:
    title: Quienes no están en ninguna banda se toman como no expuestos
    explanation: Las bandas que están todas por encima del umbral pueden recoger solo a los expuestos, igual que los niveles. El resto de la población se sitúa en el umbral, donde la razón es 1, y un escenario los mueve desde ahí. Es una advertencia si otros grupos recogen a todos, pues entonces puede faltar una fila.
    single: Las bandas de {exposure} dejan fuera al {rest:percent} de las personas. Se toman como no expuestas, en el umbral de {threshold:number}.
    single-fix: Si algunas están expuestas, añada su banda.
    groups: Las bandas de {exposure} dejan fuera a algunas personas en todos los grupos. Se toman como no expuestas, en el umbral.
    groups-fix: Si algunas están expuestas, añada sus filas.
    some-groups: Las bandas de {exposure} recogen a todos en unos grupos, pero no en otros. Quienes quedan fuera se toman como no expuestos, en el umbral.
    some-groups-fix: Compruebe que no falte ninguna fila. Si no están expuestos, deles una fila con el umbral como `value`.
  more-cases-than-people:
    title: Hay más casos que personas
    explanation: Un desenlace que se repite, como la diarrea o las caídas, puede tener más episodios que personas-año. Pero una población escrita en miles tiene el mismo aspecto, y multiplica cada tasa por mil.
    strata: Esta fila tiene más {noun} que su `total`, así que se leen como episodios por persona-tiempo.
    strata-fix: Si `total` está en miles, multiplíquelo por 1000. Si los casos son episodios, llame `person_time` a la columna.
    burden: Esta fila tiene más {noun} que personas, así que se leen como episodios.
    burden-fix: "Indique la población en personas, no en miles, y revise `per` si la fila tiene una tasa. Si los casos son episodios, sus razones son razones de tasas: escriba `measure: IRR`."

choice:
  pairs-without-paf: Divide entre los pares en los que solo el caso está expuesto, y no hay ninguno.
