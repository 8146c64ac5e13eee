"""Which steps are written out and which are left to tables, in any layout."""

from collections.abc import Iterator, Sequence

from normativ.derivation.rows import Rows
from normativ.derivation.step import DEFAULT, LOOKUP, Step
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome, Search
from normativ.frozen import frozen
from normativ.program.provenance import Provenance
from normativ.wording.text import Text, join, say

# Beyond this, a list shows each formula once and the rest of its rows as a table.
ROWS_IN_FULL = 3
Lists = tuple[str, ...]


@frozen
class Worked:
    step: Step
    # Those of the steps that it lies inside, then its own.
    numbers: tuple[int, ...]


@frozen
class Tabled:
    """The steps of one list's rows."""

    steps: Sequence[Step]
    depth: int = 0

    @property
    def rows(self) -> Rows:
        rows = sorted(
            _by_row(self.steps).values(), key=lambda row: [at.index for at in row[0].outcome.frame.positions]
        )
        return [(row[0].outcome.frame, [step.outcome for step in row]) for row in rows]

    @property
    def defaults(self) -> set[Outcome]:
        return {step.outcome for step in self.steps if step.kind == DEFAULT and not step.formula}

    @property
    def noted(self) -> dict[Text, list[Frame]]:
        """What the look-ups say of the table rows that they used, and for which rows of the list."""
        noted: dict[Text, list[Frame]] = {}
        for step in self.steps:
            if step.kind == LOOKUP and (words := marks(step.provenance)):
                noted.setdefault(words, []).append(step.outcome.frame)
        return noted


def outline(steps: Sequence[Step], outer: tuple[int, ...] = ()) -> Iterator[Worked | Tabled]:
    tabled = {name for name, group in by_list(steps).items() if len(_by_row(group)) > ROWS_IN_FULL}
    seen, number = set(), 0
    waiting: dict[Lists, list[Step]] = {}
    for group in _by_quantity(steps) if tabled else ([step] for step in steps):
        # A table comes before the first step that adds up its rows.
        for name in _summed(group, waiting):
            yield Tabled(waiting.pop(name), len(outer))
        for step in group:
            list_name, branch = list_of(step), _branch(step)
            if list_name in tabled:
                waiting.setdefault(list_name, []).append(step)
            if list_name not in tabled or branch not in seen:
                seen.add(branch)
                number += 1
                yield Worked(step, (*outer, number))
                yield from outline(step.inner, (*outer, number))
    for rest in waiting.values():
        yield Tabled(rest, len(outer))


def _branch(step: Step) -> object:
    """What makes rows of one kind. A solver that stops at its range's end is a kind of its own."""
    outcome, cited = step.outcome, step.provenance
    has_searched = isinstance(outcome.detail, Search) and len(outcome.detail.approximations) > 1
    return outcome.name, id(outcome.case), cited.place if cited.from_overlay else None, has_searched


def list_of(step: Step) -> Lists:
    """The lists that a step's row lies in. Inner steps of a row's solver belong to no row of their own."""
    frame = step.outcome.frame
    around = frame.host.frame.positions if frame.host else ()
    return tuple(
        at.list_name for depth, at in enumerate(frame.positions) if at not in around[depth : depth + 1]
    )


def by_list(steps: Sequence[Step]) -> dict[Lists, list[Step]]:
    lists: dict[Lists, list[Step]] = {}
    for step in filter(list_of, steps):
        lists.setdefault(list_of(step), []).append(step)
    return lists


def marks(provenance: Provenance) -> Text:
    tags = join("; ", (overlay_mark(provenance), provenance.basis_mark))
    return join(" ", ("[" + tags + "]" if tags else "", provenance.note))


def overlay_mark(provenance: Provenance) -> Text:
    return say("from_overlay", place=provenance.place) if provenance.from_overlay else Text()


def _by_row(steps: Sequence[Step]) -> dict[str, list[Step]]:
    rows: dict[str, list[Step]] = {}
    for step in steps:
        rows.setdefault(step.name.rpartition(".")[0], []).append(step)
    return rows


def _by_quantity(steps: Sequence[Step]) -> list[list[Step]]:
    """All the rows of a quantity together, after those of the quantities that any of them reads."""
    unplaced: dict[str, list[Step]] = {}
    for step in steps:
        unplaced.setdefault(step.outcome.name, []).append(step)
    groups = []

    def place(name: str) -> None:
        if group := unplaced.pop(name, None):
            for other in dict.fromkeys(read.name for step in group for read in _all_reads(step)):
                place(other)
            groups.append(group)

    for step in steps:
        place(step.outcome.name)
    return groups


def _all_reads(step: Step) -> Iterator[Outcome]:
    yield from step.outcome.reads
    for inner in step.inner:
        yield from _all_reads(inner)


def _summed(group: list[Step], waiting: dict[Lists, list[Step]]) -> list[Lists]:
    """The lists of which a step reads several rows that are not yet shown, after the lists around them."""
    summed = []
    for name, steps in waiting.items():
        unshown = {step.outcome for step in steps}
        if any(len({read.frame for read in step.outcome.reads if read in unshown}) > 1 for step in group):
            summed.append(name)
    return sorted((name for name in waiting if any(s[: len(name)] == name for s in summed)), key=len)
