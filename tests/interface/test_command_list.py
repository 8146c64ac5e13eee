import re
from pathlib import Path

import pytest

from normativ.cli.main import main


def test_the_manual_links_every_command(capsys):
    with pytest.raises(SystemExit):
        main(["--help"])
    commands = re.findall(r"^    (\w+) ", capsys.readouterr().out, re.MULTILINE)
    page = (Path(__file__).parents[2] / "docs/scenarios.md").read_text(encoding="utf-8")
    assert "run" in commands and re.findall(r"^\| \[`(\w+)", page, re.MULTILINE) == commands
