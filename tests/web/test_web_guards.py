"""Who may ask, what a request may name, and how much it may cost."""

import io
import time
import zipfile

import psutil
import pytest
from web_server import ENDLESS, STACK, fault_of, served, stack_with, upload

from normativ.web.guards import is_own_host
from normativ.web.settings import Settings

QUICK = {"scenario": STACK}


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.org"},
        {"Host": "localhost.example.org"},
        {"Origin": "https://example.org"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "script"},
    ],
    ids=str,
)
def test_a_foreign_host_or_origin_is_refused(api, headers):
    fault_of(api.post("api/run", json=QUICK, headers=headers), 403)
    fault_of(api.get("", headers=headers), 403)


def test_its_own_origin_and_a_link_from_elsewhere_are_served(api):
    host = f"localhost:{api.base_url.port}"
    assert api.post("api/run", json=QUICK, headers={"Host": host, "Origin": f"http://{host}"}).is_success
    page = api.get("", headers={"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"})
    policy = page.headers["Content-Security-Policy"]
    assert page.is_success and "default-src 'none'" in policy and "unsafe" not in policy


@pytest.mark.parametrize(
    ("header", "settings", "is_own"),
    [
        ("[::1]:8000", {}, True),
        ("192.0.2.7:8000", {}, False),
        ("192.0.2.7:8000", {"host": "0.0.0.0"}, True),
        ("example.org", {"host": "0.0.0.0"}, False),
        ("Eco.example.org:8000", {"names": ("eco.example.org",)}, True),
        ("example.org@localhost", {}, False),
        ("[", {}, False),
        ("", {}, False),
    ],
)
def test_the_names_that_a_server_answers_to(header, settings, is_own):
    assert is_own_host(header, Settings(**settings)) == is_own


def test_no_request_reads_a_file(api, saved, overlay):
    table = saved("name;x, m\nsecret;100\n", "points.csv")
    scenario = saved("method: air.limit\ninputs: {PDK: 1 mg/m^3}")
    folder = str(overlay("method: air.stack\nquantities: {n: {formula: 1}}"))
    chain = {"calculations": {"one": stack_with(points=str(table))["scenario"]}}
    for route in ("run", "results", "report", "what-if"):
        for case, place in (
            (stack_with(points=str(table)), "scenario.inputs.points"),
            ({"scenario": chain}, "scenario.calculations.one.inputs.points"),
            ({"scenario": STACK | {"assume": {"points": str(table)}}}, "scenario.assume.points"),
            ({"scenario": STACK | {"rules": folder}}, "scenario.rules"),
            ({"scenario": str(scenario)}, "scenario"),
            (QUICK | {"scheduler": "anywhere"}, "scheduler"),
        ):
            assert fault_of(api.post(f"api/{route}", json=case))["place"] == place

    opened = api.post(
        "api/scenario/open",
        json=upload("a.yaml", f"method: air.stack\ninputs: {{points: '{table}'}}".encode()),
    )
    assert opened.json()["case"]["scenario"]["inputs"] == {"points": str(table)}
    with_rules = upload("a.yaml", f"method: air.stack\nrules: '{folder}'".encode())
    assert "cannot read folders" in fault_of(api.post("api/scenario/open", json=with_rules))["cause"]
    rules = f"table: own\ntitle: Own\ncolumns: {{name: {{key: exact}}, x: {{unit: m}}}}\nrows: '{table}'"
    laid = QUICK | {"overlays": [{"name": "own", "files": {"tables/own.yaml": rules}}]}
    assert fault_of(api.post("api/run", json=laid))["place"] == "own/tables/own.yaml:4"
    fault_of(api.get(f"api/examples/{scenario.with_suffix('').as_posix()}"))
    fault_of(api.get("scripts/%2e%2e/%2e%2e/app.py"), 404)


@pytest.mark.parametrize("name", ["../n.yaml", "formulas/../../n.yaml", "/formulas/n.yaml", "formulas/n.py"])
def test_a_saved_archive_has_no_name_that_leads_out_of_it(api, name):
    fault_of(api.post("api/scenario/save", json=QUICK | {"overlays": [{"name": "own", "files": {name: ""}}]}))


def test_size_is_limited_however_it_is_sent(api):
    megabyte = b" " * 2**20
    for content in (megabyte * 17, (megabyte for _ in range(17)), b"[" + b"0," * 600_000 + b"0]"):
        assert "16 MB" in fault_of(api.post("api/run", content=content), 413)["cause"]
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("a.yaml", megabyte * 40)
    assert (
        "32 MB" in fault_of(api.post("api/scenario/open", json=upload("a.zip", stream.getvalue())))["cause"]
    )


def test_endless_work_stalls_nobody_and_is_killed_when_its_client_hangs_up():
    others = set(psutil.Process().children())
    with served(workers=2) as api:
        assert api.post("api/run", json=QUICK).is_success
        with api.stream("POST", "api/run", json=ENDLESS, headers={"Accept": "application/x-ndjson"}):
            assert api.post("api/run", json=QUICK).is_success
            workers = set(psutil.Process().children()) - others
            assert len(workers) == 2
        deadline = time.monotonic() + 60
        while all(worker.is_running() for worker in workers) and time.monotonic() < deadline:
            time.sleep(0.1)
        assert sum(worker.is_running() for worker in workers) == 1


def test_time_and_the_number_of_workers_are_limited():
    with served(workers=1, seconds=1) as api:
        assert "after 1 s" in fault_of(api.post("api/run", json=ENDLESS), 413)["cause"]
        assert api.post("api/scenario/save", json=QUICK).is_success
    with served(workers=0, queue_seconds=0) as api:
        assert "busy" in fault_of(api.post("api/run", json=QUICK), 503)["cause"]


def test_memory_is_limited():
    with served(workers=1, memory_mb=20) as api:
        assert "20 MB" in fault_of(api.post("api/run", json=ENDLESS), 413)["cause"]
