"""Reads a site's sources and layers from the rules into plumes that can be searched."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from normativ.errors import NormativError, refusal
from normativ.evaluate.failures import NO_VALUE, MissingError
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome, in_dependency_order
from normativ.evaluate.searches.call import Call, for_all
from normativ.field.grid import Floats
from normativ.field.plumes import Layer, Nodes, Plumes
from normativ.kernel.function import Parameter, function_source
from normativ.program.terms import Reference
from normativ.wording.numerals import numeral
from normativ.wording.text import Text, join

# Any narrower, and the tables of bounds would outgrow the memory.
_NARROWEST_GAP = 1 / 128


@dataclass(frozen=True)
class Source:
    """One row: one substance from one place."""

    call: Call
    name: str
    key: str
    # Its two ends and its width.
    place: tuple[float, ...]
    # The distance to its maximum, which sets the scale of its plume.
    reach: float
    # What it rests on. Kept apart, so that a figure is explained without the sources of other substances.
    reads: list[Outcome]

    def worked(self, host: Outcome | None, along: float, across: float, speed: float) -> list[Outcome]:
        """The plume's formulas at one point, by the ordinary evaluator."""
        frame = replace(self.call, outcome=host).holding(along=along, across=across, speed=speed)
        with frame.run.reading() as reads:
            self.call.arguments.formulas["concentration"].value(frame)
        return reads


@dataclass(frozen=True)
class NamedLayer:
    index: int
    key: str
    name: str
    title: Text
    base: float
    # What it and its sources rest on.
    reads: list[Outcome]


@dataclass(frozen=True)
class Site:
    plumes: Plumes
    sources: list[Source]
    by_key: dict[str, list[int]]
    layers: dict[str, NamedLayer]
    _at_points: dict[tuple[float, float], Floats] = field(default_factory=dict)

    @property
    def reads(self) -> list[Outcome]:
        return [read for layer in self.layers.values() for read in layer.reads]

    def reads_of(self, plumes: Iterable[int]) -> list[Outcome]:
        return [read for plume in plumes for read in self.sources[plume].reads]

    def worst_at(self, x: float, y: float) -> Floats:
        """For each layer: the worst sum, its direction and its speed."""
        if (x, y) not in self._at_points:
            self._at_points[x, y] = self.worst(np.array([x]), np.array([y]))[:, 0]
        return self._at_points[x, y]

    def worst(self, xs: Floats, ys: Floats) -> Floats:
        found = self.plumes.worst(xs, ys)
        for layer, point in np.argwhere(np.isnan(found[..., 0]))[:1]:
            _, direction, speed = found[layer, point]
            self.in_wind(list(self.plumes.layers[layer].plumes), xs[point], ys[point], direction, speed)
            raise self._no_value(self.sources[0], xs[point], ys[point])
        return found

    def in_wind(self, plumes: list[int], x: float, y: float, direction: float, speed: float) -> Nodes:
        nodes = self.plumes.in_wind(np.array(plumes, dtype=np.int64), x, y, direction, speed)
        for index in np.flatnonzero(np.isnan(nodes.means)):
            # The compiled formulas only show that there is no value; the evaluator says why.
            source = self.sources[plumes[index]]
            source.worked(source.call.outcome, *nodes.strongest(int(index)), float(speed))
            raise self._no_value(source, x, y)
        return nodes

    def _no_value(self, source: Source, x: float, y: float) -> NormativError:
        return refusal(
            "field_has_no_value", source.call.frame.place, x=numeral(float(x)), y=numeral(float(y))
        )


def read_site(call: Call) -> Site:
    sources = for_all(call.rows("sources"), _source)
    if not sources:
        raise call.frame.need(call.arguments.groups["sources"].rows or "")
    by_key: dict[str, list[int]] = {}
    for index, source in enumerate(sources):
        by_key.setdefault(source.key, []).append(index)
    fixed = [row["speed"] for row in call.rows("fixed")]
    rows = call.rows("layers")
    layers, names = zip(
        *for_all(enumerate(rows), lambda pair: _named_layer(*pair, by_key, fixed)), strict=True
    )
    for_all(sources, lambda source: _try_out(source, float(layers[0].speeds[0])))

    formulas, prepared, parameters = _generated(sources[0].call)
    places = {place: index for index, place in enumerate(dict.fromkeys(source.place for source in sources))}
    plumes = Plumes(
        formulas,
        prepared,
        np.array(list(places)),
        np.array([places[source.place] for source in sources], dtype=np.int64),
        np.array([[_value(parameter, source.call.frame) for parameter in parameters] for source in sources]),
        layers,
        call["step"],
        call["exhaustive"],
    )
    site = Site(plumes, sources, by_key, {named.key: named for named in names})
    for layer, named in zip(layers, names, strict=True):
        named.reads.extend(site.reads_of(layer.plumes))
    return site


