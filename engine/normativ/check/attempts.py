"""Ways to go on after a fault, so that one check reports them all and none that merely follows from it."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from normativ.errors import Fault, Faults, NormativError, Place, fault
from normativ.frozen import frozen
from normativ.program.calculations import Formula
from normativ.program.declaration import Declaration
from normativ.program.terms import Literal, Reference, Scope, Term, Value
from normativ.wording.text import Text

T = TypeVar("T")
R = TypeVar("R")
MOST_FAULTS = 200
# In a user's own rules, these stop a run only on a date or a value that they leave without a rule.
LATENT_KINDS = ("editions_hole", "table_falls_short")
# Stands for a faulty `valid` or `when`. It admits no values, so no counter-example can rest on it.
NEVER = Formula(Literal(False, Text()), "", Place(""))


@frozen
class Unchecked(Term):
    """Stands for a faulty calculation. It has no value, but a cycle through it is still found."""

    name: str
    reads: tuple[Reference, ...]

    def value(self, scope: Scope) -> Value:
        raise ValueError(self.name)

    @property
    def parts(self) -> tuple[Term, ...]:
        return self.reads

    def names(self) -> list[str]:
        return [self.name, *super().names()]


class Declarations(dict[str, Declaration]):
    """Asked for a quantity whose declaration is faulty, it raises that same fault again."""

    def __init__(self, refused: dict[str, NormativError]) -> None:
        super().__init__()
        self.refused = refused

    def refuse_list(self, name: str, error: NormativError) -> None:
        for other in [other for other in self if f"{other}.".startswith(f"{name}.")]:
            self.refused[other] = error
            del self[other]

    def __missing__(self, name: str) -> Declaration:
        raise NormativError(*self.refused[name].faults)


class _TooManyFaultsError(Exception):
    pass


class MethodFaults(Faults):
    """Gives up on a method with hundreds of faults: nobody reads so many, and each hint takes time."""

    def __init__(self) -> None:
        super().__init__()
        self._distinct: set[Fault] = set()

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if not super().__exit__(kind, error, traceback):
            return False
        found = error.faults if isinstance(error, NormativError) else ()
        self._distinct.update(one for one in found if one.key not in LATENT_KINDS)
        if len(self._distinct) > MOST_FAULTS:
            raise _TooManyFaultsError
        return True

    def found_in(self, check: Callable[[], None], place: Place) -> tuple[Fault, ...]:
        """All that the check gathers here, or raises."""
        try:
            with self.gathered():
                check()
        except _TooManyFaultsError:
            return (*caught(self)[:MOST_FAULTS], fault("too_many_faults", place, count=MOST_FAULTS))
        return caught(self)


def caught(faults: Faults) -> tuple[Fault, ...]:
    try:
        faults.raise_if_any()
    except NormativError as error:
        return error.faults
    return ()


def attempt(faults: Faults, check: Callable[[], T], instead: T) -> T:
    with faults.gathered():
        return check()
    return instead


def passing(faults: Faults, check: Callable[[T], R], items: Iterable[T]) -> tuple[R, ...]:
    """What the check makes of each item that passes it."""
    passed = []
    for item in items:
        with faults.gathered():
            passed.append(check(item))
    return tuple(passed)


def each(check: Callable[[T], R], items: Iterable[T]) -> tuple[R, ...]:
    """What the check makes of every item, or the faults of all that fail."""
    faults = Faults()
    passed = passing(faults, check, items)
    faults.raise_if_any()
    return passed


def report(faults: Faults, found: Iterable[Fault]) -> None:
    with faults.gathered():
        raise NormativError(*found)
