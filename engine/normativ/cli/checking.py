"""`normativ check`."""

import sys
from argparse import Namespace
from pathlib import Path

from normativ.cli.arguments import Parser
from normativ.cli.console import FAILED, write
from normativ.errors import NormativError, Place
from normativ.model.library import gather
from normativ.rulebook import Rulebook
from normativ.wording.text import say


def check_options(parser: Parser) -> None:
    """It has only those that all commands share."""


def check_command(options: Namespace, lang: str) -> int:
    files = gather([Path(folder) for folder in options.rules])
    try:
        rulebook = Rulebook(files)
        rulebook.check_all()
    except NormativError as error:
        write(error.message(lang), sys.stderr)
        write(say("check_failed", count=len(error.faults))(lang), sys.stderr)
        return FAILED
    library = rulebook.library
    quantities = sum(len(rulebook.method(name, Place(name)).quantities) for name in library.methods)
    write(
        say("check_passed", methods=len(library.methods), quantities=quantities, tables=len(library.tables))(
            lang
        )
    )
    return 0
