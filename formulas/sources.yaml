# A `ref` begins with one of these names and goes on with the number that the source prints.
sources:
  itmo-2016:
    short: {ru: "Ульянов, Сергиенко (2016)", en: "Ulyanov, Sergienko (2016)"}
    citation: "Ульянов Н.Б., Сергиенко О.И. Определение условий выпуска загрязняющих веществ в окружающую среду. СПб.: Университет ИТМО, 2016"
  dispersion-lab:
    short: {ru: Лабораторная работа по ОНД-86, en: OND-86 laboratory guide}
    citation:
      ru: Руководство к лабораторной работе без заглавия, излагающее ОНД-86
      en: An untitled laboratory guide that sets out ОНД-86
  practicum:
    short: {ru: Практикум, en: Practicum}
    citation:
      ru: Вузовский практикум без заглавия, излагающий ОНД-86, СН 245-71 и СН 3077-84
      en: An untitled university practicum that sets out ОНД-86, СН 245-71 and СН 3077-84
  gomel-transport:
    short: {ru: Тезисы о выбросах транспорта (Гомель), en: Gomel abstracts on transport emissions}
    citation:
      ru: Тезисы двух докладов о выбросах автомобилей на стоянках и при перевозках
      en: Two conference abstracts on the emissions of parked vehicles and of haulage
  odm-2019:
    short: {ru: ОДМ 218.2.100-2019, en: ODM 218.2.100-2019}
    citation: ОДМ 218.2.100-2019 (Росавтодор)

  # Known to us at second hand only, so cited with no clause and with `basis: secondary`.
  ond-86:
    short: {ru: ОНД-86, en: OND-86}
  mrr-2017:
    short: {ru: МРР-2017, en: MRR-2017}
  sanpin-2021:
    short: {ru: СанПиН 1.2.3685-21, en: SanPiN 1.2.3685-21}
  lapshev:
    short: {ru: Метод Лапшева, en: Lapshev's method}
  decree-913:
    short: {ru: Постановление № 913 (2016), en: Decree 913 of 2016}
  order-2409:
    short: {ru: Распоряжение № 2409-р с изменениями, en: Order 2409-r as amended}
  rates-2025:
    short: {ru: Ставки платы на 2025 год, en: Fee rates for 2025}
  fee-rules-2018:
    short: {ru: Порядок исчисления платы с 2018 года, en: Rules of the fee from 2018}
