"""The arguments of one search, calculated as it asks for them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import TypeVar

from normativ.errors import NormativError, refusal
from normativ.evaluate.failures import MissingError, Need
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import FOUND, Finding, Given, GivenRow, Outcome
from normativ.program.searches import Arguments
from normativ.program.terms import Value

R = TypeVar("R")
T = TypeVar("T")
# What a search can give, by name, and what it leaves behind.
Found = tuple[dict[str, float], Finding]


@dataclass(frozen=True)
class Call:
    arguments: Arguments
    frame: Frame
    # The result under way; none where the search gives rows.
    outcome: Outcome | None

    def __getitem__(self, key: str) -> Value:
        terms = self.arguments.values[key]
        return (
            [term.value(self.frame) for term in terms]
            if isinstance(terms, tuple)
            else terms.value(self.frame)
        )

    def group(self, key: str) -> "Call | None":
        arguments = self.arguments.groups[key]
        return (
            None
            if arguments.when and not arguments.when.value(self.frame)
            else replace(self, arguments=arguments)
        )

    def rows(self, key: str) -> list["Call"]:
        group = self.group(key)
        frames = self.frame.rows(group.arguments.rows or "") if group else []
        return [Call(self.arguments.groups[key], row, self.outcome) for row in frames]

    def subject(self, kind: type[T]) -> T:
        """What the search named by `in` has found, here or in the calculation that it is taken from."""
        name = self.arguments.findings["in"]
        self.frame.value(name)
        outcome = self.frame.outcome(name)
        while outcome.given and outcome.given.link:
            outcome = outcome.given.link.outcome
        if not (isinstance(outcome.detail, Finding) and isinstance(outcome.detail.subject, kind)):
            raise refusal("not_a_finding", self.frame.blame([outcome]), name=name)
        return outcome.detail.subject

    def row(self, **values: Value) -> GivenRow:
        place, factors = self.frame.place, self.arguments.factors

        def given(key: str, value: Value) -> Given:
            if isinstance(value, str):
                return Given(value, place, value, FOUND)
            return Given(value * factors[key], place, "", FOUND)

        return GivenRow({self.arguments.columns[key]: given(key, own) for key, own in values.items()}, place)

    def holding(self, **values: Value) -> Frame:
        """The frame in which the search has set the quantities that it varies."""
        assert self.outcome
        return self.frame.holding(
            {self.arguments.varied[key]: value for key, value in values.items()}, self.outcome
        )


def for_all(rows: Iterable[R], read: Callable[[R], T]) -> list[T]:
    """Every row is read before any is refused, so that the user mends them all at once."""
    results = []
    needs: list[Need] = []
    errors: list[NormativError] = []
    for row in rows:
        try:
            results.append(read(row))
        except MissingError as missing:
            needs += missing.needs
        except NormativError as error:
            errors.append(error)
    if errors:
        raise NormativError(*(fault for error in errors for fault in error.faults))
    if needs:
        raise MissingError(needs)
    return results
