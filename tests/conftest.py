import itertools
import os
import textwrap

import pytest
from hypothesis import settings

import normativ
from cases import values
from normativ.cli.main import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


def pytest_configure(config):
    """The tests keep out of the user's own cache. Theirs is keyed by the engine's code, so it may stay."""
    os.environ.setdefault("NORMATIV_CACHE", str(config.cache.mkdir("normativ") / "cache"))


@pytest.fixture(autouse=True)
def english_locale(monkeypatch):
    monkeypatch.setenv("LC_ALL", "C.UTF-8")


@pytest.fixture
def overlay(tmp_path):
    """Writes rule files into a new overlay folder."""
    numbers = itertools.count()

    def write(*documents):
        folder = tmp_path / f"overlay{next(numbers)}"
        for index, document in enumerate(map(textwrap.dedent, documents)):
            file = (
                folder
                / ("tables" if document.lstrip().startswith("table:") else "formulas")
                / f"{index}.yaml"
            )
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(document.lstrip("\n"), encoding="utf-8")
        return folder

    return write


class Toy:
    """A method made for one test."""

    def __init__(self, folder):
        self.folder = folder

    def run(self, want=(), scenario=None, **inputs):
        return normativ.run(
            {"method": "toy", "inputs": inputs, "want": want, **(scenario or {})}, self.folder
        )

    def __call__(self, want, scenario=None, **inputs):
        return values(self.run(want, scenario, **inputs))[want]

    def refusal(self, want=(), scenario=None, **inputs):
        with pytest.raises(normativ.NormativError) as caught:
            self.run(want, scenario, **inputs)
        return str(caught.value)


@pytest.fixture
def toy(overlay):
    """Takes a method's entries, a `name: {…}` on each line, and titles them. The first is at line 4."""

    def make(quantities, *other_documents):
        lines = []
        for line in textwrap.dedent(quantities).strip().splitlines():
            name, brace, rest = line.partition(": {")
            lines.append(
                f"  {name}: {{title: {name}, {rest}" if brace and not line[0].isspace() else f"  {line}"
            )
        return Toy(overlay("\n".join(["method: toy", "title: Toy", "quantities:", *lines]), *other_documents))

    return make


@pytest.fixture
def cli(capsys):
    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        captured = capsys.readouterr()
        return status, captured.out, captured.err

    return run


@pytest.fixture
def saved(tmp_path):
    def save(content, name="scenario.yaml"):
        path = tmp_path / name
        path.write_bytes(
            content if isinstance(content, bytes) else textwrap.dedent(content).lstrip("\n").encode()
        )
        return path

    return save
