# Written for version 0.1, which ran every one of them. Add to this file; never edit what is in it.
# `expect` is worked by hand. `met` changes the scenario so that it meets the overlay's fault.

uncited method with stray files:
  files:
    formulas/tank.yaml: |
      method: tank
      title: {ru: Бак}
      quantities:
        V: {title: Volume, unit: m^3}
        kind: {title: Kind, type: text}
        time: {title: Time, unit: h, formula: V / (2 l/s)}
    formulas/notes.txt: "to do"
    formulas/tank.csv: "V;time"
    formulas/tank.yaml.bak: "method: ["
    tables/prices.xlsx: "no workbook"
  scenario: {method: tank, inputs: {V: 36 m^3, kind: ../data/tanks.csv}, expect: {time: 5.000 h, kind: ../data/tanks.csv}}

text that looks like a sweep:
  files:
    formulas/a.yaml: |
      method: own
      title: Own
      quantities:
        label: {title: Label, type: text}
        rows: {title: Rows, type: list}
        rows.name: {title: Name, type: text}
        rows.x: {title: X}
        total: {title: Total, formula: sum(rows.x)}
  scenario:
    method: own
    inputs: {label: 1..5 step 2, rows: [{name: a.xlsx, x: 1}, {name: 20..80, x: 2}]}
    expect: {total: 3, label: 1..5 step 2}

table beside a spreadsheet of its name:
  files:
    tables/rates.yaml: |
      table: fee.air_rates
      rows: [{substance: NO2, from: 2033-01-01, until: 2033-12-31, rate: 2000}]
    tables/rates.csv: "substance,rate\nNO2,1\n"
  scenario: {method: fee.air, date: 2033-06-01, inputs: {pollutants: [{substance: NO2, mass: 2 t, mass_norm: 4 t}]}, expect: {fee: 4000.00 rub}}

hole between an entry's editions:
  files:
    formulas/a.yaml: |
      method: own
      title: Own
      quantities:
        k: {title: K, editions: [{until: 2019-12-31, formula: 2}, {from: 2021-01-01, formula: 3}]}
  scenario: {method: own, date: 2022-01-01, expect: {k: 3}}
  met: {date: 2020-06-01}

hole in a quantity added to a built-in method:
  files:
    formulas/a.yaml: |
      method: fee.waste
      quantities:
        k_ours: {title: Ours, editions: [{until: 2017-12-31, formula: 4}, {from: 2020-01-01, formula: 30}]}
  scenario: {method: fee.waste, date: 2016-12-31, want: [k_ours], expect: {k_ours: 4}}
  met: {date: 2019-01-01}

hole between a method's editions:
  files:
    formulas/a.yaml: |
      method: own
      title: Own
      editions: {a: {title: A, until: 2010-12-31}, b: {title: B, from: 2015-01-01}}
      quantities: {k: {title: K, formula: 2}}
  scenario: {method: own, date: 2022-01-01, expect: {k: 2}}
  met: {date: 2012-06-01}

a method's editions with no ends:
  files:
    formulas/a.yaml: |
      method: own
      title: Own
      editions: {a: {title: A, from: 2000-01-01}, b: {title: B, from: 2015-01-01}}
      quantities: {k: {title: K, formula: 2}}
  scenario: {method: own, date: 2022-01-01, expect: {k: 2}}

gap between sums:
  files:
    formulas/a.yaml: |
      method: own
      title: Own
      quantities:
        a: {title: A}
        b: {title: B}
        k: {title: K, cases: [{when: a + b < 10, formula: 1}, {when: a + b > 10, formula: 2}]}
  scenario: {method: own, inputs: {a: 7, b: 8}, want: [k], expect: {k: 2}}
  met: {inputs: {a: 7, b: 3}}

overlap of magnitudes:
  files:
    formulas/a.yaml: |
      method: own
      title: Own
      quantities:
        a: {title: A}
        k: {title: K, cases: [{when: abs(a) <= 1, formula: 1}, {when: abs(a) >= 1, formula: 2}]}
  scenario: {method: own, inputs: {a: -3}, want: [k], expect: {k: 2}}
  met: {inputs: {a: -1}}

