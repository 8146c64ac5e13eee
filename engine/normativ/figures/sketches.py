"""Draws a declared sketch, with the calculation's values in its labels."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure as Sheet
from matplotlib.patches import FancyArrowPatch
from matplotlib.path import Path

from normativ.derivation.mathematics import joined
from normativ.derivation.row_names import row_words
from normativ.evaluate.frame import Frame
from normativ.figures.charts import INK, LIMIT, WIDTH
from normativ.figures.lettering import folded, lettered, plain, short
from normativ.figures.values import rows_in, stated, value_in
from normativ.program.figures import AREA, ARROW, AT, DASHED, DOT, SPAN, Figure, Shape
from normativ.wording.text import Text, say

_MOST_ROWS, _LINE = 8, 100


def sketch(figure: Figure, frame: Frame, lang: str) -> Sheet | None:
    """None if it should show values and there are none."""
    shapes = [shape for shape in figure.shapes if shape.when is None or value_in(frame, shape.when)]
    values = [_values(shape, frame, lang) for shape in shapes]
    if not shapes or (any(shape.values for shape in figure.shapes) and not any(values)):
        return None
    heights = [y for shape in shapes for _, y in shape.points]
    low, high = min(heights) - 1, max(heights) + 1
    sheet = Sheet((WIDTH, WIDTH * (high - low) / 100))
    axes = sheet.add_axes((0, 0, 1, 1), xlim=(0, 100), ylim=(low, high))
    axes.set_axis_off()
    for shape, lines in zip(shapes, values, strict=True):
        if shape.kind != AT:
            _draw(axes, shape)
        elif lines or not shape.values:
            label = "\n".join(filter(None, (folded(shape.text, lang, _LINE), *lines)))
            axes.text(*shape.points[0], label, ha=shape.align, va="top", linespacing=4 / 3)
    return sheet


def _values(shape: Shape, frame: Frame, lang: str) -> list[str]:
    """A line for each value or, over a list, for each row."""

    def known(scope: Frame) -> list[Text]:
        found = ((series, value_in(scope, series.term)) for series in shape.values)
        return [stated(series, scope, value) for series, value in found if value is not None]

    if not shape.rows:
        return [lettered(statement, lang) for statement in known(frame)]
    lines = [
        short(row_words(row), lang) + ": " + lettered(joined("; ", statements), lang)
        for row in rows_in(frame, shape.rows)
        if (statements := known(row))
    ]
    if len(lines) > _MOST_ROWS:
        lines[_MOST_ROWS - 1 :] = [plain(say("figure_more_rows", count=len(lines) - _MOST_ROWS + 1)(lang))]
    return lines


def _draw(axes: Axes, shape: Shape) -> None:
    xs, ys = zip(*shape.points, strict=True)
    if shape.kind == AREA:
        axes.fill(xs, ys, color=INK[0], alpha=1 / 7, linewidth=0)
    elif shape.kind in (ARROW, SPAN):
        style, weight = ("-|>", 4 / 3) if shape.kind == ARROW else ("<|-|>", 0.6)
        arrow = FancyArrowPatch(path=Path(shape.points), arrowstyle=style, mutation_scale=6 + 5 * weight)
        arrow.set(color="black", linewidth=weight)
        axes.add_patch(arrow)
    elif shape.kind == DOT:
        axes.plot(xs, ys, "o", color=LIMIT)
    else:
        axes.plot(xs, ys, color="black", linewidth=0.8, linestyle="--" if shape.kind == DASHED else "-")
