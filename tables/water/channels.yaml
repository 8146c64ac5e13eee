table: water.channels
title: {ru: Шероховатость речных русел, en: Roughness of river beds}
ref: itmo-2016 table 3.1
basis: printed
columns:
  channel: {title: {ru: Русло, en: Channel}, key: exact}
  roughness: {title: {ru: Коэффициент шероховатости, en: Roughness}}
rows:
  - {channel: clean, roughness: 0.025,
     title: {ru: Чистое прямое земляное русло со свободным течением, en: "Clean, straight earth channel with a free flow"},
     aliases: [чистое]}
  - {channel: lowland, roughness: 0.03,
     title: {ru: Большие и средние равнинные реки в благоприятных условиях,
             en: Large and medium lowland rivers in good condition},
     aliases: [равнинное]}
  - {channel: winding, roughness: 0.04,
     title: {ru: "Довольно чистые равнинные русла, извилистые или с неровным дном",
             en: "Fairly clean lowland channels, winding or with an uneven bed"},
     aliases: [извилистое]}
  - {channel: littered, roughness: 0.05,
     title: {ru: "Сильно засорённые, каменистые русла с неспокойным течением",
             en: "Heavily littered, stony channels with a restless flow"},
     aliases: [засорённое]}
  - {channel: rapids, roughness: 0.067,
     title: {ru: "Заросшие неровные поймы, галечно-валунные горные русла, пороги",
             en: "Overgrown uneven floodplains, shingle mountain channels, rapids"},
     aliases: [порожистое]}
  - {channel: boulders, roughness: 0.08,
     title: {ru: "Сильно заросшие поймы с промоинами, валунные горные русла",
             en: "Densely overgrown floodplains with scour holes, boulder channels"},
     aliases: [валунное]}
  - {channel: waterfalls, roughness: 0.1,
     title: {ru: "Горно-водопадные русла, сильно заросшие поймы с заводями",
             en: "Mountain channels with falls, densely overgrown floodplains with backwaters"},
     aliases: [водопадное]}
  - {channel: marsh, roughness: 0.133,
     title: {ru: "Болотистые русла, поймы с большими мёртвыми пространствами",
             en: "Marshy channels, floodplains with large dead spaces"},
     aliases: [болотное]}
