"""`search` and `rows_from`: hands a rule's values to the geometry that it calls on."""

from importlib import import_module
from typing import Any

from normativ.evaluate.frame import Frame
from normativ.evaluate.record import GivenRow, Outcome
from normativ.program.searches import Routine

# They need numpy, numba or shapely, so each is imported when a rule first calls on it.
_MODULES = {
    **dict.fromkeys(("plumes", "worst_wind", "sum_in_wind", "contributions"), "winds"),
    **dict.fromkeys(("covering_grids", "worst_on_grid", "row_on_grid", "highest"), "grids"),
    **dict.fromkeys(("contour", "reach", "stretched", "union"), "zones"),
    "table_sets": "sets",
}


def search(routine: Routine, frame: Frame, outcome: Outcome) -> float:
    found, outcome.detail = _called(routine, frame, outcome)
    return float(found[routine.gives]) * routine.factor


def found_rows(routine: Routine, frame: Frame) -> list[GivenRow]:
    return list(_called(routine, frame, None))


def _called(routine: Routine, frame: Frame, outcome: Outcome | None) -> Any:
    from normativ.evaluate.searches.call import Call

    module = import_module(f"normativ.evaluate.searches.{_MODULES[routine.name]}")
    return getattr(module, routine.name)(Call(routine.arguments, frame, outcome))
