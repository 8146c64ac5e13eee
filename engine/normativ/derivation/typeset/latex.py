"""LaTeX, in the part of it that KaTeX, MathJax and pandoc all read."""

import re

from normativ.derivation.mathematics import NUMERAL, PREFIX, SIGN
from normativ.derivation.typeset.setting import ITALIC, PRIME, THIN_SPACE, UPRIGHT, Setter

_SIGNS = {
    "−": "-",
    "·": r"\cdot ",
    "×": r"\times ",
    "≤": r"\le ",
    "≥": r"\ge ",
    "≠": r"\ne ",
    "<": r"\lt ",
    ">": r"\gt ",
    "⇒": r"\;\Rightarrow\; ",
    "Σ": r"\sum ",
    "…": r"\dots ",
    PRIME: r"\prime ",
}
_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma "
    "sigma tau upsilon varphi chi psi omega"
)
_GREEK = {chr(code): f"\\{name} " for code, name in enumerate(_GREEK_NAMES.split(), ord("α"))}
_GREEK |= {"ο": "o", "Δ": r"\Delta ", "Σ": r"\Sigma ", "Φ": r"\Phi "}
# These are set outside \text, where every reader has a command for them and Markdown sees no markup.
_SPECIAL = {char: f"\\{char}" for char in "#$%&_{}"} | {
    "\\": r"\backslash ",
    "^": r"\hat{}",
    "~": r"\sim ",
    "|": r"\vert ",
    "*": r"\ast ",
    "`": r"\grave{}",
    "[": r"\lbrack ",
    "]": r"\rbrack ",
    "<": r"\lt ",
    ">": r"\gt ",
    "·": r"{\cdot}",
    THIN_SPACE: r"\,",
}


class Latex(Setter[str]):
    def token(self, kind: str, text: str) -> str:
        if kind in (SIGN, PREFIX, NUMERAL):
            return _SIGNS.get(text) or (text.replace(",", "{,}") if kind == NUMERAL else text)
        if kind in (ITALIC, UPRIGHT) and text in _GREEK:
            return _GREEK[text]
        if kind == ITALIC:
            return text
        parts = re.split(f"([{re.escape(''.join(_SPECIAL))}])", text)
        return "".join(_SPECIAL.get(part) or f"\\text{{{part}}}" for part in parts if part)

    def row(self, parts: list[str]) -> str:
        return "".join(parts)

    def fraction(self, above: str, below: str) -> str:
        return f"\\frac{{{above}}}{{{below}}}"

    def scripts(self, base: str, below: str | None, above: str | None) -> str:
        return f"{{{base}}}" + (f"_{{{below}}}" if below else "") + (f"^{{{above}}}" if above else "")

    def root(self, radicand: str, degree: str | None) -> str:
        return f"\\sqrt[{degree}]{{{radicand}}}" if degree else f"\\sqrt{{{radicand}}}"

    def fenced(self, inner: str, left: str, right: str) -> str:
        if left == "|":
            return f"\\left\\vert {inner}\\right\\vert "
        return f"\\left{left}{inner}\\right{right}"
