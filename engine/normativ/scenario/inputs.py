"""Reads a scenario's values against what the method declares."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from pathlib import Path

from normativ.errors import Fault, Faults, Place, fault, refusal
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.record import ASSUMED, INPUT, Given, GivenRow, Link
from normativ.program.declaration import BOOLEAN, LIST, NUMBER, Declaration
from normativ.program.method import Method, Quantity
from normativ.reading.measures import read_measure
from normativ.reading.nodes import Node
from normativ.reading.scalars import read_boolean
from normativ.scenario.links import followed, target_of
from normativ.scenario.rows import MOST_FAULTY_ROWS, completed, names_a_table, written_out
from normativ.units.registry import factor
from normativ.units.unit import DECIBEL
from normativ.wording.names import in_latin, suggestion
from normativ.wording.text import Text, join, say


class Inputs:
    def __init__(self, method: Method, earlier: Mapping[str, Evaluation], folder: Path | None = None) -> None:
        self.method, self.earlier, self.folder = method, earlier, folder
        self.doubts: list[Text] = []
        # What to add to the error if an input turns out to be missing.
        self.hints: list[Fault] = []
        # One warning for a whole column of bare numbers.
        self.bare: dict[str, list[tuple[Place, float]]] = {}

    def read(self, inputs: Mapping[str, Node], assume: Mapping[str, Node]) -> dict[str, Given]:
        faults = Faults()
        givens: dict[str, Given] = {}
        with faults.gathered():
            givens |= self._values(inputs, "", INPUT)
        with faults.gathered():
            for name, pinned in self._values(assume, "", ASSUMED).items():
                if name in givens:
                    raise refusal("duplicate_key", pinned.place, key=name, first=givens[name].place)
                givens[name] = pinned
        faults.raise_if_any()
        return givens

    @property
    def warnings(self) -> list[Text]:
        bare = [
            say(
                "bare_number",
                place=found[0][0],
                name=name,
                value=join("; ", [self.method.declarations[name].show(found[0][1]), "…" * (len(found) > 1)]),
            )
            for name, found in self.bare.items()
        ]
        return bare + self.doubts

    def given(self, quantity: Quantity, node: Node) -> Given:
        """One input by itself."""
        return self._given(quantity, node, INPUT, {})

    def _values(self, nodes: Mapping[str, Node], list_name: str, origin: str) -> dict[str, Given]:
        faults = Faults()
        named: dict[str, Node] = {}
        for key, node in nodes.items():
            with faults.gathered():
                name = self._member(key, node.place, list_name, origin)
                if name in named:
                    raise refusal("duplicate_key", node.place, key=key, first=named[name].place)
                named[name] = node
        # A blank is a line of the template left unfilled, but [] declines the rows that a search supplies.
        named = {
            name: node
            for name, node in named.items()
            if not node.is_blank or (node.value == () and self.method.listing(name).search)
        }
        givens = {}
        for name, node in named.items():
            with faults.gathered():
                givens[name] = self._given(self.method.quantities[name], node, origin, named)
        faults.raise_if_any()
        return givens

    def _member(self, key: str, place: Place, list_name: str, origin: str) -> str:
        members = self.method.members(list_name)
        name = members.get(key) or members.get(in_latin(key))
        if name is None:
            allowed = members if origin == ASSUMED else self.method.inputs_of(list_name)
            raise refusal(
                "unknown_input",
                place,
                name=key,
                method=list_name or self.method.name,
                hint=suggestion(key, allowed),
            )
        quantity = self.method.quantities[name]
        is_varied = bool(list_name) and name in self.method.listing(list_name).varies
        if not (quantity.is_input or is_varied) and (origin == INPUT or quantity.listing):
            raise refusal("not_an_input", place, name=key)
        return name

    def _given(self, quantity: Quantity, node: Node, origin: str, beside: Mapping[str, Node]) -> Given:
        declared = quantity.declared
        if declared.kind == LIST:
            return Given(self._rows(declared, node), node.place)
        if target := target_of(node):
            return self._linked(quantity, followed(target, self.earlier), node.place, origin, beside)
        if not isinstance(node.value, str):
            raise refusal("expected_single", node.place, name=declared.short_name)
        text = " ".join(node.text().split())
        if declared.kind == NUMBER:
            value, is_converted = self._number(quantity, node)
            return Given(value, node.place, text, origin, is_converted)
        if declared.kind == BOOLEAN:
            return Given(read_boolean(node, declared.short_name), node.place, text, origin)
        return read_choice(self.method, declared.name, text, node.place, beside, origin)

    def _linked(
        self, quantity: Quantity, link: Link, place: Place, origin: str, beside: Mapping[str, Node]
    ) -> Given:
        declared, source = quantity.declared, link.outcome.quantity.declared
        scale = factor(source.unit, declared.unit)
        if source.kind != declared.kind or scale is None:
            found, wanted = (d.unit.shown or say(f"kind_{d.kind}") for d in (source, declared))
            raise refusal(
                "link_unit", place, name=declared.short_name, path=link.path, found=found, wanted=wanted
            )
        if declared.kind == NUMBER:
            return Given(link.outcome.value * float(scale), place, link.path, origin, link=link)
        return replace(self._given(quantity, Node(str(link.outcome.value), place), origin, beside), link=link)

    def _number(self, quantity: Quantity, node: Node) -> tuple[float, bool]:
        declared = quantity.declared
        measure = read_measure(node, declared.short_name, declared.unit, quantity.also_in)
        # A level has no other unit that a bare number could be in.
        if declared.unit and declared.unit != DECIBEL and not measure.typed.unit:
            self.bare.setdefault(declared.name, []).append((node.place, measure.value))
        if measure.typed.may_be_thousands:
            shown = declared.show(measure.value)
            self.doubts.append(say("comma_read_as_decimal", place=node.place, text=node.text(), value=shown))
        return measure.value, measure.value != float(measure.typed.digits)

    def _rows(self, declared: Declaration, node: Node) -> tuple[GivenRow, ...]:
        listing, faults = self.method.listing(declared.name), Faults()
        if names_a_table(node):
            from normativ.scenario.tables import rows_from_file

            node, table = rows_from_file(self.method, declared.name, node, self.folder)
            self.doubts += table.warnings()
            if unused := table.unused():
                self.hints.append(fault("maybe_among_unused", node.place, names=unused))
        if isinstance(node.value, str) and not listing.plain:
            raise refusal("expected_rows", node.place, name=declared.short_name)
        rows: list[GivenRow] = []
        for count, item in enumerate(written_out(self.method, declared, node)):
            if count - len(rows) >= MOST_FAULTY_ROWS:
                break
            with faults.gathered():
                rows.append(GivenRow(self._values(item.mapping(), declared.name, INPUT), item.place))
        if listing.same_for:
            # The rows that continue a faulty one would only seem to lack what it gives.
            faults.raise_if_any()
        with faults.gathered():
            rows = completed(self.method, listing, rows)
        faults.raise_if_any()
        return tuple(rows)


def read_choice(
    method: Method, name: str, text: str, place: Place, beside: Collection[str], origin: str = INPUT
) -> Given:
    """A text, as the key of its choice if it has choices. `beside` names what is given with it."""
    quantity = method.quantities[name]
    declared = quantity.declared
    vocabulary = declared.vocabulary
    if vocabulary is None or (set(quantity.unless_given) & set(beside) and not vocabulary.find(text)):
        return Given(text, place, text, origin)
    if quantity.unless_given and not vocabulary.matches(text):
        others = join(say("or"), (method.declarations[n].short_name for n in quantity.unless_given))
        hint = join(" ", (vocabulary.hint(text), say("give_for_others", names=others)))
        raise refusal("unknown_choice", place, name=declared.short_name, text=text, hint=hint)
    return Given(vocabulary.require(text, declared.short_name, place), place, text, origin)
