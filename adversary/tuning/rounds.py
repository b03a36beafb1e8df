"""The main loop of a tuning. Optuna proposes entrants, each meets the pool, and the survivors are searched."""

from functools import partial
from typing import Any

import numpy as np

from adversary.search.searchers.sampler import Sampler
from adversary.search.trial import Member
from adversary.tuning.arena import Arena
from adversary.tuning.tournament import NOISE, Entrant, Tournament
from adversary.workers.jobs import Dispatcher, Jobs, Steps
from adversary.workers.worker import Cached, Failed, Job
from algorithms.basics.clock import Deadline, now
from algorithms.basics.errors import CheckFailed
from search_spaces.parameters import Values

FIRST_ENTRANTS = 6  # that meet the pool before any is searched, so that no search is spent on a poor one
MOST_REPEATS = 100  # proposals in a row that have been tried, after which the choices are taken to be used up
FAILURES_TO_GIVE_UP = 8  # with no entrant scored
TRIALS_IN_A_JOB = 4  # a job may take as long as so many of a search's trials
MOST_NEW_ATTACKS = 2  # from one search, since every later entrant must meet them


class Rounds:
    """New entrants are proposed until there are `most_entrants`, or the clock passes `deadline`."""

    def __init__(self, tournament: Tournament, arena: Arena, most_entrants: float, deadline: float) -> None:
        self.tournament = tournament
        self.most_entrants = most_entrants
        self.deadline = deadline
        #: Those who have failed since this was last emptied.
        self.failed: list[Entrant] = []
        self._cached = Cached(arena)
        self._busy: set[int] = set()
        self._is_used_up = False
        choices = {each.name: range(len(each.values)) for each in tournament.arguments if not each.is_range}
        ranges = {each.name: each.values for each in tournament.arguments if each.is_range}
        self._sampler = Sampler(tournament.plan.sampler, tournament.plan.seed, choices=choices, ranges=ranges)
        for place, entrant in enumerate(tournament.entrants):
            if entrant.ratios:
                self._tell(place)

    def run(self, dispatcher: Dispatcher) -> Steps[None]:
        """Yields whenever it has to wait."""
        with Jobs[tuple[int, bool]](dispatcher, Deadline(self.deadline)) as jobs:
            while True:
                for (place, was_search), answer in jobs.take():
                    self._learn(place, was_search, answer)
                while dispatcher.idle_workers and (turn := self._next_turn()):
                    self._busy.add(turn[0])
                    jobs.start(turn, self._job(*turn))
                if dispatcher.idle_workers and not jobs:
                    return
                yield

    def _next_turn(self) -> tuple[int, bool] | None:
        """An entrant's place, and whether it is to be searched. Otherwise it meets the attacks that it has not met."""
        tournament, entrants = self.tournament, self.tournament.entrants
        places = {id(entrant): place for place, entrant in enumerate(entrants) if place not in self._busy}
        winner, is_in_time = tournament.winner(), now() < self.deadline
        has_more = is_in_time and len(entrants) < self.most_entrants and not self._is_used_up
        if not is_in_time and winner:  # all that is left is to rank them on the whole pool
            due = [entrant for entrant in (winner, *tournament.front()) if tournament.is_behind(entrant)]
        else:
            due = [entrant for entrant in entrants if not (entrant.ratios or entrant.failure)]
            if len(entrants) >= FIRST_ENTRANTS or not has_more:
                # Half the workers at most, since one search often rules out the other survivors too.
                due += tournament.survivors()[: max(len(self._busy) // 2, 1)]
            due += [] if has_more else [entrant for entrant in tournament.front() if tournament.is_behind(entrant)]
        for entrant in due:
            if id(entrant) in places:
                return places[id(entrant)], not tournament.is_behind(entrant)
        if (has_more or not (tournament.ranked() or self._busy or self._is_used_up)) and self._enter():
            return len(entrants) - 1, False
        # If the choices have just run out, those who waited for more entrants are due now.
        return self._next_turn() if has_more and self._is_used_up else None

    def _enter(self) -> bool:
        """Add an entrant that is new. The first has the class's defaults, if those are allowed."""
        tournament, place = self.tournament, len(self.tournament.entrants)
        if place >= self.most_entrants:
            return False
        defaults = self._picks(tournament.defaults) if tournament.defaults and not place else None
        picks, generator = (
            self._sampler.ask(place, forced=defaults),
            np.random.default_rng([tournament.plan.seed, place]),
        )
        tried = {repr(entrant.params) for entrant in tournament.entrants}
        for _ in range(MOST_REPEATS):
            params = {each.name: each.value(picks[each.name]) for each in tournament.arguments}
            if repr(params) not in tried:
                tournament.entrants.append(Entrant(params))
                return True
            self._sampler.tell(place, None, None)  # what is played instead is told as a trial of its own
            picks = self._sampler.draw(generator)
        self._is_used_up = True
        return False

    def _picks(self, params: Values) -> Values | None:
        picks = {each.name: each.pick(params[each.name]) for each in self.tournament.arguments}
        return None if None in picks.values() else picks

    def _job(self, place: int, is_search: bool) -> Job:
        entrants, pool = self.tournament.entrants, self.tournament.pool
        entrant = entrants[place]
        if is_search:
            worst_first = [pool[number] for number in np.argsort(entrant.ratios, kind="stable")]
            turn = sum(other.searched for other in entrants) + len(self._busy)
            call: Any = partial(Arena.search, params=entrant.params, worst_first=worst_first, turn=turn)
        else:
            attacks = pool[len(entrant.ratios) :]
            call = partial(Arena.meet, params=entrant.params, attacks=attacks, is_new=not entrant.ratios)
        return Job(
            cached=self._cached,
            prepare=Arena.warm_up,
            call=call,
            limit=TRIALS_IN_A_JOB * self.tournament.plan.trial_time,
        )

    def _learn(self, place: int, was_search: bool, answer: Any) -> None:
        self._busy.remove(place)
        entrants, entrant = self.tournament.entrants, self.tournament.entrants[place]
        is_new = not entrant.ratios
        if isinstance(answer, Failed):
            entrant.failure = answer.cause
            self.failed.append(entrant)
            if not self.tournament.ranked() and sum(bool(other.failure) for other in entrants) >= FAILURES_TO_GIVE_UP:
                raise CheckFailed(f"the tuning stopped, since every candidate failed: {answer.cause}")
        elif was_search:
            self._pool(entrant, answer)
        else:
            entrant.ratios += answer[0]
            entrant.everyday += answer[1]
        if is_new:
            self._tell(place)

    def _pool(self, entrant: Entrant, found: list[tuple[float, Member]]) -> None:
        """An attack joins the pool if it hurts its own entrant more than all that were there."""
        worse = sorted((pair for pair in found if pair[0] < entrant.ratio - NOISE), key=lambda pair: pair[0])
        if not self.tournament.is_behind(entrant):
            entrant.ratios += [own for own, _ in worse[:MOST_NEW_ATTACKS]]
        self.tournament.pool += [attack for _, attack in worse[:MOST_NEW_ATTACKS]]
        entrant.searched = True

    def _tell(self, place: int) -> None:
        entrant = self.tournament.entrants[place]
        self._sampler.tell(place, self._picks(entrant.params), None if entrant.failure else -entrant.ratio)
