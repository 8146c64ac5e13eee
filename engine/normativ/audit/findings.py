"""What the examination of one method has found so far."""

from dataclasses import dataclass, field

from normativ.errors import Fault, Place


@dataclass
class Findings:
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    unproved: list[Fault] = field(default_factory=list)
    quantities: int = 0
    # By place and text, so that what several methods include is counted once.
    cases: set[tuple[Place, str]] = field(default_factory=set)
    unsettled: set[tuple[Place, str]] = field(default_factory=set)
    formulas: set[tuple[Place, str]] = field(default_factory=set)
    fitted: set[tuple[Place, str]] = field(default_factory=set)
