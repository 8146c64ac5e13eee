"""A closed set of choices, each found by any of its names."""

import re
import unicodedata
from collections.abc import Callable
from functools import cached_property

from normativ.errors import Place, refusal
from normativ.frozen import frozen
from normativ.wording.names import MOST_LISTED, in_latin, listed, nearest
from normativ.wording.text import Text, as_text, join, say


@frozen
class Choice:
    key: str
    title: Text
    aliases: tuple[str, ...] = ()

    @property
    def names(self) -> tuple[str, ...]:
        return (self.key, self.title.ru, self.title.en, *self.aliases)


@frozen
class Vocabulary:
    choices: tuple[Choice, ...]
    # Words that people add or leave out freely, such as "oblast".
    optional_words: tuple[str, ...] = ()
    table: str = ""
    # Spellings that would match, but may well mean something else.
    ambiguous: tuple[str, ...] = ()
    # Whether a text that is none of the choices stands for itself.
    is_open: bool = False

    def matches(self, text: str) -> list[str]:
        """The keys that the text may mean, in any letter case or word order. The fullest match wins."""
        if text in self._titles:
            return [text]
        folded = self._folded(text)
        if keys := self._index.get(folded) or self._short_index.get(folded):
            return keys
        # "Copper (Cu)": two names of one thing.
        if pair := re.fullmatch(r"([^()]+) \(([^()]+)\)", text):
            return [key for key in self.matches(pair[1]) if key in self.matches(pair[2])]
        return []

    def find(self, text: str) -> str | None:
        keys = self.matches(text)
        is_doubtful = in_latin(text) in self.ambiguous and text not in self._titles
        return keys[0] if len(keys) == 1 and not is_doubtful else None

    def require(self, text: str, name: str, place: Place) -> str:
        """The key that the text means. A near miss is an error with suggestions, never a guess."""
        if (key := self.find(text)) is not None:
            return key
        if meanings := self.matches(text):
            titles = join(say("or"), (self.title(key) + f" ({key})" for key in meanings))
            raise refusal("ambiguous_choice", place, name=name, text=text, meanings=titles)
        if self.is_open:
            # A spreadsheet drops the leading zero of a code.
            return (text.lstrip("0") or text) if text.isdecimal() else text
        raise refusal("unknown_choice", place, name=name, text=text, hint=self.hint(text))

    def hint(self, text: str) -> Text:
        """The names nearest to one that is not found, and where to see them all."""
        keys = {n: c.key for c in self.choices for name in c.names for n in (_unbracketed(name), name)}
        # One spelling of each.
        close = list({keys[name]: name for name in reversed(nearest(text, keys, 0.7))}.values())[::-1]
        see = say("see_table", table=self.table) if self.table else as_text("")
        if close:
            return join(" ", (say("did_you_mean", names=join(say("or"), close)), see))
        if self.table and len(self.choices) > MOST_LISTED:
            return see
        return join(" ", (say("choose_from", names=listed(self._titles)), see))

    def title(self, key: str) -> Text:
        return self._titles.get(key) or as_text(key)

    @cached_property
    def _titles(self) -> dict[str, Text]:
        return {choice.key: choice.title for choice in self.choices}

    @cached_property
    def _index(self) -> dict[tuple[str, ...], list[str]]:
        return self._indexed(lambda name: name)

    @cached_property
    def _short_index(self) -> dict[tuple[str, ...], list[str]]:
        return self._indexed(_unbracketed)

    def _indexed(self, spelt: Callable[[str], str]) -> dict[tuple[str, ...], list[str]]:
        index: dict[tuple[str, ...], list[str]] = {}
        for choice in self.choices:
            for folded in dict.fromkeys(self._folded(spelt(name)) for name in choice.names):
                index.setdefault(folded, []).append(choice.key)
        return index

    @cached_property
    def _optional(self) -> list[str]:
        return _words(" ".join(self.optional_words))

    def _folded(self, text: str) -> tuple[str, ...]:
        return tuple(sorted(word for word in _words(text) if word not in self._optional))


def _unbracketed(name: str) -> str:
    return re.sub(r"\s\((?:[^()]|\([^()]*\))*\)", "", name)


def _words(text: str) -> list[str]:
    text = in_latin(unicodedata.normalize("NFKC", text).upper().replace("Ё", "Е"))
    # A spreadsheet turns the code 0301 into 301 or 301.0; the sign and fraction of a number still count.
    if number := re.fullmatch(r"\s*(-?)0*(\d+)(?:[.,]0+|([.,]\d+))?\s*", text):
        return ["".join(number.groups("")).replace(",", ".")]
    # A range, a clause number and a sign of comparison mean something as they stand.
    return re.findall(r"\d+(?:[.-]\d+)+|[^\W_]+|[<>≤≥=+]", re.sub("[–—−]", "-", text).replace(",", "."))
