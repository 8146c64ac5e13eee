"""What was asked, and the results."""

from collections.abc import Iterator

from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.record import LISTED, Outcome
from normativ.figures.pictures import pictures
from normativ.reporting.conclusions import by_quantity
from normativ.reporting.declared import declared_tables
from normativ.reporting.document import Document, Table
from normativ.reporting.sentences import lowered
from normativ.reporting.tables import list_tables, list_title, values_table
from normativ.result.tree import Branch, answer_tree
from normativ.wording.numerals import day
from normativ.wording.text import Text, join, say


def add_task(document: Document, evaluation: Evaluation) -> None:
    titles: dict[Text, dict[Text, None]] = {}
    for first, *_ in by_quantity(evaluation):
        where = list_title(first.frame) if first.frame.positions else Text()
        titles.setdefault(where, {})[lowered(first.outcome.quantity.declared.title)] = None
    single = titles.pop(Text(), {})
    in_rows = (say("report_for_each", list=where, titles=join("; ", own)) for where, own in titles.items())
    edition = " (" + evaluation.edition.title + ")" if evaluation.edition else ""
    lead = say(
        "report_find", method=evaluation.method.title, edition=edition, date=day(evaluation.root.run.date)
    )
    document.enumeration(lead, [*single, *in_rows])
    document.free_text(evaluation.method.note)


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
