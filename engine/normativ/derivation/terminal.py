"""A derivation laid out as plain text."""

from collections.abc import Iterator, Sequence

from normativ.derivation.mathematics import symbol
from normativ.derivation.outline import Tabled, Worked, by_list, list_of, marks, outline, overlay_mark
from normativ.derivation.rows import rows_table
from normativ.derivation.step import DEFAULT, Derivation, Step
from normativ.evaluate.notices import shown
from normativ.wording.columns import WIDTH, aligned, wrapped
from normativ.wording.names import listed
from normativ.wording.text import join, say

_INNER = "    "


def derivation_lines(derivation: Derivation, lang: str) -> list[str]:
    lines = []
    if derivation.inputs:
        lines += [say("inputs")(lang), *_inputs(derivation.inputs, lang), ""]
    for part in outline(derivation.steps):
        lines += _step(part, lang) if isinstance(part, Worked) else _tabled(part, lang)
    return lines


def _inputs(steps: Sequence[Step], lang: str) -> Iterator[str]:
    rows = []
    for step in steps:
        if not step.outcome.frame.positions:
            declared = step.outcome.quantity.declared
            remarks = join("; ", (*step.details, overlay_mark(step.provenance)))
            title = declared.title + (" (" + remarks + ")" if remarks else "")
            rows.append([symbol(declared)(lang), "= " + shown(step.outcome)(lang), title(lang)])
    yield from aligned(rows)
    for group in by_list(steps).values():
        yield from _table(Tabled(group), "  ", lang)
        if any(step.kind == DEFAULT for step in group):
            yield "    * " + say("by_default")(lang)
        for step in {step.outcome.name: step for step in group if step.provenance.from_overlay}.values():
            line = join(": ", (symbol(step.outcome.quantity.declared), overlay_mark(step.provenance)))
            yield from wrapped(line(lang), "    ", "      ")
        for step in (step for step in group if step.outcome.given and step.outcome.given.link):
            cell = join(", ", (step.outcome.frame.label, symbol(step.outcome.quantity.declared)))
            yield from wrapped(join(": ", (cell, *step.details))(lang), "    ", "      ")


def _step(worked: Worked, lang: str) -> Iterator[str]:
    step, indent = worked.step, _INNER * (len(worked.numbers) - 1)
    number = "".join(f"{each}." for each in worked.numbers)
    frame, provenance = step.outcome.frame, step.provenance
    label = frame.label if list_of(step) else ""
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


def _tabled(tabled: Tabled, lang: str) -> Iterator[str]:
    indent = _INNER * tabled.depth
    yield from _table(tabled, indent, lang)
    for words, frames in tabled.noted.items():
        rows = listed(dict.fromkeys(frame.short_label for frame in frames))
        yield from wrapped(join(": ", (rows, words))(lang), indent + "  ", indent + "    ")
    yield ""


def _table(tabled: Tabled, indent: str, lang: str) -> list[str]:
    return rows_table(tabled.rows, symbol, indent, lang, tabled.defaults)
