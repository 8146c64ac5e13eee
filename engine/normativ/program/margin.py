"""By how much a condition holds or fails."""

from normativ.frozen import frozen
from normativ.program.terms import Comparison, Junction, Scope, Term, order
from normativ.units.unit import Unit

_DIRECTION = {"<": 1, "<=": 1, ">": -1, ">=": -1}


@frozen
class Margin:
    """Positive while the condition holds."""

    value: float
    unit: Unit


def margin(condition: Term, scope: Scope) -> Margin | None:
    """None where the condition is not made of inequalities in one unit."""
    if isinstance(condition, Comparison) and all(sign in _DIRECTION for sign in condition.signs):
        values = [operand.value(scope) for operand in condition.operands]
        links = zip(condition.signs, values, values[1:], strict=False)
        least = min(
            _DIRECTION[sign] * (right - left) * abs(order(left, right)) for sign, left, right in links
        )
        return Margin(least + 0.0, condition.unit.difference)
    if isinstance(condition, Junction):
        margins = [margin(operand, scope) for operand in consulted(condition, scope)]
        known = [found for found in margins if found]
        if len(known) == len(margins) and len({found.unit for found in known}) == 1:
            return (max if condition.deciding else min)(known, key=lambda found: found.value)
    return None


def consulted(junction: Junction, scope: Scope) -> list[Term]:
    """The operands up to the one that decides."""
    operands = []
    for operand in junction.operands:
        operands.append(operand)
        if operand.value(scope) == junction.deciding:
            break
    return operands
