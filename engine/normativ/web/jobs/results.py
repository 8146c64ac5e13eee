"""A calculation's results: as `run` gives them to programs, and as the page shows them."""

from collections.abc import Iterator
from typing import Any

from normativ.derivation.typeset.breaking import abridged
from normativ.derivation.typeset.mathml import html
from normativ.evaluate.answers import Answer
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.notices import shown
from normativ.evaluate.record import ASSUMED, LISTED, Outcome
from normativ.evaluate.tallies import displayed
from normativ.program.declaration import NUMBER, with_unit
from normativ.result.tree import Branch, answer_tree
from normativ.result.verdicts import verdict_of
from normativ.running import run_scenario
from normativ.web import replies
from normativ.web.jobs.cases import evaluated, scenario_of, within
from normativ.web.jobs.typesetting import symbol_html
from normativ.web.requests import Case
from normativ.web.settings import Desk
from normativ.wording.numerals import day, numeral
from normativ.wording.text import Text, join, say

_MOST_ROWS = 300


def run(desk: Desk, case: Case, strict: bool) -> dict[str, Any]:
    return run_scenario(scenario_of(desk, case), desk.lang, strict=strict).to_dict()


def results(desk: Desk, case: Case) -> replies.Results:
    calculations = scenario_of(desk, case).calculations
    views = (
        _view(name, calculations[name].title, evaluation, desk.lang)
        for name, evaluation in evaluated(desk, case).items()
    )
    return replies.Results(calculations=list(views))


def key_of(calculation: str, outcome: Outcome) -> str:
    return within(calculation, outcome.frame.path(outcome.name))


def _view(name: str, title: Text, evaluation: Evaluation, lang: str) -> replies.ResultsView:
    tree, edition = answer_tree(evaluation), evaluation.edition
    own = [outcome for outcome in tree.values.values() if not outcome.quantity.declared.is_verdict]
    pinned = (
        say("pinned_value", name=outcome.name, value=shown(outcome))
        for outcome in evaluation.outcomes
        if outcome.given and outcome.given.origin == ASSUMED
    )
    return replies.ResultsView(
        name=name,
        title=join(": ", (evaluation.method.title, title))(lang),
        edition=join(", ", (edition.title if edition else "", day(evaluation.root.run.date)))(lang),
        values=[
            replies.NamedValue(
                key=key_of(name, outcome),
                symbol=symbol_html(outcome.quantity.declared, lang),
                title=outcome.quantity.declared.title(lang),
                shown=shown(outcome)(lang),
            )
            for outcome in own
        ],
        verdicts=[_verdict(name, outcome, lang) for outcome in tree.values.values() if outcome not in own],
        tables=list(_tables(name, [tree], lang)),
        warnings=[text(lang) for text in dict.fromkeys((*evaluation.warnings, *pinned))],
        remarks=[text(lang) for text in evaluation.remarks],
        fingerprint=say("fingerprint", hash=evaluation.method.fingerprint)(lang),
        taken=_taken(evaluation, lang),
    )


def _verdict(calculation: str, outcome: Outcome, lang: str) -> replies.VerdictView:
    verdict, declared = verdict_of(Answer(outcome.frame, outcome)), outcome.quantity.declared
    spare = Text()
    if margin := verdict.margin:
        amount = with_unit(numeral(abs(margin.value)), margin.unit)
        spare = say("margin" if outcome.value else "shortfall", value=amount)
    return replies.VerdictView(
        key=key_of(calculation, outcome),
        shown=join(
            ": ", ("" if declared.readings or outcome.frame.positions else declared.title, shown(outcome))
        )(lang),
        holds=outcome.value,
        html=html(abridged(verdict.reason), lang),
        margin=spare(lang),
    )


def _tables(calculation: str, branches: list[Branch], lang: str) -> Iterator[replies.TableView]:
    for key in dict.fromkeys(key for branch in branches for key in branch.lists):
        rows = [row for branch in branches for row in branch.lists.get(key, ())]
        filled = [
            (row.frame, cells)
            for row in rows
            if (cells := {name: outcome for name, outcome in row.values.items() if _is_news(outcome, row)})
        ]
        if filled:
            columns = {name: each.quantity.declared for _, cells in filled for name, each in cells.items()}
            declarations = rows[0].frame.run.method.declarations
            yield replies.TableView(
                title=join(" / ", (declarations[at.list_name].title for at in rows[0].frame.positions))(lang),
                headings=[
                    replies.Heading(symbol=symbol_html(d, lang), title=d.title(lang), unit=d.unit.shown(lang))
                    for d in columns.values()
                ],
                rows=[
                    replies.RowView(
                        label=frame.short_label(lang),
                        cells=[_cell(calculation, cells[n], lang) if n in cells else None for n in columns],
                    )
                    for frame, cells in filled[:_MOST_ROWS]
                ],
                left_out=len(filled[_MOST_ROWS:]),
            )
        yield from _tables(calculation, rows, lang)


def _is_news(outcome: Outcome, row: Branch) -> bool:
    """Whether a cell says more than the row's label."""
    is_label = outcome.name == row.frame.listing.named_by
    return not (outcome.given and (is_label or outcome.given.origin == LISTED))


def _cell(calculation: str, outcome: Outcome, lang: str) -> replies.Value:
    declared = outcome.quantity.declared
    if declared.is_verdict:
        return _verdict(calculation, outcome, lang)
    return replies.Value(key=key_of(calculation, outcome), shown=_bare(outcome)(lang))


def _bare(outcome: Outcome) -> Text:
    declared = outcome.quantity.declared
    return declared.number(displayed(outcome)) if declared.kind == NUMBER else shown(outcome)


def _taken(evaluation: Evaluation, lang: str) -> dict[str, str]:
    """Only outside lists: the rules may order a list's rows otherwise than the form does."""
    return {
        outcome.name: _bare(outcome)(lang)
        for outcome in evaluation.outcomes
        if outcome.frame is evaluation.root and outcome.quantity.is_input and not outcome.quantity.listing
    }
