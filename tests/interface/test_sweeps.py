"""`--set "H=20..80 m step 5"` gives a table."""

import json

import pytest

from cases import LAB_YAML
from normativ.errors import Place
from normativ.reading.nodes import Node
from normativ.scenario.sweeps import parted
from reference_stack import Stack


@pytest.mark.parametrize(
    ("text", "numbers", "unit"),
    [
        ("20..30 m step 5", (20, 25, 30), "m"),
        ("0,1..0,3 м шаг 0,1", (0.1, 0.2, 0.3), "м"),
        ("500 mm .. 1.1 m, step 25 cm", (0.5, 0.75, 1), "m"),
        ("10…−10 °C с шагом 10 K", (10, 0, -10), "°C"),
        ("1..3 step 1", (1, 2, 3), ""),
    ],
)
def test_ranges(text, numbers, unit):
    _, (sweep,) = parted({"H": Node(text, Place("--set"))})
    assert (sweep.numbers, sweep.unit) == (numbers, unit)


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("H=20..80 m", "with its step"),
        ("H=20..80 m step 0", "with its step"),
        ("H=20..80 m step -5", "with its step"),
        ("H=1..1e200 m step 1", "more than 100000 points"),
        ("H=20..80 m step 5 kg", "cannot be converted"),
        ("H=20..80 kg step 5", "cannot be converted"),
        ("Hx=20..80 m step 5", "not an input"),
    ],
)
def test_bad_ranges(cli, saved, setting, words):
    status, out, err = cli("run", saved(LAB_YAML), "--set", setting)
    assert (status, out) == (2, "") and words in err


def test_a_sweep_as_text_as_json_and_as_a_file(cli, saved, tmp_path):
    command = (
        "run",
        saved(LAB_YAML),
        "--set",
        "H=0..70 m step 35",
        "--set",
        "w0=7 m/s",
        "--set",
        "V1=",
        "--want",
        "Cm",
    )
    expected = [pytest.approx(Stack(A=240, M=12, H=H, D=1.4, w0=7, dT=100).Cm, rel=1e-3) for H in (35, 70)]
    status, out, err = cli(*command, "-o", tmp_path / "out.csv")
    assert status == 1 and "H = 0 m is not allowed" in err
    assert [float(line.split()[1]) for line in out.splitlines() if line[:4] in ("  35", "  70")] == expected
    lines = (tmp_path / "out.csv").read_text(encoding="utf-8").splitlines()
    assert (
        lines[0].startswith('"H, m","Cm, mg/m^3"')
        and [float(line.split(",")[1]) for line in lines[2:]] == expected
    )
    failed, *rows = json.loads(cli(*command, "--format", "json")[1])["rows"]
    assert failed["error"] and [row["results"]["Cm"]["value"] for row in rows] == expected
    assert "Only `run` and `batch`" in cli("explain", *command[1:])[2]
