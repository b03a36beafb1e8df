"""Blueprints: random instances described in groups of vertices that look alike."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any, Self

MAX_BATCHES = 1_000_000

Size = Fraction | int | str | float
Step = dict[str, Any]


def decimal(number: float, places: int = 6) -> Fraction:
    return Fraction(round(number * 10**places), 10**places)


def exact(size: Size) -> Fraction:
    """A float means the decimal that it prints as."""
    return size if type(size) is Fraction else Fraction(str(size))


class Steps(list[Step]):
    """A list of steps as in a blueprint file, built by chaining.

    >>> stage = Steps().triangle("S", "0.43", 43).arrive("P", "1.57", ["S"]).depart("S")
    >>> blueprint = Blueprint(stage.drop("P", "0.57").keep("P", "S"), stock={"S": 1})
    >>> blueprint.steps[2]
    {'depart': 'S'}
    """

    def arrive(self, group: str, size: Size, neighbours: Iterable[str] = ()) -> Self:
        """A group arrives, joined completely to the groups named."""
        return self._then({"arrive": group, "size": exact(size)}, neighbours)

    def split(self, group: str, into: Mapping[str, Size]) -> Self:
        """A group is cut at random into parts, each of which keeps its neighbours."""
        return self._then({"split": group, "into": {name: exact(size) for name, size in into.items()}})

    def depart(self, group: str, neighbours: Iterable[str] = ()) -> Self:
        """A group reaches its deadline. Only a blind blueprint names neighbours here."""
        return self._then({"depart": group}, neighbours)

    def drop(self, group: str, size: Size) -> Self:
        """A random part of a group departs."""
        return self._then({"drop": group, "size": exact(size)})

    def triangle(self, group: str, visitors: Size, batches: int) -> Self:
        """In each batch, visitors arrive joined to the group and depart, and as many of the group drop."""
        return self._then({"triangle": group, "visitors": exact(visitors), "batches": batches})

    def keep(self, group: str, stock: str) -> Self:
        """A group with no neighbour left joins a stock of the next stage."""
        return self._then({"keep": group, "as": stock})

    def fork(self, *branches: tuple[Size, list[Step]]) -> Self:
        """The stage goes on in one of several ways, each with its share."""
        return self._then({"fork": [{"share": exact(share), "steps": steps} for share, steps in branches]})

    def _then(self, step: Step, neighbours: Iterable[str] = ()) -> Self:
        names = list(neighbours)
        self.append(step | {"neighbours": names} if names else step)
        return self


@dataclass(frozen=True)
class Blueprint:
    """One stage, which starts from `stock` and must hand on as much. In a `blind` one, edges show late."""

    steps: list[Step]
    stock: Mapping[str, Size] = field(default_factory=dict)
    blind: bool = False


def all_steps(steps: list[Step]) -> Iterator[Step]:
    """Those in the branches too, in the order in which a file lists them."""
    for step in steps:
        yield step
        for branch in step.get("fork", ()):
            yield from all_steps(branch["steps"])


def with_batches(blueprint: Blueprint, batches_of: Callable[[Step], int]) -> Blueprint:
    """The same blueprint with other numbers of batches in its triangles."""

    def changed(step: Step) -> Step:
        if "fork" in step:
            return {"fork": [branch | {"steps": list(map(changed, branch["steps"]))} for branch in step["fork"]]}
        return step | {"batches": batches_of(step)} if "triangle" in step else step

    return replace(blueprint, steps=list(map(changed, blueprint.steps)))


def with_numbers(blueprint: Blueprint, new: Callable[[Fraction], Fraction]) -> Blueprint:
    """Return the blueprint with `new` applied to each size and share, in the order in which a file lists them."""

    def changed(step: Step) -> Step:
        step = step | {key: new(step[key]) for key in ("size", "visitors") if key in step}
        if "into" in step:
            step["into"] = {name: new(size) for name, size in step["into"].items()}
        if "fork" in step:
            ways = step["fork"]
            step["fork"] = [{"share": new(way["share"]), "steps": list(map(changed, way["steps"]))} for way in ways]
        return step

    stock = {name: new(exact(size)) for name, size in blueprint.stock.items()}
    return replace(blueprint, stock=stock, steps=list(map(changed, blueprint.steps)))


def numbers_of(blueprint: Blueprint) -> list[Fraction]:
    """Return every size and share, in the order of `with_numbers`."""
    numbers = []

    def note(number: Fraction) -> Fraction:
        numbers.append(number)
        return number

    with_numbers(blueprint, note)
    return numbers
