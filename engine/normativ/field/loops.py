"""The compiled loops of the search for the worst wind.

They call the plume's formulas through the two functions of `fan`, so they are compiled once for any rules.

Directions go in fans of eight, which the processor works side by side. A table of each plume by distance and
angle bounds the sum in every wind from above, and winds are tried in order of their bounds until none can
rival the worst found.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from normativ.field.jit import Array, inner, outer
from normativ.field.nodes import BEARING, EAST, INNERMOST, NORTH, RING, RING_GROWTH, SHARE

FAN = 8
# The table of bounds has a node's rings, and degrees off the axis of which every other is sampled. The margin
# is for what lies between the samples.
MARGIN = 1 + 1 / 32
DEGREES = 96
SAMPLES = DEGREES // 2
# Smaller bounds are raised to this, since subnormal numbers are slow to add.
FAINTEST = 1e-30
MOST_HALVINGS = 16


@outer
def at_nodes(
    add_fan: Any, nodes: Array, owners: Array, prepared: Array, sine: Array, cosine: Array, values: Array
) -> None:
    """What each node gives in one direction, as if it were its whole source."""
    for n in range(len(nodes)):
        add_fan(nodes[n, EAST], nodes[n, NORTH], 1.0, prepared[owners[n]], sine, cosine, values[n])


class Sum(NamedTuple):
    """The plumes that are added up, and the nodes of every source for every receptor."""

    nodes: Array
    starts: Array
    places: Array
    weights: Array
    parameters: Array


class Winds(NamedTuple):
    # Of each direction, and of as many again past north as fill a fan.
    sines: Array
    cosines: Array
    turns: int
    step: float
    speeds: Array
    # By speed and plume. One more speed is room for a trial.
    prepared: Array
    precision: float
    # The share of the worst sum from which a lower peak is refined too.
    rival: float
    # For the receptor in hand, by speed and direction: the sums, or 0 where none was worked.
    tried: Array
    prepare_all: Any
    add_fan: Any


class Bounds(NamedTuple):
    # By ring of a plume, speed and degree: the most that the plume gives there or farther off its axis.
    table: Array
    is_filled: Array
    # Added to a node's ring, it gives the row of the table.
    offsets: Array
    sines: Array
    cosines: Array
    # For the receptor in hand: by speed and degree, with room to run past north; and by speed and direction.
    by_degree: Array
    by_turn: Array
    # For each speed, the direction with the highest bound.
    tops: Array
    # Where each direction is in `by_degree`.
    degrees: Array


@inner
def _try_fan(
    plumes: Sum, at: int, winds: Winds, first: int, index: int, speed: float, sums: Array, found: Array
) -> float:
    """Puts the fan's worst wind in `found` if it is worse than the one there, and gives its sum."""
    nodes, starts, places, weights, _ = plumes
    fan, sines, cosines = sums[:FAN], winds.sines[first:], winds.cosines[first:]
    for turn in range(FAN):
        fan[turn] = 0.0
    for entry in range(len(places)):
        for n in range(starts[at + places[entry]], starts[at + places[entry] + 1]):
            east, north = nodes[n, EAST], nodes[n, NORTH]
            # A fan narrower than a half-turn misses a node that is downwind at both its ends.
            ends = min(east * sines[0] + north * cosines[0], east * sines[FAN - 1] + north * cosines[FAN - 1])
            if ends < 0 or FAN * winds.step >= 180:
                weight = nodes[n, SHARE] * weights[entry]
                winds.add_fan(east, north, weight, winds.prepared[index, entry], sines, cosines, fan)
    most = 0.0
    for turn in range(FAN):
        most = max(most, fan[turn])
        if not (fan[turn] <= found[0] or math.isnan(found[0])):
            found[0], found[1], found[2] = fan[turn], (first + turn) % winds.turns * winds.step, speed
    return most


@inner
def _fill_ring(
    bounds: Bounds, row: int, ring: int, winds: Winds, entry: int, weight: float, sums: Array
) -> None:
    for index in range(len(winds.speeds)):
        own = bounds.table[row, index]
        for edge in range(2):
            for sample in range(SAMPLES):
                sums[sample] = 0.0
            radius = INNERMOST * math.exp((ring + edge) * math.log(RING_GROWTH))
            winds.add_fan(
                0.0,
                -radius,
                weight * MARGIN,
                winds.prepared[index, entry],
                bounds.sines,
                bounds.cosines,
                sums,
            )
            farther = 0.0
            for sample in range(SAMPLES - 1, -1, -1):
                value = sums[sample]
                # Where the rules give no value, the wind must be tried for the fault to show.
                most = math.inf if math.isnan(value) else max(farther, value, FAINTEST if value > 0 else 0.0)
                own[2 * sample] = max(most, own[2 * sample] if edge else 0.0)
                own[2 * sample + 1] = max((most + farther) / 2, own[2 * sample + 1] if edge else 0.0)
                farther = most
        if winds.step % 1:
            # A direction too may then lie between two degrees.
            for degree in range(DEGREES - 1, 0, -1):
                own[degree] = own[degree - 1]
    bounds.is_filled[row] = True


