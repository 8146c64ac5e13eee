# `normativ serve`. Keys that begin with page_ are sent to the browser.
help_port:
  en: 'the port to listen on; default: the first free one from 8000'
  ru: 'порт; по умолчанию первый свободный, начиная с 8000'
help_host:
  en: 'the address to listen on; default: 127.0.0.1, for this computer only'
  ru: 'адрес; по умолчанию 127.0.0.1, только для этого компьютера'
help_allow_host:
  en: a further name under which the page may be opened
  ru: ещё одно имя, по которому можно открывать страницу
help_no_browser:
  en: do not open a browser
  ru: не открывать браузер
help_time_limit:
  en: 'the longest that one request may run; default: 300'
  ru: 'предельное время одного запроса; по умолчанию 300'
help_memory_limit:
  en: 'the most memory that one request may take; default: 2048'
  ru: 'предельная память одного запроса; по умолчанию 2048'
web_serving:
  en: Normativ is at {address} (Ctrl-C stops it)
  ru: Normativ открыт по адресу {address} (остановить — Ctrl-C)
web_open_to_others:
  en: 'Warning: anyone who can reach {host} can use the page. It has no password and no encryption.'
  ru: 'Предупреждение: страницей может пользоваться любой, кому доступен {host}. Пароля и шифрования у неё нет.'
web_cannot_listen:
  en: |-
    Cannot listen on {host}, port {port}: {reason}.
    Choose another port with --port, or check --host.
  ru: |-
    Не удаётся занять порт {port} на {host}: {reason}.
    Выберите другой порт (--port) или проверьте --host.
web_foreign_host:
  en: |-
    This server does not answer to the name "{host}".
    Open the address that it printed, or start it with --allow-host NAME.
  ru: |-
    Сервер не отвечает на имя «{host}».
    Откройте адрес, который он вывел при запуске, или запустите его с --allow-host ИМЯ.
web_foreign_origin:
  en: |-
    The request comes from another site's page.
    Use Normativ's own page, or call the API from a program.
  ru: |-
    Запрос пришёл со страницы другого сайта.
    Пользуйтесь страницей Normativ или вызывайте API из программы.
web_too_large:
  en: |-
    The request is larger than {limit} MB or {values} values.
    Send less at a time, or use the command line.
  ru: |-
    В запросе больше {limit} МБ или {values} значений.
    Отправляйте данные частями или воспользуйтесь командной строкой.
web_too_long:
  en: |-
    The work was stopped after {limit} s.
    Make the calculation smaller, use the command line, or start the server with a higher --time-limit.
  ru: |-
    Расчёт остановлен через {limit} с.
    Уменьшите его, воспользуйтесь командной строкой или запустите сервер с бо́льшим --time-limit.
web_too_big:
  en: |-
    The work was stopped when it took more than {limit} MB of memory.
    Make the calculation smaller, use the command line, or start the server with a higher --memory-limit.
  ru: |-
    Расчёт остановлен: ему понадобилось больше {limit} МБ памяти.
    Уменьшите его, воспользуйтесь командной строкой или запустите сервер с бо́льшим --memory-limit.
web_busy:
  en: |-
    The server is busy with other calculations; it does {limit} at a time.
    Try again in a minute.
  ru: |-
    Сервер занят другими расчётами; одновременно он ведёт не больше {limit}.
    Повторите через минуту.
web_broken:
  en: |-
    The calculation broke off. This is a fault of Normativ, not of your data.
    Please report it, with the scenario and what the server printed.
  ru: |-
    Расчёт прервался. Это ошибка Normativ, а не ваших данных.
    Пожалуйста, сообщите о ней, приложив сценарий и вывод сервера.
web_no_route:
  en: |-
    Nothing answers this request at this address.
    /openapi.json describes the API.
  ru: |-
    По этому адресу такой запрос не принимается.
    Описание API — в /openapi.json.
web_not_json:
  en: |-
    The body of the request is not a JSON object.
    Send one in UTF-8, with Content-Type: application/json.
  ru: |-
    Тело запроса — не объект JSON.
    Отправьте его в UTF-8 с заголовком Content-Type: application/json.
