"""A derivation laid out as plain text."""

from collections.abc import Iterator, Sequence

from normativ.derivation.mathematics import symbol
from normativ.derivation.rows import rows_table
from normativ.derivation.step import DEFAULT, LOOKUP, Derivation, Step
from normativ.evaluate.notices import shown
from normativ.evaluate.record import Outcome
from normativ.program.provenance import Provenance
from normativ.wording.columns import WIDTH, aligned, wrapped
from normativ.wording.names import listed
from normativ.wording.text import Text, join, say

# Beyond this, a list shows each formula once and the rest of its rows as a table.
ROWS_IN_FULL = 3
Lists = tuple[str, ...]


def derivation_lines(derivation: Derivation, lang: str) -> list[str]:
    lines = []
    if derivation.inputs:
        lines += [say("inputs")(lang), *_inputs(derivation.inputs, lang), ""]
    return lines + list(_steps(derivation.steps, "", "", lang))


def _inputs(steps: Sequence[Step], lang: str) -> Iterator[str]:
    rows = []
    for step in steps:
        if not step.outcome.frame.positions:
            declared = step.outcome.quantity.declared
            remarks = join("; ", (*step.details, _overlay(step.provenance)))
            title = declared.title + (" (" + remarks + ")" if remarks else "")
            rows.append([symbol(declared)(lang), "= " + shown(step.outcome)(lang), title(lang)])
    yield from aligned(rows)
    for group in _by_list(steps).values():
        yield from _table(group, "  ", lang)
        if any(step.kind == DEFAULT for step in group):
            yield "    * " + say("by_default")(lang)
        for step in (step for step in group if step.outcome.given and step.outcome.given.link):
            cell = join(", ", (step.outcome.frame.label, symbol(step.outcome.quantity.declared)))
            yield from wrapped(join(": ", (cell, *step.details))(lang), "    ", "      ")


def _list_of(step: Step) -> Lists:
    """The lists that a step's row lies in. Inner steps of a row's solver belong to no row of their own."""
    frame = step.outcome.frame
    around = frame.host.frame.positions if frame.host else ()
    return tuple(
        at.list_name for depth, at in enumerate(frame.positions) if at not in around[depth : depth + 1]
    )


def _by_list(steps: Sequence[Step]) -> dict[Lists, list[Step]]:
    by_list: dict[Lists, list[Step]] = {}
    for step in filter(_list_of, steps):
        by_list.setdefault(_list_of(step), []).append(step)
    return by_list


def _steps(steps: Sequence[Step], prefix: str, indent: str, lang: str) -> Iterator[str]:
    tabled = {name for name, group in _by_list(steps).items() if len(_by_row(group)) > ROWS_IN_FULL}
    seen, number = set(), 0
    waiting: dict[Lists, list[Step]] = {}
    for group in _by_quantity(steps) if tabled else ([step] for step in steps):
        # A table comes before the first step that adds up its rows.
        for name in _summed(group, waiting):
            yield from _tabled(waiting.pop(name), indent, lang)
        for step in group:
            list_name, cited = _list_of(step), step.provenance
            branch = (step.outcome.name, id(step.outcome.case), cited.place if cited.from_overlay else None)
            if list_name in tabled:
                waiting.setdefault(list_name, []).append(step)
            if list_name not in tabled or branch not in seen:
                seen.add(branch)
                number += 1
                yield from _step(step, f"{prefix}{number}.", indent, lang)
    for rest in waiting.values():
        yield from _tabled(rest, indent, lang)


def _by_quantity(steps: Sequence[Step]) -> list[list[Step]]:
    """All the rows of a quantity together, after those of the quantities that any of them reads."""
    unplaced: dict[str, list[Step]] = {}
    for step in steps:
        unplaced.setdefault(step.outcome.name, []).append(step)
    groups = []

    def place(name: str) -> None:
        if group := unplaced.pop(name, None):
            for other in dict.fromkeys(read.name for step in group for read in _all_reads(step)):
                place(other)
            groups.append(group)

    for step in steps:
        place(step.outcome.name)
    return groups


