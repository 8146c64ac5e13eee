# Relief. By default eta scales the concentration alone; `terrain_shift` also moves the maximum.
method: air.stack

quantities:
  eta:
    title:
      ru: Коэффициент рельефа (1 при перепаде высот до 50 м на 1 км)
      en: Terrain coefficient (1 up to 50 m of relief per km)
    symbol: η
    valid: eta > 0
    default: 1
    warn:
      - when: eta > 1 and not given(terrain_shift)
        ru: "η = {eta} увеличивает только концентрацию. В примере из ОНД-86 рельеф ещё и приближает максимум; чтобы считать так же, укажите terrain_shift: true."
        en: "η = {eta} scales the concentration only. In OND-86's own example the terrain also brings the maximum closer; for that, give terrain_shift: true."
      - when: eta < 1
        ru: η = {eta} меньше, чем на ровной местности, и занижает концентрацию.
        en: η = {eta} is less than on flat ground, and lowers the concentration.

  terrain_shift:
    title: {ru: Учитывать смещение максимума рельефом, en: Let the terrain shift the maximum}
    type: boolean
    reads:
      true: {ru: рельеф смещает максимум, en: the terrain shifts the maximum}
      false: {ru: рельеф не смещает максимум, en: the terrain does not shift the maximum}
    default: false

  Xm_flat:
    title: {ru: Расстояние до максимума на ровной местности, en: Distance to the maximum on flat ground}
    symbol: {ru: X_м0, en: X_m0}
    unit: m
    ref: itmo-2016 (2.16)
    basis: printed
    with: {terrain_shift: false}
    formula: Xm

  past_terrain:
    title: {ru: Кончилось ли влияние рельефа, en: Whether the terrain's reach has ended}
    type: boolean
    reads:
      true: {ru: точка лежит за зоной влияния рельефа, en: the point is beyond the terrain's reach}
      false: {ru: поправка на дальность рельефа не нужна, en: no correction for the terrain's reach applies}
    ref: ond-86
    basis: secondary
    formula: eta > 1 and terrain_shift and x > 6.2 * Xm_flat * sqrt(eta - 1)
