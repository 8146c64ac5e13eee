"""One step of a derivation, in both languages and in no particular layout."""

from typing import Any

from normativ.derivation.mathematics import EQUALS, joined, said, sign, symbol, value_of
from normativ.evaluate.record import Outcome
from normativ.evaluate.tallies import displayed
from normativ.frozen import frozen
from normativ.program.declaration import BOOLEAN, NUMBER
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


@frozen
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

    @property
    def preamble(self) -> list[Text]:
        """The lines before the equation: why this branch, at which values, and by what means."""
        lines = [
            self.condition and said("since", condition=self.condition),
            self.holding and said("holding", values=self.holding),
            self.formula if self.kind == SOLVE else Text(),
            *self.details,
        ]
        return [line for line in lines if line]

    def sides(self, lang: str) -> list[Text]:
        """Symbol, formula, substitution and result, less repetitions. A yes or a no is one statement."""
        declared, value = self.outcome.quantity.declared, displayed(self.outcome)
        name, result = symbol(declared), value_of(declared, value)
        if declared.kind == BOOLEAN:
            return [joined(sign("  ⇒  "), (self.grounds, result))]
        working = () if self.kind in (SOLVE, ITERATE) else (self.formula, self.substituted)
        known = (
            "",
            name(lang),
            result(lang),
            declared.number(value)(lang) if declared.kind == NUMBER else "",
        )
        return [name, *{part(lang): part for part in working if part(lang) not in known}.values(), result]

    def equation(self, lang: str) -> Text:
        return joined(EQUALS, self.sides(lang))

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


@frozen
class Derivation:
    inputs: tuple[Step, ...]
    steps: tuple[Step, ...]
