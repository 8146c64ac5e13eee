table: water.confinement
title: {ru: Поправка на стеснение струи, en: Correction for a confined jet}
ref: itmo-2016 (3.10)
basis: secondary
note:
  ru: График источника утрачен.
  en: The source's graph is lost.
columns:
  ratio: {title: {ru: Глубина в диаметрах струи, en: Depth in jet diameters}, key: interpolate}
  f: {title: {ru: Поправка, en: Correction}}
rows:
  - [0,   0]
  - [0.1, 0.173]
  - [0.2, 0.324]
  - [0.3, 0.47]
  - [0.4, 0.6]
  - [0.5, 0.72]
  - [0.6, 0.82]
  - [0.7, 0.9]
  - [0.8, 0.96]
  - [0.9, 0.99]
  - [1,   1]
