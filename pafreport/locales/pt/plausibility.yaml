likely:
  changed: "{figure} seria então de {fraction:percent}."
  same: "{figure} continuaria sendo de {fraction:percent}."
  range: "{figure} iria então de {lowest:percent} a {highest:percent}, conforme o desfecho e o grupo."
  figure:
    paf: A FAP
    joint: A FAP agregada
    impact: A fração de impacto do cenário
    corrected: A FAP corrigida para o viés
  in-turn: "{first} {rest}"
  nothing: O que resta não daria nenhuma FAP.
  bare-one-among: As proporções somam {total:percent}, porque um 1 sozinho é lido como 100%.
  bare-one-among-fix: Se significa 1%, escreva `1%`, e ponha o sinal também nas demais porcentagens. Se não, atribua cada pessoa a um só nível.
  target: "`target`"
  continuous-target: "`continuous: true` e `target`"
  no-point-above: A curva não tem nenhum ponto acima de seu limiar, portanto sua razão seria 1 para todos.
  no-point-above-fix: "Se esse é o valor a alcançar, escreva `target` no lugar de `threshold`, com `continuous: true` em um estudo de carga. Se não, baixe o limiar, ou dê os pontos acima dele."
  if:
    rest: O estudo poderia ficar só com {names:and}. {result}
    only: Ou o engano pode estar só em {names:and}. {result}
    percentage: Ou pode ser uma porcentagem. {result}
    no-threshold: Também poderia contar toda a exposição acima de zero. {result}
    all-per-cent: Os demais números sem sinal também podem ser porcentagens. {result}
    swapped: Ou as duas proporções podem estar trocadas, pois ao contrário elas condizem. {result}
    no-prevalence: Ou o erro pode estar na prevalência. {result}
    no-risk: O erro pode estar no risco global. {result}
    no-scenario: O cenário poderia ser omitido. {result}
    logistic: O modelo logístico mantém os riscos abaixo de 100%. {result}
    in-all: Todos os grupos poderiam ser convertidos assim. {result}
    odds: As razões podem ser razões de chances, a converter em riscos. {result}
    rates: Também pode tratar-se de razões de taxas, com episódios que se repetem. {result}
  unknown: O resultado nesse caso não foi calculado.
  ratio: "{ratio:ratio}"
  huge: mais de um milhão
  tiny: menos de um milionésimo
  still-absurd: O resultado continuaria absurdo, portanto outro dado também é duvidoso.
  risk: "{risk:percent}"
  risk-above: mais de {risk:share}
  rate: "A taxa padronizada de {population} seria então de {rate:rate} por {per:count}."
  smr: "A razão padronizada de {population} seria então {ratio:ratio}."
  means: "As outras duas médias diferem em {difference:number}."
  proportions: "As outras duas proporções diferem em {difference:points} pontos percentuais."
  no-comparison: "Não restaria nada a comparar."
  other-groups: "Os valores próprios dos outros grupos não mudariam."
