# Faults in files, numbers and units. The last line of a fault is its remedy.
file_unreadable:
  en: |-
    Cannot read the file: {reason}.
    Check the path.
  ru: |-
    Не удаётся прочитать файл: {reason}.
    Проверьте путь.
file_unwritable:
  en: |-
    Cannot write the file: {reason}.
    Check the folder, or choose another path.
  ru: |-
    Не удаётся записать файл: {reason}.
    Проверьте папку или укажите другой путь.
file_exists:
  en: |-
    The file already exists and was left as it is.
    Choose another name.
  ru: |-
    Файл уже существует и оставлен без изменений.
    Выберите другое имя.
reason_not_found:
  en: there is no such file or folder
  ru: нет такого файла или папки
reason_folder:
  en: it is a folder
  ru: это папка
reason_permission:
  en: access is denied
  ru: нет доступа
file_too_large:
  en: |-
    The file is larger than {limit} MB.
    Check that it is the right file, or split it.
  ru: |-
    Файл больше {limit} МБ.
    Проверьте, тот ли это файл, или разделите его.
file_not_text:
  en: |-
    This is not a plain text file.
    Save it as plain text in UTF-8.
  ru: |-
    Это не простой текстовый файл.
    Сохраните его как обычный текст в кодировке UTF-8.
file_empty:
  en: |-
    The file is empty.
    Write its content; `normativ new METHOD` prints a scenario to fill in.
  ru: |-
    Файл пуст.
    Заполните его; заготовку сценария печатает `normativ new МЕТОДИКА`.
yaml_syntax:
  en: |-
    The YAML cannot be read at: {line}
    Check the indentation, the space after each colon, and that brackets and quotes are closed. Put text that holds ": " in quotes.
  ru: |-
    Не удаётся прочитать YAML в строке: {line}
    Проверьте отступы, пробел после двоеточия, парность скобок и кавычек. Текст, в котором есть «: », возьмите в кавычки.
yaml_tab:
  en: |-
    The line is indented with a tab: {line}
    Indent with spaces.
  ru: |-
    Отступ сделан табуляцией: {line}
    Сделайте отступ пробелами.
yaml_documents:
  en: |-
    A second document begins here.
    Keep one document in a file, and remove the "---" line.
  ru: |-
    Здесь начинается второй документ.
    Оставьте в файле один документ и уберите строку «---».
yaml_alias:
  en: |-
    The alias *{name} has no anchor before it.
    Define &{name} above, or put the text in quotes.
  ru: |-
    У ссылки *{name} нет якоря выше.
    Задайте &{name} выше или возьмите текст в кавычки.
yaml_tag:
  en: |-
    The tag {tag} is not allowed: a file holds data only.
    Remove the tag.
  ru: |-
    Тег {tag} недопустим: файл содержит только данные.
    Уберите тег.
yaml_too_many:
  en: |-
    The file holds more than {limit} values once its aliases are expanded.
    Remove the nested aliases, or split the file.
  ru: |-
    После раскрытия ссылок в файле больше {limit} значений.
    Уберите вложенные ссылки или разделите файл.
yaml_comma_in_list:
  en: |-
    "{text}" in square brackets may be one number or two.
    Write a decimal point, or put a space after the comma between two items.
  ru: |-
    «{text}» в квадратных скобках может быть и одним числом, и двумя.
    Пишите десятичную точку или ставьте пробел после запятой между элементами.
yaml_comma_in_braces:
  en: |-
    "{text}" stands in braces with no value: a comma has split the text, or a colon has no space after it.
    Put a value that holds a comma in quotes, and a space after each colon.
  ru: |-
    «{text}» стоит в фигурных скобках без значения: текст разорван запятой или после двоеточия нет пробела.
    Возьмите значение с запятой в кавычки, а после двоеточия поставьте пробел.
too_deep:
  en: |-
    The data is nested more than {limit} levels deep.
    Flatten it.
  ru: |-
    Вложенность данных больше {limit} уровней.
    Упростите структуру.
duplicate_key:
  en: |-
    {key} is given twice; the first is at {first}.
    Remove one of them.
  ru: |-
    {key} задано дважды; первый раз здесь: {first}.
    Оставьте одно из двух.
unknown_key:
  en: |-
    "{key}" is not known here.
    {hint}
  ru: |-
    «{key}» здесь не предусмотрено.
    {hint}
