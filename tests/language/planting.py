"""Copies of the shipped rules with faults planted in them."""

import shutil
from pathlib import Path
from typing import NamedTuple

from normativ.audit.audit import audit
from normativ.reading.rule_files import gather

ROOT = Path(__file__).parents[2]


class Edit(NamedTuple):
    file: str
    old: str
    new: str


def planted(folder, *edits, whole=False):
    """The edited files, or with `whole` all the others too."""
    for name in ("formulas", "tables") if whole else ():
        shutil.copytree(ROOT / name, folder / name)
    for file, old, new in edits:
        copy = folder / file
        text = (copy if copy.exists() else ROOT / file).read_text(encoding="utf-8")
        assert old in text, old
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_text(text.replace(old, new, 1), encoding="utf-8")
    return folder


def audited(folder, *methods):
    return audit(gather([folder]), methods or ["toy"])


def messages(faults):
    return [fault.message("en") for fault in faults]
