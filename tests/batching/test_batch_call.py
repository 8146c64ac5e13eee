"""`normativ.batch` as a caller meets it. Expected values come from the reference calculation."""

import datetime
import subprocess
import sys

import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest

import normativ
from normativ.batching import part
from reference_stack import Stack

pytestmark = pytest.mark.usefixtures("interpreted")

SHARED = {"A": 200, "M": 12, "D": 1.4, "w0": 7, "dT": 100}
HEIGHTS = [10.0, 20.0, 35.0, 50.0, 80.0]
CM = [Stack(**SHARED, H=height, mrr=True).Cm for height in HEIGHTS]


def calculated(want="Cm", **changes):
    return normativ.batch("air.stack", SHARED | {"H": HEIGHTS} | changes, want, "2026-07-01")


def refusal(inputs, **options):
    with pytest.raises(normativ.NormativError) as caught:
        normativ.batch("air.stack", inputs, **{"want": ["Cm"]} | options)
    return str(caught.value)


@pytest.mark.parametrize(
    "heights",
    [
        np.array(HEIGHTS, np.float32),
        np.array(HEIGHTS, int),
        np.repeat(HEIGHTS, 2)[::2],
        tuple(HEIGHTS),
        ["10 m", "2000 cm", "35,0 м", 50, "80"],
        pd.Series(HEIGHTS, index=[9, 7, 5, 3, 1], dtype="Int64"),
        pl.Series(HEIGHTS),
        pint.UnitRegistry().Quantity(np.array(HEIGHTS) / 1000, "km"),
    ],
)
def test_a_column_in_any_form(heights):
    result = calculated(H=heights, M="43.2 kg/h")
    assert result["Cm"] == pytest.approx(CM, rel=1e-12) and result.units == {"Cm": "mg/m^3"}


@pytest.mark.parametrize(
    "eta",
    [
        [2, None, 2, "", 2],
        np.array([2, np.nan, 2, np.nan, 2]),
        np.ma.masked_equal([2, 7, 2, 7, 2], 7),
        pd.Series([2, pd.NA, 2, pd.NA, 2], dtype="Float64"),
        pl.Series([2, None, 2, None, 2]),
    ],
)
def test_a_blank_is_not_given(eta):
    assert calculated(eta=eta)["Cm"] == pytest.approx(np.multiply(CM, [2, 1, 2, 1, 2]))


@pytest.mark.parametrize("bad", [-1, np.inf, "tall", "3 kg", True, [35], None])
def test_a_bad_row_has_no_number_and_spoils_no_other(bad, caplog):
    result = calculated(["Cm", "complies"], H=[10, 20, bad, 50, 80], PDK=0.5)
    np.testing.assert_allclose(result["Cm"], [*CM[:2], np.nan, *CM[3:]], rtol=1e-12)
    assert result["complies"].tolist() == [False, CM[1] <= 0.5, None, True, True]
    assert list(result.errors) == [2] and str(result.errors[2]).startswith("inputs[2]: ")
    assert [bool(text) for text in result["error"]] == result.failed.tolist()
    assert "1 of 5 rows failed" in caplog.text


def test_an_unreadable_cell_does_not_fall_back_to_the_default():
    assert np.isnan(calculated(eta=[1, 1, "hilly", 1, 1])["Cm"]).tolist() == [
        False,
        False,
        True,
        False,
        False,
    ]


@pytest.mark.parametrize("library", [pd, pl])
def test_a_frame_is_read_by_its_headings(library, caplog):
    columns = {name: [value] * 5 for name, value in SHARED.items()}
    columns |= {"H, cm": [100 * height for height in HEIGHTS], "Shop": list("abcde")}
    columns["substance"] = [330, 330, 301, None, 330]
    result = normativ.batch("air.stack", library.DataFrame(columns), date=datetime.date(2026, 7, 1))
    frame = result.to_frame()
    assert isinstance(frame, library.DataFrame) and list(frame["Cm"]) == pytest.approx(CM)
    assert result["complies"].tolist() == [False, CM[1] <= 0.5, CM[2] <= 0.2, None, True]
    assert "not used: Shop" in caplog.text


