# `normativ schema`.
help_schema_kind:
  en: 'the schema to print: of the files in formulas/, of those in tables/, or of scenarios'
  ru: 'какую схему вывести: для файлов в formulas/, для файлов в tables/ или для сценариев'
help_schema_output:
  en: the file for that schema or, with none named, the folder for all three
  ru: файл для этой схемы или, если она не названа, папка для всех трёх
schema_which:
  en: |-
    There are three schemas: rules, tables and scenarios.
    Name one to print it, or give -o FOLDER to write them all.
  ru: |-
    Схем три: rules, tables и scenarios.
    Назовите одну, чтобы вывести её, или укажите -o ПАПКА, чтобы записать все.
schema_written:
  en: 'Written. For VS Code with its YAML extension, put this into .vscode/settings.json:'
  ru: 'Записано. Для VS Code с расширением YAML добавьте в .vscode/settings.json:'
schema_rules:
  en: A method of Normativ
  ru: Методика Normativ
schema_tables:
  en: A table of Normativ
  ru: Таблица Normativ
schema_scenarios:
  en: A scenario of Normativ
  ru: Сценарий Normativ

# What an editor shows for each key. `key_lookup_where` is for `where` inside `lookup` alone.
key_title:
  en: The name in words, as one text or in both languages
  ru: 'Название: одним текстом или на двух языках'
key_note:
  en: An explanation for the reader. A corrected or derived rule needs one.
  ru: Пояснение для читателя. Обязательно при basis corrected и derived.
key_symbol:
  en: The symbol printed in formulas; by default the name
  ru: Обозначение в формулах; по умолчанию имя величины
key_ref:
  en: 'Where it is written: a source''s name and the clause, such as itmo-2016 (2.8)'
  ru: 'Где это написано: имя источника и пункт, например itmo-2016 (2.8)'
key_basis:
  en: 'printed: as in the source; corrected: the source misprints it; secondary: known at second hand; derived: our own closure of a gap'
  ru: 'printed: как в источнике; corrected: в источнике опечатка; secondary: по вторичным источникам; derived: пробел восполнен нами'
key_from:
  en: The first day in force
  ru: Первый день действия
key_until:
  en: The last day in force
  ru: Последний день действия
key_ru:
  en: In Russian
  ru: По-русски
key_en:
  en: In English
  ru: По-английски
key_aliases:
  en: Other spellings that mean the same
  ru: Другие написания того же самого
key_unit:
  en: The unit, such as mg/m^3; by default a plain number
  ru: Единица измерения, например mg/m^3; по умолчанию безразмерное число
key_type:
  en: The kind of value; by default a number
  ru: Вид значения; по умолчанию число
key_one_of:
  en: 'The choices of a text: a list, choices with titles, or the name of a table'
  ru: 'Допустимые значения текста: список, значения с названиями или имя таблицы'
key_open:
  en: A text that is none of the choices stands for itself
  ru: Текст не из списка принимается как есть
key_reads:
  en: The words for yes and for no
  ru: Слова для «да» и для «нет»
key_true:
  en: The words when it holds
  ru: Слова, когда условие выполнено
key_false:
  en: The words when it does not hold
  ru: Слова, когда условие не выполнено
key_sources:
  en: The documents that references name
  ru: Документы, на которые указывают ссылки
key_short:
  en: The short title, shown in references
  ru: Краткое название для ссылок
key_citation:
  en: The full citation
  ru: Полное библиографическое описание
key_method:
  en: The name of the method, such as air.stack
  ru: Имя методики, например air.stack
key_misprints:
  en: Errors of the source that belong to no one rule
  ru: Ошибки источника, не относящиеся к одному правилу
key_method_editions:
  en: Named periods. Dates outside them are refused.
  ru: Именованные редакции. Даты вне их не принимаются.
key_include:
  en: Methods whose quantities this method, or each row of this list, takes
  ru: Методики, величины которых получает эта методика или каждая строка этого списка
key_only:
  en: Take only these quantities and what they read
  ru: Взять только эти величины и то, от чего они зависят
key_without:
  en: Leave these quantities out
  ru: Не брать эти величины
key_rename:
  en: The new name of each quantity that gets one
  ru: Новые имена величин
