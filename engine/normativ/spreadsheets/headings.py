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
from normativ.spreadsheets.heading_units import NO_UNIT, readings
from normativ.units.unit import Unit
from normativ.wording.names import in_latin

_NOWHERE = Place("")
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
        for depth, label, unit, is_own in readings(parts):
            for rank, field in self._named(label):
                # A unit over a group of columns need not be that of its texts and plain numbers.
                written = (
                    ""
                    if NO_UNIT.fullmatch(unit) or not (is_own or (field.unit and not field.choice))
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
        symbol, folded, words = _symbol(label), _folded(label), _words(label)
        stems = frozenset(map(_folded, re.findall(r"([^\W\d_]{3,})\.", label))) & words
        for order, (field, spellings) in enumerate(zip(self.fields, self._spellings, strict=True)):
            # A title is often followed by its symbol.
            titles = [words, *(words - own for own in map(_words, field.symbols) if own < words)]
            if symbol in map(_symbol, field.symbols):
                yield (EXACT, symbol != _symbol(field.symbols[0]), 0), field
            elif folded in map(_folded, field.symbols):
                yield (RECASED, 0, 0), field
            elif places := [spellings[title] for title in titles if title in spellings]:
                yield (SPELT, order, min(places)), field
            elif places := [
                at
                for full, at in spellings.items()
                if stems and any(_shortens(t, stems, full) for t in titles)
            ]:
                yield (SPELT, order, len(field.spellings) + min(places)), field
            elif field.choice and (held := [len(spelling) for spelling in spellings if spelling <= words]):
                yield (HELD, -max(held), 0), field

    @cached_property
    def _spellings(self) -> list[dict[frozenset[str], int]]:
        return [
            {_words(spelling): place for place, spelling in reversed(list(enumerate(field.spellings)))}
            for field in self.fields
        ]


def _shortens(words: frozenset[str], stems: frozenset[str], full: frozenset[str]) -> bool:
    """Whether the words are those of `full`, but for the `stems` that a full stop has cut short."""
    cut, whole = words - full, full - words
    return (
        cut <= stems
        and len(cut) == len(whole)
        and all(any(word.startswith(stem) for word in whole) for stem in cut)
        and all(word.startswith(tuple(cut)) for word in whole)
    )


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
