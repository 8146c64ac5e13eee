"""What a reviewer would mark: names, grounds, punctuation, and finding one's way in a long report."""

import io
import re

import docx
import pytest
from markdown_it import MarkdownIt

import normativ
from normativ.derivation.typeset.latex import Latex
from normativ.reporting import markdown, page, pdf, word
from normativ.reporting.contents import composed
from normativ.reporting.document import Contents, Equation, Illustration, Paragraph, Table
from normativ.reporting.fitting import parts


def blocks(result, kind, lang="en"):
    return [block for block in composed(result, lang, "svg").blocks if isinstance(block, kind)]


def prose(result, lang="en"):
    return [block.text(lang) for block in blocks(result, Paragraph, lang)]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    (formulas := tmp_path_factory.mktemp("own") / "formulas").mkdir()
    (formulas / "wide.yaml").write_text(
        "method: air.stack\nquantities:\n  S2: {formula: 1 / (1 + ty), ref: Our study}"
    )
    stack = {"name": "7", "x": "0 m", "y": "0 m", "H": "20 m", "D": "1 m", "w0": "5 m/s", "dT": "50 K"}
    inputs = {
        "A": 160,
        "sources": [{**stack, "substance": "NO2", "M": "9 g/s"}, {**stack, "substance": "SO2", "M": "3 g/s"}],
        "grid": {"x_min": "-600 m", "x_max": "600 m", "y_min": "-600 m", "y_max": "600 m", "step": "200 m"},
    }
    return composed(
        normativ.run({"method": "air.site", "date": "2026-01-01", "inputs": inputs}, formulas.parent),
        "en",
        "svg",
    )


def test_a_site_has_its_maps_and_says_what_a_group_consists_of(site):
    captions = [block.picture.caption for block in site.blocks if isinstance(block, Illustration)]
    assert any("Nitrogen dioxide" in caption for caption in captions)
    tables = [block for block in site.blocks if isinstance(block, Table)]
    members = next(table for table in tables if "summation groups" in table.caption.en)
    assert {(row[0].en, row[1].en) for row in members.rows} == {
        ("6204", "Nitrogen dioxide"),
        ("6204", "Sulphur dioxide"),
    }
    sources = next(table for table in tables if table.caption.en.endswith("inputs") and len(table.header) > 8)
    first, *rest = parts(sources, "en", 30)
    assert rest and all(part.table.rows[1][1].en == "Sulphur dioxide" for part in (first, *rest))


def test_a_site_discloses_an_overlay_on_a_formula_that_has_no_step(site):
    text = "\n".join(block.text.en for block in site.blocks if isinstance(block, Paragraph))
    assert re.search(r"from the overlay .*wide.yaml:\nshare of the axis concentration off the axis", text)
    assert re.search(r"\n\d\sOur study\.", text)


def test_a_warning_calls_quantities_by_their_symbols_but_leaves_rows_and_keys(toy):
    method = toy("""
        h_top: {unit: m, symbol: Z_t}
        V1: {unit: m, symbol: W}
        height: {unit: m, symbol: Y}
        rows: {type: list}
        rows.name: {type: text}
        rows.twice: {unit: m, formula: 2 * h_top, warn: {when: h_top > 0 m,
          en: "h_top is a great height, see a/h_top.txt; put h_top: 0 for V1", ru: "Велико height."}}
    """)
    result = method.run("rows.twice", h_top="1 m", rows=[{"name": "V1"}])
    assert "rows: V1: Z_t is a great height, see a/h_top.txt; put h_top: 0 for V1" in prose(result)
    assert "rows: V1: Велико Y." in prose(result, "ru")


def test_a_verdict_tells_every_limit_that_fails(toy):
    method = toy("""
        a: {unit: m}
        fits: {type: verdict, formula: a <= 9 m and a <= 20 m and a <= 3 m}
    """)
    assert (
        "The condition “fits” is not met, since a = 10 m > 9 m (out by 1 m); a = 10 m > 3 m (out by 7 m)."
        in prose(method.run("fits", a="10 m"))
    )


def test_a_note_keeps_its_paragraphs_and_a_sentence_has_one_full_stop(toy):
    method = toy(
        "a: {unit: rub}\nb: {unit: rub, formula: 2 * a}",
        "method: toy\nfigures: {c: {conclusion: 'Итого {b}.'}}",
    )
    text = prose(method.run("b", {"note": "One\nline.\n\nTwo:\n- three"}, a="1 rub"), "ru")
    assert text[2:5] == ["One\nline.", "Two:", "three"]
    assert {"b b = 2,00 руб.", "Итого 2,00 руб."} <= set(text)


def test_rows_with_no_name_are_known_by_their_inputs():
    table = blocks(normativ.run("road/highway-air"), Table)[-1]
    assert [row[0].en for row in table.rows][:2] == ["1 (R = 10 m)", "2 (R = 20 m)"]


def test_hints_on_further_inputs_stay_out_of_a_report(toy):
    result = toy("""
        a: {unit: m}
        b: {unit: m}
        x: {unit: m, formula: a}
        y: {unit: m, formula: b}
        z: {unit: m, formula: 2 * b}
    """).run(a="1 m")
    assert "as well" in result.summary() and not any("as well" in line for line in prose(result))


def test_a_fraction_has_two_storeys(toy):
    result = toy("a: {input: true}\nb: {formula: (a + 1) / (a - 1) / 4}").run("b", a=3)
    written = Latex("en").set(blocks(result, Equation)[0].formula)
    assert r"\frac{a+1}{\left(a-1\right)\cdot 4}" in written


def test_functions_and_conditions_read_as_a_russian_engineer_writes_them(toy):
    method = toy("""
        rows: {type: list}
        rows.m: {input: true}
        y: {when: not any(rows.m > 5), formula: tanh(sum(rows.m))}
    """)
    result = method.run("y", rows=[{"m": 1}])
    assert r"\text{th}" in Latex("ru").set(blocks(result, Equation)[0].formula)
    assert "Так как нет строк, где m > 5:" in prose(result, "ru")


def test_only_a_long_report_has_contents(toy):
    method = toy("a0: {input: true}\n" + "\n".join(f"a{n + 1}: {{formula: a0 + {n}}}" for n in range(130)))
    assert not blocks(method.run("a1", a0=1), Contents)
    document = composed(method.run([f"a{n + 1}" for n in range(130)], a0=1), "en", "svg")
    html = page.written(document).decode()
    links = re.findall('href="#(.*?)"', html)
    assert len(links) == 9 and all(f'id="{link}"' in html for link in links)
    assert "<li>3 Calculation</li>" in MarkdownIt().render(markdown.written(document).decode())
    assert pdf.written(document).count(b"/Subtype/Link") >= 9
    body = docx.Document(io.BytesIO(word.written(document))).element.body
    pointers = [text.split()[1] for text in body.xpath(".//@w:instr[contains(., 'PAGEREF')]")]
    assert pointers == body.xpath(".//w:bookmarkStart/@w:name") and len(pointers) == 9
