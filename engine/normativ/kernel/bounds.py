"""Proves that a condition holds over a whole stretch of one variable, by interval arithmetic on its graph.

A bound that cannot be found is NaN at both ends, which decides no comparison. So the proof may fail where
the condition holds, but not the other way round.
"""

from collections.abc import Callable
from typing import NamedTuple

from normativ.kernel.arithmetic import greater, lesser
from normativ.kernel.graph import FALSE, NAN, SELECT, ZERO, Node, apply, in_order, select

_RISING = ("cbrt", "exp", "atan", "tanh")
_RISING_ABOVE_ZERO = ("sqrt", "ln", "lg")


class _Range(NamedTuple):
    low: Node
    high: Node
    # Known, whatever the inputs, not to reach below zero.
    is_unsigned: bool = False

    def only_if(self, condition: Node, *, is_unsigned: bool = False) -> "_Range":
        return _Range(select(condition, self.low, NAN), select(condition, self.high, NAN), is_unsigned)

    @property
    def unsigned(self) -> "_Range":
        return self if self.is_unsigned else self.only_if(~(self.low < ZERO), is_unsigned=True)

    @property
    def negated(self) -> "_Range":
        return _Range(apply("negative", self.high), apply("negative", self.low))


class _Truth(NamedTuple):
    always: Node
    never: Node


def holds_throughout(condition: Node, variable: Node, low: Node, high: Node) -> Node:
    """Never where the stretch reaches below zero."""
    ranges = {variable: _Range(low, high).unsigned}
    truths: dict[Node, _Truth] = {}
    for node in in_order([condition], [variable]):
        if any(operand in ranges or operand in truths for operand in node.operands):
            numbers = [ranges.get(o) or _point(o) for o in node.operands if not o.is_boolean]
            tests = [truths.get(o) or _Truth(o, ~o) for o in node.operands if o.is_boolean]
            if node.is_boolean:
                truths[node] = _truth(node.operation, numbers, tests)
            else:
                ranges[node] = _range(node.operation, numbers, tests)
    return truths[condition].always if condition in truths else condition


def _point(node: Node) -> _Range:
    return _Range(node, node, node.is_constant and node.detail >= 0)


def _truth(operation: str, numbers: list[_Range], tests: list[_Truth]) -> _Truth:
    match operation, numbers, tests:
        case "<", [left, right], _:
            return _Truth(left.high < right.low, right.high < left.low)
        case "==", [left, right], _:
            return _Truth(FALSE, (left.high < right.low) | (right.high < left.low))
        case "not", _, [test]:
            return _Truth(test.never, test.always)
        case "and", _, [one, other]:
            return _Truth(one.always & other.always, one.never | other.never)
        case "or", _, [one, other]:
            return _Truth(one.always | other.always, one.never & other.never)
    return _Truth(FALSE, FALSE)


def _range(name: str, operands: list[_Range], tests: list[_Truth]) -> _Range:
    match name, operands:
        case _, [then, otherwise] if name == SELECT:
            return _hull(tests[0], then, otherwise)
        case "+", [one, other]:
            return _Range(one.low + other.low, one.high + other.high, one.is_unsigned and other.is_unsigned)
        case "-", [one, other]:
            return _Range(one.low - other.high, one.high - other.low)
        case "negative", [one]:
            return one.negated
        case "abs", [one]:
            low = greater(greater(one.low, one.negated.low), ZERO)
            high = _outer(greater, one.high, one.negated.high)
            return one if one.is_unsigned else _Range(low, high, True)
        case "*", [one, other]:
            return _product(*((other, one) if one.is_unsigned or one.low is one.high else (one, other)))
        case "/", [one, other]:
            other = other.only_if(other.low > ZERO)
            return _scaled("/", one, other.high, other.low)
        case _, [one] if name in _RISING + _RISING_ABOVE_ZERO:
            one = one.unsigned if name in _RISING_ABOVE_ZERO else one
            is_unsigned = one.is_unsigned and name not in ("ln", "lg")
            return _Range(apply(name, one.low), apply(name, one.high), is_unsigned)
    return _Range(NAN, NAN)


def _product(one: _Range, factor: _Range) -> _Range:
    if factor.low.is_constant and factor.low is factor.high and factor.low.detail < 0:
        return _product(one, factor.negated).negated
    factor = factor.unsigned
    return _scaled("*", one, factor.low, factor.high)


def _scaled(operation: str, one: _Range, least: Node, most: Node) -> _Range:
    """By the numbers that shrink it most and that stretch it most. Neither is negative."""
    if one.is_unsigned:
        return _Range(apply(operation, one.low, least), apply(operation, one.high, most), True)
    for_low, for_high = select(one.low < ZERO, most, least), select(one.high < ZERO, least, most)
    return _Range(apply(operation, one.low, for_low), apply(operation, one.high, for_high))


def _hull(test: _Truth, then: _Range, otherwise: _Range) -> _Range:
    ends = []
    for outer, one, other in ((lesser, then.low, otherwise.low), (greater, then.high, otherwise.high)):
        ends.append(select(test.always, one, select(test.never, other, _outer(outer, one, other))))
    return _Range(ends[0], ends[1], then.is_unsigned and otherwise.is_unsigned)


def _outer(choose: Callable[[Node, Node], Node], one: Node, other: Node) -> Node:
    # The choice keeps a NaN on its left, and the product brings back one on its right.
    return choose(one, other) + ZERO * other
