"""The one exception that bad input or bad rules raise: where, why, and what to do."""

from dataclasses import field

from normativ.frozen import frozen
from normativ.wording.text import Text, in_both, locale_language, say


@frozen
class Place:
    """A file and line, or the path to a value in a mapping or on the command line."""

    source: str
    line: int | None = None
    # The letters of a spreadsheet's column.
    column: str = ""

    def __str__(self) -> str:
        cell = f" ({self.column}{self.line})" if self.column else ""
        return f"{self.source}:{self.line}{cell}" if self.line else self.source


@frozen
class Fault:
    place: Place
    cause: Text
    remedy: Text
    # The message's key and the name that it is about, by which a form finds the field.
    key: str = field(default="", compare=False)
    subject: str = field(default="", compare=False)

    def message(self, lang: str) -> str:
        return f"{self.place}: {self.cause(lang)}\n  {self.remedy(lang)}".rstrip()


class NormativError(Exception):
    """Bad input or bad rules. `faults` holds each problem with its place, cause and remedy."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = tuple(dict.fromkeys(faults))
        self.lang: str | None = None

    def message(self, lang: str) -> str:
        return "\n".join(fault.message(lang) for fault in self.faults)

    def __str__(self) -> str:
        return self.message(self.lang or locale_language())


def fault(key: str, place: Place, /, **values: object) -> Fault:
    """A fault from the catalogue, where a message's first line is the cause and its last the remedy."""
    text = say(key, **values)
    return Fault(
        place,
        in_both(lambda lang: text(lang).rpartition("\n")[0].rstrip()),
        in_both(lambda lang: text(lang).rpartition("\n")[2].strip()),
        key,
        str(values.get("name") or values.get("key") or ""),
    )


def refusal(key: str, place: Place, /, **values: object) -> NormativError:
    return NormativError(fault(key, place, **values))


class Faults:
    """Gathers independent faults, so that one attempt reports them all."""

    def __init__(self) -> None:
        self._found: list[Fault] = []

    def gathered(self) -> "Faults":
        """In a `with` statement, takes in what the block raises."""
        return self

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if isinstance(error, NormativError):
            self._found += error.faults
            return True
        return False

    def raise_if_any(self) -> None:
        if self._found:
            raise NormativError(*self._found)
