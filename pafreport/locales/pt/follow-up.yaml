methods:
  hazard-based:
    title: Fração do risco instantâneo
    legend: A soma percorre os M casos, e HR_i é a hazard ratio do caso i segundo o modelo, no momento do evento, contra a mesma pessoa sem a exposição.
    explanation: A fórmula de Bruzzi com as hazard ratios de um modelo de Cox. É a parte do risco instantâneo que se deve à exposição, em média sobre os eventos. Dispensa o risco basal, portanto serve com entrada tardia e com exposições que mudam.
    statement: As frações atribuíveis populacionais (FAP) do risco instantâneo foram estimadas com a hazard ratio ajustada de cada caso.

choice:
  records:
    hazard-based: O modelo é de Cox e não há `at`, portanto suas hazard ratios são aplicadas aos casos.

follow-up:
  units: {days: dias, weeks: semanas, months: meses, years: anos}
  time:
    plain: o tempo {time:number}
    at-plain: no tempo {time:number}
    at: em {time}
    typed: "{time:number} {unit}"
    title: Tempo ({unit})
    days: {one: "{count:number} dia", other: "{count:number} dias"}
    weeks: {one: "{count:number} semana", other: "{count:number} semanas"}
    months: {one: "{count:number} mês", other: "{count:number} meses"}
    years: {one: "{count:number} ano", other: "{count:number} anos"}
  flow:
    unfollowed: Excluídas por não terem seguimento
    levels: Linhas e {noun} por nível de exposição
    rows: Linhas
  paragraph:
    cox: O risco instantâneo do desfecho foi modelado por regressão de Cox, com o método de {name} para empates.
    baselines: Os riscos basais foram estratificados por {names:all}.
    dates: O tempo foi contado em {unit} a partir da data em {name}.
    entry: O tempo em risco foi de {entry} até {exit}.
    from: A incidência acumulada foi contada desde a primeira entrada, para pessoas como as da coorte.
    persons: As linhas com o mesmo {name} foram tomadas como de uma só pessoa.
    censored: O seguimento foi censurado quando {name} era {names:or}.
  limit:
    baselines: riscos basais com `at`
  two-roles: A coluna `{name}` não pode estar em `{key}`, porque é o desfecho, uma exposição, o tempo ou o peso.
  two-roles-fix: Informe outra coluna em `{key}`, ou remova essa chave.
  no-censored: Nenhuma linha completa tem o valor `{value}` na coluna `{name}`, ou esse valor é informado duas vezes.
  no-censored-fix: Liste em `censored` só valores que ocorram e indiquem ausência de evento. Para células vazias escreva `NA`.
  blank-outcome: "A coluna `{name}` está vazia em linhas de resto completas ({count:count}), e nenhum de seus valores significa claramente ausência de evento. Se está vazia para quem não teve evento, como a causa de morte para os sobreviventes, excluí-los dá uma FAP errada."
  blank-outcome-fix: 'Se essas pessoas não tiveram evento, escreva `censored: [NA]` em `records`, ou acrescente `NA` a essa lista. Se o desfecho delas é desconhecido, escreva `missing: {{{name}: NA}}`.'
  other-values: "A coluna `{name}` tem {values:count} valores diferentes que a especificação não nomeia, em {rows:count} linhas. Eles são tomados como ausência de evento."
  other-values-fix: Liste em `censored` os que indicam ausência de evento, em `competing` os que impedem o desfecho (em um modelo de Cox) e em `missing` os que indicam falta de resposta.
  no-case-followed: Nenhum caso tem tempo em risco.
  no-case-followed-fix: Confira se `time` é o fim do seguimento e `entry`, se houver, o seu início.
  ends-before-entry: "A coluna `{name}` é anterior à entrada. Linhas afetadas: {count:count}, a começar aqui."
  ends-before-entry-fix: "`time` é o momento em que o seguimento termina, na mesma escala de `entry`, e não a sua duração. Se for uma duração, some a entrada a ela no arquivo. Senão, corrija essas linhas."
  enters-before-origin: "A coluna `{name}` é anterior à origem. Linhas afetadas: {count:count}, a começar aqui."
  enters-before-origin-fix: Corrija essas linhas, ou informe uma data anterior em `origin`.
  origin-needs-entry: "`origin` precisa de `entry`."
  origin-needs-entry-fix: Informe em `entry` a data em que começa o tempo em risco.
  origin-needs-dates: "`origin` só se aplica quando `entry` e `time` são datas."
  origin-needs-dates-fix: Remova-o. Entende-se que os números já estão na escala de tempo.
  date-needs-entry: A coluna `{name}` contém datas, e nada diz quando o seguimento começa.
  date-needs-entry-fix: Informe em `entry` a coluna das datas de início.
  dates-and-numbers: Há datas em {dates:and}, mas não em {names:and}.
  dates-and-numbers-fix: Informe `entry` e `time` ambos como datas ou ambos como números. Se `time` é a duração do seguimento, remova `entry` e `origin`.
  unit-of-dates: O tempo entre datas não pode ser contado nesta unidade.
  unit-of-dates-fix: Escreva `dias`, `semanas`, `meses` ou `anos`.
  ambiguous-dates: As datas em {names:and} podem ser lidas com o dia primeiro ou com o mês primeiro.
  ambiguous-dates-fix: Escreva-as com o ano primeiro, como 2020-01-31.
  not-date: "A coluna `{name}` contém algo que não é uma data de 1800 a 2199 com ano de quatro dígitos. Linhas afetadas: {count:count}, a começar aqui."
  not-date-fix: Escreva as datas como 2020-01-31. Quem não teve o evento precisa da data em que seu seguimento terminou.
  no-end: "A coluna `{name}` está vazia em {count:count} linhas sem evento, e em nenhuma com evento. Excluir essas pessoas exageraria o risco de todos."
  no-end-fix: 'Preencha quando o seguimento delas terminou. Se isso é desconhecido, escreva `missing: {{{name}: NA}}` em `records`.'
  overlap: "Linhas com o mesmo `{name}` se sobrepõem no tempo, portanto uma pessoa estaria em risco duas vezes. Linhas afetadas: {count:count}, a começar aqui."
  overlap-fix: Nenhuma linha de uma pessoa deve começar antes de a anterior terminar. Se as linhas são pessoas diferentes, ou órgãos de uma, escreva `cluster` em vez de `id`.
  rows-need-entry: "Há linhas com o mesmo valor de `{name}`, e sem `entry` todas começariam no tempo 0. Linhas afetadas: {count:count}, a começar aqui."
  rows-need-entry-fix: Informe em `entry` a coluna em que cada linha começa. Se todas começam em 0, escreva `cluster` em vez de `id`.
  person-spans-clusters: "As linhas de uma pessoa têm valores diferentes de `{name}`. Linhas afetadas: {count:count}, a começar aqui."
  person-spans-clusters-fix: Dê um só conglomerado a cada pessoa. Se as pessoas são numeradas dentro de cada conglomerado, torne `id` único.
  at-after-event: "`at` dá o risco de um primeiro evento, mas algumas pessoas com `id` têm linhas depois de um evento em `{name}`. Linhas afetadas: {count:count}, a começar aqui."
  at-after-event-fix: "Remova essas linhas. Ou, para a FAP de todos os eventos, remova `at` e escreva `model: cox`."
  at-with-changes: "`at` não se combina com uma coluna que muda entre as linhas de um mesmo `id`, como `{name}`: um risco precisaria de seus valores após o fim do seguimento. Linhas afetadas: {count:count}, a começar aqui."
  at-with-changes-fix: "Remova `at` e escreva `model: cox`, para a FAP do risco instantâneo."
  few-competing: Os eventos competitivos são poucos demais para um modelo próprio, que não tem ajuste finito.
  few-competing-fix: Liste seus valores em `censored` em vez de `competing`, ou ajuste por menos medidas.
  no-competing-event: O evento competitivo não tem hazard ratio finita para {names:and}, porque algumas pessoas nunca o apresentam, ou o apresentam antes de todas as outras. Seu risco competitivo é tomado como zero ou infinito, e os intervalos tratam isso como conhecido.
  no-competing-event-fix: Se o grupo é pequeno, junte-o a outro e compare.
  lone-strata: "Algumas linhas estão sozinhas em seu estrato de `baseline_by`, portanto nada informam sobre as hazard ratios. Seu número é {rows:count}."
  lone-strata-fix: Corrija os valores mal escritos, ou use estratos mais amplos.
  too-coarse: Em média, {share:percent} das pessoas em risco têm o desfecho ao mesmo tempo que um caso, o que é demais até para o método de Efron.
  too-coarse-fix: Informe os tempos em uma unidade mais fina, como dias.
  thin-risk-set: Em um dos eventos ocorridos até {time}, o número de pessoas em risco é só {fewest:count}. A incidência acumulada de todos depende delas, portanto não é confiável.
  thin-risk-set-fix: "Comece mais tarde o tempo em risco de todos, quando mais pessoas tiverem entrado. Ou remova `at` e escreva `model: cox`, para a FAP do risco instantâneo."
  uncovered: Para {share:percent} das pessoas, ninguém com o mesmo risco basal está em risco durante mais de um décimo do período até {time}. Aí o risco delas é tomado como zero.
  uncovered-fix: "Escolha um tempo anterior ou estratos mais amplos. Ou remova `at` e escreva `model: cox`, para a FAP do risco instantâneo."

