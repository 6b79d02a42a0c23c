table:
  one-source: Uma tabela é um arquivo ou uma lista de linhas.
  one-source-fix: Informe um caminho, `file` com `sheet`, ou a própria lista de linhas.
  not-text: Não é uma pasta de trabalho nem um arquivo de texto em uma codificação que se pudesse detectar.
  not-text-fix: Se for texto, informe seu `encoding` ao lado de `file`. Senão, baixe-o como CSV ou .xlsx.
  mixed-encodings: Este arquivo mistura UTF-8 com outra codificação, portanto as letras acentuadas não são lidas com segurança.
  mixed-encodings-fix: Se foi unido a partir de vários arquivos, liste-os em `stack`. Se afinal tem uma só codificação, informe-a em `encoding`.
  workbook-damaged: Este arquivo não abre como pasta de trabalho. Pode estar danificado ou ser de outro tipo.
  workbook-damaged-fix: Abra-o no seu programa de planilhas e salve-o de novo como .xlsx ou CSV.
  workbook-locked: Esta pasta de trabalho está protegida por senha.
  workbook-locked-fix: Salve uma cópia sem senha.
  workbook-large: Esta pasta de trabalho é grande demais ou está danificada. A causa pode ser uma célula solta longe da tabela.
  workbook-large-fix: Copie só a tabela para uma nova pasta de trabalho, ou salve-a como CSV.
  sheet-of-text: A especificação pede a planilha `{sheet}`, mas este é um arquivo de texto, sem planilhas.
  sheet-of-text-fix: Remova `sheet` ou informe a pasta de trabalho.
  sheet-unknown: Esta pasta de trabalho não tem a planilha `{sheet}`.
  sheet-unknown-fix: '{hint}'
  sheet-several: 'Mais de uma planilha tem as colunas desta tabela: {names:and}.'
  sheet-several-fix: 'Diga qual ler, como em `{{file: dados.xlsx, sheet: Casos}}`.'
  sheet-none: 'Nenhuma destas planilhas tem todas as colunas da tabela: {names:and}.'
  sheet-none-fix: 'Diga qual ler, como em `{{file: dados.xlsx, sheet: Casos}}`, para ver o que falta nela.'
  stored-damaged: A cópia de `{name}` no relatório está ausente ou foi alterada.
  stored-damaged-fix: Gere de novo o relatório com sua especificação e suas tabelas.
  no-rows: Esta tabela não tem linhas de dados.
  no-rows-fix: Ponha um cabeçalho com os nomes das colunas e, abaixo, as linhas.
  too-many-rows: Esta tabela excede o limite de {limit:count} linhas.
  too-many-rows-fix: Junte os grupos pequenos ou divida o estudo em várias especificações.
  no-header: Nenhuma das primeiras {limit} linhas nomeia uma coluna desta tabela.
  no-header-fix: 'Indique com `columns` quais cabeçalhos contêm {names:and}, como em `columns: {{cases: val}}`. Se o arquivo não tem linha de cabeçalho, acrescente-a.'
  column-missing:
    one: Falta no cabeçalho a coluna {names:and}.
    other: Faltam no cabeçalho as colunas {names:and}.
  column-missing-fix: Cite seu cabeçalho em `columns`, ou dê um valor para todas as linhas em `set`. Se seus valores são os cabeçalhos de várias colunas, use `unpivot`.
  column-misspelt: Não há coluna `{name}`, mas há uma chamada `{typed}`.
  column-misspelt-fix: 'Se contém `{name}`, em unidades simples, acrescente `columns: {{{name}: "{typed}"}}` ao lado de `file`. Senão, cite ali o cabeçalho certo, ou escreva `{name}: null` para nenhum.'
  column-twice: As colunas `{first}` e `{second}` representam ambas `{name}`.
  column-twice-fix: 'Escolha uma, como em `columns: {{{name}: "{first}"}}`.'
  key-missing: Nenhuma linha informa {names:or}.
  key-missing-fix: Acrescente {names:and} a todas as linhas.
  open-quote: Umas aspas desta linha não se fecham no fim da célula, ou a célula é longa demais.
  open-quote-fix: Feche ou remova as aspas. Dentro de uma célula entre aspas, escreva-as duas vezes.
  row-long: Esta linha tem {found} células, e são esperadas {expected}.
  row-long-fix: Ponha entre aspas os números ou rótulos que contenham o separador, como "0,25", e nomeie todas as colunas.
  row-short: Esta linha tem {found} células, e são esperadas {expected}.
  row-short-fix: Complete a linha, com um separador para cada célula vazia. Se for a última, verifique se o arquivo não foi cortado.
  lone-cell: '`{text}` não tem dados ao lado; pode ser um subtítulo ou uma linha cortada.'
  lone-cell-fix: 'Se é um subtítulo, cite a coluna `subheading` em `where` ou `columns`, como em `columns: {{sex: subheading}}`. Senão, confira se o arquivo está completo.'
  in-column: A coluna `{column}` tem um valor que não pode ser usado. {fault}
  in-column-fix: '{fix}'
  mark-percentages: 'Se a coluna está em porcentagem, diga-o em `columns`, como em `columns: {{prevalence (%): Value}}`, com seu cabeçalho no lugar de `Value`.'
  cell-empty: Esta linha não tem valor na coluna `{column}`.
  cell-empty-fix: Se um rótulo está só na primeira linha do seu grupo, nomeie sua coluna em `fill_down`. Se a linha não pertence à tabela, exclua-a com `where`. Se a célula significa 0, diga-o com `recode`.
  value-missing: Esta linha não tem `{column}`.
  value-missing-fix: Acrescente-o.
  two-ways: '`{text}`, na coluna `{column}`, pode ser {whole} ou um número com decimais, e o resto da tabela não esclarece.'
  two-ways-fix: 'Informe o `decimal_mark` do arquivo ao lado de `file`: `"."` ou `","`. Se a coluna mistura os dois, troque a célula com `recode` por {whole} ou "{decimal}".'
  percent-mixed: '`{text}` não tem sinal de porcentagem, embora outras células da coluna `{column}` tenham.'
  percent-mixed-fix: 'Se a coluna toda está em porcentagem, cite-a em `columns` com o sinal, como em `prevalence (%): CABEÇALHO`. Se esta célula é uma fração, dê-a como porcentagem com `recode`.'
  percent-or-fraction: O cabeçalho de `{column}` indica porcentagem, mas nenhum número, como `{text}`, passa de 1, portanto podem ser frações.
  percent-or-fraction-fix: 'Para frações, cite-a em `columns` sem o sinal, como em `prevalence: CABEÇALHO`. Para porcentagens pequenas, dê a cada uma seu sinal com `recode`, como em `0.4: 0.4%`.'
  date-for-number: A coluna `{column}` contém a data ou hora {text} onde cabe um número.
  date-for-number-fix: O Excel pode ter transformado o número em data. Informe o número com `recode`.
  merged-number: Um número da coluna `{column}` ocupa várias linhas mescladas.
  merged-number-fix: Desfaça a mesclagem e dê a cada linha o seu número.
  date-for-band: '`{text}`, na coluna `{column}`, parece uma faixa que o Excel converteu em data, como 5-9 em 5-set.'
  date-for-band-fix: "Descubra qual era a faixa e informe-a com `recode`. Se era 5-9, escreva `recode: {{{column}: {{\"{text}\": 5-9}}}}`."
  na-label: '`NA`, na coluna `{column}`, pode ser um valor ausente ou um nome.'
  na-label-fix: "Se for um nome, escreva-o por extenso com `recode`, como em `recode: {{{column}: {{NA: Namíbia}}}}`. Se for um dado ausente, preencha-o ou exclua a linha com `where`."
  hash-label: '`{text}`, na coluna `{column}`, parece um erro de fórmula ou uma linha comentada.'
  hash-label-fix: Informe o rótulo com `recode`, ou exclua a linha com `where`.
  near-twins: '`{text}`, na coluna `{column}`, só difere de `{other}` (linha {line}) em maiúsculas, acentos, espaços ou pontuação.'
  near-twins-fix: 'Se são um só grupo, acrescente `recode: {{{column}: {{"{text}": "{other}"}}}}`. Senão, dê a um deles um nome mais distinto com `recode`.'
  not-a-total: '`{text}` parece um total, mas seu `{column}` é {stated} e as linhas que ele totalizaria somam {sum}.'
  not-a-total-fix: Se é um grupo próprio, dê-lhe um nome mais completo com `recode`. Se é um total errado, exclua-o com `where`.
  leukaemia: '`ALL` pode significar todos os desfechos ou leucemia linfoblástica aguda.'
  leukaemia-fix: 'Escreva o nome por extenso com `recode`: `Total`, ou o da doença.'
  perhaps-total: '`{text}`, na coluna `{column}`, pode incluir as demais linhas do seu grupo, que contariam duas vezes.'
  perhaps-total-fix: Se é um total, exclua-o com `where`. Se é um grupo próprio, renomeie-o com `recode`.
  totals-overlap: Esta linha `{text}` e outra marcada `{other}` abrangem em parte as mesmas pessoas.
  totals-overlap-fix: Mantenha um só conjunto de totais com `where`.
  limit:
    rows: linhas da tabela
    lines: linhas do arquivo
    line: caracteres em uma linha
    columns: colunas
    cells: células em uso
    label: caracteres em um rótulo
    skipped: linhas que não são dados
    totals: tipos de linha de total
    unpacked: bytes da pasta de trabalho descompactada
  note:
    titles:
      one: 'A linha acima do cabeçalho foi ignorada: “{text}”.'
      other: Foram ignoradas {count:count} linhas acima do cabeçalho, a começar por “{text}”.
    footnotes:
      one: 'Uma nota de rodapé foi ignorada: “{text}”.'
      other: Foram ignoradas {count:count} notas de rodapé, a começar por “{text}”.
    headers:
      one: Uma repetição do cabeçalho foi ignorada.
      other: Foram ignoradas {count:count} repetições do cabeçalho.
    columns:
      one: A coluna {names:and} não é usada.
      other: As colunas {names:and} não são usadas.
    encoding: O arquivo não está em UTF-8 e foi lido como Windows-1252, o que dá rótulos como `{text}`.
    encoding-fix: Se parecer errado, informe `encoding` ao lado de `file`, como `windows-1252`, `mac-roman`, `cp850` ou `windows-1251`.
    unnamed: Colunas sem nome, como números de linha, não são usadas.
    footnote-marks: As chamadas de nota da coluna `{column}`, como em `{text}`, foram ignoradas.
    na: '`NA`, na coluna `{column}`, foi lido como célula vazia.'
    na-fix: Se NA é um nome, escreva-o por extenso com `recode`.
    dates: 'As faixas da coluna `{column}` que o Excel havia convertido em datas foram restauradas: {changes:and}.'
    dates-fix: Formate a coluna como texto para preservá-las.
    mark-by-columns: '`{text}`, na coluna `{column}`, foi lido como {value}, segundo o separador decimal das demais colunas.'
    mark-by-separator: '`{text}`, na coluna `{column}`, foi lido como {value}, segundo o separador do arquivo.'
    totals:
      one: A linha `{text}` foi ignorada por ser um total, já que há linhas de suas partes.
      other: '{count:count} linhas como `{text}` foram ignoradas por serem totais, já que há linhas de suas partes.'
    totals-differ:
      one: A linha ignorada `{text}` dá {stated} em `{column}`, mas suas linhas somam {sum}.
      other: '{count:count} totais ignorados diferem de suas linhas. O primeiro, `{text}`, dá {stated} em `{column}`, mas suas linhas somam {sum}.'
    totals-differ-fix: Verifique se falta um grupo, como idade ignorada. Os resultados usam as linhas, não o total.
    not-total: '`{text}`, na coluna `{column}`, foi contado como grupo à parte, pois é menor que outra linha do seu grupo.'
    not-total-fix: Se totaliza algumas das outras linhas, exclua-a com `where`.
