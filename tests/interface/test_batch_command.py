"""`normativ batch`: what goes in comes back, with what `run` would give for each row."""

import csv
import io
import math
import random
from datetime import date, datetime
from fractions import Fraction

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import normativ
from cases import LAB_CM, stack, values
from normativ.errors import Place
from normativ.reading.measures import conversion, read_measure
from normativ.reading.nodes import Node
from normativ.rulebook import open_rulebook
from normativ.tabulating import sheets
from normativ.tabulating.numbers import plain_numbers
from normativ.units.spelling import read_unit
from reference_stack import Stack
from workbooks import Formatted, xlsx

HEADER = "Источник;M, г/с;H, м;D, мм;V1, м3/ч;dT, К"
LAB_ROW = "Труба;12;35;1400;38 880;100,0"


@pytest.fixture
def batch(cli, saved, tmp_path):
    """Gives the exit status, the output's rows by heading, and stderr."""

    def run(content, *options, method="air.stack", want="Cm", separator=";"):
        output = tmp_path / "out.csv"
        shared = ["--set", "A=240"] if method == "air.stack" else []
        options = (*shared, "--date", "01.07.2016", "--want", want, *options)
        status, _, err = cli("batch", method, saved(content, "in.csv"), "-o", output, *options)
        text = output.read_text(encoding="utf-8") if output.exists() else ""
        return status, list(csv.DictReader(io.StringIO(text), delimiter=separator)), err

    return run


def number(cell):
    return float(cell.replace(",", "."))


def test_batch_and_run_agree_row_by_row_in_every_regime(batch, monkeypatch):
    monkeypatch.setattr(sheets, "_CHUNK_ROWS", 50)
    draw, wanted = random.Random(6), "Cm,Xm,Um,complies,PDV,H_min"

    def spread(low, high):
        return f"{low * (high / low) ** draw.random():.4g}"

    units = {
        "M": "kg/h",
        "H": "m",
        "D": "mm",
        "w0": "m/s",
        "dT": "K",
        "F": "",
        "C_bg": "ug/m^3",
        "substance": "",
    }
    cases = [
        [
            *(
                spread(1, 300),
                draw.choice([spread(2, 120)] * 15 + ["0", ""]),
                spread(100, 4000),
                spread(0.3, 35),
            ),
            *(draw.choice([spread(0.2, 250), spread(0.2, 3), "0", "-5"]), draw.choice(["", "2.5"])),
            *(draw.choice(["0", "0", "0", "30", "300"]), draw.choice(["330", "NO2", "2902"])),
        ]
        for _ in range(80)
    ]
    # Strong jets and weak vents are too rare to be left to chance.
    cases += [
        [*rare.split(), "", "0", "330"]
        for rare in ("9 30 2000 20 200", "9 10 2000 20 0", "9 30 300 2 0", "9 30 300 2 0.3")
    ]
    lines = [[f"{name} ({unit})" if unit else name for name, unit in units.items()], *cases]
    status, rows, _ = batch("\n".join(map(",".join, lines)), want=wanted, separator=",")
    assert status == 1 and len(rows) == len(cases)
    regimes = set()
    for cells, row in zip(cases, rows, strict=True):
        inputs = {name: f"{cell} {units[name]}" for name, cell in zip(units, cells, strict=True) if cell}
        results = {
            heading.partition(",")[0]: cell for heading, cell in list(row.items())[len(units) : -2] if cell
        }
        try:
            result = stack(wanted, base=inputs, A=240)
        except normativ.NormativError as error:
            assert error.faults[0].cause.en in row["error"] and not results
            continue
        assert list(results) == list(result) and not row["error"]
        assert sorted(row["warnings"].split()) == sorted(" ".join(result.warnings).split())
        for name, cell in results.items():
            value = values(result)[name]
            if isinstance(value, bool):
                assert cell == ("yes" if value else "no")
            else:
                assert float(cell) == pytest.approx(value, rel=1e-9)
        steps = result.evaluations[""].outcomes
        regimes |= {
            (step.name, step.case.provenance.place)
            for step in steps
            if step.name in ("Cm", "Um") and step.frame.host is None
        }
    method = open_rulebook().method("air.stack", Place("test"))
    editions = {name: method.quantities[name].edition_on(date(2016, 7, 1)) for name in ("Cm", "Um")}
    assert regimes == {
        (name, case.provenance.place) for name, e in editions.items() for case in e.routes[0].cases
    }


