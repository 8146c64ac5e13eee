"""A typed number with its unit, converted exactly so that the unit it came in cannot matter."""

from fractions import Fraction
from typing import NamedTuple

from normativ.errors import Place, refusal
from normativ.frozen import frozen
from normativ.reading.nodes import Node
from normativ.reading.scalars import TypedNumber, read_number
from normativ.units.registry import factor, kelvins_as_celsius
from normativ.units.spelling import read_unit
from normativ.units.unit import CELSIUS, KELVIN, PERCENT, PLAIN, Unit
from normativ.wording.text import say

_TEMPERATURES = (CELSIUS, KELVIN)


class Conversion(NamedTuple):
    scale: Fraction = Fraction(1)
    shift: Fraction = Fraction(0)


UNCHANGED = Conversion()


@frozen
class Measure:
    value: float
    typed: TypedNumber
    # The size of the typed unit in the wanted one.
    scale: Fraction


def read_measure(node: Node, name: str, unit: Unit, also_in: Unit | None = None) -> Measure:
    """The node's number in `unit`. A bare number is taken to be in it already."""
    typed = read_number(node, name)
    given = read_unit_for(unit, typed.unit, node.place) if typed.unit else unit
    scale, shift = change = conversion(given, unit, also_in, node, name)
    try:
        value = float(typed.digits if change is UNCHANGED else typed.number * scale + shift)
    except OverflowError:
        raise refusal("not_a_number", node.place, name=name, text=node.text()) from None
    # Adding zero takes the sign off −0.
    return Measure(value + 0, typed, scale)


def read_unit_for(wanted: Unit, text: str, place: Place) -> Unit:
    return read_unit(text, place, temperature=wanted in _TEMPERATURES)


def conversion(given: Unit, unit: Unit, also_in: Unit | None, node: Node, name: str) -> Conversion:
    """From the unit that the node was typed in to the one that is wanted."""
    if given == unit:
        return UNCHANGED
    if given in _TEMPERATURES and unit in _TEMPERATURES:
        # A difference of 100 °C is 100 K, but a temperature of 100 K is not 100 °C.
        return Conversion(shift=kelvins_as_celsius(Fraction(0))) if unit == CELSIUS else UNCHANGED
    if also_in and factor(given, also_in) is not None:
        unit = also_in
    return Conversion(_scale(given, unit, name, node.text(), node.place))


def _scale(given: Unit, unit: Unit, name: str, text: str, place: Place) -> Fraction:
    if not unit and given not in (PLAIN, PERCENT):
        raise refusal("unit_not_wanted", place, name=name, text=text)
    if (scale := factor(given, unit)) is not None:
        return scale
    year, hour = Unit.named("year"), Unit.named("h")
    if factor(given * year / hour, unit) is not None:
        raise refusal("annual_for_rate", place, name=name, text=text, unit=unit.shown)
    shown = given.shown or say("plain_number")
    raise refusal("wrong_dimension", place, name=name, text=text, given=shown, unit=unit.shown)
