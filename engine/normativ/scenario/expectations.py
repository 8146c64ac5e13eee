"""Compares results with a scenario's `expect`."""

import re
from collections.abc import Iterator

from normativ.errors import Place, refusal
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.selection import frames_along
from normativ.frozen import frozen
from normativ.program.declaration import BOOLEAN, NUMBER, Declaration
from normativ.program.terms import EQUAL_WITHIN, Value
from normativ.reading.measures import read_measure
from normativ.reading.nodes import Node
from normativ.reading.scalars import read_boolean, read_number
from normativ.scenario.scenario import split_path
from normativ.units.unit import PERCENT
from normativ.wording.text import Text

_DIGITS_SHOWN = 7


@frozen
class Comparison:
    name: str
    place: Place
    expected: str
    found: Text
    agrees: bool


def compare(expect: dict[str, Node], evaluations: dict[str, Evaluation]) -> Iterator[Comparison]:
    for written, node in expect.items():
        calculation, rest = split_path(written, node.place, evaluations)
        path = evaluations[calculation].method.path(rest, node.place)
        frames = frames_along(evaluations[calculation].root, path)
        if path.name is None or len(node.items()) != len(frames):
            raise refusal(
                "expect_count", node.place, name=written, found=len(node.items()), wanted=len(frames)
            )
        for frame, expected in zip(frames, node.items(), strict=True):
            outcome = frame.outcome(path.name)
            declared = outcome.quantity.declared
            found = declared.show(outcome.value, _DIGITS_SHOWN)
            agrees = _agrees(outcome.value, expected, declared)
            name = f"{calculation}.{frame.path(path.name)}".lstrip(".")
            yield Comparison(name, expected.place, expected.text(), found, agrees)


def _agrees(value: Value, node: Node, declared: Declaration) -> bool:
    if declared.kind == BOOLEAN:
        return bool(value == read_boolean(node, declared.name))
    if declared.kind != NUMBER:
        text = (
            declared.vocabulary.require(node.text(), declared.name, node.place)
            if declared.vocabulary
            else node.text()
        )
        return bool(value == text)
    expected, tolerance = _number_and_tolerance(node, declared)
    return bool(abs(value - expected) <= tolerance + EQUAL_WITHIN * abs(expected))


def _number_and_tolerance(node: Node, declared: Declaration) -> tuple[float, float]:
    """`0.223 mg/m^3` to half its last digit, `2103 m ± 4 m`, or `2103 m ± 0.5 %`."""
    number, *spread = (Node(part, node.place) for part in re.split(r"±|\+/?-", node.text(), maxsplit=1))
    # In `2.1 ± 0.1 km` and `2.1 km ± 0.1` the one unit serves both numbers.
    unit = read_number(number, declared.name).unit
    spread_unit = read_number(spread[0], declared.name).unit if spread else ""
    is_relative = spread_unit == "%" and declared.unit != PERCENT
    expected = read_measure(
        _in(number, "" if unit or is_relative else spread_unit), declared.name, declared.unit
    )
    if not spread:
        return expected.value, float(expected.typed.last_digit * expected.scale / 2)
    if is_relative:
        return expected.value, abs(expected.value) * read_measure(
            spread[0], declared.name, PERCENT
        ).value / 100
    difference = declared.unit.difference
    return expected.value, read_measure(
        _in(spread[0], "" if spread_unit else unit), declared.name, difference
    ).value


def _in(node: Node, unit: str) -> Node:
    return Node(f"{node.text()} {unit}", node.place)
