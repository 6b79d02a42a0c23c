table:
  one-source: Una tabla es un archivo o una lista de filas.
  one-source-fix: Indique una ruta, `file` con `sheet`, o la propia lista de filas.
  not-text: No es un libro de cálculo ni un archivo de texto en una codificación que se pudiera detectar.
  not-text-fix: Si es texto, indique su `encoding` junto a `file`. Si no, descárguelo como CSV o .xlsx.
  mixed-encodings: Este archivo mezcla UTF-8 con otra codificación, así que las letras acentuadas no se leen con fiabilidad.
  mixed-encodings-fix: Si se unió a partir de varios archivos, enumérelos en `stack`. Si en realidad tiene una sola codificación, indíquela en `encoding`.
  workbook-damaged: Este archivo no se abre como libro de cálculo. Puede estar dañado o ser de otro tipo.
  workbook-damaged-fix: Ábralo en su hoja de cálculo y guárdelo de nuevo como .xlsx o CSV.
  workbook-locked: Este libro está protegido con contraseña.
  workbook-locked-fix: Guarde una copia sin contraseña.
  workbook-large: Este libro es demasiado grande o está dañado. La causa puede ser una celda suelta lejos de la tabla.
  workbook-large-fix: Copie solo la tabla a un libro nuevo, o guárdela como CSV.
  sheet-of-text: La especificación pide la hoja `{sheet}`, pero este es un archivo de texto, sin hojas.
  sheet-of-text-fix: Elimine `sheet` o indique el libro.
  sheet-unknown: Este libro no tiene la hoja `{sheet}`.
  sheet-unknown-fix: '{hint}'
  sheet-several: 'Más de una hoja tiene las columnas de esta tabla: {names:and}.'
  sheet-several-fix: 'Indique cuál leer, como en `{{file: datos.xlsx, sheet: Casos}}`.'
  sheet-none: 'Ninguna de estas hojas tiene todas las columnas de la tabla: {names:and}.'
  sheet-none-fix: 'Indique cuál leer, como en `{{file: datos.xlsx, sheet: Casos}}`, para ver qué le falta.'
  stored-damaged: La copia de `{name}` del informe falta o fue alterada.
  stored-damaged-fix: Genere de nuevo el informe con su especificación y sus tablas.
  no-rows: Esta tabla no tiene filas de datos.
  no-rows-fix: Ponga un encabezado con los nombres de las columnas y, debajo, las filas.
  too-many-rows: Esta tabla supera el límite de {limit:count} filas.
  too-many-rows-fix: Una los grupos pequeños o divida el estudio en varias especificaciones.
  no-header: Ninguna de las primeras {limit} filas nombra una columna de esta tabla.
  no-header-fix: 'Indique con `columns` qué encabezados contienen {names:and}, como en `columns: {{cases: val}}`. Si el archivo no tiene fila de encabezado, añádala.'
  column-missing:
    one: Al encabezado le falta la columna {names:and}.
    other: Al encabezado le faltan las columnas {names:and}.
  column-missing-fix: Nombre su encabezado en `columns`, o dé un valor para todas las filas en `set`. Si sus valores son los encabezados de varias columnas, use `unpivot`.
  column-misspelt: No hay columna `{name}`, pero sí una llamada `{typed}`.
  column-misspelt-fix: 'Si contiene `{name}`, en unidades simples, añada `columns: {{{name}: "{typed}"}}` junto a `file`. Si no, nombre ahí el encabezado correcto, o escriba `{name}: null` para ninguno.'
  column-twice: Las columnas `{first}` y `{second}` representan ambas `{name}`.
  column-twice-fix: 'Elija una, como en `columns: {{{name}: "{first}"}}`.'
  key-missing: Ninguna fila indica {names:or}.
  key-missing-fix: Añada {names:and} a todas las filas.
  open-quote: Unas comillas de esta fila no se cierran al final de su celda, o la celda es demasiado larga.
  open-quote-fix: Cierre o quite las comillas. Dentro de una celda entrecomillada, escríbalas dos veces.
  row-long: Esta fila tiene {found} celdas y se esperan {expected}.
  row-long-fix: Entrecomille los números o etiquetas que contengan el separador, como "0,25", y nombre todas las columnas.
  row-short: Esta fila tiene {found} celdas y se esperan {expected}.
  row-short-fix: Complete la fila, con un separador por cada celda vacía. Si es la última, compruebe que el archivo no esté cortado.
  lone-cell: '`{text}` no tiene datos al lado; puede ser un subtítulo o una fila cortada.'
  lone-cell-fix: 'Si es un subtítulo, nombre la columna `subheading` en `where` o `columns`, como en `columns: {{sex: subheading}}`. Si no, compruebe que el archivo está completo.'
  in-column: La columna `{column}` tiene un valor que no se puede usar. {fault}
  in-column-fix: '{fix}'
  mark-percentages: 'Si la columna está en porcentaje, dígalo en `columns`, como en `columns: {{prevalence (%): Value}}`, con su encabezado en lugar de `Value`.'
  cell-empty: Esta fila no tiene valor en la columna `{column}`.
  cell-empty-fix: Si una etiqueta está solo en la primera fila de su grupo, nombre su columna en `fill_down`. Si la fila no corresponde, exclúyala con `where`. Si la celda significa 0, dígalo con `recode`.
  value-missing: Esta fila no tiene `{column}`.
  value-missing-fix: Añádalo.
  two-ways: '`{text}`, en la columna `{column}`, podría ser {whole} o un número con decimales, y el resto de la tabla no lo aclara.'
  two-ways-fix: 'Indique el `decimal_mark` del archivo junto a `file`: `"."` o `","`. Si la columna mezcla ambos, cambie la celda con `recode` a {whole} o "{decimal}".'
  percent-mixed: '`{text}` no lleva signo de porcentaje, aunque otras celdas de la columna `{column}` sí.'
  percent-mixed-fix: 'Si toda la columna está en porcentaje, nómbrela en `columns` con el signo, como en `prevalence (%): ENCABEZADO`. Si esta celda es una fracción, dela como porcentaje con `recode`.'
  percent-or-fraction: El encabezado de `{column}` indica porcentaje, pero ningún número, como `{text}`, supera 1, así que podrían ser fracciones.
  percent-or-fraction-fix: 'Para fracciones, nómbrela en `columns` sin el signo, como en `prevalence: ENCABEZADO`. Para porcentajes pequeños, dé a cada uno su signo con `recode`, como en `0.4: 0.4%`.'
  date-for-number: La columna `{column}` contiene la fecha u hora {text} donde va un número.
  date-for-number-fix: Puede que Excel haya convertido el número en una fecha. Indique el número con `recode`.
  merged-number: Un número de la columna `{column}` ocupa varias filas combinadas.
  merged-number-fix: Separe las celdas y dé a cada fila su número.
  date-for-band: '`{text}`, en la columna `{column}`, parece un intervalo que Excel convirtió en fecha, como 5-9 en 5-sep.'
  date-for-band-fix: "Averigüe qué intervalo era e indíquelo con `recode`. Si era 5-9, escriba `recode: {{{column}: {{\"{text}\": 5-9}}}}`."
  na-label: '`NA`, en la columna `{column}`, puede ser un valor ausente o un nombre.'
  na-label-fix: "Si es un nombre, escríbalo completo con `recode`, como en `recode: {{{column}: {{NA: Namibia}}}}`. Si es un dato ausente, complételo o excluya la fila con `where`."
  hash-label: '`{text}`, en la columna `{column}`, parece un error de fórmula o una fila comentada.'
  hash-label-fix: Indique la etiqueta con `recode`, o excluya la fila con `where`.
  near-twins: '`{text}`, en la columna `{column}`, solo difiere de `{other}` (línea {line}) en mayúsculas, acentos, espacios o puntuación.'
  near-twins-fix: 'Si son un solo grupo, añada `recode: {{{column}: {{"{text}": "{other}"}}}}`. Si no, dé a uno un nombre más distinto con `recode`.'
  not-a-total: '`{text}` parece un total, pero su `{column}` es {stated} y las filas que totalizaría suman {sum}.'
  not-a-total-fix: Si es un grupo propio, dele un nombre más completo con `recode`. Si es un total erróneo, exclúyalo con `where`.
  leukaemia: '`ALL` puede significar todos los desenlaces o leucemia linfoblástica aguda.'
  leukaemia-fix: 'Escriba el nombre completo con `recode`: `Total`, o el de la enfermedad.'
  perhaps-total: '`{text}`, en la columna `{column}`, puede incluir las demás filas de su grupo, que contarían dos veces.'
  perhaps-total-fix: Si es un total, exclúyalo con `where`. Si es un grupo propio, cámbiele el nombre con `recode`.
  totals-overlap: Esta fila `{text}` y otra marcada `{other}` abarcan en parte a las mismas personas.
  totals-overlap-fix: Conserve un solo juego de totales con `where`.
  limit:
    rows: filas de la tabla
    lines: líneas del archivo
    line: caracteres en una línea
    columns: columnas
    cells: celdas en uso
    label: caracteres en una etiqueta
    skipped: filas que no son datos
    totals: tipos de fila de total
    unpacked: bytes del libro descomprimido
  note:
    titles:
      one: 'Se omitió la fila situada sobre el encabezado: «{text}».'
      other: Se omitieron {count:count} filas sobre el encabezado, empezando por «{text}».
    footnotes:
      one: 'Se omitió una nota al pie: «{text}».'
      other: Se omitieron {count:count} notas al pie, empezando por «{text}».
    headers:
      one: Se omitió una repetición del encabezado.
      other: Se omitieron {count:count} repeticiones del encabezado.
    columns:
      one: No se usa la columna {names:and}.
      other: No se usan las columnas {names:and}.
    encoding: El archivo no está en UTF-8 y se leyó como Windows-1252, lo que da etiquetas como `{text}`.
    encoding-fix: Si no se ve bien, indique `encoding` junto a `file`, como `windows-1252`, `mac-roman`, `cp850` o `windows-1251`.
    unnamed: No se usan las columnas sin nombre, como los números de fila.
    footnote-marks: Se omitieron las llamadas de nota de la columna `{column}`, como en `{text}`.
    na: '`NA`, en la columna `{column}`, se leyó como celda vacía.'
    na-fix: Si NA es un nombre, escríbalo completo con `recode`.
    dates: 'Se restauraron los intervalos de la columna `{column}` que Excel había convertido en fechas: {changes:and}.'
    dates-fix: Dé a la columna formato de texto para conservarlos.
    mark-by-columns: '`{text}`, en la columna `{column}`, se leyó como {value}, según el separador decimal de las demás columnas.'
    mark-by-separator: '`{text}`, en la columna `{column}`, se leyó como {value}, según el separador del archivo.'
    totals:
      one: Se omitió la fila `{text}` por ser un total, ya que hay filas de sus partes.
      other: Se omitieron {count:count} filas como `{text}` por ser totales, ya que hay filas de sus partes.
    totals-differ:
      one: La fila omitida `{text}` da {stated} en `{column}`, pero sus filas suman {sum}.
      other: '{count:count} totales omitidos difieren de sus filas. El primero, `{text}`, da {stated} en `{column}`, pero sus filas suman {sum}.'
    totals-differ-fix: Compruebe si falta un grupo, como la edad desconocida. Los resultados usan las filas, no el total.
    not-total: '`{text}`, en la columna `{column}`, se contó como grupo aparte, porque es menor que otra fila de su grupo.'
    not-total-fix: Si totaliza algunas de las otras filas, exclúyala con `where`.
