quantities:
  observed_cases: "{noun:title} observad{noun:os|as}"
  attributable_rate: Taxa atribuível
  attributable_yll: Anos de vida perdidos
  attributable_dalys: DALY
  attributable_cost: Custo
methods:
  case-weighted:
    title: Soma das células
    legend: A célula c é um desfecho em um grupo, com M_c {noun} e sua própria fração FAP_c. A é o número de {noun} atribuíveis.
    explanation: Calcula cada fração dentro de cada desfecho e grupo, multiplica-a por seus casos e soma. Assim, os totais são ponderados pelos casos, nunca pela população. As exposições são combinadas antes da soma, pois se concentram nos mesmos grupos.
    statement: As frações foram calculadas em cada desfecho e grupo, aplicadas a {noun:seus|suas} {noun} e somadas, de modo que os totais são ponderados {noun:pelos|pelas} {noun}.
choice:
  burden:
    case-weighted: As frações diferem entre desfechos e grupos, portanto cada total é a soma {noun:dos|das} {noun} atribuíveis de suas células.
    no-crude-ratio: Exige a exposição dos casos, e a tabela não tem razões brutas das quais derivá-la.
    levin-biased: É enviesada com razões ajustadas, e as razões brutas dão a exposição dos casos.
burden:
  progress: 'Simulando: {done:share}'
  largest-cell: '{exposure} (em sua maior célula: {cell})'
  matched: Controles pareados não representam a população, portanto não podem fornecer a prevalência de um estudo de carga.
  matched-fix: 'Se a prevalência vem de um inquérito, escreva `design: population`.'
  name-taken: '`{name}` já nomeia uma coluna das tabelas de carga.'
  name-taken-fix: Liste cada coluna de grupo uma vez, com um nome próprio.
  repeated: Já existe uma entrada para {key} na linha {line}.
  repeated-fix: "Mantenha uma linha. Se outra coluna do arquivo as distingue, escolha um de seus valores com `where`, ou nomeie-a em `by` se também divide os casos. Se um rótulo está só na primeira linha do seu grupo, nomeie sua coluna em `fill_down`."
  rows-overlap: A entrada de {key} e a da linha {line} aplicam-se ao mesmo grupo, pois uma célula vazia significa todos os grupos.
  rows-overlap-fix: "Mantenha a linha comum a todos, ou dê a cada grupo a sua. `where` descarta linhas."
  bands-overlap: '`{label}`, na coluna `{column}`, sobrepõe-se a `{other}`, na linha {line} de {file}.'
  bands-overlap-fix: "Cada idade deve estar em uma só faixa. Se o arquivo tem duas séries de faixas, mantenha uma com `where`. Se só os rótulos são imprecisos, como 15-45 e 45-65, corrija-os com `recode`."
  near-label: '`{label}`, na coluna `{column}`, só difere de `{other}`, em {file}, em maiúsculas, acentos, espaços ou pontuação.'
  near-label-fix: "Escreva-o igualmente em todas as tabelas. Em um arquivo, `recode` pode trocar `{label}` por `{other}`."
  unknown-label: '`{label}`, na coluna `{column}`, não está entre os casos de {file}, e alguns desses casos não têm razão.'
  unknown-label-fix: "{hint} `recode` dá-lhe o nome que tem nos casos. Se não tem casos neste estudo, descarte-o com `where`."
  misspelt-outcome: '`{label}` não tem razão, e seus casos estão justamente nos grupos que faltam a `{other}`, portanto pode ser esse desfecho mal escrito.'
  misspelt-outcome-fix: Escreva-os igualmente. Se é outro desfecho, distinga-o melhor ou dê-lhe razão 1.
  no-outcome-column: Esta tabela não tem coluna `outcome`, e {file} tem vários desfechos.
  no-outcome-column-fix: "Indique a coluna do arquivo em `columns`, ou dê um mesmo desfecho a todas as linhas com `set`."
  no-rows: A tabela `{key}` não tem linhas de `{name}`.
  no-rows-fix: Acrescente suas linhas ou remova-a de `exposures`.
  no-cells: Nenhuma razão de `{name}` se aplica a um desfecho e grupo com casos.
  no-cells-fix: Confira suas linhas de `ratios` ou remova-a de `exposures`.
  no-prevalence: Há casos de {key}, mas {file} não tem sua prevalência de `{name}`.
  no-prevalence-fix: Acrescente as linhas, com 0 se ninguém está exposto. Uma célula de grupo vazia aplica a linha a todos os grupos.
  no-prevalence-stray: Há casos de {key}, mas {file} não tem sua prevalência de `{name}`. Tem linhas de {names:and}, que os casos não têm.
  no-prevalence-stray-fix: "Dê os mesmos rótulos aos mesmos grupos com `recode`, ou acrescente as linhas que faltam."
  level-unmeasured: O nível `{level}` de `{name}` tem razão, mas não prevalência em {file}.
  level-unmeasured-fix: '{hint} Se é outro nível, acrescente sua prevalência.'
  level-unquoted: O nível `{level}` de `{name}` tem prevalência, mas não razão em {file}.
  level-unquoted-fix: "Acrescente suas razões. Tome-o como `reference` da exposição somente se as razões dos outros níveis forem em relação a ele."
  level-lacks-ratio: O nível `{level}` de `{name}` não tem razão para {key}, embora outros tenham.
  level-lacks-ratio-fix: Acrescente a linha. Escreva 1 se este nível não acrescenta risco.
  level-lacks-prevalence: O nível `{level}` de `{name}` não tem prevalência para {key}, embora outros tenham.
  level-lacks-prevalence-fix: Acrescente a linha. Escreva 0 se não há ninguém neste nível.
  shares-exceed-one: As proporções de `{name}` no grupo desta linha ({key}) somam {total:percent}.
  shares-exceed-one-fix: Os níveis não devem se sobrepor. Atribua cada pessoa a um só nível.
  shares-below-one: As proporções de `{name}` no grupo desta linha ({key}) somam {total:percent}, incluída a referência.
  shares-below-one-fix: Acrescente o nível que falta. Se o restante não respondeu, informe as proporções entre os que responderam. Só se não estiver exposto, omita a linha da referência.
  sample-sizes-differ: Os níveis deste grupo dão tamanhos de amostra diferentes.
  sample-sizes-differ-fix: Em `prevalence_n` ou `n`, informe o tamanho de toda a amostra do grupo, não as pessoas de cada nível.
  crude-partly: A linha de {key} não tem `crude_ratio`, embora outras desta exposição tenham.
  crude-partly-fix: Informe-a em todas as linhas da exposição ou em nenhuma.
  one-limit: Esta linha tem só um entre `lower` e `upper`.
  one-limit-fix: Informe os dois limites ou nenhum.
  interval-twice: Esta linha dá dois intervalos diferentes.
  interval-twice-fix: Mantenha um.
  not-used: '`{column}` seria ignorado nesta linha de `{name}`.'
  not-used-fix: 'Esvazie a célula. Uma exposição com níveis leva `level` e `prevalence`. A que tem `per`, `curve` ou `continuous: true` leva `mean` e `sd`, ou `value`.'
  points-in-spec: Uma curva de pontos na especificação não diz a qual desfecho pertence.
  points-in-spec-fix: 'Dê a cada ponto uma linha de `ratios` com seu `value`, e escreva aqui `continuous: true`.'
  distribution-twice: '`{name}` tem `distribution` na especificação, portanto esta linha seria ignorada.'
  distribution-twice-fix: Mantenha a distribuição comum, ou as linhas de cada grupo.
  no-distribution: Esta linha não diz como `{name}` se distribui.
  no-distribution-fix: Informe `mean` e `sd`, um `value` comum a todos, ou várias linhas de `value` e `prevalence`.
  no-cases: Esta linha não tem `cases`, nem `rate` com `population`.
  no-cases-fix: Informe uma coisa ou outra. Escreva 0 se não há casos.
  above-population: Esta linha tem casos, mas uma população de zero.
  above-population-fix: Informe o número de pessoas, ou deixe a célula vazia se não for conhecido.
  cases-outside: Os casos ou a taxa desta linha estão fora de seus `lower` e `upper`.
  cases-outside-fix: Informe os limites dos casos, ou os da taxa se a linha não tem casos.
  rate-unit: Todas as taxas são menores que 1, portanto podem ser por pessoa e não por 100 000.
  rate-unit-fix: 'Diga qual em `burden`, como `per: 1` ou `per: 100000`.'
  total-differs: '`outcome` dá {stated:count} casos, e a tabela de casos soma {total:count}.'
  total-differs-fix: "Remova `cases` aqui. Para contar outros casos no denominador, dê à tabela uma linha com todos e nomeie-a como `total` em `burden`."
  cap-unordered: As razões de `{name}` ordenam seus níveis de modos diferentes conforme o desfecho ou o grupo, portanto não está claro quais ficam acima do teto.
  cap-unordered-fix: Acrescente à exposição `level_order`, da menor para a maior exposição.
  limit:
    columns: colunas de grupo
    joins: junções (células × exposições)
    integrals: integrais (curvas × distribuições × cenários)
    rows: linhas de resultados (células e subtotais × valores de cada exposição e cenário)
    held: réplicas retidas ao mesmo tempo (subtotais × réplicas)
    cell: valores simulados em uma célula (réplicas × níveis × cenários)
    simulated: valores simulados (células × réplicas × níveis × cenários)
  worked:
    cell: '{what}, na célula {cell}'
    by-cell: '{what}, soma das células'
    by-outcome: '{what}, com as células de cada desfecho já somadas'
  answer:
    denominator: O denominador são {noun:os|as} {cases:count} {noun} da tabela, incluíd{noun:os|as} {unlinked:count} sem medida de associação. Entre {noun:os|as} demais, a fração é {paf:percent}.
    outcome: "{name} ({cases:count})"
    outcomes:
      one: Só {items:all} tem {noun} atribuíveis.
      other: Pelas estimativas, os desfechos com mais {noun} atribuíveis são {items:all}.
    attributable_rate: A taxa atribuível por {per:count} pessoas é {value}.
    attributable_yll: Os anos de vida perdidos somam {value}.
    attributable_dalys: Os anos de vida ajustados por incapacidade (DALY) somam {value}.
    attributable_cost: O custo atribuível é {value}.
  data:
    ratios: Razões
    prevalence: Exposição na população
    cases: "{noun:title}"
    empty: Uma célula de grupo vazia significa todos os grupos.
    measure: A medida de {exposure} é a {measure}.
    measure-adjusted: A medida de {exposure} é a {measure}, ajustada por {names:all}.
    log-linear: Em {exposure}, cada razão é por {per:number}{unit} a mais, acima de {threshold:number}{unit}, em uma curva log-linear.
    linear: Em {exposure}, cada razão vale a {per:number}{unit} acima de {threshold:number}{unit}, e varia em linha reta.
    per-doubling: Em {exposure}, cada razão é por duplicação acima de {threshold:number}{unit}.
    points: Em {exposure}, as razões são pontos de uma curva.
    everywhere: '{exposure} tem a mesma distribuição em todos os grupos.'
    band: '{share:share} em {value:number}{unit}'
    bands: 'A exposição distribui-se assim: {items:all}.'
    lag: A exposição foi medida {lag:number} anos antes {noun:dos|das} {noun}.
    fixed-cases: Os números de {noun} são tomados como conhecidos.
    drawn-cases: Os intervalos incluem o erro {noun:dos|das} {noun}, suposto independente entre células.
  column:
    outcome: Desfecho
    cell: Desfecho e grupo
    value: Valor
    lower: Limite inferior
    upper: Limite superior
    distribution: Distribuição
    min: Mínimo
    max: Máximo
    population: População
    yll_per_case: Anos perdidos por caso
    dalys_per_case: DALY por caso
    cost_per_case: Custo por caso
    rate: Por {per:count}
  all-outcomes: Todos os desfechos
  dash: Um travessão indica que não há {noun} atribuíd{noun:os|as}.
  together: "{names} em conjunto"
  quoted: “{name}”
  denominator: Cada FAP é uma proporção {noun:dos|das} {noun} de sua linha, tenham ou não medida de associação.
  rates: As taxas são {noun:os|as} {noun} atribuíveis dividid{noun:os|as} pela população dos grupos com linha de {noun}.
  exposures:
    note: Cada FAP é uma proporção {noun:dos|das} {cases:count} {noun}.
    matrix: "{noun:title} atribuíveis (FAP) de cada exposição isolada, por desfecho"
  outcomes:
    caption: "{noun:title} atribuíveis a {what}, por desfecho"
    chart: Desfechos ordenados {noun:pelos|pelas} {noun} atribuíveis a {what}.
    chart-largest: Os desfechos com mais {noun} atribuíveis a {what}.
    amounts: Carga atribuível a {what}, por desfecho
  groups:
    title: Por grupo
    caption: "{noun:title} atribuíveis a {what}, por {column}"
    matrix: "{noun:title} atribuíveis a {what} (FAP), por desfecho e {column}"
    matrix-note: Cada FAP é uma proporção {noun:dos|das} {noun} desse desfecho nesse grupo. Um espaço em branco indica que não há {noun}.
    largest: Só os desfechos com mais {noun} atribuíveis têm coluna.
    ranked: As linhas com mais {noun} atribuíveis vêm primeiro.
    cells: "{noun:title} atribuíveis a {what} em cada célula"
  figure: '{cases} ({paf})'
