"""A whole plant by brute force: the oracle for `air.site`.

It shares no code with the engine. Every wind is tried, and a line or an area is a dense lattice of points.
"""

from dataclasses import dataclass

import numpy as np

from reference_stack import Stack, wind_factors


@dataclass(frozen=True)
class Source:
    stack: Stack
    start: tuple
    end: tuple | None = None
    width: float = 0.0
    substance: str = "SO2"

    def points(self, spacing):
        start, end = np.array(self.start, float), np.array(self.end or self.start, float)
        length = np.hypot(*(end - start))
        if not length:
            return start[None]
        along, across = (
            (np.arange(n) + 0.5) / n for n in (int(side / spacing) + 1 for side in (length, self.width))
        )
        normal = np.array([start[1] - end[1], end[0] - start[0]]) / length * self.width
        return (start + along[:, None, None] * (end - start) + (across[:, None] - 0.5) * normal).reshape(
            -1, 2
        )

    def concentration(self, at, directions, u, spacing=1.0):
        """For each direction that the wind blows from."""
        east, north = (np.array(at) - self.points(spacing)).T
        to = np.radians(np.atleast_1d(directions) + 180.0)[:, None]
        return plume(
            self.stack, east * np.sin(to) + north * np.cos(to), east * np.cos(to) - north * np.sin(to), u
        ).mean(1)


def plume(stack, x, y, u):
    r, p = wind_factors(u / stack.Um)
    upwind = x > 1e-9
    x = np.where(upwind, x, 1.0)
    t, (gas, dust, tail) = x / (p * stack.Xm), stack._far_field
    near = 3 * t**4 - 8 * t**3 + 6 * t**2
    if stack.h < 10:
        near = 0.125 * (10 - stack.h) + 0.125 * (stack.h - 2) * near
    far = t / (gas * t**2 - 35.2 * t + 120) if stack.F <= 1.5 else 1 / (0.1 * t**2 + dust * t - 17.8)
    if tail:
        far = np.where(t > 100, tail * t ** (-7 / 3), far)
    S1 = np.select([t <= 1, t <= 8], [near, 1.13 / (0.13 * t**2 + 1)], far)
    ty = min(u, 5) * (y / x) ** 2
    return upwind * r * stack.Cm * S1 / (1 + 5 * ty + 12.8 * ty**2 + 17 * ty**3 + 45.1 * ty**4) ** 2


def worst(sources, weights, at, speeds, step=1.0, spacing=1.0):
    """The greatest weighted sum at a point, with its direction and speed."""
    directions = np.arange(0, 360, step)
    counted = [source for source in sources if source.substance in weights]
    sums = np.array(
        [
            sum(weights[s.substance] * s.concentration(at, directions, u, spacing) for s in counted)
            for u in speeds
        ]
    )
    speed, direction = np.unravel_index(sums.argmax(), sums.shape)
    return float(sums.max()), float(directions[direction]), float(speeds[speed])


def ring(stack, level):
    """The radii between which a lone stack exceeds a concentration, in the wind speed that it is given."""
    near, far = 0.0, wind_factors(stack.u / stack.Um)[1] * stack.Xm
    for _ in range(50):
        middle = (near + far) / 2
        near, far = (middle, far) if stack.C(middle) < level else (near, middle)
    return near, stack._reach(level, stack.u)


def ring_area(inner, outer, stretches=(1.0,)):
    """With its outer edge stretched by these factors at equal angles, and linearly between them."""
    a, b = np.array(stretches), np.roll(stretches, 1)
    return float(np.pi * (outer**2 * np.mean(a * a + a * b + b * b) / 3 - inner**2))
