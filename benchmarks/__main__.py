"""Prints the tables of docs/performance.md. A part is a module here with a function `tables`."""

import argparse
import re
import sys
from importlib import import_module
from pathlib import Path

PARTS = ("machine", "start", "case", "lists", "rows", "files", "site")
PAGE = Path(__file__).parents[1] / "docs" / "performance.md"


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks", description="Normativ beside its peers.")
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; by default all")
    parser.add_argument("--write", action="store_true", help="also put the tables into docs/performance.md")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}. Choose from {', '.join(PARTS)}.")
    sys.stdout.reconfigure(encoding="utf-8")  # type: ignore[union-attr]
    for part in options.parts or PARTS:
        text = "\n\n".join(map(str, import_module(f"benchmarks.{part}").tables()))
        print(text, end="\n\n", flush=True)
        if options.write:
            _write(part, text)


def _write(part: str, text: str) -> None:
    start, end = f"<!-- {part} -->", f"<!-- /{part} -->"
    before, after = re.split(f"(?s){start}.*{end}", PAGE.read_text(encoding="utf-8"))
    PAGE.write_text(f"{before}{start}\n{text}\n{end}{after}", encoding="utf-8")


main()
