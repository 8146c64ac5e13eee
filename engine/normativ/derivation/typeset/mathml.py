"""MathML, and sentences with MathML in them as HTML."""

from html import escape

from normativ.derivation.mathematics import NUMERAL, PREFIX, SIGN, Math
from normativ.derivation.typeset.breaking import pieces
from normativ.derivation.typeset.setting import ITALIC, UPRIGHT, Setter, is_prose, prose, spans
from normativ.wording.text import Text

_TAGS = {
    NUMERAL: "mn",
    ITALIC: "mi",
    UPRIGHT: 'mi mathvariant="normal"',
    SIGN: 'mo form="infix"',
    PREFIX: 'mo form="prefix" stretchy="false" lspace="0" rspace="0"',
}


def html(text: Text, lang: str, widest: float = 36) -> str:
    """Words are escaped. Mathematics is a run of `<math>` elements, between which a browser may wrap.

    Whatever stands for a quantity has its full name in `data-name`. A fraction or a bracket wider than
    so many ems is set in a row, so that it can wrap too.
    """
    setter, written = _MathML(lang), []
    for span in spans(text):
        if not is_prose(span):
            cut = (setter.set(piece) for piece in pieces(span, lang, widest))
            written.append("<wbr>".join(f'<math displaystyle="true">{piece}</math>' for piece in cut))
        elif isinstance(span, Math) and span.quantity:
            written.append(f'<span data-name="{escape(span.quantity)}">{escape(prose(span, lang))}</span>')
        else:
            written.append(escape(prose(span, lang)))
    return "".join(written)


class _MathML(Setter[str]):
    def token(self, kind: str, text: str) -> str:
        tag = _TAGS.get(kind, "mtext")
        if kind == SIGN and text == "/":
            tag += ' lspace="0" rspace="0"'
        # A browser drops the spaces at a token's ends.
        return f"<{tag}>{escape(text).replace(' ', '&#160;')}</{tag.split()[0]}>"

    def row(self, parts: list[str]) -> str:
        return f"<mrow>{''.join(parts)}</mrow>"

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac>{above}{below}</mfrac>"

    def scripts(self, base: str, below: str | None, above: str | None) -> str:
        tag = "m" + "sub" * bool(below) + "sup" * bool(above)
        return f"<{tag}>{base}{below or ''}{above or ''}</{tag}>"

    def root(self, radicand: str, degree: str | None) -> str:
        return f"<mroot>{radicand}{degree}</mroot>" if degree else f"<msqrt>{radicand}</msqrt>"

    def fenced(self, inner: str, left: str, right: str) -> str:
        fence = "<mo>" if "<mfrac>" in inner or "root>" in inner else '<mo stretchy="false">'
        return f"<mrow>{fence}{left}</mo>{inner}{fence}{right}</mo></mrow>"

    def quantity(self, name: str, written: str) -> str:
        return f'<mrow data-name="{escape(name)}">{written}</mrow>' if name else written
