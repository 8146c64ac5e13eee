"""`{from: stack.PDV}`: an input that is an earlier calculation's result."""

from collections import deque
from collections.abc import Iterator, Mapping

from normativ.errors import refusal
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.record import Link
from normativ.evaluate.selection import frames_along
from normativ.reading.nodes import Node
from normativ.scenario.scenario import Calculation, split_path
from normativ.wording.text import Text, join, say


def target_of(node: Node) -> Node | None:
    """The path that the node links to, if it is a link."""
    return node.value["from"] if isinstance(node.value, dict) and set(node.value) == {"from"} else None


def targets_in(calculation: Calculation) -> Iterator[Node]:
    return filter(None, map(target_of, nodes_in(calculation)))


def nodes_in(calculation: Calculation) -> Iterator[Node]:
    """All that the calculation is given, at any depth."""
    pending = deque([*calculation.inputs.mapping().values(), *calculation.assume.values()])
    while pending:
        yield (node := pending.popleft())
        if isinstance(node.value, dict | tuple):
            pending += node.value.values() if isinstance(node.value, dict) else node.value


def mixed_editions(calculation: Calculation, earlier: Mapping[str, Evaluation]) -> Iterator[Text]:
    """Results of one method under two editions, such as prices of two years, seldom belong together."""
    taken: dict[str, dict[Text, str]] = {}
    for target in targets_in(calculation) if earlier else ():
        source = earlier[split_path(target.text(), target.place, earlier)[0]]
        if source.edition:
            taken.setdefault(source.method.name, {}).setdefault(source.edition.title, target.text())
    for method, paths in taken.items():
        if len(paths) > 1:
            yield say(
                "editions_mixed",
                paths=join(say("and"), paths.values()),
                method=method,
                editions=join("; ", paths),
            )


def followed(target: Node, earlier: Mapping[str, Evaluation]) -> Link:
    name, rest = split_path(target.text(), target.place, earlier)
    path = earlier[name].method.path(rest, target.place)
    frames = frames_along(earlier[name].root, path)
    if path.name is None or len(frames) != 1:
        raise refusal("link_to_many", target.place, path=target.text())
    return Link(target.text(), frames[0].outcome(path.name))
