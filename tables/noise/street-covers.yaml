table: noise.street_covers
title: {ru: Коэффициент поглощения звука поверхностью земли, en: Factor for the absorption of sound by the ground}
ref: practicum §3.2.3
basis: printed
columns:
  cover: {title: {ru: Поверхность, en: Ground cover}, key: exact}
  K: {title: {ru: Коэффициент, en: Factor}}
rows:
  - cover: shrubs
    K: 1.2
    title: {ru: кустарник и деревья, en: shrubs and trees}
    aliases: [кустарник, деревья, trees]
    basis: derived
    note: {ru: "Напечатано от 1,2 до 1,4; взято меньшее.", en: 1.2 to 1.4 is printed; the lower is taken.}
  - {cover: lawn, K: 1.1, title: {ru: газон, en: lawn}}
  - {cover: loose_soil, K: 1, title: {ru: разрыхлённая земля, en: loose soil}}
  - cover: asphalt
    K: 0.8
    title: {ru: "асфальт, лёд или вода", en: "asphalt, ice or water"}
    aliases: [асфальт, лёд, вода, ice, water]
    basis: derived
    note: {ru: "Напечатано от 0,8 до 0,9; взято меньшее.", en: 0.8 to 0.9 is printed; the lower is taken.}
