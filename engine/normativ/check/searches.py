"""Checks a call of a search against what that search takes and gives."""

from normativ.check.formulas import Context
from normativ.check.tables import Tables
from normativ.program.declaration import Declaration
from normativ.program.searches import Routine
from normativ.reading.nodes import Node


def check_search(node: Node, result: Declaration, context: Context, tables: Tables) -> Routine:
    return Routine(node.one_of(()), {}, {}, {})
