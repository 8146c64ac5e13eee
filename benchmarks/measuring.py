"""Timing, and the tables that the parts give."""

import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

# A process inherits its parent's peak memory, so the one measured is started by a parent that is still small.
_LAUNCHER = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss >> (20 if sys.platform == "darwin" else 10))
"""


@dataclass(frozen=True)
class Table:
    title: str
    header: tuple[str, ...]
    rows: Sequence[tuple[str, ...]]
    note: str = ""

    def __str__(self) -> str:
        lines = [f"| {' | '.join(row)} |" for row in (self.header, *self.rows)]
        lines.insert(1, "|---" * len(self.header) + "|")
        return "\n\n".join(filter(None, [f"### {self.title}", "\n".join(lines), self.note]))


def seconds_of(function: Callable[[], object]) -> float:
    start = time.perf_counter()
    function()
    return time.perf_counter() - start


def best_of(function: Callable[[], object], repeats: int = 5) -> float:
    """The least wall time. Whatever else the machine does can only add to it."""
    return min(seconds_of(function) for _ in range(repeats))


def per_call(function: Callable[[Any], Any], cases: Sequence[Any]) -> tuple[list[Any], float]:
    """The function's value for each case, and the mean time of a call. It is warmed up on the first case."""
    function(cases[0])
    start = time.perf_counter()
    values = [function(case) for case in cases]
    return values, (time.perf_counter() - start) / len(cases)


def in_a_process(command: Sequence[str], env: Mapping[str, str] | None = None) -> tuple[str, float, int]:
    """What the command prints, its seconds of CPU, and its peak memory in MiB."""
    done = subprocess.run(
        [sys.executable, "-c", _LAUNCHER, *command], env=env, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    printed, _, usage = done.stdout.rstrip().rpartition("\n")
    return printed, float(usage.split()[0]), int(usage.split()[1])


def duration(seconds: float) -> str:
    scale, unit = (1, "s") if seconds >= 1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    return f"{_short(seconds * scale)} {unit}"


def times(ratio: float) -> str:
    return f"{_short(ratio)}×"


def standing(ratio: float, bar: float, aim: float) -> str:
    """How a ratio stands against its bar, and against the aim that lies beyond the bar."""
    direction = 1 if aim > bar else -1
    if (ratio - bar) * direction < 0:
        return "**bar missed**"
    return "aim met" if (ratio - aim) * direction >= 0 else "bar met, aim missed"


def _short(number: float) -> str:
    return f"{number:.{2 if number < 10 else 1 if number < 100 else 0}f}"
