"""The text of one scalar function of a few quantities, for loops that call it very many times.

Whatever does not change with those quantities is a parameter: a term for the caller to evaluate.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from normativ.errors import refusal
from normativ.kernel.cells import Cell, Course, Stop, demands
from normativ.kernel.graph import FALSE, NAN, ONE, ZERO, Node, constant, in_order, select, variable
from normativ.kernel.source import Writer, indented
from normativ.kernel.terms import require_finite
from normativ.kernel.translation import Frame, Translation
from normativ.program.declaration import BOOLEAN, NUMBER, TEXT, Declaration
from normativ.program.method import Method, Quantity
from normativ.program.terms import (
    Aggregate,
    Comparison,
    Junction,
    Operation,
    Question,
    Reference,
    Term,
    Value,
)


@dataclass(frozen=True)
class Parameter:
    term: Term
    # For a text: the number that stands for each of its choices.
    codes: tuple[tuple[str, int], ...] = ()

    def encoded(self, value: Value) -> float:
        """The array's entry for the term's value, or for None if it has none."""
        if isinstance(value, str):
            return float(dict(self.codes).get(value, math.nan))
        return math.nan if value is None else float(value)


def function_source(
    method: Method,
    when: date,
    name: str,
    varying: Sequence[str],
    outputs: Sequence[str | Term | Parameter],
    *,
    into_array: bool = False,
) -> tuple[str, list[Parameter]]:
    """`name(*varying, p)` gives the outputs, each NaN where the evaluator would give no value.

    With `into_array`, it is `name(*varying, p, out)` and fills `out`. The outputs may then be the parameters
    of a function that is called in an inner loop.
    """
    translation = _OfVarying(method, when, varying)
    values = [translation.output(output) for output in outputs]
    inputs = {node: f"x{index}" for index, node in enumerate(translation.frame.held.values())}
    arguments = [*inputs.values(), "p", *["out"] * into_array]
    used = [node for node in in_order(values) if node in translation.parameters]
    writer = Writer(name)
    lines, results = writer.body(inputs | {node: f"p[{index}]" for index, node in enumerate(used)}, values)
    if into_array:
        lines += [f"out[{index}] = {result}" for index, result in enumerate(results)]
    lines.append("return" if into_array else f"return {', '.join(results)}")
    text = [*writer.tables, "@inlined", f"def {name}({', '.join(arguments)}):", *indented(lines), ""]
    return "\n".join(text), [translation.parameters[node] for node in used]


class _OfVarying(Translation):
    def __init__(self, method: Method, when: date, varying: Sequence[str]) -> None:
        super().__init__(method, when)
        held = {name: variable(("varying", name)) for name in varying}
        self.frame = Frame(self.root, held, _dependents(method, when, varying))
        self.parameters: dict[Node, Parameter] = {}

    def output(self, output: str | Term | Parameter) -> Node:
        term = output.term if isinstance(output, Parameter) else output
        cell = self.formula(Reference(term) if isinstance(term, str) else term, self.frame)
        self._require_covered(cell)
        value = cell.value or NAN
        if isinstance(output, Parameter) and output.codes:
            ours, value = value, NAN
            for text, code in output.codes:
                value = select(abs(ours - self.codebook.constant(text)) < ONE, constant(code), value)
        return select(cell.stops, NAN, select(value, ONE, ZERO) if value.is_boolean else value)

    def is_given(self, name: str) -> Node:
        # Any quantity outside a list can be assumed.
        if self.method.quantities[name].is_input or "." not in name:
            return self._parameter(Parameter(Question("given", name))) > ZERO
        return FALSE

    def as_given(self, name: str, frame: Frame, course: Course) -> Node:
        return self._from_outside(Reference(name), course)

    def supplied(self, term: Term, frame: Frame, course: Course) -> Node | None:
        names = term.names()
        if isinstance(term, Aggregate) and any(frame.owner(name) is not self.root for name in names):
            raise course.ended(Stop.UNCOVERED)
        is_invariant = names and all(frame.owner(name) is self.root for name in names)
        return self._from_outside(term, course) if is_invariant else None

    def _from_outside(self, term: Term, course: Course) -> Node:
        kind, declared = self._kind(term)
        if kind == NUMBER:
            return self._parameter(Parameter(term))
        choices = declared.choices if declared else []
        if kind == TEXT and not choices:
            raise course.ended(Stop.UNCOVERED)
        codes = tuple((choice, self.codebook.code(choice)) for choice in choices)
        value = require_finite(self._parameter(Parameter(term, codes)), course)
        return value > ZERO if kind == BOOLEAN else value

    def _kind(self, term: Term) -> tuple[str, Declaration | None]:
        match term:
            case Reference(name):
                return self.method.declarations[name].kind, self.method.declarations[name]
            case Comparison() | Junction() | Question() | Operation(name="not") | Aggregate("all" | "any"):
                return BOOLEAN, None
        return TEXT if isinstance(term, Aggregate) and term.name == "each" else NUMBER, None

    def _parameter(self, parameter: Parameter) -> Node:
        node = variable(parameter)
        self.parameters[node] = parameter
        return node

    def _require_covered(self, output: Cell) -> None:
        for cell in demands(output):
            if Stop.UNCOVERED in cell.kinds and (cell.name or cell is output):
                declared = self.method.declarations.get(cell.name)
                raise refusal(
                    "kernel_uncovered",
                    declared.place if declared else self.method.place,
                    name=cell.name or self.method.name,
                    varying=", ".join(self.frame.held),
                )


def _dependents(method: Method, when: date, varying: Sequence[str]) -> frozenset[str]:
    needs = {name: set(_needs(quantity, when)) for name, quantity in method.quantities.items()}
    found = set(varying)
    while more := {name for name, needed in needs.items() if name not in found and needed & found}:
        found |= more
    return frozenset(found)


def _needs(quantity: Quantity, when: date) -> Iterator[str]:
    if edition := quantity.edition_on(when):
        conditions = (edition.applies, *(advice.when for advice in quantity.refusals))
        terms = [condition.term for condition in conditions if condition]
        for route in edition.routes:
            yield from route.given
            for case in route.cases:
                terms += [*case.outer_terms(), *case.held_terms(), *(case.varied() or ())[1:]]
        yield from (name for term in terms for name in term.names())
