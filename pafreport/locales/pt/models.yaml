models:
  converged-in-limit: O ajuste convergiu no passo {count}, com as células vazias nos seus limites.
  cell:
    no-cases: “{term}” não tem casos
    only-cases: “{term}” só tem casos
    together: algumas combinações de {names:and} não têm casos ou só têm casos
    measured: os valores de {names:and} dizem sem exceção se algumas pessoas são casos
    ordered: a ordem de alguns eventos decorre sem exceção de {names:and}
    never-at-risk: ninguém com “{term}” está em risco quando ocorre um evento
    more: há mais células como estas
  matched:
    no-cases: nenhum conjunto tem um caso com “{term}” e um controle sem isso
    only-cases: nenhum conjunto tem um controle com “{term}” e um caso sem isso
  empty:
    confounder: Nos registros, {facts:and}. Essas pessoas não informam sobre a razão da exposição, e a FAP continua finita. As razões nulas ou infinitas são omitidas.
    confounder-fix: Para ver todas as razões, junte esse nível a outro com `recode`.
    exposure: Nos registros, {facts:and}. A FAP toma isso tal como está. O seu intervalo leva em conta os casos que uma célula sem nenhum poderia ter, mas ainda pode ser estreito demais. As razões nulas ou infinitas são omitidas.
    exposure-fix: Junte esse nível a outro com `recode`, ou retire a interação, e compare.
    level-by-cases: Nos registros, {facts:and}. A fórmula não tem ali casos para escalar, por isso os casos que essas pessoas teriam sem a exposição são previstos pelo modelo e acrescentados à sua soma. A FAP toma como certa a razão nula desse nível, de modo que o seu intervalo pode ser estreito demais.
    level-by-cases-fix: Junte esse nível a outro com `recode` e compare.
    exposure-by-cases: Nos registros, {facts:and}. A FAP toma isso como certo e só conta as células com casos, de modo que pode ser alta demais e o seu intervalo estreito demais. As razões nulas ou infinitas são omitidas.
    exposure-by-cases-fix: Junte esse nível a outro com `recode`, ou retire a interação, e compare.
    nobody: Algumas combinações de {names:and} não ocorrem nos registros. Nenhum resultado precisa delas, por isso os seus termos são omitidos.
    measurement: Nos registros, {facts:and}. A inclinação do modelo é então infinita. Ainda assim a FAP tem um limite, mas toma essa regra como certa, de modo que o seu intervalo pode ser estreito demais ou faltar. As razões nulas ou infinitas são omitidas.
    measurement-fix: Verifique se nenhuma dessas colunas é consequência ou parte do desfecho. Se nenhuma for, divida-a com `bands` ou ajuste por menos colunas, e compare.
    no-case-left: O modelo não deixa nenhum caso em “{term}”, de modo que atribui todos os casos à exposição. O limite inferior desses 100%, se houver, leva em conta os poucos casos que essas pessoas poderiam ter tido.
    no-case-left-fix: Verifique a referência e confie mais no intervalo do que na estimativa. Junte-a ao nível seguinte com `recode` e compare.
    no-case-left-in-some: Em {emptied:count} dos {sets:count} conjuntos imputados não resta nenhum caso sem a exposição. Uma fração que é de 100% em algum conjunto é a média simples dos conjuntos e não tem intervalo.
    no-case-left-in-some-fix: Junte a referência ao nível seguinte com `recode`.
    repeated: “{term}” não varia entre as pessoas comparadas, ou decorre dos demais termos. Nenhum dos resultados dados depende do seu efeito, por isso as razões que deixa indeterminadas são omitidas.
    repeated-fix: Retire essa coluna de `adjust_for` se as demais já a contêm, ou junte esse nível a outro com `recode`.
    beside-open: Nos registros, {facts:and}. Todo número apresentado toma isso como certo, de modo que o seu intervalo pode ser estreito demais. As razões nulas ou infinitas são omitidas.
    beside-open-fix: Junte esse nível a outro com `recode`, ou ajuste por menos colunas, e compare.
  open:
    outcome: Não se encontrou uma previsão única e finita para algumas pessoas, porque {facts:and}. Todo número que precise dela é omitido, e os intervalos dos demais podem ser estreitos demais.
    outcome-fix: Retire qualquer dessas colunas que seja consequência ou parte do desfecho. Caso contrário, junte esse nível a outro com `recode`, divida essa medida com `bands`, ou ajuste menos colunas e interações. Se a causa for, por si só, uma exposição de dois níveis, só mais dados resolverão.
    competing: Os eventos competitivos são poucos demais para prever o que aconteceria a algumas pessoas, porque o seu modelo não tem razão finita para {names:and}. Todo número que precise dessa previsão é omitido.
    competing-fix: Junte esse nível a outro com `recode`, ajuste por menos colunas, ou liste esses eventos em `censored` em vez de `competing`.
    in-some: Falta uma previsão em {lacking:count} dos {sets:count} conjuntos de dados imputados. Todo número que falte em algum conjunto é omitido, porque os demais sozinhos seriam uma escolha enviesada.
    in-some-fix: Junte os níveis raros com `recode`, que vale para todos os conjuntos.
    choice: Precisa de uma previsão para a qual não se encontrou um valor único e finito.
  refused:
    nobody: Mudar a exposição leva pessoas para “{term}”, onde os registros não bastam para estimar a interação.
    nobody-fix: Retire essa interação, ou junte níveis com `recode`.
  alone:
    one: "Na coluna `{name}`, há só uma pessoa no nível {names:and}. Ele é ajustado como está, de modo que o seu efeito se apoia nessa pessoa."
    other: "Na coluna `{name}`, {count} níveis têm uma só pessoa cada um, entre eles {names:and}. Eles são ajustados como estão, de modo que cada efeito se apoia em uma pessoa."
  alone-fix: Se esse nível for um erro de digitação, corrija-o. Se for real, junte-o a outro com `recode`, ou indique-o em `missing`.
  many-levels: A coluna `{name}` tem {size:count} categorias, e o limite é {limit:count}.
  many-levels-fix: Junte categorias com `recode`, ou divida uma medida com `bands`. Um modelo de Cox pode ajustar por mais com `baseline_by`.
  lone-level: “{level}” (linha {line} de {file})
  stray-value: "A coluna `{name}` é de sim ou não, exceto por valores que só uma pessoa tem. Linhas afetadas: {count:count}, a começar aqui."
  stray-value-fix: Corrija-os, altere-os com `recode`, ou indique-os em `missing`. Se forem níveis reais, dê à exposição uma `reference`.
  s-and-n: Na coluna `{name}`, S é tomado como sim e N como não.
  s-and-n-fix: Confirme ou corrija isso com `{key}`.
  of-exposure: "{exposure}: {result}"
  not-rising: Os valores de `{name}` em `{key}` devem ser crescentes.
  not-rising-fix: Escreva cada um uma vez, a partir do menor, como em `[30, 45, 60]`.
  bands:
    continuous: "`{name}` é contínua, e `bands` a transformaria em categorias."
    continuous-fix: Retire-a de `bands`, ou retire `continuous` e as chaves que a acompanham.
  spline:
    count: Um spline tem de 3 a 7 nós.
    count-fix: "Escreva, por exemplo, `{name}: 4` ou `{name}: [30, 45, 60]`."
    of-categories: "`{name}` é categórica por `categorical`, `bands` ou `by`, por isso não pode ter um spline."
    of-categories-fix: Indique-a em apenas uma destas chaves.
    twice: "`{name}` tem nós no seu próprio `spline` e em `splines`."
    twice-fix: Retire um dos dois.
    too-many-knots: "{name} tem poucos valores distintos entre os seus nós para este spline."
    too-many-knots-fix: Use menos nós, todos dentro da amplitude da coluna e na sua unidade, ou use `bands`.
    line: Tantas pessoas têm o mesmo valor de {name} que os nós do seu spline coincidem. Foi ajustada uma reta.
    line-fix: "Em vez do número, liste três ou mais nós em `records`, como `splines: {{{column}: [...]}}`, ou use `bands`. Para manter a reta, retire o spline."
    fewer: Tantas pessoas têm o mesmo valor de {name} que alguns nós do seu spline coincidem. Ele foi ajustado com {knots:count} nós.
    fewer-fix: "Para escolher os nós, liste-os em `records` em vez do número, como `splines: {{{column}: [...]}}`."
  paragraph:
    knots: A variável {name} entrou como um spline cúbico restrito com {knots:count} nós nos seus quantis.
    knots-at: A variável {name} entrou como um spline cúbico restrito com nós em {places:all}.
    bands: A variável {name} foi dividida em faixas em {places:all}.
rules:
  merged-knots:
    title: Os nós de um spline coincidem
    explanation: Os nós ficam em quantis, que são iguais quando muitas pessoas têm o mesmo valor, como zero. Nós iguais contam uma vez, e com menos de três o spline é uma reta. Isso é um aviso.
  codes-as-line:
    title: Códigos são ajustados como uma reta
    explanation: Um confundidor numérico é ajustado como uma reta, o que deixa confundimento se os seus números só nomeiam grupos. A regra dispara com números inteiros cuja coluna tem nome de grupo étnico, região ou centro, e com até 20 números inteiros que, como categorias, movem uma FAP mais de um ponto percentual e de meio erro padrão.
    column: A coluna `{name}` é ajustada como uma reta, mas os seus números inteiros podem ser códigos de categorias. {result}
    column-fix: "Escreva `categorical: [{columns}]` em `records`. Se for uma medida, dê-lhe um spline em `splines`, ou reconheça esta regra."
corrections:
  unsettled-fit: Um modelo de registros sem ajuste finito era tomado por um que tinha convergido.
