"""A figure that a method declares."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    name: str