gap under a limit that is no plain comparison:
  files:
    formulas/a.yaml: |
      method: own
      title: Own
      quantities:
        a: {title: A, valid: abs(a) < 50}
        k: {title: K, cases: [{when: a < 1, formula: 1}, {when: a > 1, formula: 2}]}
  scenario: {method: own, inputs: {a: 3}, want: [k], expect: {k: 2}}
  met: {inputs: {a: 1}}

gap among free texts:
  files:
    formulas/a.yaml: |
      method: own
      title: Own
      quantities:
        fuel: {title: Fuel, one_of: [gas, coal], unless_given: own_k}
        own_k: {title: Own K}
        k: {title: K, cases: [{when: fuel == gas, formula: 1}, {when: fuel == coal, formula: 2}]}
  scenario: {method: own, inputs: {fuel: coal}, want: [k], expect: {k: 2}}

table that ends before its key does:
  files:
    formulas/a.yaml: |
      method: own
      title: Own
      quantities:
        age: {title: Age, valid: 0 <= age <= 100}
        k: {title: K, lookup: {table: own.wear, column: k, where: {age: age}}}
    tables/a.yaml: |
      table: own.wear
      title: Wear
      columns: {age: {key: interval}, k: {}}
      rows: [["[0, 10)", 1], ["[10, 50]", 2]]
  scenario: {method: own, inputs: {age: 20}, want: [k], expect: {k: 2}}
  met: {inputs: {age: 70}}

own quantity with the name of a later coefficient:
  files:
    formulas/a.yaml: |
      method: fee.common
      quantities:
        share_federal: {title: Our part of the federal programme, unit: rub, formula: 70 rub}
        k_over_general: {title: Our reserve, formula: 2}
        reserve: {title: Reserve, unit: rub, formula: k_over_general * share_federal}
  scenario:
    method: fee.air
    date: 2026-12-31
    inputs: {pollutants: [{substance: NO2, mass: 10 t, mass_norm: 4 t, mass_limit: 7 t}]}
    expect: {fee: 83001.00 rub, fee_federal: 4150.05 rub, reserve: 140.00 rub}

own column with the name of a later coefficient:
  files:
    formulas/a.yaml: |
      method: fee.waste
      quantities:
        wastes.k_own_site: {title: Part kept on site, default: 0.9}
  scenario:
    method: fee.waste
    date: 2016-12-31
    inputs: {region: Центральный, wastes: [{name: slag, hazard_class: 4, mass: 120 t, mass_limit: 100 t, own_site: yes}]}
    expect: {fee: 132268.03 rub, wastes.slag.k_own_site: 0.9}

own method whose rows include a later coefficient:
  files:
    formulas/a.yaml: |
      method: own
      title: Own
      quantities:
        k_daily_limit: {title: Our factor, formula: 3}
        rows: {title: Rows, type: list, include: air.limit}
        rows.tripled: {title: Tripled, unit: mg/m^3, formula: k_daily_limit * PDK}
  scenario: {method: own, inputs: {rows: [{PDK: 2 mg/m^3}]}, expect: {rows.0.tripled: 6.00 mg/m^3}}

own zone, grid and nodes of a noisy plant:
  files:
    formulas/a.yaml: |
      method: noise.plant
      quantities:
        zone: {title: Zone of the town, one_of: [housing, industry]}
        grid: {title: Posts, type: list}
        grid.z: {title: Cost, unit: rub}
        nodes: {title: Cost of the posts, unit: rub, formula: sum(grid.z)}
  scenario:
    method: noise.plant
    inputs: {time: night, sources: &fans [{x: 0 m, y: 0 m, z: 10 m, Lw: [95, 98, 100, 102, 101, 99, 95, 90, 84]},
      {x: 60 m, y: 20 m, z: 2 m, Lw: [88, 90, 92, 90, 88, 85, 80, 76, 70], kind: extended}],
      receptors: &house [{name: house, x: 250 m, y: -80 m, z: 1.5 m}], zone: housing, grid: [{z: 5 rub}, {z: 6 rub}]}
    expect: {receptors.house.LA: 49.60 dB, nodes: 11.00 rub, zone: housing}

