method: noise.plant

figures:
  spectrum:
    title: {ru: Октавный спектр и допустимые уровни, en: The octave spectrum against its limits}
    for_each: receptors
    ranked_by: excess_max
    bars: {rows: bands, label: f, of: L, limits: L_allowed}
