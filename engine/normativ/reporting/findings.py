"""What was asked, the results, and the conclusions in sentences."""

from collections.abc import Iterator, Sequence

from normativ.derivation.mathematics import EQUALS, joined, row, said, symbol, value_of
from normativ.derivation.row_names import row_words
from normativ.derivation.rows import the_same
from normativ.evaluate.answers import Answer
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.record import LISTED, Outcome
from normativ.evaluate.tallies import displayed
from normativ.figures.pictures import pictures
from normativ.program.declaration import NUMBER
from normativ.reporting.declared import declared_conclusions, declared_tables
from normativ.reporting.document import DASH, Document, Table, capitalised, lowered
from normativ.reporting.tables import list_tables, list_title, values_table
from normativ.result.tree import Branch, answer_tree
from normativ.result.verdicts import verdict_of
from normativ.wording.numerals import day
from normativ.wording.text import Text, join, say

# Conclusions name the foremost results, and name rows only while they are few.
_FEW_RESULTS, _MOST_RESULTS, _MOST_VALUES, _MOST_VERDICTS = 2, 12, 4, 8


def add_task(document: Document, evaluation: Evaluation) -> None:
    titles: dict[Text, dict[Text, None]] = {}
    for first, *_ in _by_quantity(evaluation):
        where = list_title(first.frame) if first.frame.positions else Text()
        titles.setdefault(where, {})[lowered(first.outcome.quantity.declared.title)] = None
    single = titles.pop(Text(), {})
    in_rows = (say("report_for_each", list=where, titles=join("; ", own)) for where, own in titles.items())
    edition = " (" + evaluation.edition.title + ")" if evaluation.edition else ""
    lead = say(
        "report_find", method=evaluation.method.title, edition=edition, date=day(evaluation.root.run.date)
    )
    document.enumeration(lead, [*single, *in_rows])
    document.paragraph(evaluation.method.note)


def add_results(document: Document, evaluation: Evaluation, picture_form: str) -> None:
    tree, filed = answer_tree(evaluation), list(declared_tables(evaluation))
    single = [(outcome, Text()) for outcome in tree.values.values()]
    answers = {answer.outcome for answer in evaluation.answers}
    unfiled = answers.difference(*(shown for _, shown in filed))
    tables = [
        *([values_table(say("report_main_results"), single)] if single else []),
        *(table for table, _ in filed),
        *_list_tables([tree], answers, unfiled),
    ]
    document.tables("report_results_are", tables)
    document.illustrations(list(pictures(evaluation, document.lang, picture_form)))


def _list_tables(branches: list[Branch], answers: set[Outcome], unfiled: set[Outcome]) -> Iterator[Table]:
    for key in dict.fromkeys(key for branch in branches for key in branch.lists):
        rows = [row for branch in branches for row in branch.lists.get(key, ())]
        if any(outcome in unfiled for row in rows for outcome in row.values.values()):
            # A row with no name is known by its inputs.
            cells = [
                (row.frame, [o for o in row.values.values() if o in answers or _tells(row, o)])
                for row in rows
            ]
            yield from list_tables("report_result_rows", cells)
        yield from _list_tables(rows, answers, unfiled)


def _tells(branch: Branch, outcome: Outcome) -> bool:
    is_typed = outcome.given is not None and outcome.given.origin != LISTED
    return is_typed and (branch.frame.row_name is None or outcome.name in branch.frame.listing.varies)


def add_conclusions(document: Document, evaluation: Evaluation) -> None:
    groups = _by_quantity(evaluation)
    verdicts = [group for group in groups if group[0].outcome.quantity.declared.is_verdict]
    values = [group for group in groups if group not in verdicts and not group[0].frame.listing.ranked_by]
    declared = list(declared_conclusions(evaluation, document.lang))
    # Where the rules say nothing and single results are few, the rows of the outermost list are told.
    depths = sorted(len(group[0].frame.positions) for group in values)
    depth = next(filter(None, depths), 0) if depths.count(0) <= _FEW_RESULTS and not declared else 0
    foremost = [group for group in values if len(group[0].frame.positions) <= depth][:_MOST_RESULTS]
    document.enumeration(say("report_found"), list(filter(None, map(_finding, foremost))))
    for sentence in (*(each for group in verdicts for each in _verdicts(group)), *declared):
        document.paragraph(sentence)


def _by_quantity(evaluation: Evaluation) -> list[list[Answer]]:
    groups: dict[object, list[Answer]] = {}
    for answer in evaluation.answers:
        lists = tuple(at.list_name for at in answer.frame.positions)
        groups.setdefault((lists, answer.outcome.name), []).append(answer)
    return list(groups.values())


def _finding(answers: Sequence[Answer]) -> Text:
    declared = answers[0].outcome.quantity.declared
    title = lowered(declared.title)

    def shown(answer: Answer) -> Text:
        return value_of(declared, displayed(answer.outcome))

    if not answers[0].frame.positions:
        link = row(" ", symbol(declared), EQUALS) if declared.kind == NUMBER else DASH
        return row(title, link, shown(answers[0]))
    if same := the_same([shown(answer) for answer in answers]):
        return row(title, DASH, said("report_everywhere", value=same))
    if len(answers) <= _MOST_VALUES:
        return row(title, DASH, joined(", ", (row(shown(each), " (", _place(each), ")") for each in answers)))
    if declared.kind != NUMBER:
        return Text()
    least, greatest = (pick(answers, key=lambda answer: answer.outcome.value) for pick in (min, max))
    span = said(
        "report_from_to",
        least=shown(least),
        first=_place(least),
        greatest=shown(greatest),
        last=_place(greatest),
    )
    return row(title, DASH, span)


def _place(answer: Answer) -> Text:
    words = row_words(answer.frame)
    return say("report_number") + "\u00a0" + words if words.en.isdecimal() else words


def _verdicts(answers: Sequence[Answer]) -> Iterator[Text]:
    """Among many rows, only those that fail are told."""
    if len(answers) <= _MOST_VERDICTS:
        yield from map(_verdict, answers)
        return
    failed = [answer for answer in answers if not answer.outcome.value]
    title, where = answers[0].outcome.quantity.declared.title, list_title(answers[0].frame)
    yield say(
        "report_rows_hold", title=title, list=where, held=len(answers) - len(failed), count=len(answers)
    )
    yield from map(_verdict, failed[:_MOST_VERDICTS])
    if len(failed) > _MOST_VERDICTS:
        yield say("report_more_rows", count=len(failed) - _MOST_VERDICTS)


def _verdict(answer: Answer) -> Text:
    verdict, declared, holds = verdict_of(answer), answer.outcome.quantity.declared, answer.outcome.value
    plainly = say("report_met" if holds else "report_not_met", title=lowered(declared.title))
    words = declared.show(holds) if declared.readings else plainly
    if answer.frame.positions:
        words = list_title(answer.frame) + ", " + _place(answer) + ": " + lowered(words)
    because = verdict.reason and said("since", condition=verdict.reason)
    return row(joined("; ", (joined(", ", (capitalised(words), because)), verdict.spare)), ".")
