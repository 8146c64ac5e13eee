# Tables of the rules that are kept as spreadsheets.
rows_file_missing:
  en: |-
    There is no spreadsheet “{name}” beside this file.
    Write the rows as a list, or name a CSV, TSV, XLSX, XLS or ODS file within tables/. {hint}
  ru: |-
    Рядом с этим файлом нет таблицы «{name}».
    Запишите строки списком или назовите файл CSV, TSV, XLSX, XLS или ODS внутри tables/. {hint}
rows_file_several:
  en: |-
    The rows may be in any of {names}.
    Name the one that counts after rows:, or remove the others.
  ru: |-
    Строки могут быть в любом из файлов {names}.
    Назовите нужный после rows: или уберите остальные.
rows_file_unreadable:
  en: |-
    The file is empty, cannot be read, or is larger than {limit} MB.
    Close it in other programs, and save the table anew.
  ru: |-
    Файл пуст, не читается или больше {limit} МБ.
    Закройте его в других программах и сохраните таблицу заново.
rows_file_unread:
  en: |-
    No table reads this spreadsheet, so it changes nothing.
    If it should, put a YAML file beside it with two lines, “table: NAME” and “rows: {name}”.
  ru: |-
    Этот файл не читает ни одна таблица, поэтому он ничего не меняет.
    Чтобы он действовал, положите рядом файл YAML из двух строк: «table: ИМЯ» и «rows: {name}».
rows_file_column:
  en: |-
    The column “{heading}” is not one of this table's, or stands twice.
    Rename or delete it. {hint}
  ru: |-
    Столбца «{heading}» в этой таблице нет, или он повторяется.
    Переименуйте или удалите его. {hint}
rows_file_stray:
  en: |-
    This cell has no heading above it.
    Give its column a heading, such as note, or clear the cell.
  ru: |-
    Над этой ячейкой нет заголовка.
    Дайте её столбцу заголовок, например «примечание», или очистите ячейку.
rows_file_above:
  en: |-
    This row looks like data, but the header is below it, in row {header}.
    Keep one table on the sheet, with only titles above its header.
  ru: |-
    Эта строка похожа на данные, но шапка стоит ниже, в строке {header}.
    Оставьте на листе одну таблицу, а над её шапкой только названия.
rows_file_numbering:
  en: |-
    This row may number the columns, or may be data.
    Delete it or, if it is data, put another row first.
  ru: |-
    Эта строка может быть нумерацией столбцов, а может быть данными.
    Удалите её или, если это данные, поставьте первой другую строку.
rows_file_dash:
  en: |-
    A dash may mean that there is no such value, or that it does not change.
    Write none for the first, or leave the cell empty for the second.
  ru: |-
    Прочерк может значить, что значения нет или что оно не меняется.
    В первом случае напишите none, во втором оставьте ячейку пустой.

# Other headings for what a row says of itself. Those of both languages are read.
row_heading_from:
  en: valid from, in force from, first day
  ru: с, действует с, дата начала, начало действия
row_heading_until:
  en: valid until, in force until, last day
  ru: по, действует по, дата окончания, окончание действия
row_heading_title:
  en: full name
  ru: название, наименование
row_heading_aliases:
  en: synonyms, other names
  ru: синонимы, другие названия
row_heading_ref:
  en: reference, source
  ru: ссылка, источник, документ
row_heading_basis:
  en: kind of source
  ru: достоверность
row_heading_note:
  en: notes, comment
  ru: примечание, примечания, комментарий
row_heading_exempt:
  en: exception
  ru: исключение
row_heading_ordinal:
  en: row number
  ru: № п/п, п/п
