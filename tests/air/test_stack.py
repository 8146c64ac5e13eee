"""What the stack method does with each way of describing a source."""

import pytest

from cases import LAB_CM, refusal, stack, values

LIMIT = {"PDK": "0.1 mg/m^3"}


def warned(result, *words):
    return any(all(word in warning for word in words) for warning in result.warnings)


def test_clean_inputs_give_no_warning():
    assert stack(substance="SO2").warnings == []


def test_only_what_is_wanted_is_calculated():
    names = {step["name"] for step in stack(["Xm"], M=None, A=None).to_dict()["steps"]}
    assert {"Xm", "d", "f"} <= names
    assert not names & {"Cm", "m", "n", "Um", "K"}


def test_default_results_follow_the_inputs():
    assert list(stack().to_dict()["results"]) == ["Cm", "Xm", "Um"]
    assert {"complies", "PDV", "H_min", "X_safe_any_wind"} <= set(stack(**LIMIT).to_dict()["results"])


def test_without_a_height_the_minimum_height_is_given_and_the_lack_is_named():
    result = stack(H=None, **LIMIT).to_dict()
    assert list(result["results"]) == ["H_min"]
    assert any("Give H (m)" in remark for remark in result["remarks"])


@pytest.mark.parametrize(
    "changes",
    [
        {"V1": None, "w0": "7.016 m/s"},
        {"w0": "7.1 m/s"},
        {"dT": None, "T_gas": "125 °C", "T_air": "298.15 K"},
        {"dT": "100 °C"},
        {"state": "газ"},
    ],
)
def test_routes_give_the_same_source(changes):
    result = stack(["Cm"], **changes)
    assert (values(result)["Cm"], result.warnings) == (LAB_CM, [])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"w0": "7.2 m/s"}, ["w0", "7.016 m/s from V1", "7.2 m/s as given"]),
        ({"T_gas": "150 °C", "T_air": "20 °C"}, ["dT", "100 K", "130 K"]),
        ({"T_gas": "20 °C"}, ["T_gas is not used", "dT"]),
        ({"region": "Tula"}, ["A ", "240", "140"]),
        ({"F": 1, "state": "dust"}, ["F ", "3 from state"]),
        ({"substance": "NO2", "PDK": "0.085 mg/m^3"}, ["PDK", "0.085", "0.2"]),
        ({"cleaning": "80 %"}, ["state: dust"]),
        ({"substance": "сажа"}, ["particles", "state: dust"]),
    ],
)
def test_inputs_that_disagree_are_reported_once(changes, words):
    result = stack(["Cm"], **changes)
    assert values(result)["Cm"] == LAB_CM
    assert len(result.warnings) == 1
    assert warned(result, *words)


def test_a_zero_flow_beside_an_exit_speed_is_reported():
    assert warned(stack(["Cm"], V1="0 m^3/s", w0="7 m/s"), "w0", "disagree")


@pytest.mark.parametrize(("cleaning", "F"), [(None, 3), (74.9, 3), (75, 2.5), (89.9, 2.5), (90, 2), (100, 2)])
def test_settling_of_dust(cleaning, F):
    assert values(stack(["F"], state="dust", cleaning=cleaning and f"{cleaning} %"))["F"] == F


@pytest.mark.parametrize(
    ("region", "A"),
    [
        ("Республика Бурятия", 250),
        ("Забайкальский край", 250),
        ("московская обл.", 140),
        ("область Ленинградская", 160),
        ("FAR EAST", 200),
    ],
)
def test_regions(region, A):
    assert values(stack(["A"], A=None, region=region))["A"] == A


@pytest.mark.parametrize("flow", [{"V1": "0 m^3/s"}, {"V1": None, "w0": "0 m/s"}])
def test_a_source_with_no_flow_needs_no_mouth_and_no_temperature(flow):
    changes = {"D": None, "dT": None, **flow, **LIMIT}
    got = values(stack(["Cm", "Xm", "Um"], **changes))
    assert [got["Cm"], got["Xm"], got["Um"]] == pytest.approx([240 * 12 * 0.9 / 35 ** (7 / 3), 5.7 * 35, 0.5])
    assert "H_iterated does not apply" in refusal(["H_iterated"], **changes)


def test_a_height_below_two_metres_is_calculated_as_two():
    low, two = (values(stack(["Cm", "height_class"], H=height)) for height in ("0.5 m", "2 m"))
    assert (low["Cm"], low["height_class"], two["height_class"]) == (two["Cm"], "ground", "low")


@pytest.mark.parametrize(("date", "hot"), [("2017-12-31", True), ("2018-01-01", False)])
def test_editions_differ_on_a_barely_warm_source(date, hot):
    assert stack(["hot"], date=date, dT="0.4 K", V1="0.5 m^3/s")["hot"] is hot


