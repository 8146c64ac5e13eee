"""The ways in which a calculation stops, which callers tell apart."""

from collections.abc import Iterable

from normativ.errors import Fault, NormativError, Place
from normativ.frozen import frozen
from normativ.program.provenance import Provenance


class UndefinedError(NormativError):
    """The quantity has no value in this case, as with an empty table cell. `defined(x)` asks about this."""

    def __init__(self, *faults: Fault, by: Provenance | None = None) -> None:
        super().__init__(*faults)
        # The rule or the row that leaves it so.
        self.by = by


class InapplicableError(UndefinedError):
    """The `when` of the quantity `name` does not hold."""

    name = ""


class RefusedError(NormativError):
    """The inputs are sound, but the rules have no answer for them."""


@frozen
class Need:
    name: str
    # The row, or the scenario's inputs, where it would be written.
    place: Place


class MissingError(Exception):
    """Inputs are missing. They are gathered on the way up and worded once, at the top."""

    def __init__(self, needs: Iterable[Need] = ()) -> None:
        super().__init__()
        self.needs = tuple(dict.fromkeys(needs))


NO_VALUE = (ArithmeticError, ValueError)
