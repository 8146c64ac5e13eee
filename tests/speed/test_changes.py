"""A process that keeps running sees each edit of the built-in rules on its very next call."""

import os
import shutil
import sys
import time

import pytest
from processes import rewrite

import normativ
from normativ.reading import changes, rule_files

RULE = "method: toy\ntitle: Toy\nquantities:\n  k: {title: k, default: 1}\n  y: {title: y, formula: 2 * k}\n"
OTHER = "method: top\nquantities:\n  z: {title: z, formula: 7}\n"
# Longer than a tick of the file clock.
TICK = 0.02


@pytest.fixture
def shipped(tmp_path, monkeypatch):
    """Stands in for the built-in rules."""
    root = tmp_path / "package" / "shipped"
    (root / "formulas/toys").mkdir(parents=True)
    (root / "tables").mkdir()
    (root / "formulas/toys/toy.yaml").write_text(RULE)
    (root / "formulas/toys/other.yaml").write_text(OTHER)
    monkeypatch.setenv("NORMATIV_CACHE", "off")
    monkeypatch.setattr(rule_files, "SHIPPED", root)
    monkeypatch.setattr(rule_files, "_last_reading", None)
    return root


def results():
    return {name: value.magnitude for name, value in dict(normativ.run({"method": "toy"})).items()}


def in_place(root):
    rewrite(root / "formulas/toys/toy.yaml", "2 * k", "3 * k")
    return {"y": 3}


def through_a_hard_link(root):
    os.link(root / "formulas/toys/toy.yaml", root / "link")
    rewrite(root / "link", "2 * k", "3 * k")
    return {"y": 3}


def by_renaming(root):
    shutil.copy2(root / "formulas/toys/toy.yaml", root / "draft")
    rewrite(root / "draft", "2 * k", "3 * k")
    (root / "draft").replace(root / "formulas/toys/toy.yaml")
    return {"y": 3}


def with_a_new_file(root):
    (root / "formulas/toys/new.yaml").write_text(OTHER.replace("top", "toy"))
    return {"y": 2, "z": 7}


def with_the_file_of_another_method(root):
    rewrite(root / "formulas/toys/other.yaml", "top", "toy")
    return {"y": 2, "z": 7}


def by_swapping_a_folder_above(root):
    old = root.parent.rename(root.parent.with_name("old"))
    shutil.copytree(old, root.parent)
    return in_place(root)


@pytest.mark.parametrize("calls", [2, changes.LOOKS_BEFORE_LISTENING + 2], ids=["stamps", "listening"])
@pytest.mark.parametrize(
    "edit",
    [
        in_place,
        through_a_hard_link,
        by_renaming,
        with_a_new_file,
        with_the_file_of_another_method,
        by_swapping_a_folder_above,
    ],
)
def test_an_edit_counts_at_once(shipped, monkeypatch, calls, edit):
    monkeypatch.setattr(changes, "SETTLING_NS", 0)
    time.sleep(TICK)
    assert [results() for _ in range(calls)] == [{"y": 2}] * calls
    assert rule_files._last_reading[0].sees_no_change() == (sys.platform != "win32")
    expected = edit(shipped)
    assert results() == expected


def test_stamps_that_are_still_fresh_prove_nothing(shipped, monkeypatch):
    # A file clock so coarse that no edit moves it.
    now = time.time_ns()
    monkeypatch.setattr(changes, "_STAMP", lambda status: (now,))
    assert results() == {"y": 2}
    expected = in_place(shipped)
    assert results() == expected


def test_a_disk_that_others_share_is_not_listened_to(shipped, monkeypatch):
    monkeypatch.setattr(changes, "_OWN_DISKS", ())
    assert changes._listen([bytes(shipped)]) is None
