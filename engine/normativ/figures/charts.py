"""Draws plots. Lines differ in dashes and markers as well as colour, since reports are printed in black."""

import math
from collections.abc import Sequence
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Sheet
from matplotlib.projections.polar import PolarAxes
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from normativ.derivation.mathematics import joined, symbol
from normativ.figures.lettering import lettered, short, ticks
from normativ.figures.plots import Plot, Trace
from normativ.figures.values import named, stated
from normativ.program.declaration import Declaration
from normativ.program.figures import BARS, CURVE, ISOLINES, ROSE
from normativ.wording.text import Text, say

# In inches: the text of an A4 page.
WIDTH = 32 / 5
INK, LIMIT = ("#1f4e79", "#2e7d4f", "#a05a00", "#6a3d9a", "#00838f", "#555555"), "#b3261e"
_DASHES = ("-", (0, (9, 1)), (0, (1, 1)), (0, (6, 1, 1, 1)), (0, (3, 1)), (0, (5, 1, 1, 1, 1, 1)))
_LIMIT_DASHES, _MARKERS = ("--", "-.", (0, (2, 2))), "osD^v"
# A limit further above the curves than this would flatten them.
_FAR = 5
_MOST_LABELS = 24


def chart(plot: Plot, lang: str) -> Sheet:
    kind = plot.figure.kind
    sheet = Sheet((WIDTH, WIDTH * (11 / 16 if kind == ROSE else 6 / 11)), layout="constrained")
    axes = sheet.add_subplot(polar=kind == ROSE)
    axes.yaxis.set_major_formatter(ticks(lang))
    {CURVE: _curve, ISOLINES: _isolines, BARS: _bars, ROSE: _rose}[kind](axes, plot, lang)
    handles, labels = axes.get_legend_handles_labels()
    for columns in (3, 2, 1) if labels else ():
        legend = sheet.legend(handles, labels, loc="outside lower center", ncols=columns, columnspacing=3 / 2)
        if columns == 1 or legend.get_window_extent().width <= sheet.bbox.width:
            break
        legend.remove()
    return sheet


def _curve(axes: Axes, plot: Plot, lang: str) -> None:
    for trace, ink, dashes in zip(plot.traces, cycle(INK), cycle(_DASHES)):
        axes.plot(plot.xs, _array(trace), color=ink, linestyle=dashes, label=_legend(plot, trace, lang))
    # As many limits or marks as curves belong to one curve each.
    count = len(plot.traces)
    _limits(axes, plot, plot.xs, lang, INK if len(plot.limits) == count > 1 else [LIMIT])
    for index, ((mark, x), marker) in enumerate(zip(plot.marks, cycle(_MARKERS))):
        own = index if len(plot.marks) == count else 0
        axes.axvline(x, color="0.35", linewidth=0.7, linestyle=":")
        axes.plot(
            x,
            _array(plot.traces[own])[plot.xs.index(x)],
            marker,
            color=INK[own % len(INK)],
            markerfacecolor="white",
            clip_on=False,
            label=lettered(stated(mark, plot.frame, x), lang),
        )
    axes.set_xlim(plot.xs[0], plot.xs[-1])
    axes.xaxis.set_major_formatter(ticks(lang))
    axes.set_xlabel(_axis_title(plot.figure.axes[0].varied, lang))
    axes.set_ylabel(_value_title(plot, lang))
    low, high = axes.get_ylim()
    if low < high / 4 and all(np.nanmin(_array(trace)) >= 0 for trace in plot.traces):
        axes.set_ylim(bottom=0)


def _limits(
    axes: Axes, plot: Plot, xs: Sequence[float], lang: str, inks: Sequence[str], dot: str = ""
) -> None:
    highest = max(np.nanmax(_array(trace)) for trace in plot.traces)
    for limit, ink, dashes in zip(plot.limits, cycle(inks), cycle(_LIMIT_DASHES)):
        values, label = np.resize(_array(limit), len(xs)), _legend(plot, limit, lang, is_limit=True)
        if 0 < highest * _FAR < np.nanmin(values):
            axes.plot([], [], " ", label=f"{label} ({say('figure_above')(lang)})")
        else:
            axes.plot(xs, values, color=ink, linestyle=dashes, linewidth=1, marker=dot, label=label)


