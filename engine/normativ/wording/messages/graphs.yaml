# `normativ graph`.
graph_differs_by_row:
  en: differs by row
  ru: зависит от строки
graph_key_input:
  en: input
  ru: задаётся
graph_key_table:
  en: table
  ru: таблица
graph_key_list:
  en: list
  ru: список
graph_key_step:
  en: calculated
  ru: вычисляется
graph_key_verdict:
  en: verdict
  ru: проверка условия
graph_key_failed:
  en: verdict that fails
  ru: условие не выполнено
graph_key_result:
  en: result
  ru: результат
graph_key_overlaid:
  en: from an overlay
  ru: из своих правил
graph_key_value:
  en: gives a value
  ru: даёт значение
graph_key_condition:
  en: chooses a branch
  ru: выбирает ветвь
graph_key_rows:
  en: gives rows
  ru: даёт строки
help_graph_subject:
  en: a method, for its whole graph; or a scenario, for the path that it takes
  ru: методика, чтобы получить весь её граф, или сценарий, чтобы получить путь его расчёта
help_graph_want:
  en: draw only what leads to these results
  ru: рисовать только то, что ведёт к этим результатам
help_graph_format:
  en: by default that of the file's suffix, or mermaid if there is no file
  ru: по умолчанию по расширению файла, а без файла mermaid
help_graph_output:
  en: 'the file to write: .svg, .mmd, or .md for Mermaid in Markdown'
  ru: 'куда записать: .svg, .mmd или .md (Mermaid внутри Markdown)'
graph_written:
  en: 'Wrote {file}. Boxes: {vertices}, arrows: {edges}.'
  ru: 'Записан файл {file}. Блоков: {vertices}, стрелок: {edges}.'
graph_suffix:
  en: |-
    A graph cannot be written as “{suffix}”.
    End the name in {suffixes}, or give --format.
  ru: |-
    Граф нельзя записать в формате «{suffix}».
    Дайте файлу расширение {suffixes} или укажите --format.
graph_format_clash:
  en: |-
    --format {format} does not fit a file named {suffix}.
    Leave --format out, or rename the file.
  ru: |-
    --format {format} не подходит файлу с расширением {suffix}.
    Уберите --format или переименуйте файл.
graph_subject:
  en: |-
    “{name}” is neither a method, nor a file, nor a shipped example.
    {hint}
  ru: |-
    «{name}» не методика, не файл и не готовый пример.
    {hint}
graph_of_method_set:
  en: |-
    The graph of a method has no values to set.
    Name a scenario instead of {name}, or leave --set out.
  ru: |-
    В графе методики нет значений, которые можно задать.
    Укажите сценарий вместо {name} или уберите --set.
