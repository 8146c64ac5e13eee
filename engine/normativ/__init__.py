"""Normativ calculates what environmental regulations prescribe, and shows every step.

The names in `__all__` are the public interface; the modules behind them are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from normativ.errors import NormativError

if TYPE_CHECKING:
    from normativ.batching.call import batch
    from normativ.reporting.report import report
    from normativ.result.result import Result
    from normativ.running import run

__all__ = ["NormativError", "Result", "batch", "report", "run"]

# Imported on first use: sympy, pint and networkx take longer to load than most calculations to run.
_HOMES = {
    "Result": "normativ.result.result",
    "batch": "normativ.batching.call",
    "report": "normativ.reporting.report",
    "run": "normativ.running",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
