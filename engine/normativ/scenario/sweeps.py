"""`20..80 m step 5`: an input that takes each value of a range in turn."""

import math
import re
from collections.abc import Mapping
from fractions import Fraction

from normativ.errors import Place, refusal
from normativ.frozen import frozen
from normativ.reading.measures import conversion
from normativ.reading.nodes import Node
from normativ.reading.scalars import is_range, read_number
from normativ.units.spelling import read_unit

MOST_POINTS = 100_000
_RANGE = r"(?is)(?P<first>.+?)(?:\.{2,3}|…)(?P<last>.+?)[,;]?\s*(?:step|с шагом|шаг)[\s=:]*(?P<step>.+)"


@frozen
class Sweep:
    name: str
    place: Place
    numbers: tuple[float, ...]
    # As it was typed.
    unit: str

    def node(self, number: float) -> Node:
        return Node(f"{repr(number).removesuffix('.0')} {self.unit}".strip(), self.place)


def parted(settings: Mapping[str, Node]) -> tuple[dict[str, Node], list[Sweep]]:
    """The settings that are one value, and those that are ranges."""
    single = {}
    sweeps: list[Sweep] = []
    for name, node in settings.items():
        if is_range(node):
            sweeps.append(_sweep(name, node.text(), node.place, MOST_POINTS // points_in(sweeps)))
        else:
            single[name] = node
    return single, sweeps


def points_in(sweeps: list[Sweep]) -> int:
    return math.prod(len(sweep.numbers) for sweep in sweeps)


def _sweep(name: str, text: str, place: Place, most: int) -> Sweep:
    """Steps are added exactly, so 0.1..0.3 step 0.1 ends at 0.3."""
    if not (found := re.fullmatch(_RANGE, text)):
        raise refusal("sweep_malformed", place)
    nodes = [Node(found[part], place) for part in ("first", "last", "step")]
    units = [read_number(node, name).unit for node in nodes]
    unit = units[1] or units[0] or units[2]
    first, last = (_in_unit(node, name, unit) for node in nodes[:2])
    step = _in_unit(nodes[2], name, unit, is_difference=True)
    if step == 0 or (step < 0 and first < last):
        raise refusal("sweep_malformed", place)
    count = abs(last - first) // abs(step) + 1
    if count > most:
        raise refusal("sweep_too_long", place, limit=MOST_POINTS)
    step = abs(step) if first <= last else -abs(step)
    return Sweep(name, place, tuple(float(first + index * step) for index in range(count)), unit)


def _in_unit(node: Node, name: str, unit: str, *, is_difference: bool = False) -> Fraction:
    typed = read_number(node, name)
    if typed.unit in ("", unit):
        return typed.number
    given, wanted = (read_unit(text, node.place) for text in (typed.unit, unit))
    if is_difference:
        given, wanted = given.difference, wanted.difference
    elif given != wanted and given.difference == wanted.difference:
        # Whether kelvins are a temperature or a difference depends on the input.
        raise refusal("sweep_malformed", node.place)
    return typed.number * conversion(given, wanted, None, node, name).scale
