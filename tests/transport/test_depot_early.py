import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import normativ
from cases import spread, values

BUS = {"name": "a", "vehicle": "bus", "length": "9 m", "engine": "carburettor", "count": 1}
CAR = {"name": "a", "vehicle": "car", "engine": "carburettor", "count": 1}
TRUCK = CAR | {"vehicle": "truck", "payload": "5 t"}


def depot(want, group=BUS, T=15, **inputs):
    period = {"name": "p", "days": 100, "T_air": f"{T} degC"}
    base = {"fleet": [group], "periods": [period], "L1": "1 km", "L2": "0.5 km"}
    return normativ.run({"method": "transport.depot_early", "inputs": base | inputs, "want": want})


def cell(name, *arguments, **inputs):
    path = f"periods.p.groups.a.{name}"
    return values(depot([path], *arguments, **inputs))[path]


@settings(max_examples=12)
@given(spread(0.05, 2), spread(0.1, 1), st.integers(1, 90), st.sampled_from([1, 0.87]))
def test_a_year_of_medium_buses(L, release, count, k_fuel):
    k = 1 if k_fuel == 1 else 0.83
    days = (150, 60, 40)
    co = [(18.1, 4, 47.4, 18.1), (0.9 * 44.5, 6, 0.9 * 59.3, 18.1), (44.5, 20, 59.3, 18.1)]
    fuel = [(0.063, 4, 0.350, 0.063), (0.070, 6, 0.394, 0.070), (0.078, 20, 0.439, 0.078)]
    periods = [{"days": d, "T_air": f"{T} degC"} for d, T in zip(days, (12, 0, -12), strict=True)]
    want = [f"pollutants.{name}.{result}" for name in ("CO", "Pb") for result in ("M_year", "G")]
    control = "service" if k < 1 else "no"
    site = {"periods": periods, "L1": f"{L} km", "release": release, "petrol": "AI-93", "control": control}
    got = values(depot(want, BUS | {"count": count}, **site))
    for name, rows, cut, scale in (("CO", co, k, 1), ("Pb", fuel, k_fuel, 0.7 * 0.37)):
        leaving = [cut * (warm_up * t + idle) + run * L for warm_up, t, run, idle in rows]
        back = [cut * idle + run * 0.5 for _, _, run, idle in rows]
        year = sum((a + b) * d for a, b, d in zip(leaving, back, days, strict=True))
        assert got[f"pollutants.{name}.M_year"] == pytest.approx(scale * release * count * year / 1000)
        assert got[f"pollutants.{name}.G"] == pytest.approx(scale * release * count * leaving[2] / 5400)


def test_the_peak_is_that_of_the_coldest_period():
    periods = [{"days": 9, "T_air": "20 degC", "t_warm_up": "60 min"}, {"days": 9, "T_air": "10 degC"}]
    got = values(depot(["pollutants.CO.G"], periods=periods))
    assert got["pollutants.CO.G"] == pytest.approx((18.1 * 5 + 47.4) / 5400)


@pytest.mark.parametrize(("name", "factor"), [("CO", 0.51), ("CH", 0.59), ("NOx", 1)])
def test_compressed_gas(name, factor):
    path = f"emissions.{name}.M1"
    assert cell(path, BUS | {"engine": "gas"}) == pytest.approx(factor * cell(path))


@pytest.mark.parametrize(
    ("T", "storage", "route_bus", "minutes"),
    [
        (5, "open", False, 6),
        (-6, "open", True, 8),
        (-30, "heated_start", True, 6),
        (-30, "warm_garage", False, 0.5),
    ],
)
def test_warm_up_times(T, storage, route_bus, minutes):
    assert cell("t_warm", BUS | {"route_bus": route_bus}, T, storage=storage) == minutes


def test_cars_indoors_have_their_own_table():
    assert cell("emissions.CH.M1", CAR, -20, storage="warm_garage") == pytest.approx(0.7 * 0.5 + 1.7 + 0.4)


@pytest.mark.parametrize(("leaving", "M1", "M2"), [("up", 2, 0.92), ("down", 0.92, 2), ("both", 2.92, 2.92)])
def test_ramps(leaving, M1, M2):
    car = CAR | {"factors": [{"pollutant": "CO", "run_up": "20 g/km"}]}
    ramps = {"ramp_up": "100 m", "ramp_down": "200 m", "ramp_leaving": leaving}
    assert cell("emissions.CO.M1", car, **ramps) == pytest.approx(5 * 4 + 17 + 4.5 + M1)
    assert cell("emissions.CO.M2", car, **ramps) == pytest.approx(8.5 + 4.5 + M2)


def test_a_multiplier_serves_for_a_ramp():
    truck = TRUCK | {"factors": [{"pollutant": "CO", "k_down": 0.5}]}
    assert cell("emissions.CO.M2", truck, ramp_down="1 km") == pytest.approx(47.4 + 18.1)


def test_a_group_has_its_own_run_and_idling():
    assert cell("emissions.CO.M2", BUS | {"L2": "2 km", "t_idle": "3 min"}) == pytest.approx(
        2 * 47.4 + 3 * 18.1
    )


def test_a_row_gives_an_unreadable_cell():
    truck = TRUCK | {"factors": [{"pollutant": "CH", "run_warm": "8 g/km"}]}
    assert cell("emissions.CH.M1", truck) == pytest.approx(2.9 * 4 + 8 + 2.9)


@pytest.mark.parametrize(
    ("group", "inputs", "word"),
    [
        (TRUCK, {}, "run_warm"),
        (BUS, {"T": -16}, "t_warm_up"),
        (BUS, {"control": "daily"}, "k_control"),
        (BUS, {"control": True}, "service"),
        (CAR, {"ramp_up": "50 m"}, "run_up"),
        (CAR | {"engine": "diesel"}, {}, "carburettor"),
        (BUS, {"periods": [{"days": 200, "T_air": "9 degC"}] * 2}, "366"),
    ],
)
def test_what_cannot_be_known_is_an_error(group, inputs, word):
    with pytest.raises(normativ.NormativError, match=word):
        depot([], group, **inputs)


def test_the_busiest_hour_is_not_used():
    assert "peak_out" in str(depot(["pollutants.CO.G"], BUS | {"peak_out": 1}).warnings)


def test_a_row_written_for_the_later_method():
    result = depot([], CAR | {"engine_volume": "1.6 l", "origin": "cis"})
    assert values(result)["pollutants.M_year"] == values(depot([], CAR))["pollutants.M_year"]
    assert not result.warnings and "engine_volume" in str(result.to_dict()["remarks"])
    (warning,) = depot([], CAR | {"origin": "foreign"}).warnings
    assert "transport.depot" in str(warning)


def test_the_coldest_period_has_no_working_days():
    periods = [{"days": 100, "T_air": "15 degC"}, {"days": 0, "T_air": "-12 degC"}]
    (warning,) = depot(["pollutants.CO.G"], periods=periods).warnings
    assert "G" in str(warning)
