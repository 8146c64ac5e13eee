"""Parses a formula into sympy token by token. No text ever reaches eval, sympify or parse_expr."""

import re
from collections.abc import Callable
from typing import TypeAlias

import sympy

from normativ.errors import NormativError, refusal
from normativ.model.formula import Expression, Numeral, Quoted, arithmetic, call, negated, relation
from normativ.program.terms import COMPARISONS
from normativ.reading.nodes import Node
from normativ.wording.names import suggestion
from normativ.wording.numerals import FROM_SUPERSCRIPT

MOST_TOKENS = 200
DEEPEST_BRACKETS = 25
KEYWORDS = ("and", "or", "not", "where")
# The fewest and the most arguments of each function.
FUNCTIONS = {
    **dict.fromkeys(("sqrt", "cbrt", "exp", "ln", "lg", "sin", "cos", "tan", "atan", "tanh", "abs"), (1, 1)),
    **dict.fromkeys(("sum", "count", "energy_sum", "all", "any", "each"), (1, 1)),
    **dict.fromkeys(("given", "defined", "previous"), (1, 1)),
    **dict.fromkeys(("min", "max"), (1, MOST_TOKENS)),
    "mean": (1, 2),
}

NAME = r"[^\W\d]\w*"
_UNIT_WORD = r"(?:[^\W\d]+|°[CС]?|%)(?:\^(?:-?\d|\(-?\d+/\d+\))|[23])?"
_TOKEN = re.compile(
    rf"""\s*(?:
      (?P<digits>[0-9]{{1,30}}(?:\.[0-9]{{1,30}})?(?:[eE][-+]?[0-9]{{1,2}})?)(?![0-9.])
        (?:\ *(?!(?:{"|".join(KEYWORDS)})\b)(?P<unit>{_UNIT_WORD}(?:/(?:{_UNIT_WORD}|\([^()\s]+\)))*)(?!\w))?
    | (?P<name>{NAME}(?:\.{NAME})*)
    | "(?P<quoted>[^"]+)"
    | (?P<sign><=|>=|==|!=|[-+*/^<>(),;])
    )""",
    re.VERBOSE,
)
_TYPOGRAPHY = {"**": "^", "·": "*", "×": "*", "−": "-", "–": "-", "≤": "<=", "≥": ">=", "≠": "!="}

Token: TypeAlias = str | Expression


def parse_formula(node: Node) -> Expression:
    return _Parser(node).whole()


def _tokens(node: Node) -> list[Token]:
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: "^" + raised[0].translate(FROM_SUPERSCRIPT), node.text())
    for typographic, plain in _TYPOGRAPHY.items():
        text = text.replace(typographic, plain)
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        found = _TOKEN.match(text, position)
        if not found:
            raise refusal("formula_syntax", node.place, formula=text[:200], at=text[position:].strip()[:20])
        if len(tokens) == MOST_TOKENS:
            raise refusal("formula_too_big", node.place, tokens=MOST_TOKENS, depth=DEEPEST_BRACKETS)
        position = found.end()
        if found["digits"]:
            # max(1,5, x) would silently be max(1, 5, x).
            if re.match(",[0-9]", text[position : position + 2]) and not found["unit"]:
                raise refusal("formula_comma", node.place, formula=text[:200])
            tokens.append(Numeral(f"{found['digits']} {found['unit'] or ''}".strip()))
        elif found["quoted"]:
            tokens.append(Quoted(found["quoted"]))
        elif found["sign"] or found["name"] in KEYWORDS:
            tokens.append(found["sign"] or found["name"])
        else:
            tokens.append(sympy.Symbol(found["name"]))
    return tokens


class _Parser:
    """Recursive descent, from the loosest binding (`or`) to the tightest (a name or a number)."""

    def __init__(self, node: Node) -> None:
        self.node = node
        self.tokens = _tokens(node)[::-1]
        self.depth = 0

    def whole(self) -> Expression:
        expression = self._either()
        if self.tokens:
            raise self._unexpected()
        return expression

    def _either(self) -> Expression:
        return self._junction("or", lambda: self._junction("and", self._negation))

    def _junction(self, word: str, operand: Callable[[], Expression]) -> Expression:
        operands = [operand()]
        while self._take(word):
            operands.append(operand())
        return call(word, *operands) if len(operands) > 1 else operands[0]

    def _negation(self) -> Expression:
        return call("not", self._nested(self._negation)) if self._take("not") else self._comparison()

    def _comparison(self) -> Expression:
        left, links = self._sum(), []
        while sign := self._take(*COMPARISONS):
            right = self._sum()
            links.append(relation(sign, left, right))
            left = right
        return call("compare", *links) if links else left

    def _sum(self) -> Expression:
        left = self._product()
        while sign := self._take("+", "-"):
            left = arithmetic(sign, left, self._product())
        return left

    def _product(self) -> Expression:
        left = self._signed()
        while sign := self._take("*", "/"):
            left = arithmetic(sign, left, self._signed())
        return left

    def _signed(self) -> Expression:
        if self._take("-"):
            return negated(self._nested(self._signed))
        base = self._operand()
        return arithmetic("^", base, self._nested(self._signed)) if self._take("^") else base

    def _operand(self) -> Expression:
        if self._take("("):
            return self._closed(self._nested(self._either))
        if not self.tokens or isinstance(self.tokens[-1], str):
            raise self._unexpected()
        operand = self.tokens.pop()
        if type(operand) is sympy.Symbol and self._take("("):
            return self._closed(self._nested(lambda: self._call(str(operand))))
        return operand

    def _call(self, function: str) -> Expression:
        if function not in FUNCTIONS:
            hint = suggestion(function, FUNCTIONS)
            raise refusal("unknown_function", self.node.place, name=function, hint=hint)
        arguments = [self._either()]
        while self._take(",", ";"):
            arguments.append(self._either())
        fewest, most = FUNCTIONS[function]
        if not fewest <= len(arguments) <= most:
            raise refusal("argument_count", self.node.place, name=function, count=len(arguments), most=most)
        applied = call(function, *arguments)
        return call("where", applied, self._either()) if self._take("where") else applied

    def _nested(self, parse: Callable[[], Expression]) -> Expression:
        self.depth += 1
        if self.depth > DEEPEST_BRACKETS:
            raise refusal("formula_too_big", self.node.place, tokens=MOST_TOKENS, depth=DEEPEST_BRACKETS)
        expression = parse()
        self.depth -= 1
        return expression

    def _closed(self, expression: Expression) -> Expression:
        if not self._take(")"):
            raise self._unexpected()
        return expression

    def _take(self, *signs: str) -> str | None:
        if self.tokens and isinstance(self.tokens[-1], str) and self.tokens[-1] in signs:
            return self.tokens.pop()
        return None

    def _unexpected(self) -> NormativError:
        if not self.tokens:
            return refusal("formula_unfinished", self.node.place, formula=self.node.text())
        return refusal("formula_syntax", self.node.place, formula=self.node.text(), at=self.tokens[-1])
