# No source works such a case. By hand: 248.4·1.6·2.56·(0.3·100 + 5·20) = 132268.03, and 15·1.6·2.56·40 = 2457.60.
title: {ru: Плата за размещение отходов в 2016 году, en: The fee for waste disposal in 2016}
method: fee.waste
date: 2016-12-31

inputs:
  region: Центральный
  wastes:
    - {name: slag, hazard_class: 4, mass: 120 t, mass_limit: 100 t, own_site: yes}
    - {name: offcuts, hazard_class: 5, industry: processing, mass: 40 t, mass_limit: 50 t}

expect:
  wastes.fee: [132268.03 rub, 2457.60 rub]
  fee: 134725.63 rub
