"""Tables as people save them give the right values, or a message that names the cause."""

import csv
import io
import itertools
import zipfile
from datetime import date
from pathlib import Path

import openpyxl
import pytest

import normativ
from normativ.errors import Place
from normativ.rulebook import open_rulebook
from normativ.scenario.inputs import Inputs
from normativ.scenario.tables import rows_from_bytes
from normativ.spreadsheets import delimited
from workbooks import FORMATS, Formatted, xlsx

INVENTORY = (Path(__file__).parent / "samples/inventory.csv").read_bytes()
GRID = list(csv.reader(io.StringIO(INVENTORY.decode("cp1251"), newline=""), delimiter=";"))
STACK = {"name": "0001", "title": "Труба котельной", "kind": "point", "x": 2204510, "y": 481220}
STACK |= {"H": 30, "D": 1, "V1": 6.2, "T_gas": 160}
YARD = {"name": "6001", "title": "Стоянка", "kind": "area", "x": 2204420, "y": 481120}
YARD |= {"x2": 2204480, "y2": 481120, "width": 30, "H": 5}
every_format = pytest.mark.parametrize("saved_as", FORMATS)


def read(content, method="air.site", name="sources"):
    """The rows' values in the method's units, and the warnings as one text."""
    method = open_rulebook().method(method, Place("test"))
    node, warnings = rows_from_bytes(
        method, name, content.encode() if isinstance(content, str) else content, "t"
    )
    inputs = Inputs(method, {})
    rows = inputs.read({name: node}, {})[name].value
    values = [{key.rpartition(".")[2]: given.value for key, given in row.values.items()} for row in rows]
    return values, " ".join(warning.en for warning in [*warnings, *inputs.warnings])


def refused(content, *where):
    with pytest.raises(normativ.NormativError) as caught:
        read(content, *where)
    return str(caught.value)


def points(content):
    rows, warnings = read(content, "air.stack", "points")
    return [row["x"] for row in rows], warnings


def source(headings, cells, separator=";"):
    """One source with further columns."""
    lines = (["name", "x (m)", "y (m)", "substance", *headings], ["1", "0", "0", "SO2", *cells])
    return "\n".join(map(separator.join, lines))


def written(rows, separator=";", encoding="utf-8", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, **options).writerows(rows)
    return text.getvalue().encode(encoding)


def is_the_inventory(rows):
    assert [row["M"] for row in rows] == [1.85, 3.4, 6.1, 3.766e-6, 0.42, 0.021, 0.64, 0.008]
    assert rows[1] == STACK | {"substance": "SO2", "M": 3.4, "F": 1}
    assert rows[6] == YARD | {"substance": "CO", "M": 0.64, "F": 1}
    return True


def test_the_inventory_as_it_is():
    rows, warnings = read(INVENTORY)
    assert is_the_inventory(rows)
    assert warnings == 't: these columns are not used: "Выброс, т/год". t: left out as totals, lines 13.'


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251", "cp866", "mac_cyrillic"]
)
@pytest.mark.parametrize("separator", ";,\t")
def test_encodings_and_separators(encoding, separator):
    assert is_the_inventory(read(written(GRID, separator, encoding))[0])


@pytest.mark.parametrize(
    "content",
    [
        written(GRID, lineterminator="\r"),
        written(GRID, quoting=csv.QUOTE_ALL),
        INVENTORY.replace(b"2902", b"2\xa0902"),
        b"sep=;\r\n" + INVENTORY + b"\x1a",
        written([row[::-1] for row in GRID]),
        written([["", *row, ""] for row in GRID]),
        written(
            [[cell.replace(",", ".") if cell[:1].isdigit() else cell for cell in row] for row in GRID], ","
        ),
        *(written([[*map(case, GRID[2])], *GRID[3:]]) for case in (str.upper, str.lower, str.title)),
        written(
            [["Дата:", "01.07.2016"], *GRID[:3], range(1, 17), *GRID[3:7], GRID[2], range(1, 17), *GRID[7:]]
        ),
        written([*GRID[:3], ["Цех 1"], *GRID[3:5], [], *GRID[5:7], ["", "Итого по цеху", "9"], *GRID[7:]]),
        written([*GRID, ["Инженер-эколог", "", "Иванова"]]),
        written([*GRID[:3], *([cell or "-" for cell in row] for row in GRID[3:11])]),
        written([*zip(*((heading + ", ").split(", ")[:2] for heading in GRID[2]), strict=True), *GRID[3:]]),
    ],
    ids=itertools.count(),
)
def test_the_inventory_saved_otherwise(content):
    assert is_the_inventory(read(content)[0])


@every_format
def test_the_inventory_as_a_workbook_with_merged_cells(saved_as):
    def stored(cell):
        return float(cell.replace(",", ".")) if cell[:1].isdigit() and cell != "0001" else cell

    merged = [(0, 0, 0, 15), *((3, 6, at, at) for at in range(12))]
    assert is_the_inventory(read(saved_as({"1": [[*map(stored, row)] for row in GRID]}, merged))[0])


