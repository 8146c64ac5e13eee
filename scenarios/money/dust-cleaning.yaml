# Ulyanov and Sergienko (2016), example 3: a stack, the cleaning that it needs, and what that saves.
title: {ru: "Пыль оксида магния: ПДВ, очистка, плата и ущерб", en: "Magnesium oxide dust: permissible emission, cleaning, fee and damage"}
date: 2016-07-01

calculations:
  stack:
    title: {ru: без очистки, en: with no cleaning}
    method: air.stack
    inputs:
      region: Калининградская область
      substance: MgO
      state: dust
      M: 244 g/s
      H: 50 m
      D: 0.8 m
      V1: 3.5 m^3/s
      T_gas: 160 °C
      T_air: 22.4 °C
    want: [PDV, cleaning_required]

  cleaned:
    title: {ru: с очисткой, en: with the cleaning}
    method: air.stack
    inputs:
      A: {from: stack.A}
      PDK: {from: stack.PDK}
      C_bg: {from: stack.C_bg}
      state: {from: stack.state}
      H: {from: stack.H}
      D: {from: stack.D}
      V1: {from: stack.V1}
      dT: {from: stack.dT}
      cleaning: {from: stack.cleaning_required}
    want: [PDV]

  fee_before:
    method: fee.air
    inputs:
      K_region: 1.5
      pollutants:
        # The whole emission is temporarily agreed: 244 g/s for 6500 h.
        - {substance: MgO, M: {from: stack.M}, hours: 6500 h, PDV: {from: stack.PDV}, mass_limit: 5709.6 t}

  fee_after:
    method: fee.air
    inputs:
      K_region: 1.5
      pollutants:
        - {substance: MgO, M: {from: cleaned.PDV}, hours: 6500 h, PDV: {from: cleaned.PDV}}
    want: [fee]

  damage_before:
    method: damage.air
    inputs: &zone
      H: {from: stack.H}
      T_gas: {from: stack.T_gas}
      T_air: 6.8 °C
      land:
        - {type: settlement, density: 60 people/ha, share: 15 %}
        - {type: recreation, share: 20 %}
        - {type: forest 1, share: 10 %}
        - {type: forest 2, share: 15 %}
        - {type: industrial, share: 4 %}
        - {type: arable other, share: 25 %}    # the source states 15 % and calculates with 25 %
        - {type: pasture, share: 11 %}
      pollutants:
        - {substance: MgO, M: {from: stack.M}, hours: 6500 h, settling: inorganic dust}

  damage_after:
    method: damage.air
    inputs:
      <<: *zone
      pollutants:
        - {substance: MgO, M: {from: cleaned.PDV}, hours: 6500 h, cleaning: {from: stack.cleaning_required}}
    want: [damage]

  gain:
    method: damage.prevented
    inputs:
      damage_before: {from: damage_before.damage}
      damage_after: {from: damage_after.damage}
      fee_before: {from: fee_before.fee}
      fee_after: {from: fee_after.fee}

# The source rounds its PDV on the way, and what follows from that differs by up to 0.3 %.
expect:
  stack.PDV: 11.771 g/s ± 0.3 %
  stack.cleaning_required: 92.76 ± 0.03 %
  cleaned.PDV: 17.66 g/s ± 0.3 %
  fee_before.pollutants.MgO.mass_norm: 275.4 t ± 0.3 %
  fee_before.fee: 1789642.5 rub ± 0.01 %
  fee_after.fee: 26945.3 rub ± 0.3 %
  damage_before.phi: 3.04
  damage_before.sigma: 2.7255
  damage_before.zone_area: 2874 ± 6 ha
  damage_before.damage: 101498424 rub
  damage_after.pollutants.MgO.f: 0.397
  damage_after.damage: 291639.6 rub ± 0.3 %
  gain.fee_saved: 1762697.2 rub ± 0.02 %
  gain.prevented: 101210000 ± 5000 rub
