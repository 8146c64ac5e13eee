"""`normativ test`."""

import sys
from argparse import Namespace
from os.path import exists, isdir
from pathlib import Path

from normativ.cli.arguments import Parser
from normativ.cli.console import FAILED, write
from normativ.coverage.reach import Coverage
from normativ.coverage.trials import trials_of
from normativ.errors import NormativError, Place, refusal
from normativ.rulebook import Rulebook, open_rulebook
from normativ.running import with_overlays
from normativ.scenario.scenario import read_scenario, scenario_files, shipped_scenarios
from normativ.wording.text import Text, say


def test_options(parser: Parser) -> None:
    parser.option("paths", nargs="*", metavar="PATH")
    parser.option("--coverage", action="store_true")


def test_command(options: Namespace, lang: str) -> int:
    rulebook = open_rulebook([Path(folder) for folder in options.rules])
    sources = [source for path in options.paths for source in _sources(path)]
    coverage = _coverage_of(rulebook, from_layer=1 if options.paths else 0) if options.coverage else None
    verdicts = [
        _tested(source, options.rules, coverage, lang)
        for source in (sources if options.paths else shipped_scenarios())
    ]
    passed, failed = verdicts.count(True), verdicts.count(False)
    write(say("test_totals", passed=passed, failed=failed, skipped=verdicts.count(None))(lang))
    if coverage:
        write("\n".join(("", *coverage.lines(lang, name_methods=bool(options.paths)))))
    return FAILED if failed or not passed else 0


def _sources(path: str) -> list[str]:
    if isdir(path):
        return [str(file) for file in scenario_files(Path(path))]
    if not exists(path) and path not in shipped_scenarios():
        raise refusal("file_unreadable", Place(path), reason=say("reason_not_found"))
    return [path]


def _coverage_of(rulebook: Rulebook, from_layer: int) -> Coverage:
    """The methods that this layer or a later one has a file for count even if no scenario uses them."""
    coverage = Coverage()
    for name, documents in rulebook.library.methods.items():
        if documents[-1].layer >= from_layer:
            coverage.add_method(rulebook.method(name, documents[0].place))
    return coverage


def _tested(source: str, rules: list[str], coverage: Coverage | None, lang: str) -> bool | None:
    """None for a scenario that expects nothing: it proves nothing, so it does not pass."""
    compared = 0
    failures: list[Text] = []
    try:
        for trial in trials_of(with_overlays(read_scenario(source), rules)):
            compared += trial.compared
            failures += trial.failures
            if coverage:
                coverage.add_trial(trial)
    except NormativError as error:
        write(f"✗ {source}")
        write(error.message(lang), sys.stderr)
        return False
    if not compared:
        write(f"- {source}: {say('test_nothing_expected')(lang)}")
        return None
    write(f"{'✗' if failures else '✓'} {source} ({compared - len(failures)}/{compared})")
    for failure in failures:
        write(f"  {failure(lang)}")
    return not failures
