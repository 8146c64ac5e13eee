import json
import os
import subprocess
import sys

import pytest

import normativ
from cases import LAB, LAB_CM, LAB_YAML


def test_run_prints_a_short_table_and_an_exceeded_limit_is_no_failure(cli):
    status, out, err = cli("run", "air/boiler-house")
    assert (status, err) == (0, "")
    assert len(out.splitlines()) < 16 and "the limit is exceeded" in out
    assert ["H_min", "42.25", "m"] in [line.split()[:3] for line in out.splitlines()]


def test_json_is_what_to_dict_gives(cli):
    assert (
        json.loads(cli("run", "air/boiler-house", "--format", "json")[1])
        == normativ.run("air/boiler-house").to_dict()
    )


def test_want_set_and_date(cli, saved):
    options = [
        "--want",
        "Cm, Um",
        "--set",
        "M=24 г/с",
        "--set",
        "eta = 2",
        "--date",
        "01.02.2020",
        "--format=json",
    ]
    data = json.loads(cli("run", saved(LAB_YAML), *options)[1])
    assert (list(data["results"]), data["date"], data["edition"]) == (["Cm", "Um"], "2020-02-01", "MRR-2017")
    assert data["results"]["Cm"]["value"] / 4 == LAB_CM


def test_strict_makes_a_warning_an_error(cli, saved):
    assert cli("run", saved(LAB_YAML), "--strict")[0] == 0
    status, out, err = cli("run", saved(LAB_YAML), "--strict", "--set", "H=35")
    assert (status, out) == (2, "") and "H has no unit" in err


def test_the_language_follows_the_locale(cli, monkeypatch):
    monkeypatch.setenv("LC_ALL", "ru_RU.UTF-8")
    assert "42,25 м" in cli("run", "air/boiler-house")[1]
    assert "42.25 m" in cli("run", "air/boiler-house", "--lang", "en")[1]
    assert "рассчитать сценарий" in cli()[1]


def test_explain_one_quantity_even_if_the_scenario_does_not_want_it(cli):
    out = cli("explain", "air/boiler-house", "C_mouth")[1]
    assert "(2.59)" in out and "misprint corrected" in out and "Minimum stack height" not in out


def test_check_reports_every_fault(cli, overlay):
    assert cli("check")[0] == 0
    status, _, err = cli(
        "check", "--rules", overlay("method: air.stack\nquantities:\n  n: {formula: H}\n  m: {formula: ff}")
    )
    assert status == 1 and "0.yaml:3:" in err and "0.yaml:4:" in err


@pytest.mark.parametrize(
    ("expect", "status"),
    [
        ("Cm: 0.223 mg/m^3", 0),
        ("Cm: 0.224 mg/m^3", 1),
        ("Cm: 0.2230 mg/m^3", 1),
        ("Cm: 223 мкг/м3", 0),
        ("Cm: 0.23 ± 0.01", 0),
        ("Xm: 0.44 +- 0.01 km", 0),
        ("Xm: 0.44 km ± 5 m", 1),
        ("Xm: 440 m ± 3 %", 0),
        ("Xm: 440 m ± 2 %", 1),
        ("hot: да", 0),
        ("hot: no", 1),
        ("height_class: low", 1),
        ("Cm: 0.223 m", 1),
        ("PDV: 1 g/s", 1),
        ("", 1),
    ],
)
def test_test(cli, saved, expect, status):
    assert cli("test", saved(f"{LAB_YAML}expect:\n  {expect}\n").parent)[0] == status


def test_test_sees_an_overlay(cli, overlay):
    status, out, _ = cli(
        "test", "air/boiler-house", "--rules", overlay("method: air.stack\nquantities:\n  n: {formula: 2}")
    )
    assert status == 1 and "expected 3.337 mg/m^3" in out


def test_list_and_show(cli):
    listing = cli("list")[1]
    for name in ("air.stack", "air.exposure", "air.substances", "air/boiler-house"):
        assert name in listing
    assert "n = 4.4·v  if v < 0.5  [Ulyanov, Sergienko (2016), (2.13)]" in cli("show", "air.stack")[1]
    assert "C_m" not in cli("show", "air.stack", "n")[1]
    assert "Сероводород" in cli("show", "air.substances", "--lang", "ru")[1]


@pytest.mark.parametrize("lang", ["ru", "en"])
def test_a_new_scenario_runs_once_it_is_filled_in(cli, tmp_path, lang):
    path = tmp_path / "new.yaml"
    assert cli("new", "air.stack", "-o", path, "--lang", lang)[0] == 0
    assert "M is missing" in cli("run", path)[2]
    text = path.read_text(encoding="utf-8")
    for name, value in LAB.items():
        text = text.replace(f"\n  {name}:\n", f"\n  {name}: {value}\n")
    path.write_text(text, encoding="utf-8")
    assert normativ.run(path)["Cm"].magnitude == LAB_CM
    assert cli("new", "air.stack", "-o", path)[0] == 2
    assert (path.read_text(encoding="utf-8"), list(tmp_path.iterdir())) == (text, [path])


def test_a_users_text_cannot_drive_the_terminal(cli, saved):
    out = cli("run", saved(LAB_YAML + '  points: [{name: "a\\e[2J{x}", x: 1 m}]'))[1]
    assert "\x1b" not in out and "[2J{x}" in out


def test_output_redirected_to_a_legacy_code_page():
    command = [sys.executable, "-m", "normativ", "explain", "air/boiler-house", "--lang", "ru"]
    assert "∛" in subprocess.check_output(command, env=os.environ | {"PYTHONIOENCODING": "cp1251"}).decode()