web_malformed:
  en: |-
    This is not what the API takes here: {why}.
    /openapi.json describes each request.
  ru: |-
    API не принимает здесь такое значение: {why}.
    Все запросы описаны в /openapi.json.
web_zip_too_large:
  en: |-
    The archive unpacks to more than {limit} MB or {files} files.
    Pack only the scenario, its tables and its rules.
  ru: |-
    В архиве больше {limit} МБ или {files} файлов.
    Упакуйте только сценарий, его таблицы и правила.
web_zip_damaged:
  en: |-
    The archive is damaged or has a password.
    Pack it again as a plain ZIP.
  ru: |-
    Архив повреждён или защищён паролем.
    Упакуйте его заново в обычный ZIP.
web_zip_scenarios:
  en: |-
    The archive must hold one scenario, and has {count}.
    Pack one scenario with its tables and its rules.
  ru: |-
    В архиве должен быть один сценарий, а их {count}.
    Упакуйте один сценарий с его таблицами и правилами.
web_rules_absent:
  en: |-
    The scenario needs the rules in "{path}", and the page cannot read folders.
    Pack the scenario and that folder in one ZIP, and open that.
  ru: |-
    Сценарию нужны правила из «{path}», а страница не читает папки.
    Упакуйте сценарий вместе с этой папкой в ZIP и откройте его.
web_rules_not_text:
  en: |-
    The page takes rules only as YAML or CSV files with plain names.
    Save this one so, or start the server with --rules FOLDER.
  ru: |-
    Страница принимает правила только в файлах YAML и CSV с обычными именами.
    Сохраните файл так или запустите сервер с --rules ПАПКА.
web_no_change:
  en: |-
    No rule of this calculation is changed.
    Change a coefficient, a table's value or a formula first.
  ru: |-
    Ни одно правило этого расчёта не изменено.
    Сначала измените коэффициент, табличное значение или формулу.
web_changes_idle:
  en: 'With these inputs and this date, the calculation does not use what you changed in: {names}.'
  ru: 'При этих данных и на эту дату расчёт не использует того, что вы изменили в: {names}.'
web_own_dates:
  en: 'These calculations keep dates of their own: {names}.'
  ru: 'У этих расчётов остаются собственные даты: {names}.'
web_proposed_note:
  en: A proposed change, not in the source.
  ru: Предлагаемое изменение, в источнике его нет.
web_if: {en: 'if {condition}', ru: 'если {condition}'}
web_drawing: {en: Drawing the figures, ru: Построение рисунков}
web_given: {en: Given in the inputs., ru: Задано в исходных данных.}
web_supplied: {en: Supplied by the rules for this row., ru: Задано правилами для этой строки.}
web_held_in: {en: 'Set by the step "{title}".', ru: 'Задано в шаге «{title}».'}
web_worked_in: {en: 'Worked again within the step "{title}".', ru: 'Пересчитано внутри шага «{title}».'}

# The catalogue.
page_headline: {en: Environmental calculations with every step shown, ru: Природоохранные расчёты с полным ходом решения}
page_lead:
  en: Choose a method and fill in its form, or start from a worked example. Each result leads to its formula and its source.
  ru: Выберите методику и заполните форму или начните с готового примера. От каждого результата можно перейти к его формуле и источнику.
page_methods: {en: Methods, ru: Методики}
page_examples: {en: Examples, ru: Примеры}
page_more_examples: {en: '{count} more', ru: 'ещё {count}'}
page_search: {en: Search, ru: Поиск}
page_nothing_found: {en: No method or example has these words., ru: Методик и примеров с такими словами нет.}
page_drafts: {en: Your drafts, ru: Ваши черновики}
page_discard: {en: 'Delete the draft "{title}"', ru: 'Удалить черновик «{title}»'}
page_open_scenario: {en: Open a scenario, ru: Открыть сценарий}
page_disclaimer:
  en: Normativ is a tool for calculating and checking. It is not an officially approved dispersion program.
  ru: Normativ служит для расчёта и проверки. Это не официально согласованная программа расчёта рассеивания.
page_api: {en: The JSON API in OpenAPI form, ru: Описание JSON API в формате OpenAPI}

