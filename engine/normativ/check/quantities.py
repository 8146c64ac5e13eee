"""Checks one entry of a method."""

import re

from normativ.check.branches import Branches
from normativ.check.formulas import Context
from normativ.check.listings import check_listing
from normativ.check.tables import Tables
from normativ.errors import refusal
from normativ.model.citations import PROVENANCE_KEYS, read_provenance
from normativ.model.entries import LIST_KEYS, Entry, takes_input
from normativ.program.declaration import LIST, Declaration
from normativ.program.method import Advice, Quantity
from normativ.reading.measures import read_measure
from normativ.reading.nodes import Node, optional_items, optional_words
from normativ.reading.scalars import read_flag
from normativ.units.spelling import read_unit
from normativ.units.unit import PERCENT
from normativ.wording.text import LANGUAGES, say

_USUAL_TOLERANCE = 0.001


def check_quantity(entry: Entry, declared: Declaration, context: Context, tables: Tables) -> Quantity:
    fields, is_list = entry.fields, declared.kind == LIST
    for key, node in fields.items():
        shared = key in ("title", "type", "input", *PROVENANCE_KEYS)
        if not shared and (key in LIST_KEYS) != is_list:
            raise refusal("key_out_of_place", node.place, key=key, where=say(f"kind_{declared.kind}"))
    tolerance, also_in = fields.get("tolerance"), fields.get("also_in")
    return Quantity(
        declared,
        read_provenance(fields, entry.place, tables.library.sources, entry.from_overlay),
        Branches(entry, declared, context, tables).editions(),
        read_flag(fields, "input") if "input" in fields else takes_input(fields),
        context.condition(fields["valid"]) if "valid" in fields else None,
        tuple(_advice(node, context, ("remedy",)) for node in optional_items(fields, "refuse")),
        tuple(_advice(node, context) for node in optional_items(fields, "warn")),
        tuple(_advice(node, context) for node in optional_items(fields, "remark")),
        read_measure(tolerance, "tolerance", PERCENT).value / 100 if tolerance else _USUAL_TOLERANCE,
        context.full_names(optional_items(fields, "unless_given")),
        read_unit(also_in.text(), also_in.place) if also_in else None,
        check_listing(fields, declared, context, tables) if is_list else None,
    )


def _advice(node: Node, context: Context, also_required: tuple[str, ...] = ()) -> Advice:
    fields = node.fields(("when", *LANGUAGES, *also_required), required=("when", *also_required))
    text = Node({lang: fields[lang] for lang in LANGUAGES if lang in fields}, node.place).words()
    remedy = optional_words(fields, "remedy")
    blanks = {}
    for name in re.findall(r"\{(\w+)\}", text.ru + text.en + remedy.ru + remedy.en):
        declared = context.declared(name, node.place)
        if declared.kind == LIST:
            raise refusal("list_as_value", node.place, name=name, formula=name)
        blanks[name] = declared.name
    return Advice(context.condition(fields["when"]), text, blanks, remedy)
