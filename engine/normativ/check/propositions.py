"""Turns conditions into propositions. Whatever is not linear in them becomes one more unknown."""

import math
from collections.abc import Hashable, Mapping
from fractions import Fraction
from functools import reduce
from itertools import pairwise

from normativ.check.inequalities import Inequality, Sum
from normativ.check.logic import AllOf, Among, AnyOf, Model, Proposition
from normativ.program.declaration import BOOLEAN, NUMBER
from normativ.program.method import Quantity
from normativ.program.terms import (
    COMPARISONS,
    EQUAL_WITHIN,
    Comparison,
    Converted,
    Junction,
    Literal,
    Operation,
    Question,
    Reference,
    Term,
    Value,
    Values,
    is_constant,
)

SIGNS = frozenset((-1, 0, 1))
# Stands for every text that no condition names.
OTHER_TEXT = "…"


class Translation:
    """Numbers the unknowns in the order in which it meets them."""

    def __init__(self, quantities: Mapping[str, Quantity]) -> None:
        self.quantities = quantities
        self.unknowns: dict[Term, int] = {}
        # The numbers among the unknowns that are not plain names.
        self.opaque: list[Term] = []
        # What abs, min and max are, and the range of a sine.
        self.facts: list[Proposition] = []
        self.is_exact = True

    def condition(self, term: Term, holds: bool = True) -> Proposition:
        match term:
            case _ if is_constant(term):
                return AllOf(()) if term.value(Values()) == holds else AnyOf(())
            case Operation(name="not"):
                return self.condition(term.operands[0], not holds)
            case Junction():
                parts = tuple(self.condition(part, holds) for part in term.operands)
                return AnyOf(parts) if term.deciding == holds else AllOf(parts)
            case Comparison():
                compared = self._ordered if term.is_numeric else self._matched
                parts = tuple(
                    compared(*sides, frozenset(COMPARISONS[sign]) ^ (frozenset() if holds else SIGNS))
                    for sides, sign in zip(pairwise(term.operands), term.signs, strict=True)
                )
                return AllOf(parts) if holds else AnyOf(parts)
        return Among(self._unknown(term), (holds,))

    def number(self, term: Term) -> Sum:
        match term:
            case _ if is_constant(term):
                return Sum((), exact(term.value(Values())))
            case Converted(operand, factor):
                return self.number(operand).times(exact(factor))
            case Operation(operands, "+"):
                return reduce(Sum.plus, map(self.number, operands))
            case Operation((left, right), "-"):
                return self.number(left).minus(self.number(right))
            case Operation((operand,), "negative"):
                return self.number(operand).times(-1)
            case Operation((left, right), "*") if is_constant(left) or is_constant(right):
                scale, scaled = (left, right) if is_constant(left) else (right, left)
                return self.number(scaled).times(self.number(scale).constant)
            case Operation((left, right), "/") if is_constant(right) and self.number(right).constant:
                return self.number(left).times(1 / self.number(right).constant)
        is_new = term not in self.unknowns
        unknown = Sum(((self._unknown(term), Fraction(1)),))
        if is_new and not isinstance(term, Reference):
            self.opaque.append(term)
            self._describe(term, unknown)
        return unknown

    def value(self, term: Reference | Question, model: Model) -> Value:
        unknown = self.unknowns.get(term, -1)
        if unknown in model.choices:
            return model.choices[unknown][0]
        if self._kind(term) == NUMBER:
            return float(model.numbers.get(unknown, 0))
        return False if self._kind(term) == BOOLEAN else self._texts(term)[0]

    def _unknown(self, term: Term) -> int:
        self.is_exact &= isinstance(term, Reference | Question) or _is_piecewise_linear(term)
        return self.unknowns.setdefault(term, len(self.unknowns))

    def _describe(self, term: Term, unknown: Sum) -> None:
        if not isinstance(term, Operation):
            return
        if term.name in ("sin", "cos", "tanh"):
            self.facts += (Inequality(unknown.times(s).plus(Sum((), Fraction(1))), False) for s in (1, -1))
        elif _is_piecewise_linear(term):
            options = [self.number(operand) for operand in term.operands]
            options += [options[0].times(-1)] * (term.name == "abs")
            excesses = [unknown.minus(option).times(-1 if term.name == "min" else 1) for option in options]
            self.facts += (Inequality(excess, False) for excess in excesses)
            self.facts.append(AnyOf(tuple(Inequality(excess.times(-1), False) for excess in excesses)))

    def _ordered(self, left: Term, right: Term, signs: frozenset[int]) -> Proposition:
        return with_sign(self.number(left).minus(self.number(right)), signs)

    def _matched(self, left: Term, right: Term, signs: frozenset[int]) -> Proposition:
        is_equal = 0 in signs
        if self._kind(left) == BOOLEAN:
            both = ((self.condition(left, v), self.condition(right, v == is_equal)) for v in (True, False))
            return AnyOf(tuple(map(AllOf, both)))
        name, text = (right, left) if isinstance(left, Literal) else (left, right)
        if isinstance(name, Reference) and isinstance(text, Literal) and self._is_listed(name, text):
            values = tuple(key for key in self._texts(name) if (key == text.constant) == is_equal)
            return Among(self._unknown(name), values)
        return Among(self._unknown(Comparison((name, text), ("==",), is_numeric=False)), (is_equal,))

    def _is_listed(self, name: Reference, text: Literal) -> bool:
        return text.constant in self.quantities[name.name].declared.choices

    def _texts(self, term: Reference | Question) -> tuple[Hashable, ...]:
        declared = self.quantities[term.name].declared
        is_closed = declared.vocabulary and declared.choices and not declared.vocabulary.is_open
        return (*declared.choices, *(() if is_closed else (OTHER_TEXT,)))

    def _kind(self, term: Term) -> str | None:
        if isinstance(term, Reference):
            return self.quantities[term.name].declared.kind
        return None if isinstance(term, Literal) and not isinstance(term.constant, bool) else BOOLEAN


def with_sign(total: Sum, signs: frozenset[int]) -> Proposition:
    if 0 not in signs:
        return AnyOf(tuple(Inequality(total.times(sign), True) for sign in sorted(signs, reverse=True)))
    return AllOf(tuple(Inequality(total.times(-sign), False) for sign in SIGNS - signs))


def exact(value: float) -> Fraction:
    """The number that was meant: 0.1 + 0.2 is 3/10, and the factor from km/h to m/s is 5/18."""
    simple = Fraction(value).limit_denominator(10**5)
    return simple if math.isclose(simple, value, rel_tol=EQUAL_WITHIN / 100) else Fraction(f"{value:.13e}")


def _is_piecewise_linear(term: Term) -> bool:
    return isinstance(term, Operation) and term.name in ("abs", "min", "max")
