"""Draw a set of instances as a tree that shows where they diverge, and what the best algorithm does on the way."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from adversary.bounds.set_program import Solved, merged, solve
from adversary.common.display import Shown
from adversary.common.rounding import float_above, up
from adversary.proofs.instance_set import SetCertificate
from search_spaces.stories import story_of

NOTHING = 1e-9


@dataclass(frozen=True)
class SetExplanation(Shown):
    """The explanation of a set of instances.

    The best algorithm gets `ratios` on them, and the lowest is the `bound`.
    """

    source: str
    bound: float
    ratios: tuple[float, ...]
    shares: tuple[float, ...]
    tree: str
    file: Path | None = None

    @property
    def headline(self) -> str:
        return (
            f"Every algorithm gets at most {up(self.bound)} on one of the instances of {self.source}. "
            "No algorithm can tell them apart until they diverge. The matches below are the best algorithm's."
        )


def explain_set(certificate: SetCertificate, source: str) -> SetExplanation:
    members = certificate.members
    solved = solve(merged([story_of(own.instance) for own in members]), [float(own.optimum) for own in members])
    ratios = [0.0] * len(members)
    for settlement, number in solved.tree.passes:
        weight = solved.tree.weights[solved.tree.settlements[settlement].edge]
        ratios[number] += float(solved.amounts[settlement]) * weight / float(members[number].optimum)
    lines = _Drawing(certificate, solved, ratios).branch(list(range(len(members))), 0)
    return SetExplanation(source, float_above(certificate.bound), tuple(ratios), certificate.shares, "\n".join(lines))


class _Drawing:
    def __init__(self, certificate: SetCertificate, solved: Solved, ratios: list[float]) -> None:
        self.certificate, self.tree, self.ratios = certificate, solved.tree, ratios
        #: For each moment, the neighbours of the vertex that leaves, and the amount matched with each.
        self.matches = defaultdict[int, dict[int, float]](dict)
        for settlement, amount in zip(solved.tree.settlements, solved.amounts.tolist(), strict=True):
            self.matches[settlement.moment][settlement.neighbour] = amount
        self.names = [[own.instance.name(u) for u in own.instance.turns[0].argsort()] for own in certificate.members]
        told = zip(self.tree.paths, self.tree.stories, self.names, strict=True)
        called = {(moment, names[u]) for path, story, names in told for moment, (u, _) in zip(path, story, strict=True)}
        if len(called) > self.tree.moments:  # the files call one vertex by different names, so all are numbered
            self.names = [list(range(1, len(names) + 1)) for names in self.names]

    def branch(self, members: list[int], place: int) -> Iterator[str]:
        """Yield the lines of the subtree that holds these instances, from event number `place` on.

        At a fork the largest branch is not indented, to save room.
        """
        while True:
            ways = defaultdict[int, list[int]](list)
            for number in members:
                if place < len(path := self.tree.paths[number]):
                    ways[path[place]].append(number)
                else:
                    yield self._end(number)
            if not ways:
                return
            *sides, members = sorted(ways.values(), key=lambda way: (len(way), len(self.tree.paths[way[0]])))
            for side in sides:
                yield from (f"{'│   ' if row else '├─▶ '}{line}" for row, line in enumerate(self.branch(side, place)))
            if sides:
                yield "▼ or else"
            yield self._event(members[0], place)
            place += 1

    def _event(self, number: int, place: int) -> str:
        (u, edges), names = self.tree.stories[number][place], self.names[number]
        if edges is not None:
            has_weights = self.certificate.scope.max_weight > 1
            joined = ", ".join(f"{names[v]}" + f" (weight {weight:.10g})" * has_weights for v, weight in edges)
            return f"{names[u]} arrives" + (f", joined to {joined}" if joined else "")
        choices = self.matches[self.tree.paths[number][place]]
        made = ", ".join(f"{amount:.4f} to {names[v]}" for v, amount in choices.items() if amount > NOTHING)
        return f"{names[u]} leaves" + (f": match {made or 'nothing'}" if choices else "")

    def _end(self, number: int) -> str:
        optimum, share = float(self.certificate.members[number].optimum), self.certificate.shares[number]
        return (
            f"= instance {number + 1}: gets {self.ratios[number]:.4f} of its optimum {optimum:.10g}; share {share:.3f}"
        )
