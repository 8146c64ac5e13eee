"""The derivation a step at a time: all steps in order, or a trail from a result down towards the inputs."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from normativ.derivation.row_names import row_words
from normativ.derivation.step import GIVEN, Step
from normativ.derivation.steps import step_of
from normativ.derivation.typeset.breaking import abridged
from normativ.derivation.typeset.mathml import html
from normativ.errors import Place, refusal
from normativ.evaluate.notices import shown
from normativ.evaluate.record import ASSUMED, HELD, SUPPLIED, Finding, Outcome
from normativ.result.tree import Branch, answer_tree
from normativ.web import replies
from normativ.web.jobs.cases import Evaluations, evaluated, within
from normativ.web.jobs.results import key_of
from normativ.web.jobs.typesetting import symbol_html
from normativ.web.requests import Trail
from normativ.web.settings import Desk
from normativ.wording.text import Text, say

_PAGE = 60
_MOST_READS = 1000


def steps(desk: Desk, asked: Trail) -> replies.Steps:
    reader = _Reader(evaluated(desk, asked), desk.lang, asked.width)
    if asked.trail:
        return replies.Steps(steps=list(reader.along(asked.trail)), left=0)
    listed = reader.keyed(list(reader.calculated()))
    page = list(enumerate(listed.items(), 1))[asked.start : asked.start + _PAGE]
    return replies.Steps(
        steps=[reader.view(key, outcome, number) for number, (key, outcome) in page],
        left=max(0, len(listed) - asked.start - _PAGE),
    )


@dataclass(frozen=True)
class _Reader:
    evaluations: Evaluations
    lang: str
    width: float

    def calculated(self) -> Iterator[Outcome]:
        """Inputs and defaults are in the form, and a solver's own steps are reached through it."""
        for evaluation in self.evaluations.values():
            for outcome in evaluation.outcomes:
                is_default = outcome.route and outcome.route.is_default and not outcome.reads
                is_given = outcome.given and outcome.given.origin != ASSUMED
                if not (is_default or is_given or outcome.frame.host):
                    yield outcome

    def along(self, trail: list[str]) -> Iterator[replies.StepView]:
        """As far as the trail still holds: new inputs may have taken another branch."""
        results = [each for e in self.evaluations.values() for each in _outcomes_in(answer_tree(e))]
        behind = [each for evaluation in self.evaluations.values() for each in evaluation.outcomes]
        # A box of the graph opens the first of its rows, and a solver's own step only for want of another.
        choices = {
            self._node(each): each for each in sorted(behind, key=lambda each: bool(each.frame.host))[::-1]
        }
        choices |= self.keyed(list(self.calculated())) | {self._key(each): each for each in results}
        if trail[0] not in choices:
            raise refusal("not_calculated", Place("trail"), name=trail[0])
        for key in trail:
            if key not in choices:
                return
            yield self.view(key, choices[key], None)
            choices = self.keyed(_reads(choices[key], unfolded=True))

    def keyed(self, outcomes: list[Outcome]) -> dict[str, Outcome]:
        """One step may read a quantity both as it stands and at held values."""
        seen: Counter[str] = Counter()
        keyed = {}
        for outcome in outcomes:
            key = self._key(outcome)
            keyed[key + "'" * seen[key]] = outcome
            seen[key] += 1
        return keyed

    def view(self, key: str, outcome: Outcome, number: int | None) -> replies.StepView:
        step, lang = step_of(outcome), self.lang
        cited = step.provenance
        overlay = say("from_overlay", place=cited.place) if cited.from_overlay else Text()
        reads = self.keyed(_reads(outcome, unfolded=number is None))
        return replies.StepView(
            key=key,
            name=outcome.name,
            node=self._node(outcome),
            number=number,
            title=outcome.quantity.declared.title(lang),
            row=self._row(outcome),
            kind=step.kind,
            lines=[html(abridged(line), lang, self.width) for line in (*_origin(step), *step.preamble)],
            html=html(abridged(step.equation(lang)), lang, self.width),
            ref="" if outcome.given else cited.ref(lang),
            marks=[mark(lang) for mark in (overlay, cited.basis_mark) if mark],
            note=cited.note(lang),
            reads=[self._read(key, read) for key, read in list(reads.items())[:_MOST_READS]],
        )

    def _read(self, key: str, outcome: Outcome) -> replies.Read:
        declared = outcome.quantity.declared
        return replies.Read(
            key=key,
            name=outcome.name,
            node=self._node(outcome),
            symbol=symbol_html(declared, self.lang),
            title=declared.title(self.lang),
            row=row_words(outcome.frame)(self.lang),
            shown=shown(outcome)(self.lang),
        )

    def _row(self, outcome: Outcome) -> str:
        return "; ".join(filter(None, (self._calculation(outcome), outcome.frame.label(self.lang))))

    def _node(self, outcome: Outcome) -> str:
        return within(self._calculation(outcome), outcome.name)

    def _key(self, outcome: Outcome) -> str:
        return key_of(self._calculation(outcome), outcome)

    def _calculation(self, outcome: Outcome) -> str:
        return next(name for name, each in self.evaluations.items() if each.root.run is outcome.frame.run)


def _reads(outcome: Outcome, unfolded: bool) -> list[Outcome]:
    """With `unfolded`, a search also gives the formulas behind it, which are worked only now."""
    reads = list(outcome.reads)
    if outcome.given and outcome.given.link:
        reads.append(outcome.given.link.outcome)
    if unfolded and isinstance(outcome.detail, Finding) and outcome.detail.workings:
        reads[:0] = outcome.detail.workings()
    return [read for read in dict.fromkeys(reads) if not read.quantity.listing]


def _origin(step: Step) -> Iterator[Text]:
    given, host = step.outcome.given, step.outcome.frame.host
    if host and (not given or given.origin == HELD):
        yield say("web_held_in" if given else "web_worked_in", title=host.quantity.declared.title)
    elif given and given.origin in SUPPLIED:
        yield say("web_supplied")
    elif given and step.kind == GIVEN and not given.link:
        yield say("web_given")


def _outcomes_in(branch: Branch) -> Iterator[Outcome]:
    yield from branch.values.values()
    for rows in branch.lists.values():
        for row in rows:
            yield from _outcomes_in(row)
