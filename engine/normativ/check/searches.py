"""Checks a call of a search against what that search takes and gives."""

from dataclasses import dataclass, replace

from normativ.check.formulas import Context
from normativ.check.signatures import SIGNATURES, Group, Takes
from normativ.check.tables import Tables
from normativ.check.typed import Site
from normativ.errors import Place, refusal
from normativ.program.declaration import BOOLEAN, LIST, NUMBER, TEXT, Declaration
from normativ.program.searches import Arguments, Routine
from normativ.program.table import SET
from normativ.reading.nodes import Node
from normativ.units.spelling import read_unit
from normativ.wording.text import Text, say


def check_search(node: Node, result: Declaration, context: Context, tables: Tables) -> Routine:
    suitable = [
        name for name, signature in SIGNATURES.items() if bool(signature.gives) != (result.kind == LIST)
    ]
    if len(calls := node.fields(suitable)) != 1:
        raise refusal("needs_one_of", node.place, keys=", ".join(suitable))
    ((name, call),) = calls.items()
    signature, fields = SIGNATURES[name], dict(call.mapping())
    gives, factor = next(iter(signature.gives), ""), 1.0
    if len(signature.gives) > 1:
        gives = call.fields((*signature.takes, "gives"), ["gives"])["gives"].one_of(signature.gives)
        del fields["gives"]
    if gives:
        _require_kind(result, NUMBER, call.place)
        factor = Site(name, call.place).factor(read_unit(signature.gives[gives], call.place), result.unit)
    checker = _Checker(context, tables, result.name)
    return Routine(
        name, checker.group(Node(fields, call.place), Group(signature.takes), False), gives, factor
    )


@dataclass(frozen=True)
class _Checker:
    context: Context
    tables: Tables
    # The list whose columns the search fills.
    filled: str

    def group(self, node: Node, group: Group, is_inner: bool = True) -> Arguments:
        keys = [*group.takes, *filter(None, [group.scope])]
        fields = node.fields(keys + ["when"] * is_inner, keys)
        checker, rows = self, None
        if group.scope:
            rows = self._named(fields[group.scope], LIST).name
            checker = replace(self, context=replace(self.context, list_name=rows), filled=rows)
        when = self.context.condition(fields["when"]).term if "when" in fields else None
        table = (
            self.tables.table(fields["table"].text(), fields["table"].place) if "table" in fields else None
        )
        if table and len(table.key_columns(SET)) != 1:
            raise refusal("missing_key", table.provenance.place, key=f"key: {SET}")
        arguments = Arguments(
            {}, {}, {}, {}, {}, {}, {}, rows if group.scope == "rows" else None, when, table
        )
        for key, takes in group.takes.items():
            if isinstance(takes, Group):
                arguments.groups[key] = checker.group(fields[key], takes)
            else:
                checker._add(
                    arguments, key, fields[key], Takes("value", takes) if isinstance(takes, str) else takes
                )
        return arguments

    def _add(self, arguments: Arguments, key: str, node: Node, takes: Takes) -> None:
        wanted = _declared(key, takes.sort or "", node.place)
        match takes.role:
            case "value":
                arguments.values[key] = self.context.formula(node, wanted).term
            case "values":
                arguments.values[key] = tuple(
                    self.context.formula(item, wanted).term for item in node.items()
                )
            case "formula":
                arguments.formulas[key] = self.context.formula(node, wanted).term
            case "finding":
                arguments.findings[key] = self._named(node, NUMBER).name
            case "varied":
                arguments.varied[key] = _in_unit(self._named(node, NUMBER), wanted, node.place)
            case "column":
                column = self._named(node, wanted.kind, self.filled)
                arguments.columns[key] = column.name
                if takes.sort is not None and wanted.kind == NUMBER:
                    arguments.factors[key] = Site(column.name, node.place).factor(wanted.unit, column.unit)
            case "list":
                arguments.columns[key] = self._named(node, LIST, self.filled).name
            case "table_column" if arguments.table:
                arguments.columns[key] = node.one_of(arguments.table.columns)

    def _named(self, node: Node, kind: str, list_name: str | None = None) -> Declaration:
        return _require_kind(self.context.declared(node.text(), node.place, list_name), kind, node.place)


def _declared(key: str, sort: str, place: Place) -> Declaration:
    if sort in (TEXT, BOOLEAN):
        return Declaration(key, place, Text(), Text(), sort)
    return Declaration(key, place, Text(), Text(), NUMBER, read_unit(sort, place))


def _require_kind(declared: Declaration, kind: str, place: Place) -> Declaration:
    if declared.kind != kind:
        words = {"found": say(f"kind_{declared.kind}"), "wanted": say(f"kind_{kind}")}
        raise Site(declared.name, place).refusal("wrong_kind", **words)
    return declared


def _in_unit(declared: Declaration, wanted: Declaration, place: Place) -> str:
    """A search writes bare numbers into these, so no other unit will do."""
    if declared.unit != wanted.unit:
        raise refusal("search_unit", place, name=declared.name, unit=wanted.unit.shown or say("plain_number"))
    return declared.name
