"""The page in a real browser."""

import json
import re
import zipfile
from pathlib import Path

import docx
import pytest
from playwright.sync_api import expect

import normativ

INVENTORY = Path(__file__).parents[1] / "reading/samples/inventory.csv"
TYPED_IN_RUSSIAN = {"A": "240", "M": "12 г/с", "H": "35", "D": "1 400 мм", "V1": "38 880 м3/ч", "dT": "100"}
MARKUP = '<img src=x onerror="window.ran=1"><b>&amp;'


def field(page, path):
    return page.locator(f'[data-path="scenario.inputs.{path}"]')


def result(page, key):
    return page.locator(f'a.value[data-key="{key}"]')


def stack(visit, lang="ru", **options):
    """OND-86's own example, for which it prints Cm = 0.223 mg/m³ and Xm = 430 m."""
    page = visit("method/air.stack", lang, **options)
    page.locator('[data-path="scenario.date"]').fill("01.07.2016")
    for name, text in TYPED_IN_RUSSIAN.items():
        field(page, name).fill(text)
    expect(result(page, "Cm")).to_have_text(re.compile(r"0[.,]223\d (мг/м³|mg/m³)"))
    return page


def downloaded(page, label, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name=label).click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def paste(cell, text):
    cell.evaluate(
        """(cell, text) => {
            cell.focus();
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            cell.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
        }""",
        text,
    )


def test_a_stack_from_the_form_to_a_step_and_a_word_report(visit, tmp_path):
    page = stack(visit, figures=True)
    expect(field(page, "D").locator("..")).to_contain_text("= 1,4 м")
    # A bare number is in the unit beside it, which needs no warning.
    expect(page.locator(".results")).not_to_contain_text("нет единицы")
    expect(page.locator("figure img").first).to_be_visible()

    # The hint on further results names them as the form does, and not as a file would.
    expect(page.locator(".results .hint").first).to_contain_text("«Вещество»")
    expect(page.locator(".results")).not_to_contain_text("H_min")

    page.get_by_label("Примечание").fill("Котельная школы")
    report = docx.Document(downloaded(page, "Отчёт Word", tmp_path))
    assert "Котельная школы" in report.element.xml
    assert "0,223" in report.element.xml and "<m:f>" in report.element.xml

    result(page, "Cm").click()
    step = page.locator(".step.open")
    expect(step).to_contain_text("(2.1)")
    expect(step.locator("mfrac mroot").first).to_be_visible()
    step.locator('.equation [data-name="m"]').first.click()
    expect(step).to_have_attribute("data-key", "m")
    expect(page.locator('.edge.lit[data-from="m"][data-to="Cm"]')).to_have_count(1)
    for name in ("f", "D"):
        step.locator(f'.equation [data-name="{name}"]').first.click()
        expect(step).to_have_attribute("data-key", name)
    expect(step).to_contain_text("1 400 мм")
    page.go_back()
    expect(step).to_have_attribute("data-key", "f")
    fonts = page.evaluate("document.fonts.ready.then((all) => [...all].map((font) => font.status))")
    assert fonts == ["loaded"]


def test_faults_stand_at_their_fields_and_take_the_results_away(visit):
    page = stack(visit, "en")
    paste(field(page, "H"), "35\t140")
    expect(field(page, "H").locator("..")).to_contain_text("2 cells do not fit")
    field(page, "H").fill("35 kg")
    expect(field(page, "H")).to_have_attribute("aria-invalid", "true")
    expect(field(page, "H").locator("..").locator(".message")).to_contain_text("35 kg")
    expect(page.locator("a.value")).to_have_count(0)
    field(page, "H").fill("")
    expect(field(page, "H")).to_have_attribute("placeholder", "needed")
    expect(field(page, "H")).to_have_accessible_description(re.compile("Needed"))
    page.get_by_role("button", name="Stack height").click()
    expect(field(page, "H")).to_be_focused()

    # Cm is proportional to M, and only the last of many keystrokes may be answered.
    page.keyboard.type("35")
    field(page, "M").fill("")
    field(page, "M").press_sequentially("1200", delay=40)
    expect(result(page, "Cm")).to_have_text(re.compile(r"22\.3\d mg"))

    page.get_by_text("Results wanted").click()
    page.get_by_role("checkbox", name="H_min").check()
    expect(field(page, "x_settlement")).to_be_hidden()
    expect(field(page, "PDK")).to_have_class(re.compile("needed"))


def test_a_changed_coefficient_and_its_overlay(visit, tmp_path):
    page = visit("example/money/boiler-house-fee?view=what-if")
    share = page.get_by_label(re.compile("federal", re.I)).first
    share.fill("ten")
    expect(share).to_have_attribute("aria-invalid", "true")
    share.fill("12,5")
    row = page.locator('tr.moved[data-key="fee_federal"]')
    fee = normativ.run("money/boiler-house-fee")["fee"].magnitude
    expect(row.locator("td").nth(1)).to_have_text(f"{fee / 8:.2f} rub")

    with zipfile.ZipFile(downloaded(page, "Download as an overlay", tmp_path)) as archive:
        archive.extractall(tmp_path)
    changed = normativ.run("money/boiler-house-fee", tmp_path / "what-if")
    assert changed["fee_federal"].magnitude == pytest.approx(fee / 8)

    page.get_by_role("button", name="Use in this calculation").click()
    expect(result(page, "fee_federal")).to_have_text(f"{fee / 8:.2f} rub")

    page.get_by_role("link", name="What if").click()
    page.locator('[data-path="date"]').fill("2026-08-01")
    page.get_by_role("button", name="Use in this calculation").click()
    expect(page.locator('[data-path="scenario.date"]')).to_have_value("2026-08-01")


