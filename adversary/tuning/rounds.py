"""The main loop of a tuning. Optuna proposes candidates, each plays the pool, and the best are attacked by a search."""

import math
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from adversary.common.progress import Progress
from adversary.common.rounding import counted, played
from adversary.trials.sampler import Sampler
from adversary.trials.timetable import TuningTimetable, share_passed
from adversary.tuning.arena import Arena, Hit
from adversary.tuning.tournament import NOISE, Candidate, Tournament
from adversary.workers.jobs import Dispatcher, Jobs, Steps
from adversary.workers.worker import Cached, Failed, Job
from algorithms.basics.clock import Deadline, now
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.basics.options import option
from search_spaces.parameters import Values

CANDIDATES_FOR_EACH_WORKER = 15  # by default
FIRST_CANDIDATES = 6  # this many play the pool before any is searched, so that no search is spent on a poor candidate
MOST_REPEATS = 100  # after this many repeated proposals in a row, the choices count as used up
FAILURES_TO_GIVE_UP = 8  # the tuning stops after this many failures if no candidate has a score
TRIALS_IN_A_JOB = 4  # a job's time limit, as a multiple of the limit for one trial of a search
MOST_NEW_ATTACKS = 2  # the most attacks that one search adds, since every later candidate must play them
SECONDS_BETWEEN_SAVES = 2


