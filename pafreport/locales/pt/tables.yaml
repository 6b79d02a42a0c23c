table:
  one-source: Uma tabela é um arquivo ou uma lista de linhas.
  one-source-fix: Informe um caminho, `file` com `sheet`, ou a própria lista de linhas.
  not-text: Não é uma pasta de trabalho nem um arquivo de texto em UTF-8, UTF-16 ou Windows-1252.
  not-text-fix: Salve-o no seu programa de planilhas como CSV UTF-8 ou .xlsx.
  mixed-encodings: Este arquivo mistura UTF-8 com outra codificação, portanto as letras acentuadas não são lidas com segurança.
  mixed-encodings-fix: Abra-o em um editor, corrija as letras danificadas e salve-o como UTF-8.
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
  no-header-fix: Acrescente um cabeçalho com {names:and}, separados por vírgula, ponto e vírgula ou tabulação.
  column-missing:
    one: Falta no cabeçalho a coluna {names:and}.
    other: Faltam no cabeçalho as colunas {names:and}.
  column-missing-fix: Acrescente ou renomeie colunas para que uma só linha de cabeçalho tenha todos os nomes.
  column-misspelt: Não há coluna `{name}`, mas há uma chamada `{typed}`.
  column-misspelt-fix: Se ela contém `{name}` em unidades simples, chame-a de `{name}`. Se não, remova-a ou dê-lhe um nome menos parecido.
  column-twice: As colunas `{first}` e `{second}` representam ambas `{name}`.
  column-twice-fix: Remova ou renomeie a que não vale.
  key-missing: Nenhuma linha informa {names:or}.
  key-missing-fix: Acrescente {names:and} a todas as linhas.
  open-quote: Umas aspas desta linha não se fecham no fim da célula, ou a célula é longa demais.
  open-quote-fix: Feche ou remova as aspas. Dentro de uma célula entre aspas, escreva-as duas vezes.
  row-long: Esta linha tem {found} células, e são esperadas {expected}.
  row-long-fix: Ponha entre aspas os números ou rótulos que contenham o separador, como "0,25", e nomeie todas as colunas.
  row-short: Esta linha tem {found} células, e são esperadas {expected}.
  row-short-fix: Complete a linha, com um separador para cada célula vazia. Se for a última, verifique se o arquivo não foi cortado.
  lone-cell: '`{text}` não tem dados ao lado; pode ser um subtítulo ou uma linha cortada.'
  lone-cell-fix: Complete a linha ou transforme os subtítulos em uma coluna. Se for um comentário, comece-o com `#`.
  in-column: A coluna `{column}` tem um valor que não pode ser usado. {fault}
  in-column-fix: '{fix}'
  mark-percentages: Se a coluna está em porcentagem, acrescente `(%)` ao cabeçalho ou `%` a cada célula.
  cell-empty: Esta linha não tem valor na coluna `{column}`.
  cell-empty-fix: Preencha-a. Escreva 0 se não houver nenhum, e repita o rótulo em todas as linhas a que se aplica.
  value-missing: Esta linha não tem `{column}`.
  value-missing-fix: Acrescente-o.
  two-ways: '`{text}`, na coluna `{column}`, pode ser {whole} ou um número com decimais, e o resto da tabela não esclarece.'
  two-ways-fix: Escreva {whole} ou {decimal}. Use em toda a coluna um mesmo separador decimal e nenhum de milhares.
  percent-mixed: '`{text}` não tem sinal de porcentagem, embora outras células da coluna `{column}` tenham.'
  percent-mixed-fix: Escreva toda a coluna em porcentagens ou toda em frações.
  percent-or-fraction: O cabeçalho de `{column}` indica porcentagem, mas nenhum número, como `{text}`, passa de 1, portanto podem ser frações.
  percent-or-fraction-fix: Se são frações, ou células que o Excel mostra como porcentagem, tire o sinal do cabeçalho. Se são porcentagens pequenas, acrescente-o a cada célula.
  date-for-number: A coluna `{column}` contém a data ou hora {text} onde cabe um número.
  date-for-number-fix: O Excel pode ter convertido o número em data. Formate a coluna como número e digite-o de novo.
  merged-number: Um número da coluna `{column}` ocupa várias linhas mescladas.
  merged-number-fix: Desfaça a mesclagem e dê a cada linha o seu número.
  date-for-band: '`{text}`, na coluna `{column}`, parece uma faixa que o Excel converteu em data, como 5-9 em 5-set.'
  date-for-band-fix: Formate a coluna como texto e digite a faixa de novo.
  na-label: '`NA`, na coluna `{column}`, pode ser um valor ausente ou um nome.'
  na-label-fix: Preencha o rótulo. Se NA é um nome, escreva-o por extenso em todas as tabelas.
  hash-label: '`{text}`, na coluna `{column}`, parece um erro de fórmula ou uma linha comentada.'
  hash-label-fix: Corrija o rótulo ou apague a linha.
  near-twins: '`{text}`, na coluna `{column}`, só difere de `{other}` (linha {line}) em maiúsculas, acentos, espaços ou pontuação.'
  near-twins-fix: Escreva-os igualmente se são o mesmo grupo, ou distinga-os melhor.
  not-a-total: '`{text}` parece um total, mas seu `{column}` é {stated} e as linhas que ele totalizaria somam {sum}.'
  not-a-total-fix: Se é um total, corrija ou apague a linha. Se é um grupo à parte, dê-lhe um nome mais completo.
  leukaemia: '`ALL` pode significar todos os desfechos ou leucemia linfoblástica aguda.'
  leukaemia-fix: Escreva o nome por extenso, ou apague a linha se for um total.
  perhaps-total: '`{text}`, na coluna `{column}`, pode incluir as demais linhas do seu grupo, que contariam duas vezes.'
  perhaps-total-fix: Apague a linha, ou subtraia dela as demais e chame-a de `Outros`. Se é um grupo à parte, renomeie-a.
  totals-overlap: Esta linha `{text}` e outra marcada `{other}` abrangem em parte as mesmas pessoas.
  totals-overlap-fix: Mantenha um só conjunto de totais, ou ponha uma linha para cada combinação de grupos.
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
    encoding-fix: Se isso parecer errado, salve o arquivo como CSV UTF-8.
    unnamed: Colunas sem nome, como números de linha, não são usadas.
    footnote-marks: As chamadas de nota da coluna `{column}`, como em `{text}`, foram ignoradas.
    na: '`NA`, na coluna `{column}`, foi lido como célula vazia.'
    na-fix: Se NA é um nome, escreva-o por extenso em todas as tabelas.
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
    not-total-fix: Se ela totaliza algumas das outras linhas, apague-a.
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
