"""Checks the names and units of the figures, tables and conclusions that a method declares."""

import re
from collections.abc import Mapping
from dataclasses import replace

from normativ.check.calculations import held_values, only_one
from normativ.check.formulas import Context
from normativ.check.typed import Site
from normativ.errors import Faults, NormativError, Place, refusal
from normativ.program.declaration import LIST, NUMBER, Declaration
from normativ.program.figures import (
    AREA,
    AT,
    BARS,
    BLANK,
    CONCLUSION,
    CURVE,
    DOT,
    ISOLINES,
    KINDS,
    ROSE,
    SHAPES,
    SKETCH,
    TABLE,
    UNFIT,
    Axis,
    Figure,
    Point,
    Series,
    Shape,
)
from normativ.program.terms import Reference, Term
from normativ.reading.measures import read_measure
from normativ.reading.nodes import Node, optional_items, optional_mapping, optional_words, require_keys
from normativ.reading.scalars import read_flag
from normativ.units.spelling import read_unit
from normativ.units.unit import DEGREE, PLAIN
from normativ.wording.text import Text, as_text

FIGURE_KEYS = ("title", "when", "for_each", "ranked_by", "with", *KINDS)
# For each kind but a sketch and a conclusion: the keys that it needs, and those that it may have.
KIND_KEYS = {
    CURVE: (("vary", "of"), ("between", "rows", "limits", "marks")),
    ISOLINES: (("vary", "between", "of"), ("limits", "rows")),
    BARS: (("rows", "of"), ("label", "limits")),
    ROSE: (("rows", "direction", "of"), ("limits",)),
    TABLE: (("rows", "of"), ()),
}
SERIES_KEYS = ("formula", "title", "unit", "total")
SHAPE_KEYS = (*SHAPES, "when", "text", "show", "rows", "align")
ALIGNMENTS = ("left", "center", "right")
Fields = dict[str, Node]


def check_figures(nodes: Mapping[str, Node], context: Context) -> tuple[Figure, ...]:
    """A blank entry takes a figure away. A built-in one never stops a user's changed rules from loading."""
    is_changed = not all(_is_built_in(declared.place) for declared in context.declarations.values())
    figures, faults = [], Faults()
    for name, node in nodes.items():
        with faults.gathered():
            try:
                figures += [] if node.is_blank else [_figure(name, node, context)]
            except NormativError:
                if not (is_changed and _is_built_in(node.place)):
                    raise
                title = optional_words(node.fields(FIGURE_KEYS), "title") or as_text(name)
                figures.append(Figure(name, UNFIT, title, None, (), None, {}))
    faults.raise_if_any()
    return tuple(figures)


def _is_built_in(place: Place) -> bool:
    return place.source.startswith("formulas/")


def _figure(name: str, node: Node, context: Context) -> Figure:
    fields = node.fields(FIGURE_KEYS)
    kind = only_one(fields, KINDS, node.place)
    caption = CONCLUSION if kind == CONCLUSION else "title"
    require_keys(fields, [caption], node.place)
    for key in {TABLE: ["with"], CONCLUSION: ["with", "title"]}.get(kind, []):
        if key in fields:
            raise refusal("key_out_of_place", fields[key].place, key=key, where=kind)
    for_each, context = _lists(fields.get("for_each"), context)
    ranked_by = _numbers(optional_items(fields, "ranked_by"), context)
    holding = held_values(optional_mapping(fields, "with"), context)
    figure = Figure(
        name,
        kind,
        fields[caption].words(),
        _when(fields, context),
        for_each,
        ranked_by[0].term if ranked_by else None,
        holding,
    )
    if kind == CONCLUSION:
        names = dict.fromkeys(re.findall(BLANK, figure.title.ru + figure.title.en))
        return replace(figure, series=tuple(_blank(name, fields[kind].place, context) for name in names))
    if kind == SKETCH:
        return replace(figure, shapes=tuple(_shape(item, context) for item in fields[kind].items()))
    required, optional = KIND_KEYS[kind]
    body = fields[kind].fields((*required, *optional), required)
    _exactly(body["of"], 1 if kind == ISOLINES else len(body["of"].items()) or 1)
    return (_over_ranges if kind in (CURVE, ISOLINES) else _over_rows)(figure, body, context)


def _over_ranges(figure: Figure, body: Fields, context: Context) -> Figure:
    if figure.kind == ISOLINES:
        axes = tuple(map(_axis, _exactly(body["vary"], 2), _exactly(body["between"], 2), [context] * 2))
    elif "between" in body or optional_items(body, "marks"):
        axes = (_axis(body["vary"], body.get("between"), context),)
    else:
        raise refusal("missing_key", body["vary"].place, key="between")
    rows, in_row = _lists(body.get("rows"), context)
    series = _numbers(body["of"].items(), in_row if figure.kind == CURVE else context)
    return replace(
        figure,
        axes=axes,
        rows=rows,
        series=series,
        limits=_numbers(optional_items(body, "limits"), context, series[0].declared),
        marks=_numbers(optional_items(body, "marks"), context, axes[0].varied),
    )