rules:
  table-unreadable:
    title: Não é possível ler o arquivo de uma tabela
    explanation: O arquivo não existe, está fora do projeto, está danificado ou é de outro tipo, ou não se informa qual planilha contém a tabela.
  table-layout:
    title: As linhas não correspondem ao cabeçalho
    explanation: Uma linha com células a mais ou a menos põe números sob nomes errados. As causas usuais são vírgula decimal sem aspas, aspas soltas, um subtítulo e um arquivo cortado.
  table-column:
    title: Coluna ausente, mal escrita ou repetida
    explanation: Os nomes valem com qualquer uso de maiúsculas e espaços. Um nome quase igual ao de uma coluna ausente é recusado, mesmo que ela seja opcional, pois ignorá-lo mudaria os resultados sem aviso.
  table-cell:
    title: Célula vazia ou ambígua
    explanation: Um número como 1,234 só é lido se sua coluna, as demais ou o separador do arquivo esclarecem o sinal. As proporções nunca são reescaladas sem um sinal de porcentagem na célula ou no cabeçalho.
  table-label:
    title: Dois rótulos quase iguais
    explanation: Rótulos que só diferem em maiúsculas, acentos ou espaços costumam ser o mesmo grupo. Separá-los o dividiria, e juntá-los poderia ocultar uma diferença real.
  table-total:
    title: Uma linha pode contar outras de novo
    explanation: Uma linha de total é ignorada se as linhas que ela totaliza estão presentes. A tabela é recusada se não está claro que uma linha é um total, ou se os totais se sobrepõem.