def _isolines(axes: Axes, plot: Plot, lang: str) -> None:
    [trace] = plot.traces
    field = np.ma.masked_invalid(_array(trace).reshape(len(plot.xs), len(plot.ys)).T)
    levels = MaxNLocator(8).tick_values(field.min(), field.max())
    filled = axes.contourf(plot.xs, plot.ys, field, levels[1:], cmap="Blues", extend="min", alpha=2 / 3)
    axes.contour(plot.xs, plot.ys, field, levels[1:], colors="0.3", linewidths=0.4)
    axes.figure.colorbar(filled, ax=axes, format=ticks(lang), label=_value_title(plot, lang), pad=1 / 50)
    for limit, dashes in zip(plot.limits, cycle(_LIMIT_DASHES)):
        [level], label = _array(limit), _legend(plot, limit, lang, is_limit=True)
        if field.min() < level < field.max():
            axes.contour(
                plot.xs, plot.ys, field, [level], colors=LIMIT, linestyles=[dashes], linewidths=3 / 2
            )
            axes.plot([], [], color=LIMIT, linestyle=dashes, label=label)
        elif level >= field.max():
            axes.plot([], [], " ", label=f"{label} ({say('figure_not_reached')(lang)})")
    for words, x, y in plot.points:
        axes.plot(x, y, "o", color="black", markerfacecolor="white", markersize=4)
        if len(plot.points) <= _MOST_LABELS:
            backing = {"boxstyle": "round,pad=0.1", "facecolor": "white", "linewidth": 0, "alpha": 0.8}
            axes.annotate(
                short(words, lang), (x, y), (3, 5), textcoords="offset points", bbox=backing, size=9
            )
    axes.xaxis.set_major_formatter(ticks(lang))
    axes.set_xlabel(_axis_title(plot.figure.axes[0].varied, lang))
    axes.set_ylabel(_axis_title(plot.figure.axes[1].varied, lang))


def _bars(axes: Axes, plot: Plot, lang: str) -> None:
    width = 0.7 / len(plot.traces)
    for index, (trace, ink, hatch) in enumerate(zip(plot.traces, cycle(INK), cycle(("", "//", "..")))):
        xs = np.array(plot.xs) + width * (index - (len(plot.traces) - 1) / 2)
        label = _legend(plot, trace, lang)
        axes.bar(xs, _array(trace), width, facecolor=ink + "66", edgecolor=ink, hatch=hatch, label=label)
    _limits(axes, plot, plot.xs, lang, [LIMIT], "o")
    every = math.ceil(len(plot.xs) / _MOST_LABELS)
    labels = [short(words, lang) for words in plot.labels[::every]]
    is_crowded = len(labels) * max(map(len, labels)) > 70
    axes.set_xticks(plot.xs[::every], labels, rotation=90 * is_crowded)
    if is_crowded and isinstance(axes.figure, Sheet):
        # Upright labels take their room from the sheet, at about twelve letters an inch, not from the bars.
        axes.figure.set_figheight(axes.figure.get_figheight() + max(map(len, labels)) / 12)
    axes.xaxis.grid(False)
    if label_series := plot.figure.label:
        axes.set_xlabel(_axis_title(label_series.declared, lang))
    axes.set_ylabel(_value_title(plot, lang))


def _rose(axes: Axes, plot: Plot, lang: str) -> None:
    assert isinstance(axes, PolarAxes)
    axes.set_theta_zero_location("N")
    axes.set_theta_direction(-1)
    angles = np.radians([*plot.xs, plot.xs[0] + 360])
    for trace, ink, dashes, marker in zip(plot.traces, cycle(INK), cycle(_DASHES), cycle(_MARKERS)):
        values, label = np.resize(_array(trace), len(angles)), _legend(plot, trace, lang)
        axes.plot(angles, values, color=ink, linestyle=dashes, marker=marker, markersize=3, label=label)
    axes.fill(angles, np.resize(_array(plot.traces[0]), len(angles)), color=INK[0], alpha=1 / 8)
    is_round = all(len(set(limit.values)) == 1 for limit in plot.limits)
    _limits(axes, plot, list(np.linspace(0, 2 * math.pi, 181) if is_round else angles), lang, [LIMIT])
    first = plot.traces[0]
    spokes = (
        short(words, lang) + ("" if value is None else "\n" + first.series.declared.show(value)(lang))
        for words, value in zip(plot.labels, first.values, strict=True)
    )
    axes.set_thetagrids(plot.xs, list(spokes))
    axes.tick_params(axis="x", pad=9)
    axes.tick_params(axis="y", labelsize=8)
    axes.yaxis.set_major_locator(MaxNLocator(4, prune="lower"))
    axes.set_ylim(0, axes.get_ylim()[1] * 21 / 20)


def _array(trace: Trace) -> NDArray[np.float64]:
    return np.array(trace.values, dtype=float)


def _legend(plot: Plot, trace: Trace, lang: str, is_limit: bool = False) -> str:
    values = set(trace.values) - {None}
    if is_limit and len(values) == 1:
        return lettered(stated(trace.series, plot.frame, values.pop()), lang)
    if trace.row and len(plot.figure.series) == 1:
        return short(trace.row, lang, 40)
    return lettered(
        joined(", ", (trace.row or trace.series.declared.title, named(trace.series, plot.frame))), lang
    )


def _axis_title(declared: Declaration, lang: str) -> str:
    name = symbol(declared) if declared.name and not declared.vocabulary else Text()
    return lettered(joined(", ", (joined(" ", (declared.title, name)), declared.unit.shown)), lang)


def _value_title(plot: Plot, lang: str) -> str:
    first = plot.traces[0].series
    name = named(first, plot.frame) if len(plot.figure.series) == 1 else Text()
    return lettered(joined(", ", (name, first.declared.unit.shown)), lang)
