"""The structure of reports in each format, and that their numbers are those of `run`."""

import io
import re
import shutil
import subprocess
import zipfile
from html.parser import HTMLParser

import docx
import pytest
from docx.shared import Mm, Pt
from markdown_it import MarkdownIt

import normativ
from normativ.reporting import markdown, page, pdf, word
from normativ.reporting.contents import composed
from normativ.reporting.document import Equation, Heading, Illustration, Paragraph, StepTitle, Table
from normativ.reporting.fitting import parts
from normativ.reporting.report import report_bytes

FORMS = ("docx", "pdf", "html", "md")
TANK = """
    T: {unit: degC, symbol: T_в}
    V: {unit: m^3}
    q: {unit: l/s, default: 2 l/s}
    k: {formula: 1.5, ref: "Handbook, p. 7", basis: secondary}
    time: {unit: h, formula: k * V / q * sqrt(4), ref: itmo-2016 (2.8),
      warn: {when: V > 1 m^3, en: Very full.}}
    warm: {type: verdict, formula: T > 5 degC}
"""
FLEET = """
    rows: {type: list}
    rows.name: {type: text}
    rows.m: {unit: t}
    rows.twice: {unit: t, formula: 2 * m}
    rows.thrice: {unit: t, formula: twice + m}
    total: {unit: t, formula: sum(rows.thrice)}
"""
STACK = {
    "A": 240,
    "M": "12 g/s",
    "H": "35 m",
    "D": "1.4 m",
    "V1": "10.8 m^3/s",
    "dT": "100 K",
    "substance": "SO2",
}
CHAIN = {
    "date": "2026-12-31",
    "calculations": {
        "stack": {"method": "air.stack", "inputs": STACK, "want": "PDV"},
        "fee": {
            "method": "fee.air",
            "inputs": {
                "pollutants": [
                    {"substance": "SO2", "M": "120 g/s", "PDV": {"from": "stack.PDV"}, "hours": "5000 h"},
                    {"substance": "CO", "mass": "20.55 t", "mass_norm": "3.33 t"},
                ]
            },
        },
    },
}
MARKUP = r'#read("x") $a_b$ <script>1</script> **b** [l](x) @ref \ & `c` | {{report}} ]) //c \$ ~ "q"'


class Page(HTMLParser):
    def __init__(self, content):
        super().__init__()
        self.text, self.tags, self.addresses = "", [], []
        self.feed(content)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.addresses += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


def text_of(content, form):
    """What a reader sees, less spaces, which the formats set differently."""
    if form == "pdf":
        if not shutil.which("pdftotext"):
            pytest.skip("pdftotext is not installed")
        text = subprocess.run(
            ["pdftotext", "-raw", "-", "-"], input=content, capture_output=True, check=True
        ).stdout.decode()
    elif form == "docx":
        text = "".join(docx.Document(io.BytesIO(content)).element.body.xpath(".//w:t/text()|.//m:t/text()"))
    else:
        text = Page(
            MarkdownIt().enable("table").render(content.decode()) if form == "md" else content.decode()
        ).text
    return bare(text)


def bare(text):
    return re.sub(r"[\s\u200b]", "", text)


def blocks(result, kind, lang="en", **options):
    return [block for block in composed(result, lang, "svg", **options).blocks if isinstance(block, kind)]


def prose(result, **options):
    return "\n".join(block.text.en for block in blocks(result, Paragraph, **options))


def grid(table):
    return [[cell.en for cell in row] for row in table.rows]


@pytest.fixture
def tank(toy):
    return toy(TANK).run(["time", "warm"], {"date": "2020-02-03", "note": "Drain it."}, V="36 m^3", T="18 °C")


@pytest.fixture(scope="module")
def stack():
    result = normativ.run("air/boiler-house", lang="ru")
    return result, composed(result, "ru", "png")


