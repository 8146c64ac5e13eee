"""Where the formulas, tables and scenarios that come with the package are."""

from os.path import isdir
from pathlib import Path

_PACKAGE = Path(__file__).parent.parent
# A wheel carries them inside the package; in a checkout they stand beside engine/.
SHIPPED = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent.parent
RULE_FOLDERS = ("formulas", "tables")
YAML_SUFFIXES = (".yaml", ".yml")


def yaml_files(folder: Path) -> list[Path]:
    return files_below(folder, YAML_SUFFIXES)


def files_below(folder: Path, suffixes: tuple[str, ...]) -> list[Path]:
    """Every such file below the folder, without the hidden files and lock files that editors leave."""
    return sorted(
        path
        for path in (folder.rglob("*") if isdir(folder) else ())
        if path.suffix.lower() in suffixes
        and not any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
    )
