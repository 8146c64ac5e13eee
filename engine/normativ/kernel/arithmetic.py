"""The operations of the rule language as nodes, with the equality that `program.terms` gives numbers."""

import math
from collections.abc import Sequence
from functools import reduce

from normativ.kernel.graph import INFINITY, NAN, ONE, TRUE, ZERO, Node, apply, constant, either, select
from normativ.program.equality import last_equal
from normativ.program.terms import EQUAL_WITHIN

_GREATEST_PRODUCT = 16
# Whatever else is fed an infinity or a NaN gives one too, so only the operands of these need testing.
_HIDING = ("^", "exp", "atan", "tanh", "min", "max")


def finite(value: Node) -> Node:
    return TRUE if value.is_boolean else abs(value) < INFINITY


def any_holds(conditions: Sequence[Node]) -> Node:
    """Tests for numbers that are not finite become one test of their sum."""
    numbers, others = [], []
    for condition in conditions:
        test = ~condition
        if test.operation == "<" and test.operands[0].operation == "abs" and test.operands[1] is INFINITY:
            numbers.append(test.operands[0].operands[0])
        else:
            others.append(condition)
    # Inputs first, so that a loop can add up beforehand those that do not change in it.
    numbers.sort(key=lambda number: bool(number.operands))
    return either([*others, ~finite(reduce(Node.__add__, numbers, ZERO))])


def hidden(operation: str, operands: Sequence[Node]) -> Sequence[Node]:
    """The operands whose having no value might not show in the result."""
    if operation == "^" and operands[1].is_constant and 0 < operands[1].detail < math.inf:
        return ()
    return operands if operation in _HIDING else operands[1:] if operation == "/" else ()


def operated(operation: str, operands: Sequence[Node]) -> Node:
    match operation, operands:
        case "+", _:
            return reduce(Node.__add__, operands)
        case "-", [left, right]:
            return difference(left, right)
        case "*", [left, right]:
            return left * right
        case "/", [left, right]:
            return left / right
        case "^", [base, exponent]:
            return _power(base, exponent)
        case "not", [operand]:
            return ~operand
        case "min", _:
            return reduce(lesser, operands)
        case "max", _:
            return reduce(greater, operands)
    return apply(operation, *operands)


def lesser(left: Node, right: Node) -> Node:
    return select(right < left, right, left)


def greater(left: Node, right: Node) -> Node:
    return select(left < right, right, left)


def difference(left: Node, right: Node) -> Node:
    if left is ZERO or right is ZERO:
        return left - right
    return select(abs(left - right) < _tolerance(left, right), ZERO, left - right)


def below(left: Node, right: Node) -> Node:
    """Less, and not so close as to be equal."""
    if any(side.is_constant and not math.isfinite(side.detail) for side in (left, right)):
        return left < right
    if right.is_constant:
        return left < constant(last_equal(right.detail, -1))
    if left.is_constant:
        return constant(last_equal(left.detail, 1)) < right
    return _tolerance(left, right) < right - left


def compared(sign: str, left: Node, right: Node) -> Node:
    if left.is_boolean:
        return select(left, right, ~right) if sign == "==" else select(left, ~right, right)
    less, more = below(left, right), below(right, left)
    return {"<": less, "<=": ~more, "==": ~(less | more), "!=": less | more, ">=": ~less, ">": more}[sign]


def _tolerance(left: Node, right: Node) -> Node:
    return constant(EQUAL_WITHIN) * greater(abs(left), abs(right))


def _power(base: Node, exponent: Node) -> Node:
    """Products and roots where they will do: they are many times as fast, and they vectorise."""
    if exponent.is_constant and not base.is_constant and 0 < abs(exponent.detail) <= _GREATEST_PRODUCT:
        for degree in (1, 2, 3, 4):
            count = round(abs(exponent.detail) * degree)
            if math.isclose(count / degree, abs(exponent.detail), rel_tol=1e-15):
                whole, rest = divmod(count, degree)
                power = _product(base, whole) * _product(_root(base, degree), rest)
                return power if exponent.detail > 0 else ONE / power
    return apply("^", base, exponent)


def _root(base: Node, degree: int) -> Node:
    if degree == 3:
        # A negative number has a cube root, but no fractional power.
        return select(base < ZERO, NAN, apply("cbrt", base))
    return base if degree == 1 else apply("sqrt", _root(base, degree // 2))


def _product(base: Node, count: int) -> Node:
    if count < 2:
        return base if count else ONE
    half = _product(base, count // 2)
    return half * half * _product(base, count % 2)
