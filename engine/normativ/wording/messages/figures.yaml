# Figures: faults in their declarations, and the words on them.
not_a_direction:
  en: |-
    The direction of a rose is neither an angle nor a choice.
    Name a quantity in deg, or a text whose choices go clockwise from north.
  ru: |-
    Направление на розе не является ни углом, ни выбором из списка.
    Укажите величину в градусах или текст, варианты которого идут по часовой стрелке от севера.
off_the_sketch:
  en: |-
    This point lies off the sketch.
    Give x and y between 0 and 100, in hundredths of the sketch's width.
  ru: |-
    Эта точка лежит за пределами схемы.
    Задайте x и y от 0 до 100, в сотых долях ширины схемы.
figure_held:
  en: 'held as given: {names}'
  ru: 'без пересчёта {names}'
figure_above:
  en: above the plot
  ru: выше поля графика
figure_not_reached:
  en: not reached
  ru: не достигается
figure_more_rows:
  en: and {count} more
  ru: и ещё {count}
figure_of_rows:
  en: '{shown} of {count} shown'
  ru: показано {shown} из {count}
