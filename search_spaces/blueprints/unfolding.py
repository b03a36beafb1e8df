"""Check a blueprint and expand it into a tree of groups, ready for a solver."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from algorithms.basics.errors import InputError
from algorithms.basics.limits import require_at_most
from search_spaces.blueprints.steps import Blueprint, Step, exact

MAX_GROUPS = 5_000_000
MAX_CONTACTS = 20_000_000
STEPS = "arrive", "split", "depart", "drop", "triangle", "keep", "fork"  # each is a method of _Walker


class Move(NamedTuple):
    """One thing that happens to a group: it arrives, splits, departs, drops its first part, or is kept.

    `joined` has the groups that it gets edges to at that moment. For a batch of a triangle's visitors, `earlier` is the
    number of batches that came before.
    """

    kind: str
    group: int
    joined: tuple[int, ...] = ()
    earlier: int = 0


@dataclass
class Unfolding:
    """A blueprint expanded into numbered groups and their moves.

    Groups are numbered as they appear, so the parts of a group come after it.

    A place names a step: "6.2.1" is the first step of the second branch of the fork in step 6.
    A path is named by the place of its last branch, "6.2", or "" if there is no fork.
    """

    #: Each group's size, and the share of the copies in which it exists.
    sizes: list[Fraction] = field(default_factory=list)
    shares: list[Fraction] = field(default_factory=list)
    #: The parts of a group that is split, or its copies in the branches of a fork.
    parts: dict[int, list[int]] = field(default_factory=dict)
    stock: dict[str, int] = field(default_factory=dict)
    kept: dict[int, str] = field(default_factory=dict)
    #: The groups that depart at each place, and each one's neighbours at that moment.
    departures: dict[str, list[int]] = field(default_factory=dict)
    contacts: dict[int, list[int]] = field(default_factory=dict)
    #: The pairs of groups that are joined at each place.
    joins: dict[str, list[tuple[int, int]]] = field(default_factory=dict)
    #: The branch in which each group exists, and each path's share.
    branches: list[str] = field(default_factory=list)
    paths: dict[str, Fraction] = field(default_factory=dict)
    #: The visitors of each triangle, by batch.
    triangles: list[list[int]] = field(default_factory=list)
    #: The moves of each branch in order, and the branches of the fork in which it ends, with their shares.
    moves: dict[str, list[Move]] = field(default_factory=dict)
    forks: dict[str, dict[str, Fraction]] = field(default_factory=dict)

    def on_path(self, path: str) -> list[bool]:
        """Return, for each group of vertices, whether it occurs if the blueprint forks along this path."""
        return [not branch or f"{path}.".startswith(f"{branch}.") for branch in self.branches]


def unfold(blueprint: Blueprint) -> Unfolding:
    """Check the blueprint and return its tree of groups. Raise an InputError that names the step at fault, if any."""
    tree = Unfolding()
    walker = _Walker(tree, blueprint.blind, "", Fraction(1))
    try:
        for name, size in blueprint.stock.items():
            tree.stock[name] = walker.add(name, exact(size), ())
    except _Fault as fault:
        raise InputError(f"stock: {fault}.") from None
    walker.walk(blueprint.steps)
    handed_on = dict.fromkeys(tree.stock, Fraction(0))
    for group, name in tree.kept.items():
        handed_on[name] += tree.sizes[group] * tree.shares[group]
    for name, group in tree.stock.items():
        if handed_on[name] != tree.sizes[group]:
            sizes = f"it starts at {_show(tree.sizes[group])}, but {_show(handed_on[name])} is kept on average"
            raise InputError(f'the stock "{name}" does not balance: {sizes}.')
    return tree


class _Fault(Exception):
    pass


def _show(number: Fraction | int) -> str:
    return f"{float(number):.12g}"


class _Walker:
    """Carry out the steps of one branch, and track the groups that are present.

    A triangle's visitors are named None.
    """

    def __init__(self, tree: Unfolding, blind: bool, branch: str, share: Fraction) -> None:
        self.tree, self.blind, self.branch, self.share = tree, blind, branch, share
        self.groups: dict[str | None, int] = {}
        self.adjacent: dict[str | None, dict[str | None, None]] = {}
        self.gone: set[str] = set()
        self.place = branch
        self.contact_count = 0
        self.moves = tree.moves[branch] = list[Move]()

    def walk(self, steps: list[Step]) -> None:
        for number, step in enumerate(steps, 1):
            self.place = f"{self.branch}.{number}".lstrip(".")
            kind = next(key for key in step if key in STEPS)
            try:
                if kind == "fork" and number < len(steps):
                    raise _Fault("a fork must be the last step of its list")
                getattr(self, kind)(step)
            except _Fault as fault:
                subject = kind if kind == "fork" else f'{kind} "{step[kind]}"'
                raise InputError(f"step {self.place} ({subject}): {fault}.") from None
            if kind == "fork":
                return
        if self.groups:
            raise InputError(f'after step {self.place or 0}: the group "{next(iter(self.groups))}" never leaves.')
        self.tree.paths[self.branch] = self.share

    def arrive(self, step: Step) -> None:
        if self.blind and step.get("neighbours"):
            raise _Fault("in a blind blueprint, neighbours are named by depart")
        group = self.add(step["arrive"], step["size"], ())
        self.moves.append(Move("arrive", group, self.join(step["arrive"], step.get("neighbours", []))))

    def split(self, step: Step) -> None:
        name, into = step["split"], step["into"]
        size, total = self.tree.sizes[self.find(name)], sum(into.values())
        if total != size:
            raise _Fault(f"the parts add up to {_show(total)}, but the group has {_show(size)}")
        group, neighbours = self.remove(name)
        self.tree.parts[group] = [self.add(part, part_size, neighbours) for part, part_size in into.items()]
        self.moves.append(Move("split", group))

    def depart(self, step: Step) -> None:
        if step.get("neighbours") and not self.blind:
            raise _Fault("only a blind blueprint names neighbours here")
        joined = self.join(step["depart"], step.get("neighbours", []))
        self.moves.append(Move("depart", self.find(step["depart"]), joined))
        self.leave(*self.remove(step["depart"]))

    def drop(self, step: Step) -> None:
        name, size = step["drop"], step["size"]
        rest = self.tree.sizes[self.find(name)] - size
        if rest < 0:
            raise _Fault(f"it takes {_show(size)} from a group of {_show(rest + size)}")
        group, neighbours = self.remove(name)
        self.moves.append(Move("drop", group))
        self.tree.parts[group] = [self.new_group(size)]
        self.leave(self.tree.parts[group][0], neighbours)
        if rest:
            self.tree.parts[group].append(self.add(name, rest, neighbours))

    def triangle(self, step: Step) -> None:
        name, batch = step["triangle"], step["visitors"] / step["batches"]
        if step["visitors"] > (size := self.tree.sizes[self.find(name)]):
            raise _Fault(f"it has {_show(step['visitors'])} visitors for a group of {_show(size)}")
        require_at_most(len(self.tree.sizes) + 3 * step["batches"], MAX_GROUPS, "groups in a blueprint")
        self.tree.triangles.append([])
        for earlier in range(step["batches"]):
            self.tree.triangles[-1].append(visitors := self.add(None, batch, ()))
            self.moves += Move("arrive", visitors, self.join(None, [name]), earlier), Move("depart", visitors)
            self.leave(*self.remove(None))
            self.drop({"drop": name, "size": batch})

    def keep(self, step: Step) -> None:
        group, neighbours = self.remove(step["keep"])
        if neighbours:
            raise _Fault(f'it is kept while its neighbour "{neighbours[0]}" is still present')
        if step["as"] not in self.tree.stock:
            raise _Fault(f'there is no stock "{step["as"]}"')
        self.tree.kept[group] = step["as"]
        self.moves.append(Move("keep", group))

    def fork(self, step: Step) -> None:
        shares = [branch["share"] for branch in step["fork"]]
        if sum(shares) != 1 or min(shares) <= 0:
            raise _Fault(f"the shares must be positive and add up to 1; they add up to {_show(sum(shares))}")
        require_at_most(len(self.tree.sizes) + len(shares) * len(self.groups), MAX_GROUPS, "groups in a blueprint")
        for number, branch in enumerate(step["fork"], 1):
            walker = _Walker(self.tree, self.blind, f"{self.place}.{number}", self.share * branch["share"])
            self.tree.forks.setdefault(self.branch, {})[walker.branch] = branch["share"]
            walker.adjacent = {name: dict(others) for name, others in self.adjacent.items()}
            walker.gone = set(self.gone)
            for name, group in self.groups.items():
                walker.groups[name] = walker.new_group(self.tree.sizes[group])
                self.tree.parts.setdefault(group, []).append(walker.groups[name])
            walker.walk(branch["steps"])

    def find(self, name: str | None) -> int:
        if name not in self.groups:
            cause = "has already departed, or was split or kept" if name in self.gone else "is unknown"
            raise _Fault(f'the group "{name}" {cause}')
        return self.groups[name]

    def new_group(self, size: Fraction) -> int:
        if size.numerator <= 0:
            raise _Fault(f"sizes must be positive, not {_show(size)}")
        self.tree.sizes.append(size)
        self.tree.shares.append(self.share)
        self.tree.branches.append(self.branch)
        return len(self.tree.sizes) - 1

    def add(self, name: str | None, size: Fraction, neighbours: Iterable[str | None]) -> int:
        if name in self.groups:
            raise _Fault(f'a group "{name}" is already present')
        self.groups[name], self.adjacent[name] = self.new_group(size), dict.fromkeys(neighbours)
        for other in self.adjacent[name]:
            self.adjacent[other][name] = None
        return self.groups[name]

    def join(self, name: str | None, others: list[str]) -> tuple[int, ...]:
        for other in others:
            if other == name:
                raise _Fault("a group cannot be its own neighbour")
            self.tree.joins.setdefault(self.place, []).append((self.find(name), self.find(other)))
            self.adjacent[name][other] = self.adjacent[other][name] = None
        return tuple(self.groups[other] for other in others)

    def remove(self, name: str | None) -> tuple[int, list[str | None]]:
        group = self.find(name)
        neighbours = list(self.adjacent.pop(name))
        for other in neighbours:
            del self.adjacent[other][name]
        del self.groups[name]
        self.gone.add(name or "")
        return group, neighbours

    def leave(self, group: int, neighbours: list[str | None]) -> None:
        self.contact_count += len(neighbours)
        require_at_most(self.contact_count, MAX_CONTACTS, "contacts between groups")
        self.tree.departures.setdefault(self.place, []).append(group)
        self.tree.contacts[group] = [self.groups[other] for other in neighbours]
