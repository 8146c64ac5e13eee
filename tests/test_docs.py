"""The manual's examples run, and print what it says they print."""

import re
from pathlib import Path

import pytest

from normativ.rulebook import open_rulebook

ROOT = Path(__file__).parents[1]
READMES = {"README.md": "en", "README.ru.md": "ru"}


def blocks(page, language):
    found = re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)
    assert found
    return found


@pytest.mark.parametrize(("page", "lang"), READMES.items())
def test_the_readme_shows_real_output(cli, page, lang):
    printed = "".join(cli(command, "air/boiler-house", "--lang", lang)[1] for command in ("explain", "run"))
    assert set(blocks(page, "text")[0].splitlines()) <= set(printed.splitlines())


@pytest.mark.parametrize("page", READMES)
def test_the_readmes_python(capsys, page):
    exec(blocks(page, "python")[0], {})  # noqa: S102
    assert "(2.55)" in capsys.readouterr().out


def test_the_scenario_page(cli, saved):
    for scenario in blocks("docs/scenarios.md", "yaml"):
        assert cli("test", saved(scenario))[0] == 0


def test_the_site_page(cli, saved):
    status, out, err = cli("run", saved(blocks("docs/site.md", "yaml")[0]))
    assert status == 0 and "school / 6204" in out, err


def test_each_method_has_a_page_that_is_up_to_date(cli):
    pages = {path.stem: path.read_text(encoding="utf-8") for path in ROOT.glob("docs/methods/*.md")}
    assert set(pages) == set(open_rulebook().library.methods)
    for method, page in pages.items():
        assert page == cli("show", method, "--markdown")[1], "run `make docs`"
    assert "3415 is printed" in pages["fee.air"].partition("## Misprints corrected")[2]


def test_the_rules_page(cli, overlay):
    folders = (overlay(rules) for rules in blocks("docs/rules.md", "yaml"))
    status, _, err = cli("check", *(word for folder in folders for word in ("--rules", folder)))
    assert status == 0, err


@pytest.mark.parametrize(
    "page", [*READMES, *(f"docs/{path.name}" for path in sorted(ROOT.glob("docs/*.md")))]
)
def test_links(page):
    targets = re.findall(r"\]\((?!https:)([^)#]+)", (ROOT / page).read_text(encoding="utf-8"))
    assert [target for target in targets if not (ROOT / page).parent.joinpath(target).exists()] == []
