"""Figures, maps and the dependency graph."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from normativ.errors import Place, refusal
from normativ.progress import advance
from normativ.web.jobs.cases import evaluated
from normativ.web.replies import Picture, Pictures
from normativ.web.requests import Case
from normativ.web.settings import Desk
from normativ.wording.text import say
from normativ.workbench.graph import scenario_graph
from normativ.workbench.svg import as_svg

if TYPE_CHECKING:
    from normativ.maps.chart import Chart


def figures(desk: Desk, case: Case) -> Pictures:
    from normativ.figures.pictures import pictures

    drawn = []
    for name, evaluation in evaluated(desk, case).items():
        for picture in pictures(evaluation, desk.lang):
            caption = f"{picture.caption} ({name})" if name else picture.caption
            drawn.append(Picture(caption=caption, svg=picture.content.decode()))
            # How many there are is not known, but here the work can be cancelled.
            advance(say("web_drawing"), 0, 1)
    return Pictures(pictures=drawn, has_map=_chart(desk, case) is not None)


def map_file(desk: Desk, case: Case, form: str) -> bytes:
    from normativ.maps.exports import WRITERS

    if (chart := _chart(desk, case)) is None:
        raise refusal("nothing_to_map", Place("scenario"))
    with TemporaryDirectory() as folder:
        path = Path(folder, f"map.{form}")
        WRITERS[path.suffix](chart, path, desk.lang)
        return path.read_bytes()


def _chart(desk: Desk, case: Case) -> "Chart | None":
    from normativ.maps.chart import chart_of

    return next(filter(None, map(chart_of, reversed(evaluated(desk, case).values()))), None)


def graph(desk: Desk, case: Case) -> Picture:
    svg = as_svg(scenario_graph(evaluated(desk, case)), desk.lang, styled=False)
    return Picture(caption=say("page_graph")(desk.lang), svg=svg)