def _source(row: Call) -> Source:
    with row.frame.run.reading() as reads:
        start, end, side = (row["x"], row["y"]), row.group("end"), row.group("side")
        place = (*start, *((end["x"], end["y"]) if end else start), side["width"] if side else 0.0)
        return Source(row, row["name"], row["key"], place, row["reach"], reads)


def _try_out(source: Source, speed: float) -> None:
    """One plume worked by the evaluator: it asks for what is missing, and shows what the field rests on."""
    row = source.call
    reads = source.worked(row.outcome, source.reach, 0.0, speed)
    source.reads.extend(read for read in in_dependency_order(reads) if read.frame.host is row.frame.host)


def _named_layer(
    index: int, row: Call, by_key: dict[str, list[int]], fixed: list[float]
) -> tuple[Layer, NamedLayer]:
    with row.frame.run.reading() as reads:
        layer = _layer(row, by_key, fixed)
        return layer, NamedLayer(index, row["key"], row.frame.row_heading.en, _title(row), row["base"], reads)


def _layer(row: Call, by_key: dict[str, list[int]], fixed: list[float]) -> Layer:
    parts = [(by_key.get(part["key"], []), part["weight"]) for part in row.rows("parts")]
    plumes = np.array([plume for own, _ in parts for plume in own], dtype=np.int64)
    weights = np.array([weight for own, weight in parts for _ in own], dtype=np.float64)
    if trials := row.group("trials"):
        return Layer(plumes, weights, _first_speeds(trials), trials["precision"], 1 - trials["rivals"])
    if not fixed:
        raise refusal("no_wind_speeds", row.frame.place)
    return Layer(plumes, weights, np.unique(fixed))


def _first_speeds(trials: Call) -> Floats:
    """Those that the rules name, and as many between them as leave no gap too wide."""
    least, most, gap = trials["least"], trials["most"], trials["gap"]
    if not (least > 0 and gap >= _NARROWEST_GAP):
        raise refusal("no_speed_ladder", trials.frame.place, gap=numeral(_NARROWEST_GAP))
    named = np.unique([least, most, *np.clip(trials["speeds"], least, most)])
    between = (
        np.geomspace(low, high, math.ceil(math.log(high / low, 1 + gap)), endpoint=False)
        for low, high in pairwise(named)
    )
    return np.concatenate([*between, named[-1:]])


def _title(row: Call) -> Text:
    """A layer of several parts is named with them."""
    parts = [_titled(part) for part in row.rows("parts")]
    return parts[0] if len(parts) == 1 else row.frame.row_heading + " (" + join(" + ", parts) + ")"


def _titled(part: Call) -> Text:
    """The rules' own title for a key, where they have one."""
    key, term = part["key"], part.arguments.values["key"]
    declared = part.frame.run.method.declarations[term.name] if isinstance(term, Reference) else None
    return declared.show(key) if declared and key in declared.choices else part.frame.row_heading


def _generated(row: Call) -> tuple[str, int, list[Parameter]]:
    """Two stages, so that what depends only on the wind's speed is not worked again for each point."""
    run, varied = row.frame.run, row.arguments.varied
    offsets, value = [varied["along"], varied["across"]], row.arguments.formulas["concentration"]
    plume, prepared = function_source(run.method, run.date, "plume", offsets, [value])
    prepare, parameters = function_source(
        run.method, run.date, "prepare", [varied["speed"]], prepared, into_array=True
    )
    return f"{plume}\n{prepare}", len(prepared), parameters


def _value(parameter: Parameter, frame: Frame) -> float:
    """A parameter of a branch that this source never takes may well have no value."""
    with frame.run.reading():
        try:
            return parameter.encoded(parameter.term.value(frame))
        except (MissingError, NormativError, *NO_VALUE):
            return parameter.encoded(None)
