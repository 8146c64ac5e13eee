"""The results of a chunk of rows. Errors and warnings get their words only when they are asked for."""

from collections import Counter
from collections.abc import Hashable, Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np

from normativ.batching.columns import Array, Columns, Rows
from normativ.batching.execution import Operand, is_column
from normativ.batching.notices import Blanks, Notice, Notices
from normativ.errors import NormativError, Place, refusal
from normativ.kernel.terms import Codebook
from normativ.program.declaration import BOOLEAN, TEXT, Declaration
from normativ.wording.text import Text, say

# Wording an error takes a run of the evaluator. After so many that are alike, the rest refer to the first.
WORDED_ALIKE = 2000


class Failures:
    """The errors of a whole table, by the rule that raised them."""

    def __init__(self) -> None:
        self._counts: Counter[Hashable] = Counter()
        self._first: dict[Hashable, tuple[Place, NormativError]] = {}

    def error(self, cause: Hashable, columns: Columns, row: int) -> NormativError:
        place = columns.place(row)
        self._counts[cause] += 1
        if self._counts[cause] > WORDED_ALIKE and cause in self._first:
            first_place, first = self._first[cause]
            words = say("fails_alike", place=first_place, cause=first.faults[0].cause)
            return NormativError(replace(first.faults[0], place=place, cause=words))
        try:
            columns.evaluation(row)
        except NormativError as error:
            self._first.setdefault(cause, (place, error))
            # Its traceback would keep the whole calculation alive.
            return NormativError(*error.faults)
        return refusal("row_borderline", place)


class Part:
    def __init__(
        self, results: Mapping[str, Declaration], columns: Columns, count: int, failures: Failures
    ) -> None:
        self.declarations = dict(results)
        self.failed, self.warned = np.zeros(count, bool), np.zeros(count, bool)
        self._columns, self._count, self._failures = columns, count, failures
        # A boolean is 0 or 1 here, and a text its number in the codebook.
        self._numbers: dict[str, Array] = {}
        self._codebook = Codebook()
        self._causes: list[Hashable] = []
        self._cause_of = np.zeros(count, np.int32)
        self._errors: dict[int, NormativError] = {}
        self._notices = Notices(columns, count)
        self._warnings: dict[int, list[Text]] = {}

    @cached_property
    def values(self) -> dict[str, Array]:
        """NaN where a row has no number. Booleans with gaps are objects, with None in the gaps."""
        return {name: self._values(name, declared) for name, declared in self.declarations.items()}

    def error(self, row: int) -> NormativError:
        """That of a row that has failed."""
        if row not in self._errors:
            self._errors[row] = self._failures.error(self._causes[self._cause_of[row]], self._columns, row)
        return self._errors[row]

    def warnings(self, row: int) -> list[Text]:
        if not self.warned[row]:
            return []
        return self._warnings.get(row) or self._notices.worded(row)

    def put(self, name: str, rows: Rows, values: Operand, codebook: Codebook) -> None:
        declared = self.declarations.setdefault(name, self._columns.method.declarations[name])
        if declared.kind == TEXT:
            codes = np.array([*map(self._codebook.code, codebook.codes), np.nan])
            values = codes[np.nan_to_num(values, nan=-1).astype(int)]
        if (
            isinstance(rows, slice)
            and is_column(values)
            and all(values is not v for v in self._numbers.values())
        ):
            self._numbers[name] = values
        else:
            self._column(name)[rows] = values

    def warn(self, notice: Notice, rows: Rows, is_due: Operand, blanks: Blanks | None) -> None:
        self._notices.add(notice, rows, is_due, blanks)
        self.warned[rows] |= is_due

    def fail(self, rows: Array, cause: Hashable) -> None:
        self.failed[rows], self._cause_of[rows] = True, len(self._causes)
        self._causes.append(cause)

    def reject(self, errors: Mapping[int, NormativError]) -> None:
        """Whatever these rows came to is withdrawn."""
        rows = list(errors)
        self._errors.update(errors)
        self.failed[rows], self.warned[rows] = True, False
        for numbers in self._numbers.values() if rows else ():
            numbers[rows] = np.nan

    def settle(self, row: int) -> None:
        """Has the evaluator calculate the row."""
        try:
            evaluation = self._columns.evaluation(row)
        except NormativError as error:
            self.failed[row], self._errors[row] = True, NormativError(*error.faults)
            return
        if evaluation.warnings:
            self.warned[row], self._warnings[row] = True, evaluation.warnings
        for answer in evaluation.answers:
            path, value = answer.path, answer.outcome.value
            self.declarations.setdefault(path, answer.outcome.quantity.declared)
            self._column(path)[row] = self._codebook.code(value) if isinstance(value, str) else value

    def _column(self, name: str) -> Array:
        if name not in self._numbers:
            self._numbers[name] = np.full(self._count, np.nan)
        return self._numbers[name]

    def _values(self, name: str, declared: Declaration) -> Array:
        numbers = self._column(name)
        if declared.kind not in (BOOLEAN, TEXT):
            return numbers
        if declared.kind == BOOLEAN and not np.isnan(numbers).any():
            return numbers.astype(bool)
        meanings = [False, True] if declared.kind == BOOLEAN else self._codebook.codes
        return np.array([*meanings, None], object).take(np.nan_to_num(numbers, nan=-1).astype(int))
