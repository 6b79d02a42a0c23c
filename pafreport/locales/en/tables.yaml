table:
  one-source: A table is either a file or a list of rows.
  one-source-fix: Give a path, or `file` with `sheet`, or the list of rows itself.
  not-text: This is neither a workbook nor a text file in an encoding that could be detected.
  not-text-fix: If it is text, give its `encoding` beside `file`. Otherwise download it as CSV or .xlsx.
  mixed-encodings: This file mixes UTF-8 with another encoding, so its accented letters cannot be read reliably.
  mixed-encodings-fix: If it was joined from several files, list those under `stack`. If it has one encoding after all, give that as `encoding`.
  workbook-damaged: This file cannot be opened as a workbook. It may be damaged, or be another kind of file.
  workbook-damaged-fix: Open it in your spreadsheet, and save it again as .xlsx or CSV.
  workbook-locked: This workbook is protected by a password.
  workbook-locked-fix: Save a copy without the password.
  workbook-large: This workbook is too large to open, or damaged. One stray cell far from the table can be the cause.
  workbook-large-fix: Copy the table alone into a new workbook, or save it as CSV.
  sheet-of-text: The spec asks for the sheet `{sheet}`, but this is a text file, which has no sheets.
  sheet-of-text-fix: Remove `sheet`, or name the workbook.
  sheet-unknown: This workbook has no sheet `{sheet}`.
  sheet-unknown-fix: "{hint}"
  sheet-several: "More than one sheet has the columns of this table: {names:and}."
  sheet-several-fix: "Say which to read, as `{{file: data.xlsx, sheet: Cases}}`."
  sheet-none: "None of these sheets has all the columns of this table: {names:and}."
  sheet-none-fix: "Say which to read, as `{{file: data.xlsx, sheet: Cases}}`, to see what it lacks."
  stored-damaged: The report's copy of `{name}` is missing or has been altered.
  stored-damaged-fix: Make the report again from its spec and tables.
  no-rows: This table has no rows of data.
  no-rows-fix: Give a header with the column names, and the rows below it.
  too-many-rows: This table has more than {limit:count} rows, which is the limit.
  too-many-rows-fix: Merge small groups, or split the study into several specs.
  no-header: None of the first {limit} rows names a column of this table.
  no-header-fix: 'Say with `columns` which headers hold {names:and}, as in `columns: {{cases: val}}`. If the file has no header row, add one.'
  column-missing:
    one: The header has no column {names:and}.
    other: The header lacks the columns {names:and}.
  column-missing-fix: Name its header under `columns`, or give one value for all rows under `set`. If its values are the headers of several columns, use `unpivot`.
  column-misspelt: There is no column `{name}`, but there is one called `{typed}`.
  column-misspelt-fix: 'If it holds `{name}`, in plain units, add `columns: {{{name}: "{typed}"}}` beside `file`. If not, name the right header there, or write `{name}: null` for none.'
  column-twice: "The columns `{first}` and `{second}` both stand for `{name}`."
  column-twice-fix: 'Choose one, as in `columns: {{{name}: "{first}"}}`.'
  key-missing: No row gives {names:or}.
  key-missing-fix: Add {names:and} to every row.
  open-quote: A quotation mark in this row is not closed where its cell ends, or the cell is far too long.
  open-quote-fix: Close or remove the mark. Inside a quoted cell, write a quotation mark twice.
  row-long: This row has {found} cells where {expected} are expected.
  row-long-fix: Put quotes around any number or label that contains the separator, as in "0,25", and name every column.
  row-short: This row has {found} cells where {expected} are expected.
  row-short-fix: Complete the row, with a separator for each empty cell. If it is the last, check that the file was not cut off.
  lone-cell: "`{text}` has no data beside it, so it may be a subheading or a row that was cut off."
  lone-cell-fix: 'If it is a subheading, name the column `subheading` in `where` or `columns`, as in `columns: {{sex: subheading}}`. Otherwise check that the file is whole.'
  in-column: "Column `{column}` has a value that cannot be used. {fault}"
  in-column-fix: "{fix}"
  mark-percentages: 'If the column is in per cent, say so under `columns`, as in `columns: {{prevalence (%): Value}}`, with its header in place of `Value`.'
  cell-empty: This row has no value in column `{column}`.
  cell-empty-fix: If a label stands only on the first row of its group, name its column in `fill_down`. If the row does not belong, leave it out with `where`. If the cell stands for 0, say so with `recode`.
  value-missing: This row has no `{column}`.
  value-missing-fix: Add it.
  two-ways: "`{text}` in column `{column}` could be {whole} or a number with decimals, and the rest of the table does not settle which."
  two-ways-fix: 'Give the `decimal_mark` of the file beside `file`: `"."` or `","`. If the column mixes both, `recode` the cell to {whole} or "{decimal}".'
  percent-mixed: "`{text}` has no per cent sign, although other cells of column `{column}` do."
  percent-mixed-fix: 'If the whole column is in per cent, name it under `columns` with the sign, as in `prevalence (%): HEADER`. If this cell is a fraction, give it as a percentage with `recode`.'
  percent-or-fraction: The header of `{column}` says per cent, but no number such as `{text}` is above 1, so they may be fractions.
  percent-or-fraction-fix: 'For fractions, name it under `columns` without the sign, as in `prevalence: HEADER`. For small percentages, give each its sign with `recode`, as in `0.4: 0.4%`.'
  date-for-number: Column `{column}` holds the date or time {text} where a number belongs.
  date-for-number-fix: Excel may have turned the number into a date. Give the number with `recode`.
  merged-number: One number in column `{column}` is merged over several rows.
  merged-number-fix: Unmerge the cells, and give each row its own number.
  date-for-band: "`{text}` in column `{column}` looks like a band that Excel turned into a date, as it turns 5-9 into 9-May."
  date-for-band-fix: "Find which band it was, and give that with `recode`. If it was 5-9, write `recode: {{{column}: {{\"{text}\": 5-9}}}}`."
  na-label: "`NA` in column `{column}` may be a missing value or a name."
  na-label-fix: "If it is a name, spell it out with `recode`, as in `recode: {{{column}: {{NA: Namibia}}}}`. If it is missing, fill it in, or leave the row out with `where`."
  hash-label: "`{text}` in column `{column}` looks like a formula's error or a row that was commented out."
  hash-label-fix: Give the label with `recode`, or leave the row out with `where`.
  near-twins: "`{text}` in column `{column}` differs from `{other}` on line {line} only in case, accents, spacing or punctuation."
  near-twins-fix: 'If they are one group, add `recode: {{{column}: {{"{text}": "{other}"}}}}`. If not, `recode` one to a name further apart.'
  not-a-total: "`{text}` reads as a total, but its `{column}` is {stated} and the rows that it would total add up to {sum}."
  not-a-total-fix: If it is a group of its own, give it a fuller name with `recode`. If it is a wrong total, leave it out with `where`.
  leukaemia: "`ALL` may mean all outcomes or acute lymphoblastic leukaemia."
  leukaemia-fix: 'Spell out the name with `recode`: `Total`, or that of the disease.'
  perhaps-total: "`{text}` in column `{column}` may include the other rows of its group, which would then count twice."
  perhaps-total-fix: If it is a total, leave it out with `where`. If it is a group of its own, rename it with `recode`.
  totals-overlap: This `{text}` row and a row marked `{other}` cover some of the same people.
  totals-overlap-fix: Keep one set of totals with `where`.
  limit:
    rows: rows in the table
    lines: lines in the file
    line: characters in one line
    columns: columns
    cells: cells in use
    label: characters in one label
    skipped: rows that are not data
    totals: kinds of Total row
    unpacked: bytes in the unpacked workbook
  note:
    titles:
      one: "The row above the header was skipped: “{text}”."
      other: "{count:count} rows above the header were skipped, starting with “{text}”."
    footnotes:
      one: "A footnote was skipped: “{text}”."
      other: "{count:count} footnotes were skipped, starting with “{text}”."
    headers:
      one: A repeat of the header was skipped.
      other: "{count:count} repeats of the header were skipped."
    columns:
      one: The column {names:and} is not used.
      other: The columns {names:and} are not used.
    encoding: The file is not in UTF-8, so it was read as Windows-1252, which gives labels such as `{text}`.
    encoding-fix: If that looks wrong, give `encoding` beside `file`, such as `windows-1252`, `mac-roman`, `cp850` or `windows-1251`.
    unnamed: Columns with no name, such as row numbers, are not used.
    footnote-marks: Footnote marks in column `{column}`, as in `{text}`, were left out.
    na: "`NA` in column `{column}` was read as an empty cell."
    na-fix: If NA is a name, spell it out with `recode`.
    dates: "Bands in column `{column}` that Excel had turned into dates were restored: {changes:and}."
    dates-fix: Format the column as text to keep them as typed.
    mark-by-columns: "`{text}` in column `{column}` was read as {value}, going by the decimal mark of the other columns."
    mark-by-separator: "`{text}` in column `{column}` was read as {value}, going by the file's separator."
    totals:
      one: The `{text}` row was skipped as a total, because there are rows for its parts.
      other: '{count:count} rows such as `{text}` were skipped as totals, because there are rows for their parts.'
    totals-differ:
      one: The skipped `{text}` row gives {stated} for `{column}`, but its rows add up to {sum}.
      other: "{count:count} skipped totals differ from their rows. The first, `{text}`, gives {stated} for `{column}`, but its rows add up to {sum}."
    totals-differ-fix: Check whether a group, such as unknown age, is missing. The results use the rows, not the total.
    not-total: "`{text}` in column `{column}` was counted as a group of its own, because it is smaller than another row of its group."
    not-total-fix: If it totals some of the other rows, leave it out with `where`.

rules:
  table-unreadable:
    title: A table's file cannot be read
    explanation: The file is missing, outside the project, damaged or of another kind, or the spec does not say which sheet holds the table.
  table-layout:
    title: A table's rows do not fit its header
    explanation: A row with too many or too few cells puts numbers under the wrong names. The usual causes are a decimal comma without quotes, a stray quotation mark, a subheading, and a file that was cut off.
  table-column:
    title: A column is missing, misspelt or repeated
    explanation: Names match in any letter case and spacing. A name that nearly matches an absent column is refused even when that column is optional, because ignoring it would change the results unseen.
  table-cell:
    title: A cell is empty or can be read two ways
    explanation: A number such as 1,234 is read only when its column, the other columns or the file's separator show what the mark means. Shares are never rescaled without a per cent sign in the cell or the header.
  table-label:
    title: Two labels are nearly the same
    explanation: Labels that differ only in case, accents or spacing are usually one group typed twice. Kept apart they would split it, and merged they might hide a real difference.
  table-total:
    title: A row may count other rows again
    explanation: A Total row is skipped when the rows that it totals are present. The table is refused when it is unclear whether a row is a total, or when totals overlap.
