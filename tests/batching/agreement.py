"""Holds `normativ.batch` to what `normativ.run` gives for each row."""

import math
import re

import pytest

import normativ


def columns_of(rows):
    names = dict.fromkeys(name for row in rows for name in row)
    return {name: [row.get(name) for row in rows] for name in names}


def _single(method, row, want, date, rules):
    scenario = {"method": method, "inputs": row, "want": list(want), "date": date}
    try:
        return normativ.run(scenario, rules).evaluations[""]
    except normativ.NormativError as error:
        return error


def _causes(error):
    return sorted(fault.cause.en for fault in error.faults)


def assert_agree(method, rows, want=(), date=None, rules=None, rel=1e-9):
    """The same values, the same errors and the same warnings. Gives the batch's result."""
    result = normativ.batch(method, columns_of(rows), want, date, rules)
    for index, row in enumerate(rows):
        single = _single(method, row, want, date, rules)
        found = {name: result[name][index] for name in result}
        found = {
            n: v for n, v in found.items() if not (v is None or (isinstance(v, float) and math.isnan(v)))
        }
        if isinstance(single, normativ.NormativError):
            assert index in result.errors, (row, str(single))
            assert (_causes(result.errors[index]), found) == (_causes(single), {}), row
            continue
        assert index not in result.errors, (row, str(result.errors[index]))
        expected = {answer.path: answer.outcome.value for answer in single.answers}
        close = {n: pytest.approx(v, rel, 0) if isinstance(v, float) else v for n, v in expected.items()}
        assert found == close, row
        # Bare numbers are what a batch expects.
        warnings = {text.en for text in single.warnings if not re.match(r"scenario\.inputs", text.en)}
        assert (set(result.warnings.get(index, ())), index in result.warnings) == (
            warnings,
            bool(warnings),
        ), row
    return result
