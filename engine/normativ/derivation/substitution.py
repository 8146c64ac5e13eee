"""A term with its values put in, to as many digits as a reviewer needs to arrive at the same result."""

import math
from dataclasses import replace

from normativ.derivation.mathematics import NUMERAL, marked
from normativ.evaluate.failures import NO_VALUE
from normativ.evaluate.record import Outcome
from normativ.evaluate.tallies import displayed, is_tally, outcome_of
from normativ.frozen import frozen
from normativ.program.declaration import NUMBER, Declaration
from normativ.program.margin import consulted
from normativ.program.terms import (
    Aggregate,
    Compound,
    Converted,
    Junction,
    Literal,
    Operation,
    Question,
    Reference,
    Scope,
    Term,
    Value,
    Values,
)
from normativ.wording.numerals import ALL_DIGITS, DIGITS, numeral, rounded, to_places
from normativ.wording.text import join, say

# Half a unit in the last digit shown, at worst.
AGREEMENT = 5e-4


def substituted(term: Term, scope: Scope, outcome: Outcome) -> Term:
    declarations = outcome.frame.run.method.declarations
    if is_tally(outcome):
        return _Substitution(declarations, DIGITS).of(term, scope)
    result = term.value(scope)
    for digits in range(DIGITS, ALL_DIGITS + 1):
        numbers = _Substitution(declarations, digits).of(term, scope)
        if _gives(numbers, result, outcome.quantity.declared.unit.decimals):
            break
    return numbers


def number(value: float, digits: int = DIGITS) -> Literal:
    return Literal(rounded(value, digits), numeral(value, digits))


def _gives(numbers: Term, result: Value, places: int | None) -> bool:
    try:
        value = numbers.value(Values())
    except NO_VALUE:
        return False
    if not isinstance(result, float):
        return bool(value == result)
    if not math.isclose(value, result, rel_tol=AGREEMENT):
        return False
    return places is None or to_places(value, places) == to_places(result, places)


@frozen
class _Substitution:
    declarations: dict[str, Declaration]
    digits: int

    def of(self, term: Term, scope: Scope) -> Term:
        match term:
            case Reference(name) if self.declarations[name].unit.decimals and self.digits == DIGITS:
                amount = displayed(outcome_of(term, scope))
                return _standing_for(term, Literal(amount, self.declarations[name].number(amount)))
            case Reference(name) | Question("previous", name):
                declared, value = self.declarations[name], term.value(scope)
                if declared.kind != NUMBER:
                    return Literal(value, declared.show(value))
                return _standing_for(term, number(value, self.digits))
            case Question():
                return _truth(term.value(scope))
            case Converted(operand):
                return replace(term, operand=self.of(operand, scope))
            case Junction():
                return replace(term, operands=tuple(self.of(part, scope) for part in consulted(term, scope)))
            case Compound(operands):
                return replace(term, operands=tuple(self.of(operand, scope) for operand in operands))
            case Aggregate():
                return self._written_out(term, scope)
        return term

    def _written_out(self, term: Aggregate, scope: Scope) -> Term:
        value = term.value(scope)
        items = tuple(self.of(term.operand, row) for row in term.rows(scope))
        if term.name == "each":
            return Literal(value, join(", ", sorted(value)))
        if term.name == "count" or not items:
            return _truth(value) if isinstance(value, bool) else number(value)
        if len(items) == 1:
            return items[0]
        if term.name in ("all", "any"):
            return Junction(items, "and" if term.name == "all" else "or")
        return Operation(items, "+" if term.name == "sum" else term.name)


def _standing_for(term: Term, value: Literal) -> Literal:
    """The number knows its quantity, unless that has other values beside it, in other rows or trials."""
    if not isinstance(term, Reference) or term.per_row:
        return value
    return Literal(value.constant, marked(NUMERAL, value.shown, quantity=term.name))


def _truth(value: bool) -> Literal:
    return Literal(value, say("yes" if value else "no"))
