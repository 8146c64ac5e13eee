# Faults and warnings about tables. The last line of a fault is its remedy.
nothing_given:
  en: nothing
  ru: ничего
rows_differ:
  en: |-
    Two rows of "{key}" differ in {name}: {found} here, but {wanted} at {first}.
    Make them agree, leave all of these cells blank in the later row, or give it a name of its own.
  ru: |-
    Две строки с именем «{key}» расходятся в {name}: здесь {found}, а в {first} — {wanted}.
    Приведите их в согласие, оставьте все эти ячейки пустыми в нижней строке или дайте ей своё имя.
date_for_number:
  en: |-
    {name}: "{text}" is a date. A spreadsheet turns a number typed with the wrong decimal mark into one.
    Format the cell as a number, and type the number again.
  ru: |-
    {name}: «{text}» — это дата. Так электронная таблица понимает число с точкой вместо запятой.
    Задайте ячейке числовой формат и введите число заново.
cell_uncalculated:
  en: |-
    The formula {text} was saved without its value.
    Open the file in Excel or LibreOffice, recalculate it and save it.
  ru: |-
    Формула {text} сохранена без значения.
    Откройте файл в Excel или LibreOffice, пересчитайте и сохраните.
cell_error:
  en: |-
    The cell holds the spreadsheet's error {text}.
    Mend its formula, or type the value.
  ru: |-
    В ячейке ошибка электронной таблицы {text}.
    Исправьте формулу или введите значение.
cell_thousands:
  en: |-
    "{text}" may be a fraction or {whole}: the table does not write its other decimals with this mark.
    Write {whole} or {fraction}.
  ru: |-
    «{text}» может быть и дробью, и числом {whole}: другие дроби в таблице с этим знаком не пишутся.
    Напишите {whole} или {fraction}.
row_too_long:
  en: |-
    The row has {found} cells under {wanted} headings, so its values may stand in the wrong columns.
    Put quotes around a value that holds the separator, such as "1,4", or add the missing heading.
  ru: |-
    В строке ячеек: {found}, а заголовков: {wanted}, поэтому значения могут стоять не в своих столбцах.
    Возьмите в кавычки значение с разделителем, например "1,4", или добавьте недостающий заголовок.
header_split:
  en: |-
    The header has more cells than the rows: a comma has split a heading from its unit.
    Put such headings in quotes, or write the unit in brackets: H (m).
  ru: |-
    В заголовке больше ячеек, чем в строках: запятая отделила единицу от названия столбца.
    Возьмите такие заголовки в кавычки или пишите единицу в скобках: H (м).
header_again:
  en: |-
    Another header begins here, and differs from the one in line {first}.
    Keep one table on a sheet.
  ru: |-
    Здесь начинается другой заголовок, не такой, как в строке {first}.
    Оставьте на листе одну таблицу.
heading_divided:
  en: |-
    The heading "{heading}" stands over several columns ({parts}), and any of them may be {name}.
    Leave that heading over the one that is meant, and rename the others.
  ru: |-
    Заголовок «{heading}» стоит над несколькими столбцами ({parts}), и любой из них может быть {name}.
    Оставьте этот заголовок над нужным столбцом, а остальные переименуйте.
heading_twice:
  en: |-
    The column "{heading}" gives {name}, and so does column {other}.
    Rename or remove one of them.
  ru: |-
    Столбец «{heading}» задаёт {name}, как и столбец {other}.
    Переименуйте или удалите один из них.
heading_unit:
  en: |-
    Column "{heading}": {cause}
    {remedy}
  ru: |-
    Столбец «{heading}»: {cause}
    {remedy}
heading_ambiguous:
  en: |-
    The column "{heading}" may be {name} or {other}.
    Call it just {name} if it is that; if not, rename or remove it.
  ru: |-
    Столбец «{heading}» может означать и {name}, и {other}.
    Если это {name}, так его и назовите; если нет, переименуйте или удалите.
table_format:
  en: |-
    This is neither a text table nor a workbook that can be read.
    Save it as XLSX, XLS, ODS or CSV.
  ru: |-
    Это не текстовая таблица и не книга, которую можно прочитать.
    Сохраните файл как XLSX, XLS, ODS или CSV.
table_not_a_file:
  en: |-
    This is a device or a pipe, and a table is read more than once.
    Save it to a file first.
  ru: |-
    Это устройство или канал, а таблица читается не один раз.
    Сначала сохраните её в файл.
table_not_found:
  en: |-
    {name}: there is no file {path}.
    Check the path; it starts at the scenario's folder.
  ru: |-
    {name}: файла {path} нет.
    Проверьте путь; он отсчитывается от папки сценария.
table_empty:
  en: |-
    The table is empty.
    Write a row of headings, and the data under it.
  ru: |-
    Таблица пуста.
    Напишите строку заголовков, а под ней данные.
table_no_rows:
  en: |-
    The table has no data under its header.
    Add the rows.
  ru: |-
    В таблице нет данных под заголовком.
    Добавьте строки.
table_no_header:
  en: |-
    No heading names a known quantity. Found: {found}.
    Head the columns with names such as {names}. If the headings above are garbled, save the file in UTF-8.
  ru: |-
    Ни один заголовок не называет известную величину. Найдено: {found}.
    Озаглавьте столбцы именами: {names}. Если заголовки выше не читаются, сохраните файл в кодировке UTF-8.
table_sheets:
  en: |-
    Several sheets have such a table: {names}.
    Name one after the file, as in "{example}".
  ru: |-
    Такая таблица есть на нескольких листах: {names}.
    Укажите лист после имени файла: «{example}».
