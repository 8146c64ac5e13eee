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
  ru: вывод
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
