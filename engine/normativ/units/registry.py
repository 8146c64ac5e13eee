"""Dimensions and conversion factors from pint, over our own definitions alone."""

from fractions import Fraction
from functools import cache
from typing import Any

import pint

from normativ.units.unit import CELSIUS, KELVIN, Unit, definitions


@cache
def _registry(number_type: type) -> Any:
    registry: Any = pint.UnitRegistry(None, non_int_type=number_type)
    for name, unit in definitions().items():
        aliases = [alias for alias in unit.get("also", ()) if alias.isascii() and "delta_" not in alias]
        registry.define(" = ".join([name, unit["is"], "_", *aliases]))
    return registry


def _in_pint(unit: Unit, number_type: type) -> Any:
    registry = _registry(number_type)
    return registry.Unit(registry.UnitsContainer({name: number_type(power) for name, power in unit.powers}))


@cache
def factor(source: Unit, target: Unit) -> Fraction | None:
    """What a number of `source` is multiplied by to give `target`; None if they measure different things."""
    if source == target:
        return Fraction(1)
    if CELSIUS in (source, target):
        return None
    ratio = _in_pint(source / target, Fraction)
    if ratio.dimensionality:
        return None
    return Fraction(_registry(Fraction).get_root_units(ratio)[0])


def kelvins_as_celsius(kelvins: Fraction) -> Fraction:
    temperature = _registry(Fraction).Quantity(kelvins, _in_pint(KELVIN, Fraction))
    return Fraction(temperature.to(_in_pint(CELSIUS, Fraction)).magnitude)


def as_quantity(magnitude: object, unit: Unit) -> Any:
    return _registry(float).Quantity(magnitude, _in_pint(unit, float))
