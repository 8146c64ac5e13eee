help_coverage:
  en: also list the formulas and branches that no expected result rests on
  ru: также перечислить формулы и ветви, от которых не зависит ни один ожидаемый результат
coverage_missed:
  en: 'Not reached by any scenario:'
  ru: 'Не проверены ни одним сценарием:'
coverage_whole:
  en: (formula not reached at all)
  ru: (формула не проверена вовсе)
coverage_methods:
  en: 'Methods counted, being those that these scenarios use or the overlays change: {names}.'
  ru: 'Учтены методики, которые используются в этих сценариях или изменены своими правилами: {names}.'
coverage_share:
  en: '{part} of {whole} ({percent} %)'
  ru: '{part} из {whole} ({percent} %)'
coverage_totals:
  en: 'Coverage: formulas {formulas}, branches {branches}.'
  ru: 'Покрытие: формулы — {formulas}, ветви — {branches}.'
branch_given:
  en: from {names}
  ru: по {names}
branch_default:
  en: default
  ru: по умолчанию
branch_when:
  en: when {condition}
  ru: при {condition}
branch_otherwise:
  en: otherwise
  ru: в остальных случаях
notice_missing:
  en: '{place}: {name} is expected, but the rules say nothing'
  ru: '{place}: ожидалось {name}, но правила ничего не сообщают'
notice_unexpected:
  en: '{place}: {name} is not expected, but the rules say: {said}'
  ru: '{place}: {name} не ожидалось, но правила сообщают: {said}'
variant_not_refused:
  en: '{place}: the variant runs, but a refusal is expected'
  ru: '{place}: вариант считается, а ожидался отказ'
variant_refused:
  en: "{place}: the variant cannot be run:\n    {message}"
  ru: "{place}: вариант не считается:\n    {message}"
variant_refused_otherwise:
  en: "{place}: the variant is refused, but with no mention of \"{words}\":\n    {message}"
  ru: "{place}: отказ получен, но в нём не упомянуто «{words}»:\n    {message}"
