# The command line.
help_normativ:
  en: Calculates what Russian environmental regulations prescribe, and shows every step.
  ru: Считает по российским природоохранным методикам и показывает каждый шаг.
help_epilog:
  en: 'Try: normativ run air/boiler-house'
  ru: 'Попробуйте: normativ run air/boiler-house'
help_usage:
  en: 'usage:'
  ru: 'запуск:'
help_commands:
  en: commands
  ru: команды
help_arguments:
  en: arguments
  ru: аргументы
help_command_run:
  en: calculate a scenario and print its results
  ru: рассчитать сценарий и вывести результаты
help_command_explain:
  en: print the derivation, whole or of one quantity
  ru: вывести ход расчёта целиком или для одной величины
help_command_check:
  en: verify the rules
  ru: проверить правила
help_command_test:
  en: run scenarios against their expected results
  ru: сверить сценарии с ожидаемыми результатами
help_command_list:
  en: list the methods, tables and examples
  ru: перечислить методики, таблицы и примеры
help_command_show:
  en: describe a method or a table
  ru: описать методику или таблицу
help_command_new:
  en: print a commented scenario to fill in
  ru: вывести заготовку сценария с пояснениями
help_help:
  en: show this help
  ru: показать эту справку
help_version:
  en: print the version
  ru: вывести версию
help_lang:
  en: language of the output; by default that of the locale
  ru: язык вывода; по умолчанию язык системы
help_rules:
  en: a folder whose formulas/ and tables/ are laid over the built-in rules; may be repeated
  ru: папка, чьи formulas/ и tables/ накладываются на встроенные правила; можно повторять
help_scenario:
  en: a scenario file, or the name of a shipped example
  ru: файл сценария или имя готового примера
help_want:
  en: the results to calculate, instead of the scenario's
  ru: какие результаты считать вместо указанных в сценарии
help_set:
  en: give or replace one input; may be repeated
  ru: задать или заменить одну исходную величину; можно повторять
help_date:
  en: use the edition in force on this day
  ru: взять редакцию, действующую в этот день
help_format:
  en: form of the output
  ru: формат вывода
help_strict:
  en: treat every warning as an error
  ru: считать каждое предупреждение ошибкой
help_name:
  en: only this quantity, such as Cm or points.0.C
  ru: только эта величина, например Cm или points.0.C
help_paths:
  en: scenario files or folders; by default the shipped examples
  ru: файлы или папки сценариев; по умолчанию готовые примеры
help_method:
  en: a method, such as air.stack
  ru: методика, например air.stack
help_method_or_table:
  en: a method or a table, such as air.stack or air.substances
  ru: методика или таблица, например air.stack или air.substances
help_output:
  en: write to this new file
  ru: записать в этот новый файл
help_markdown:
  en: print a whole method as a page of the manual
  ru: вывести всю методику как страницу руководства
usage_required:
  en: |-
    {what} needs a value.
    See `{command} --help`.
  ru: |-
    Не указано значение {what}.
    См. `{command} --help`.
usage_unknown:
  en: |-
    Not understood: {what}
    Put a value that holds spaces in quotes. See `{command} --help`.
  ru: |-
    Непонятно: {what}
    Значение с пробелами возьмите в кавычки. См. `{command} --help`.
usage_choice:
  en: |-
    {what} cannot be {value}.
    Choose from: {choices}.
  ru: |-
    {what} не может быть {value}.
    Допустимо: {choices}.
bad_setting:
  en: |-
    A setting needs a name and a value.
    Write it like --set "H=40 m".
  ru: |-
    Нужны имя и значение.
    Пишите как --set "H=40 м".
check_passed:
  en: 'The rules are consistent. Methods: {methods}, quantities: {quantities}, tables: {tables}.'
  ru: 'Правила согласованы. Методик: {methods}, величин: {quantities}, таблиц: {tables}.'
check_failed:
  en: 'Faults found: {count}.'
  ru: 'Найдено ошибок: {count}.'
test_differs:
  en: '{place}: {name} is {found}, expected {expected}'
  ru: '{place}: {name} = {found}, ожидалось {expected}'
test_nothing_expected:
  en: it runs, but has no "expect" to check
  ru: считается, но раздела «expect» для сверки нет
test_totals:
  en: 'Passed: {passed}, failed: {failed}, with nothing to check: {skipped}.'
  ru: 'Сошлось: {passed}, не сошлось: {failed}, нечего сверять: {skipped}.'
methods:
  en: Methods
  ru: Методики
tables:
  en: Tables
  ru: Таблицы
examples:
  en: Examples
  ru: Примеры
main_results:
  en: Main results
  ru: Основные результаты
formulas:
  en: Formulas
  ru: Формулы
editions:
  en: Editions
  ru: Редакции
page_generated:
  en: Made from the rules by `normativ show METHOD --markdown`. To change this page, change the rules.
  ru: Страница составлена по правилам командой `normativ show МЕТОДИКА --markdown`. Чтобы изменить её, измените правила.
page_name:
  en: Name
  ru: Имя
page_unit:
  en: Unit
  ru: Единица
page_meaning:
  en: Meaning
  ru: Смысл
page_notes:
  en: Notes
  ru: Примечания
page_rule:
  en: Rule
  ru: Правило
page_condition:
  en: Condition
  ru: Условие
page_source:
  en: Source
  ru: Источник
page_misprints:
  en: Misprints corrected
  ru: Исправленные опечатки
from_the_table:
  en: from the table {table}
  ru: по таблице {table}
default_is:
  en: 'default: {value}'
  ru: 'по умолчанию: {value}'
or_give:
  en: or give {names}
  ru: либо задайте {names}
or_plain:
  en: or just a list of values for {choices}
  ru: либо просто список значений для {choices}
template_help:
  en: Fill in what you know, each number with its unit, and leave the rest blank. Copy a row to add another. `normativ run` on this file names whatever is still missing.
  ru: Заполните известное, указывая числа с единицами, остальное оставьте пустым. Чтобы добавить строку списка, скопируйте её. Чего не хватает, подскажет `normativ run` с этим файлом.
template_want:
  en: 'Without "want", you get those of these results that your inputs allow: {results}.'
  ru: 'Без «want» вычисляются те из этих результатов, для которых хватает данных: {results}.'
template_written:
  en: 'Written: {file}'
  ru: 'Записано: {file}'
help_command_report:
  en: write the calculation as a .docx, .pdf, .html or .md report
  ru: записать расчёт в отчёт .docx, .pdf, .html или .md
help_command_batch:
  en: calculate a table, a row for each case
  ru: рассчитать таблицу, по строке на вариант
help_command_diff:
  en: show which rules differ and which results move
  ru: показать, чем различаются правила и какие результаты меняются
help_command_graph:
  en: draw what depends on what in a method or a scenario
  ru: нарисовать зависимости величин в методике или сценарии
help_command_schema:
  en: write JSON Schemas for an editor
  ru: записать JSON-схемы для редактора
help_command_serve:
  en: open a local page for the whole job
  ru: открыть локальную страницу для всей работы
output_is_input:
  en: |-
    This file is an input of the calculation, and was left as it is.
    Choose another name for the output.
  ru: |-
    Этот файл служит исходными данными расчёта и оставлен без изменений.
    Выберите для результата другое имя.
