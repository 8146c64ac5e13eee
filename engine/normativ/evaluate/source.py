"""Formulas and cases as one Python function, which is many times as fast as frames and leaves no record.

The function is written from the checked terms and holds no text of a rule file: only numbered variables,
floats, and the operations that the terms themselves call. At anything else, be it a table, a list or a
failure, it gives up, and its caller starts again with frames. So every error is worded in one place.
"""

import math
import re
import textwrap
from functools import lru_cache
from typing import Any, NoReturn

from normativ.errors import NormativError
from normativ.evaluate.failures import NO_VALUE, MissingError
from normativ.evaluate.frame import Frame
from normativ.program.calculations import Case, Formula, Route
from normativ.program.declaration import NUMBER
from normativ.program.equality import last_equal
from normativ.program.terms import (
    EQUAL_WITHIN,
    OPERATIONS,
    Comparison,
    Compound,
    Converted,
    Junction,
    Literal,
    Operation,
    Question,
    Reference,
    Term,
    order,
)

CLOSE = f"isclose({{}}, {{}}, rel_tol={EQUAL_WITHIN!r})"
# `at` is the varied value, v0 a quantity that follows it, and k0 a term that does not. Each comparison that
# holds sets a bit of `marks`, which tells branches apart as a frame's trail does.
_FUNCTION = """
def bound(read):
    {variables} = None
{quantities}
    def function(tried):
{lines}
    return function
"""


class NoShortcutError(Exception):
    pass


class Source:
    """The function as it is being written, for the routes that are taken in one frame.

    In a solver's trial it calculates what follows `vary`; in the scenario's own frame, all that is not given.
    """

    def __init__(self, frame: Frame, vary: str | None = None) -> None:
        self._frame, self._vary, self._count = frame, vary, 0
        self._local = frame.local if vary else frame.run.ways.keys()
        self._routes: dict[str, Route | None] = {}
        self.varying: list[str] = []
        self.fixed: list[Term] = []

    def suits(self, frame: Frame) -> bool:
        return all(frame.route(name) is route for name, route in self._routes.items())

    def compiled(self, lines: list[str], result: object = None) -> Any:
        """Given the reader of the `fixed` terms by number, this gives the function that has these lines."""
        # The list grows meanwhile, by the quantities that each one reads.
        bodies = [self._quantity(name) for name in self.varying]
        varying = ["at", "marks", *(f"v{number}" for number in range(len(bodies)))]
        fixed = [f"k{number}" for number in range(len(self.fixed))]
        functions = (
            f"    def q{number}():\n" + _indented(_sharing(body), 2) for number, body in enumerate(bodies)
        )
        start = [f"{' = '.join(varying)} = None", "at, marks = tried, 0", "try:"]
        text = _FUNCTION.format(
            variables=" = ".join(varying + fixed),
            quantities="\n".join(functions),
            lines=_indented(_sharing([*start, _indented(lines, 1), "except FAILURES:", "    give_up()"]), 2),
        )
        return _compiled(text, result)

    def _quantity(self, name: str) -> list[str]:
        """What `quantities.calculate` does, in its order."""
        ways, route, value = self._frame.run.ways[name], self._routes[name], f"v{self.varying.index(name)}"
        assert ways.edition and route
        quantity, applies, last = ways.quantity, ways.edition.applies, route.cases[-1]
        lines = [f"if not {self.term(applies.term)}: give_up()"] if applies else []
        lines += [f"if {self.term(advice.when.term)}: give_up()" for advice in quantity.refusals]
        cases = {f"c{index}": (case, case.when) for index, case in enumerate(route.cases) if case.when}
        lines += [f"{holds} = {self.term(when.term)}" for holds, (_, when) in cases.items()]
        lines += [f"if {' + '.join(cases)} > 1: give_up()"] if len(cases) > 1 else []
        choices = [f"{self._case(case)} if {holds}" for holds, (case, _) in cases.items()]
        choices.append(self._case(last) if last.is_otherwise or not cases else "give_up()")
        lines.append(f"{value} = {' else '.join(choices)}")
        lines += [f"if not isfinite({value}): give_up()"] if quantity.declared.kind == NUMBER else []
        lines += [f"if not {self.term(quantity.valid.term)}: give_up()"] if quantity.valid else []
        return [*lines, f"return {value}"]

    def _case(self, case: Case) -> str:
        if case.holding or not isinstance(case.calculation, Formula):
            return "give_up()"
        return self.term(case.calculation.term)

    def term(self, term: Term) -> str:
        if (number := _number(term)) is not None:
            return f"({number!r})"
        if not self._varies(term):
            index = _index_in(self.fixed, term)
            return f"(k{index} if k{index} is not None else (k{index} := read({index})))"
        match term:
            case Reference(name) if name == self._vary:
                return "at"
            case Reference(name):
                index = _index_in(self.varying, name)
                return f"(v{index} if v{index} is not None else q{index}())"
            case Converted(operand, factor):
                return f"({self.term(operand)} * {float(factor)!r})"
            case Operation((left, right), "*" | "/" as sign):
                return f"({self.term(left)} {sign} {self.term(right)})"
            case Operation(operands, "+"):
                return f"fsum([{', '.join(map(self.term, operands))}])"
            case Operation(operands, name):
                return f"f{list(OPERATIONS).index(name)}({', '.join(map(self.term, operands))})"
            case Junction(operands):
                return f"({(' or ' if term.deciding else ' and ').join(map(self.term, operands))})"
            case Comparison():
                return self._comparison(term)
        return "give_up()"

    def _comparison(self, term: Comparison) -> str:
        """Every operand is calculated before any two are compared."""
        sides: list[str | float] = []
        tests = []
        for operand in term.operands:
            number = _number(operand)
            sides.append(f"t{self._next()}" if number is None else number)
            if number is None:
                tests.append(f"({sides[-1]} := {self.term(operand)}) is not None")
        for sign, left, right in zip(term.signs, sides, sides[1:], strict=False):
            tests += [_test(sign, left, right), f"(marks := marks | {1 << self._next()}) > 0"]
        return f"({' and '.join(tests)})"

    def _next(self) -> int:
        self._count += 1
        return self._count

    def _varies(self, term: Term) -> bool:
        match term:
            case Question("given"):
                return False
            case Reference(name) | Question(name=name) if name in self._local:
                self._routes[name] = self._frame.route(name)
                return name == self._vary or self._routes[name] is not None
            case Converted() | Compound():
                return any(map(self._varies, term.parts))
        return not self._local.isdisjoint(term.names())


