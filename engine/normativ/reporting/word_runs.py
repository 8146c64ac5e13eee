"""A sentence as Word's runs. Mathematics with no more than indices is ordinary text, which can wrap."""

from typing import NamedTuple
from xml.sax.saxutils import escape

from normativ.derivation.mathematics import SIGN
from normativ.derivation.typeset.breaking import pieces
from normativ.derivation.typeset.omml import omml
from normativ.derivation.typeset.setting import ITALIC, THIN_SPACE, Setter, is_flat, spans
from normativ.wording.text import Text

_SPACED = {"·": "·", "/": "/", ";": "; ", ",": ", "}
_LONGEST_INLINE = 30


class _Run(NamedTuple):
    text: str
    is_italic: bool = False
    position: str = ""


class _Runs(Setter[list[_Run]]):
    raises_primes = False

    def token(self, kind: str, text: str) -> list[_Run]:
        if kind == SIGN:
            text = _SPACED.get(text, f"\u00a0{text} " if text != "=" else "\u00a0=\u00a0")
        return [_Run(text.replace(THIN_SPACE, "\u00a0"), kind == ITALIC)]

    def row(self, parts: list[list[_Run]]) -> list[_Run]:
        return [run for part in parts for run in part]

    def scripts(self, base: list[_Run], below: list[_Run] | None, above: list[_Run] | None) -> list[_Run]:
        lowered = [run._replace(position="subscript") for run in below or ()]
        raised = [run._replace(position="superscript") for run in above or ()]
        return [*base, *lowered, *raised]

    def fenced(self, inner: list[_Run], left: str, right: str) -> list[_Run]:
        return [_Run(left), *inner, _Run(right)]


def runs(text: Text, lang: str, style: str = "") -> str:
    own = f'<w:rStyle w:val="{style}"/>' if style else ""
    written = []
    for span in spans(text):
        for piece in [span] if is_flat(span) else pieces(span, lang, _LONGEST_INLINE):
            written += (
                [_run(run, own) for run in _Runs(lang).set(piece)] if is_flat(piece) else [omml(piece, lang)]
            )
    return "".join(written)


def _run(run: _Run, own: str) -> str:
    manner = (
        own + "<w:i/>" * run.is_italic + (f'<w:vertAlign w:val="{run.position}"/>' if run.position else "")
    )
    manner = manner and f"<w:rPr>{manner}</w:rPr>"
    return f'<w:r>{manner}<w:t xml:space="preserve">{escape(run.text)}</w:t></w:r>'
