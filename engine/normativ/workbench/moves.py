"""How each result of one calculation stands to the same result of another."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.evaluate.tallies import displayed
from normativ.program.declaration import NUMBER, Declaration, with_unit
from normativ.program.terms import order
from normativ.units.registry import factor
from normativ.units.unit import CELSIUS, DECIBEL, PERCENT
from normativ.wording.numerals import ALL_DIGITS, DIGITS, cut, numeral
from normativ.wording.text import Text, as_text, say

_SHARE_DIGITS = 3


@dataclass(frozen=True)
class Move:
    name: str
    declared: Declaration
    # None where that side gives no such result.
    old: Outcome | None
    new: Outcome | None

    @property
    def change(self) -> float | None:
        """In the new unit. None unless both sides are numbers that can be compared."""
        if self.old is None or self.new is None:
            return None
        old, new = self.old.quantity.declared, self.new.quantity.declared
        scale = factor(old.unit, new.unit) if old.kind == new.kind == NUMBER else None
        if scale is None:
            return None
        start = self.old.value * float(scale)
        return float(self.new.value - start) if order(start, self.new.value) else 0.0

    @property
    def relative_change(self) -> float | None:
        """A share of the old value. A level and a temperature have no true zero to measure it from."""
        if self.change is None or self.new is None or self.declared.unit in (DECIBEL, CELSIUS):
            return None
        start = self.new.value - self.change
        return float(self.change / abs(start)) if start and self.old and self.old.value else None

    @property
    def has_moved(self) -> bool:
        if self.old is None or self.new is None:
            return True
        if self.change is None:
            return (
                NUMBER in (self.old.quantity.declared.kind, self.declared.kind)
                or self.old.value != self.new.value
            )
        return bool(self.change)

    @property
    def is_flipped(self) -> bool:
        return self.declared.is_verdict and bool(self.old and self.new) and self.has_moved

    @property
    def shown(self) -> tuple[Text, Text]:
        """Old and new, with as many digits as it takes to tell them apart."""
        pairs = [
            (_shown(self.old, digits), _shown(self.new, digits)) for digits in (DIGITS, 6, 9, ALL_DIGITS)
        ]
        return next((pair for pair in pairs if pair[0] != pair[1] or not self.has_moved), pairs[0])

    @property
    def change_shown(self) -> Text:
        if not self.change:
            return Text()
        sign, unit = "+" if self.change > 0 else "−", self.declared.unit
        if unit == PERCENT:
            return sign + say("diff_points", number=numeral(abs(self.change)))
        if self.relative_change is None:
            return sign + with_unit(numeral(abs(self.change)), unit.difference)
        return sign + numeral(cut(abs(self.relative_change) * 100, _SHARE_DIGITS)) + " %"

    def to_dict(self, lang: str) -> dict[str, Any]:
        old_shown, new_shown = self.shown
        return {
            "name": self.name,
            "title": self.declared.title(lang),
            "old": self.old and self.old.value,
            "new": self.new and self.new.value,
            "unit": str(self.declared.unit),
            "old_unit": str((self.old.quantity.declared if self.old else self.declared).unit),
            "old_shown": old_shown(lang),
            "new_shown": new_shown(lang),
            "change": self.change,
            "relative_change": self.relative_change,
            "change_shown": self.change_shown(lang),
            "moved": self.has_moved,
            "flipped": self.is_flipped,
        }


def compare_results(before: Mapping[str, Evaluation], after: Mapping[str, Evaluation]) -> list[Move]:
    """Every result of either side: flipped verdicts, then whatever else has moved, then the rest."""
    old, new = _results(before), _results(after)
    moves = [
        Move(name, outcome.quantity.declared, old.get(name), new.get(name))
        for name, outcome in (old | new).items()
    ]
    return sorted(moves, key=lambda move: (not move.is_flipped, not move.has_moved))


def _results(evaluations: Mapping[str, Evaluation]) -> dict[str, Outcome]:
    """Rows go by name where that is theirs alone, since a change of the rules may add a row among them."""
    results = {}
    for calculation, evaluation in evaluations.items():
        rows = {row.positions: row for answer in evaluation.answers for row in answer.frame.nesting()}
        namesakes = Counter(map(_among_siblings, rows.values()))
        for answer in evaluation.answers:
            parts = [calculation] if calculation else []
            for row in answer.frame.nesting():
                at = row.positions[-1]
                is_named = row.row_name and namesakes[_among_siblings(row)] == 1
                parts += [at.list_name.rpartition(".")[2], str(row.row_name if is_named else at.index)]
            name = ".".join([*parts, answer.outcome.quantity.declared.short_name])
            # A row may be named 1 while another, with no name, stands at that index.
            while name in results:
                name += "′"
            results[name] = answer.outcome
    return results


def _among_siblings(row: Frame) -> object:
    return row.positions[:-1], row.positions[-1].list_name, row.row_name


def _shown(outcome: Outcome | None, digits: int) -> Text:
    return outcome.quantity.declared.show(displayed(outcome), digits) if outcome else as_text("—")
