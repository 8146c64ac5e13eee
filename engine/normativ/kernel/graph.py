"""Arithmetic without branches, as a graph. Equal expressions are one node, and constants fold as it is built.

Both sides of a choice are calculated and one is kept, so that rows in different regimes can be calculated
side by side. The side that does not apply may come to anything, NaN included.
"""

import math
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import reduce
from typing import Any
from weakref import WeakValueDictionary

import numpy as np

CONSTANT, VARIABLE, TAKE, SELECT = "constant", "variable", "take", "select"

# What each operation means, for single numbers and for columns alike.
MEANINGS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "negative": np.negative,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "exp": np.exp,
    "ln": np.log,
    "lg": np.log10,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "tanh": np.tanh,
    "abs": np.abs,
    "<": np.less,
    "==": np.equal,
    "and": np.logical_and,
    "or": np.logical_or,
    "not": np.logical_not,
    SELECT: np.where,
}
_GIVE_BOOLEANS = ("<", "==", "and", "or", "not")


class Node:
    """A number or a boolean. A text is the number of its place in a codebook."""

    __slots__ = ("__weakref__", "detail", "is_boolean", "operands", "operation")

    def __init__(self, operation: str, operands: tuple["Node", ...], detail: Any, is_boolean: bool) -> None:
        self.operation, self.operands, self.detail, self.is_boolean = operation, operands, detail, is_boolean

    @property
    def is_constant(self) -> bool:
        return self.operation == CONSTANT

    def __add__(self, other: "Node") -> "Node":
        return other if self is ZERO else self if other is ZERO else apply("+", self, other)

    def __sub__(self, other: "Node") -> "Node":
        return self if other is ZERO else apply("-", self, other)

    def __mul__(self, other: "Node") -> "Node":
        return other if self is ONE else self if other is ONE else apply("*", self, other)

    def __truediv__(self, other: "Node") -> "Node":
        return self if other is ONE else apply("/", self, other)

    def __abs__(self) -> "Node":
        return apply("abs", self)

    def __lt__(self, other: "Node") -> "Node":
        return apply("<", self, other)

    def __gt__(self, other: "Node") -> "Node":
        return apply("<", other, self)

    def __invert__(self) -> "Node":
        return self.operands[0] if self.operation == "not" else apply("not", self)

    def __and__(self, other: "Node") -> "Node":
        return _joined("and", self, other, FALSE)

    def __or__(self, other: "Node") -> "Node":
        return _joined("or", self, other, TRUE)


_nodes: WeakValueDictionary[object, Node] = WeakValueDictionary()


def node(operation: str, operands: Iterable[Node] = (), detail: Any = None, is_boolean: bool = False) -> Node:
    operands = tuple(operands)
    # By its text, NaN is equal to itself and 1.0 is not True.
    key = (operation, tuple(map(id, operands)), repr(detail) if operation == CONSTANT else detail, is_boolean)
    return _nodes.setdefault(key, Node(operation, operands, detail, is_boolean))


def constant(value: Any) -> Node:
    is_boolean = isinstance(value, bool | np.bool_)
    return node(CONSTANT, (), bool(value) if is_boolean else float(value), is_boolean)


def variable(name: object, is_boolean: bool = False) -> Node:
    return node(VARIABLE, (), name, is_boolean)


TRUE, FALSE, ZERO, ONE, NAN, INFINITY = map(constant, (True, False, 0, 1, math.nan, math.inf))


def apply(operation: str, *operands: Node) -> Node:
    if all(operand.is_constant for operand in operands):
        with np.errstate(all="ignore"):
            return constant(MEANINGS[operation](*(operand.detail for operand in operands)))
    return node(operation, operands, None, operation in _GIVE_BOOLEANS)


def _joined(operation: str, left: Node, right: Node, deciding: Node) -> Node:
    for one, other in ((left, right), (right, left)):
        if one is deciding or (one.operation == "not" and one.operands[0] is other):
            return deciding
        if one.is_constant or one is other or (other.operation == operation and one in other.operands):
            return other
    return apply(operation, left, right)


def either(conditions: Iterable[Node]) -> Node:
    return reduce(Node.__or__, conditions, FALSE)


def select(condition: Node, then: Node, otherwise: Node) -> Node:
    if condition.is_constant or then is otherwise:
        return otherwise if condition is FALSE else then
    if condition.operation == "not":
        return select(~condition, otherwise, then)
    if then.is_boolean:
        return (condition & then) | (~condition & otherwise)
    return node(SELECT, (condition, then, otherwise))


def pick(index: Node, options: Sequence[Node]) -> Node:
    """The option with this number, counted from 0."""
    distinct = list(dict.fromkeys(options))
    if index.is_constant or len(distinct) == 1:
        return options[int(index.detail) if index.is_constant and 0 <= index.detail < len(options) else 0]
    if all(option.is_constant for option in distinct):
        return node(TAKE, (index,), tuple(option.detail for option in options))
    which = pick(index, [constant(distinct.index(option)) for option in options])
    picked = distinct[0]
    for number, option in enumerate(distinct[1:], 1):
        picked = select(apply("==", which, constant(number)), option, picked)
    return picked


def in_order(outputs: Iterable[Node], leaves: Collection[Node] = ()) -> list[Node]:
    """All that the outputs need, each after its operands. The operands of a leaf are not needed."""
    ordered: dict[Node, None] = {}
    pending = [(output, False) for output in outputs][::-1]
    while pending:
        current, is_ready = pending.pop()
        if is_ready or current in leaves:
            ordered.setdefault(current)
        elif current not in ordered:
            pending += [(current, True), *((operand, False) for operand in reversed(current.operands))]
    return list(ordered)


def invariants(outputs: Sequence[Node], varying: Collection[Node]) -> list[Node]:
    """The largest parts of the outputs that do not change with these variables, and are not constants."""
    changing = set(varying)
    found: list[Node] = []
    for current in in_order(outputs, varying):
        if not changing.isdisjoint(current.operands):
            changing.add(current)
            found += current.operands
    # Without its `not`, which any further logic on it would take off anyway.
    parts = (~part if part.operation == "not" else part for part in (*found, *outputs))
    return [part for part in dict.fromkeys(parts) if not (part in changing or part.is_constant)]
