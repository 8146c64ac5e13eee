"""A chart for other programs, in the user's own coordinates."""

import csv
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from normativ.errors import Place, refusal
from normativ.field.zones import Shape, footprint
from normativ.maps.chart import Chart
from normativ.wording.text import join, say

# A feature's kind, its properties, and its shape.
Feature = tuple[str, dict[str, Any], Shape]
# AutoCAD's colour numbers.
_COLOURS = {"isoline": 8, "zone": 1, "source": 7, "receptor": 5}


def write_picture(chart: Chart, path: Path, lang: str) -> None:
    import warnings

    from normativ.maps.drawing import drawn

    with warnings.catch_warnings():
        # A name in a script that the font lacks is drawn as boxes, which needs no traceback.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        drawn(chart, lang).savefig(path, format=path.suffix[1:].lower(), dpi=150)


def write_csv(chart: Chart, path: Path, lang: str) -> None:
    """A row for each node. In Russian it is written as a Russian Excel reads it."""
    if not chart.surfaces:
        raise refusal("no_field_to_write", Place("-o"))
    field, is_russian = chart.fields[0], lang == "ru"
    kinds = (
        [field.measure, say("map_wind_from"), say("map_wind_speed")] if field.is_share else [field.measure]
    )
    # A heading never begins with the user's text, which a spreadsheet might take for a formula.
    headings = [join(" ", (kind, f"[{surface.name}]"))(lang) for surface in chart.surfaces for kind in kinds]
    with path.open("w", encoding="utf-8-sig" if is_russian else "utf-8", newline="") as file:
        writer = csv.writer(file, delimiter=";" if is_russian else ",")
        writer.writerow([say("map_x")(lang), say("map_y")(lang), *headings])
        for index, grid in enumerate(field.grids):
            for row, y in enumerate(grid.ys):
                columns = [
                    surface.found[index][row] + [surface.base, 0, 0][: len(kinds)]
                    for surface in chart.surfaces
                ]
                for cells in np.column_stack([grid.xs, np.full(len(grid.xs), y), *columns]).tolist():
                    numbers = ("" if cell != cell else f"{cell:.12g}" for cell in cells)
                    writer.writerow(number.replace(".", ",") if is_russian else number for number in numbers)


def write_geojson(chart: Chart, path: Path, lang: str) -> None:
    features = [
        {
            "type": "Feature",
            "properties": {"kind": kind} | properties,
            "geometry": shapely.geometry.mapping(shape),
        }
        for kind, properties, shape in _features(chart, lang)
    ]
    path.write_text(
        json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False), "utf-8"
    )


def write_dxf(chart: Chart, path: Path, lang: str) -> None:
    from ezdxf.filemanagement import new
    from ezdxf.units import M

    drawing = new("R2010", units=M)
    space = drawing.modelspace()
    height = min(grid.step for field in chart.fields for grid in field.grids) / 2
    for kind, properties, shape in _features(chart, lang):
        is_mark = kind in ("source", "receptor")
        parts = [kind] if is_mark else [kind, properties["name"], properties.get("level", "")]
        layer = re.sub(r"[^\w.+-]+", "_", " ".join(map(str, parts)).strip())[:200]
        if layer not in drawing.layers:
            drawing.layers.add(layer, color=_COLOURS[kind])
        for piece in shapely.get_parts(shape.boundary if shape.area else shape):
            points = shapely.get_coordinates(piece).tolist()
            if len(points) == 1:
                space.add_point(points[0], dxfattribs={"layer": layer})
            else:
                kept = points[:-1] if piece.is_closed else points
                space.add_lwpolyline(kept, close=bool(piece.is_closed), dxfattribs={"layer": layer})
        if is_mark:
            where = {"layer": layer, "insert": shape.centroid.coords[0]}
            space.add_text(_plain(properties["name"]), height=height, dxfattribs=where)
    drawing.saveas(path)


def _plain(name: str) -> str:
    """In a drawing's text %% starts a code, %< a field, ^ a control character and a backslash an escape."""
    return re.sub(r"[%^\\]", lambda sign: f"%%{ord(sign[0]):03}", " ".join(name.split()))


def _features(chart: Chart, lang: str) -> Iterator[Feature]:
    for surface in chart.surfaces:
        for isoline in chart.of(surface).isolines():
            if not isoline.line.is_empty:
                yield "isoline", {"name": surface.name, "level": isoline.level}, isoline.line
    for named in chart.zones:
        if shape := named.zone.shape:
            outward = shapely.MultiPolygon([shapely.geometry.polygon.orient(part) for part in shape.geoms])
            about = {
                "name": named.name,
                "title": named.title(lang),
                "area": shape.area,
                "cut": named.zone.is_cut,
            }
            yield "zone", about, outward
    for kind, marks in (("source", chart.sources), ("receptor", chart.receptors)):
        yield from ((kind, {"name": mark.name}, footprint(*mark.place)) for mark in marks)


WRITERS = {
    ".png": write_picture,
    ".svg": write_picture,
    ".csv": write_csv,
    ".geojson": write_geojson,
    ".dxf": write_dxf,
}
