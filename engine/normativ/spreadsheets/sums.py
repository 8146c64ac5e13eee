"""Tells a total that no word marks: it has no label, and its numbers add up those above."""

import re
from collections import Counter
from collections.abc import Collection, Mapping
from decimal import Decimal
from itertools import zip_longest

_NUMBER = re.compile(r"^(-?\d{1,30}(?:\.\d{1,30})?(?:[eE][-+]?\d\d?)?)(?:[^\d.\n].*)?$", re.MULTILINE)
# Rows wait to be added up, since that is far quicker by whole columns.
_HELD_CELLS = 20_000
# However coarsely the addends were rounded, their total is no further off.
_WIDEST_SHARE = 1 / 100


class Sums:
    """`keys` are the columns that say what a row is about, such as its substance."""

    def __init__(self, keys: Collection[int]) -> None:
        self._keys = keys
        self._held: list[list[str]] = []
        self._whole, self._section = _Tally(), _Tally()

    def add(self, cells: list[str]) -> None:
        self._held.append(cells)
        if len(self._held) * len(cells) > _HELD_CELLS:
            self._count_held()

    def end_section(self) -> None:
        self._count_held()
        self._section = _Tally()

    def are_in(self, texts: Mapping[int, str]) -> bool:
        """Whether these cells are the sums of all the rows, or of those since the last total or caption."""
        if not texts or any(at in texts for at in self._keys):
            return False
        numerals = {at: _NUMBER.match(_plain(text)) for at, text in texts.items()}
        numbers = {at: Decimal(found[1]) for at, found in numerals.items() if found}
        if len(numbers) < len(texts) or not any(numbers.values()):
            return False
        self._count_held()
        return any(tally.gives(numbers, self._keys) for tally in (self._section, self._whole))

    def _count_held(self) -> None:
        for at, cells in enumerate(zip_longest(*self._held, fillvalue="")):
            numerals = [] if at in self._keys else _NUMBER.findall(_plain("\n".join(cells)))
            total = sum(map(float, numerals))
            for tally in (self._section, self._whole):
                tally.sums[at] = tally.sums.get(at, 0) + total
                tally.filled[at] += len(cells) - cells.count("")
        self._held = []


class _Tally:
    def __init__(self) -> None:
        self.sums: dict[int, float] = {}
        self.filled: Counter[int] = Counter()

    def gives(self, numbers: Mapping[int, Decimal], keys: Collection[int]) -> bool:
        # A row that repeats the only numbers above may continue them, unless it lacks a key that they have.
        if not (any(self.filled[at] > 1 for at in numbers) or any(self.filled[at] for at in keys)):
            return False
        return all(self._is_sum(at, number) for at, number in numbers.items())

    def _is_sum(self, at: int, number: Decimal) -> bool:
        """A CSV has the numbers as they were shown, so the total and each addend may be rounded."""
        total, exponent = self.sums.get(at, 0), int(number.as_tuple().exponent)
        rounding = 10.0**exponent / 2 * (self.filled[at] + 1 if exponent < 0 else 1)
        return abs(float(number) - total) <= min(rounding, abs(total) * _WIDEST_SHARE) + abs(total) * 1e-12


def _plain(text: str) -> str:
    for space in " \xa0\u202f":
        text = text.replace(space, "")
    return text.replace(",", ".").replace("−", "-")
