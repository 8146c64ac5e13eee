kernel_uncovered:
  ru: |-
    Величину {name} нельзя перевести в быстрый расчёт: она зависит от {varying} через решатель, поиск, список или произвольный текст.
    Запишите эту зависимость формулой, случаями или таблицей.
  en: |-
    {name} cannot be compiled: it depends on {varying} through a solver, a search, a list or a free text.
    Write that dependence as a formula, cases or a table.
