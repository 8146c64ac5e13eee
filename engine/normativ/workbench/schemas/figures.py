"""The schema of a figure that a method declares."""

from normativ.check.figures import ALIGNMENTS, FIGURE_KEYS, KIND_KEYS, SERIES_KEYS, SHAPE_KEYS
from normativ.program.figures import AT, CONCLUSION, DOT, KINDS, SHAPES, SKETCH
from normativ.workbench.schemas.declarations import NAMES, UNIT, WORDS
from normativ.workbench.schemas.shapes import (
    FLAG,
    SCALAR,
    Schema,
    at_most_one,
    by_name,
    choice,
    record,
    scalar_or,
    several,
)


def figure() -> Schema:
    own = {"formula": SCALAR, "title": WORDS, "unit": UNIT, "total": FLAG}
    series = scalar_or(record("series", SERIES_KEYS, own, ["formula"]))
    point = {"type": "array", "items": SCALAR, "minItems": 2, "maxItems": 2}
    shapes = {
        **dict.fromkeys(("when", "for_each", "ranked_by", "rows"), SCALAR),
        **dict.fromkeys(("title", "text"), WORDS),
        **dict.fromkeys(("of", "limits", "marks", "show"), several(series)),
        **dict.fromkeys(("label", "direction"), series),
        **{shape: point if shape in (DOT, AT) else {"type": "array", "items": point} for shape in SHAPES},
        "with": by_name(SCALAR),
        "vary": NAMES,
        "between": {"type": "array", "items": NAMES, "minItems": 2, "maxItems": 2},
        "align": choice(ALIGNMENTS),
    }
    kinds = {
        kind: record("figure", (*needed, *more), shapes, needed) for kind, (needed, more) in KIND_KEYS.items()
    }
    kinds[SKETCH] = several(record("figure", SHAPE_KEYS, shapes) | at_most_one(SHAPES))
    kinds[CONCLUSION] = WORDS
    # A blank entry takes a figure away.
    captioned = {"anyOf": [{"required": [key]} for key in ("title", CONCLUSION)]}
    return record("figure", FIGURE_KEYS, shapes | kinds) | at_most_one(KINDS) | captioned
