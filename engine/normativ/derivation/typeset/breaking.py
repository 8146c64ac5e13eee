"""Breaks a long formula into lines, at the loosest sign that will do."""

from collections.abc import Iterator

from normativ.derivation.mathematics import (
    BRACKETS,
    FRACTION,
    NUMERAL,
    POWER,
    PREFIX,
    ROOT,
    ROW,
    SIGN,
    Math,
    form_of,
    fraction,
    items,
    marked,
    power,
    row,
    sign,
)
from normativ.derivation.typeset.setting import Setter
from normativ.wording.text import Text

RELATION, LIST, SUM, PRODUCT, NEVER = range(5)
_LOOSENESS = {";": LIST, ",": LIST, "+": SUM, "−": SUM, "·": PRODUCT, "/": PRODUCT}
# A longer sum or list of arguments shows only its first terms and its last.
_MOST_TERMS, _FIRST_TERMS = 12, 3


class _Width(Setter[float]):
    """In hundredths of an em, a little on the wide side for the fonts of all formats."""

    def token(self, kind: str, text: str) -> float:
        if kind == SIGN:
            return 80 if text in "·/;," else 135
        return sum(30 if char in ",. ()" else 78 if char.isupper() else 54 for char in text)

    def row(self, parts: list[float]) -> float:
        return sum(parts)

    def fraction(self, above: float, below: float) -> float:
        return max(above, below) + 40

    def scripts(self, base: float, below: float | None, above: float | None) -> float:
        return base + max(below or 0, above or 0) * 72 / 100

    def root(self, radicand: float, degree: float | None) -> float:
        return radicand + 110

    def fenced(self, inner: float, left: str, right: str) -> float:
        return inner + 100


def width(text: Text, lang: str) -> float:
    """In ems."""
    return _Width(lang).set(text) / 100


def lines(formula: Text, lang: str, widest: float) -> list[Text]:
    """No line is wider than so many ems. As ГОСТ 2.105 has it, the sign at a break stands on both lines."""
    rest = list(_atoms(formula, lang, widest - 3))
    found = []
    while cut := _best_break([(rank, width(atom, lang)) for rank, atom in rest], widest - 1):
        repeated = sign("×") if rest[cut][1].en == "·" else rest[cut][1]
        found.append(row(*(atom for _, atom in rest[:cut]), repeated))
        is_separator = repeated.en.strip() == ","
        rest = rest[cut + 1 :] if is_separator else [(None, repeated), *rest[cut + 1 :]]
    return [*found, row(*(atom for _, atom in rest))]


def pieces(formula: Text, lang: str, widest: float) -> list[Text]:
    """For a medium that wraps by itself: the formula cut before each sign at which a line may break."""
    found: list[list[Text]] = [[]]
    for rank, atom in _atoms(formula, lang, widest):
        is_long = rank is not None and width(row(*found[-1]), lang) > widest / 4
        if found[-1] and (rank == RELATION or is_long):
            found.append([])
        found[-1].append(atom)
    return [row(*piece) for piece in found]


def abridged(text: Text) -> Text:
    """With the middle of each very long sum left out."""
    if not isinstance(text, Math) or not text.parts:
        return text
    parts = [abridged(part) for part in text.parts]
    if text.form != ROW:
        return Math(text.ru, text.en, text.form, tuple(parts))
    for between in (",", "+"):
        signs = [at for at, part in enumerate(parts) if form_of(part) == SIGN and part.en.strip() == between]
        if len(signs) >= _MOST_TERMS:
            return row(*parts[: signs[_FIRST_TERMS - 1] + 1], marked(NUMERAL, "…"), *parts[signs[-1] :])
    return row(*parts)


def _best_break(atoms: list[tuple[int | None, float]], widest: float) -> int | None:
    used, choices = 0.0, []
    for at, (rank, size) in enumerate(atoms):
        if rank is not None and at:
            # A line that is nearly empty is worse than a break at a tighter sign.
            choices.append((used < widest / 4, rank, -at))
        used += size
        if used > widest and choices:
            return -min(choices)[-1]
    return None


def _atoms(text: Text, lang: str, widest: float, depth: int = 0) -> Iterator[tuple[int | None, Text]]:
    """What no break may split. A sign comes with its rank: the lower, the better a break is there."""
    for item in items(text):
        if form_of(item) == SIGN:
            yield depth * NEVER + _LOOSENESS.get(item.en.strip(), RELATION), item
        elif isinstance(item, Math) and width(item, lang) > widest and (opened := _opened(item)):
            yield from _atoms(opened, lang, widest, depth + 1)
        else:
            yield None, item


def _opened(item: Math) -> Text | None:
    """The same in one row, whose signs allow breaks."""
    if item.form == BRACKETS:
        return row(marked(PREFIX, "("), item.parts[0], marked(PREFIX, ")"))
    if item.form == FRACTION:
        return row(item.parts[0], sign("/"), item.parts[1])
    if item.form in (POWER, ROOT) and isinstance(base := item.parts[0], Math) and base.form == BRACKETS:
        exponent = item.parts[1] if item.form == POWER else fraction(marked(NUMERAL, "1"), item.parts[1])
        return row(marked(PREFIX, "("), base.parts[0], power(marked(PREFIX, ")"), exponent))
    return None
