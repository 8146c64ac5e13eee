import csv
import io
import json
from dataclasses import replace
from datetime import date

import openpyxl
import pytest
import yaml

import normativ
from normativ.check.table_rows import row_fields, unfolded
from normativ.check.tables import Tables
from normativ.errors import Place
from normativ.model.library import Document
from normativ.model.tables import written_table
from normativ.reading.rule_files import RuleFile
from normativ.rulebook import open_rulebook

METHOD = """
method: toy
title: Toy
quantities:
  kind: {title: Kind, one_of: toy.rates}
  age: {title: Age, unit: h}
  rate: {title: Rate, unit: rub/t, lookup: {table: toy.rates, column: rate, where: {kind: kind, age: age}}}
"""
HEADER = """
table: toy.rates
title: Rates
columns:
  kind: {title: {ru: Вид, en: Kind}, key: exact}
  age: {title: {ru: Возраст, en: Age}, key: interval, unit: h}
  rate: {title: {ru: Ставка платы, en: Rate}, unit: rub/t}
"""
PLAIN = 'kind,age,rate\nlorry,"[0, 2)",12.5\nlorry,"[2, inf)",1400\ntotal,"[0, inf)",7\n'


@pytest.fixture
def rules(overlay):
    def write(content, name="1.csv", header=HEADER, method=METHOD):
        folder = overlay(method, header)
        (folder / "tables" / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return folder

    return write


def run(folder, kind="lorry", age="1 h"):
    return normativ.run({"method": "toy", "inputs": {"kind": kind, "age": age}, "want": "rate"}, folder)


def rates(folder):
    return [
        run(folder, *case)["rate"].magnitude
        for case in (("lorry", "1 h"), ("lorry", "2 h"), ("total", "1 h"))
    ]


def fault_in(folder):
    with pytest.raises(normativ.NormativError) as caught:
        run(folder)
    return str(caught.value)


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path.read_bytes()


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.replace("\n", "\r\n").encode("utf-16"),
        (
            "Ставки на год;;;;\r\n\r\n№ п/п;ВИД;Возраст, мин;Ставка платы, руб./кг;Примечание\r\n"
            '1;lorry;"[0; 120)";0,0125;\r\n;;;;\r\n'
            '2;lorry;"[120; inf)";1,4;новая\r\n3;total;"[0; inf)";7 руб/т;–\r\n'
        ).encode("cp1251"),
        "rate\tkind\tage\n12,5\tlorry\t[0, 2)\n1 400\tlorry\t[2, inf)\n7\ttotal\t[0, inf)",
    ],
    ids=["plain", "utf-16", "russian-excel", "tabs"],
)
def test_a_table_as_people_save_it(rules, content):
    assert rates(rules(content)) == [12.5, 1400, 7]


def test_a_named_sheet_of_a_workbook(rules, tmp_path):
    rows = [
        ["kind", "age", "rate"],
        ["lorry", "[0, 2)", 12.5],
        ["lorry", "[2, inf)", 1400],
        ["total", "[0, inf)", 7],
    ]
    content = workbook(tmp_path / "a.xlsx", old=[rows[0], ["lorry", "[0, inf)", 1]], new=rows)
    assert rates(rules(content, "Ставки.xlsx", HEADER + "rows: ставки.XLSX#new")) == [12.5, 1400, 7]
    assert "old, new" in fault_in(rules(content, "1.xlsx"))


def test_the_cells_count_in_the_fingerprint_and_their_form_does_not(rules, overlay):
    def fingerprint(folder):
        return run(folder).to_dict()["rules"]["fingerprint"]

    folder = rules(PLAIN)
    first = fingerprint(folder)
    assert fingerprint(rules(PLAIN.encode("utf-8-sig"), "a.csv", HEADER + "rows: a.csv")) == first
    (folder / "tables/1.csv").write_text(PLAIN.replace("12.5", "13.5"))
    assert run(folder)["rate"].magnitude == 13.5 and fingerprint(folder) != first


def test_rows_laid_over_a_shipped_table(cli, overlay, tmp_path):
    folder = overlay("table: fee.air_rates\nref: Example")
    rows = [["Вещество", "С", "По", "Ставка платы, руб/т"]]
    rows += [
        [name, date(2031, 1, 1), date(2031, 12, 31), rate]
        for name, rate in ((301, 2000), ("оксид углерода", 70))
    ]
    workbook(folder / "tables/0.xlsx", rates=rows)
    arguments = ["money/boiler-house-fee", "--rules", folder, "--date", "2031-06-01", "--format", "json"]
    result = json.loads(cli("run", *arguments)[1])
    assert result["results"]["fee"]["value"] == pytest.approx(2000 * (4 + 25 * 3 + 100 * 3) + 70 * 20.5)
    assert any("0.xlsx" in (step["overlay"] or "") for step in result["steps"])
    cells = json.loads(cli("diff", *arguments)[1])["changes"][0]["cells"]
    assert [(cell["row"]["substance"], cell["new"]["value"]) for cell in cells] == [("NO2", 2000), ("CO", 70)]


def test_titles_aliases_and_blanks(rules):
    folder = rules(
        "kind;age;rate;title ru;title en;aliases\n"
        "lorry;[0, 2);5;Грузовик;Lorry;truck | фура\nlorry;[2, 3);unknown;;;"
    )
    assert [run(folder, name)["rate"].magnitude for name in ("грузовик", "фура", "truck")] == [5, 5, 5]
    with pytest.raises(normativ.NormativError, match="Rate"):
        run(folder, age="2 h")


