# Batches and sweeps. The last line of a fault is its remedy.
help_batch_table:
  en: a CSV, XLSX, XLS or ODS file with a row for each case; FILE#SHEET picks a sheet
  ru: файл CSV, XLSX, XLS или ODS, по строке на вариант; ФАЙЛ#ЛИСТ выбирает лист
help_batch_output:
  en: write the table with its results to this CSV or XLSX file
  ru: записать таблицу с результатами в этот файл CSV или XLSX
help_sweep_output:
  en: with a range in --set, also write the table to this CSV or XLSX file
  ru: при диапазоне в --set записать таблицу ещё и в этот файл CSV или XLSX
help_explain_row:
  en: print the derivation of this row; the first row of data is 1
  ru: вывести ход расчёта этой строки; первая строка данных имеет номер 1
output_format:
  en: |-
    A table cannot be written in this format.
    End the name with .csv, .tsv or .xlsx.
  ru: |-
    В таком формате таблицу записать нельзя.
    Дайте файлу расширение .csv, .tsv или .xlsx.
output_too_long:
  en: |-
    A sheet of XLSX holds only {limit} rows.
    Write the results to a .csv file.
  ru: |-
    На листе XLSX помещается только {limit} строк.
    Запишите результаты в файл .csv.
output_without_sweep:
  en: |-
    `run` writes a file only for a sweep.
    Add one, as in --set "H=20..80 m step 5", or use `normativ report`.
  ru: |-
    `run` записывает файл только при переборе значений.
    Добавьте его, например --set "H=20..80 м шаг 5", или используйте `normativ report`.
sweep_malformed:
  en: |-
    This cannot be read as a range with its step.
    Write it like "H=20..80 m step 5", with a step that leads from the first number to the second.
  ru: |-
    Это не читается как диапазон с шагом.
    Пишите как «H=20..80 м шаг 5»; шаг должен вести от первого числа ко второму.
sweep_too_long:
  en: |-
    The sweeps come to more than {limit} points.
    Take a longer step or a shorter range.
  ru: |-
    В переборе больше {limit} точек.
    Увеличьте шаг или сузьте диапазон.
sweep_not_number:
  en: |-
    {name} is not a number, and cannot take a range.
    Give it one value, or a column of the table.
  ru: |-
    {name} не число и не может принимать диапазон.
    Задайте одно значение или столбец таблицы.
sweep_out_of_place:
  en: |-
    Only `run` and `batch` take a range.
    Give one value here.
  ru: |-
    Диапазон принимают только `run` и `batch`.
    Здесь задайте одно значение.
no_such_case:
  en: |-
    The table has only {count} rows of data.
    Count from 1, without the header.
  ru: |-
    В таблице строк данных только {count}.
    Считайте с 1, без заголовка.
explained_case:
  en: Row {number} of the data ({place})
  ru: Строка данных {number} ({place})
batch_done:
  en: 'Written to {file}. Rows: {cases}; with an error: {failed}; with a warning: {warned}.'
  ru: 'Записано в {file}. Строк: {cases}; с ошибкой: {failed}; с предупреждением: {warned}.'
bare_column:
  en: '{place}: {name} has no unit, in the heading or in the cell, and is taken in {unit}.'
  ru: '{place}: у {name} нет единицы измерения ни в заголовке, ни в ячейке; принято: {unit}.'
column_overruled:
  en: '{place}: the column "{heading}" is not used, since --set gives that input.'
  ru: '{place}: столбец «{heading}» не использован, так как эта величина задана через --set.'
rows_continued:
  en: '{place}: blank cells are taken from the row above in lines {lines}.'
  ru: '{place}: пустые ячейки взяты из строки выше в строках: {lines}.'
in_every_row:
  en: 'In every row: {name} = {value}'
  ru: 'Во всех строках: {name} = {value}'
heading_warnings:
  en: warnings
  ru: предупреждения
heading_error:
  en: error
  ru: ошибка
sheet_results:
  en: Results
  ru: Результаты
sheet_notes:
  en: Notes
  ru: Сведения
progress_calculating:
  en: Calculating
  ru: Расчёт
progress_saving:
  en: Saving
  ru: Запись
