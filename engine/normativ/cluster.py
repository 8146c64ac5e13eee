"""Where long work is sent: to a Dask scheduler, if the user has named one."""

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
