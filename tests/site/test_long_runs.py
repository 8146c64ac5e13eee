"""Progress, stopping, and a real Dask cluster on loopback."""

import os
import signal
import socket
import subprocess
import sys
import time

import numpy as np
import pytest
import yaml
from plants import GRID, STACK, refusal, site

from normativ.field import remote
from normativ.progress import watched

SOURCES = [STACK | {"name": f"s{index}", "x": 37 * index, "H": 8 + index} for index in range(12)]
FINE = GRID | {"step": 10}


def field(**keywords):
    result = site("nodes", sources=SOURCES, grid=FINE, wind_speeds=[0.5, 2], **keywords)
    return result.evaluations[""].root.outcome("nodes").detail.subject.surfaces[0].found[0]


def test_progress_runs_to_its_end_and_a_watcher_can_stop_the_work():
    seen = []
    with watched(lambda label, done, total: seen.append((done, total))):
        field()
    assert seen[0][0] == 0 and seen[-1][0] == seen[-1][1] > 20 and seen == sorted(seen)

    def stop(label, done, total):
        if done:
            raise KeyboardInterrupt

    with watched(stop), pytest.raises(KeyboardInterrupt):
        field()


@pytest.mark.skipif(sys.platform == "win32", reason="signals")
def test_ctrl_c_ends_a_long_run_with_no_traceback_and_no_file(saved):
    field()
    inputs = {"A": 160, "sources": SOURCES, "grid": GRID | {"step": 1}, "exhaustive": True}
    scenario = saved(yaml.safe_dump({"method": "air.site", "date": "2026-07-01", "inputs": inputs}))
    program = """
import sys
from normativ.cli.main import main
from normativ.field import tiles
tiles.advance = lambda label, done, total: done == 1 and print(flush=True)
sys.exit(main(sys.argv[1:]))
"""
    command = [sys.executable, "-c", program, "map", scenario, "-o", scenario.with_suffix(".csv")]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as run:
        run.stdout.readline()
        run.send_signal(signal.SIGINT)
        _, err = run.communicate(timeout=60)
    assert (run.returncode, err) == (130, "")
    assert [path.name for path in scenario.parent.iterdir()] == [scenario.name]


@pytest.fixture
def cluster(tmp_path):
    """A scheduler and two workers, each a process started as a user would start it."""
    file, started = tmp_path / "scheduler.json", []

    def start(module, *options):
        command = [sys.executable, "-m", f"distributed.cli.{module}", "--host", "127.0.0.1", "--no-dashboard"]
        command += ["--dashboard-address", "127.0.0.1:0", "--scheduler-file", file, *options]
        started.append(subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL))

    try:
        start("dask_scheduler", "--port", "0")
        for _ in range(2):
            start("dask_worker", "--no-nanny", "--nthreads", "1", "--local-directory", tmp_path)
        from distributed import Client

        with Client(scheduler_file=str(file), timeout=120, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
            yield client, started[1:]
    finally:
        for process in started:
            process.kill()
            process.wait()


def test_a_cluster_gives_the_same_numbers_with_the_rules_in_use_even_if_a_worker_is_lost(cluster, overlay):
    client, workers = cluster
    rules = overlay("method: air.stack\nquantities:\n  p: {formula: 2}")
    here = field(rules=rules)
    assert not np.allclose(here, field())
    assert np.array_equal(field(rules=rules, scheduler=client.scheduler.address), here)
    assert all(client.run(lambda dask_worker: dask_worker.state.executed_count).values())

    def lose_a_worker(label, done, total):
        if done == 3 and workers[0].poll() is None:
            os.kill(workers[0].pid, getattr(signal, "SIGKILL", signal.SIGTERM))
            workers[0].wait()

    with watched(lose_a_worker):
        assert np.array_equal(field(rules=rules, scheduler=client.scheduler.address), here)
    deadline = time.monotonic() + 30
    while len(client.nthreads()) > 1 and time.monotonic() < deadline:
        time.sleep(0.1)
    assert len(client.nthreads()) == 1


def test_a_scheduler_that_does_not_answer_is_a_clear_error(monkeypatch):
    monkeypatch.setattr(remote, "CONNECT_SECONDS", 1)
    with socket.socket() as own:
        own.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{own.getsockname()[1]}"
        assert f"No Dask scheduler answers at {address}" in refusal("nodes", grid=GRID, scheduler=address)
    assert "No Dask scheduler" in refusal("nodes", grid=GRID, scheduler="nonsense://")
