"""The vehicle tables against figures printed elsewhere, and against their own regularities."""

import math
from functools import cache
from itertools import product

import pytest

from normativ.errors import Place
from normativ.program.table import Blank
from normativ.rulebook import open_rulebook

VEHICLES = ("cars", "trucks", "buses")
COLUMNS = ("warm_up_warm", "warm_up_cold", "warm_up_heated", "run_warm", "run_cold", "idle")
POLLUTANTS = ("CO", "CH", "NOx", "soot", "SO2", "Pb AI-93", "Pb A-92")


@cache
def rows(vehicles):
    """The rows by origin, engine, upper edge of the class and pollutant."""
    table = open_rulebook().table(f"transport.{vehicles}", Place("test"))
    return {
        (row.cells["origin"], row.cells["engine"], row.cells["size"].high, row.cells["pollutant"]): row
        for row in table.rows
    }


def repeated(vehicles, *key):
    """The cells that the other texts repeat: all but the heated start."""
    return [rows(vehicles)[key].cells[column] for column in COLUMNS if column != "warm_up_heated"]


@pytest.mark.parametrize(
    ("pollutant", "share", "printed"),
    [
        ("CO", 1, [18, 33.2, 47.4, 59.3, 13.5]),
        ("CH", 1, [2.6, 6.6, 8.7, 10.3, 2.2]),
        ("SO2", 1, [0.028, 0.036, 0.18, 0.22, 0.029]),
        ("NOx", 0.8, [0.16, 0.24, 0.8, 0.8, 0.16]),
        ("NOx", 0.13, [0.026, 0.039, 0.13, 0.13, 0.026]),
    ],
)
def test_the_petrol_truck_of_5_to_8_t_agrees_with_gomel_table_2(pollutant, share, printed):
    cells = repeated("trucks", "cis", "petrol", 8, pollutant)
    assert [share * cell for cell in cells] == pytest.approx(printed)


EXAMPLE_5 = {
    # The example states cars of 1.8-3.5 l and copies this row.
    ("cars", "foreign", "carburettor", 1.8): {
        "CO": [3.0, 6.0, 9.4, 11.8, 2.0],
        "CH": [0.31, 0.47, 1.2, 1.8, 0.25],
        "NOx": [0.02, 0.03, 0.17, 0.17, 0.02],
    },
    ("trucks", "cis", "diesel", 2): {
        "CO": [1.5, 2.4, 2.3, 2.8, 0.8],
        "CH": [0.2, 0.5, 0.6, 0.7, 0.2],
        "NOx": [0.4, 0.6, 2.2, 2.2, 0.16],
    },
    ("trucks", "foreign", "carburettor", 2): {
        "CO": [4.5, 8.8, 15.8, 19.8, 3.5],
        "CH": [0.44, 0.66, 2.0, 2.9, 0.35],  # The example misreads 0.66 as 0.68.
        "NOx": [0.03, 0.04, 0.3, 0.3, 0.03],
    },
    ("buses", "foreign", "diesel", 12): {
        "CO": [1.49, 2.23, 4.9, 5.9, 0.93],
        "CH": [0.66, 0.79, 0.7, 0.8, 0.47],
        "NOx": [0.69, 1.04, 3.4, 3.4, 0.63],
    },
}


@pytest.mark.parametrize("group", EXAMPLE_5)
def test_the_factors_quoted_in_example_5(group):
    for pollutant, printed in EXAMPLE_5[group].items():
        assert repeated(*group, pollutant) == pytest.approx(printed), pollutant


CLASSES = {
    "cars": {
        ("foreign", engine): (1.2, 1.8, 3.5, math.inf) for engine in ("carburettor", "injection", "diesel")
    },
    "trucks": {
        ("cis", "petrol"): (2, 5, 8, 16),
        ("cis", "gas"): (5, 8),
        ("cis", "diesel"): (2, 5, 8, 16, math.inf),
        ("foreign", "carburettor"): (2,),
        ("foreign", "injection"): (2,),
        ("foreign", "diesel"): (2, 5, 8, 16, math.inf),
    },
    "buses": {
        ("cis", "petrol"): (5.5, 7.5, 10, 12),
        ("cis", "diesel"): (5.5, 7.5, 10, 12, 24),
        ("foreign", "carburettor"): (5.5,),
        ("foreign", "injection"): (5.5,),
        ("foreign", "diesel"): (5.5, 7.5, 10, 12, 24),
    },
}


@pytest.mark.parametrize("vehicles", VEHICLES)
def test_every_printed_class_has_every_pollutant_and_includes_its_upper_edge(vehicles):
    assert set(rows(vehicles)) == {
        (*kind, *rest) for kind, edges in CLASSES[vehicles].items() for rest in product(edges, POLLUTANTS)
    }
    for row in rows(vehicles).values():
        size = row.cells["size"]
        assert not size.includes_low
        assert size.includes_high == math.isfinite(size.high)


@pytest.mark.parametrize("vehicles", VEHICLES)
def test_dashes_stand_only_where_the_source_has_them(vehicles):
    for key, row in rows(vehicles).items():
        _, engine, _, pollutant = key
        is_dash = (
            (pollutant == "soot" and engine != "diesel")
            or (pollutant.startswith("Pb") and engine in ("diesel", "gas"))
            or (pollutant == "Pb AI-93" and engine == "petrol" and row.cells["size"].low > 0)
        )
        cells = [row.cells[column] for column in COLUMNS]
        assert all(cell is Blank.NONE if is_dash else cell > 0 for cell in cells), key


@pytest.mark.parametrize("vehicles", VEHICLES)
def test_no_cell_is_out_by_a_factor_of_ten(vehicles):
    """The tables' invariants bound neither idling nor a cold value from above."""
    for key, row in rows(vehicles).items():
        warm, cold, _, run_warm, run_cold, idle = (row.cells[column] for column in COLUMNS)
        if warm is not Blank.NONE:
            assert cold / warm < 4.01, key
            assert run_cold / run_warm < 2.01, key
            assert 0.3 < idle / warm < 1.6, key
            assert key[-1] != "NOx" or run_cold == run_warm, key


def test_only_rows_that_break_an_invariant_are_exempt():
    exempt = {(name, *key): row for name in VEHICLES for key, row in rows(name).items() if row.is_exempt}
    assert set(exempt) == {
        ("cars", "foreign", "diesel", math.inf, "CO"),
        ("cars", "foreign", "injection", 1.8, "Pb AI-93"),
        ("buses", "foreign", "injection", 5.5, "Pb AI-93"),
    }
    assert all(row.cells["warm_up_heated"] < row.cells["warm_up_warm"] for row in exempt.values())