HEADER = [
    ["Источник", "", "Координаты, км", "", "Параметры ГВС", "", "Вещество", "", "Выбросы ЗВ", ""],
    [
        "наименование",
        "номер",
        "X1",
        "Y1",
        "скорость, м/с",
        "темпе-\nратура",
        "наименование",
        "код",
        "т/год",
        "г/с",
    ],
    ["Труба", 7, 1.5, 2, 8, "120 °С", "Сера диоксид", 330, 90, 3],
]


@pytest.mark.parametrize("saved_as", [*FORMATS, lambda sheets, _: written(sheets["1"])])
def test_a_header_of_two_rows(saved_as):
    rows, warnings = read(saved_as({"1": HEADER}, [(0, 0, at, at + 1) for at in range(0, 10, 2)]))
    place = {"name": "7", "title": "Труба", "x": 1500, "y": 2000}
    assert rows == [place | {"w0": 8, "T_gas": 120, "substance": "SO2", "M": 3}]
    assert '"Вещество, наименование", "Выбросы ЗВ, т/год"' in warnings


@pytest.mark.parametrize(
    ("heading", "cell", "name", "value"),
    [
        ("Высота источника H, м", "35", "H", 35),
        ("Н [м]", "35", "H", 35),
        ("h_cm", "350", "H", 3.5),
        ("Stack height in m", "35", "H", 35),
        ("D, м", "1400 мм", "D", 1.4),
        ("Объём ГВС (тыс. м³/ч)", "36", "V1", 10),
        ("V₁ м3/ч", "38\u00a0880", "V1", 10.8),
        ("Тг, К", "300", "T_gas", 26.85),
        ("ΔT, °C", "−4", "dT", -4),
        ("Коэффициент оседания F, б/р", "2,5", "F", 2.5),
    ],
)
def test_headings(heading, cell, name, value):
    rows, warnings = read(source(["M, г/с", heading], ["1", cell]))
    assert (rows[0][name], warnings) == (value, "")


def test_a_long_name_alone_is_the_name():
    assert read(source(["M, г/с"], ["1"]).replace("name", "Наименование источника"))[0][0]["name"] == "1"


def test_letter_case_counts_only_where_it_tells_two_quantities_apart():
    assert read(source(["M, г/с", "m", "f", "F"], ["1", "0,9", "1,5", "2"]))[0][0]["F"] == 2
    assert read(source(["m, г/с", "f"], ["1", "2"]))[0][0]["F"] == 2
    assert '"f" may be F or f' in refused(source(["M, г/с", "f"], ["1", "1,5"]))


@pytest.mark.parametrize(
    ("headings", "cells", "words"),
    [
        (["Выброс, т/год"], ["29"], 't:1 (E1): Column "Выброс, т/год": M = … т/год: an amount in the year'),
        (["M, г/с", "Высота, фут"], ["1", "90"], '"фут"'),
        (["M, г/с", "H, м", "H, м"], ["1", "30", "35"], "and so does column F"),
        (["M, г/с"], ["#ДЕЛ/0!"], "t:2 (E2): The cell holds the spreadsheet's error"),
        (["M, г/с"], ["01.май"], "is a date"),
        (["M, г/с"], ["около 2"], "not a finite number"),
        (["M, г/с"], ["1", "4"], "6 cells under 5 headings"),
        (["M, г/с"], ['"1\n2;0;0;SO2;1\n3;0;0;SO2;1'], "not closed"),
    ],
)
def test_what_is_never_guessed_in_a_table(headings, cells, words):
    assert words in refused(source(headings, cells))


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("x (m);y (m)\n1,400;0\n", [1.4]),
        ("x, m\n1,400\n2,5\n", [1.4, 2.5]),
        ("x (m)\ty (m)\n1,400\t0,5\n", [1.4]),
        ('x (m),y (m)\n"1,400","0,5"\n', [1.4]),
        ('x (m),y (m)\n"1,234,567",0\n"1,234.5",0\n', [1234567, 1234.5]),
        ("x (m);y (m)\n1.400;0.5\n", [1.4]),
        ("x (m);y (m)\n1.234,5;0\n", [1234.5]),
    ],
)
def test_the_table_tells_what_a_comma_means(text, values):
    assert points(text) == (values, "")


@pytest.mark.parametrize(
    "text",
    ["x;y\n1,400;0.5", "x;y\n1.400;0,5", 'x,y\n"1,400",0', xlsx({"1": [["x, м", "y"], ["1,400", 0.5]]})],
    ids=itertools.count(),
)
def test_thousands_or_a_fraction(text):
    assert "may be a fraction or 1400" in refused(text, "air.stack", "points")


