"""What a quantity or a table column is, apart from how it is calculated."""

from normativ.errors import Place
from normativ.frozen import frozen
from normativ.program.terms import Value
from normativ.program.vocabulary import Vocabulary
from normativ.units.unit import PLAIN, Unit
from normativ.wording.numerals import DIGITS, localised, numeral, to_places
from normativ.wording.text import Text, as_text, join, say

NUMBER, BOOLEAN, TEXT, LIST = "number", "boolean", "text", "list"


@frozen
class Declaration:
    # The full name: a row's quantity begins with its list, as in `wind_rose.L`.
    name: str
    place: Place
    title: Text
    symbol: Text
    kind: str = NUMBER
    unit: Unit = PLAIN
    vocabulary: Vocabulary | None = None
    is_verdict: bool = False
    # How a boolean reads when false and when true.
    readings: tuple[Text, Text] | None = None

    @property
    def short_name(self) -> str:
        return self.name.rpartition(".")[2]

    @property
    def list_name(self) -> str:
        return self.name.rpartition(".")[0]

    @property
    def choices(self) -> list[str]:
        """The keys that a text may take; none if it is free."""
        return [choice.key for choice in self.vocabulary.choices] if self.vocabulary else []

    def number(self, value: float, digits: int = DIGITS) -> Text:
        places = self.unit.decimals
        return numeral(value, digits) if places is None else localised(f"{to_places(value, places):f}")

    def show(self, value: Value, digits: int = DIGITS) -> Text:
        if self.kind == NUMBER:
            return with_unit(self.number(value, digits), self.unit)
        if self.kind == BOOLEAN:
            return self.readings[value] if self.readings else say("yes" if value else "no")
        if isinstance(value, frozenset):
            return join(" + ", map(self.show, sorted(value)))
        return self.vocabulary.title(value) if self.vocabulary else as_text(value)


def with_unit(number: Text, unit: Unit) -> Text:
    return join(" ", (number, unit.shown))
