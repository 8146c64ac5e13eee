"""A term in an engineer's notation, in the order that its author wrote it."""

import math
import re
from collections.abc import Mapping
from dataclasses import field

from normativ.derivation.mathematics import (
    FUNCTION,
    NUMERAL,
    PREFIX,
    Math,
    amount,
    bars,
    brackets,
    form_of,
    fraction,
    joined,
    marked,
    power,
    root,
    row,
    said,
    sign,
    value_of,
)
from normativ.derivation.mathematics import symbol as symbol
from normativ.frozen import frozen
from normativ.program.declaration import LIST, Declaration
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
from normativ.wording.numerals import ALL_DIGITS, numeral
from normativ.wording.text import Text, Words, as_text, say

# From the loosest binding to the tightest.
OR, AND, NOT, COMPARISON, SUM, PRODUCT, ROOT, POWER, ATOM = range(9)
SIGNS = {"<": "<", "<=": "≤", "==": "=", "!=": "≠", ">=": "≥", ">": ">"}
_ARITHMETIC = {"+": (" + ", SUM), "-": (" − ", SUM), "*": ("·", PRODUCT), "/": ("/", PRODUCT)}
_POWER_OF_TEN = re.compile("10[⁻¹²³⁴⁵⁶⁷⁸⁹]")
_ROOTS = {"sqrt": 2, "cbrt": 3}
# Russian keeps the comma for decimals.
_ARGUMENTS = sign(Text("; ", ", "))


@frozen
class _Piece:
    text: Text
    binding: int = ATOM

    def at_least(self, binding: int) -> Text:
        return self.text if self.binding >= binding else brackets(self.text)


@frozen
class Notation:
    declarations: Mapping[str, Declaration]
    # A formula shows its constants' units and hides conversions; its substitution does the opposite.
    numbers_only: bool = False
    # Every row of a list shows the same formulas. Each term is kept, so that no other takes its id.
    _known: dict[int, tuple[Term, Text]] = field(default_factory=dict)

    def __call__(self, term: Term) -> Text:
        if id(term) not in self._known:
            self._known[id(term)] = term, self._piece(term).text
        return self._known[id(term)][1]

    def numbers(self, term: Term) -> Text:
        return Notation(self.declarations, numbers_only=True)(term)

    def subject(self, name: str) -> Text:
        """What a question is about. A list has no symbol, and Russian cannot decline a word in its place."""
        declared = self.declarations[name]
        if declared.kind == LIST:
            return say("quoted", words=declared.title)
        written = symbol(declared)
        is_word = re.fullmatch("[а-яё_ ]{3,}", written.ru)
        return row(Text("«"), written, Text("»")) if is_word else written

    def _piece(self, term: Term) -> _Piece:
        match term:
            case Literal(constant, shown, unit) if type(constant) in (float, int):
                return _number(shown) if self.numbers_only or not unit else _Piece(amount(shown, unit), SUM)
            case Literal(shown=shown):
                return _Piece(shown)
            case Operation((Reference(name),), "not") if self.declarations[name].readings:
                return _Piece(value_of(self.declarations[name], False), COMPARISON)
            case Reference(name):
                declared = self.declarations[name]
                return (
                    _Piece(value_of(declared, True), COMPARISON)
                    if declared.readings
                    else _Piece(symbol(declared))
                )
            case Question("previous", name):
                return _Piece(symbol(self.declarations[name], "₋₁"))
            case Question(question, name):
                return _Piece(said(f"is_{question}", name=self.subject(name)), COMPARISON)
            case Converted(operand, factor):
                return self._piece(_scaled(operand, factor) if self.numbers_only else operand)
            case Junction(operands, name):
                binding = OR if name == "or" else AND
                return _Piece(
                    joined(say(name), (self._piece(o).at_least(AND + 1) for o in operands)), binding
                )
            case Comparison(operands, signs):
                return _Piece(chained(self._told_apart(operands), signs), COMPARISON)
            case Aggregate():
                return self._aggregate(term)
        assert isinstance(term, Operation)
        return self._operation(term.name, [self._piece(operand) for operand in term.operands])

    def _told_apart(self, operands: tuple[Term, ...]) -> list[Text]:
        """A row's quantity may have the symbol of the one that it is compared with."""
        texts = [self._piece(operand).at_least(SUM) for operand in operands]
        words = [text.ru for text in texts]
        return [
            said("of_the_row", name=text)
            if words.count(text.ru) > 1 and getattr(operand, "per_row", False)
            else text
            for operand, text in zip(operands, texts, strict=True)
        ]

    def _operation(self, name: str, pieces: list[_Piece]) -> _Piece:
        first, last = pieces[0], pieces[-1]
        if name in _ARITHMETIC:
            between, binding = _ARITHMETIC[name]
            operands = [first.at_least(binding)]
            for piece in pieces[1:]:
                is_signed = piece.text.en.startswith("−")
                operands.append(piece.at_least(ATOM if is_signed else binding + (name in "-/")))
            return _Piece(fraction(*operands) if name == "/" else joined(sign(between), operands), binding)
        if name == "^":
            return _Piece(power(first.at_least(ATOM), last.at_least(ATOM)), POWER)
        if name in _ROOTS:
            return _Piece(root(first.at_least(ATOM), _ROOTS[name]), ROOT)
        if name == "negative":
            return _Piece(row(marked(PREFIX, "−"), first.at_least(PRODUCT)), SUM)
        if name == "not":
            return _Piece(row(say("not"), first.at_least(ATOM)), NOT)
        if name == "abs":
            return _Piece(bars(first.text))
        return _call(name, joined(_ARGUMENTS, (piece.text for piece in pieces)))

    def _aggregate(self, term: Aggregate) -> _Piece:
        operand = self._piece(term.operand)
        if term.name == "count":
            operand = _Piece(self.declarations[term.lists[-1]].title)
        if term.where:
            operand = _Piece(row(operand.text, say("where"), self(term.where)), OR)
        if term.name == "sum":
            summed = brackets(operand.text) if operand.text.en.startswith("Σ") else operand.at_least(ATOM)
            return _Piece(row(marked(PREFIX, "Σ"), summed), ROOT)
        if term.name == "each":
            return operand
        if term.name in ("all", "any"):
            return _Piece(said(f"rows_{term.name}", condition=operand.at_least(NOT)), NOT)
        return _call(say("rows_count") if term.name == "count" else term.name, operand.text)


def chained(operands: list[Text], signs: tuple[str, ...]) -> Text:
    links = (
        row(sign(f" {SIGNS[name]} "), operand) for name, operand in zip(signs, operands[1:], strict=True)
    )
    return row(operands[0], *links)


def _call(name: Words, arguments: Text) -> _Piece:
    return _Piece(row(marked(FUNCTION, name), brackets(arguments)))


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
    shown = shown if form_of(shown) else Math(shown.ru, shown.en, NUMERAL)
    if shown.en.startswith("−"):
        return _Piece(shown, SUM)
    return _Piece(shown, PRODUCT if "·" in shown.en else POWER if _POWER_OF_TEN.match(shown.en) else ATOM)
