"""The cache is never a source of wrong numbers."""

import errno
import itertools
import os
import pickle
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import pytest
from processes import python, rewrite

import normativ
from normativ import cache, rulebook
from normativ.check import methods
from normativ.errors import Place
from normativ.reading.rule_files import HeldOverlay

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such modes")
RULE = "method: toy\ntitle: Toy\nquantities:\n  x: {title: x}\n  y: {title: y, formula: 2 * x}\n"


@pytest.fixture(autouse=True)
def plans(tmp_path, monkeypatch):
    """The folder of an empty cache."""
    monkeypatch.setenv("NORMATIV_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache" / "plans"


@pytest.fixture
def checked(monkeypatch):
    """The names of the methods that have been checked, and so not taken from the cache."""
    names, check = [], methods.check_method

    def counted(library, name, place):
        names.append(name)
        return check(library, name, place)

    monkeypatch.setattr(methods, "check_method", counted)
    return names


def y_at_ten(folder):
    """As a new process would find it, with nothing but the disk to go on."""
    rulebook._rulebook.cache_clear()
    return normativ.run({"method": "toy", "inputs": {"x": 10}, "want": "y"}, folder)["y"]


def entry_of(plans, word=b"Toy"):
    (entry,) = (path for path in plans.iterdir() if word in path.read_bytes())
    return entry


def test_a_method_is_checked_once(overlay, checked):
    folder = overlay(RULE)
    assert [y_at_ten(folder), y_at_ten(folder)] == [20, 20]
    assert checked == ["toy"]


def test_an_edit_with_the_same_size_and_timestamp_counts(overlay):
    folder = overlay(RULE)
    assert y_at_ten(folder) == 20
    rewrite(folder / "formulas/0.yaml", "2 * x", "3 * x")
    assert y_at_ten(folder) == 30


def test_an_edit_of_a_table_in_a_spreadsheet_counts(overlay):
    folder = overlay(
        RULE.replace("formula: 2 * x", "lookup: {table: toy.ys, column: y, where: {x: x}}"),
        "table: toy.ys\ntitle: Ys\ncolumns: {x: {key: interpolate}, y: {}}\nrows: ys.csv\n",
    )
    (folder / "tables/ys.csv").write_text("x,y\n0,0\n20,40\n")
    assert y_at_ten(folder) == 20
    rewrite(folder / "tables/ys.csv", "40", "60")
    assert y_at_ten(folder) == 30


def test_the_order_of_overlays_counts(overlay):
    base, thrice, half = (overlay(RULE.replace("2 * x", formula)) for formula in ("x", "3 * x", "x / 2"))
    assert [y_at_ten([base, thrice, half]), y_at_ten([base, half, thrice])] == [5, 30]


def test_a_fault_is_reported_every_time(overlay):
    folder = overlay(RULE, "method: air.stak\nquantities: {n: {formula: 1}}")
    for _ in range(2):
        with pytest.raises(normativ.NormativError, match=r"air\.stak"):
            y_at_ten(folder)


def test_an_edit_of_the_engine_counts(tmp_path):
    copy = tmp_path / "engine" / "normativ"
    shutil.copytree(Path(normativ.__file__).parent, copy, ignore=shutil.ignore_patterns("__pycache__", "web"))

    def kept(value):
        return python(f"from normativ.cache import kept; print(kept('x', lambda: {value}))", copy.parent)

    assert [kept(1), kept(2)] == ["1", "1"]
    rewrite(copy / "program/terms.py", "EQUAL_WITHIN = 1e-12", "EQUAL_WITHIN = 1e-11")
    assert kept(3) == "3"
    rewrite(copy / "units/units.yaml", "60 * s", "61 * s")
    assert kept(4) == "4"


def test_another_python_has_entries_of_its_own(monkeypatch):
    ours = cache._engine()
    monkeypatch.setattr(sys, "version", "3.99.0")
    assert cache._engine() != ours


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[: len(content) // 2],
        lambda content: bytes(len(content)),
        # Still a sound pickle, in which the float 2 has become a 3.
        lambda content: content.replace(b"G@\x00\x00", b"G@\x08\x00"),
    ],
)
def test_a_damaged_entry_is_rebuilt(overlay, plans, checked, damage):
    folder = overlay(RULE)
    y_at_ten(folder)
    entry = entry_of(plans)
    entry.write_bytes(damage(entry.read_bytes()))
    assert [y_at_ten(folder), y_at_ten(folder)] == [20, 20]
    assert checked == ["toy", "toy"]


def test_an_entry_under_the_name_of_another_is_not_used(plans):
    cache.kept("one", lambda: "first")
    cache.kept("other", lambda: "second")
    shutil.copy(entry_of(plans, b"first"), entry_of(plans, b"second"))
    assert cache.kept("other", lambda: "made again") == "made again"


def test_a_folder_in_the_place_of_an_entry_is_bypassed(overlay, plans):
    folder = overlay(RULE)
    y_at_ten(folder)
    entry = entry_of(plans)
    entry.unlink()
    entry.mkdir()
    assert y_at_ten(folder) == 20


@pytest.mark.parametrize("module", ["os", "normativ.wording.text"])
def test_an_entry_cannot_call_a_function(plans, tmp_path, module):
    cache.kept("x", lambda: "value")
    entry, made = entry_of(plans, b"value"), tmp_path / "made"
    name = "mkdir" if module == "os" else "os.mkdir"
    call = b"\x80\x04" + f"c{module}\n{name}\n(V{made.as_posix()}\ntR.".encode()
    entry.write_bytes(cache._seal(entry, call) + call)
    assert cache.kept("x", lambda: "made again") == "made again"
    assert not made.exists()


