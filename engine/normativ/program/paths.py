"""How a result is named: `Cm`, `points.C`, or one row's `points.0.C` and `wind_rose.NE.L`."""

from collections.abc import Mapping

from normativ.errors import Place, refusal
from normativ.frozen import frozen
from normativ.program.declaration import LIST, Declaration
from normativ.program.scoping import Scoping
from normativ.wording.names import in_latin, suggestion


@frozen
class Path:
    written: str
    place: Place
    # Each list on the way, with the index or name of one row if the path picks one.
    lists: tuple[tuple[str, str | None], ...]
    # None where the path ends at a list.
    name: str | None


def read_path(text: str, place: Place, declarations: Mapping[str, Declaration], scoping: Scoping) -> Path:
    lists: list[tuple[str, str | None]] = []
    parts = text.split(".")
    while parts:
        part, scope = parts.pop(0), lists[-1][0] if lists else ""
        name = scoping.resolve(part, scope) or scoping.resolve(in_latin(part), scope)
        is_list = name is not None and declarations[name].kind == LIST
        if name and is_list:
            lists.append((name, None))
        elif name and not parts:
            return Path(text, place, tuple(lists), name)
        elif lists and lists[-1][1] is None and (parts or part.isdecimal()):
            lists[-1] = (scope, part)
        else:
            in_rows = [known for known in declarations if "." in known] if not lists else []
            hint = suggestion(part if lists else text, [*scoping.visible(scope), *in_rows])
            raise refusal("unknown_name", place, name=text, hint=hint)
    return Path(text, place, tuple(lists), None)
