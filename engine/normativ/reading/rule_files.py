"""Gathers the bytes of the rule files, built-in and overlaid. Nothing is parsed here."""

import os
from collections.abc import Sequence
from os.path import isdir
from pathlib import Path
from typing import NamedTuple

from normativ.errors import NormativError, Place, refusal
from normativ.reading.changes import Watch
from normativ.reading.files import read_bytes
from normativ.reading.shipped import (
    RULE_FOLDERS,
    SHIPPED,
    YAML_SUFFIXES,
    entries_below,
    files_below,
    yaml_files,
)
from normativ.wording.names import nearest

SPREADSHEET_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xls", ".ods")
_SUFFIXES = (*YAML_SUFFIXES, *SPREADSHEET_SUFFIXES)


class RuleFile(NamedTuple):
    """A YAML file, or a spreadsheet that may hold the rows of a table."""

    source: str
    content: bytes
    # 0 for the built-in rules, then one for each overlay in turn.
    layer: int

    @property
    def is_yaml(self) -> bool:
        return self.source.lower().endswith(YAML_SUFFIXES)


class HeldOverlay(NamedTuple):
    """An overlay that is held in memory and has no folder."""

    name: str
    # Each path, such as formulas/n.yaml, with its content.
    files: tuple[tuple[str, bytes], ...]

    def __str__(self) -> str:
        return self.name


Overlay = Path | HeldOverlay


_last_reading: tuple[Watch, tuple[RuleFile, ...]] | None = None


def gather(overlays: Sequence[Overlay]) -> tuple[RuleFile, ...]:
    files = _built_in()
    for layer, overlay in enumerate(overlays, 1):
        if isinstance(overlay, HeldOverlay):
            files += tuple(RuleFile(f"{overlay}/{path}", content, layer) for path, content in overlay.files)
        else:
            files += _in_folder(overlay, layer)
    return files


def _in_folder(overlay: Path, layer: int) -> tuple[RuleFile, ...]:
    """An overlay is read every time: it may lie on a network drive, whose stamps prove nothing."""
    paths = [path for folder in RULE_FOLDERS for path in files_below(overlay / folder, _SUFFIXES)]
    files = tuple(RuleFile(str(path), _content(path), layer) for path in paths)
    # A mistyped folder must not leave the built-in numbers standing in silence.
    if not any(file.is_yaml for file in files):
        raise refusal("overlay_empty" if isdir(overlay) else "overlay_not_found", Place(str(overlay)))
    for folder in overlay.glob("*"):
        meant = [] if folder.name in RULE_FOLDERS else nearest(folder.name, RULE_FOLDERS)
        if meant and yaml_files(folder) and not isdir(overlay / meant[0]):
            raise refusal("overlay_folder", Place(str(folder)), name=meant[0])
    return files


def _built_in() -> tuple[RuleFile, ...]:
    global _last_reading
    reading = _last_reading
    if reading is None or not reading[0].sees_no_change():
        roots = [SHIPPED / folder for folder in RULE_FOLDERS]
        entries = [entry for root in roots for entry in entries_below(root)]
        watch = Watch(roots, entries)
        files = (_shipped(entry.path) for entry in entries if entry.name.lower().endswith(_SUFFIXES))
        reading = _last_reading = watch, tuple(files)
    return reading[1]


def _shipped(path: str) -> RuleFile:
    source = path.removeprefix(str(SHIPPED)).replace(os.sep, "/").lstrip("/")
    return RuleFile(source, _content(Path(path)), 0)


def _content(path: Path) -> bytes:
    try:
        return read_bytes(path)
    except NormativError:
        if path.suffix.lower() in YAML_SUFFIXES:
            raise
        # It may be somebody's working copy. It is a fault only once a table asks for it.
        return b""
