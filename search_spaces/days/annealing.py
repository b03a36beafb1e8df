"""Make a day worse by simulated annealing, with many changes in each play.

A day is large, and the effect of a change is local. So one play tries a change at many *sites*, far apart. Each request
belongs to the *cell* of the nearest site, and a change is judged by its cell alone. In a component that has a single
site, that is exact for any algorithm that treats the components independently.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.model.components import component_labels
from search_spaces.days.cells import first_in_each, nearest_sites
from search_spaces.days.day import Changes, Day

DROPPED_APPEAL = 4  # a dropped request is this many times likelier to be a site, or else few drops would ever be undone
TOLL_STEP = 1.03  # the factor by which the toll on a drop rises or falls with the demand for drops


class Played(NamedTuple):
    """A changed day after a play.

    `matched` has each request's share of the result, and `due` its share of the optimum.
    """

    changes: Changes
    matched: Floats
    due: Floats

    @property
    def ratio(self) -> float:
        return float(self.matched.sum() / self.due.sum()) if self.due.any() else 1.0


#: A function that plays a changed day. It returns None if that day breaks a restriction.
Play = Callable[[Changes], Played | None]


class Annealer:
    """A search that changes the `movable` requests of a day, and never has more than `most_dropped` of them dropped.

    A change pays a penalty, the `toll`, for each request that it drops, and earns it back for each request that it
    restores. The toll rises while more drops are wanted than are allowed, so that the drops go where they do most harm.
    """

    def __init__(self, day: Day, movable: Bools, most_dropped: int, start: Played, play: Play, seed: int) -> None:
        self.day, self.movable, self.most_dropped, self.play = day, movable, most_dropped, play
        self.generator = np.random.default_rng(seed)
        self.current = self.best = self._start = start
        self._components = component_labels(day.possible).astype(np.int64)
        self._sizes = np.bincount(self._components)
        self._may_shift = bool(day.reach.any())
        #: The mean weight of an edge, which is the unit of the toll and of the temperature.
        self._unit = 1.0 if day.possible.weights is None or not day.possible.edge_count else day.possible.weights.mean()
        self.toll = 0.3
        self._share_of_sites = 1.0

    def step(self, spacing: float, temperature: float) -> None:
        """Try about one change for every `spacing` requests, and at least one in each component.

        This takes two plays.
        """
        sites = self._sites(spacing)
        cell = nearest_sites(self.day.possible.neighbourhoods, sites)
        tried = self.play(self._changed_at(sites, cell))
        # One change that breaks a restriction spoils them all, so then fewer are tried.
        self._share_of_sites = min(self._share_of_sites * 1.2, 1) if tried else self._share_of_sites / 2
        if tried:
            self._take_the_best_of(tried, cell, len(sites), temperature)

    def finish(self) -> Played:
        """Undo the changes in the components where they helped the algorithm, and return the worst day found."""
        self._take_the_best_of(self._start, self._components, len(self._sizes), temperature=0)
        return self.best

    def _sites(self, spacing: float) -> Ints:
        random, dropped = self.generator.random, self.current.changes.dropped
        keys = np.where(self.movable, random(self.day.size) / np.where(dropped, DROPPED_APPEAL, 1), np.inf)
        is_site = (keys * spacing < 1) & (self._sizes[self._components] > 2 * spacing)
        firsts = first_in_each(self._components, keys, len(self._sizes))
        is_site[firsts[(firsts >= 0) & (self._sizes > 1)]] = True
        sites = self.generator.permutation(np.flatnonzero(is_site))
        return sites[: max(int(self._share_of_sites * len(sites)), 1)]

    def _changed_at(self, sites: Ints, cell: Ints) -> Changes:
        """Return new changes in which each site is dropped, restored or shifted in time.

        Half of the time, one more request of the site's cell is changed too.
        """
        dropped, steps = self.current.changes.dropped.copy(), self.current.changes.steps.copy()
        random = self.generator.random
        keys = np.where(self.movable, random(self.day.size), np.inf)
        keys[sites] = np.inf
        others = first_in_each(cell, keys, len(sites))
        chosen = np.append(sites, others[(others >= 0) & (random(len(sites)) < 0.5)])
        share_of_drops = (0.4 if self._may_shift else 1) if self.most_dropped else 0
        dropped[chosen] = ~dropped[chosen] & (random(len(chosen)) < share_of_drops)
        # Draw from a wider range and clip, so that the extremes are likely: the worst shift is often the largest.
        earliest, latest = self.day.reach[:, chosen]
        steps[chosen] = np.rint(earliest + (latest - earliest) * (1.5 * random(len(chosen)) - 0.25).clip(0, 1))
        return Changes(dropped, steps)

    def _take_the_best_of(self, tried: Played, cell: Ints, count: int, temperature: float) -> None:
        """Adopt the tried changes in each cell where the algorithm did worse, and play the resulting day.

        No more drops are adopted than the limit allows.
        """
        now = self.current
        gained = tried.matched - now.matched - now.ratio * (tried.due - now.due)
        drops = np.bincount(cell, 1.0 * tried.changes.dropped - now.changes.dropped, count + 1)[:count]
        cost = np.bincount(cell, gained, count + 1)[:count] / self._unit + self.toll * drops
        taken = cost <= temperature * self.generator.exponential(size=count) + 1e-9
        unused = self.most_dropped - np.count_nonzero(now.changes.dropped & self.movable)
        room = unused - drops[taken & (drops < 0)].sum()
        wanting = np.flatnonzero(taken & (drops > 0))
        wanting = wanting[(cost[wanting] / drops[wanting]).argsort()]
        refused = wanting[drops[wanting].cumsum() > room]
        taken[refused] = False
        self.toll = self.toll * TOLL_STEP if len(refused) else max(self.toll / TOLL_STEP, 1e-4)
        if taken.any() and (mixed := self.play(tried.changes.where(np.append(taken, False)[cell], now.changes))):
            self.current = mixed
            self.best = min(mixed, self.best, key=lambda played: played.ratio)
