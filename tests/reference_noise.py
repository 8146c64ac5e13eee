"""Noise from a street and from a plant, in plain Python: the oracle for `noise.street` and `noise.plant`.

It shares no code or tables with the engine, so that a slip in a rule cannot recur here.
Formula numbers are those of practicum topic 3. Units: m, km/h, %, Hz and dB.
"""

from dataclasses import dataclass
from math import cbrt, dist, hypot, log10, pi, sqrt, tanh

from shapely import LineString

from reference_road import LIMITS, clamped, dL_distance, dL_screen

LIVING_ROOM = {"day": 40, "night": 30}
K_GROUND = {"shrubs": 1.2, "lawn": 1.1, "loose_soil": 1.0, "asphalt": 0.8, "ice": 0.8, "water": 0.8}
W = (0, 0.8, 1.5, 2, 2.4, 2.6, 2.8, 2.9, 3)
# Without and with a seal.
WINDOWS = {
    "open_vent": (10, 10),
    "single_3": (18, 20),
    "single_6": (21, 23),
    "paired_3_3": (22, 24),
    "paired_6_3": (26, 28),
    "paired_6_4": (27, 29),
    "separate_3_3": (24, 26),
    "separate_6_4": (28, 30),
    "separate_6_3": (30, 32),
}

FREQUENCIES = (31.5, 63, 125, 250, 500, 1000, 2000, 4000, 8000)
BETA_AIR = (0, 0, 0.7, 1.5, 3, 6, 12, 24, 48)
A_WEIGHTS = (-26.2, -16.1, -8.6, -3.2, 0, 1.2, 1, -1.1)  # from 63 Hz
K = {"point": 20, "extended": 15}
ALPHA = {"hard": 0.1, "soft": 0.3}
BETA_GREEN = {"ornamental": 0.08, "dense": 0.25, "special": 0.4}


def energy_sum(levels):
    return 10 * log10(sum(10 ** (L / 10) for L in levels))


@dataclass(frozen=True, kw_only=True)
class Street:
    Q: float
    V: float
    p: float
    R: float
    h_point: float = 1.5
    place: str = "housing"  # a row of table В.1, or living_room
    time: str = "day"
    ground: str = "loose_soil"
    screen_height: float | None = None
    screen_distance: float | None = None
    screen_sides: tuple | None = None  # the two side values of a screen of finite length
    green_width: float = 0.0
    window: str | None = None
    sealed: bool = False
    dL_allowed: float = 0.0
    dL_slope: float = 0.0
    dL_surface: float = 0.0

    @property
    def L_allowed(self):
        indoors = self.place == "living_room"
        return (LIVING_ROOM[self.time] if indoors else LIMITS[self.place, self.time][1]) + self.dL_allowed

    @property
    def L_eq(self):
        flow = 10 * log10(self.Q) + 13.3 * log10(self.V) + 4 * log10(1 + self.p) + 15
        return flow + self.dL_slope + self.dL_surface

    @property
    def A1(self):
        grazing = self.R > 500 or self.h_point <= (5 if self.R < 100 else 10)
        return dL_distance(self.R) * (K_GROUND[self.ground] if grazing else 1)

    @property
    def A2(self):
        if self.screen_sides:
            low, high = sorted(self.screen_sides)
            return low + clamped(high - low, range(0, 17, 2), W)
        return dL_screen(self.R, self.screen_height, self.screen_distance, 1.0, self.h_point)

    @property
    def A3(self):
        return 0.08 * self.green_width

    @property
    def A4(self):
        return WINDOWS[self.window][self.sealed] if self.window else 0

    @property
    def margin(self):
        return self.L_allowed - self.L_eq + self.A1 + self.A2 + self.A3 + self.A4


def indoor_power(L_inside, S, insulation, S_windows=0.0, insulation_windows=None):
    """(7) in one band, for a wall of area S that includes S_windows, a fifth of which stands open."""
    S_open = 0.2 * S_windows
    glazing = insulation if insulation_windows is None else insulation_windows
    parts = (S - S_windows, insulation), (S_windows - S_open, glazing), (S_open, 0)
    return energy_sum(L_inside + 10 * log10(area) - R for area, R in parts if area) - 6


