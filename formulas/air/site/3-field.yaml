# What is summed under one wind, and which winds are tried.
method: air.site

quantities:
  pollutants:
    title: {ru: Вещества и группы, en: Substances and groups}
    type: list
    distinct: [sources.substance, groups.name]

  pollutants.name:
    title: {ru: Вещество или группа, en: Substance or group}
    symbol: {ru: вещество}
    one_of: air.substances
    open: true
    input: false

  # In a row of `parts`, `name` is the member's.
  pollutants.key:
    title: {ru: Вещество или группа, en: Substance or group}
    symbol: {ru: вещество}
    one_of: air.substances
    open: true
    ref: dispersion-lab §2.1
    basis: printed
    formula: name

  pollutants.is_group:
    title: {ru: Является ли группой суммации, en: Whether it is a summation group}
    type: boolean
    reads:
      true: {ru: группа суммации, en: a summation group}
      false: {ru: отдельное вещество, en: a single substance}
    ref: dispersion-lab §2.1
    basis: printed
    formula: any(groups.name == name and groups.members.name != name)
    refuse:
      when: any(groups.name == name) and any(emitted.name == name)
      ru: Группа названа так же, как вещество «{name}».
      en: A group has the name of the substance "{name}".
      remedy: {ru: Дайте группе другое название., en: Give the group another name.}

  pollutants.parts:
    title: {ru: Слагаемые, en: Terms}
    type: list
    for_each: emitted
    where: name == key or any(groups.name == key and groups.members.name == name)

  pollutants.limit:
    title: {ru: Допустимая сумма долей ПДК, en: Allowed sum of the shares}
    symbol: {ru: q_доп, en: q_limit}
    basis: printed
    cases:
      - {when: is_group,     formula: max(groups.limit where groups.name == name), ref: dispersion-lab (3)}
      - {when: not is_group, formula: 1,                                           ref: dispersion-lab (2)}

  pollutants.q_bg:
    title: {ru: Фон в долях ПДК, en: Background as a share of the limit}
    symbol: {ru: q_ф}
    ref: dispersion-lab (2), (3)
    basis: printed
    formula: sum(parts.C_bg / parts.PDK) / limit
    warn:
      when: q_bg >= 1
      ru: Один только фон C_bg даёт {q_bg} ПДК, поэтому никакое снижение выбросов не обеспечит норматив и M_allowed не определён.
      en: The background alone, C_bg, is {q_bg} of the limit, so no reduction can comply and there is no M_allowed.

  pollutants.u_mc:
    title: {ru: Средневзвешенная опасная скорость ветра, en: Weighted mean of the dangerous wind speeds}
    symbol: {ru: u_мс}
    unit: m/s
    ref: ond-86
    basis: secondary
    jump: any
    cases:
      - {when: sum(parts.Cm_sum) > 0, formula: sum(parts.CmUm_sum / parts.PDK) / sum(parts.Cm_sum / parts.PDK)}
      - {otherwise: true,             formula: u_min}

  u_min:
    title: {ru: Наименьшая расчётная скорость ветра, en: Lowest wind speed to consider}
    symbol: {ru: u_мин}
    unit: m/s
    ref: ond-86
    basis: secondary
    formula: 0.5 m/s

  wind_speeds:
    title: {ru: Скорости ветра вместо перебора по методике, en: Wind speeds in place of the method's own}
    type: list
    optional: true
    plain: u
    needs: [u]

  wind_speeds.u:
    title: {ru: Скорость ветра, en: Wind speed}
    unit: m/s
    valid: u > 0
    warn:
      when: u < u_min
      ru: Скорость ветра {u} меньше {u_min}, наименьшей в методике.
      en: The wind speed, {u}, is under {u_min}, the lowest that the method uses.

  wind_step:
    title: {ru: Шаг перебора направлений ветра, en: Step between wind directions}
    symbol: Δφ
    unit: deg
    valid: 0.05 deg <= wind_step <= 360 deg
    default: 1 deg
    warn:
      when: wind_step > 5 deg
      ru: При шаге {wind_step} узкий факел может пройти между направлениями, и концентрация окажется заниженной.
      en: With a step of {wind_step} a narrow plume can pass between two directions, and the concentration comes out too low.

  wind_precision:
    title: {ru: Точность уточнения скорости ветра, en: Precision to which the wind speed is refined}
    symbol: ε
    unit: "%"
    ref: mrr-2017
    basis: secondary
    formula: 0.3 %

  wind_gap:
    title: {ru: Наибольший промежуток между пробными скоростями, en: Widest gap between two trial speeds}
    symbol: δu
    unit: "%"
    ref: mrr-2017
    basis: derived
    note:
      ru: Пять скоростей методики пропускают максимум высокой трубы среди низких источников, поэтому между ними пробуются и другие.
      en: The method's five speeds miss the peak of a tall stack among low sources, so others are tried between them.
    formula: 30 %

  wind_rivals:
    title: {ru: "Отставание, при котором уточняется и меньший максимум", en: Shortfall within which a lower peak is refined too}
    symbol: δq
    unit: "%"
    ref: mrr-2017
    basis: derived
    note:
      ru: После уточнения скорости меньший максимум может оказаться наибольшим.
      en: Once its speed is refined, a lower peak may prove the highest.
    formula: 3 %

  exhaustive:
    title: {ru: Перебирать все ветры без сокращений, en: Try every wind with no shortcut}
    symbol: {ru: полный_перебор}
    type: boolean
    default: false

  field:
    title: {ru: "Число факелов, складываемых при общем ветре", en: Number of plumes summed under one wind}
    symbol: N
    ref: itmo-2016 (1.1), (1.2); ond-86
    basis: secondary
    note:
      ru: Линия или площадка даёт среднее точечной формулы по своей длине или площади.
      en: A line or an area gives the mean of the point formula over it.
    search:
      plumes:
        sources:
          rows: sources
          name: name
          key: substance
          x: x
          y: y
          end: {when: extended, x: x2, y: y2}
          side: {when: kind == area, width: width}
          reach: Xm
          concentration: C
          along: x_along
          across: y_across
          speed: u
        layers:
          rows: pollutants
          key: name
          base: q_bg
          parts: {rows: parts, key: name, weight: 1 / (PDK * limit)}
          trials:
            when: count(wind_speeds) == 0
            speeds: [0.5 * u_mc, u_mc, 1.5 * u_mc]
            least: u_min
            most: u_max
            gap: wind_gap
            rivals: wind_rivals
            precision: wind_precision
        fixed: {rows: wind_speeds, speed: u}
        step: wind_step
        exhaustive: exhaustive
    warn:
      - when: count(wind_speeds) == 0 and max(sources.Um) > u_max
        ru: У части источников опасная скорость ветра больше u_max = {u_max}, и их максимум не достигается. Если такие ветры бывают, увеличьте u_max.
        en: Some sources have a dangerous wind speed above u_max = {u_max}, so their maximum is not reached. Raise u_max if such winds occur.
      - when: max(max(sources.x) - min(sources.x), max(sources.y) - min(sources.y)) > 100 km
        ru: Между источниками больше 100 км, на которые рассчитана методика. Проверьте, не пропущена ли цифра в координатах и не перепутаны ли x и y.
        en: Some sources are farther apart than the 100 km that the method covers. Check the coordinates for a lost digit, or for x and y swapped.
      - when: not all(substances.is_used)
        ru: В substances есть вещество, которого нет ни в sources, ни в groups; его ПДК и фон не учтены. Проверьте названия.
        en: A row of substances is in neither sources nor groups, so its limit and background are not used. Check the names.
