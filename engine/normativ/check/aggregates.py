"""Functions of a list's rows. Means and energetic sums are written out as the sums that they are."""

from collections.abc import Sequence

from normativ.check.typed import Site, Typed
from normativ.program.declaration import BOOLEAN, NUMBER, TEXT
from normativ.program.terms import Aggregate, Literal, Operation, Term
from normativ.units.unit import CELSIUS, DECIBEL
from normativ.wording.text import as_text

FUNCTIONS_OF_ROWS = ("sum", "min", "max", "count", "mean", "energy_sum", "all", "any", "each")
TEXTS = "texts"
_ONE, _TEN = Literal(1.0, as_text("1")), Literal(10.0, as_text("10"))


def aggregate(
    site: Site, name: str, lists: tuple[str, ...], operands: Sequence[Typed], where: Term | None
) -> Typed:
    def over_rows(function: str, term: Term) -> Term:
        return Aggregate(function, lists, term, where)

    if name == "count":
        return Typed(over_rows(name, _ONE))
    first = operands[0]
    if name in ("all", "any"):
        return Typed(over_rows(name, site.condition(first)), BOOLEAN)
    if name == "each":
        return Typed(over_rows(name, site.of_kind(first, TEXT).term), TEXTS)
    if name == "energy_sum":
        energy = Operation((_TEN, Operation((site.in_unit(first, DECIBEL), _TEN), "/")), "^")
        return Typed(Operation((_TEN, Operation((over_rows("sum", energy),), "lg")), "*"), unit=DECIBEL)
    terms = tuple(site.of_kind(operand, NUMBER).term for operand in operands)
    if operands[-1].unit == CELSIUS and (name == "sum" or len(operands) > 1):
        raise site.refusal("temperature_misused")
    if name != "mean":
        return Typed(over_rows(name, first.term), unit=first.unit)
    if len(terms) == 1:
        total, weight = over_rows("sum", first.term), over_rows("count", _ONE)
    else:
        total, weight = over_rows("sum", Operation(terms, "*")), over_rows("sum", terms[1])
    return Typed(Operation((total, weight), "/"), unit=first.unit)