@pytest.mark.parametrize("headings", ["1;2,5", "rate 1;rate 2.5"])
def test_a_key_across_the_page(rules, headings):
    header = HEADER.replace("key: interval", "key: interpolate, across: [1, 2.5]")
    assert run(rules(f"kind;{headings}\nlorry;10;40", header=header), age="1.5 h")[
        "rate"
    ].magnitude == pytest.approx(20)
    assert "rate 2.5" in fault_in(rules("kind;1\nlorry;10", header=header))


def test_a_set_as_a_key(rules):
    method = """
        method: toy
        title: Toy
        quantities:
          parts: {title: Parts, type: list}
          parts.name: {title: Name, type: text}
          limit: {title: Limit, lookup: {table: toy.sets, column: limit, where: {members: each(parts.name)}}}
    """
    header = "table: toy.sets\ntitle: Sets\ncolumns: {members: {key: set}, limit: {}}"
    folder = rules("members,limit\na + b,2\na + c,3", header=header, method=method)
    scenario = {"method": "toy", "inputs": {"parts": [{"name": "c"}, {"name": "a"}]}}
    assert normativ.run(scenario, folder)["limit"] == 3


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (PLAIN.replace("1400", "much"), ["1.csv:3 (C3)", "much"]),
        (PLAIN.replace("1400", "5 m").replace(",7", ",?"), ["(C3)", "(C4)"]),
        (PLAIN.replace("1400", "#REF!"), ["(C3)", "#REF!"]),
        (PLAIN.replace("1400", "–"), ["(C3)", "none"]),
        (PLAIN.replace("12.5", "12,5"), ["1.csv:2"]),
        (PLAIN.replace("[2,", "[3,"), ["1.csv:3", "[2, 3)"]),
        (PLAIN.replace("total", ""), ["1.csv:4", "kind"]),
        ("kind;age;rate;untill\nlorry;[0, 2);1;2020-01-01", ["(D1)", "Did you mean until?"]),
        ("kind;age;rate, m\nlorry;[0, 2);1", ["(C1)"]),
        ("kind;age;;rate\nlorry;[0, 2);5;1", ["(C2)", "no heading"]),
        ("kind;age;rate\n1;2;3\nlorry;[0, 2);1", ["1.csv:2", "number the columns"]),
        ("bus;[0, 2);4\nkind;age;rate\nlorry;[0, 2);1", ["1.csv:1", "looks like data"]),
        ("kind;age;rate", ["1.csv:1"]),
        ("", ["1.csv", "empty"]),
        (b"PK\x03\x04broken", ["1.csv"]),
    ],
)
def test_a_fault_names_its_file_and_cell(rules, content, words):
    message = fault_in(rules(content))
    assert [word for word in words if word not in message] == [], message


def test_only_a_file_among_the_rules_is_read(rules, tmp_path):
    (tmp_path / "outside.csv").write_text(PLAIN)
    for name in ("../../outside.csv", tmp_path / "outside.csv", "2.csv"):
        assert "There is no spreadsheet" in fault_in(rules(PLAIN, header=f"{HEADER}rows: {name}"))
    folder = rules(PLAIN)
    (folder / "tables/1.tsv").write_text(PLAIN)
    assert "1.csv, 1.tsv" in fault_in(folder)


def test_a_spreadsheet_that_no_table_reads_stops_nothing_and_is_named(cli, rules):
    folder = rules(b"\x00 draft", "draft.xlsx", HEADER + 'rows: [[lorry, "[0, 2)", 3]]')
    assert run(folder)["rate"].magnitude == 3
    assert "draft.xlsx: No table reads" in " ".join(
        cli("diff", "air/open-yard", "--rules", folder)[1].split()
    )


def as_spreadsheet(written):
    """A table's header as YAML, and its rows as a Russian Excel would save them."""
    header = {key: node.content() for key, node in written.head.fields.items() if key != "rows"}
    columns = header["columns"]
    across = {name: column["across"] for name, column in columns.items() if "across" in (column or {})}
    values = [name for name, column in columns.items() if "key" not in (column or {})]
    rows = []
    for row, _ in written.rows():
        for fields in unfolded(row_fields(row, list(columns), across), values, {}):
            rows.append({})
            for key, cell in ((key, node.content()) for key, node in fields.items() if key != "editions"):
                if across and key in values:
                    rows[-1] |= {f"{key} {at}": each for at, each in zip(*across.values(), cell, strict=True)}
                elif isinstance(cell, dict):
                    rows[-1] |= {f"{key} {lang}": words for lang, words in cell.items()}
                else:
                    rows[-1][key] = " | ".join(cell) if isinstance(cell, list) else cell
    text = io.StringIO()
    writer = csv.DictWriter(text, list({key: None for row in rows for key in row}), delimiter=";")
    writer.writeheader()
    writer.writerows(rows)
    return yaml.dump(header, sort_keys=False).encode(), text.getvalue().encode("utf-8-sig")


def test_every_shipped_table_is_the_same_when_kept_as_csv(monkeypatch):
    # The search for a header among later rows is slow, and has its own tests.
    monkeypatch.setattr("normativ.spreadsheets.header.SEARCHED_ROWS", 2)

    def meaning(table):
        choices = [column.declared.vocabulary for column in table.columns.values()]
        return choices, [(row.cells, row.period, row.provenance.basis, row.is_exempt) for row in table.rows]

    rulebook, place = open_rulebook(), Place("")
    for name in rulebook.library.tables:
        header, rows = as_spreadsheet(written_table(rulebook.library, name, place))
        kept = {name: [Document(RuleFile("a.yaml", header, 0), "table", place)]}
        library = replace(
            rulebook.library,
            tables=rulebook.library.tables | kept,
            spreadsheets=(RuleFile("a.csv", rows, 0),),
        )
        assert meaning(Tables(library).table(name, place)) == meaning(rulebook.table(name, place)), name
