"""The commands and their options, described in the user's language."""

import argparse
import re
from collections.abc import Sequence
from importlib import import_module
from typing import Any, NoReturn

from normativ.errors import Place, refusal
from normativ.wording.text import LANGUAGES, locale_language, say

# Each command's module is imported only when it is chosen, so that --help is instant.
_MODULES = {
    "run": "calculating",
    "explain": "calculating",
    "report": "reporting",
    "map": "mapping",
    "batch": "batching",
    "check": "checking",
    "test": "testing",
    "diff": "comparing",
    "list": "browsing",
    "show": "browsing",
    "new": "template",
    "graph": "graphing",
    "schema": "schemas",
    "serve": "serving",
}
_ON_CLUSTER = ("run", "explain", "report", "map")
# argparse words its own complaints in English only.
_COMPLAINTS = {
    r"the following arguments are required: (?P<what>.*)": "usage_required",
    r"unrecognized arguments: (?P<what>.*)": "usage_unknown",
    r"argument (?P<what>\S+): invalid choice: (?P<value>.*) \(choose from (?P<choices>.*)\)": "usage_choice",
    r"argument (?P<what>\S+): expected one argument": "usage_required",
}


def language(arguments: Sequence[str]) -> str:
    """Known before parsing, since the help and the parser's complaints are in it too."""
    chosen = re.findall(rf"(?:^|\0)--lang[\0=]({'|'.join(LANGUAGES)})(?=\0|$)", "\0".join(arguments))
    return chosen[-1] if chosen else locale_language()


class Parser(argparse.ArgumentParser):
    def __init__(self, lang: str, **options: Any) -> None:
        super().__init__(add_help=False, allow_abbrev=False, **options)
        self.lang = lang
        self.group = self.add_argument_group(say("help_arguments")(lang))
        self.option("-h", "--help", key="help", action="help")
        self.option("--lang", choices=LANGUAGES)

    def option(self, *names: str, key: str = "", **options: Any) -> None:
        self.group.add_argument(*names, help=say(f"help_{key or names[-1].strip('-')}")(self.lang), **options)

    def format_help(self) -> str:
        return super().format_help().replace("usage:", say("help_usage")(self.lang), 1)

    def error(self, message: str) -> NoReturn:
        for pattern, key in _COMPLAINTS.items():
            if found := re.fullmatch(pattern, message, re.DOTALL):
                raise refusal(key, Place(self.prog), command=self.prog, **found.groupdict())
        raise refusal("usage_unknown", Place(self.prog), command=self.prog, what=message)


def command_function(command: str, role: str) -> Any:
    """`run_options` declares the options of `run`, and `run_command` does its work."""
    return getattr(import_module(f"normativ.cli.{_MODULES[command]}"), f"{command}_{role}")


def build_parser(arguments: Sequence[str], lang: str) -> argparse.ArgumentParser:
    parser = Parser(
        lang, prog="normativ", description=say("help_normativ")(lang), epilog=say("help_epilog")(lang)
    )
    parser.option("--version", action="store_true")
    commands = parser.add_subparsers(dest="command", title=say("help_commands")(lang), metavar="COMMAND")
    chosen = next((argument for argument in arguments if argument in _MODULES), None)
    # The other commands matter only to the help and to complaints, and those come before the command.
    for name in [chosen] if chosen and arguments[0] == chosen else _MODULES:
        about = say(f"help_command_{name}")(lang)
        command = commands.add_parser(name, lang=lang, help=about, description=about)
        if name == chosen:
            command.option("--rules", action="append", default=[], metavar="DIR")
            if name in _ON_CLUSTER:
                command.option("--scheduler", metavar="ADDRESS")
            command_function(name, "options")(command)
    return parser