def test_an_inventory_is_uploaded_and_a_long_calculation_is_cancelled(visit, tmp_path):
    page = visit("method/air.site", "ru", figures=True)
    field(page, "sources").locator("input[type=file]").set_input_files(INVENTORY)
    expect(field(page, "sources")).to_contain_text("Выброс, т/год")
    expect(field(page, "sources.3.M")).to_have_value("3,766E-06")
    expect(field(page, "sources.3.H")).to_have_value("30")
    paste(field(page, "grid.0.x_min"), "2204000\t2205000\t480700\t481700\t250")
    field(page, "A").fill("160")
    field(page, "T_air").fill("20")
    expect(result(page, "q_max")).to_be_visible()

    grid = {"x_min": "2204 km", "x_max": "2205 km", "y_min": "480.7 km", "y_max": "481.7 km", "step": "250 m"}
    inputs = {"A": 160, "T_air": "20 degC", "sources": str(INVENTORY), "grid": [grid]}
    from_disk = normativ.run({"method": "air.site", "inputs": inputs}).to_dict()["results"]
    assert json.loads(downloaded(page, "Отчёт JSON", tmp_path).read_bytes())["results"] == from_disk
    assert json.loads(downloaded(page, "GeoJSON", tmp_path).read_bytes())["features"]

    field(page, "grid.0.step").fill("1")
    expect(page.locator(".progress progress[value]")).to_be_visible()
    page.get_by_role("button", name="Отменить").click()
    expect(page.locator(".answer")).to_contain_text("Расчёт отменён")
    expect(page.locator("a.value, .progress")).to_have_count(0)


def test_pasted_rows_survive_a_reload_and_a_saved_file_and_stay_text(visit, tmp_path):
    page = stack(visit, "en")
    page.locator('[data-path="scenario.title"]').fill(MARKUP)
    paste(field(page, "points.0.name"), "Name\ty, m\tx, km\r\nschool\t100\t1,0\r\n")
    expect(field(page, "points.0.x")).to_have_value("1,0 km")
    field(page, "points.0.name").press("Enter")
    paste(field(page, "points.1.name"), f"{MARKUP}\t500\r\nfarm\tfar\r\n")
    expect(field(page, "points.2.x")).to_have_attribute("aria-invalid", "true")
    # The cell under the caret shows what was pasted, and not what it held before.
    paste(field(page, "points.1.x"), "700\t0")
    expect(field(page, "points.1.x")).to_have_value("700")
    page.get_by_role("button", name="Remove row 3").click()
    # OND-86's example has 0.119 mg/m³ there.
    expect(result(page, "points.0.C")).to_have_text(re.compile(r"0\.11(8[5-9]|9[0-4]?)$"))

    page.reload()
    expect(field(page, "D")).to_have_value("1 400 мм")
    expect(page.get_by_role("rowheader", name=MARKUP)).to_be_visible()
    saved = downloaded(page, "Save the scenario", tmp_path)
    assert normativ.run(saved)["points.school.C"].magnitude == pytest.approx(0.119, abs=5e-4)

    page = visit("")
    page.locator("#masthead input[type=file]").set_input_files(saved)
    expect(page.locator("h1")).to_have_text(MARKUP)
    result(page, "points.1.C").click()
    expect(page.locator(".step.open h3")).to_contain_text(MARKUP)
    expect(page.locator(".node.lit")).to_have_count(1)
    expect(page.locator('img[src="x"]')).to_have_count(0)

    page.get_by_role("link", name="Calculation", exact=True).click()
    field(page, "state").select_option("dust")
    page.get_by_role("button", name="Русский").click()
    expect(field(page, "state")).to_have_value("пыль")


def test_a_chain_and_nested_lists_by_keyboard_at_a_phones_width(visit):
    def fits():
        return page.evaluate("document.documentElement.scrollWidth") <= 360

    page = visit("", width=360)
    page.get_by_role("searchbox").fill("two fans")
    expect(page.locator(".method:visible")).to_have_count(1)
    assert fits()
    page.get_by_role("link", name="Two fans").press("Enter")
    # The independent calculation behind this example gives 49.60 dB.
    expect(result(page, "receptors.0.LA")).to_have_text("49.6")
    ten_louder = ("105 108 110 112 111 109 105 100 94", "98 100 102 100 98 95 90 86 80")
    for source, levels in enumerate(ten_louder):
        field(page, f"sources.{source}.Lw:open").press("Enter")
        paste(field(page, f"sources.{source}.Lw.0"), levels.replace(" ", "\t"))
    expect(result(page, "receptors.0.LA")).to_have_text("59.6")
    assert fits()

    page.goto(page.url.partition("#")[0] + "#/example/money/dust-cleaning")
    expect(page.locator('[data-path="scenario.calculations.cleaned.inputs.H"]')).to_have_value("= stack.H")
    page.get_by_role("button", name="Русский").press("Enter")
    expect(page.locator("h1")).to_contain_text("Пыль оксида магния")
    result(page, "gain.prevented").press("Enter")
    for key in ("gain.damage_before", "damage_before.damage"):
        expect(page.locator(".step.open")).to_be_focused()
        page.locator(".reads a").first.press("Enter")
        expect(page.locator(".step.open")).to_have_attribute("data-key", key)
    assert fits()


def test_a_default_is_not_shown_where_other_fields_overrule_it(visit):
    page = visit("example/road/noise-as-printed", lang="ru")
    expect(page.get_by_label("Снижение зелёной полосой", exact=True)).to_have_attribute("placeholder", "1,6")
    expect(page.get_by_label("Снижение экраном", exact=True)).to_have_attribute("placeholder", "")
