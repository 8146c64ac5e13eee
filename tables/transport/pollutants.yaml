table: transport.pollutants
title: {ru: Вещества в выбросах стоянки, en: Pollutants of a parking site}
ref: itmo-2016 §5.4
basis: printed
columns:
  pollutant: {title: {ru: Вещество, en: Pollutant}, key: exact}
  source: {title: {ru: Считается по выбросу, en: Counted from the emission of}, type: text}
  share: {title: {ru: Доля этого выброса, en: Share of that emission}}
rows:
  - {pollutant: CO,   source: CO,   share: 1,    title: {ru: Оксид углерода, en: Carbon monoxide}}
  - {pollutant: CH,   source: CH,   share: 1,    title: {ru: Углеводороды, en: Hydrocarbons}}
  - {pollutant: NOx,  source: NOx,  share: 1,    title: {ru: Оксиды азота, en: Nitrogen oxides}}
  - {pollutant: NO2,  source: NOx,  share: 0.8,  title: {ru: Диоксид азота, en: Nitrogen dioxide}, ref: itmo-2016 (5.9)}
  - {pollutant: "NO", source: NOx,  share: 0.13, title: {ru: Оксид азота, en: Nitric oxide}, ref: itmo-2016 (5.10)}
  - {pollutant: SO2,  source: SO2,  share: 1,    title: {ru: Диоксид серы, en: Sulphur dioxide}}
  - {pollutant: soot, source: soot, share: 1,    title: {ru: Сажа, en: Soot}}
  - {pollutant: Pb,   source: Pb,   share: 1,    title: {ru: Свинец, en: Lead}}
