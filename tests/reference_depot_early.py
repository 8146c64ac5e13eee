"""Exhaust from a depot by the practicum's method, in plain Python: the oracle for `transport.depot_early`.

It shares no code with the engine, and the caller supplies the emission factors and the fuel consumption.
Table numbers are those of practicum topic 2. Units: g, l, km, min and °C; M_year in kg and G in g/s.
"""

from dataclasses import dataclass

from reference_depot import by_ramps

GAS = {"CO": 0.51, "CH": 0.59}
LEAD_PER_LITRE = {"unleaded": 0.0, "AI-93": 0.37, "A-76": 0.17}
# The legible cells of table 3. Control does not lower NOx.
CONTROL = {("service", "CO"): 0.83, ("service", "Pb"): 0.87, ("daily", "Pb"): 0.79}
# The classes of tables 2.3 to 2.6 by their upper edges, in t and m.
TRUCKS = {"truck_1": 1, "truck_3": 3, "truck_6": 6, "truck_heavy": float("inf")}
BUSES = {"bus_extra_small": 5.5, "bus_small": 7.5, "bus_medium": 10, "bus_large": 12, "bus_extra_large": 24}
WARM, TRANSITIONAL, COLD = range(3)


def category(vehicle, storage, payload=None, length=None):
    if vehicle == "car":
        return "car_indoors" if storage == "warm_garage" else "car"
    if vehicle == "road_train":
        return vehicle
    classes, size = (TRUCKS, payload) if vehicle == "truck" else (BUSES, length)
    return next(name for name, edge in classes.items() if size <= edge)


@dataclass(frozen=True, kw_only=True)
class EarlyGroup:
    count: float
    engine: str
    factors: dict  # reference_depot.Factors by pollutant; `ramp` is down and up, as multipliers of the run
    fuel: tuple = ()  # table 5: l/min at idle and l/km, each for the three periods
    ramp_factors: tuple | None = None  # table 2.1: down and up in g/km
    route_bus: bool = False
    warm_up_time: float | None = None


@dataclass(frozen=True, kw_only=True)
class EarlyDepot:
    fleet: list
    periods: list  # of reference_depot.Period
    L1: float
    L2: float
    ramp_up: float = 0.0
    ramp_down: float = 0.0
    ramp_leaving: str = "both"
    release: float = 1.0
    control: str = "no"
    storage: str = "open"
    petrol: str = "unleaded"
    t_departure: float = 90.0

    def season(self, period):
        if self.storage == "warm_garage" or period.T_air > 5:
            return WARM
        return COLD if period.T_air < -5 else TRANSITIONAL

    def t_warm_up(self, group, period):
        """Table 4 and its notes."""
        for given in (period.t_warm_up, group.warm_up_time):
            if given is not None:
                return given
        if self.storage == "warm_garage":
            return 0.5
        if self.season(period) != COLD:
            return (4, 6)[self.season(period)]
        if self.storage == "heated_start" or group.route_bus:
            return 6 if self.storage == "heated_start" else 8
        if period.T_air < -15:
            raise ValueError("table 4 cannot be read below −15 °C")
        return 12 if period.T_air >= -10 else 20

    def rates(self, name, group, period):
        """g/min in warm-up, g/km on the run and g/min at idle."""
        season = self.season(period)
        if name == "Pb":
            lead = 0.7 * LEAD_PER_LITRE[self.petrol] * (group.engine == "carburettor")
            idle, run = (lead * litres[season] for litres in group.fuel)
            return idle, run, idle
        m, gas = group.factors[name], GAS.get(name, 1) if group.engine == "gas" else 1
        if season == WARM:
            return gas * m.warm_up[0], gas * m.run[0], gas * m.idle
        mild = 0.9 if season == TRANSITIONAL and name != "NOx" else 1
        cold = m.warm_up[2 if self.storage == "heated_start" else 1]
        return gas * mild * cold, gas * mild * m.run[1], gas * m.idle

    def trips(self, name, group, period):
        """M1 and M2: grams from one vehicle leaving and returning, with a minute's idling each time."""
        warming, run, idle = self.rates(name, group, period)
        k = 1 if self.control == "no" or name == "NOx" else CONTROL[self.control, name]
        out = back = 0.0
        if self.ramp_up or self.ramp_down:
            down, up = group.ramp_factors or (run * multiplier for multiplier in group.factors[name].ramp)
            out, back = by_ramps(self.ramp_leaving, up * self.ramp_up, down * self.ramp_down)
        standing = self.t_warm_up(group, period) * warming + idle
        return k * standing + run * self.L1 + out, k * idle + run * self.L2 + back

    def M_year(self, name):
        days = (sum(self.trips(name, g, p)) * g.count * p.days for g in self.fleet for p in self.periods)
        return self.release * sum(days) / 1000

    def G(self, name):
        coldest = min(self.periods, key=lambda period: period.T_air)
        leaving = sum(self.trips(name, group, coldest)[0] * group.count for group in self.fleet)
        return self.release * leaving / (self.t_departure * 60)
