"""What makes a quantity a list of rows."""

from normativ.frozen import frozen
from normativ.program.searches import Routine
from normativ.program.terms import Term


@frozen
class Listing:
    # Quantities of the method that each row gives anew; whatever depends on them follows.
    varies: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()
    # Main results that may not be left out once the list is given.
    always: tuple[str, ...] = ()
    unique: str | None = None
    # What labels a row that has no `name`.
    named_by: str | None = None
    # Another list, whose rows this one repeats instead of taking rows from the user.
    for_each: str | None = None
    # A text of the row: there is a row for each of its choices, which the user's rows fill in.
    every: str | None = None
    # What a bare value stands for where the user writes one for each choice, or one for each row.
    plain: str | None = None
    # Columns of other lists: there is a row for each different text in them.
    distinct: tuple[str, ...] = ()
    # Whether a list that is not given has no rows, instead of being a missing input.
    is_optional: bool = False
    # Rows with one value of this column describe one thing, and must agree on the columns in `same`.
    same_for: str | None = None
    same: tuple[str, ...] = ()
    # A summary shows only the few rows that are greatest in this column.
    ranked_by: str | None = None
    # Of the rows that `for_each` repeats, only those where this holds.
    where: Term | None = None
    # Supplies the rows where the user gives none.
    search: Routine | None = None

    def terms(self) -> list[Term]:
        """What the choice of rows rests on."""
        return [*filter(None, [self.where]), *(self.search.terms() if self.search else ())]
