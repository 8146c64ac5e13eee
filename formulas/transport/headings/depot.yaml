method: transport.depot
headings:
  fleet.name: [Марка автомобиля, Модель, Группа автомобилей]
  fleet.count: [Количество, Кол-во, Количество автомобилей, Кол-во автомобилей, Number]
  periods.days: [Дней, Число рабочих дней, Количество рабочих дней]
  periods.T_air: [Температура, Температура воздуха, Temperature]
  fleet.vehicle: [Тип автомобиля, Тип ТС, Тип]
  fleet.engine: [Тип двигателя, Топливо]
  fleet.engine_volume: [Объём двигателя, Рабочий объём двигателя]
  fleet.payload: [Грузоподъёмность]
