"""Moves one value of a trial until the two sides of a comparison are equal."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from normativ.audit.dependencies import links
from normativ.audit.trials import NO_VALUE, Point, Trial
from normativ.program.calculations import Route
from normativ.program.terms import Aggregate, Term, is_constant, order, unconverted

Link = tuple[Term, Term]
_SIZES = (0.0, *(sign * 10.0**power for sign in (1, -1) for power in (-9, -6, *range(-3, 7), 9, 12)))
_MOST_APPROXIMATIONS = 60


@dataclass(frozen=True)
class Boundary:
    trial: Trial
    link: Link
    moved: str
    root: float

    def point(self, offset: float = 0.0) -> Point:
        """The offset is a share of the root, or the value itself where the root is 0."""
        return Point(self.trial, {self.moved: self.root + offset * (abs(self.root) or 1)})


def links_of(route: Route) -> list[Link]:
    """What the route's conditions compare, each pair once and with the constant second."""
    conditions = [case.when.term for case in route.cases if case.when]
    # These have a value for each row, and none outside the function that runs over the rows.
    per_row = set(links(part for term in conditions for part in term.walk() if isinstance(part, Aggregate)))
    found: dict[frozenset[Term], Link] = {}
    for left, right in links(conditions):
        # Nothing lies between two counts.
        is_count = any(isinstance(side, Aggregate) and side.name == "count" for side in (left, right))
        if (left, right) not in per_row and not is_count and not (is_constant(left) and is_constant(right)):
            key = frozenset(map(unconverted, (left, right)))
            found.setdefault(key, (right, left) if is_constant(left) else (left, right))
    return list(found.values())


def boundary(trial: Trial, link: Link) -> Boundary | None:
    start = Point(trial, {})
    try:
        for side in link:
            side.value(start)
    except NO_VALUE:
        return None
    movable = [name for name in start.drawn if trial.rules.is_number(name)]
    if not movable:
        return None
    moved = trial.chance.choice(movable)

    def excess(number: float) -> float | None:
        point = start.moved(moved, number)
        try:
            left, right = (side.value(point) for side in link)
        except NO_VALUE:
            return None
        return float(left - right) if order(left, right) else 0.0

    landmarks = trial.rules.landmarks.get(moved, [])
    root = next((x for x in landmarks if excess(x) == 0), None) if len(start.values) == 1 else None
    if root is None:
        grid = (x for x in sorted({*_SIZES, *landmarks, trial.value(moved)}) if trial.admits(moved, x))
        known = [(x, y) for x in grid if (y := excess(x)) is not None]
        brackets = [(low, high) for low, high in pairwise(known) if low[1] * high[1] <= 0]
        root = _root(excess, *trial.chance.choice(brackets)) if brackets else None
    return None if root is None else Boundary(trial, link, moved, root)


def _root(
    excess: Callable[[float], float | None], one: tuple[float, float], other: tuple[float, float]
) -> float | None:
    """By false position, the Illinois way. None where the function only steps across zero."""
    (a, at_a), (b, at_b) = one, other
    for _ in range(_MOST_APPROXIMATIONS):
        if at_a == 0 or at_b == 0:
            return b if at_b == 0 else a
        x = b - at_b * (b - a) / (at_b - at_a)
        if (at_x := excess(x)) is None:
            return None
        a, at_a = (b, at_b) if (at_x < 0) != (at_b < 0) else (a, at_a / 2)
        b, at_b = x, at_x
    return None
