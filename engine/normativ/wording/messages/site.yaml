help_command_map:
  en: 'write a site''s map, field or contours: .png, .svg, .csv, .geojson or .dxf'
  ru: 'записать карту, поле или контуры площадки: .png, .svg, .csv, .geojson или .dxf'
help_scheduler:
  en: send the tiles of a grid to this Dask scheduler
  ru: отправить участки расчётной сетки этому планировщику Dask
search_unit:
  en: |-
    A search sets {name} in {unit}, but it is declared in another unit.
    Declare it in {unit}.
  ru: |-
    Поиск задаёт {name} в {unit}, но величина объявлена в других единицах.
    Объявите её в {unit}.
not_a_finding:
  en: |-
    {name} must carry what an earlier search has found, but here it is only a number.
    Leave it to the rules, or take it from an earlier calculation with {{from: …}}.
  ru: |-
    {name} должно нести результат предыдущего поиска, а здесь это просто число.
    Оставьте его правилам или возьмите из предыдущего расчёта через {{from: …}}.
no_such_layer:
  en: |-
    The field has no layer "{name}".
    Use the key of one of its layers.
  ru: |-
    В поле нет слоя «{name}».
    Укажите ключ одного из его слоёв.
no_wind_speeds:
  en: |-
    There is no wind speed to try.
    Give the search fixed speeds or trial ones.
  ru: |-
    Нет ни одной скорости ветра для перебора.
    Задайте поиску постоянные или пробные скорости.
rows_in_all:
  en: '({count} in all)'
  ru: '(всего {count})'
likewise_in_rows:
  en: 'Likewise, with their own numbers: {rows}.'
  ru: 'То же, со своими числами: {rows}.'
no_speed_ladder:
  en: |-
    Trial speeds need a least speed above 0 and a gap of at least {gap}.
    Correct them in the rules.
  ru: |-
    Для пробных скоростей нужны наименьшая скорость больше 0 и промежуток не меньше {gap}.
    Исправьте их в правилах.
field_has_no_value:
  en: |-
    The plume's formulas give no number at x = {x} m, y = {y} m.
    Check this source's inputs and coordinates.
  ru: |-
    Формулы факела не дают числа в точке x = {x} м, y = {y} м.
    Проверьте исходные данные и координаты этого источника.
grid_too_large:
  en: |-
    The grid has {across} × {up} nodes, {nodes} in all, and the limit here is {most}.
    Use a larger step or a smaller area, and check the units.
  ru: |-
    В сетке {across} × {up} узлов, всего {nodes}, а предел здесь {most}.
    Увеличьте шаг или уменьшите площадь и проверьте единицы.
grid_has_no_area:
  en: |-
    The grid is a single row of nodes, so it has no contours.
    Widen it to at least two nodes each way.
  ru: |-
    Сетка состоит из одного ряда узлов, поэтому контуров на ней нет.
    Расширьте её хотя бы до двух узлов в каждую сторону.
cluster_not_installed:
  en: |-
    Dask is not installed.
    Install Normativ with its extra: pip install ".[cluster]".
  ru: |-
    Dask не установлен.
    Установите Normativ с дополнением: pip install ".[cluster]".
cluster_unreachable:
  en: |-
    No Dask scheduler answers at {address}.
    Check the address, as in tcp://host:8786, or leave out --scheduler to calculate here.
  ru: |-
    По адресу {address} не отвечает планировщик Dask.
    Проверьте адрес вида tcp://host:8786 или уберите --scheduler, чтобы считать на этой машине.
cluster_no_workers:
  en: |-
    The scheduler at {address} has had no worker for {seconds} s.
    Start a worker, or leave out --scheduler.
  ru: |-
    У планировщика {address} уже {seconds} с нет ни одного исполнителя.
    Запустите исполнителя или уберите --scheduler.
cluster_failed:
  en: |-
    The cluster at {address} did not finish the grid ({reason}).
    Check that it is running, and that its workers have the same Normativ.
  ru: |-
    Кластер {address} не досчитал сетку ({reason}).
    Проверьте, что он работает и что у исполнителей установлен тот же Normativ.
progress_grid:
  en: Grid
  ru: Сетка
share_of_limit:
  en: share of PDK
  ru: доли ПДК
zone_cut:
  en: The zone ({name}) reaches the edge of the grid and goes on beyond it, so its area and outline are incomplete. Widen the grid.
  ru: Зона ({name}) доходит до края сетки и продолжается за ним, поэтому её площадь и контур неполны. Расширьте сетку.
nodes_refused:
  en: The rules give no value at some nodes of the grid ({count}), as on top of a source. They count as lying inside the zone.
  ru: В части узлов сетки ({count}) правила не дают значения, как в самом источнике. Эти узлы считаются лежащими внутри зоны.
grid_is:
  en: '{across} × {up} nodes at a step of {step} m; x from {x_min} to {x_max} m, y from {y_min} to {y_max} m'
  ru: '{across} × {up} узлов с шагом {step} м; x от {x_min} до {x_max} м, y от {y_min} до {y_max} м'
