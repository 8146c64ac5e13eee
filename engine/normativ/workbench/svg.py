"""A graph as SVG, with no script. Each vertex and edge carries its quantity's name, for a page to light."""

import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from itertools import accumulate

from normativ.wording.text import say
from normativ.workbench.dependencies import Role
from normativ.workbench.graph import KINDS, STEP, Edge, Graph, Vertex
from normativ.workbench.layout import Layout, lay_out
from normativ.workbench.legend import COLOURS, INK, MUTED, OVERLAY

_MARGIN, _PADDING, _LINE, _HEADING = 20, 8, 14, 78
_LETTERS, _TITLE_LINES = 24, 3
# No font is at hand to measure with, so a letter is taken to be this wide, which is generous.
_LETTER, _BOLD_LETTER = 7, 8
_DASHES = {Role.VALUE: "", Role.CONDITION: "5 3", Role.ROWS: "2 3"}
# Each source's lines have one of these, so that the eye can follow them across others.
_THREADS = ("#3d6fa8", "#b5651d", "#3f8a55", "#8e55a8", "#a8475e", "#2b8a92", "#7d7a2a", "#5f6872")
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class _Box:
    vertex: Vertex
    title: list[str]
    detail: list[str]

    @property
    def width(self) -> int:
        lines = (len(line) * _LETTER for line in (*self.title, *self.detail))
        return max(len(self.vertex.label) * _BOLD_LETTER, 6 * _LETTER, *lines) + 2 * _PADDING

    @property
    def height(self) -> int:
        return (1 + len(self.title) + len(self.detail)) * _LINE + _PADDING + 2


@dataclass(frozen=True)
class _Page:
    boxes: Mapping[str, _Box]
    layout: Layout
    # The top and the height of each row.
    rows: Sequence[tuple[float, float]]

    def x(self, name: str, row: int | None = None) -> float:
        return _MARGIN + self.layout.x[name, self.layout.rank[name] if row is None else row]

    def top(self, name: str) -> float:
        top, height = self.rows[self.layout.rank[name]]
        return top + (height - self.boxes[name].height) / 2

    def ends(self, edge: Edge) -> tuple[str, str]:
        """The upper one first."""
        upper, lower = sorted((edge.source, edge.target), key=self.layout.rank.__getitem__)
        return upper, lower


def as_svg(graph: Graph, lang: str, *, styled: bool = True) -> str:
    """Its style sheet only lights lines, so a page that forbids inline styles can do without it."""
    page = _page(graph, lang)
    legend, legend_width = _legend(graph, lang)
    title = graph.title(lang)
    width = round(max(page.layout.width, legend_width, len(title) * (_BOLD_LETTER + 2)) + 2 * _MARGIN)
    height = round((sum(page.rows[-1]) if page.rows else _HEADING) + _MARGIN)
    size = {"width": width, "height": height, "viewBox": f"0 0 {width} {height}"}
    parts = [
        _tag("title", _escaped(title)),
        *([_tag("style", _style(graph))] if styled else []),
        _tag("rect", width=width, height=height, fill="#ffffff", class_="paper"),
        _text(title, _MARGIN, _MARGIN + _LINE, font_size=16, font_weight="bold"),
        _tag("g", "".join(legend), class_="legend"),
        *_edges(graph, page),
        *(_vertex(box, page, lang) for box in page.boxes.values()),
    ]
    font = {"font_family": "Arial, Helvetica, sans-serif", "font_size": 12, "fill": INK}
    body = "\n".join(["", *parts, ""])
    return _tag(
        "svg", body, xmlns="http://www.w3.org/2000/svg", class_="dependencies", lang=lang, **size, **font
    )


def _style(graph: Graph) -> str:
    """The lines of the box under the pointer stand out, and so does what a page marks as `lit`."""
    names = (re.sub(r"[^\w.:]", lambda sign: f"\\{ord(sign[0]):06x}", v.name) for v in graph.vertices)
    pointed = (f':has([data-name="{n}"]:hover) :is([data-from="{n}"],[data-to="{n}"])' for n in names)
    return "\n".join(
        [
            ".dependencies.focused :is(.node,.edge):not(.lit){opacity:.15}",
            ".dependencies .edge.lit{stroke-width:2.5}",
            ".dependencies:has(.node:hover) .edge{opacity:.15}",
            ",".join(f"svg.dependencies{each}" for each in pointed)
            + "{opacity:1!important;stroke-width:2.5}",
        ]
    )


def _page(graph: Graph, lang: str) -> _Page:
    def lines(text: str, most: int) -> list[str]:
        return textwrap.wrap(text, _LETTERS, max_lines=most, placeholder=" …")

    boxes = {
        vertex.name: _Box(vertex, lines(vertex.title(lang), _TITLE_LINES), lines(vertex.detail(lang), 2))
        for vertex in graph.vertices
    }
    layout = lay_out(
        {name: box.width for name, box in boxes.items()}, [(e.source, e.target) for e in graph.edges]
    )
    heights = [0] * len(set(layout.rank.values()))
    for name, box in boxes.items():
        heights[layout.rank[name]] = max(heights[layout.rank[name]], box.height)
    # Lines that run far sideways need more room between the rows.
    gaps = [36.0] * len(heights)
    flat = _Page(boxes, layout, [])
    for upper, lower in map(flat.ends, graph.edges):
        row = layout.rank[lower] - 1
        gaps[row] = max(gaps[row], min(110, abs(flat.x(upper, row) - flat.x(lower)) / 7))
    tops = accumulate(
        (height + gap for height, gap in zip(heights, gaps, strict=True)), initial=float(_HEADING)
    )
    return _Page(boxes, layout, list(zip(tops, heights, strict=False)))


