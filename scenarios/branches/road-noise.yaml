# Noise beside a road. The figures come from tests/reference_road.py.
title: {ru: "Ветви: шум у дороги", en: "Branches: noise beside a road"}
method: road.noise
date: 2026-07-01
inputs: {N_day: 6000, heavy_share: 30 %, R: 150 m}
want: [L_day]
expect: {L_day: 49.485 dB, L_night: 46.935 dB, L_max: 64.255 dB, quiet: no, gap: 228.93 m,
         dL_soft_ground_at_gap: 9.3737 dB, dL_screen_at_gap: 0.0000 dB}

variants:
  # The traffic and the road.
  - inputs: {section: ordinary, base_by: table}
    expect: {L75_day: 72.560 dB, L75_night: 70.057 dB, L75_max: 87.169 dB}
  - {inputs: {section: express, slope: 4 %, surface: asphalt, median: 5 m}, expect: {L75_max: 93.833 dB}}
  - {inputs: {section: settlement}, expect: {L75_max: 81.534 dB}}
  - {inputs: {ground: hard, at_facade: no, view_angle: 120 deg}, expect: {L_day: 52.503 dB}}
  - {inputs: {surface: asphalt, heavy_share: 33 %}, expect: {L75_day: 73.899 dB}}
  # A traffic light counts within 200 m.
  - inputs: {stop_line_distance: 40 m, stop_line_side: before, coordinated: yes}
    expect: {L75_day: 72.499 dB}
  - inputs: {stop_line_distance: 196 m, stop_line_side: after, green_share: 40 %}
    expect: {L75_day: 72.899 dB, remarks(dL_crossing): yes}
  - inputs: {stop_line_distance: 204 m, stop_line_side: after, green_share: 80 %}
    expect: {L75_day: 72.399 dB, remarks(dL_crossing): no}
  - {inputs: {crossing_N_day: 3000}, expect: {L75_day: 74.284 dB, L75_night: 71.734 dB}}
  - {inputs: {crossing_N_day: 3000, crossing_heavy_share: 100 %}, expect: {L75_day: 76.137 dB}}
  # Its table has 10 to 80 % of heavy vehicles.
  - {inputs: {stop_line_distance: 0 m, heavy_share: 9.8 %}, expect: {warns(dL_stop_line): yes}}
  - {inputs: {stop_line_distance: 0 m, heavy_share: 10.2 %}, expect: {warns(dL_stop_line): no}}
  - {inputs: {stop_line_distance: 0 m, heavy_share: 79 %}, expect: {warns(dL_stop_line): no}}
  - {inputs: {stop_line_distance: 0 m, heavy_share: 81 %}, expect: {warns(dL_stop_line): yes}}
  # No gap is less than 7.5 m.
  - inputs: {N_day: 1, speed: 5 km/h}
    expect: {gap_day: 7.5000 m, gap_night: 7.5000 m, gap_max: 7.5000 m, remarks(gap_day): yes,
             remarks(gap_night): yes, remarks(gap_max): yes}
  # None is sought beyond 20 km.
  - inputs: {air_loss: 0 dB/km, ground: hard, L75_day: 92.10 dB, L75_night: 82.10 dB, L75_max: 97.10 dB}
    expect: {gap_day: 19491 m, gap_night: 19491 m, gap_max: 19491 m}
  - inputs: {air_loss: 0 dB/km, ground: hard, L75_day: 92.32 dB, L75_night: 82.32 dB, L75_max: 97.32 dB}
    want: [gap_day, gap_night, gap_max]
    refused: [gap_day, gap_night, gap_max]
  # Table Б.1 starts at 50 vehicles an hour, and table Б.4 ends at 4 %.
  - {inputs: {base_by: table, N_day: 670}, expect: {L75_day: 64.092 dB}}
  - {inputs: {base_by: table, N_day: 650}, want: [L75_day], refused: Б.1}
  - {inputs: {base_by: table, N_day: 1300}, expect: {L75_night: 64.070 dB}}
  - {inputs: {base_by: table, N_day: 1260}, want: [L75_night], refused: Б.1}
  - {inputs: {slope: 4.1 %}, refused: Б.4 ends}
  # Limits of the inputs.
  - inputs: {heavy_share: 100 %, speed: 200 km/h, view_angle: 180 deg}
    assume: {k_peak_day: 1, k_peak_night: 1}
    expect: {L_max: 79.352 dB}
  - inputs: {heavy_share: 101 %, crossing_heavy_share: 101 %, speed: 201 km/h, view_angle: 181 deg,
             green_share: 81 %}
    refused: [heavy_share, crossing_heavy_share, speed, view_angle, green_share]
  - inputs: {green_share: 39 %}
    assume: {k_peak_day: 1.01, k_peak_night: 1.01}
    refused: [green_share, k_peak_day, k_peak_night]