rules:
  implausible-value:
    title: Um valor que dificilmente é o pretendido
    explanation: Um código de falta de dados, um coeficiente de regressão escrito como razão ou um valor em outra unidade permitem fazer o cálculo, e dão uma FAP errada. O dado é usado como foi escrito, e o alerta diz o que seu significado provável daria. Se ele estiver certo, reconheça esta regra.
    code: "{exposure} consta como {names:and}, que parece um código de falta de dados mas é usado como exposição real. Se for, o que ele representa deve ser excluído. {result}"
    code-fix: &leave-out Ponha o valor real no lugar. Se não o tiver, apague sua faixa ou seu ponto e divida as demais proporções por 1 menos a sua, ou apague as linhas de seu grupo na prevalência e nos casos.
    dwarfs: "{exposure} consta como {text}, muito acima do habitual, o que implica uma razão de {ratio}. Se for um engano, o que ele representa deve ser excluído. {result}"
    dwarfs-fix: *leave-out
    unit: "{exposure} em {text} implica uma razão de {ratio}, portanto os valores, o limiar e `per` podem não estar na mesma unidade. A razão poderia corresponder, por exemplo, a um incremento de {per}. {result}"
    unit-fix: "Verifique a unidade de cada um. Se a razão corresponde a esse incremento, escreva `per: {per}`."
    threshold: O limiar de {exposure} é {text}, longe de todos os valores, e parece um código de falta de dados. Se for o caso, toda a exposição acima de zero poderia contar. {result}
    threshold-fix: "Dê o nível de menor risco que poderia ser alcançado, na unidade dos valores. Para contar toda a exposição, escreva `threshold: 0`."
    nobody-above: Ninguém está acima de {text}, o limiar de {exposure}, de modo que a FAP é zero qualquer que seja a razão. Os valores e o limiar podem não estar na mesma unidade. {result}
    nobody-above-fix: "Informe o limiar, `per` e os valores em uma só unidade. Para contar toda a exposição, escreva `threshold: 0`. Se ninguém está exposto, reconheça esta regra."
    open-band: Uma faixa de {exposure} vai até {text}, portanto suas pessoas são postas a meio caminho. Se a faixa é aberta, um valor típico poderia ser {value}. {result}
    open-band-fix: "Dê à faixa seu valor típico, como `value: {value}`."
    level: O nível {names:and} de {exposure} parece um código de falta de resposta, mas suas pessoas contam como expostas. Se for, elas devem ser excluídas. {result}
    level-fix: Apague o nível e suas linhas, e divida as proporções dos demais níveis, se houver, por 1 menos a dele.
    row: "`{key}` vale {text} aqui e no máximo {largest:number} no restante, portanto parece um código de falta de dados. Se for, as linhas que o têm devem ser excluídas. {result}"
    row-fix: Ponha o número real no lugar, ou apague essas linhas.
    count: "`{key}` vale {text} aqui e no máximo {largest:number} no restante, portanto parece um código de falta de dados. Se for, o que ele conta deve ser excluído. {result}"
    count-fix: Ponha o número real no lugar. Se não o tiver, apague seu nível, se houver, e divida as proporções dos demais por 1 menos a dele.
    person:
      one: Um valor da coluna `{name}` é mais de {times} vezes qualquer outro, e decide a inclinação quase sozinho. Se for um engano, quem o tem deve ser excluído. {result}
      other: "{count:count} valores da coluna `{name}` são mais de {times} vezes qualquer um dos demais, e decidem a inclinação quase sozinhos. Se forem enganos, quem os tem deve ser excluído. {result}"
    person-fix: Corrija o que está mais distante de zero, ou esvazie essas células.
    coefficient:
      one: A razão {text} de {exposure} parece um coeficiente de regressão, que é o logaritmo de uma razão. Se for, a razão é {meant}. {result}
      other: "{count:count} razões de {exposure} parecem coeficientes de regressão, que são logaritmos de razões. Se forem, {text} equivale a {meant}. {result}"
    coefficient-fix: &exponentials Substitua cada coeficiente e seus limites por suas exponenciais. No lugar de {text}, escreva `{meant}`, e retire os limites escritos à parte.
    percentage:
      one: A razão {text} de {exposure} é precisa demais para seu tamanho, e parece uma porcentagem. Se for, a razão é {meant}. {result}
      other: "{count:count} razões de {exposure} são precisas demais para seu tamanho, e parecem porcentagens. Se forem, {text} equivale a {meant}. {result}"
    percentage-fix: Divida cada uma dessas razões e seus limites por 100. No lugar de {text}, escreva `{meant}`, e retire os limites escritos à parte.
    ratio: A razão {text} de {exposure} dificilmente é um efeito real, e pode ser um código ou vir de um modelo que não convergiu. Se for o caso, o que ela representa deve ser excluído. {result}
    ratio-fix: &lose-ratio Ponha o número real no lugar. Se não o tiver, apague seu ponto ou sua linha, com os casos do grupo que a linha nomear. Apague um nível onde quer que conste, e divida as demais proporções por 1 menos a dele.
    scale: "`scale: {text}` em “{scenario}” multiplica a exposição de todos por {text}, mas a intenção pode ter sido {text}%. {result}"
    scale-fix: "Para manter essa proporção da exposição, escreva `scale: {text}%`."
    scenario: "`{key}: {text}` em “{scenario}” multiplica {noun:os|as} {noun} por {ratio}, portanto pode ser um código ou estar em outra unidade. Essa mudança poderia ser omitida. {result}"
    scenario-fix: "`shift` é somado a cada valor, na unidade da exposição, e `scale` o multiplica."
    target: O valor da meta de {exposure} é {text}, longe de todos os valores, e parece um código de falta de dados. Se for o caso, poderia ser omitido. {result}
    target-fix: Dê o valor de menor dano, na unidade dos valores. Para, em vez disso, remover a exposição, apague `target`.
    target-row: Uma meta de {exposure} é {text}, longe de todos os valores, e parece um código de falta de dados. Se for, aquilo a que se aplica poderia ser excluído. {result}
    target-row-fix: Ponha a meta real no lugar. Se não a tiver, apague suas linhas e as de seu grupo nos casos.
    per: A razão de {exposure} corresponde a um incremento de {text}, muito além de todos os valores, que parece um código de falta de dados. Se for, ela pode corresponder a uma unidade. {result}
    per-fix: "Dê o incremento que a fonte da razão indica. Para uma unidade, escreva `per: 1`."
    nobody-above-percent: Ninguém está acima de {text}, o limiar de {exposure}, de modo que a FAP é zero qualquer que seja a razão. Os valores são frações, portanto a curva pode estar em porcentagem. {result}
    nobody-above-percent-fix: Um valor exibido como 25% é 0.25. Para uma curva em porcentagem, escreva `{write}`.
    nobody-above-step: Ninguém está acima de {text}, o limiar de {exposure}, de modo que a FAP é zero qualquer que seja a razão. Se ele está na unidade dos valores, a razão pode corresponder a cada incremento que falta para alcançá-lo. {result}
    nobody-above-step-fix: "Verifique as unidades. Para o que falta, escreva {keys} no lugar de `threshold`, e substitua a razão e seus limites por 1 sobre cada um. Para contar toda a exposição, escreva `threshold: 0`. Se ninguém está exposto, reconheça esta regra."
    width: O desvio padrão de {exposure} é {text} ao lado de uma média de {mean}, e pode ser um código ou um engano. Se for, a média poderia valer para todos. {result}
    width-fix: "Ponha o desvio padrão real no lugar. Se não o tiver, escreva `distribution: {mean}`."
    width-row: Um desvio padrão de {exposure} é {text}, muito acima de sua média, e dá a algumas pessoas uma razão absurda. Se for um engano, seu grupo poderia ser excluído. {result}
    width-row-fix: *leave-out
    excess: A razão {text} de {exposure} parece a inclinação de uma reta, que é o excesso sobre uma razão de 1. Se for, a razão é {meant}. {result}
    excess-fix: Some 1 a cada uma dessas inclinações e a seus limites. No lugar de {text}, escreva `{meant}`, e retire os limites escritos à parte.
    confounder: A razão {text} do confundidor de {exposure} parece um coeficiente de regressão, que é o logaritmo de uma razão. Se for, a razão é {meant}. {result}
    confounder-fix: *exponentials
    point: A razão {text} de {exposure} é precisa demais para seu tamanho, e pode ter perdido o separador decimal. Se for o caso, a razão é {meant}. {result}
    point-fix: Divida cada uma dessas razões e seus limites por 100 se for uma porcentagem, e se não por 1000. Para {text}, isso dá `{meant}`. Retire os limites escritos à parte.
    logarithm: O coeficiente {text} de {exposure} implica uma razão absurda, e pode ser a própria razão. {result}
    logarithm-fix: Se for o caso, ponha no lugar seu logaritmo natural, e o mesmo para seus limites. Para {text}, é `{meant}`.
    logarithm-out: O coeficiente {text} de {exposure} implica uma razão absurda, e pode ser um código ou vir de um modelo que não convergiu. Se for o caso, o que ele representa poderia ser excluído. {result}
    crude: A razão bruta {text} de {exposure} dificilmente é um efeito real, e pode ser um código. Se for, as razões brutas poderiam ser omitidas. {result}
    crude-fix: Ponha a razão real no lugar. Se não a tiver, apague cada `crude_ratio` desta exposição.
    logarithm-out-fix: *lose-ratio
    stratum: "`{key}` é {text} em {population}, o que dá uma taxa muito diferente das outras e parece um código de dado ausente. Se for, seria preciso excluir {names:and} de todas as populações. {result}"
    stratum-fix: "Ponha o valor real no lugar. Se não o tiver, apague {names:and} de todas as populações e dos seus próprios pesos, se houver. O resultado vale então só para os outros estratos."
    stratum-observed: "`{key}` é {text} em {population}, em {names:and}, o que dá uma taxa muito diferente das outras e parece um código de dado ausente. {result}"
    stratum-observed-fix: "Ponha o valor real no lugar. Não basta apagar o estrato, pois `observed` inclui os seus casos."
    group: "`{key}` é {text} em “{comparison}”, longe dos outros valores, e parece um código de dado ausente. Se for, seria preciso excluir {names:and}. {result}"
    group-fix: "Ponha o valor real no lugar ou apague esse grupo."
  conflicting-shares:
    title: A proporção dos casos não condiz com a prevalência
    explanation: Uma razão bruta e uma prevalência determinam a proporção de casos expostos. A regra dispara quando a proporção dada se afasta dela mais do que o arredondamento e a amostragem explicam. A FAP usa a proporção dos casos.
    crude_ratio: Uma razão bruta de {ratio:ratio} e uma prevalência de {prevalence:percent} dão {implied:percent} d{noun:os|as} {noun} para {exposure}, e não {given:percent}. Se o erro está na proporção d{noun:os|as} {noun}, ela deve ser omitida. {result}
    crude_ratio-fix: Verifique se os três números vêm da mesma população. Para seguir a prevalência, apague `{key}` da exposição e de seus níveis.
    ratio: Uma razão não ajustada de {ratio:ratio} e uma prevalência de {prevalence:percent} dão {implied:percent} d{noun:os|as} {noun} para {exposure}, e não {given:percent}. Se o erro está na proporção d{noun:os|as} {noun}, ela deve ser omitida. {result}
    ratio-fix: Se a razão é ajustada, informe isso em `adjusted_for`. Se não, para seguir a prevalência, apague `{key}` da exposição e de seus níveis.
  everyone-exposed:
    title: Uma proporção escrita como 1
    explanation: Um 1 sozinho significa todos, mas é fácil que a intenção fosse 1%.
    bare: "`{key}: 1` é lido como 100%, mas a intenção pode ter sido 1%. {result}"
    bare-fix: Escreva `1%` ou `100%` no lugar de cada um desses 1.
  impossible-risk:
    title: Os dados implicam um risco acima de 100%
    explanation: O risco global, a prevalência e o risco relativo determinam o risco de cada nível. Se um passa de 100%, eles não descrevem a mesma população. Chances e taxas não têm esse limite, portanto só as razões de riscos e de prevalências são julgadas.
    implied: Com risco global de {risk:percent}, a razão de {exposure} implica um risco de {implied} em algumas pessoas. {result}
    implied-fix: Um risco relativo não pode ser transposto para uma população de risco tão maior. Verifique o risco, os casos e a população do desfecho e, se os casos são episódios, use uma razão de taxas.
    odds: Com risco global de {risk:percent}, a razão de {exposure} implica um risco de {implied} em algumas pessoas. Ela pode ser uma razão de chances. Convertida em riscos, daria uma FAP de {paf:percent}. {result}
    odds-fix: "Se for, escreva `measure: OR` e cite a FAP convertida em riscos. Mude do mesmo modo qualquer `RR` que marque a razão. Se os casos são episódios, escreva `measure: IRR`. Se não, a razão vem de uma população de menor risco."
    cell: Em {cell}, com risco global de {risk:percent}, a razão de {exposure} implica um risco de {implied} em algumas pessoas, o maior de todos os grupos. Ela pode ser uma razão de chances. Convertida em riscos, daria ali uma FAP de {paf:percent}. {result}
    cell-fix: "Se for, escreva `measure: OR` e cite a FAP convertida em riscos. Mude do mesmo modo qualquer `RR` que marque a razão. Uma curva não é convertida, portanto dê a cada grupo seus próprios riscos relativos: aqui {ratio:ratio} passa a {converted:ratio}. Se os casos são episódios, escreva `measure: IRR`. Se não, verifique os casos e a população."
    episodes: Em {cell} não há menos {noun} que pessoas, portanto o risco relativo de {exposure} implica um risco de {implied} em algumas. Podem ser episódios, e a razão, uma de taxas. {result}
    episodes-fix: "Se for o caso, escreva `measure: IRR`. Se não, verifique os casos e a população."
    together: Com risco global de {risk:percent}, multiplicar as razões de {names:and} implica um risco de {implied} em quem tem as duas exposições, portanto a FAP agregada não pode ser exata. {result}
    together-fix: "Para razões de chances, escreva `measure: OR` e cite a FAP agregada convertida em riscos. Mude do mesmo modo qualquer `RR` que marque a razão. Para taxas, escreva `measure: IRR`. Uma tabela conjunta (`counts`) não precisa desse produto."
    scenario: O cenário “{scenario}” implica um risco de {implied} em algumas pessoas, portanto exagera {noun:os|as} {noun} acrescentad{noun:os|as}. {result}
    scenario-fix: "Escolha uma mudança menor, ou limite a curva com `cap`. Um risco relativo não vale até tão longe. Para razões de chances, escreva `measure: OR`, e para taxas `measure: IRR`. Mude do mesmo modo qualquer `RR` que marque a razão."
    own-risks: Em {cell}, com risco global de {risk:percent}, os riscos próprios dos níveis de {exposure} implicam um risco de {implied} em algumas pessoas. Se há erro em {noun:seus|suas} {noun} ou em sua população, poderia ser excluído. {result}
    own-risks-fix: Verifique os casos e a população desta linha, ou apague-a.
  protective-exposure:
    below: Em {names:and}, {share:percent} das pessoas estão abaixo do limiar, onde a razão é tomada como 1. O resultado só conta a proteção acima dele. O limiar pode ser uma meta, e a intenção, contar {noun:os|as} {noun} devid{noun:os|as} a não alcançá-la. {result}
    below-fix: 'Para uma meta, escreva {keys} no lugar de `threshold`, e deixe os valores e a razão como estão.'
    below-no-step: Em {names:and}, {share:percent} das pessoas estão abaixo do limiar, onde a razão é tomada como 1. O resultado só conta a proteção acima dele. O limiar pode ser uma meta, e a intenção, contar {noun:os|as} {noun} devid{noun:os|as} a não alcançá-la. A curva não tem pontos abaixo dele, mas seu primeiro trecho poderia ser prolongado para baixo. {result}
    below-no-step-fix: 'Para uma meta, escreva {keys} no lugar de `threshold`, e dê também os pontos da curva abaixo dela.'
    below-records: Em {names:and}, {share:percent} das pessoas estão abaixo do limiar, e remover a exposição as deixa como estão. O limiar pode ser uma meta, e a intenção, contar {noun:os|as} {noun} devid{noun:os|as} a não alcançá-la. {result}
    below-records-fix: 'Para uma meta, escreva {keys} no lugar de `threshold`, e deixe os valores e a razão como estão.'
    below-line: Em {names:and}, {share:percent} das pessoas estão abaixo do limiar, onde a razão é tomada como 1. O resultado só conta a proteção acima dele. O limiar pode ser uma meta, e a intenção, contar {noun:os|as} {noun} devid{noun:os|as} a não alcançá-la. Uma reta a partir de zero não pode cair tanto, mas uma curva log-linear pode. {result}
    below-line-fix: "Para uma meta, escreva {keys} no lugar de `threshold`, e `curve: log-linear`."
    below-beside: Em {names:and}, {share:percent} das pessoas estão abaixo do limiar, onde a razão é tomada como 1. O resultado só conta a proteção acima dele. O limiar pode ser uma meta, e a intenção, contar {noun:os|as} {noun} devid{noun:os|as} a não alcançá-la. Isso só vale para quem segue a distribuição, portanto os níveis seriam excluídos. {result}
    below-beside-fix: Para uma meta, escreva {keys} no lugar de `threshold`, apague os níveis e `reference`, e faça as faixas, se houver, somarem 100%.
    bare: "A razão {text} de {exposure} não tem limites, e por isso nada a distingue de um coeficiente de regressão. Como coeficiente equivaleria a {meant}, e o mesmo vale para as outras do seu tipo. {result}"
    bare-fix: "Se for uma razão, acrescente o seu intervalo. Se for um coeficiente, informe-o como `log_ratio`, assim como os outros coeficientes da exposição."
