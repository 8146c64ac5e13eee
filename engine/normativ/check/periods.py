"""Dates on which two editions are in force, or none is."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from typing import TypeVar

from normativ.errors import Fault, Place, fault
from normativ.program.provenance import Period
from normativ.wording.text import say

T = TypeVar("T")
_DAY = timedelta(days=1)


def edition_faults(name: str, editions: Sequence[tuple[Period, Place]]) -> Iterator[Fault]:
    for (earlier, first), (later, place) in _after_the_longest(editions):
        if earlier.overlaps(later):
            both = shared(earlier, later).shown or say("every_date")
            yield fault("editions_overlap", place, name=name, first=first, period=both)
    for hole, first, place in holes(editions):
        yield fault("editions_hole", place, name=name, first=first, period=hole.shown)


def holes(dated: Iterable[tuple[Period, T]]) -> Iterator[tuple[Period, T, T]]:
    """Each stretch between the first period and the last that none covers, with what lies on either side."""
    for (earlier, before), (later, after) in _after_the_longest(dated):
        if later.first - earlier.last > _DAY:
            yield Period(earlier.last + _DAY, later.first - _DAY), before, after


def uncovered(periods: Sequence[Period], within: Period) -> list[Period]:
    first, last = min(period.first for period in periods), max(period.last for period in periods)
    bare = [hole for hole, _, _ in holes((period, None) for period in periods)]
    bare += [Period(date.min, first - _DAY)] if first > date.min else []
    bare += [Period(last + _DAY, date.max)] if last < date.max else []
    return [shared(period, within) for period in bare if period.overlaps(within)]


def shared(one: Period, other: Period) -> Period:
    return Period(max(one.first, other.first), min(one.last, other.last))


def stretches(periods: Iterable[Period], within: Period) -> list[Period]:
    """The period cut wherever one of the others begins or ends."""
    turns = {within.first}
    for period in periods:
        turns |= {period.first, period.last + _DAY} if period.last < date.max else {period.first}
    starts = sorted(turn for turn in turns if turn in within)
    return list(map(Period, starts, [*(start - _DAY for start in starts[1:]), within.last]))


def _after_the_longest(
    dated: Iterable[tuple[Period, T]],
) -> Iterator[tuple[tuple[Period, T], tuple[Period, T]]]:
    """Each in the order of their starts, after the earlier one that ends last."""
    longest = None
    for item in sorted(dated, key=lambda item: item[0].first):
        if longest:
            yield longest, item
        if not longest or item[0].last > longest[0].last:
            longest = item
