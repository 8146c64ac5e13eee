method: fee.waste
headings:
  wastes.name: [Наименование отхода, Вид отхода, Отход, Waste]
  wastes.hazard_class: [Класс опасности отхода, Класс, Class]
  wastes.mass: [Размещено, Масса, Масса отхода, Количество]
  wastes.mass_limit: [Лимит, Limit]