@pytest.mark.parametrize("form", FORMS)
def test_every_format_has_the_whole_contents(tank, form):
    text = text_of(report_bytes(tank, form, "ru"), form)
    for words in (
        *(
            "1 Задание",
            "Drain it.",
            "2 Исходные данные",
            "Таблица 1 – Исходные данные",
            "°C",
            "м³",
            "3 Расчёт",
            "3.2 time",
        ),
        *(
            "[Ульянов, Сергиенко (2016), (2.8)]",
            "4 Результаты",
            "5 Выводы",
            "Условие «warm» выполнено",
            "запас 13 К",
        ),
        *(
            "Very full.",
            "принято по умолчанию",
            "не сверено",
            "СПб.: Университет ИТМО",
            "Handbook, p. 7",
            "03.02.2020",
        ),
        tank.to_dict()["rules"]["fingerprint"],
    ):
        assert bare(words) in text


def test_a_step_is_formula_substitution_and_result(tank):
    # 1.5 · 36 m³ / (2 l/s) · 2 = 54 000 s
    assert blocks(tank, Equation)[-1].formula.en == "time = k·V/q·√4 = 1.5·36/2·√4/3.6 = 15 h"


def test_the_steps_and_results_are_those_of_run(stack):
    result, document = stack
    data = result.to_dict()

    def numbered(steps, prefix):
        for number, step in enumerate(steps, 1):
            yield f"{prefix}.{number}", step
            yield from numbered(step["steps"], f"{prefix}.{number}")

    steps = list(numbered(data["steps"], "3"))
    titles = [(b.number, b.text.ru, b.ref.ru) for b in document.blocks if isinstance(b, StepTitle)]
    assert titles == [(number, step["title"], step["ref"]) for number, step in steps]
    equations = [block.formula.ru for block in document.blocks if isinstance(block, Equation)]
    numbers = [step for _, step in steps if isinstance(step["value"], float)]
    for equation, step in zip(equations, numbers, strict=True):
        assert step["substituted"] in equation
        shown = equation.rpartition(" = ")[2].split()[0]
        assert float(shown.replace(",", ".")) == pytest.approx(step["value"], rel=5e-4)
    table = [block for block in document.blocks if isinstance(block, Table)][-1]
    for row, (name, found) in zip(grid(table), data["results"].items(), strict=True):
        assert (
            row[2] == "the limit is exceeded"
            if name == "complies"
            else float(row[2]) == pytest.approx(found["value"], rel=5e-4)
        )


def test_word_has_native_equations_named_styles_and_a4(stack):
    file = docx.Document(io.BytesIO(word.written(stack[1])))
    body, section = file.element.body, file.sections[0]
    assert (round(section.page_width.mm), round(section.page_height.mm)) == (210, 297)
    assert body.xpath(".//m:oMathPara//m:f[.//m:rad]") and body.xpath(".//m:rad[m:deg//m:t = '3']")
    assert not body.xpath(".//w:p[not(w:pPr/w:pStyle)]")
    assert set(body.xpath(".//w:pStyle/@w:val|.//w:rStyle/@w:val|.//w:tblStyle/@w:val")) <= {
        s.style_id for s in file.styles
    }
    assert [p.text for p in file.paragraphs if p.style.name == "Heading 1"][:3] == [
        "1 Задание",
        "2 Исходные данные",
        "3 Расчёт",
    ]
    assert body.xpath(".//w:fldSimple[contains(@w:instr, 'SEQ Рисунок')]//w:t/text()") == ["1", "2", "3"]
    assert len(set(body.xpath(".//wp:docPr/@id"))) == len(file.inline_shapes) == 3
    room = section.page_width - section.left_margin - section.right_margin
    assert all(shape.width <= room for shape in file.inline_shapes)
    assert all(sum(c.width for c in table.columns) == pytest.approx(room, rel=1e-3) for table in file.tables)
    assert len(body.xpath(".//w:tblHeader")) == len(file.tables)


def test_markdown_has_latex_and_its_pictures(stack):
    text = markdown.written(stack[1]).decode()
    assert r"\frac{A\cdot M\cdot F\cdot m\cdot n\cdot \eta }" in text and r"=3{,}321\,\text{мг/м³}" in text
    rendered = Page(MarkdownIt().enable("table").render(text))
    assert [address[:15] for address in rendered.addresses] == ["data:image/png;"] * 3
    assert rendered.tags.count("table") == 2


