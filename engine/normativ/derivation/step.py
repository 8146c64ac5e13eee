"""One step of a derivation, in both languages and in no particular layout."""

from dataclasses import dataclass
from typing import Any

from normativ.evaluate.record import Outcome
from normativ.program.provenance import Provenance
from normativ.wording.text import Text

GIVEN, DEFAULT, PINNED, FORMULA, LOOKUP, SOLVE, ITERATE = (
    "given",
    "default",
    "assumed",
    "formula",
    "lookup",
    "solve",
    "iterate",
)
SEARCH = "search"


@dataclass(frozen=True)
class Step:
    outcome: Outcome
    kind: str
    provenance: Provenance
    condition: Text = Text()
    # The values at which the calculation was done, where they are not the scenario's own.
    holding: Text = Text()
    formula: Text = Text()
    substituted: Text = Text()
    # For a yes or a no: the facts that decide it.
    grounds: Text = Text()
    # Table rows, approximations and conversions, a line each.
    details: tuple[Text, ...] = ()
    # The steps worked again at the held or solved values.
    inner: tuple["Step", ...] = ()

    @property
    def name(self) -> str:
        return self.outcome.frame.path(self.outcome.name)

    def to_dict(self, lang: str) -> dict[str, Any]:
        declared, provenance = self.outcome.quantity.declared, self.provenance
        return {
            "name": self.name,
            "title": declared.title(lang),
            "kind": self.kind,
            "condition": self.condition(lang),
            "holding": self.holding(lang),
            "formula": self.formula(lang),
            "substituted": self.substituted(lang),
            "value": self.outcome.value,
            "unit": str(declared.unit),
            "ref": provenance.ref(lang),
            "basis": provenance.basis,
            "note": provenance.note(lang),
            "overlay": str(provenance.place) if provenance.from_overlay else None,
            "details": [line(lang) for line in self.details],
            "steps": [step.to_dict(lang) for step in self.inner],
        }


@dataclass(frozen=True)
class Derivation:
    inputs: tuple[Step, ...]
    steps: tuple[Step, ...]
