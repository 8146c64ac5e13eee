"""A scenario calculated at each point of its sweeps."""

from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any

from normativ.errors import NormativError
from normativ.program.declaration import BOOLEAN, NUMBER, Declaration
from normativ.program.terms import Value
from normativ.progress import advance
from normativ.result.result import Result
from normativ.result.summary import calculation_heading, scenario_heading
from normativ.running import run_scenario
from normativ.scenario.scenario import Scenario
from normativ.scenario.sweeps import Sweep, points_in
from normativ.spreadsheets.layout import Heading, Kind, Layout
from normativ.spreadsheets.saving import save
from normativ.tabulating.output import cells_of, heading_of, in_one_cell, message_heading, with_unit
from normativ.wording.columns import in_blocks, wrapped
from normativ.wording.names import listed
from normativ.wording.numerals import ALL_DIGITS, numeral
from normativ.wording.text import Text, join, say


@dataclass(frozen=True)
class Point:
    numbers: tuple[float, ...]
    values: dict[str, Value]
    warnings: list[Text]
    error: NormativError | None = None


class SweepTable:
    """Each point is a whole run, so lists and chains sweep like anything else."""

    def __init__(self, scenario: Scenario, sweeps: list[Sweep], lang: str, *, strict: bool = False) -> None:
        self.sweeps, self.lang = sweeps, lang
        self.declarations: dict[str, Declaration] = {}
        self.points: list[Point] = []
        first: Result | None = None
        for numbers in product(*(sweep.numbers for sweep in sweeps)):
            for sweep, number in zip(sweeps, numbers, strict=True):
                scenario = scenario.with_input(sweep.name, sweep.node(number))
            try:
                result = run_scenario(scenario, lang, strict=strict)
            except NormativError as error:
                self.points.append(Point(numbers, {}, [], NormativError(*error.faults)))
            else:
                first = first or result
                self.points.append(self._point(numbers, result))
            advance(say("progress_calculating"), len(self.points), points_in(sweeps))
        if first is None:
            # What fails at every point is a fault of the scenario.
            raise self.points[0].error or NormativError()
        self._first = first

    @property
    def has_failed(self) -> bool:
        return any(point.error for point in self.points)

    def _point(self, numbers: tuple[float, ...], result: Result) -> Point:
        values, warnings = {}, []
        for calculation, evaluation in result.evaluations.items():
            warnings += [join(": ", (calculation, warning)) for warning in evaluation.warnings]
            for answer in evaluation.answers:
                name = f"{calculation}.{answer.path}".lstrip(".")
                self.declarations[name], values[name] = answer.outcome.quantity.declared, answer.outcome.value
        return Point(numbers, values, warnings)

    def _heading_lines(self) -> list[str]:
        lines = scenario_heading(self._first.scenario, self.lang)
        for evaluation in self._first.evaluations.values():
            lines += calculation_heading("", Text(), evaluation, self.lang)
        return lines

    def text(self) -> str:
        lang = self.lang
        corner = "; ".join(with_unit(sweep.name, sweep.unit) for sweep in self.sweeps)
        rows = [[corner, *(with_unit(name, d.unit.shown(lang)) for name, d in self.declarations.items())]]
        warned: dict[str, tuple[Text, list[str]]] = {}
        for point in self.points:
            cells = (_shown(point.values.get(name), d)(lang) for name, d in self.declarations.items())
            rows.append([self._label(point), *cells])
            for warning in point.warnings:
                # That a range has no unit is said once, of its first value.
                about = next((str(s.place) for s in self.sweeps if str(s.place) in warning.en), warning.en)
                warned.setdefault(about, (warning, []))[1].append(self._label(point))
        notices = []
        for warning, labels in warned.values():
            where = (
                "" if len(labels) == len(self.points) else f"{corner} = " + listed(f"[{at}]" for at in labels)
            )
            notices += wrapped(say("warning", text=join(": ", (where, warning)))(lang), "", "  ")
        return "\n".join([*self._heading_lines(), "", *in_blocks(rows), *[""] * bool(notices), *notices])

    def errors(self) -> list[str]:
        return list(
            dict.fromkeys(f"[{self._label(p)}] {p.error.message(self.lang)}" for p in self.points if p.error)
        )

    def _label(self, point: Point) -> str:
        return "; ".join(numeral(number, ALL_DIGITS)(self.lang) for number in point.numbers)

    def to_dict(self) -> dict[str, Any]:
        whole = self._first.to_dict()
        rows = [
            {
                "inputs": {
                    s.name: {"value": n, "unit": s.unit} for s, n in zip(self.sweeps, p.numbers, strict=True)
                },
                "results": {name: _json(value, self.declarations[name]) for name, value in p.values.items()},
                "warnings": [warning(self.lang) for warning in p.warnings],
                "error": p.error and in_one_cell(p.error.faults, self.lang),
            }
            for p in self.points
        ]
        return {key: whole[key] for key in ("method", "date", "edition", "rules")} | {"rows": rows}

    def save(self, path: Path) -> None:
        lang, points = self.lang, self.points
        columns: list[tuple[Heading, Any]] = [
            (Heading(with_unit(sweep.name, sweep.unit), Kind.NUMBERS, False), [p.numbers[at] for p in points])
            for at, sweep in enumerate(self.sweeps)
        ]
        for name, declared in self.declarations.items():
            cells = cells_of([point.values.get(name) for point in points], declared, lang)
            columns.append((heading_of(name, declared, lang), cells))
        if any(point.warnings for point in points):
            columns.append(
                (message_heading("heading_warnings", lang), [in_one_cell(p.warnings, lang) for p in points])
            )
        errors = [in_one_cell(point.error.faults if point.error else (), lang) for point in points]
        headings, block = zip(*columns, (message_heading("heading_error", lang), errors), strict=True)
        fingerprints = {e.method.fingerprint for e in self._first.evaluations.values()}
        notes = [*self._heading_lines(), *(say("fingerprint", hash=h)(lang) for h in sorted(fingerprints))]
        save(path, Layout(headings, lang, notes=notes), [block])


def _shown(value: Value, declared: Declaration) -> Text:
    if value is None:
        return Text("—", "—")
    if declared.kind == BOOLEAN:
        return say("yes" if value else "no")
    return declared.number(value) if declared.kind == NUMBER else declared.show(value)


def _json(value: Value, declared: Declaration) -> dict[str, Any]:
    return {"value": value} | ({"unit": str(declared.unit)} if declared.kind == NUMBER else {})
