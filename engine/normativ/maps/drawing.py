"""A chart as a figure: isolines, zones, sources, receptors, a scale and the wind rose."""

import math
from itertools import cycle
from typing import Any, cast

import numpy as np
import shapely
from matplotlib import colormaps, patheffects
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path
from matplotlib.ticker import FuncFormatter, MaxNLocator

from normativ.evaluate.evaluation import Evaluation
from normativ.field.grid import Grid, Mark
from normativ.field.zones import Shape, Side, footprint, outline
from normativ.maps.chart import Chart, Isoline, chart_of
from normativ.wording.numerals import numeral
from normativ.wording.text import Text, join, say

_WIDTH, _ROSE = 32 / 5, 5 / 32
_MOST_LABELS, _LONGEST_LABEL, _MOST_SURFACES = 25, 24, 4
_ZONE_STYLES = (("#b2182b", "-"), ("#1b7837", "--"), ("#6a3d9a", "-."), ("#000000", "-"))
_HALO = [patheffects.withStroke(linewidth=2, foreground="white")]
_SOURCE = {"marker": "^", "color": "#222222", "linestyle": "none", "markersize": 5}
_RECEPTOR = {
    "marker": "s",
    "color": "#08519c",
    "linestyle": "none",
    "markersize": 5,
    "markerfacecolor": "white",
}


def maps_of(evaluation: Evaluation, lang: str) -> list[tuple[Text, Figure]]:
    """The whole at each scale, then the substances that come nearest to their limits."""
    chart = chart_of(evaluation)
    if chart is None:
        return []
    views = _views(chart)
    maps = [(chart.title, drawn(chart, lang, views[:1]))]
    maps += [(join("; ", (chart.title, say("close_up"))), drawn(chart, lang, [view])) for view in views[1:]]
    ranked = sorted(chart.surfaces, key=lambda surface: -chart.fields[0].highest(surface)[0] - surface.base)
    parts = [chart.of(surface) for surface in ranked[:_MOST_SURFACES]] if len(ranked) > 1 else []
    return maps + [(part.title, drawn(part, lang, views[-1:])) for part in parts]


def drawn(chart: Chart, lang: str, views: list[Grid] | None = None) -> Figure:
    """With no views named, each of the chart's own side by side, under a title."""
    panels = views or _views(chart)
    aspect = max((view.y_max - view.y_min) / max(view.x_max - view.x_min, view.step) for view in panels)
    height = (_WIDTH - 1) * min(max(aspect, 1 / 3), 1) + 3 / 2
    figure = Figure(figsize=(_WIDTH * len(panels), height), layout="constrained")
    cast(Any, figure.get_layout_engine()).set(h_pad=1 / 10)
    isolines = chart.isolines()
    for index, view in enumerate(panels):
        axes = figure.add_subplot(1, len(panels), index + 1)
        _frame(axes, view, lang)
        handles = _isolines(axes, isolines, chart.fields[0].is_share, lang) + _zones(axes, chart, lang)
        handles += _marks(axes, chart.sources, _SOURCE, say("map_sources")(lang))
        handles += _marks(axes, chart.receptors, _RECEPTOR, say("map_receptors")(lang))
        _scale(axes, lang)
        if chart.sides:
            _rose(axes, chart.sides, _freest_corner(chart, view), lang)
    legend = figure.legend(
        handles=handles, loc="outside lower center", ncols=2 * len(panels) + 1, frameon=False, fontsize=8
    )
    if isolines:
        legend.set_title(chart.fields[0].measure(lang), prop=FontProperties(size=8))
    for text in legend.get_texts():
        text.set_parse_math(False)
    if not views:
        figure.suptitle(chart.title(lang), parse_math=False)
    return figure


def _views(chart: Chart) -> list[Grid]:
    """Each grid of one field, the coarsest first; for joined zones, a box around them."""
    if chart.surfaces:
        grids = sorted(chart.fields[0].grids, key=lambda grid: -grid.step)[:2]
        outer = [named.zone.shape for named in chart.zones]
        return [
            _around([_box(grids[0]), *outer, *(footprint(*m.place) for m in chart.receptors)], 0),
            *grids[1:],
        ]
    marks = (footprint(*mark.place) for mark in (*chart.sources, *chart.receptors))
    return [_around([*(named.zone.shape for named in chart.zones), *marks], 1 / 8)]


