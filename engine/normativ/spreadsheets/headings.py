"""Finds the quantity and the unit that a column's heading names."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from normativ.errors import Fault, NormativError, Place, fault
from normativ.frozen import frozen
from normativ.reading.measures import conversion, read_unit_for
from normativ.reading.nodes import Node
from normativ.units.unit import CELSIUS, Unit
from normativ.wording.names import in_latin

_NOWHERE = Place("")
_LONGEST = 300
# What stands in a row of units over a plain number.
_NO_UNIT = re.compile(r"(?i)[-–—]|б/[рв]|безразм\w*\.?|шт\.?|ед\.?|авт\.?|раз|pcs")
_FILLERS = {"THE", "OF"}


@frozen
class Field:
    """Something that a column may hold."""

    name: str
    # Its name and its symbols, whose letter case may matter.
    symbols: tuple[str, ...]
    # Its titles and their usual abbreviations, the likeliest first.
    spellings: tuple[str, ...] = ()
    # None for anything but a number.
    unit: Unit | None = None
    also_in: Unit | None = None
    # Whether it is a text that may be anything, such as a row's name.
    is_free: bool = False
    # For one of a group of columns, such as a spectrum's band. Their long heading need only hold a spelling.
    choice: str = ""


EXACT, RECASED, SPELT, HELD = range(4)


class Rank(NamedTuple):
    is_misfit: bool
    # How many of the heading's upper rows had to be left out.
    depth: int
    way: int
    # A name goes before a symbol; of the fields that share a spelling, the first declared has first choice.
    order: int
    spelling: int


class Claim(NamedTuple):
    """A heading read as one field. The least rank is the best."""

    rank: Rank
    field: Field
    # As the heading writes it.
    unit: str
    # The heading without its unit.
    label: str
    # Why the unit cannot be the field's.
    misfit: Fault | None


@frozen
class Fields:
    """What a table is read for."""

    fields: tuple[Field, ...]
    # Names that mean something else, such as a calculated f beside the input F.
    others: Collection[str] = ()

    def claims(self, parts: Sequence[str]) -> list[Claim]:
        """The ways to read a heading, whose parts are its rows from the top."""
        found: dict[str, Claim] = {}
        parts = [part[:_LONGEST] for part in parts if part]
        for depth, label, unit, is_own in _readings(tuple(parts)):
            for rank, field in self._named(label):
                # A unit over a group of columns need not be that of its texts and plain numbers.
                written = (
                    ""
                    if _NO_UNIT.fullmatch(unit) or not (is_own or (field.unit and not field.choice))
                    else unit
                )
                misfit = _misfit(field, written)
                if misfit and field.unit is None:
                    continue
                claim = Claim(Rank(bool(misfit), depth, *rank), field, written, label, misfit)
                if field.name not in found or claim.rank < found[field.name].rank:
                    found[field.name] = claim
        return sorted(found.values(), key=lambda claim: claim.rank)

    def is_another(self, label: str) -> bool:
        return _symbol(label) in map(_symbol, self.others)

    def _named(self, label: str) -> Iterator[tuple[tuple[int, int, int], Field]]:
        symbol = _symbol(label)
        for order, (field, spellings) in enumerate(zip(self.fields, self._spellings, strict=True)):
            symbols = [_symbol(own) for own in field.symbols]
            if symbol in symbols:
                yield (EXACT, min(symbols.index(symbol), 1), 0), field
            elif _folded(label) in map(_folded, field.symbols):
                yield (RECASED, 0, 0), field
            elif places := [
                spellings[words] for words in _without(label, field.symbols) if words in spellings
            ]:
                yield (SPELT, order, min(places)), field
            elif field.choice and (held := [len(words) for words in spellings if words <= _words(label)]):
                yield (HELD, -max(held), 0), field

    @cached_property
    def _spellings(self) -> list[dict[frozenset[str], int]]:
        return [
            {_words(spelling): place for place, spelling in reversed(list(enumerate(field.spellings)))}
            for field in self.fields
        ]


def is_unit(text: str) -> bool:
    """Whether the whole text is a unit, bare or in brackets, or says that there is none."""
    text = _unbracketed(text)
    try:
        return bool(_NO_UNIT.fullmatch(text) or read_unit_for(CELSIUS, text, _NOWHERE))
    except NormativError:
        return False


def _readings(parts: tuple[str, ...]) -> Iterator[tuple[int, str, str, bool]]:
    """How many upper rows are left out, the label, the unit, and whether the unit is the column's own."""
    if not parts:
        return
    *upper, last = parts
    splits = list(_splits(last))
    if upper and is_unit(last):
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


def _misfit(field: Field, unit: str) -> Fault | None:
    if not unit:
        return None
    if field.unit is None:
        return fault("unit_not_wanted", _NOWHERE, name=field.name, text=unit)
    try:
        given = read_unit_for(field.unit, unit, _NOWHERE)
        conversion(given, field.unit, field.also_in, Node(f"… {unit}", _NOWHERE), field.symbols[0])
    except NormativError as error:
        return error.faults[0]
    return None


@lru_cache(maxsize=4096)
def _symbol(text: str) -> str:
    """C_bg, Cbg and C bg are one symbol."""
    return in_latin(re.sub(r"[\s_.*:]", "", unicodedata.normalize("NFKC", text)))


@lru_cache(maxsize=4096)
def _folded(text: str) -> str:
    return _symbol(text.upper().replace("Ё", "Е"))


@lru_cache(maxsize=4096)
def _words(text: str) -> frozenset[str]:
    # A narrow column breaks a word with a hyphen.
    text = re.sub(r"(?<=[^\W\d])- ?(?=[^\W\d])", "", text.replace("№", " номер ").replace("#", " number "))
    return frozenset(map(_folded, re.findall(r"\w+", unicodedata.normalize("NFKC", text)))) - _FILLERS


def _without(label: str, symbols: Sequence[str]) -> list[frozenset[str]]:
    """The label's words as they are, and less the symbol that often follows a title."""
    words = _words(label)
    return [words, *(words - _words(symbol) for symbol in symbols if _words(symbol) < words)]
