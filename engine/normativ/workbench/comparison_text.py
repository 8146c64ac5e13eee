"""A comparison for the terminal: flipped verdicts, the entries that differ, then the results that move."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

from normativ.wording.columns import aligned, wrapped
from normativ.wording.numerals import day
from normativ.wording.text import Text, as_text, join, say
from normativ.workbench.changes import QUANTITY, Change
from normativ.workbench.comparison import (
    MOVED,
    NOW_REFUSED,
    NOW_RUNS,
    STILL_REFUSED,
    UNMOVED,
    UNREACHED,
    Comparison,
    Effect,
)
from normativ.workbench.moves import Move
from normativ.workbench.side import Side
from normativ.workbench.written import yaml_lines

# Of one quantity over a long list, such as the points of a grid.
_MOST_ROWS = 20


def comparison_lines(comparison: Comparison, lang: str) -> Iterator[str]:
    effects = comparison.effects
    yield say("diff_before", rules=_side(comparison.before))(lang)
    yield say("diff_after", rules=_side(comparison.after))(lang)
    if flips := comparison.flips:
        yield from _heading("diff_flipped", len(flips), lang)
        for effect in (effect for effect in effects if any(move.is_flipped for move in effect.moves)):
            yield "  " + _named(effect)(lang)
            yield from _moves([move for move in effect.moves if move.is_flipped], lang)
    for status in (NOW_REFUSED, NOW_RUNS):
        yield from _scenarios(effects, status, lang)
    yield from _heading("diff_changes", len(comparison.changes), lang)
    for index, change in enumerate(comparison.changes):
        yield from [""] * bool(index)
        yield from _change(change, lang)
    for status in (MOVED, STILL_REFUSED):
        yield from _scenarios(effects, status, lang)
    yield ""
    if unmoved := [effect.name for effect in effects if effect.status == UNMOVED]:
        yield from wrapped(say("diff_unmoved", names=", ".join(unmoved))(lang), "", "  ")
    if unreached := sum(effect.status == UNREACHED for effect in effects):
        yield say("diff_unreached", count=unreached)(lang)
    moved = sum(move.has_moved for effect in effects if effect.status == MOVED for move in effect.moves)
    yield say("diff_totals", scenarios=len(effects), results=moved, verdicts=len(flips))(lang)
    for remark in comparison.remarks:
        yield from wrapped(say("remark", text=remark)(lang), "", "  ")


def _side(side: Side) -> Text:
    rules = join(" + ", (say("diff_built_in"), *map(str, side.overlays)))
    return join(", ", (rules, day(side.on) if side.on else ""))


def _heading(key: str, count: int, lang: str) -> list[str]:
    return ["", f"{say(key)(lang)}: {count}"]


def _named(effect: Effect) -> Text:
    return join(" — ", (effect.name, effect.title))


def _change(change: Change, lang: str) -> Iterator[str]:
    name = (
        f"{change.owner}: {change.name}"
        if change.kind == QUANTITY
        else say(f"diff_{change.kind}", name=change.owner)
    )
    status = say(f"diff_{change.status}") if change.status != "changed" else ""
    yield from wrapped(join("; ", (join(" — ", (name, change.title)), status))(lang), "  ", "    ")
    yield f"    {change.place}"
    old, new = (list(yaml_lines(data or {})) for data in (change.old, change.new))
    for kind, start, end, new_start, new_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        marked = [("  " if kind == "equal" else "- ", line) for line in old[start:end]]
        marked += [("+ ", line) for line in new[new_start:new_end] if kind != "equal"]
        yield from (f"    {mark}{line}" for mark, line in marked)
    if change.period.shown:
        yield "    " + say("diff_only_within", period=change.period.shown)(lang)
    rows = [
        [
            join(", ", cell.row.values()),
            as_text(cell.column),
            *_from_to(*(side.shown if side else as_text("—") for side in (cell.old, cell.new))),
            cell.period.shown,
        ]
        for cell in change.cells
    ]
    yield from _table(rows, lang)
    methods: dict[str, list[str]] = {}
    for method, names in change.dependents.items():
        methods.setdefault(", ".join(names), []).append(method)
    for listed, alike in methods.items():
        words = say("diff_dependents", methods=", ".join(alike), names=listed)
        yield from wrapped(words(lang), "    ", "      ") if listed else ()


def _scenarios(effects: Sequence[Effect], status: str, lang: str) -> Iterator[str]:
    chosen = [effect for effect in effects if effect.status == status]
    yield from _heading(f"diff_{status}", len(chosen), lang) if chosen else ()
    for effect in chosen:
        yield from wrapped(_named(effect)(lang), "  ", "    ")
        for fault in effect.refusal.faults if effect.refusal else ():
            cause = f"{fault.place}: " + fault.cause
            yield from wrapped(
                (say("diff_was_refused", cause=cause) if status == NOW_RUNS else cause)(lang),
                "    ",
                "      ",
            )
        yield from _moves([move for move in effect.moves if move.has_moved], lang)
        for key, warnings in (("gained", effect.warnings_gained), ("lost", effect.warnings_lost)):
            for warning in warnings:
                yield from wrapped(say(f"diff_warning_{key}", text=warning)(lang), "    ", "      ")


def _moves(moves: Sequence[Move], lang: str) -> Iterator[str]:
    alike: dict[object, list[Move]] = {}
    for move in moves:
        alike.setdefault((move.name.partition(".")[0], move.declared.name), []).append(move)
    largest = (
        sorted(group, key=lambda move: -abs(move.change or 0))[:_MOST_ROWS] for group in alike.values()
    )
    kept = {move.name for group in largest for move in group}
    rows = [[as_text(m.name), *_from_to(*m.shown), m.change_shown] for m in moves if m.name in kept]
    yield from _table(rows, lang)
    if len(kept) < len(moves):
        yield "    " + say("diff_more_rows", count=len(moves) - len(kept))(lang)


def _table(rows: Sequence[Sequence[Text]], lang: str) -> list[str]:
    return aligned([[cell(lang) for cell in row] for row in rows], "    ")


def _from_to(old: Text, new: Text) -> tuple[Text, ...]:
    return old, as_text("→"), new