@settings(max_examples=60)
@given(
    st.lists(
        st.from_regex(r"[-+]?[0-9]{1,20}([.,][0-9]{1,20})?(e-?[0-9]{1,2})?", fullmatch=True)
        | st.text("0123456789.,-e \n_٣naif", max_size=6),
        min_size=1,
        max_size=6,
    ),
    st.sampled_from([("m", "m"), ("mm", "m"), ("m^3/h", "m^3/s"), ("K", "degC"), ("rad", "deg")]),
)
def test_a_plain_number_is_just_what_the_quantity_reader_gives(cells, units):
    here = Place("test")
    typed, wanted = (read_unit(unit, here) for unit in units)
    change = conversion(typed, wanted, None, Node("", here), "x")
    for cell, value in zip(cells, plain_numbers(cells, change, ",").tolist(), strict=True):
        if not math.isnan(value):
            measure = read_measure(Node(f"{cell} {units[0]}", here), "x", wanted)
            exact = Fraction(cell.replace(",", ".")) * change.scale + change.shift
            assert value.hex() == measure.value.hex() == (float(exact) + 0).hex()
            assert not measure.typed.may_be_thousands


def test_a_bad_row_spoils_no_other(batch):
    bad = ["a;12;-35;1400;38880;100", "b;много;35;1400;38880;100", "c;12;;1400;38880;100", "d;12;35;1;4;1;1"]
    status, rows, err = batch("\n".join([HEADER, *bad, LAB_ROW]))
    assert status == 1 and "in.csv:3 (B3)" in err
    causes = ["not allowed", "not a finite number", "H is missing", "7 cells under 6"]
    assert all(
        cause in row["error"] and not row["Cm, mg/m^3"] for cause, row in zip(causes, rows, strict=False)
    )
    assert (number(rows[4]["Cm, mg/m^3"]), rows[4]["error"]) == (LAB_CM, "")


@pytest.mark.parametrize(
    ("encoding", "separator", "end"),
    [("cp1251", ";", "\r\n"), ("utf-16", "\t", "\r\n"), ("utf-8-sig", ";", "\n")],
)
def test_csv_comes_back_in_its_dialect(cli, saved, tmp_path, encoding, separator, end):
    text = end.join([HEADER, LAB_ROW, "Сбой;12;35;1400;38880;100 м3", ""]).replace(";", separator)
    table, output = saved(text.encode(encoding), "in.csv"), tmp_path / "out.csv"
    cli("batch", "air.stack", table, "-o", output, "--set", "A=240", "--want", "Cm", "--lang", "ru")
    assert output.read_bytes()[:9] == table.read_bytes()[:9]
    header, good, bad, _ = output.read_bytes().decode(encoding).replace(separator, ";").split(end)
    assert header == HEADER + ";Cm, мг/м3;ошибка" and good.startswith(LAB_ROW + ";0,223") and "?" not in bad


def test_a_workbook_has_real_numbers_and_inert_texts(cli, saved, tmp_path):
    names = ["=1+1", "@x", "+7 (900)", "-a", "<r>&</r>", "0001"]
    table = saved("\n".join([HEADER, *(LAB_ROW.replace("Труба", name) for name in names)]), "in.csv")
    for suffix in ("csv", "xlsx"):
        assert cli("batch", "air.stack", table, "-o", tmp_path / f"out.{suffix}", "--set", "A=240")[0] == 0
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    header, *rows = book.active.iter_rows()
    assert [(row[0].value.strip(), row[0].data_type) for row in rows] == [(name, "s") for name in names]
    assert [cell.value for cell in rows[0][1:7]] == [12, 35, 1400, 38880, 100, LAB_CM]
    assert (
        header[6].font.bold and book.active.freeze_panes == "A2" and "air.stack" in book["Notes"]["A1"].value
    )
    lines = (tmp_path / "out.csv").read_text(encoding="utf-8").splitlines()[1:]
    assert [line.partition(";")[0] for line in lines] == [*(f"'{name}" for name in names[:4]), *names[4:]]


def test_a_workbooks_own_cells_keep_their_kind(cli, saved, tmp_path):
    own = [Formatted(1, "0000"), 12, 35, 1400, 38880, 100, date(2016, 7, 1), Formatted(0.5, "0%")]
    table = saved(xlsx({"1": [[*HEADER.split(";"), "Дата", "Доля"], own]}), "in.xlsx")
    assert cli("batch", "air.stack", table, "-o", tmp_path / "out.xlsx", "--set", "A=240")[0] == 0
    row = openpyxl.load_workbook(tmp_path / "out.xlsx").active[2]
    assert [cell.value for cell in row[6:9]] == [datetime(2016, 7, 1), 0.5, LAB_CM]
    assert (row[0].number_format, row[7].number_format) == ("0000", "0%")


