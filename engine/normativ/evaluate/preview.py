"""The wanted values ahead of their record, which is made only if somebody asks how they came about.

A preview is given only where `evaluate` would give the same values and no error.
"""

from collections.abc import Callable, Mapping
from typing import Any

from normativ.evaluate.evaluation import Evaluation, Request, edition_in_force, root_frame
from normativ.evaluate.record import Given
from normativ.evaluate.source import NoShortcutError, Source, give_up
from normativ.frozen import frozen
from normativ.program.declaration import Declaration
from normativ.program.method import Method
from normativ.program.terms import Reference, Value

# A longer chain of quantities could be more than the frames have depth for.
_MOST_QUANTITIES = 60
_MOST_KEPT = 256


@frozen
class Preview:
    values: dict[str, tuple[Declaration, Value]]
    in_full: Callable[[], dict[str, Evaluation]]


# By the method's id, the date, and the names that are given and wanted. Each source holds on to its method.
_kept: dict[object, tuple[Source, Any]] = {}


def bare_values(method: Method, request: Request) -> dict[str, tuple[Declaration, Value]] | None:
    names = [path.name for path in request.wanted if path.name and not path.lists]
    if not names or len(names) < len(request.wanted) or request.also:
        return None
    if any(method.quantities[name].listing for name in request.givens):
        return None
    origins = [(name, given.origin) for name, given in request.givens.items()]
    key = (id(method), request.date, *names, *origins)
    source, bound = _kept.get(key) or _keep(key, method, request, names)
    inputs = _Inputs(request.givens)
    try:
        values = bound(lambda number: source.fixed[number].value(inputs))(None)
    except NoShortcutError:
        return None
    return {name: (method.declarations[name], value) for name, value in zip(names, values, strict=True)}


def _keep(key: object, method: Method, request: Request, names: list[str]) -> tuple[Source, Any]:
    edition_in_force(method, request)
    root = root_frame(method, request)
    source, lines = Source(root), []
    for name in request.givens:
        quantity = method.quantities[name]
        # A value that a route overrules is checked as typed, but read as calculated.
        if root.route(name):
            lines.append("give_up()")
        elif quantity.valid:
            lines.append(f"if not {source.term(quantity.valid.term)}: give_up()")
    lines.append(f"return [{', '.join(source.term(Reference(name)) for name in names)}]")
    bound = source.compiled(lines)
    if len(_kept) >= _MOST_KEPT:
        _kept.clear()
    entry = _kept[key] = source, bound if len(source.varying) <= _MOST_QUANTITIES else give_up
    return entry


class _Inputs:
    """A scope of the given values alone."""

    def __init__(self, givens: Mapping[str, Given]) -> None:
        self.givens = givens
        self.trail: list[object] = []

    def value(self, name: str) -> Value:
        return self.givens[name].value if name in self.givens else give_up()

    def ask(self, question: str, name: str) -> Value:
        return name in self.givens if question == "given" else give_up()

    def rows(self, name: str) -> Any:
        give_up()
