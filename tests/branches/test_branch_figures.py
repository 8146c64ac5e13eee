"""Each figure in scenarios/branches/ is what a reference calculation gives. The engine has no part here."""

import re
from decimal import Decimal
from pathlib import Path

import pytest
import reckon_air
import reckon_money
import reckon_noise
import reckon_road
import reckon_site
import reckon_transport
import reckon_water
import yaml
from reckoning import figures_along

FOLDER = Path(__file__).parents[2] / "scenarios" / "branches"
# By the method, or by the overlay that changes its formulas.
REFERENCES = {
    "../air/overlays/older-n": reckon_air.older_n,
    "air.stack": reckon_air.stack,
    "air.site": reckon_site.site,
    "air.exposure": reckon_air.exposure,
    "water.outfall": reckon_water.outfall,
    "damage.air": reckon_money.air_damage,
    "damage.water": reckon_money.water_damage,
    **dict.fromkeys(("fee.air", "fee.water", "fee.bands"), reckon_money.emission_fee),
    "fee.waste": reckon_money.waste_fee,
    "noise.street": reckon_noise.street,
    "noise.plant": reckon_noise.plant,
    "road.air": reckon_road.air,
    "road.noise": reckon_road.noise,
    "road.gap": reckon_road.gap,
    "transport.parking": reckon_transport.parking,
    "transport.depot": reckon_transport.depot,
    "transport.depot_early": reckon_transport.early_depot,
    "transport.haul": reckon_transport.haul,
}
NUMBER = re.compile(r"(-?\d+(?:\.\d+)?(?:e-?\d+)?)(?: .*)?")


def bare(value):
    """Without units: the files write each input in the unit that the reference takes."""
    if isinstance(value, dict):
        return {name: bare(item) for name, item in value.items() if item is not None}
    if isinstance(value, list):
        return list(map(bare, value))
    return float(number[1]) if isinstance(value, str) and (number := NUMBER.fullmatch(value)) else value


def due(scenario, variant, path):
    """The reference's values for one key of a variant's `expect`."""
    reference = REFERENCES.get(scenario.get("rules")) or REFERENCES[scenario["method"]]
    year = variant.get("date", scenario["date"]).year
    return figures_along(
        reference(bare(scenario["inputs"] | variant.get("inputs", {})), year), path.split(".")
    )


def expectations(scenario):
    for variant in (scenario, *scenario["variants"]):
        for path, written in variant.get("expect", {}).items():
            if not path.startswith(("warns(", "remarks(")):
                yield variant, path, written if isinstance(written, list) else [written]


def agrees(written, value):
    if isinstance(value, bool | str):
        return written == value
    figure = Decimal(NUMBER.fullmatch(str(written))[1])
    return abs(figure - Decimal(value)) <= Decimal("0.500001").scaleb(figure.as_tuple().exponent)


class Loader(yaml.SafeLoader):
    """Keeps the trailing zeros of a figure, which set its tolerance."""


Loader.add_constructor("tag:yaml.org,2002:float", Loader.construct_scalar)


@pytest.mark.parametrize("file", sorted(FOLDER.glob("*.yaml")), ids=lambda file: file.stem)
def test_the_figures_are_the_references(file):
    scenario = yaml.load(file.read_bytes(), Loader)
    found = list(expectations(scenario))
    assert found
    for variant, path, written in found:
        values = due(scenario, variant, path)
        assert len(values) == len(written) and all(map(agrees, written, values)), (variant, path, values)
