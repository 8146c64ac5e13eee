"""The rules in use, checked and planned a method at a time.

What has passed its check is kept in the user's cache by the content of all the rule files. The checking
modules, with sympy, pint and networkx behind them, are imported only for what is not there.
"""

from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, TypeVar

from normativ.cache import digest, kept
from normativ.errors import Faults, Place
from normativ.program.method import Method
from normativ.program.table import Table
from normativ.reading.rule_files import HeldOverlay, Overlay, RuleFile, gather

if TYPE_CHECKING:
    from normativ.model.library import Library

T = TypeVar("T")


class Rulebook:
    def __init__(self, files: Sequence[RuleFile], *, on_disk: bool = True) -> None:
        self.files, self._on_disk = files, on_disk
        self._key = digest(part for file in files for part in (str(file.layer), file.source, file.content))
        self._kept: dict[str, Any] = {}

    @cached_property
    def library(self) -> "Library":
        from normativ.model.library import read_library

        return read_library(self.files)

    def method(self, name: str, place: Place) -> Method:
        def check() -> Method:
            from normativ.check.methods import check_method
            from normativ.plan.graph import planned

            return planned(check_method(self.library, name, place))

        return self.kept(f"method {name}", check)

    def table(self, name: str, place: Place) -> Table:
        def check() -> Table:
            from normativ.check.tables import Tables

            return Tables(self.library).table(name, place)

        return self.kept(f"table {name}", check)

    def kept(self, name: str, make: Callable[[], T]) -> T:
        """Plain data that follows from these rules alone. A failure is never kept."""
        if name not in self._kept:
            self._kept[name] = kept(f"{self._key} {name}", make) if self._on_disk else make()
        value: T = self._kept[name]
        return value

    def check_all(self, from_layer: int = 0) -> None:
        """Checks every table and method that this layer or a later one has a file for."""
        faults = Faults()
        for check, written in ((self.table, self.library.tables), (self.method, self.library.methods)):
            for name, documents in written.items():
                if documents[-1].layer >= from_layer:
                    with faults.gathered():
                        check(name, documents[0].place)
        faults.raise_if_any()


def open_rulebook(overlays: Sequence[Overlay] = ()) -> Rulebook:
    """The files are looked at every time and the check is kept by their content, so an edit always counts."""
    # An overlay in memory is a passing trial, which would only crowd the disk.
    return _rulebook(gather(overlays), not any(isinstance(overlay, HeldOverlay) for overlay in overlays))


@lru_cache(maxsize=8)
def _rulebook(files: tuple[RuleFile, ...], on_disk: bool) -> Rulebook:
    rulebook = Rulebook(files, on_disk=on_disk)
    if any(file.layer for file in files):
        # A misspelt method or table in an overlay would otherwise never be looked at.
        rulebook.kept("overlays checked", lambda: rulebook.check_all(from_layer=1))
    return rulebook
