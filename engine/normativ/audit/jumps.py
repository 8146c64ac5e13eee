"""Measures how far a piecewise formula steps where one case gives way to another."""

import math
import random
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from normativ.audit.allowances import Allowance, Size
from normativ.audit.boundaries import Boundary, Link, boundary, links_of
from normativ.audit.dependencies import Dependencies, terms_of
from normativ.audit.trials import NO_VALUE, Point, Trial
from normativ.check.cases import CaseProof, premises
from normativ.check.periods import stretches
from normativ.check.prover import stated
from normativ.errors import Fault, fault
from normativ.program.calculations import Case, Formula
from normativ.program.provenance import Period
from normativ.program.terms import Reference, order
from normativ.wording.numerals import numeral
from normativ.wording.text import join

_TRIALS, _MOST_LINKS, _MOST_STRETCHES, _MOST_STATED = 40, 50, 10, 4
# A difference that shrinks between these two distances from the boundary is a slope and not a step.
_NEAR, _NEARER = 1e-6, 1e-9


class _UnmeasurableError(Exception):
    """A table, a solver or a search gives the value on one side."""


@dataclass(frozen=True)
class Side:
    point: Point
    case: Case
    value: float


@dataclass(frozen=True)
class Step:
    at: Boundary
    before: Side
    after: Side

    @property
    def size(self) -> float:
        return abs(self.after.value - self.before.value)

    @property
    def share(self) -> float:
        return self.size / max(abs(self.before.value), abs(self.after.value))


class JumpSearch:
    """The steps of one route. The trials are seeded, so the same rules always give the same warnings."""

    def __init__(self, cases: CaseProof, allowances: Sequence[Allowance], rules: Dependencies) -> None:
        self.cases, self.allowances, self.rules = cases, allowances, rules
        self.links, self.premises = links_of(cases.route), premises(cases.quantity, cases.edition)
        self.is_complete = len(self.links) <= _MOST_LINKS

    @property
    def is_needed(self) -> bool:
        is_waived = any(allowance.admits_all for allowance in self.allowances[:1])
        return bool(self.links) and self.rules.is_number(self.cases.quantity.declared.name) and not is_waived

    @cached_property
    def rests_on(self) -> tuple[object, ...]:
        """The same for an entry in every method that includes it and leaves what it reads unchanged."""
        places = frozenset(self.rules.quantities[name].declared.place for name in self._read)
        cases = self.cases.route.cases
        formulas = [
            one for case in cases for one in (case.when, case.calculation) if isinstance(one, Formula)
        ]
        return places, *((formula.place, formula.written) for formula in formulas)

    @cached_property
    def _roots(self) -> list[str]:
        return [name for term in terms_of(self.cases.edition, [self.cases.route]) for name in term.names()]

    @cached_property
    def _free(self) -> frozenset[str]:
        """What is compared is drawn where that is sound: it is quicker, and meets the boundary."""
        compared = dict.fromkeys(name for link in self.links for side in link for name in side.names())
        is_held = any(case.holding for case in self.cases.route.cases)
        return self.rules.independent(() if is_held else compared, self._roots)

    @cached_property
    def _read(self) -> set[str]:
        return self.rules.behind(self._roots, self._free)

    def warnings(self, span: Period) -> Iterator[Fault]:
        """The greatest undeclared step at each boundary."""
        for link in self.links[:_MOST_LINKS]:
            steps = list(self.steps(link, span))
            excessive = list(filter(self._is_excessive, steps))
            if excessive:
                days = [{step.at.trial.day for step in some} for some in (steps, excessive)]
                worst = max(excessive, key=lambda step: round(step.share, 6))
                yield self._warning(worst, is_dated=days[0] != days[1])

    def steps(self, link: Link, span: Period) -> Iterator[Step]:
        quantities = self.rules.quantities
        periods = [
            edition.period for name in self._read - self._free for edition in quantities[name].editions
        ]
        periods += (allowance.period for allowance in self.allowances)
        is_reached = is_measured = is_hindered = False
        for stretch in stretches(periods, span)[-_MOST_STRETCHES:]:
            chance = random.Random(0)
            for _ in range(_TRIALS):
                try:
                    at = boundary(Trial(self.rules, stretch.first, self._free, chance), link)
                    is_reached |= bool(at)
                    steps = self._steps_at(at) if at else []
                    yield from steps
                    is_measured |= bool(steps)
                except _UnmeasurableError:
                    is_hindered = True
        self.is_complete &= is_measured or not (is_hindered if is_reached else self.cases.may_meet(*link))

    def _steps_at(self, at: Boundary, distance: float = _NEARER) -> list[Step]:
        chosen = []
        for point in map(at.point, (-distance, 0.0, distance)):
            with suppress(*NO_VALUE):
                point.require(self.premises)
                (case,) = point.holding(self.cases.route)
                chosen.append((order(*(side.value(point) for side in at.link)), point, case))
        steps = []
        for one, other in pairwise(sorted(chosen, key=lambda side: side[0])):
            if one[2] is not other[2]:
                with suppress(*NO_VALUE):
                    steps.append(Step(at, self._side(at, *one[1:]), self._side(at, *other[1:])))
        return steps

    def _side(self, at: Boundary, point: Point, case: Case) -> Side:
        value = point.result(case, case.calculation) if isinstance(case.calculation, Formula) else None
        if value is None or at.moved in self.rules.behind(set(point.guessed) - {at.moved}, at.trial.free):
            raise _UnmeasurableError
        if not math.isfinite(value):
            raise OverflowError
        return Side(point, case, value)

    def _is_excessive(self, step: Step) -> bool:
        if self._allowed(step).allows(step.before.value, step.after.value):
            return False
        with suppress(_UnmeasurableError):
            farther = (
                other for other in self._steps_at(step.at, _NEAR) if other.after.case is step.after.case
            )
            return all(2 * step.size > other.size for other in farther)
        return False

    def _allowed(self, step: Step) -> Size:
        def fits(allowance: Allowance) -> bool:
            with suppress(*NO_VALUE):
                is_here = not allowance.at or allowance.at.value(step.at.point())
                return is_here and step.at.trial.day in allowance.period
            return False

        allowance = next(filter(fits, self.allowances), Allowance())
        return allowance.up if step.after.value > step.before.value else allowance.down

    def _warning(self, step: Step, is_dated: bool) -> Fault:
        declared, sides = self.cases.quantity.declared, (step.after, step.before)
        # The cases of other quantities that count on one side only, such as a far branch with its own name.
        changed = [
            case
            for side, other in (sides, sides[::-1])
            for name, case in side.point.cases.items()
            if other.point.cases.get(name) is not case
        ]
        involved = [step.after.case, step.before.case, *changed]
        blamed = next(
            (c for c in (*involved, *step.after.point.cases.values()) if c.provenance.from_overlay),
            involved[0],
        )
        terms = (*step.at.link, *(case.when.term for case in involved if case.when))
        known = step.before.point.values | step.after.point.values | {step.at.moved: step.at.root}
        names = [name for name in dict.fromkeys(n for term in terms for n in term.names()) if name in known]
        values = stated(
            {Reference(name): known[name] for name in names[:_MOST_STATED]}, self.rules.quantities
        )
        return fault(
            "formula_jumps",
            blamed.provenance.place,
            name=declared.short_name,
            before=declared.show(step.before.value),
            after=declared.show(step.after.value),
            share=numeral(100 * step.share, 3),
            values=join(", ", (values, Period(step.at.trial.day).shown if is_dated else "")),
            allowed=self._allowed(step).shown,
        )
