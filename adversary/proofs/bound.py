"""Check a bound on every algorithm from a blueprint, its prices and its matching, in exact fractions.

docs/explanation/bounds.md proves that these checks are sufficient. The checker follows the steps forward to build the
tree of groups, and then goes back up that tree. Each step and batch is visited a fixed number of times.

A *place* is the position of a step: "6.2.1" is the first step of the second branch of the fork in step 6. `prices` maps
each place to a price for each group that departs there. `matching` maps each path and then each place to an amount for
each pair of groups that are joined there. In a triangle, a single amount applies to every batch. Any price or amount
that is omitted is 0.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import chain, repeat
from typing import Any

from adversary.proofs.scope import require_scope
from adversary.proofs.stage_history import ZERO, Event, Group, History
from algorithms.basics.errors import CheckFailed
from algorithms.basics.scope import Scope

STEPS_BETWEEN_REPORTS = 10_000  # Progress is reported after this many steps, which take a few hundredths of a second.


@dataclass(frozen=True)
class Certificate:
    """The evidence that no algorithm has a competitive ratio above `bound`.

    It claims that in each stage any algorithm matches at most `matched`, while the optimum is at least `optimum`.
    """

    steps: Sequence[Mapping[str, Any]]
    stock: Mapping[str, Fraction]
    blind: bool
    stock_prices: Mapping[str, Fraction]
    prices: Mapping[str, Sequence[Fraction]]
    matching: Mapping[str, Mapping[str, Sequence[Fraction]]]
    matched: Fraction
    optimum: Fraction
    bound: Fraction
    scope: Scope = field(default_factory=Scope)


def require(condition: object, cause: str) -> None:
    if not condition:
        raise CheckFailed(cause)


def check_bound(claim: Certificate, report: Callable[[float | None], None] = lambda _: None) -> Scope:
    """Raise CheckFailed unless the certificate proves its bound under the rules that it states.

    Return all the rules that the blueprint is found to meet. `report` is called with the fraction of the work that is
    done, or with None if that is unknown.
    """
    stage = Stage(claim, report, kept=dict.fromkeys(claim.stock, ZERO))
    require(claim.stock_prices.keys() == claim.stock.keys(), "every stock needs one price.")
    start = Path(stage, Fraction(1))
    stock = stage.history.stock = {name: start.add(name, size, ()) for name, size in claim.stock.items()}
    start.walk(claim.steps, "")
    require(claim.matching.keys() <= stage.paths, "the matching names a path that does not exist.")
    require(claim.prices.keys() <= stage.priced, "a price is given at a place where nobody departs.")

    # Each part is listed after the group that it was split from, so this order visits the parts first.
    for group in reversed(stage.history.groups):
        if group.parent:
            group.parent.price += group.weight * group.price
    for number, (place, group, neighbour) in enumerate(stage.contacts):
        if number % STEPS_BETWEEN_REPORTS == 0:
            report(number / len(stage.contacts))
        if (total := group.price + neighbour.price) < 1:
            raise CheckFailed(f"step {place}: the prices on an edge add up to {float(total):.12f}, less than 1.")
    for name, group in stock.items():
        require(stage.kept[name] == group.size, f'the stock "{name}" does not balance.')
        require(0 <= claim.stock_prices[name] <= 1, f'the price of the stock "{name}" is outside [0, 1].')
        require(claim.stock_prices[name] <= group.price, f'the stock "{name}" is worth less than its price.')

    require(stage.cost <= claim.matched, f"the prices cost {float(stage.cost):.12f}, more than is claimed.")
    require(claim.optimum <= stage.optimum, f"the matching has {float(stage.optimum):.12f}, less than is claimed.")
    ratio = claim.matched / claim.optimum if claim.optimum > 0 else Fraction(1)
    require(
        min(ratio, Fraction(1)) <= claim.bound,
        f"the certificate gives {float(ratio):.12f}, more than the bound claimed.",
    )
    scope = Scope() if claim.blind else stage.history.scope()
    require_scope(scope, claim.scope)
    return scope


@dataclass
class Stage:
    """The totals of one stage, accumulated over all the paths through its forks."""

    claim: Certificate
    report: Callable[[float | None], None]
    kept: dict[str, Fraction]
    history: History = field(default_factory=History)
    contacts: list[tuple[str, Group, Group]] = field(default_factory=list)
    paths: set[str] = field(default_factory=set)
    priced: set[str] = field(default_factory=set)
    cost: Fraction = ZERO
    optimum: Fraction = ZERO


@dataclass
class Path:
    """The state of one path through a blueprint's forks, which the fraction `share` of the copies takes.

    Groups are stored by name, and the visitors of a triangle have the name None.
    """

    stage: Stage
    share: Fraction
    present: dict[str | None, Group] = field(default_factory=dict)
    adjacent: dict[str | None, set[str | None]] = field(default_factory=dict)
    seen: list[Group] = field(default_factory=list)
    joins: dict[str, list[tuple[int, Group, Group]]] = field(default_factory=dict)
    place: str = "0"

    def walk(self, steps: Sequence[Mapping[str, Any]], path: str) -> None:
        claim = self.stage.claim
        for number, step in enumerate(steps, 1):
            self.place = f"{path}.{number}".lstrip(".")
            prices = chain(claim.prices.get(self.place, ()), repeat(ZERO))
            self.require(
                not step.get("neighbours") or ("depart" if claim.blind else "arrive") in step, "misplaced neighbours"
            )
            if "arrive" in step:
                self.arrive(step["arrive"], step["size"], step.get("neighbours", ()))
            elif "split" in step:
                self.split(step["split"], step["into"])
            elif "depart" in step:
                self.join(step["depart"], step.get("neighbours", ()))
                self.depart(step["depart"], prices)
            elif "drop" in step:
                self.drop(step["drop"], step["size"], prices)
            elif "triangle" in step:
                for _ in range(step["batches"]):
                    self.arrive(None, step["visitors"] / step["batches"], [step["triangle"]])
                    self.depart(None, prices)
                    self.drop(step["triangle"], step["visitors"] / step["batches"], prices)
            elif "keep" in step:
                group, neighbours = self.remove(step["keep"])
                self.require(not neighbours and step["as"] in claim.stock, "a kept group has a neighbour or no stock")
                group.price = claim.stock_prices[step["as"]]
                self.stage.kept[step["as"]] += self.share * group.size
                self.stage.history.kept.append((group, self.stage.history.stock[step["as"]]))
            else:
                self.require(number == len(steps), "a fork must come last")
                return self.fork(step["fork"])
        self.require(not self.present, "a group never leaves")
        self.stage.paths.add(path)
        return self.check_matching(path, claim.matching.get(path, {}))

    def fork(self, branches: Sequence[Mapping[str, Any]]) -> None:
        shares = [branch["share"] for branch in branches]
        self.require(sum(shares) == 1 and min(shares) > 0, "the shares must be positive and add up to 1")
        self.stage.history.has_forks = True
        for number, branch in enumerate(branches, 1):
            path = Path(self.stage, self.share * branch["share"], seen=list(self.seen), joins=dict(self.joins))
            for name, group in self.present.items():
                path.add(name, group.size, self.adjacent[name] & path.present.keys(), group, branch["share"])
            path.walk(branch["steps"], f"{self.place}.{number}")

    def check_matching(self, path: str, matching: Mapping[str, Sequence[Fraction]]) -> None:
        """Check that the matching on this path uses no group for more than the size that departs from it.

        An amount between two joined groups may be assigned to any of their parts that depart. The groups form a tree,
        so Hall's condition can be checked along that tree.
        """
        spare = {group: group.size * group.departs for group in self.seen}
        for place, amounts in matching.items():
            joins = self.joins.get(place, [])
            misfit = f'path "{path}": the matching at step {place} does not fit the edges of this path.'
            require(joins and len(amounts) == joins[-1][0] + 1 and min(amounts) >= 0, misfit)
            for index, one, other in joins:
                spare[one] -= amounts[index]
                spare[other] -= amounts[index]
                self.stage.optimum += self.share * amounts[index]
        for group in reversed(self.seen):
            require(spare[group] >= 0, f'path "{path}": the matching uses a kept vertex, or a vertex twice.')
            if group.parent:
                spare[group.parent] += spare[group]

    def add(
        self,
        name: str | None,
        size: Fraction,
        neighbours: Iterable[str | None],
        parent: Group | None = None,
        weight: Fraction = ZERO,
    ) -> Group:
        self.require(size > 0, "a group is empty")
        self.require(name not in self.present, "a group's name is taken")
        groups = self.stage.history.groups
        self.present[name] = group = Group(size, parent.cohort if parent else len(groups), parent, weight)
        self.adjacent[name] = set(neighbours)
        for other in self.adjacent[name]:
            self.adjacent[other].add(name)
        self.seen.append(group)
        groups.append(group)
        if len(groups) % STEPS_BETWEEN_REPORTS == 0:
            self.stage.report(None)
        return group

    def arrive(self, name: str | None, size: Fraction, neighbours: Sequence[str]) -> None:
        self.stage.history.events.append(Event(self.add(name, size, ()), True, bool(neighbours)))
        self.join(name, neighbours)

    def remove(self, name: str | None) -> tuple[Group, set[str | None]]:
        self.require(name in self.present, "the group is not present")
        for other in self.adjacent[name]:
            self.adjacent[other].remove(name)
        return self.present.pop(name), self.adjacent.pop(name)

    def join(self, name: str | None, others: Iterable[str]) -> None:
        for index, other in enumerate(others):
            self.require({name, other} <= self.present.keys(), "a neighbour is not present")
            self.require(name != other, "a group is its own neighbour")
            self.adjacent[name].add(other)
            self.adjacent[other].add(name)
            self.joins.setdefault(self.place, []).append((index, self.present[name], self.present[other]))
            self.stage.history.joins.append((self.present[name], self.present[other]))

    def split(self, name: str, parts: Mapping[Any, Fraction]) -> None:
        group, neighbours = self.remove(name)
        self.require(sum(parts.values()) == group.size, "the parts do not add up")
        for part, size in parts.items():
            self.add(part, size, neighbours, group, size / group.size)

    def drop(self, name: str, size: Fraction, prices: Iterator[Fraction]) -> None:
        self.require(name in self.present, "the group is not present")
        rest = self.present[name].size - size
        self.split(name, {None: size, name: rest} if rest else {None: size})
        self.depart(None, prices)

    def depart(self, name: str | None, prices: Iterator[Fraction]) -> None:
        group, neighbours = self.remove(name)
        group.price, group.departs = next(prices), True
        self.require(0 <= group.price <= 1, "a price is outside [0, 1]")
        self.stage.history.events.append(Event(group, False, bool(neighbours)))
        self.stage.priced.add(self.place)
        self.stage.cost += self.share * group.size * group.price
        self.stage.contacts += [(self.place, group, self.present[other]) for other in neighbours]

    def require(self, condition: object, cause: str) -> None:
        require(condition, f"step {self.place}: {cause}.")
