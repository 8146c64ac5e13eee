"""`normativ.batch` beside hand-written NumPy, OpenFisca and a loop over scipy's brentq."""

import logging
from collections.abc import Iterator

import numpy as np
from scipy.optimize import brentq

import normativ
from benchmarks.measuring import Table, best_of, duration, seconds_of, standing, times
from benchmarks.openfisca_process import AGREEMENT, in_openfisca
from benchmarks.peer_numpy import cm, cm_of_one, stacks

DATE = "2026-07-01"
ROWS, SOLVED_ROWS = 1_000_000, 100_000
Columns = dict[str, np.ndarray]


def tables() -> Iterator[Table]:
    # Random stacks draw warnings, and each call would log a line on them.
    logging.getLogger("normativ").setLevel(logging.ERROR)
    yield _concentrations()
    yield _heights()
    yield _growth()


def _batch(columns: Columns, name: str) -> np.ndarray:
    return normativ.batch("air.stack", columns, [name], DATE)[name]


def _concentrations() -> Table:
    columns = stacks(ROWS)
    expected = cm(**columns)
    np.testing.assert_allclose(_batch(columns, "Cm"), expected, rtol=1e-12)
    ours, by_hand = best_of(lambda: _batch(columns, "Cm")), best_of(lambda: cm(**columns))
    values, fisca = in_openfisca("from_arrays", [columns])
    # In float32, a row at the very edge of a regime may fall into the next.
    assert np.count_nonzero(abs(values[0] / expected - 1) > AGREEMENT) < ROWS / 10_000
    rows = [
        ("Hand-written NumPy", duration(by_hand), times(1), ""),
        ("OpenFisca, in float32", duration(fisca), times(by_hand / fisca), ""),
        ("`normativ.batch`", duration(ours), times(by_hand / ours), standing(by_hand / ours, 1, 2)),
    ]
    note = "Warm, best of five. The batch also tests the rules' warnings. It agrees with NumPy to 10⁻¹²."
    return Table(
        "Cm for a million rows of mixed regimes", ("", "Time", "Speed", "Bar 1×, aim 2×"), rows, note
    )


def _with_limits(count: int) -> Columns:
    """Each row's limit is its Cm at a height between 5 and 200 m."""
    columns = stacks(count)
    heights = np.exp(np.random.default_rng(2).uniform(np.log(5), np.log(200), count))
    columns["PDK"] = cm(**columns | {"H": heights})
    del columns["H"]
    return columns


def _excess(H, A, M, F, D, w0, dT, eta, PDK):
    return cm_of_one(A, M, F, H, D, w0, dT, eta) - PDK


def _heights() -> Table:
    columns = _with_limits(SOLVED_ROWS)
    cases = list(zip(*(column.tolist() for column in columns.values()), strict=True))
    roots: list[float] = []

    def loop() -> None:
        roots[:] = [brentq(_excess, 2, 1000, case, rtol=1e-10) for case in cases]

    first = seconds_of(lambda: _batch(columns, "H_min"))
    ours, looped = best_of(lambda: _batch(columns, "H_min")), best_of(loop, 3)
    heights = _batch(columns, "H_min")
    differs = abs(heights / roots - 1) > 1e-8
    # Where they differ, brentq must have stopped at a lower crossing, above which the limit is broken again.
    stack = {name: column for name, column in columns.items() if name != "PDK"}
    assert np.all(cm(**stack, H=heights) <= columns["PDK"] * (1 + 1e-11))
    assert np.all(cm(**stack, H=heights * (1 - 1e-8)) > columns["PDK"])
    assert np.all(heights[differs] > np.array(roots)[differs])
    rows = [
        ("A loop over brentq", duration(looped), times(1), ""),
        ("`normativ.batch`", duration(ours), times(looped / ours), standing(looped / ours, 20, 100)),
        ("Its first call in a process", duration(first), "", ""),
    ]
    note = (
        f"brentq finds one crossing. In {np.count_nonzero(differs)} rows that is not the last, as Cm steps "
        "up again above it; the batch gives the last. The other rows agree to 10⁻⁸. The first call loads the "
        "kernel from the cache, or compiles it if it is not there."
    )
    return Table("H_min for 100 000 rows", ("", "Time", "Speed", "Bar 20×, aim 100×"), rows, note)


def _growth() -> Table:
    rows = []
    for name, count, make in (("Cm", ROWS, stacks), ("H_min", SOLVED_ROWS, _with_limits)):
        few, many = (_seconds(make(size), name) for size in (count, 10 * count))
        rows.append((name, f"{count:,}".replace(",", " "), duration(few), duration(many), times(many / few)))
    return Table("A batch at ten times the rows", ("", "Rows", "Time", "Ten times the rows", "Growth"), rows)


def _seconds(columns: Columns, name: str) -> float:
    return best_of(lambda: _batch(columns, name), 3)
