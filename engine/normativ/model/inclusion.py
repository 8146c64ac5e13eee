"""What one method takes from another, and under which names."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from normativ.errors import refusal
from normativ.model.entries import Entry
from normativ.reading.nodes import Node, optional_items, optional_mapping
from normativ.wording.names import suggestion

INCLUSION_KEYS = ("method", "only", "without", "rename", "since")
# Words for people: a name that turns up in them is not one that the entry reads.
PROSE = (
    "title",
    "symbol",
    "unit",
    "also_in",
    "implied_unit",
    "ref",
    "basis",
    "note",
    "one_of",
    "reads",
    "numeric",
    "jump",
)
SENTENCES = ("ru", "en")
# The m of `2 m` is no quantity either.
_CONSTANT = re.compile(r"(?<![\w.])\d[\d.]*(?: ?[^\W\d][\w/^]*)?")


@dataclass(frozen=True)
class Inclusion:
    method: Node
    # The list whose rows take the quantities, with its dot; empty for the method itself.
    prefix: str
    # These and all that they read. Empty for every quantity.
    only: tuple[Node, ...]
    # Left to the method around the list, so that all the rows share them.
    without: tuple[Node, ...]
    rename: dict[str, Node]

    @property
    def is_whole(self) -> bool:
        return not (self.prefix or self.only or self.without or self.rename)

    def names(self, entries: Mapping[str, Entry]) -> dict[str, str]:
        """The new name of each entry that is taken."""
        renamed = [Node(old, new.place) for old, new in self.rename.items()]
        for node in (*self.only, *self.without, *renamed):
            if node.text() not in entries:
                hint = suggestion(node.text(), entries)
                raise refusal("unknown_name", node.place, name=node.text(), hint=hint)
        taken = _closure([node.text() for node in self.only] or list(entries), entries, self.without)
        return {
            old: self.prefix + (self.rename[old].text() if old in self.rename else old)
            for old in entries
            if old in taken
        }

    def adapted(self, entry: Entry) -> Entry:
        if not self.rename:
            return entry
        own = {old: new.text() for old, new in self.rename.items()}
        renamed = own | {old: own.get(new, new) for old, new in entry.renamed.items()}
        return replace(entry, renamed=renamed, beneath=entry.beneath and self.adapted(entry.beneath))


def read_inclusion(node: Node, prefix: str) -> Inclusion:
    fields = node.fields(INCLUSION_KEYS, ["method"]) if isinstance(node.value, dict) else {"method": node}
    only, without = (optional_items(fields, key) for key in ("only", "without"))
    return Inclusion(fields["method"], prefix, only, without, optional_mapping(fields, "rename"))


def _closure(pending: list[str], entries: Mapping[str, Entry], without: tuple[Node, ...]) -> set[str]:
    left_out = {node.text() for node in without}
    taken: set[str] = set()
    while pending:
        name = pending.pop()
        if name in entries and name not in taken and name not in left_out:
            taken.add(name)
            list_name = name.rpartition(".")[0]
            words = _words(entries[name])
            pending += [
                list_name,
                *words,
                *(f"{scope}.{word}" for scope in (name, list_name) for word in words),
            ]
    return taken


def _words(entry: Entry) -> set[str]:
    words = _words(entry.beneath) if entry.beneath else set()
    pending = [Node(entry.fields, entry.place)]
    while pending:
        value = pending.pop().value
        if isinstance(value, str):
            words.update(re.findall(r"\w+(?:\.\w+)*", _CONSTANT.sub(" ", value)))
        elif isinstance(value, tuple):
            pending += value
        elif value:
            words.update(value)
            pending += (node for key, node in value.items() if key not in (*PROSE, *SENTENCES))
            # A sentence reads only the names in its blanks.
            sentences = (value[key].value for key in SENTENCES if key in value)
            words.update(name for text in sentences for name in re.findall(r"\{(\w+)\}", str(text)))
    return words
