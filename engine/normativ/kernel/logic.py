"""Simplifies a condition by its truth table, in which comparisons of one number with constants go together.

So `v < 0.5 or v >= 0.5` is true, and the test that exactly one case holds costs nothing where it is sure to.
"""

import math
from collections import defaultdict

from normativ.kernel.graph import FALSE, TRUE, Node

_CONNECTIVES = ("and", "or", "not")
_MOST_NODES, _MOST_ROWS = 200, 2**14


def simplified(condition: Node) -> Node:
    """A constant, or the smallest part of the condition that is equal to it, or else the condition itself."""
    parts = _parts(condition)
    if condition.is_constant or len(parts) > _MOST_NODES:
        return condition
    tables, everything = _tables([part for part in parts if part.operation not in _CONNECTIVES])
    if not everything:
        return condition
    simplest = {0: FALSE, everything: TRUE}
    for part in parts:
        operands = [tables[operand] for operand in part.operands] if part not in tables else []
        if part.operation == "not":
            tables[part] = everything ^ operands[0]
        elif operands:
            tables[part] = operands[0] & operands[1] if part.operation == "and" else operands[0] | operands[1]
        simplest.setdefault(tables[part], part)
    opposite = simplest.get(everything ^ tables[condition])
    found = simplest[tables[condition]]
    return ~opposite if found is condition and opposite else found


def _parts(condition: Node) -> list[Node]:
    """Each after its operands. Gives up soon after there are too many."""
    parts: dict[Node, None] = {}
    visits = 0

    def visit(part: Node) -> None:
        nonlocal visits
        if part not in parts:
            visits += 1
            for operand in part.operands if part.operation in _CONNECTIVES and visits <= _MOST_NODES else ():
                visit(operand)
            parts[part] = None

    visit(condition)
    return list(parts)


def _tables(atoms: list[Node]) -> tuple[dict[Node, int], int]:
    """For each atom, a bit for every way that they can come out together; none if the ways are too many."""
    # Each test as the least value from which it changes, and whether it holds from there on.
    tests: dict[Node, list[tuple[float, bool, Node]]] = defaultdict(list)
    for atom in atoms:
        match atom.operation, atom.operands:
            case "<", [subject, bound] if bound.is_constant and math.isfinite(bound.detail):
                tests[subject].append((bound.detail, False, atom))
            case "<", [bound, subject] if bound.is_constant and math.isfinite(bound.detail):
                tests[subject].append((math.nextafter(bound.detail, math.inf), True, atom))
            case _:
                tests[atom].append((0, True, atom))
    tables: dict[Node, int] = {}
    size = 1
    for own in tests.values():
        edges = sorted({edge for edge, _, _ in own})
        grown = size * (len(edges) + 1)
        if grown > _MOST_ROWS:
            return {}, 0
        repeated = sum(1 << start for start in range(0, grown, size))
        tables = {atom: table * repeated for atom, table in tables.items()}
        for edge, holds_above, atom in own:
            under = (1 << size * (edges.index(edge) + 1)) - 1
            tables[atom] = under ^ ((1 << grown) - 1) if holds_above else under
        size = grown
    return tables, (1 << size) - 1