rules:
  table-unreadable:
    title: No se puede leer el archivo de una tabla
    explanation: El archivo falta, está fuera del proyecto, está dañado o es de otro tipo, o no se indica qué hoja contiene la tabla.
  table-layout:
    title: Las filas no encajan con el encabezado
    explanation: Una fila con celdas de más o de menos pone números bajo nombres equivocados. Suele deberse a una coma decimal sin comillas, unas comillas sueltas, un subtítulo o un archivo cortado.
  table-column:
    title: Columna ausente, mal escrita o repetida
    explanation: Los nombres valen con cualquier uso de mayúsculas y espacios. Se rechaza un nombre casi igual al de una columna ausente, aunque sea opcional, porque ignorarlo cambiaría los resultados sin aviso.
  table-cell:
    title: Celda vacía o ambigua
    explanation: Un número como 1,234 solo se lee si su columna, las demás o el separador del archivo aclaran el signo. Las proporciones nunca se reescalan sin un signo de porcentaje en la celda o el encabezado.
  table-label:
    title: Dos etiquetas casi iguales
    explanation: Las etiquetas que solo difieren en mayúsculas, acentos o espacios suelen ser un mismo grupo. Separarlas lo dividiría, y unirlas podría ocultar una diferencia real.
  table-total:
    title: Una fila puede contar otras de nuevo
    explanation: Una fila de total se omite si están las filas que totaliza. La tabla se rechaza si no está claro que una fila sea un total, o si los totales se solapan.
