"""Random patterns, and small changes to a pattern. A result may break the rules, so each result is repaired."""

from bisect import bisect
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import accumulate

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from search_spaces.moves.rng import Rng
from search_spaces.moves.weighing import any_weights, changed_weights, critical_weight
from search_spaces.patterns.pattern import Pattern
from search_spaces.patterns.repair import FARTHEST, LONGEST_WAIT, MOMENT, overlap, repaired
from search_spaces.rules.rules import Rules

NUDGE = 2e-4  # how far a twin's times are from those of the vertex that it copies, as a share of a period

Move = Callable[[Pattern], Pattern]


@dataclass
class Moves:
    """Makes and changes patterns within the `rules`."""

    rules: Rules
    rng: Rng
    #: A pair is dropped only from a pattern with more vertices than this. Otherwise a search would fall back to the
    #: small patterns, which are easy to find.
    fewest_vertices: int = 2

    def __post_init__(self) -> None:
        rules = self.rules
        #: The relative frequency of each move.
        self.odds: dict[Move, float] = {
            self.add_an_edge: 3,
            self.copy_an_edge: 3,
            self.drop_an_edge: 3,
            self.move_an_edge: 2,
            self.shift_a_stay: 3,
            self.stretch_all_stays: 0.3 * (not rules.one_sided),
            self.twin_a_pair: 1,
            self.drop_a_pair: 0.5,
            self.swap_two_edges: 1,
            self.weigh: 5 * bool(rules.max_weight),
            self.change_the_length: 1 * rules.shows_times,
        }

    def changed(self, pattern: Pattern) -> Pattern:
        moves, sums = list(self.odds), list(accumulate(self.odds.values()))
        while True:
            moved = moves[bisect(sums, self.rng.random() * sums[-1])](pattern)
            if moved is not pattern and (result := repaired(moved, self.rules, self.rng)):
                return result

    def at_random(self, pairs: int) -> Pattern:
        rules, random, size = self.rules, self.rng.random, 2 * pairs
        while True:
            wait = LONGEST_WAIT * (np.full(size, random()) if rules.equal_waits else random(size))
            arrival = random(pairs).repeat(2)
            arrival[::2] += wait[1::2] - random(pairs) * (wait[::2] + wait[1::2])
            sides = np.repeat(random(pairs) < 0.5, 2) ^ np.tile([False, True], pairs) if rules.bipartite else None
            if rules.one_sided:
                wait, sides = np.tile([np.inf, 0], pairs), np.tile([False, True], pairs)
            edges = np.arange(0, size, 2)[:, None] * (1, 1, 0) + (0, 1, 0)
            factors = (1, 2, 4, 8) if rules.shows_times else (1,)
            length = (rules.min_overlap or rules.tick or 1) * self.rng.one_of(factors)
            alternates = sides is not None and not rules.one_sided and random() < 0.5
            pattern = Pattern(arrival, wait, edges, None, length, sides, alternates)
            for _ in range(self.rng.below(3 * size)):
                pattern = self.add_an_edge(pattern)
            if rules.max_weight:
                pattern = replace(pattern, weights=any_weights(len(pattern.edges), rules.max_weight, self.rng))
            if result := repaired(pattern, rules, self.rng):
                return result

    def doubled(self, pattern: Pattern) -> Pattern:
        """Return the pattern with a copy, or twin, of each pair. That changes little, but allows finer structure.

        Twins have the same neighbours. If that would exceed the cap on the degrees, each vertex is joined to only one
        of every two twins.
        """
        size, cap = pattern.size, self.rules.max_degree
        is_full = cap and 2 * np.bincount(pattern.edges[:, :2].ravel()).max() > cap
        crosses = (self.rng.random(len(pattern.edges)) < 0.5) & ~pattern.is_pair
        ways = [crosses] if is_full else [crosses, ~crosses]
        copies = [np.column_stack([first + 0 * way, first ^ way, 0 * way]) for way in ways for first in (0, 1)]
        twice = pattern.with_vertices(np.tile(np.arange(size), 2))
        twice = replace(
            twice,
            arrival=twice.arrival + np.repeat([0, NUDGE * self.rng.random() + MOMENT], size),
            edges=np.vstack([pattern.edges + size * copy for copy in copies]),
            weights=None if pattern.weights is None else np.tile(pattern.weights, len(copies)),
        )
        return repaired(twice, self.rules, self.rng) or pattern

    def add_an_edge(self, pattern: Pattern) -> Pattern:
        i, j = self.rng.below(pattern.size), self.rng.below(pattern.size)
        if self.rules.one_sided:
            return self._joined(pattern, i & ~1, j | 1, self.rng.below(FARTHEST + 1) - FARTHEST // 2)
        within = self.rng.random() * (pattern.wait[i] + pattern.wait[j]) - pattern.wait[j]
        return self._joined(pattern, i, j, round(pattern.arrival[i] + within - pattern.arrival[j]))

    def copy_an_edge(self, pattern: Pattern) -> Pattern:
        """Copy a random edge, replacing one of its ends by a vertex that arrives or leaves at about the same time."""
        i, j, s = self._either_way(pattern, self.rng.below(len(pattern.edges)))
        other, later = self._like(pattern, j)
        return self._joined(pattern, i, other, s + later)

    def drop_an_edge(self, pattern: Pattern) -> Pattern:
        edge = self.rng.below(len(pattern.edges))
        return pattern if pattern.is_pair[edge] else pattern.with_edges(np.arange(len(pattern.edges)) != edge)

    def move_an_edge(self, pattern: Pattern) -> Pattern:
        if pattern.is_pair[edge := self.rng.below(len(pattern.edges))]:
            return pattern
        i, j, s = self._either_way(pattern, edge)
        other, later = self._like(pattern, j)
        return self._joined(pattern.with_edges(np.arange(len(pattern.edges)) != edge), i, other, s + later)

    def shift_a_stay(self, pattern: Pattern) -> Pattern:
        """Shift a random vertex's arrival, its deadline or both, or shift both vertices of its pair."""
        u, by = self.rng.below(pattern.size), self.rng.one_of((-1, 1)) * self.rng.spread(0.2 / pattern.size, 1)
        arrival, wait = pattern.arrival.copy(), pattern.wait.copy()
        has_fixed_waits = self.rules.equal_waits or self.rules.one_sided
        part = self.rng.one_of(("stay", "pair") if has_fixed_waits else ("stay", "pair", "arrival", "deadline"))
        arrival[[u, u ^ 1] if part == "pair" else u] += by * (part != "deadline")
        wait[u] += {"arrival": -by, "deadline": by}.get(part, 0)
        return replace(pattern, arrival=arrival, wait=wait)

    def stretch_all_stays(self, pattern: Pattern) -> Pattern:
        return replace(pattern, wait=pattern.wait + self.rng.one_of((-1, 1)) * self.rng.spread(0.01, 1))

    def twin_a_pair(self, pattern: Pattern) -> Pattern:
        """Add a copy of a random pair at nearly the same times, with all or most of that pair's neighbours."""
        size, rng = pattern.size, self.rng
        if size + 2 > rng.most_vertices:
            return pattern
        pair = rng.below(size // 2)
        is_own = pattern.edges[:, :2] // 2 == pair
        larger = pattern.with_vertices(np.append(np.arange(size), [2 * pair, 2 * pair + 1]))
        larger.arrival[size:] += rng.one_of((-1, 1)) * rng.spread(NUDGE, 0.3)
        share = rng.one_of((1, 1, 0.8))
        for moved in ((1, 0), (0, 1), (1, 1)):
            rows = np.flatnonzero((is_own >= moved).all(axis=1))
            rows = rows[(rng.random(len(rows)) < share) | (pattern.is_pair[rows] & all(moved))]
            edges = pattern.edges[rows] + (size - 2 * pair) * np.array([*moved, 0])
            larger = larger.with_more_edges(edges, None if pattern.weights is None else pattern.weights[rows])
        return larger

    def swap_two_edges(self, pattern: Pattern) -> Pattern:
        """Let two random edges exchange one end each, so that no vertex's degree changes."""
        one, other = (self.rng.below(len(pattern.edges)) for _ in range(2))
        if one == other or pattern.is_pair[[one, other]].any():
            return pattern
        (i, j, s), (k, m, r) = self._either_way(pattern, one), self._either_way(pattern, other)
        later = round(pattern.arrival[j] - pattern.arrival[m] + self.rng.random() - 0.5)
        rest = pattern.with_edges(np.delete(np.arange(len(pattern.edges)), [one, other]))
        return self._joined(self._joined(rest, i, m, s + later), k, j, r - later)

    def drop_a_pair(self, pattern: Pattern) -> Pattern:
        may_shrink = pattern.size > max(self.fewest_vertices, 2)
        return pattern.without_pair(self.rng.below(pattern.size // 2)) if may_shrink else pattern

    def weigh(self, pattern: Pattern) -> Pattern:
        assert pattern.weights is not None and self.rules.max_weight
        chosen, ends = self.rng.below(len(pattern.edges)), pattern.edges[:, :2]
        near = np.flatnonzero(np.isin(ends, ends[chosen]).any(axis=1))
        return replace(pattern, weights=changed_weights(pattern.weights, chosen, near, self.rules.max_weight, self.rng))

    def change_the_length(self, pattern: Pattern) -> Pattern:
        """Change the length of the period. With a tick it becomes a multiple of the tick, so all periods are alike."""
        if self.rules.tick:
            return replace(pattern, length=self.rules.tick * self.rng.up_to(8 * pattern.size))
        return replace(pattern, length=min(max(pattern.length * self.rng.one_of((0.5, 2)), 2.0**-10), 2.0**20))

    def _either_way(self, pattern: Pattern, edge: int) -> tuple[int, int, int]:
        i, j, s = pattern.edges[edge].tolist()
        return (i, j, s) if self.rng.random() < 0.5 else (j, i, -s)

    def _like(self, pattern: Pattern, u: int) -> tuple[int, int]:
        """Return a random vertex to stand in for u, and the shift in periods that brings its stay near u's.

        The vertex is usually one whose arrival or deadline, once shifted, is close to that of u.
        """
        if self.rules.one_sided:
            return self.rng.below(pattern.size) & ~1 | u & 1, self.rng.below(3) - 1
        times = pattern.arrival + self.rng.one_of((0, 1, 1)) * pattern.wait
        later: Ints = np.rint(times[u] - times).astype(np.int64)
        other = abs(times + later - times[u]).argsort()[self.rng.up_to(pattern.size - 1)]
        return int(other), int(later[other])

    def _joined(self, pattern: Pattern, i: int, j: int, s: int) -> Pattern:
        """Return the pattern with an edge from vertex i to the vertex j that comes s periods later.

        If their stays do not overlap, the later vertex is made to arrive earlier. If the rules fix the waits, the
        pattern is returned unchanged instead.
        """
        if (pattern.edges == ((i, j, s) if (i, 0) <= (j, s) else (j, i, -s))).all(axis=1).any():
            return pattern
        weight: Floats | None = None
        if pattern.weights is not None and self.rules.max_weight:
            weight = np.array([critical_weight(pattern.weights, self.rules.max_weight, self.rng)])
        if (gap := -overlap(pattern.arrival, pattern.wait, i, j, s)) > 0:
            if self.rules.equal_waits or self.rules.one_sided:
                return pattern
            later = j if pattern.arrival[j] + s > pattern.arrival[i] else i
            early = (np.arange(pattern.size) == later) * (gap + NUDGE)
            pattern = replace(pattern, arrival=pattern.arrival - early, wait=pattern.wait + early)
        return pattern.with_more_edges([(i, j, s)], weight)
