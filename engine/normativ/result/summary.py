"""A result as plain text: the heading, a short table, the verdicts and the warnings."""

from collections.abc import Iterator

from normativ.derivation.rows import rows_table
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.notices import shown
from normativ.evaluate.record import ASSUMED, LISTED, Outcome
from normativ.result.tree import Branch, answer_tree, largest_few
from normativ.result.verdicts import Verdict, verdict_of
from normativ.scenario.scenario import Scenario
from normativ.wording.columns import WIDTH, aligned, wrapped
from normativ.wording.numerals import day
from normativ.wording.text import Text, join, say


def scenario_heading(scenario: Scenario, lang: str) -> list[str]:
    lines = [scenario.title, *(say("with_overlay", folder=folder) for folder in scenario.overlays)]
    return [line(lang) for line in lines if line]


def calculation_heading(name: str, title: Text, evaluation: Evaluation, lang: str) -> list[str]:
    method, edition = evaluation.method, evaluation.edition
    parts = (
        method.title + f" ({method.name})",
        edition.title if edition else "",
        day(evaluation.root.run.date),
    )
    banner = ["", join(": ", (name, title))(lang).join(("── ", " ")).ljust(WIDTH, "─")] if name else []
    return [*banner, *wrapped(join(", ", parts)(lang))]


def result_lines(evaluation: Evaluation, lang: str) -> list[str]:
    tree = answer_tree(evaluation)
    rows = [
        [name, shown(outcome)(lang), outcome.quantity.declared.title(lang)]
        for name, outcome in tree.values.items()
        if not outcome.quantity.declared.is_verdict
    ]
    verdicts = [verdict_of(a) for a in evaluation.answers if a.outcome.quantity.declared.is_verdict]
    pinned = [
        say("pinned_value", name=outcome.name, value=shown(outcome))(lang)
        for outcome in evaluation.outcomes
        if outcome.given and outcome.given.origin == ASSUMED
    ]
    outside_rows = [
        line for verdict in verdicts if not verdict.answer.frame.positions for line in _verdict(verdict, lang)
    ]
    blocks = [aligned(rows), *_tables([tree], lang), outside_rows, pinned]
    return [line for block in blocks if block for line in ("", *block)]


def notice_lines(evaluation: Evaluation, lang: str) -> list[str]:
    lines = []
    for key, notices in (("warning", evaluation.warnings), ("remark", evaluation.remarks)):
        for notice in notices:
            lines += wrapped(say(key, text=notice)(lang), "", "  ")
    return ["", *lines] if lines else []


def _tables(branches: list[Branch], lang: str) -> Iterator[list[str]]:
    for key in dict.fromkeys(key for branch in branches for key in branch.lists):
        lists = [branch.lists.get(key, []) for branch in branches]
        rows = [row for whole in lists for row in largest_few(whole)]
        cells = [(row.frame, _own_values(row)) for row in rows]
        table = rows_table(cells, lambda declared: declared.short_name, "  ", lang)
        if table and (count := sum(map(len, lists)) - len(rows)):
            frame = rows[0].frame
            column = frame.run.method.declarations[frame.listing.ranked_by or ""]
            table += wrapped(say("rows_left_out", count=count, name=column.short_name)(lang), "    ")
        yield table
        yield from _tables(rows, lang)


def _own_values(row: Branch) -> list[Outcome]:
    """A list that is worked again within the rows of another does not repeat its inputs there."""
    frame = row.frame
    is_repeated = len(frame.positions) > frame.positions[-1].list_name.count(".") + 1
    return [
        outcome
        for outcome in row.values.values()
        if not (outcome.given and (is_repeated or outcome.given.origin == LISTED))
    ]


def _verdict(verdict: Verdict, lang: str) -> list[str]:
    outcome = verdict.answer.outcome
    line = join("; ", (join(": ", (verdict.words, verdict.reason)), verdict.spare))
    return wrapped(line(lang), f"  {'✓' if outcome.value else '✗'} {verdict.answer.path} — ", "    ")
