# Faults and warnings that come of a scenario. The last line of a fault is its remedy.
unknown_scenario:
  en: |-
    There is no such file or shipped example.
    {hint}
  ru: |-
    Нет ни такого файла, ни такого примера.
    {hint}
unknown_method:
  en: |-
    There is no method "{name}".
    {hint}
  ru: |-
    Методики «{name}» нет.
    {hint}
unknown_calculation:
  en: |-
    {path} does not begin with the name of a calculation.
    {hint}
  ru: |-
    {path} не начинается с имени расчёта.
    {hint}
link_forward:
  en: |-
    {path} is not the result of an earlier calculation.
    List the calculations under "calculations", each after those that it takes from.
  ru: |-
    {path} не является результатом более раннего расчёта.
    Перечислите расчёты в «calculations», каждый после тех, из которых он берёт данные.
link_to_many:
  en: |-
    {path} is not one value.
    Name one quantity in one row, as in outfall.pollutants.0.NDS.
  ru: |-
    {path} не является одним значением.
    Укажите одну величину в одной строке, как в outfall.pollutants.0.NDS.
link_unit:
  en: |-
    {name} takes {wanted}, but {path} is {found}.
    Take another result, or give it to another input.
  ru: |-
    {name} принимает {wanted}, а {path} даёт {found}.
    Возьмите другой результат или передайте его в другую величину.
unknown_input:
  en: |-
    {name} is not an input of {method}.
    {hint}
  ru: |-
    В {method} нет исходной величины {name}.
    {hint}
unknown_name:
  en: |-
    The name {name} is not known.
    {hint}
  ru: |-
    Имя {name} неизвестно.
    {hint}
unknown_choice:
  en: |-
    {name}: "{text}" is not one of the known names.
    {hint}
  ru: |-
    {name}: названия «{text}» нет среди известных.
    {hint}
see_table:
  en: '`normativ show {table}` lists them all.'
  ru: Полный список выводит `normativ show {table}`.
ambiguous_choice:
  en: |-
    {name}: "{text}" may mean {meanings}, or something that is not listed.
    Write the full name or the code.
  ru: |-
    {name}: «{text}» может означать {meanings} или что-то, чего нет в списке.
    Напишите полное название или код.
not_an_input:
  en: |-
    {name} is calculated, not given.
    Remove it, or pin it under "assume".
  ru: |-
    {name} вычисляется, а не задаётся.
    Уберите эту строку или закрепите значение в разделе «assume».
expected_single:
  en: |-
    {name} takes one value.
    Write it on the same line, after the colon.
  ru: |-
    {name} принимает одно значение.
    Напишите его в той же строке после двоеточия.
expected_rows:
  en: |-
    {name} takes a list of rows.
    Write each row in the scenario on its own line, beginning with "- ", or give the path of a CSV or XLSX file.
  ru: |-
    {name} принимает список строк.
    Запишите каждую строку в самом сценарии, начиная с «- », или укажите путь к файлу CSV или XLSX.
missing_input:
  en: |-
    {name} is missing: {title}.
    Give {ways}.
  ru: |-
    Не задано {name}: {title}.
    Задайте {ways}.
in_rows_of:
  en: in a row of {rows}, beside {label}
  ru: в строке списка {rows}, рядом с {label}
rows_of:
  en: rows of {names}
  ru: строки с полями {names}
invalid_input:
  en: |-
    {name} = {value} is not allowed ({title}).
    Give a value for which {condition}.
  ru: |-
    {name} = {value} недопустимо ({title}).
    Задайте значение, при котором {condition}.
invalid_result:
  en: |-
    {name} comes to {value} ({title}), but the rules need {condition}.
    Check the inputs that it is calculated from.
  ru: |-
    Получилось {name} = {value} ({title}), а правила требуют {condition}.
    Проверьте исходные данные, из которых оно вычисляется.
no_edition_of:
  en: |-
    No edition of {name} is in force on {date}. There are: {periods}.
    Choose a date within one of them, or add an edition in an overlay.
  ru: |-
    На {date} не действует ни одна редакция {name}. Имеются: {periods}.
    Укажите дату в пределах одной из них или добавьте редакцию в своих правилах.
