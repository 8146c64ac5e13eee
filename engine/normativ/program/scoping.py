"""Which quantity a short name means inside a row."""

from collections.abc import Iterable, Mapping

from normativ.frozen import frozen


@frozen
class Scoping:
    names: frozenset[str]
    # For a list that repeats the rows of another: that other list.
    repeats: Mapping[str, str]

    def resolve(self, short_name: str, list_name: str) -> str | None:
        """The row's own quantity, else that of the row it repeats, else that of the rows around it."""
        candidates = (f"{scope}.{short_name}".lstrip(".") for scope in self.scopes(list_name))
        return next((name for name in candidates if name in self.names), None)

    def visible(self, list_name: str) -> list[str]:
        scopes = self.scopes(list_name)
        parts = (name.rpartition(".") for name in sorted(self.names))
        return [short_name for scope, _, short_name in parts if scope in scopes]

    def scopes(self, list_name: str) -> list[str]:
        scopes = []
        for scope in _outwards(list_name):
            while scope not in scopes:
                scopes.append(scope)
                scope = self.repeats.get(scope, scope)
        return scopes


def _outwards(list_name: str) -> Iterable[str]:
    while list_name:
        yield list_name
        list_name = list_name.rpartition(".")[0]
    yield ""
