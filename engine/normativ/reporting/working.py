"""The inputs and the steps of one calculation."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import PurePath

from normativ.derivation.mathematics import joined, row, said, symbol
from normativ.derivation.outline import Tabled, Worked, by_list, list_of, marks, outline, overlay_mark
from normativ.derivation.row_names import own_words, row_words
from normativ.derivation.step import DEFAULT, FORMULA, ITERATE, PINNED, SEARCH, SOLVE, Step
from normativ.derivation.typeset.breaking import abridged
from normativ.derivation.typeset.setting import is_flat, spans
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.program.calculations import Formula
from normativ.program.declaration import NUMBER
from normativ.program.provenance import Provenance
from normativ.program.terms import Aggregate
from normativ.reporting.document import DASH, DETAIL, REMARK, STATEMENT, Document, Equation, StepTitle, Table
from normativ.reporting.names import Names
from normativ.reporting.sentences import lowered, sentence
from normativ.reporting.tables import list_tables, list_title, values_table
from normativ.wording.names import listed
from normativ.wording.text import Text, join, say


def add_inputs(document: Document, inputs: Sequence[Step]) -> None:
    single = [(step.outcome, _remarks(step)) for step in inputs if not step.outcome.frame.positions]
    tables = [values_table(say("inputs"), single)] if single else []
    for steps in by_list(inputs).values():
        links = dict.fromkeys(
            row(symbol(step.outcome.quantity.declared), DASH, link) for step in steps if (link := _link(step))
        )
        tabled, notes = Tabled(steps), [row(joined("; ", links), ".")] if links else []
        tables += list_tables("report_given_rows", tabled.rows, tabled.defaults, notes)
    document.tables("report_inputs_are", tables)
    if not tables:
        document.paragraph(say("report_no_inputs"))


def _link(step: Step) -> Text | None:
    """Where a value comes from, if from an earlier calculation."""
    if not (step.outcome.given and (link := step.outcome.given.link)):
        return None
    return say("report_linked", title=link.outcome.quantity.declared.title, name=link.path.partition(".")[0])


def _remarks(step: Step) -> Text:
    return join(
        "; ",
        (
            *((link,) if (link := _link(step)) else step.details),
            overlay_mark(_without_folders(step.provenance)),
        ),
    )


def _without_folders(cited: Provenance) -> Provenance:
    """An overlay's whole path is told once, among the assumptions."""
    return replace(cited, place=replace(cited.place, source=PurePath(cited.place.source).name))


def add_steps(
    document: Document, steps: Sequence[Step], results: Collection[Outcome], names: Names
) -> list[tuple[str, Step]]:
    """Gives the steps that are written out, each with its number."""
    numbered, left_to_results = [], set()
    for part in outline(steps):
        if isinstance(part, Worked):
            numbered.append((".".join((document.section, *map(str, part.numbers))), part.step))
            _add_step(document, *numbered[-1], names)
            continue
        title = list_title(part.steps[0].outcome.frame)
        if part.noted or any(step.outcome not in results for step in part.steps):
            document.tables("report_rows_are", _worked_tables(part), are_working=True, list=title)
        elif title not in left_to_results:
            left_to_results.add(title)
            document.paragraph(say("report_rows_are_results", list=title))
    if not steps:
        document.paragraph(say("report_no_steps"))
    return numbered


def _worked_tables(tabled: Tabled) -> list[Table]:
    notes = [
        join(": ", (listed(dict.fromkeys(map(row_words, frames))), words))
        for words, frames in tabled.noted.items()
    ]
    return list_tables("report_worked_rows", tabled.rows, tabled.defaults, notes)


def _add_step(document: Document, number: str, step: Step, names: Names) -> None:
    declared = step.outcome.quantity.declared
    label = " (" + _label(step.outcome.frame) + ")" if list_of(step) else Text()
    # What a pinned value cites is a line of the scenario's file, which the reader does not have.
    document.blocks.append(
        StepTitle(number, declared.title, label, Text() if step.kind == PINNED else step.provenance.ref)
    )
    for line in _preamble(step):
        if len(spans(line)) == 1 and not is_flat(line):
            document.blocks.append(Equation(line))
        elif step.kind == SEARCH and line in step.details[1:]:
            # A search's further lines may begin with a user's name, whose letters must stay as they are.
            document.paragraph(names.set_in(line, document.lang), DETAIL)
        else:
            document.paragraph(sentence(line, ":" if step.kind in (FORMULA, DEFAULT) else "."), DETAIL)
    equation = step.equation(document.lang)
    if _runs_over_rows(step):
        equation = abridged(equation)
    if declared.kind == NUMBER:
        document.blocks.append(Equation(equation))
    else:
        document.paragraph(sentence(equation), STATEMENT)
    document.paragraph(names.set_in(marks(_without_folders(step.provenance)), document.lang), REMARK)


def _preamble(step: Step) -> list[Text]:
    if step.kind not in (SOLVE, ITERATE, SEARCH):
        return [joined("; ", step.preamble)] if step.preamble else []
    lines = step.preamble
    if step.kind == ITERATE:
        lines.insert(
            len(lines) - len(step.details) + 1, said("report_next_approximation", formula=step.formula)
        )
    return lines


def _runs_over_rows(step: Step) -> bool:
    calculation = step.outcome.case.calculation if step.outcome.case else None
    return isinstance(calculation, Formula) and any(isinstance(t, Aggregate) for t in calculation.term.walk())


def _label(frame: Frame) -> Text:
    def named(each: Frame) -> Text:
        words = own_words(each)
        return say("row_number", number=words) if each.row_name is None else words

    rows = frame.nesting()
    is_bare = len(rows) == 1 and own_words(frame).en.isdecimal()
    return join(", ", (lowered(list_title(frame)) if is_bare else "", join(" / ", map(named, rows))))
