"""Checks the figures that a method declares."""

from collections.abc import Mapping

from normativ.check.formulas import Context
from normativ.program.figures import Figure
from normativ.reading.nodes import Node


def check_figures(nodes: Mapping[str, Node], context: Context) -> tuple[Figure, ...]:
    return tuple(Figure(name) for name in nodes)
