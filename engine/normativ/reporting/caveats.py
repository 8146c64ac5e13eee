"""What a reviewer must be told: warnings, whatever was assumed, and where the rules come from."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from normativ.derivation.mathematics import EQUALS, joined, row, value_of
from normativ.derivation.row_names import row_words
from normativ.derivation.step import DEFAULT, PINNED, Derivation, Step
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.record import Finding
from normativ.evaluate.tallies import displayed
from normativ.model.library import Source
from normativ.program.declaration import NUMBER, Declaration
from normativ.program.figures import UNFIT
from normativ.program.provenance import BASES, Provenance
from normativ.reporting.document import CENTER, DASH, LEFT, Document, Table
from normativ.reporting.names import Names
from normativ.reporting.sentences import lowered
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
    _add_notices(document, evaluation, names)
    for key, kind in (("report_pinned", PINNED), ("report_defaults", DEFAULT)):
        groups: dict[str, list[Step]] = {}
        for step in (step for step in steps if step.kind == kind):
            groups.setdefault(step.outcome.name, []).append(step)
        entries = [
            row(_values(group), _in_steps(n for n, s in numbered if (s.outcome.name, s.kind) == (name, kind)))
            for name, group in groups.items()
        ]
        document.enumeration(say(key), entries)
    # For each overlay's file and each basis: the quantities, and for each the numbers of its steps.
    origins: dict[tuple[int, Text], dict[str, dict[str, None]]] = {}
    for number, step in (*numbered, *(("", step) for step in steps)):
        for declared, provenance in _rules_of(step):
            for origin in _origins(provenance):
                origins.setdefault(origin, {}).setdefault(declared.name, {})[number] = None
    declarations = evaluation.method.declarations
    for (_, lead), found in sorted(origins.items(), key=lambda each: each[0][0]):
        document.enumeration(
            lead, [row(_title(declarations[name]), _in_steps(found[name])) for name in found]
        )


def _add_notices(document: Document, evaluation: Evaluation, names: Names) -> None:
    if not evaluation.warnings:
        document.paragraph(say("report_no_warnings"))
    # What further inputs would give is for whoever runs the calculation, and not for its reviewer.
    hint = say("would_give", ways=".*", results=".*").en
    remarks = [
        *(remark for remark in evaluation.remarks if not re.fullmatch(hint, remark.en)),
        *(say("report_unfit", title=each.title) for each in evaluation.method.figures if each.kind == UNFIT),
    ]
    for key, notices in (("report_warnings", evaluation.warnings), ("report_remarks", remarks)):
        told = _without_repeats(document, say(key), [names.set_in(each, document.lang) for each in notices])
        document.enumeration(say(key) + ":", list(told), are_sentences=True)


def _rules_of(step: Step) -> list[tuple[Declaration, Provenance]]:
    found = step.outcome.detail
    compiled = found.rules() if isinstance(found, Finding) else []
    return [(step.outcome.quantity.declared, step.provenance), *compiled]


def _origins(provenance: Provenance) -> Iterator[tuple[int, Text]]:
    """The headings that it is listed under, each with its place in their order."""
    if provenance.from_overlay:
        yield 0, say("report_overlaid", file=provenance.place.source)
    if provenance.basis in BASES[1:]:
        yield BASES.index(provenance.basis), say(f"report_basis_{provenance.basis}")


def _in_steps(numbers: Iterable[str]) -> Text:
    known = listed(filter(None, numbers))
    return known and " (" + say("report_step", numbers=known) + ")"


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


def _title(declared: Declaration) -> Text:
    return with_symbol(lowered(declared.title), declared)


def _values(steps: list[Step]) -> Text:
    # After its title, a plain yes or no reads better than its own words.
    declared = replace(steps[0].outcome.quantity.declared, readings=None)
    values = list(dict.fromkeys(value_of(declared, displayed(step.outcome)) for step in steps))
    shown = joined("; ", (*values[:_MOST_VALUES], "…" * (len(values) > _MOST_VALUES)))
    where = _where(steps)
    return row(
        _title(declared), EQUALS if declared.kind == NUMBER else DASH, shown, where and " (" + where + ")"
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
    rules = (rule for step in steps if step.kind != PINNED for _, rule in _rules_of(step))
    refs = dict.fromkeys(rule.ref(lang) for rule in rules)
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
