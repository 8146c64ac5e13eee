import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import normativ
from cases import spread, values
from reference_depot import Depot, Factors, Group, Period

NAMES = ["CO", "CH", "NOx", "NO2", "NO", "SO2", "soot", "Pb"]
CAR = {"name": "a", "vehicle": "car", "engine_volume": "2.5 l", "engine": "carburettor", "count": 2}
TRUCK = {"name": "a", "vehicle": "truck", "payload": "6 t", "engine": "carburettor", "count": 2}
BUS = {"name": "a", "vehicle": "bus", "length": "11 m", "engine": "diesel", "count": 2}
COLD = {"name": "cold", "days": 100, "T_air": "-8 °C"}
OWN = {"pollutant": "CO", "warm_up_cold": "2 g/min", "run_cold": "10 g/km", "idle": "1 g/min"}
CELL = "periods.cold.groups.a.emissions"
# Read from tables 5.6 to 5.8 for TRUCK on A-76, and from 5.15 to 5.17 for a foreign BUS.
TRUCK_FACTORS = {
    "CO": Factors((18, 33.2, 19.5), (47.4, 59.3), 13.5),
    "CH": Factors((2.6, 6.6, 4.1), (8.7, 10.3), 2.2),
    "NOx": Factors((0.2, 0.3, 0.2), (1, 1), 0.2),
    "SO2": Factors((0.028, 0.036, 0.032), (0.18, 0.22), 0.029),
    "Pb": Factors((0.006, 0.008, 0.007), (0.044, 0.054), 0.006, ramp=(0.4, 1.5)),
}
BUS_FACTORS = {
    "CO": Factors((1.49, 2.23, 1.78), (4.9, 5.9), 0.93),
    "CH": Factors((0.66, 0.79, 0.71), (0.7, 0.8), 0.47),
    "NOx": Factors((0.69, 1.04, 0.83), (3.4, 3.4), 0.63),
    "SO2": Factors((0.1, 0.12, 0.108), (0.475, 0.59), 0.1),
    "soot": Factors((0.02, 0.04, 0.03), (0.2, 0.3), 0.02, ramp=(0.1, 4)),
}


def depot(*fleet, want=(), **inputs):
    inputs = {"fleet": list(fleet), "periods": [COLD], "L1": "0.1 km", "L2": "0.2 km"} | inputs
    return normativ.run({"method": "transport.depot", "inputs": inputs, "want": want}, lang="en")


def one(path, *fleet, **inputs):
    return values(depot(*fleet, want=[path], **inputs))[path]


def refusal(*fleet, **inputs):
    with pytest.raises(normativ.NormativError) as caught:
        depot(*fleet, **inputs)
    return str(caught.value)


@settings(max_examples=20)
@given(
    st.lists(st.sampled_from([-30, -25, -20, -15, -11, -10, -6, -5, 0, 5, 6]), min_size=1, max_size=3),
    st.sampled_from(["open", "heated_start", "warm_garage"]),
    st.booleans(),
    st.booleans(),
    spread(0.01, 1),
    st.sampled_from([0, 0.05]),
)
def test_against_the_reference(temperatures, storage, control, route_bus, L1, ramp):
    truck = TRUCK | {"peak_out": 2, "factors": [{"pollutant": "Pb", "k_down": 0.4, "k_up": 1.5}]}
    bus = BUS | {"name": "b", "origin": "foreign", "count": 9, "peak_out": 4, "peak_in": 3}
    bus |= {"route_bus": route_bus, "factors": [{"pollutant": "soot", "k_down": 0.1, "k_up": 4}]}
    site = {"storage": storage, "control": control, "release": 0.8}
    lengths = {"L1": L1, "L2": 0.2, "ramp_up": ramp, "ramp_down": ramp / 2}
    periods = [{"name": f"p{i}", "days": 50 + i, "T_air": f"{T} °C"} for i, T in enumerate(temperatures)]
    typed = {name: f"{length} km" for name, length in lengths.items()}
    got = values(depot(truck, bus, periods=periods, petrol="A-76", **site, **typed))
    buses = {"count": 9, "peak_out": 4, "peak_in": 3, "route_bus": route_bus}
    due = Depot(
        fleet=[
            Group(vehicle="truck", engine="carburettor", factors=TRUCK_FACTORS, count=2, peak_out=2),
            Group(vehicle="bus", engine="diesel", factors=BUS_FACTORS, **buses),
        ],
        periods=[Period(days=50 + i, T_air=T) for i, T in enumerate(temperatures)],
        **site,
        **lengths,
    )
    assert got["pollutants.M_year"] == pytest.approx([due.M_year(name) for name in NAMES])
    assert got["pollutants.G"] == pytest.approx([due.G(name) for name in NAMES])
    by_group = [sum(due.M(name, g, p) for p in due.periods) for name in NAMES for g in due.fleet]
    by_period = [sum(due.M(name, g, p) for g in due.fleet) for name in NAMES for p in due.periods]
    assert got["pollutants.by_group.M_year"] == pytest.approx(by_group)
    assert got["pollutants.by_period.M"] == pytest.approx(by_period)


