"""Lays a rule file with one changed constant over the built-in rules, as `--rules` would."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from benchmarks.mutation.constants import Constant, constants_in
from benchmarks.mutation.witnesses import Witness, likeliest_first
from normativ.errors import NormativError
from normativ.reading.shipped import SHIPPED
from normativ.rulebook import open_rulebook

FACTORS = (Decimal("1.05"), Decimal("0.95"))
CHECK, SCENARIO, NOTHING = "check", "scenario", "nothing"


@dataclass(frozen=True)
class Fate:
    source: str
    constant: Constant
    # What caught each of its two changes, by the digits that were put in. Empty for a zero.
    caught_by: dict[str, str]

    @property
    def survivors(self) -> list[str]:
        return [digits for digits, catcher in self.caught_by.items() if catcher == NOTHING]


def fates_in(source: str, witnesses: list[Witness], overlay: Path) -> Iterator[Fate]:
    text = (SHIPPED / source).read_text(encoding="utf-8")
    constants = constants_in(text)
    for constant in constants:
        likely = likeliest_first(witnesses, source, constant)
        if constant is constants[0] and _catcher(text, likely, overlay) != NOTHING:
            raise SystemExit(f"{source} fails as an overlay even unchanged, so a catch would prove nothing")
        changes = () if constant.is_zero else map(constant.scaled, FACTORS)
        yield Fate(
            source, constant, {d: _catcher(constant.replaced_in(text, d), likely, overlay) for d in changes}
        )


def _catcher(text: str, witnesses: list[Witness], overlay: Path) -> str:
    file = overlay / "formulas" / "mutant.yaml"
    file.parent.mkdir(exist_ok=True, parents=True)
    file.write_text(text, encoding="utf-8")
    try:
        open_rulebook([overlay])
    except NormativError:
        return CHECK
    for witness in witnesses:
        if witness.objects_to(overlay):
            # The same one will most likely catch the opposite change.
            witnesses.insert(0, witnesses.pop(witnesses.index(witness)))
            return SCENARIO
    return NOTHING