not_applicable:
  en: |-
    {name} does not apply here: {values}. Its condition is "{condition}".
    Leave it out of "want", or check these inputs. {note}
  ru: |-
    {name} здесь не определяется: {values}. Его условие: «{condition}».
    Уберите его из «want» или проверьте эти данные. {note}
no_value:
  en: |-
    {name} has no finite value for {values}: its rule at {rule} divides by zero, overflows, leaves a function's domain or finds no rows.
    Check these values.
  ru: |-
    {name} не имеет конечного значения при {values}: в правиле {rule} деление на ноль, переполнение, выход за область определения или нет ни одной строки.
    Проверьте эти значения.
these_inputs:
  en: these inputs
  ru: этих данных
no_such_row:
  en: |-
    {path}: there is no row "{row}".
    Choose from: {there}.
  ru: |-
    {path}: строки «{row}» нет.
    Допустимо: {there}.
plain_count:
  en: |-
    {name} takes {wanted} values, not {found}.
    Give a list in brackets, with one for each of these in order: {choices}.
  ru: |-
    В {name} нужно значений: {wanted}, а задано: {found}.
    Задайте список в квадратных скобках, по одному значению по порядку: {choices}.
not_all_given:
  en: an input is not given
  ru: не хватает исходных данных
not_calculated:
  en: |-
    {name} is not part of this result.
    Add it to "want".
  ru: |-
    {name} не входит в этот результат.
    Добавьте его в «want».
not_in_every_row:
  en: |-
    Only some rows have {name}.
    Name one row in the path, or ask for the whole list.
  ru: |-
    {name} есть не во всех строках.
    Укажите в пути одну строку или запросите список целиком.
table_no_row:
  en: |-
    The table {table} has no "{column}" for {keys}. It has rows for: {there}.
    {remedy}
  ru: |-
    В таблице {table} нет значения «{column}» для {keys}. Есть строки для: {there}.
    {remedy}
table_outside:
  en: |-
    {keys} lies outside the table {table}, which covers {there}.
    Check the value. {remedy}
  ru: |-
    {keys} выходит за пределы таблицы {table}: {there}.
    Проверьте значение. {remedy}
table_rows_are:
  en: 'In all it has: {rows}.'
  ru: 'Всего в ней есть: {rows}.'
table_date:
  en: |-
    The table {table} has no "{column}" for {keys} on {date}, only {there}.
    {remedy}
  ru: |-
    В таблице {table} нет значения «{column}» для {keys} на {date}; оно есть только {there}.
    {remedy}
cell_none:
  en: |-
    By the table {table}, there is no "{column}" for {keys}.
    {remedy}
  ru: |-
    По таблице {table} для {keys} значение «{column}» не установлено.
    {remedy}
cell_missing:
  en: |-
    The row for {keys} at {row} does not give "{column}", nor says "none".
    {remedy}
  ru: |-
    В строке для {keys} ({row}) нет ни значения «{column}», ни пометки «none».
    {remedy}
cell_unknown:
  en: |-
    In the table {table}, "{column}" for {keys} is not known. {note}
    {remedy}
  ru: |-
    В таблице {table} значение «{column}» для {keys} неизвестно. {note}
    {remedy}
table_no_name:
  en: |-
    The table {table} has no "{column}" for "{text}".
    {remedy}
  ru: |-
    В таблице {table} нет значения «{column}» для «{text}».
    {remedy}
give_instead:
  en: Give {name} directly.
  ru: Задайте {name} числом.
give_for_others:
  en: For any other, give {names}.
  ru: Для остальных задайте {names}.
add_row:
  en: A file in tables/ of a --rules folder can add a row to {table}.
  ru: Строку в {table} можно добавить файлом в tables/ своей папки --rules.
solve_unmet:
  en: |-
    {name}: no {vary} from {low} to {high} will do. {goal} fails even at {vary} = {at}, where {values}.
    Change the inputs so that it can be met, or widen the range of the rule at {rule} in an overlay.
  ru: |-
    {name}: не подходит ни одно значение {vary} от {low} до {high}. Условие {goal} нарушено даже при {vary} = {at}, где {values}.
    Измените исходные данные или расширьте в своих правилах диапазон из {rule}.
