method: water.outfall

figures:
  outfall:
    title: {ru: Схема выпуска сточных вод (без масштаба), en: The outfall (not to scale)}
    sketch:
      # The river, flowing from left to right.
      - area: [[0, 50], [100, 50], [100, 34], [0, 34]]
      - line: [[0, 50], [100, 50]]
      - line: [[0, 34], [100, 34]]
      - arrow: [[2, 36.5], [14, 36.5]]
      - {at: [2, 49], show: [Q, v_river, depth]}

      # The outlet and its plume.
      - {when: outlet == bank, area: [[30, 34], [36, 39], [50, 43], [76, 46], [100, 47.5], [100, 34]]}
      - {when: outlet == bank, arrow: [[30, 27], [30, 34]]}
      - {when: outlet == bank, dot: [30, 34]}
      - {when: outlet != bank, area: [[30, 42], [40, 45], [76, 48], [100, 49], [100, 35], [76, 36], [40, 39]]}
      - {when: outlet != bank, arrow: [[30, 27], [30, 42]]}
      - {when: outlet != bank, dot: [30, 42]}
      - {at: [28, 32], align: right, text: {ru: Выпуск, en: Outlet}, show: q}

      # The control section, and the way to it.
      - dashed: [[76, 27], [76, 56]]
      - dashed: [[30, 50], [30, 56]]
      - span: [[30, 54], [76, 54]]
      - {at: [53, 61], align: center, show: [l_fairway, l_straight]}
      - {at: [77.5, 32], text: {ru: Контрольный створ, en: Control section}}
      - {at: [77.5, 43.5], show: n}

      - at: [2, 23]
        text:
          ru: "Концентрации в реке, в стоке, допустимая в стоке и норматив в контрольном створе:"
          en: "Concentrations in the river, in the effluent, allowed in it, and the limit at the control section:"
        rows: pollutants
        show: [C_river, C_waste, C_allowed, C_limit]

  needs_treatment:
    for_each: pollutants
    when: C_waste > C_allowed
    ranked_by: treatment
    conclusion:
      ru: Концентрация в сточных водах {C_waste} выше допустимой, {C_allowed}; нужна очистка.
      en: The effluent's {C_waste} is over the allowed {C_allowed}, so it needs treatment.

  needs_none:
    for_each: pollutants
    when: C_waste <= C_allowed
    conclusion:
      ru: Концентрация в сточных водах {C_waste} не выше допустимой, {C_allowed}.
      en: The effluent's {C_waste} is within the allowed {C_allowed}.
