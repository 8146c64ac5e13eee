"""A table's input columns, in the form that both the kernel and the single-case evaluator read."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from normativ.errors import Faults, Place, refusal
from normativ.evaluate.evaluation import Evaluation, Request, evaluate, root_frame
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Given
from normativ.program.declaration import BOOLEAN, NUMBER
from normativ.program.method import Method
from normativ.scenario.inputs import read_choice

Array = NDArray[Any]
# Numbers in the method's unit, with NaN for a blank. Otherwise booleans, texts as typed or lists, with None.
Cells = Array | Sequence[Any]
# All the rows, or the numbers of some.
Rows = slice | Array
ALL = slice(None)
BLANK = -1


@dataclass(frozen=True)
class Coded:
    """A column with few different cells, each of which then needs reading only once."""

    distinct: list[Any]
    codes: Array

    def cell(self, row: int) -> Any:
        return None if self.codes[row] == BLANK else self.distinct[self.codes[row]]


def coded(cells: Cells) -> Coded:
    if isinstance(cells, np.ndarray) and cells.dtype == bool:
        return Coded([False, True], cells.astype(np.intp))
    cells = cells.tolist() if isinstance(cells, np.ndarray) else cells
    distinct = [cell for cell in dict.fromkeys(cells) if cell is not None and str(cell).strip()]
    codes = dict.fromkeys(cells, BLANK) | {cell: code for code, cell in enumerate(distinct)}
    return Coded(distinct, np.fromiter(map(codes.__getitem__, cells), np.intp, len(cells)))


class Columns:
    def __init__(
        self, method: Method, request: Request, cells: Mapping[str, Cells], place: Callable[[int], Place]
    ) -> None:
        self.method, self.request, self.place = method, request, place
        self.numbers: dict[str, Array] = {}
        self.choices: dict[str, Coded] = {}
        self.lists: dict[str, Cells] = {}
        for name, column in cells.items():
            if method.quantities[name].listing:
                self.lists[name] = column
            elif method.declarations[name].kind == NUMBER:
                self.numbers[name] = np.ascontiguousarray(column, float)
            else:
                self.choices[name] = coded(column)

    def givens(self, row: int) -> dict[str, Given]:
        """What a scenario with this row's values would give."""
        place, faults = self.place(row), Faults()
        givens = dict(self.request.givens)
        givens |= {name: cells[row] for name, cells in self.lists.items() if cells[row] is not None}
        for name, column in self.numbers.items():
            value = float(column[row])
            if math.isfinite(value):
                givens[name] = Given(value, place, repr(value).removesuffix(".0"))
            elif math.isinf(value):
                with faults.gathered():
                    raise refusal("not_a_number", place, name=name, text=value)
        typed = {name: cell for name, cells in self.choices.items() if (cell := cells.cell(row)) is not None}
        for name, cell in typed.items():
            with faults.gathered():
                givens[name] = self.choice(name, cell, place, [*givens, *typed])
        faults.raise_if_any()
        return givens

    def choice(self, name: str, cell: Any, place: Place, beside: Sequence[str]) -> Given:
        """What a boolean or a text means in a row that gives these other inputs."""
        if self.method.declarations[name].kind == BOOLEAN:
            return Given(bool(cell), place, str(bool(cell)).lower())
        return read_choice(self.method, name, " ".join(str(cell).split()), place, beside)

    def root(self, row: int) -> Frame:
        return root_frame(self.method, self.request, self.givens(row), self.place(row))

    def evaluation(self, row: int) -> Evaluation:
        request = replace(self.request, givens=self.givens(row), inputs_place=self.place(row))
        try:
            return evaluate(self.method, request)
        except RecursionError:
            raise refusal("chain_too_long", self.method.place, name=self.method.name) from None
