"""The shipped scenarios and their variants, with what each can tell about a constant."""

import re
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from benchmarks.mutation.constants import ADVICE, JUMP, LIMIT, SOLVER, Constant
from normativ.coverage.reach import grounds_of, reached_by
from normativ.coverage.trials import try_variant
from normativ.errors import Place
from normativ.program.method import Method
from normativ.reading.nodes import Node
from normativ.rulebook import open_rulebook
from normativ.scenario.scenario import Scenario, read_scenario, shipped_scenarios
from normativ.scenario.variants import Variant, read_variant


@dataclass(frozen=True)
class Witness:
    variant: Variant
    # The rule files of its methods, and the branches and quantities that its expected results rest on.
    files: frozenset[str]
    places: frozenset[Place]
    entries: frozenset[str]
    # The words that the variant itself is written in.
    words: frozenset[str]
    seconds: float

    @property
    def tests_guards(self) -> bool:
        return bool(self.words & {"refused", "warns", "remarks"})

    def objects_to(self, overlay: Path) -> bool:
        scenario = replace(self.variant.scenario, overlays=(overlay, *self.variant.scenario.overlays))
        return bool(try_variant(replace(self.variant, scenario=scenario)).failures)


def shipped_witnesses(sources: set[str]) -> Iterator[Witness]:
    """Those whose methods have an entry in one of these rule files."""
    for path in shipped_scenarios().values():
        scenario = read_scenario(path)
        files = frozenset(file for method in _methods(scenario) for file in _files_of(method))
        if files & sources:
            if scenario.expect:
                itself = Variant(scenario, Place(str(path)), ())
                yield _witness(itself, Node(scenario.expect, itself.place), files)
            yield from (_witness(read_variant(node, scenario), node, files) for node in scenario.variants)


def _methods(scenario: Scenario) -> Iterator[Method]:
    rulebook = open_rulebook(scenario.overlays)
    return (rulebook.method(each.method.text(), each.method.place) for each in scenario.calculations.values())


def _files_of(method: Method) -> Iterator[str]:
    for quantity in method.quantities.values():
        yield quantity.declared.place.source
        yield from (case.provenance.place.source for case in quantity.cases())
        yield from (advice.when.place.source for advice in (*quantity.warnings, *quantity.refusals))


def _witness(variant: Variant, written: Node, files: frozenset[str]) -> Witness:
    started = time.process_time()
    trial = try_variant(variant)
    seconds = time.process_time() - started
    if trial.failures:
        raise SystemExit(f"A scenario fails before any change: {trial.failures[0]('en')}")
    return Witness(
        variant,
        files,
        frozenset(branch.place for branch in reached_by(trial)),
        frozenset(_short(outcome.name) for outcome in grounds_of(trial.results)),
        frozenset(re.findall(r"\w+", str(written.content()))),
        seconds,
    )


def likeliest_first(witnesses: list[Witness], source: str, constant: Constant) -> list[Witness]:
    """Those that reach the constant's entry, name it, or expect a warning or a refusal from its method."""
    if constant.kind == JUMP:
        # No run reads it.
        return []
    name, place = _short(constant.entry), Place(source, constant.branch_line)

    def remoteness(witness: Witness) -> tuple[bool, bool, bool, float]:
        is_named = name in witness.words
        is_near = is_named if constant.kind in (LIMIT, ADVICE, SOLVER) else place in witness.places
        return not is_near, not is_named, name not in witness.entries, witness.seconds

    concerned = (
        witness
        for witness in witnesses
        if source in witness.files and (name in witness.entries | witness.words or witness.tests_guards)
    )
    return sorted(concerned, key=remoteness)


def _short(name: str) -> str:
    return name.rpartition(".")[2]
