"""A Dask cluster as a place to send tiles. Each carries the formulas in use, so a worker needs no rules."""

import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Future
from contextlib import contextmanager
from typing import Any

from normativ.errors import Place, refusal
from normativ.field.grid import Floats, Tile
from normativ.field.plumes import Plumes

CONNECT_SECONDS, WORKERLESS_SECONDS = 10, 60
_PLACE = Place("--scheduler")


class Cluster:
    def __init__(self, client: Any, plumes: Plumes, address: str) -> None:
        from dask.delayed import delayed

        self._client, self._address, self._last_worker = client, address, time.monotonic()
        self._executor = client.get_executor(pure=False)
        # A task and not scattered data, which would be lost with the worker that held it.
        self._plumes = client.compute(delayed(_same, traverse=False)(_Sealed(plumes)))

    def submit(self, work: Callable[[Plumes, Tile], Floats], tile: Tile) -> "Future[Floats]":
        future: Future[Floats] = self._executor.submit(work, self._plumes, tile)
        return future

    def room(self) -> int:
        threads: int = sum(self._client.nthreads().values())
        if threads:
            self._last_worker = time.monotonic()
        elif time.monotonic() - self._last_worker > WORKERLESS_SECONDS:
            raise refusal("cluster_no_workers", _PLACE, address=self._address, seconds=WORKERLESS_SECONDS)
        return max(2 * threads, 1)


class _Sealed:
    """Dask takes a dataclass apart to look for tasks in it."""

    def __init__(self, plumes: Plumes) -> None:
        self.plumes = plumes


def _same(sealed: _Sealed) -> Plumes:
    return sealed.plumes


@contextmanager
def connected(address: str, plumes: Plumes) -> Iterator[Cluster]:
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise refusal("cluster_not_installed", _PLACE) from None
    client_type: Any = Client
    try:
        client = client_type(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, AssertionError):
        raise refusal("cluster_unreachable", _PLACE, address=address) from None
    with client:
        try:
            yield Cluster(client, plumes, address)
        except (OSError, ImportError, CancelledError, KilledWorker) as error:
            reason = " ".join(f"{type(error).__name__}: {error}".split())[:200]
            raise refusal("cluster_failed", _PLACE, address=address, reason=reason) from None
