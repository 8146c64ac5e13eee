"""Reads a unit as people spell it: м3/ч, mg/m^3, куб.м/с, m^(1/3) / s^(2/3)."""

import re
from dataclasses import replace
from fractions import Fraction
from functools import cache, lru_cache

from normativ.errors import NormativError, Place, refusal
from normativ.units.unit import CELSIUS, PLAIN, Unit, definitions
from normativ.wording.names import in_latin, nearest
from normativ.wording.numerals import FROM_SUPERSCRIPT
from normativ.wording.text import say

_LONGEST = 100
_REWRITES = [
    (r"\*\*", "^"),
    (r"[·⋅×∙•]", "*"),
    (r"−", "-"),
    (r"(?i)(дБ|dB)\s?(?:\([AА]\)|[AА]\b)", r"\1"),
    (r"(?:[°º˚⁰]\s*[CСcс]|℃|град(?:\.|усов|уса)?\s*(?:[CС]|Цельсия))(?!\w)", "degC"),
    (r"^т\s*/\s*г\.?$", "т/год"),
    (r"^(?:чел\.?|people|persons)\s*/", "1/"),
    # A figure for each thousand: кг/тыс. т·км is the same number of г/(т·км).
    (r"^(?:kg|кг)\s*(?:/|per|на)\s*\(?\s*(?:1\s?000|10³|10\^3|тыс\.?)\s*\*?\s*([^()/]+)\)?$", r"g/(\1)"),
    (r"усл\.?\s*т", "усл_т"),
    (r"^(тыс|млн|thousand|million)(?:\.\s*|\s+)(?=[^\s*/])", r"\1*"),
    (r"\s+(?:в|за|per)\s+", "/"),
    (r"куб\.?\s*([а-я]+)|([а-я]+)\.?\s*куб", r"\1\2^3"),
    (r"кв(?:\.|\s)\s*([а-я]+)", r"\1^2"),
    (r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: "^" + raised[0].translate(FROM_SUPERSCRIPT)),
    (r"\.(?=\s*(?:$|/))", ""),
]
# What none of the rewrites would touch.
_SIMPLE = re.compile(r"[a-zA-Z%]{1,3}(?:\^?[23])?(?:/[a-zA-Z]{1,3}(?:\^?[23])?)?")
_NAME = re.compile(r"\s*([^\W\d]+|[%°₽]|1(?=\s*/))")
_POWER = re.compile(r"\s*\^\s*(-?\d|\(\s*-?\d\d?\s*(?:/\s*[1-9]\d?\s*)?\))|([23])")
_SIGN = re.compile(r"\s*([*/()])")
# Where a temperature is due, these can only mean degrees Celsius.
_DEGREES = re.compile(
    r"(?:[oо]?[cс]|°|º|град\.?|градус(?:а|ов|ы)?|deg\.? ?c?|degrees?(?: c)?)", re.IGNORECASE
)


def read_unit(text: str, place: Place, *, temperature: bool = False) -> Unit:
    try:
        return _unit(text.strip(), temperature)
    except NormativError as error:
        raise NormativError(*(replace(fault, place=place) for fault in error.faults)) from None


@lru_cache(maxsize=1024)
def _unit(text: str, temperature: bool) -> Unit:
    place = Place(text)
    if text in ("", "1"):
        return PLAIN
    if temperature and _DEGREES.fullmatch(text):
        return CELSIUS
    if len(text) > _LONGEST:
        raise refusal("unit_malformed", place, unit=text[:_LONGEST])
    return _Reader(text, place).whole()


class _Reader:
    def __init__(self, text: str, place: Place) -> None:
        self.written, self.place = text, place
        # In a unit that is all capitals, their case says nothing.
        text = text.lower() if text.isupper() and len(text) > 1 else text
        for pattern, replacement in () if _SIMPLE.fullmatch(text) else _REWRITES:
            text = re.sub(pattern, replacement, text)  # type: ignore[call-overload]
        self.rest = text

    def whole(self) -> Unit:
        unit = self._product()
        if self.rest.strip():
            raise refusal("unit_malformed", self.place, unit=self.written)
        return unit

    def _product(self) -> Unit:
        unit, divided = self._power(), False
        while sign := self._sign("*/"):
            # People write г/м*с for г/(м*с), and a computer reads it as г*с/м.
            if sign == "*" and divided:
                raise refusal("unit_ambiguous", self.place, unit=self.written)
            divided = divided or sign == "/"
            unit = unit * self._power() if sign == "*" else unit / self._power()
        return unit

    def _power(self) -> Unit:
        unit = self._operand()
        if power := self._take(_POWER):
            unit **= Fraction(re.sub(r"[\s()]", "", power[1] or power[2]))
        if any(abs(exponent) > 99 for _, exponent in unit.powers):
            raise refusal("unit_malformed", self.place, unit=self.written)
        return unit

    def _operand(self) -> Unit:
        if self._sign("("):
            unit = self._product()
            if self._sign(")"):
                return unit
        elif name := self._take(_NAME):
            return PLAIN if name[1] == "1" else self._named(name[1])
        raise refusal("unit_malformed", self.place, unit=self.written)

    def _named(self, spelling: str) -> Unit:
        known = _spellings()
        if spelling in known:
            return Unit.named(known[spelling])
        # Mg is not mg, nor mW MW: a prefix that is either of two keeps its case.
        is_prefixed = spelling[0] in "mMмМ" and spelling[1:] in known and not spelling.islower()
        for look in (in_latin,) if is_prefixed else (str.lower, in_latin):
            if len(twins := {name for other, name in known.items() if look(other) == look(spelling)}) == 1:
                return Unit.named(twins.pop())
        # Among names of a letter or two, the nearest is another unit and no likelier than the rest.
        close = nearest(spelling, known) if len(spelling) > 3 else []
        hint = say("did_you_mean", names=close[0]) if close else ""
        raise refusal("unit_unknown", self.place, name=spelling, unit=self.written, hint=hint)

    def _sign(self, signs: str) -> str | None:
        found = _SIGN.match(self.rest)
        if not found or found[1] not in signs:
            return None
        self.rest = self.rest[found.end() :]
        return found[1]

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self.rest):
            self.rest = self.rest[found.end() :]
        return found


@cache
def _spellings() -> dict[str, str]:
    return {
        spelling: name
        for name, unit in definitions().items()
        for spelling in (name, unit["ru"], unit.get("en", name), *unit.get("also", ()))
    }