def test_a_frame_with_two_header_rows_and_an_input_for_its_index():
    columns = {(name, f"Unnamed: {at}_level_1"): value for at, (name, value) in enumerate(SHARED.items())}
    frame = pd.DataFrame(columns | {("Высота", "см"): [100 * height for height in HEIGHTS]})
    assert normativ.batch("air.stack", frame, "Cm", "2026-07-01")["Cm"] == pytest.approx(CM)
    frame = pd.DataFrame(SHARED | {"H": HEIGHTS}).set_index("H")
    assert normativ.batch("air.stack", frame, "Cm", "2026-07-01")["Cm"] == pytest.approx(CM)


def test_series_in_different_orders_are_not_paired():
    inputs = SHARED | {"H": pd.Series([30, 40], index=[1, 0]), "M": pd.Series([2, 4])}
    with pytest.raises(normativ.NormativError, match="different indices"):
        normativ.batch("air.stack", inputs, "Cm")


@pytest.mark.parametrize(
    "inputs",
    [
        {"substance": [301, "SO2"], "mass": np.array([10, 5]), "mass_norm": "20 t", "rate": [100, 30]},
        pd.DataFrame({"Код": [301, 330], "Масса, кг": [1e4, 5e3], "Норматив": 20, "Ставка": [100, 30]}),
    ],
)
def test_a_case_gives_one_row_of_the_only_list(inputs):
    inputs = inputs | {"K_index": 1} if isinstance(inputs, dict) else inputs.assign(K_index=1)
    assert normativ.batch("fee.air", inputs, "fee", "2026-07-01")["fee"] == pytest.approx([1000, 150])


def test_inputs_are_never_changed_or_handed_back():
    heights = np.array(HEIGHTS)
    result = calculated(["H", "H_calc"], H=heights, eta=[1, 1, "hilly", 1, 1])
    result["H"][0] = 0
    assert heights.tolist() == HEIGHTS and result["H_calc"][0] == 10


def test_an_error_tells_of_the_value_as_it_was_given():
    heights = np.array([-1.0, -2.0])
    result = calculated(H=heights)
    heights[:] = 30
    assert "H = −2 m" in str(result.errors[1])


def test_no_rows_and_no_columns():
    assert calculated(H=[])["Cm"].shape == (0,)
    assert calculated(H=35)["Cm"] == pytest.approx([CM[2]])


def test_a_row_has_its_derivation():
    assert calculated().row(2)["Cm"].magnitude == pytest.approx(CM[2])
    assert "35" in calculated().row(-3).explain("Cm")


def test_what_is_wrong_for_all_rows_is_raised():
    assert "H is missing" in refusal(SHARED | {"M": [1, 2]})
    no_limit = refusal(SHARED | {"H": HEIGHTS, "w0": None, "V1": HEIGHTS}, want=["complies"])
    assert "PDK is missing" in no_limit and no_limit.count("is missing") == 1
    assert "Did you mean" in refusal(SHARED | {"H": HEIGHTS, "etta": [1] * 5})
    assert "H: 5" in refusal(SHARED | {"H": HEIGHTS, "M": [1, 2]})
    assert "one dimension" in refusal(SHARED | {"H": np.ones((2, 2))})
    assert "1950" in refusal(SHARED | {"H": HEIGHTS}, date="1950-01-01")
    assert "DataFrame" in refusal([SHARED])
    assert "inputs[1]" in refusal(SHARED | {"H": [10, -1]}, strict=True)
    assert "strict" in refusal(SHARED | {"H": HEIGHTS, "w0": 0.5}, strict=True)


def test_many_rows_that_fail_alike_refer_to_the_first(monkeypatch):
    monkeypatch.setattr(part, "WORDED_ALIKE", 2)
    errors = calculated(H=[-1, -2, -3, 5, 5], M=[1, 1, 1, 1, -7])["error"]
    assert "H = −2 m" in errors[1] and errors[2].startswith(
        "inputs[2]: The cause is the same as in inputs[0]"
    )
    assert "M = −7" in errors[4]


def test_a_small_table_does_not_import_numba():
    inputs = SHARED | {"H": HEIGHTS * 20, "PDK": 0.1}
    call = f"normativ.batch('air.stack', {inputs}, ['H_min'])"
    code = f"import normativ, sys; {call}; print('numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "False\n"
