"""An evaluation's figures and maps as captioned pictures."""

import io
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass

import matplotlib.style
from matplotlib.figure import Figure as Sheet

from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Finding
from normativ.figures.charts import chart
from normativ.figures.plots import plot_of
from normativ.figures.sketches import sketch
from normativ.figures.values import subjects
from normativ.program.figures import DRAWN, SKETCH, Figure
from normativ.wording.text import Text, join, say

# Matplotlib brings these fonts, so a figure is the same on every machine.
_STYLE = {
    "font.family": ["STIXGeneral", "DejaVu Sans"],
    "font.size": 11,
    "mathtext.fontset": "stix",
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.linewidth": 0.6,
    "grid.color": "0.85",
    "grid.linewidth": 0.5,
    "legend.frameon": False,
    "legend.fontsize": 10,
    "svg.hashsalt": "normativ",
}
_DOTS_PER_INCH = 200
# What matplotlib raises for values near the ends of the floating-point range.
_OUT_OF_SCALE = (ArithmeticError, ValueError)
# Matplotlib's settings are global, and an evaluation works out what a figure asks of it in place.
_DRAWING = threading.Lock()


@dataclass(frozen=True)
class Picture:
    caption: str
    content: bytes


def pictures(evaluation: Evaluation, lang: str, form: str = "svg") -> Iterator[Picture]:
    """Each is drawn when asked for, as "svg" or "png". One that the inputs do not allow is left out."""
    sheets = _sheets(evaluation, lang)
    while True:
        with _DRAWING, _own_style():
            if (found := next(sheets, None)) is None:
                return
            caption, sheet = found
            content = _saved(sheet, form)
        if content:
            yield Picture(caption(lang), content)


def _sheets(evaluation: Evaluation, lang: str) -> Iterator[tuple[Text, Sheet]]:
    for figure in evaluation.method.figures:
        for frame, caption in subjects(figure, evaluation.root) if figure.kind in DRAWN else ():
            run = frame.run
            before, run.stuck = run.stuck, []
            sheet = _sheet(figure, frame, lang)
            # A given or pinned value does not follow the varied one, and the reader must know.
            held = join(", ", dict.fromkeys(run.method.declarations[name].symbol for name, _ in run.stuck))
            run.stuck = before
            if sheet:
                yield join(", ", (caption, held and say("figure_held", names=held))), sheet
    # The maps' libraries are slow to load, and only a search can leave a grid.
    if any(isinstance(outcome.detail, Finding) for outcome in evaluation.outcomes):
        from normativ.maps.drawing import maps_of

        yield from maps_of(evaluation, lang)


def _sheet(figure: Figure, frame: Frame, lang: str) -> Sheet | None:
    if figure.kind == SKETCH:
        return sketch(figure, frame, lang)
    plot = plot_of(figure, frame)
    with suppress(*_OUT_OF_SCALE):
        return chart(plot, lang) if plot else None
    return None


@contextmanager
def _own_style() -> Iterator[None]:
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        # A user's name may have a letter that no font has, and values may be too large to lay out.
        warnings.simplefilter("ignore", UserWarning)
        warnings.simplefilter("ignore", RuntimeWarning)
        yield


def _saved(sheet: Sheet, form: str) -> bytes | None:
    stream = io.BytesIO()
    unsigned = {"Date": None, "Creator": None} if form == "svg" else {"Software": None}
    # A sketch grows with its labels. Other sheets lay themselves out, and cropping would draw them twice.
    cropping = None if sheet.get_layout_engine() else "tight"
    with suppress(*_OUT_OF_SCALE):
        sheet.savefig(stream, format=form, dpi=_DOTS_PER_INCH, metadata=unsigned, bbox_inches=cropping)
        return stream.getvalue()
    return None
