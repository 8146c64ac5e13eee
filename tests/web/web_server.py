"""A real server on a free port of the loopback interface, and what several web tests send to it."""

import base64
import threading
from contextlib import contextmanager

import httpx

from normativ.web.server import address_of, listening, server_for
from normativ.web.settings import Settings

# OND-86's own example, for which it prints Cm = 0.223 mg/m³.
STACK = {
    "method": "air.stack",
    "date": "2016-07-01",
    "inputs": {"A": 240, "M": "12 g/s", "H": "35 m", "D": "1.4 m", "V1": "10.8 m^3/s", "dT": "100 K"},
    "want": ["Cm", "Xm"],
}
# Every row solves an equation over many samples: hours of work, which reports no progress.
ENDLESS_RULES = """
method: endless
title: Endless
results: [rows.root]
quantities:
  x: {title: x}
  rows: {title: Rows, type: list}
  rows.a: {title: a}
  terms: {title: Terms, type: list}
  terms.b: {title: b}
  rows.root:
    title: Root
    solve: {vary: x, equation: sum(terms.b * x) == a, between: [1, 100], samples: 2000}
"""
ENDLESS = {
    "scenario": {"method": "endless", "inputs": {"rows": [{"a": 7777}] * 2000, "terms": [{"b": 1}] * 2000}},
    "overlays": [{"name": "own", "files": {"formulas/endless.yaml": ENDLESS_RULES}}],
}


@contextmanager
def served(**settings):
    server = server_for(Settings(**{"workers": 1, "queue_seconds": 120} | settings))
    with listening("127.0.0.1", 0) as listener:
        address = address_of(listener)
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            english = {"Accept-Language": "en"}
            with httpx.Client(base_url=address, timeout=300, trust_env=False, headers=english) as client:
                yield client
        finally:
            server.should_exit = True
            thread.join()


def upload(name, content):
    return {"name": name, "content": base64.b64encode(content).decode()}


def stack_with(**inputs):
    return {"scenario": STACK | {"inputs": STACK["inputs"] | inputs}}


def fault_of(response, status=422):
    assert response.status_code == status, response.text
    [fault] = response.json()["faults"]
    assert fault["cause"] and fault["remedy"]
    return fault
