"""Valid values drawn at random, and what a method's formulas make of them.

A run needs a whole scenario; this needs none, so it can reach any formula of any method. Each list has one
row. What a table, a solver or a search would give is drawn like an input.
"""

import random
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import pairwise

from normativ.audit.dependencies import Dependencies
from normativ.check.cases import premises
from normativ.program.calculations import Case, Edition, Formula, Route
from normativ.program.declaration import BOOLEAN, NUMBER
from normativ.program.method import Quantity
from normativ.program.terms import (
    Term,
    Value,
    Values,
)

NO_VALUE = (ArithmeticError, ValueError, RecursionError)
_DRAWS, _LETTERS_FOR_A_FORMULA = 30, 20


@dataclass
class Trial:
    """One set of values, each drawn when it is first needed."""

    rules: Dependencies
    day: date
    # Calculated quantities that are drawn all the same.
    free: frozenset[str]
    chance: random.Random
    drawn: dict[str, Value] = field(default_factory=dict)
    given: dict[str, bool] = field(default_factory=dict)

    def is_given(self, name: str) -> bool:
        if name not in self.given:
            self.given[name] = self.rules.quantities[name].is_input and self.chance.randrange(4) > 0
        return self.given[name]

    def value(self, name: str) -> Value:
        if name not in self.drawn:
            self.drawn[name] = next(self._candidates(self.rules.quantities[name]), 0.0)
        return self.drawn[name]

    def _candidates(self, quantity: Quantity) -> Iterator[Value]:
        declared = quantity.declared
        if declared.kind != NUMBER:
            yield self.chance.choice((False, True) if declared.kind == BOOLEAN else declared.choices or [""])
        for _ in range(_DRAWS):
            number = self._number(self.rules.landmarks.get(declared.name, []))
            if self.admits(declared.name, number):
                yield number

    def admits(self, name: str, number: float) -> bool:
        """As far as can be told without the other values."""
        valid = self.rules.quantities[name].valid
        try:
            is_valid = not valid or valid.term.value(Values({name: number}))
        except (*NO_VALUE, KeyError):
            is_valid = True
        return is_valid and (number > 0) - (number < 0) in self.rules.signs.of_name(name)

    def _number(self, landmarks: list[float]) -> float:
        """A landmark, a value between or beyond them, or one of any size; all of three digits."""
        way = self.chance.randrange(8)
        if way == 0 and landmarks:
            return self.chance.choice(landmarks)
        if way < 5 and any(landmarks):
            reach = max(map(abs, landmarks))
            ends = [landmarks[0] - reach, *landmarks, landmarks[-1] + reach]
            number = self.chance.uniform(*self.chance.choice(list(pairwise(ends))))
        else:
            number = self.chance.choice((1, 1, -1)) * 10 ** self.chance.uniform(-1, 3)
        return float(f"{number:.3g}")


class Point:
    """A trial with some values set. Where the rules give no value, it raises one of NO_VALUE."""

    def __init__(self, trial: Trial, fixed: Mapping[str, Value]) -> None:
        self.trial, self.fixed = trial, fixed
        self.trail: list[object] = []
        self.values: dict[str, Value] = {}
        # What was read: the case of each calculated quantity, and the names that were drawn.
        self.cases: dict[str, Case] = {}
        self.drawn: list[str] = []
        # Those among them that a run would have calculated.
        self.guessed: list[str] = []
        self._under_way: set[str] = set()

    def moved(self, name: str, value: float) -> "Point":
        """With another value for one that was drawn. What does not rest on it is not worked again."""
        point, stale = Point(self.trial, {name: value}), self.trial.rules.resting_on(name)
        point.values = {other: known for other, known in self.values.items() if other not in stale}
        return point

    def value(self, name: str) -> Value:
        if name not in self.values:
            if name in self._under_way:
                raise ValueError(name)
            self._under_way.add(name)
            quantity = self.trial.rules.quantities[name]
            try:
                self.values[name] = self._found(name, quantity)
                if quantity.valid and not quantity.valid.term.value(self):
                    del self.values[name]
                    raise ValueError(name)
            finally:
                self._under_way.remove(name)
        return self.values[name]

    def ask(self, question: str, name: str) -> Value:
        if question == "given":
            return self.trial.is_given(name)
        try:
            self.value(name)
        except NO_VALUE:
            return False
        return True

    def rows(self, name: str) -> Sequence["Point"]:
        return [self]

    def holding(self, route: Route) -> list[Case]:
        cases: list[Case] = []
        letters = _LETTERS_FOR_A_FORMULA
        for case in route.cases:
            letters += len(case.when.written) if case.when else 0
            if case.when.term.value(self) if case.when else not (case.is_otherwise and cases):
                cases.append(case)
        self.trial.rules.effort.spend(letters)
        return cases

    def require(self, conditions: Iterable[Term]) -> None:
        if not all(condition.value(self) for condition in conditions):
            raise ValueError

    def result(self, case: Case, formula: Formula) -> Value:
        if not case.holding:
            return formula.term.value(self)
        inner = Point(self.trial, {**self.fixed, **{n: term.value(self) for n, term in case.holding.items()}})
        inner.guessed, inner._under_way = self.guessed, self._under_way - set(case.holding)
        return formula.term.value(inner)

    def _found(self, name: str, quantity: Quantity) -> Value:
        if name in self.fixed:
            return self.fixed[name]
        edition = quantity.edition_on(self.trial.day)
        if name not in self.trial.free and edition and (route := self._route(name, edition)):
            if edition.applies or quantity.refusals:
                self.require(premises(quantity, edition))
            (case,) = self.holding(route)
            self.cases[name] = case
            if isinstance(case.calculation, Formula):
                return self.result(case, case.calculation)
            self.guessed.append(name)
        self.drawn.append(name)
        return self.trial.value(name)

    def _route(self, name: str, edition: Edition) -> Route | None:
        if not edition.routes:
            return None
        is_given = self.trial.is_given(name)
        for route in edition.routes:
            if (route.governs or not is_given) and any(map(self.trial.is_given, route.given)):
                return route
        if is_given:
            return None
        if edition.routes[-1].given:
            raise ValueError(name)
        return edition.routes[-1]
