"""A term together with what it is: its kind and its unit."""

from dataclasses import dataclass

from normativ.errors import NormativError, Place, refusal
from normativ.program.declaration import BOOLEAN, NUMBER
from normativ.program.terms import Converted, Literal, Term, is_constant
from normativ.program.vocabulary import Vocabulary
from normativ.units.registry import factor
from normativ.units.unit import DEGREE, PLAIN, RADIAN, Unit
from normativ.wording.text import Text, say


@dataclass(frozen=True)
class Typed:
    term: Term
    kind: str = NUMBER
    unit: Unit = PLAIN
    vocabulary: Vocabulary | None = None
    # For a name that enters a fitted formula as a bare number: the unit that it is a number of.
    counted_in: Unit | None = None

    @property
    def is_bare_number(self) -> bool:
        return self.kind == NUMBER and not self.unit and is_constant(self.term) and not _has_units(self.term)

    @property
    def is_bare_zero(self) -> bool:
        """Zero is the same in every unit, so `H > 0` needs none."""
        return (
            self.kind == NUMBER and isinstance(self.term, Literal) and not (self.term.constant or self.unit)
        )


@dataclass(frozen=True)
class Site:
    """The formula under check, for the faults found in it."""

    written: str
    place: Place

    def refusal(self, key: str, **values: object) -> NormativError:
        return refusal(key, self.place, formula=self.written, **values)

    def of_kind(self, typed: Typed, kind: str) -> Typed:
        if typed.kind != kind:
            raise self.refusal("wrong_kind", found=say(f"kind_{typed.kind}"), wanted=say(f"kind_{kind}"))
        return typed

    def condition(self, typed: Typed) -> Term:
        return self.of_kind(typed, BOOLEAN).term

    def in_unit(self, typed: Typed, unit: Unit, fault: str = "units_differ") -> Term:
        if self.of_kind(typed, NUMBER).is_bare_zero:
            return typed.term
        scale = self.factor(typed.unit, unit, fault)
        if scale != 1 and typed.is_bare_number:
            raise self.refusal("percent_ambiguous")
        return typed.term if scale == 1 else Converted(typed.term, scale)

    def factor(self, source: Unit, target: Unit, fault: str = "result_unit") -> float:
        scale = factor(source, target)
        if scale is None:
            # An implied unit could paper over these, so it is not offered.
            if {"degC", "year"} & dict((target / source).powers).keys() and fault == "result_unit":
                fault = "result_unit_final"
            raise self.refusal(
                fault,
                found=_named(source),
                wanted=_named(target),
                implied=RADIAN if (source, target) == (PLAIN, DEGREE) else target / source,
            )
        if not 1e-200 < scale < 1e200:
            raise self.refusal("constant_out_of_range")
        return float(scale)


def _has_units(term: Term) -> bool:
    return any(isinstance(part, Literal) and part.unit for part in term.walk())


def _named(unit: Unit) -> Text:
    return unit.shown or say("plain_number")
