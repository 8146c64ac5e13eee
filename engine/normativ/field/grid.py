"""A rectangular grid, the tiles that it is worked in, and the values found on it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from normativ.wording.text import Text

Floats = NDArray[np.float64]
# A side that is a whole number of steps must keep its last node, whatever the rounding.
_SLACK = 1e-9
_ROUND_STEPS = (1, 2, 4, 5, 10)


@dataclass(frozen=True)
class Tile:
    rows: slice
    columns: slice
    xs: Floats
    ys: Floats

    def points(self) -> tuple[Floats, Floats]:
        xs, ys = np.meshgrid(self.xs, self.ys)
        return xs.ravel(), ys.ravel()


@dataclass(frozen=True)
class Grid:
    x_min: float
    x_max: float
    y_min: float
    y_max: float
    step: float

    @property
    def sides(self) -> tuple[float, float]:
        """How many nodes it has along x and along y. Floats, since an absurd grid may overflow."""
        spans = ((self.x_max - self.x_min) / self.step, (self.y_max - self.y_min) / self.step)
        across, up = (float(np.floor(span * (1 + _SLACK) + _SLACK)) + 1 for span in spans)
        return across, up

    @property
    def xs(self) -> Floats:
        return self.x_min + self.step * np.arange(self.sides[0], dtype=np.float64)

    @property
    def ys(self) -> Floats:
        return self.y_min + self.step * np.arange(self.sides[1], dtype=np.float64)

    def tiles(self, points: int) -> Iterator[Tile]:
        """Squares of about so many points, as nearly equal as can be."""
        xs, ys = self.xs, self.ys
        for rows in _parts(len(ys), math.isqrt(points)):
            for columns in _parts(len(xs), points // (rows.stop - rows.start)):
                yield Tile(rows, columns, xs[columns], ys[rows])


def _parts(length: int, most: int) -> list[slice]:
    count = math.ceil(length / most)
    return [slice(length * index // count, length * (index + 1) // count) for index in range(count)]


def grid_around(west: float, east: float, south: float, north: float, cells: int) -> Grid:
    """A grid on round numbers that covers the box in no more than about so many cells a side."""
    least = max(east - west, north - south) / cells
    power = 10.0 ** math.floor(math.log10(least))
    step = next(power * multiple for multiple in _ROUND_STEPS if power * multiple >= least)
    return Grid(
        step * math.floor(west / step),
        step * math.ceil(east / step),
        step * math.floor(south / step),
        step * math.ceil(north / step),
        step,
    )


@dataclass(frozen=True)
class Surface:
    """One quantity over one or more grids."""

    key: str
    # As the user wrote it, and as the rules call it.
    name: str
    title: Text
    # A level that is there without the sources, and is not in the values.
    base: float
    # For each grid, by row and column: the value and then whatever else was found there.
    found: tuple[Floats, ...]


@dataclass(frozen=True)
class Mark:
    name: str
    # Its two ends and its width.
    place: tuple[float, ...]


@dataclass(frozen=True)
class Field:
    grids: tuple[Grid, ...]
    surfaces: tuple[Surface, ...]
    # What the values are. Shares of a limit span decades, and come with the wind that brings them.
    measure: Text
    is_share: bool
    sources: tuple[Mark, ...]
    receptors: tuple[Mark, ...]

    def highest(self, surface: Surface) -> tuple[float, float, float]:
        """The value, its x and its y."""
        peaks = []
        for grid, found in zip(self.grids, surface.found, strict=True):
            row, column = np.unravel_index(np.nanargmax(found[..., 0]), found.shape[:2])
            peaks.append((float(found[row, column, 0]), float(grid.xs[column]), float(grid.ys[row])))
        return max(peaks, key=lambda peak: peak[0])

    def envelope(self, with_base: bool, surfaces: Sequence[Surface] = ()) -> list[Floats]:
        """For each grid, the highest of these surfaces, or of them all, at each node."""
        tops = [np.full(found.shape[:2], -np.inf) for found in self.surfaces[0].found]
        for surface in surfaces or self.surfaces:
            for top, found in zip(tops, surface.found, strict=True):
                np.maximum(top, found[..., 0] + surface.base * with_base, out=top)
        return tops
