"""Exhaust and noise beside a road, in plain Python: the oracle for `road.air` and `road.noise`.

It shares no code or tables with the engine, so that a slip in a rule cannot recur here.
Formula and table numbers are those of odm-2019. Units: m, m/s (traffic in km/h), degrees, %, mg/m³ and dBA.
"""

from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import atan, hypot, log10, pi, radians, sin, sqrt

DISTANCES = (10, 20, 40, 60, 80, 100, 150, 200, 250)
SIGMA = {"strong": (2, 4, 6, 8, 10, 13, 19, 24, 30), "weak": (1, 2, 4, 6, 8, 10, 14, 18, 22)}
PDK = {"CO": 3.0, "VOC": 1.5, "NOx": 0.04, "PM": 0.05, "SO2": 0.05}
# Table Г.4, g/km. Petrol engines emit no PM.
FACTORS = {
    ("car", "petrol"): {"CO": 3.0, "VOC": 0.18, "NOx": 0.8, "SO2": 0.023},
    ("truck", "petrol"): {"CO": 35.7, "VOC": 4.1, "NOx": 2.8, "SO2": 0.093},
    ("truck", "diesel"): {"CO": 1.5, "VOC": 1.2, "NOx": 2.7, "PM": 0.14, "SO2": 0.428},
    ("bus", "petrol"): {"CO": 43.2, "VOC": 4.0, "NOx": 4.5, "SO2": 0.107},
    ("bus", "diesel"): {"CO": 1.7, "VOC": 1.7, "NOx": 5.3, "PM": 0.12, "SO2": 0.475},
}

DESIGN_SPEEDS = {"ordinary": 90, "express": 110, "settlement": 60}
# The start of table Б.1: dBA by vehicles an hour.
BASE_LEVELS = {50: 65, 60: 66, 80: 67, 100: 68, 140: 69, 170: 70, 230: 71, 300: 72, 400: 73, 500: 74}
# Tables Б.2, Б.4 and Б.5 by the lower edge of each band: Б.5 of the share of cars, the others of the rest.
HEAVY = {0: -3, 5: -2, 20: -1, 35: 0, 50: 1, 65: 2, 85: 3}
SLOPES = (0, 2, 4)
SLOPE = {0: (0, 2, 2), 25: (0, 2, 3), 50: (0, 3, 4), 85: (0, 3, 5)}
SURFACE = {
    "chip_seal": {0: 0, 10: 0.5, 30: 1, 55: 2, 75: 3, 90: 4},
    "asphalt": {0: 0, 15: 0.5, 45: 1, 65: 1.5, 90: 3},
    "mastic": {0: -1, 55: -2},
}
# Table Б.6.
MEDIANS = (2, 4, 6, 10, 20)
MEDIAN = (0, -0.5, -0.75, -1, -1.5)
# Table Б.7, by the distance past the stop line (negative before it) and the share of trucks.
CROSSING_SHARES = (10, 20, 40, 60, 80)
CROSSING = {
    -200: (0, 0, 0, 0, 0),
    -100: (0, 0.5, 0.5, 0.5, 0.5),
    -50: (0, 1, 1, 1.5, 2),
    -25: (0.5, 1, 1.5, 2, 2.5),
    0: (1, 1.5, 2, 2.5, 3.5),
    25: (0.5, 1.5, 2, 3, 3.5),
    50: (0.5, 1, 2, 3, 3.5),
    100: (0, 0.5, 1, 2, 2.5),
    150: (0, 0, 0, 0.5, 1),
    200: (0, 0, 0, 0, 0),
}

