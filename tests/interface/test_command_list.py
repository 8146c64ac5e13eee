import re
from pathlib import Path


def test_the_manual_links_every_command(cli):
    commands = re.findall(r"^    (\w+) ", cli("--help")[1], re.MULTILINE)
    page = (Path(__file__).parents[2] / "docs/scenarios.md").read_text(encoding="utf-8")
    assert "run" in commands and re.findall(r"^\| \[`(\w+)", page, re.MULTILINE) == commands
