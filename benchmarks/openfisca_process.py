"""OpenFisca in a process and an environment of its own, so that it changes none of Normativ's libraries."""

import os
import pickle
import subprocess
import sys
import venv
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

ROOT = Path(__file__).parents[1]
OPENFISCA = "openfisca-core==46.1.1"
# OpenFisca calculates in float32.
AGREEMENT = 1e-5
_ENVIRONMENT = ROOT / "benchmarks" / ".openfisca"
_WORK = """
import pickle, sys
from benchmarks import peer_openfisca
from benchmarks.measuring import per_call
way, cases = pickle.load(sys.stdin.buffer)
pickle.dump(per_call(getattr(peer_openfisca, way), cases), sys.stdout.buffer)
"""


@cache
def openfisca_python() -> Path:
    """Installs it on first use, beside the very NumPy that Normativ and the other peer have."""
    python = _ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    wanted, installed = f"{OPENFISCA}\nnumpy=={np.__version__}\n", _ENVIRONMENT / "installed.txt"
    if not (python.exists() and installed.exists() and installed.read_text() == wanted):
        print(f"Installing {OPENFISCA} into {_ENVIRONMENT}", file=sys.stderr)
        venv.create(_ENVIRONMENT, clear=True, with_pip=True, symlinks=os.name != "nt")
        (_ENVIRONMENT / ".gitignore").write_text("*\n")
        subprocess.run([python, "-m", "pip", "install", "-q", *wanted.split()], check=True, stdout=sys.stderr)
        installed.write_text(wanted)
    return python


def in_openfisca(way: str, cases: list[Any]) -> tuple[list[Any], float]:
    """What `per_call` gives for the function of that name in peer_openfisca.py."""
    done = subprocess.run(
        [openfisca_python(), "-c", _WORK],
        input=pickle.dumps((way, cases)),
        stdout=subprocess.PIPE,
        cwd=ROOT,
        check=True,
    )
    values, seconds = pickle.loads(done.stdout)
    return values, seconds
