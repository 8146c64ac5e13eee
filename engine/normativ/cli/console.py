"""Writing to the terminal."""

import codecs
import io
import re
import sys
from typing import TextIO

# The exit status when a check, a test or a row of a batch has failed.
FAILED = 1
# A name in a user's file must not be able to move the cursor or reverse the text around it.
_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def use_utf8() -> None:
    """Windows redirects to a code page that has neither roots nor, often, Cyrillic."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_utf8 = codecs.lookup(stream.encoding).name == "utf-8"
            stream.reconfigure(encoding=None if is_utf8 else "utf-8", errors="replace")


def write(text: str, stream: TextIO | None = None) -> None:
    print(_CONTROLS.sub("\ufffd", text), file=stream or sys.stdout, flush=True)


def as_json(data: object) -> str:
    import json

    return json.dumps(data, ensure_ascii=False, indent=2, allow_nan=False)
