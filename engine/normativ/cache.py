"""Keeps what is slow to make in the user's cache folder. Whatever is wrong with it, it is only made again.

An entry is named by a hash of all that it was made from, the engine's own files among them, so it cannot go
stale. It is sealed with a hash of its name and content, and holds nothing but the engine's plain data.
"""

import hashlib
import io
import itertools
import os
import pickle
import stat
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import is_dataclass
from enum import EnumMeta
from pathlib import Path
from typing import Any, TypeVar, cast

T = TypeVar("T")

MOST_ENTRIES, MOST_BYTES = 1000, 64 * 2**20
_STORES_BETWEEN_TRIMS = 50
_SEAL_LENGTH = hashlib.sha256().digest_size
_OWN_DATA = ("normativ.program.", "normativ.units.", "normativ.wording.", "normativ.errors")
_OTHER_DATA = {("datetime", "date"), ("decimal", "Decimal"), ("fractions", "Fraction")}
_USUAL_PLACES = {"win32": ("LOCALAPPDATA", "AppData/Local"), "darwin": ("XDG_CACHE_HOME", "Library/Caches")}
_stores = itertools.count()


def cache_folder(name: str = "") -> Path | None:
    """The user's cache folder, or one inside it. None if it cannot be made, or if others can write to it."""
    try:
        root = _root()
        # The current folder may be that of a scenario from someone else. So NORMATIV_CACHE=off means none.
        if not root.is_absolute():
            return None
        for folder in (root, root / name):
            if not folder.is_dir():
                folder.mkdir(0o700, parents=True, exist_ok=True)
            if not _is_private(folder.stat()):
                return None
    except (OSError, RuntimeError):
        return None
    return folder


def kept(name: str, make: Callable[[], T]) -> T:
    """What `make` gives. The name must tell apart all that it depends on outside the engine."""
    folder = cache_folder("plans")
    if folder is None:
        return make()
    path = folder / digest([_ENGINE, name])
    with suppress(Exception):
        return cast(T, _load(path))
    value = make()
    with suppress(Exception):
        _store(path, value)
        if next(_stores) % _STORES_BETWEEN_TRIMS == 0:
            _trim(folder)
    return value


def digest(parts: Iterable[bytes | str]) -> str:
    total = hashlib.sha256()
    for part in parts:
        content = part.encode(errors="surrogatepass") if isinstance(part, str) else part
        # Without its length, the end of one part could pass for the start of the next.
        total.update(b"%d:" % len(content))
        total.update(content)
    return total.hexdigest()


def _root() -> Path:
    if chosen := os.environ.get("NORMATIV_CACHE"):
        return Path(chosen)
    variable, in_home = _USUAL_PLACES.get(sys.platform, ("XDG_CACHE_HOME", ".cache"))
    return Path(os.environ.get(variable) or Path.home() / in_home) / "normativ"


def _is_private(status: os.stat_result) -> bool:
    if sys.platform == "win32":
        # The mode says nothing there, and a user's profile is closed to others.
        return True
    return status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


def _engine() -> str:
    """The content of the engine's files: in a checkout, they change while the version number does not."""
    package = str(Path(__file__).parent)
    parts: list[bytes | str] = [sys.version]
    for folder, inner, names in os.walk(package):
        inner[:] = sorted(set(inner) - {"__pycache__", "shipped"})
        for name in sorted(names):
            if name.endswith((".py", ".yaml")) and not name.startswith("."):
                with io.FileIO(folder + os.sep + name) as file:
                    parts += [folder.removeprefix(package), name, file.readall()]
    return digest(parts)


# Taken at once: after an upgrade, a process that still runs the old code must not write under the new name.
_ENGINE = _engine()


class _DataReader(pickle.Unpickler):
    """An ordinary unpickler calls any function that the file names. This one only makes plain data."""

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) in _OTHER_DATA:
            return super().find_class(module, name)
        if module.startswith(_OWN_DATA) and name.isidentifier():
            found = super().find_class(module, name)
            is_data = isinstance(found, EnumMeta) or (isinstance(found, type) and is_dataclass(found))
            if is_data and found.__module__ == module:
                return found
        raise pickle.UnpicklingError(f"{module}.{name} is not data")


def _load(path: Path) -> object:
    status = path.lstat()
    if not (stat.S_ISREG(status.st_mode) and _is_private(status) and status.st_size <= MOST_BYTES):
        raise PermissionError(path)
    sealed = path.read_bytes()
    seal, content = sealed[:_SEAL_LENGTH], sealed[_SEAL_LENGTH:]
    if seal != _seal(path, content):
        raise pickle.UnpicklingError(f"{path} is damaged")
    # Those unused for longest are the first to go.
    with suppress(OSError):
        os.utime(path)
    return _DataReader(io.BytesIO(content)).load()


def _store(path: Path, value: object) -> None:
    """A reader sees the whole entry or none, however many processes write it at once."""
    content = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    draft = path.with_suffix(f".{os.urandom(8).hex()}")
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.write(_seal(path, content) + content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _seal(path: Path, content: bytes) -> bytes:
    return bytes.fromhex(digest([path.name, content]))


def _trim(folder: Path) -> None:
    # Only files named as entries and their drafts are, in case the folder is not the cache's alone.
    entries = [(entry.stat(), entry) for entry in folder.glob("[0-9a-f]" * 2 * _SEAL_LENGTH + "*")]
    entries.sort(key=lambda pair: pair[0].st_mtime_ns, reverse=True)
    size = 0
    for count, (status, entry) in enumerate(entries, 1):
        size += status.st_size
        if count > MOST_ENTRIES or size > MOST_BYTES:
            entry.unlink(missing_ok=True)
