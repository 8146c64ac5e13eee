"""A typed number with its unit, converted exactly so that the unit it came in cannot matter."""

import sys
from dataclasses import dataclass
from fractions import Fraction

from normativ.errors import Place, refusal
from normativ.reading.nodes import Node
from normativ.reading.scalars import TypedNumber, read_number
from normativ.units.registry import factor, kelvins_as_celsius
from normativ.units.spelling import read_unit
from normativ.units.unit import CELSIUS, KELVIN, PERCENT, PLAIN, Unit
from normativ.wording.text import say


@dataclass(frozen=True)
class Measure:
    value: float
    typed: TypedNumber
    # The size of the typed unit in the wanted one.
    scale: Fraction


def read_measure(node: Node, name: str, unit: Unit, also_in: Unit | None = None) -> Measure:
    """The node's number in `unit`. A bare number is taken to be in it already."""
    typed = read_number(node, name)
    given = read_unit(typed.unit, node.place, temperature=unit in (CELSIUS, KELVIN)) if typed.unit else unit
    if {given, unit} == {CELSIUS, KELVIN}:
        # A difference of 100 °C is 100 K, but a temperature of 100 K is not 100 °C.
        value = kelvins_as_celsius(typed.number) if unit == CELSIUS else typed.number
        return Measure(float(value), typed, Fraction(1))
    if also_in and factor(given, also_in) is not None:
        unit = also_in
    scale = _scale(given, unit, name, node.text(), node.place)
    if abs(typed.number * scale) > sys.float_info.max:
        raise refusal("not_a_number", node.place, name=name, text=node.text())
    return Measure(float(typed.number * scale), typed, scale)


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
