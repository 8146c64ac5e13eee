"""`road.air`, `road.noise` and `road.gap`."""

from dataclasses import replace

from reckoning import Figures, built

from reference_road import DESIGN_SPEEDS, LIMITS, PDK, RoadAir, RoadNoise

LEVELS = ("day", "night", "max")


def _air(given):
    limits = {row["name"]: row["PDK"] for row in given.get("pollutants", ())}
    traffic = [(row["vehicle"], row["fuel"], row["N_day"]) for row in given["traffic"]]
    return built(RoadAir, given, traffic=traffic, PDK=limits)


def air(given, year):
    road = _air(given)

    def pollutant(name):
        return Figures(
            name=name,
            C=lambda: road.C(name, given["R"]),
            C_far=road.C(name, 250),
            gap=lambda: road.gap_of(name),
        )

    return Figures(road, pollutants=list(map(pollutant, PDK)))


def _noise(given):
    others = {
        "speed": given.get("speed", DESIGN_SPEEDS[given.get("section", "ordinary")]),
        "dL_reflection": -3 if given.get("at_facade", True) else 0,
    }
    if "stop_line_distance" in given:
        others["past_stop_line"] = given["stop_line_distance"] * (
            -1 if given["stop_line_side"] == "before" else 1
        )
    return built(RoadNoise, given, **others)


def noise(given, year):
    road = _noise(given)
    _, by_day, _ = LIMITS[road.territory, "day"]
    _, by_night, loudest = LIMITS[road.territory, "night"]

    def figures_of(kind):
        # A measured level is the calculated one with some correction.
        shift = given[f"L75_{kind}"] - road.L75(kind) if f"L75_{kind}" in given else 0
        return {
            f"L75_{kind}": lambda: road.L75(kind),
            f"L_{kind}": lambda: road.L(kind, given["R"]),
            f"gap_{kind}": lambda: replace(road, dL_speed=shift).gap_of(kind),
        }

    def quiet():
        limits = zip(LEVELS, (by_day, by_night, loudest), strict=True)
        return all(road.L(kind, given["R"]) <= limit for kind, limit in limits)

    return Figures(
        road,
        quiet=quiet,
        dL_soft_ground_at_gap=lambda: road.dL_ground(road.gap),
        dL_screen_at_gap=lambda: road.dL_screen(road.gap),
        **{name: figure for kind in LEVELS for name, figure in figures_of(kind).items()},
    )


def gap(given, year):
    N_day = sum(row["N_day"] for row in given["traffic"])
    heavy_share = 100 - 100 * sum(row["N_day"] for row in given["traffic"] if row["vehicle"] == "car") / N_day
    gaps = {
        "noise": _noise(given | {"N_day": N_day, "heavy_share": heavy_share}).gap,
        "air": _air(given).gap,
        "works": given.get("works_width", 0),
    }
    return Figures(
        gap=max(gaps.values()), governs=max(gaps, key=gaps.get), pollutants=air(given, year)["pollutants"]
    )