def test_html_and_pdf_need_nothing_else():
    document = composed(normativ.run("water/styrene-outfall"), "ru", "svg")
    parsed = Page(page.written(document).decode())
    assert [address[:11] for address in parsed.addresses] == ["data:image/"]
    assert {"mfrac", "mroot"} <= set(parsed.tags) and not {"script", "link"} & set(parsed.tags)
    fonts = set(re.findall(rb"/BaseFont ?/\w+\+([A-Za-z]+)", pdf.written(document)))
    assert b"NewCMMath" in fonts and all(
        font.startswith((b"NewCM", b"Libertinus", b"DejaVu")) for font in fonts
    )


@pytest.mark.parametrize("form", FORMS)
def test_users_text_stays_text(toy, form):
    figure = "method: toy\nfigures:\n  one: {title: '$\\frac$ <b>', bars: {rows: rows, of: m}}"
    rows = [{"name": name, "m": "1 t"} for name in ("# 1. - x\n\n= y\x07", "$\\bad{$ 漢", "_a")]
    method = toy(FLEET.replace("total: {", "total: {symbol: 'a\"#$\\_}', "), figure)
    content = report_bytes(
        method.run("total", {"title": MARKUP, "note": f"1. {MARKUP}"}, rows=rows), form, "en"
    )
    text = text_of(content, form)
    assert text.count(bare(MARKUP)) >= 2 and bare(f"1. {MARKUP}") in text
    assert bare("# 1. - x = y") in text and bare("$\\frac$ <b>") in text


def test_pins_overlays_and_defaults_are_disclosed(overlay):
    folder = overlay("table: air.substances\nrows:\n  - {substance: SO2, once: none}")
    bare_stack = overlay("method: air.stack\nfigures: {plume: , plume_from_above: , height: }")
    result = normativ.run(
        {"method": "air.stack", "inputs": STACK, "assume": {"n": 1}, "want": "complies"},
        [folder, bare_stack],
    )
    text = prose(result)
    assert re.search(r"not calculated:\n.* n = 1 \(step 3\.\d+\)", text)
    assert re.search(r"by default:\nbackground concentration \S+ = 0 mg/m³", text)
    assert re.search(rf"from the overlay {re.escape(str(folder))}.*:\n.*limit.* \(step 3\.\d+\)", text)
    assert text.count(str(folder)) == 2
    assert f"changed by the overlays {folder}, {bare_stack}" in text
    assert re.search(r"official text:(\n.*)*\none-off limit PDK \(step 3\.\d+\)", text)


def test_a_chain_has_a_section_for_each_calculation_and_the_filed_tables_add_up():
    result = normativ.run(CHAIN)
    document = composed(result, "en", "svg")
    numbers = [block.number for block in document.blocks if isinstance(block, Heading)]
    assert numbers == [
        "1",
        *(f"{n}{part}" for n in "23" for part in ("", ".1", ".2", ".3", ".4", ".5")),
        "4",
        "5",
    ]
    tables = [block for block in document.blocks if isinstance(block, Table)]
    assert [table.number for table in tables] == [str(number + 1) for number in range(len(tables))]
    assert [b.number for b in document.blocks if isinstance(b, Illustration)] == [1, 2, 3]
    *rows, total = grid(next(table for table in tables if table.caption.en == "The fee by pollutant"))
    assert total[0] == "Total" and re.search(rf"\n  fee +{total[-1]} rub", result.summary())
    assert sum(float(row[-1]) for row in rows) == pytest.approx(float(total[-1]), abs=1e-6)
    assert any(
        result.to_dict()["rules"]["fingerprint"] in b.text.en
        for b in document.blocks
        if isinstance(b, Paragraph)
    )


