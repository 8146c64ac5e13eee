"""The plumes of a site, and the worst wind for their sum at any point."""

import inspect
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from types import ModuleType
from typing import Any, NamedTuple

import numpy as np
from numba.core.types import CompileResultWAP
from numpy.typing import NDArray

from normativ.field import fan, loops
from normativ.field import nodes as laying
from normativ.field.grid import Floats
from normativ.kernel.compiling import compiled

Indices = NDArray[np.int64]
# With the table of bounds, these are all the memory that a tile takes.
_NODES_AT_ONCE, _POINTS_AT_ONCE = 2**20, 32 * 32
# Enough for an area the size of the Earth.
_DEEPEST_HALVING = 48


@dataclass(frozen=True)
class Layer:
    """Plumes that are summed under one wind, each with its weight."""

    plumes: Indices
    weights: Floats
    speeds: Floats
    # The speed is refined until the worst sum moves by less than this share; zero for not at all.
    precision: float = 0.0
    # So is that of any peak which reaches this share of the worst.
    rival: float = 1.0


@dataclass(frozen=True)
class Nodes:
    """The points that stand for some plumes' sources, as one receptor sees them in one wind."""

    # Where the nodes of each plume begin.
    starts: Indices
    along: Floats
    across: Floats
    shares: Floats
    # As if the whole source were at the node.
    values: Floats

    @property
    def means(self) -> Floats:
        return (
            np.add.reduceat(self.values * self.shares, self.starts[:-1]) if len(self.values) else self.values
        )

    def strongest(self, plume: int) -> tuple[float, float]:
        """How far along the wind and across it the receptor is from it. A node with no value comes first."""
        node = self.starts[plume] + np.argmax(self.values[self.starts[plume] : self.starts[plume + 1]])
        return float(self.along[node]), float(self.across[node])


