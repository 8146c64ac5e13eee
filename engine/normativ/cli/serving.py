"""`normativ serve`: the page in a browser."""

import sys
import threading
import webbrowser
from argparse import Namespace
from contextlib import suppress
from ipaddress import ip_address
from pathlib import Path

from normativ.cli.arguments import Parser
from normativ.cli.console import write
from normativ.errors import Place
from normativ.reading.nodes import Node
from normativ.reading.scalars import read_count
from normativ.rulebook import open_rulebook
from normativ.web.settings import Settings
from normativ.wording.text import say


def serve_options(parser: Parser) -> None:
    parser.option("--port", metavar="N")
    parser.option("--host", default=Settings.host, metavar="ADDRESS")
    parser.option("--allow-host", key="allow_host", action="append", default=[], metavar="NAME")
    parser.option("--no-browser", key="no_browser", action="store_true")
    parser.option("--time-limit", key="time_limit", default=str(Settings.seconds), metavar="SECONDS")
    parser.option("--memory-limit", key="memory_limit", default=str(Settings.memory_mb), metavar="MB")


def serve_command(options: Namespace, lang: str) -> int:
    from normativ.web.server import address_of, listening, server_for

    settings = Settings(
        rules=tuple(map(Path, options.rules)),
        lang=options.lang,
        # An empty address would mean every interface.
        host=options.host.strip("[] ") or Settings.host,
        names=tuple(options.allow_host),
        seconds=_count(options.time_limit, "--time-limit", 1, 10**6),
        memory_mb=_count(options.memory_limit, "--memory-limit", 256, 10**7),
    )
    port = None if options.port is None else _count(options.port, "--port", 0, 2**16 - 1)
    # Bad rules are reported here, once, and not on every page.
    open_rulebook(settings.rules)
    with listening(settings.host, port) as listener, suppress(KeyboardInterrupt):
        server, address = server_for(settings), address_of(listener)
        write(say("web_serving", address=address)(lang))
        if not ip_address(listener.getsockname()[0]).is_loopback:
            write(say("web_open_to_others", host=settings.host)(lang), sys.stderr)
        if sys.stdout.isatty() and not options.no_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.run([listener])
    return 0


def _count(text: str, option: str, least: int, most: int) -> int:
    return read_count(Node(text, Place(option)), option, least, most)
