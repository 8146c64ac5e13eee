# The noise of a plant at a point 100 m away. The figures come from tests/reference_noise.py.
title: {ru: "Ветви: шум предприятия", en: "Branches: the noise of a plant"}
method: noise.plant
date: 2026-07-01
inputs:
  time: day
  sources: [&fan {x: 0 m, y: 0 m, z: 2 m, Lw: [95, 98, 100, 101, 99, 96, 92, 87, 80]}]
  receptors: [&house {x: 100 m, y: 0 m, z: 4 m}]
expect: {receptors.LA: 52.171 dB, receptors.excess: -2.8289 dB, receptors.complies: yes}

variants:
  - inputs:
      ground: soft
      sources: [{<<: *fan, kind: extended, directivity: 2}]
      receptors: [{<<: *house, indoors: yes}]
    expect: {receptors.LA: 56.120 dB}
  - {inputs: {dL_screen: 7 dB, dL_green: 2 dB}, expect: {receptors.LA: 43.171 dB}}
  # A wall with windows that insulate less than it does, and then as much.
  - inputs:
      sources:
        - x: 0 m
          y: 0 m
          z: 3 m
          S: 200 m^2
          S_windows: 2 m^2
          L_inside: [90, 92, 94, 95, 93, 90, 86, 80, 74]
          insulation: [15, 18, 20, 22, 25, 28, 30, 32, 34]
          insulation_windows: [5, 6, 7, 8, 9, 10, 11, 12, 13]
        - x: 0 m
          y: 9 m
          z: 3 m
          S: 200 m^2
          L_inside: [90, 92, 94, 95, 93, 90, 86, 80, 74]
          insulation: [15, 18, 20, 22, 25, 28, 30, 32, 34]
    expect: {receptors.LA: 42.557 dB}
  # A screen across the path at a slant, with either end the nearer.
  - inputs:
      screens:
        - {x1: 20 m, y1: -10 m, x2: 40 m, y2: 30 m, height: 3.5 m}
        - {x1: 70 m, y1: -30 m, x2: 60 m, y2: 10 m, height: 4 m}
    expect: {receptors.LA: 45.277 dB, receptors.paths.screens.detour_end: [2.9827 m, 2.0583 m]}
  # Belts of each kind across the path, one of them too low to count.
  - inputs:
      green_belts:
        - {x1: 20 m, y1: -30 m, x2: 30 m, y2: 30 m, width: 8 m}
        - {x1: 50 m, y1: -30 m, x2: 50 m, y2: 30 m, width: 6 m, kind: dense}
        - {x1: 70 m, y1: 30 m, x2: 65 m, y2: -30 m, width: 4 m, kind: special}
        - {x1: 85 m, y1: -30 m, x2: 85 m, y2: 30 m, width: 6 m, height: 4 m}
    expect: {receptors.LA: 47.974 dB}
  # Belts that end short of the path or hold the point; then belts along it, just inside or outside an edge.
  - inputs:
      green_belts:
        - {x1: 50 m, y1: 5 m, x2: 50 m, y2: 30 m, width: 6 m}
        - {x1: 98 m, y1: -30 m, x2: 98 m, y2: 30 m, width: 20 m}
        - {x1: 80 m, y1: -1 m, x2: 130 m, y2: 1 m, width: 20 m}
        - {x1: 10 m, y1: 4.9 m, x2: 40 m, y2: 4.9 m, width: 10 m}
        - {x1: 10 m, y1: 5.1 m, x2: 40 m, y2: 5.1 m, width: 10 m}
        - {x1: 10 m, y1: -4.9 m, x2: 40 m, y2: -4.9 m, width: 10 m}
        - {x1: 10 m, y1: -5.1 m, x2: 40 m, y2: -5.1 m, width: 10 m}
        - {x1: -10 m, y1: 0 m, x2: 130 m, y2: 0 m, width: 10 m}
    expect:
      receptors.paths.green_belts.l: [0.0000 m, 12.000 m, 20.040 m, 30.000 m, 0.0000 m, 30.000 m, 0.0000 m,
                                      100.00 m]
  # A path above the trees. It is 18 m up in the middle of the first two belts, and 5.1 m in the others.
  - inputs:
      sources: [{<<: *fan, z: 0 m}]
      receptors: [{<<: *house, z: 20 m}]
      green_belts:
        - {x1: 100 m, y1: -9 m, x2: 101 m, y2: 400 m, width: 40 m, height: 17.8 m}
        - {x1: 100 m, y1: -9 m, x2: 101 m, y2: 400 m, width: 40 m, height: 18.2 m}
        - {x1: 25.5 m, y1: -9 m, x2: 25.5 m, y2: 9 m, width: 4 m}
        - {x1: 25.5 m, y1: -9 m, x2: 25.5 m, y2: 9 m, width: 4 m, height: 4.9 m}
    expect:
      warns(receptors.paths.green_belts.l): [yes, no, yes, no]
      warns(green_belts.beta): [no, no, no, yes]
  # The formula is not meant for the first metre.
  - inputs: {receptors: [{x: 0.98 m, y: 0 m, z: 2 m}, {x: 1.02 m, y: 0 m, z: 2 m}]}
    expect: {warns(receptors.paths.r1): [yes, no]}
  # A grid lies at the height of an ear.
  - inputs: {grid: {x_min: 0 m, x_max: 50 m, y_min: 0 m, y_max: 50 m, step: 50 m}}
    expect: {grid.z: 1.5000 m}
  # Limits of the inputs.
  - inputs:
      dL_given: 100 dB
      sources: [{<<: *fan, dL_given: -100 dB, Lw: [200, 0, 0, 0, 0, 0, 0, 0, 0]}]
      receptors: [{<<: *house, LA_allowed: 140 dB, bands: [{band: 500 Hz, L_allowed: 140 dB}]}]
    expect: {receptors.LA: -42.824 dB}
  - inputs:
      dL_given: -100 dB
      sources:
        - x: 0 m
          y: 0 m
          z: 3 m
          dL_given: 100 dB
          S: 200 m^2
          L_inside: [200, 92, 94, 95, 93, 90, 86, 80, 74]
          insulation: [120, 18, 20, 22, 25, 28, 30, 32, 34]
          insulation_windows: [120, 6, 7, 8, 9, 10, 11, 12, 13]
    expect: {receptors.LA: 37.812 dB}
  - {inputs: {alpha: 1}, expect: {warns(receptors.paths.r1): no}}
  - inputs:
      dL_given: 101 dB
      alpha: 1.01
      sources: [{<<: *fan, Lw: [201, 0, 0, 0, 0, 0, 0, 0, 0]}]
      receptors: [{<<: *house, LA_allowed: 141 dB, bands: [{band: 500 Hz, L_allowed: 141 dB}]}]
    refused: [dL_given, alpha, level = 201, LA_allowed, L_allowed]
  - {inputs: {dL_given: -101 dB}, refused: dL_given}
  - inputs:
      sources:
        - <<: *fan
          dL_given: 101 dB
          L_inside: [{band: 500 Hz, level: 201 dB}]
          insulation: [{band: 500 Hz, R: 121 dB}]
    refused: [dL_given, level = 201, R]
  - inputs: {sources: [{<<: *fan, dL_given: -101 dB, insulation_windows: [{band: 500 Hz, R: 121 dB}]}]}
    refused: [dL_given, R]
