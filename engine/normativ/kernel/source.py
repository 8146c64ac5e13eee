"""Writes nodes as lines of Python for numba. The text holds nothing but numbers and names made up here."""

import math
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence

from normativ.kernel.graph import SELECT, TAKE, Node, in_order

_FORMS = {
    **{sign: f"{{}} {sign} {{}}" for sign in ("+", "-", "*", "/", "<", "==")},
    **{name: f"math.{name}({{}})" for name in ("sqrt", "exp", "sin", "cos", "tan", "atan", "tanh")},
    "^": "math.pow({}, {})",
    "negative": "-{}",
    "cbrt": "cbrt({})",
    "ln": "math.log({})",
    "lg": "math.log10({})",
    "abs": "abs({})",
    "and": "{} & {}",
    "or": "{} | {}",
    "not": "not {}",
    SELECT: "select({}, {}, {})",
}
# Worth a branch, so that a row that does not need them does not pay for them.
_COSTLY = ("^", "cbrt", "exp", "ln", "lg", "sin", "cos", "tan", "atan", "tanh")
_DEEPEST = 8
# The choices that a node lies inside, each with the side that it lies on.
Scope = tuple[tuple[Node, int], ...]


class Writer:
    """Writes the functions of one module. Their tables are gathered for its top."""

    def __init__(self, prefix: str) -> None:
        self._prefix = prefix
        self._tables: dict[tuple[float, ...], str] = {}

    @property
    def tables(self) -> list[str]:
        return [f"{name} = np.array([{', '.join(map(_number, row))}])" for row, name in self._tables.items()]

    def body(self, inputs: Mapping[Node, str], outputs: Sequence[Node]) -> tuple[list[str], list[str]]:
        """The lines that calculate the outputs from these expressions, and the name of each output."""
        ordered = in_order(outputs, inputs)
        scopes = _scopes(ordered, outputs, inputs, set(ordered))
        branching = {scope[-1][0] for node, scope in scopes.items() if scope and node.operation in _COSTLY}
        inside: dict[Scope, list[Node]] = defaultdict(list)
        scopes = _scopes(ordered, outputs, inputs, branching)
        names = {
            node: _number(node.detail) if node.is_constant else f"v{i}" for i, node in enumerate(ordered)
        }
        for node in ordered:
            if not node.is_constant:
                inside[() if node in inputs else scopes[node]].append(node)

        def lines(scope: Scope) -> list[str]:
            written = []
            for node in inside[scope]:
                name, operands = names[node], [names.get(operand, "") for operand in node.operands]
                if node in inputs:
                    written.append(f"{name} = {inputs[node]}")
                elif node in branching:
                    for side, head in ((1, f"if {operands[0]}:"), (2, "else:")):
                        arm = [*lines((*scope, (node, side))), f"{name} = {operands[side]}"]
                        written += [head, *indented(arm)]
                else:
                    written.append(f"{name} = {self._expression(node, operands)}")
            return written

        return lines(()), [names[output] for output in outputs]

    def _expression(self, node: Node, operands: Sequence[str]) -> str:
        if node.operation == TAKE:
            table = self._tables.setdefault(node.detail, f"{self._prefix}_table{len(self._tables)}")
            return f"take({table}, {operands[0]})"
        return _FORMS[node.operation].format(*operands)


def indented(lines: Sequence[str]) -> list[str]:
    return [f"    {line}" for line in lines]


def _number(value: float) -> str:
    text = repr(value) if math.isfinite(value) else repr(value).replace("inf", "math.inf")
    return "math.nan" if math.isnan(value) else f"({text})" if text.startswith("-") else text


def _scopes(
    ordered: Sequence[Node], outputs: Sequence[Node], inputs: Collection[Node], branching: Collection[Node]
) -> dict[Node, Scope]:
    """For each node, the innermost side of a choice that holds all its uses."""
    scopes: dict[Node, Scope] = dict.fromkeys(outputs, ())
    for node in reversed(ordered):
        splits = node.operation == SELECT and node in branching and len(scopes[node]) < _DEEPEST
        for side, operand in enumerate(() if node in inputs else node.operands):
            use = (*scopes[node], (node, side)) if splits and side else scopes[node]
            known = scopes.get(operand, use)
            shared = next((i for i, (a, b) in enumerate(zip(known, use, strict=False)) if a != b), len(known))
            scopes[operand] = use[:shared]
    return scopes