def test_a_comma_that_is_not_sure_is_reported():
    values, warnings = points("x, м\ty, м\n1,400\t0\n")
    assert values == [1.4] and "decimal comma" in warnings
    values, warnings = points('x (m),y (m)\n"1,400",0.5\n')
    assert values == [1400] and "grouping thousands" in warnings


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("x (m),y (m),note\n1,5,20,\n7,3,\n", "4 cells under 3"),
        ("x, m,y, m\n100,20\n", "split a heading"),
        ("x;y\nкм;фут\n1;2\n", '"фут"'),
        ("x;y\nкм;кг\n1;2\n", "cannot be converted"),
        ("x;y\n", "no data"),
        ("\n;;\n", "empty"),
        ("a;b\n1;2\n", 'Found: "a", "b"'),
        ("<html><table><tr><td>x", "Save it as XLSX"),
        ("x, м;точка\n1;a\n".encode() + b"2;\xe9", "t:3: The file is in UTF-8"),
        ("x, м;точка\n1;a\n".encode("gbk"), "garbled"),
        (bytes(range(256)), "Save it as XLSX"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0 cut short", "damaged"),
    ],
    ids=itertools.count(),
)
def test_files_that_hold_no_table(text, words):
    assert words in refused(text, "air.stack", "points")


def dusty(*cells):
    return {"1": [["name", "x (m)", "y (m)", "substance", "M, г/с", "Очистка, %"], ["1", 0, 0, 2902, *cells]]}


@every_format
def test_a_workbook_gives_the_value_that_it_holds(saved_as):
    (row,), _ = read(saved_as(dusty(Formatted(1.234, "0"), Formatted(0.925, "0%"))))
    assert (row["M"], row["cleaning"]) == (1.234, 92.5)
    assert read(saved_as(dusty(1, Formatted(90, '0"%"'))))[0][0]["cleaning"] == 90
    assert 't:2 (E2): M: "2024-05-01" is a date' in refused(saved_as(dusty(date(2024, 5, 1))))


def test_a_formula_with_no_value_is_neither_blank_nor_zero():
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in dusty(1, "=100*0.9")["1"]:
        book.active.append(row)
    book.save(file)
    for content in (file.getvalue(), xlsx(dusty(1, "=100*0.9"))):
        assert "(F2): The formula =100*0.9 was saved without its value" in refused(content)


def repacked(content, change):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(*change(name, old.read(name)))
    return file.getvalue()


def test_a_formula_that_excel_has_calculated():
    content = xlsx(dusty(1, "=100*0.9"))
    saved = repacked(content, lambda name, xml: (name, xml.replace(b"</f><v>0</v>", b"</f><v>90</v>")))
    assert read(saved)[0][0]["cleaning"] == 90
    failed = repacked(
        content, lambda name, xml: (name, xml.replace(b"><f>100*0.9</f><v>0", b' t="e"><v>#N/A'))
    )
    assert "error #N/A" in refused(failed)


def test_a_workbook_from_1c():
    content = repacked(xlsx(dusty(1)), lambda name, xml: (name.replace("sharedS", "SharedS"), xml))
    assert read(content)[0][0]["M"] == 1


@every_format
def test_hidden_rows_and_other_sheets_are_named(saved_as):
    table, old = [["x, m", "y, m"], [1, 0], [2, 0]], [["x, m", "y, m"], [9, 9]]
    sheets = {"Титул": [["Отчёт"]], "old": old, "new": table}
    values, warnings = points(saved_as(sheets, hidden_rows=[2], hidden_sheets=["old"]))
    assert values == [1, 2]
    assert "t#new: hidden but read like the rest, lines 3" in warnings and "not Титул" in warnings
    assert "Several sheets have such a table: old, new" in refused(saved_as(sheets), "air.stack", "points")


def test_a_spectrum_across_columns():
    bands = ["31,5", "63", "125", "250", "500", "1000", "2000", "4000", "8000"]
    header = [
        ["№ ИШ", "X, м", "Y, м", "Z, м", "Уровни звуковой мощности, дБ, в полосах, Гц"],
        ["", "", "", "", *bands],
    ]
    (row,), _ = read(written([*header, [1, 0, 0, 2, *range(81, 90)]]), "noise.plant")
    levels = [[given.value for given in band.values.values()] for band in row["Lw"]]
    assert levels[:2] == [["31.5 Hz", 81], ["63 Hz", 82]] and levels[-1] == ["8000 Hz", 89]


def test_limits(monkeypatch):
    padded = repacked(xlsx(dusty(1)), lambda name, xml: (name, xml + b" " * 2**25 * ("sheet1" in name)))
    assert "unpacks to 32 MB" in refused(padded)
    repeated = repacked(
        FORMATS[2](dusty(1)),
        lambda name, xml: (
            name,
            xml.replace(b'table:visibility="visible"', b'table:number-rows-repeated="999999999"'),
        ),
    )
    assert "more than 20000000 cells" in refused(repeated)
    assert "more than 2000 columns" in refused(source([";" * 2000], []))
    assert "megabytes long" in refused("x;y\n" + "1;" * 2**21)
    monkeypatch.setattr(delimited, "MOST_LINES", 10)
    assert "more than 10 rows" in refused(INVENTORY)
