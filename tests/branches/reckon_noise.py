"""`noise.street` and `noise.plant`."""

from dataclasses import replace

from reckoning import Figures, built

from reference_noise import GreenStrip, Plant, Screen, Source, Street, indoor_power


def street(given, year):
    others = {"ground": given.get("cover", "loose_soil")}
    if "window" in given:
        others["place"] = "living_room"
    if "A2_left" in given:
        others["screen_sides"] = given["A2_left"], given["A2_right"]
    house = built(Street, given, **others)
    return Figures(house, complies=house.margin >= 0)


def _source(row):
    levels = row.get("Lw")
    if "L_inside" in row:
        bands = zip(
            row["L_inside"], row["insulation"], row.get("insulation_windows", [None] * 9), strict=True
        )
        levels = [indoor_power(L, row["S"], wall, row.get("S_windows", 0), glass) for L, wall, glass in bands]
    directivity = row.get("directivity", 1)
    return built(Source, row, at=_at(row), Lw=levels, Phi1=directivity, Phi2=directivity)


def _at(row):
    return row["x"], row["y"], row["z"]


def _segments(kind, rows):
    return [built(kind, row, start=(row["x1"], row["y1"]), end=(row["x2"], row["y2"])) for row in rows]


def plant(given, year):
    common = given.get("dL_given", 0) - given.get("dL_screen", 0) - given.get("dL_green", 0)
    sources = [
        replace(source, dL_given=source.dL_given + common) for source in map(_source, given["sources"])
    ]
    screens = _segments(Screen, given.get("screens", ()))
    belts = _segments(GreenStrip, given.get("green_belts", ()))
    works = built(Plant, given, sources=sources, screens=screens, green_belts=belts)

    def path(start, end):
        return Figures(
            screens=[Figures(detour_end=screen.delta_round_end(start, end)) for screen in screens],
            green_belts=[Figures(l=belt.inside(start, end)) for belt in belts],
        )

    def receptor(row):
        at, indoors = _at(row), row.get("indoors", False)
        by_band, excess = works.excess(at)
        return Figures(
            LA=works.LA(at, indoors),
            excess=excess,
            complies=max(excess, *by_band) <= 0,
            paths=[path(source.at, at) for source in sources],
        )

    return Figures(receptors=list(map(receptor, given["receptors"])), grid=[Figures(z=1.5)])