rules:
  no-follow-up:
    title: Linhas sem seguimento
    explanation: Uma linha que termina quando começa não tem tempo em risco, e é excluída. É um aviso quando se perdem mais de 5% das linhas ou dos casos.
    dropped: "As linhas sem tempo em risco são excluídas. Seu número é {rows:count}, e o d{noun:os|as} {noun} entre elas, {cases:count}."
    dropped-fix: Se foram seguidas por menos de uma unidade de tempo, dê-lhes meia unidade.
  unused-column:
    title: Uma coluna não usada pode importar
    explanation: A regra dispara quando uma coluna que a especificação não usa tem nome de tempo de entrada e nunca excede `time`, ou tem nome de número de pessoa e se repete. Ignorá-la pode inverter um resultado ou estreitar seu intervalo.
    entry: A coluna `{name}` é o início do tempo em risco de cada linha? Ela nunca é posterior a `{column}`, mas todas as linhas são tomadas em risco desde o tempo 0.
    entry-fix: "Se `{column}` é o fim do seguimento na mesma escala, escreva `entry: {name}` em `records`. Se é a sua duração, reconheça esta regra com `acknowledge`."
    person: A coluna `{name}` identifica a pessoa? Ela tem {people:count} valores em {rows:count} linhas, mas cada linha é tomada como outra pessoa.
    person-fix: "Se sim, escreva `id: {name}` em `records`. Se identifica grupos de pessoas, escreva `cluster: {name}`."
  time-scale-ignored:
    title: A taxa é tomada como constante no tempo
    explanation: Um modelo de Poisson só usa a duração do seguimento de cada linha. Se as linhas começam em idades ou tempos diferentes, essa idade ou esse tempo pode confundir o resultado. A regra dispara quando há `entry` e nenhum modelo é informado.
    poisson: Só se usa o tempo entre `{entry}` e `{exit}`, portanto nada ajusta pela idade ou pelo momento em que as linhas estão em risco.
    poisson-fix: "Escreva `model: cox` para ajustar por isso, ou `model: poisson` se a taxa for constante."
