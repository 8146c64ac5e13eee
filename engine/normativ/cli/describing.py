"""A quantity's rules in words, before any scenario has given it numbers."""

from collections.abc import Iterator

from normativ.derivation.notation import Notation, symbol
from normativ.program.calculations import Case, Formula, Iterate, Lookup, Solve
from normativ.program.declaration import BOOLEAN
from normativ.program.method import Method, Quantity
from normativ.program.provenance import Provenance
from normativ.program.searches import Routine
from normativ.wording.text import Text, join, say


def input_hints(method: Method, quantity: Quantity) -> Iterator[Text]:
    """What a user needs to know to give the input: its choices, limits, alternatives and default."""
    declared = quantity.declared
    if vocabulary := declared.vocabulary:
        keys = " | ".join(declared.choices)
        yield say("from_the_table", table=vocabulary.table) if vocabulary.table else Text(keys, keys)
    if declared.kind == BOOLEAN:
        yield Text("да | нет", "yes | no")
    if listing := quantity.listing:
        yield say("rows_of", names=", ".join(method.inputs_of(declared.name)))
        if listing.plain and listing.every:
            yield say("or_plain", choices=", ".join(method.declarations[listing.every].choices))
    if quantity.valid:
        yield Text(quantity.valid.written, quantity.valid.written)
    for route in quantity.editions[-1].routes:
        calculation = route.cases[0].calculation
        if route.is_default and isinstance(calculation, Formula):
            yield say("default_is", value=calculation.written)
        elif route.given:
            yield say(
                "or_give", names=join(say("and"), (method.declarations[n].short_name for n in route.given))
            )


def case_lines(method: Method, quantity: Quantity) -> Iterator[tuple[Text, Text, Text]]:
    """Each way to calculate the quantity: its rule, its condition and its source."""
    notation = Notation(method.declarations)
    for edition in quantity.editions:
        for route in (route for route in edition.routes if not route.is_default):
            for case in route.cases:
                conditions = join(
                    say("and"), (notation(when.term) for when in (edition.applies, case.when) if when)
                )
                condition = join(
                    " ",
                    (
                        say("if", condition=conditions) if conditions else "",
                        say("otherwise") if case.is_otherwise else "",
                    ),
                )
                cited = join("; ", (edition.period.shown, case.provenance.ref, case.provenance.basis_mark))
                yield _calculation(quantity, case, notation), condition, cited


def notes_of(quantity: Quantity) -> list[Provenance]:
    cited = (quantity.provenance, *(case.provenance for case in quantity.cases()))
    return list({provenance.note: provenance for provenance in cited if provenance.note}.values())


def _calculation(quantity: Quantity, case: Case, notation: Notation) -> Text:
    match case.calculation:
        case Formula(term):
            rule = notation(term)
        case Lookup(table):
            rule = say("from_the_table", table=table.name)
        case Solve(vary, goal, target):
            rule = say(f"goal_{goal}", vary=symbol(notation.declarations[vary]), target=notation(target.term))
        case Iterate(start=start, next=step):
            rule = say("iterated", start=notation(start), next=notation(step))
        case Routine(name):
            rule = say(f"search_{name}")
    held = join(
        ", ", (symbol(notation.declarations[n]) + " = " + notation(term) for n, term in case.holding.items())
    )
    return join(" ", (symbol(quantity.declared) + " = " + rule, say("holding", values=held) if held else ""))
