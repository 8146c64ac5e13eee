# Reports: the command, and the words of the document.
help_report_output:
  en: 'the file to write: .docx, .pdf, .html or .md'
  ru: 'файл отчёта: .docx, .pdf, .html или .md'
help_template:
  en: a Word file (.docx or .dotx) whose styles, page layout and title page the report takes
  ru: файл Word (.docx или .dotx), из которого отчёт берёт стили, поля и титульный лист
help_all-rows:
  en: put every long table whole into the appendix, however long
  ru: поместить в приложение все длинные таблицы целиком, при любой длине
report_format:
  en: |-
    The name does not say which kind of report to write.
    End it with .docx, .pdf, .html or .md.
  ru: |-
    По имени файла не видно, в каком виде нужен отчёт.
    Закончите имя на .docx, .pdf, .html или .md.
template_needs_word:
  en: |-
    A template applies only to a Word report.
    Write the report to a .docx file, or leave the template out.
  ru: |-
    Шаблон применим только к отчёту Word.
    Запишите отчёт в файл .docx или уберите шаблон.
template_unreadable:
  en: |-
    This is not a Word file that can serve as a template.
    Save it from Word as .docx or .dotx, with no password and no macros.
  ru: |-
    Это не файл Word, который может служить шаблоном.
    Сохраните его в Word как .docx или .dotx, без пароля и макросов.
report_written:
  en: 'The report is written: {path}'
  ru: 'Отчёт записан: {path}'
report_chain:
  en: 'The following calculations are made, in this order:'
  ru: 'Требуется последовательно выполнить следующие расчёты:'
report_subtitle:
  en: Calculation report
  ru: Отчёт о расчёте
report_contents:
  en: Contents
  ru: Содержание
report_task:
  en: Task
  ru: Задание
report_working:
  en: Calculation
  ru: Расчёт
report_results:
  en: Results
  ru: Результаты
report_conclusions:
  en: Conclusions
  ru: Выводы
report_caveats:
  en: Warnings and assumptions
  ru: Предупреждения и допущения
report_sources:
  en: Sources
  ru: Список использованных источников
report_record:
  en: Rules used
  ru: Сведения о применённых правилах
report_find:
  en: 'By the method “{method}”{edition}, for the date {date}, find:'
  ru: 'По методике «{method}»{edition} на дату {date} требуется определить следующее:'
report_for_each:
  en: 'for each row of “{list}”: {titles}'
  ru: 'для каждой строки перечня «{list}»: {titles}'
report_in_table:
  en: table {numbers}
  ru: таблице {numbers}
report_in_tables:
  en: tables {numbers}
  ru: таблицах {numbers}
report_inputs_are:
  en: The inputs are given in {tables}.
  ru: Исходные данные приведены в {tables}.
report_no_inputs:
  en: The calculation needs no inputs.
  ru: Исходные данные для расчёта не требуются.
report_no_steps:
  en: The results are given values and need no calculation.
  ru: Результаты заданы и не требуют расчёта.
report_rows_are:
  en: The other rows of “{list}” are calculated in the same way; see {tables}.
  ru: Остальные строки перечня «{list}» рассчитаны так же; значения приведены в {tables}.
report_rows_are_results:
  en: The other rows of “{list}” are calculated in the same way, and stand among the results.
  ru: Остальные строки перечня «{list}» рассчитаны так же и приведены в результатах.
report_results_are:
  en: The results are given in {tables}.
  ru: Результаты расчёта приведены в {tables}.
report_figure_is:
  en: The results are shown in figure {numbers}.
  ru: Результаты показаны на рисунке {numbers}.
report_figures_are:
  en: The results are shown in figures {numbers}.
  ru: Результаты показаны на рисунках {numbers}.
report_table:
  en: Table
  ru: Таблица
report_table_continued:
  en: Table {number}, continued
  ru: Продолжение таблицы {number}
report_figure:
  en: Figure
  ru: Рисунок
report_quantity:
  en: Quantity
  ru: Величина
report_symbol:
  en: Symbol
  ru: Обозначение
report_value:
  en: Value
  ru: Значение
report_unit:
  en: Unit
  ru: Ед. изм.
report_remark:
  en: Note
  ru: Примечание
report_number:
  en: No.
  ru: №
report_total:
  en: Total
  ru: Итого
report_main_results:
  en: Main results
  ru: Основные результаты
report_given_rows:
  en: '{list}: inputs'
  ru: '{list}: исходные данные'
report_worked_rows:
  en: '{list}: calculated values'
  ru: '{list}: расчётные значения'
