table: road.factors
title: {ru: Удельные выбросы при 90 км/ч, en: Emission factors at 90 km/h}
ref: odm-2019 table Г.4
basis: printed
note:
  ru: Грузовые автомобили здесь тяжелее 3,5 т, автобусы легче 7,5 т. Дизельных легковых в источнике нет.
  en: The trucks are over 3.5 t and the buses under 7.5 t. The source has no diesel cars.
columns:
  vehicle: {title: {ru: Тип автомобиля, en: Kind of vehicle}, key: exact,
            one_of: {car: {ru: легковой, en: car}, truck: {ru: грузовой, en: truck}, bus: {ru: автобус, en: bus}}}
  fuel: {title: {ru: Топливо, en: Fuel}, key: exact,
         one_of: {petrol: {ru: бензин, en: petrol}, diesel: {ru: дизельное, en: diesel}}}
  pollutant: {title: {ru: Вещество, en: Pollutant}, key: exact, across: [CO, VOC, NOx, PM, SO2]}
  m: {title: {ru: Выброс на километр пробега, en: Emission for each kilometre}, unit: g/km}
invariants: [m > 0]
rows:
  - [car,   petrol, [3.0,  0.18, 0.8, none, 0.023]]
  - [truck, petrol, [35.7, 4.1,  2.8, none, 0.093]]
  - [truck, diesel, [1.5,  1.2,  2.7, 0.14, 0.428]]
  - [bus,   petrol, [43.2, 4.0,  4.5, none, 0.107]]
  - [bus,   diesel, [1.7,  1.7,  5.3, 0.12, 0.475]]
