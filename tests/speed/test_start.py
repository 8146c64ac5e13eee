"""What a command imports once its rules are in the cache."""

import io
import pickle

import pytest
from processes import python

from normativ.cache import _DataReader
from normativ.errors import Place
from normativ.rulebook import open_rulebook

HEAVY = {"numpy", "scipy", "sympy", "pint", "networkx", "numba", "matplotlib", "tqdm", "fastapi", "openpyxl"}
COMMANDS = [
    [],
    ["run", "air/open-yard"],
    ["run", "air/boiler-house", "--set", "H=0,05 км", "--set", "T_air=298 K", "--format", "json"],
    ["explain", "air/boiler-house-zone", "--lang", "ru"],
    ["run", "air/older-n"],
    ["show", "air.stack"],
]
SCRIPT = f"""
import sys
from normativ.cli.main import main
assert [main(command) for command in {COMMANDS}] == [0] * {len(COMMANDS)}
print(sorted({HEAVY} & set(sys.modules)))
"""


def test_a_cached_run_prints_the_same_with_no_heavy_library(tmp_path, monkeypatch):
    monkeypatch.setenv("NORMATIV_CACHE", str(tmp_path))
    (*first, at_first), (*second, heavy) = (python(SCRIPT).splitlines() for _ in range(2))
    assert "sympy" in at_first
    assert heavy == "[]"
    assert second == first


@pytest.mark.parametrize("name", open_rulebook().library.methods)
def test_each_shipped_method_is_plain_data_that_the_cache_can_hold(name):
    method = open_rulebook().method(name, Place(name))
    assert _DataReader(io.BytesIO(pickle.dumps(method, pickle.HIGHEST_PROTOCOL))).load() == method
