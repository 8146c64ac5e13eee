"""Where the tolerance of `order` ends, for generated code that compares with a constant."""

import math

from normativ.program.terms import EQUAL_WITHIN, order


def last_equal(number: float, direction: int) -> float:
    """The furthest float that still counts as equal to the number."""
    edge = number + direction * abs(number) * EQUAL_WITHIN
    while order(edge, number) == 0:
        edge = math.nextafter(edge, direction * math.inf)
    while order(edge, number) != 0:
        edge = math.nextafter(edge, number)
    return edge
