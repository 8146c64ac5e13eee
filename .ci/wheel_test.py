"""Builds the wheel, installs it in a new environment and runs the main job away from the checkout."""

import os
import subprocess
import sys
import tempfile
import venv
import zipfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
IMPORT_ALL = """
import importlib, pkgutil, normativ
for module in pkgutil.walk_packages(normativ.__path__, "normativ."):
    if not module.name.endswith("__main__"):
        importlib.import_module(module.name)
"""

with tempfile.TemporaryDirectory() as folder:
    subprocess.run(
        [sys.executable, "-m", "build", "--outdir", folder, CHECKOUT], check=True, stdout=subprocess.DEVNULL
    )
    venv.create(Path(folder, "env"), with_pip=True)
    scripts = Path(folder, "env", "Scripts" if os.name == "nt" else "bin")
    wheel = next(Path(folder).glob("*.whl"))
    subprocess.run([scripts / "python", "-m", "pip", "install", "--quiet", wheel], check=True)
    # `test` fails unless the wheel carries the rules and scenarios, and they give the expected figures.
    commands = [["run", "air/boiler-house"], ["check"], ["test"], ["map", "air/site", "-o", "site.dxf"]]
    commands += [["report", "air/boiler-house", "-o", f"report.{form}"] for form in ("docx", "pdf", "html")]
    commands += [["run", "air/boiler-house", "--set", "H=20..80 m step 5", "-o", "heights.xlsx"]]
    cache = os.environ | {"NORMATIV_CACHE": str(Path(folder, "cache"))}
    for arguments in commands:
        subprocess.run([scripts / "normativ", *arguments], check=True, cwd=folder, env=cache)
    # A plain install brings every feature: each module imports, and no asset is left behind.
    subprocess.run([scripts / "python", "-c", IMPORT_ALL], check=True, cwd=folder)
    source = CHECKOUT / "engine"
    files = (path for path in source.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    with zipfile.ZipFile(wheel) as archive:
        if missing := {path.relative_to(source).as_posix() for path in files} - set(archive.namelist()):
            sys.exit(f"The wheel lacks {sorted(missing)}")
