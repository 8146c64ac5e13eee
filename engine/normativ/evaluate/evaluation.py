"""One calculation from end to end: validate what is given, calculate what is wanted, then advise."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

from normativ.errors import Faults, Place, refusal
from normativ.evaluate.advice import disagreements, remarks_about, unfinished_routes, warnings_about
from normativ.evaluate.failures import InapplicableError, MissingError, Need, RefusedError
from normativ.evaluate.frame import Frame, Run
from normativ.evaluate.missing import in_words, missing_refusal, ways_to_give
from normativ.evaluate.quantities import calculate, require_valid
from normativ.evaluate.record import Given, Outcome, in_dependency_order
from normativ.evaluate.selection import frames_along, given_frames
from normativ.program.method import Method, NamedEdition
from normativ.program.paths import Path
from normativ.wording.numerals import day
from normativ.wording.text import Text, join, say


@dataclass(frozen=True)
class Request:
    date: date
    date_place: Place
    givens: Mapping[str, Given]
    inputs_place: Place
    # Empty for the method's main results.
    wanted: Sequence[Path]


@dataclass(frozen=True)
class Answer:
    """One wanted value, in the row where it was asked for."""

    frame: Frame
    outcome: Outcome

    @property
    def path(self) -> str:
        return self.frame.path(self.outcome.name)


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


def evaluate(method: Method, request: Request) -> Evaluation:
    run = Run(method, request.date, request.date_place, calculate)
    evaluation = Evaluation(Frame(run, request.givens, request.inputs_place), _edition(method, request))
    _validate(evaluation.root)
    if request.wanted:
        _answer_all(evaluation, [path for wanted in request.wanted for path in _expanded(method, wanted)])
    else:
        _answer_what_is_possible(evaluation, request.inputs_place)

    evaluation.answers = list({answer.path: answer for answer in evaluation.answers}.values())
    evaluation.outcomes = in_dependency_order(answer.outcome for answer in evaluation.answers)
    evaluation.warnings += [say("pin_held", name=name, host=host) for name, host in run.stuck]
    outermost = [outcome for outcome in evaluation.outcomes if outcome.frame.host is None]
    frames = list(given_frames(evaluation.root))
    evaluation.warnings += [*disagreements(frames), *unfinished_routes(frames, evaluation.outcomes)]
    evaluation.warnings += warnings_about(outermost)
    evaluation.warnings = list(dict.fromkeys(evaluation.warnings))
    evaluation.remarks = list(dict.fromkeys([*remarks_about(outermost), *evaluation.remarks]))
    return evaluation


def _edition(method: Method, request: Request) -> NamedEdition | None:
    in_force = [edition for edition in method.editions if request.date in edition.period]
    if method.editions and not in_force:
        periods = join("; ", (edition.title + " " + edition.period.shown for edition in method.editions))
        raise refusal(
            "no_edition_of", request.date_place, name=method.name, date=day(request.date), periods=periods
        )
    return max(in_force, key=lambda edition: edition.period.first, default=None)


def _validate(root: Frame) -> None:
    """Every given value is checked, whether or not the wanted results need it."""
    faults, quantities = Faults(), root.run.method.quantities
    for frame in given_frames(root):
        for name, given in frame.givens.items():
            if quantities[name].valid:
                with faults.gathered():
                    # The value as typed, even where another route will overrule it.
                    typed = Frame(root.run, frame.givens, frame.place, frame, frozenset([name]))
                    typed.outcomes[name] = Outcome(quantities[name], typed, given.value, given)
                    require_valid(typed.outcomes[name])
    faults.raise_if_any()


def _expanded(method: Method, path: Path) -> list[Path]:
    """A path that ends at a list stands for that list's main results."""
    if path.name:
        return [path]
    lists = [name for name, _ in path.lists]
    results = (method.path(result, path.place) for result in method.results)
    names = [r.name for r in results if r.name and [name for name, _ in r.lists] == lists]
    members = (method.quantities[name] for name in method.members(lists[-1]).values())
    names = names or [member.declared.name for member in members if not member.listing]
    return [Path(path.written, path.place, path.lists, name) for name in names]


def _answers(root: Frame, path: Path) -> list[Answer]:
    answers: list[Answer] = []
    needs: list[Need] = []
    for frame in frames_along(root, path):
        try:
            answers.append(Answer(frame, frame.outcome(path.name or "")))
        except MissingError as missing:
            needs += missing.needs
    if needs:
        raise MissingError(needs)
    return answers


def _answer_all(evaluation: Evaluation, wanted: Sequence[Path]) -> None:
    faults = Faults()
    needs: list[Need] = []
    for path in wanted:
        with faults.gathered():
            try:
                evaluation.answers += _answers(evaluation.root, path)
            except MissingError as missing:
                needs += missing.needs
    with faults.gathered():
        raise missing_refusal(evaluation.method, needs)
    faults.raise_if_any()


def _answer_what_is_possible(evaluation: Evaluation, place: Place) -> None:
    method = evaluation.method
    failed: set[str] = set()
    lacking: dict[tuple[str, ...], list[str]] = {}
    refused: dict[Text, list[str]] = {}
    for result in method.results:
        try:
            paths = _expanded(method, method.path(result, place))
            evaluation.answers += [answer for path in paths for answer in _answers(evaluation.root, path)]
            continue
        except MissingError as missing:
            lacking.setdefault(tuple(sorted({need.name for need in missing.needs})), []).append(result)
        except RefusedError as error:
            refused.setdefault(error.faults[0].cause, []).append(result)
        except InapplicableError:
            pass
        failed.add(result)
    if failed >= set(method.essential):
        _answer_all(
            evaluation,
            [p for name in method.essential[:1] for p in _expanded(method, method.path(name, place))],
        )
    evaluation.warnings += [
        say("left_out", names=", ".join(names), cause=cause) for cause, names in refused.items()
    ]
    for names, results in lacking.items():
        # Worth a word where the foremost result is lost, or one more value would give several.
        unlocks_several = len(names) == 1 and len(results) > 1 and not method.quantities[names[0]].listing
        if unlocks_several or set(results) & set(method.essential[:1]):
            evaluation.remarks.append(_hint(method, names, results))


def _hint(method: Method, names: tuple[str, ...], results: list[str]) -> Text:
    ways = join("; ", (in_words(method, ways_to_give(method, name)) for name in names))
    return say("would_give", results=", ".join(results), ways=ways)