# Around the three views.
page_view_calculation: {en: Calculation, ru: Расчёт}
page_view_derivation: {en: Derivation, ru: Ход расчёта}
page_view_what_if: {en: What if, ru: 'Что, если'}
page_report: {en: Report, ru: Отчёт}
page_save_scenario: {en: Save the scenario, ru: Сохранить сценарий}
page_start_over: {en: Start over, ru: Начать заново}
page_start_over_question: {en: 'Discard all that you typed here?', ru: 'Удалить всё, что вы здесь ввели?'}
page_working: {en: Calculating, ru: Идёт расчёт}
page_cancel: {en: Cancel, ru: Отменить}
page_cancelled: {en: The calculation is cancelled, ru: Расчёт отменён}
page_again: {en: Calculate again, ru: Рассчитать снова}
page_not_stored:
  en: The browser would not store this draft. Save the scenario before you close or reload the page.
  ru: Браузер не смог сохранить этот черновик. Сохраните сценарий, прежде чем закрыть или обновить страницу.
page_unreachable:
  en: |-
    The server does not answer.
    Start normativ serve again and reload the page. What you typed is kept.
  ru: |-
    Сервер не отвечает.
    Запустите normativ serve снова и обновите страницу. Введённое сохранено.
page_unreadable:
  en: |-
    The browser could not read the file.
    Close it in other programs and try again.
  ru: |-
    Браузер не смог прочитать файл.
    Закройте его в других программах и повторите.

# The form.
page_title: {en: Title, ru: Название}
page_title_hint: {en: heads the report, ru: для заголовка отчёта}
page_note: {en: Note, ru: Примечание}
page_note_hint: {en: states the task in the report, ru: постановка задачи для отчёта}
page_quoted: {en: '“{text}”', ru: '«{text}»'}
page_date: {en: Date of the rules, ru: Дата действия правил}
page_today: {en: today, ru: сегодня}
page_wanted: {en: Results wanted, ru: Что рассчитать}
page_all_possible: {en: all that the inputs allow, ru: 'всё, что позволяют данные'}
page_wanted_hint:
  en: Tick some results, and the form asks only for what they need.
  ru: Отметьте нужные результаты, и в форме останется только необходимое для них.
page_other_quantity: {en: Another quantity…, ru: Другая величина…}
page_add: {en: Add, ru: Добавить}
page_inputs: {en: Inputs, ru: Исходные данные}
page_further: {en: For further results, ru: Для остальных результатов}
page_optional: {en: Defaults and refinements, ru: Умолчания и уточнения}
page_pinned: {en: Assumed values, ru: Принятые значения}
page_pinned_hint:
  en: Pin a calculated quantity to a value of your own. The derivation and the report mark it.
  ru: Вычисляемую величину можно закрепить своим значением. Это будет отмечено в ходе расчёта и в отчёте.
page_with_unit: {en: with its unit, ru: с единицей измерения}
page_or: {en: or, ru: или}
page_overlay: {en: 'Own rules: {name}', ru: 'Свои правила: {name}'}
page_remove_overlay: {en: Calculate without them, ru: Считать без них}
page_fill_in: {en: needed, ru: нужно задать}
page_needed: {en: Needed for the calculation., ru: Нужно для расчёта.}
page_unfinished: {en: Still to fill in, ru: Осталось заполнить}
page_refused: {en: This needs correcting, ru: Нужно исправить}
page_failed: {en: This could not be done, ru: Не удалось выполнить}

# Lists.
page_if_any: {en: if there are any, ru: если есть}
page_all_rows: {en: 'Show all rows ({count})', ru: 'Показать все строки ({count})'}
page_row: {en: 'row {number}', ru: 'строка {number}'}
page_row_label: {en: 'Row {number}:', ru: 'Строка {number}:'}
page_add_row: {en: Add a row, ru: Добавить строку}
page_remove_row: {en: 'Remove row {number}', ru: 'Удалить строку {number}'}
page_upload: {en: Load from a file, ru: Загрузить из файла}
page_more_columns: {en: 'More columns ({count})', ru: 'Ещё столбцы ({count})'}
page_fewer_columns: {en: Fewer columns, ru: Меньше столбцов}
page_undo: {en: Bring the former rows back, ru: Вернуть прежние строки}
page_previous: {en: Previous rows, ru: Предыдущие строки}
page_next: {en: Next rows, ru: Следующие строки}
page_rows_shown: {en: '{first}–{last} of {count}', ru: '{first}–{last} из {count}'}
page_rows_read: {en: 'Rows read from {name}: {count}.', ru: 'Прочитано строк ({name}): {count}.'}
page_reading: {en: 'Reading {name}…', ru: 'Идёт чтение ({name})…'}
page_fill_table:
  en: Type the rows, paste them from Excel, or load a file.
  ru: Введите строки, вставьте их из Excel или загрузите из файла.