@dataclass(frozen=True)
class Plumes:
    """Plain data, so that it can be sent to another machine."""

    # The text of `prepare` and `plume`, generated from the rules.
    formulas: str
    # How many numbers `prepare` hands to `plume`.
    prepared: int
    # A row for each different source: its two ends and its width.
    places: Floats
    # For each plume: its row of `places`, and the numbers that its formulas need.
    place_of: Indices
    parameters: Floats
    layers: tuple[Layer, ...]
    step: float
    exhaustive: bool

    @property
    def points_in_a_tile(self) -> int:
        return max(16, min(_POINTS_AT_ONCE, _NODES_AT_ONCE // (4 * len(self.places))))

    def worst(self, xs: Floats, ys: Floats) -> Floats:
        """By layer and point: the worst sum, its direction and its speed. NaN where the rules give none."""
        found = np.zeros((len(self.layers), len(xs), 3))
        for part, nodes, starts in self._nodes(xs, ys, slice(0, len(xs))):
            rings = _rings_by_place(nodes, starts, len(self.places))
            for layer, own in zip(self.layers, found, strict=True):
                places = self.place_of[layer.plumes]
                summed = loops.Sum(nodes, starts, places, layer.weights, self.parameters[layer.plumes])
                winds = self._winds(layer)
                bounds = _empty_bounds(rings[0, places], rings[1, places], winds)
                sums = np.empty(loops.SAMPLES)
                _compiled(loops).worst_winds(
                    tuple(summed), tuple(winds), tuple(bounds), self.exhaustive, sums, own[part]
                )
        return found

    def in_wind(self, plumes: Indices, x: float, y: float, direction: float, speed: float) -> Nodes:
        nodes, starts = self._laid(self.places[self.place_of[plumes]], np.array([x]), np.array([y]))
        nodes, owners = nodes[: starts[-1]], np.repeat(np.arange(len(plumes)), np.diff(starts))
        sine, cosine = _sines_and_cosines(np.array([direction]))
        values = np.zeros((len(nodes), 1))
        _compiled(loops).at_nodes(
            _formulas(self.formulas).pointers[1],
            nodes,
            owners,
            self._prepared(plumes, [speed])[0],
            sine,
            cosine,
            values,
        )
        east, north, shares = nodes[:, : laying.BEARING].T
        return Nodes(
            starts, -east * sine - north * cosine, abs(east * cosine - north * sine), shares, values[:, 0]
        )

    def _prepared(self, plumes: Indices, speeds: Sequence[float]) -> Floats:
        prepared = np.empty((len(speeds), len(plumes), self.prepared))
        for speed, own in zip(speeds, prepared, strict=True):
            _formulas(self.formulas).prepare_all(float(speed), self.parameters[plumes], own)
        return prepared

    def _winds(self, layer: Layer) -> loops.Winds:
        turns = math.ceil(360 / self.step - fan.CROSSWIND)
        sines, cosines = _sines_and_cosines(
            np.arange(turns + loops.FAN, dtype=np.float64) % turns * self.step
        )
        prepared = self._prepared(layer.plumes, [*layer.speeds, layer.speeds[0]])
        return loops.Winds(
            sines,
            cosines,
            turns,
            self.step,
            layer.speeds,
            prepared,
            layer.precision,
            layer.rival,
            np.empty((len(layer.speeds), turns)),
            *_formulas(self.formulas).pointers,
        )

    def _laid(self, places: Floats, xs: Floats, ys: Floats, room: int = 0) -> tuple[Floats, Indices]:
        nodes, starts = (
            np.empty((room or 4 * len(xs) * len(places), 5)),
            np.empty(len(xs) * len(places) + 1, np.int64),
        )
        _compiled(laying).lay_nodes(places, xs, ys, nodes, starts, np.empty((_DEEPEST_HALVING, 5)))
        if len(nodes) < starts[-1] and (starts[-1] <= _NODES_AT_ONCE or len(xs) == 1):
            return self._laid(places, xs, ys, starts[-1])
        return nodes, starts

    def _nodes(self, xs: Floats, ys: Floats, part: slice) -> Iterator[tuple[slice, Floats, Indices]]:
        """Among large areas a tile has too many nodes, and is taken in halves."""
        nodes, starts = self._laid(self.places, xs[part], ys[part])
        if starts[-1] <= len(nodes):
            yield part, nodes, starts
            return
        del nodes
        middle = (part.start + part.stop) // 2
        yield from self._nodes(xs, ys, slice(part.start, middle))
        yield from self._nodes(xs, ys, slice(middle, part.stop))


@cache
def _compiled(module: ModuleType) -> Any:
    """The same loops, with their machine code kept in the cache."""
    return compiled(inspect.getsource(module))


class _Formulas(NamedTuple):
    prepare_all: Any
    # The two functions of `fan` by address, which leaves the compiled loops as they are.
    pointers: tuple[Any, ...]


@lru_cache(maxsize=16)
def _formulas(text: str) -> _Formulas:
    module = compiled(text + "\n" + inspect.getsource(fan))
    functions = {getattr(module, name): signature for name, signature in fan.SIGNATURES.items()}
    for function, signature in functions.items():
        function.compile(signature)
    pointers = (CompileResultWAP(function.overloads[function.signatures[0]]) for function in functions)
    return _Formulas(module.prepare_all, tuple(pointers))


def _sines_and_cosines(degrees: Floats) -> tuple[Floats, Floats]:
    return np.sin(np.radians(degrees)), np.cos(np.radians(degrees))


def _rings_by_place(nodes: Floats, starts: Indices, places: int) -> Indices:
    """The innermost and the outermost ring in which any of these receptors sees each source."""
    rings = nodes[: starts[-1], laying.RING]
    ends = (
        end.reduce(end.reduceat(rings, starts[:-1]).reshape(-1, places)) for end in (np.minimum, np.maximum)
    )
    return np.array(list(ends), dtype=np.int64)


def _empty_bounds(innermost: Indices, outermost: Indices, winds: loops.Winds) -> loops.Bounds:
    """Room for just the rings that a tile can meet. The loops fill each when they first do."""
    ends, speeds = np.cumsum(outermost - innermost + 1), len(winds.speeds)
    rows = int(ends[-1]) if len(ends) else 0
    return loops.Bounds(
        np.empty((rows, speeds, loops.DEGREES), np.float32),
        np.zeros(rows, np.bool_),
        ends - 1 - outermost,
        *_sines_and_cosines(np.arange(0.0, loops.DEGREES, 2)),
        np.empty((speeds, 360 + 2 * loops.DEGREES), np.float32),
        np.empty((speeds, winds.turns), np.float32),
        np.empty(speeds, np.int64),
        ((np.arange(winds.turns) * winds.step).astype(np.uint64) + loops.DEGREES - 1) % 360,
    )
