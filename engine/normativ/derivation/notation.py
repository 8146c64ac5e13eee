"""A term in an engineer's notation, in the order that its author wrote it."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from normativ.program.declaration import Declaration, with_unit
from normativ.program.terms import (
    Aggregate,
    Comparison,
    Converted,
    Junction,
    Literal,
    Operation,
    Question,
    Reference,
    Term,
)
from normativ.wording.numerals import ALL_DIGITS, SUBSCRIPT, SUPERSCRIPT, numeral
from normativ.wording.text import Text, as_text, in_both, join, say

# From the loosest binding to the tightest.
OR, AND, NOT, COMPARISON, SUM, PRODUCT, ROOT, POWER, ATOM = range(9)
SIGNS = {"<": "<", "<=": "≤", "==": "=", "!=": "≠", ">=": "≥", ">": ">"}
_ARITHMETIC = {"+": (" + ", SUM), "-": (" − ", SUM), "*": ("·", PRODUCT), "/": ("/", PRODUCT)}
_ROOTS = {"sqrt": "√", "cbrt": "∛"}
# Russian keeps the comma for decimals.
_ARGUMENTS = Text("; ", ", ")


@dataclass(frozen=True)
class _Piece:
    text: Text
    binding: int = ATOM

    def at_least(self, binding: int) -> Text:
        return self.text if self.binding >= binding else "(" + self.text + ")"


def symbol(declared: Declaration) -> Text:
    def lowered(text: str) -> str:
        return re.sub(r"(?<=[^\W\d])_?(\d+)", lambda digits: digits[1].translate(SUBSCRIPT), text)

    return in_both(lambda lang: lowered(declared.symbol(lang)))


@dataclass(frozen=True)
class Notation:
    declarations: Mapping[str, Declaration]
    # A formula shows its constants' units and hides conversions; its substitution does the opposite.
    numbers_only: bool = False

    def __call__(self, term: Term) -> Text:
        return self._piece(term).text

    def numbers(self, term: Term) -> Text:
        return replace(self, numbers_only=True)(term)

    def _piece(self, term: Term) -> _Piece:
        match term:
            case Literal(shown=shown, unit=unit):
                return (
                    _number(shown) if self.numbers_only or not unit else _Piece(with_unit(shown, unit), SUM)
                )
            case Operation((Reference(name),), "not") if readings := self.declarations[name].readings:
                return _Piece(readings[False], COMPARISON)
            case Reference(name):
                declared = self.declarations[name]
                return (
                    _Piece(declared.readings[True], COMPARISON)
                    if declared.readings
                    else _Piece(symbol(declared))
                )
            case Question("previous", name):
                return _Piece(symbol(self.declarations[name]) + "₋₁")
            case Question(question, name):
                return _Piece(say(f"is_{question}", name=symbol(self.declarations[name])), COMPARISON)
            case Converted(operand, factor):
                return self._piece(_scaled(operand, factor) if self.numbers_only else operand)
            case Junction(operands, name):
                binding = OR if name == "or" else AND
                return _Piece(join(say(name), (self._piece(o).at_least(AND + 1) for o in operands)), binding)
            case Comparison(operands, signs):
                return _Piece(chained([self._piece(o).at_least(SUM) for o in operands], signs), COMPARISON)
            case Aggregate():
                return self._aggregate(term)
        assert isinstance(term, Operation)
        return self._operation(term.name, [self._piece(operand) for operand in term.operands])

    def _operation(self, name: str, pieces: list[_Piece]) -> _Piece:
        first, last = pieces[0], pieces[-1]
        if name in _ARITHMETIC:
            sign, binding = _ARITHMETIC[name]
            text = first.at_least(binding)
            for piece in pieces[1:]:
                is_signed = piece.text.en.startswith("−")
                text += sign + piece.at_least(ATOM if is_signed else binding + (name in "-/"))
            return _Piece(text, binding)
        if name == "^":
            if re.fullmatch(r"−?\d+", last.text.en):
                return _Piece(
                    first.at_least(ATOM) + last.text.en.replace("−", "-").translate(SUPERSCRIPT), POWER
                )
            return _Piece(first.at_least(ATOM) + "^" + last.at_least(ATOM), POWER)
        if name in _ROOTS:
            return _Piece(_ROOTS[name] + first.at_least(ATOM), ROOT)
        if name == "negative":
            return _Piece("−" + first.at_least(PRODUCT), SUM)
        if name == "not":
            return _Piece(say("not") + first.at_least(ATOM), NOT)
        return _Piece(f"{name}(" + join(_ARGUMENTS, (piece.text for piece in pieces)) + ")")

    def _aggregate(self, term: Aggregate) -> _Piece:
        operand = self._piece(term.operand)
        if term.name == "count":
            operand = _Piece(self.declarations[term.lists[-1]].title)
        if term.where:
            operand = _Piece(operand.text + say("where") + self(term.where), OR)
        if term.name == "sum":
            return _Piece("Σ" + operand.at_least(ATOM), ROOT)
        if term.name == "each":
            return operand
        if term.name in ("all", "any"):
            return _Piece(say(f"rows_{term.name}", condition=operand.at_least(NOT)), NOT)
        return _Piece((say("rows_count") if term.name == "count" else term.name) + "(" + operand.text + ")")


def chained(operands: list[Text], signs: tuple[str, ...]) -> Text:
    links = (f" {SIGNS[sign]} " + operand for sign, operand in zip(signs, operands[1:], strict=True))
    return join("", (operands[0], *links))


def _scaled(operand: Term, factor: float) -> Term:
    """A conversion as people write it: /3600 and ·π/180, not ·0.000277777777778."""

    def literal(value: float) -> Literal:
        return Literal(value, numeral(value, ALL_DIGITS - 5))

    if math.isclose(factor, math.pi / 180):
        return Operation((Operation((operand, Literal(math.pi, as_text("π"))), "*"), literal(180)), "/")
    if len(literal(1 / factor).shown.en) + 4 < len(literal(factor).shown.en) > ALL_DIGITS - 5:
        return Operation((operand, literal(1 / factor)), "/")
    return Operation((operand, literal(factor)), "*")


def _number(shown: Text) -> _Piece:
    """−4, 2·10⁻⁶ and 10⁻⁶ each bind as the operation that they show."""
    if shown.en.startswith("−"):
        return _Piece(shown, SUM)
    return _Piece(
        shown, PRODUCT if "·" in shown.en else POWER if re.match("10[⁻¹²³⁴⁵⁶⁷⁸⁹]", shown.en) else ATOM
    )
