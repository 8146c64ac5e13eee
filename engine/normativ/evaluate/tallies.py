"""Money as it is shown: each amount to its last place, and each total as the sum of the amounts shown.

The values themselves stay unrounded. Rounding a total by itself could leave it a kopeck off its rows.
"""

from decimal import Decimal
from typing import cast

from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.program.calculations import Formula
from normativ.program.terms import Aggregate, AtRow, Operation, Reference, Scope, Term, Value
from normativ.wording.numerals import to_places


def displayed(outcome: Outcome) -> Value:
    return outcome.value if outcome.quantity.declared.unit.decimals is None else float(_amount(outcome))


def is_tally(outcome: Outcome) -> bool:
    """Whether the outcome only adds and subtracts other amounts."""
    return outcome.quantity.declared.unit.decimals is not None and _own_tally(outcome) is not None


def outcome_of(reference: Reference, scope: Scope) -> Outcome:
    while isinstance(scope, AtRow):
        scope = scope.row if reference.per_row else scope.outer
    return cast(Frame, scope).outcome(reference.name)


def _amount(outcome: Outcome) -> Decimal:
    unit, link = outcome.quantity.declared.unit, outcome.given.link if outcome.given else None
    if link and link.outcome.quantity.declared.unit == unit:
        return _amount(link.outcome)
    tally = _own_tally(outcome)
    return to_places(outcome.value, unit.decimals or 0) if tally is None else tally


def _own_tally(outcome: Outcome) -> Decimal | None:
    if outcome.case and outcome.scope and isinstance(outcome.case.calculation, Formula):
        return _tally(outcome.case.calculation.term, outcome.scope)
    return None


def _tally(term: Term, scope: Scope) -> Decimal | None:
    match term:
        case Reference():
            read = outcome_of(term, scope)
            return None if read.quantity.declared.unit.decimals is None else _amount(read)
        case Operation(operands, "+" | "-"):
            left, right = (_tally(operand, scope) for operand in operands)
            return (
                None if left is None or right is None else left + right if term.name == "+" else left - right
            )
        case Aggregate("sum"):
            amounts = [_tally(term.operand, row) for row in term.rows(scope)]
            return None if None in amounts else sum(filter(None, amounts), Decimal(0))
    return None