@pytest.mark.parametrize(
    ("row", "run_warm"),
    [
        (CAR | {"engine_volume": "1.8 l"}, 9.4),
        (CAR | {"engine": "injection"}, 9.3),
        (CAR | {"engine": "gas"}, 13.2),
        (CAR | {"engine": "gas", "gas_from": "injection"}, 9.3),
        (TRUCK | {"engine": "injection"}, 47.4),
        (TRUCK | {"engine": "gas"}, 24.2),
        (TRUCK | {"engine": "gas", "payload": "10 t"}, 79),
        (TRUCK | {"engine": "gas", "payload": "2 t"}, 22.7),
        (TRUCK | {"engine": "gas", "payload": "2 t", "origin": "foreign"}, 15.8),
        (TRUCK | {"engine": "diesel"}, 5.1),
        (TRUCK | {"engine": "diesel", "euro": 1}, 4.1),
        (BUS | {"length": "14 m"}, 7.5),
        (BUS | {"euro": 2}, 4.9),
        (BUS | {"origin": "foreign", "ikarus": True}, 5.1),
        (BUS | {"engine": "gas"}, 55.3),
    ],
)
def test_the_row_of_the_tables(row, run_warm):
    assert one("fleet.a.factors.CO.run_warm", row) == run_warm


@pytest.mark.parametrize(
    ("row", "warm_up", "run"),
    [
        (CAR | {"catalyst": "three_way"}, [0.7, 0.8, 0.8, 1], [0.2, 0.3, 0.3, 1]),
        (CAR | {"catalyst": "two_way"}, [0.7, 0.8, 1, 1], [0.2, 0.3, 1, 1]),
        (TRUCK | {"catalyst": "two_way"}, [1, 1, 1, 1], [0.2, 0.3, 1, 1]),
        (BUS | {"catalyst": "three_way", "origin": "foreign"}, [1, 1, 1, 1], [1, 1, 1, 1]),
    ],
)
def test_converters(row, warm_up, run):
    assert one("fleet.factors.k_warm_up", row)[:4] == warm_up
    assert one("fleet.factors.k_run", row)[:4] == run


def test_a_converter_lowers_each_term():
    M1 = one(f"{CELL}.CO.M1", CAR | {"catalyst": "three_way"})
    assert pytest.approx(0.7 * 8.8 * 10 + 0.2 * 16.5 * 0.1 + 0.2 * 3.5) == M1


@pytest.mark.parametrize(
    ("way", "runs"), [("up", [0.16, 0.22]), ("down", [0.12, 0.26]), ("both", [0.18, 0.28])]
)
def test_ways_of_a_ramp(way, runs):
    ramps = {"ramp_up": "30 m", "ramp_down": "40 m", "ramp_leaving": way}
    got = [one(f"fleet.a.factors.CO.{name}", CAR, **ramps) for name in ("L_leaving", "L_returning")]
    assert got == pytest.approx(runs)


def test_what_is_not_emitted_totals_zero_and_has_no_cell():
    result = depot(CAR)
    rows = result.to_dict()["results"]["pollutants"]
    assert [row["name"] for row in rows] == NAMES and "G" not in rows[0]
    assert values(result)["pollutants.M_year"][-2:] == [0, 0] and not result.warnings
    assert "emitted" in refusal(CAR, want=[f"{CELL}.soot.M1"])


@pytest.mark.parametrize(("petrol", "idle"), [("AI-93", 0.006), ("А-92", 0.003), ("A-76", 0.003)])
def test_lead_by_grade(petrol, idle):
    assert one("fleet.a.factors.Pb.idle", CAR, petrol=petrol) == idle
    assert one("pollutants.Pb.M_year", CAR | {"engine": "gas"}, petrol=petrol) == 0


