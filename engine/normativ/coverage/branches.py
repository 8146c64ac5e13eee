"""The branches of the rules: each case of each route of each edition, and each default."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from os.path import realpath

from normativ.errors import Place
from normativ.program.calculations import Case, Edition, Formula, Route
from normativ.program.method import Quantity
from normativ.program.provenance import Period
from normativ.wording.text import Text, join, say


@dataclass(frozen=True)
class Branch:
    """Known by where and how it is written, so it is the same branch in every method that includes it."""

    entry: Place
    line: int | None
    period: Period
    route: int
    condition: str
    formula: str
    # These may differ with the including method, or with the way to an overlay's folder.
    place: Place = field(compare=False)
    name: str = field(compare=False)
    description: Text = field(compare=False)


def branches_of(quantity: Quantity) -> Iterator[tuple[Case, Branch]]:
    for index, edition in enumerate(quantity.editions):
        if not any(_hides(above.period, edition.period) for above in quantity.editions[:index]):
            for route in edition.routes:
                yield from ((case, _branch(quantity, edition, route, case)) for case in route.cases)


def _hides(above: Period, below: Period) -> bool:
    """An overlay's edition may leave no day to the one beneath it."""
    return below.first in above and below.last in above


def _resolved(quantity: Quantity) -> Place:
    place = quantity.declared.place
    return replace(place, source=realpath(place.source)) if quantity.provenance.from_overlay else place


def _branch(quantity: Quantity, edition: Edition, route: Route, case: Case) -> Branch:
    condition = case.when.written if case.when else ""
    formula = case.calculation.written if isinstance(case.calculation, Formula) else ""
    given = ", ".join(name.rpartition(".")[2] for name in route.given)
    words = (
        edition.period.shown,
        say("branch_given", names=given) if given else "",
        say("branch_default") if route.is_default else "",
        say("branch_when", condition=" ".join(condition.split())) if condition else "",
        say("branch_otherwise") if case.is_otherwise else "",
    )
    return Branch(
        _resolved(quantity),
        case.provenance.place.line,
        edition.period,
        next(index for index, other in enumerate(edition.routes) if other is route),
        condition,
        formula,
        case.provenance.place,
        quantity.declared.name,
        join("; ", words),
    )
