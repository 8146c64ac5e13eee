"""Examines one method, as far as its faults allow."""

from normativ.audit.allowances import Allowance, allowances
from normativ.audit.dependencies import Dependencies
from normativ.audit.examples import counter_example
from normativ.audit.findings import Findings
from normativ.audit.jumps import JumpSearch
from normativ.audit.reach import lapses, span_of, table_edges
from normativ.check.attempts import MethodFaults
from normativ.check.cases import CaseProof
from normativ.check.inequalities import UnprovableError
from normativ.check.methods import Draft, draft_method
from normativ.check.periods import shared
from normativ.check.tables import Tables
from normativ.errors import NormativError, fault
from normativ.plan.graph import cycles
from normativ.program.calculations import Formula
from normativ.program.provenance import Period
from normativ.wording.names import listed


def examine_method(tables: Tables, name: str, measured: set[object]) -> Findings:
    """`measured` holds what another method, by including the same rules, has already had examined."""
    findings, faults, place = Findings(), MethodFaults(), tables.library.methods[name][0].place

    def examine() -> None:
        _examine(draft_method(tables, name, place, faults), tables, measured, findings)

    found = faults.found_in(examine, place)
    findings.faults += found
    with_holes = {one.subject for one in found if one.key == "editions_hole"}
    findings.warnings = [
        w for w in findings.warnings if w.key != "edition_lapses" or w.subject not in with_holes
    ]
    return findings


def _examine(draft: Draft, tables: Tables, measured: set[object], findings: Findings) -> None:
    method, rules, span = draft.method, Dependencies(draft.method.quantities), span_of(draft.method)
    findings.faults += cycles(method)
    findings.warnings += (*lapses(method), *draft.written.namesakes)
    findings.unproved += table_edges(method, measured)
    allowed = {name: _allowances(draft, name, tables, findings) for name in method.quantities}
    for proof in draft.proofs:
        period = shared(proof.edition.period, span)
        _settle(proof, rules, period, findings)
        if (declared := allowed[proof.quantity.declared.name]) is not None and period.first <= period.last:
            _measure(JumpSearch(proof, declared, rules), period, measured, findings)
    findings.quantities = len(method.quantities)
    for case in (case for quantity in method.quantities.values() for case in quantity.cases()):
        if isinstance(formula := case.calculation, Formula) and formula.term.names():
            findings.formulas.add((formula.place, formula.written))
            findings.fitted |= {(formula.place, formula.written)} if case.is_fitted else set()


def _allowances(draft: Draft, name: str, tables: Tables, findings: Findings) -> list[Allowance] | None:
    """None where they cannot be read, and the steps are then left alone."""
    entry = draft.written.entries[name]
    try:
        return list(allowances(entry, draft.method.declarations[name], draft.contexts[name]))
    except NormativError as error:
        # What a built-in entry declares need not fit the rules that an overlay or another method makes of it.
        documents = tables.library.methods[draft.method.name]
        own = {document.file.source for document in documents if document.layer or not documents[-1].layer}
        findings.faults += (found for found in error.faults if found.place.source in own)
        return None


def _settle(proof: CaseProof, rules: Dependencies, period: Period, findings: Findings) -> None:
    first = proof.conditions[0]
    findings.cases.add((first.place, first.written))
    if proof.faults or not proof.is_complete:
        findings.unsettled.add((first.place, first.written))
    if proof.faults or proof.is_complete:
        return
    if found := counter_example(proof, rules, period):
        findings.faults.append(found)
    else:
        conditions = listed(f'"{condition.written}"' for condition in proof.conditions)
        name = proof.quantity.declared.short_name
        findings.unproved.append(fault("cases_unproved", first.place, name=name, conditions=conditions))


def _measure(search: JumpSearch, period: Period, measured: set[object], findings: Findings) -> None:
    if not search.is_needed or (rests_on := (period, search.rests_on)) in measured:
        return
    measured.add(rests_on)
    try:
        findings.warnings += search.warnings(period)
    except UnprovableError:
        search.is_complete = False
    if not search.is_complete:
        declared = search.cases.quantity.declared
        findings.unproved.append(fault("jump_unmeasured", declared.place, name=declared.short_name))
