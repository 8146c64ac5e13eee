"""Text that keeps its mathematical structure.

Called with a language, it is the line that a terminal prints. Its parts are what `typeset` sets as fractions,
roots and indices, so the two cannot differ. A part that is a plain `Text` is words.
"""

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from string import Formatter

from normativ.frozen import frozen
from normativ.program.declaration import NUMBER, Declaration
from normativ.program.terms import Value
from normativ.units.unit import Unit
from normativ.wording.numerals import DIGITS, SUBSCRIPT, SUPERSCRIPT
from normativ.wording.text import Text, Words, as_text, in_both, say

NUMERAL, UNIT, SYMBOL, LABEL, FUNCTION, SIGN, PREFIX = (
    "numeral",
    "unit",
    "symbol",
    "label",
    "function",
    "sign",
    "prefix",
)
ROW, BRACKETS, BARS, FRACTION, POWER, ROOT = "row", "brackets", "bars", "fraction", "power", "root"
_ROOT_SIGNS = {2: "√", 3: "∛"}


@frozen
class Math(Text):
    form: str = ROW
    parts: tuple[Text, ...] = ()
    # The full name of the quantity that a symbol, a label or a substituted number stands for.
    quantity: str = ""

    # What reads the same is the same.
    __eq__, __hash__ = Text.__eq__, Text.__hash__


def form_of(text: Text) -> str | None:
    """None for words."""
    return text.form if isinstance(text, Math) else None


def items(text: Text) -> tuple[Text, ...]:
    """What stands side by side in the text."""
    return text.parts if isinstance(text, Math) and text.form == ROW else (text,)


def marked(form: str, words: Words, *parts: Text, quantity: str = "") -> Math:
    text = as_text(words)
    return Math(text.ru, text.en, form, parts, quantity)


def row(*parts: Words) -> Text:
    flat = [item for part in parts if part for item in items(as_text(part))]
    if len(flat) == 1:
        return flat[0]
    return Math("".join([item.ru for item in flat]), "".join([item.en for item in flat]), ROW, tuple(flat))


def joined(separator: Words, parts: Iterable[Words]) -> Text:
    """As `join`, but the parts keep their structure."""
    return row(*[item for part in parts if part for item in (separator, part)][1:])


def said(key: str, /, **values: Words) -> Text:
    """As `say`, but the values keep their structure. Both languages must take them in one order."""
    return row(*(part for words, blank in _wording(key, *values) for part in (words, values.get(blank, ""))))


@cache
def _wording(key: str, *blanks: str) -> list[tuple[Text, str]]:
    """A message's words, each stretch with the name of the blank after it."""
    template = say(key, **{name: f"{{{name}}}" for name in blanks})
    ru, en = ([*Formatter().parse(template(lang)), ("", None)][: len(blanks) + 1] for lang in ("ru", "en"))
    assert [part[1] for part in ru] == [part[1] for part in en]
    return [(Text(own[0] or "", other[0] or ""), own[1] or "") for own, other in zip(ru, en, strict=True)]


def sign(written: Words) -> Math:
    """An operator between two operands, with the spaces that a plain line gives it."""
    return marked(SIGN, written)


EQUALS = sign(" = ")


def brackets(inner: Text) -> Math:
    return marked(BRACKETS, "(" + inner + ")", inner)


def bars(inner: Text) -> Math:
    return marked(BARS, "abs(" + inner + ")", inner)


def fraction(above: Text, below: Text) -> Math:
    return marked(FRACTION, above + "/" + below, above, below)


def power(base: Text, exponent: Text) -> Math:
    whole = re.fullmatch(r"\(?(−?\d+)\)?", exponent.en)
    raised = whole[1].replace("−", "-").translate(SUPERSCRIPT) if whole else "^" + exponent
    return marked(POWER, base + raised, base, exponent)


def root(radicand: Text, degree: int) -> Math:
    return marked(ROOT, _ROOT_SIGNS[degree] + radicand, radicand, marked(NUMERAL, str(degree)))


def symbol(declared: Declaration, index: str = "") -> Math:
    """The index, in subscript characters, numbers an approximation."""
    return _symbol(declared.symbol, SYMBOL if declared.kind == NUMBER else LABEL, declared.name, index)


@lru_cache(maxsize=4096)
def _symbol(typed: Text, form: str, quantity: str, index: str) -> Math:
    def lowered(text: str) -> str:
        return re.sub(r"(?<=[^\W\d])_?(\d+)", lambda digits: digits[1].translate(SUBSCRIPT), text)

    return marked(form, in_both(lambda lang: lowered(typed(lang)) + index), quantity=quantity)


def unit_of(unit: Unit) -> Text:
    return marked(UNIT, unit.shown) if unit else Text()


def amount(number: Text, unit: Unit) -> Text:
    return row(marked(NUMERAL, number), marked(UNIT, " " + unit.shown) if unit else "")


def value_of(declared: Declaration, value: Value, digits: int = DIGITS) -> Text:
    """As `Declaration.show`. A yes or a no that has its own words stands for its quantity."""
    if declared.kind == NUMBER:
        return amount(declared.number(value, digits), declared.unit)
    shown = declared.show(value)
    return marked(LABEL, shown, quantity=declared.name) if declared.readings else shown
