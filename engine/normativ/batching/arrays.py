"""Reads what a Python caller gives: arrays, lists, pint quantities, and the columns of a data frame."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from normativ.batching.columns import Array, Cells
from normativ.errors import Faults, NormativError, Place, refusal
from normativ.program.declaration import BOOLEAN, LIST, NUMBER
from normativ.program.method import Method
from normativ.reading.measures import UNCHANGED, Conversion, conversion, read_measure, read_unit_for
from normativ.reading.nodes import Node, from_python
from normativ.reading.scalars import read_boolean
from normativ.scenario.inputs import Inputs
from normativ.wording.names import in_latin
from normativ.wording.text import Text, say

INPUTS = Place("inputs")
# Errors are worded later, from the columns. Copying a longer one would take as long as calculating it.
_COPIED_BELOW = 100_000
_TEXTS, _FLOATS = {str, type(None)}, {float, type(None)}


def row_place(row: int) -> Place:
    return Place(f"inputs[{row}]")


class Arrays:
    """`cells` are the columns, `shared` the single values, and `unread` the rows with a bad cell."""

    def __init__(self, method: Method, inputs: Any) -> None:
        self.method = method
        self.cells: dict[str, Cells] = {}
        self.unread: dict[int, NormativError] = {}
        self.doubts: list[Text] = []
        self._single: dict[str, Node] = {}
        faults, is_frame = Faults(), not isinstance(inputs, Mapping)
        for name, value, unit in self._of_frame(inputs) if is_frame else self._of_mapping(inputs):
            with faults.gathered():
                self._read(name, value, unit, Place(f"inputs.{name}"))
        faults.raise_if_any()
        lengths = {name: len(cells) for name, cells in self.cells.items()}
        if len(set(lengths.values())) > 1:
            told = ", ".join(f"{name}: {length}" for name, length in lengths.items())
            raise refusal("columns_unequal", INPUTS, lengths=told)
        self.count = next(iter(lengths.values()), len(inputs) if is_frame else 1)
        self._gather_row()
        for name, node in list(self._single.items()):
            # Whether a name that the rules lack is allowed depends on the row's other cells.
            if set(method.quantities[name].unless_given) & set(self.cells) and not node.is_blank:
                self.cells[name] = [self._single.pop(name).text()] * self.count
        self.shared = Inputs(method, {}).read(self._single, {})

    def _of_mapping(self, inputs: Mapping[Any, Any]) -> Iterator[tuple[str, Any, str]]:
        """Every key is meant as an input, so one that is not is an error."""
        _require_one_index(inputs)
        members = self._row_members(inputs)
        own = {str(key): Node(None, Place(f"inputs.{key}")) for key in inputs if key not in members}
        Inputs(self.method, {}).read(own, {})
        for key, value in inputs.items():
            yield members.get(key) or (key if key in self.method.quantities else in_latin(key)), value, ""

    def _row_members(self, keys: Collection[Any]) -> dict[str, str]:
        """The full names of the keys that belong to a row of the method's only list."""
        own = self.method.inputs_of("")
        if all(key in own for key in keys):
            return {}
        from normativ.scenario.fields import fields_with_row

        fields = fields_with_row(self.method, keys)
        members = [field for field in fields.fields if "." in field.name] if fields else []
        return {key: f.name for f in members for key in (f.symbols[0], f.name) if key not in own}

    def _gather_row(self) -> None:
        """Makes a list of one row for each case, out of the columns and single values that belong to it."""
        members = [name for name in (*self.cells, *self._single) if "." in name]
        if not members:
            return
        columns = [
            self.cells.pop(name) if name in self.cells else [self._single.pop(name).value] * self.count
            for name in members
        ]
        keys = [self.method.declarations[name].short_name for name in members]
        rows = [
            [{key: cell for key, cell in zip(keys, cells, strict=True) if not _is_blank(cell)}]
            for cells in zip(*columns, strict=True)
        ]
        name = members[0].partition(".")[0]
        self.cells[name] = self._each(name, rows, UNCHANGED)

    def _of_frame(self, frame: Any) -> Iterator[tuple[str, Any, str]]:
        """Its headings are read like those of a spreadsheet, and it may have other columns too."""
        from normativ.scenario.fields import fields_of, fields_with_row, gives_row
        from normativ.spreadsheets.columns import joined, match_columns

        parted = _headed_columns(frame)
        headings, headed = [parts for parts, _ in parted], [(joined(parts), c) for parts, c in parted]
        with_row = fields_with_row(self.method, [heading for heading, _ in headed])
        match = with_row and match_columns(headings, with_row, INPUTS)
        if not (match and gives_row(match.columns.values())):
            match = match_columns(headings, fields_of(self.method), INPUTS)
        if match.faults:
            raise NormativError(*match.faults)
        used = {column.index: (name, column.unit) for name, column in match.columns.items()}
        lists = [name for name in self.method.inputs_of("") if self.method.quantities[name].listing]
        used |= {index: (heading, "") for index, (heading, _) in enumerate(headed) if heading in lists}
        if unused := [heading for index, (heading, _) in enumerate(headed) if index not in used]:
            self.doubts.append(say("columns_unused", place=INPUTS, names=", ".join(unused)))
        return ((name, headed[index][1], unit) for index, (name, unit) in used.items())

    def _read(self, name: str, value: Any, unit: str, place: Place) -> None:
        kind = self.method.declarations[name].kind
        if kind == LIST:
            cells = value.to_list() if hasattr(value, "to_list") else value
            if isinstance(cells, Sequence) and any(isinstance(cell, list | tuple) for cell in cells):
                self.cells[name] = self._each(name, cells, UNCHANGED)
            else:
                self._single[name] = from_python(cells, place.source)
        elif isinstance(value, str | Mapping) or not getattr(value, "ndim", hasattr(value, "__len__")):
            self._single[name] = from_python(None if _is_blank(value) else value, place.source)
        else:
            if hasattr(value, "magnitude"):
                value, unit = value.magnitude, from_python(type(value)(1, value.units), "").text()[1:].strip()
            self.cells[name] = self._column(name, _array(value, name, place), self._change(name, unit, place))

    def _change(self, name: str, unit: str, place: Place) -> Conversion:
        quantity = self.method.quantities[name]
        if not unit:
            return UNCHANGED
        wanted = quantity.declared.unit
        return conversion(
            read_unit_for(wanted, unit, place), wanted, quantity.also_in, Node(unit, place), name
        )

    def _column(self, name: str, array: Array, change: Conversion) -> Cells:
        kind = self.method.declarations[name].kind
        if kind != NUMBER:
            is_read = array.dtype == bool if kind == BOOLEAN else set(map(type, array.tolist())) <= _TEXTS
            return array if is_read else self._each(name, array.tolist(), change)
        if array.dtype.kind in "iuf" or set(map(type, array.tolist())) <= _FLOATS:
            return np.asarray(_changed(array.astype(float, copy=len(array) < _COPIED_BELOW), change))
        return np.array(self._each(name, array.tolist(), change), float)

    def _each(self, name: str, cells: Sequence[Any], change: Conversion) -> list[Any]:
        known: dict[object, Any] = {}
        column = []
        for row, cell in enumerate(cells):
            # Cells repeat, so each is read once. True and 1 are equal, but are not the same cell.
            key = (type(cell), cell) if isinstance(cell, str | int | float | None) else row
            if key not in known:
                try:
                    known[key] = None if _is_blank(cell) else self._cell(name, cell, change, row)
                except NormativError as error:
                    known[key] = NormativError(*error.faults)
            if is_wrong := isinstance(known[key], NormativError):
                earlier = self.unread[row].faults if row in self.unread else ()
                faults = (replace(fault, place=row_place(row)) for fault in known[key].faults)
                self.unread[row] = NormativError(*earlier, *faults)
            column.append(None if is_wrong else known[key])
        return column

    def _cell(self, name: str, cell: Any, change: Conversion, row: int) -> Any:
        quantity, kind = self.method.quantities[name], self.method.declarations[name].kind
        # A column of whole numbers with gaps in it comes as floats.
        is_whole = kind != NUMBER and isinstance(cell, float) and cell.is_integer()
        node = from_python(int(cell) if is_whole else cell, row_place(row).source)
        if kind == LIST:
            return Inputs(self.method, {}).read({name: node}, {}).get(name)
        if kind != NUMBER:
            return read_boolean(node, name) if kind == BOOLEAN else node.text()
        measure = read_measure(node, name, quantity.declared.unit, quantity.also_in)
        value = measure.value if measure.typed.unit else _changed(measure.value, change)
        if measure.typed.may_be_thousands:
            shown = quantity.declared.show(value)
            self.doubts.append(say("comma_read_as_decimal", place=node.place, text=node.text(), value=shown))
        return value


