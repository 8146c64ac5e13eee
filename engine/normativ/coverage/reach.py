"""Which branches the expected results rest on. It is read from the record that every run leaves anyway."""

from collections.abc import Iterable, Iterator

from normativ.coverage.branches import Branch, branches_of
from normativ.coverage.trials import Trial
from normativ.errors import Place
from normativ.evaluate.record import Finding, Outcome
from normativ.program.method import Method
from normativ.wording.columns import wrapped
from normativ.wording.text import join, say


def grounds_of(results: Iterable[Outcome]) -> Iterator[Outcome]:
    """The results and all that they rest on, back through a chain. A solver's trials are no part of it."""
    pending, seen = list(results), set()
    while pending:
        outcome = pending.pop()
        if outcome not in seen:
            seen.add(outcome)
            yield outcome
            pending += outcome.reads
            if outcome.given and outcome.given.link:
                pending.append(outcome.given.link.outcome)
            if isinstance(outcome.detail, Finding) and outcome.detail.workings:
                pending += outcome.detail.workings()


def reached_by(trial: Trial) -> set[Branch]:
    # A case is slow to hash, being a tree of terms and perhaps a table.
    taken = {id(outcome.case): outcome.quantity for outcome in grounds_of(trial.results)}
    quantities = {id(quantity): quantity for quantity in taken.values()}.values()
    return {branch for quantity in quantities for case, branch in branches_of(quantity) if id(case) in taken}


class Coverage:
    """Gathers the branches of some methods, and those that trials reach."""

    def __init__(self) -> None:
        self.branches: dict[Branch, None] = {}
        self.reached: set[Branch] = set()
        self._methods: dict[int, Method] = {}

    def add_method(self, method: Method) -> None:
        if id(method) not in self._methods:
            self._methods[id(method)] = method
            quantities = method.quantities.values()
            self.branches |= {branch: None for quantity in quantities for _, branch in branches_of(quantity)}

    def add_trial(self, trial: Trial) -> None:
        for method in trial.methods:
            self.add_method(method)
        self.reached |= reached_by(trial)

    @property
    def methods(self) -> list[str]:
        return sorted({method.name for method in self._methods.values()})

    @property
    def missed(self) -> list[Branch]:
        missed = (branch for branch in self.branches if branch not in self.reached)
        return sorted(missed, key=lambda branch: (branch.place.source, branch.place.line or 0))

    def lines(self, lang: str, *, name_methods: bool) -> Iterator[str]:
        formulas = {branch.entry for branch in self.branches}
        touched = {branch.entry for branch in self.reached}
        if missed := self.missed:
            yield say("coverage_missed")(lang)
            yield from (_line(branch, touched, lang) for branch in missed)
        if name_methods:
            yield from wrapped(say("coverage_methods", names=", ".join(self.methods) or "—")(lang), "", "  ")
        yield say(
            "coverage_totals",
            formulas=say("coverage_share", **_share(len(touched), len(formulas))),
            branches=say("coverage_share", **_share(len(self.reached), len(self.branches))),
        )(lang)


def _line(branch: Branch, touched: set[Place], lang: str) -> str:
    whole = "" if branch.entry in touched else say("coverage_whole")
    what = join(" ", (join(": ", (branch.name, branch.description)), whole))
    return f"  {branch.place}: {what(lang)}"


def _share(part: int, whole: int) -> dict[str, int]:
    # Rounded down, so that 100 % means all.
    return {"part": part, "whole": whole, "percent": 100 * part // whole if whole else 0}
