"""Parts a heading into its label and its unit: `H, м`, `H (m)`, or a unit in a row of its own."""

import re
from collections.abc import Iterator, Sequence

from normativ.errors import NormativError, Place
from normativ.reading.measures import read_unit_for
from normativ.units.unit import CELSIUS

_LONGEST = 300
# What stands in a row of units over a plain number.
NO_UNIT = re.compile(r"(?i)[-–—]|б/[рв]|безразм\w*\.?|шт\.?|ед\.?|авт\.?|раз|pcs")


def is_unit(text: str) -> bool:
    """Whether the whole text is a unit, bare or in brackets, or says that there is none."""
    text = _unbracketed(text)
    try:
        return bool(NO_UNIT.fullmatch(text) or read_unit_for(CELSIUS, text, Place("")))
    except NormativError:
        return False


def has_unit(text: str) -> bool:
    """Whether the text is a unit, or ends in one as a heading does."""
    units = (text, *(unit for _, unit in _splits(text[:_LONGEST], loosely=False)))
    return any(is_unit(unit) and not NO_UNIT.fullmatch(unit) for unit in units)


def readings(parts: Sequence[str]) -> Iterator[tuple[int, str, str, bool]]:
    """How many upper rows are left out, the label, the unit, and whether the unit is the column's own."""
    if not (parts := [part[:_LONGEST] for part in parts if part]):
        return
    *upper, last = parts
    splits = list(_splits(last))
    if upper:
        splits.append(("", _unbracketed(last)))
    above = [next((s for s in _splits(part, loosely=False) if is_unit(s[1])), (part, "")) for part in upper]
    inherited = next((unit for _, unit in reversed(above) if unit), "")
    for label, unit in splits:
        labels = [*(words for words, _ in above), *([label] if label else [])]
        for depth in range(len(labels)):
            yield depth, " ".join(labels[depth:]), unit or inherited, bool(unit)


def _splits(heading: str, *, loosely: bool = True) -> Iterator[tuple[str, str]]:
    """Each way to part a heading into a label and what may be its unit."""
    yield heading, ""
    for mark in re.finditer(r"[,;]|[(\[]|\s(?:в|in)\s|[\s_/]", heading, re.IGNORECASE):
        label = heading[: mark.start()].strip(" ,;")
        rest = _unbracketed(heading[mark.start() if mark[0] in "([" else mark.end() :])
        # After a comma or in brackets even an unknown unit is one. After a space, it is just another word.
        is_set_off = mark[0] in ",;(["
        if label and rest and (is_set_off or (loosely and is_unit(rest))):
            yield label, rest


def _unbracketed(text: str) -> str:
    text = text.strip(" *:")
    return text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]") else text