def test_a_group_with_factors_of_its_own():
    periods = [COLD | {"t_warm_up": "5 min"}]
    result = depot({"name": "a", "count": 2, "factors": [OWN]}, periods=periods)
    assert values(result)["pollutants.M_year"] == pytest.approx([3, 0, 0, 0, 0, 0, 0, 0])
    (warning,) = result.warnings
    assert warning.startswith("a / CH, a / NOx, a / SO2, a / soot: It is not counted")


def test_one_factor_replaces_one_cell():
    row = CAR | {"factors": [{"pollutant": "CO", "idle": "1 g/min"}]}
    assert one(f"{CELL}.CO.M1", row) == pytest.approx(88 + 1.65 + 1)


def test_a_cell_is_explained_alone():
    text = depot(CAR, BUS | {"name": "b"}).explain(f"{CELL}.CO.M1")
    assert "8.8" in text and "transport.buses" not in text and "NOx" not in text


@pytest.mark.parametrize(
    ("fleet", "inputs", "words"),
    [
        ([TRUCK | {"origin": "foreign"}], {}, "(0, 2]"),
        ([TRUCK | {"payload": "20 t"}], {}, "(8, 16]"),
        ([BUS | {"length": "30 m"}], {}, "(12, 24]"),
        ([TRUCK | {"payload": None, "length": "5 m"}], {}, "payload is missing"),
        ([CAR | {"engine_volume": None, "factors": [{"pollutant": "CO", "k_up": 2}]}], {}, "engine_volume"),
        ([CAR | {"engine": None}], {}, "engine is missing"),
        ([CAR | {"ikarus": True}], {}, "diesel bus"),
        ([CAR, CAR], {}, "name"),
        ([CAR], {"periods": [COLD, COLD | {"name": "b", "days": 267}]}, "total 367"),
        ([CAR], {"release": 75}, "release"),
        ([CAR], {"want": ["pollutants.G"]}, "peak_out"),
        ([BUS], {"ramp_up": "20 m"}, "k_up"),
    ],
)
def test_refusals(fleet, inputs, words):
    assert words in refusal(*fleet, **inputs)


@pytest.mark.parametrize(
    ("fleet", "inputs", "words"),
    [
        ([CAR | {"payload": "1 t"}], {}, "other size is not used"),
        ([CAR | {"euro": 4}], {}, "Euro class is not used"),
        ([CAR | {"route_bus": True}], {}, "route_bus is not used"),
        ([CAR | {"gas_from": "injection"}], {}, "gas_from is not used"),
        ([BUS | {"grade": "A-76"}], {}, "grade is not used"),
        ([BUS | {"catalyst": "two_way"}], {}, "converter is not counted"),
        ([CAR | {"catalyst": "two_way"}], {"petrol": "A-92"}, "converter is not counted"),
        ([TRUCK | {"catalyst": "three_way"}], {}, "two_way alone"),
        ([CAR | {"catalyst": "two_way", "factors": [OWN]}], {}, "given factors too"),
        ([TRUCK], {"petrol": "AI-93"}, "Lead is not counted"),
        ([CAR | {"peak_out": 1}, BUS | {"name": "b"}], {}, "peak_out is not given"),
        ([CAR | {"peak_out": 3}], {}, "the group has 2"),
        ([BUS | {"route_bus": True}], {"periods": [COLD | {"T_air": "-12 °C"}]}, "more warm-ups"),
        ([CAR], {"L1": "150 km"}, "unusually long"),
    ],
)
def test_warnings(fleet, inputs, words):
    (warning,) = depot(*fleet, **inputs).warnings
    assert words in str(warning)


@pytest.mark.parametrize(("ramp", "k"), [("ramp_up", "k_up"), ("ramp_down", "k_down")])
def test_a_one_way_ramp_needs_only_its_own_multiplier(ramp, k):
    row = BUS | {"factors": [{"pollutant": "soot", k: 4}]}
    got = [
        one(f"fleet.a.factors.soot.{name}", row, **{ramp: "50 m"}) for name in ("L_leaving", "L_returning")
    ]
    assert got == pytest.approx([0.3, 0.4])


def test_lead_given_in_part_on_unleaded_petrol():
    (warning,) = depot(CAR | {"factors": [{"pollutant": "Pb", "idle": "0.01 g/min"}]}).warnings
    assert "column for A-92" in str(warning)


def test_a_foreign_bus_may_be_an_ikarus():
    bus = BUS | {"origin": "foreign"}
    assert "ikarus: yes" in str(depot(bus).to_dict()["remarks"])
    assert "ikarus: yes" not in str(depot(bus | {"ikarus": False}).to_dict()["remarks"])
