# Every unit there is. The set is closed: an unknown spelling is an error, never a guess.
# `is` defines the unit for pint; `ru` and `en` are how it is shown; `also` are further spellings.
# An amount in a unit with `decimals` is shown to just so many places.
m: {is: "[length]", ru: м, also: [meter, metre, meters, metres, метр, метра, метров]}
km: {is: 1000 * m, ru: км, also: [kilometer, kilometre]}
dm: {is: m / 10, ru: дм, also: [decimeter]}
cm: {is: m / 100, ru: см, also: [centimeter, centimetre]}
mm: {is: m / 1000, ru: мм, also: [millimeter, millimetre]}
um: {is: m / 1000000, ru: мкм, en: µm, also: [μm, micrometer]}
ha: {is: 10000 * m ** 2, ru: га, also: [hectare]}
l: {is: dm ** 3, ru: л, also: [L, liter, litre]}
ml: {is: cm ** 3, ru: мл, also: [mL, milliliter]}

g: {is: "[mass]", ru: г, also: [gram, гр]}
t: {is: 1000000 * g, ru: т, also: [tonne, tonnes, metric_ton, тонн, тонна, тонны, тн]}
kg: {is: 1000 * g, ru: кг, also: [kilogram]}
mg: {is: g / 1000, ru: мг, also: [milligram]}
ug: {is: g / 1000000, ru: мкг, en: µg, also: [μg, microgram]}
ng: {is: g / 1000000000, ru: нг, also: [nanogram]}

# The Latin c is what a Russian keyboard often leaves in г/с.
s: {is: "[time]", ru: с, also: [sec, second, seconds, сек, секунду, секунд, c]}
min: {is: 60 * s, ru: мин, also: [minute, minutes, минуту, минут]}
h: {is: 3600 * s, ru: ч, also: [hr, hour, hours, час, часа, часов]}
day: {is: 24 * h, ru: сут, also: [days, сутки, суток, дней, дня, дн]}
Hz: {is: 1 / s, ru: Гц, also: [hertz]}
# A mass in the year says nothing about the peak rate, so the year is not a time here.
year: {is: "[reporting_year]", ru: год, also: [yr]}

K: {is: "[temperature]", ru: К, also: [kelvin, delta_degC, delta_degree_Celsius]}
degC: {is: "K; offset: 273.15", ru: °C, en: °C, also: [degree_Celsius, celsius]}

N: {is: kg * m / s ** 2, ru: Н, also: [newton]}
kN: {is: 1000 * N, ru: кН, also: [kilonewton]}
Pa: {is: N / m ** 2, ru: Па, also: [pascal]}
kPa: {is: 1000 * Pa, ru: кПа, also: [kilopascal]}
MPa: {is: 1000000 * Pa, ru: МПа, also: [megapascal]}
GPa: {is: 1000000000 * Pa, ru: ГПа, also: [gigapascal]}
J: {is: N * m, ru: Дж, also: [joule]}
kJ: {is: 1000 * J, ru: кДж, also: [kilojoule]}
MJ: {is: 1000000 * J, ru: МДж, also: [megajoule]}
W: {is: J / s, ru: Вт, also: [watt]}
kW: {is: 1000 * W, ru: кВт, also: [kilowatt]}
MW: {is: 1000000 * W, ru: МВт, also: [megawatt]}

percent: {is: 1 / 100, ru: "%", en: "%"}
thousand: {is: "1000", ru: тыс., also: [тыс]}
million: {is: "1000000", ru: млн}
deg: {is: "[angle]", ru: °, en: °, also: [degree, degrees, град]}
rad: {is: 57.295779513082321 * deg, ru: рад, also: [radian]}
# A level is a plain number with a dimension of its own: it adds to levels and to nothing else.
dB: {is: "[level]", ru: дБ, also: [dBA, дБА, decibel]}
rub: {is: "[money]", ru: руб., decimals: 2, also: [RUB, руб, ₽, рубль, рубля, рублей]}
reduced_t: {is: "[reduced_mass]", ru: усл. т, also: [усл_т]}
