"""The answers arranged as the user's lists are: rows in their order, lists within rows."""

from dataclasses import dataclass, field

from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.program.method import ROW_NAME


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
