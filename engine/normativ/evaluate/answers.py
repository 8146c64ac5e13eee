"""Calculates the wanted results or, with none named, the main ones that the inputs allow."""

from collections.abc import Sequence

from normativ.errors import Faults, NormativError
from normativ.evaluate.failures import InapplicableError, MissingError, Need, RefusedError
from normativ.evaluate.frame import Frame
from normativ.evaluate.missing import in_words, missing_refusal, ways_to_give
from normativ.evaluate.record import Outcome
from normativ.evaluate.selection import frames_along
from normativ.frozen import frozen
from normativ.program.method import Method
from normativ.program.paths import Path
from normativ.wording.text import Text, join, say


@frozen
class Answer:
    """One wanted value, in the row where it was asked for."""

    frame: Frame
    outcome: Outcome

    @property
    def path(self) -> str:
        return self.frame.path(self.outcome.name)


def _expanded(method: Method, path: Path) -> list[Path]:
    """A path that ends at a list stands for that list's main results."""
    if path.name:
        return [path]
    lists = [name for name, _ in path.lists]
    results = (method.path(result, path.place) for result in method.results)
    within = [r for r in results if r.name and [name for name, _ in r.lists[: len(lists)]] == lists]
    found = [(r.lists[len(lists) :], r.name) for r in within]
    if own := [(inner, name) for inner, name in found if not inner]:
        found = own
    else:
        # With none of its own, it stands for its columns and the main results of the lists within it.
        members = (method.quantities[name] for name in method.members(lists[-1]).values())
        found[:0] = [((), member.declared.name) for member in members if not member.listing]
    return [Path(path.written, path.place, (*path.lists, *inner), name) for inner, name in found]


def _answers(root: Frame, path: Path) -> list[Answer]:
    """A row to which the quantity does not apply is passed over, unless that is every row."""
    answers: list[Answer] = []
    needs: list[Need] = []
    inapplicable: InapplicableError | None = None
    for frame in frames_along(root, path):
        try:
            answers.append(Answer(frame, frame.outcome(path.name or "")))
        except MissingError as missing:
            needs += missing.needs
        except InapplicableError as error:
            if error.name != path.name:
                raise NormativError(*error.faults) from None
            inapplicable = error
    if needs:
        raise MissingError(needs)
    if inapplicable and not answers:
        raise inapplicable
    return answers


def answer_all(root: Frame, wanted: Sequence[Path]) -> list[Answer]:
    answers: list[Answer] = []
    faults = Faults()
    needs: list[Need] = []
    for path in (path for each in wanted for path in _expanded(root.run.method, each)):
        with faults.gathered():
            try:
                answers += _answers(root, path)
            except MissingError as missing:
                needs += missing.needs
    if needs:
        with faults.gathered():
            raise missing_refusal(root.run.method, needs)
    faults.raise_if_any()
    return answers


def answer_what_is_possible(root: Frame) -> tuple[list[Answer], list[Text], list[Text]]:
    """The main results that the inputs allow, with warnings and remarks on those left out."""
    method, place = root.run.method, root.place
    answers: list[Answer] = []
    remarks = []
    failed: set[str] = set()
    lacking: dict[tuple[str, ...], list[str]] = {}
    refused: dict[Text, list[str]] = {}
    insisted: list[Path] = []
    for result in method.results:
        paths = _expanded(method, method.path(result, place))
        try:
            answers += [answer for path in paths for answer in _answers(root, path)]
            continue
        except MissingError as missing:
            insisted += [path for path in paths if _always(root, path)]
            lacking.setdefault(tuple(sorted({need.name for need in missing.needs})), []).append(result)
        except RefusedError as error:
            refused.setdefault(error.faults[0].cause, []).append(result)
        except InapplicableError:
            pass
        failed.add(result)
    if failed >= set(method.essential):
        insisted[:0] = [method.path(name, place) for name in method.essential[:1]]
    answer_all(root, insisted)
    warnings = [say("left_out", names=", ".join(names), cause=cause) for cause, names in refused.items()]
    for names, results in lacking.items():
        # Worth a word where the foremost result is lost, or one more value would give several.
        unlocks_several = len(names) == 1 and len(results) > 1 and not method.quantities[names[0]].listing
        if unlocks_several or set(results) & set(method.essential[:1]):
            remarks.append(_hint(method, names, results))
    return answers, warnings, remarks


def _always(root: Frame, path: Path) -> bool:
    lists = [name for name, _ in path.lists]
    return bool(lists) and lists[0] in root.givens and path.name in root.run.method.listing(lists[-1]).always


def _hint(method: Method, names: tuple[str, ...], results: list[str]) -> Text:
    ways = join("; ", (in_words(method, ways_to_give(method, name)) for name in names))
    return say("would_give", results=", ".join(results), ways=ways)