def _over_rows(figure: Figure, body: Fields, context: Context) -> Figure:
    rows, context = _lists(body["rows"], context)
    if figure.kind == TABLE:
        return replace(figure, rows=rows, series=tuple(_series(item, context) for item in body["of"].items()))
    series = _numbers(body["of"].items(), context)
    node = body.get("label") or body.get("direction")
    label = _series(node, context) if node else None
    if figure.kind == ROSE and label and not (label.declared.choices or label.declared.unit == DEGREE):
        raise refusal("not_a_direction", body["direction"].place)
    limits = _numbers(optional_items(body, "limits"), context, series[0].declared)
    return replace(figure, rows=rows, label=label, series=series, limits=limits)


def _axis(vary: Node, between: Node | None, context: Context) -> Axis:
    varied = context.declared(vary.text(), vary.place)
    Site(vary.text(), vary.place).of_kind(context.typed(vary), NUMBER)
    ends = _exactly(between, 2) if between else ()
    return Axis(varied, tuple(context.formula(end, varied).term for end in ends))


def _numbers(
    nodes: tuple[Node, ...], context: Context, like: Declaration | None = None
) -> tuple[Series, ...]:
    """What shares an axis is converted to one unit: that of `like`, or of the first."""
    found: list[Series] = []
    for node in nodes:
        found.append(_series(node, context, like, is_number=True))
        like = found[0].declared
    return tuple(found)


def _series(node: Node, context: Context, like: Declaration | None = None, is_number: bool = False) -> Series:
    fields = node.fields(SERIES_KEYS, ["formula"]) if isinstance(node.value, dict) else {"formula": node}
    formula, has_total = fields["formula"], read_flag(fields, "total")
    typed, site = context.typed(formula), Site(formula.text(), formula.place)
    if isinstance(typed.term, Reference):
        declared = context.declarations[typed.term.name]
    else:
        declared = Declaration("", node.place, Text(), Text(), typed.kind, typed.unit, typed.vocabulary)
    declared = replace(declared, title=optional_words(fields, "title") or declared.title)
    if not (is_number or has_total or "unit" in fields):
        return Series(typed.term, declared)
    asked = read_unit(fields["unit"].text(), fields["unit"].place) if "unit" in fields else typed.unit
    unit = like.unit if like else asked
    return Series(site.in_unit(typed, unit), replace(declared, unit=unit), has_total)


def _blank(name: str, place: Place, context: Context) -> Series:
    return _series(Node(context.declared(name, place).short_name, place), context)


def _shape(node: Node, context: Context) -> Shape:
    fields = node.fields(SHAPE_KEYS)
    kind = only_one(fields, SHAPES, node.place)
    items = (fields[kind],) if kind in (DOT, AT) else fields[kind].items()
    if kind not in (DOT, AT):
        _exactly(fields[kind], max(len(items), 3 if kind == AREA else 2))
    for key in ("text", "show", "rows", "align"):
        if key in fields and kind != AT:
            raise refusal("key_out_of_place", fields[key].place, key=key, where=kind)
    rows, in_row = _lists(fields.get("rows"), context)
    return Shape(
        kind,
        tuple(map(_point, items)),
        _when(fields, context),
        optional_words(fields, "text"),
        tuple(_series(item, in_row) for item in optional_items(fields, "show")),
        rows,
        fields["align"].one_of(ALIGNMENTS) if "align" in fields else ALIGNMENTS[0],
    )


def _point(node: Node) -> Point:
    x, y = (read_measure(item, "x, y", PLAIN).value for item in _exactly(node, 2))
    if not (0 <= x <= 100 and 0 <= y <= 100):
        raise refusal("off_the_sketch", node.place)
    return x, y


def _lists(node: Node | None, context: Context) -> tuple[tuple[str, ...], Context]:
    """The lists of a path such as `a.b`, and what names mean in the rows of the last."""
    lists = []
    for part in node.text().split(".") if node else ():
        assert node
        declared = context.declared(part, node.place)
        if declared.kind != LIST:
            raise refusal("not_a_list", node.place, name=part, formula=node.text())
        lists.append(declared.name)
        context = replace(context, list_name=declared.name)
    return tuple(lists), context


def _when(fields: Fields, context: Context) -> Term | None:
    return context.condition(fields["when"]).term if "when" in fields else None


def _exactly(node: Node, count: int) -> tuple[Node, ...]:
    if len(node.items()) != count:
        raise refusal("row_length", node.place, found=len(node.items()), wanted=count)
    return node.items()
