"""What the columns of a table may give to a method, and by which headings."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from normativ.program.declaration import NUMBER, TEXT
from normativ.program.method import ROW_NAME, Method
from normativ.spreadsheets.columns import Column
from normativ.spreadsheets.headings import Field, Fields
from normativ.wording.text import say


def fields_of(method: Method, list_name: str = "") -> Fields:
    """What the columns of a table may give: the inputs of a list's row, or the method's own for ""."""
    members, varied = method.members(list_name), method.listing(list_name).varies if list_name else ()
    given = [
        name
        for name in members.values()
        if (method.quantities[name].is_input or name in varied)
        and (not method.quantities[name].listing or method.listing(name).plain)
    ]
    others = [short for short, name in members.items() if name not in given]
    across = [field for name in given for field in _by_choice(method, name) if list_name]
    return Fields((*(_field(method, name) for name in given), *across), others)


def only_list(method: Method) -> str | None:
    """The method's one list, if it has just one to give. A case may then give a single row of it."""
    lists = [
        name
        for name in method.members("").values()
        if (listing := method.quantities[name].listing) and method.quantities[name].is_input
        if not (listing.for_each or listing.distinct or listing.every or listing.plain)
    ]
    return lists[0] if len(lists) == 1 else None


def fields_with_row(method: Method, settled: Collection[str]) -> Fields | None:
    """The method's own, and those of a row of its only list, unless that is among the `settled` inputs."""
    if not (name := only_list(method)) or name in settled:
        return None
    own = fields_of(method)
    members = [f for f in fields_of(method, name).fields if f.name.startswith(f"{name}.") and not f.choice]
    # A name that the row shares with the method means the method's input.
    names = {field.name for field in own.fields}
    members = [
        replace(f, symbols=(f.name,) if f.symbols[0] in names else (*f.symbols, f.name)) for f in members
    ]
    return Fields((*own.fields, *members), own.others)


def gives_row(columns: Iterable[Column]) -> bool:
    """A column of names alone only labels the cases."""
    return any("." in column.field.name and not column.field.is_free for column in columns)


def _field(method: Method, name: str) -> Field:
    quantity = method.quantities[name]
    declared = quantity.declared
    signs = [sign for sign in (declared.symbol.ru, declared.symbol.en) if sign != declared.short_name]
    # A symbol that is a whole word ranks with the titles.
    words = [sign for sign in signs if sign.isalpha() and sign.islower() and len(sign) > 2]
    titles = (declared.title.ru, declared.title.en)
    is_free = declared.kind == TEXT and not declared.vocabulary
    if declared.short_name == ROW_NAME:
        words += say("headings_of_a_name").ru.split(", ") + say("headings_of_a_name").en.split(", ")
    return Field(
        name,
        (declared.short_name, *(sign for sign in signs if sign not in words)),
        (*method.headings.get(name, ()), *titles, *(title.partition(" (")[0] for title in titles), *words),
        declared.unit if declared.kind == NUMBER else None,
        quantity.also_in,
        is_free,
    )


def _by_choice(method: Method, name: str) -> Iterator[Field]:
    """A row's list of a number for each choice, such as a spectrum, may lie across a column for each."""
    listing = method.listing(name)
    if listing.every and listing.plain:
        whole, unit = _field(method, name), method.declarations[listing.plain].unit
        for choice in method.declarations[listing.every].choices:
            # The unit of `63 Hz` stands once, over the whole group.
            short = choice.partition(" ")[0]
            symbols = (f"{whole.symbols[0]} {short}",)
            spellings = tuple(f"{words} {short}" for words in (whole.symbols[0], *whole.spellings))
            yield Field(f"{name} {choice}", symbols, spellings, unit, choice=choice)
