"""Turns one calculation of a scenario into a request that the evaluator can answer."""

from collections.abc import Mapping, Sequence
from datetime import date

from normativ.errors import Fault, Faults, NormativError
from normativ.evaluate.evaluation import Evaluation, Request
from normativ.program.method import Method
from normativ.program.paths import Path
from normativ.reading.nodes import Node
from normativ.reading.scalars import read_date
from normativ.scenario.inputs import Inputs
from normativ.scenario.links import mixed_editions
from normativ.scenario.scenario import Calculation
from normativ.wording.text import Text


def read_request(
    calculation: Calculation, method: Method, taken: Sequence[Node], earlier: Mapping[str, Evaluation]
) -> tuple[Request, list[Text]]:
    """The request, and warnings on how its inputs were read. `taken` are the results that others link to."""
    faults, inputs = Faults(), Inputs(method, earlier, calculation.folder)
    with faults.gathered():
        when = read_date(calculation.date) if calculation.date else date.today()
    with faults.gathered():
        try:
            givens = inputs.read(calculation.inputs.mapping(), calculation.assume)
        except NormativError as error:
            raise hinted(error, inputs.hints) from None
    wanted, also = (_paths(nodes, method, faults) for nodes in (calculation.want, taken))
    faults.raise_if_any()
    date_place = (calculation.date or calculation.method).place
    warnings = [*inputs.warnings, *mixed_editions(calculation, earlier)]
    return Request(when, date_place, givens, calculation.inputs.place, wanted, also, inputs.hints), warnings


def hinted(error: NormativError, hints: Sequence[Fault]) -> NormativError:
    is_lacking = any(fault.key in ("missing_input", "missing_key") for fault in error.faults)
    return NormativError(*error.faults, *hints) if is_lacking and hints else error


def _paths(nodes: Sequence[Node], method: Method, faults: Faults) -> list[Path]:
    paths = []
    for node in nodes:
        with faults.gathered():
            paths.append(method.path(node.text(), node.place))
    return paths
