"""A method's form: its inputs, each with the part that it plays in the wanted results."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date

from normativ.derivation.notation import Notation
from normativ.errors import NormativError, Place
from normativ.program.calculations import Formula, Route
from normativ.program.declaration import BOOLEAN, NUMBER, TEXT, Declaration
from normativ.program.method import ROW_NAME, Method, Quantity
from normativ.program.paths import Path
from normativ.program.terms import Values, is_constant
from normativ.program.vocabulary import Vocabulary
from normativ.reading.nodes import Node
from normativ.reading.scalars import read_date
from normativ.rulebook import open_rulebook
from normativ.scenario.scenario import ONLY, names_in
from normativ.web.jobs.cases import scenario_of
from normativ.web.jobs.needs import Needs, edition_for_form, needs_of
from normativ.web.jobs.typesetting import symbol_html, unit_of
from normativ.web.replies import Choice, Form, FormField, FormResult, Forms, Titled
from normativ.web.requests import Case
from normativ.web.settings import Desk
from normativ.wording.text import LANGUAGES, Text, join, say

MAIN, FURTHER, OPTIONAL, UNNEEDED = "main", "further", "optional", "unneeded"


def method_form(desk: Desk, name: str, want: str, when: str | None) -> Form:
    method = open_rulebook(desk.rules).method(name, Place("name"))
    wanted = [method.path(node.text(), node.place) for node in names_in([Node(want, Place("want"))])]
    return _form(method, read_date(Node(when, Place("date"))) if when else date.today(), wanted, desk.lang)


def scenario_forms(desk: Desk, case: Case) -> Forms:
    """A bad date or name is passed over: the form must be there for the user to correct it."""
    scenario = scenario_of(desk, case)
    rulebook, forms = open_rulebook(scenario.overlays), {}
    for name, calculation in scenario.calculations.items():
        method = rulebook.method(calculation.method.text(), calculation.method.place)
        when = date.today()
        with suppress(NormativError):
            when = read_date(calculation.date or scenario.date or Node(str(when), method.place))
        wanted = [*_paths(method, name, scenario.want)] or [*_paths(method, ONLY, calculation.want)]
        forms[name] = _form(method, when, wanted, desk.lang)
    return Forms(calculations=forms)


def _paths(method: Method, calculation: str, nodes: Sequence[Node]) -> Iterator[Path]:
    prefix = calculation and f"{calculation}."
    for node in nodes:
        with suppress(NormativError):
            if node.text().startswith(prefix):
                yield method.path(node.text().removeprefix(prefix), node.place)


def _form(method: Method, when: date, wanted: list[Path], lang: str) -> Form:
    def path(name: str) -> Path:
        return method.path(name, method.place)

    def titled(name: str) -> Titled:
        found = path(name)
        names = [*(each for each, _ in found.lists[-1:]), *filter(None, [found.name])]
        return Titled(name=name, title=join(": ", (method.declarations[each].title for each in names))(lang))

    def result(name: str) -> FormResult:
        declared = method.declarations.get(name)
        return FormResult(**dict(titled(name)), symbol=symbol_html(declared, lang) if declared else "")

    results = wanted or [path(name) for name in method.results]
    needs = {
        MAIN: needs_of(method, when, wanted or map(path, method.essential[:1])),
        FURTHER: needs_of(method, when, results),
        OPTIONAL: needs_of(method, when, results, is_thorough=True),
    }
    others = (name for name, each in method.quantities.items() if not each.listing and any(each.cases()))
    return Form(
        method=method.name,
        title=method.title(lang),
        note=method.note(lang),
        editions=[join(", ", (each.title, each.period.shown))(lang) for each in method.editions],
        results=[result(name) for name in method.results],
        others=[titled(name) for name in others if name not in method.results],
        fields=_Fields(method, when, needs, lang).of(""),
    )


@dataclass(frozen=True)
class _Fields:
    method: Method
    when: date
    # By role, the most pressing first.
    needs: dict[str, Needs]
    lang: str

    def of(self, list_name: str) -> list[FormField]:
        varies = self.method.listing(list_name).varies if list_name else ()
        members = self.method.members(list_name).values()
        names = [name for name in members if self.method.quantities[name].is_input or name in varies]
        fields = (self._field(self.method.quantities[name], list_name, names) for name in names)
        return sorted(fields, key=_column_order) if list_name else list(fields)

    def _field(self, quantity: Quantity, list_name: str, beside: list[str]) -> FormField:
        declared, listing, edition = (
            quantity.declared,
            quantity.listing,
            edition_for_form(quantity, self.when),
        )
        routes = edition.routes if edition else ()
        ways = (route.given for route in routes if route.given and set(route.given) <= set(beside))
        return FormField(
            name=declared.short_name,
            full_name=declared.name,
            title=declared.title(self.lang),
            symbol=symbol_html(declared, self.lang),
            kind=declared.kind,
            role=self._role(quantity, list_name, routes),
            unit=unit_of(declared, self.lang),
            default=self._default(declared, routes)(self.lang),
            choices=self._choices(declared),
            is_open=bool(quantity.unless_given or (declared.vocabulary and declared.vocabulary.is_open)),
            instead=[[self._short(name) for name in way] for way in ways],
            columns=self.of(declared.name) if listing else [],
            may_be_empty=bool(listing and listing.is_optional),
            every=self._short(listing.every) if listing and listing.every else None,
            plain=self._short(listing.plain) if listing and listing.plain else None,
        )

    def _role(self, quantity: Quantity, list_name: str, routes: Sequence[Route]) -> str:
        name, own = quantity.declared.name, quantity.listing
        if list_name:
            around = self.method.listing(list_name)
            if name in (*around.needs, around.named_by, around.plain):
                return MAIN
            if self._short(name) == ROW_NAME:
                return OPTIONAL if around.named_by else MAIN
            # No formula reads a description, but a report prints it.
            if quantity.declared.kind == TEXT and not (quantity.declared.vocabulary or any(quantity.cases())):
                return OPTIONAL
        role = next((role for role, needs in self.needs.items() if needs.includes(name, list_name)), UNNEEDED)
        is_supplied = any(not route.given for route in routes) or quantity.declared.list_name != list_name
        if own and (own.search or (own.every and not own.plain)):
            # The rules write these rows, and may have a value for each of their cells.
            columns = (column for column in self.of(name) if column.full_name != own.every)
            is_supplied = bool(own.search) or all(column.role != MAIN for column in columns)
        if is_supplied and role != UNNEEDED:
            return OPTIONAL
        return MAIN if list_name and role == FURTHER else role

    def _default(self, declared: Declaration, routes: Sequence[Route]) -> Text:
        for route in routes:
            if route.is_default and isinstance(formula := route.cases[0].calculation, Formula):
                if not is_constant(formula.term):
                    return Notation(self.method.declarations)(formula.term)
                value = formula.term.value(Values())
                if declared.kind == BOOLEAN:
                    return say("yes" if value else "no")
                return declared.number(value) if declared.kind == NUMBER else declared.show(value)
        return Text()

    def _choices(self, declared: Declaration) -> list[Choice]:
        if declared.kind == BOOLEAN:
            return [self._choice(key, say(key), None) for key in ("yes", "no")]
        if not (vocabulary := declared.vocabulary):
            return []
        return [self._choice(key, vocabulary.title(key), vocabulary) for key in declared.choices]

    def _choice(self, key: str, title: Text, vocabulary: Vocabulary | None) -> Choice:
        typed = {
            lang: key if vocabulary and vocabulary.find(title(lang)) != key else title(lang)
            for lang in LANGUAGES
        }
        spellings = sorted({key, *typed.values()})
        return Choice(key=key, title=title(self.lang), typed=typed[self.lang], spellings=spellings)

    def _short(self, name: str) -> str:
        return self.method.declarations[name].short_name


def _column_order(column: FormField) -> tuple[bool, bool]:
    """The row's name comes first, and the numbers that may be left out last."""
    return column.name != ROW_NAME, column.role != MAIN and column.kind != TEXT
