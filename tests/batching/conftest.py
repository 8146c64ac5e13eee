import gc

import pytest

from normativ.batching import batch, execution, solving
from normativ.batching.part import Part

NEVER = 10**18


@pytest.fixture(autouse=True)
def rare_collections():
    """As in the command. Planning and compiling make many objects and little garbage."""
    before = gc.get_threshold()
    gc.set_threshold(200_000)
    yield
    gc.set_threshold(*before)


def _set_thresholds(monkeypatch, loops, sweeps):
    monkeypatch.setattr(batch, "PLAN_FROM", 1)
    for suffix in ("", "_ONCE_LOADED"):
        monkeypatch.setattr(execution, f"COMPILE_FROM{suffix}", loops)
        monkeypatch.setattr(solving, f"SWEEP_FROM{suffix}", sweeps)


@pytest.fixture
def interpreted(monkeypatch):
    """However few the rows, they take the kernel's path, through NumPy."""
    _set_thresholds(monkeypatch, NEVER, NEVER)


@pytest.fixture
def compiled_loops(monkeypatch):
    _set_thresholds(monkeypatch, 20, NEVER)


@pytest.fixture
def compiled_sweeps(monkeypatch):
    _set_thresholds(monkeypatch, NEVER, 0)


@pytest.fixture
def settled(monkeypatch):
    """The rows that the kernel left to the evaluator. Agreement proves nothing about those."""
    rows, settle = [], Part.settle
    monkeypatch.setattr(Part, "settle", lambda part, row: (rows.append(row), settle(part, row)))
    return rows
