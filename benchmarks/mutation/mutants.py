"""Lays a rule file with one changed constant over the built-in rules, as `--rules` would."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from benchmarks.mutation.constants import Constant, constants_in
from benchmarks.mutation.witnesses import Witness, likeliest_first
from normativ.audit.audit import audit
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
    if constants and _catcher(text, likeliest_first(witnesses, source, constants[0]), overlay) != NOTHING:
        raise SystemExit(f"{source} fails as an overlay even unchanged, so a catch would prove nothing")
    for constant in constants:
        likely = likeliest_first(witnesses, source, constant)
        changes = () if constant.is_zero else map(constant.scaled, FACTORS)
        catchers = {new: _catcher(constant.replaced_in(text, new), likely, overlay) for new in changes}
        yield Fate(source, constant, catchers)


def _catcher(text: str, witnesses: list[Witness], overlay: Path) -> str:
    file = overlay / "formulas" / "mutant.yaml"
    file.parent.mkdir(exist_ok=True, parents=True)
    file.write_text(text, encoding="utf-8")
    try:
        rulebook = open_rulebook([overlay])
    except NormativError:
        return CHECK
    for witness in witnesses:
        if witness.objects_to(overlay):
            # The same one will most likely catch the opposite change.
            witnesses.insert(0, witnesses.pop(witnesses.index(witness)))
            return SCENARIO
    # The rest of `check`, with its search for jumps, is slower than any scenario.
    changed = [name for name, documents in rulebook.library.methods.items() if documents[-1].layer]
    found = audit(rulebook.files, changed)
    return CHECK if found.faults or found.warnings else NOTHING
