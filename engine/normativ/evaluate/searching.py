"""`search`: hands a rule's values to the geometry that it calls on."""

from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.program.searches import Routine
from normativ.program.terms import Value


def search(routine: Routine, frame: Frame, outcome: Outcome) -> Value:
    raise KeyError(routine.name)
