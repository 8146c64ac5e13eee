"""Finds the numbers that are written in a rule file, and changes one of them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_DOWN, ROUND_UP, Decimal

import yaml

from normativ.wording.text import TEXT_LOADER

FORMULA, CONDITION, LIMIT, ADVICE, SOLVER, JUMP = KINDS = (
    "formulas and defaults",
    "conditions",
    "`valid`, `refuse`",
    "`warn`, `remark`, `tolerance`",
    "solver settings",
    "`jump`",
)
# The outermost of these keys gives a constant its kind.
_KIND_BY_KEY = {
    "when": CONDITION,
    **dict.fromkeys(("valid", "refuse"), LIMIT),
    **dict.fromkeys(("warn", "remark", "tolerance"), ADVICE),
    **dict.fromkeys(("between", "samples", "within", "at_most"), SOLVER),
    "jump": JUMP,
}
# The digits under these keys belong to words, units, clause numbers and dates.
_NOT_NUMBERS = {
    *("title", "symbol", "note", "ru", "en", "remedy", "reads", "one_of", "ref", "basis", "since"),
    *("unit", "also_in", "implied_unit", "numeric", "table", "column", "edition", "from", "until"),
}
_COUNTS = ("samples", "at_most")
# A text in quotes, a name, or a number with its unit: the 2 of `1 m^2` is no constant.
_TOKEN = re.compile(r'"[^"]*"|[^\W\d][\w.]*|(?P<digits>\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)(?: *[^\W\d][\w/^]*)?')


@dataclass(frozen=True)
class Constant:
    entry: str
    kind: str
    digits: str
    # Where it starts in the file's text.
    offset: int
    line: int
    # The line on which its innermost mapping starts, which for a formula is that of its branch.
    branch_line: int
    is_count: bool

    @property
    def is_zero(self) -> bool:
        return not Decimal(self.digits)

    def scaled(self, factor: Decimal) -> str:
        value = Decimal(self.digits) * factor
        # `check` would refuse 25.2 samples, which says nothing of the scenarios.
        if self.is_count:
            value = value.to_integral_value(ROUND_UP if factor > 1 else ROUND_DOWN)
        return f"{value.normalize():f}"

    def replaced_in(self, text: str, digits: str) -> str:
        return text[: self.offset] + digits + text[self.offset + len(self.digits) :]


def constants_in(text: str) -> list[Constant]:
    """Every numeral under `quantities`, zeros too. One that a YAML alias repeats is found once."""
    entries = (
        entry
        for key, node in yaml.compose(text, TEXT_LOADER).value
        if key.value == "quantities"
        for entry in node.value
    )
    found: dict[int, Constant] = {}
    for name, entry in entries:
        for keys, scalar, branch_line in _scalars(entry, (), name.start_mark.line + 1):
            kind = next((_KIND_BY_KEY[key] for key in keys if key in _KIND_BY_KEY), FORMULA)
            for offset, digits in _numerals(text, scalar):
                line = text.count("\n", 0, offset) + 1
                constant = Constant(name.value, kind, digits, offset, line, branch_line, keys[-1] in _COUNTS)
                found.setdefault(offset, constant)
    return list(found.values())


def _scalars(
    node: yaml.Node, keys: tuple[str, ...], line: int
) -> Iterator[tuple[tuple[str, ...], yaml.Node, int]]:
    if isinstance(node, yaml.ScalarNode):
        yield keys, node, line
    elif isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from _scalars(item, keys, item.start_mark.line + 1)
    else:
        for key, value in node.value:
            if key.value not in _NOT_NUMBERS:
                yield from _scalars(value, (*keys, key.value), line)


def _numerals(text: str, scalar: yaml.Node) -> Iterator[tuple[int, str]]:
    start, end = scalar.start_mark.index, scalar.end_mark.index
    # An anchor and YAML's own quotes are no part of the formula.
    start = re.compile(r"(?:&\S+\s+)?").match(text, start).end() + bool(scalar.style)  # type: ignore[union-attr]
    for token in _TOKEN.finditer(text, start, end - (scalar.style in ("'", '"'))):
        if token["digits"]:
            yield token.start(), token["digits"]
