import os
import subprocess
import sys


def python(code, *first_on_path):
    """What the code prints in a new process."""
    path = os.pathsep.join([*map(str, first_on_path), *sys.path])
    environment = os.environ | {"PYTHONPATH": path, "PYTHONUTF8": "1"}
    done = subprocess.run(
        [sys.executable, "-c", code], env=environment, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


def rewrite(path, old, new):
    """Edits a file in place, and leaves it with the size and the timestamp that it had."""
    before, content = path.stat(), path.read_bytes()
    assert len(old) == len(new) and old.encode() in content
    path.write_bytes(content.replace(old.encode(), new.encode()))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
