# What `normativ check` finds beyond the faults that stop a run, and its report.
title_missing:
  en: |-
    The title of {name} has no "{lang}".
    Write it in both languages, or as one plain text that serves both.
  ru: |-
    В названии {name} нет «{lang}».
    Запишите его на обоих языках или одним текстом для обоих.
ref_missing:
  en: |-
    {name} has no reference.
    Say under "ref" where it is written: the document and its clause.
  ru: |-
    У {name} нет ссылки на источник.
    Укажите в «ref», где это написано: документ и его пункт.
basis_missing:
  en: |-
    {name} has no basis.
    Add "basis": printed, corrected, secondary or derived.
  ru: |-
    У {name} не указано основание.
    Добавьте «basis»: printed, corrected, secondary или derived.
formula_jumps:
  en: |-
    {name} jumps from {before} to {after} ({share} %) at the boundary where {values}; its entry allows {allowed}.
    Compare the formulas on both sides with the source. If the step is real, declare it with "jump".
  ru: |-
    {name} делает скачок от {before} до {after} ({share} %) на границе, где {values}; в записи допускается {allowed}.
    Сверьте формулы по обе стороны с источником. Если скачок настоящий, объявите его в «jump».
jump_negative:
  en: |-
    The size of a jump cannot be negative.
    Limit a fall with "down" and a rise with "up".
  ru: |-
    Размер скачка не может быть отрицательным.
    Падение ограничивается ключом «down», а рост ключом «up».
edition_lapses:
  en: |-
    No edition of {name} is in force {period}, although the method is and may need it.
    Add an edition for those dates. Until then, a run that needs it is refused.
  ru: |-
    Ни одна редакция {name} не действует {period}, хотя методика действует и эта величина может понадобиться.
    Добавьте редакцию на эти даты. До тех пор расчёт, которому она нужна, будет отклонён.
cases_unproved:
  en: |-
    That exactly one case of {name} applies: {conditions}.
    No values that were tried refute it, and every run tests its own.
  ru: |-
    Что подходит ровно один случай {name}: {conditions}.
    Опробованные значения этого не опровергли, а каждый расчёт проверяет свои.
jump_unmeasured:
  en: |-
    That {name} makes no jump between its cases.
    A table or a solver gives it on one side of a boundary, or the values that were tried did not reach it.
  ru: |-
    Что {name} не делает скачка между случаями.
    По одну сторону границы величину даёт таблица или решатель, либо опробованные значения до границы не дошли.
table_unproved:
  en: |-
    That the table {table} covers all valid inputs: it has no row for {values}.
    A run that asks for such a row is refused.
  ru: |-
    Что таблица {table} покрывает все допустимые данные: в ней нет строки для {values}.
    Расчёт, которому нужна такая строка, будет отклонён.
check_warnings:
  en: 'Warnings: {count}'
  ru: 'Предупреждений: {count}'
check_unproved:
  en: 'Could not be proved: {count}'
  ru: 'Не удалось доказать: {count}'
check_counts:
  en: 'Sets of cases proved to have no gap and no overlap: {proved} of {cases}. Fitted formulas: {fitted} of {formulas}.'
  ru: 'Наборов случаев без пропусков и наложений доказано: {proved} из {cases}. Эмпирических формул: {fitted} из {formulas}.'
