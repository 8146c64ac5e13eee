"""Random stacks in every regime, as the reference calculation and the engine each take them."""

from hypothesis import strategies as st

from cases import spread, stack
from reference_stack import Stack

UNITS = {
    **dict.fromkeys(["H", "D", "mouth_length", "mouth_width"], "m"),
    **dict.fromkeys(["w0", "u", "u_max"], "m/s"),
    **dict.fromkeys(["PDK", "C_bg"], "mg/m^3"),
    "M": "g/s",
    "dT": "K",
}


@st.composite
def stacks(draw):
    mouth = {"D": draw(spread(0.1, 5))}
    if draw(st.integers(0, 4)) == 4:
        mouth = {"mouth_length": draw(spread(0.3, 4)), "mouth_width": draw(spread(0.2, 2))}
    limit = draw(spread(0.05, 5))
    return Stack(
        A=draw(st.sampled_from([140, 200, 250])),
        M=draw(spread(0.2, 100)),
        H=draw(spread(1, 150)),
        w0=draw(spread(0.5, 35)),
        dT=draw(st.one_of(spread(0.2, 300), st.sampled_from([0.0, -5.0]))),
        F=draw(st.sampled_from([1, 1, 2, 2.5, 3])),
        eta=draw(st.sampled_from([1, 1, 1.8, 3.2])),
        terrain_shift=draw(st.booleans()),
        PDK=limit,
        C_bg=round(limit * draw(st.sampled_from([0, 0.3])), 6),
        u=draw(st.none() | spread(0.5, 10)),
        mrr=draw(st.booleans()),
        **mouth,
    )


def inputs_of(source):
    given = {name: getattr(source, name) for name in source.__dataclass_fields__ if name != "mrr"}
    return {k: f"{v!r} {UNITS[k]}" if k in UNITS else v for k, v in given.items() if v is not None}


def calculated(source, want, **changes):
    return stack(want, date="2026-07-01" if source.mrr else "2016-07-01", base=inputs_of(source), **changes)
