"""A calculation's results: as `run` gives them to programs, and as the page shows them."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from normativ.derivation.row_names import row_words
from normativ.derivation.rows import tabulated
from normativ.derivation.typeset.breaking import abridged
from normativ.derivation.typeset.mathml import html
from normativ.evaluate.answers import Answer
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.frame import Frame
from normativ.evaluate.notices import shown
from normativ.evaluate.record import ASSUMED, FOUND, Outcome
from normativ.evaluate.tallies import displayed
from normativ.program.declaration import NUMBER, Declaration
from normativ.result.tree import Branch, answer_tree, fails, largest_few
from normativ.result.verdicts import verdict_of
from normativ.running import run_scenario
from normativ.web import replies
from normativ.web.jobs.cases import evaluated, scenario_of, within
from normativ.web.jobs.typesetting import symbol_html
from normativ.web.requests import Case
from normativ.web.settings import Desk
from normativ.wording.numerals import day
from normativ.wording.text import Text, join, say

_MOST_ROWS, _FEW_COLUMNS = 1000, 6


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
        verdicts=[_verdict(name, each, lang) for each in tree.values.values() if each not in own],
        tables=list(_tables(name, [tree], lang)),
        warnings=[text(lang) for text in dict.fromkeys((*evaluation.warnings, *pinned))],
        remarks=[text(lang) for text in evaluation.remarks],
        fingerprint=say("fingerprint", hash=evaluation.method.fingerprint)(lang),
        taken=_taken(evaluation, lang),
    )


def _verdict(calculation: str, outcome: Outcome, lang: str, cell: Text | None = None) -> replies.VerdictView:
    verdict = verdict_of(Answer(outcome.frame, outcome))
    return replies.VerdictView(
        key=key_of(calculation, outcome),
        shown=(cell or verdict.words)(lang),
        holds=outcome.value,
        html=html(abridged(verdict.reason), lang),
        margin=verdict.spare(lang),
    )


def _tables(calculation: str, branches: list[Branch], lang: str) -> Iterator[replies.TableView]:
    for key in dict.fromkeys(key for branch in branches for key in branch.lists):
        lists = [branch.lists.get(key, []) for branch in branches]
        rows = [row for whole in lists for row in largest_few(whole)]
        # A cut must not hide that a verdict fails.
        kept = [*rows[:_MOST_ROWS], *islice(filter(fails, rows[_MOST_ROWS:]), _MOST_ROWS)]
        if not all(_is_typed(outcome) for row in kept for outcome in row.values.values()):
            yield _table(calculation, kept, sum(map(len, lists)) - len(kept), lang)
        yield from _tables(calculation, rows, lang)


def _table(calculation: str, rows: list[Branch], left_out: int, lang: str) -> replies.TableView:
    outcomes = {row.frame: {each.name: each for each in row.values.values()} for row in rows}
    columns, cells = tabulated([(frame, list(own.values())) for frame, own in outcomes.items()])
    if len(columns) > _FEW_COLUMNS:
        # What was typed is in the form, and would push the results out of sight.
        news = {name for own in outcomes.values() for name, each in own.items() if not _is_typed(each)}
        columns = {name: declared for name, declared in columns.items() if name in news}

    def heading(declared: Declaration) -> replies.Heading:
        symbol = symbol_html(declared, lang)
        return replies.Heading(symbol=symbol, title=declared.title(lang), unit=declared.unit.shown(lang))

    def cell(outcome: Outcome, text: Text) -> replies.Value:
        if outcome.quantity.declared.is_verdict:
            return _verdict(calculation, outcome, lang, text)
        return replies.Value(key=key_of(calculation, outcome), shown=text(lang))

    def row(frame: Frame, texts: dict[str, Text]) -> replies.RowView:
        own = [cell(outcomes[frame][name], texts[name]) if name in texts else None for name in columns]
        return replies.RowView(label=row_words(frame)(lang), cells=own)

    first = rows[0].frame
    titles = (first.run.method.declarations[at.list_name].title for at in first.positions)
    return replies.TableView(
        title=join(" / ", titles)(lang),
        headings=[heading(declared) for declared in columns.values()],
        rows=[row(frame, texts) for frame, texts in cells],
        left_out=left_out,
    )


def _is_typed(outcome: Outcome) -> bool:
    return outcome.given is not None and outcome.given.origin != FOUND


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