@dataclass(frozen=True, kw_only=True)
class Source:
    at: tuple  # x, y, z
    Lw: tuple
    kind: str = "point"
    Phi1: float = 1.0
    Phi2: float = 1.0
    dL_given: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Segment:
    start: tuple  # x, y
    end: tuple

    def local(self, point):
        """A point's distances in plan along the segment from its start and across it."""
        length = dist(self.start, self.end)
        ux, uy = (self.end[0] - self.start[0]) / length, (self.end[1] - self.start[1]) / length
        dx, dy = point[0] - self.start[0], point[1] - self.start[1]
        return dx * ux + dy * uy, dy * ux - dx * uy

    def crossing(self, source, receptor):
        """The fraction of the way at which the ray crosses the segment in plan, or None."""
        (u1, v1), (u2, v2) = self.local(source), self.local(receptor)
        if v1 * v2 >= 0:
            return None
        t = v1 / (v1 - v2)
        return t if 0 <= u1 + t * (u2 - u1) <= dist(self.start, self.end) else None


@dataclass(frozen=True, kw_only=True)
class Screen(Segment):
    height: float

    def delta(self, source, receptor, shortest):
        t = self.crossing(source, receptor)
        if t is None or self.height <= source[2] + t * (receptor[2] - source[2]):
            return 0.0
        (u1, v1), (u2, v2) = self.local(source), self.local(receptor)
        d1, d2 = hypot(v1, self.height - source[2]), hypot(v2, self.height - receptor[2])
        # Unfolded about the top edge, the shortest path is a straight line.
        u = u1 + (d1 / (d1 + d2) if shortest else t) * (u2 - u1)
        u = min(max(u, 0), dist(self.start, self.end))
        return hypot(d1, u - u1) + hypot(d2, u2 - u) - dist(source, receptor)

    def delta_round_end(self, source, receptor):
        plan = min(dist(source[:2], end) + dist(end, receptor[:2]) for end in (self.start, self.end))
        return hypot(plan, source[2] - receptor[2]) - dist(source, receptor)


@dataclass(frozen=True, kw_only=True)
class GreenBelt(Segment):
    width: float
    kind: str = "ornamental"

    def depth(self, source, receptor, slanted):
        if self.crossing(source, receptor) is None:
            return 0.0
        if not slanted:
            return self.width
        (_, v1), (_, v2) = self.local(source), self.local(receptor)
        inside = min(abs(v1), self.width / 2) + min(abs(v2), self.width / 2)
        return dist(source[:2], receptor[:2]) * inside / abs(v1 - v2)


@dataclass(frozen=True, kw_only=True)
class GreenStrip(GreenBelt):
    """A belt as a rectangle, which a ray may also enter by an end or run along."""

    height: float = 5.0

    def inside(self, source, receptor):
        strip = LineString([self.start, self.end]).buffer(self.width / 2, cap_style="flat")
        return strip.intersection(LineString([source[:2], receptor[:2]])).length

    def depth(self, source, receptor, slanted):
        return self.inside(source, receptor) if self.height >= 5 else 0.0


@dataclass(frozen=True, kw_only=True)
class Plant:
    """Of several screens on one ray the best counts; green belts add.

    The source takes the shortest path over a screen and a belt's depth along the ray. Turning off
    `shortest` takes the path in the ray's vertical plane, and turning off `slanted` the belt's width.
    """

    sources: list
    screens: tuple = ()
    green_belts: tuple = ()
    ground: str = "hard"
    territory: str = "housing"
    time: str = "day"
    shortest: bool = True
    slanted: bool = True

    def level(self, source, at, band):
        f = FREQUENCIES[band]
        r1, r2 = dist(source.at, at), dist(source.at, (at[0], at[1], -at[2]))
        spread = (source.Phi1 / r1**2 + (1 - ALPHA[self.ground]) * source.Phi2 / r2**2) / (4 * pi)
        L = source.Lw[band] + K[source.kind] / 2 * log10(spread) - BETA_AIR[band] * r1 / 1000
        delta = max((screen.delta(source.at, at, self.shortest) for screen in self.screens), default=0)
        if delta > 0:
            x = sqrt(2 * pi * 2 * delta * f / 340)
            L -= 20 * log10(x / tanh(x)) + 5
        for belt in self.green_belts:
            L -= BETA_GREEN[belt.kind] * belt.depth(source.at, at, self.slanted) * cbrt(f) / 8
        return L + source.dL_given

    def bands(self, at, indoors=False):
        return [energy_sum(self.level(s, at, band) for s in self.sources) - 10 * indoors for band in range(9)]

    def LA(self, at, indoors=False):
        return energy_sum(L + A for L, A in zip(self.bands(at, indoors)[1:], A_WEIGHTS, strict=True))

    def excess(self, at):
        """Over table В.1, outdoors: in each band (None where the limit is illegible), and in dBA."""
        limits, LA, _ = LIMITS[self.territory, self.time]
        pairs = zip(self.bands(at), limits, strict=True)
        return [None if limit is None else L - limit for L, limit in pairs], self.LA(at) - LA
