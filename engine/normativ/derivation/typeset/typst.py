"""Typst mathematics. Every token is a string or an escaped character, so none can be read as markup."""

from normativ.derivation.mathematics import PREFIX, SIGN
from normativ.derivation.typeset.setting import ITALIC, Setter, printable


def quoted(words: str) -> str:
    return '"' + printable(words).replace("\\", "\\\\").replace('"', '\\"') + '"'


def _escaped(characters: str) -> str:
    return "".join(f"\\u{{{ord(char):x}}}" for char in characters)


class Typst(Setter[str]):
    def token(self, kind: str, text: str) -> str:
        if kind == ITALIC or (kind in (SIGN, PREFIX) and text != "Σ"):
            return _escaped(text.replace("·", "⋅"))
        return f"words({quoted(text)})"

    def row(self, parts: list[str]) -> str:
        return "".join(parts)

    def fraction(self, above: str, below: str) -> str:
        return f"frac({above}, {below})"

    def scripts(self, base: str, below: str | None, above: str | None) -> str:
        return f"attach({base}{f', br: {below}' if below else ''}{f', tr: {above}' if above else ''})"

    def root(self, radicand: str, degree: str | None) -> str:
        return f"root({degree}, {radicand})" if degree else f"sqrt({radicand})"

    def fenced(self, inner: str, left: str, right: str) -> str:
        return f"lr({_escaped(left)}{inner}{_escaped(right)})"
