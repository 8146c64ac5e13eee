"""Reads a column of plain numbers at once, to the very floats that the quantity reader would give."""

import math
import re
from collections.abc import Sequence
from decimal import Decimal
from functools import cache

import numpy as np
from numpy.typing import NDArray

from normativ.reading.measures import Conversion

# Within the quantity reader's own limits, and far from overflow in any unit.
_PLAIN = r"[-+]?[0-9]{1,30}(?:[.,][0-9]{1,30})?(?:[eE][-+]?[0-9]{1,2})?"


def plain_numbers(cells: Sequence[str], change: Conversion, doubted: str) -> NDArray[np.float64]:
    """NaN for each cell that is anything else, or that may be thousands grouped by a mark in `doubted`."""
    text = "\n".join(("", *cells, ""))
    if text.count("\n") > len(cells) + 1:
        return plain_numbers([cell.replace("\n", "?") for cell in cells], change, doubted)
    numerals = _not_plain(doubted).sub("\nnan", text).replace(",", ".").split("\n")[1:-1]
    if change == Conversion():
        # Both round the exact decimal once. Adding zero takes the sign off −0.
        return np.fromiter(map(float, numerals), np.float64, len(cells)) + 0
    (times, over), (plus, under) = change.scale.as_integer_ratio(), change.shift.as_integer_ratio()

    def converted(numeral: str) -> float:
        if numeral == "nan":
            return math.nan
        # A quotient of integers is rounded once too.
        top, bottom = Decimal(numeral).as_integer_ratio()
        return (top * times * under + plus * bottom * over) / (bottom * over * under)

    return np.fromiter(map(converted, numerals), np.float64, len(cells))


@cache
def _not_plain(doubted: str) -> re.Pattern[str]:
    sure = rf"(?![-+]?[1-9][0-9]{{0,2}}[{doubted}][0-9]{{3}}\n)" if doubted else ""
    return re.compile(rf"\n(?!{sure}{_PLAIN}\n)[^\n]*(?=\n)")
