"""Warnings and notes call a quantity by the name that is typed. A report's reader knows only its symbol."""

import re
from pathlib import PurePath

from normativ.derivation.mathematics import row, symbol
from normativ.evaluate.evaluation import Evaluation
from normativ.program.declaration import NUMBER, Declaration
from normativ.wording.text import Text, as_text, say

# A whole word, but no part of a path or an address, and no key of an instruction such as "put kind: area".
_WORD = re.compile(r"(?<![\w./\\-])([A-Za-z]\w+)(?![\w/\\:-]|\.\w)")


class Names:
    def __init__(self, evaluation: Evaluation) -> None:
        # Rows have names of the user's choosing, which must stay as they are.
        own = {outcome.frame.row_name or "" for outcome in evaluation.outcomes if outcome.frame.positions}
        taken = {word for name in own for word in _WORD.findall(name)}
        self._file = evaluation.root.place.source
        namesakes: dict[str, list[Declaration]] = {}
        for declared in evaluation.method.declarations.values():
            if declared.short_name not in taken:
                namesakes.setdefault(declared.short_name, []).append(declared)
        self._shown = {name: shown for name, alike in namesakes.items() if (shown := _meant(alike))}

    def set_in(self, words: Text, lang: str) -> Text:
        """The words in that language alone, with a symbol or a title for each name, and no folders."""
        pieces = _WORD.split(words(lang).replace(self._file, PurePath(self._file).name))
        # Every second piece is a word. In English, one such as "height" is more likely no name.
        shown = (
            self._shown.get(piece) if at % 2 and (lang == "ru" or not _is_plain(piece)) else None
            for at, piece in enumerate(pieces)
        )
        return row(*(found or as_text(piece) for found, piece in zip(shown, pieces, strict=True)))


def _is_plain(word: str) -> bool:
    return word.isalpha() and (word.islower() or (word.istitle() and len(word) > 2))


def _meant(namesakes: list[Declaration]) -> Text | None:
    """The scenario's own quantity or, failing that, whatever all the lists agree on."""
    meant = [declared for declared in namesakes if not declared.list_name] or namesakes
    shown = {symbol(d) if d.kind == NUMBER else say("quoted", words=d.title) for d in meant}
    return shown.pop() if len(shown) == 1 else None