key_results:
  en: What is calculated when a scenario wants nothing in particular
  ru: Что считается, если в сценарии нет want
key_essential:
  en: At least one of these results must be possible
  ru: Хотя бы один из этих результатов должен быть вычислим
key_carried_down:
  en: Inputs whose blank cell in a spreadsheet repeats the one above
  ru: Величины, у которых пустая ячейка таблицы повторяет ячейку выше
key_quantities:
  en: The quantities, by name. That of a row is written list.name.
  ru: Величины по именам. Величина строки записывается как список.имя.
key_headings:
  en: The column headings by which a spreadsheet may name each input
  ru: Заголовки столбцов, которыми таблица может называть каждую величину
key_figures:
  en: The figures and tables of a report, by name
  ru: Рисунки и таблицы отчёта по именам
key_also_in:
  en: Another unit that is read as the same number
  ru: Другая единица, в которой читается то же число
key_unless_given:
  en: Any text is admitted when one of these inputs is given
  ru: Если задана одна из этих величин, принимается любой текст
key_input:
  en: Whether a user may give this quantity
  ru: Может ли пользователь задать эту величину
key_tolerance:
  en: How far two ways to the value may disagree before a warning
  ru: Допустимое расхождение двух способов расчёта до предупреждения
key_valid:
  en: A condition that the value must meet
  ru: Условие, которому должно отвечать значение
key_refuse:
  en: Stops the calculation with this text when a condition holds
  ru: Останавливает расчёт с этим текстом, когда выполнено условие
key_warn:
  en: A warning to give when a condition holds
  ru: Предупреждение, выдаваемое при выполнении условия
key_remark:
  en: A note to give when a condition holds
  ru: Примечание, выдаваемое при выполнении условия
key_remedy:
  en: What the user should do
  ru: Что пользователю делать
key_since:
  en: The version that added this built-in rule. It makes way for a user's own rule of the same name.
  ru: Версия, в которой добавлено это встроенное правило. Оно уступает имя одноимённому правилу пользователя.
key_jump:
  en: 'The largest step that the formula may make between its cases: a share, an amount, or any'
  ru: 'Наибольший допустимый скачок формулы на границе случаев: доля, величина или any'
key_jump_at:
  en: The boundary, such as v == 0.5 m/s
  ru: Граница, например v == 0.5 m/s
key_jump_by:
  en: The largest step there
  ru: Наибольший скачок на ней
key_jump_up:
  en: The largest rise there
  ru: Наибольший скачок вверх на ней
key_jump_down:
  en: The largest fall there
  ru: Наибольший скачок вниз на ней
key_varies:
  en: Quantities of the method that each row gives anew
  ru: Величины методики, которые каждая строка задаёт заново
key_needs:
  en: What each row must give
  ru: Что должна задать каждая строка
key_always:
  en: Main results that are an error when a row lacks their inputs
  ru: Основные результаты, без исходных данных для которых строка ошибочна
key_unique:
  en: A value that no two rows may share
  ru: Значение, которое не может повторяться в строках
key_named_by:
  en: The quantity that labels a row with no name
  ru: Величина, по которой называется строка без имени
key_for_each:
  en: One for each row of this list
  ru: По одному на каждую строку этого списка
key_every:
  en: A row for each choice of this text
  ru: По строке на каждое значение этого текста
key_plain:
  en: The quantity that a bare value in the list stands for
  ru: Величина, которую означает одиночное значение в списке
key_distinct:
  en: A row for each different text in these columns
  ru: По строке на каждый различный текст в этих столбцах
key_optional:
  en: Not given, the list has no rows
  ru: Если список не задан, он пуст
key_same_for:
  en: Rows with one value of this column must agree on these others
  ru: Строки с одним значением этого столбца должны совпадать в этих других
key_ranked_by:
  en: Of many rows, those greatest in this are shown
  ru: Из многих строк показываются наибольшие по этому значению
key_rows_from:
  en: The search that supplies the rows
  ru: Поиск, который даёт строки
key_where:
  en: Only the rows where this holds
  ru: Только строки, где выполнено это условие
key_formula:
  en: A formula, such as 0.65 * cbrt(V1 * dT / H), or a constant with its unit
  ru: Формула, например 0.65 * cbrt(V1 * dT / H), или константа с единицей