@inner
def _bound(plumes: Sum, at: int, winds: Winds, bounds: Bounds, sums: Array) -> None:
    """A node's bearing lies between two whole degrees, and its plume falls away from both."""
    nodes, starts, places, weights, _ = plumes
    _set_all(bounds.by_degree, 0.0)
    for entry in range(len(places)):
        for n in range(starts[at + places[entry]], starts[at + places[entry] + 1]):
            ring, bearing = int(nodes[n, RING]), int(nodes[n, BEARING]) % 360
            share = np.float32(nodes[n, SHARE])
            row = bounds.offsets[entry] + ring
            if not bounds.is_filled[row]:
                _fill_ring(bounds, row, ring, winds, entry, weights[entry], sums)
            for index in range(len(winds.speeds)):
                own, before = bounds.table[row, index], bounds.by_degree[index, bearing:]
                after = before[DEGREES:]
                for degree in range(DEGREES):
                    after[degree] += share * own[degree]
                for degree in range(DEGREES):
                    before[degree] += share * own[DEGREES - 1 - degree]
    for index in range(len(winds.speeds)):
        circle = bounds.by_degree[index]
        for degree in range(2 * DEGREES):
            circle[degree] += circle[degree + 360]
        for turn in range(winds.turns):
            bounds.by_turn[index, turn] = circle[bounds.degrees[turn]]


@inner
def _refine(plumes: Sum, at: int, winds: Winds, index: int, sums: Array, found: Array) -> None:
    """Halves the gaps to the neighbouring speeds until the worst sum stays put."""
    speeds, spare = winds.speeds, len(winds.speeds)
    below, above = speeds[max(index - 1, 0)], speeds[min(index + 1, spare - 1)]
    for _ in range(MOST_HALVINGS):
        worst, speed = found[0], found[2]
        lower, higher, moved = (below + speed) / 2, (speed + above) / 2, 0.0
        for side in range(2):
            trial, direction, most = higher if side else lower, -1.0, 0.0
            if trial != speed:
                winds.prepare_all(trial, plumes.parameters, winds.prepared[spare])
                # The worst direction drifts with the speed, and the fan follows it.
                while direction != found[1]:
                    direction = found[1]
                    first = (int(direction / winds.step + 1 / 2) - FAN // 2) % winds.turns
                    most = _try_fan(plumes, at, winds, first, spare, trial, sums, found)
                moved = max(moved, abs(most - worst))
        if not moved > winds.precision * worst or math.isnan(found[0]):
            return
        if found[2] == speed:
            below, above = lower, higher
        elif found[2] < speed:
            above = speed
        else:
            below = speed


@inner
def _try_bounded(plumes: Sum, at: int, winds: Winds, bounds: Bounds, sums: Array, found: Array) -> None:
    """Tries winds, the highest bound first, until none that is left can rival the worst."""
    by_turn, tops = bounds.by_turn, bounds.tops
    for index in range(len(tops)):
        tops[index] = _highest(by_turn[index])
    while True:
        bound, index, least = 0.0, 0, found[0] * winds.rival
        for row in range(len(tops)):
            if by_turn[row, tops[row]] > bound:
                bound, index = by_turn[row, tops[row]], row
        if not bound > least:
            return
        # The fan is centred on that direction, unless those before it are done.
        first = tops[index]
        while tops[index] - first < FAN // 2 - 1 and by_turn[index, (first - 1) % winds.turns] > least:
            first -= 1
        most = _try_fan(plumes, at, winds, first % winds.turns, index, winds.speeds[index], sums, found)
        for turn in range(FAN):
            by_turn[index, (first + turn) % winds.turns] = 0.0
            winds.tried[index, (first + turn) % winds.turns] = sums[turn]
        tops[index] = _highest(by_turn[index])
        if most > bound:
            # The table has missed something in these rules, so none of it is trusted here.
            _set_all(by_turn, math.inf)


@inner
def _refine_rivals(plumes: Sum, at: int, winds: Winds, sums: Array, found: Array) -> None:
    """A lower peak may overtake the worst once its own speed is refined."""
    least, own = found[0] * winds.rival, sums[FAN:]
    for index in range(len(winds.speeds)):
        for turn in range(winds.turns):
            if winds.tried[index, turn] >= least and _is_peak(winds.tried, index, turn):
                own[0], own[1], own[2] = winds.tried[index, turn], turn * winds.step, winds.speeds[index]
                _refine(plumes, at, winds, index, sums, own)
                if not (own[0] <= found[0] or math.isnan(found[0])):
                    found[0], found[1], found[2] = own[0], own[1], own[2]


@inner
def _is_peak(tried: Array, index: int, turn: int) -> bool:
    """Of equal neighbours only the first is."""
    speeds, turns = tried.shape
    for row in range(max(index - 1, 0), min(index + 2, speeds)):
        for column in ((turn - 1) % turns, turn, (turn + 1) % turns):
            is_earlier = row * turns + column < index * turns + turn
            if tried[row, column] > tried[index, turn] or (
                is_earlier and tried[row, column] == tried[index, turn]
            ):
                return False
    return True


@outer
def worst_winds(
    summed: Any, blowing: Any, bounding: Any, exhaustive: bool, sums: Array, results: Array
) -> None:
    """For each receptor: the worst weighted sum of the plumes, its direction and its speed."""
    plumes, winds, bounds = Sum(*summed), Winds(*blowing), Bounds(*bounding)
    stride = (len(plumes.starts) - 1) // len(results)
    for point in range(len(results)):
        at, found = point * stride, results[point]
        found[0], found[1], found[2] = 0.0, 0.0, winds.speeds[0]
        if exhaustive:
            _set_all(bounds.by_turn, math.inf)
        else:
            _bound(plumes, at, winds, bounds, sums)
        _set_all(winds.tried, 0.0)
        _try_bounded(plumes, at, winds, bounds, sums, found)
        if winds.precision > 0 and found[0] > 0:
            _refine_rivals(plumes, at, winds, sums, found)


@inner
def _highest(values: Array) -> int:
    top, most = 0, values[0]
    for index in range(len(values)):
        if values[index] > most:
            top, most = index, values[index]
    return top


@inner
def _set_all(array: Array, value: float) -> None:
    for row in range(array.shape[0]):
        for column in range(array.shape[1]):
            array[row, column] = value
