"""A frame is where quantities have values: the scenario, one row of a list, or one trial of a solver.

A frame calculates a quantity when it is first asked for, and only if it may differ there. For everything
else it asks the frame around it, so rows and trials share whatever they have in common.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from normativ.errors import NormativError, Place, refusal
from normativ.evaluate.failures import MissingError, Need, UndefinedError
from normativ.evaluate.record import HELD, INPUT, Given, Outcome, nearest_inputs
from normativ.frozen import frozen
from normativ.program.calculations import Route
from normativ.program.listing import Listing
from normativ.program.method import ROW_NAME, Method
from normativ.program.provenance import Provenance
from normativ.program.terms import Value
from normativ.program.ways import ways_on
from normativ.wording.text import Text, as_text, in_both, join, say

_SHORT_TITLE = 8


@dataclass
class Run:
    """What all the frames of one calculation share."""

    method: Method
    date: date
    date_place: Place
    calculate: Callable[["Frame", str], Outcome]
    make_rows: Callable[["Frame", str], list["Frame"]]
    reads: list[Outcome] = field(default_factory=list)
    under_way: list[tuple["Frame", str]] = field(default_factory=list)
    # Each given or pinned quantity that did not follow a varied one, with the step or list that varied it.
    stuck: list[tuple[str, str]] = field(default_factory=list)
    # For each step that has asked about a quantity which an overlay leaves undefined: that overlay's entry.
    undefined_by: dict[tuple["Frame", str], Provenance] = field(default_factory=dict)
    # What is prepared once for many uses, by the id of the solver, the table or the rows that it serves.
    prepared: dict[int, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.ways = ways_on(self.method, self.date)

    def __getstate__(self) -> dict[str, Any]:
        # In a copy, the ids would be those of other things.
        return vars(self) | {"prepared": {}}

    def reading(self) -> "_Reading":
        """Collects what is read meanwhile, and keeps it out of the step under way."""
        return _Reading(self)


class _Reading:
    def __init__(self, run: Run) -> None:
        self.run, self.outer = run, run.reads

    def __enter__(self) -> list[Outcome]:
        self.run.reads = []
        return self.run.reads

    def __exit__(self, *failure: object) -> None:
        self.run.reads = self.outer


@frozen
class Position:
    list_name: str
    index: int


class Frame:
    def __init__(
        self,
        run: Run,
        givens: Mapping[str, Given],
        place: Place,
        parent: "Frame | None" = None,
        local: frozenset[str] = frozenset(),
    ) -> None:
        self.run, self.givens, self.place, self.parent, self.local = run, givens, place, parent, local
        # What may differ here from the frame around, through the values that are held or varied.
        self.varied = local
        self.trail: list[object] = parent.trail if parent else []
        # The step inside which this frame's own steps are shown.
        self.host: Outcome | None = parent.host if parent else None
        self.positions: tuple[Position, ...] = parent.positions if parent else ()
        # The names that only this row can give, and the row of another list that it repeats.
        self.columns: frozenset[str] = frozenset()
        self.twin: Frame | None = None
        # Where each varied quantity is given for the rows that leave it out.
        self.inherited: Mapping[str, Frame] = {}
        self.previous: Mapping[str, Value] = {}
        self.outcomes: dict[str, Outcome] = {}
        self.failures: dict[str, Exception] = {}
        self._rows: dict[str, list[Frame]] = {}

    def value(self, name: str) -> Value:
        outcome = self.outcomes.get(name) or self.outcome(name)
        self.run.reads.append(outcome)
        return outcome.value

    def outcome(self, name: str) -> Outcome:
        owner = self.owner(name) if self.parent else self
        return owner.outcomes.get(name) or owner._calculated(name)

    def known(self, name: str) -> Outcome | None:
        """The outcome, if it has been calculated."""
        return self.owner(name).outcomes.get(name)

    def ask(self, question: str, name: str) -> Value:
        if question == "given":
            return self.giver(name) is not None
        if question == "previous":
            if name not in self.previous:
                raise MissingError
            return self.previous[name]
        try:
            self.value(name)
        except UndefinedError as error:
            if error.by and error.by.from_overlay and self.run.under_way:
                self.run.undefined_by[self.run.under_way[-1]] = error.by
            return False
        return True

    def giver(self, name: str) -> "Frame | None":
        """The frame in which the quantity is given, if it is."""
        if name in self.givens:
            return self
        if name in self.columns or self.parent is None:
            return self.inherited.get(name)
        return (self.twin if self.twin and self.twin._has(name) else self.parent).giver(name)

    def route(self, name: str) -> Route | None:
        """A route that the user has begun to give, so that half of one is an error and not a default."""
        ways, giver = self.run.ways[name], self.giver(name)
        for route in ways.by_inputs:
            allowed = giver is None or (route.governs and giver.givens[name].origin == INPUT)
            if allowed and any(map(self.giver, route.given)):
                return route
        return None if giver else ways.unaided

    def need(self, name: str) -> MissingError:
        frame = self
        while frame.parent and name not in frame.columns:
            frame = frame.twin if frame.twin and frame.twin._has(name) else frame.parent
        return MissingError([Need(name, frame.place)])

    def rows(self, name: str) -> list["Frame"]:
        owner = self.owner(name)
        if name not in owner._rows:
            owner._rows[name] = self.run.make_rows(owner, name)
        return owner._rows[name]

    def holding(self, values: Mapping[str, Value], host: Outcome) -> "Frame":
        """The frame in which these quantities have these values. None stands for a value that is missing."""
        givens = {name: Given(value, self.place, origin=HELD) for name, value in values.items()}
        frame = Frame(self.run, givens, self.place, self, self.affected(*values))
        frame.host = host
        frame.failures = {name: MissingError() for name, value in values.items() if value is None}
        return frame

    def blame(self, outcomes: list[Outcome]) -> Place:
        """The line of the user's value that is most likely behind a failure."""
        return next((given.place for given in nearest_inputs(outcomes)), self.place)

    def path(self, name: str) -> str:
        declarations = self.run.method.declarations
        rows = (f"{declarations[at.list_name].short_name}.{at.index}" for at in self.positions)
        return ".".join([*rows, declarations[name].short_name])

    @property
    def listing(self) -> Listing:
        """That of the innermost list that this frame lies in."""
        return self.run.method.listing(self.positions[-1].list_name) if self.positions else Listing()

    @property
    def row_name(self) -> str | None:
        for name, given in self.givens.items():
            if name in self.columns and name.rpartition(".")[2] == ROW_NAME:
                return given.written
        named_by = self.listing.named_by if self.columns else None
        if named_by and named_by in self.givens:
            return self.givens[named_by].written
        return self.twin.row_name if self.twin else None

    @property
    def row_title(self) -> Text:
        """The name as typed. A row that the rules supply has its title instead, if that is as short."""
        if self.twin:
            return self.twin.row_title
        method, name = self.run.method, self.row_name or ""
        key = self.listing.every
        title = method.declarations[key].show(self.givens[key].value) if key else as_text(name)
        return in_both(lambda lang: title(lang) if len(title(lang)) <= _SHORT_TITLE else name)

    @property
    def label(self) -> Text:
        """Which row this is, in words."""
        declarations = self.run.method.declarations
        labels = []
        for row in self.nesting():
            at = row.positions[-1]
            labels.append(
                declarations[at.list_name].title
                + ": "
                + (row.row_title or say("row_number", number=at.index + 1))
            )
        return join("; ", labels)

    @property
    def row_heading(self) -> Text:
        return self.row_title or as_text(str(self.positions[-1].index + 1))

    @property
    def short_label(self) -> Text:
        return join(" / ", (row.row_heading for row in self.nesting()))

    def nesting(self) -> list["Frame"]:
        """The rows that this frame is or lies in, the outermost first."""
        if self.parent is None:
            return []
        return (
            [*self.parent.nesting(), self]
            if self.positions != self.parent.positions
            else self.parent.nesting()
        )

    def _has(self, name: str) -> bool:
        return name in self.local or bool(self.twin and self.twin._has(name))

    def owner(self, name: str) -> "Frame":
        frame = self
        while frame.parent and name not in frame.local:
            frame = frame.twin if frame.twin and frame.twin._has(name) else frame.parent
        return frame

    def affected(self, *names: str) -> frozenset[str]:
        affected = self.run.method.affected
        return affected[names[0]] if len(names) == 1 else frozenset().union(*(affected[n] for n in names))

    def _calculated(self, name: str) -> Outcome:
        if name in self.failures:
            raise self.failures[name].with_traceback(None)
        under_way = self.run.under_way
        if (self, name) in under_way:
            cycle = [*(other for _, other in under_way[under_way.index((self, name)) :]), name]
            raise refusal("cycle", self.run.method.declarations[name].place, cycle=" → ".join(cycle))
        under_way.append((self, name))
        try:
            self.outcomes[name] = self.run.calculate(self, name)
        except (MissingError, NormativError) as failure:
            self.outcomes.pop(name, None)
            self.failures[name] = failure
            raise
        finally:
            under_way.pop()
        return self.outcomes[name]
