"""`python -m benchmarks.mutation [PART_OF_PATH]...`"""

import argparse
import os
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from benchmarks.mutation.constants import JUMP, KINDS
from benchmarks.mutation.mutants import CHECK, NOTHING, SCENARIO, Fate, fates_in
from benchmarks.mutation.witnesses import shipped_witnesses
from normativ.reading.shipped import SHIPPED, yaml_files

BAR_PERCENT = 95
_HEADER = (
    "Constants in",
    "Number",
    "Caught both ways",
    "Share",
    "Changes: by `check`",
    "by a scenario",
    "by nothing",
)


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks.mutation", description=sys.modules[__package__].__doc__
    )
    parser.add_argument(
        "parts", nargs="*", metavar="PART_OF_PATH", help="only files whose path has this in it"
    )
    parts = parser.parse_args().parts or [""]
    shipped = (path.relative_to(SHIPPED).as_posix() for path in yaml_files(SHIPPED / "formulas"))
    sources = [source for source in shipped if any(part in source for part in parts)]
    fates = list(_fates(sources))
    changed = [fate for fate in fates if fate.caught_by]
    if not changed:
        parser.error("no constant to change in such files")
    print(*_table(changed), sep="\n")
    print(f"\nZeros, left unchanged: {len(fates) - len(changed)}. CPU time: {time.process_time():.0f} s.\n")
    for fate in changed:
        if fate.survivors:
            constant, changes = fate.constant, " and ".join(fate.survivors)
            where = f"{fate.source}:{constant.line}: {constant.entry}"
            print(f"{where} ({constant.kind}): {constant.digits} survives as {changes}")
    judged = _read_by_runs(changed)
    return 0 if 100 * _caught(judged) >= BAR_PERCENT * len(judged) else 1


def _read_by_runs(fates: list[Fate]) -> list[Fate]:
    """A `jump` only tells `check` how large a step to let pass, so nothing can object to a larger one."""
    return [fate for fate in fates if fate.constant.kind != JUMP]


def _fates(sources: list[str]) -> Iterator[Fate]:
    with tempfile.TemporaryDirectory() as scratch:
        # The mutants would push the real rules out of the user's cache.
        os.environ["NORMATIV_CACHE"] = "off"
        witnesses = list(shipped_witnesses(set(sources)))
        for source in sources:
            print(source, file=sys.stderr, flush=True)
            yield from fates_in(source, witnesses, Path(scratch))


def _table(fates: list[Fate]) -> Iterator[str]:
    groups = {kind: [fate for fate in fates if fate.constant.kind == kind] for kind in KINDS}
    groups |= {"all but `jump`": _read_by_runs(fates), "all": fates}
    rows = [_HEADER, ("---",) * len(_HEADER), *(_row(name, group) for name, group in groups.items() if group)]
    return (f"| {' | '.join(map(str, row))} |" for row in rows)


def _row(name: str, fates: list[Fate]) -> tuple[object, ...]:
    catchers = Counter(catcher for fate in fates for catcher in fate.caught_by.values())
    share = f"{100 * _caught(fates) / len(fates):.1f} %"
    return name, len(fates), _caught(fates), share, catchers[CHECK], catchers[SCENARIO], catchers[NOTHING]


def _caught(fates: list[Fate]) -> int:
    return sum(not fate.survivors for fate in fates)


if __name__ == "__main__":
    sys.exit(main())
