"""Numbers as an engineer prints them. Rounding happens here and nowhere else."""

from datetime import date
from decimal import Decimal

from normativ.wording.text import Text

DIGITS = 4
ALL_DIGITS = 17
# A number this short was typed, not calculated, and is shown whole.
_TYPED_DIGITS = 7
_POSITIONAL = range(-4, 12)
SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
FROM_SUPERSCRIPT = {raised: plain for plain, raised in SUPERSCRIPT.items()}
SUBSCRIPT = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def rounded(value: float, digits: int = DIGITS) -> float:
    """The value to so many significant digits, but never coarser than a whole unit."""
    if float(f"{value:.{_TYPED_DIGITS}g}") == value:
        return value
    magnitude = Decimal(value).adjusted()
    if magnitude in _POSITIONAL:
        digits = max(digits, magnitude + 1)
    return float(f"{value:.{digits}g}")


def numeral(value: float, digits: int = DIGITS) -> Text:
    number = Decimal(repr(rounded(value, digits) + 0.0)).normalize()
    magnitude = number.adjusted()
    if magnitude in _POSITIONAL:
        return localised(f"{number:f}")
    return localised(f"{number.scaleb(-magnitude):f}·10{str(magnitude).translate(SUPERSCRIPT)}")


def localised(number: str) -> Text:
    number = number.replace("-", "−")
    return Text(number.replace(".", ","), number)


def day(when: date) -> Text:
    return Text(f"{when.day:02}.{when.month:02}.{when.year}", when.isoformat())
