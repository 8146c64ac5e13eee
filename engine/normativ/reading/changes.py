"""Tells whether files are sure to be as they were, in less time than it takes to read them.

It may say no of files that have not changed, and they are then read again. It never says yes of one that has.
"""

import os
import select
import sys
import time
import weakref
from collections.abc import Sequence
from operator import attrgetter

# Longer than a tick of the coarsest file clock. A second edit within one tick would leave the same stamp.
SETTLING_NS = 3 * 10**9
# A process that looks this often is worth asking Linux to report changes.
LOOKS_BEFORE_LISTENING = 8
# An editor can put back a file's size and its time of modification, but not its time of change.
_STAMP = attrgetter("st_ctime_ns", "st_mtime_ns", "st_size", "st_ino")
# From <sys/inotify.h>: every event but those of reading.
_EVENTS = 0xFFF & ~(0x1 | 0x10 | 0x20)
# From <linux/magic.h>: ext4, XFS, Btrfs, tmpfs and overlayfs. A shared disk reports no change made elsewhere.
_OWN_DISKS = (0xEF53, 0x58465342, 0x9123683E, 0x01021994, 0x794C7630)


class Watch:
    """Make it before the files are read. `below` are all the files and folders in the `roots`."""

    def __init__(self, roots: Sequence[os.PathLike[str]], below: Sequence[os.PathLike[str]]) -> None:
        settled_by = time.time_ns() - SETTLING_NS
        self._roots, self._paths = list(map(os.fsencode, roots)), list(map(os.fsencode, (*roots, *below)))
        self._stamps = _stamps(self._paths)
        # Windows gives the time of creation for the time of change.
        if sys.platform == "win32" or any(changed > settled_by for changed, *_ in self._stamps):
            self._stamps = []
        self._looks = 0
        self._listener: _Listener | None = None

    def sees_no_change(self) -> bool:
        if not self._stamps:
            return False
        if self._listener:
            # Nothing is reported when a folder further up is swapped for another.
            return self._listener.is_silent() and _stamps(self._roots) == self._stamps[: len(self._roots)]
        self._looks += 1
        listener = _listen(self._paths) if self._looks == LOOKS_BEFORE_LISTENING else None
        # Only after listening has begun, so that no edit falls between the two.
        if _stamps(self._paths) != self._stamps:
            return False
        self._listener = self._listener or listener
        return True


def _stamps(paths: list[bytes]) -> list[tuple[int, ...]]:
    try:
        return list(map(_STAMP, map(os.stat, paths)))
    except OSError:
        return []


class _Listener:
    """An inotify queue. It is never read, so no thread or forked process can take an event from another."""

    def __init__(self, descriptor: int) -> None:
        self._queue, self._process = descriptor, os.getpid()
        weakref.finalize(self, _close, descriptor, self._process)

    def is_silent(self) -> bool:
        waiting = select.poll()
        waiting.register(self._queue, select.POLLIN)
        return not waiting.poll(0) and self._process == os.getpid()


def _close(descriptor: int, process: int) -> None:
    # A forked process may have closed the queue, and opened something else under its number.
    if process == os.getpid():
        os.close(descriptor)


def _listen(paths: list[bytes]) -> _Listener | None:
    """None wherever a change could go unreported."""
    if sys.platform != "linux" or any(map(os.path.islink, paths)):
        return None
    try:
        import ctypes

        system, disk = ctypes.CDLL(None), (ctypes.c_ulong * 64)()
        descriptor = system.inotify_init1(os.O_CLOEXEC)
    except (ImportError, AttributeError, OSError):
        return None
    if descriptor < 0:
        return None
    listener = _Listener(descriptor)
    for path in paths:
        is_own = system.statfs(path, disk) == 0 and disk[0] in _OWN_DISKS
        if not is_own or system.inotify_add_watch(descriptor, path, _EVENTS) < 0:
            return None
    return listener
