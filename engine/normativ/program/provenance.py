"""Where a rule comes from, and when it is in force."""

from datetime import date

from normativ.errors import Place
from normativ.frozen import frozen
from normativ.wording.numerals import day
from normativ.wording.text import Text, join, say

BASES = ("printed", "corrected", "secondary", "derived")


@frozen
class Provenance:
    place: Place
    ref: Text = Text()
    basis: str = ""
    note: Text = Text()
    from_overlay: bool = False

    @property
    def basis_mark(self) -> Text:
        """The words for any basis but the printed page."""
        return say(f"basis_{self.basis}") if self.basis in BASES[1:] else Text()


@frozen
class Period:
    """Both ends are included."""

    first: date = date.min
    last: date = date.max

    def __contains__(self, when: date) -> bool:
        return self.first <= when <= self.last

    def overlaps(self, other: "Period") -> bool:
        return self.first <= other.last and other.first <= self.last

    @property
    def shown(self) -> Text:
        start = say("period_from", date=day(self.first)) if self.first > date.min else ""
        end = say("period_until", date=day(self.last)) if self.last < date.max else ""
        return join(" ", (start, end))
