# Faults in the rules themselves. The last line of a fault is its remedy.
overlay_not_found:
  en: |-
    There is no such folder of rules.
    Give the folder that holds formulas/ or tables/.
  ru: |-
    Такой папки с правилами нет.
    Укажите папку, в которой лежит formulas/ или tables/.
overlay_empty:
  en: |-
    The folder has no .yaml files in formulas/ or tables/, so it would change nothing.
    Put the rule files in one of those subfolders.
  ru: |-
    В папке нет файлов .yaml в formulas/ или tables/, она ничего бы не изменила.
    Положите файлы правил в одну из этих подпапок.
rule_file_kind:
  en: |-
    The file does not say what it holds.
    Begin it with "method:", "table:" or "sources:".
  ru: |-
    В файле не сказано, что он содержит.
    Начните его с «method:», «table:» или «sources:».
untitled_method:
  en: |-
    There is no method "{name}" to change, and a new one needs a title.
    Add "title", or correct the name. {hint}
  ru: |-
    Методики «{name}» нет, а новой методике нужен заголовок.
    Добавьте «title» или исправьте имя. {hint}
untitled_quantity:
  en: |-
    There is no quantity {name} to change, and a new one needs a title.
    Add "title", or correct the name. {hint}
  ru: |-
    Величины {name} нет, а новой величине нужно название.
    Добавьте «title» или исправьте имя. {hint}
lookalike_name:
  en: |-
    {name} looks like {other} but is spelt differently.
    To change {other}, copy its name exactly. To add something new, choose a name that cannot be mistaken for it.
  ru: |-
    {name} выглядит как {other}, но написано иначе.
    Чтобы изменить {other}, скопируйте имя в точности. Для новой записи выберите имя, которое с ним не спутать.
overlay_folder:
  en: |-
    This folder would be ignored.
    Rename it to {name}.
  ru: |-
    Эта папка была бы пропущена.
    Переименуйте её в {name}.
unknown_table:
  en: |-
    There is no table "{name}".
    {hint}
  ru: |-
    Таблицы «{name}» нет.
    {hint}
table_without_columns:
  en: |-
    There is no table "{name}" to add rows to, and a new one needs columns.
    Add "columns", or correct the name. {hint}
  ru: |-
    Таблицы «{name}» нет, а новой таблице нужны столбцы.
    Добавьте «columns» или исправьте имя. {hint}
table_shape:
  en: |-
    The table {name} needs a key column and a row, and only one key may run across.
    Mark a column with "key", and add the rows.
  ru: |-
    В таблице {name} нужны ключевой столбец и хотя бы одна строка; по горизонтали может идти только один ключ.
    Пометьте столбец словом «key» и добавьте строки.
table_has_no_names:
  en: |-
    The table {name} has no text key to choose from.
    Give it a column with "key: exact".
  ru: |-
    В таблице {name} нет текстового ключа для выбора.
    Добавьте столбец с «key: exact».
row_length:
  en: |-
    There are {found} values where {wanted} are due.
    Check for a lost value or a decimal comma.
  ru: |-
    Значений {found}, а нужно {wanted}.
    Проверьте, не потеряно ли значение и нет ли десятичной запятой.
bad_interval:
  en: |-
    This is not an interval.
    Write it in quotes, the lower end first: "[0, 75)" or "(90, inf)".
  ru: |-
    Это не интервал.
    Запишите его в кавычках, начиная с меньшей границы: "[0, 75)" или "(90, inf)".
rows_overlap:
  en: |-
    In the table {table}, this row and the one at {first} cover the same keys and dates, such as {values}.
    Remove one, or correct its keys or dates.
  ru: |-
    В таблице {table} эта строка и строка {first} относятся к одним ключам и датам, например {values}.
    Уберите одну из них или исправьте ключи либо даты.
interval_gap:
  en: |-
    The table {table} has no row for {gap}, such as {values}.
    Make the intervals meet, or add a row with "none" or "unknown".
  ru: |-
    В таблице {table} нет строки для {gap}, например для {values}.
    Сомкните интервалы или добавьте строку с «none» либо «unknown».
