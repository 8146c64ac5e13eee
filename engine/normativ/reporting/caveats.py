"""What a reviewer must be told: warnings, whatever was assumed, and where the rules come from."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from normativ.derivation.mathematics import EQUALS, joined, row, value_of
from normativ.derivation.row_names import row_words
from normativ.derivation.step import DEFAULT, PINNED, Derivation, Step
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.tallies import displayed
from normativ.model.library import Source
from normativ.program.declaration import NUMBER
from normativ.program.figures import UNFIT
from normativ.program.provenance import BASES
from normativ.reporting.document import CENTER, DASH, LEFT, Document, Table, lowered
from normativ.reporting.names import Names
from normativ.reporting.tables import list_title, with_symbol
from normativ.wording.names import listed
from normativ.wording.text import Text, Words, as_text, join, say

Numbered = Sequence[tuple[str, Step]]
_MOST_VALUES, _MOST_ALIKE = 4, 10
# Notices that end in as many letters alike are taken to be of one kind.
_TELLING_LETTERS = 30


def every_step(derivation: Derivation) -> list[Step]:
    def within(steps: Iterable[Step]) -> Iterator[Step]:
        for step in steps:
            yield step
            yield from within(step.inner)

    return [*derivation.inputs, *within(derivation.steps)]


def add_caveats(
    document: Document, evaluation: Evaluation, steps: Sequence[Step], numbered: Numbered, names: Names
) -> None:
    def entries(is_meant: Callable[[Step], bool], words: Callable[[list[Step]], Text]) -> list[Text]:
        """One for each quantity, with the numbers of its steps."""
        groups: dict[str, list[Step]] = {}
        for step in filter(is_meant, steps):
            groups.setdefault(step.outcome.name, []).append(step)
        found = []
        for name, group in groups.items():
            numbers = [number for number, step in numbered if step.outcome.name == name and is_meant(step)]
            found.append(
                row(words(group), " (" + say("report_step", numbers=listed(numbers)) + ")" if numbers else "")
            )
        return found

    if not evaluation.warnings:
        document.paragraph(say("report_no_warnings"))
    unfit = (
        say("report_unfit", title=each.title) for each in evaluation.method.figures if each.kind == UNFIT
    )
    remarks = [*evaluation.remarks, *unfit]
    for key, notices in (("report_warnings", evaluation.warnings), ("report_remarks", remarks)):
        told = [names.set_in(notice, document.lang) for notice in notices]
        document.enumeration(
            say(key) + ":", list(_without_repeats(document, say(key), told)), are_sentences=True
        )
    document.enumeration(say("report_pinned"), entries(lambda step: step.kind == PINNED, _values))
    document.enumeration(say("report_defaults"), entries(lambda step: step.kind == DEFAULT, _values))
    for file in dict.fromkeys(step.provenance.place.source for step in steps if step.provenance.from_overlay):
        document.enumeration(say("report_overlaid", file=file), entries(_taken_from(file), _title))
    for basis in BASES[1:]:
        document.enumeration(say(f"report_basis_{basis}"), entries(_rests_on(basis), _title))


def _without_repeats(document: Document, title: Text, notices: Sequence[Text]) -> Iterator[Text]:
    """Many rows may each draw one notice with their own name and numbers. The appendix takes those."""
    kinds: dict[str, list[Text]] = {}
    for notice in notices:
        kinds.setdefault(re.sub(r"[\W\d]", "", notice.en)[-_TELLING_LETTERS:], []).append(notice)
    for alike in kinds.values():
        if len(alike) <= _MOST_ALIKE:
            yield from alike
            continue
        rows = [[as_text(str(number)), notice] for number, notice in enumerate(alike, 1)]
        whole = document.appended(Table(title, [say("report_number"), title], rows, (CENTER, LEFT)))
        yield row(alike[0], " ", join("; ", (say("report_alike", count=len(alike)), whole or "")), ".")


def _taken_from(file: str) -> Callable[[Step], bool]:
    return lambda step: step.provenance.from_overlay and step.provenance.place.source == file


def _rests_on(basis: str) -> Callable[[Step], bool]:
    return lambda step: step.provenance.basis == basis


def _title(steps: list[Step]) -> Text:
    declared = steps[0].outcome.quantity.declared
    return with_symbol(lowered(declared.title), declared)


def _values(steps: list[Step]) -> Text:
    # After its title, a plain yes or no reads better than its own words.
    declared = replace(steps[0].outcome.quantity.declared, readings=None)
    values = list(dict.fromkeys(value_of(declared, displayed(step.outcome)) for step in steps))
    shown = joined("; ", (*values[:_MOST_VALUES], "…" * (len(values) > _MOST_VALUES)))
    where = _where(steps)
    return row(
        _title(steps), EQUALS if declared.kind == NUMBER else DASH, shown, where and " (" + where + ")"
    )


def _where(steps: list[Step]) -> Text:
    """Which rows of a list, if any."""
    rows = list(
        {
            step.outcome.frame.positions: step.outcome.frame for step in steps if step.outcome.frame.positions
        }.values()
    )
    if len(rows) > _MOST_VALUES:
        return say("report_in_rows", list=list_title(rows[0]), count=len(rows))
    return join(": ", (list_title(rows[0]), join("; ", map(row_words, rows)))) if rows else Text()


def cited(steps: Iterable[Step], sources: Iterable[Source], lang: str) -> list[Words]:
    """The sources in the order of their first use. A reference to no known source stands as it is written."""
    by_short = {source.short(lang): source for source in sources}
    refs = dict.fromkeys(step.provenance.ref(lang) for step in steps if step.kind != PINNED)
    found: dict[Words, None] = {}
    for part in (part for ref in refs for part in ref.split("; ") if part):
        shorts = [short for short in by_short if f"{part}, ".startswith(f"{short}, ")]
        source = by_short[max(shorts, key=len)] if shorts else None
        found[_citation(source, lang) if source else part] = None
    return list(found)


def _citation(source: Source, lang: str) -> Text:
    """The short title, by which the steps cite it, and then the full one."""
    return (
        source.citation
        if source.short(lang) in source.citation(lang)
        else join(DASH, (source.short, source.citation))
    )
