table: air.settling
title: {ru: Коэффициент оседания пыли и золы, en: Settling coefficient of dust and ash}
ref: itmo-2016 §2.2.1; practicum §1.2
basis: corrected
note:
  ru: В §2.2.1 значения F напечатаны в обратном порядке; примеры там же и практикум дают этот.
  en: §2.2.1 prints the values of F in reverse order; its own examples and the practicum have this one.
columns:
  cleaning: {title: {ru: Степень очистки, en: Cleaning}, unit: "%", key: interval}
  F: {title: {ru: Коэффициент оседания, en: Settling coefficient}}
rows:
  - ["[0, 75)",   3]
  - ["[75, 90)",  2.5]
  - ["[90, 100]", 2]
