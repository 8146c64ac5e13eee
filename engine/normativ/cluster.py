"""Where long work is sent: to this machine's cores, or to a Dask scheduler if the user has named one."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

scheduler: ContextVar[str | None] = ContextVar("scheduler", default=None)


@contextmanager
def on_cluster(address: str | None) -> Iterator[None]:
    token = scheduler.set(address)
    try:
        yield
    finally:
        scheduler.reset(token)


def local_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
