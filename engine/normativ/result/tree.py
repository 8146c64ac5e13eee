"""The answers arranged as the user's lists are: rows in their order, lists within rows."""

from dataclasses import dataclass, field

from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.program.method import ROW_NAME

MOST_RANKED = 5


@dataclass
class Branch:
    frame: Frame
    values: dict[str, Outcome] = field(default_factory=dict)
    lists: dict[str, list["Branch"]] = field(default_factory=dict)


def answer_tree(evaluation: Evaluation) -> Branch:
    root = Branch(evaluation.root)
    declarations = evaluation.method.declarations
    for answer in evaluation.answers:
        branch = root
        for at in answer.frame.positions:
            key = declarations[at.list_name].short_name
            if key not in branch.lists:
                branch.lists[key] = [_row(frame) for frame in branch.frame.rows(at.list_name)]
            branch = branch.lists[key][at.index]
        branch.values[answer.outcome.quantity.declared.short_name] = answer.outcome
    return root


def largest_few(rows: list[Branch]) -> list[Branch]:
    """Of a long list that is ranked, the largest rows in turn. A row that fails a verdict is never hidden."""
    column = rows[0].frame.listing.ranked_by if len(rows) > MOST_RANKED else None
    sizes = [size.value for row in rows if column and (size := row.frame.known(column))]
    if len(sizes) < len(rows):
        return rows
    ranked = [row for _, row in sorted(zip(sizes, rows, strict=True), key=lambda pair: -pair[0])]
    return [*ranked[:MOST_RANKED], *filter(fails, ranked[MOST_RANKED:])]


def fails(row: Branch) -> bool:
    own = any(outcome.quantity.declared.is_verdict and not outcome.value for outcome in row.values.values())
    return own or any(fails(inner) for rows in row.lists.values() for inner in rows)


def _row(frame: Frame) -> Branch:
    """A row carries what the user gave for it, so that it can be told from the others."""
    quantities = frame.run.method.quantities
    given = {
        quantities[name].declared.short_name: frame.outcomes.get(name)
        or Outcome(quantities[name], frame, value.value, value)
        for name, value in frame.givens.items()
        if not quantities[name].listing
    }
    given.pop(ROW_NAME, None)
    return Branch(frame, given)
