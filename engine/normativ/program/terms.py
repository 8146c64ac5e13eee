"""A checked formula: a tree over bare floats, with every unit conversion already a constant."""

import math
import operator
from collections.abc import Callable, Iterator, Sequence
from typing import Any, Protocol, cast

from normativ.frozen import frozen
from normativ.units.unit import PLAIN, Unit
from normativ.wording.text import Text

# A float, a bool or a text. The check has proved which, so evaluation does not ask again.
Value = Any

# Numbers this close are equal, and differ by zero: float rounding must not choose a branch or flip a verdict.
EQUAL_WITHIN = 1e-12

OPERATIONS: dict[str, Callable[..., Value]] = {
    "+": lambda *terms: math.fsum(terms),
    "-": lambda left, right: 0.0 if order(left, right) == 0 else left - right,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "negative": operator.neg,
    "not": operator.not_,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "exp": math.exp,
    "ln": math.log,
    "lg": math.log10,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "atan": math.atan,
    "tanh": math.tanh,
    "abs": abs,
    "min": min,
    "max": max,
}
AGGREGATES: dict[str, Callable[[list[Value]], Value]] = {
    "sum": math.fsum,
    "min": min,
    "max": max,
    "count": lambda values: float(len(values)),
    "all": all,
    "any": any,
    "each": frozenset,
}
# The signs of left − right for which each comparison holds.
COMPARISONS = {"<": (-1,), "<=": (-1, 0), "==": (0,), "!=": (-1, 1), ">=": (0, 1), ">": (1,)}


def order(left: Value, right: Value) -> int:
    if left == right or (isinstance(left, float) and math.isclose(left, right, rel_tol=EQUAL_WITHIN)):
        return 0
    return -1 if left < right else 1


class Scope(Protocol):
    """Where a term finds its values."""

    # How each comparison came out. Solvers find the steps of a function where this changes.
    trail: list[object]

    def value(self, name: str) -> Value: ...
    def ask(self, question: str, name: str) -> Value: ...
    def rows(self, name: str) -> Sequence["Scope"]: ...


class AtRow:
    """A scope during one row of an aggregate. Plain names keep the meaning they have outside it."""

    def __init__(self, outer: Scope, row: Scope) -> None:
        self.outer, self.row, self.trail = outer, row, outer.trail

    def value(self, name: str) -> Value:
        return self.outer.value(name)

    def ask(self, question: str, name: str) -> Value:
        return self.outer.ask(question, name)

    def rows(self, name: str) -> Sequence[Scope]:
        return self.outer.rows(name)


class Term:
    def value(self, scope: Scope) -> Value:
        raise NotImplementedError

    @property
    def parts(self) -> tuple["Term", ...]:
        return ()

    def walk(self) -> Iterator["Term"]:
        yield self
        for part in self.parts:
            yield from part.walk()

    def names(self) -> list[str]:
        """The quantities and lists that the term may read, in the author's order."""
        found: list[str] = []
        for term in self.walk():
            if isinstance(term, Reference | Question):
                found.append(term.name)
            elif isinstance(term, Aggregate):
                found += term.lists
        return list(dict.fromkeys(found))


@frozen
class Literal(Term):
    constant: Value
    shown: Text
    unit: Unit = PLAIN

    def value(self, scope: Scope) -> Value:
        return self.constant


@frozen
class Reference(Term):
    name: str
    # Written `list.name`: it is read from the row that an aggregate has reached.
    per_row: bool = False

    def value(self, scope: Scope) -> Value:
        return (cast(AtRow, scope).row if self.per_row else scope).value(self.name)


@frozen
class Question(Term):
    """`given(x)`, `defined(x)` or `previous(x)`."""

    question: str
    name: str
    per_row: bool = False

    def value(self, scope: Scope) -> Value:
        return (cast(AtRow, scope).row if self.per_row else scope).ask(self.question, self.name)


@frozen
class Converted(Term):
    """A change of unit, which the author did not write."""

    operand: Term
    factor: float

    def value(self, scope: Scope) -> Value:
        return self.operand.value(scope) * self.factor

    @property
    def parts(self) -> tuple[Term, ...]:
        return (self.operand,)


@frozen
class Compound(Term):
    operands: tuple[Term, ...]

    @property
    def parts(self) -> tuple[Term, ...]:
        return self.operands


@frozen
class Operation(Compound):
    name: str

    def value(self, scope: Scope) -> Value:
        operands = self.operands
        if len(operands) == 2:
            return OPERATIONS[self.name](operands[0].value(scope), operands[1].value(scope))
        return OPERATIONS[self.name](*[operand.value(scope) for operand in operands])


@frozen
class Junction(Compound):
    """`and` or `or`. It stops at the first operand that decides it, so later ones need no inputs."""

    name: str

    @property
    def deciding(self) -> bool:
        return self.name == "or"

    def value(self, scope: Scope) -> Value:
        deciding = self.deciding
        for operand in self.operands:
            if operand.value(scope) == deciding:
                return deciding
        return not deciding


@frozen
class Comparison(Compound):
    """A chain such as `0.5 <= v < 2`, with all its operands in `unit`."""

    signs: tuple[str, ...]
    unit: Unit = PLAIN
    is_numeric: bool = True

    def value(self, scope: Scope) -> Value:
        values = [operand.value(scope) for operand in self.operands]
        for link, sign in enumerate(self.signs):
            if order(values[link], values[link + 1]) not in COMPARISONS[sign]:
                scope.trail.append(link)
                return False
        scope.trail.append(None)
        return True


@frozen
class Aggregate(Term):
    """A function of the rows of a list, or of lists within lists."""

    name: str
    lists: tuple[str, ...]
    operand: Term
    where: Term | None = None

    def rows(self, scope: Scope) -> list[Scope]:
        rows = [scope]
        for name in self.lists:
            rows = [row for outer in rows for row in outer.rows(name)]
        scopes = (AtRow(scope, row) for row in rows)
        return [row for row in scopes if self.where is None or self.where.value(row)]

    def value(self, scope: Scope) -> Value:
        return AGGREGATES[self.name]([self.operand.value(row) for row in self.rows(scope)])

    @property
    def parts(self) -> tuple[Term, ...]:
        return (self.operand,) if self.where is None else (self.operand, self.where)


class Values:
    """A scope of fixed values, such as one row of a table."""

    def __init__(self, values: dict[str, Value] | None = None) -> None:
        self.values = values or {}
        self.trail: list[object] = []

    def value(self, name: str) -> Value:
        return self.values[name]

    def ask(self, question: str, name: str) -> Value:
        return self.values[f"{question}({name})"]

    def rows(self, name: str) -> Sequence[Scope]:
        raise KeyError(name)


def is_constant(term: Term) -> bool:
    return not term.names()


def unconverted(term: Term) -> Term:
    return unconverted(term.operand) if isinstance(term, Converted) else term