invariant_broken:
  en: |-
    The row breaks the table's invariant {invariant}.
    Correct the cell; if the source prints it so, add "exempt: true" and a note.
  ru: |-
    Строка нарушает инвариант таблицы {invariant}.
    Исправьте ячейку; если так напечатано в источнике, добавьте «exempt: true» и примечание.
bad_name:
  en: |-
    "{name}" cannot be a name here.
    Use letters, digits and _, begin with a letter, and avoid the words of the rule language.
  ru: |-
    «{name}» здесь не может быть именем.
    Используйте буквы, цифры и _, начинайте с буквы и избегайте слов языка правил.
key_out_of_place:
  en: |-
    "{key}" does not go with {where}
    Remove it, or move it to the item that it belongs to.
  ru: |-
    «{key}» не сочетается с этим: {where}
    Уберите его или перенесите в тот пункт, к которому оно относится.
such_a_column:
  en: such a column
  ru: такой столбец
needs_one_of:
  en: |-
    Exactly one of these is needed here: {keys}.
    Add one, or remove the others.
  ru: |-
    Здесь нужен ровно один ключ из: {keys}.
    Добавьте один или уберите лишние.
case_without_condition:
  en: |-
    A case needs either "when" or, if it is the last, "otherwise: true".
    Give it one of the two.
  ru: |-
    У случая должно быть либо «when», либо, у последнего, «otherwise: true».
    Укажите одно из двух.
route_hides_others:
  en: |-
    This way to {name} always applies, so the routes or the default after it never would.
    Say under "given" which inputs choose it.
  ru: |-
    Этот способ найти {name} применим всегда, поэтому до следующих способов или значения по умолчанию дело не дойдёт.
    Укажите в «given», при каких исходных данных он выбирается.
period_reversed:
  en: |-
    The period ends before it begins.
    Correct "from" or "until".
  ru: |-
    Период кончается раньше, чем начинается.
    Исправьте «from» или «until».
editions_overlap:
  en: |-
    This edition of {name} and the one at {first} are in force at once: {period}.
    End the earlier one with "until".
  ru: |-
    Эта редакция {name} и редакция {first} действуют одновременно: {period}.
    Ограничьте более раннюю ключом «until».
every_date:
  en: on every date
  ru: в любую дату
editions_hole:
  en: |-
    The editions of {name} leave a hole {period}, between this one and the one at {first}.
    Correct "from" or "until", or add an edition for those dates.
  ru: |-
    Между этой редакцией {name} и редакцией {first} остаётся пропуск {period}.
    Исправьте «from» или «until» либо добавьте редакцию на эти даты.
rows_hole:
  en: |-
    The dated rows of the table {table} leave a hole {period}, between this one and the one at {first}.
    Correct "from" or "until", or add a row for those dates; its cell may be "unknown".
  ru: |-
    В таблице {table} между этой строкой и строкой {first} остаётся пропуск {period}.
    Исправьте «from» или «until» либо добавьте строку на эти даты; в ячейке можно написать «unknown».
table_falls_short:
  en: |-
    The table {table} has no row for {values}, although {name} may be looked up there.
    Add a row, rule the value out with "valid", or let the column hold its edge with "hold_edge: true".
  ru: |-
    В таблице {table} нет строки для {values}, хотя {name} может там искаться.
    Добавьте строку, исключите такое значение через «valid» или укажите у столбца «hold_edge: true».
too_many_faults:
  en: |-
    The check of this method stopped after {count} faults.
    Correct these, and check again.
  ru: |-
    Проверка этой методики остановлена после {count} ошибок.
    Исправьте их и проверьте снова.
method_too_big:
  en: |-
    The method has more than {quantities} quantities, {includes} includes or {letters} characters of rules, with all that it includes.
    Split it, and chain the parts in a scenario.
  ru: |-
    В методике больше {quantities} величин, {includes} включений или {letters} знаков правил, считая всё включённое.
    Разделите её и свяжите части в сценарии.
