"""The typography that all formats share: what is italic, what is an index, and which brackets can go."""

import re
from typing import Generic, TypeVar

from normativ.derivation.mathematics import (
    BARS,
    BRACKETS,
    FRACTION,
    FUNCTION,
    LABEL,
    NUMERAL,
    POWER,
    PREFIX,
    ROOT,
    ROW,
    SIGN,
    SYMBOL,
    UNIT,
    Math,
    form_of,
    items,
    row,
    sign,
)
from normativ.wording.numerals import FROM_SUPERSCRIPT
from normativ.wording.text import Text

T = TypeVar("T")
# The kinds of token, besides NUMERAL, SIGN and PREFIX.
ITALIC, UPRIGHT, WORDS = "italic", "upright", "words"
PRIME, THIN_SPACE = "′", "\u202f"
_RUSSIAN_NAMES = {"tan": "tg", "atan": "arctg", "tanh": "th"}
_FROM_SUBSCRIPT = str.maketrans("₀₁₂₃₄₅₆₇₈₉₋", "0123456789−")
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_RAISED = re.compile(r"([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
_SYMBOL = re.compile(r"([ΣΔ]*)(.[^_′₀-₋]*)(′*)(.*?)(′*)", re.DOTALL)


class Setter(Generic[T]):
    """A format says how to write each construction, and `set` does the rest."""

    # A mathematical font's prime is made to be raised. That of a text font stands high by itself.
    raises_primes = True

    def __init__(self, lang: str) -> None:
        self.lang = lang

    def token(self, kind: str, text: str) -> T:
        raise NotImplementedError

    def row(self, parts: list[T]) -> T:
        raise NotImplementedError

    def fraction(self, above: T, below: T) -> T:
        raise NotImplementedError

    def scripts(self, base: T, below: T | None, above: T | None) -> T:
        raise NotImplementedError

    def root(self, radicand: T, degree: T | None) -> T:
        raise NotImplementedError

    def fenced(self, inner: T, left: str, right: str) -> T:
        raise NotImplementedError

    def quantity(self, name: str, written: T) -> T:
        return written

    def set(self, text: Text) -> T:
        written = printable(text(self.lang))
        if not isinstance(text, Math):
            return self.token(WORDS, written)
        form, parts = text.form, text.parts
        if form == ROW:
            return self.row([self.set(part) for part in parts])
        if form in (BRACKETS, BARS):
            return self.fenced(self.set(parts[0]), *("()" if form == BRACKETS else "||"))
        if form == FRACTION:
            return self._fraction(*parts)
        if form == ROOT:
            return self.root(self.set(bare(parts[0])), None if parts[1].en == "2" else self.set(parts[1]))
        if form == POWER:
            return self._power(*parts)
        if form == SYMBOL:
            return self._symbol(text)
        if form == LABEL:
            return self.quantity(text.quantity, self.token(WORDS, prose(text, self.lang)))
        if form == NUMERAL:
            return self.quantity(text.quantity, self._numeral(written))
        if form == UNIT:
            return self._unit(written)
        if form == FUNCTION:
            return self.token(UPRIGHT, _RUSSIAN_NAMES.get(written, written) if self.lang == "ru" else written)
        return self.token(form, written.strip())

    def _fraction(self, above: Text, below: Text) -> T:
        """a/b/c has two storeys, with b·c below."""
        if isinstance(above, Math) and above.form == FRACTION and is_flat(below):
            return self._fraction(above.parts[0], row(above.parts[1], sign("·"), below))
        return self.fraction(self.set(bare(above)), self.set(bare(below)))

    def _power(self, base: Text, exponent: Text) -> T:
        exponent = bare(exponent)
        if isinstance(exponent, Math) and exponent.form == FRACTION:
            exponent = row(exponent.parts[0], sign("/"), exponent.parts[1])
        if isinstance(base, Math) and base.form == SYMBOL:
            return self._symbol(base, self.set(exponent))
        return self.scripts(self.set(base), None, self.set(exponent))

    def _symbol(self, symbol: Math, exponent: T | None = None) -> T:
        found = _SYMBOL.fullmatch(printable(symbol(self.lang)) or "?")
        assert found
        prefix, letters, primes, index, later_primes = found.groups()
        # Cyrillic and abbreviations stand upright.
        is_italic = re.fullmatch("[A-Za-zα-ω]", letters)
        index = index.translate(_FROM_SUBSCRIPT).strip("_").replace("_", ".")
        above = [self.token(PREFIX, PRIME) for _ in primes + later_primes]
        written = self.token(ITALIC if is_italic else UPRIGHT, letters)
        if above and not self.raises_primes:
            written, above = self.row([written, *above]), []
        above += [] if exponent is None else [exponent]
        if index or above:
            below = self.token(UPRIGHT, index) if index else None
            written = self.scripts(written, below, self.row(above) if above else None)
        return self.quantity(
            symbol.quantity, self.row([self.token(UPRIGHT, prefix), written]) if prefix else written
        )

    def _unit(self, written: str) -> T:
        """Whole powers are raised characters already. An angle's degree stands close to its number."""
        *pairs, rest = re.split(
            r"\^\(([^()]*)\)", "°" if written == " °" else re.sub("^ ", THIN_SPACE, written)
        )
        raised = [
            self.scripts(self.token(WORDS, base), None, self.token(WORDS, exponent))
            for base, exponent in zip(pairs[::2], pairs[1::2], strict=True)
        ]
        return (
            self.row([*raised, *[self.token(WORDS, rest)] * bool(rest)])
            if raised
            else self.token(WORDS, rest)
        )

    def _numeral(self, written: str) -> T:
        """A numeral may have a sign and a power of ten."""
        if written.startswith("−"):
            return self.row([self.token(PREFIX, "−"), self._numeral(written[1:])])
        mantissa, times, tens = written.rpartition("·")
        if times:
            return self.row([self._numeral(mantissa), self.token(SIGN, times), self._numeral(tens)])
        digits, *raised = _RAISED.split(written)
        if raised:
            exponent = raised[0].translate(FROM_SUPERSCRIPT).replace("-", "−")
            return self.scripts(self.token(NUMERAL, digits), None, self._numeral(exponent))
        return self.token(ITALIC if written == "π" else NUMERAL, written)


def printable(words: str) -> str:
    """On one line, and without what XML forbids or what would reverse the text around it."""
    return _UNPRINTABLE.sub("\ufffd", re.sub(r"[\t-\r\x85\u2028\u2029]", " ", words))


def bare(text: Text) -> Text:
    """Without the brackets that only a plain line needs."""
    return text.parts[0] if isinstance(text, Math) and text.form == BRACKETS else text


def spans(sentence: Text) -> list[Text]:
    """A sentence as words, labels, and the stretches of mathematics between them."""
    found: list[Text] = []
    parts = items(sentence)
    for at, item in enumerate(parts):
        # A sign between words is spaced as they are.
        if form_of(item) == SIGN and any(map(is_prose, parts[max(at - 1, 0) : at + 2])):
            item = Text(item.ru.replace("  ", " "), item.en.replace("  ", " "))
        if found and not is_prose(item) and not is_prose(found[-1]):
            found[-1] = row(found[-1], item)
        else:
            found.append(item)
    return found


def is_prose(text: Text) -> bool:
    return form_of(text) in (None, LABEL)


def prose(text: Text, lang: str) -> str:
    """A label is a name whose underscores stand for spaces."""
    words = printable(text(lang))
    return words.replace("_", " ") if form_of(text) == LABEL else words


def is_flat(text: Text) -> bool:
    """Whether it can be set in a line of ordinary text, with no more than indices."""
    if not isinstance(text, Math):
        return True
    is_raised_twice = text.form == POWER and any(form_of(part) != NUMERAL for part in text.parts[1:])
    return text.form not in (FRACTION, ROOT) and not is_raised_twice and all(map(is_flat, text.parts))