missing_key:
  en: |-
    "{key}" is missing.
    Add "{key}" here.
  ru: |-
    Не хватает «{key}».
    Добавьте сюда «{key}».
expected_value:
  en: |-
    A value is expected here.
    Write it after the colon; put text that begins with a bracket or holds ": " in quotes.
  ru: |-
    Здесь ожидается значение.
    Напишите его после двоеточия; текст со скобкой в начале или с «: » возьмите в кавычки.
expected_mapping:
  en: |-
    Lines of the form "name: value" are expected here.
    Check the indentation and the space after each colon.
  ru: |-
    Здесь ожидаются строки вида «имя: значение».
    Проверьте отступы и пробел после двоеточия.
unsupported_value:
  en: |-
    A value of type {type} cannot stand in a scenario.
    Give a text, a number, a date, a pint Quantity, a list or a mapping.
  ru: |-
    Значение типа {type} не может стоять в сценарии.
    Передайте текст, число, дату, величину pint, список или словарь.
not_a_number:
  en: |-
    {name}: "{text}" is not a finite number.
    Write one number and its unit, such as 1.4 m, 1,4 м or 3.7e-6 g/s. Only a space may group thousands.
  ru: |-
    {name}: «{text}» не является конечным числом.
    Напишите одно число с единицей, например 1,4 м или 3,7e-6 г/с. Разряды можно отделять только пробелом.
not_a_count:
  en: |-
    {name} is not a whole number from {least} to {most}.
    Write one in that range.
  ru: |-
    {name} не является целым числом от {least} до {most}.
    Укажите число из этого диапазона.
not_a_boolean:
  en: |-
    {name}: "{text}" is neither yes nor no.
    Write yes or no (true or false).
  ru: |-
    {name}: «{text}» не значит ни «да», ни «нет».
    Напишите да или нет (true или false).
not_a_date:
  en: |-
    "{text}" is not a date.
    Write it as 2016-07-01 or 01.07.2016.
  ru: |-
    «{text}» не является датой.
    Напишите её как 01.07.2016 или 2016-07-01.
unit_unknown:
  en: |-
    The unit "{name}" in "{unit}" is not known.
    Use a unit such as m, g/s, m^3/h, mg/m^3 or °C. {hint}
  ru: |-
    Единица «{name}» в «{unit}» неизвестна.
    Используйте единицы вида м, г/с, м3/ч, мг/м3 или °C. {hint}
unit_malformed:
  en: |-
    "{unit}" cannot be read as a unit.
    Write it like m, g/s, m^3/h or mg/(m*s), with nothing after it.
  ru: |-
    «{unit}» не читается как единица измерения.
    Пишите как м, г/с, м3/ч или мг/(м*с), без приписок.
unit_ambiguous:
  en: |-
    In "{unit}" it is unclear what stands below the line.
    Add brackets, as in mg/(m*s).
  ru: |-
    В «{unit}» неясно, что стоит в знаменателе.
    Поставьте скобки, как в мг/(м*с).
wrong_dimension:
  en: |-
    {name} = {text}: {given} cannot be converted to {unit}.
    Give {name} in {unit} or another unit of that kind.
  ru: |-
    {name} = {text}: {given} нельзя перевести в {unit}.
    Задайте {name} в {unit} или в другой единице того же рода.
unit_not_wanted:
  en: |-
    {name} = {text}: this is a plain number and takes no unit.
    Remove the unit.
  ru: |-
    {name} = {text}: это безразмерное число.
    Уберите единицу измерения.
annual_for_rate:
  en: |-
    {name} = {text}: an amount in the year is not a rate, and is never divided by the operating hours unasked.
    Give the peak rate in {unit} (the mean, if that is what the method asks for), or use an input for the yearly mass.
  ru: |-
    {name} = {text}: количество за год не является разовой величиной и само на часы работы не делится.
    Задайте максимальное разовое значение в {unit} (среднее, если методика требует его) или укажите годовую массу в отведённой для неё величине.
plain_number:
  en: a plain number
  ru: безразмерное число
did_you_mean:
  en: Did you mean {names}?
  ru: Возможно, имелось в виду {names}?
choose_from:
  en: 'Choose from: {names}.'
  ru: 'Допустимо: {names}.'
none_to_choose:
  en: Remove it.
  ru: Уберите это.
