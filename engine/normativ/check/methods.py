"""Checks a whole method, reporting all its faults at once."""

import hashlib
import json
from dataclasses import replace

from normativ.check.branches import BRANCH_KEYS
from normativ.check.cases import gaps_and_overlaps
from normativ.check.declarations import declare
from normativ.check.figures import check_figures
from normativ.check.formulas import Context
from normativ.check.quantities import check_quantity
from normativ.check.tables import Tables
from normativ.errors import Faults, NormativError, Place, refusal
from normativ.model.entries import DESCRIPTION_KEYS
from normativ.model.library import Library
from normativ.model.methods import WrittenMethod, written_method
from normativ.program.declaration import LIST, Declaration
from normativ.program.method import Method, Quantity
from normativ.program.paths import read_path
from normativ.program.scoping import Scoping
from normativ.reading.nodes import Node, optional_items, optional_words
from normativ.wording.names import suggestion


def check_method(library: Library, name: str, place: Place) -> Method:
    written, tables = written_method(library, name, place), Tables(library)
    declarations = _declarations(written, tables)
    scoping = _scoping(written, declarations)
    quantities: dict[str, Quantity] = {}
    faults = Faults()
    for key, entry in written.entries.items():
        with faults.gathered():
            context = Context(declarations, scoping, declarations[key].list_name, renamed=entry.renamed)
            quantities[key] = check_quantity(entry, declarations[key], context, tables)
    faults.raise_if_any()
    if found := list(gaps_and_overlaps(quantities)):
        raise NormativError(*found)

    quantities |= {key: replace(quantities[key], is_input=False) for key in _with_nothing_to_give(quantities)}

    header = written.header
    results, essential = optional_items(header, "results"), optional_items(header, "essential")
    for node in (*results, *essential):
        read_path(node.text(), node.place, declarations, scoping)
    essential_names = tuple(node.text() for node in essential)
    result_names = tuple(dict.fromkeys((*(node.text() for node in results), *essential_names)))
    result_names = result_names or tuple(key for key, quantity in quantities.items() if _is_result(quantity))
    return Method(
        name,
        written.place,
        header["title"].words(),
        optional_words(header, "note"),
        tuple(node.words() for node in optional_items(header, "misprints")),
        tuple(written.editions.values()),
        quantities,
        scoping,
        result_names,
        essential_names or result_names,
        _fingerprint(written, tables),
        headings=_headings(written, declarations),
        figures=check_figures(written.figures, Context(declarations, scoping)),
    )


def _headings(written: WrittenMethod, declarations: dict[str, Declaration]) -> dict[str, tuple[str, ...]]:
    for name, node in written.headings.items():
        if name not in declarations:
            raise refusal("unknown_name", node.place, name=name, hint=suggestion(name, declarations))
    return {name: tuple(item.text() for item in node.items()) for name, node in written.headings.items()}


def _with_nothing_to_give(quantities: dict[str, Quantity]) -> list[str]:
    """The lists whose rows and values all come from the rules."""
    everies = {name: q.listing.every for name, q in quantities.items() if q.listing and q.listing.every}
    inputs = {
        q.declared.list_name for name, q in quantities.items() if q.is_input and name not in everies.values()
    }
    return [name for name in everies if name not in inputs]


def _is_result(quantity: Quantity) -> bool:
    return quantity.listing is None and not quantity.is_input


def _declarations(written: WrittenMethod, tables: Tables) -> dict[str, Declaration]:
    declarations, faults = {}, Faults()
    for name, entry in written.entries.items():
        with faults.gathered():
            fields = Node(entry.fields, entry.place).fields((*DESCRIPTION_KEYS, *BRANCH_KEYS))
            declarations[name] = declare(name, fields, entry.place, tables.vocabulary)
    faults.raise_if_any()
    for declared in declarations.values():
        owner = declarations.get(declared.list_name)
        if declared.list_name and (owner is None or owner.kind != LIST):
            raise refusal("not_a_list", declared.place, name=declared.list_name, formula=declared.name)
    return declarations


def _scoping(written: WrittenMethod, declarations: dict[str, Declaration]) -> Scoping:
    repeats = {}
    for name, entry in written.entries.items():
        if node := entry.fields.get("for_each"):
            # The list may well have the name of the one it repeats, and must not find itself.
            around = Context(
                declarations, Scoping(frozenset(declarations) - {name}, {}), declarations[name].list_name
            )
            repeated = around.declared(node.text(), node.place)
            if repeated.kind != LIST or f"{name}.".startswith(f"{repeated.name}."):
                raise refusal("not_a_list", node.place, name=node.text(), formula=name)
            repeats[name] = repeated.name
    return Scoping(frozenset(declarations), repeats)


def _fingerprint(written: WrittenMethod, tables: Tables) -> str:
    """A hash of what the rules say. Comments, layout, line endings and file names do not count."""
    content = {
        "header": Node(written.header, written.place).content(),
        "entries": {name: entry.content() for name, entry in written.entries.items()},
        "tables": {name: table.content() for name, table in tables.used.items()},
    }
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
