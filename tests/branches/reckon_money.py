"""Damage and fees, with cells of tables 4.1 to 4.8 and the appendices of itmo-2016, and of decree 913."""

from reckoning import Figures, picked

import reference_money as money

SIGMA = {"industrial": 4, "orchard": 0.5}
# North and south of 45°.
B = {"CO": (1, 1), "soot": (41.5, 41.5), "acetone": (2.22, 5.55)}
A = {"oil": 20, "ammonium nitrogen": 2.6}
# The rate until 2017, the year in which it was set, and the rate from 2018.
RATES = {"NO2": (52, 2003, 138.8), "SO2": (21, 2005, 45.4), "suspended matter": (366, 2003, 977.2)}
WASTE_RATES = {3: (493, 1327), 4: (248.4, 663.2)}
K_AIR, K_SOIL = {"Central": 1.9}, {"Central": 1.6}
K_ORIGIN = {"treated class 2": 0.67}


def _mass(row):
    if "M" in row:
        return row["M"] * row["hours"] * 3600 / 1e6
    return row["C"] * row["q"] * row["hours"] / 1e6 if "C" in row else row["mass"]


def _sigma(land):
    weights = [row.get("share", row.get("area")) for row in land]
    whole = 100 if "share" in land[0] else sum(weights)
    values = (SIGMA[row["type"]] * (2 if row.get("irrigated") else 1) for row in land)
    return sum(weight * value for weight, value in zip(weights, values, strict=True)) / whole


def air_damage(given, year):
    plume = picked(given, "H", "T_gas", "T_air")
    sigma = _sigma(given["land"]) if "land" in given else given["sigma"]

    def pollutant(row):
        is_gas = row.get("substance") in ("CO", "acetone")
        settling = (
            "slow" if is_gas else money.settling_class(**picked(row, "cleaning", "settling_speed", "size"))
        )
        harm = (
            row["a"] * row["alpha"] * row["beta"] if "a" in row else B[row["substance"]][given["south_of_45"]]
        )
        damage = money.air_damage(year, sigma=sigma, B=harm, mass=_mass(row), settling=settling, **plume)
        return Figures(damage=damage, settling=settling)

    return Figures(
        sigma=sigma,
        share_total=lambda: sum(row["share"] for row in given["land"]),
        pollutants=lambda: list(map(pollutant, given["pollutants"])),
        zone_area=lambda: money.zone_area(
            given.get("source", "stack"), **plume, **picked(given, "length", "perimeter", "source_area")
        ),
    )


def water_damage(given, year):
    def pollutant(row):
        harm = A[row["substance"]] if "substance" in row else 1 / row["PDK"]
        damage = money.water_damage(year, given["beta"], harm, _mass(row))
        return Figures(damage=damage, as_element=row.get("substance", "").endswith("nitrogen"))

    return Figures(pollutants=list(map(pollutant, given["pollutants"])))


def _with_budgets(given, fee, **rows):
    parts = money.budgets(fee, given.get("federal_city", False))
    return Figures(fee=fee, fee_federal=parts[0], fee_regional=parts[1], fee_local=parts[2], **rows)


def emission_fee(given, year):
    site = {
        "K_region": K_AIR[given["region"]] if "region" in given else given.get("K_region"),
        "city": given.get("city", given.get("federal_city", False)),
        "protected": given.get("protected_area", False),
        "category": given.get("category"),
    }

    def parts(row):
        old, set_in, new = (row["rate"], 2003, row["rate"]) if "rate" in row else RATES[row["substance"]]
        norm = row.get("mass_norm", 0)
        rate = old if year < 2018 else new
        if "dC_suspended" in given and year < 2018:
            rate /= given["dC_suspended"] + given["C_river"]
        return money.emission_fee(year, rate, _mass(row), norm, row.get("mass_limit", norm), set_in, **site)

    fees = [sum(parts(row)) for row in given["pollutants"]]
    return _with_budgets(given, sum(fees), pollutants=[Figures(fee=fee) for fee in fees])


def waste_fee(given, year):
    def fee(row):
        if row.get("no_impact") or given.get("category") == 4:
            return 0
        return money.waste_fee(
            year,
            WASTE_RATES[row["hazard_class"]][year >= 2018],
            K_region=K_SOIL[given["region"]],
            K_treated=K_ORIGIN[row["origin"]] if "origin" in row else row.get("K_treated", 1),
            protected=given.get("protected_area", False),
            **picked(row, "mass", "mass_limit", "own_site"),
        )

    fees = list(map(fee, given["wastes"]))
    return _with_budgets(given, sum(fees), wastes=[Figures(fee=fee) for fee in fees])
