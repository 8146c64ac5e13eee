"""Checks what an entry says about the rows of its list."""

from dataclasses import replace

from normativ.check.formulas import Context
from normativ.check.searches import check_search
from normativ.check.tables import Tables
from normativ.errors import refusal
from normativ.program.declaration import LIST, TEXT, Declaration
from normativ.program.listing import Listing
from normativ.program.method import ROW_NAME
from normativ.reading.nodes import Node, optional_items, optional_mapping
from normativ.reading.scalars import read_flag
from normativ.wording.names import suggestion

_SOURCES_OF_ROWS = ("for_each", "every", "distinct", "optional", "rows_from")


def check_listing(
    fields: dict[str, Node], declared: Declaration, context: Context, tables: Tables
) -> Listing:
    def in_row(key: str) -> tuple[str, ...]:
        return context.full_names(optional_items(fields, key), declared.name)

    def single(key: str) -> str | None:
        return next(iter(in_row(key)), None)

    varies = context.full_names(optional_items(fields, "varies"))
    for name in (*varies, *in_row("unique"), *in_row("named_by"), *in_row("plain")):
        if context.declarations[name].kind == LIST:
            raise refusal("list_as_value", declared.place, name=name, formula=declared.name)
    sources = [key for key in _SOURCES_OF_ROWS if key in fields]
    if len(sources) > 1:
        raise refusal("key_out_of_place", fields[sources[1]].place, key=sources[1], where=sources[0])
    every, in_rows = single("every"), replace(context, list_name=declared.name)
    if "where" in fields and "for_each" not in fields:
        raise refusal("missing_key", fields["where"].place, key="for_each")
    if every and not context.declarations[every].vocabulary:
        raise refusal("missing_key", context.declarations[every].place, key="one_of")
    return Listing(
        varies,
        (*in_row("needs"), *in_row("every")),
        in_row("always"),
        every or single("unique"),
        single("named_by") or every,
        context.scoping.repeats.get(declared.name),
        every,
        single("plain"),
        _distinct(optional_items(fields, "distinct"), declared, context),
        read_flag(fields, "optional"),
        *_same(fields, declared, context),
        single("ranked_by"),
        in_rows.condition(fields["where"]).term if "where" in fields else None,
        check_search(fields["rows_from"], declared, context, tables) if "rows_from" in fields else None,
    )


def _same(
    fields: dict[str, Node], declared: Declaration, context: Context
) -> tuple[str | None, tuple[str, ...]]:
    by_key = optional_mapping(fields, "same_for")
    if len(by_key) > 1:
        raise refusal("needs_one_of", fields["same_for"].place, keys=", ".join(by_key))
    for key, node in by_key.items():
        return context.declared(key, node.place, declared.name).name, context.full_names(
            node.items(), declared.name
        )
    return None, ()


def _distinct(nodes: tuple[Node, ...], declared: Declaration, context: Context) -> tuple[str, ...]:
    """Each is a text in the rows of a list that stands beside this one, or of a list within those."""
    texts = [name for name, other in context.declarations.items() if other.kind == TEXT]
    if nodes and f"{declared.name}.{ROW_NAME}" not in texts:
        raise refusal("missing_key", declared.place, key=f"{declared.name}.{ROW_NAME}")
    around = f"{declared.list_name}." if declared.list_name else ""
    beside = [
        name
        for name in texts
        if name.startswith(around)
        and "." in name.removeprefix(around)
        and not name.startswith(f"{declared.name}.")
    ]
    for node in nodes:
        if node.text() not in beside:
            raise refusal("unknown_name", node.place, name=node.text(), hint=suggestion(node.text(), beside))
    return tuple(node.text() for node in nodes)
