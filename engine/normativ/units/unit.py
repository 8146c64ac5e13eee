"""A unit as a product of named units raised to exact powers."""

from collections.abc import Iterable
from fractions import Fraction
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import yaml

from normativ.cache import kept
from normativ.frozen import frozen
from normativ.wording.numerals import SUPERSCRIPT
from normativ.wording.text import TEXT_LOADER, Text, in_both

_FILE = Path(__file__).with_name("units.yaml")


@cache
def definitions() -> dict[str, dict[str, Any]]:
    return dict(kept("units", lambda: yaml.load(_FILE.read_bytes(), TEXT_LOADER)))


@frozen
class Unit:
    powers: tuple[tuple[str, Fraction], ...] = ()

    @staticmethod
    def named(name: str) -> "Unit":
        return Unit(((name, Fraction(1)),))

    @staticmethod
    def of(powers: Iterable[tuple[str, Fraction]]) -> "Unit":
        total: dict[str, Fraction] = {}
        for name, power in powers:
            total[name] = total.get(name, 0) + power
        return Unit(tuple((name, power) for name, power in total.items() if power))

    def __mul__(self, other: "Unit") -> "Unit":
        return Unit.of(self.powers + other.powers)

    def __truediv__(self, other: "Unit") -> "Unit":
        return self * other ** Fraction(-1)

    def __pow__(self, exponent: Fraction) -> "Unit":
        return Unit.of((name, power * exponent) for name, power in self.powers)

    def __bool__(self) -> bool:
        return bool(self.powers)

    def __str__(self) -> str:
        """The spelling for programs and rule files, such as mg/m^3."""
        return self._spelling

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Unit) and self._in_integers == other._in_integers

    def __hash__(self) -> int:
        return hash(self._in_integers)

    @cached_property
    def _in_integers(self) -> tuple[tuple[str, int, int], ...]:
        """Fractions are slow to hash and to compare."""
        return tuple((name, *power.as_integer_ratio()) for name, power in self.powers)

    @cached_property
    def _spelling(self) -> str:
        return self._written(None)

    @cached_property
    def shown(self) -> Text:
        """The spelling for people, such as мг/м³."""
        return in_both(self._written)

    @property
    def difference(self) -> "Unit":
        """The unit in which two values of this one differ."""
        return KELVIN if self == CELSIUS else self

    @cached_property
    def decimals(self) -> int | None:
        """The fixed number of places that amounts in this unit are shown to, as money is."""
        places = (
            definitions()[self.powers[0][0]].get("decimals") if [p for _, p in self.powers] == [1] else None
        )
        return int(places) if places else None

    def _written(self, lang: str | None) -> str:
        above = [_factor(name, power, lang) for name, power in self.powers if power > 0]
        below = [_factor(name, -power, lang) for name, power in self.powers if power < 0]
        times = "·" if lang else "*"
        if not below:
            return times.join(above)
        denominator = below[0] if len(below) == 1 else f"({times.join(below)})"
        return f"{times.join(above) or 1}/{denominator}"


def _factor(name: str, power: Fraction, lang: str | None) -> str:
    symbol: str = definitions()[name].get(lang, name) if lang else name.replace("percent", "%")
    if power == 1:
        return symbol
    if power.denominator > 1:
        return f"{symbol}^({power})"
    return symbol + str(power).translate(SUPERSCRIPT) if lang else f"{symbol}^{power}"


PLAIN = Unit()
PERCENT = Unit.named("percent")
# Degrees Celsius are a temperature and kelvins a difference; the two never stand in for each other.
CELSIUS = Unit.named("degC")
KELVIN = Unit.named("K")
DECIBEL = Unit.named("dB")
DEGREE = Unit.named("deg")
RADIAN = Unit.named("rad")
