"""Names as people type them: look-alike letters, and the nearest match for a slip."""

import re
from collections.abc import Iterable

from normativ.wording.text import Text, join, say

_LOOKALIKES = str.maketrans("АВЕКМНОРСТХаеорсху", "ABEKMHOPCTXaeopcxy")
MOST_LISTED = 12
# Comparing is slow. Of more names, only those with most letters in common are tried.
_MOST_COMPARED = 300


def in_latin(name: str) -> str:
    """The name with each Cyrillic letter that looks like a Latin one replaced by it."""
    return name.translate(_LOOKALIKES)


def nearest(name: str, known: Iterable[str], least: float = 0.6) -> list[str]:
    """Up to three names that are at least so alike, on a scale from 0 to 1."""
    import difflib

    folded = _by_look(name[:100])

    def likeness(candidate: str) -> float:
        other = _by_look(candidate)
        # Swapped letters ruin the ratio of a short name, and more words that of a long one.
        if sorted(folded) == sorted(other):
            return 1
        ratio = difflib.SequenceMatcher(None, folded, other).ratio()
        is_a_word = len(folded) > 3 and any(
            word.startswith(folded[:-1]) for word in re.findall(r"\w+", other)
        )
        return (ratio + 3) / 4 if is_a_word and " " in other else ratio

    known = list(known)
    if len(known) > _MOST_COMPARED:
        looks = {candidate: _by_look(candidate) for candidate in known}
        known.sort(key=lambda other: (folded[:-1] not in looks[other], len(set(folded) ^ set(looks[other]))))
        del known[_MOST_COMPARED:]
    ranked = sorted(((likeness(candidate), candidate) for candidate in known), key=lambda pair: -pair[0])
    return [candidate for score, candidate in ranked[:3] if score >= max(least, ranked[0][0] - 0.1)]


def _by_look(name: str) -> str:
    return in_latin(name.upper()).replace("0", "O")


def suggestion(name: str, known: Iterable[str]) -> Text:
    """A sentence with the nearest matches or, failing that, the names there are."""
    names = list(dict.fromkeys(known))
    if close := nearest(name, names):
        return say("did_you_mean", names=join(say("or"), close))
    return say("choose_from", names=listed(names)) if names else say("none_to_choose")


def listed(names: Iterable[Text | str]) -> Text:
    names = list(names)
    return join(", ", [*names[:MOST_LISTED], "…" if len(names) > MOST_LISTED else ""])
