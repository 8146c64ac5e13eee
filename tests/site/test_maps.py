"""`normativ map`."""

import csv
import json
import math
from xml.etree import ElementTree

import ezdxf
import pytest
import shapely
import yaml
from plants import STACK, reference

from reference_site import worst

EAST, NORTH = 2_204_500, 481_200
NAME = "=1+1 $x$ %%d <b>"


@pytest.fixture
def scenario(saved):
    moved = STACK | {"name": NAME, "x": EAST, "y": NORTH}
    grid = {"x_min": EAST - 700, "x_max": EAST + 700, "y_min": NORTH - 700, "y_max": NORTH + 700, "step": 35}
    inputs = {"A": 160, "sources": [moved, moved | {"substance": "CO"}], "grid": grid, "wind_speeds": [1.5]}
    inputs |= {
        "receptors": [{"name": "дом", "x": EAST + 600, "y": NORTH}],
        "wind_rose": [{"name": "N", "P": 100}],
    }
    return saved(
        yaml.safe_dump(
            {"method": "air.site", "date": "2026-07-01", "inputs": inputs, "want": ["emissions.Cm"]}
        )
    )


def written(cli, scenario, suffix, *options):
    path = scenario.with_suffix(suffix)
    status, _, err = cli("map", scenario, "-o", path, *options)
    assert status == 0, err
    return path


def share_at(x, y):
    return worst([reference(STACK)], {"SO2": 2}, (x - EAST, y - NORTH), [1.5])


@pytest.mark.parametrize(("lang", "delimiter"), [("en", ","), ("ru", ";")])
def test_the_field_as_csv(cli, scenario, lang, delimiter):
    text = written(cli, scenario, ".csv", "--of", "диоксид серы", "--lang", lang).read_text("utf-8-sig")
    header, *rows = csv.reader(text.splitlines(), delimiter=delimiter)
    assert len(rows) == 41 * 41 and len(header) == 5 and "SO2" in header[2]
    x, y, *found = (float(cell.replace(",", ".")) for cell in rows[100])
    assert (x, y) == (EAST - 700 + 35 * 18, NORTH - 700 + 35 * 2)
    assert found == pytest.approx(share_at(x, y))


def test_contours_as_geojson_in_the_users_coordinates(cli, scenario):
    features = json.loads(written(cli, scenario, ".geojson").read_text("utf-8"))["features"]
    shapes = {
        (f["properties"]["name"], f["properties"].get("level")): shapely.geometry.shape(f["geometry"])
        for f in features
    }
    assert all(shape.is_valid for shape in shapes.values())
    assert shapes[NAME, None].coords[0] == (EAST, NORTH)
    for x, y in shapes["zone", None].geoms[0].exterior.coords[::9]:
        assert share_at(x, y)[0] == pytest.approx(1, rel=0.01)
    assert shapes["SO2", 1].hausdorff_distance(shapes["zone", None].boundary) < 1e-6


def test_contours_as_dxf(cli, scenario):
    drawing = ezdxf.readfile(written(cli, scenario, ".dxf"))
    assert not drawing.audit().has_errors
    outline = max(drawing.modelspace().query("LWPOLYLINE[layer=='zone_zone']"), key=len)
    x, y = outline.get_points("xy")[0]
    assert outline.closed and math.dist((x, y), (EAST, NORTH)) > 300
    assert share_at(x, y)[0] == pytest.approx(1, rel=0.01)
    assert [text.dxf.text for text in drawing.modelspace().query("TEXT")] == [
        "=1+1 $x$ %%037%%037d <b>",
        "дом",
    ]


def test_a_field_over_a_high_background_still_has_isolines(cli, scenario):
    content = yaml.safe_load(scenario.read_text("utf-8"))
    content["inputs"]["substances"] = [{"name": "CO", "C_bg": 4}]
    scenario.write_text(yaml.safe_dump(content), "utf-8")
    features = json.loads(written(cli, scenario, ".geojson", "--of", "CO").read_text("utf-8"))["features"]
    # The stack adds at most 1.1 mg/m³ to the background's 4, of a limit of 5.
    assert [f["properties"]["level"] for f in features if "level" in f["properties"]] == [0.85, 0.9, 0.95, 1]


def test_pictures(cli, scenario):
    assert written(cli, scenario, ".png").read_bytes().startswith(b"\x89PNG")
    picture = ElementTree.parse(written(cli, scenario, ".svg")).getroot()
    assert picture.tag.endswith("svg") and not [e for e in picture.iter() if e.tag.endswith("}b")]


def test_joined_zones_are_drawn_with_their_parts(cli, tmp_path):
    status, _, err = cli("map", "air/site-and-noise", "-o", tmp_path / "z.geojson", "-o", tmp_path / "z.png")
    assert status == 0, err
    features = json.loads((tmp_path / "z.geojson").read_text("utf-8"))["features"]
    assert [f["properties"]["name"] for f in features] == ["air.zone", "noise.zone", "zone", "stack", "fan"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["-o", "map.jpg"], ".geojson"),
        (["-o", "no/map.png"], "Cannot write"),
        (["-o", "m.png", "--of", "NH3"], "SO2"),
    ],
)
def test_a_refused_map_leaves_nothing_behind(cli, scenario, arguments, words, monkeypatch):
    monkeypatch.chdir(scenario.parent)
    status, _, err = cli("map", scenario, *arguments)
    assert status == 2 and words in err
    assert [path.name for path in scenario.parent.iterdir()] == [scenario.name]


def test_a_scenario_with_no_grid_has_no_map(cli, tmp_path):
    status, _, err = cli("map", "air/boiler-house", "-o", tmp_path / "m.png")
    assert status == 2 and "grid" in err