def test_half_a_degree_is_warm_however_it_was_subtracted():
    assert 16.4 - 15.9 < 0.5
    assert stack(["warm"], date="2026-01-01", dT=None, T_gas="16.4 °C", T_air="15.9 °C")["warm"] is True


def test_upwind_and_far_points():
    result = stack(["points.C"], points=[{"x": "-50 m"}, {"x": "0 m"}, {"x": "101 km"}], H="5 m")
    assert values(result)["points.C"][:2] == [0, 0]
    assert warned(result, "row 3", "100 km")


def test_points_take_the_scenarios_y_unless_they_give_their_own():
    points = [{"x": "1000 m"}, {"x": "1000 m", "y": "0 m"}]
    result = stack(["points.C"], y="100 m", points=points)
    assert (values(result)["points.C"], result.warnings) == (pytest.approx([0.119, 0.148], abs=0.001), [])


def test_no_emission():
    want = ["Cm", "cleaning_needed", "X_safe", "X_safe_any_wind", "H_min", "H_iterated"]
    got = values(stack(want, M="0 g/s", **LIMIT))
    assert [got[name] for name in want] == [0, 0, 0, 0, 2, 2]


def test_cleaning_lands_exactly_on_a_step_of_F():
    # PDV is 5.37 g/s over F. At 89.9 %, 2.52 g/s is left against 2.15; at 90 %, 2.5 against 2.69.
    assert values(stack(["cleaning_required"], M="25 g/s", state="dust", **LIMIT))["cleaning_required"] == 90


@pytest.mark.parametrize("changes", [{}, {"state": "dust", "cleaning": "80 %"}])
def test_required_cleaning_is_for_untreated_dust(changes):
    assert "cleaning_needed" in refusal(["cleaning_required"], **changes, **LIMIT)


def test_advice():
    assert warned(stack(["Cm"], eta=1.5), "terrain_shift")
    assert warned(stack(["Cm"], dT=None, T_gas="190 K", T_air="25 °C"), "kelvins")
    assert warned(stack(["points.C"], points=[{"x": "1 km"}], assume={"S1": 0.5}), "S1", "throughout points")
    assert warned(stack(["Cm"], D="3 m"), "bent down")
    assert warned(stack(["X_safe_any_wind"], u_max="1 m/s", **LIMIT), "above u_max")
    assert any("X_safe_any_wind" in remark for remark in stack(["X_safe"], **LIMIT).to_dict()["remarks"])


def test_approximations_that_miss_the_step_are_reported():
    source = {"A": 200, "M": "1 g/s", "D": "0.3 m", "w0": "5 m/s", "dT": "1 K", "PDK": "1.5 mg/m^3"}
    assert warned(stack(["H_iterated"], base=source), "H_min", "10.9 m")


def test_the_wind_rose_takes_russian_names_and_defaults_to_the_safe_distance():
    rose = [{"name": name, "P": f"{P} %"} for name, P in (("С", 40), ("в", 10), ("юг", 25), ("W", 25))]
    result = stack(["X_safe", "wind_rose"], wind_rose=rose, enterprise_class="V", **LIMIT)
    got = values(result)
    assert got["wind_rose.L"] == pytest.approx([got["X_safe"] * share for share in (1.6, 0.4, 1, 1)])
    assert got["wind_rose.E.L_zone"] == got["X_safe"]
    assert got["wind_rose.side"] == ["S", "W", "N", "E"]
    assert [row["name"] for row in result.to_dict()["results"]["wind_rose"]] == ["С", "в", "юг", "W"]


def test_a_partial_or_repeating_wind_rose():
    north = {"name": "N", "P": "12 %"}
    assert warned(stack(["wind_rose.L"], L0="1 km", wind_rose=[north]), "12 %", "not 100 %")
    assert "given twice" in refusal(["wind_rose.L"], L0="1 km", wind_rose=[north, north | {"name": "С"}])


@pytest.mark.parametrize(
    "want", ["PDV", "H_min", "H_iterated", "X_safe", "X_safe_any_wind", "cleaning_needed"]
)
def test_a_background_at_the_limit_leaves_nothing_to_solve(want):
    assert "inputs.C_bg: The background C_bg" in refusal([want], C_bg="0.1 mg/m^3", **LIMIT)


def test_a_background_at_the_limit_still_gives_the_concentration_by_default():
    result = stack(C_bg="0.1 mg/m^3", **LIMIT)
    assert (values(result)["Cm"], result["complies"], "PDV" in result) == (LAB_CM, False, False)
    assert warned(result, "PDV", "C_bg")
