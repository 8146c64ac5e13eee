"""The ways to each quantity that are open on one date, worked out once for all the runs on that date."""

from datetime import date

from normativ.frozen import frozen
from normativ.program.calculations import Edition, Route
from normativ.program.method import Method, Quantity

_MOST_KEPT = 64


@frozen
class Ways:
    quantity: Quantity
    edition: Edition | None
    # The routes that the user takes by giving their inputs, and the one that is taken otherwise.
    by_inputs: tuple[Route, ...]
    unaided: Route | None


# A method has no hash. Each entry holds on to its method, so that no other can come to have the same id.
_kept: dict[tuple[int, date], tuple[Method, dict[str, Ways]]] = {}


def ways_on(method: Method, when: date) -> dict[str, Ways]:
    entry = _kept.get((id(method), when))
    if entry is None:
        if len(_kept) >= _MOST_KEPT:
            _kept.clear()
        ways = {name: _ways(method, quantity, when) for name, quantity in method.quantities.items()}
        entry = _kept[id(method), when] = method, ways
    return entry[1]


def _ways(method: Method, quantity: Quantity, when: date) -> Ways:
    edition = quantity.edition_on(when)
    routes = edition.routes if edition else ()
    # Failing a route that needs nothing, one whose inputs all have defaults.
    possible = [route for route in routes if all(method.quantities[name].has_default for name in route.given)]
    unaided = min(possible, key=lambda route: bool(route.given), default=None)
    return Ways(quantity, edition, tuple(route for route in routes if route.given), unaided)
