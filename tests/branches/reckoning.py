"""A scenario's figures as a reference calculation gives them, found by the paths of `expect`."""

from dataclasses import fields


class Figures:
    """The named figures, each a value or a function for it; the rest are the reference's attributes."""

    def __init__(self, reference=None, /, **named):
        self.reference, self.named = reference, named

    def __getitem__(self, name):
        figure = self.named[name] if name in self.named else getattr(self.reference, name)
        return figure() if callable(figure) else figure


def figures_along(figures, path):
    """One value, or one for each row. A part of the path that is a row's `name` chooses that row."""
    if not path:
        return [figures]
    if isinstance(figures, Figures):
        return figures_along(figures[path[0]], path[1:])
    if chosen := [row for row in figures if row.named.get("name") == path[0]]:
        return figures_along(chosen[0], path[1:])
    return [value for row in figures for value in figures_along(row, path)]


def built(reference_class, inputs, **others):
    """A reference object from those of the inputs that it has fields for."""
    known = {field.name for field in fields(reference_class)}
    return reference_class(**{name: value for name, value in inputs.items() if name in known} | others)


def picked(inputs, *names):
    return {name: inputs[name] for name in names if name in inputs}
