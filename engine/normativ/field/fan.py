"""The only loops that change with the rules. They are compiled after the text that `kernel` generates.

That text defines `prepare` and `plume`, so the plume's formulas are inlined here and stand only in YAML.
"""

from typing import TYPE_CHECKING, Any

from normativ.field.jit import addressed

if TYPE_CHECKING:

    def prepare(speed: float, parameters: Any, prepared: Any) -> None: ...
    def plume(along: float, across: float, prepared: Any) -> float: ...


# Any nearer to crosswind, and which side a node is on would be a matter of rounding.
CROSSWIND = 1e-9
SIGNATURES = {
    "prepare_all": "void(f8, f8[:, ::1], f8[:, ::1])",
    "add_fan": "void(f8, f8, f8, f8[::1], f8[::1], f8[::1], f8[::1])",
}


@addressed
def prepare_all(speed: float, parameters: Any, prepared: Any) -> None:
    for entry in range(len(parameters)):
        prepare(speed, parameters[entry], prepared[entry])


@addressed
def add_fan(
    east: float, north: float, weight: float, prepared: Any, sines: Any, cosines: Any, sums: Any
) -> None:
    """Adds one node's plume in as many directions as there are sums."""
    for turn in range(len(sums)):
        along = -east * sines[turn] - north * cosines[turn]
        across = abs(east * cosines[turn] - north * sines[turn])
        value = plume(along, across, prepared)
        sums[turn] += weight * (value if along > CROSSWIND * across else 0.0)
