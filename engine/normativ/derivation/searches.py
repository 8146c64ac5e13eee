"""The step of a search, and the formulas behind it."""

from collections.abc import Iterable
from dataclasses import replace

from normativ.derivation.step import SEARCH, Step
from normativ.evaluate.record import Finding, Outcome, in_dependency_order

# Each search unfolds into the formulas of every source, so only a question about a few of them gets those.
_MOST_UNFOLDED = 2


def search_step(step: Step, finding: Finding) -> Step:
    return replace(step, kind=SEARCH, details=finding.account())


def with_workings(outcomes: Iterable[Outcome]) -> list[Outcome]:
    """The outcomes and all that they rest on, in dependency order."""
    ordered = in_dependency_order(outcomes)
    findings = {o: o.detail.workings for o in ordered if isinstance(o.detail, Finding) and o.detail.workings}
    if not 0 < len(findings) <= _MOST_UNFOLDED:
        return ordered
    return in_dependency_order(
        each for outcome in ordered for each in (*findings.get(outcome, list)(), outcome)
    )
