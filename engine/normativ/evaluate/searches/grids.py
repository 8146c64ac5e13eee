"""A field on a grid: choosing the grid, filling it, and finding its highest node."""

import math
from collections.abc import Iterator

import numpy as np

from normativ.errors import refusal
from normativ.evaluate.record import Finding, GivenRow
from normativ.evaluate.searches.call import Call, Found
from normativ.evaluate.searches.spread import Spread
from normativ.field.grid import Field, Grid, Mark, Surface, grid_around
from normativ.progress import advance
from normativ.wording.numerals import numeral
from normativ.wording.text import Text, say

# Values are nodes times substances and groups; each takes 24 bytes.
MOST_NODES, MOST_VALUES = 4_000_000, 40_000_000
_SIDES = ("x_min", "x_max", "y_min", "y_max", "step")
_CELLS, _POINTS_ROUND, _WIDENING, _MOST_WIDENINGS = 100, 72, 1 + 1 / 3, 40
_SPREAD_POINTS = 2048


def covering_grids(call: Call) -> Iterator[GivenRow]:
    """A grid over all that reaches the level and, if that is much coarser, one around the maxima."""
    if call["unless"]:
        return
    from normativ.evaluate.searches.site import Site

    site, level = call.subject(Site), call["level"]
    call.frame.run.reads += site.reads
    ends = site.plumes.places[:, :4].reshape(-1, 2)
    aside = site.plumes.places[:, 4].max() / 2
    (west, south), (east, north) = ends.min(axis=0) - aside, ends.max(axis=0) + aside
    near = far = 2 * max(source.reach for source in site.sources)
    turns = np.linspace(0, 2 * math.pi, _POINTS_ROUND, endpoint=False)
    # Points on the edge of the box, which the widened sources' box encloses.
    edge = np.maximum(abs(np.sin(turns)), abs(np.cos(turns)))
    for _ in range(_MOST_WIDENINGS):
        xs = (west + east) / 2 + ((east - west) / 2 + far) * np.sin(turns) / edge
        ys = (south + north) / 2 + ((north - south) / 2 + far) * np.cos(turns) / edge
        is_covered = site.worst(xs, ys)[..., 0].max() < level
        # One widening more than seems enough, for what lies between the points.
        far *= _WIDENING
        if is_covered:
            break
    whole, close = (grid_around(west - by, east + by, south - by, north + by, _CELLS) for by in (far, near))
    for grid in (whole, close) if 2 * close.step <= whole.step else (whole,):
        yield call.row(**{side: float(getattr(grid, side)) for side in _SIDES})


def worst_on_grid(call: Call) -> Found:
    grids = _grids(call)
    # Only now, since these load the compiler, and an absurd grid is to be refused at once.
    from normativ.evaluate.searches.site import Site
    from normativ.field.tiles import worst_on_grids

    site = call.subject(Site)
    call.frame.run.reads += site.reads
    _grids(call, len(site.layers))
    found = worst_on_grids(site.plumes, grids)
    for grid, own in zip(grids, found, strict=True):
        if np.isnan(own[..., 0]).any():
            _, row, column = np.argwhere(np.isnan(own[..., 0]))[0]
            site.worst(grid.xs[[column]], grid.ys[[row]])
    surfaces = tuple(
        Surface(key, layer.name, layer.title, layer.base, tuple(own[layer.index] for own in found))
        for key, layer in site.layers.items()
    )
    sources = tuple(dict.fromkeys(Mark(source.name, source.place) for source in site.sources))
    return _found(Field(grids, surfaces, say("share_of_limit"), True, sources, _marks(call, "receptors")))


def row_on_grid(call: Call) -> Found:
    """A quantity of a list's row, as if there were a row at each node."""
    grids, row = _grids(call), call.arguments.groups["row"]
    found, done = [np.empty((len(grid.ys), len(grid.xs), 1)) for grid in grids], 0
    total = sum(own.size for own in found)
    for grid, own, written in zip(grids, found, call.rows("grids"), strict=True):
        spread = Spread(call, row, {row.varied["z"]: written["z"]}, written.frame.place)
        for tile in grid.tiles(_SPREAD_POINTS):
            values = spread.at(*tile.points())
            own[tile.rows, tile.columns, 0] = values.reshape(len(tile.ys), -1)
            done += len(values)
            advance(say("progress_grid"), done, total)
    declared = call.frame.run.method.declarations[row.columns["of"]]
    surface = Surface(declared.short_name, declared.short_name, declared.title, 0.0, tuple(found))
    marks = _marks(call, "sources"), _marks(call, "receptors")
    blank = sum(int(np.isnan(own).sum()) for own in found)
    field = Field(grids, (surface,), declared.unit.shown, False, *marks)
    return _found(field, [say("nodes_refused", count=blank)] if blank else [])


def highest(call: Call) -> Found:
    field, key = call.subject(Field), call["layer"]
    surfaces = [surface for surface in field.surfaces if surface.key == key]
    if not surfaces:
        raise refusal("no_such_layer", call.frame.place, name=key)
    value, x, y = field.highest(surfaces[0])
    return {"value": value, "x": x, "y": y}, Finding(None, lambda: (say("search_highest"),))


def _grids(call: Call, layers: int = 1) -> tuple[Grid, ...]:
    grids, nodes, most = [], 0.0, min(MOST_NODES, MOST_VALUES // layers)
    for row in call.rows("grids"):
        grids.append(Grid(*(row[side] for side in _SIDES)))
        across, up = grids[-1].sides
        nodes += across * up
        if nodes > most:
            sizes = {"across": _count(across), "up": _count(up), "nodes": _count(nodes), "most": _count(most)}
            raise refusal("grid_too_large", row.frame.place, **sizes)
    return tuple(grids)


def _marks(call: Call, key: str) -> tuple[Mark, ...]:
    return tuple(Mark(row.frame.row_heading.en, (row["x"], row["y"]) * 2 + (0.0,)) for row in call.rows(key))


def _count(number: float) -> Text | str:
    return f"{number:,.0f}".replace(",", " ") if number < 1e15 or math.isinf(number) else numeral(number)


def _found(field: Field, warnings: list[Text] | None = None) -> Found:
    def account() -> tuple[Text, ...]:
        return tuple(
            say(
                "grid_is",
                across=_count(grid.sides[0]),
                up=_count(grid.sides[1]),
                **{side: numeral(getattr(grid, side)) for side in _SIDES},
            )
            for grid in field.grids
        )

    count = sum(math.prod(grid.sides) for grid in field.grids)
    return {"count": count}, Finding(field, account, warnings=tuple(warnings or ()))
