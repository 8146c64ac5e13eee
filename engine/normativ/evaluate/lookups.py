"""Finds a value in a table: by key, by date, by interval, and between rows."""

import json
from dataclasses import replace
from datetime import date

from normativ.errors import Fault, NormativError, Place, fault
from normativ.evaluate.failures import UndefinedError
from normativ.evaluate.frame import Frame
from normativ.evaluate.missing import where_to_give
from normativ.evaluate.record import Match, Outcome
from normativ.program.calculations import Lookup
from normativ.program.declaration import NUMBER
from normativ.program.provenance import Period
from normativ.program.table import EXACT, INTERPOLATE, INTERVAL, SET, Blank, Column, Row
from normativ.program.terms import Value, order
from normativ.wording.names import listed
from normativ.wording.numerals import day
from normativ.wording.text import Text, join, say


def look_up(lookup: Lookup, frame: Frame, outcome: Outcome) -> Value:
    with frame.run.reading() as reads:
        keys = {name: term.value(frame) for name, term in lookup.keys.items()}
    frame.run.reads += reads
    outcome.detail = match = _Finder(lookup, outcome, keys, reads).match(frame.run.date)
    frame.trail.append(tuple(id(row) for row, _ in match.rows))
    cells = [(row.cells[lookup.column], weight) for row, weight in match.rows]
    if outcome.quantity.declared.kind == NUMBER:
        return sum(cell * weight for cell, weight in cells) * lookup.factor
    vocabulary = outcome.quantity.declared.vocabulary
    return (
        vocabulary.require(cells[0][0], outcome.name, match.rows[0][0].provenance.place)
        if vocabulary
        else cells[0][0]
    )