contour_above:
  en: the area where the value ({measure}) is above {level}, linear between nodes
  ru: площадь, где значение ({measure}) больше {level}, с линейной интерполяцией между узлами
zone_pieces:
  en: 'separate pieces: {count}'
  ru: 'отдельных участков: {count}'
reach_towards:
  en: the greatest distance from the nearest source to the contour, towards {bearing}°
  ru: наибольшее расстояние от ближайшего источника до контура по азимуту {bearing}°
plumes_are:
  en: 'sources: {sources}; substances and groups: {layers}'
  ru: 'источников: {sources}; веществ и групп: {layers}'
plume_formulas:
  en: 'in the plume''s formulas, for {names}: {citation}'
  ru: 'в формулах факела, для {names}: {citation}'
winds_tried:
  en: the greatest sum over directions at a step of {step}° and speeds of {speeds} m/s
  ru: наибольшая сумма по направлениям с шагом {step}° и скоростям {speeds} м/с
speed_refined:
  en: (the speed is then refined around the worst)
  ru: (затем скорость уточняется около наихудшей)
in_the_wind:
  en: 'in a wind from {direction}° at {speed} m/s:'
  ru: 'при ветре с направления {direction}° со скоростью {speed} м/с:'
from_point:
  en: '{name}: {value} mg/m³, {along} m along the wind and {across} m across it'
  ru: '{name}: {value} мг/м³, {along} м по ветру и {across} м поперёк'
from_downwind:
  en: '{name}: 0, as it is not upwind'
  ru: '{name}: 0, так как он не с наветренной стороны'
from_extended:
  en: '{name}: {value} mg/m³, the mean over {nodes} points; the strongest is {along} m along the wind and {across} m across it'
  ru: '{name}: {value} мг/м³, среднее по точкам (их {nodes}); сильнейшая лежит в {along} м по ветру и {across} м поперёк'
from_others:
  en: 'the other sources ({count}): {value} mg/m³'
  ru: 'остальные источники ({count}): {value} мг/м³'
search_plumes:
  en: the plumes of all sources, to be summed under one wind
  ru: факелы всех источников для сложения при общем ветре
search_worst_wind:
  en: the wind that gives the greatest sum at the point
  ru: ветер, дающий наибольшую сумму в точке
search_sum_in_wind:
  en: the sum over the sources in this wind
  ru: сумма по источникам при этом ветре
search_worst_on_grid:
  en: the sum in the worst wind at each node
  ru: сумма при наихудшем ветре в каждом узле
search_row_on_grid:
  en: a point's result at each node
  ru: результат для точки в каждом узле
search_highest:
  en: at the highest node of the grid
  ru: в узле сетки с наибольшим значением
search_contour:
  en: the area within a contour
  ru: площадь внутри контура
search_reach:
  en: the reach of a zone on one side
  ru: размер зоны в одну сторону
search_stretched:
  en: the area of the zone stretched on each side
  ru: площадь зоны, растянутой в каждую сторону
search_union:
  en: the area of all the zones together
  ru: площадь объединения зон
help_map_output:
  en: the file to write; its suffix chooses the format; may be repeated
  ru: записываемый файл; формат выбирается по расширению; можно повторять
help_of:
  en: one substance or group, in place of the highest of them all
  ru: одно вещество или группа вместо наибольшего из всех
map_format:
  en: |-
    This is not a format of maps.
    End the name with one of: {formats}.
  ru: |-
    Карты в таком формате не пишутся.
    Закончите имя одним из расширений: {formats}.
nothing_to_map:
  en: |-
    Nothing in this scenario is calculated on a grid.
    Give grid, with x_min, x_max, y_min, y_max and step.
  ru: |-
    В этом сценарии ничто не считается на сетке.
    Задайте grid: x_min, x_max, y_min, y_max и step.
no_field_to_write:
  en: |-
    Joined zones have outlines, but no one field.
    Name one calculation with --want, or write .geojson or .dxf.
  ru: |-
    У объединённых зон есть контуры, но нет общего поля.
    Укажите один расчёт в --want или запишите .geojson или .dxf.
map_written:
  en: 'Written: {files}'
  ru: 'Записано: {files}'
close_up:
  en: near the sources
  ru: вблизи источников
map_sources:
  en: Sources
  ru: Источники
map_receptors:
  en: Receptors
  ru: Расчётные точки
map_east:
  en: x (east), m
  ru: x (восток), м
map_north:
  en: y (north), m
  ru: y (север), м
map_north_letter:
  en: N
  ru: С
map_metres:
  en: '{length} m'
  ru: '{length} м'
map_x:
  en: x, m
  ru: x, м
map_y:
  en: y, m
  ru: y, м
map_wind_from:
  en: wind from, °
  ru: направление ветра, °
map_wind_speed:
  en: wind speed, m/s
  ru: скорость ветра, м/с
map_of:
  en: 'Map: {what}, {measure}'
  ru: 'Карта: {what}, {measure}'
highest_of_all:
  en: the highest of all substances and groups
  ru: наибольшее по всем веществам и группам