def test_nothing_is_left_unsaid(batch):
    table = "Цех;A;M;H, м;D, м;V1, м3/с;dT, К;Вещество\n1;160;12;35;1,4;10,8;100;703\nИтого;;12"
    status, (row,), err = batch(table, want="Cm,PDV")
    assert status == 0 and number(row["Cm, mg/m^3"]) == LAB_CM and "daily" in row["warnings"]
    for words in (
        'not used: "Цех"',
        '"A" is not used, since --set',
        "M has no unit",
        "totals, lines 3",
        "daily",
    ):
        assert words in err
    assert batch(table, "--strict", want="Cm,PDV")[0] == 2


def test_a_row_continues_the_one_above_only_if_it_says_nothing_of_the_source(batch):
    lines = [HEADER + ";F", LAB_ROW + ";3", ";24;;;;;", "Другая;24;;;;;", LAB_ROW + ";1", ";24;;1400;;;"]
    _, rows, err = batch("\n".join(lines))
    assert (
        number(rows[1]["Cm, mg/m^3"]) / 2 == LAB_CM and rows[1]["H, м"] == "" and "above in lines 3." in err
    )
    assert ["H is missing" in row["error"] for row in rows] == [False, False, True, False, True]


def test_a_second_table_is_not_read_under_the_first_header(batch):
    status, rows, err = batch(
        "\n".join([HEADER, LAB_ROW, "", HEADER.replace("мм", "м"), "b;12;35;1,4;38880;100"])
    )
    assert (status, rows) == (2, []) and "in.csv:4: Another header" in err


def test_a_case_may_be_one_row_of_the_methods_list(cli, saved, tmp_path):
    table, output = (
        saved("Код вещества;Выброс, т/год;Норматив, т\n330;216;300\n", "in.csv"),
        tmp_path / "out.csv",
    )
    assert cli("batch", "fee.air", table, "-o", output, "--date", "2026-12-31", "--want", "fee")[0] == 0
    assert number(output.read_text(encoding="utf-8").splitlines()[1].split(";")[3]) == pytest.approx(
        216 * 78.8
    )


def test_sweeps_multiply_the_rows(batch):
    sweeps = ["--set", "H=20..30 m step 10", "--set", "w0=5..7 m/s step 1"]
    status, rows, _ = batch("M, g/s;D, m;dT, K\n12;1,4;100\n?;1;1\n3;0,5;0\n", *sweeps)
    expected = [
        Stack(A=240, M=M, H=H, D=D, w0=w0, dT=dT).Cm
        for M, D, dT in [(12, 1.4, 100), (3, 0.5, 0)]
        for H in (20, 30)
        for w0 in (5, 6, 7)
    ]
    assert status == 1 and [(row["H, m"], row["w0, m/s"]) for row in rows[2:4]] == [("20", "7"), ("30", "5")]
    assert [number(row["Cm, mg/m^3"]) for row in rows if not row["error"]] == pytest.approx(expected)


def test_explain_row(cli, saved):
    table = saved("\n".join(["Заголовок", HEADER, "a;1;0;1;1;1", LAB_ROW]), "in.csv")
    command = ("batch", "air.stack", table, "--set", "A=240", "--want", "Cm", "--explain-row")
    status, out, _ = cli(*command, 2)
    assert status == 0 and "in.csv:4" in out and "= 0.2234 mg/m³" in out
    assert cli(*command, 1)[0] == 1 and "only 2 rows" in cli(*command, 3)[2]


def test_no_file_is_lost(cli, saved, tmp_path, monkeypatch):
    table, output = saved(f"{HEADER}\n{LAB_ROW}", "in.csv"), saved("kept", "out.csv")
    points = saved("x, m\n100\n", "points.csv")
    command = ("batch", "air.stack", table, "--set", "A=240", "--set", f"points={points}", "-o")
    assert [cli(*command, path)[0] for path in (table, points, tmp_path / "out.pdf")] == [2, 2, 2]
    assert cli(*command, output, "--date", "1900-01-01")[0] == 2

    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("normativ.tabulating.saving.advance", interrupt)
    assert cli(*command, output)[0] == 130
    files = {path.name: path.read_text(encoding="utf-8") for path in tmp_path.iterdir()}
    assert files == {"in.csv": f"{HEADER}\n{LAB_ROW}", "out.csv": "kept", "points.csv": "x, m\n100\n"}
