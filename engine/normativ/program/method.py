"""A checked method and its quantities."""

from collections.abc import Iterator, Mapping
from dataclasses import field
from datetime import date
from functools import cached_property

from normativ.errors import Place
from normativ.frozen import frozen
from normativ.program.calculations import Case, Edition, Formula
from normativ.program.declaration import Declaration
from normativ.program.figures import Figure
from normativ.program.listing import Listing
from normativ.program.paths import Path, read_path
from normativ.program.provenance import Period, Provenance
from normativ.program.scoping import Scoping
from normativ.units.unit import Unit
from normativ.wording.text import Text

ROW_NAME = "name"


@frozen
class Advice:
    """Something to tell the user when a condition holds."""

    when: Formula
    text: Text
    # The quantities whose values fill the blanks of the text, by the name in the blank.
    blanks: dict[str, str]
    # Only a refusal has one.
    remedy: Text = Text()


@frozen
class Quantity:
    declared: Declaration
    provenance: Provenance
    # Overlays come first, so the first edition in force on a date is the one that counts.
    editions: tuple[Edition, ...] = ()
    is_input: bool = True
    valid: Formula | None = None
    refusals: tuple[Advice, ...] = ()
    warnings: tuple[Advice, ...] = ()
    remarks: tuple[Advice, ...] = ()
    # How far two routes may disagree, as a fraction.
    tolerance: float = 0.0
    # A text outside the vocabulary is accepted if one of these other inputs is given.
    unless_given: tuple[str, ...] = ()
    # Another unit in which the same number may be typed, as t/year for the tonnes of one year.
    also_in: Unit | None = None
    listing: Listing | None = None

    def edition_on(self, when: date) -> Edition | None:
        for edition in self.editions:
            if when in edition.period:
                return edition
        return None

    def cases(self) -> Iterator[Case]:
        return (case for edition in self.editions for route in edition.routes for case in route.cases)

    @property
    def has_default(self) -> bool:
        return any(route.is_default for edition in self.editions for route in edition.routes)


@frozen
class NamedEdition:
    title: Text
    period: Period


@frozen
class Method:
    name: str
    place: Place
    title: Text
    note: Text
    # Slips of the sources that no single rule accounts for, such as those of their worked examples.
    misprints: tuple[Text, ...]
    editions: tuple[NamedEdition, ...]
    quantities: dict[str, Quantity]
    scoping: Scoping
    # Calculated when nothing is asked for, as far as the inputs allow; one essential result must be possible.
    results: tuple[str, ...]
    essential: tuple[str, ...]
    fingerprint: str
    # For each quantity that can be held or varied: all that must then be calculated anew.
    affected: dict[str, frozenset[str]] = field(default_factory=dict)
    # How a table's heading may call a quantity, the likeliest first.
    headings: dict[str, tuple[str, ...]] = field(default_factory=dict)
    figures: tuple[Figure, ...] = ()
    # The inputs whose blank cell in a table of cases repeats the cell above.
    carried_down: tuple[str, ...] = ()
    # What every run is told about the rules themselves.
    remarks: tuple[Text, ...] = ()

    @cached_property
    def declarations(self) -> dict[str, Declaration]:
        return {name: quantity.declared for name, quantity in self.quantities.items()}

    def path(self, text: str, place: Place) -> Path:
        return read_path(text, place, self.declarations, self.scoping)

    def members(self, list_name: str) -> Mapping[str, str]:
        """Full names by short name: what a row of the list holds, or the method itself for ""."""
        return self._members.get(list_name, {})

    def inputs_of(self, list_name: str) -> list[str]:
        """The short names of the members that a user may give."""
        return [short for short, full in self.members(list_name).items() if self.quantities[full].is_input]

    @cached_property
    def _members(self) -> dict[str, dict[str, str]]:
        members = {
            name: {self.declarations[varied].short_name: varied for varied in quantity.listing.varies}
            for name, quantity in self.quantities.items()
            if quantity.listing
        }
        for name, declared in self.declarations.items():
            members.setdefault(declared.list_name, {})[declared.short_name] = name
        return members

    def listing(self, name: str) -> Listing:
        return self.quantities[name].listing or Listing()
