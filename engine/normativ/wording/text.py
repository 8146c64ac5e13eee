"""Text in both languages, and the catalogue of the engine's own messages."""

import locale
import os
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path

import yaml

from normativ.cache import kept
from normativ.frozen import frozen

LANGUAGES = ("ru", "en")
# The base loader reads every scalar as text and constructs nothing else.
TEXT_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@frozen
class Text:
    ru: str = ""
    en: str = ""

    def __call__(self, lang: str) -> str:
        return self.ru if lang == "ru" else self.en

    def __bool__(self) -> bool:
        return bool(self.ru or self.en)

    def __add__(self, other: "Words") -> "Text":
        if isinstance(other, Text):
            return Text(self.ru + other.ru, self.en + other.en)
        return Text(self.ru + other, self.en + other)

    def __radd__(self, other: str) -> "Text":
        return Text(other + self.ru, other + self.en)


Words = Text | str


def in_both(render: Callable[[str], str]) -> Text:
    return Text(render("ru"), render("en"))


def pick(words: object, lang: str) -> str:
    return words(lang) if isinstance(words, Text) else str(words)


def as_text(words: Words) -> Text:
    return words if isinstance(words, Text) else Text(words, words)


def join(separator: Words, parts: Iterable[Words]) -> Text:
    """Joins the parts that are not empty."""
    texts = [part if isinstance(part, Text) else as_text(str(part)) for part in parts if part]
    between = as_text(separator)
    return Text(between.ru.join([text.ru for text in texts]), between.en.join([text.en for text in texts]))


def say(key: str, /, **values: object) -> Text:
    """The catalogue's message with its blanks filled in."""
    message = catalogue()[key]
    return in_both(lambda lang: message[lang].format_map({k: pick(v, lang) for k, v in values.items()}))


@cache
def catalogue() -> dict[str, dict[str, str]]:
    return kept("messages", _read_catalogue)


def _read_catalogue() -> dict[str, dict[str, str]]:
    messages: dict[str, dict[str, str]] = {}
    for file in sorted(Path(__file__).with_name("messages").glob("*.yaml")):
        messages |= yaml.load(file.read_bytes(), TEXT_LOADER)
    return messages


def locale_language() -> str:
    names = (os.environ.get(variable) for variable in ("LC_ALL", "LC_MESSAGES", "LANG"))
    # Windows sets none of these and calls the locale Russian_Russia.
    name = next(filter(None, names), None) or locale.setlocale(locale.LC_CTYPE)
    return "ru" if name.lower().startswith("ru") else "en"
