"""`normativ.batch`: a table of cases from Python."""

import datetime
import logging
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from normativ.batching.arrays import INPUTS, Arrays, row_place
from normativ.batching.batch import Batch
from normativ.batching.columns import Array
from normativ.errors import Fault, NormativError, Place
from normativ.evaluate.evaluation import Request
from normativ.program.declaration import NUMBER
from normativ.reading.nodes import Node, from_python
from normativ.reading.scalars import read_date
from normativ.result.result import Result
from normativ.rulebook import open_rulebook
from normativ.running import Folder
from normativ.scenario.scenario import ONLY, names_in, read_scenario
from normativ.wording.text import LANGUAGES, locale_language, say

T = TypeVar("T")
ERROR = "error"
_log = logging.getLogger("normativ")


def batch(
    method: str,
    inputs: Any,
    want: str | Iterable[str] | None = None,
    date: datetime.date | str | None = None,
    rules: Folder | Iterable[Folder] | None = None,
    *,
    lang: str | None = None,
    strict: bool = False,
) -> "BatchResult":
    """Calculates each row of a pandas or polars frame, or of a mapping of columns and single values.

    Bare numbers are in the method's units, and NaN or None is a cell left blank. A row that fails has NaN
    for results and its cause in `errors`; with `strict`, any error or warning of a row is raised instead.
    What is wrong for all rows raises `NormativError`.
    """
    lang = Node(lang or locale_language(), Place("lang")).one_of(LANGUAGES)
    try:
        name = from_python(method, "method")
        checked = open_rulebook([Path(node.text()) for node in _items(rules, "rules")]).method(
            name.text(), name.place
        )
        wanted = [checked.path(node.text(), node.place) for node in names_in(_items(want, "want"))]
        day = date.date() if isinstance(date, datetime.datetime) else date
        when = read_date(from_python(day, "date")) if day else datetime.date.today()
        arrays = Arrays(checked, inputs)
        request = Request(when, Place("date"), arrays.shared, INPUTS, wanted)
        result = BatchResult(Batch(checked, request, arrays.cells), arrays, inputs, lang)
        _tell(result, arrays, lang, strict=strict)
    except NormativError as error:
        error.lang = lang
        raise
    return result


class _ByRow(Mapping[int, T]):
    """Words a row's entry only when it is read, since there may be a million."""

    def __init__(self, has_entry: Array, entry: Callable[[int], T]) -> None:
        self._has_entry, self._entry = has_entry, entry

    def __getitem__(self, row: int) -> T:
        if not (
            isinstance(row, int | np.integer) and 0 <= row < len(self._has_entry) and self._has_entry[row]
        ):
            raise KeyError(row)
        return self._entry(int(row))

    def __iter__(self) -> Iterator[int]:
        return map(int, np.flatnonzero(self._has_entry))

    def __len__(self) -> int:
        return int(np.count_nonzero(self._has_entry))


class BatchResult(Mapping[str, Array]):
    """An array for each result, in the method's units. Rows are counted from 0."""

    def __init__(self, batch: Batch, arrays: Arrays, inputs: Any, lang: str) -> None:
        self._batch, self._arrays, self._inputs, self._lang = batch, arrays, inputs, lang
        self._part = batch.calculate(arrays.cells, arrays.count, row_place)
        self._part.reject(arrays.unread)
        self.failed, self.warned = self._part.failed, self._part.warned
        self.errors: Mapping[int, NormativError] = _ByRow(self.failed, self._error)
        self.warnings: Mapping[int, list[str]] = _ByRow(self.warned, self._warnings)

    def __getitem__(self, name: str) -> Array:
        return (
            self._error_column if name == ERROR and name not in self._part.values else self._part.values[name]
        )

    def __iter__(self) -> Iterator[str]:
        return iter(self._part.declarations)

    def __len__(self) -> int:
        return len(self._part.declarations)

    def __repr__(self) -> str:
        return f"<BatchResult {', '.join(self)}: {len(self.failed)} rows, {len(self.errors)} failed>"

    @property
    def units(self) -> dict[str, str]:
        return {name: str(d.unit) for name, d in self._part.declarations.items() if d.kind == NUMBER}

    def row(self, row: int) -> Result:
        """One row as `normativ.run` gives it, with its derivation. A row that failed raises its error."""
        row = range(len(self.failed))[row]
        if row in self.errors:
            raise self.errors[row]
        scenario = read_scenario({"method": self._batch.method.name})
        return Result(
            scenario, {ONLY: self._batch.evaluation(self._arrays.cells, row, row_place)}, self._lang
        )

    def to_frame(self) -> Any:
        """The results and an error column: in polars if that was given, else in pandas."""
        columns = {**self, ERROR: self._error_column}
        if hasattr(self._inputs, "get_columns"):
            lists = {
                name: cells.tolist() if cells.dtype == object else cells for name, cells in columns.items()
            }
            return type(self._inputs)(lists, nan_to_null=True)
        import pandas

        return pandas.DataFrame(columns, getattr(self._inputs, "index", None))

    @cached_property
    def _error_column(self) -> Array:
        column = np.full(len(self.failed), "", object)
        for row, error in self.errors.items():
            column[row] = str(error)
        return column

    def _error(self, row: int) -> NormativError:
        error = self._part.error(row)
        error.lang = self._lang
        return error

    def _warnings(self, row: int) -> list[str]:
        return [warning(self._lang) for warning in self._part.warnings(row)]


def _items(value: object, name: str) -> tuple[Node, ...]:
    is_several = isinstance(value, Iterable) and not isinstance(value, str)
    return from_python(list(value) if is_several and isinstance(value, Iterable) else value, name).items()


def _tell(result: BatchResult, arrays: Arrays, lang: str, *, strict: bool) -> None:
    """A line for each kind of trouble, through `logging`, so that none passes unseen."""
    doubts, count = list(arrays.doubts), arrays.count
    if result.errors:
        first = result.errors[int(result.failed.argmax())]
        if strict:
            raise first
        doubts.append(
            say("call_rows_failed", count=len(result.errors), total=count, first=first.message(lang))
        )
    if result.warnings:
        row = int(result.warned.argmax())
        first_words = f"{row_place(row)}: {' '.join(result.warnings[row])}"
        doubts.append(say("call_rows_warned", count=len(result.warnings), total=count, first=first_words))
    if strict and doubts:
        raise NormativError(*(Fault(INPUTS, doubt, say("strict")) for doubt in doubts))
    for doubt in doubts:
        _log.warning("%s", doubt(lang))
