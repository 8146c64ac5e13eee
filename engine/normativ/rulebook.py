"""The rules in use, checked and planned a method at a time."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from normativ.check.methods import check_method
from normativ.check.tables import Tables
from normativ.errors import Faults, Place
from normativ.model.library import RuleFile, gather, read_library
from normativ.plan.graph import planned
from normativ.program.method import Method
from normativ.program.table import Table


class Rulebook:
    def __init__(self, files: Sequence[RuleFile]) -> None:
        self.library = read_library(files)
        self._methods: dict[str, Method] = {}

    def method(self, name: str, place: Place) -> Method:
        if name not in self._methods:
            self._methods[name] = planned(check_method(self.library, name, place))
        return self._methods[name]

    def table(self, name: str, place: Place) -> Table:
        return Tables(self.library).table(name, place)

    def check_all(self, from_layer: int = 0) -> None:
        """Checks every table and method that this layer or a later one has a file for."""
        faults = Faults()
        for check, written in ((self.table, self.library.tables), (self.method, self.library.methods)):
            for name, documents in written.items():
                if documents[-1].layer >= from_layer:
                    with faults.gathered():
                        check(name, documents[0].place)
        faults.raise_if_any()


def open_rulebook(overlays: Sequence[Path] = ()) -> Rulebook:
    """The files are read every time and the check is kept by their content, so an edit always counts."""
    return _rulebook(gather(overlays))


@lru_cache(maxsize=8)
def _rulebook(files: tuple[RuleFile, ...]) -> Rulebook:
    rulebook = Rulebook(files)
    # A misspelt method or table in an overlay would otherwise never be looked at.
    rulebook.check_all(from_layer=1)
    return rulebook
