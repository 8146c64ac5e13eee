"""The stretches of time in which nothing in the rules changes."""

from collections.abc import Collection, Iterator
from datetime import date, timedelta
from itertools import pairwise

from normativ.program.provenance import Period


def stretches(periods: Collection[Period]) -> Iterator[Period]:
    """All time, cut wherever one of the periods begins or ends."""
    starts = {date.min, *(period.first for period in periods)}
    starts |= {period.last + timedelta(days=1) for period in periods if period.last < date.max}
    for first, following in pairwise(sorted(starts)):
        yield Period(first, following - timedelta(days=1))
    yield Period(max(starts))


def period_dict(period: Period) -> dict[str, str | None]:
    ends = {"from": period.first, "until": period.last}
    return {key: None if end in (date.min, date.max) else end.isoformat() for key, end in ends.items()}
