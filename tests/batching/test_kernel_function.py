"""Generated functions against values worked by hand."""

import datetime
import math
import subprocess
import sys

import numpy as np
import pytest

import normativ
from normativ.errors import Place
from normativ.evaluate.failures import MissingError
from normativ.kernel.compiling import compiled
from normativ.kernel.function import function_source
from normativ.rulebook import open_rulebook

TODAY = datetime.date(2026, 7, 1)
RULES = """
    u: {}
    x: {}
    k: {}
    kind: {one_of: [__import__, clay]}
    scale: {formula: k * u^2, valid: scale < 100}
    loss: {lookup: {table: toy.losses, column: loss, where: {kind: kind, x: x}}}
    near: {with: {x: 2}, formula: loss * x}
    y: {cases: [{when: x < 1, formula: scale / x}, {when: x >= 1, formula: scale * loss + near}]}
    root: {solve: {vary: u, equation: scale == x, between: [0, 1]}}
"""
TABLE = """
    table: toy.losses
    title: Losses
    columns: {kind: {key: exact}, x: {key: interpolate, across: [1, 3]}, loss: {}}
    rows: [[__import__, [10, 30]], [clay, [1, 2]]]
"""


def _value(term, frame):
    try:
        return term.value(frame)
    except (MissingError, normativ.NormativError):
        return None


def test_two_stages_follow_cases_look_ups_and_held_values(toy):
    written = toy(RULES, TABLE)
    method = open_rulebook([written.folder]).method("toy", Place(""))
    inner, inner_parameters = function_source(method, TODAY, "inner", ["x"], ["y"])
    outer, parameters = function_source(method, TODAY, "outer", ["u"], inner_parameters, into_array=True)
    assert "__import__" not in inner + outer and "clay" not in inner + outer
    module = compiled(outer + inner)

    def y(u, x, **inputs):
        frame = written.run("k", k=2, **inputs).evaluations[""].root
        staged = np.empty(len(inner_parameters))
        module.outer(u, np.array([p.encoded(_value(p.term, frame)) for p in parameters]), staged)
        return module.inner(x, staged)

    assert y(3.0, 1.5, kind="__import__") == pytest.approx(18 * 15 + 20 * 2)
    assert y(3.0, 3.0, kind="clay") == pytest.approx(18 * 2 + 1.5 * 2)
    assert y(3.0, 0.5) == 36
    # A missing input, a division by zero, a key outside the table, and a value that is not valid.
    refused = [y(3.0, 2.0), y(3.0, 0.0), y(3.0, 3.1, kind="clay"), y(8.0, 0.5)]
    assert all(map(math.isnan, refused))


def test_a_solver_that_follows_the_varying_quantity_is_refused(toy):
    method = open_rulebook([toy(RULES, TABLE).folder]).method("toy", Place(""))
    with pytest.raises(normativ.NormativError, match="root cannot be compiled"):
        function_source(method, TODAY, "f", ["x"], ["root"])


def test_the_cube_root():
    root = compiled("@kernel\ndef root(x):\n    return cbrt(x)\n").root
    assert [root(float(n**3)) for n in range(-300, 300)] == list(range(-300, 300))
    values = np.geomspace(1e-300, 1e300, 5001)
    assert list(map(root, values)) == pytest.approx(list(map(math.cbrt, values)), rel=1e-15, abs=0)


def test_damaged_machine_code_is_compiled_again(tmp_path, monkeypatch):
    monkeypatch.setenv("NORMATIV_CACHE", str(tmp_path / "cache"))
    source = "@kernel\ndef f(x):\n    return 3 * x"

    def anew():
        module = compiled(source)
        found = module.f(2.0), len(module.f.stats.cache_hits)
        del sys.modules[module.__name__]
        return found

    assert anew() == (6, 0)
    code = (
        "from normativ.kernel.compiling import compiled\n"
        f"f = compiled({source!r}).f\n"
        "print(f(2.0), len(f.stats.cache_hits))"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "6.0 1\n"
    assert anew() == (6, 1)
    (entry,) = (path for path in (tmp_path / "cache").rglob("*") if path.is_file())
    content = bytearray(entry.read_bytes())
    content[len(content) // 2] ^= 1
    entry.write_bytes(content)
    assert anew() == (6, 0)


def test_compiling_needs_no_cache(tmp_path, monkeypatch):
    (tmp_path / "file").write_text("")
    monkeypatch.setenv("NORMATIV_CACHE", str(tmp_path / "file" / "cache"))
    assert compiled("@kernel\ndef f(x):\n    return 5 * x\n").f(2.0) == 10
