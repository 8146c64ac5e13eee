"""Checks one entry of a method."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from normativ.check.attempts import NEVER, attempt, caught, passing, report
from normativ.check.branches import Branches, cited
from normativ.check.formulas import Context
from normativ.check.listings import check_listing
from normativ.check.tables import Tables
from normativ.errors import Faults, fault, refusal
from normativ.model.citations import PROVENANCE_KEYS
from normativ.model.entries import LIST_KEYS, Entry, takes_input
from normativ.program.calculations import Formula
from normativ.program.declaration import LIST, Declaration
from normativ.program.listing import Listing
from normativ.program.method import Advice, Quantity
from normativ.program.terms import Literal
from normativ.reading.measures import read_measure
from normativ.reading.nodes import Node, optional_items, optional_words
from normativ.reading.scalars import read_boolean
from normativ.units.spelling import read_unit
from normativ.units.unit import PERCENT
from normativ.wording.text import LANGUAGES, say

T = TypeVar("T")
_USUAL_TOLERANCE = 0.001


def check_quantity(
    entry: Entry, declared: Declaration, context: Context, tables: Tables, faults: Faults
) -> Quantity:
    """Each part that is faulty goes into `faults` and is left out, so that the rest can still be proved."""
    is_list = declared.kind == LIST
    shared = ("title", "type", "input", "since", *PROVENANCE_KEYS)
    fields = {
        key: node for key, node in entry.fields.items() if key in shared or (key in LIST_KEYS) == is_list
    }
    kind = say(f"kind_{declared.kind}")
    misplaced = {key: node for key, node in entry.fields.items() if key not in fields}
    report(
        faults,
        (fault("key_out_of_place", node.place, key=key, where=kind) for key, node in misplaced.items()),
    )

    def read(key: str, check: Callable[[Node], T], usual: T) -> T:
        return attempt(faults, lambda: check(fields[key]), usual) if key in fields else usual

    def advice(key: str, *also_required: str) -> tuple[Advice, ...]:
        return passing(
            faults, lambda node: _advice(node, context, also_required), optional_items(fields, key)
        )

    return Quantity(
        declared,
        cited(fields, entry.place, entry, tables, faults),
        attempt(
            faults, Branches(replace(entry, fields=fields), declared, context, tables, faults).editions, ()
        ),
        read(
            "input",
            lambda node: read_boolean(node, "input"),
            attempt(faults, lambda: takes_input(fields), True),
        ),
        read("valid", context.condition, NEVER) if "valid" in fields else None,
        advice("refuse", "remedy"),
        advice("warn"),
        advice("remark"),
        read(
            "tolerance", lambda node: read_measure(node, "tolerance", PERCENT).value / 100, _USUAL_TOLERANCE
        ),
        read("unless_given", lambda node: context.full_names(node.items()), ()),
        read("also_in", lambda node: read_unit(node.text(), node.place), None),
        attempt(faults, lambda: check_listing(fields, declared, context, tables), Listing())
        if is_list
        else None,
    )


def check_newer_quantity(entry: Entry, declared: Declaration, context: Context, tables: Tables) -> Quantity:
    """A built-in one with `since` need not fit a user's older rules. It then refuses only when asked for."""
    misfits = Faults()
    quantity = check_quantity(entry, declared, context, tables, misfits)
    always = Formula(Literal(True, say("yes")), "true", entry.place)
    refusals = (Advice(always, misfit.cause, {}, misfit.remedy) for misfit in caught(misfits))
    return replace(quantity, refusals=(*refusals, *quantity.refusals))


def _advice(node: Node, context: Context, also_required: tuple[str, ...]) -> Advice:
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
