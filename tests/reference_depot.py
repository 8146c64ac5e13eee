"""Exhaust from a vehicle depot, in plain Python: the oracle for `transport.depot`.

It shares no code or tables with the engine, and the caller supplies the emission factors.
Formula and table numbers are those of itmo-2016. Units: g, km, min and °C; M_year in kg and G in g/s.
"""

from dataclasses import dataclass

# Table 5.18: above +5 °C, then down to each edge inclusive, then below the last.
EDGES = (-5, -10, -15, -20, -25)
WARM_UP_CAR = (3, 4, 10, 15, 15, 20, 20)
WARM_UP_HEAVY = (4, 6, 12, 20, 25, 30, 30)
# Table 5.19. It has no row for gas, which takes petrol's.
CONTROL_PETROL = {"CO": 0.8, "CH": 0.9, "NOx": 1.0, "SO2": 0.95, "Pb": 0.95}
CONTROL_DIESEL = {"CO": 0.9, "CH": 0.9, "NOx": 1.0, "soot": 0.8, "SO2": 0.95}
# gomel-transport table 2: down and up. CO's second is illegible and taken as CH's.
RAMP = {"NOx": (0.2, 3), "SO2": (0.5, 1.4), "CH": (0.5, 2), "CO": (0.5, 2)}
OF_NOX = {"NO2": 0.8, "NO": 0.13}


def by_ramps(leaving, climb, descent):
    """What the ramps add on the way out and on the way back."""
    return {"up": (climb, descent), "down": (descent, climb), "both": (climb + descent,) * 2}[leaving]


@dataclass(frozen=True)
class Factors:
    """One pollutant of one vehicle as the tables print it, times any factor for a catalyst."""

    warm_up: tuple  # g/min: warm, cold, cold with a heated start
    run: tuple  # g/km: warm, cold
    idle: float  # g/min
    ramp: tuple | None = None  # down and up, in place of RAMP


@dataclass(frozen=True, kw_only=True)
class Group:
    vehicle: str
    engine: str
    count: float
    factors: dict  # by pollutant; one that is left out is not emitted
    peak_out: float | None = None
    peak_in: float = 0.0
    route_bus: bool = False


@dataclass(frozen=True, kw_only=True)
class Period:
    days: float
    T_air: float
    t_warm_up: float | None = None


@dataclass(frozen=True, kw_only=True)
class Depot:
    fleet: list
    periods: list
    L1: float
    L2: float
    ramp_up: float = 0.0
    ramp_down: float = 0.0
    ramp_leaving: str = "both"  # or the one ramp on the way out, the other being on the way back
    release: float = 1.0
    control: bool = False
    storage: str = "open"

    def t_warm_up(self, group, period):
        T, car = period.T_air, group.vehicle == "car"
        if period.t_warm_up is not None:
            return period.t_warm_up
        if self.storage == "warm_garage":
            return 1.5
        if self.storage == "heated_start" and T < -5:
            return 4 if car else 6
        if group.route_bus and T < -10:
            return 8
        column = 0 if T > 5 else 1 + sum(edge > T for edge in EDGES)
        return (WARM_UP_CAR if car else WARM_UP_HEAVY)[column]

    def seasonal(self, name, period, warm, cold):
        if period.T_air > 5 or self.storage == "warm_garage":
            return warm
        return cold if period.T_air < -5 or name == "NOx" else 0.9 * cold

    def trips(self, name, group, period):
        """M1 and M2: grams from one vehicle leaving and returning."""
        if name in OF_NOX:
            return tuple(OF_NOX[name] * M for M in self.trips("NOx", group, period))
        if name not in group.factors:
            return 0.0, 0.0
        m = group.factors[name]
        k = (CONTROL_DIESEL if group.engine == "diesel" else CONTROL_PETROL)[name] if self.control else 1
        cold = m.warm_up[2 if self.storage == "heated_start" else 1]
        warming = self.seasonal(name, period, m.warm_up[0], cold) * k * self.t_warm_up(group, period)
        run = self.seasonal(name, period, *m.run)
        out = back = 0.0
        if self.ramp_up or self.ramp_down:
            down, up = m.ramp or RAMP[name]
            out, back = by_ramps(self.ramp_leaving, up * self.ramp_up, down * self.ramp_down)
        return warming + run * (self.L1 + out) + m.idle * k, run * (self.L2 + back) + m.idle * k

    def M(self, name, group, period):
        return self.release * sum(self.trips(name, group, period)) * group.count * period.days / 1000

    def M_year(self, name):
        return sum(self.M(name, group, period) for group in self.fleet for period in self.periods)

    def G_of(self, name, group, period):
        M1, M2 = self.trips(name, group, period)
        return (M1 * group.peak_out + M2 * group.peak_in) / 3600

    def G(self, name):
        return max(sum(self.G_of(name, group, period) for group in self.fleet) for period in self.periods)
