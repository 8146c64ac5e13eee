"""The schema of a file in formulas/."""

from normativ.audit.allowances import ANY, JUMP_KEYS, SIZE_KEYS
from normativ.check.branches import BRANCH_KEYS, CASE_KEYS, EDITION_KEYS, ROUTE_KEYS
from normativ.check.calculations import ITERATE_KEYS, LOOKUP_KEYS, SOLVE_KEYS
from normativ.check.signatures import SIGNATURES, Group, Takes
from normativ.errors import Place
from normativ.model.editions import NAMED_EDITION_KEYS
from normativ.model.entries import CALCULATION_KEYS, DESCRIPTION_KEYS
from normativ.model.inclusion import INCLUSION_KEYS
from normativ.model.library import METHOD_KEYS, SOURCE_KEYS
from normativ.program.calculations import GOALS
from normativ.rulebook import Rulebook
from normativ.wording.text import LANGUAGES, join, say
from normativ.workbench.schemas.declarations import (
    NAMES,
    TABLE_NAME,
    UNIT,
    WORDS,
    shared_definitions,
    shared_shapes,
)
from normativ.workbench.schemas.figures import figure
from normativ.workbench.schemas.shapes import (
    FLAG,
    SCALAR,
    Schema,
    at_most_one,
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
)

_FORMULAS = ("formula", "when", "valid", "default", "tolerance", "edition", "where")
_ONE_NAME = ("unique", "named_by", "for_each", "every", "plain", "ranked_by")
_NAMES = ("given", "unless_given", "varies", "needs", "always", "distinct")
_FLAGS = ("input", "governs", "otherwise", "optional")


def rules_schema(rulebook: Rulebook, lang: str) -> Schema:
    shapes = _entry_shapes()
    ways = at_most_one((*CALCULATION_KEYS, "cases", "routes", "editions"))
    levels = {
        "entry": (*DESCRIPTION_KEYS, *BRANCH_KEYS),
        "edition": EDITION_KEYS,
        "route": ROUTE_KEYS,
        "case": CASE_KEYS,
    }
    methods = suggested(sorted(rulebook.library.methods))
    inclusion = shared_shapes() | {
        "method": methods,
        "only": NAMES,
        "without": NAMES,
        "rename": by_name(SCALAR),
    }
    definitions = {
        **shared_definitions(rulebook.library),
        **{level: record(level, keys, shapes) | ways for level, keys in levels.items()},
        **_calculations(),
        "include": several(scalar_or(record("include", INCLUSION_KEYS, inclusion, ["method"]))),
        "figure": figure(),
    }
    source = record("source", SOURCE_KEYS, dict.fromkeys(SOURCE_KEYS, WORDS), SOURCE_KEYS[:1])
    schema = {
        "if": {"required": ["sources"]},
        "then": record("sources", ["sources"], {"sources": by_name(source)}),
        "else": _method(methods)
        | {"allOf": [_known_entries(rulebook, name) for name in methods["examples"]]},
        "definitions": definitions,
    }
    return finished(schema, say("schema_rules"), lang)


def _method(methods: Schema) -> Schema:
    shapes = shared_shapes() | {
        "method": methods,
        "misprints": several(WORDS),
        "editions": by_name(record("named", NAMED_EDITION_KEYS, shared_shapes(), ["title"])),
        "include": defined("include"),
        **dict.fromkeys(("results", "essential", "carried_down"), NAMES),
        "quantities": by_name(defined("entry")),
        "headings": by_name(NAMES),
        "figures": by_name(defined("figure")),
    }
    return record("method", METHOD_KEYS, shapes, ["method"])


def _known_entries(rulebook: Rulebook, name: str) -> Schema:
    """An overlay is offered the names that it can change. It may add others."""
    declarations = rulebook.method(name, Place(name)).declarations
    known = {key: described({}, join(", ", (d.title, d.unit.shown))) for key, d in declarations.items()}
    return where("method", name, {"quantities": {"properties": known}})


def _entry_shapes() -> dict[str, Schema]:
    sentence = dict.fromkeys(("when", *LANGUAGES), SCALAR)
    advice = record("advice", sentence, sentence, ["when"])
    refusal = record("advice", (*sentence, "remedy"), sentence | {"remedy": WORDS}, ["when", "remedy"])
    size = suggested([ANY])
    jump = shared_shapes() | dict.fromkeys(("at", "edition"), SCALAR) | dict.fromkeys(SIZE_KEYS, size)
    return shared_shapes() | {
        **dict.fromkeys((*_FORMULAS, *_ONE_NAME), SCALAR),
        **dict.fromkeys(_NAMES, NAMES),
        **dict.fromkeys(_FLAGS, FLAG),
        **dict.fromkeys(("also_in", "implied_unit"), UNIT),
        **{f"{level}s": several(defined(level)) for level in ("edition", "route", "case")},
        **{key: defined(key) for key in ("lookup", "solve", "iterate", "search", "include")},
        "rows_from": defined("search"),
        "jump": several({"if": {"type": "object"}, "then": record("jump", JUMP_KEYS, jump), "else": size}),
        "numeric": by_name(UNIT),
        "with": by_name(SCALAR),
        "same_for": by_name(NAMES),
        "warn": several(advice),
        "remark": several(advice),
        "refuse": several(refusal),
    }


def _calculations() -> dict[str, Schema]:
    count = SCALAR | {"minimum": 1}
    shapes = {
        **dict.fromkeys(("column", "vary", "start", "next", "within", *GOALS), SCALAR),
        **dict.fromkeys(("where", "initially"), by_name(SCALAR)),
        **dict.fromkeys(("samples", "at_most"), count),
        "table": TABLE_NAME,
        "optional": FLAG,
        "between": {"type": "array", "items": SCALAR, "minItems": 2, "maxItems": 2},
    }
    keys = {"lookup": LOOKUP_KEYS, "solve": SOLVE_KEYS, "iterate": ITERATE_KEYS}
    records = {name: record(name, (*needed, *more), shapes, needed) for name, (needed, more) in keys.items()}
    records["solve"]["oneOf"] = [{"required": [goal]} for goal in GOALS]
    calls = {name: _search(name) for name in SIGNATURES}
    return records | {"search": record("search", calls, calls) | {"minProperties": 1, "maxProperties": 1}}


def _search(name: str) -> Schema:
    signature = SIGNATURES[name]
    gives = {"gives": choice(signature.gives)} if len(signature.gives) > 1 else {}
    return _arguments(Group(signature.takes), gives, {})


def _arguments(group: Group, required: dict[str, Schema], optional: dict[str, Schema]) -> Schema:
    shapes = {key: _argument(takes) for key, takes in group.takes.items()} | required
    shapes |= {group.scope: SCALAR} if group.scope else {}
    return record("search", shapes | optional, shapes | optional, shapes)


def _argument(takes: "str | Takes | Group") -> Schema:
    if isinstance(takes, Group):
        return _arguments(takes, {}, {"when": SCALAR})
    return NAMES if isinstance(takes, Takes) and takes.role == "values" else SCALAR