no_such_sheet:
  en: |-
    There is no sheet "{name}".
    {hint}
  ru: |-
    Листа «{name}» нет.
    {hint}
table_open_quote:
  en: |-
    A quote opens in this line and is not closed, or the cell is longer than any cell may be.
    Close the quote, or remove it.
  ru: |-
    В этой строке открыта и не закрыта кавычка, или ячейка длиннее допустимого.
    Закройте кавычку или уберите её.
table_line_too_long:
  en: |-
    A row is megabytes long.
    Check that it is the right file.
  ru: |-
    Длина строки исчисляется мегабайтами.
    Проверьте, тот ли это файл.
table_too_long:
  en: |-
    The table has more than {limit} rows.
    Split it.
  ru: |-
    В таблице больше {limit} строк.
    Разделите её.
table_too_wide:
  en: |-
    The table has more than {limit} columns.
    Remove those that are not needed.
  ru: |-
    В таблице больше {limit} столбцов.
    Удалите ненужные.
table_too_many_cells:
  en: |-
    The workbook has more than {limit} cells.
    Save the sheet as CSV, or split it.
  ru: |-
    В книге больше {limit} ячеек.
    Сохраните лист как CSV или разделите его.
workbook_too_large:
  en: |-
    The workbook is too large: it unpacks to {size} MB.
    Save the sheet as CSV, or split it.
  ru: |-
    Книга слишком велика: в распакованном виде она занимает {size} МБ.
    Сохраните лист как CSV или разделите его.
workbook_damaged:
  en: |-
    The workbook cannot be read: it is damaged, locked with a password, or not a workbook.
    Open it, and save it again as XLSX with no password.
  ru: |-
    Книгу не удаётся прочитать: она повреждена, закрыта паролем или это не книга.
    Откройте её и сохраните заново как XLSX без пароля.
columns_unused:
  en: '{place}: these columns are not used: {names}.'
  ru: '{place}: не использованы столбцы: {names}.'
sheets_unused:
  en: '{place}: only this sheet is read, and not {names}.'
  ru: '{place}: прочитан только этот лист; не прочитаны: {names}.'
rows_totals:
  en: '{place}: left out as totals, lines {lines}.'
  ru: '{place}: пропущены как итоговые строки: {lines}.'
rows_sums:
  en: >-
    {place}: left out as totals, since they have no label and their numbers are the sums of those above, lines
    {lines}. If such a row is data, fill in its first cell.
  ru: >-
    {place}: пропущены как итоговые строки без подписи, числа в которых равны суммам стоящих выше: {lines}.
    Если в такой строке данные, заполните её первую ячейку.
results_replaced:
  en: '{place}: the results of an earlier batch in it are not read, and are calculated anew.'
  ru: '{place}: результаты прежнего расчёта из этой таблицы не читаются и рассчитываются заново.'
rows_captions:
  en: '{place}: left out as captions, lines {lines}.'
  ru: '{place}: пропущены как подписи строки: {lines}.'
rows_under_header:
  en: '{place}: left out as the columns'' numbers or units, lines {lines}.'
  ru: '{place}: пропущены как номера или единицы столбцов строки: {lines}.'
rows_above_header:
  en: '{place}: left out as standing above the header, lines {lines}.'
  ru: '{place}: пропущены строки выше заголовка: {lines}.'
rows_without_values:
  en: '{place}: left out as having nothing in the columns used, lines {lines}.'
  ru: '{place}: пропущены строки, пустые в используемых столбцах: {lines}.'
rows_short:
  en: '{place}: with fewer cells than headings, and taken to lack the last ones, lines {lines}.'
  ru: '{place}: ячеек меньше, чем заголовков, и недостающими сочтены последние, в строках: {lines}.'
rows_hidden:
  en: '{place}: hidden but read like the rest, lines {lines}.'
  ru: '{place}: скрыты, но прочитаны наравне с остальными строки: {lines}.'
# How the column of any row's `name` may be headed.
headings_of_a_name:
  en: Name, Label
  ru: Наименование, Название, Имя
table_stray_byte:
  en: |-
    The file is in UTF-8, but this line has a byte that is not.
    Retype the line, or save the whole file again in one encoding.
  ru: |-
    Файл в кодировке UTF-8, но в этой строке есть байт не из неё.
    Наберите строку заново или сохраните весь файл в одной кодировке.
table_encoding:
  en: |-
    The headings are garbled, so the file is in an encoding that is not known: {heading}.
    Save it in UTF-8.
  ru: |-
    Заголовки не читаются, значит, кодировка файла неизвестна: {heading}.
    Сохраните его в UTF-8.
comma_read_as_thousands:
  en: '{place}: the comma in "{text}" and the like is read as grouping thousands, since the table writes its decimals with a point.'
  ru: '{place}: запятая в «{text}» и подобных числах прочитана как разделитель тысяч, так как дроби в таблице пишутся с точкой.'
maybe_among_unused:
  en: |-
    These columns are not used: {names}.
    If one of them holds what is missing, head it with that name.
  ru: |-
    Не использованы столбцы: {names}.
    Если недостающее есть в одном из них, озаглавьте его этим именем.
commas_read_as_decimal:
  en: '{place}: the comma in "{text}" and the like is read as a decimal comma. If it groups thousands, remove it.'
  ru: '{place}: запятая в «{text}» и подобных числах прочитана как десятичная. Если она отделяет тысячи, уберите её.'
