"""`normativ batch` from file to file: its time beside a bare copy of the table, and its memory."""

import csv
import random
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measuring import Table, duration, in_a_process, times

_HEADER = "Источник;Выброс, г/с;Высота, м;Диаметр устья, мм;Скорость ГВС, м/с;dT, К;Код вещества"
_RANGES = ((0.1, 100), (3, 120), (200, 4000), (2, 30), (0.5, 250))


def tables() -> Iterator[Table]:
    rows = []
    with TemporaryDirectory() as folder:
        table, output = Path(folder, "in.csv"), Path(folder, "out.csv")
        for count in (100_000, 1_000_000):
            _write(table, count)
            seconds, mebibytes = _batch(table, output)
            with output.open("rb") as file:
                assert sum(1 for _ in file) == count + 1
            ratio = times(seconds / _copy(output, Path(folder, "copy.csv")))
            rows.append((f"{count:,}".replace(",", " "), duration(seconds), ratio, f"{mebibytes} MiB"))
    yield Table(
        "A CSV of stacks",
        ("Rows", "CPU time", "Against copying the output with `csv`", "Peak memory"),
        rows,
        "The whole process of `normativ batch air.stack --want Cm,Xm,Um`, once. The file is in cp1251 "
        "with decimal commas, and its stacks are in every regime.",
    )


def _write(path: Path, count: int) -> None:
    draw = random.Random(1)
    with path.open("w", encoding="cp1251", newline="\r\n") as file:
        print(_HEADER, file=file)
        for row in range(count):
            numbers = (
                f"{low * (high / low) ** draw.random():.4g}".replace(".", ",") for low, high in _RANGES
            )
            print(f"Труба {row}", *numbers, draw.choice((301, 330, 337)), sep=";", file=file)


def _batch(table: Path, output: Path) -> tuple[float, int]:
    options = ["-o", str(output), "--set", "A=200", "--want", "Cm,Xm,Um"]
    command = [sys.executable, "-m", "normativ", "batch", "air.stack", str(table), *options]
    return in_a_process(command)[1:]


def _copy(source: Path, target: Path) -> float:
    start = time.process_time()
    with (
        source.open(encoding="cp1251", newline="") as old,
        target.open("w", encoding="cp1251", newline="") as new,
    ):
        csv.writer(new, delimiter=";").writerows(csv.reader(old, delimiter=";"))
    return time.process_time() - start
