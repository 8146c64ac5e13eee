"""The entry point: parses the command line, runs one command, and turns failure into an exit status."""

import atexit
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from normativ.cli.arguments import build_parser, command_function, language
from normativ.cli.console import use_utf8, write
from normativ.cluster import on_cluster
from normativ.errors import NormativError
from normativ.progress import shown_in_terminal

BAD_INPUT, INTERRUPTED = 2, 130
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def main(arguments: Sequence[str] | None = None) -> int:
    if arguments is None:
        arguments = sys.argv[1:]
        _collect_seldom()
    use_utf8()
    lang = language(arguments)
    try:
        return _dispatch(arguments, lang)
    except NormativError as error:
        write(error.message(lang), sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        # The reader has left, as `head` does; Python's last flush must not complain of it.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0


def _collect_seldom() -> None:
    """Nearly all that a command makes lives until it ends, so searching it for garbage is time lost."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)


def _dispatch(arguments: Sequence[str], lang: str) -> int:
    parser = build_parser(arguments, lang)
    options = parser.parse_args(arguments)
    if options.version:
        write("normativ " + import_module("importlib.metadata").version("normativ"))
        return 0
    if options.command is None:
        parser.print_help()
        return 0
    with shown_in_terminal(lang), on_cluster(getattr(options, "scheduler", None)):
        status: int = command_function(options.command, "command")(options, lang)
    return status