def _box(grid: Grid) -> Shape:
    return shapely.box(grid.x_min, grid.y_min, grid.x_max, grid.y_max)


def _around(shapes: list[Shape], margin: float) -> Grid:
    west, south, east, north = shapely.total_bounds(shapes)
    by = max(east - west, north - south, 1) * max(margin, 1 / 64)
    return Grid(west - by, east + by, south - by, north + by, by)


def _frame(axes: Axes, view: Grid, lang: str) -> None:
    axes.set(xlim=(view.x_min, view.x_max), ylim=(view.y_min, view.y_max), aspect="equal")
    axes.set(xlabel=say("map_east")(lang), ylabel=say("map_north")(lang))
    axes.grid(visible=True, color="#dddddd", linewidth=1 / 2)
    axes.set_axisbelow(True)
    axes.tick_params(labelsize=8)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(6))
        axis.set_major_formatter(FuncFormatter(lambda value, _: numeral(float(value), 9)(lang)))


def _path(shape: Shape) -> Path:
    """Holes run against their outlines, or they would be filled."""
    polygons = (shapely.geometry.polygon.orient(polygon) for polygon in shape.geoms)
    rings = (ring for polygon in polygons for ring in (polygon.exterior, *polygon.interiors))
    return Path.make_compound_path(*(Path(np.asarray(ring.coords), closed=True) for ring in rings))


def _isolines(axes: Axes, isolines: list[Isoline], is_share: bool, lang: str) -> list[Any]:
    """Cool below the limit and warm above it."""
    limit = 1 if is_share else 0
    handles = []
    for isoline in isolines:
        is_over = isoline.level >= limit
        alike = [other.level for other in isolines if (other.level >= limit) == is_over]
        # A share has the same colour on every map, so that maps can be compared.
        depth = (
            _depth_of_share(isoline.level)
            if is_share
            else (alike.index(isoline.level) + 1) / (len(alike) + 1)
        )
        colour = colormaps["YlOrRd"](depth * 3 / 4 + 1 / 8) if is_over else colormaps["Blues"](depth * 3 / 7)
        label = numeral(isoline.level)(lang)
        axes.add_patch(PathPatch(_path(isoline.area), facecolor=colour, edgecolor="none", zorder=1))
        for line in shapely.get_parts(isoline.line):
            axes.plot(*shapely.get_coordinates(line).T, color="#555555", linewidth=2 / 5, zorder=2)
        _label_line(axes, isoline.line, label, alike.index(isoline.level) + 3 * is_over)
        handles.append(Patch(facecolor=colour, edgecolor="#555555", linewidth=2 / 5, label=f"> {label}"))
    return handles


def _depth_of_share(share: float) -> float:
    """From 0 to 1 on the way up to the limit, and again beyond it."""
    return share ** (2 / 3) if share < 1 else 1 - 1 / math.sqrt(share)


def _label_line(axes: Axes, line: Shape, label: str, turn: int) -> None:
    """On its longest piece in view, if that is long enough, and at a different spot for each level."""
    (west, east), (south, north) = axes.get_xlim(), axes.get_ylim()
    inset = (east - west) / 32
    seen = shapely.get_parts(
        line.intersection(shapely.box(west + inset, south + inset, east - inset, north - inset))
    )
    longest = max(seen, key=lambda piece: piece.length, default=None)
    if longest is not None and longest.length > (east - west) / 5:
        spot = longest.interpolate((turn * 2 / 7 + 1 / 8) % 1, normalized=True)
        axes.text(spot.x, spot.y, label, fontsize=7, ha="center", va="center", path_effects=_HALO, zorder=4)


def _zones(axes: Axes, chart: Chart, lang: str) -> list[Any]:
    handles = []
    for named, (colour, dashes) in zip(chart.zones, cycle(_ZONE_STYLES)):
        if lines := [p for p in shapely.get_parts(outline(named.zone.shape, named.zone.edge)) if p.length]:
            style: dict[str, Any] = {"linestyle": dashes, "linewidth": 4 / 3}
            for line in lines:
                axes.plot(*shapely.get_coordinates(line).T, color=colour, zorder=3, **style)
            handles.append(Line2D([], [], color=colour, label=named.title(lang), **style))
    return handles


