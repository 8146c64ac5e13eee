"""The sympy nodes that a formula is made of. None evaluates, so the author's order and figures survive."""

from fractions import Fraction
from typing import TypeAlias

import sympy
from sympy.core.function import AppliedUndef

Expression: TypeAlias = sympy.Expr


class Numeral(sympy.Symbol):  # type: ignore[misc]
    """A number as written, with its unit if it has one. As a symbol, sympy cannot fold `9^9^9^9`."""

    @property
    def digits(self) -> str:
        return str(self.name.partition(" ")[0])

    @property
    def unit(self) -> str:
        return str(self.name.partition(" ")[2])


class Quoted(sympy.Symbol):  # type: ignore[misc]
    """A text in quotes."""


def call(function: str, *arguments: Expression) -> Expression:
    """Left undefined for sympy, whose own Min, Max, And and Or reorder their arguments."""
    return sympy.Function(function)(*arguments)


def negated(operand: Expression) -> Expression:
    return sympy.Mul(sympy.S.NegativeOne, operand, evaluate=False)


def arithmetic(sign: str, left: Expression, right: Expression) -> Expression:
    if sign in "+-":
        return sympy.Add(left, right if sign == "+" else negated(right), evaluate=False)
    if sign == "/":
        right = sympy.Pow(right, sympy.S.NegativeOne, evaluate=False)
    return (sympy.Pow if sign == "^" else sympy.Mul)(left, right, evaluate=False)


def relation(sign: str, left: Expression, right: Expression) -> Expression:
    return sympy.Rel(left, right, sign, evaluate=False)


def as_written(expression: Expression) -> tuple[str, tuple[Expression, ...]]:
    """The operation and operands that the author wrote: sympy has no nodes for minus and division."""
    if isinstance(expression, AppliedUndef):
        return expression.func.__name__, expression.args
    left, right = expression.args
    if expression.is_Add:
        is_difference = right.is_Mul and right.args[0] is sympy.S.NegativeOne
        return ("-", (left, right.args[1])) if is_difference else ("+", (left, right))
    if expression.is_Pow:
        return "^", (left, right)
    if left is sympy.S.NegativeOne:
        return "negative", (right,)
    is_quotient = right.is_Pow and right.args[1] is sympy.S.NegativeOne
    return ("/", (left, right.args[0])) if is_quotient else ("*", (left, right))


def exact_fraction(expression: Expression) -> Fraction | None:
    """The value of plain numerals joined by + − * /, such as the exponent 4/3."""
    numerals = expression.free_symbols
    if expression.atoms(AppliedUndef) or any(power.exp != -1 for power in expression.atoms(sympy.Pow)):
        return None
    if not all(isinstance(numeral, Numeral) and not numeral.unit for numeral in numerals):
        return None
    values = {numeral: sympy.Rational(*Fraction(numeral.digits).as_integer_ratio()) for numeral in numerals}
    value = expression.xreplace(values)
    return Fraction(value.p, value.q) if value.is_Rational else None