solve_range:
  en: |-
    {name}: the range of {vary}, from {low} to {high}, is empty.
    Check the inputs that bound it, and the rule at {rule}.
  ru: |-
    {name}: диапазон {vary} от {low} до {high} пуст.
    Проверьте исходные данные, задающие его границы, и правило {rule}.
solve_no_root:
  en: |-
    {name}: no {vary} from {low} to {high} was found at which the two sides of {goal} cross.
    Check the inputs, or the range of the rule at {rule}.
  ru: |-
    {name}: от {low} до {high} не найдено {vary}, при котором части уравнения {goal} пересекаются.
    Проверьте исходные данные или диапазон в правиле {rule}.
solve_many_roots:
  en: |-
    {name}: {goal} holds at more than one {vary}: {roots}.
    Narrow the range of the rule at {rule}.
  ru: |-
    {name}: {goal} выполняется при нескольких значениях {vary}: {roots}.
    Сузьте диапазон в правиле {rule}.
solve_rugged:
  en: |-
    {name}: the condition changes too often over the range to be solved.
    Narrow the range.
  ru: |-
    {name}: условие слишком часто меняется в диапазоне поиска.
    Сузьте диапазон.
no_convergence:
  en: |-
    {name}: the approximations do not settle in {count} steps; the last were {last}.
    Check the inputs and the rule at {rule}, or use a result found by search.
  ru: |-
    {name}: приближения не сошлись за {count} шагов; последние: {last}.
    Проверьте исходные данные и правило {rule} или возьмите результат, найденный поиском.
expect_count:
  en: |-
    {name}: {found} expected values are written for {wanted} results.
    Name one quantity, and write a value for each of its rows.
  ru: |-
    {name}: ожидаемых значений записано {found}, а результатов {wanted}.
    Укажите одну величину и по значению на каждую её строку.
bare_number:
  en: '{place}: {name} has no unit and is taken as {value}.'
  ru: '{place}: у {name} нет единицы измерения, принято {value}.'
comma_read_as_decimal:
  en: '{place}: the comma in "{text}" is read as a decimal comma, which gives {value}. If it groups thousands, remove it.'
  ru: '{place}: запятая в «{text}» прочитана как десятичная, получилось {value}. Если она отделяет тысячи, уберите её.'
routes_disagree:
  en: '{name} is given in two ways that disagree: {used} {used_from}, and {other} {other_from}. The first is used.'
  ru: '{name} задано двумя способами, и они расходятся: {used} {used_from} и {other} {other_from}. Принято первое.'
as_given:
  en: as given
  ru: в исходных данных
input_passed_over:
  en: '{name} is not used, since {other} is given directly.'
  ru: '{name} не используется, так как {other} задано напрямую.'
editions_mixed:
  en: '{paths} come from different editions of {method}: {editions}. Check that they can be compared.'
  ru: '{paths} получены по разным редакциям {method}: {editions}. Проверьте, сопоставимы ли они.'
inputs_unused:
  en: These results do not depend on {names}.
  ru: 'На эти результаты не влияют: {names}.'
from_inputs:
  en: from {names}
  ru: по {names}
pin_held:
  en: '{name} is given or pinned, so it stays the same throughout {host}, where it would otherwise be calculated anew.'
  ru: '{name} задано или закреплено, поэтому в {host} оно не пересчитывается.'
advice_unchecked:
  en: '{name}: the check "{condition}" could not be made for these inputs.'
  ru: '{name}: проверку «{condition}» при этих данных выполнить не удалось.'
left_out:
  en: 'Not calculated: {names}. {cause}'
  ru: 'Не вычислено: {names}. {cause}'
would_give:
  en: Give {ways} to get {results} as well.
  ru: Задайте {ways}, чтобы получить также {results}.
strict:
  en: In strict mode a warning is an error. Remove its cause, or run without --strict.
  ru: В строгом режиме предупреждение считается ошибкой. Устраните причину или запустите без --strict.
path_forbidden:
  en: |-
    "{path}" would be a path, and a scenario given in this way may open no file.
    Write the rows in the scenario, or upload the table.
  ru: |-
    «{path}» было бы путём, а сценарий, переданный таким способом, не может открывать файлы.
    Запишите строки в самом сценарии или загрузите таблицу.
