"""The numbers of a curve, isolines, bars or a rose, before anything is drawn."""

from dataclasses import dataclass, replace

from normativ.derivation.mathematics import value_of
from normativ.derivation.row_names import own_words, row_words
from normativ.evaluate.frame import Frame
from normativ.figures.values import holding, rows_in, value_in
from normativ.program.figures import CURVE, ISOLINES, ROSE, Axis, Figure, Series
from normativ.program.terms import Reference
from normativ.wording.text import Text

_CURVE_SAMPLES, _COLUMNS, _LINES = 160, 49, 33
# Of a longer list, only the rows with the highest curves are drawn.
_MOST_CURVES = 6
# How far a range goes on past its last mark.
_ROOM = 8 / 7


@dataclass(frozen=True)
class Trace:
    series: Series
    # One for each place along the axis; for isolines, column by column. None is a gap.
    values: list[float | None]
    # Where a curve is drawn for each row of a list: which row.
    row: Text = Text()


@dataclass(frozen=True)
class Plot:
    figure: Figure
    frame: Frame
    # The varied values; for bars their numbers, and for a rose the degrees clockwise from north.
    xs: list[float]
    traces: list[Trace]
    limits: list[Trace]
    ys: tuple[float, ...] = ()
    labels: tuple[Text, ...] = ()
    marks: tuple[tuple[Series, float], ...] = ()
    points: tuple[tuple[Text, float, float], ...] = ()


def plot_of(figure: Figure, frame: Frame) -> Plot | None:
    """None where the inputs do not allow it."""
    plot = {CURVE: _curve, ISOLINES: _isolines}.get(figure.kind, _over_rows)(figure, frame)
    return plot if plot and plot.traces else None


def _curve(figure: Figure, frame: Frame) -> Plot | None:
    [axis] = figure.axes
    # A mark at zero says that there is no such distance.
    marks = [(mark, value) for mark in figure.marks if (value := value_in(frame, mark.term))]
    if (ends := _range(axis, frame, [value for _, value in marks])) is None:
        return None
    marks = [(mark, value) for mark, value in marks if ends[0] <= value <= ends[1]]
    xs = sorted({*_spaced(*ends, _CURVE_SAMPLES), *(value for _, value in marks)})
    frames = [holding(frame, {axis.varied.name: x}) for x in xs]
    traces = [
        replace(trace, row=row_words(row) if figure.rows else Text())
        for row in rows_in(frame, figure.rows)
        for trace in _traces(figure.series, [holding(row, {axis.varied.name: x}) for x in xs])
    ]
    traces = sorted(traces, key=_peak, reverse=True)[:_MOST_CURVES] if figure.rows else traces
    return Plot(figure, frame, xs, traces, _traces(figure.limits, frames), marks=tuple(marks))


def _peak(trace: Trace) -> float:
    return max(value for value in trace.values if value is not None)


def _isolines(figure: Figure, frame: Frame) -> Plot | None:
    across, up = (_range(axis, frame, []) for axis in figure.axes)
    if across is None or up is None:
        return None
    x_name, y_name = (axis.varied.name for axis in figure.axes)
    xs, ys = _spaced(*across, _COLUMNS), _spaced(*up, _LINES)
    columns = (holding(frame, {x_name: x}) for x in xs)
    traces = _traces(figure.series, [holding(column, {y_name: y}) for column in columns for y in ys])
    points = [
        (own_words(row), x, y)
        for row in (rows_in(frame, figure.rows) if figure.rows else ())
        if (x := value_in(row, Reference(x_name))) is not None and across[0] <= x <= across[1]
        if (y := value_in(row, Reference(y_name))) is not None and up[0] <= y <= up[1]
    ]
    # A level field has no isolines.
    traces = [trace for trace in traces if len(set(trace.values) - {None}) > 1]
    return Plot(figure, frame, xs, traces, _traces(figure.limits, [frame]), tuple(ys), points=tuple(points))


def _over_rows(figure: Figure, frame: Frame) -> Plot:
    rows, label = rows_in(frame, figure.rows), figure.label
    if label is None:
        places = [(float(index), own_words(row), row) for index, row in enumerate(rows)]
    else:
        found = [(value, row) for row in rows if (value := value_in(row, label.term)) is not None]
        if figure.kind == ROSE:
            spokes = [(_angle(label, value), value_of(label.declared, value), row) for value, row in found]
            places = sorted(spokes, key=lambda spoke: spoke[0])
        else:
            places = [(float(index), _bare(label, value), row) for index, (value, row) in enumerate(found)]
    frames = [row for _, _, row in places]
    traces, limits = _traces(figure.series, frames), _traces(figure.limits, frames)
    return Plot(
        figure, frame, [x for x, _, _ in places], traces, limits, labels=tuple(w for _, w, _ in places)
    )


def _bare(label: Series, value: float | str) -> Text:
    return label.declared.number(value) if isinstance(value, float) else label.declared.show(value)


def _angle(direction: Series, value: float | str) -> float:
    if isinstance(value, float):
        return value % 360
    choices = direction.declared.choices
    return 360 * choices.index(value) / len(choices)


def _traces(all_series: tuple[Series, ...], frames: list[Frame]) -> list[Trace]:
    traces = (Trace(series, [value_in(frame, series.term) for frame in frames]) for series in all_series)
    return [trace for trace in traces if any(value is not None for value in trace.values)]


def _range(axis: Axis, frame: Frame, marks: list[float]) -> tuple[float, float] | None:
    if axis.between:
        low, high = (value_in(frame, end) for end in axis.between)
        if low is None or high is None:
            return None
        high = max([high, *(low + (mark - low) * _ROOM for mark in marks)])
    elif marks:
        low, high = min(marks) - abs(min(marks)) / 2, max(marks) + abs(max(marks))
    else:
        return None
    return (low, high) if low < high else None


def _spaced(low: float, high: float, count: int) -> list[float]:
    return [low + (high - low) * index / (count - 1) for index in range(count)]
