"""`air.site` with one stack and one wind speed, whose field is the same in every direction."""

from itertools import product
from math import dist

import numpy as np
from reckon_air import OPPOSITE, PDK
from reckoning import Figures, built

from reference_site import Source, ring, ring_area, worst
from reference_stack import Stack

BEARINGS = {"N": 0, "E": 90, "S": 180, "W": 270}
# The method's own settings.
SETTINGS = {"u_min": 0.5, "wind_step": 1, "wind_precision": 0.3, "wind_gap": 30, "wind_rivals": 3}
INFLUENCE = 0.05


def site(given, year):
    (row,), (speed,), (listed,) = given["sources"], given["wind_speeds"], given["substances"]
    name, place = row["substance"], (row["x"], row["y"])
    limit, background = listed.get("PDK", PDK[name]), listed.get("C_bg", 0)
    stack = built(Stack, row, A=given["A"], u=speed, mrr=year >= 2018)

    def at(x, y):
        C, wind_from, u = worst([Source(stack, place)], {name: 1}, (x, y), [speed])
        return Figures(x=x, y=y, C=C, q=(C + background) / limit, wind_from=wind_from, u=u)

    def nodes():
        grid = given["grid"]
        xs, ys = (np.arange(grid[f"{axis}_min"], grid[f"{axis}_max"] + 1, grid["step"]) for axis in "xy")
        return list(product(xs.tolist(), ys.tolist()))

    points = [at(point["x"], point["y"]) for point in given["receptors"]]
    highest = max(point["C"] for point in points)
    stretches = [max(side["P"] * len(given["wind_rose"]) / 100, 1) for side in given.get("wind_rose", ())]

    def zone():
        return ring(stack, limit - background)

    def side(direction, stretch):
        return Figures(bearing=BEARINGS[OPPOSITE[direction["name"]]], L_zone=zone()[1] * stretch)

    return Figures(
        **SETTINGS,
        complies=highest + background <= limit,
        receptors=[Figures(pollutants=[p], distance=dist(place, (p["x"], p["y"]))) for p in points],
        emissions=lambda: [Figures(M_allowed=stack.M * min((limit - background) / highest, 1))],
        screening=[Figures(q=(stack.Cm + background) / limit)],
        substances=[Figures(is_used=listed["name"] == name)],
        emitted=[Figures(particulate=name == "soot")],
        pollutants=[Figures(key=name, u_mc=stack.Um if stack.M else SETTINGS["u_min"])],
        groups=[Figures(limit=1) for _ in given.get("groups", ())],
        grid=lambda: [Figures(distance=min(dist(place, node) for node in nodes()))],
        maxima=lambda: [max((at(*node) for node in nodes()), key=lambda figures: figures["q"])],
        zone=lambda: ring_area(*zone()),
        influence=lambda: ring_area(*ring(stack, INFLUENCE * limit)),
        wind_rose=lambda: list(map(side, given["wind_rose"], stretches)),
        zone_stretched=lambda: ring_area(*zone(), stretches),
    )