def _edges(graph: Graph, page: _Page) -> Iterator[str]:
    by_place = sorted(page.boxes, key=lambda name: (page.layout.rank[name], page.x(name)))
    threads = {name: _THREADS[index % len(_THREADS)] for index, name in enumerate(by_place)}
    arriving: dict[str, list[Edge]] = {}
    for edge in graph.edges:
        arriving.setdefault(page.ends(edge)[1], []).append(edge)
    for name, edges in arriving.items():
        edges.sort(key=lambda edge: page.x(page.ends(edge)[0], page.layout.rank[name] - 1))
        step = min(2 * _PADDING, (page.boxes[name].width - 2 * _PADDING) / len(edges))
        for index, edge in enumerate(edges):
            port = page.x(name) + (index - (len(edges) - 1) / 2) * step
            yield _tag(
                "path",
                _tag("title", _escaped(f"{edge.source} → {edge.target}")),
                class_=f"edge {edge.role.name.lower()}",
                data_from=edge.source,
                data_to=edge.target,
                d=_course(edge, port, page),
                fill="none",
                stroke=threads[edge.source],
                stroke_dasharray=_DASHES[edge.role],
            )


def _course(edge: Edge, port: float, page: _Page) -> str:
    """Straight down through each row, and in a curve between rows."""
    upper, lower = page.ends(edge)
    x, y = page.x(upper), page.top(upper) + page.boxes[upper].height
    parts = [f"M{x:.0f} {y:.0f}"]
    if upper == edge.target:
        parts.append("m-4 7l4-7l4 7m-4-7")
    for row in range(page.layout.rank[upper] + 1, page.layout.rank[lower] + 1):
        start, end = sum(page.rows[row - 1]), page.rows[row][0] - 4
        to, middle = port if row == page.layout.rank[lower] else page.x(upper, row), (start + end) / 2
        parts.append(f"V{start:.0f}C{x:.0f} {middle:.0f} {to:.0f} {middle:.0f} {to:.0f} {end:.0f}")
        x = to
    parts.append(f"V{page.top(lower):.0f}" + ("m-3-6l3 6m3-6l-3 6" if lower == edge.target else ""))
    return "".join(parts)


def _vertex(box: _Box, page: _Page, lang: str) -> str:
    vertex, x, top = box.vertex, page.x(box.vertex.name), page.top(box.vertex.name)
    lines: list[tuple[str, dict[str, object]]] = [(vertex.label, {"font_weight": "bold", "font_size": 13})]
    lines += [(line, {"fill": MUTED}) for line in box.title]
    lines += [(line, {"class_": "detail"}) for line in box.detail]
    parts = [
        _tag("title", _escaped(f"{vertex.label}: {vertex.title(lang)}")),
        _frame(vertex, x - box.width / 2, top, box.width, box.height),
        *(_text(line, x, top + 2 + _LINE * (i + 1), **look) for i, (line, look) in enumerate(lines)),
    ]
    classes = " ".join(["node", *vertex.classes])
    return _tag("g", "".join(parts), class_=classes, data_name=vertex.name, text_anchor="middle")


def _frame(vertex: Vertex, x: float, y: float, width: float, height: float) -> str:
    fill, outline = COLOURS[vertex.kind]
    outline = OVERLAY if vertex.from_overlay else INK if vertex.is_result else outline
    look = {
        "fill": fill,
        "stroke": outline,
        "stroke_width": 2 if vertex.is_result or vertex.from_overlay else 1,
    }
    return _tag("rect", x=round(x), y=round(y), width=width, height=height, rx=5, **look)


def _legend(graph: Graph, lang: str) -> tuple[list[str], float]:
    """The keys to what this graph has, and how wide they stand."""
    kinds, roles = {vertex.kind for vertex in graph.vertices}, {edge.role for edge in graph.edges}
    samples: dict[str, Vertex | Role] = {
        kind: Vertex("", kind, graph.title) for kind in KINDS if kind in kinds
    }
    samples["result"] = Vertex("", STEP, graph.title, is_result=True)
    if any(vertex.from_overlay for vertex in graph.vertices):
        samples["overlaid"] = Vertex("", STEP, graph.title, from_overlay=True)
    samples |= {role.name.lower(): role for role in sorted(roles, reverse=True)}
    parts, x, y = [], _MARGIN, _MARGIN + 2 * _LINE
    for key, sample in samples.items():
        words = say(f"graph_key_{key}")(lang)
        if isinstance(sample, Role):
            parts.append(_tag("path", d=f"M{x} {y + 6}h22", stroke=MUTED, stroke_dasharray=_DASHES[sample]))
        else:
            parts.append(_frame(sample, x, y, 22, 12))
        parts.append(_text(words, x + 28, y + 10, fill=MUTED))
        x += 40 + len(words) * _LETTER
    return parts, x - _MARGIN


def _text(text: str, x: float, y: float, **look: object) -> str:
    return _tag("text", _escaped(text), x=round(x), y=round(y), **look)


def _tag(name: str, body: object = "", /, **attributes: object) -> str:
    pairs = ((key.strip("_").replace("_", "-"), str(value)) for key, value in attributes.items())
    written = "".join(f' {key}="{_escaped(value)}"' for key, value in pairs if value)
    return f"<{name}{written}>{body}</{name}>" if body else f"<{name}{written}/>"


def _escaped(text: str) -> str:
    return escape(_NOT_IN_XML.sub(" ", text))
