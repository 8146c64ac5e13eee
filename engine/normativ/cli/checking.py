"""`normativ check`."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from normativ.audit.audit import audit
from normativ.cli.arguments import Parser
from normativ.cli.console import FAILED, write
from normativ.errors import Fault
from normativ.reading.rule_files import gather
from normativ.wording.text import say


def check_options(parser: Parser) -> None:
    parser.option("--strict", action="store_true")


def check_command(options: Namespace, lang: str) -> int:
    found = audit(gather([Path(folder) for folder in options.rules]))
    faults = (*found.faults, *found.warnings) if options.strict else found.faults
    _section("check_unproved", found.unproved, lang)
    _section("check_warnings", () if options.strict else found.warnings, lang)
    write(say("check_counts", **found.counts)(lang))
    if not faults:
        write(say("check_passed", **found.counts)(lang))
        return 0
    for one in faults:
        write(one.message(lang), sys.stderr)
    write(say("check_failed", count=len(faults))(lang), sys.stderr)
    return FAILED


def _section(key: str, items: Sequence[Fault], lang: str) -> None:
    if items:
        write("\n".join([say(key, count=len(items))(lang), *(item.message(lang) for item in items), ""]))
