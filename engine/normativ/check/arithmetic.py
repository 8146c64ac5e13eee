"""The unit of each operation, and the conversions that its operands need."""

import math
from collections.abc import Sequence
from fractions import Fraction

from normativ.check.typed import Site, Typed
from normativ.program.declaration import BOOLEAN, NUMBER
from normativ.program.terms import Comparison, Literal, Operation, Term, Values, is_constant
from normativ.units.registry import factor
from normativ.units.unit import CELSIUS, DEGREE, KELVIN, PLAIN, RADIAN, Unit

_ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
_HIGHEST_POWER = 99


def operation(site: Site, name: str, operands: Sequence[Typed], exponent: Fraction | None = None) -> Typed:
    """`exponent` is the exact value of a power's second operand, if it has one."""
    for operand in operands:
        site.of_kind(operand, NUMBER)
    terms, unit = _operands_and_unit(site, name, operands, exponent)
    if any(abs(power) > _HIGHEST_POWER for _, power in unit.powers):
        raise site.refusal("constant_out_of_range")
    term = Operation(tuple(terms), name)
    if is_constant(term):
        try:
            is_finite = math.isfinite(term.value(Values()))
        except (ArithmeticError, ValueError):
            is_finite = False
        if not is_finite:
            raise site.refusal("constant_out_of_range")
    return Typed(term, unit=unit)


def _operands_and_unit(
    site: Site, name: str, operands: Sequence[Typed], exponent: Fraction | None
) -> tuple[list[Term], Unit]:
    first, last, terms = operands[0], operands[-1], [operand.term for operand in operands]
    if name in ("min", "max"):
        return _in_one_unit(site, operands)
    # In 1 − E the 1 can only be the whole.
    if name in ("+", "-") and first.is_bare_number and first.term.value(Values()) == 1:
        return [site.in_unit(operand, PLAIN) for operand in operands], PLAIN
    if any(operand.unit == CELSIUS for operand in operands):
        return terms, _temperature_unit(site, name, first.unit, last.unit)
    if name in ("+", "-", "negative", "abs"):
        return _in_one_unit(site, operands)
    if name in ("*", "/"):
        return terms, first.unit * last.unit if name == "*" else first.unit / last.unit
    if name in _ROOTS or name == "^":
        exponent = _ROOTS.get(name, exponent)
        if factor(first.unit, PLAIN) is None:
            if exponent is None:
                raise site.refusal("inexact_power", unit=first.unit.shown)
            return terms, first.unit**exponent
    angle = first.counted_in or first.unit
    if name in ("sin", "cos", "tan") and angle in (DEGREE, RADIAN):
        return [site.in_unit(Typed(first.term, unit=angle), RADIAN)], PLAIN
    return [site.in_unit(operand, PLAIN, "needs_plain_number") for operand in operands], PLAIN


def _temperature_unit(site: Site, name: str, left: Unit, right: Unit) -> Unit:
    allowed = {
        ("-", CELSIUS, CELSIUS): KELVIN,
        ("-", CELSIUS, KELVIN): CELSIUS,
        ("+", CELSIUS, KELVIN): CELSIUS,
        ("+", KELVIN, CELSIUS): CELSIUS,
    }
    if (name, left, right) not in allowed:
        raise site.refusal("temperature_misused")
    return allowed[name, left, right]


def _in_one_unit(site: Site, operands: Sequence[Typed]) -> tuple[list[Term], Unit]:
    unit = next((operand.unit for operand in operands if not operand.is_bare_number), PLAIN)
    return [site.in_unit(operand, unit) for operand in operands], unit


def comparison(site: Site, signs: Sequence[str], operands: Sequence[Typed]) -> Typed:
    if operands[0].kind != NUMBER:
        if set(signs) - {"==", "!="}:
            site.of_kind(operands[0], NUMBER)
        terms = [site.of_kind(operand, operands[0].kind).term for operand in operands]
        return Typed(Comparison(tuple(terms), tuple(signs), is_numeric=False), BOOLEAN)
    # Beside a value in another unit, an argument of a fitted formula has its unit back.
    if any(operand.unit for operand in operands) or len({o.counted_in for o in operands} - {None}) > 1:
        operands = [Typed(o.term, unit=o.counted_in) if o.counted_in else o for o in operands]
    leading = next((operand for operand in operands if not isinstance(operand.term, Literal)), operands[0])
    terms = [site.in_unit(operand, leading.unit) for operand in operands]
    return Typed(Comparison(tuple(terms), tuple(signs), leading.counted_in or leading.unit), BOOLEAN)