report_result_rows:
  en: '{list}: results'
  ru: '{list}: результаты'
report_linked:
  en: “{title}” from the calculation {name}
  ru: «{title}» из расчёта {name}
report_in_every_row:
  en: 'In every row: {values}.'
  ru: 'Во всех строках: {values}.'
report_wherever:
  en: 'In every row of “{list}” that needs them: {values}.'
  ru: 'Во всех строках перечня «{list}», где они нужны: {values}.'
report_first_rows:
  en: The first {shown} rows of {count} are shown; {whole}.
  ru: Показаны первые строки, {shown} из {count}; {whole}.
report_all_counted:
  en: the calculation takes in all of them
  ru: в расчёте учтены все
report_whole_in:
  en: table {number} of the appendix has them all
  ru: полностью они приведены в таблице {number} приложения
report_appendix:
  en: Appendix A. Long tables in full
  ru: Приложение А. Полные таблицы
report_appendix_table:
  en: A.{number}
  ru: А.{number}
report_largest_rows:
  en: The {shown} rows of {count} with the largest values are shown; the calculation takes in all of them.
  ru: Показаны строки с наибольшими значениями, {shown} из {count}; в расчёте учтены все.
report_next_approximation:
  en: 'each next one is {formula}'
  ru: 'каждое следующее равно {formula}'
report_found:
  en: 'The calculation gives:'
  ru: 'По результатам расчёта получено:'
report_from_to:
  en: from {least} ({first}) to {greatest} ({last})
  ru: от {least} ({first}) до {greatest} ({last})
report_met:
  en: the condition “{title}” is met
  ru: условие «{title}» выполнено
report_not_met:
  en: the condition “{title}” is not met
  ru: условие «{title}» не выполнено
report_rows_hold:
  en: '{title}: this holds in {held} of the {count} rows of “{list}”.'
  ru: '{title}: в перечне «{list}» строк всего {count}, из них условие выполнено в {held}.'
report_more_rows:
  en: 'Further such rows: {count}.'
  ru: 'Других таких строк: {count}.'
report_no_warnings:
  en: The calculation gave no warnings.
  ru: Предупреждений при расчёте не возникло.
report_warnings:
  en: Warnings
  ru: Предупреждения
report_remarks:
  en: Notes
  ru: Примечания
report_unfit:
  en: “{title}” is left out of this report, since it does not fit the changed rules.
  ru: 'В отчёт не вошло, так как не подходит к изменённым правилам: «{title}».'
report_alike:
  en: There are {count} of this kind
  ru: 'Всего подобных: {count}'
report_pinned:
  en: 'Assumed in the scenario, not calculated:'
  ru: 'Принято в сценарии, а не вычислено:'
report_defaults:
  en: 'Not given, and taken by default:'
  ru: 'Не задано и принято по умолчанию:'
report_overlays:
  en: 'The built-in rules were changed by the overlays {folders}.'
  ru: 'Поверх встроенных правил наложены свои: {folders}.'
report_overlaid:
  en: 'Taken from the overlay {file}:'
  ru: 'Из своих правил ({file}) взято:'
report_basis_corrected:
  en: 'A misprint of the source is corrected in:'
  ru: 'Исправлена опечатка источника:'
report_basis_secondary:
  en: 'Taken from secondary sources, and not checked against the official text:'
  ru: 'Взято из вторичных источников и с официальным текстом не сверено:'
report_basis_derived:
  en: 'Not stated by the source, and derived by the authors of the rules:'
  ru: 'В источнике не приведено и выведено составителями правил:'
report_step:
  en: step {numbers}
  ru: п. {numbers}
report_in_rows:
  en: '{count} rows of “{list}”'
  ru: 'перечень «{list}», строк: {count}'
report_everywhere:
  en: '{value} in every row'
  ru: '{value} во всех строках'
report_no_sources:
  en: The rules that were used cite no sources.
  ru: Применённые правила не ссылаются на источники.
report_rules:
  en: 'Method: {method}.'
  ru: 'Методика: {method}.'
report_edition:
  en: 'Edition: {edition}.'
  ru: 'Редакция: {edition}.'
report_date:
  en: 'Rules as in force on {date}.'
  ru: 'Правила взяты по состоянию на {date}.'
report_whole_chain:
  en: All the calculations together.
  ru: Все расчёты вместе.
report_program:
  en: Calculated with Normativ {version}. The fingerprint is the SHA-256 of the formulas and tables, and changes with any of them.
  ru: Расчёт выполнен программой Normativ {version}. Отпечаток — это SHA-256 формул и таблиц; он меняется при любом их изменении.