noisy plant with an include, other units and a choice called grid:
  files:
    formulas/a.yaml: |
      method: noise.plant
      include: own
      quantities:
        receptors.x: {unit: km}
        receptors.z: {unit: cm}
        receptors.zone: {title: Zone, formula: 4}
        doubled: {title: Doubled, cases: [{when: layout == grid, formula: 2 * price}, {otherwise: true, formula: price}]}
    formulas/b.yaml: |
      method: own
      title: Own
      quantities:
        price: {title: Price, formula: 4}
        layout: {title: Layout, one_of: [grid, line]}
  scenario:
    method: noise.plant
    inputs: {time: night, sources: *fans, receptors: *house, layout: grid}
    expect: {receptors.house.LA: 49.60 dB, doubled: 8, receptors.house.zone: 4}

noisy plant with another kind of excess:
  files:
    formulas/a.yaml: |
      method: noise.plant
      quantities:
        receptors.excess_max: {title: Excess as a share, formula: 7}
        receptors.complies: {formula: excess <= 0}
  scenario: {method: noise.plant, inputs: {time: night, sources: *fans, receptors: *house}, expect: {receptors.house.LA: 49.60 dB, receptors.house.excess_max: 7}}

noisy plants as rows:
  files:
    formulas/a.yaml: |
      method: own
      title: Own
      results: [plants.receptors.LA]
      quantities:
        plants: {title: Plants, type: list, include: noise.plant}
  scenario: {method: own, inputs: {plants: [{time: night, sources: *fans, receptors: *house}]}, expect: {plants.0.receptors.house.LA: 49.60 dB}}

own methods and tables with later names:
  files:
    formulas/site.yaml: |
      method: air.site
      title: Our site
      quantities:
        sources: {title: Sources, type: list}
        sources.M: {title: Emission, unit: g/s}
        total: {title: Total, unit: g/s, formula: sum(sources.M)}
    formulas/grid.yaml: |
      method: map.grid
      title: Our grid
      quantities:
        side: {title: Side, one_of: air.bearings}
        grid: {title: Posts, lookup: {table: air.bearings, column: posts, where: {side: side}}}
    tables/a.yaml: |
      table: air.bearings
      title: Our posts
      columns: {side: {key: exact}, posts: {}}
      rows: [[left, 4]]
  scenario:
    calculations:
      site: {method: air.site, inputs: {sources: [{M: 1 g/s}, {M: 2 g/s}]}}
      posts: {method: map.grid, inputs: {side: left}}
      noise: {method: noise.plant, inputs: {time: night, sources: *fans, receptors: *house}}
    expect: {site.total: 3.00 g/s, posts.grid: 4, noise.receptors.house.LA: 49.60 dB}

stack with what its figures and headings name changed:
  files:
    formulas/a.yaml: |
      method: air.stack
      quantities:
        H_min: {title: Safe, type: boolean, formula: H > 10 m}
        H_iterated: {warn: []}
        H: {unit: cm}
        A: {title: Stratification, formula: 240}
        zone: {title: Our zone, unit: m, formula: 2 * H}
  scenario:
    method: air.stack
    date: 2016-07-01
    inputs: {M: 12 g/s, H: 35 m, D: 1.4 m, V1: 10.8 m^3/s, dT: 100 K}
    want: [Cm]
    expect: {Cm: 0.223 mg/m^3, zone: 70.0 m, H_min: yes}

own methods that take built-in ones apart:
  files:
    formulas/a.yaml: |
      method: own
      title: Own
      include: air.stack
      results: [Cm]
      quantities:
        H_min: {title: Safe, type: boolean, formula: H > 10 m}
        H_iterated: {warn: []}
        minor_share: {title: Our share, unit: kg, formula: 5 kg}
    formulas/b.yaml: |
      method: fee.air
      results: [fee]
      quantities:
        fee_federal: {formula: 10 % * fee}
  scenario:
    method: own
    date: 2016-07-01
    inputs: {A: 240, M: 12 g/s, H: 35 m, D: 1.4 m, V1: 10.8 m^3/s, dT: 100 K, PDK: 5 mg/m^3}
    expect: {Cm: 0.223 mg/m^3, minor: yes, minor_share: 5 kg}
