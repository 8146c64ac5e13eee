# The words of results and derivations.
yes:
  en: yes
  ru: да
no:
  en: no
  ru: нет
and:
  en: ' and '
  ru: ' и '
or:
  en: ' or '
  ru: ' или '
or_else:
  en: ', or '
  ru: ', либо '
not:
  en: 'not '
  ru: 'не '
where:
  en: ' where '
  ru: ', где '
against:
  en: ' against '
  ru: ' против '
if:
  en: if {condition}
  ru: при {condition}
otherwise:
  en: otherwise
  ru: в остальных случаях
since:
  en: since {condition}
  ru: так как {condition}
holding:
  en: 'taking: {values}'
  ru: 'принимаем: {values}'
quoted:
  en: '"{words}"'
  ru: «{words}»
is_given:
  en: '{name} is given'
  ru: значение {name} задано
not_given:
  en: '{name} is not given'
  ru: значение {name} не задано
is_defined:
  en: '{name} is defined'
  ru: есть значение {name}
not_defined:
  en: '{name} is not defined'
  ru: нет значения {name}
of_the_row:
  en: the row's {name}
  ru: '{name} строки'
rows_count:
  en: rows
  ru: число строк
rows_none:
  en: there is no row where {condition}
  ru: нет строк, где {condition}
rows_all:
  en: in every row {condition}
  ru: во всех строках {condition}
rows_any:
  en: in some row {condition}
  ru: хотя бы в одной строке {condition}
inputs:
  en: Inputs
  ru: Исходные данные
row_number:
  en: row {number}
  ru: строка {number}
row_heading:
  en: Row
  ru: Строка
wherever_needed:
  en: in every row that has it
  ru: во всех строках, где есть
every_row:
  en: every row
  ru: все строки
period_from:
  en: from {date}
  ru: с {date}
period_until:
  en: until {date}
  ru: по {date}
clause_table:
  en: table
  ru: табл.
clause_example:
  en: example
  ru: пример
clause_topic:
  en: topic
  ru: тема
clause_appendix:
  en: appendix
  ru: прил.
basis_corrected:
  en: misprint corrected
  ru: опечатка исправлена
basis_secondary:
  en: from secondary sources, not checked against the official text
  ru: по вторичным источникам, с официальным текстом не сверено
basis_derived:
  en: our own closure of a gap in the source
  ru: пробел источника восполнен нами
from_overlay:
  en: from the overlay {place}
  ru: из своих правил {place}
with_overlay:
  en: With the overlay {folder}
  ru: Со своими правилами {folder}
typed_as:
  en: converted from {text}
  ru: пересчитано из {text}
taken_from:
  en: the result {path}
  ru: результат {path}
by_default:
  en: by default
  ru: по умолчанию
pinned:
  en: 'assumed: pinned by the scenario, not calculated'
  ru: 'принято: закреплено в сценарии, а не вычислено'
pinned_value:
  en: 'Assumed, not calculated: {name} = {value}'
  ru: 'Принято, а не вычислено: {name} = {value}'
from_table:
  en: table "{title}" ({name})
  ru: таблица «{title}» ({name})
table_row:
  en: 'row: {row}'
  ru: 'строка: {row}'
table_interpolated:
  en: linear interpolation at {at}
  ru: линейная интерполяция при {at}
table_edge_held:
  en: '{at} is beyond the table, whose edge value holds'
  ru: '{at} за пределами таблицы, взято крайнее значение'
goal_least_from_which:
  en: the least {vary} from which {target}
  ru: наименьшее {vary}, начиная с которого {target}
goal_greatest_up_to_which:
  en: the greatest {vary} up to which {target}
  ru: наибольшее {vary}, до которого {target}
goal_equation:
  en: the {vary} at which {target}
  ru: значение {vary}, при котором {target}
goal_maximum_of:
  en: the greatest {target} over {vary}
  ru: наибольшее {target} по {vary}
searched:
  en: 'searched from {low} to {high}, trials: {trials}'
  ru: 'поиск от {low} до {high}, проб: {trials}'
put_back:
  en: the answer put back in, {trial}
  ru: проверка подстановкой, {trial}
approximations:
  en: 'successive approximations, until two differ by no more than {within}:'
  ru: 'последовательные приближения до расхождения не более {within}:'
iterated:
  en: approximations from {start}, each next one {next}
  ru: приближения от {start}, каждое следующее {next}
margin:
  en: margin {value}
  ru: запас {value}
shortfall:
  en: out by {value}
  ru: нарушено на {value}
warning:
  en: 'Warning: {text}'
  ru: 'Предупреждение: {text}'
remark:
  en: 'Note: {text}'
  ru: 'Примечание: {text}'
fingerprint:
  en: 'Fingerprint of the rules: {hash}'
  ru: 'Отпечаток правил: {hash}'
