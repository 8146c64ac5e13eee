"""`normativ test`."""

import sys
from argparse import Namespace
from os.path import exists, isdir
from pathlib import Path

from normativ.cli.arguments import Parser
from normativ.cli.console import FAILED, write
from normativ.errors import NormativError, Place, refusal
from normativ.rulebook import open_rulebook
from normativ.running import against_expectations, with_overlays
from normativ.scenario.scenario import examples, read_scenario, scenario_files
from normativ.wording.text import say


def test_options(parser: Parser) -> None:
    parser.option("paths", nargs="*", metavar="PATH")


def test_command(options: Namespace, lang: str) -> int:
    open_rulebook([Path(folder) for folder in options.rules])
    sources = [source for path in options.paths for source in _sources(path)] if options.paths else examples()
    verdicts = [_tested(source, options.rules, lang) for source in sources]
    passed, failed = verdicts.count(True), verdicts.count(False)
    write(say("test_totals", passed=passed, failed=failed, skipped=verdicts.count(None))(lang))
    return FAILED if failed or not passed else 0


def _sources(path: str) -> list[str]:
    if isdir(path):
        return [str(file) for file in scenario_files(Path(path))]
    if not exists(path) and path not in examples():
        raise refusal("file_unreadable", Place(path), reason=say("reason_not_found"))
    return [path]


def _tested(source: str, rules: list[str], lang: str) -> bool | None:
    """None for a scenario that expects nothing: it proves nothing, so it does not pass."""
    try:
        comparisons = against_expectations(with_overlays(read_scenario(source), rules))
    except NormativError as error:
        write(f"✗ {source}")
        write(error.message(lang), sys.stderr)
        return False
    if not comparisons:
        write(f"- {source}: {say('test_nothing_expected')(lang)}")
        return None
    wrong = [comparison for comparison in comparisons if not comparison.agrees]
    write(f"{'✗' if wrong else '✓'} {source} ({len(comparisons) - len(wrong)}/{len(comparisons)})")
    for item in wrong:
        write(
            "  "
            + say("test_differs", place=item.place, name=item.name, expected=item.expected, found=item.found)(
                lang
            )
        )
    return not wrong