def _headed_columns(frame: Any) -> list[tuple[tuple[str, ...], Any]]:
    """Each column under the rows of its heading. A named index is a column too."""
    if hasattr(frame, "get_columns"):
        return [((column.name,), column) for column in frame.get_columns()]
    if not (hasattr(frame, "items") and hasattr(frame, "columns")):
        raise refusal("not_columns", INPUTS, type=type(frame).__name__)
    names = getattr(getattr(frame, "index", None), "names", ())
    levels = [
        (name, frame.index.get_level_values(at))
        for at, name in enumerate(names)
        if name is not None and name not in frame.columns
    ]
    return [(_parts(heading), column) for heading, column in (*levels, *frame.items())]


def _parts(heading: object) -> tuple[str, ...]:
    """pandas makes up a name for each blank cell of a header of several rows."""
    if not isinstance(heading, tuple):
        return (str(heading),)
    return tuple(part for part in map(str, heading) if not part.startswith("Unnamed: "))


def _require_one_index(inputs: Mapping[Any, Any]) -> None:
    """Rows are paired by position, whereas pandas would pair these by label."""
    indices = {key: value.index for key, value in inputs.items() if hasattr(value, "iloc")}
    for (key, index), (other, following) in pairwise(indices.items()):
        if len(index) == len(following) and not index.equals(following):
            raise refusal("series_unaligned", INPUTS, first=str(key), second=str(other))


def _array(column: Any, name: str, place: Place) -> Array:
    if isinstance(column, np.ma.MaskedArray):
        column = column.tolist()
    # From a list, NumPy would make numbers of booleans, and texts of the numbers among texts.
    array = np.asarray(column, None if hasattr(column, "dtype") else object)
    if array.ndim != 1 or array.dtype.kind in "cmMSV":
        raise refusal("not_a_column", place, name=name)
    return array


def _changed(numbers: Any, change: Conversion) -> Any:
    if change == UNCHANGED:
        return numbers
    with np.errstate(over="ignore"):
        return numbers * float(change.scale.numerator) / float(change.scale.denominator) + float(change.shift)


def _is_blank(cell: object) -> bool:
    is_nan = isinstance(cell, float | np.floating) and math.isnan(cell)
    is_empty = isinstance(cell, str) and not cell.strip()
    return cell is None or is_nan or is_empty or type(cell).__name__ == "NAType"
