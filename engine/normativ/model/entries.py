"""One quantity's entry as written, and what becomes of it under an overlay."""

import re
from dataclasses import dataclass, field, replace

from normativ.errors import Place, refusal
from normativ.model.citations import PERIOD_KEYS
from normativ.program.method import NamedEdition
from normativ.reading.nodes import Node, optional_items

LIST_KEYS = (
    *("varies", "needs", "always", "unique", "named_by", "include"),
    *("for_each", "every", "plain", "distinct", "optional"),
    *("same_for", "ranked_by", "rows_from", "where"),
)
# What a quantity is, as against how it is calculated.
DESCRIPTION_KEYS = (
    *(
        "title",
        "symbol",
        "unit",
        "also_in",
        "type",
        "one_of",
        "open",
        "unless_given",
        "reads",
        "input",
        "tolerance",
    ),
    *("valid", "refuse", "warn", "remark", "jump", "since"),
    *LIST_KEYS,
)
CALCULATION_KEYS = ("formula", "lookup", "solve", "iterate", "search")
_CALCULATED = (*CALCULATION_KEYS, "cases", "routes", "editions")
# Forgetting to restate these would let bad input or a misprint through, so they go only when replaced.
_GUARDS = ("valid", "refuse", "jump")
_UNDATED = tuple(key for key in DESCRIPTION_KEYS if key != "jump")


@dataclass(frozen=True)
class Entry:
    fields: dict[str, Node]
    place: Place
    editions: dict[str, NamedEdition]
    from_overlay: bool
    # The entry that stays in force outside this one's dates.
    beneath: "Entry | None" = None
    # What the names in its formulas are called in the method that includes it.
    renamed: dict[str, str] = field(default_factory=dict)
    # Whether a user added the quantity, and did not only change it.
    is_own: bool = False

    def content(self) -> object:
        """For the fingerprint, so without the keys that bear on no result."""
        fields = {key: node.content() for key, node in self.fields.items() if key not in ("jump", "since")}
        return [fields, self.beneath and self.beneath.content()]


def laid_over(entry: Entry, below: Entry) -> Entry:
    is_dated = any(key in entry.fields for key in PERIOD_KEYS)
    if "title" in entry.fields:
        laid = replace(entry, fields=_only(below, _GUARDS) | entry.fields)
    elif is_dated and (undatable := _only(entry, _UNDATED)):
        key, node = next(iter(undatable.items()))
        raise refusal("key_out_of_place", node.place, key=key, where="from, until")
    elif any(key in entry.fields for key in _CALCULATED):
        laid = replace(entry, fields=_kept_for_new_calculation(entry, below) | entry.fields)
    else:
        named = entry if entry.from_overlay else below
        editions = below.editions | entry.editions
        laid = Entry(
            below.fields | entry.fields,
            named.place,
            editions,
            named.from_overlay,
            below.beneath,
            below.renamed,
        )
    # In a whole edited copy of the rules, only the edits count as the overlay's.
    if Node(laid.fields, laid.place).content() == Node(below.fields, below.place).content():
        return below
    return replace(laid, beneath=below) if is_dated else laid


def _kept_for_new_calculation(entry: Entry, below: Entry) -> dict[str, Node]:
    kept = _only(below, (*DESCRIPTION_KEYS, "when"))
    if takes_input(below.fields):
        kept.setdefault("input", Node("true", below.place))
    # A calculation from the same inputs is still the same route.
    words = re.findall(r"\w+", str(entry.content()))
    same_inputs = any(node.text() in words for node in optional_items(below.fields, "given"))
    if same_inputs and not _only(entry, ("routes", "editions")):
        kept |= _only(below, ("given", "governs", "default"))
    return kept


def _only(entry: Entry, keys: tuple[str, ...]) -> dict[str, Node]:
    return {key: node for key, node in entry.fields.items() if key in keys}


def takes_input(fields: dict[str, Node]) -> bool:
    """Whether an entry that does not say so is one that the user may give."""
    levels = [fields, *(node.mapping() for node in optional_items(fields, "editions"))]
    if any(key in level for level in levels for key in ("default", "given", "routes")):
        return True
    return not any(key in fields for key in (*_CALCULATED, "for_each", "distinct"))