def _all_reads(step: Step) -> Iterator[Outcome]:
    yield from step.outcome.reads
    for inner in step.inner:
        yield from _all_reads(inner)


def _summed(group: list[Step], waiting: dict[Lists, list[Step]]) -> list[Lists]:
    """The lists of which a step reads several rows that are not yet shown, after the lists around them."""
    summed = []
    for name, steps in waiting.items():
        unshown = {step.outcome for step in steps}
        if any(len({read.frame for read in step.outcome.reads if read in unshown}) > 1 for step in group):
            summed.append(name)
    return sorted((name for name in waiting if any(s[: len(name)] == name for s in summed)), key=len)


def _step(step: Step, number: str, indent: str, lang: str) -> Iterator[str]:
    frame, provenance = step.outcome.frame, step.provenance
    label = frame.label if _list_of(step) else ""
    title = step.outcome.quantity.declared.title + (" — " + label if label else "")
    head, ref = f"{indent}{number} {title(lang)}", provenance.ref(lang)
    body = indent + " " * (len(number) + 1)
    if len(head) + len(ref) + 2 <= WIDTH:
        yield (head + ref.rjust(WIDTH - len(head))).rstrip()
    else:
        yield from wrapped(head.lstrip(), indent, body)
        yield from (line.rjust(WIDTH) for line in wrapped(ref))
    for line in step.preamble:
        yield from wrapped(line(lang), body, body + "  ")
    yield from _equation(step, body, lang)
    yield from wrapped(marks(provenance)(lang), body)
    yield ""
    yield from _steps(step.inner, number, indent + "    ", lang)


def _equation(step: Step, indent: str, lang: str) -> Iterator[str]:
    name, *_ = parts = [side(lang) for side in step.sides(lang)]
    if len(parts) == 1:
        yield from wrapped(name, indent, indent + "  ")
        return
    if len(indent) + len(line := " = ".join(parts)) <= WIDTH:
        yield indent + line
        return
    hanging = indent + " " * len(name)
    for index, part in enumerate(parts[1:]):
        yield from wrapped(part, f"{hanging if index else indent + name} = ", hanging + "   ")


def _overlay(provenance: Provenance) -> Text:
    return say("from_overlay", place=provenance.place) if provenance.from_overlay else Text()


def _by_row(steps: Sequence[Step]) -> dict[str, list[Step]]:
    rows: dict[str, list[Step]] = {}
    for step in steps:
        rows.setdefault(step.name.rpartition(".")[0], []).append(step)
    return rows


def _tabled(steps: Sequence[Step], indent: str, lang: str) -> Iterator[str]:
    """The table, and what its look-ups say of the rows that they used."""
    yield from _table(steps, indent, lang)
    noted: dict[Text, dict[Text, None]] = {}
    for step in steps:
        if step.kind == LOOKUP and (noted_as := marks(step.provenance)):
            noted.setdefault(noted_as, {})[step.outcome.frame.short_label] = None
    for noted_as, rows in noted.items():
        yield from wrapped(join(": ", (listed(rows), noted_as))(lang), indent + "  ", indent + "    ")
    yield ""


def marks(provenance: Provenance) -> Text:
    tags = join("; ", (_overlay(provenance), provenance.basis_mark))
    return join(" ", ("[" + tags + "]" if tags else "", provenance.note))


def _table(steps: Sequence[Step], indent: str, lang: str) -> list[str]:
    rows = sorted(
        _by_row(steps).values(), key=lambda row: [at.index for at in row[0].outcome.frame.positions]
    )
    starred = {step.outcome for step in steps if step.kind == DEFAULT and not step.formula}
    outcomes = [(row[0].outcome.frame, [step.outcome for step in row]) for row in rows]
    return rows_table(outcomes, symbol, indent, lang, starred)
