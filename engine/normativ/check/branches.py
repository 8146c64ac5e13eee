"""Reads an entry's editions, routes and cases. A level that has only one item may be left out."""

from dataclasses import dataclass, replace
from itertools import combinations

from normativ.check.calculations import check_calculation, held_values
from normativ.check.formulas import Context
from normativ.check.tables import Tables
from normativ.errors import Place, refusal
from normativ.model.citations import PERIOD_KEYS, PROVENANCE_KEYS, read_period, read_provenance
from normativ.model.entries import CALCULATION_KEYS, Entry
from normativ.program.calculations import Case, Edition, Route
from normativ.program.declaration import Declaration
from normativ.reading.nodes import Node, optional_items, optional_mapping
from normativ.reading.scalars import read_flag
from normativ.units.spelling import read_unit

# These pass from a level to the ones inside it, unless restated there.
_INHERITED = (*PROVENANCE_KEYS, "numeric", "implied_unit", "with")
_CASE_KEYS = (*_INHERITED, *CALCULATION_KEYS)
_ROUTE_KEYS = (*_CASE_KEYS, "cases", "given", "governs")
_EDITION_KEYS = (*_ROUTE_KEYS, *PERIOD_KEYS, "routes", "when", "default")
BRANCH_KEYS = (*_EDITION_KEYS, "editions")

_Level = tuple[dict[str, Node], Place]


@dataclass(frozen=True)
class Branches:
    entry: Entry
    declared: Declaration
    context: Context
    tables: Tables

    def editions(self) -> tuple[Edition, ...]:
        fields = {key: node for key, node in self.entry.fields.items() if key in BRANCH_KEYS}
        levels = _levels(
            fields, self.entry.place, "editions", _EDITION_KEYS, (*_INHERITED, "when", "default")
        )
        editions = [(self._edition(*level), level[1]) for level in levels]
        for (one, first), (other, place) in combinations(editions, 2):
            if one.period.overlaps(other.period):
                raise refusal("editions_overlap", place, name=self.declared.name, first=first)
        beneath = replace(self, entry=self.entry.beneath).editions() if self.entry.beneath else ()
        return (*(edition for edition, _ in editions), *beneath)

    def _edition(self, fields: dict[str, Node], place: Place) -> Edition:
        inner = {key: node for key, node in fields.items() if key in (*_ROUTE_KEYS, "routes")}
        routes = []
        if set(inner) - set(_INHERITED):
            routes = [
                self._route(*level) for level in _levels(inner, place, "routes", _ROUTE_KEYS, _INHERITED)
            ]
        for route in routes[:-1] if "default" not in fields else routes:
            if not route.given:
                raise refusal("route_hides_others", route.cases[0].provenance.place, name=self.declared.name)
        if default := fields.get("default"):
            cited = {key: node for key, node in fields.items() if key in PROVENANCE_KEYS}
            routes.append(Route((self._case(cited | {"formula": default}, default.place),), is_default=True))
        applies = self._context(fields).condition(fields["when"]) if "when" in fields else None
        return Edition(read_period(fields, self.entry.editions), applies, tuple(routes))

    def _route(self, fields: dict[str, Node], place: Place) -> Route:
        inner = {key: node for key, node in fields.items() if key in (*_CASE_KEYS, "cases")}
        levels = _levels(inner, place, "cases", (*_CASE_KEYS, "when", "otherwise"), _INHERITED)
        cases = tuple(self._case(*level) for level in levels)
        for index, case in enumerate(cases if "cases" in fields else ()):
            if bool(case.when) == case.is_otherwise or (case.is_otherwise and index < len(cases) - 1):
                raise refusal("case_without_condition", case.provenance.place)
        given = self.context.full_names(optional_items(fields, "given"))
        return Route(cases, given, read_flag(fields, "governs"))

    def _case(self, fields: dict[str, Node], place: Place) -> Case:
        context = self._context(fields)
        # An overlay that amends an entry keeps its cases, and is itself the file to name.
        if self.entry.from_overlay and place.source != self.entry.place.source:
            place = self.entry.place
        return Case(
            context.condition(fields["when"]) if "when" in fields else None,
            read_flag(fields, "otherwise"),
            held_values(optional_mapping(fields, "with"), context),
            check_calculation(fields, place, self.declared, context, self.tables),
            read_provenance(fields, place, self.tables.library.sources, self.entry.from_overlay),
        )

    def _context(self, fields: dict[str, Node]) -> Context:
        numeric = {
            self.context.declared(name, node.place).name: read_unit(node.text(), node.place)
            for name, node in optional_mapping(fields, "numeric").items()
        }
        return replace(self.context, numeric=numeric)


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
    return [(passed | item.fields(allowed), item.place) for item in fields[key].items()]