@pytest.mark.parametrize("code", [errno.EROFS, errno.ENOSPC])
def test_a_cache_that_cannot_be_written_is_read_or_bypassed(overlay, plans, checked, monkeypatch, code):
    folder = overlay(RULE)
    y_at_ten(folder)
    before = set(plans.iterdir())

    def refuse(*arguments, **options):
        raise OSError(code, os.strerror(code))

    # Modes would not stop the root user, as whom containers run the tests.
    monkeypatch.setattr(os, "open", refuse)
    monkeypatch.setattr(os, "utime", refuse)
    assert (y_at_ten(folder), checked) == (20, ["toy"])
    (folder / "formulas/0.yaml").write_text(RULE.replace("2 * x", "3 * x"))
    assert y_at_ten(folder) == 30
    assert set(plans.iterdir()) == before


def test_a_cache_folder_that_cannot_be_made_is_bypassed(overlay, saved, monkeypatch):
    monkeypatch.setenv("NORMATIV_CACHE", str(saved("a file") / "cache"))
    assert cache.cache_folder() is None
    assert y_at_ten(overlay(RULE)) == 20


@posix_only
@pytest.mark.parametrize("opened", [Path.resolve, lambda entry: entry.parent, lambda entry: entry.parents[1]])
def test_what_others_can_write_is_not_trusted(plans, opened):
    cache.kept("x", lambda: "value")
    opened(entry_of(plans, b"value")).chmod(0o777)
    assert cache.kept("x", lambda: "made again") == "made again"


@posix_only
def test_the_cache_of_another_user_is_not_trusted(monkeypatch):
    cache.kept("x", lambda: "value")
    monkeypatch.setattr(os, "geteuid", lambda: os.getuid() + 1)
    assert cache.kept("x", lambda: "made again") == "made again"


def test_processes_may_write_and_trim_at_once(plans):
    code = """
from normativ import cache
cache.MOST_ENTRIES, cache._STORES_BETWEEN_TRIMS = 2, 1
values = [letter * 10**5 for letter in "abcd" * 50]
print(all(cache.kept(value[0], lambda: value) == value for value in values))
"""
    with ThreadPoolExecutor() as pool:
        assert list(pool.map(python, [code] * 3)) == ["True"] * 3
    assert [path.name for path in plans.iterdir() if path.suffix] == []


@pytest.mark.parametrize("variable", ["NORMATIV_CACHE", "XDG_CACHE_HOME", "LOCALAPPDATA"])
def test_no_cache_is_read_from_beside_a_scenario_or_an_overlay(overlay, plans, monkeypatch, variable):
    folder = overlay(RULE)
    y_at_ten(folder)
    entry = entry_of(plans)
    # A forgery, which the user's own folder shows to be a good one.
    method = pickle.loads(entry.read_bytes()[cache._SEAL_LENGTH :])
    cache._store(entry, replace(method, fingerprint="forged"))
    (folder / "scenario.yaml").write_text("method: toy\ninputs: {x: 10}")

    def fingerprint():
        rulebook._rulebook.cache_clear()
        return normativ.run("scenario.yaml", folder).fingerprint

    monkeypatch.chdir(folder)
    assert fingerprint() == "forged"
    for place in ("", ".cache", ".cache/normativ", "normativ", "__pycache__"):
        shutil.copytree(plans, folder / place / "plans")
    shutil.rmtree(plans)
    assert fingerprint() == method.fingerprint
    monkeypatch.delenv("NORMATIV_CACHE")
    monkeypatch.setenv("XDG_CACHE_HOME", str(plans.parent))
    monkeypatch.setenv(variable, ".cache")
    assert fingerprint() == method.fingerprint


def test_the_cache_can_be_switched_off(overlay, checked, monkeypatch):
    monkeypatch.setenv("NORMATIV_CACHE", "off")
    folder = overlay(RULE)
    assert ([y_at_ten(folder), y_at_ten(folder)], checked) == ([20, 20], ["toy", "toy"])


def test_an_overlay_in_memory_stays_off_the_disk(plans):
    held = HeldOverlay("trial", (("formulas/toy.yaml", RULE.encode()),))
    assert rulebook.open_rulebook([held]).method("toy", Place("")).title.en == "Toy"
    assert [path for path in plans.glob("*") if b"Toy" in path.read_bytes()] == []


@pytest.mark.parametrize("limit", [("MOST_ENTRIES", 3), ("MOST_BYTES", 3500)])
def test_the_entries_unused_for_longest_are_removed(plans, monkeypatch, limit):
    monkeypatch.setattr(cache, *limit)
    for age, letter in enumerate("ABC"):
        cache.kept(letter, lambda letter=letter: letter * 1000)
        os.utime(entry_of(plans, letter.encode() * 1000), (age, age))
    (plans / "notes.txt").write_text("Not the cache's")
    cache.kept("A", str)
    monkeypatch.setattr(cache, "_stores", itertools.count())
    cache.kept("D", lambda: "D" * 1000)
    assert [cache.kept(letter, str)[:1] for letter in "ACDB"] == ["A", "C", "D", ""]
    assert (plans / "notes.txt").exists()