class Rounds:
    """Keeps the workers busy with a tuning's candidates, until its trials or the time for its rounds are used up."""

    def __init__(self, tournament: Tournament, arena: Arena, timetable: TuningTimetable, workers: int) -> None:
        self.tournament, self.timetable, plan = tournament, timetable, tournament.plan
        self._most = plan.trials or (math.inf if plan.time else CANDIDATES_FOR_EACH_WORKER * max(workers, 2))
        self._cached = Cached(arena)
        #: The candidates that a worker is busy with, each with whether the job is a search.
        self._busy: dict[Candidate, bool] = {}
        #: Whether a candidate had to be stopped because the time was up.
        self._is_overdue = False
        choices = {each.name: range(len(each.values)) for each in tournament.arguments if not each.is_range}
        ranges = {each.name: each.bounds for each in tournament.arguments if each.is_range}
        self._sampler = Sampler(plan.sampler, plan.seed, choices=choices, ranges=ranges)
        for candidate in tournament.candidates:
            if candidate.ratios:
                self._tell(candidate)

    def run(self, dispatcher: Dispatcher, file: Path, progress: Progress) -> Steps[Candidate]:
        """Run the rounds and return the winner. The tournament is saved to `file` every few seconds and on exit."""
        tournament, saving = self.tournament, Deadline.after(SECONDS_BETWEEN_SAVES)
        with ExitStack() as stack, Jobs[Candidate](dispatcher, self.timetable.rounds) as jobs:
            stack.callback(tournament.save, file)
            while True:
                for candidate, answer in jobs.take():
                    self._learn(candidate, answer, progress)
                while dispatcher.idle_workers and not self._is_overdue and (due := self._next_due()):
                    jobs.start(due, self._job(due))
                tournament.elapsed = now() - self.timetable.start
                self._show(progress)
                if (dispatcher.idle_workers and not jobs) or self._is_overdue:
                    break
                if saving.has_passed:
                    tournament.save(file)
                    saving = Deadline.after(SECONDS_BETWEEN_SAVES)
                yield
        if not (winner := tournament.last_winner()):
            raise CheckFailed(f"every candidate failed: {tournament.candidates[-1].failure}")
        return winner

    def _show(self, progress: Progress) -> None:
        scored, best = len(self.tournament.ranked()), self.tournament.winner()
        text = f"{counted(scored, 'candidate')}, {len(self.tournament.pool)} attacks in the pool"
        done = max(min(scored / self._most, 1), share_passed(self.timetable.start, self.timetable.rounds))
        progress.update(
            f"{text}, best {played(-best.ratio if self.tournament.plan.maximize else best.ratio)}" if best else text,
            done,
        )

    def _next_due(self) -> Candidate | None:
        """Return the candidate for the next idle worker, or None if there is no work.

        The candidate will play the pool's attacks that it has not played yet or, if there are none, be attacked by a
        search.
        """
        tournament, candidates = self.tournament, self.tournament.candidates
        winner, is_late = tournament.winner(), self.timetable.rounds.has_passed
        has_room, leaders = len(candidates) < self._most, [*filter(None, [winner]), *tournament.front()]
        if is_late and winner:  # all that is left is to rank them on the whole pool
            due = list(filter(tournament.is_behind, leaders))
        else:
            due = [each for each in candidates if not (each.ratios or each.failure)]
            if len(candidates) >= FIRST_CANDIDATES or is_late or not has_room:
                # Half the workers at most, since one search often rules out the other survivors too.
                due += tournament.survivors()[: max(len(self._busy) // 2, 1)]
            due += filter(tournament.is_behind, leaders if is_late or not has_room else ())
        if free := next((each for each in due if each not in self._busy), None):
            return free
        if has_room and not (is_late and (tournament.ranked() or self._busy)):
            return self._enter() or self._next_due()
        return None

    def _enter(self) -> Candidate | None:
        """Add and return a new candidate, or return None if the choices are used up.

        The first candidate has the class's defaults, if they lie within the ranges.
        """
        tournament, place = self.tournament, len(self.tournament.candidates)
        defaults = self._picks(tournament.defaults) if tournament.defaults and not place else None
        picks, rng = self._sampler.ask(place, forced=defaults), np.random.default_rng([tournament.plan.seed, place])
        tried = {repr(each.params) for each in tournament.candidates}
        for _ in range(MOST_REPEATS):
            params = {each.name: each.value(picks[each.name]) for each in tournament.arguments}
            params = tournament.defaults if defaults and tournament.defaults else params  # exactly, never rounded
            if repr(params) not in tried:
                tournament.candidates.append(Candidate(params))
                return tournament.candidates[-1]
            self._sampler.tell(place, None, None)  # the replacement is reported to the sampler as a trial of its own
            picks = self._sampler.draw(rng)
        self._most = place
        return None

    def _picks(self, params: Values) -> Values | None:
        picks = {each.name: each.pick(params[each.name]) for each in self.tournament.arguments}
        return None if None in picks.values() else picks

    def _job(self, candidate: Candidate) -> Job:
        tournament, pool, params = self.tournament, self.tournament.pool, candidate.params
        self._busy[candidate] = not tournament.is_behind(candidate)
        call: partial[Any]
        if self._busy[candidate]:
            worst_first = [pool[number] for number in np.argsort(candidate.ratios, kind="stable")]
            turn = sum(other.searched for other in tournament.candidates) + len(self._busy)
            call = partial(Arena.search, params=params, worst_first=worst_first, turn=turn, until=self.timetable.rounds)
        else:
            unmet = pool[len(candidate.ratios) :]
            call = partial(Arena.meet, params=params, attacks=unmet, is_new=not candidate.ratios)
        limit = min(TRIALS_IN_A_JOB * tournament.plan.trial_time, self.timetable.for_a_job(not tournament.ranked()))
        return Job(cached=self._cached, prepare=Arena.warm_up, call=call, limit=limit)

    def _learn(self, candidate: Candidate, answer: Any, progress: Progress) -> None:
        was_searched, is_new = self._busy.pop(candidate), not candidate.ratios
        if isinstance(answer, Failed) and answer.timed_out and self.timetable.rounds.has_passed:
            self._is_overdue = True
            if not self.tournament.ranked():
                time, on = option("time"), option("on")
                advice = f"Resume with a {time} that is several times as long, or give smaller instances to {on}."
                raise InputError(f"{time} is too short, because no candidate has finished its plays. {advice}")
            return
        if isinstance(answer, Failed):
            candidate.failure = answer.cause
            failures = sum(bool(each.failure) for each in self.tournament.candidates)
            if not self.tournament.ranked() and failures >= FAILURES_TO_GIVE_UP:
                raise CheckFailed(f"the tuning stopped, since every candidate failed: {answer.cause}")
            progress.warn(f"a candidate gets no score: {answer.cause}")
        elif was_searched:
            self._add_to_pool(candidate, answer)
        else:
            candidate.ratios += answer[0]
            candidate.everyday += answer[1]
        if is_new:
            self._tell(candidate)

    def _add_to_pool(self, candidate: Candidate, found: list[Hit]) -> None:
        """Add the attacks found to the pool, if they give this candidate a lower ratio than any that it has played."""
        worse = sorted((hit for hit in found if hit[0] < candidate.ratio - NOISE), key=lambda hit: hit[0])
        if not self.tournament.is_behind(candidate):
            candidate.ratios += [own for own, _ in worse[:MOST_NEW_ATTACKS]]
        self.tournament.pool += [attack for _, attack in worse[:MOST_NEW_ATTACKS]]
        # A search cut short by the deadline makes the candidate look too good, so it counts only if there is no other
        # winner.
        candidate.searched = not (self.timetable.rounds.has_passed and self.tournament.winner())

    def _tell(self, candidate: Candidate) -> None:
        place, score = self.tournament.candidates.index(candidate), None if candidate.failure else -candidate.ratio
        self._sampler.tell(place, self._picks(candidate.params), score)
