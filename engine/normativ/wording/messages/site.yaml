help_command_map:
  en: 'write a site''s map, field or contours: .png, .svg, .csv, .geojson or .dxf'
  ru: 'записать карту, поле или контуры площадки: .png, .svg, .csv, .geojson или .dxf'
help_scheduler:
  en: send the tiles of a grid to this Dask scheduler
  ru: отправить участки расчётной сетки этому планировщику Dask
