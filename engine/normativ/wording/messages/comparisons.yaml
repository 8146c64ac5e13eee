# `normativ diff`.
help_diff_scenarios:
  en: scenario files, folders or examples; by default all the shipped examples
  ru: файлы сценариев, папки или примеры; по умолчанию все готовые примеры
help_diff_date:
  en: 'once: run the scenarios on this day; twice: compare the first day with the second'
  ru: 'один раз: считать сценарии на этот день; дважды: сравнить первый день со вторым'
help_diff_against:
  en: the overlay to compare with, instead of the built-in rules alone; may be repeated
  ru: свои правила, с которыми сравнивать вместо одних встроенных; можно повторять
diff_nothing_to_compare:
  en: |-
    There is nothing to compare.
    Give an overlay, as in --rules DIR, or two dates, as in --date 2025-12-31 --date 2026-12-31.
  ru: |-
    Нечего сравнивать.
    Укажите свои правила (--rules ПАПКА) или две даты (--date 31.12.2025 --date 31.12.2026).
diff_two_dates:
  en: |-
    Dates are compared two at a time, and under the same rules.
    Give two different dates and no --against, or one date.
  ru: |-
    Даты сравниваются по две и при одних и тех же правилах.
    Укажите две разные даты без --against или одну дату.
diff_no_scenarios:
  en: |-
    This folder holds no scenario.
    Name a folder of scenarios; an overlay goes after --rules.
  ru: |-
    В этой папке нет сценариев.
    Укажите папку со сценариями; свои правила указываются после --rules.
diff_want_of_all:
  en: |-
    The examples are of different methods, so no name fits them all.
    Name the scenarios that --want is meant for.
  ru: |-
    Примеры относятся к разным методикам, поэтому одно имя не подойдёт всем.
    Назовите сценарии, к которым относится --want.
diff_running:
  en: Comparing scenarios
  ru: Сравнение сценариев
diff_before:
  en: 'Before: {rules}'
  ru: 'Было:  {rules}'
diff_after:
  en: 'After:  {rules}'
  ru: 'Стало: {rules}'
diff_built_in:
  en: built-in rules
  ru: встроенные правила
diff_flipped:
  en: Verdicts that flip
  ru: Выводы, которые меняются
diff_now_refused:
  en: Scenarios that are now refused
  ru: Сценарии, которые больше не считаются
diff_now_runs:
  en: Scenarios that are no longer refused
  ru: Сценарии, которые стали считаться
diff_still_refused:
  en: Scenarios that are refused both before and after
  ru: Сценарии, которые не считаются ни до, ни после
diff_moved:
  en: Scenarios whose results move
  ru: Сценарии, в которых меняются результаты
diff_changes:
  en: Entries that differ
  ru: Различий в правилах
diff_method:
  en: method {name}
  ru: методика {name}
diff_table:
  en: table {name}
  ru: таблица {name}
diff_added:
  en: new
  ru: новая запись
diff_removed:
  en: no longer in force
  ru: больше не действует
diff_reworded:
  en: only the wording or the reference differs
  ru: отличается только текст или ссылка
diff_only_within:
  en: This differs only {period}.
  ru: Различие есть только {period}.
diff_cell_none:
  en: no such value
  ru: значения нет
diff_cell_unknown:
  en: unknown
  ru: неизвестно
diff_dependents:
  en: 'Depending on it in {methods}: {names}'
  ru: 'От этого зависят в {methods}: {names}'
diff_points:
  en: '{number} points'
  ru: '{number} п. п.'
diff_was_refused:
  en: 'Was: {cause}'
  ru: 'Было: {cause}'
diff_warning_gained:
  en: 'New warning: {text}'
  ru: 'Новое предупреждение: {text}'
diff_warning_lost:
  en: 'Warning no longer given: {text}'
  ru: 'Предупреждение снято: {text}'
diff_more_rows:
  en: 'Smaller moves left out: {count}. --format json has them all.'
  ru: 'Не показано меньших изменений: {count}. Все они есть в --format json.'
diff_unmoved:
  en: 'Calculated both ways, and no result moves: {names}'
  ru: 'Рассчитаны дважды, результаты те же: {names}'
diff_unreached:
  en: 'Not run, since the change cannot reach them: {count}'
  ru: 'Не считались, так как изменение их не затрагивает: {count}'
diff_totals:
  en: 'Scenarios: {scenarios}. Results that move: {results}. Verdicts that flip: {verdicts}.'
  ru: 'Сценариев: {scenarios}. Изменилось результатов: {results}. Изменилось выводов: {verdicts}.'
diff_dates_missed:
  en: 'A change is in force only {period}, and these scenarios are of other dates: {names}. To see what it does, add --date {date}'
  ru: 'Изменение действует только {period}, а у этих сценариев другие даты: {names}. Чтобы увидеть его действие, добавьте --date {date}'
diff_dates_fixed:
  en: '--date does not move a calculation that has a date of its own, as in: {names}'
  ru: '--date не действует на расчёты с собственной датой, а такие есть в сценариях: {names}'
