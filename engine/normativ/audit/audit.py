"""Examines a whole library: its faults, its warnings, and what could not be proved of it."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from normativ.audit.citations import half_titles, uncited_entries, uncited_rows
from normativ.audit.findings import Findings
from normativ.audit.methods import examine_method
from normativ.check.attempts import caught
from normativ.check.table_dates import holes_in
from normativ.check.tables import Tables
from normativ.errors import Fault, Faults, NormativError, Place
from normativ.model.library import Library, is_newer, read_library
from normativ.model.rows_files import unread_spreadsheets
from normativ.reading.rule_files import RuleFile

# What a name gives when the file that declares it cannot be read.
_UNDECLARED = (
    *("unknown_name", "unknown_method", "unknown_table"),
    *("untitled_method", "untitled_quantity", "table_without_columns", "not_a_list"),
)


@dataclass(frozen=True)
class Audit:
    faults: tuple[Fault, ...]
    warnings: tuple[Fault, ...]
    unproved: tuple[Fault, ...]
    # Methods, quantities, tables, sets of cases, those proved, formulas and those fitted.
    counts: dict[str, int]


def audit(files: Sequence[RuleFile], methods: Collection[str] | None = None) -> Audit:
    """Of every method and table, or of these methods and the tables that they read."""
    whole, unread = Findings(), []
    for file in (file for file in files if file.is_yaml and (file.layer or methods is None)):
        if found := _unreadable(file):
            whole.faults += found
            unread.append(file)
    library = read_library([file for file in files if not any(file is other for other in unread)])
    row_faults = Faults()
    tables = Tables(library, row_faults)
    names = [name for name in library.methods if methods is None or name in methods]
    measured: set[object] = set()
    by_method = {name: examine_method(tables, name, measured) for name in names}
    for name in _newer_than_overlays(library, names):
        _as_warnings(by_method[name], {document.file.source for document in library.methods[name]})
    for name in list(library.tables if methods is None else tables.used):
        _examine_table(tables, name, whole)
    whole.faults += caught(row_faults)
    whole.warnings += unread_spreadsheets(library) if not unread else ()
    for document in (document for name in names for document in library.methods[name]):
        whole.faults += (*half_titles(document), *uncited_entries(document))

    def gathered(kind: str) -> list[Fault]:
        of_methods = {name: getattr(findings, kind) for name, findings in by_method.items()}
        return _in_order((*getattr(whole, kind), *_each_once(of_methods, library)))

    def distinct(kind: str) -> int:
        return len({item for findings in by_method.values() for item in getattr(findings, kind)})

    words = {word for file in unread for word in re.findall(r"[\w.]+", file.content.decode(errors="ignore"))}
    words |= {word.rpartition(".")[2] for word in words}
    counts = {"methods": len(names), "tables": len(tables.used)}
    counts["quantities"] = sum(findings.quantities for findings in by_method.values())
    counts |= {kind: distinct(kind) for kind in ("cases", "formulas", "fitted")}
    counts["proved"] = counts["cases"] - distinct("unsettled")
    return Audit(
        tuple(f for f in gathered("faults") if not (f.key in _UNDECLARED and f.subject in words)),
        tuple(gathered("warnings")),
        tuple(gathered("unproved")),
        counts,
    )


def _newer_than_overlays(library: Library, methods: list[str]) -> list[str]:
    """The methods with `since`, if there are overlays and none of them touches such a method or table."""
    shelves = (*library.methods.values(), *library.tables.values())
    overlaid = [documents for documents in shelves if documents[-1].layer]
    if not overlaid or any(map(is_newer, overlaid)):
        return []
    return [name for name in methods if is_newer(library.methods[name])]


def _as_warnings(findings: Findings, own_files: set[str]) -> None:
    """That a method does not fit rules which were written before it is no fault of theirs."""
    misfits = [one for one in findings.faults if one.place.source in own_files or one.key == "name_needed"]
    findings.faults = [one for one in findings.faults if one not in misfits]
    findings.warnings += misfits


def _unreadable(file: RuleFile) -> tuple[Fault, ...]:
    try:
        alone = read_library([file])
        for document in (d for shelf in (alone.methods, alone.tables) for ds in shelf.values() for d in ds):
            _ = document.fields
    except NormativError as error:
        return error.faults
    return ()


def _examine_table(tables: Tables, name: str, findings: Findings) -> None:
    documents = tables.library.tables[name]
    findings.faults += (found for document in documents for found in half_titles(document))
    try:
        table = tables.table(name, documents[0].place)
    except NormativError as error:
        findings.faults += error.faults
        return
    findings.faults += uncited_rows(table, tables.used[name].head)
    holes = list(holes_in(table))
    original = tables.original(name) if holes else None
    for hole in holes:
        # A year added after some that nobody knows is right as far as it goes.
        if hole.before.layer != hole.after.layer:
            findings.warnings.append(hole.fault)
        elif hole.was_known_in(original) is not False:
            findings.faults.append(hole.fault)


def _each_once(by_method: dict[str, list[Fault]], library: Library) -> Iterable[Fault]:
    """Every method that includes an entry meets its faults. Those of the method that owns the file count."""
    owners = {d.file.source: name for name, documents in library.methods.items() for d in documents}
    at: dict[tuple[Place, str, str], dict[str, list[Fault]]] = {}
    for name, faults in by_method.items():
        for found in faults:
            # A method may include an entry under another name. But one case may make several entries jump.
            kind = found.place, found.key, found.subject if found.key == "formula_jumps" else ""
            at.setdefault(kind, {}).setdefault(name, []).append(found)
    for (place, *_), met in at.items():
        yield from met.get(owners.get(place.source, "")) or next(iter(met.values()))


def _in_order(faults: Iterable[Fault]) -> list[Fault]:
    return sorted(dict.fromkeys(faults), key=lambda found: (found.place.source, found.place.line or 0))
