"""How far long work has got, for whoever is watching."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from normativ.wording.text import Text

# Takes what is being done, how much is done, and how much there is. To stop the work, it raises.
Watcher = Callable[[Text, int, int], None]
_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)
_QUIET_SECONDS = 1


def advance(label: Text, done: int, total: int) -> None:
    if watcher := _watcher.get():
        watcher(label, done, total)


@contextmanager
def watched(watcher: Watcher | None) -> Iterator[None]:
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


@contextmanager
def shown_in_terminal(lang: str) -> Iterator[None]:
    """A bar on stderr for work that lasts, unless stderr goes to a file."""
    bars: dict[Text, Any] = {}

    def show(label: Text, done: int, total: int) -> None:
        from tqdm import tqdm

        if label not in bars:
            layout = "{desc} {percentage:3.0f}% {bar} {remaining}"
            bars[label] = tqdm(
                desc=label(lang), total=total, bar_format=layout, delay=_QUIET_SECONDS, leave=False
            )
        bars[label].total = total
        bars[label].update(done - bars[label].n)
        if done >= total:
            bars.pop(label).close()

    try:
        with watched(show if sys.stderr.isatty() else None):
            yield
    finally:
        for bar in bars.values():
            bar.close()