def test_a_depot_files_grams_a_second_and_tonnes_a_year():
    result = normativ.run("transport/depot-corrected")
    table = next(table for table in blocks(result, Table) if "inventory" in table.caption.en)
    assert [heading.en[-3:] for heading in table.header[1:]] == ["g/s", ", t"]
    name, peak, year = grid(table)[0]
    assert name == "Carbon monoxide"
    assert float(peak) == pytest.approx(result["pollutants.CO.G"].magnitude, rel=5e-4)
    assert float(year) == pytest.approx(result["pollutants.CO.M_year"].magnitude / 1000, rel=5e-4)


def test_declared_tables_and_conclusions_show_only_what_is_derived(toy):
    declared = """
        method: toy
        figures:
          masses: {title: Masses, table: {rows: rows, of: [thrice, {formula: twice, unit: kg, total: true}]}}
          heavy: {for_each: rows, when: m > 1 t, conclusion: "Weighs {m} and makes {twice}."}
          whole: {conclusion: "In all {total}."}
    """
    result = toy(FLEET, declared).run(
        "rows.twice", rows=[{"name": "a", "m": "1 t"}, {"name": "b", "m": "2 t"}]
    )
    assert grid(blocks(result, Table)[1]) == [["a", "2000"], ["b", "4000"], ["Total", "6000"]]
    text = prose(result)
    assert "b: weighs 2 t and makes 4 t." in text and "a: weighs" not in text and "In all" not in text


def test_a_declared_table_has_no_total_and_no_row_that_was_not_calculated(toy):
    declared = (
        "method: toy\nfigures:\n  a: {title: A, table: {rows: rows, of: {formula: twice, total: true}}}"
    )
    result = toy(FLEET, declared).run(
        "rows.b.twice", rows=[{"name": "a", "m": "1 t"}, {"name": "b", "m": "2 t"}]
    )
    assert grid(blocks(result, Table)[1]) == [["b", "4"]]


def test_a_crossed_table_goes_by_the_names_of_inner_rows(toy):
    method = toy("""
        sets: {type: list}
        sets.name: {type: text}
        sets.parts: {type: list}
        sets.parts.name: {type: text}
        sets.parts.m: {input: true}
        sets.again: {type: list, for_each: parts}
        sets.again.twice: {formula: 2 * m}
    """)
    masses = {"x": 1, "y": 2, "z": 3}
    sets = [
        {"name": order, "parts": [{"name": n, "m": masses[n]} for n in order]}
        for order in ("xyz", "zyx", "yz", "z")
    ]
    table = blocks(method.run("sets.again.twice", sets=sets), Table)[-1]
    found = {
        row[0]: dict(zip((cell.en for cell in table.header[1:]), row[1:], strict=True)) for row in grid(table)
    }
    assert found["xyz"] == found["zyx"] == {"x": "2", "y": "4", "z": "6"}
    assert found["z"] == {"x": "–", "y": "–", "z": "6"}


@pytest.mark.parametrize(
    ("count", "all_rows", "appended"), [(500, False, 2), (601, False, 0), (601, True, 3)]
)
def test_a_long_list_has_one_worked_row_and_its_tables_in_the_appendix(toy, count, all_rows, appended):
    result = toy(FLEET).run(
        ["total", "rows.twice"], rows=[{"name": f"r{i}", "m": f"{i} t"} for i in range(count)]
    )
    found = blocks(result, (Table, StepTitle, Equation), all_rows=all_rows)
    assert [block.text.en for block in found if isinstance(block, StepTitle)] == [
        "rows.twice",
        "rows.thrice",
        "total",
    ]
    total = [block for block in found if isinstance(block, Equation)][-1].formula.en
    assert total == f"total = Σthrice = 0 + 3 + 6 + … + {3 * count - 3} = {3 * sum(range(count))} t"
    tables = [block for block in found if isinstance(block, Table)]
    assert [len(table.rows) for table in tables] == [15, 15, 1, 15, *[count] * appended]
    assert f"15 rows of {count}" in tables[0].notes[-1].en