cases_gap:
  en: |-
    No case of {name} applies when {values}.
    Add a case or "otherwise: true", or rule the values out with "valid".
  ru: |-
    Ни один случай {name} не подходит при {values}.
    Добавьте случай или «otherwise: true» либо исключите такие значения через «valid».
cases_overlap:
  en: |-
    Two cases of {name} apply when {values}: "{first}" and "{second}".
    Change the conditions so that only one holds.
  ru: |-
    При {values} подходят два случая {name}: «{first}» и «{second}».
    Измените условия так, чтобы выполнялось только одно.
cycle:
  en: |-
    These depend on each other in a circle: {cycle}.
    Break the circle, or declare it with "solve" or "iterate".
  ru: |-
    Круговая зависимость: {cycle}.
    Разорвите круг или объявите его через «solve» либо «iterate».
chain_too_long:
  en: |-
    The quantities of {name} rest on each other in too long a chain.
    Join some of the formulas.
  ru: |-
    Величины {name} образуют слишком длинную цепочку.
    Объедините часть формул.
formula_syntax:
  en: |-
    The formula {formula} cannot be read at "{at}".
    A formula holds numbers with a decimal point, names, + - * / ^, comparisons, and/or/not and the listed functions. Write * for every product.
  ru: |-
    Формула {formula} не читается в месте «{at}».
    В формуле допустимы числа с десятичной точкой, имена, + - * / ^, сравнения, and/or/not и функции из списка. Знак * обязателен.
formula_unfinished:
  en: |-
    The formula {formula} ends too soon.
    Close its brackets and finish its last operation.
  ru: |-
    Формула {formula} обрывается.
    Закройте скобки и допишите последнее действие.
formula_comma:
  en: |-
    In {formula} a comma stands between two digits.
    Write a decimal point, or a space after the comma between two arguments.
  ru: |-
    В {formula} запятая стоит между цифрами.
    Пишите десятичную точку или ставьте пробел после запятой между аргументами.
formula_too_big:
  en: |-
    The formula has more than {tokens} parts or {depth} levels.
    Split it into named quantities.
  ru: |-
    В формуле больше {tokens} элементов или {depth} уровней вложенности.
    Разбейте её на именованные величины.
unknown_function:
  en: |-
    There is no function {name}.
    {hint}
  ru: |-
    Функции {name} нет.
    {hint}
argument_count:
  en: |-
    {name} is given {count} arguments.
    Give it no more than {most}.
  ru: |-
    Функции {name} передано аргументов: {count}.
    Передайте не больше {most}.
wrong_kind:
  en: |-
    In {formula}, {found} stands where {wanted} is due.
    Correct the formula, or the "type" of the quantity.
  ru: |-
    В {formula} стоит {found}, а ожидается {wanted}.
    Исправьте формулу или «type» величины.
kind_number:
  en: a number
  ru: число
kind_boolean:
  en: a condition
  ru: условие
kind_text:
  en: a text
  ru: текст
kind_texts:
  en: each(…) of a list's texts
  ru: each(…) по текстам списка
kind_list:
  en: a list
  ru: список
units_differ:
  en: |-
    In {formula}, {found} meets {wanted}.
    Give each constant its unit, as in 2 m. For a fitted formula, say under "numeric" which units its arguments enter in.
  ru: |-
    В {formula} встречаются {found} и {wanted}.
    Укажите единицы у констант, как в 2 m. Для эмпирической формулы перечислите в «numeric», в каких единицах входят аргументы.
result_unit:
  en: |-
    {formula} gives {found}, but {wanted} is declared.
    Correct the formula. If it is fitted and right as it is, its constant carries a further {implied}: state that in "implied_unit".
  ru: |-
    {formula} даёт {found}, а объявлено {wanted}.
    Исправьте формулу. Если она эмпирическая и верна, её константа несёт ещё {implied}: укажите это в «implied_unit».
result_unit_final:
  en: |-
    {formula} gives {found}, but {wanted} is declared.
    Correct the formula or the unit. A temperature (degC) is not a difference (K), and a year is not a time.
  ru: |-
    {formula} даёт {found}, а объявлено {wanted}.
    Исправьте формулу или единицу. Температура (degC) не равна разности температур (K), а год не переводится в часы.
