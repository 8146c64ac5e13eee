"""Figures and the dependency graph, as SVG."""

from normativ.progress import advance
from normativ.web.jobs.cases import evaluated
from normativ.web.replies import Picture, Pictures
from normativ.web.requests import Case
from normativ.web.settings import Desk
from normativ.wording.text import say
from normativ.workbench.graph import scenario_graph
from normativ.workbench.svg import as_svg


def figures(desk: Desk, case: Case) -> Pictures:
    from normativ.figures.pictures import pictures

    drawn = []
    for name, evaluation in evaluated(desk, case).items():
        for picture in pictures(evaluation, desk.lang):
            caption = f"{picture.caption} ({name})" if name else picture.caption
            drawn.append(Picture(caption=caption, svg=picture.content.decode()))
            # How many there are is not known, but here the work can be cancelled.
            advance(say("web_drawing"), 0, 1)
    return Pictures(pictures=drawn)


def graph(desk: Desk, case: Case) -> Picture:
    svg = as_svg(scenario_graph(evaluated(desk, case)), desk.lang, styled=False)
    return Picture(caption=say("page_graph")(desk.lang), svg=svg)
