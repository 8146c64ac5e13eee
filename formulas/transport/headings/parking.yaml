method: transport.parking
headings:
  fleet.name: [Марка автомобиля, Модель, Группа автомобилей]
  fleet.count: [Количество, Кол-во, Количество автомобилей, Кол-во автомобилей, Number]
  periods.days: [Дней, Число рабочих дней, Количество рабочих дней]
  periods.T_air: [Температура, Температура воздуха, Temperature]