percent_ambiguous:
  en: |-
    In {formula}, a bare number stands for a percentage and may be a fraction or per cent.
    Write it with its sign, as in 90 %.
  ru: |-
    В {formula} число без единицы стоит на месте процентов и может быть и долей, и процентом.
    Напишите его со знаком, как 90 %.
percent_converted_twice:
  en: |-
    {formula} converts a percentage by 100, which the unit check does by itself.
    Leave the factor out. If it is a true coefficient, write it as 1e2 or 1e-2.
  ru: |-
    В {formula} проценты пересчитываются через 100, а это делает сама проверка единиц.
    Уберите множитель. Если это настоящий коэффициент, запишите его как 1e2 или 1e-2.
needs_plain_number:
  en: |-
    In {formula}, a function or an exponent is given {found} and needs a plain number.
    Divide by a value in that unit, or list the name under "numeric".
  ru: |-
    В {formula} в функцию или показатель степени попадает {found}, а нужно безразмерное число.
    Разделите на величину в тех же единицах или укажите имя в «numeric».
inexact_power:
  en: |-
    In {formula}, {unit} is raised to a power that is not a plain fraction.
    Write the exponent like 4/3, or list the base under "numeric".
  ru: |-
    В {formula} {unit} возводится в степень, не заданную простой дробью.
    Запишите показатель как 4/3 или укажите основание в «numeric».
temperature_misused:
  en: |-
    {formula} uses a temperature as if it were a difference.
    Temperatures (degC) may be compared, subtracted and shifted by a difference (K). Use K for differences, or "numeric" in a fitted formula.
  ru: |-
    В {formula} температура использована как разность температур.
    Температуры (degC) можно сравнивать, вычитать и сдвигать на разность (K). Для разностей берите K, а в эмпирической формуле «numeric».
constant_out_of_range:
  en: |-
    The constants of {formula} have no finite value, or an absurd power.
    Correct them.
  ru: |-
    Константы в {formula} не дают конечного значения или дают непомерную степень.
    Исправьте их.
list_as_value:
  en: |-
    In {formula}, the list {name} stands where one value is due.
    Use sum, max, min, mean or count over its rows.
  ru: |-
    В {formula} список {name} стоит на месте одного значения.
    Примените к его строкам sum, max, min, mean или count.
not_a_list:
  en: |-
    In {formula}, {name} is not a list that can stand there.
    Declare it with "type: list", or correct the name.
  ru: |-
    В {formula} {name} не является подходящим списком.
    Объявите его с «type: list» или исправьте имя.
row_outside_aggregate:
  en: |-
    In {formula}, {name} has a value in every row.
    Put it inside sum, max, min or mean. Within a row, write the name without its list.
  ru: |-
    В {formula} у {name} своё значение в каждой строке.
    Поместите его в sum, max, min или mean. Внутри строки пишите имя без списка.
aggregate_misused:
  en: |-
    In {formula}, {name} must run over the rows of one list, and not inside another such function.
    Write it like sum(rows.x) or count(rows where rows.x > 0); give an inner sum a name of its own.
  ru: |-
    В {formula} {name} должна идти по строкам одного списка и не внутри другой такой функции.
    Пишите как sum(rows.x) или count(rows where rows.x > 0); внутренней сумме дайте своё имя.
needs_name:
  en: |-
    In {formula}, {name} is not given a name.
    Put the name of one quantity in its brackets.
  ru: |-
    В {formula} в {name} передано не имя.
    Укажите в скобках имя одной величины.
previous_misplaced:
  en: |-
    {formula} uses previous outside an iteration.
    Use it only in the "next" of an "iterate".
  ru: |-
    В {formula} previous стоит вне итерации.
    Используйте его только в «next» раздела «iterate».
not_an_equation:
  en: |-
    {formula} is not an equation.
    Write two numbers joined by ==.
  ru: |-
    {formula} не является уравнением.
    Соедините два числа знаком ==.
