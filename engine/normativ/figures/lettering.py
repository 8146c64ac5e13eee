"""Words, symbols and numbers on a figure. Matplotlib would read a user's dollar signs as mathematics."""

import re
import textwrap

from matplotlib.ticker import FuncFormatter

from normativ.derivation.mathematics import FRACTION, NUMERAL, PREFIX, SIGN, SYMBOL, Math, form_of, items, row
from normativ.derivation.typeset.latex import Latex
from normativ.derivation.typeset.setting import ITALIC, PRIME, is_flat, printable, spans
from normativ.wording.numerals import numeral
from normativ.wording.text import Text


class _Mathtext(Latex):
    def token(self, kind: str, text: str) -> str:
        if kind in (NUMERAL, ITALIC) or (kind in (SIGN, PREFIX) and text in ("−", "·", PRIME)):
            return super().token(kind, text)
        harmless = re.sub(r"[^\w.,;/+=<>≤≥()°²³−-]", " ", text).replace("_", " ")
        return "\\mathrm{" + harmless.replace(" ", "\\ ") + "}"


def lettered(text: Text, lang: str) -> str:
    """Only symbols and fractions are set as mathematics; the rest is ordinary text."""
    if isinstance(text, Math) and text.form == FRACTION:
        text = row(text.parts[0], "/", text.parts[1])
    parts = (item for span in spans(text) for item in (items(span) if is_flat(span) else [span]))
    return "".join(
        f"${_Mathtext(lang).set(part)}$" if _needs_setting(part) else plain(part(lang)) for part in parts
    )


def _needs_setting(part: Text) -> bool:
    return form_of(part) == SYMBOL or (isinstance(part, Math) and bool(part.parts))


def plain(words: str) -> str:
    return printable(words).replace("\\", "∖").replace("$", "\\$")


def short(words: Text, lang: str, most: int = 24) -> str:
    # A legend passes over a label that starts with an underscore.
    whole = re.sub("^_", " _", words(lang))
    return plain(whole if len(whole) <= most else whole[: most - 1] + "…")


def folded(words: Text, lang: str, width: int) -> str:
    return "\n".join(map(plain, textwrap.wrap(words(lang), width)))


def ticks(lang: str) -> FuncFormatter:
    return FuncFormatter(lambda value, _: numeral(float(f"{value:.12g}"))(lang))
