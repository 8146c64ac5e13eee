"""Turns a scenario into a request that the evaluator can answer."""

from datetime import date

from normativ.errors import Faults
from normativ.evaluate.evaluation import Request
from normativ.program.method import Method
from normativ.reading.scalars import read_date
from normativ.scenario.inputs import Inputs
from normativ.scenario.scenario import Scenario
from normativ.wording.text import Text


def read_request(scenario: Scenario, method: Method) -> tuple[Request, list[Text]]:
    """The request, and the warnings about how its inputs were read."""
    faults, inputs = Faults(), Inputs(method)
    with faults.gathered():
        when = read_date(scenario.date) if scenario.date else date.today()
    with faults.gathered():
        givens = inputs.read(scenario.inputs.mapping(), scenario.assume)
    wanted = []
    for node in scenario.want:
        with faults.gathered():
            wanted.append(method.path(node.text(), node.place))
    faults.raise_if_any()
    date_place = (scenario.date or scenario.method).place
    return Request(when, date_place, givens, scenario.inputs.place, wanted), inputs.warnings
