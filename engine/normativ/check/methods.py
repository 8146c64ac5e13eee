"""Checks a whole method, reporting all its faults at once."""

import hashlib
import json
from dataclasses import dataclass, replace
from functools import partial

from normativ.check.attempts import Declarations, MethodFaults, attempt, passing, report
from normativ.check.branches import BRANCH_KEYS
from normativ.check.cases import CaseProof, case_proofs
from normativ.check.declarations import declare
from normativ.check.figures import check_figures
from normativ.check.formulas import Context
from normativ.check.latent import are_latent
from normativ.check.logic import Effort
from normativ.check.periods import edition_faults
from normativ.check.prover import STEPS_FOR_A_METHOD
from normativ.check.quantities import check_newer_quantity, check_quantity
from normativ.check.table_ranges import uncovered_lookups
from normativ.check.tables import Tables
from normativ.errors import Faults, NormativError, Place, refusal
from normativ.model.editions import in_force
from normativ.model.entries import DESCRIPTION_KEYS
from normativ.model.library import Library
from normativ.model.methods import WrittenMethod, gathered_method
from normativ.program.declaration import LIST
from normativ.program.method import Method, Quantity
from normativ.program.paths import read_path
from normativ.program.scoping import Scoping
from normativ.reading.nodes import Node, optional_items, optional_words
from normativ.wording.names import suggestion
from normativ.wording.text import Text, join, say


@dataclass(frozen=True)
class Draft:
    """A method as far as it passed its check. With any fault it must not be run."""

    method: Method
    written: WrittenMethod
    # What the names in each entry's formulas mean.
    contexts: dict[str, Context]
    proofs: list[CaseProof]


def check_method(library: Library, name: str, place: Place) -> Method:
    faults, drafts = MethodFaults(), []
    tables = Tables(library, faults)
    found = faults.found_in(lambda: drafts.append(draft_method(tables, name, place, faults)), place)
    if not drafts or not are_latent(found, drafts[0].written, drafts[0].proofs):
        raise NormativError(*found)
    one_of_each = {(one.key, one.subject): one for one in reversed(found)}.values()
    remarks = [say("fault_not_met", place=one.place, cause=one.cause) for one in one_of_each]
    remarks += (join(" ", (f"{one.place}:", one.cause, one.remedy)) for one in drafts[0].written.namesakes)
    return replace(drafts[0].method, remarks=tuple(remarks))


def draft_method(tables: Tables, name: str, place: Place, faults: Faults) -> Draft:
    written = gathered_method(tables.library, name, place, faults)
    declarations = _declarations(written, tables, faults)
    scoping = _scoping(written, declarations, faults)
    whole = Context(declarations, scoping)
    contexts = {
        key: replace(whole, list_name=declared.list_name, renamed=written.entries[key].renamed)
        for key, declared in declarations.items()
    }
    newer = {
        key for key, entry in written.entries.items() if "since" in entry.fields and not entry.from_overlay
    }
    is_changed = any(entry.from_overlay for entry in written.entries.values())
    quantities = {
        key: check_newer_quantity(written.entries[key], declarations[key], context, tables)
        if is_changed and key in newer
        else check_quantity(written.entries[key], declarations[key], context, tables, faults)
        for key, context in contexts.items()
    }
    effort = Effort(STEPS_FOR_A_METHOD)
    proofs = list(case_proofs(quantities, effort))
    report(faults, (found for proof in proofs for found in proof.faults))
    report(faults, uncovered_lookups(quantities, effort))
    quantities |= {key: replace(quantities[key], is_input=False) for key in _with_nothing_to_give(quantities)}

    header = written.header
    editions = list(in_force(header.get("editions")))
    report(faults, edition_faults(name, [(edition.period, at) for edition, at in editions]))
    essential = passing(faults, partial(_result, whole), optional_items(header, "essential"))
    results = passing(faults, partial(_result, whole), optional_items(header, "results"))
    results = tuple(dict.fromkeys((*results, *essential)))
    results = results or tuple(key for key, q in quantities.items() if _is_result(q) and key not in newer)
    method = Method(
        name,
        written.place,
        attempt(faults, header["title"].words, Text()),
        attempt(faults, lambda: optional_words(header, "note"), Text()),
        passing(faults, Node.words, optional_items(header, "misprints")),
        tuple(edition for edition, _ in editions),
        quantities,
        scoping,
        results,
        essential or results,
        _fingerprint(written, tables),
        headings=dict(passing(faults, partial(_heading, whole), written.headings.items())),
        figures=attempt(faults, lambda: check_figures(written.figures, whole), ()),
        carried_down=passing(faults, partial(_carried, whole), optional_items(header, "carried_down")),
    )
    return Draft(method, written, contexts, proofs)


