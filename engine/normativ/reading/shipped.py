"""Where the formulas, tables and scenarios that come with the package are."""

import os
from collections.abc import Iterator
from os.path import isdir, normcase
from pathlib import Path

from normativ.reading.files import file_refusal

_PACKAGE = Path(__file__).parent.parent
# A wheel carries them inside the package; in a checkout they stand beside engine/.
SHIPPED = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent.parent
RULE_FOLDERS = ("formulas", "tables")
YAML_SUFFIXES = (".yaml", ".yml")


def yaml_files(folder: Path) -> list[Path]:
    return files_below(folder, YAML_SUFFIXES)


def files_below(folder: Path, suffixes: tuple[str, ...]) -> list[Path]:
    return [Path(entry) for entry in entries_below(folder) if entry.name.lower().endswith(suffixes)]


def entries_below(folder: Path | os.DirEntry[str]) -> Iterator[os.DirEntry[str]]:
    """Every file and folder in order, without the hidden files and lock files that editors leave."""
    try:
        entries = list(os.scandir(folder)) if isdir(folder) else []
    except OSError as error:
        raise file_refusal("file_unreadable", Path(folder), error) from None
    for entry in sorted(entries, key=lambda entry: normcase(entry.name)):
        if not entry.name.startswith((".", "~$")):
            yield entry
            if entry.is_dir(follow_symlinks=False):
                yield from entries_below(entry)
