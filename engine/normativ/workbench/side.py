"""One of the two states of the rules that are compared."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path

from normativ.errors import Place
from normativ.model.methods import WrittenMethod, written_method
from normativ.model.tables import WrittenTable, written_table
from normativ.program.method import Method
from normativ.program.table import Table
from normativ.rulebook import Rulebook, open_rulebook

DIFF = Place("normativ diff")


@dataclass(frozen=True)
class Side:
    overlays: tuple[Path, ...] = ()
    # With no date, the rules of all time count, and each scenario runs at its own.
    on: date | None = None

    @cached_property
    def rulebook(self) -> Rulebook:
        return open_rulebook(self.overlays)

    @cached_property
    def methods(self) -> dict[str, WrittenMethod]:
        library = self.rulebook.library
        return {name: written_method(library, name, DIFF) for name in library.methods}

    @cached_property
    def tables(self) -> dict[str, WrittenTable]:
        library = self.rulebook.library
        return {name: written_table(library, name, DIFF) for name in library.tables}

    def checked_method(self, name: str) -> Method | None:
        return self.rulebook.method(name, DIFF) if name in self.methods else None

    def checked_table(self, name: str) -> Table | None:
        return self.rulebook.table(name, DIFF) if name in self.tables else None

    def to_dict(self) -> dict[str, object]:
        return {"overlays": list(map(str, self.overlays)), "date": self.on and self.on.isoformat()}