def _result(context: Context, node: Node) -> str:
    read_path(node.text(), node.place, context.declarations, context.scoping)
    return node.text()


def _heading(context: Context, heading: tuple[str, Node]) -> tuple[str, tuple[str, ...]]:
    name, node = heading
    if name not in context.scoping.names:
        raise refusal("unknown_name", node.place, name=name, hint=suggestion(name, context.declarations))
    return name, tuple(item.text() for item in node.items())


def _carried(context: Context, node: Node) -> str:
    return context.declared(node.text(), node.place).name


def _with_nothing_to_give(quantities: dict[str, Quantity]) -> list[str]:
    """The lists whose rows and values all come from the rules."""
    everies = {name: q.listing.every for name, q in quantities.items() if q.listing and q.listing.every}
    inputs = {
        q.declared.list_name for name, q in quantities.items() if q.is_input and name not in everies.values()
    }
    return [name for name in everies if name not in inputs]


def _is_result(quantity: Quantity) -> bool:
    return quantity.listing is None and not quantity.is_input


def _declarations(written: WrittenMethod, tables: Tables, faults: Faults) -> Declarations:
    """The sound ones, in the order of the entries. A row's quantity is sound only if its list is."""
    found = Declarations(dict(written.refused))
    for name, entry in sorted(written.entries.items(), key=lambda item: item[0].count(".")):
        try:
            fields = Node(entry.fields, entry.place).fields((*DESCRIPTION_KEYS, *BRANCH_KEYS))
            declared = declare(name, fields, entry.place, tables.vocabulary)
            owner = declared.list_name
            if owner and ((owner not in found and owner not in found.refused) or found[owner].kind != LIST):
                raise refusal("not_a_list", declared.place, name=owner, formula=name)
            found[name] = declared
        except NormativError as error:
            found.refused[name] = error
            report(faults, error.faults)
    declarations = Declarations(found.refused)
    declarations.update((name, found[name]) for name in written.entries if name in found)
    return declarations


def _scoping(written: WrittenMethod, declarations: Declarations, faults: Faults) -> Scoping:
    names = frozenset((*declarations, *declarations.refused))
    repeats: dict[str, str] = {}
    for name, declared in list(declarations.items()):
        if node := written.entries[name].fields.get("for_each"):
            # The list may well have the name of the one it repeats, and must not find itself.
            around = Context(declarations, Scoping(names - {name}, repeats), declared.list_name)
            try:
                repeated = around.declared(node.text(), node.place)
                if repeated.kind != LIST or f"{name}.".startswith(f"{repeated.name}."):
                    raise refusal("not_a_list", node.place, name=node.text(), formula=name)
                repeats[name] = repeated.name
            except NormativError as error:
                # Its rows would see none of the names of the list that was meant.
                declarations.refuse_list(name, error)
                report(faults, error.faults)
    return Scoping(names, {name: other for name, other in repeats.items() if name in declarations})


def _fingerprint(written: WrittenMethod, tables: Tables) -> str:
    """A hash of what the rules say. Comments, layout, line endings and file names do not count."""
    content = {
        "header": {key: node.content() for key, node in written.header.items() if key != "carried_down"},
        "entries": {name: entry.content() for name, entry in written.entries.items()},
        "tables": {name: table.content() for name, table in tables.used.items()},
    }
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
