"""One calculation from end to end: validate what is given, calculate what is wanted, then advise."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from normativ.errors import Fault, Faults, Place, refusal
from normativ.evaluate.advice import (
    disagreements,
    remarks_about,
    unfinished_routes,
    unread_inputs,
    warnings_about,
)
from normativ.evaluate.answers import Answer, answer_all, answer_what_is_possible
from normativ.evaluate.frame import Frame, Run
from normativ.evaluate.quantities import calculate, require_valid
from normativ.evaluate.record import Given, Outcome, in_dependency_order
from normativ.evaluate.rows import made_rows
from normativ.evaluate.selection import given_frames
from normativ.frozen import frozen
from normativ.program.method import Method, NamedEdition
from normativ.program.paths import Path
from normativ.wording.numerals import day
from normativ.wording.text import Text, join, say


@frozen
class Request:
    date: date
    date_place: Place
    givens: Mapping[str, Given]
    inputs_place: Place
    # Empty for the method's main results.
    wanted: Sequence[Path]
    # What later calculations take from this one.
    also: Sequence[Path] = ()
    # To be added to the error if an input is missing.
    hints: Sequence[Fault] = ()


@dataclass
class Evaluation:
    root: Frame
    edition: NamedEdition | None
    answers: list[Answer] = field(default_factory=list)
    # Everything that the answers rest on, in dependency order.
    outcomes: list[Outcome] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    remarks: list[Text] = field(default_factory=list)

    @property
    def method(self) -> Method:
        return self.root.run.method

    @cached_property
    def used(self) -> frozenset[Outcome]:
        return frozenset(self.outcomes)


def evaluate(method: Method, request: Request) -> Evaluation:
    evaluation = Evaluation(root_frame(method, request), edition_in_force(method, request))
    run = evaluation.root.run
    frames = _validated(evaluation.root)
    if request.wanted:
        answers = answer_all(evaluation.root, request.wanted)
    else:
        answers, evaluation.warnings, evaluation.remarks = answer_what_is_possible(evaluation.root)
    taken = answer_all(evaluation.root, request.also) if request.also else []

    evaluation.answers = list({answer.path: answer for answer in answers}.values())
    evaluation.outcomes = in_dependency_order(answer.outcome for answer in (*answers, *taken))
    for name in dict(run.stuck):
        hosts = ", ".join(host for other, host in run.stuck if other == name)
        evaluation.warnings.append(say("pin_held", name=name, host=hosts))
    outermost = [outcome for outcome in evaluation.outcomes if outcome.frame.host is None]
    evaluation.warnings += [*disagreements(frames), *unfinished_routes(frames, evaluation.outcomes)]
    evaluation.warnings += warnings_about(outermost)
    evaluation.warnings = list(dict.fromkeys(evaluation.warnings))
    evaluation.remarks = list(dict.fromkeys([*remarks_about(outermost), *evaluation.remarks]))
    if not request.wanted:
        evaluation.remarks += unread_inputs(frames)
    evaluation.remarks += method.remarks
    return evaluation


def root_frame(
    method: Method, request: Request, givens: Mapping[str, Given] | None = None, place: Place | None = None
) -> Frame:
    """With the request's own inputs, or with those of one row of a batch."""
    run = Run(method, request.date, request.date_place, calculate, made_rows)
    return Frame(run, request.givens if givens is None else givens, place or request.inputs_place)


def edition_in_force(method: Method, request: Request) -> NamedEdition | None:
    in_force = [edition for edition in method.editions if request.date in edition.period]
    if method.editions and not in_force:
        periods = join("; ", (edition.title + " " + edition.period.shown for edition in method.editions))
        raise refusal(
            "no_edition_of", request.date_place, name=method.name, date=day(request.date), periods=periods
        )
    return max(in_force, key=lambda edition: edition.period.first, default=None)


def _validated(root: Frame) -> list[Frame]:
    """The frames that the user wrote. Each value is checked, whether or not the wanted results need it."""
    faults, quantities, frames = Faults(), root.run.method.quantities, list(given_frames(root))
    for frame in frames:
        for name, given in frame.givens.items():
            if quantities[name].valid:
                with faults.gathered():
                    # The value as typed, even where another route will overrule it.
                    typed = Frame(root.run, frame.givens, frame.place, frame, frozenset([name]))
                    typed.outcomes[name] = Outcome(quantities[name], typed, given.value, given)
                    require_valid(typed.outcomes[name])
    faults.raise_if_any()
    return frames
