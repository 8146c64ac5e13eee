"""A graph as a Mermaid flowchart, which wikis and code hosts draw by themselves."""

import re

from normativ.workbench.dependencies import Role
from normativ.workbench.graph import FAILED, INPUT, LIST, STEP, TABLE, VERDICT, Graph, Vertex
from normativ.workbench.legend import COLOURS, INK, OVERLAY

_SHAPES = {
    INPUT: ("(", ")"),
    TABLE: ("[(", ")]"),
    LIST: ("[[", "]]"),
    STEP: ("[", "]"),
    VERDICT: ("{{", "}}"),
    FAILED: ("{{", "}}"),
}


def as_mermaid(graph: Graph, lang: str) -> str:
    ids = _ids(graph)
    lines = [f"accTitle: {_escaped(graph.title(lang))}"]
    lines += [ids[vertex.name] + _shape(vertex, lang) for vertex in graph.vertices]
    lines += [
        f"{ids[edge.source]} {'-->' if edge.role == Role.VALUE else '-.->'} {ids[edge.target]}"
        for edge in graph.edges
    ]
    looks = {kind: f"fill:{fill},stroke:{outline},color:{INK}" for kind, (fill, outline) in COLOURS.items()}
    looks |= {"result": f"stroke:{INK},stroke-width:2px", "overlaid": f"stroke:{OVERLAY},stroke-width:2px"}
    for name, look in looks.items():
        if members := [ids[vertex.name] for vertex in graph.vertices if name in vertex.classes]:
            lines += [f"classDef {name} {look}", f"class {','.join(members)} {name}"]
    return "\n  ".join(["flowchart TD", *lines])


def _ids(graph: Graph) -> dict[str, str]:
    """Mermaid has words of its own, such as `end`, and takes only some letters."""
    ids: dict[str, str] = {}
    for vertex in graph.vertices:
        spelt = "q_" + re.sub(r"\W", "_", vertex.name, flags=re.ASCII)
        while spelt in ids.values():
            spelt += "_"
        ids[vertex.name] = spelt
    return ids


def _shape(vertex: Vertex, lang: str) -> str:
    lines = (vertex.label, vertex.title(lang), vertex.detail(lang))
    opening, closing = _SHAPES[vertex.kind]
    return f'{opening}"{"<br/>".join(_escaped(line) for line in lines if line)}"{closing}'


def _escaped(text: str) -> str:
    """Whatever Mermaid could read as markup or as a directive is written as its code."""
    return re.sub(
        r"""["#$%&*:;<>\\`{}]|(?<![^\W_])_|_(?![^\W_])""",
        lambda sign: f"#{ord(sign[0])};",
        # Two dollar signs together start mathematics, even as codes.
        " ".join(text.replace("$", "$ ").split()),
    )
