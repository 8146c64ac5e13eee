"""Numbers as an engineer prints them. Rounding happens here and nowhere else."""

import math
from datetime import date
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from normativ.wording.text import Text

DIGITS = 4
ALL_DIGITS = 17
# A number this short is exact, as typed numbers and their products are, and is shown whole.
_TYPED_DIGITS = 7
_FLOAT_NOISE = 4e-15
_POSITIONAL = range(-4, 12)
SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
FROM_SUPERSCRIPT = {raised: plain for plain, raised in SUPERSCRIPT.items()}
SUBSCRIPT = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def is_short(value: float) -> bool:
    return math.isclose(float(f"{value:.{_TYPED_DIGITS}g}"), value, rel_tol=_FLOAT_NOISE)


def rounded(value: float, digits: int = DIGITS) -> float:
    return float(f"{value:.{_TYPED_DIGITS}g}") if is_short(value) else cut(value, digits)


def cut(value: float, digits: int = DIGITS) -> float:
    """The value to so many significant digits, but never coarser than a whole unit."""
    magnitude = Decimal(value).adjusted()
    if magnitude in _POSITIONAL:
        digits = max(digits, magnitude + 1)
    return float(f"{value:.{digits}g}")


@lru_cache(maxsize=4096)
def numeral(value: float, digits: int = DIGITS) -> Text:
    number = Decimal(repr(rounded(value, digits) + 0.0)).normalize()
    magnitude = number.adjusted()
    if magnitude in _POSITIONAL:
        return localised(f"{number:f}")
    return localised(
        f"{number.scaleb(-magnitude):f}·10{str(magnitude).translate(SUPERSCRIPT)}".removeprefix("1·")
    )


def to_places(value: float, places: int) -> Decimal:
    """Halves go up, as in bookkeeping, also where float64 holds them a hair short."""
    return Decimal(f"{value:.15g}").quantize(Decimal(10) ** -places, ROUND_HALF_UP, Context(prec=400)) + 0


def localised(number: str) -> Text:
    number = number.replace("-", "−")
    return Text(number.replace(".", ","), number)


def day(when: date) -> Text:
    return Text(f"{when.day:02}.{when.month:02}.{when.year}", when.isoformat())
