"""Finds valid values for which some conditions all hold, or proves that there are none.

An example counts only after the conditions themselves have been evaluated on it, so none is false.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from normativ.check.inequalities import UnprovableError
from normativ.check.logic import AllOf, AnyOf, Effort, Model, Proposition, satisfied
from normativ.check.propositions import Translation, with_sign
from normativ.check.signs import SignRules
from normativ.program.calculations import Case, Formula, Route
from normativ.program.declaration import NUMBER
from normativ.program.method import Quantity
from normativ.program.provenance import Period
from normativ.program.terms import Comparison, Operation, Question, Reference, Term, Value, Values
from normativ.wording.text import Text, join

Example = dict[Reference | Question, Value]
STEPS_FOR_A_METHOD, _MOST_NAMES = 40_000, 16


class Prover:
    """Answers the questions about one entry in one edition."""

    def __init__(
        self, quantities: Mapping[str, Quantity], period: Period, premises: Sequence[Term], effort: Effort
    ) -> None:
        self.quantities, self.period, self.premises = quantities, period, premises
        self.effort = effort

    def example(self, *claims: Term) -> Example | None:
        """Raises UnprovableError where the answer hangs on something that is not linear."""
        self.effort.spend(sum(1 for claim in claims for _ in claim.walk()) // 4)
        translation = Translation(self.quantities)
        known = [translation.condition(claim) for claim in claims]
        is_exact, premises = translation.is_exact, self._limits(claims)
        known += map(translation.condition, premises)
        model = satisfied(AllOf((*known, *translation.facts)), self.effort)
        if model is None:
            return None
        # So far each name has ranged freely. How it is calculated may rule the example out.
        known += self._calculations(translation)
        with suppress(UnprovableError):
            model = satisfied(AllOf((*known, *translation.facts)), self.effort)
        if model is None:
            return None
        if not (is_exact and _confirmed((*claims, *premises), translation, model)):
            raise UnprovableError
        return {term: translation.value(term, model) for claim in claims for term in variables(claim)}

    def _limits(self, claims: Sequence[Term]) -> list[Term]:
        """The premises and each `valid` that bear on the claims, directly or through one another."""
        names = list(dict.fromkeys(name for claim in claims for name in claim.names()))
        limits = [premise for premise in self.premises if set(premise.names() or names) & set(names)]
        names += dict.fromkeys(name for limit in limits for name in limit.names() if name not in names)
        for name in names:
            if valid := self.quantities[name].valid:
                limits.append(valid.term)
                names += (other for other in valid.term.names() if other not in names)
        return limits

    def _calculations(self, translation: Translation) -> Iterator[Proposition]:
        done: list[Reference] = []
        while len(done) < _MOST_NAMES:
            name = next((t for t in translation.unknowns if isinstance(t, Reference) and t not in done), None)
            if name is None:
                break
            done.append(name)
            if valid := self.quantities[name.name].valid:
                yield translation.condition(valid.term)
            if not self.quantities[name.name].is_input:
                yield self._calculation(name, translation)
        rules = SignRules(self.quantities)
        numbers = [
            term
            for term in translation.unknowns
            if isinstance(term, Reference) and self.quantities[term.name].declared.kind == NUMBER
        ]
        for term in (*numbers, *translation.opaque):
            # With no sign at all the term has no value, which says nothing about the other unknowns.
            if signs := rules.of(term):
                yield with_sign(translation.number(term), signs)

    def _calculation(self, name: Reference, translation: Translation) -> Proposition:
        """One of its cases gives it, unless it is undefined."""
        ways: list[Proposition] = []
        for edition in self.quantities[name.name].editions:
            if edition.period.overlaps(self.period):
                ways += [translation.condition(edition.applies.term, False)] if edition.applies else []
                ways += (
                    AllOf(tuple(map(translation.condition, (*chosen(route, case), *self._equal(name, case)))))
                    for route in edition.routes
                    for case in route.cases
                )
        return AnyOf(tuple(ways)) if ways else AllOf(())

    def _equal(self, name: Reference, case: Case) -> list[Term]:
        if case.holding or not isinstance(case.calculation, Formula):
            return []
        is_numeric = self.quantities[name.name].declared.kind == NUMBER
        return [Comparison((name, case.calculation.term), ("==",), is_numeric=is_numeric)]


def chosen(route: Route, case: Case) -> list[Term]:
    """The conditions under which the route takes this case."""
    if case.is_otherwise:
        return [negated(other.when.term) for other in route.cases if other.when]
    return [case.when.term] if case.when else []


def negated(condition: Term) -> Term:
    return Operation((condition,), "not")


def variables(term: Term) -> list[Reference | Question]:
    return [part for part in term.walk() if isinstance(part, Reference | Question) and not part.per_row]


def stated(example: Example, quantities: Mapping[str, Quantity]) -> Text:
    """By short names, so that a method and a list that includes it report the very same fault."""

    def equation(term: Reference | Question, value: Value) -> Text:
        declared = quantities[term.name].declared
        if isinstance(term, Question):
            return join(" = ", (f"{term.question}({declared.short_name})", str(value).lower()))
        return join(" = ", ("" if declared.readings else declared.short_name, declared.show(value, 6)))

    return join(", ", (equation(term, value) for term, value in example.items()))


def _confirmed(conditions: Sequence[Term], translation: Translation, model: Model) -> bool:
    values = {
        term.name if isinstance(term, Reference) else f"{term.question}({term.name})": translation.value(
            term, model
        )
        for condition in conditions
        for term in variables(condition)
    }
    try:
        return all(condition.value(Values(values)) for condition in conditions)
    except (ArithmeticError, ValueError, KeyError):
        return False