class _Finder:
    def __init__(
        self, lookup: Lookup, outcome: Outcome, keys: dict[str, Value], reads: list[Outcome]
    ) -> None:
        self.lookup, self.table, self.outcome, self.reads = lookup, lookup.table, outcome, reads
        self.keys = keys
        self.keys = {name: self._canonical(self.table.columns[name], key) for name, key in keys.items()}
        self.held_edge = False

    @property
    def place(self) -> Place:
        """Found only for a failure, since it means a search through all that the keys rest on."""
        return self.outcome.frame.blame(self.reads)

    def match(self, when: date) -> Match:
        exact = self.table.key_columns(EXACT, SET)
        rows = self._by_keys(exact).get(tuple([self.keys[key] for key in exact]))
        if rows is None:
            # A number may be a hair off its key. Otherwise, this finds the key that is at fault.
            rows = list(self.table.rows)
            for key in exact:
                rows = self._with_key(rows, key)
        self._require_in_force(rows, when)
        in_force = [row for row in rows if when in row.period]
        for key in self.table.key_columns(INTERVAL):
            # A row that has expired leaves a hole, not a new edge to hold.
            if inside := [row for row in rows if row.cells[key].side(self.keys[key]) == 0]:
                self._require_in_force(inside, when)
            in_force = self._in_interval(in_force, key)
        weighted = self._interpolated(in_force, self.table.key_columns(INTERPOLATE))
        for row, _ in weighted:
            if row.cells[self.lookup.column] is Blank.NONE:
                raise UndefinedError(fault("cell_none", self.place, **self._words()), by=row.provenance)
            if row.cells[self.lookup.column] is Blank.UNKNOWN:
                found = fault("cell_unknown", self.place, **self._words(), note=row.provenance.note)
                raise NormativError(self._with_overlay(found))
        return Match(self.keys, tuple(weighted), self.held_edge)

    def _by_keys(self, keys: list[str]) -> dict[tuple[Value, ...], list[Row]]:
        prepared = self.outcome.frame.run.prepared
        if id(self.table) not in prepared:
            prepared[id(self.table)] = {}
            for row in self.table.rows:
                prepared[id(self.table)].setdefault(tuple([row.cells[key] for key in keys]), []).append(row)
        by_keys: dict[tuple[Value, ...], list[Row]] = prepared[id(self.table)]
        return by_keys

    def _require_in_force(self, rows: list[Row], when: date) -> None:
        if not any(when in row.period for row in rows):
            periods = listed(dict.fromkeys(row.period.shown for row in rows))
            raise self._no_row("table_date", date=day(when), there=periods)

    def _canonical(self, column: Column, key: Value) -> Value:
        vocabulary = column.declared.vocabulary
        if vocabulary is None:
            return key
        if column.key == SET:
            return frozenset(vocabulary.find(member) or member for member in key)
        if self.lookup.optional:
            return vocabulary.find(key) or key
        if (known := vocabulary.find(key)) is not None:
            return known
        if vocabulary.matches(key):
            return vocabulary.require(key, column.declared.name, self.place)
        words = {"table": self.table.name, "column": self.table.columns[self.lookup.column].declared.title}
        remedy = join(" ", (vocabulary.hint(key), self._remedy()))
        found = fault("table_no_name", self.place, **words, text=key, remedy=remedy)
        raise NormativError(self._with_overlay(found, is_new=True))

    def _with_key(self, rows: list[Row], key: str) -> list[Row]:
        wanted = self.keys[key]
        is_number = self.table.columns[key].declared.kind == NUMBER
        found = [
            r for r in rows if (order(r.cells[key], wanted) == 0 if is_number else r.cells[key] == wanted)
        ]
        if not found:
            raise self._no_row("table_no_row", there=self._there(rows, key))
        return found

    def _in_interval(self, rows: list[Row], key: str) -> list[Row]:
        sides = [row.cells[key].side(self.keys[key]) for row in rows]
        if 0 in sides:
            return [row for row, side in zip(rows, sides, strict=True) if side == 0]
        if len(set(sides)) > 1 or not self.table.columns[key].holds_edge:
            raise self._no_row("table_outside", there=self._there(rows, key))
        self.held_edge = True
        ends = [row.cells[key].high if sides[0] > 0 else -row.cells[key].low for row in rows]
        return [row for row, end in zip(rows, ends, strict=True) if end == max(ends)]

    def _interpolated(self, rows: list[Row], axes: list[str]) -> list[tuple[Row, float]]:
        if not axes:
            if filled := [row for row in rows if self.lookup.column in row.cells]:
                return [(max(filled, key=lambda row: row.layer), 1.0)]
            raise self._no_row("cell_missing", row=rows[-1].provenance.place)
        weighted = []
        for point, share in self._neighbours(rows, axes[0]):
            at_point = [row for row in rows if row.cells[axes[0]] == point]
            weighted += [(row, weight * share) for row, weight in self._interpolated(at_point, axes[1:])]
        return weighted

    def _neighbours(self, rows: list[Row], axis: str) -> list[tuple[float, float]]:
        value, points = self.keys[axis], sorted({row.cells[axis] for row in rows})
        below = [point for point in points if order(point, value) <= 0]
        above = [point for point in points if order(point, value) >= 0]
        if not (below and above):
            if not self.table.columns[axis].holds_edge:
                ends = (self.table.columns[axis].show(point) for point in (points[0], points[-1]))
                raise self._no_row("table_outside", there=join(" … ", ends))
            self.held_edge = True
            return [(below[-1] if below else above[0], 1.0)]
        if below[-1] == above[0]:
            return [(below[-1], 1.0)]
        share = (value - below[-1]) / (above[0] - below[-1])
        return [(below[-1], 1 - share), (above[0], share)]

    def _there(self, rows: list[Row], key: str) -> Text:
        return listed(dict.fromkeys(self.table.columns[key].show(row.cells[key]) for row in rows))

    def _all_rows(self) -> Text:
        """For a table of several keys, the rows that share the last of them with the one asked for."""
        keys = self.table.key_columns(EXACT, INTERVAL)
        if len(keys) < 3:
            return Text()
        rows = (row for row in self.table.rows if row.cells[keys[-1]] == self.keys[keys[-1]])
        shown = (
            join(" ", (self.table.columns[key].show(row.cells[key]) for key in keys[:-1])) for row in rows
        )
        there = join("; ", dict.fromkeys(shown))
        return say("table_rows_are", rows=there) if there else Text()

    def _no_row(self, key: str, **values: object) -> NormativError:
        found = fault(key, self.place, **self._words(), **values)
        if key in ("table_no_row", "table_outside") and not self.lookup.optional:
            found = replace(found, cause=join(" ", (found.cause, self._all_rows())))
        found = self._with_overlay(found)
        if self.lookup.optional:
            return UndefinedError(found, by=self.table.provenance)
        return NormativError(found)

    def _with_overlay(self, found: Fault, is_new: bool = False) -> Fault:
        """Adds the lines of an overlay that would supply the cell, where its keys are names."""
        if self.table.key_columns(EXACT) != self.table.key_columns():
            return found
        # Where rows expire, so must this one.
        is_dated = any(row.period != Period() for row in self.table.rows)
        year = self.outcome.frame.run.date.year
        cells = [f"{name}: {json.dumps(key, ensure_ascii=False)}" for name, key in self.keys.items()]
        cells += ["title: …"] * is_new + [f"from: {year}-01-01, until: {year}-12-31"] * is_dated
        lines = [f"table: {self.table.name}", "rows:", f"  - {{{', '.join(cells)}, {self.lookup.column}: …}}"]
        return replace(found, remedy=join("\n    ", (found.remedy, *lines)))

    def _words(self) -> dict[str, object]:
        return {
            "table": self.table.name,
            "column": self.table.columns[self.lookup.column].declared.title,
            "keys": join(", ", (f"{n} = " + self.table.columns[n].show(key) for n, key in self.keys.items())),
            "remedy": self._remedy(),
        }

    def _remedy(self) -> Text:
        quantities = self.outcome.frame.run.method.quantities
        inputs = [
            (frame, name) for frame, name in self.outcome.frame.run.under_way if quantities[name].is_input
        ]
        instead = say("give_instead", name=where_to_give(*inputs[-1])) if inputs else ""
        return join(" ", (instead, say("add_row", table=self.table.name)))
