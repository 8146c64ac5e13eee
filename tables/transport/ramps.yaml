table: transport.ramps
title: {ru: Множители пробегового выброса на пандусе, en: Multipliers of the running factor on a ramp}
ref: gomel-transport table 2
basis: printed
columns:
  pollutant: {title: {ru: Вещество, en: Pollutant}, key: exact}
  down: {title: {ru: Спуск, en: Descent}}
  up: {title: {ru: Подъём, en: Climb}}
invariants: [0 < down < 1, up > 1]
rows:
  - {pollutant: CO, down: 0.5, up: 2, basis: derived,
     note: {ru: Множитель CO на подъёме не читается; взят как у CH., en: The multiplier of CO on a climb is illegible; that of CH is taken.}}
  - [CH,  0.5, 2]
  - [NOx, 0.2, 3]
  - [SO2, 0.5, 1.4]
  - {pollutant: soot, down: unknown, up: unknown, note: &absent {
     ru: "В источнике его нет; задайте k_up и k_down в factors этой группы.",
     en: "The source lacks it; give k_up and k_down in the group's factors."}}
  - {pollutant: Pb, down: unknown, up: unknown, note: *absent}
