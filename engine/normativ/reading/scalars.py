"""Numbers, dates and yes or no, as people type them."""

import re
from datetime import date
from decimal import Decimal
from fractions import Fraction

from normativ.errors import refusal
from normativ.frozen import frozen
from normativ.reading.files import without_invisibles
from normativ.reading.nodes import Node
from normativ.wording.numerals import FROM_SUPERSCRIPT

_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ ?
    (?P<digits>(?:[1-9]\d{0,2}(?:\ \d{3})+|\d{1,40})(?:[.,]\d{0,40})?|[.,]\d{1,40})
    (?:[eEеЕ](?P<e>[-+]?\d{1,3})
      |\ ?[·⋅×*xх]\ ?10(?:\^(?P<power>[-+]?\d{1,3})|(?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3})))?
    (?![\d.,])\ *(?P<unit>(?:1\ ?/|[^\d\ .,+-]).*)?""",
    re.VERBOSE | re.ASCII,
)
_MINUS = str.maketrans("−–—‐‑‒－", "-------")
# Leaves room for a unit conversion within float64.
_LARGEST_EXPONENT = 250
_YES, _NO = ("true", "yes", "да", "истина"), ("false", "no", "нет", "ложь")
_MONTH = (
    "(?:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
)
# What Excel makes of 1.5 where the decimal mark is a comma.
_AS_DATE = rf"(?i)\d\d?[-. ]{_MONTH}|{_MONTH}[-. ]\d+|\d{{4}}-\d\d-\d\d.*|\d\d?[./]\d\d?[./]\d{{2,4}}(?: .*)?"
_ISO_DATE = re.compile(r"(?P<y>\d{4})[-./](?P<m>\d\d?)[-./](?P<d>\d\d?)(?:[T ]\d\d:\d\d[\d:.+Z-]*)?")
_RUSSIAN_DATE = re.compile(r"(?P<d>\d\d?)\.(?P<m>\d\d?)\.(?P<y>\d{4})(?: ?г\.?)?")


@frozen
class TypedNumber:
    digits: Decimal
    unit: str
    # 1,400 is 1.4 in Russian and 1400 in English.
    may_be_thousands: bool

    @property
    def number(self) -> Fraction:
        return Fraction(self.digits)

    @property
    def last_digit(self) -> Fraction:
        return Fraction(10) ** int(self.digits.as_tuple().exponent)


def read_number(node: Node, name: str) -> TypedNumber:
    text = node.text()
    text = " ".join((text if text.isascii() else without_invisibles(text).translate(_MINUS)).split())
    found = _NUMBER.fullmatch(text)
    if (not found or len(found["unit"] or "") == 3) and re.fullmatch(_AS_DATE, text):
        raise refusal("date_for_number", node.place, name=name, text=text)
    if not found:
        raise refusal("not_a_number", node.place, name=name, text=node.text()[:80])
    exponent = found["e"] or found["power"] or (found["raised"] or "").translate(FROM_SUPERSCRIPT)
    digits = found["digits"].replace(" ", "").replace(",", ".")
    number = Decimal(f"{found['sign']}{digits}e{exponent or 0}")
    if abs(number.adjusted()) > _LARGEST_EXPONENT:
        raise refusal("not_a_number", node.place, name=name, text=text)
    unit = found["unit"] or ""
    grouped = "," in text and not exponent and re.fullmatch(r"[1-9]\d{0,2},\d{3}", found["digits"])
    return TypedNumber(number, unit, bool(grouped) and not re.search("[а-яА-Я]", unit))


def is_range(node: Node) -> bool:
    """Whether the text begins as `20..80 m` does."""
    text = node.text()
    return (".." in text or "…" in text) and bool(re.match(r"[-+−]?[.,]?\d", text))


def read_count(node: Node, name: str, least: int, most: int) -> int:
    typed = read_number(node, name)
    if typed.unit or typed.number.denominator != 1 or not least <= typed.number <= most:
        raise refusal("not_a_count", node.place, name=name, least=least, most=most)
    return int(typed.number)


def read_boolean(node: Node, name: str) -> bool:
    word = node.text().casefold()
    if word not in _YES + _NO:
        raise refusal("not_a_boolean", node.place, name=name, text=node.text())
    return word in _YES


def read_flag(fields: dict[str, Node], key: str) -> bool:
    return key in fields and read_boolean(fields[key], key)


def read_date(node: Node) -> date:
    text = node.text()
    found = _ISO_DATE.fullmatch(text) or _RUSSIAN_DATE.fullmatch(text)
    try:
        if found:
            return date(int(found["y"]), int(found["m"]), int(found["d"]))
    except ValueError:
        pass
    raise refusal("not_a_date", node.place, text=text)
