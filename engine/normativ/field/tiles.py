"""Works the tiles of a grid on this machine's cores, or on a Dask cluster."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from itertools import islice
from typing import Any

import numpy as np

from normativ.cluster import local_cores, scheduler
from normativ.field.grid import Floats, Grid, Tile
from normativ.field.plumes import Plumes
from normativ.progress import advance
from normativ.wording.text import say

# Waiting is cut this short so that Ctrl-C, and a watcher that wants to stop, are heard.
_POLL_SECONDS = 1 / 5
# Gives the tiles as they are done, and None after each wait for them.
Done = Iterator[tuple[int, Floats] | None]


def worst_on_grids(plumes: Plumes, grids: Sequence[Grid]) -> list[Floats]:
    """For each grid, by layer, row and column: the worst sum, its direction and its speed."""
    found = [np.empty((len(plumes.layers), len(grid.ys), len(grid.xs), 3)) for grid in grids]
    owned = [
        (own, tile)
        for own, grid in zip(found, grids, strict=True)
        for tile in grid.tiles(plumes.points_in_a_tile)
    ]
    tiles, address, count = [tile for _, tile in owned], scheduler.get(), 0
    advance(say("progress_grid"), 0, len(tiles))
    work: Any = _on_cluster(plumes, tiles, address) if address else _on_cores(plumes, tiles)
    try:
        for done in work:
            if done:
                own, tile = owned[done[0]]
                own[:, tile.rows, tile.columns] = done[1].reshape(-1, len(tile.ys), len(tile.xs), 3)
                count += 1
            advance(say("progress_grid"), count, len(tiles))
    finally:
        work.close()
    return found


def worst_in_tile(plumes: Plumes, tile: Tile) -> Floats:
    return plumes.worst(*tile.points())


def _on_cores(plumes: Plumes, tiles: list[Tile]) -> Done:
    # Compiled here, once, and not by every thread at the same time.
    plumes.worst(tiles[0].xs[:1], tiles[0].ys[:1])
    cores = local_cores()
    pool = ThreadPoolExecutor(cores)
    try:
        yield from _in_turn(lambda tile: pool.submit(worst_in_tile, plumes, tile), tiles, lambda: 2 * cores)
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def _in_turn(submit: Callable[[Tile], "Future[Floats]"], tiles: list[Tile], room: Callable[[], int]) -> Done:
    """Keeps only a few tiles under way, so that their results do not pile up."""
    waiting = enumerate(tiles)
    running: dict[Future[Floats], int] = {}
    while True:
        running |= {submit(tile): index for index, tile in islice(waiting, max(room() - len(running), 0))}
        if not running:
            return
        done = wait(running, _POLL_SECONDS, FIRST_COMPLETED).done
        for future in done:
            yield running.pop(future), future.result()
        yield None


def _on_cluster(plumes: Plumes, tiles: list[Tile], address: str) -> Done:
    from normativ.field.remote import connected

    with connected(address, plumes) as cluster:
        yield from _in_turn(lambda tile: cluster.submit(worst_in_tile, tile), tiles, cluster.room)
