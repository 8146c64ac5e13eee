"""The guides and the workbench's page, followed as a reader would: save each file, type each command."""

import re
import shlex
from functools import partial
from pathlib import Path

import pytest

from normativ.cli import checking

DOCS = Path(__file__).parents[2] / "docs"
BLOCK = re.compile(r"(?:`(?P<file>[^`\n]+)`:\n\n)?```(?P<kind>\w+)\n(?P<text>.*?)```", re.DOTALL)


def blocks(page):
    return list(BLOCK.finditer((DOCS / page).read_text(encoding="utf-8")))


@pytest.fixture
def follow(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def read(page, lang, leave_out=()):
        printed = ""
        for block in blocks(page):
            if block["kind"] in ("yaml", "csv"):
                Path(block["file"]).parent.mkdir(parents=True, exist_ok=True)
                Path(block["file"]).write_text(block["text"], encoding="utf-8")
            elif block["kind"] == "sh":
                for program, command, *arguments in map(shlex.split, block["text"].splitlines()):
                    if command not in leave_out:
                        status, out, err = cli(command, *arguments, "--lang", lang)
                        assert (program, status) == ("normativ", 0), err
                        printed += out + err
            elif block["kind"] == "text":
                assert set(map(str.strip, block["text"].splitlines())) <= set(
                    map(str.strip, printed.split("\n"))
                )
        return printed

    return read


def test_the_guide(follow, cli, monkeypatch):
    # The rest of the library takes seconds to prove, and the guide changes none of it.
    monkeypatch.setattr(
        checking, "audit", partial(checking.audit, methods=["fee.air", "air.stack", "my.kiln"])
    )
    printed = follow("guide.md", "en")
    # By hand: 2000·(4 + 25·3 + 100·3) + 70·20.5.
    assert "759435.00 rub" in printed
    assert ": n jumps" in printed and ": Cm jumps" in printed
    assert Path("kiln.svg").is_file()

    method = Path("kiln/formulas/kiln.yaml")
    method.write_text(method.read_text("utf-8").replace("q * B", "q + B"), "utf-8")
    status, _, err = cli("run", "kiln/scenarios/example.yaml", "--rules", "kiln")
    assert status == 2 and "kiln.yaml:11" in err


def test_the_russian_guide(follow):
    assert [b["text"] for b in blocks("guide.ru.md") if b["kind"] == "sh"] == [
        b["text"] for b in blocks("guide.md") if b["kind"] == "sh"
    ]
    # `check` is slow, and the other commands refuse a faulty overlay as well.
    assert "759435,00 руб." in follow("guide.ru.md", "ru", leave_out=["check"])


def test_the_workbench_page(follow):
    printed = follow("workbench.md", "en")
    assert "2000.5" in printed
    assert next(block["text"] for block in blocks("workbench.md") if block["kind"] == "json") in printed