rules:
  no-lag:
    title: Sem defasagem entre exposição e {noun}
    explanation: Muitas doenças seguem suas causas com anos de atraso, portanto os casos atuais vêm de exposições anteriores. Informe `lag` em `burden`, ou `years` nas fontes da prevalência e dos casos.
    unstated: Não se informa defasagem entre a exposição e {noun:os|as} {noun}. Se a exposição vem mudando, a prevalência dos mesmos anos distorce a carga de uma doença de latência longa.
    unstated-fix: Use um inquérito anterior aos casos e acrescente `lag` em `burden` com os anos entre eles, mesmo que seja 0.
  missing-ratio:
    title: "{noun:title} sem medida de associação"
    explanation: Casos sem razão contam em todos os denominadores, e nenhum é atribuído. É uma nota se afeta todo um desfecho, e um alerta se outros grupos do mesmo desfecho têm razão.
    groups:
      one: "{exposure} não tem razão para {cell}, embora outros grupos desse desfecho tenham. {noun:Nenhum desses|Nenhuma dessas} {cases:count} {noun} lhe é atribuíd{noun:o|a}."
      other: "{exposure} não tem razão em {count:count} células, como {cell}, embora outros grupos do mesmo desfecho tenham. {noun:Nenhum de seus|Nenhuma de suas} {cases:count} {noun} lhe é atribuíd{noun:o|a}."
    groups-fix: Acrescente as razões, ou deixe vazia a célula de grupo se uma serve para todos. Se ali não há efeito, informe razão 1 ou reconheça esta regra.
    outcomes:
      one: Não há razão para {names:and}. {noun:Seus|Suas} {cases:count} {noun} contam nos denominadores, e {noun:nenhum|nenhuma} é atribuíd{noun:o|a}.
      other: Não há razões para {names:and}. {noun:Seus|Suas} {cases:count} {noun} contam nos denominadores, e {noun:nenhum|nenhuma} é atribuíd{noun:o|a}.
  unused-rows:
    title: Linhas que não se aplicam a nenhum caso
    explanation: Uma linha de razões ou prevalência cujo desfecho ou grupo não está na tabela de casos nada muda. Muitas vezes, casos foram omitidos por engano.
    no-cases:
      one: A linha de {key} em {file} não se aplica a nenhuma linha de casos, portanto não é usada.
      other: '{count:count} linhas de {file} não se aplicam a nenhuma linha de casos, portanto não são usadas. A primeira é a de {key}.'
    no-cases-fix: Acrescente os casos que faltam ou descarte as linhas com `where`.
  missing-cells:
    title: Faltam grupos a um desfecho
    explanation: Um desfecho pode legitimamente faltar em um grupo, como o câncer de próstata em mulheres. Uma linha perdida tem a mesma aparência, e reduz os totais.
    outcomes: Alguns grupos não têm linha de {noun} de {names:and}, e supõe-se que não tenham {noun:nenhum|nenhuma}.
    outcomes-fix: Verifique se não faltam linhas.
    outcomes-with-rates: Alguns grupos não têm linha de {noun} de {names:and}, e supõe-se que não tenham {noun:nenhum|nenhuma}. A taxa de um desfecho assim é por pessoa dos grupos que têm linha, por isso não pode ser comparada com uma taxa de toda a população.
    outcomes-with-rates-fix: Verifique se não faltam linhas.
    undivided: "{noun:Os|As} {noun} de {cell} não estão dividid{noun:os|as} como {noun:os|as} de outros desfechos. Contam no total mas não em cada grupo, e os totais de vários desfechos não têm taxa."
    undivided-fix: Divida todos os desfechos nos mesmos grupos.
  population-differs:
    title: Um grupo tem duas populações
    explanation: Uma taxa de vários desfechos conta uma vez as pessoas de cada grupo, portanto os desfechos devem concordar em quantas são.
    outcomes: A população de {cell} difere da de outro desfecho do mesmo grupo. Os totais de vários desfechos que incluem esse grupo não têm taxa.
    outcomes-fix: Dê a cada grupo uma só população. Se um desfecho afeta um sexo, acrescente o sexo a `by`.
  rate-unit:
    title: A unidade das taxas é suposta
    explanation: Os casos são calculados como taxa × população / `per`. Uma unidade errada não muda as frações, mas reescala todos os números de casos.
    assumed: As taxas da tabela de casos foram lidas por {per:count} pessoas.
    assumed-fix: Informe `per` em `burden`.
  repeated-ratio:
    title: Uma razão em várias linhas
    explanation: Linhas de uma exposição, nível e desfecho com a mesma razão e os mesmos limites são uma só estimativa publicada. Simulá-las separadamente diluiria seu erro e faria os totais parecerem precisos demais.
    shared: As razões repetidas em vários grupos, como a de {key}, foram tomadas como uma só estimativa e simuladas uma vez por réplica.
    outcomes: A razão de {key} tem o mesmo valor e os mesmos limites que a de outro desfecho, e foi simulada em separado. Se são uma única estimativa, os intervalos dos totais são estreitos demais.
    outcomes-fix: Nesse caso, junte esses desfechos em um.
  asymmetric-interval:
    burden:
      one: A razão {ratio:number} está longe de {middle:ratio}, o centro na escala logarítmica do seu intervalo de {lower:number} a {upper:number}.
      other: '{count:count} razões estão longe do centro de seus intervalos na escala logarítmica. A primeira é {ratio:number}, e o centro de {lower:number} a {upper:number} é {middle:ratio}.'
    burden-fix: Confira as razões e seus limites com a fonte.
  correlated-levels:
    burden: As razões de {exposure} foram simuladas como independentes. Se os níveis de um desfecho vêm de um mesmo estudo, compartilham a referência, e os intervalos são estreitos demais.
    burden-fix: 'Para levar isso em conta, use `correlated_levels: true` em `intervals`.'
  curve-defaults:
    family: A média e o desvio-padrão de {exposure} foram dados sem família, portanto sua distribuição é suposta normal.
    family-fix: Acrescente uma coluna `distribution` com `normal`, `lognormal` ou `gamma`.
  protective-exposure:
    burden:
      one: A razão de {key} é menor que 1. {noun:Os|As} {noun} que ela previne mantêm o sinal negativo e reduzem os totais.
      other: "{count:count} razões são menores que 1, como a de {key}. {noun:Os|As} {noun} que elas previnem mantêm o sinal negativo e reduzem os totais."
  rounded-shares:
    burden:
      one: Em um grupo, as proporções de {exposure} somam {total:share}, o que o arredondamento explica. A referência ficou com o restante, e os níveis expostos acima de 100% foram reescalados.
      other: Em {count:count} grupos, as proporções de {exposure} não somam 100% apenas por arredondamento; as primeiras somam {total:share}. A referência ficou com o restante, e os níveis expostos acima de 100% foram reescalados.
  sparse-data:
    many-groups: 'As amostras de {exposure} são pequenas demais para tantos grupos: seus vieses se somam e seus erros se compensam. A FAP total é de {paf:percent}, mas suas réplicas se centram em {median:percent}, portanto os totais e seus intervalos não são confiáveis.'
    many-groups-fix: Agregue o inquérito em grupos vizinhos ou use prevalências suavizadas.
    groups:
      one: Em um grupo, um nível de {exposure} se baseia em menos de 5 pessoas, portanto seus intervalos são aproximados.
      other: Em {count:count} grupos, um nível de {exposure} se baseia em menos de 5 pessoas, portanto seus intervalos são aproximados.
    groups-fix: Agregue o inquérito em grupos vizinhos ou use prevalências suavizadas.
  repeated-prevalence:
    title: Uma mesma prevalência em várias linhas
    explanation: Cada linha de prevalência é simulada como uma amostra própria. Se o número de um inquérito foi copiado ao longo de uma coluna, seu erro se compensa entre as cópias e os totais parecem precisos demais.
    filled-down: A prevalência de {exposure} é igual em cada `{column}`, e cada uma foi simulada como amostra distinta. Se é um único número de inquérito, os intervalos dos totais são estreitos demais.
    filled-down-fix: Informe-a uma vez, com `{column}` vazio.
  uneven-target:
    title: Uma meta eleva alguns grupos
    explanation: A `prevalence` meta de um cenário é fixada em todos os grupos, portanto um grupo que já está abaixo sobe até ela.
    raised:
      one: O cenário “{scenario}” reduz {exposure} em alguns grupos mas a eleva em um, o que vai contra a mudança.
      other: O cenário “{scenario}” reduz {exposure} em alguns grupos mas a eleva em {count:count}, o que vai contra a mudança.
    raised-fix: Para reduzir todos os grupos em proporção, use `reduce`.
  possible-total:
    title: Um grupo pode ser o total
    explanation: Um total com outro nome, como o do país entre suas regiões, contaria cada caso duas vezes. A regra dispara quando um rótulo tem tantos casos quanto todos os outros juntos.
    equals-rest: '`{label}`, na coluna `{column}`, tem tantos casos quanto todos os outros juntos. Se é o total deles, cada caso é contado duas vezes.'
    equals-rest-fix: "Se for, descarte-o com `where` em `cases`. Se é coincidência, reconheça esta regra com `acknowledge`."
  levin-with-adjusted-ratio:
    burden: A fórmula de Levin é enviesada quando a razão é ajustada, como ocorre com {names:and}.
    burden-fix: Acrescente uma coluna `crude_ratio` para aplicar a fórmula de Miettinen. Se as fontes não a trazem, reconheça esta regra em `acknowledge`.
