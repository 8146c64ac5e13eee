"""Word's own equations (Office Math Markup), which it lets a reader edit."""

from xml.sax.saxutils import escape

from normativ.derivation.mathematics import NUMERAL, SIGN, form_of, items
from normativ.derivation.typeset.setting import ITALIC, Setter
from normativ.wording.text import Text

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def omml(formula: Text, lang: str) -> str:
    # LibreOffice takes a sign with no operand on one side for an error, so it is given a blank one.
    before, after = (_run("\u200a", True) * (form_of(items(formula)[end]) == SIGN) for end in (0, -1))
    return f"<m:oMath>{before}{_Omml(lang).set(formula)}{after}</m:oMath>"


def _run(text: str, is_text: bool) -> str:
    manner = "<m:rPr><m:nor/></m:rPr>" if is_text else ""
    return f'<m:r>{manner}{_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


class _Omml(Setter[str]):
    raises_primes = False

    def token(self, kind: str, text: str) -> str:
        if kind == SIGN and text in ";,":
            return _run(text + " ", True)
        is_native = kind in (ITALIC, SIGN) or text == "−" or (kind == NUMERAL and text[0].isdigit())
        return _run(text.replace("·", "⋅") if is_native else text, not is_native)

    def row(self, parts: list[str]) -> str:
        return "".join(parts)

    def fraction(self, above: str, below: str) -> str:
        return f"<m:f><m:num>{above}</m:num><m:den>{below}</m:den></m:f>"

    def scripts(self, base: str, below: str | None, above: str | None) -> str:
        tag = "m:s" + "Sub" * bool(below) + "Sup" * bool(above)
        indices = (f"<m:sub>{below}</m:sub>" if below else "") + (f"<m:sup>{above}</m:sup>" if above else "")
        return f"<{tag}><m:e>{base}</m:e>{indices}</{tag}>"

    def root(self, radicand: str, degree: str | None) -> str:
        hidden = "" if degree else '<m:radPr><m:degHide m:val="1"/></m:radPr>'
        return f"<m:rad>{hidden}<m:deg>{degree or ''}</m:deg><m:e>{radicand}</m:e></m:rad>"

    def fenced(self, inner: str, left: str, right: str) -> str:
        fences = f'<m:dPr><m:begChr m:val="{left}"/><m:endChr m:val="{right}"/></m:dPr>'
        return f"<m:d>{fences}<m:e>{inner}</m:e></m:d>"
