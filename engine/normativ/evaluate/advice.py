"""Warnings about a finished calculation: the rules' own, and routes that disagree."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress

from normativ.errors import NormativError
from normativ.evaluate.failures import NO_VALUE, MissingError, RefusedError, UndefinedError
from normativ.evaluate.frame import Frame
from normativ.evaluate.notices import filled, shown
from normativ.evaluate.quantities import follow
from normativ.evaluate.record import INPUT, Finding, Outcome
from normativ.program.calculations import Edition, Route
from normativ.program.method import ROW_NAME, Advice
from normativ.program.terms import Value
from normativ.wording.names import MOST_LISTED, listed
from normativ.wording.text import Text, join, say

_FEW_ROWS, _MANY_WORDINGS = 3, 8
# A text, and the rule or the search that it comes from.
Notice = tuple[Text, object]


def warnings_about(outcomes: Iterable[Outcome]) -> Iterator[Text]:
    doubtful = (o for o in outcomes if o.quantity.warnings or isinstance(o.detail, Finding))
    return _labelled((o, notice) for o in doubtful for notice in _warnings(o))


def _warnings(outcome: Outcome) -> Iterator[Notice]:
    yield from _that_hold(outcome.quantity.warnings, outcome)
    if isinstance(outcome.detail, Finding):
        yield from ((text, text) for text in outcome.detail.warnings)


def disagreements(frames: Iterable[Frame]) -> Iterator[Text]:
    """Used or not, a value given in two ways is compared: one of the two is a slip."""
    for frame in frames:
        ways, list_name = frame.run.ways, frame.positions[-1].list_name if frame.positions else ""
        for name in frame.run.method.members(list_name).values():
            if ways[name].by_inputs:
                yield from disagreements_on(frame, name)


def disagreements_on(frame: Frame, name: str) -> Iterator[Text]:
    edition = frame.run.ways[name].edition
    routes = [route for route in frame.run.ways[name].by_inputs if all(map(frame.giver, route.given))]
    if edition and routes and (len(routes) > 1 or frame.giver(name)):
        with suppress(MissingError, NormativError):
            for text in _compared(frame.outcome(name), edition, routes):
                yield join(": ", (frame.label, text))


def remarks_about(outcomes: Iterable[Outcome]) -> Iterator[Text]:
    notable = (o for o in outcomes if o.quantity.remarks)
    return _labelled((o, notice) for o in notable for notice in _that_hold(o.quantity.remarks, o))


def _labelled(notices: Iterable[tuple[Outcome, Notice]]) -> Iterator[Text]:
    """What many rows have to say in the same words is said once, so that it does not bury the rest."""
    rows: dict[Notice, list[Frame]] = {}
    for outcome, notice in notices:
        rows.setdefault(notice, []).append(outcome.frame)
    wordings: dict[object, list[Text]] = {}
    for text, rule in rows:
        wordings.setdefault(rule, []).append(text)
    for (text, rule), frames in rows.items():
        first, *others = wordings[rule]
        if len(others) < _MANY_WORDINGS or not _is_inventory(frames):
            yield from _said_of(frames, text)
        elif text == first:
            # So is what they say with other numbers.
            alike = _labels([frame for other in others for frame in rows[other, rule]])
            yield from _said_of(frames, join(" ", (text, say("likewise_in_rows", rows=alike))), few=1)


def _said_of(frames: list[Frame], text: Text, few: int = _FEW_ROWS) -> list[Text]:
    labels = [frame.label for frame in frames] if len(frames) <= few else [_labels(frames)]
    return [join(": ", (label, text)) for label in labels]


def _labels(frames: list[Frame]) -> Text:
    labels = list(dict.fromkeys(frame.short_label for frame in frames))
    if len(labels) > MOST_LISTED and _is_inventory(frames):
        return listed(labels) + " " + say("rows_in_all", count=len(labels))
    return join(", ", labels)


def _is_inventory(frames: list[Frame]) -> bool:
    """Such a list has hundreds of rows. In any other, programs count on a warning for each row."""
    return bool(frames[0].listing.same_for)


def unfinished_routes(frames: Iterable[Frame], used: Iterable[Outcome]) -> Iterator[Text]:
    """An input that was meant to give a quantity, but was passed over for that quantity's own value."""
    used_names = {outcome.name for outcome in used}
    for frame in frames:
        method = frame.run.method
        for name in frame.givens:
            for route in frame.run.ways[name].by_inputs:
                present = [other for other in route.given if frame.giver(other)]
                for other in present if len(present) < len(route.given) else ():
                    if other not in used_names and not route.governs:
                        unused, instead = (method.declarations[n].short_name for n in (other, name))
                        yield join(": ", (frame.label, say("input_passed_over", name=unused, other=instead)))


def unread_inputs(frames: Iterable[Frame]) -> Iterator[Text]:
    """Inputs that nothing has asked for. A row's label is not one."""
    names = []
    for frame in frames:
        method = frame.run.method
        for name in frame.givens:
            is_label = name == frame.listing.named_by or method.declarations[name].short_name == ROW_NAME
            if not (is_label or method.quantities[name].listing or frame.known(name)):
                names.append(name)
    if names:
        yield say("inputs_unused", names=join(", ", dict.fromkeys(names)))


def _that_hold(advice: Iterable[Advice], outcome: Outcome) -> Iterator[Notice]:
    for item in advice:
        try:
            if item.when.term.value(outcome.frame):
                yield filled(item.text, item, outcome.frame), item.text
        except (MissingError, UndefinedError):
            continue
        except (NormativError, *NO_VALUE):
            yield say("advice_unchecked", name=outcome.name, condition=item.when.written), item.when.written


def _compared(outcome: Outcome, edition: Edition, routes: list[Route]) -> Iterator[Text]:
    frame = outcome.frame
    if outcome.given and outcome.given.origin != INPUT:
        return
    others: list[tuple[Route | None, Value]] = []
    if outcome.route and (giver := frame.giver(outcome.name)):
        others.append((None, giver.givens[outcome.name].value))
    for route in routes:
        # An input that a route of its own has overruled is reported there.
        if route is not outcome.route and all(frame.outcome(name).given for name in route.given):
            attempt = Outcome(outcome.quantity, frame)
            try:
                follow(attempt, edition, route)
            except RefusedError as refused:
                unused = join(say("and"), (frame.run.method.declarations[n].short_name for n in route.given))
                passed = say("input_passed_over", name=unused, other=outcome.quantity.declared.short_name)
                yield join(" ", (passed, refused.faults[0].cause))
            except (MissingError, NormativError):
                # A table with no such row is just why a user gives the value directly.
                continue
            else:
                others.append((route, attempt.value))
    for other, value in others:
        if not _agree(outcome, value):
            yield say(
                "routes_disagree",
                name=outcome.quantity.declared.short_name,
                used=shown(outcome),
                used_from=_origin(frame, outcome.route),
                other=outcome.quantity.declared.show(value),
                other_from=_origin(frame, other),
            )


def _agree(outcome: Outcome, value: Value) -> bool:
    if not isinstance(value, float):
        return bool(value == outcome.value)
    return math.isclose(value, outcome.value, abs_tol=outcome.quantity.tolerance * abs(outcome.value))


def _origin(frame: Frame, route: Route | None) -> Text:
    if route is None:
        return say("as_given")
    names = (frame.run.method.declarations[name].short_name for name in route.given)
    return say("from_inputs", names=join(say("and"), names))