# Table В.1: nine octaves from 31.5 Hz (None is illegible), the equivalent level and the maximum.
# Rest areas have one row for the whole day.
LIMITS = {
    ("housing", "day"): ((90, 75, 66, 59, 54, 50, 47, 45, 44), 55, 70),
    ("housing", "night"): ((83, 67, 57, 49, 44, 40, 37, 35, 33), 45, 60),
    ("rest_area", "day"): ((83, 67, 57, 49, 44, 40, 37, 35, 33), 45, 60),
    ("rest_area", "night"): ((83, 67, 57, 49, 44, 40, 37, 35, 33), 45, 60),
    ("hospital", "day"): ((83, 67, 57, 49, 44, 40, 37, 35, 33), 45, 60),
    ("hospital", "night"): ((76, 59, 48, 40, 34, 30, 27, 25, 23), 35, 50),
    ("hotel", "day"): ((93, 79, 70, 63, 59, 55, 53, 51, 49), 60, 75),
    ("hotel", "night"): ((86, 71, 61, 54, 49, 45, None, 40, 39), 50, 65),
    ("hospital_rest_area", "day"): ((76, 59, 48, 40, 34, 30, 27, 25, 23), 35, 50),
    ("hospital_rest_area", "night"): ((76, 59, 48, 40, 34, 30, 27, 25, 23), 35, 50),
}


def interpolate(x, xs, ys):
    for (x0, y0), (x1, y1) in pairwise(zip(xs, ys, strict=True)):
        if x0 <= x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    raise ValueError(f"{x} is outside the table, {xs[0]} to {xs[-1]}")


def clamped(x, xs, ys):
    return interpolate(min(max(x, xs[0]), xs[-1]), xs, ys)


def band(x, table):
    return table[max(edge for edge in table if edge <= x)]


def dL_distance(R):
    L = 1.41 * R
    return 10 * log10(atan(L / 15) / atan(L / (2 * R)) * R / 7.5)


def dL_screen(R, height, distance, h_source, h_point):
    """(Г.18), or 0 where the screen does not break the line of sight."""
    if height is None or distance >= R or height <= h_source + (h_point - h_source) * distance / R:
        return 0.0
    a, b = hypot(distance, height - h_source), hypot(R - distance, height - h_point)
    return 18.2 + 7.8 * log10(a + b - hypot(R, h_point - h_source) + 0.02)


@dataclass(frozen=True, kw_only=True)
class RoadAir:
    traffic: list  # of (vehicle, fuel, N_day)
    V_wind: float
    wind_angle: float
    sun: str
    C_bg: dict = field(default_factory=dict)
    PDK: dict = field(default_factory=dict)

    def q(self, name):
        # A g/km is a mg/m. (1) rounds 1/3600 to 2.78e-4, which is 0.08 % more.
        return sum(FACTORS[kind, fuel].get(name, 0) * 0.076 * N for kind, fuel, N in self.traffic) / 3600

    def C_sigma(self, name):
        """The road's own concentration times σ, which is the same at every distance."""
        s = max(abs(sin(radians(self.wind_angle))), 0.5)
        return 2 * self.q(name) / (sqrt(2 * pi) * self.V_wind * s)

    def C(self, name, R):
        return self.C_sigma(name) / interpolate(R, DISTANCES, SIGMA[self.sun]) + self.C_bg.get(name, 0)

    def gap_of(self, name):
        room = self.PDK.get(name, PDK[name]) - self.C_bg.get(name, 0)
        sigmas = SIGMA[self.sun]
        if self.C_sigma(name) <= room * sigmas[0]:
            return 10.0
        if self.C_sigma(name) > room * sigmas[-1]:
            raise ValueError(f"{name} still exceeds its limit at 250 m, where table 1 ends")
        return clamped(self.C_sigma(name) / room, sigmas, DISTANCES)

    @property
    def gap(self):
        return max(map(self.gap_of, PDK))


