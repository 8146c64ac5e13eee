"""`@frozen` is `@dataclass(frozen=True)` for the classes that every run loads.

The standard one compiles six methods for each class, which comes to a quarter of a whole run, and its
instances are slow to make. Here only `__init__` is compiled, and it is mypy that refuses an assignment.
"""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type[T]) -> type[T]:
    # With no docstring, `dataclass` would spend as long again on writing one.
    cls.__doc__ = cls.__doc__ or cls.__name__
    made: Any = dataclass(cls, repr=False, eq=False)
    compared = attrgetter("__class__", *(each.name for each in fields(made) if each.compare))

    def equals(self: T, other: T) -> Any:
        return compared(self) == compared(other) if type(other) is type(self) else NotImplemented

    methods = {"__eq__": equals, "__hash__": lambda self: hash(compared(self)), "__repr__": _written}
    for name, method in methods.items():
        if name not in vars(cls):
            setattr(cls, name, method)
    return cls


def _written(self: Any) -> str:
    values = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(values)})"
