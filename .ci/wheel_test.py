"""Builds the wheel, installs it in a new environment and runs the main job away from the checkout."""

import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent

with tempfile.TemporaryDirectory() as folder:
    subprocess.run(
        [sys.executable, "-m", "build", "--outdir", folder, CHECKOUT], check=True, stdout=subprocess.DEVNULL
    )
    venv.create(Path(folder, "env"), with_pip=True)
    scripts = Path(folder, "env", "Scripts" if os.name == "nt" else "bin")
    wheel = next(Path(folder).glob("*.whl"))
    subprocess.run([scripts / "python", "-m", "pip", "install", "--quiet", wheel], check=True)
    # `test` fails unless the wheel carries the rules and scenarios, and they give the expected figures.
    for arguments in (["run", "air/boiler-house"], ["check"], ["test"]):
        subprocess.run([scripts / "normativ", *arguments], check=True, cwd=folder)
