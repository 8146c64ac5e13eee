import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

from cases import LAB_YAML
from normativ.errors import Place
from normativ.rulebook import open_rulebook

SVG = "{http://www.w3.org/2000/svg}"
TANK = """
V: {unit: m^3}
q: {unit: m^3/h}
night: {type: boolean, default: false}
spare: {unit: h, default: 1 h}
time: {unit: h, cases: [{when: night, formula: V / q + spare}, {when: not night, formula: V / q}]}
in_time: {type: verdict, formula: time <= 8 h}
half: {unit: m^3, formula: V / 2}
"""


@pytest.fixture
def drawn(cli):
    def draw(*arguments):
        status, out, err = cli("graph", *arguments, "--format", "svg")
        assert status == 0, err
        return ElementTree.fromstring(out)

    return draw


def boxes(svg):
    return {node.get("data-name"): node for node in svg.iter() if node.get("data-name")}


def arrows(svg):
    edges = (node for node in svg.iter() if node.get("data-from"))
    return {(edge.get("data-from"), edge.get("data-to")): edge.get("class").split()[1] for edge in edges}


def words(box):
    return " ".join(text.text for text in box.iter(SVG + "text"))


def frame(box):
    x, y, width, height = (float(box.find(SVG + "rect").get(key)) for key in ("x", "y", "width", "height"))
    return x, y, x + width, y + height


def test_a_method_shows_every_branch(drawn, toy):
    svg = drawn("toy", "--rules", toy(TANK).folder)
    assert arrows(svg) == {
        ("V", "time"): "value",
        ("q", "time"): "value",
        ("spare", "time"): "value",
        ("night", "time"): "condition",
        ("time", "in_time"): "value",
        ("V", "half"): "value",
    }
    assert [boxes(svg)[name].get("class").split()[1] for name in ("V", "time", "in_time")] == [
        "input",
        "step",
        "verdict",
    ]


def test_want_keeps_only_what_leads_to_it(drawn, toy):
    assert set(boxes(drawn("toy", "--rules", toy(TANK).folder, "--want", "half"))) == {"V", "half"}
    assert {"points", "x", "C", "Cm"} <= set(boxes(drawn("air.stack", "--want", "points")))


def test_a_scenario_shows_the_branch_that_it_took_with_its_values(drawn, toy, saved):
    scenario = saved("method: toy\ninputs: {V: 90 m^3, q: 10 m^3/h}\nwant: in_time")
    found = boxes(drawn(scenario, "--rules", toy(TANK).folder))
    assert set(found) == {"V", "q", "night", "time", "in_time"}
    assert words(found["time"]).endswith("9 h") and "failed" in found["in_time"].get("class")
    found = boxes(drawn(scenario, "--rules", toy(TANK).folder, "--set", "night=yes", "--set", "V=10 m^3"))
    assert words(found["time"]).endswith("2 h") and "failed" not in found["in_time"].get("class")


def test_rows_share_a_box_and_show_their_range(drawn, toy, saved):
    rules = toy(
        "fleet: {type: list}\nfleet.mass: {unit: t}\ntotal: {unit: t, formula: sum(fleet.mass)}"
    ).folder
    svg = drawn(saved("method: toy\ninputs: {fleet: [{mass: 5 t}, {mass: 2 t}]}"), "--rules", rules)
    assert words(boxes(svg)["fleet.mass"]).endswith("2 … 5 t")
    assert set(arrows(drawn("toy", "--rules", rules))) == {("fleet", "fleet.mass"), ("fleet.mass", "total")}


def test_a_date_picks_the_edition(drawn):
    tables = [
        {name for name in boxes(drawn("fee.air", "--want", "pollutants.rate", *date)) if "rates" in name}
        for date in ([], ["--date", "2016-07-01"], ["--date", "01.07.2026"])
    ]
    old, new = "table:fee.air_rates_2003", "table:fee.air_rates"
    assert tables == [{old, new}, {old}, {new}]


