"""Whether a quantity can be negative, zero or positive, by its `valid` and the formulas behind it."""

from collections.abc import Mapping, Sequence
from itertools import product

from normativ.check.inequalities import UnprovableError
from normativ.check.logic import AllOf, Effort, satisfied
from normativ.check.propositions import SIGNS, Translation, with_sign
from normativ.program.calculations import Case, Formula, Lookup
from normativ.program.method import Quantity
from normativ.program.table import Blank
from normativ.program.terms import Aggregate, Converted, Operation, Reference, Term, Values, is_constant

Signs = frozenset[int]
_POSITIVE, _NOT_NEGATIVE = frozenset((1,)), frozenset((0, 1))
_LONGEST_CHAIN, _STEPS = 12, 2000


class SignRules:
    """Every answer includes all the signs that can occur, and may include more."""

    def __init__(self, quantities: Mapping[str, Quantity]) -> None:
        self.quantities = quantities
        self._known: dict[str, Signs] = {}
        self._depth = 0

    def of_name(self, name: str) -> Signs:
        if name not in self._known:
            quantity = self.quantities[name]
            # Entered before the formulas are followed, since they may lead back here.
            self._known[name] = self._allowed(Reference(name), _terms(quantity.valid))
            if not quantity.is_input and self._depth < _LONGEST_CHAIN:
                self._depth += 1
                calculated = [
                    self._of_case(case, _terms(edition.applies, case.when))
                    for edition in quantity.editions
                    for route in edition.routes
                    for case in route.cases
                ]
                self._depth -= 1
                self._known[name] &= frozenset().union(*calculated) or SIGNS
        return self._known[name]

    def of(self, term: Term, premises: Sequence[Term] = ()) -> Signs:
        match term:
            case _ if is_constant(term):
                return frozenset((_sign(term.value(Values())),))
            case Reference(name):
                return self.of_name(name) & self._allowed(term, premises)
            case Converted(operand):
                return self.of(operand, premises)
            case Operation(operands, name):
                signs = _of_operation(term, [self.of(operand, premises) for operand in operands])
                return signs & self._allowed(term, premises) if name in ("+", "-") else signs
            case Aggregate(name="sum" | "count" | "min" | "max"):
                return self.of(term.operand) | {0}
        return SIGNS

    def _of_case(self, case: Case, premises: list[Term]) -> Signs:
        match case.calculation:
            case Formula(term) if not case.holding:
                return self.of(term, premises)
            case Lookup(table, column):
                cells = (row.cells.get(column, Blank.NONE) for row in table.rows)
                signs = frozenset(_sign(cell) for cell in cells if not isinstance(cell, Blank))
                return SIGNS if signs >= {-1, 1} else signs
        return SIGNS

    def _allowed(self, term: Term, premises: Sequence[Term]) -> Signs:
        names = set(term.names())
        if not any(names.intersection(premise.names()) for premise in premises):
            return SIGNS
        translation, effort = Translation(self.quantities), Effort(_STEPS)
        total = translation.number(term)
        known = (*map(translation.condition, premises), *translation.facts)
        try:
            return frozenset(
                sign
                for sign in SIGNS
                if satisfied(AllOf((*known, with_sign(total, frozenset((sign,))))), effort)
            )
        except UnprovableError:
            return SIGNS


def _of_operation(term: Operation, operands: list[Signs]) -> Signs:
    first, last = operands[0], operands[-1]
    match term.name:
        case "+" | "-":
            pairs = product(first, last if term.name == "+" else [-sign for sign in last])
            return frozenset(sign for a, b in pairs for sign in (SIGNS if a * b < 0 else (a or b,)))
        case "*" | "/":
            return frozenset(a * b for a, b in product(first, last) if b or term.name == "*")
        case "^":
            exponent = term.operands[1].value(Values()) if is_constant(term.operands[1]) else None
            signs = frozenset(map(abs, first)) if exponent is not None and exponent % 2 == 0 else first
            return signs | _POSITIVE if exponent is None or exponent == 0 else signs
        case "negative":
            return frozenset(-sign for sign in first)
        case "abs" | "sqrt":
            return frozenset(map(abs, first))
        case "cbrt" | "atan" | "tanh":
            return first
        case "min":
            return frozenset(
                s for s in frozenset().union(*operands) if all(o and s <= max(o) for o in operands)
            )
        case "max":
            return frozenset(
                s for s in frozenset().union(*operands) if all(o and s >= min(o) for o in operands)
            )
    return _NOT_NEGATIVE if term.name == "exp" else SIGNS


def _sign(value: float) -> int:
    return (value > 0) - (value < 0)


def _terms(*conditions: Formula | None) -> list[Term]:
    return [condition.term for condition in conditions if condition]
