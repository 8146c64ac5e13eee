"""The results before and after a change of the rules or of the date."""

from collections.abc import Iterator
from dataclasses import replace

from normativ.derivation.row_names import row_words
from normativ.errors import NormativError, Place, refusal
from normativ.rulebook import open_rulebook
from normativ.web import replies
from normativ.web.jobs.adjustable import CELL, Adjustable, adjustable_rules
from normativ.web.jobs.archives import packed
from normativ.web.jobs.cases import Evaluations, evaluated, overlays_of
from normativ.web.jobs.proposal import Proposal, place_of, propose
from normativ.web.jobs.typesetting import symbol_html, unit_of
from normativ.web.refusals import worded
from normativ.web.requests import Case, WhatIf
from normativ.web.settings import Desk
from normativ.wording.text import Text, join, say
from normativ.workbench.moves import Move, compare_results

_NAME = "what-if"
_MOST_MOVES = 500


def comparison(desk: Desk, asked: WhatIf) -> replies.Comparison:
    """A change that fails is part of the reply, since the page must still offer it for correction."""
    lang, before, changed = desk.lang, evaluated(desk, asked), _dated(asked)
    rules, proposal = _rules(desk, asked, before), None
    try:
        rules = _rules(desk, asked, evaluated(desk, changed)) if asked.date else rules
        if proposal := _proposal(asked, rules):
            changed = Case(scenario=changed.scenario, overlays=[*asked.overlays, proposal.overlay])
        after = evaluated(desk, changed)
    except NormativError as error:
        origins = {line: place_of(key) for key, line in proposal.lines.items()} if proposal else {}
        origins[Place("scenario.date")] = Place("date")
        faults = (replace(each, place=origins.get(each.place, each.place)) for each in error.faults)
        return replies.Comparison(adjustable=_listed(rules, lang), faults=worded(faults, lang).faults)
    moves = compare_results(before, after)
    known = {warning for each in before.values() for warning in each.warnings}
    notes = [warning for each in after.values() for warning in each.warnings if warning not in known]
    unused = [
        *(key for key in asked.changes if key not in rules),
        *(proposal.unused(after) if proposal else ()),
    ]
    notes += _without_effect(asked, unused)
    if moves[_MOST_MOVES:]:
        notes.append(say("page_rows_left_out", count=len(moves) - _MOST_MOVES))
    return replies.Comparison(
        adjustable=_listed(rules, lang),
        moves=[_move(move, list(before), lang) for move in moves[:_MOST_MOVES]],
        overlay=proposal.overlay if proposal else None,
        notes=[note(lang) for note in notes],
    )


def overlay_archive(desk: Desk, asked: WhatIf) -> bytes:
    proposal = _proposal(asked, _rules(desk, asked, evaluated(desk, _dated(asked))))
    if proposal is None:
        raise refusal("web_no_change", Place("changes"))
    # What is handed out must pass the check.
    open_rulebook(overlays_of(desk, [*asked.overlays, proposal.overlay]))
    return packed([proposal.overlay], {})


def _dated(asked: WhatIf) -> Case:
    scenario = asked.scenario.model_copy(update={"date": asked.date}) if asked.date else asked.scenario
    return Case(scenario=scenario, overlays=asked.overlays)


def _rules(desk: Desk, case: Case, evaluations: Evaluations) -> dict[str, Adjustable]:
    return adjustable_rules(evaluations, open_rulebook(overlays_of(desk, case.overlays)).library)


def _proposal(asked: WhatIf, rules: dict[str, Adjustable]) -> Proposal | None:
    changes = {key: text for key, text in asked.changes.items() if key in rules and text.strip()}
    taken = {overlay.name for overlay in asked.overlays}
    names = (_NAME, *(f"{_NAME}-{number}" for number in range(2, len(taken) + 2)))
    return propose(next(name for name in names if name not in taken), rules, changes) if changes else None


def _without_effect(asked: WhatIf, unused: list[str]) -> Iterator[Text]:
    if unused:
        yield say("web_changes_idle", names=", ".join(" ".join(key.split(":")[:2]) for key in unused))
    dated = [name for name, each in (asked.scenario.calculations or {}).items() if each.date]
    if asked.date and dated:
        yield say("web_own_dates", names=", ".join(dated))


def _listed(rules: dict[str, Adjustable], lang: str) -> list[replies.Adjustable]:
    return [
        replies.Adjustable(
            id=key,
            kind=rule.kind,
            symbol="" if rule.kind == CELL else symbol_html(rule.declared, lang),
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
        row=join(": ", (calculation, row_words(outcome.frame)))(lang),
        before=before(lang),
        after=after(lang),
        change=move.change_shown(lang),
        has_moved=move.has_moved,
        is_flipped=move.is_flipped,
    )
