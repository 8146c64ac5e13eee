"""Everything that a calculation has to show on a map."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from normativ.errors import Place, refusal
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.record import Finding, Outcome
from normativ.field.grid import Field, Mark, Surface
from normativ.field.zones import Shape, Side, Zone, above, outline
from normativ.program.vocabulary import Choice, Vocabulary
from normativ.wording.text import Text, as_text, join, say

_MOST_LEVELS = 8
_ROUND, _FINER = (1, 2, 5), (10, 15, 20, 30, 50, 70)


@dataclass(frozen=True)
class NamedZone:
    name: str
    title: Text
    zone: Zone


@dataclass(frozen=True)
class Isoline:
    level: float
    # Where the value is above the level, and the part of that outline that is not the grid's edge.
    area: Shape
    line: Shape


@dataclass(frozen=True)
class Chart:
    # Several where zones of different calculations are joined; their values are then not drawn.
    fields: tuple[Field, ...]
    zones: tuple[NamedZone, ...]
    # The highest of these at each node is drawn.
    surfaces: tuple[Surface, ...]

    @property
    def title(self) -> Text:
        if not self.surfaces:
            return self.zones[-1].title
        what = self.surfaces[0].title if len(self.surfaces) == 1 else say("highest_of_all")
        return say("map_of", what=what, measure=self.fields[0].measure)

    @property
    def sources(self) -> list[Mark]:
        return list(dict.fromkeys(mark for field in self.fields for mark in field.sources))

    @property
    def receptors(self) -> list[Mark]:
        return list(dict.fromkeys(mark for field in self.fields for mark in field.receptors))

    @property
    def sides(self) -> tuple[Side, ...]:
        return next((named.zone.sides for named in self.zones if named.zone.sides), ())

    def of(self, surface: Surface) -> "Chart":
        """One surface alone. The zones belong to all of them together, so they would mislead here."""
        return replace(self, surfaces=(surface,), zones=()) if len(self.surfaces) > 1 else self

    def named(self, name: str, vocabularies: Sequence[Vocabulary], place: Place) -> "Chart":
        """The surface that a user means, by any name that the rules know for it."""
        own = Vocabulary(tuple(Choice(s.key, s.title, (s.name,)) for s in self.surfaces))
        keys = [vocabulary.find(name) for vocabulary in (own, *vocabularies)]
        for key, surface in product(keys, self.surfaces):
            if surface.key == key:
                return self.of(surface)
        raise refusal("unknown_choice", place, name=place.source, text=name, hint=own.hint(name))

    def isolines(self) -> list[Isoline]:
        field = self.fields[0]
        if not self.surfaces or any(min(grid.sides) < 2 for grid in field.grids):
            return []
        values = field.envelope(True, self.surfaces)
        least, most = min(map(np.nanmin, values)), max(map(np.nanmax, values))
        isolines = []
        for level in (_decades if field.is_share else _even_steps)(float(least), float(most)):
            area, known = above(field.grids, values, level)
            isolines.append(Isoline(level, area, outline(area, known.boundary)))
        return isolines


def chart_of(evaluation: Evaluation) -> Chart | None:
    found = [pair for outcome in evaluation.outcomes for pair in _findings(outcome)]
    zones = tuple(named for named in found if isinstance(named, NamedZone))
    fields = [*(f for f in found if isinstance(f, Field)), *(f for named in zones for f in named.zone.fields)]
    distinct = tuple({id(field): field for field in fields}.values())
    return Chart(distinct, zones, distinct[0].surfaces if len(distinct) == 1 else ()) if distinct else None


def _findings(outcome: Outcome) -> Iterator[Field | NamedZone]:
    name, label = outcome.name, as_text("")
    while outcome.given and outcome.given.link:
        name, label = outcome.given.link.path, label or outcome.frame.row_title
        outcome = outcome.given.link.outcome
    subject = outcome.detail.subject if isinstance(outcome.detail, Finding) else None
    if isinstance(subject, Field):
        yield subject
    elif isinstance(subject, Zone):
        yield NamedZone(name, join(": ", (label, outcome.quantity.declared.title)), subject)


def _decades(least: float, most: float) -> list[float]:
    """The highest round levels within the range, with 1 among them if the range holds it."""
    if most <= 0:
        return []
    top = math.ceil(math.log10(most))
    for series in (_ROUND, _FINER):
        levels = [float(f"{round_}e{power}") for power in range(top - 30, top + 1) for round_ in series]
        levels = [level for level in levels if least < level < most]
        if 2 * len(levels) > _MOST_LEVELS:
            break
    else:
        # Over a high background the whole field lies within a narrow range.
        levels = sorted({*_even_steps(least, most), *(level for level in levels if level == 1)})
    kept = levels[-_MOST_LEVELS:]
    return sorted({*kept[1:], 1.0}) if 1 in levels and 1 not in kept else kept


def _even_steps(least: float, most: float) -> list[float]:
    if most <= least:
        return []
    power = 10.0 ** math.floor(math.log10((most - least) / _MOST_LEVELS))
    step = next(
        power * round_ for round_ in (*_ROUND, 10) if (most - least) / (power * round_) <= _MOST_LEVELS
    )
    counts = range(math.floor(least / step) + 1, math.ceil(most / step))
    return [float(f"{step * count:.12g}") for count in counts]
