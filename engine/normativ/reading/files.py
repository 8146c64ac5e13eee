"""Bytes from disk as text, whatever editor saved them."""

import codecs
import re
import unicodedata
from pathlib import Path

from normativ.errors import NormativError, Place, refusal
from normativ.wording.text import Text, say

LARGEST_MB = 10
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
# Word and web pages leave these behind; nobody can see them.
_INVISIBLE = str.maketrans("\u00a0\u2007\u2009\u202f", "    ", "\ufeff\u200b\u00ad\x1a")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]")


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_MB * 2**20 + 1)
    except (OSError, ValueError) as error:
        raise file_refusal("file_unreadable", path, error) from None
    if len(content) > LARGEST_MB * 2**20:
        raise refusal("file_too_large", Place(str(path)), limit=LARGEST_MB)
    return content


def file_refusal(key: str, path: Path, error: Exception) -> NormativError:
    reasons: dict[type, Text] = {
        FileNotFoundError: say("reason_not_found"),
        IsADirectoryError: say("reason_folder"),
        PermissionError: say("reason_permission"),
    }
    reason = reasons.get(type(error)) or getattr(error, "strerror", None) or str(error)
    return refusal(key, Place(str(path)), reason=reason)


def decode(content: bytes, source: str) -> str:
    for encoding in likely_encodings(content):
        try:
            text = without_invisibles(content.decode(encoding))
        except UnicodeDecodeError:
            continue
        if control := _CONTROL.search(text):
            raise refusal("file_not_text", Place(source, text.count("\n", 0, control.start()) + 1))
        return text
    raise refusal("file_not_text", Place(source))


def without_invisibles(text: str) -> str:
    return unicodedata.normalize("NFC", text.translate(_INVISIBLE))


def likely_encodings(content: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return [encoding]
    if 0 in content[:64]:
        return ["utf-16-le" if content.index(0) % 2 else "utf-16-be"]
    return ["utf-8", "cp1251"]
