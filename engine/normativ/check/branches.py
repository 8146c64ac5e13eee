"""Reads an entry's editions, routes and cases. A level that has only one item may be left out."""

import re
from dataclasses import dataclass, replace

from normativ.check.attempts import NEVER, Unchecked, attempt, each, report
from normativ.check.calculations import check_calculation, held_values
from normativ.check.formulas import Context
from normativ.check.periods import edition_faults
from normativ.check.tables import Tables
from normativ.errors import Faults, Place, refusal
from normativ.model.citations import PERIOD_KEYS, PROVENANCE_KEYS, read_period, read_provenance
from normativ.model.entries import CALCULATION_KEYS, Entry
from normativ.model.parser import NAME
from normativ.program.calculations import Calculation, Case, Edition, Formula, Route
from normativ.program.declaration import Declaration
from normativ.program.provenance import Provenance
from normativ.program.terms import Reference, Term
from normativ.reading.nodes import Node, optional_items, optional_mapping
from normativ.reading.scalars import read_flag
from normativ.units.spelling import read_unit

# These pass from a level to the ones inside it, unless restated there.
_INHERITED = (*PROVENANCE_KEYS, "numeric", "implied_unit", "with")
_BODY_KEYS = (*_INHERITED, *CALCULATION_KEYS)
CASE_KEYS = (*_BODY_KEYS, "when", "otherwise")
ROUTE_KEYS = (*_BODY_KEYS, "cases", "given", "governs")
EDITION_KEYS = (*ROUTE_KEYS, *PERIOD_KEYS, "routes", "when", "default")
BRANCH_KEYS = (*EDITION_KEYS, "editions")

_Level = tuple[dict[str, Node], Place]


@dataclass(frozen=True)
class Branches:
    entry: Entry
    declared: Declaration
    context: Context
    tables: Tables
    faults: Faults

    def editions(self) -> tuple[Edition, ...]:
        fields = {key: node for key, node in self.entry.fields.items() if key in BRANCH_KEYS}
        levels = _levels(fields, self.entry.place, "editions", EDITION_KEYS, (*_INHERITED, "when", "default"))
        editions = each(lambda level: self._edition(*level), levels)
        dated = [(edition.period, place) for edition, (_, place) in zip(editions, levels, strict=True)]
        report(self.faults, edition_faults(self.declared.short_name, dated))
        beneath = replace(self, entry=self.entry.beneath).editions() if self.entry.beneath else ()
        return (*editions, *beneath)

    def _edition(self, fields: dict[str, Node], place: Place) -> Edition:
        inner = {key: node for key, node in fields.items() if key in (*ROUTE_KEYS, "routes")}
        routes: list[Route] = []
        if set(inner) - set(_INHERITED):
            routes += each(
                lambda level: self._route(*level), _levels(inner, place, "routes", ROUTE_KEYS, _INHERITED)
            )
        for route in routes[:-1] if "default" not in fields else routes:
            if not route.given:
                raise refusal("route_hides_others", route.cases[0].provenance.place, name=self.declared.name)
        if default := fields.get("default"):
            source = {key: node for key, node in fields.items() if key in PROVENANCE_KEYS}
            routes.append(Route((self._case(source | {"formula": default}, default.place),), is_default=True))
        return Edition(read_period(fields, self.entry.editions), self._when(fields), tuple(routes))

    def _route(self, fields: dict[str, Node], place: Place) -> Route:
        inner = {key: node for key, node in fields.items() if key in (*_BODY_KEYS, "cases")}
        levels = _levels(inner, place, "cases", CASE_KEYS, _INHERITED)
        cases = each(lambda level: self._case(*level), levels)
        for index, case in enumerate(cases if "cases" in fields else ()):
            if bool(case.when) == case.is_otherwise or (case.is_otherwise and index < len(cases) - 1):
                raise refusal("case_without_condition", case.provenance.place)
        given = self.context.full_names(optional_items(fields, "given"))
        return Route(cases, given, read_flag(fields, "governs"))

    def _case(self, fields: dict[str, Node], place: Place) -> Case:
        # An overlay that amends an entry keeps its cases, and is itself the file to name.
        if self.entry.from_overlay and place.source != self.entry.place.source:
            place = self.entry.place
        return Case(
            self._when(fields),
            read_flag(fields, "otherwise"),
            *self._calculation(fields, place),
            cited(fields, place, self.entry, self.tables, self.faults),
            "formula" in fields and self._is_fitted(fields),
        )

    def _calculation(self, fields: dict[str, Node], place: Place) -> tuple[dict[str, Term], Calculation]:
        with self.faults.gathered():
            context = self._context(fields)
            held = held_values(optional_mapping(fields, "with"), context)
            return held, check_calculation(fields, place, self.declared, context, self.tables)
        names = self._names_in(fields["formula"]) if "formula" in fields and "with" not in fields else []
        return {}, Formula(Unchecked(self.declared.name, tuple(map(Reference, names))), "", place)

    def _when(self, fields: dict[str, Node]) -> Formula | None:
        if "when" not in fields:
            return None
        return attempt(self.faults, lambda: self._context(fields).condition(fields["when"]), NEVER)

    def _is_fitted(self, fields: dict[str, Node]) -> bool:
        numeric = self._names_in(Node(" ".join(optional_mapping(fields, "numeric")), self.entry.place))
        return "implied_unit" in fields or any(name in numeric for name in self._names_in(fields["formula"]))

    def _names_in(self, formula: Node) -> list[str]:
        """What even a faulty formula plainly reads: not its units, its functions or what it asks about."""
        context = self.context
        words = re.findall(rf'(?:given\(|\d *|")[\w./^]+|({NAME})(?![\w.(])', str(formula.value))
        names = (context.scoping.resolve(context.renamed.get(w, w), context.list_name) for w in words)
        return [name for name in names if name and name in context.declarations]

    def _context(self, fields: dict[str, Node]) -> Context:
        numeric = {
            self.context.declared(name, node.place).name: read_unit(node.text(), node.place)
            for name, node in optional_mapping(fields, "numeric").items()
        }
        return replace(self.context, numeric=numeric)


def cited(fields: dict[str, Node], place: Place, entry: Entry, tables: Tables, faults: Faults) -> Provenance:
    sources, bare = tables.library.sources, Provenance(place, from_overlay=entry.from_overlay)
    return attempt(faults, lambda: read_provenance(fields, place, sources, entry.from_overlay), bare)


def _levels(
    fields: dict[str, Node], place: Place, key: str, allowed: tuple[str, ...], inherited: tuple[str, ...]
) -> list[_Level]:
    """The items under `key` with what they inherit, or the fields themselves if that level is left out."""
    if key not in fields:
        return [(fields, place)]
    for other, node in fields.items():
        if other not in (key, *inherited):
            raise refusal("key_out_of_place", node.place, key=other, where=f"{key}:")
    if not fields[key].items():
        raise refusal("expected_value", fields[key].place)
    passed = {name: node for name, node in fields.items() if name != key}
    return list(each(lambda item: (passed | item.fields(allowed), item.place), fields[key].items()))
