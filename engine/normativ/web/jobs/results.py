"""A calculation's results: as `run` gives them to programs, and as the page shows them."""

from collections.abc import Iterator
from typing import Any

from normativ.derivation.row_names import row_words
from normativ.derivation.rows import tabulated
from normativ.derivation.typeset.breaking import abridged
from normativ.derivation.typeset.mathml import html
from normativ.evaluate.answers import Answer
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.notices import shown
from normativ.evaluate.record import ASSUMED, FOUND, Outcome
from normativ.evaluate.tallies import displayed
from normativ.program.declaration import NUMBER, with_unit
from normativ.result.tree import Branch, answer_tree, largest_few
from normativ.result.verdicts import verdict_of
from normativ.running import run_scenario
from normativ.web import replies
from normativ.web.jobs.cases import evaluated, scenario_of, within
from normativ.web.jobs.typesetting import symbol_html
from normativ.web.requests import Case
from normativ.web.settings import Desk
from normativ.wording.numerals import day, numeral
from normativ.wording.text import Text, join, say

_MOST_ROWS = 1000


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
        verdicts=[
            _verdict(name, each, _in_words(each), lang) for each in tree.values.values() if each not in own
        ],
        tables=list(_tables(name, [tree], lang)),
        warnings=[text(lang) for text in dict.fromkeys((*evaluation.warnings, *pinned))],
        remarks=[text(lang) for text in evaluation.remarks],
        fingerprint=say("fingerprint", hash=evaluation.method.fingerprint)(lang),
        taken=_taken(evaluation, lang),
    )


def _in_words(outcome: Outcome) -> Text:
    declared = outcome.quantity.declared
    return shown(outcome) if declared.readings else declared.title + ": " + shown(outcome)


def _verdict(calculation: str, outcome: Outcome, words: Text, lang: str) -> replies.VerdictView:
    verdict, spare = verdict_of(Answer(outcome.frame, outcome)), Text()
    if margin := verdict.margin:
        amount = with_unit(numeral(abs(margin.value)), margin.unit)
        spare = say("margin" if outcome.value else "shortfall", value=amount)
    return replies.VerdictView(
        key=key_of(calculation, outcome),
        shown=words(lang),
        holds=outcome.value,
        html=html(abridged(verdict.reason), lang),
        margin=spare(lang),
    )


def _tables(calculation: str, branches: list[Branch], lang: str) -> Iterator[replies.TableView]:
    for key in dict.fromkeys(key for branch in branches for key in branch.lists):
        lists = [branch.lists.get(key, []) for branch in branches]
        rows = [row for whole in lists for row in largest_few(whole)]
        if rows and (table := _table(calculation, rows[:_MOST_ROWS], lang)):
            yield table.model_copy(update={"left_out": sum(map(len, lists)) - len(rows[:_MOST_ROWS])})
        yield from _tables(calculation, rows, lang)


def _table(calculation: str, rows: list[Branch], lang: str) -> replies.TableView | None:
    outcomes = {row.frame: {each.name: each for each in row.values.values()} for row in rows}
    columns, cells = tabulated([(frame, list(own.values())) for frame, own in outcomes.items()])

    def cell(outcome: Outcome, text: Text) -> replies.Value:
        if outcome.quantity.declared.is_verdict:
            return _verdict(calculation, outcome, text, lang)
        return replies.Value(key=key_of(calculation, outcome), shown=text(lang))

    # Rows with nothing calculated in them are in the form already.
    if all(each.given and each.given.origin != FOUND for own in outcomes.values() for each in own.values()):
        return None
    first = rows[0].frame
    return replies.TableView(
        title=join(" / ", (first.run.method.declarations[at.list_name].title for at in first.positions))(
            lang
        ),
        headings=[
            replies.Heading(
                symbol=symbol_html(each, lang), title=each.title(lang), unit=each.unit.shown(lang)
            )
            for each in columns.values()
        ],
        rows=[
            replies.RowView(
                label=row_words(frame)(lang),
                cells=[
                    cell(outcomes[frame][name], texts[name]) if name in texts else None for name in columns
                ],
            )
            for frame, texts in cells
        ],
        left_out=0,
    )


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
