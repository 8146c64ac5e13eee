"""Zones as shapes: the part of a grid above a level, its reach from the sources, and its stretch."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import contourpy
import numpy as np
import shapely

from normativ.field.grid import Field, Floats, Grid

Shape = Any
# How finely an outline is walked, as a share of its length.
_OUTLINE_POINTS = 1440
# Half the angle within which the outline counts as lying on one side.
_SIDE_DEGREES = 1


@dataclass(frozen=True)
class Side:
    bearing: float
    factor: float
    frequency: float


@dataclass(frozen=True)
class Zone:
    shape: Shape
    # The fields that it was drawn from.
    fields: tuple[Field, ...]
    # The edge of the grids. Where the zone runs into it, it goes on beyond what is known.
    edge: Shape
    is_cut: bool
    sides: tuple[Side, ...] = ()

    @property
    def sources(self) -> list[Shape]:
        return [footprint(*mark.place) for field in self.fields for mark in field.sources]


def footprint(x: float, y: float, x2: float, y2: float, width: float) -> Shape:
    if (x, y) == (x2, y2):
        return shapely.Point(x, y)
    line = shapely.LineString([(x, y), (x2, y2)])
    return line.buffer(width / 2, cap_style="flat") if width else line


def above(grids: Sequence[Grid], values: Sequence[Floats], level: float) -> tuple[Shape, Shape]:
    """Where the values exceed the level, and where they are known. A finer grid overrules a coarser one."""
    shape = known = shapely.Polygon()
    for grid, own in sorted(zip(grids, values, strict=True), key=lambda pair: -pair[0].step):
        xs, ys = grid.xs, grid.ys
        box = shapely.box(xs[0], ys[0], xs[-1], ys[-1])
        # A node with no value lies on a source, and must not leave a hole in its zone.
        filled = np.where(np.isnan(own), np.nanmax(own), own)
        generator = contourpy.contour_generator(xs, ys, filled, fill_type="OuterOffset")
        outlines: Any = generator.filled(level, np.inf)
        pieces = [_polygon(points, offsets) for points, offsets in zip(*outlines, strict=True)]
        shape, known = shapely.union_all([shape.difference(box), *pieces]), known.union(box)
    return polygons_of(shape), known


def _polygon(points: Floats, offsets: Any) -> Shape:
    outer, *holes = np.split(points, offsets[1:-1])
    return shapely.make_valid(shapely.Polygon(outer, holes))


def polygons_of(shape: Shape) -> Shape:
    """Without the stray lines and points that touching outlines leave."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    return shapely.MultiPolygon([part for part in parts if part.geom_type == "Polygon" and part.area > 0])


def outline(shape: Shape, edge: Shape) -> Shape:
    """Without the stretches where only the end of a grid bounds the shape."""
    return shapely.line_merge(shape.boundary.difference(edge)) if shape.area else shape


def zone_above(field: Field, level: float, with_base: bool) -> Zone:
    shape, known = above(field.grids, field.envelope(with_base), level)
    return Zone(shape, (field,), known.boundary, bool(shape.intersects(known.boundary)))


def reach(zone: Zone, bearing: float) -> float:
    """The farthest that the zone lies from its nearest source, on this side of that source."""
    farthest = 0.0
    for _, offsets in _outlines(zone):
        apart = (np.degrees(np.arctan2(*offsets.T)) - bearing + 180) % 360 - 180
        # The side is met between two points of the outline, or along it.
        crossing = (apart[:-1] * apart[1:] <= 0) & (abs(apart[:-1] - apart[1:]) < 180)
        near = np.append(crossing, False) | (abs(apart) <= _SIDE_DEGREES)
        farthest = max(farthest, float(np.hypot(*offsets[near].T).max(initial=0)))
    return farthest


def stretched(zone: Zone, sides: Sequence[Side]) -> Zone:
    bearings, factors = [side.bearing for side in sides], [side.factor for side in sides]
    swept = [zone.shape]
    for points, offsets in _outlines(zone):
        factor: Any = np.interp(np.degrees(np.arctan2(*offsets.T)), bearings, factors, period=360)
        moved = points + offsets * (factor[:, None] - 1)
        corners = np.stack([points[:-1], points[1:], moved[1:], moved[:-1]], axis=1)
        swept += list(shapely.convex_hull(shapely.multipoints(corners)))
    # Pieces that only touch would leave slivers between them.
    hair = min(grid.step for field in zone.fields for grid in field.grids) / 1024
    joined = shapely.union_all(shapely.buffer(swept, hair, join_style="bevel")).buffer(
        -hair, join_style="mitre"
    )
    return replace(zone, shape=polygons_of(joined.union(zone.shape)), sides=tuple(sides))


def joined(zones: Sequence[Zone]) -> Zone:
    shape = polygons_of(shapely.union_all([zone.shape for zone in zones]))
    fields = {id(field): field for zone in zones for field in zone.fields}
    sides = next((zone.sides for zone in zones if zone.sides), ())
    edge = shapely.union_all([zone.edge for zone in zones])
    return Zone(shape, tuple(fields.values()), edge, any(zone.is_cut for zone in zones), sides)


def _outlines(zone: Zone) -> list[tuple[Floats, Floats]]:
    """Each outer ring as points, with how far east and north each is of the nearest source."""
    sources = shapely.STRtree(zone.sources)
    outlines = []
    for polygon in zone.shape.geoms:
        ring = polygon.exterior
        points = shapely.get_coordinates(ring.segmentize(max(ring.length / _OUTLINE_POINTS, math.ulp(1))))
        marks = shapely.points(points)
        nearest = shapely.shortest_line(sources.geometries.take(sources.nearest(marks)), marks)
        outlines.append((points, points - shapely.get_coordinates(nearest)[::2]))
    return outlines
