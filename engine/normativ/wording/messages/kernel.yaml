kernel_uncovered:
  ru: |-
    Величину {name} нельзя перевести в быстрый расчёт: она зависит от {varying} через решатель, поиск, список или произвольный текст.
    Запишите эту зависимость формулой, случаями или таблицей.
  en: |-
    {name} cannot be compiled: it depends on {varying} through a solver, a search, a list or a free text.
    Write that dependence as a formula, cases or a table.
rows_one_by_one:
  ru: Расчёт по строкам
  en: Calculating row by row
solving_rows:
  ru: Подбор {name}
  en: Solving for {name}
fails_alike:
  ru: 'Причина та же, что и в {place}. Там: {cause}'
  en: 'The cause is the same as in {place}. There: {cause}'
row_borderline:
  ru: |-
    Строка лежит на самой границе допустимого, и её исход зависит от последнего знака округления.
    Рассчитайте её отдельно, командой run.
  en: |-
    The row lies on the very edge of what is allowed, and its outcome depends on the last digit of rounding.
    Calculate it by itself, with run.
columns_unequal:
  ru: |-
    Столбцы разной длины: {lengths}.
    Дайте столбцы одной длины; значение, общее для всех строк, дайте одним числом.
  en: |-
    The columns differ in length: {lengths}.
    Give columns of one length, and a single value for what all rows share.
series_unaligned:
  ru: |-
    У столбцов {first} и {second} разные индексы, так что их строки могут не соответствовать друг другу.
    Соберите их в один DataFrame либо, если порядок строк верен, вызовите у них .to_numpy().
  en: |-
    The series {first} and {second} have different indices, so their rows may not belong together.
    Join them in one DataFrame or, if the rows are in the right order, call .to_numpy() on them.
not_columns:
  ru: |-
    Из объекта {type} нельзя взять столбцы.
    Дайте словарь столбцов либо DataFrame из pandas или polars.
  en: |-
    A {type} does not have columns to read.
    Give a mapping of columns, or a pandas or polars DataFrame.
not_a_column:
  ru: |-
    {name} — не столбец чисел или текстов.
    Дайте одномерный массив или список.
  en: |-
    {name} is not a column of numbers or texts.
    Give an array of one dimension, or a list.
call_rows_failed:
  ru: 'Не рассчитано строк: {count} из {total}; причины в .errors. Первая: {first}'
  en: '{count} of {total} rows failed; the causes are in .errors. The first: {first}'
call_rows_warned:
  ru: 'Строк с предупреждениями: {count} из {total}; они в .warnings. Первое: {first}'
  en: '{count} of {total} rows have warnings; they are in .warnings. The first: {first}'
