"""The methods and their examples."""

from normativ.errors import Place
from normativ.model.methods import written_method
from normativ.reading.nodes import optional_words
from normativ.rulebook import Rulebook, open_rulebook
from normativ.scenario.scenario import examples, read_scenario
from normativ.web.replies import Catalogue, CatalogueEntry, Titled
from normativ.web.settings import Desk
from normativ.wording.text import Text


def catalogue(desk: Desk) -> Catalogue:
    rulebook = open_rulebook(desk.rules)
    scenarios = {name: read_scenario(path) for name, path in sorted(examples().items())}
    using: dict[str, list[Titled]] = {}
    # A method's own examples come before the chains that pass through it.
    for name, scenario in sorted(
        scenarios.items(), key=lambda item: (len(item[1].calculations) > 1, item[0].count("/"))
    ):
        for method in {calculation.method.text() for calculation in scenario.calculations.values()}:
            using.setdefault(method, []).append(Titled(name=name, title=scenario.title(desk.lang) or name))
    entries = (
        CatalogueEntry(name=name, title=title(desk.lang), note=note(desk.lang), examples=using.get(name, []))
        for name, (title, note) in rulebook.kept("catalogue", lambda: _headers(rulebook)).items()
    )
    return Catalogue(methods=list(entries))


def _headers(rulebook: Rulebook) -> dict[str, tuple[Text, Text]]:
    """Read as written: to check every method would keep the first page waiting."""
    library = rulebook.library
    headers = {name: written_method(library, name, Place(name)).header for name in sorted(library.methods)}
    return {name: (each["title"].words(), optional_words(each, "note")) for name, each in headers.items()}
