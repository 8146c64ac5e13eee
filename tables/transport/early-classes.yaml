table: transport.early_classes
title: {ru: Классы автомобилей в практикуме, en: The practicum's classes of vehicle}
ref: practicum table 2.1-2.7
basis: printed
columns:
  category: {title: {ru: Класс, en: Class}, key: exact}
  vehicle: {title: {ru: Тип, en: Kind}, type: text}
rows:
  - {category: car, vehicle: car, title: {ru: Легковой, en: Car}}
  - {category: car_indoors, vehicle: car, title: {ru: Легковой на закрытой стоянке, en: Car kept indoors}}
  - {category: truck_1, vehicle: truck, title: {ru: Грузовой до 1 т, en: Truck up to 1 t}}
  - {category: truck_3, vehicle: truck, title: {ru: Грузовой от 1 до 3 т, en: Truck of 1 to 3 t}}
  - {category: truck_6, vehicle: truck, title: {ru: Грузовой от 3 до 6 т, en: Truck of 3 to 6 t}}
  - {category: truck_heavy, vehicle: truck, title: {ru: Грузовой свыше 6 т, en: Truck over 6 t}}
  - {category: road_train, vehicle: road_train, title: {ru: Автопоезд, en: Road train}}
  - {category: bus_extra_small, vehicle: bus, title: {ru: Автобус особо малый, en: Extra small bus}, aliases: [РАФ, УАЗ]}
  - {category: bus_small, vehicle: bus, title: {ru: Автобус малый, en: Small bus}, aliases: [ПАЗ, КАвЗ]}
  - {category: bus_medium, vehicle: bus, title: {ru: Автобус средний, en: Medium bus}}
  - {category: bus_large, vehicle: bus, title: {ru: Автобус большой, en: Large bus}, aliases: [ЛиАЗ]}
  - {category: ikarus_250, vehicle: bus, title: {ru: Икарус-250, en: Ikarus 250}}
  - {category: bus_extra_large, vehicle: bus, title: {ru: Автобус особо большой, en: Extra large bus}, aliases: [Икарус-280, Ikarus 280]}
