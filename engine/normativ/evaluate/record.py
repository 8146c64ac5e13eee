"""What goes into a calculation and what it leaves behind for the derivation."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from normativ.errors import Place
from normativ.frozen import frozen
from normativ.program.calculations import Case, Formula, Route
from normativ.program.declaration import Declaration
from normativ.program.method import Quantity
from normativ.program.provenance import Provenance
from normativ.program.table import Row
from normativ.program.terms import Value
from normativ.wording.text import Text

if TYPE_CHECKING:
    from normativ.evaluate.frame import Frame

INPUT, ASSUMED, HELD, LISTED, FOUND = "input", "assumed", "held", "listed", "found"
# The origins of values that no user wrote.
SUPPLIED = (HELD, LISTED, FOUND)


@frozen
class Link:
    """A result of an earlier calculation, taken as an input."""

    path: str
    outcome: "Outcome"


@frozen
class Given:
    """A value from outside the rules. That of a list is a tuple of `GivenRow`."""

    value: Value
    place: Place
    written: str = ""
    origin: str = INPUT
    # Whether it was typed in another unit or under another name.
    is_converted: bool = False
    link: Link | None = None


@frozen
class GivenRow:
    values: dict[str, Given]
    place: Place


def listed_row(name: str, text: str, place: Place) -> GivenRow:
    """A row that the rules supply, with nothing but the text that names it."""
    return GivenRow({name: Given(text, place, text, LISTED)}, place)


@frozen
class Match:
    """The rows that a look-up used, each with its weight in the interpolation."""

    keys: dict[str, Value]
    rows: tuple[tuple[Row, float], ...]
    held_edge: bool


@frozen
class Search:
    low: float
    high: float
    trials: int
    # The trials that closed in on the answer, and the answer last.
    approximations: tuple["Frame", ...]


@frozen
class Iteration:
    # Each frame holds one approximation and gives the next.
    frames: tuple["Frame", ...]
    within: float


@frozen
class Finding:
    """What a search leaves behind: for other searches, for maps, and for the derivation."""

    subject: Any = None
    # Called only for a derivation: lines on how it was found, and the formulas behind it worked in full.
    account: Callable[[], tuple[Text, ...]] = tuple
    workings: Callable[[], list["Outcome"]] | None = None
    warnings: tuple[Text, ...] = ()
    # The formulas that it has compiled in. They have no steps, but a report must name their origin.
    rules: Callable[[], list[tuple[Declaration, Provenance]]] = list


@dataclass(eq=False, repr=False, slots=True)
class Outcome:
    """One quantity's value in one frame, with the way to it."""

    quantity: Quantity
    frame: "Frame"
    value: Value = None
    given: Given | None = None
    applies: Formula | None = None
    route: Route | None = None
    case: Case | None = None
    # Where the calculation itself was done: `frame`, or one that holds some values.
    scope: "Frame | None" = None
    detail: Match | Search | Iteration | Finding | None = None
    reads: list["Outcome"] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.quantity.declared.name

    @property
    def undefined_by(self) -> Provenance | None:
        """The overlay's entry, if one made `defined(x)` false here."""
        return self.frame.run.undefined_by.get((self.frame, self.name))


def in_dependency_order(outcomes: Iterable[Outcome]) -> list[Outcome]:
    ordered: dict[Outcome, None] = {}
    # All the rows that one search has found share one list of what it read.
    visited: set[int] = set()

    def visit(reads: Iterable[Outcome]) -> None:
        for outcome in reads:
            if outcome not in ordered:
                if outcome.reads and id(outcome.reads) not in visited:
                    visit(outcome.reads)
                    visited.add(id(outcome.reads))
                ordered[outcome] = None

    visit(outcomes)
    return list(ordered)


def nearest_inputs(outcomes: Iterable[Outcome]) -> Iterator[Given]:
    """The user's values behind the outcomes, the most direct first."""
    queue, seen = deque(outcomes), set()
    while queue:
        outcome = queue.popleft()
        if outcome not in seen:
            seen.add(outcome)
            queue += outcome.reads
            if outcome.given and outcome.given.origin not in SUPPLIED:
                yield outcome.given