def _marks(axes: Axes, marks: list[Mark], style: dict[str, Any], title: str) -> list[Any]:
    shapes = [footprint(*mark.place) for mark in marks]
    for shape in shapes:
        if shape.geom_type != "Point":
            axes.plot(*shapely.get_coordinates(shape).T, color=style["color"], linewidth=1, zorder=5)
    middles = shapely.get_coordinates(shapely.centroid(shapes)) if marks else np.empty((0, 2))
    is_crowded = len(marks) > _MOST_LABELS
    sized: dict[str, Any] = style | {"markersize": 2 if is_crowded else style["markersize"]}
    axes.plot(*middles.T, zorder=6, **sized)
    room = np.diff(axes.get_xlim())[0] * np.array([1 / 12, 1 / 40])
    for mark, middle in zip([] if is_crowded else marks, middles, strict=False):
        # A label that would run into a neighbour is left to a closer view.
        if (abs(middles - middle) < room).all(axis=1).sum() == 1:
            name = mark.name if len(mark.name) <= _LONGEST_LABEL else mark.name[: _LONGEST_LABEL - 1] + "…"
            place: dict[str, Any] = {"xytext": (4, 3), "textcoords": "offset points", "zorder": 7}
            note = axes.annotate(
                name, tuple(middle), fontsize=7, parse_math=False, path_effects=_HALO, **place
            )
            note.set_in_layout(False)
    return [Line2D([], [], label=title, **style)] if marks else []


def _scale(axes: Axes, lang: str) -> None:
    (west, east), (south, north) = axes.get_xlim(), axes.get_ylim()
    power = 10.0 ** math.floor(math.log10((east - west) / 4))
    length = max(power * round_ for round_ in (1, 2, 5) if power * round_ <= (east - west) / 4)
    x, y = west + (east - west) / 25, south + (north - south) / 25
    axes.plot([x, x + length], [y, y], color="black", linewidth=2, solid_capstyle="butt", zorder=8)
    label = say("map_metres", length=numeral(length))(lang)
    place: dict[str, Any] = {"xytext": (0, 3), "textcoords": "offset points", "ha": "center", "zorder": 8}
    axes.annotate(label, (x + length / 2, y), fontsize=8, path_effects=_HALO, **place)


def _freest_corner(chart: Chart, view: Grid) -> tuple[float, float]:
    """Where the rose hides least, in shares of the view. The scale has the fourth corner."""
    shown = [footprint(*mark.place) for mark in (*chart.sources, *chart.receptors)]
    shown += [named.zone.shape.boundary for named in chart.zones if named.zone.shape.area]
    start, size = (
        np.array([view.x_min, view.y_min]),
        np.array([view.x_max - view.x_min, view.y_max - view.y_min]),
    )

    def hidden(corner: tuple[float, float]) -> int:
        low, high = (start + size * (np.array(corner) + by) for by in (-_ROSE / 2, _ROSE))
        return int(shapely.intersects(shapely.box(*low, *high), shown).sum())

    return min([(13 / 16, 25 / 32), (1 / 32, 25 / 32), (13 / 16, 1 / 32)], key=hidden)


def _rose(axes: Axes, sides: tuple[Side, ...], corner: tuple[float, float], lang: str) -> None:
    """Each ray points to where the wind comes from."""
    rose: Any = axes.inset_axes((*corner, _ROSE, _ROSE), projection="polar", zorder=9)
    rays = sorted(((side.bearing + 180) % 360, side.frequency) for side in sides)
    angles, lengths = np.array([*rays, rays[0]]).T
    rose.set(theta_zero_location="N", theta_direction=-1, yticks=[], ylim=(0, max(lengths.max(), 1) * 9 / 8))
    rose.fill(np.radians(angles), lengths, facecolor="#9ecae1", edgecolor="#08519c", linewidth=3 / 5)
    rose.set_xticks(np.radians(np.arange(0, 360, 45)), [say("map_north_letter")(lang), *[""] * 7], fontsize=8)
    rose.tick_params(pad=-3)
    rose.grid(visible=True, linewidth=2 / 5)
