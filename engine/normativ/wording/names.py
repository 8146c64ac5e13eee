"""Names as people type them: look-alike letters, and the nearest match for a slip."""

import difflib
from collections.abc import Iterable

from normativ.wording.text import Text, join, say

_LOOKALIKES = str.maketrans("АВЕКМНОРСТХаеорсху", "ABEKMHOPCTXaeopcxy")
_MOST_LISTED = 12


def in_latin(name: str) -> str:
    """The name with each Cyrillic letter that looks like a Latin one replaced by it."""
    return name.translate(_LOOKALIKES)


def nearest(name: str, known: Iterable[str]) -> list[str]:
    folded = in_latin(name[:100]).casefold()

    def likeness(candidate: str) -> float:
        other = in_latin(candidate).casefold()
        ratio = difflib.SequenceMatcher(None, folded, other).ratio()
        # Swapped letters ruin the ratio of a short name.
        return max(ratio, 0.95) if sorted(folded) == sorted(other) else ratio

    ranked = sorted(((likeness(candidate), candidate) for candidate in known), key=lambda pair: -pair[0])
    return [candidate for score, candidate in ranked[:3] if score >= max(0.6, ranked[0][0] - 0.1)]


def suggestion(name: str, known: Iterable[str]) -> Text:
    """A sentence with the nearest matches or, failing that, the names there are."""
    names = list(dict.fromkeys(known))
    if close := nearest(name, names):
        return say("did_you_mean", names=join(say("or"), close))
    return say("choose_from", names=listed(names)) if names else say("none_to_choose")


def listed(names: Iterable[Text | str]) -> Text:
    names = list(names)
    return join(", ", [*names[:_MOST_LISTED], "…" if len(names) > _MOST_LISTED else ""])