def _test(sign: str, left: str | float, right: str | float) -> str:
    """What `order` would say. Against a constant, its tolerance is worked out beforehand."""
    if sign in ("==", "!="):
        return f"order({left}, {right}) {'==' if sign == '==' else '!='} 0"
    is_strict, negation = sign in ("<", ">="), "not " if ">" in sign else ""
    outwards, plain = (1, "<") if is_strict else (-1, "<=")
    if isinstance(left, float):
        return f"{negation}{last_equal(left, outwards)!r} {plain} {right}"
    if isinstance(right, float):
        return f"{negation}{left} {plain} {last_equal(right, -outwards)!r}"
    return (
        f"{negation}({left} {plain} {right} {'and not' if is_strict else 'or'} {CLOSE.format(left, right)})"
    )


def _number(term: Term) -> float | None:
    is_number = isinstance(term, Literal) and type(term.constant) is float and abs(term.constant) < 1e300
    return term.constant if isinstance(term, Literal) and is_number else None


def _index_in(items: list[Any], item: object) -> int:
    if item not in items:
        items.append(item)
    return items.index(item)


def _sharing(lines: list[str]) -> list[str]:
    """Each call copies all that a function declares, so it declares only what it uses."""
    used = dict.fromkeys(re.findall(r"\b(?:at|marks|[vk]\d+)\b", " ".join(lines)))
    return [f"nonlocal {', '.join(used)}", *lines]


def _indented(lines: list[str], depth: int) -> str:
    return textwrap.indent("\n".join(lines), "    " * depth)


@lru_cache(maxsize=64)
def _compiled(text: str, result: object = None) -> Any:
    names: dict[str, Any] = {f"f{index}": function for index, function in enumerate(OPERATIONS.values())}
    names |= {"fsum": math.fsum, "isclose": math.isclose, "isfinite": math.isfinite, "order": order}
    names |= {"result": result, "give_up": give_up, "__builtins__": {}}
    names["FAILURES"] = (NormativError, MissingError, RecursionError, *NO_VALUE)
    try:
        exec(text, names)  # noqa: S102
    except (RecursionError, MemoryError):
        # Python's own parser has its limit of depth.
        return give_up
    return names["bound"]


def give_up(*ignored: object) -> NoReturn:
    raise NoShortcutError
