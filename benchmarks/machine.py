"""The hardware and the versions that the other tables were measured with."""

import os
import platform
import re
from collections.abc import Iterator
from datetime import date
from importlib.metadata import version
from pathlib import Path

from benchmarks.measuring import Table
from benchmarks.openfisca_process import OPENFISCA


def tables() -> Iterator[Table]:
    libraries = [f"{name} {version(name)}" for name in ("numpy", "scipy", "numba")]
    row = (
        f"{_processor()}, {os.cpu_count()} logical cores",
        f"{platform.system()} {platform.machine()}",
        ", ".join([f"Python {platform.python_version()}", *libraries, OPENFISCA.replace("==", " ")]),
        date.today().isoformat(),
    )
    yield Table("Machine", ("Processor", "System", "Versions", "Date"), [row])


def _processor() -> str:
    described = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", described.read_text()) if described.exists() else None
    return named[1] if named else platform.processor()
