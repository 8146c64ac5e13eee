"""A quantity's symbol and unit, as the page shows them."""

from normativ.derivation.mathematics import symbol
from normativ.derivation.typeset.mathml import html
from normativ.program.declaration import NUMBER, Declaration
from normativ.web.replies import Unit


def symbol_html(declared: Declaration, lang: str) -> str:
    """Empty for a choice or a list, whose title says it all."""
    return html(symbol(declared), lang) if declared.kind == NUMBER else ""


def unit_of(declared: Declaration, lang: str) -> Unit | None:
    unit = declared.unit
    if declared.kind != NUMBER or not unit:
        return None
    return Unit(shown=unit.shown(lang), spellings=sorted({str(unit), unit.shown.ru, unit.shown.en}))
