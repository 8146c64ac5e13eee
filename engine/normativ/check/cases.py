"""Proves that exactly one case applies to any valid values, or finds values for which that fails."""

from collections.abc import Iterator, Mapping
from itertools import combinations

from normativ.check.attempts import NEVER
from normativ.check.inequalities import UnprovableError
from normativ.check.logic import Effort
from normativ.check.prover import Example, Prover, negated, stated
from normativ.errors import Fault, fault
from normativ.program.calculations import Edition, Formula, Route
from normativ.program.method import Quantity
from normativ.program.terms import Comparison, Term


class CaseProof:
    """The cases of one route."""

    def __init__(
        self,
        quantity: Quantity,
        edition: Edition,
        route: Route,
        quantities: Mapping[str, Quantity],
        effort: Effort,
    ) -> None:
        self.quantity, self.edition, self.route, self.quantities = quantity, edition, route, quantities
        self.conditions = [case.when for case in route.cases if case.when]
        self.faults: list[Fault] = []
        self.is_complete = True
        self._prover = Prover(quantities, edition.period, premises(quantity, edition), effort)
        # What a faulty condition was meant to cover is not a gap.
        if not route.cases[-1].is_otherwise and NEVER not in self.conditions:
            self._refute([], *(negated(condition.term) for condition in self.conditions))
        for pair in combinations(self.conditions, 2):
            if self._refute(list(pair), *(one.term for one in pair)) or effort.steps < 0:
                break

    def fault(self, holding: list[Formula], example: Example) -> Fault:
        """That of an example for which no condition holds, or several do."""
        words = {"name": self.quantity.declared.short_name, "values": stated(example, self.quantities)}
        if not holding:
            return fault("cases_gap", self.conditions[0].place, **words)
        first, second = holding[:2]
        return fault("cases_overlap", second.place, first=first.written, second=second.written, **words)

    def may_meet(self, left: Term, right: Term) -> bool:
        """False only if it is proved that no valid values make the two equal."""
        try:
            return self._prover.example(Comparison((left, right), ("==",))) is not None
        except UnprovableError:
            return True

    def _refute(self, holding: list[Formula], *claims: Term) -> bool:
        try:
            example = self._prover.example(*claims)
        except UnprovableError:
            self.is_complete = False
            return False
        self.faults += [] if example is None else [self.fault(holding, example)]
        return example is not None


def case_proofs(quantities: Mapping[str, Quantity], effort: Effort) -> Iterator[CaseProof]:
    for quantity in quantities.values():
        for edition in quantity.editions:
            for route in edition.routes:
                if any(case.when for case in route.cases):
                    yield CaseProof(quantity, edition, route, quantities, effort)


def premises(quantity: Quantity, edition: Edition) -> list[Term]:
    """What is sure to hold by the time that a case is chosen."""
    refused = [negated(advice.when.term) for advice in quantity.refusals]
    return [edition.applies.term, *refused] if edition.applies else refused
