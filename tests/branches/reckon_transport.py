"""Parking, the two depot methods and haulage, with cells of the sources' tables."""

from dataclasses import replace

from reckoning import Figures, built, picked

import reference_haul
from reference_depot import Depot, Factors, Group, Period
from reference_depot_early import EarlyDepot, EarlyGroup, category

# itmo-2016 tables 5.3 to 5.17, by vehicle, size, the tables' origin and the tables' engine.
PRINTED = {
    ("car", 1.6, "foreign", "petrol"): {"CO": Factors((3, 6, 3.9), (9.4, 11.8), 2)},
    ("truck", 1.5, "cis", "petrol"): {
        "CO": Factors((5, 9.1, 6.2), (22.7, 28.5), 4.5),
        "Pb AI-93": Factors((0.007, 0.009, 0.008), (0.044, 0.054), 0.007),
        "Pb A-76": Factors((0.003, 0.004, 0.004), (0.021, 0.026), 0.003),
    },
    ("truck", 6, "cis", "gas"): {"CO": Factors((9.2, 16.9, 10), (24.2, 30.2), 6.9)},
    ("truck", 4, "cis", "diesel"): {
        "CO": Factors((1.9, 3.1, 2.5), (3.5, 4.3), 1.5),
        "soot": Factors((0.02, 0.08, 0.04), (0.2, 0.3), 0.02),
    },
    ("truck", 4, "foreign", "diesel"): {"CO": Factors((0.58, 0.87, 0.7), (2.9, 3.5), 0.36)},
    ("bus", 11, "cis", "diesel"): {"CO": Factors((4.6, 8.2, 5.3), (5.1, 6.2), 3.5)},
}
# The notes to those tables: a converter's multipliers of CO in warm-up, and in running and idling.
CONVERTER = {"car": (0.7, 0.2), "truck": (1, 0.2)}

# The practicum's tables 2.1 to 2.7, and its table 5. A car has no column for a heated start.
PRINTED_EARLY = {
    "car": {"CO": Factors((5, 9.1, 9.1), (17, 21.3), 4.5)},
    "bus_medium": {
        "CO": Factors((18.1, 44.5, 26.1), (47.4, 59.3), 18.1),
        "CH": Factors((2.9, 8.7, 5.4), (8.5, 10.3), 2.9),
        "NOx": Factors((0.2, 0.3, 0.2), (1, 0.8), 0.2),
    },
    "truck_3": {"soot": Factors((0.01, 0.08, 0.05), (0.2, 0.3), 0.01)},
}
FUEL = {"bus_medium": ((0.063, 0.070, 0.078), (0.350, 0.394, 0.439))}
# g/km of CO. The climb is illegible: this is the trial value in scenarios/branches/overlays/climb.
CAR_DESCENT, CAR_CLIMB = 4.6, 20


def _totals(depot, **more):
    def pollutant(name):
        def by_group():
            return [Figures(M_year=sum(depot.M(name, g, p) for p in depot.periods)) for g in depot.fleet]

        return Figures(
            name=name, M_year=lambda: depot.M_year(name), G=lambda: depot.G(name), by_group=by_group
        )

    pollutants = [pollutant(name) for name in ("CO", "CH", "NOx", "NO2", "soot", "Pb")]
    return Figures(pollutants=pollutants, days_total=sum(period.days for period in depot.periods), **more)


def _site(kind, given, fleet):
    return built(kind, given, fleet=fleet, periods=[built(Period, row) for row in given["periods"]])


def parking(given, year):
    def factors(row):
        warm_up = row["warm_up_warm"], row["warm_up_cold"], row["warm_up_heated"]
        ramp = (row["k_down"], row["k_up"]) if "k_up" in row else None
        return Factors(warm_up, (row["run_warm"], row["run_cold"]), row["idle"], ramp)

    def group(row):
        own = {item["pollutant"]: factors(item) for item in row["factors"]}
        return built(Group, {"peak_out": 0, "vehicle": "any", "engine": "any"} | row, factors=own)

    return _totals(_site(Depot, given, list(map(group, given["fleet"]))))


def _tables_for(row):
    """Cars have one set of tables. Euro 1 sends a diesel to the foreign ones, and an Ikarus stays at home."""
    size = next(iter(picked(row, "engine_volume", "payload", "length").values()))
    is_foreign = row["vehicle"] == "car" or row.get("origin") == "foreign" or row.get("euro", 0) >= 1
    origin = "foreign" if is_foreign and not row.get("ikarus") else "cis"
    key = row["vehicle"], size, origin
    return PRINTED.get((*key, row["engine"])) or PRINTED[*key, "petrol"]


def depot(given, year):
    if "factors" in given["fleet"][0]:
        return parking(given, year)

    def group(row):
        factors = dict(_tables_for(row))
        if lead := factors.get(f"Pb {given.get('petrol')}"):
            factors["Pb"] = lead
        elif "catalyst" in row:
            m, (warming, running) = factors["CO"], CONVERTER[row["vehicle"]]
            warm_up, run = (warming * value for value in m.warm_up), (running * value for value in m.run)
            factors["CO"] = Factors(tuple(warm_up), tuple(run), running * m.idle)
        return built(Group, row, factors=factors)

    return _totals(_site(Depot, given, list(map(group, given["fleet"]))))


def early_depot(given, year):
    def class_of(row):
        return category(row["vehicle"], given.get("storage"), **picked(row, "payload", "length"))

    def group(row):
        factors = dict(PRINTED_EARLY.get(class_of(row), {}))
        ramp_factors = (CAR_DESCENT, CAR_CLIMB) if row["vehicle"] == "car" else None
        for own in row.get("factors", ()):
            if "run_up" in own:
                ramp_factors = CAR_DESCENT, own["run_up"]
            else:
                factors["CO"] = replace(factors["CO"], ramp=(own["k_down"], own["k_up"]))
        return built(
            EarlyGroup, row, factors=factors, fuel=FUEL.get(class_of(row)), ramp_factors=ramp_factors
        )

    site = _site(EarlyDepot, given, list(map(group, given["fleet"])))
    return _totals(site, fleet=[Figures(category=class_of(row)) for row in given["fleet"]])


def haul(given, year):
    return Figures(
        M_year=sum(
            getattr(reference_haul, kind)(
                **{name: value for name, value in row.items() if name != "pollutant"}
            )
            for kind, rows in given.items()
            for row in rows
        )
    )
