"""Rules as their author wrote them, in plain data that can be compared and printed back."""

import json
import re
from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any

from normativ.model.citations import PERIOD_KEYS, PROVENANCE_KEYS, read_period
from normativ.model.entries import Entry
from normativ.model.methods import WrittenMethod
from normativ.model.tables import WrittenTable
from normativ.program.provenance import Period
from normativ.reading.nodes import Node, optional_items
from normativ.wording.columns import WIDTH
from normativ.workbench.periods import stretches

Data = dict[str, Any]
# The key under which a dated entry holds the one that is in force on other dates.
BENEATH = "on other dates"
# A change of these changes no result.
_WORDING = (*PROVENANCE_KEYS, "title", "symbol", "misprints", "figures", "jump")


def plain(fields: Mapping[str, Node]) -> Data:
    return {key: node.content() for key, node in fields.items()}


def entry_data(entry: Entry | None, on: date | None) -> Data | None:
    """On a date, only the edition in force, as if it were the whole entry."""
    if entry is None:
        return None
    if on is None:
        return plain(entry.fields) | ({BENEATH: entry_data(entry.beneath, None)} if entry.beneath else {})
    for period, fields in _editions(entry):
        if on in period:
            return {key: value for key, value in plain(fields).items() if key not in PERIOD_KEYS}
    return None


def span_of_difference(old: Entry | None, new: Entry | None) -> Period:
    """From the first day on which the two calculate otherwise to the last."""
    periods = [period for entry in (old, new) for period, _ in _editions(entry)]
    found = [
        stretch
        for stretch in stretches(periods)
        if without_wording(entry_data(old, stretch.first)) != without_wording(entry_data(new, stretch.first))
    ]
    return Period(found[0].first, found[-1].last) if found else Period()


def _editions(entry: Entry | None) -> Iterator[tuple[Period, dict[str, Node]]]:
    """The first whose period holds a date is the one in force."""
    while entry:
        around = {key: node for key, node in entry.fields.items() if key != "editions"}
        for fields in [around | item.mapping() for item in optional_items(entry.fields, "editions")] or [
            around
        ]:
            yield read_period(fields, entry.editions), fields
        entry = entry.beneath


def header_data(method: WrittenMethod, on: date | None) -> Data:
    data = plain(method.header) | {"headings": plain(method.headings), "figures": plain(method.figures)}
    if on and method.editions:
        editions = data["editions"].items()
        data["editions"] = {name: edition for name, edition in editions if on in method.editions[name].period}
    return {key: value for key, value in data.items() if value}


def head_data(table: WrittenTable | None) -> Data | None:
    """All but the rows."""
    if table is None:
        return None
    return {key: node.content() for key, node in table.head.fields.items() if key not in ("table", "rows")}


def differing(old: Data | None, new: Data | None) -> tuple[Data | None, Data | None]:
    """Both without the keys that they agree on."""
    if old is None or new is None:
        return old, new
    if new.get(BENEATH) == old:
        new = {key: value for key, value in new.items() if key != BENEATH}
    keys = [key for key in old | new if old.get(key, ()) != new.get(key, ())]
    return {key: old[key] for key in keys if key in old}, {key: new[key] for key in keys if key in new}


def without_wording(data: Any) -> Any:
    if isinstance(data, list):
        return [without_wording(item) for item in data]
    if isinstance(data, dict):
        # Below these keys stand the author's own names, which may be any word.
        named = ("lookup", "with", "numeric", "one_of", "columns", "headings")
        return {k: v if k in named else without_wording(v) for k, v in data.items() if k not in _WORDING}
    return data


def words_in(data: Any) -> Iterator[str]:
    if isinstance(data, dict | list):
        for item in data.values() if isinstance(data, dict) else data:
            yield from words_in(item)
    elif isinstance(data, str):
        yield data.strip()


def yaml_lines(data: Data, indent: str = "") -> Iterator[str]:
    """The way that the rules are written: an item to a line, as far as it fits."""
    for key, value in data.items():
        if isinstance(value, list) and not all(isinstance(item, str) for item in value):
            yield f"{indent}{key}:"
            for item in value:
                if _fits(item, indent):
                    yield f"{indent}  - {_flow(item)}"
                else:
                    first, *rest = yaml_lines(item, indent + "    ")
                    yield from (f"{indent}  - {first.lstrip()}", *rest)
        elif _fits(value, indent + key):
            yield f"{indent}{key}: {' '.join(value.split()) if isinstance(value, str) else _flow(value)}"
        else:
            yield f"{indent}{key}:"
            yield from yaml_lines(value, indent + "  ")


def _fits(value: Any, before: str) -> bool:
    return not isinstance(value, dict) or not value or len(before + _flow(value)) <= WIDTH - 8


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    text = " ".join((value or "").split())
    return json.dumps(text, ensure_ascii=False) if re.search(r"[,\[\]{}]|: ", text) else text
