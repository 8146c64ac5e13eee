"""Writes a calculated spreadsheet: the user's columns, then the results, the warnings and the error."""

import pickle
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, Any

import numpy as np

from normativ.errors import Fault, NormativError, Place
from normativ.program.declaration import NUMBER
from normativ.progress import advance
from normativ.spreadsheets.layout import Block, Heading, Kind, Layout
from normativ.spreadsheets.saving import require_savable, save
from normativ.tabulating.output import cells_of, heading_of, in_one_cell, message_heading, with_unit
from normativ.tabulating.sheets import Calculated, SheetBatch
from normativ.wording.numerals import day
from normativ.wording.text import Text, join, say

_SHOWN = 10


@dataclass
class Tally:
    cases: int = 0
    failed: int = 0
    warned: int = 0
    # The first few of each, for the terminal.
    faults: list[Fault] = field(default_factory=list)
    warnings: dict[Text, Place] = field(default_factory=dict)
    # The results that have a value in some case.
    filled: set[str] = field(default_factory=set)


def save_batch(batch: SheetBatch, path: Path, lang: str, *, strict: bool = False) -> Tally:
    """Which columns are needed is known only at the end, so the chunks wait in a file of their own."""
    tally, chunks = Tally(), 0
    with TemporaryFile(dir=path.parent) as spool:
        for done in batch.calculated():
            if strict:
                _fail_warned(done, batch)
            _count(done, batch, tally)
            require_savable(path, tally.cases)
            messages = [
                {at: in_one_cell(n, lang) for at, n in of.items()} for of in (done.warnings, done.faults)
            ]
            pickle.dump((len(done.lines), [*done.typed, *done.swept], done.values, *messages), spool)
            chunks += 1
        if strict and batch.warnings():
            raise NormativError(*(Fault(Place("--strict"), text, say("strict")) for text in batch.warnings()))
        names = [name for name in batch.declarations if name in tally.filled or batch.request.wanted]
        spool.seek(0)
        save(path, _layout(batch, names, tally, lang), _blocks(spool, chunks, batch, names, tally, lang))
    return tally


def _fail_warned(done: Calculated, batch: SheetBatch) -> None:
    for at, warnings in done.warnings.items():
        place = batch.table.sheet.place(done.lines[at])
        done.faults.setdefault(at, [Fault(place, warning, say("strict")) for warning in warnings])
        for values in done.values.values():
            values[at] = None
    done.warnings = {}


def _count(done: Calculated, batch: SheetBatch, tally: Tally) -> None:
    tally.cases += len(done.lines)
    tally.failed += len(done.faults)
    tally.warned += len(done.warnings)
    faults = (fault for at in sorted(done.faults)[:_SHOWN] for fault in done.faults[at])
    tally.faults = list(dict.fromkeys([*tally.faults, *faults]))[:_SHOWN]
    for at, warning in ((row, text) for row in sorted(done.warnings) for text in done.warnings[row]):
        if len(tally.warnings) >= _SHOWN:
            break
        tally.warnings.setdefault(warning, batch.table.sheet.place(done.lines[at]))
    for name, values in done.values.items():
        is_number = batch.declarations[name].kind == NUMBER
        if not np.isnan(values).all() if is_number else any(value is not None for value in values):
            tally.filled.add(name)


def _layout(batch: SheetBatch, names: list[str], tally: Tally, lang: str) -> Layout:
    table, listed = batch.table, batch.cases.list_name
    # Each case has a single row of that list.
    row = f"{listed}.0." if listed else "."
    texts = {column.index for column in table.columns.values() if column.field.unit is None}
    headings = [
        *(
            Heading(text, Kind.TEXTS if at in texts else Kind.TYPED, False)
            for at, text in enumerate(table.headings)
        ),
        *(Heading(with_unit(sweep.name, sweep.unit), Kind.NUMBERS) for sweep in batch.sweeps),
        *(heading_of(name.replace(row, f"{listed}."), batch.declarations[name], lang) for name in names),
        *[message_heading("heading_warnings", lang)] * bool(tally.warned),
        message_heading("heading_error", lang),
    ]
    return Layout(
        headings, lang, table.sheet.dialect, table.notation.mark, [n(lang) for n in _notes(batch, names)]
    )


def _notes(batch: SheetBatch, names: list[str]) -> Iterator[Text]:
    """What a reader of the workbook needs in order to calculate it again."""
    method = batch.method
    yield join(", ", (method.title + f" ({method.name})", day(batch.request.date)))
    yield say("fingerprint", hash=method.fingerprint)
    yield from (say("with_overlay", folder=folder) for folder in batch.scenario.overlays)
    yield from (
        say("in_every_row", name=name, value=g.written)
        for name, g in batch.request.givens.items()
        if g.written
    )
    yield from (join(" — ", (name, batch.declarations[name].title)) for name in names)
    yield from (say("warning", text=warning) for warning in batch.warnings())


def _blocks(
    spool: IO[bytes], chunks: int, batch: SheetBatch, names: list[str], tally: Tally, lang: str
) -> Iterator[Block]:
    for number in range(chunks):
        count, given, values, warnings, errors = pickle.load(spool)
        results: list[Any] = [values[name].tolist() if name in values else [None] * count for name in names]
        yield [
            *given,
            *(
                cells_of(cells, batch.declarations[name], lang)
                for name, cells in zip(names, results, strict=True)
            ),
            *(
                [texts.get(at, "") for at in range(count)]
                for texts in [*[warnings] * bool(tally.warned), errors]
            ),
        ]
        advance(say("progress_saving"), number + 1, chunks)
