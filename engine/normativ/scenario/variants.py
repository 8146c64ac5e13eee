"""`variants`: changed copies of a scenario, each with what is expected of it."""

from dataclasses import dataclass, replace

from normativ.errors import Place, refusal
from normativ.reading.nodes import Node, optional_items, optional_mapping
from normativ.scenario.scenario import Scenario, names_in, split_path

VARIANT_KEYS = ("note", "date", "inputs", "assume", "want", "expect", "refused")


@dataclass(frozen=True)
class Variant:
    scenario: Scenario
    place: Place
    # What the refusal must mention. With none, the variant must run and meet its `expect`.
    refused: tuple[Node, ...]


def read_variant(node: Node, base: Scenario) -> Variant:
    fields = node.fields(VARIANT_KEYS)
    expect, refused = optional_mapping(fields, "expect"), optional_items(fields, "refused")
    if bool(expect) == bool(refused) or any(item.is_blank for item in refused):
        raise refusal("needs_one_of", node.place, keys="expect, refused")
    scenario = replace(
        base,
        date=fields.get("date", base.date),
        want=names_in(optional_items(fields, "want")) or base.want,
        expect=expect,
        variants=(),
    )
    for name, value in optional_mapping(fields, "inputs").items():
        scenario = scenario.with_input(name, value)
    for name, value in optional_mapping(fields, "assume").items():
        scenario = _assuming(scenario, name, value)
    return Variant(scenario, node.place, refused)


def _assuming(scenario: Scenario, path: str, node: Node) -> Scenario:
    owner, name = split_path(path, node.place, scenario.calculations)
    calculation = scenario.calculations[owner]
    changed = replace(calculation, assume=calculation.assume | {name: node})
    return replace(scenario, calculations=scenario.calculations | {owner: changed})