def test_like_warnings_of_many_rows_are_told_once_and_listed_in_the_appendix(toy):
    warning = "warn: {when: m > 0, en: 'A mass of {m} is more than anyone could ever be asked to lift.'}"
    method = toy(FLEET.replace("rows.m: {", f"rows.m: {{{warning}, "))
    result = method.run("total", rows=[{"m": f"{i} t"} for i in range(1, 21)])
    assert prose(result).count("to lift") == 1 and "There are 20 of this kind" in prose(result)
    assert [row[1] for row in grid(blocks(result, Table)[-1])] == result.warnings


def test_a_wide_table_goes_on_below_with_its_names(toy):
    columns = [f"c{number}" for number in range(30)]
    method = toy("rows: {type: list}\n" + "\n".join(f"rows.{name}: {{input: true}}" for name in columns))
    result = method.run([f"rows.{name}" for name in columns], rows=[dict.fromkeys(columns, "1234.567")])
    first, *rest = parts(blocks(result, Table)[0], "en", 48)
    assert len(rest) == 3 and rest[0].caption.en == "Table 1, continued"
    assert all(part.table.header[0].en == "No." for part in (first, *rest))
    assert [cell.quantity for part in (first, *rest) for cell in part.table.header[1:]] == [
        f"rows.{c}" for c in columns
    ]


@pytest.mark.parametrize("suffix", ["docx", "dotx"])
def test_a_template_keeps_its_styles_page_and_text(tank, tmp_path, suffix):
    own = docx.Document()
    own.styles["Heading 1"].font.size, own.sections[0].left_margin = Pt(19), Mm(50)
    own.sections[0].header.paragraphs[0].text = "Our firm"
    for words in ("Title page", "{{report}}", "Signed"):
        own.add_paragraph(words)
    own.save(stream := io.BytesIO())
    with zipfile.ZipFile(stream) as saved, zipfile.ZipFile(template := tmp_path / f"t.{suffix}", "w") as copy:
        for name in saved.namelist():
            kind = b"template.main" if suffix == "dotx" else b"document.main"
            copy.writestr(name, saved.read(name).replace(b"document.main", kind))
    normativ.report(tank, tmp_path / "r.docx", template=template)
    file = docx.Document(tmp_path / "r.docx")
    texts, section = [paragraph.text for paragraph in file.paragraphs], file.sections[0]
    assert (texts[:2], texts[-1]) == (["Title page", "Toy"], "Signed")
    assert (file.styles["Heading 1"].font.size, section.header.paragraphs[0].text) == (Pt(19), "Our firm")
    room = section.page_width - section.left_margin - section.right_margin
    assert sum(column.width for column in file.tables[0].columns) == pytest.approx(room, rel=1e-3)


def test_the_command_takes_the_options_of_run(cli, tmp_path):
    path = tmp_path / "отчёт.MD"
    status, out, _ = cli(
        "report",
        "money/waste-fee",
        "-o",
        path,
        "--lang",
        "ru",
        "--want",
        "fee",
        "--set",
        "protected_area=yes",
    )
    assert status == 0 and str(path) in out
    text = path.read_text(encoding="utf-8")
    _, summary, _ = cli(
        "run", "money/waste-fee", "--lang", "ru", "--want", "fee", "--set", "protected_area=yes"
    )
    assert f"| {re.search(r'fee +([0-9,]+)', summary)[1]} |" in text and "бюджет" not in text


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["-o", "r.txt"], ".docx, .pdf, .html or .md"),
        (["-o", "r.pdf", "--template", "old.docx"], "only to a Word report"),
        (["-o", "r.docx", "--template", "old.docx"], "not a Word file"),
        (["-o", "r.docx", "--template", "none.docx"], "none.docx"),
        (["-o", "old.docx", "--template", "old.docx"], "old.docx"),
        (["-o", "old.docx", "--set", "nonsense=1"], "nonsense"),
        (["-o", "no/r.md"], "r.md"),
        ([], "-o"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_lost(cli, tmp_path, monkeypatch, arguments, complaint):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "old.docx").write_text("old")
    status, _, error = cli("report", "money/waste-fee", *arguments)
    assert status == 2 and complaint in error
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"old.docx": "old"}