page_paste_too_many:
  en: '{count} cells do not fit here, so nothing is pasted. Copy fewer.'
  ru: 'Столько ячеек ({count}) здесь не помещается, поэтому ничего не вставлено. Скопируйте меньше.'
page_clipboard: {en: the clipboard, ru: буфер обмена}
page_paste_hint:
  en: Cells copied in Excel can be pasted here, with their headings or without.
  ru: Сюда можно вставить ячейки из Excel, с заголовками или без.
page_paste_too_wide:
  en: |-
    The pasted cells do not fit these columns, so nothing is changed.
    Copy them with their headings, or show more columns.
  ru: |-
    Вставляемые ячейки не помещаются в эти столбцы, поэтому ничего не изменено.
    Скопируйте их вместе с заголовками или покажите больше столбцов.

# Results and their derivation.
page_results: {en: Results, ru: Результаты}
page_to_step: {en: Show how it is calculated, ru: 'Показать, как это рассчитано'}
page_holds: {en: holds, ru: выполняется}
page_fails: {en: fails, ru: не выполняется}
page_rows_left_out:
  en: 'Rows not shown here: {count}. The JSON download has them all.'
  ru: 'Не показано строк: {count}. Все они есть в файле JSON.'
page_map: {en: Contours and the field, ru: Изолинии и поле}
page_figure: {en: 'Figure {number}. {caption}', ru: 'Рисунок {number}. {caption}'}
page_derivation_hint:
  en: Click a symbol or a number to open the step that it comes from.
  ru: Щёлкните обозначение или число, чтобы открыть шаг, в котором оно получено.
page_all_steps: {en: All steps, ru: Все шаги}
page_more_steps: {en: 'Show further steps ({count})', ru: 'Показать следующие шаги ({count})'}
page_trail: {en: The way to this step, ru: Путь к этому шагу}
page_rests_on: {en: It rests on, ru: На чём основано}
page_graph: {en: Dependency graph, ru: Граф зависимостей}
page_whole_graph: {en: Fit the whole, ru: Показать целиком}

# What if.
page_what_if_hint:
  en: These are the rules behind this calculation. Type a new value or another date to see what would move.
  ru: Это правила, на которых держится расчёт. Введите новое значение или другую дату и посмотрите, что изменится.
page_other_date: {en: Another date of the rules, ru: Другая дата действия правил}
page_same_date: {en: the same, ru: та же}
page_coefficients: {en: Coefficients, ru: Коэффициенты}
page_cells: {en: Values from tables, ru: Табличные значения}
page_formulas: {en: Formulas, ru: Формулы}
page_before_after: {en: Before and after, ru: До и после}
page_before: {en: Before, ru: Было}
page_after: {en: After, ru: Стало}
page_change: {en: Change, ru: Изменение}
page_flipped: {en: verdict flips, ru: вывод изменился}
page_moved: {en: 'Results that move: {count}', ru: 'Изменилось результатов: {count}'}
page_download_overlay: {en: Download as an overlay, ru: Скачать как свои правила}
page_adopt: {en: Use in this calculation, ru: Применить в этом расчёте}
page_not_adopted:
  en: The report, the derivation and the saved scenario show “Before” until the change is used in the calculation.
  ru: Пока изменение не применено, отчёт, ход расчёта и сохранённый сценарий его не учитывают.
page_reset: {en: Undo the changes, ru: Сбросить изменения}
page_overlay_text: {en: The text of the overlay, ru: Текст своих правил}
page_overlay_hint:
  en: Unpack the ZIP, and give its folder to any command with --rules.
  ru: Распакуйте ZIP и укажите его папку в --rules любой команды.