def test_a_chain_runs_through_its_links(drawn, saved):
    chain = """
        calculations:
          one: {method: air.exposure, inputs: {pollutants: [{name: a, C: 1 mg/m^3, PDK: 2 mg/m^3}]}}
          two: {method: air.stack, inputs: {A: {from: one.q_sum}}, want: A}
    """
    assert ("one.q_sum", "two.A") in arrows(drawn(saved(chain)))


def test_an_overlay_is_marked(drawn):
    found = boxes(drawn("air/older-n"))
    assert [name for name, box in found.items() if "overlaid" in box.get("class")] == ["n"]


@pytest.mark.parametrize("method", ["air.stack", "transport.depot"])
def test_nothing_hides_anything_in_a_large_graph(drawn, method):
    svg = drawn(method, "--lang", "ru")
    frames = {name: frame(box) for name, box in boxes(svg).items()}
    assert set(open_rulebook().method(method, Place("")).quantities) <= set(frames)
    width, height = float(svg.get("width")), float(svg.get("height"))
    assert all(0 <= a < c <= width and 0 <= b < d <= height for a, b, c, d in frames.values())
    for one, other in combinations(frames.values(), 2):
        assert one[2] < other[0] or other[2] < one[0] or one[3] < other[1] or other[3] < one[1]
    # A line passes a row straight down, from the end of one curve to the start of the next.
    passes = [
        tuple(map(float, found))
        for edge in svg.iter(SVG + "path")
        for found in re.findall(r" (\d+) (\d+)V(\d+)C", edge.get("d"))
    ]
    assert len(passes) > 100
    for x, top, bottom in set(passes):
        assert not any(a <= x <= c and top < d and b < bottom for a, b, c, d in frames.values())


def test_routes_that_read_each_other_keep_both_arrows(drawn):
    assert {("V1", "w0"), ("w0", "V1")} <= set(arrows(drawn("air.stack", "--want", "V1")))


def test_a_title_stays_text(cli, drawn, overlay):
    title = '</text><b>"] %%{x}%% `a` & _b_'
    rules = overlay(f"method: toy\ntitle: '{title}'\nquantities:\n  end: {{title: '{title}', formula: 1}}")
    assert boxes(drawn("toy", "--rules", rules))["end"].find(SVG + "title").text == f"end: {title}"
    label = re.search(r'q_end\["end<br/>(.*)"\]\n', cli("graph", "toy", "--rules", rules)[1])[1]
    assert not set(label) & set('<>"%`&_{}')
    assert re.sub(r"#(\d+);", lambda code: chr(int(code[1])), label) == title


def test_mermaid(cli, toy):
    lines = [line.strip() for line in cli("graph", "toy", "--rules", toy(TANK).folder)[1].splitlines()]
    assert lines[0] == "flowchart TD"
    assert {'q_time["time<br/>time<br/>h"]', "q_V --> q_time", "q_night -.-> q_time"} <= set(lines)


@pytest.mark.parametrize(
    ("name", "start"), [("a.svg", "<svg"), ("a.SVG", "<svg"), ("a.mmd", "flowchart"), ("a.md", "```mermaid")]
)
def test_the_suffix_picks_the_format(cli, tmp_path, name, start):
    assert cli("graph", "air.exposure", "-o", tmp_path / name)[0] == 0
    assert (tmp_path / name).read_text(encoding="utf-8").startswith(start)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["air.stak"], "Did you mean air.stack?"),
        (["air.stack", "--want", "Cmm"], "Cm"),
        (["air.stack", "-o", "a.png"], ".svg"),
        (["air.stack", "-o", "a.svg", "--format", "mermaid"], "does not fit"),
        (["air.stack", "--set", "H=1 m"], "no values to set"),
        (["scenario.yaml", "-o", "scenario.yaml", "--format", "svg"], "scenario.yaml"),
    ],
)
def test_bad_requests(cli, saved, tmp_path, monkeypatch, arguments, words):
    scenario = saved(LAB_YAML)
    monkeypatch.chdir(tmp_path)
    status, out, err = cli("graph", *arguments)
    assert (status, out) == (2, "") and words in err
    assert list(tmp_path.iterdir()) == [scenario] and scenario.read_text() == LAB_YAML
