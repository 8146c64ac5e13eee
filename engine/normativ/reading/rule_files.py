"""Gathers the bytes of the rule files, built-in and overlaid. Nothing is parsed here."""

from collections.abc import Sequence
from dataclasses import dataclass
from os.path import isdir
from pathlib import Path

from normativ.errors import NormativError, Place, refusal
from normativ.reading.files import read_bytes
from normativ.reading.shipped import RULE_FOLDERS, SHIPPED, YAML_SUFFIXES, files_below, yaml_files
from normativ.wording.names import nearest

SPREADSHEET_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xls", ".ods")


@dataclass(frozen=True)
class RuleFile:
    """A YAML file, or a spreadsheet that may hold the rows of a table."""

    source: str
    content: bytes
    # 0 for the built-in rules, then one for each overlay in turn.
    layer: int

    @property
    def is_yaml(self) -> bool:
        return self.source.lower().endswith(YAML_SUFFIXES)


def gather(overlays: Sequence[Path]) -> tuple[RuleFile, ...]:
    files = [RuleFile(path.relative_to(SHIPPED).as_posix(), _content(path), 0) for path in _paths(SHIPPED)]
    for layer, overlay in enumerate(overlays, 1):
        laid = [RuleFile(str(path), _content(path), layer) for path in _paths(overlay)]
        # A mistyped folder must not leave the built-in numbers standing in silence.
        if not any(file.is_yaml for file in laid):
            raise refusal("overlay_empty" if isdir(overlay) else "overlay_not_found", Place(str(overlay)))
        for folder in overlay.glob("*"):
            meant = nearest(folder.name, RULE_FOLDERS)
            if meant and yaml_files(folder) and not isdir(overlay / meant[0]):
                raise refusal("overlay_folder", Place(str(folder)), name=meant[0])
        files += laid
    return tuple(files)


def _paths(root: Path) -> list[Path]:
    suffixes = (*YAML_SUFFIXES, *SPREADSHEET_SUFFIXES)
    return [path for folder in RULE_FOLDERS for path in files_below(root / folder, suffixes)]


def _content(path: Path) -> bytes:
    try:
        return read_bytes(path)
    except NormativError:
        if path.suffix.lower() in YAML_SUFFIXES:
            raise
        # It may be somebody's working copy. It is a fault only once a table asks for it.
        return b""
