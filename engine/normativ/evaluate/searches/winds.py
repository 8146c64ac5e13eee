"""The worst wind at a point, and what each source gives under it."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from normativ.errors import refusal
from normativ.evaluate.record import Finding, GivenRow, Outcome
from normativ.evaluate.searches.call import Call, Found
from normativ.evaluate.searches.site import Site, read_site
from normativ.program.declaration import Declaration
from normativ.program.method import Method
from normativ.program.provenance import Provenance
from normativ.wording.numerals import numeral
from normativ.wording.text import Text, join, say

_SOURCES_LISTED = 12


def plumes(call: Call) -> Found:
    site = read_site(call)

    def account() -> tuple[Text, ...]:
        summary = say("plumes_are", sources=len(site.plumes.places), layers=len(site.layers))
        return summary, *_formulas_used(site.sources[0].call)

    return {"count": len(site.sources)}, Finding(
        site, account, rules=lambda: _compiled_rules(site.sources[0].call)
    )


def worst_wind(call: Call) -> Found:
    site, key = call.subject(Site), call["layer"]
    if key not in site.layers:
        raise refusal("no_such_layer", call.frame.place, name=key)
    index = site.layers[key].index
    call.frame.run.reads += site.layers[key].reads
    _, direction, speed = site.worst_at(call["x"], call["y"])[index]

    def account() -> tuple[Text, ...]:
        layer = site.plumes.layers[index]
        tried = say(
            "winds_tried",
            step=numeral(site.plumes.step),
            speeds=join("; ", map(numeral, layer.speeds.tolist())),
        )
        return (join(" ", (tried, say("speed_refined") if layer.precision else "")),)

    return {"direction": direction, "speed": speed}, Finding(None, account)


def sum_in_wind(call: Call) -> Found:
    site, point = call.subject(Site), (call["x"], call["y"], call["direction"])
    own, speed, host = site.by_key.get(call["key"], []), call["speed"], call.outcome
    call.frame.run.reads += site.reads_of(own)
    nodes = site.in_wind(own, *point, speed)
    values = nodes.means

    def line(index: int) -> Text:
        (along, across), count = nodes.strongest(index), nodes.starts[index + 1] - nodes.starts[index]
        key = "from_downwind" if along <= 0 else "from_extended" if count > 1 else "from_point"
        words = {"along": numeral(along), "across": numeral(across), "nodes": count}
        return say(key, name=site.sources[own[index]].name, value=numeral(float(values[index])), **words)

    def account() -> tuple[Text, ...]:
        ranked = np.argsort(-values, kind="stable")
        rest = ranked[_SOURCES_LISTED:]
        others = (
            [say("from_others", count=len(rest), value=numeral(float(values[rest].sum())))]
            if len(rest)
            else []
        )
        wind = say("in_the_wind", direction=numeral(point[2]), speed=numeral(speed))
        return wind, *map(line, ranked[:_SOURCES_LISTED]), *others

    @cache
    def workings() -> list[Outcome]:
        sources = (site.sources[plume] for plume in own)
        return [
            read
            for index, one in enumerate(sources)
            for read in one.worked(host, *nodes.strongest(index), speed)
        ]

    return {"sum": values.sum()}, Finding(None, account, workings)


def contributions(call: Call) -> Iterator[GivenRow]:
    """A row for each source, with its part of the weighted sum."""
    site, wind = call.subject(Site), [call[key] for key in ("x", "y", "direction", "speed")]
    found: dict[int, tuple[float, float]] = {}
    total = 0.0
    for part in call.rows("parts"):
        own, weight = site.by_key.get(part["key"], []), part["weight"]
        found |= {
            plume: (value, weight)
            for plume, value in zip(own, site.in_wind(own, *wind).means.tolist(), strict=True)
        }
        total += part["sum"] * weight
    by_name: dict[str, list[tuple[float, float]]] = {}
    for plume in sorted(found):
        by_name.setdefault(site.sources[plume].name, []).append(found[plume])
    for name, terms in by_name.items():
        share = sum(value * weight for value, weight in terms) / total if total else 0.0
        yield call.row(name=name, concentration=sum(value for value, _ in terms), share=share)


def _formulas_used(row: Call) -> Iterator[Text]:
    """The compiled formulas have no steps of their own, so their sources are cited here."""
    cited: dict[Text, list[str]] = {}
    for declared, provenance in _compiled_rules(row):
        overlay = say("from_overlay", place=provenance.place) if provenance.from_overlay else ""
        if marks := join("; ", (overlay, provenance.basis_mark)):
            citation = join(" ", (provenance.ref, "[" + marks + "]"))
            cited.setdefault(citation, []).append(declared.short_name)
    for citation, names in cited.items():
        yield say("plume_formulas", names=", ".join(dict.fromkeys(names)), citation=citation)


def _compiled_rules(row: Call) -> list[tuple[Declaration, Provenance]]:
    run, varied, rules = row.frame.run, row.arguments.varied.values(), []
    for name in _read_by(
        row.arguments.formulas["concentration"].names(), run.method, row.frame.affected(*varied)
    ):
        edition = run.method.quantities[name].edition_on(run.date)
        routes = edition.routes if edition and name not in varied else ()
        rules += [
            (run.method.declarations[name], case.provenance) for route in routes for case in route.cases
        ]
    return rules


def _read_by(names: list[str], method: Method, among: frozenset[str]) -> list[str]:
    found = [name for name in names if name in among]
    for name in found:
        for case in method.quantities[name].cases():
            read = (other for term in (*case.outer_terms(), *case.held_terms()) for other in term.names())
            found += [other for other in dict.fromkeys(read) if other in among and other not in found]
    return found