@dataclass(frozen=True, kw_only=True)
class RoadNoise:
    N_day: float
    heavy_share: float
    speed: float
    slope: float = 0.0
    surface: str | None = None
    median: float = 0.0
    past_stop_line: float | None = None
    green_share: float = 60.0
    coordinated: bool = False
    green_width: float = 0.0
    screen_height: float | None = None
    screen_distance: float | None = None
    ground: str = "soft"
    h_source: float = 1.5
    h_point: float = 1.5
    view_angle: float = 180.0
    territory: str = "housing"
    dL_speed: float = 0.0
    dL_reflection: float = -3.0
    dL_buildings: float = 0.0
    air_loss: float = 5.0  # dB/km
    base_by: str = "formula"
    crossing_N_day: float | None = None
    crossing_heavy_share: float | None = None

    @property
    def dL_crossing(self):
        if self.past_stop_line is None or abs(self.past_stop_line) > 200:
            return 0.0
        column = [clamped(self.heavy_share, CROSSING_SHARES, row) for row in CROSSING.values()]
        phase = interpolate(self.green_share, (40, 80), (0.5, -0.5))
        # The notes set no floor, so the correction may be negative.
        return interpolate(self.past_stop_line, tuple(CROSSING), column) + phase - self.coordinated

    @property
    def corrections(self):
        return (
            band(self.heavy_share, HEAVY)
            + self.dL_speed
            + interpolate(self.slope, SLOPES, band(self.heavy_share, SLOPE))
            + (band(100 - self.heavy_share, SURFACE[self.surface]) if self.surface else 0)
            + clamped(self.median, MEDIANS, MEDIAN)
            + self.dL_crossing
        )

    def L75(self, kind):
        """The level at 7.5 m; `kind` is day, night or max."""
        if kind == "max":
            return 80 + 32 * log10(self.speed / 50) + self.corrections
        if self.crossing_N_day:
            own = replace(self, crossing_N_day=None)
            share = self.heavy_share if self.crossing_heavy_share is None else self.crossing_heavy_share
            flows = own, replace(own, N_day=self.crossing_N_day, heavy_share=share)
            return 10 * log10(sum(10 ** (flow.L75(kind) / 10) for flow in flows))
        N = {"day": 0.076, "night": 0.039}[kind] * self.N_day
        if self.base_by == "table":
            return interpolate(N, BASE_LEVELS, BASE_LEVELS.values()) + self.corrections
        return 50 + 8.8 * log10(N) + self.corrections

    def dL_ground(self, R):
        if self.ground == "hard":
            return 0.0
        s = 1.4 * R * 10 ** (-0.3 * self.h_source) / (10 * self.h_point)
        return max(6 * log10(s**2 / (1 + 0.01 * s**2)), 0.0)

    def dL_screen(self, R):
        return dL_screen(R, self.screen_height, self.screen_distance, self.h_source, self.h_point)

    def reduction(self, R):
        return (
            dL_distance(R)
            + self.air_loss * R / 1000
            + 3 / (1.6 + 1e5 / R**2)
            + (self.dL_screen(R) or self.dL_ground(R))
            + 0.08 * self.green_width
            + self.dL_reflection
            + 10 * log10(180 / self.view_angle)
            + self.dL_buildings
        )

    def L(self, kind, R):
        return self.L75(kind) - self.reduction(R)

    def gap_of(self, kind):
        """The distance beyond which the limit is met everywhere, 7.5 m at least.

        The level can rise where a screen's shadow begins or ends, so the scan runs inwards.
        """
        _, L_eq, L_max = LIMITS[self.territory, "day" if kind == "day" else "night"]
        needed = self.L75(kind) - (L_max if kind == "max" else L_eq)
        near = far = 20000.0
        while self.reduction(near) >= needed:
            if near == 7.5:
                return near
            near, far = max(near / 1.002, 7.5), near
        if near == far:
            raise ValueError(f"the {kind} limit is still exceeded at {far} m")
        for _ in range(50):
            middle = (near + far) / 2
            near, far = (middle, far) if self.reduction(middle) < needed else (near, middle)
        return far

    @property
    def gap(self):
        return max(map(self.gap_of, ("day", "night", "max")))