key_when:
  en: The condition under which this applies
  ru: Условие, при котором это применяется
key_otherwise:
  en: The last case, for when no other holds
  ru: 'Последний случай: когда не подходит ни один другой'
key_cases:
  en: Branches, each with its condition. Exactly one must hold.
  ru: Ветви с условиями. Выполняться должна ровно одна.
key_routes:
  en: Ways to the value, chosen by what the user gives
  ru: Способы расчёта, выбираемые по заданным величинам
key_editions:
  en: What is in force in each period
  ru: Что действует в каждый период
key_edition:
  en: The name of one of the method's editions
  ru: Имя одной из редакций методики
key_given:
  en: This way is taken when the user gives any of these
  ru: Этот способ выбирается, если задана любая из этих величин
key_governs:
  en: This way is taken even if the quantity itself is given
  ru: Этот способ выбирается, даже если задана сама величина
key_default:
  en: A formula for when nothing is given
  ru: Формула на случай, когда ничего не задано
key_numeric:
  en: Each of these enters a fitted formula as its bare number of this unit
  ru: Эти величины входят в эмпирическую формулу числами в указанных единицах
key_implied_unit:
  en: The unit that the formula's constant carries
  ru: Единица, которую несёт постоянная в формуле
key_with:
  en: Calculate with these quantities held at these values
  ru: Считать при этих значениях величин
key_lookup:
  en: Take the value from a table
  ru: Взять значение из таблицы
key_lookup_table:
  en: The name of the table
  ru: Имя таблицы
key_lookup_column:
  en: The column that holds the value
  ru: Столбец со значением
key_lookup_where:
  en: A formula for each key of the table
  ru: Формула для каждого ключа таблицы
key_lookup_optional:
  en: With no matching row the quantity is undefined, and that is no error
  ru: Если строки нет, величина не определена, и это не ошибка
key_solve:
  en: Search a range for the value that meets a goal
  ru: Найти в диапазоне значение, отвечающее цели
key_iterate:
  en: Successive approximations
  ru: Последовательные приближения
key_search:
  en: A search over geometry, such as for the worst wind
  ru: Геометрический поиск, например опасного ветра
key_vary:
  en: The quantity that is varied
  ru: Изменяемая величина
key_between:
  en: The two ends of the range
  ru: Две границы диапазона
key_samples:
  en: How many points of the range are tried first
  ru: Сколько точек диапазона проверяется вначале
key_least_from_which:
  en: The least value from which this condition holds to the end of the range
  ru: Наименьшее значение, начиная с которого условие выполнено до конца диапазона
key_greatest_up_to_which:
  en: The greatest value up to which this condition holds from the start of the range
  ru: Наибольшее значение, до которого условие выполнено от начала диапазона
key_equation:
  en: An equation a == b with one root in the range
  ru: Уравнение a == b с одним корнем в диапазоне
key_maximum_of:
  en: The formula whose greatest value is sought
  ru: Формула, наибольшее значение которой ищется
key_start:
  en: The first approximation
  ru: Первое приближение
key_next:
  en: The next approximation; previous(x) is x in the one before
  ru: Следующее приближение; previous(x) означает x из предыдущего
key_within:
  en: Stop when two approximations differ by no more than this
  ru: Остановиться, когда два приближения отличаются не больше чем на столько
key_initially:
  en: What previous(x) gives in the first approximation
  ru: Чему равно previous(x) в первом приближении
key_at_most:
  en: Fail after so many approximations
  ru: После стольких приближений считать, что сходимости нет
key_figure_curve:
  en: Curves over a range
  ru: Кривые на диапазоне
key_figure_isolines:
  en: Isolines over two ranges
  ru: Изолинии на двух диапазонах
key_figure_bars:
  en: A bar for each row
  ru: Столбик на каждую строку
key_figure_rose:
  en: A value in each direction
  ru: Значение по каждому направлению
key_figure_table:
  en: A table of rows
  ru: Таблица строк
key_figure_sketch:
  en: A sketch made of shapes, on a sheet of 100 by 100
  ru: Схема из фигур на листе 100 на 100
key_figure_conclusion:
  en: A sentence for the end of the report. A name in braces becomes its value.
  ru: Фраза для заключения отчёта. Имя в фигурных скобках заменяется значением.
