"""Each fault ends in exit status 2 with a file, a line, a cause and a remedy."""

import pytest

from cases import LAB_YAML, refusal


@pytest.mark.parametrize(
    ("old", "new", "line", "cause", "remedy"),
    [
        ("35 m", "35 kg", 6, "H = 35 kg: kg cannot be converted to m", "Give H in m"),
        ("  M: 12 g/s\n", "", 3, "M is missing", "Give M (g/s)"),
        ("M: 12 g/s", "M:", 3, "M is missing", "Give M (g/s)"),
        ("100 K", "100 K\n  C_gb: 0.1 mg/m^3", 10, "C_gb is not an input", "Did you mean C_bg?"),
        ("100 K", "100 K\n  H: 40 m", 10, "H is given twice", "Remove one"),
        ("100 K", "100 K\n  Н: 40 m", 10, "given twice", "Remove one"),
        ("100 K", "100 K\n  Cm: 1 mg/m^3", 10, "Cm is calculated", "assume"),
        ("35 m", "-35 m", 6, "H = −35 m is not allowed", "H > 0"),
        ("1.4 m", "0 m", 7, "D = 0 m is not allowed", "D > 0"),
        ("100 K", "100 K\n  w0: -1 m/s", 10, "w0 = −1 m/s is not allowed", "w0 >= 0"),
        ("100 K", "100 K\n  cleaning: 120 %", 10, "not allowed", "100 %"),
        ("35 m", ".nan", 6, "not a finite number", "Write one number"),
        ("1.4 m", "1e200 m", 7, "no finite value", "Check these values"),
        ("2016-07-01", "1980-01-01", 2, "No edition of air.stack is in force on 1980-01-01", "Choose a date"),
        ("2016-07-01", "31.06.2016", 2, "not a date", "01.07.2016"),
        (
            "100 K",
            "100 K\n  PDK: 1e-6 mg/m^3\nwant: [H_min]",
            10,
            "no H from 2 m to 1000 m",
            "Change the inputs",
        ),
        ("air.stack", "air.stak", 1, "no method", "Did you mean air.stack?"),
        ("inputs", "input", 3, '"input" is not known', "Did you mean inputs?"),
        ("100 K", "100 K\nwant: [cm]", 10, "cm is not known", "Did you mean Cm"),
        ("100 K", "100 K\n  points:\n    - {x: 1 m}\n    - {y: 1 m}", 12, '"x" is missing', "Add"),
        ("100 K", "100 K\n  points: here", 10, "takes a list of rows", "Write each row"),
        ("100 K", "100 K\n  points: points.csv", 10, "there is no file", "folder"),
        ("100 K", "100 K\n  points: [{x: 1 m}]\nwant: points.3.C", 11, 'no row "3"', "Choose from: 0"),
    ],
)
def test_fault(cli, saved, old, new, line, cause, remedy):
    path = saved(LAB_YAML.replace(old, new))
    status, out, err = cli("run", path)
    first, second = err.splitlines()
    assert (status, out) == (2, "")
    assert first.startswith(f"{path}:{line}: ") and cause in first and remedy in second
    russian = cli("run", path, "--lang", "ru")[2]
    assert russian.startswith(f"{path}:{line}: ") and second not in russian


def test_everything_missing_is_listed_with_each_way_to_supply_it():
    assert refusal(["Cm", "H_min"], base={}).splitlines()[1::2] == [
        "  Give w0 (m/s), or V1 (m³/s).",
        "  Give dT (K), or T_gas (°C) and T_air (°C).",
        "  Give D (m), or mouth_length (m) and mouth_width (m).",
        "  Give H (m).",
        "  Give A, or region.",
        "  Give M (g/s).",
        "  Give PDK (mg/m³), or substance.",
    ]


def test_a_solver_does_not_ask_for_what_it_varies():
    message = refusal(["H_min", "H_iterated"], H=None, M=None, PDK="1 mg/m^3")
    assert message.count("is missing") == 1 and "M is missing" in message


def test_several_slips_are_reported_at_once():
    message = refusal(H="35 kg", M="twelve", eat=1, date="soon")
    assert [line.split(":")[0] for line in message.splitlines()[::2]] == [
        "scenario.date",
        "scenario.inputs.eat",
        "scenario.inputs.M",
        "scenario.inputs.H",
    ]


@pytest.mark.parametrize(
    "arguments",
    [
        ["run"],
        ["rnu", "air/boiler-house"],
        ["run", "nowhere.yaml"],
        ["run", "."],
        ["run", "x" * 300],
        ["test", "x" * 300],
        ["check", "--rules", "x" * 300],
        ["run", "air/boiler-house.yaml"],
        ["run", "air/boiler-house", "--set", "H"],
        ["run", "air/boiler-house", "--set", "H=40", "m"],
        ["run", "air/boiler-house", "--format", "xml"],
        ["run", "air/boiler-house", "--rules", "nowhere"],
        ["explain", "air/boiler-house", "nothing"],
        ["show", "air"],
        ["test", "nowhere"],
        ["new", "air.stack", "-o", "nowhere/new.yaml"],
    ],
    ids=lambda arguments: " ".join(arguments)[:50],
)
def test_a_bad_command_line(cli, arguments):
    status, out, err = cli(*arguments)
    assert (status, out, len(err.splitlines())) == (2, "", 2)
