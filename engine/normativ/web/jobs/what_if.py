"""The results before and after a change of the rules or of the date."""

from dataclasses import replace

from normativ.errors import Fault, NormativError, Place, refusal
from normativ.rulebook import open_rulebook
from normativ.web import replies
from normativ.web.jobs.adjustable import Adjustable, adjustable_rules, overlay_files
from normativ.web.jobs.archives import packed
from normativ.web.jobs.cases import Evaluations, evaluated, overlays_of
from normativ.web.jobs.typesetting import symbol_html, unit_of
from normativ.web.refusals import worded
from normativ.web.requests import Case, Overlay, WhatIf
from normativ.web.settings import Desk
from normativ.wording.text import join, say
from normativ.workbench.moves import Move, compare_results

_NAME = "what-if"
_MOST_MOVES = 500


def comparison(desk: Desk, asked: WhatIf) -> replies.Comparison:
    """A change that fails is part of the reply, since the page must still offer it for correction."""
    lang, before = desk.lang, evaluated(desk, asked)
    rules = _rules(desk, asked, before)
    try:
        dated = _dated(asked)
        rules = _rules(desk, asked, evaluated(desk, dated))
        overlay = _overlay(asked, rules)
        after = evaluated(
            desk, dated.model_copy(update={"overlays": [*asked.overlays, overlay]}) if overlay else dated
        )
    except NormativError as error:
        faults = worded(map(_at_own_date, error.faults), lang).faults
        return replies.Comparison(adjustable=_listed(rules, lang), faults=faults)
    moves = compare_results(before, after)
    known = {warning for each in before.values() for warning in each.warnings}
    notes = [warning for each in after.values() for warning in each.warnings if warning not in known]
    if idle := [key.split(":")[1] for key in asked.changes if key not in rules and ":" in key]:
        notes.append(say("web_changes_idle", names=", ".join(idle)))
    if asked.date and (
        own := [name for name, each in (asked.scenario.calculations or {}).items() if each.date]
    ):
        notes.append(say("web_own_dates", names=", ".join(own)))
    if moves[_MOST_MOVES:]:
        notes.append(say("page_rows_left_out", count=len(moves) - _MOST_MOVES))
    return replies.Comparison(
        adjustable=_listed(rules, lang),
        moves=[_move(move, list(before), lang) for move in moves[:_MOST_MOVES]],
        overlay=overlay,
        notes=[note(lang) for note in notes],
    )


def overlay_archive(desk: Desk, asked: WhatIf) -> bytes:
    dated = _dated(asked)
    overlay = _overlay(asked, _rules(desk, asked, evaluated(desk, dated)))
    if overlay is None:
        raise refusal("web_no_change", Place("changes"))
    # What is handed out must pass the check.
    open_rulebook(overlays_of(desk, [*asked.overlays, overlay]))
    return packed([overlay], {})


def _dated(asked: WhatIf) -> Case:
    scenario = asked.scenario.model_copy(update={"date": asked.date}) if asked.date else asked.scenario
    return Case(scenario=scenario, overlays=asked.overlays)


def _rules(desk: Desk, case: Case, evaluations: Evaluations) -> dict[str, Adjustable]:
    return adjustable_rules(evaluations, open_rulebook(overlays_of(desk, case.overlays)).library)


def _overlay(asked: WhatIf, rules: dict[str, Adjustable]) -> Overlay | None:
    changes = {key: text for key, text in asked.changes.items() if key in rules and text.strip()}
    taken = {overlay.name for overlay in asked.overlays}
    names = (_NAME, *(f"{_NAME}-{number}" for number in range(2, len(taken) + 2)))
    name = next(name for name in names if name not in taken)
    return Overlay(name=name, files=overlay_files(rules, changes)) if changes else None


def _at_own_date(found: Fault) -> Fault:
    return replace(found, place=Place("date")) if found.place.source == "scenario.date" else found


def _listed(rules: dict[str, Adjustable], lang: str) -> list[replies.Adjustable]:
    return [
        replies.Adjustable(
            id=key,
            kind=rule.kind,
            symbol=symbol_html(rule.declared, lang),
            title=rule.declared.title(lang),
            about=rule.about(lang),
            value=rule.value(lang),
            unit=unit_of(rule.declared, lang),
        )
        for key, rule in rules.items()
    ]


def _move(move: Move, calculations: list[str], lang: str) -> replies.MoveView:
    before, after = move.shown
    calculation = move.name.partition(".")[0] if any(calculations) else ""
    outcome = move.old or move.new
    assert outcome
    return replies.MoveView(
        name=move.name,
        title=move.declared.title(lang),
        symbol=symbol_html(move.declared, lang),
        row=join(": ", (calculation, outcome.frame.short_label))(lang),
        before=before(lang),
        after=after(lang),
        change=move.change_shown(lang),
        has_moved=move.has_moved,
        is_flipped=move.is_flipped,
    )