key_figure_of:
  en: What is shown
  ru: Что показывается
key_figure_rows:
  en: The list whose rows are shown
  ru: Список, строки которого показываются
key_figure_limits:
  en: Limits to draw
  ru: Какие пределы начертить
key_figure_marks:
  en: Places to mark on the axis
  ru: Какие места отметить на оси
key_figure_label:
  en: What labels each row
  ru: Чем подписывается строка
key_figure_direction:
  en: The direction of each row
  ru: Направление каждой строки
key_figure_area:
  en: A filled outline through these points
  ru: Закрашенный контур по этим точкам
key_figure_line:
  en: A line through these points
  ru: Линия по этим точкам
key_figure_dashed:
  en: A dashed line through these points
  ru: Штриховая линия по этим точкам
key_figure_arrow:
  en: An arrow through these points
  ru: Стрелка по этим точкам
key_figure_span:
  en: A dimension line between these points
  ru: Размерная линия между этими точками
key_figure_dot:
  en: A dot at this point
  ru: Точка в этом месте
key_figure_at:
  en: A caption at this point
  ru: Надпись в этом месте
key_figure_text:
  en: The words of the caption
  ru: Текст надписи
key_figure_show:
  en: The values in the caption
  ru: Значения в надписи
key_figure_align:
  en: Which side of the caption stands at the point
  ru: Какой стороной надпись стоит в точке
key_series_total:
  en: Whether the column has a total
  ru: Нужен ли итог по столбцу
key_table:
  en: The name of the table, such as air.substances
  ru: Имя таблицы, например air.substances
key_names_from:
  en: A table whose titles and aliases serve the rows here too
  ru: Таблица, названия и синонимы которой действуют и для этих строк
key_optional_words:
  en: Words that the name of a row may omit
  ru: Слова, которые в названии строки можно опускать
key_ambiguous:
  en: Spellings that must not match any row
  ru: Написания, по которым строку искать нельзя
key_columns:
  en: The columns, by name. Without them, the rows are laid over the table of this name.
  ru: Столбцы по именам. Без них строки накладываются на таблицу с этим именем.
key_invariants:
  en: Conditions that every row must meet
  ru: Условия, которым должна отвечать каждая строка
key_rows:
  en: The rows, or the name of a CSV or XLSX file beside this one that holds them
  ru: Строки или имя лежащего рядом файла CSV или XLSX с ними
key_key:
  en: How a row is found by this column
  ru: Как по этому столбцу находится строка
key_across:
  en: The values of a key that runs across the page
  ru: Значения ключа, идущего поперёк страницы
key_hold_edge:
  en: Beyond the table, use the value at its edge
  ru: За пределами таблицы брать крайнее значение
key_names_row:
  en: The cells of this column also find the row
  ru: По ячейкам этого столбца тоже находится строка
key_exempt:
  en: The row is printed so, although it breaks an invariant. It needs a note.
  ru: Строка так напечатана, хотя нарушает инвариант. Нужно пояснение в note.
key_date:
  en: 'The day whose rules apply: 2016-07-01 or 01.07.2016; by default today'
  ru: 'День, на который берутся правила: 2016-07-01 или 01.07.2016; по умолчанию сегодня'
key_inputs:
  en: The given values by name, each with its unit
  ru: Исходные величины по именам, каждая со своей единицей
key_assume:
  en: Calculated quantities to pin at these values
  ru: Вычисляемые величины, закреплённые на этих значениях
key_want:
  en: The results to calculate; by default the main ones that the inputs allow
  ru: Какие результаты считать; по умолчанию основные, насколько хватает данных
key_expect:
  en: The figures that normativ test compares the results with
  ru: Значения, с которыми normativ test сверяет результаты
key_rules:
  en: Overlay folders, relative to this file
  ru: Папки своих правил относительно этого файла
key_calculations:
  en: Several calculations by name, in order
  ru: Несколько расчётов по именам, по порядку
key_variants:
  en: Changed copies of the scenario, for normativ test
  ru: Изменённые копии сценария для normativ test
key_refused:
  en: What the refusal of this variant must mention
  ru: Что должно упоминаться в отказе для этого варианта
key_link_from:
  en: The result of an earlier calculation, such as stack.PDV
  ru: Результат предыдущего расчёта, например stack.PDV
