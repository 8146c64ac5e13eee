"""Finds values for which no case applies, or more than one does.

Where conditions only compare names with constants and with each other, trying every constant and a few
values between them covers all that can happen. Other conditions are left to the same test at run time.
"""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise, product

from normativ.errors import Fault, fault
from normativ.program.calculations import Edition, Route
from normativ.program.method import Quantity
from normativ.program.terms import (
    Comparison,
    Converted,
    Junction,
    Operation,
    Question,
    Reference,
    Term,
    Value,
    Values,
    is_constant,
    unconverted,
)
from normativ.wording.text import join

_MOST_COMBINATIONS = 20_000


class _UnprovableError(Exception):
    pass


def gaps_and_overlaps(quantities: Mapping[str, Quantity]) -> Iterator[Fault]:
    for quantity in quantities.values():
        for edition in quantity.editions:
            for route in edition.routes:
                try:
                    yield from _first_fault(quantity, edition, route, quantities)
                except _UnprovableError:
                    continue


def _first_fault(
    quantity: Quantity, edition: Edition, route: Route, quantities: Mapping[str, Quantity]
) -> Iterator[Fault]:
    conditions = [case.when for case in route.cases if case.when]
    if not conditions:
        return
    names = {name for condition in conditions for name in condition.term.names()}
    limits = [edition.applies, *(quantities[name].valid for name in sorted(names))]
    premises = [limit.term for limit in limits if limit and names & set(limit.term.names())]
    axes = _Axes(quantities)
    for term in (*(condition.term for condition in conditions), *premises):
        axes.add(term)
    for values in axes.combinations():
        scope = Values(values)
        if not all(premise.value(scope) for premise in premises):
            continue
        holding = [condition for condition in conditions if condition.term.value(scope)]
        if len(holding) == 1 or (not holding and route.cases[-1].is_otherwise):
            continue
        example = join(
            ", ",
            (
                f"{n} = " + (quantities[n].declared.show(v) if n in quantities else str(v))
                for n, v in values.items()
            ),
        )
        if holding:
            both = {"first": holding[0].written, "second": holding[1].written}
            yield fault(
                "cases_overlap", holding[1].place, name=quantity.declared.name, values=example, **both
            )
        else:
            yield fault("cases_gap", conditions[0].place, name=quantity.declared.name, values=example)
        return


class _Axes:
    """The values worth trying for each name."""

    def __init__(self, quantities: Mapping[str, Quantity]) -> None:
        self.quantities = quantities
        self.choices: dict[str, list[Value]] = {}
        self.bounds: dict[str, set[float]] = {}
        # Names that are compared with each other share their bounds.
        self.linked: set[str] = set()

    def add(self, term: Term) -> None:
        match term:
            case Junction() | Operation(name="not"):
                for part in term.parts:
                    self.add(part)
            case Reference(name):
                self.choices[name] = [False, True]
            case Question(question, name):
                self.choices[f"{question}({name})"] = [False, True]
            case Comparison():
                for left, right in pairwise(term.operands):
                    self._add_side(left, right, term.is_numeric)
                    self._add_side(right, left, term.is_numeric)
            case _ if not is_constant(term):
                raise _UnprovableError

    def _add_side(self, side: Term, other: Term, is_numeric: bool) -> None:
        if is_constant(side):
            return
        reference, scale = (side.operand, side.factor) if isinstance(side, Converted) else (side, 1.0)
        if not isinstance(reference, Reference):
            raise _UnprovableError
        if not is_numeric:
            vocabulary = self.quantities[reference.name].declared.vocabulary
            if vocabulary is None or not is_constant(other):
                raise _UnprovableError
            self.choices[reference.name] = [choice.key for choice in vocabulary.choices]
        elif is_constant(other):
            self.bounds.setdefault(reference.name, set()).add(other.value(Values()) / scale)
        elif scale == 1 and unconverted(other) is other:
            self.bounds.setdefault(reference.name, set())
            self.linked.add(reference.name)
        else:
            raise _UnprovableError

    def combinations(self) -> Iterator[dict[str, Value]]:
        shared = {bound for name in self.linked for bound in self.bounds[name]}
        axes = self.choices | {
            name: _around(shared, len(self.linked)) if name in self.linked else _around(bounds, 1)
            for name, bounds in self.bounds.items()
        }
        if math.prod(map(len, axes.values())) > _MOST_COMBINATIONS:
            raise _UnprovableError
        return (dict(zip(axes, values, strict=True)) for values in product(*axes.values()))


def _around(bounds: set[float], between: int) -> list[float]:
    """Each bound, and so many values in each stretch between and beyond them."""
    ordered = sorted(bounds) or [0.0]
    reach = 2 * max(1.0, abs(ordered[0]), abs(ordered[-1]))
    edges = [ordered[0] - reach, *ordered, ordered[-1] + reach]
    steps = range(1, between + 1)
    return ordered + [
        low + (high - low) * step / (between + 1) for low, high in pairwise(edges) for step in steps
    ]
