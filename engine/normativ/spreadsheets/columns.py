"""Gives each field the column whose heading claims it best."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from normativ.errors import Fault, Place, fault
from normativ.frozen import frozen
from normativ.spreadsheets.headings import RECASED, SPELT, Claim, Field, Fields
from normativ.spreadsheets.sheet import letters


@frozen
class Column:
    index: int
    field: Field
    # The heading's unit as it is written; a cell that has its own keeps that.
    unit: str


class Match(NamedTuple):
    # By the field's name, in the table's order.
    columns: dict[str, Column]
    # What makes it unsafe to go on: a unit that cannot be, or a heading with two meanings.
    faults: list[Fault]


def match_columns(headings: Sequence[Sequence[str]], fields: Fields, place: Place) -> Match:
    """Each heading is the texts of its rows from the top."""
    claims = {index: fields.claims(parts) for index, parts in enumerate(headings)}
    ranked = sorted(
        ((claim, at) for at, own in claims.items() for claim in own), key=lambda pair: pair[0].rank
    )
    chosen: dict[int, Claim] = {}
    taken: dict[str, int] = {}
    faults = []

    def blame(key: str, index: int, **words: object) -> None:
        heading = joined(headings[index])
        faults.append(fault(key, replace(place, column=letters(index)), heading=heading, **words))

    for claim, index in ranked:
        name = claim.field.name
        if index in chosen:
            continue
        if name in taken:
            # Two columns of names are harmless, and so are two of one number in different units.
            first = chosen[taken[name]]
            is_harmless = claim.field.is_free or len({claim.unit, first.unit} - {""}) == 2
            if claim.rank == first.rank and not is_harmless and not _has_other(claims[index], taken):
                blame("heading_twice", index, name=claim.field.symbols[0], other=letters(taken[name]))
        elif claim.misfit:
            if not any(other.misfit is None for other in claims[index]):
                blame("heading_unit", index, cause=claim.misfit.cause, remedy=claim.misfit.remedy)
                claims[index] = [claim._replace(misfit=None)]
        else:
            chosen[index], taken[name] = claim, index
    for index, claim in chosen.items():
        if meanings := _other_meanings(claim, claims[index], chosen, fields):
            blame("heading_ambiguous", index, name=claim.field.symbols[0], other=meanings[0])
    columns = {c.field.name: Column(index, c.field, c.unit) for index, c in sorted(chosen.items())}
    return Match(columns, faults)


def joined(parts: Sequence[str]) -> str:
    return ", ".join(part for part in parts if part)


def _has_other(claims: list[Claim], taken: dict[str, int]) -> bool:
    return any(claim.field.name not in taken and not claim.misfit for claim in claims)


def _other_meanings(claim: Claim, own: list[Claim], chosen: dict[int, Claim], fields: Fields) -> list[str]:
    if claim.field.is_free:
        return []
    taken = {other.field.name for other in chosen.values()}
    level = slice(3 if claim.rank.way == SPELT else 4)
    equals = [
        c.field.symbols[0] for c in own if c.rank[level] == claim.rank[level] and c.field.name not in taken
    ]
    # A lone f among headings that keep their capitals is the method's own f, unless a unit tells otherwise.
    if claim.rank.way == RECASED and not claim.unit and fields.is_another(claim.label):
        rest = [other for other in chosen.values() if other is not claim]
        has_that_case = str.islower if claim.label.islower() else str.isupper
        if not all(has_that_case(o.label) for o in rest) and not any(o.rank.way == RECASED for o in rest):
            equals.append(claim.label)
    return equals
