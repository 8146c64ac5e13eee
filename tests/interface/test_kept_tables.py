"""What people leave in a table beside its data: unmarked totals, serial numbers, earlier results."""

import csv

import pytest

from reference_stack import Stack

HEADER = "Источник;H, м;D, м;w0, м/с;dT, К;Вещество;M, г/с\n"
FIRST = "Труба;30;1;8;100;301;2\n"
# Cm is in proportion to M.
CM_PER_GRAM = Stack(A=160, M=1, H=30, D=1, w0=8, dT=100).Cm
LOADS = """
    parts: {type: list}
    parts.name: {type: text}
    parts.a: {}
    parts.b: {default: 0}
    total: {formula: sum(parts.a)}
"""


@pytest.fixture
def batch(cli, saved, tmp_path):
    """Gives the exit status, the output's rows and stderr."""

    def run(content, method="air.stack", options=("--set", "A=160", "--date", "01.07.2016", "--want", "Cm")):
        output = tmp_path / "out.csv"
        status, _, err = cli("batch", method, saved(content, "in.csv"), "-o", output, *options)
        lines = output.read_text(encoding="utf-8").splitlines() if output.exists() else []
        return status, list(csv.reader(lines, delimiter=";")), err

    return run


def column(rows, heading):
    return [float(row[rows[0].index(heading)].replace(",", ".")) for row in rows[1:]]


def grams(rows):
    return pytest.approx([value / CM_PER_GRAM for value in column(rows, "Cm, mg/m^3")])


@pytest.mark.parametrize(
    ("rows", "total"),
    [
        ("x;1;5\ny;2;6\n;3;11", 3),
        ("x;1;5\ny;2;6\n-;3;-", 3),
        ("x;1 000,5;5\ny;2 000;6\n;3 000,5;\nЭколог: Иванова", 3000.5),
        # Each number is rounded as the workbook showed it.
        ("x;1,11;\ny;2,22;\nz;3,33;\n;6,67;", 6.66),
        ("x;1;\ny;2;\n;3;\nz;4;\nw;6;\n;10;\n;13;", 13),
        # None of these is a total.
        ("x;1;5\ny;2;6\nz;3;11", 6),
        ("x;1;5\ny;2;6\n;3;12", 6),
        ("x;100;\ny;200;\n;301;", 601),
        ("x;1;5\n;1;5", 2),
    ],
)
def test_a_total_with_no_word_is_not_counted_twice(toy, saved, rows, total):
    assert toy(LOADS)("total", parts=saved(f"name;a;b\n{rows}\n", "parts.csv")) == pytest.approx(total)


def test_a_total_far_below_its_first_row(toy, saved):
    rows = "".join(f"x;{number};1{';' * 200}\n" for number in range(1, 301))
    assert toy(LOADS)("total", parts=saved(f"name;a;b{';' * 200}\n{rows};45150;300\n", "parts.csv")) == 45150


@pytest.mark.parametrize("label", ["", "Σ", "Суммарно", "По предприятию"])
def test_a_total_is_no_further_substance_of_the_last_source(batch, label):
    status, rows, err = batch(f"{HEADER}{FIRST};;;;;330;2\n;;;;;337;4\n{label};;;;;;8\n")
    assert (status, grams(rows)) == (0, [2, 2, 4])
    assert "left out as totals" in err and "lines 5." in err


def test_a_row_continues_despite_dashes_a_serial_number_or_the_same_label(batch):
    status, rows, _ = batch(f"№ п/п;{HEADER}1;{FIRST}2;;-;-;—;-;330;3\n3;Труба;;;;;337;7\n")
    assert (status, grams(rows)) == (0, [2, 3, 7])
    status, rows, _ = batch(f"№ п/п;{HEADER}1;{FIRST}2;Другая;;;;;330;3\n")
    assert status == 1 and "H is missing" in rows[2][-1]


def test_words_cut_short_in_headings(batch):
    status, rows, _ = batch(
        "Выс. трубы;Диам. ист.;Скор. вых. ГВС;Разн. темп.;Макс. раз. выбр.\n30;1;8;100;2\n"
    )
    assert (status, grams(rows)) == (0, [2])


def test_one_heading_over_two_columns(batch):
    table = "H, м;D, м;w0, м/с;dT, К;Выброс, г/с;\n;;;;{};{}\n30;1;8;100;20;2\n".format
    status, rows, err = batch(table("СП", "П"))
    assert (status, rows) == (2, []) and '"СП", "П"' in err
    assert grams(batch(table("до очистки", "после очистки"))[1]) == [2]


@pytest.mark.parametrize("lang", ["ru", "en"])
def test_an_output_that_is_corrected_and_calculated_again(batch, lang):
    options = ("--set", "K_index=1", "--date", "01.07.2026", "--lang", lang)
    _, first, _ = batch("Вещество;Масса, т;Норматив, т;Ставка, руб/т\n301;10;50;100\n", "fee.air", options)
    first[1][1] = "30"
    status, again, _ = batch("".join(";".join(row) + "\n" for row in first), "fee.air", options)
    assert (status, again[0]) == (0, first[0])
    assert (first[1][4], again[1][4]) == ("1000", "3000")


@pytest.mark.parametrize("heading", ["K_index", "pollutants.K_index"])
def test_a_name_that_both_the_method_and_its_list_have(batch, heading):
    table = f"substance;mass;mass_norm;rate;{heading}\n301;10;50;100;1,5\n"
    assert column(batch(table, "fee.air", ("--want", "fee"))[1], "fee, rub") == [1500]


def test_a_rate_headed_like_a_mass(batch):
    assert column(batch("Выброс, кг/ч;Часы\n3,6;1000\n", "mass.air", ())[1], "mass, t") == [3.6]


def test_a_telephone_number_stays_text(batch):
    assert batch(HEADER + FIRST.replace("Труба", "+79160000000"))[1][1][0] == "'+79160000000"
