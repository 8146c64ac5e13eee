"""Dimensions and conversion factors from pint, over our own definitions alone.

Pint is asked once for the size of each named unit. The answers are kept, so a run need not import it.
"""

import math
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from normativ.cache import kept
from normativ.units.unit import CELSIUS, KELVIN, Unit, definitions


@cache
def _registry(number_type: type) -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None, non_int_type=number_type)
    for name, unit in definitions().items():
        aliases = [alias for alias in unit.get("also", ()) if alias.isascii() and "delta_" not in alias]
        registry.define(" = ".join([name, unit["is"], "_", *aliases]))
    return registry


@lru_cache(maxsize=1024)
def _in_pint(unit: Unit, number_type: type) -> Any:
    registry = _registry(number_type)
    return registry.Unit(registry.UnitsContainer({name: number_type(power) for name, power in unit.powers}))


@cache
def _roots() -> dict[str, tuple[Fraction, Unit]]:
    """Each named unit as a number of the units that have no definition."""

    def root(name: str) -> tuple[Fraction, Unit]:
        size, unit = _registry(Fraction).get_root_units(_in_pint(Unit.named(name), Fraction))
        return Fraction(size), Unit.of((base, Fraction(power)) for base, power in (1 * unit).unit_items())

    return kept("sizes of units", lambda: {name: root(name) for name in definitions()})


@lru_cache(maxsize=4096)
def factor(source: Unit, target: Unit) -> Fraction | None:
    """What a number of `source` is multiplied by to give `target`; None if they measure different things."""
    if source == target:
        return Fraction(1)
    if CELSIUS in (source, target):
        return None
    parts = [(*_roots()[name], power) for name, power in (source / target).powers]
    if Unit.of(base for _, root, power in parts for base in (root**power).powers):
        return None
    return Fraction(math.prod(size**power for size, _, power in parts if size != 1))


def kelvins_as_celsius(kelvins: Fraction) -> Fraction:
    return kelvins + _absolute_zero()


@cache
def _absolute_zero() -> Fraction:
    def ask() -> Fraction:
        zero = _registry(Fraction).Quantity(Fraction(0), _in_pint(KELVIN, Fraction))
        return Fraction(zero.to(_in_pint(CELSIUS, Fraction)).magnitude)

    return kept("absolute zero", ask)


def as_quantity(magnitude: object, unit: Unit) -> Any:
    return _registry(float).Quantity(magnitude, _in_pint(unit, float))
