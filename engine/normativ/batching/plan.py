"""An evaluation, from the input checks to the warnings, as a program for rows that give the same inputs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial

from normativ.batching.execution import Program
from normativ.batching.notices import ADVICE, DISAGREEMENT, LEFT_OUT, PASSED_OVER, STUCK, Notice
from normativ.batching.trials import iterate, solve
from normativ.kernel.arithmetic import compared, finite, greater
from normativ.kernel.cells import Cell, Course, Stop, demands
from normativ.kernel.graph import FALSE, NAN, TRUE, ZERO, Node, constant, either, select, variable
from normativ.kernel.terms import Codebook, require_finite
from normativ.kernel.translation import Frame, Translation
from normativ.program.calculations import Case, Iterate, Route, Solve
from normativ.program.declaration import BOOLEAN, NUMBER
from normativ.program.method import Method
from normativ.program.paths import Path
from normativ.program.terms import Reference

_UNSURE = (Stop.DOUBTFUL, Stop.UNCOVERED)
_MOST_PLANS = 256


@dataclass(frozen=True)
class Pattern:
    """What the rows have in common."""

    # The inputs whose values come with each run.
    variables: tuple[str, ...]
    # Texts and booleans that are the same in all the rows.
    constants: tuple[tuple[str, str | bool], ...]
    assumed: frozenset[str] = frozenset()
    # What the variable texts may be besides their choices.
    free_texts: tuple[str, ...] = ()


@dataclass(frozen=True)
class Plan:
    """The program gives whether a row stops, each result, and whether each notice is due.

    A result is NaN where there is none, and a boolean one is 0 or 1.
    """

    program: Program
    # Gives the code of the stop. Only rows that stop are put through it.
    diagnosis: Program
    results: tuple[str, ...]
    notices: tuple[Notice, ...]
    # Gives the values in the text of a rule's warning. Only the evaluator can show money, texts and booleans.
    blanks: dict[Notice, Program]
    codebook: Codebook
    # Whether the kernel lacks something that these rows may need.
    has_gaps: bool
    # Whether the values make no difference: every row stops.
    is_hopeless: bool


# A method has no hash. Each entry holds on to its method, so that no other can come to have the same id.
_plans: dict[object, tuple[Method, Plan]] = {}


def planned(method: Method, when: date, wanted: Sequence[Path], pattern: Pattern) -> Plan:
    key = (id(method), when, tuple((path.lists, path.name) for path in wanted), pattern)
    entry = _plans.pop(key, None) or (method, _plan(method, when, wanted, pattern))
    _plans[key] = entry
    for oldest in list(_plans)[:-_MOST_PLANS]:
        _plans.pop(oldest, None)
    return entry[1]


def _plan(method: Method, when: date, wanted: Sequence[Path], pattern: Pattern) -> Plan:
    translation = _OfColumns(method, when, pattern)
    try:
        whole = translation.attempt(partial(translation.evaluate, wanted))
    except RecursionError:
        # The evaluator follows a longer chain of quantities than this does.
        translation = _OfColumns(method, when, pattern)
        whole = translation.ended(Stop.UNCOVERED)
    results = {name: select(whole.stops, NAN, value) for name, value in translation.results.items()}
    notices = {notice: due & ~whole.stops for notice, due in translation.notices.items() if due is not FALSE}
    inputs = [translation.givens[name] for name in pattern.variables]
    return Plan(
        Program(inputs, [whole.stops, *results.values(), *notices.values()]),
        Program(inputs, [whole.code]),
        tuple(results),
        tuple(notices),
        {notice: Program(inputs, values) for notice, values in translation.blanks.items()},
        translation.codebook,
        has_gaps=Stop.UNCOVERED in whole.kinds,
        is_hopeless=whole.value is None,
    )


class _OfColumns(Translation):
    def __init__(self, method: Method, when: date, pattern: Pattern) -> None:
        super().__init__(method, when)
        self.pattern = pattern
        self.givens = {name: self.codebook.constant(value) for name, value in pattern.constants}
        for name in pattern.variables:
            self.givens[name] = variable(name, method.declarations[name].kind == BOOLEAN)
            for choice in method.declarations[name].choices:
                self.codebook.code(choice)
        for text in pattern.free_texts:
            self.codebook.code(text)
        self.results: dict[str, Node] = {}
        self.notices: dict[Notice, Node] = {}
        self.blanks: dict[Notice, list[Node]] = {}

    def is_given(self, name: str) -> Node:
        return constant(name in self.givens)

    def is_assumed(self, name: str) -> bool:
        return name in self.pattern.assumed

    def as_given(self, name: str, frame: Frame, course: Course) -> Node:
        return self.givens[name] if frame is self.root else course.read(self.cell(name, self.root))

    def solved(self, name: str, case: Case, frame: Frame, course: Course) -> Node:
        match case.calculation:
            case Solve() as solver:
                return solve(self, name, solver, frame, course)
            case Iterate() as solver:
                return iterate(self, name, solver, frame, course)
        return super().solved(name, case, frame, course)

    def evaluate(self, wanted: Sequence[Path], course: Course) -> Node:
        self._validate(course)
        for path in wanted:
            if path.lists or not path.name:
                raise course.ended(Stop.UNCOVERED)
            self._keep(path.name, course.read(self.cell(path.name, self.root)), TRUE, course)
        if not wanted:
            self._answer_what_is_possible(course)
        answered = course.cell(TRUE)
        self._note_stuck(answered)
        self._note_disagreements(course)
        used = demands(answered, lambda read: read.shown)
        self._note_unfinished_routes(used)
        self._note_advice(used, course)
        return TRUE

    def _validate(self, course: Course) -> None:
        for name, value in self.givens.items():
            if self.method.declarations[name].kind == NUMBER:
                require_finite(value, course)
        for name, value in self.givens.items():
            # The value as typed, even where another route will overrule it.
            typed = Frame(self.root, local=frozenset([name]), cells={name: Cell(value)})
            self.require_valid(self.method.quantities[name], typed, course)

    def _keep(self, name: str, value: Node, has_value: Node, course: Course) -> None:
        with course.branch(has_value):
            require_finite(value, course)
        number = select(value, constant(1), ZERO) if value.is_boolean else value
        self.results[name] = select(has_value, number, NAN)

    def _answer_what_is_possible(self, course: Course) -> None:
        impossible: dict[str, Node] = {}
        for result in self.method.results:
            path = self.method.path(result, self.method.place)
            if path.lists or not path.name:
                lack = self.lack_of_rows(path.lists[0][0])
                course.stop(Stop.UNCOVERED, constant(lack is Stop.UNCOVERED))
                impossible[result] = constant(lack is Stop.MISSING)
                continue
            cell = self.cell(path.name, self.root)
            impossible[result] = course.catch(cell, Stop.MISSING, Stop.REFUSED, also=cell.inapplicable)
            self.notices[Notice(LEFT_OUT, path.name)] = cell.stopped_by(Stop.REFUSED)
            if cell.value:
                self._keep(path.name, cell.value, ~impossible[result], course)
        if self.method.essential:
            course.stop(Stop.FAILED, ~either(~impossible.get(name, FALSE) for name in self.method.essential))

    def _note(self, notice: Notice, due: Node) -> None:
        self.notices[notice] = self.notices.get(notice, FALSE) | due

    def _note_stuck(self, answered: Cell) -> None:
        for cell, rows in demands(answered, lambda read: ~read.stopped).items():
            if cell.host and cell.name in self.givens and cell.reads and cell.reads[0].cell.name == cell.name:
                editions = self.method.quantities[cell.name].editions
                if any(not route.is_default for edition in editions for route in edition.routes):
                    self._note(Notice(STUCK, cell.name, cell.host), rows)

    def _note_disagreements(self, course: Course) -> None:
        for name in self.method.members("").values():
            others = list(self._other_values(name))
            if others and (used := (cell := self.cell(name, self.root)).value):
                course.stop(Stop.DOUBTFUL, cell.stopped_by(*_UNSURE))
                with course.branch(~cell.stopped):
                    require_finite(used, course)
                    for other in others:
                        course.stop(Stop.DOUBTFUL, other.stopped_by(*_UNSURE))
                        course.stop(Stop.DOUBTFUL, ~other.stopped & ~finite(other.value or used))
                        differs = ~other.stopped & self._differs(name, other.value or used, used)
                        self._note(
                            Notice(DISAGREEMENT, name),
                            course.where & (differs | other.stopped_by(Stop.REFUSED)),
                        )

    def _other_values(self, name: str) -> Iterator[Cell]:
        """What the quantity comes to by the ways that are given and not taken."""
        quantity, taken = self.method.quantities[name], self._route(name)
        edition = quantity.edition_on(self.when)
        if edition is None or self.is_assumed(name):
            return
        if taken and name in self.givens:
            yield Cell(self.givens[name])
        for route in edition.routes:
            # An input that a route of its own has overruled is reported there.
            is_whole = route.given and all(n in self.givens and not self._route(n) for n in route.given)
            if is_whole and route is not taken:
                yield self.attempt(partial(self.follow, quantity, edition, route, self.root))

    def _route(self, name: str) -> Route | None:
        return next((route for rows, route in self.routes(name, self.root) if rows is TRUE), None)

    def _differs(self, name: str, value: Node, used: Node) -> Node:
        quantity = self.method.quantities[name]
        if quantity.declared.kind != NUMBER:
            return compared("!=", value, used)
        rounding = constant(1e-9) * greater(abs(value), abs(used))
        return abs(value - used) > greater(rounding, constant(quantity.tolerance) * abs(used))

    def _note_unfinished_routes(self, used: Mapping[Cell, Node]) -> None:
        for name in self.givens:
            for route in self.ways[name].by_inputs:
                present = [other for other in route.given if other in self.givens]
                for other in present if len(present) < len(route.given) and not route.governs else ():
                    is_used = either(rows for cell, rows in used.items() if cell.name == other)
                    self._note(Notice(PASSED_OVER, other, name), ~is_used)

    def _note_advice(self, used: Mapping[Cell, Node], course: Course) -> None:
        for cell, rows in used.items():
            warnings = self.method.quantities[cell.name].warnings if cell.name and not cell.host else ()
            for number, advice in enumerate(warnings):
                notice = Notice(ADVICE, cell.name, number=number)
                with course.branch(rows):
                    self._note(notice, course.consult(self.formula(advice.when.term, self.root)))
                shown = [self.method.declarations[name] for name in advice.blanks.values()]
                if all(declared.kind == NUMBER and declared.unit.decimals is None for declared in shown):
                    blanks = (self.formula(Reference(declared.name), self.root) for declared in shown)
                    self.blanks[notice] = [select(blank.stops, NAN, blank.value or NAN) for blank in blanks]
