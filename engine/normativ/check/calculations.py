"""Checks one calculation: a formula, a look-up, a solve, an iteration or a search."""

from dataclasses import replace

from normativ.check.aggregates import TEXTS
from normativ.check.formulas import Context
from normativ.check.searches import check_search
from normativ.check.tables import Tables
from normativ.check.typed import Site
from normativ.errors import Place, refusal
from normativ.model.entries import CALCULATION_KEYS
from normativ.program.calculations import (
    EQUATION,
    GOALS,
    MAXIMUM,
    Calculation,
    Formula,
    Iterate,
    Lookup,
    Solve,
)
from normativ.program.declaration import LIST, NUMBER, Declaration
from normativ.program.table import INTERPOLATE, SET, Column
from normativ.program.terms import Comparison, Question, Term
from normativ.reading.nodes import Node, optional_mapping
from normativ.reading.scalars import read_count, read_flag
from normativ.units.spelling import read_unit
from normativ.units.unit import PLAIN
from normativ.wording.text import say

# The keys that each needs, and those that it may have.
LOOKUP_KEYS = (("table", "column", "where"), ("optional",))
SOLVE_KEYS = (("vary", "between"), ("samples", *GOALS))
ITERATE_KEYS = (("vary", "start", "next", "within"), ("initially", "at_most"))
_SAMPLES, _APPROXIMATIONS = 200, 100


def check_calculation(
    fields: dict[str, Node], place: Place, result: Declaration, context: Context, tables: Tables
) -> Calculation:
    key = only_one(fields, CALCULATION_KEYS, place)
    if key == "formula":
        implied = fields.get("implied_unit")
        return context.formula(
            fields[key], result, read_unit(implied.text(), implied.place) if implied else PLAIN
        )
    context = replace(context, numeric={}) if key != "iterate" else context
    if key == "lookup":
        return _lookup(fields[key], result, context, tables)
    if key == "search":
        return check_search(fields[key], result, context, tables)
    return (_solve if key == "solve" else _iterate)(fields[key], result, context)


def only_one(fields: dict[str, Node], keys: tuple[str, ...], place: Place) -> str:
    present = [key for key in keys if key in fields]
    if len(present) != 1:
        raise refusal("needs_one_of", place, keys=", ".join(keys))
    return present[0]


def held_values(nodes: dict[str, Node], context: Context) -> dict[str, Term]:
    held = {}
    for name, node in nodes.items():
        declared = context.declared(name, node.place)
        if declared.kind == LIST:
            raise refusal("list_as_value", node.place, name=name, formula=name)
        held[declared.name] = replace(context, numeric={}).formula(node, declared).term
    return held


def _fields(node: Node, required: tuple[str, ...], optional: tuple[str, ...]) -> dict[str, Node]:
    return node.fields((*required, *optional), required)


def _factor(source: Declaration, result: Declaration, place: Place) -> float:
    site = Site(source.name, place)
    if source.kind != result.kind:
        raise site.refusal("wrong_kind", found=say(f"kind_{source.kind}"), wanted=say(f"kind_{result.kind}"))
    return site.factor(source.unit, result.unit)


def _lookup(node: Node, result: Declaration, context: Context, tables: Tables) -> Lookup:
    fields = _fields(node, *LOOKUP_KEYS)
    table = tables.table(fields["table"].text(), fields["table"].place)
    column = fields["column"].one_of([name for name, column in table.columns.items() if not column.key])
    where = fields["where"].fields(table.key_columns(), required=table.key_columns())
    keys = {name: _key(where[name], table.columns[name], context) for name in table.key_columns()}
    if table.key_columns(INTERPOLATE):
        _require_number(result, fields["column"].place)
    factor = _factor(table.columns[column].declared, result, fields["column"].place)
    return Lookup(table, column, keys, factor, read_flag(fields, "optional"))


def _key(node: Node, column: Column, context: Context) -> Term:
    return context.formula(
        node, replace(column.declared, kind=TEXTS) if column.key == SET else column.declared
    ).term


def _require_number(declared: Declaration, place: Place) -> Declaration:
    _factor(declared, replace(declared, kind=NUMBER), place)
    return declared


def _varied(node: Node, context: Context) -> Declaration:
    return _require_number(context.declared(node.text(), node.place), node.place)


def _solve(node: Node, result: Declaration, context: Context) -> Solve:
    fields = _fields(node, *SOLVE_KEYS)
    varied, goal = _varied(fields["vary"], context), only_one(fields, GOALS, node.place)
    if len(fields["between"].items()) != 2:
        raise refusal("row_length", fields["between"].place, found=len(fields["between"].items()), wanted=2)
    low, high = (context.formula(bound, varied).term for bound in fields["between"].items())
    samples = read_count(fields["samples"], "samples", 8, 10_000) if "samples" in fields else _SAMPLES
    if goal == MAXIMUM:
        _require_number(result, node.place)
        return Solve(varied.name, goal, context.formula(fields[goal], result), low, high, samples, 1.0)
    target = context.condition(fields[goal])
    if goal == EQUATION and not _is_equation(target):
        raise refusal("not_an_equation", target.place, formula=target.written)
    return Solve(varied.name, goal, target, low, high, samples, _factor(varied, result, node.place))


def _is_equation(target: Formula) -> bool:
    return isinstance(target.term, Comparison) and target.term.signs == ("==",) and target.term.is_numeric


def _iterate(node: Node, result: Declaration, context: Context) -> Iterate:
    fields = _fields(node, *ITERATE_KEYS)
    varied = _varied(fields["vary"], context)
    plain = replace(context, numeric={})
    step = replace(context, in_iteration=True).formula(fields["next"], varied).term
    initially = held_values(optional_mapping(fields, "initially"), context)
    for term in step.walk():
        if isinstance(term, Question) and term.question == "previous" and term.name not in initially:
            raise refusal("missing_key", node.place, key=f"initially: {{{term.name}: …}}")
    difference = replace(varied, unit=varied.unit.difference)
    return Iterate(
        varied.name,
        plain.formula(fields["start"], varied).term,
        step,
        initially,
        plain.formula(fields["within"], difference).term,
        read_count(fields["at_most"], "at_most", 1, 10_000) if "at_most" in fields else _APPROXIMATIONS,
        _factor(varied, result, node.place),
    )
