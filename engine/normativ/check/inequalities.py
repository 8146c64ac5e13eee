"""Solves linear inequalities exactly, by eliminating one unknown at a time (Fourier and Motzkin)."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from itertools import product
from typing import NamedTuple

_MOST_INEQUALITIES, _DISTINCT = 400, 10**5


class UnprovableError(Exception):
    """Neither an example nor a proof that there is none was found."""


class Sum(NamedTuple):
    """A constant plus numbered unknowns, each with its factor, in the order of their numbers."""

    factors: tuple[tuple[int, Fraction], ...] = ()
    constant: Fraction = Fraction(0)

    def plus(self, other: "Sum") -> "Sum":
        factors = dict(self.factors)
        for unknown, factor in other.factors:
            factors[unknown] = factors.get(unknown, 0) + factor
        return Sum(tuple(sorted(pair for pair in factors.items() if pair[1])), self.constant + other.constant)

    def times(self, scale: Fraction | int) -> "Sum":
        factors = tuple((unknown, factor * scale) for unknown, factor in self.factors if scale)
        return Sum(factors, self.constant * scale)

    def minus(self, other: "Sum") -> "Sum":
        return self.plus(other.times(-1))

    def at(self, values: Mapping[int, Fraction]) -> Fraction:
        return sum((factor * values.get(unknown, 0) for unknown, factor in self.factors), self.constant)


class Inequality(NamedTuple):
    """The sum is above zero, or at least zero."""

    sum: Sum
    is_strict: bool

    def holds(self, values: Mapping[int, Fraction]) -> bool:
        value = self.sum.at(values)
        return value > 0 if self.is_strict else value >= 0


def solution(inequalities: Iterable[Inequality]) -> dict[int, Fraction] | None:
    """Values that satisfy them all. The lower an unknown's number, the rounder its value."""
    remaining, eliminated = _tightest(inequalities), []
    while unknowns := [one.sum.factors[-1][0] for one in remaining if one.sum.factors]:
        last = max(unknowns)
        below, above = (
            [one for one in remaining if one.sum.factors[-1:] == ((last, Fraction(s)),)] for s in (1, -1)
        )
        if len(below) * len(above) > _MOST_INEQUALITIES:
            raise UnprovableError
        eliminated.append((last, below, above))
        joined = (Inequality(a.sum.plus(b.sum), a.is_strict or b.is_strict) for a, b in product(below, above))
        others = (one for one in remaining if not one.sum.factors or one.sum.factors[-1][0] != last)
        remaining = _tightest((*others, *joined))
    if not all(one.holds({}) for one in remaining):
        return None
    values: dict[int, Fraction] = {}
    for unknown, below, above in reversed(eliminated):
        low = max(((-one.sum.at(values), one.is_strict) for one in below), default=None)
        high = min(((one.sum.at(values), not one.is_strict) for one in above), default=None)
        if low and not low[1]:
            values[unknown] = low[0]
        elif high and high[1]:
            values[unknown] = high[0]
        else:
            values[unknown] = round_between(low[0] if low else None, high[0] if high else None)
    return values


def _tightest(inequalities: Iterable[Inequality]) -> list[Inequality]:
    """Each is scaled to a last factor of ±1, and of those that differ only in the constant one is kept."""
    kept: dict[object, Inequality] = {}
    for total, is_strict in inequalities:
        size = abs(total.factors[-1][1]) if total.factors else 1
        new = Inequality(total if size == 1 else total.times(1 / Fraction(size)), is_strict)
        old = kept.setdefault(new.sum.factors, new)
        if (new.sum.constant, old.is_strict) < (old.sum.constant, new.is_strict):
            kept[new.sum.factors] = new
    return list(kept.values())


def round_between(low: Fraction | None, high: Fraction | None) -> Fraction:
    """A number with few digits strictly between the two. None stands for no limit."""
    if low is None:
        return Fraction(0) if high is None else -round_between(-high, None)
    step = Fraction(1)
    # Beside a vast number, one more would compare as equal, or be printed so.
    while step * _DISTINCT < abs(low):
        step *= 10
    while high is not None and (low // step + 1) * step >= high:
        step /= 10
    return (low // step + 1) * step
