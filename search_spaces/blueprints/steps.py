"""Blueprints, which describe random instances in groups of similar vertices."""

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
    """Convert a size to a fraction. A float is taken as the decimal that it prints as, so 0.1 becomes 1/10."""
    return size if type(size) is Fraction else Fraction(str(size))


class Steps(list[Step]):
    """The list of a blueprint's steps, in the form of a blueprint file, built by chaining method calls.

    A size may be a fraction, an integer, a float or text such as "0.43". Each method only appends a step. The steps are
    validated when the blueprint is used.

    Examples:
        >>> stage = Steps().triangle("S", "0.43", 43).arrive("P", "1.57", ["S"]).depart("S")
        >>> blueprint = Blueprint(stage.drop("P", "0.57").keep("P", "S"), stock={"S": 1})
        >>> blueprint.steps[2]
        {'depart': 'S'}
    """

    def arrive(self, group: str, size: Size, neighbours: Iterable[str] = ()) -> Self:
        """Add a step in which a new group of vertices arrives.

        Args:
            group: The name of the new group.
            size: The size of the group.
            neighbours: The names of present groups. Every new vertex is joined to every vertex of these groups.

        Returns:
            This list.
        """
        return self._then({"arrive": group, "size": exact(size)}, neighbours)

    def split(self, group: str, into: Mapping[str, Size]) -> Self:
        """Add a step in which a group is divided at random into parts, each of which keeps the group's neighbours.

        Args:
            group: The name of the group to divide.
            into: The name and the size of each part.

        Returns:
            This list.
        """
        return self._then({"split": group, "into": {name: exact(size) for name, size in into.items()}})

    def depart(self, group: str, neighbours: Iterable[str] = ()) -> Self:
        """Add a step in which a group reaches its deadline.

        Args:
            group: The name of the group.
            neighbours: Only in a blind blueprint, the groups whose edges to this group are revealed now.

        Returns:
            This list.
        """
        return self._then({"depart": group}, neighbours)

    def drop(self, group: str, size: Size) -> Self:
        """Add a step in which a random part of a group reaches its deadline.

        Args:
            group: The name of the group.
            size: The size of the part that leaves.

        Returns:
            This list.
        """
        return self._then({"drop": group, "size": exact(size)})

    def triangle(self, group: str, visitors: Size, batches: int) -> Self:
        """Add a step in which batches of visitors arrive, joined to a group, and leave at once.

        After each batch, a random part of the group that is as large as the batch leaves too.

        Args:
            group: The name of the group.
            visitors: The total size of all the batches.
            batches: The number of batches.

        Returns:
            This list.
        """
        return self._then({"triangle": group, "visitors": exact(visitors), "batches": batches})

    def keep(self, group: str, stock: str) -> Self:
        """Add a step that hands a group on to the next stage.

        Args:
            group: The name of a group that has no present neighbour left.
            stock: The name of the next stage's stock that the group joins.

        Returns:
            This list.
        """
        return self._then({"keep": group, "as": stock})

    def fork(self, *branches: tuple[Size, list[Step]]) -> Self:
        """Add a last step, after which the stage continues in one of several ways.

        Args:
            *branches: A pair (share, steps) for each way.

        Returns:
            This list.
        """
        return self._then({"fork": [{"share": exact(share), "steps": steps} for share, steps in branches]})

    def _then(self, step: Step, neighbours: Iterable[str] = ()) -> Self:
        names = list(neighbours)
        self.append(step | {"neighbours": names} if names else step)
        return self


@dataclass(frozen=True)
class Blueprint:
    """A description of a random instance in groups of similar vertices, from which a bound is proved.

    The blueprint describes one stage of the instance. A stage that starts with a stock of vertices must hand on an
    equally large stock to the next stage.

    Attributes:
        steps: The steps of the stage, usually built with `Steps`.
        stock: The name and the size of each group that is present when the stage starts.
        blind: Whether an edge is revealed only at the earlier deadline of its two ends.
    """

    steps: list[Step]
    stock: Mapping[str, Size] = field(default_factory=dict)
    blind: bool = False


def all_steps(steps: list[Step]) -> Iterator[Step]:
    """Yield every step, including those in the branches of a fork, in the order in which a file lists them."""
    for step in steps:
        yield step
        for branch in step.get("fork", ()):
            yield from all_steps(branch["steps"])


def with_batches(blueprint: Blueprint, batches_of: Callable[[Step], int]) -> Blueprint:
    """Return the same blueprint with other numbers of batches in its triangles."""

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
