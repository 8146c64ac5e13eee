"""`air.stack` and `air.exposure`. The constants are those of ОНД-86 and СанПиН 1.2.3685-21."""

from math import pi, sqrt

from reckoning import Figures, built

from reference_stack import Stack

A_BY_REGION = {"Moscow": 140}
# Benzo(a)pyrene has only a daily limit, which counts tenfold.
PDK = {"NO2": 0.2, "SO2": 0.5, "CO": 5, "soot": 0.15, "benzo(a)pyrene": 10 * 1e-6}
GROUP_LIMITS = {frozenset(["NO2", "SO2"]): 1.6}
CLASS_RADII = (1000, 500, 300, 100, 50)
OPPOSITE = {"N": "S", "S": "N", "E": "W", "W": "E"}


def _stack(given, year):
    others = {"mrr": year >= 2018}
    if "region" in given:
        others["A"] = A_BY_REGION[given["region"]]
    if "substance" in given:
        others["PDK"] = PDK[given["substance"]]
    if "T_gas" in given:
        others["dT"] = given["T_gas"] - given["T_air"]
    if given.get("state") == "dust":
        cleaning = given.get("cleaning", 0)
        others["F"] = 2 if cleaning >= 90 else 2.5 if cleaning >= 75 else 3
    if "V1" in given:
        area = pi * given["D"] ** 2 / 4 if "D" in given else given["mouth_length"] * given["mouth_width"]
        others["w0"] = given["V1"] / area
    return built(Stack, given, **others)


def stack(given, year):
    source = _stack(given, year)

    def point(x, y=0.0):
        beyond = source.terrain_shift and source.eta > 1 and x > source._flat_from
        return Figures(
            C=lambda: source.C(x, y), S1=lambda: source.S1(x), S2=lambda: source.S2(x, y), past_terrain=beyond
        )

    def direction(name, P):
        base = given.get("L0", source.X_safe)
        L = base * P / 100 * len(given["wind_rose"])
        least = CLASS_RADII[given["enterprise_class"] - 1] if "enterprise_class" in given else 0
        return Figures(L=L, L_zone=max(L, base, least), side=OPPOSITE[name])

    return Figures(
        source,
        V1=source.flow,
        particulate=given.get("substance") == "soot",
        complies=lambda: source.Cm + source.C_bg <= source.PDK,
        X_safe_in_wind=lambda: source._reach(source.PDK - source.C_bg, source.u or source.Um),
        PDV_settlement=lambda: source.PDV_settlement(given["x_settlement"]),
        points=lambda: [point(**row) for row in given["points"]],
        P_total=lambda: sum(row["P"] for row in given["wind_rose"]),
        wind_rose=lambda: [direction(**row) for row in given["wind_rose"]],
    )


def older_n(given, year):
    """The practicum's formula, which the example overlay puts in place of (2.13) to (2.15)."""
    v = _stack(given, year).v
    return Figures(n=3 if v < 0.5 else 1 if v > 2 else 3 - sqrt((v - 0.3) * (4.36 - v)))


def exposure(given, year):
    rows = given["pollutants"]
    shares = [(row["C"] + row.get("C_bg", 0)) / PDK[row["name"]] for row in rows]
    limit = GROUP_LIMITS.get(frozenset(row["name"] for row in rows), 1)
    return Figures(
        q_sum=sum(shares),
        q_limit=limit,
        complies=sum(shares) <= limit and all(share <= 1 for share in shares),
        pollutants=lambda: [Figures(excess=row["C95"] / PDK[row["name"]]) for row in rows],
    )
