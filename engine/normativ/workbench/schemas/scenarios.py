"""The schema of a scenario, with the inputs of each method."""

from collections.abc import Iterable

from normativ.errors import Place
from normativ.program.declaration import BOOLEAN
from normativ.program.method import Method, Quantity
from normativ.rulebook import Rulebook
from normativ.scenario.scenario import CALCULATION_KEYS, SCENARIO_KEYS
from normativ.scenario.variants import VARIANT_KEYS
from normativ.wording.text import join, say
from normativ.workbench.schemas.shapes import (
    DATE,
    FLAG,
    SCALAR,
    Schema,
    by_name,
    choice,
    defined,
    described,
    finished,
    record,
    scalar_or,
    several,
    suggested,
    where,
    words,
)


def scenarios_schema(rulebook: Rulebook, lang: str) -> Schema:
    methods = [rulebook.method(name, Place(name)) for name in sorted(rulebook.library.methods)]
    shapes = {
        **dict.fromkeys(("title", "note"), words()),
        **dict.fromkeys(("want", "rules", "refused"), several(SCALAR)),
        **dict.fromkeys(("inputs", "assume"), by_name({})),
        "method": suggested(method.name for method in methods),
        "date": DATE,
        "expect": by_name(several(SCALAR)),
    }
    shapes["calculations"] = by_name(record("scenario", CALCULATION_KEYS, shapes, ["method"]))
    shapes["variants"] = several(record("scenario", VARIANT_KEYS, shapes))
    definitions = {
        "value": scalar_or(record("link", ["from"], {"from": SCALAR}, ["from"])),
        "calculation": {
            "properties": {"method": choice([method.name for method in methods])},
            "allOf": [_calculation(method, index) for index, method in enumerate(methods)],
        },
        **{f"inputs{index}": _values(method, method.inputs_of("")) for index, method in enumerate(methods)},
    }
    schema = record("scenario", SCENARIO_KEYS, shapes) | {
        "type": "object",
        "anyOf": [{"required": ["method"]}, {"required": ["calculations"]}],
        # A scenario's own overlay may add any method and any input.
        "if": {"not": {"required": ["rules"]}},
        "then": {
            "allOf": [defined("calculation")],
            "properties": {"calculations": by_name(defined("calculation"))},
        },
        "definitions": definitions,
    }
    return finished(schema, say("schema_scenarios"), lang)


def _calculation(method: Method, index: int) -> Schema:
    pinned = [name for name, full in method.members("").items() if not method.quantities[full].listing]
    properties = {
        "inputs": defined(f"inputs{index}"),
        "assume": {"propertyNames": choice([*pinned, *method.inputs_of("")])},
        "want": several(suggested(dict.fromkeys([*method.results, *pinned]))),
        "variants": several({"properties": {"inputs": defined(f"inputs{index}")}}),
    }
    return where("method", method.name, properties)


def _values(method: Method, names: Iterable[str], list_name: str = "") -> Schema:
    quantities = {name: method.quantities[method.members(list_name)[name]] for name in names}
    properties = {
        name: described(
            _value(method, quantity), join(", ", (quantity.declared.title, quantity.declared.unit.shown))
        )
        for name, quantity in quantities.items()
    }
    return {"properties": properties, "additionalProperties": False}


def _value(method: Method, quantity: Quantity) -> Schema:
    declared = quantity.declared
    if quantity.listing:
        varied = (method.declarations[name].short_name for name in quantity.listing.varies)
        # A text in place of the rows is the name of a file, and one in place of a row a bare value.
        return several(_values(method, [*method.inputs_of(declared.name), *varied], declared.name))
    offered = FLAG["examples"] if declared.kind == BOOLEAN else declared.choices
    return {"allOf": [defined("value")]} | ({"examples": offered} if offered else {})
