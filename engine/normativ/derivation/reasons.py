"""Why a condition came out as it did, with its numbers in it: `0.5 ≤ v = 1.383 m/s < 2`."""

from itertools import pairwise

from normativ.derivation.mathematics import EQUALS, amount, brackets, joined, row, said, symbol, value_of
from normativ.derivation.notation import Notation, chained
from normativ.program.margin import consulted
from normativ.program.terms import (
    COMPARISONS,
    Aggregate,
    Comparison,
    Junction,
    Literal,
    Operation,
    Question,
    Reference,
    Scope,
    Term,
    order,
    unconverted,
)
from normativ.wording.numerals import ALL_DIGITS, DIGITS, numeral, rounded
from normativ.wording.text import Text, say

_OPPOSITE = {"<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<="}


def reason(condition: Term, scope: Scope, notation: Notation) -> Text:
    """Only true statements: a condition that failed is told by what holds instead."""
    return joined(say("and"), dict.fromkeys(_facts(condition, scope, notation)))


def _facts(term: Term, scope: Scope, notation: Notation) -> list[Text]:
    value = term.value(scope)
    match term:
        case Junction():
            parts = consulted(term, scope)
            deciding = parts[-1:] if value == term.deciding else parts
            return [fact for part in deciding for fact in _facts(part, scope, notation)]
        case Operation(operands, "not"):
            return _facts(operands[0], scope, notation)
        case Comparison():
            return [_compared(term, scope, notation)]
        case Reference(name):
            declared = notation.declarations[name]
            shown = value_of(declared, value)
            return [shown if declared.readings else row(symbol(declared), ": ", shown)]
        case Aggregate(name="any", where=None) if not value:
            return [said("rows_none", condition=notation(term.operand))]
        case Question(question, name) if question != "previous":
            return [said(f"is_{question}" if value else f"not_{question}", name=notation.subject(name))]
    return [notation(term) if value else row(say("not"), brackets(notation(term)))]


def _compared(term: Comparison, scope: Scope, notation: Notation) -> Text:
    operands, signs = term.operands, term.signs
    values = [operand.value(scope) for operand in operands]
    for link, sign in enumerate(signs):
        if order(values[link], values[link + 1]) not in COMPARISONS[sign]:
            operands, values, signs = operands[link : link + 2], values[link : link + 2], (_OPPOSITE[sign],)
            break
    if signs == ("==",) and isinstance(operands[1], Literal):
        return chained([notation(operand) for operand in operands], signs)
    if not term.is_numeric:
        return chained([_with_text(operand, scope, notation) for operand in operands], signs)
    if signs == ("==",):
        return joined(EQUALS, (*map(notation, operands), amount(numeral(values[0]), term.unit)))
    digits = _digits_that_keep_it_true(values, signs)
    shown = [
        notation(operand)
        if isinstance(unconverted(operand), Literal)
        else row(notation(operand), EQUALS, amount(numeral(value, digits), term.unit))
        for operand, value in zip(operands, values, strict=True)
    ]
    return chained(shown, signs)


def _with_text(operand: Term, scope: Scope, notation: Notation) -> Text:
    if not isinstance(operand, Reference):
        return notation(operand)
    return row(notation(operand), EQUALS, notation.declarations[operand.name].show(operand.value(scope)))


def _digits_that_keep_it_true(values: list[float], signs: tuple[str, ...]) -> int:
    """So that 1.99996 < 2 is not printed as 2 < 2."""
    for digits in range(DIGITS, ALL_DIGITS):
        shown = [rounded(value, digits) for value in values]
        if all(order(*pair) in COMPARISONS[sign] for pair, sign in zip(pairwise(shown), signs, strict=True)):
            break
    return digits
