"""The JSON API, as another program calls it."""

import json
import re
import signal
import subprocess
import sys
from pathlib import Path

import httpx
import psutil
import pytest
from web_server import STACK, fault_of, stack_with

import normativ.web
from normativ.web.run_reply import RunReply
from normativ.wording.text import catalogue

PAGE = Path(normativ.web.__file__).with_name("page")
TANK = """
method: demo.tank
title: {ru: Бак, en: Draining a tank}
quantities:
  V: {title: Volume, unit: m^3}
  q: {title: Flow, unit: l/s, default: 2 l/s}
  time: {title: Time, unit: h, formula: V / q}
"""


@pytest.mark.parametrize(
    ("name", "lang"),
    [("air/boiler-house", "en"), ("money/dust-cleaning", "ru"), ("noise/plant-two-fans", "en")],
)
def test_run_gives_the_json_of_the_command_in_its_described_shape(api, cli, name, lang):
    reply = api.post(f"api/run?lang={lang}", json=api.get(f"api/examples/{name}").json()).json()
    assert reply == json.loads(cli("run", name, "--format", "json", "--lang", lang)[1])
    RunReply.model_validate(reply)


def test_the_manuals_request(api):
    manual = Path(__file__).parents[2].joinpath("docs/web.md").read_text(encoding="utf-8")
    route, body = re.search(r"curl '.*?8000/(.*?)'.* -d '(.*?)'", manual, re.DOTALL).groups()
    reply = api.post(route, json=json.loads(body)).json()
    assert reply["results"]["Cm"] == {"value": pytest.approx(0.223, abs=5e-4), "unit": "mg/m^3"}


def test_every_route_is_described(api):
    paths = api.get("openapi.json").json()["paths"]
    assert {"/api/run", "/api/report", "/api/methods"} <= set(paths)
    for operation in (operation for path in paths.values() for operation in path.values()):
        assert operation["description"] and operation["responses"]["200"]["content"]
        assert operation["responses"]["422"]["content"]["application/json"]["schema"]["$ref"].endswith(
            "/Refusal"
        )
    assert [api.get(page).status_code for page in ("docs", "redoc")] == [404, 404]


def test_a_fault_has_its_place_and_the_readers_language(api):
    fault = fault_of(api.post("api/run", json=stack_with(H="-5 m"), headers={"Accept-Language": "ru-RU,en"}))
    assert fault["place"] == "scenario.inputs.H" and "Высота" in fault["cause"]
    fault = fault_of(api.post("api/run", json=stack_with(M=None)))
    assert (fault["place"], fault["missing"]) == ("scenario.inputs", "M")
    assert api.post("api/run", json=stack_with(H=35)).json()["warnings"]
    assert "no unit" in fault_of(api.post("api/run?strict=true", json=stack_with(H=35)))["cause"]


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"{",
        b"[]",
        b"\xff\xfe",
        b'{"scenario": 5}',
        b'{"scenario": {}}',
        b'{"scenario": {"method": "air.stack", "inptus": {}}}',
        b'{"scenario": {"method": "air.stack", "inputs": {"H": NaN, "M": 1e999}}}',
        b'{"scenario": {"method": "air.stack", "inputs": {"H": "\\ud800"}}}',
        b'{"scenario": {"method": "air.stack", "\\ud800": "\\ud800"}}',
        *(b'{"scenario": {"inputs": {"H": %b}}}' % (b"[" * n + b"]" * n) for n in (100, 600, 100_000)),
        *(b'{"scenario": {"other": %b}}' % (b"[" * n + b"]" * n) for n in (100, 600)),
    ],
    ids=lambda body: ascii(body[-50:]) + str(len(body)),
)
def test_a_bad_body_is_refused_in_words(api, body):
    response = api.post("api/run", content=body, headers={"Content-Type": "application/json"})
    assert response.status_code in (400, 422)
    assert all(fault["cause"] and fault["remedy"] for fault in response.json()["faults"])


def test_events_end_in_the_reply_or_the_faults(api):
    def last_event(case):
        response = api.post("api/run", json=case, headers={"Accept": "application/x-ndjson"})
        return json.loads(response.text.splitlines()[-1])

    assert last_event({"scenario": STACK})["reply"]["results"]["Cm"]["value"] == pytest.approx(
        0.223, abs=5e-4
    )
    assert last_event(stack_with(H="x"))["faults"][0]["place"] == "scenario.inputs.H"


def test_the_page_has_each_word_that_it_uses_and_names_no_other_site():
    scripts = "".join(path.read_text(encoding="utf-8") for path in PAGE.glob("scripts/*.js"))
    words = {key.removeprefix("page_") for key in catalogue() if key.startswith("page_")}
    assert set(re.findall(r'(?:say|ownRefusal)\("(\w+)"', scripts)) <= words
    for path in (*PAGE.glob("*.html"), *PAGE.glob("s*/*")):
        assert "://" not in path.read_text(encoding="utf-8")


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_the_command_serves_own_rules_on_loopback_and_stops_cleanly(cli, overlay):
    folder = overlay(TANK)
    command = [sys.executable, "-m", "normativ", "serve", "--port", "0", "--rules", folder, "--lang", "ru"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8"
    ) as server:
        try:
            address, port = re.search(r"(http://127\.0\.0\.1:(\d+)/)", server.stdout.readline()).groups()
            with httpx.Client(base_url=address, timeout=300, trust_env=False) as client:

                def hours():
                    case = {"scenario": {"method": "demo.tank", "inputs": {"V": "36 m^3"}}}
                    return client.post("api/results", json=case).json()["calculations"][0]["values"][-1][
                        "shown"
                    ]

                titles = {each["name"]: each["title"] for each in client.get("api/methods").json()["methods"]}
                assert (titles["demo.tank"], hours()) == ("Бак", "5 ч")
                (folder / "formulas/0.yaml").write_text(TANK.replace("2 l/s", "4 l/s"), encoding="utf-8")
                assert hours() == "2,5 ч"
            status, _, err = cli("serve", "--port", port)
            assert status == 2 and "--port" in err
            workers = psutil.Process(server.pid).children()
        finally:
            server.send_signal(signal.SIGINT)
        assert (server.communicate()[1], server.returncode) == ("", 0)
    assert workers and not any(worker.is_running() for worker in workers)
