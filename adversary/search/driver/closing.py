"""The end of a search: score the best few at the final scale, and say what the winner means."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from adversary.search.objectives.objective import Claim, Conclusion, Small
from adversary.search.searchers.searcher import Searcher
from adversary.search.trial import Member
from adversary.search.worker.task import Task
from adversary.workers.fresh import Fresh, fresh_process
from adversary.workers.jobs import Dispatcher, Jobs, Steps
from adversary.workers.worker import Failed
from algorithms.basics.clock import now
from algorithms.basics.errors import CheckFailed

OVERTIME = 1.3  # times their share, after which finalists are given up; scales are chosen from rough timings
GRACE = 3  # seconds more, for a worker to start
MOST_SECONDS_FOR_SHRINKING = 12  # a user is waiting, and `shrink` can go on from there
SHARE_FOR_SHRINKING = 0.25  # of the time for the finalists
NOISE = 1e-12

Work = tuple[Task, Callable[[], Any]]


@dataclass(frozen=True)
class Verdict:
    """`claims` has each family's best, the winner first. `worse` beats the winner, but not at the scale asked for."""

    claims: list[Claim]
    worse: Claim | None
    small: Small | None
    baseline: float | None
    notes: tuple[str, ...]


class Closing:
    """It has about `seconds`. A search that `holds_its_scale` wins only with an instance at the final scale."""

    def __init__(
        self, searcher: Searcher, dispatcher: Dispatcher, seed: int, seconds: float, holds_its_scale: bool
    ) -> None:
        self.searcher = searcher
        self.dispatcher = dispatcher
        self.seconds = seconds
        self.holds_its_scale = holds_its_scale
        self.notes: list[str] = []
        self._choosing, self._reporting = map(int, np.random.SeedSequence([seed, 0, 1]).generate_state(2))
        self._task = next(iter(searcher.tasks.values()))
        self._ends = now() + seconds

    def verdict(
        self, finalists: list[Member], worst_played: tuple[float, Member], earlier: Claim | None
    ) -> Steps[Verdict]:
        """An `earlier` winner, from before a resume, is replaced only by a better one or by an estimate."""
        claims, worse = yield from self._ranked(finalists, worst_played)
        with fresh_process(self._task.objective.may_hang) as fresh:
            return (yield from self._explained(claims, worse, earlier, fresh))

    def _explained(
        self, claims: list[Claim], worse: Claim | None, earlier: Claim | None, fresh: Fresh | None
    ) -> Steps[Verdict]:
        if earlier and earlier.value < claims[0].value and not claims[0].is_estimate:
            claims.insert(0, earlier)
        seconds = min(self.seconds * SHARE_FOR_SHRINKING, MOST_SECONDS_FOR_SHRINKING, self._task.trial_time)
        starts, family = [worse, *claims] if worse else claims, self.searcher.general_family
        shrinking = partial(self._task.objective.shrink, starts, family or starts[0].family, self._reporting, seconds)
        (found,) = yield from self._run([(self._task, shrinking)], seconds=2 * seconds + GRACE)
        found = found or Conclusion()
        if (shrunk := found.shrunk) and not shrunk.is_estimate:
            is_lower = shrunk.value < (worse or claims[0]).value - NOISE
            if self.holds_its_scale:
                worse = shrunk if is_lower else worse
            elif is_lower or (self.searcher.general_family and shrunk.rank < claims[0].rank):
                claims.insert(0, shrunk)
        if fresh:
            saved = [claims[0], *filter(None, [worse, found.small.claim if found.small else None])]
            self._task.objective.begin_to_confirm(saved, fresh, 20 * self._task.trial_time)
        (baseline,) = yield from self._run([(self._task, partial(self._task.objective.baseline, claims[0]))])
        if fresh:
            while not fresh.is_done():
                yield
            fresh.result()
        return Verdict(_first_of_each_family(claims), worse, found.small, baseline, tuple(self.notes))

    def _ranked(
        self, finalists: list[Member], worst_played: tuple[float, Member]
    ) -> Steps[tuple[list[Claim], Claim | None]]:
        """The claims, the lowest first, and one that is lower still but may not win."""
        limit = math.inf if self.holds_its_scale else OVERTIME * self.seconds + GRACE
        scored = zip((yield from self._prove(finalists, self._choosing, limit)), finalists, strict=True)
        ranked = sorted(((claim, finalist) for claim, finalist in scored if claim), key=lambda pair: pair[0].rank)
        if late := len(finalists) - len(ranked):
            cause = "broke a restriction or " if self._task.objective.rules.restrictions else ""
            self.notes.append(f"{late} of {len(finalists)} finalists {cause}did not end in time at the final scale.")
        worse = None
        if not ranked or worst_played[0] < ranked[0][0].value - NOISE:
            claim = yield from self._proved(worst_played[1], self._choosing)
            if ranked and self.holds_its_scale:
                worse = claim if claim.value + claim.margin < ranked[0][0].value - NOISE else None
            else:
                ranked = sorted([*ranked, (claim, worst_played[1])], key=lambda pair: pair[0].rank)
        claims = [claim for claim, _ in ranked]
        if claims[0].is_estimate:  # it won partly by luck, so it is scored again
            claims[0] = yield from self._proved(ranked[0][1], self._reporting)
        return claims, worse

    def _proved(self, finalist: Member, seed: int) -> Steps[Claim]:
        (claim,) = yield from self._prove([finalist], seed, math.inf)
        if not claim:
            raise CheckFailed("the winner did not end in ten times --trial-time when it was played again.")
        return claim

    def _prove(self, finalists: list[Member], seed: int, limit: float) -> Steps[list[Claim | None]]:
        # As if there were two more rounds, which the winner may need.
        rounds = math.ceil(len(finalists) / max(self.dispatcher.pool.workers, 1)) + 2
        drawing = min(self.seconds / max(rounds, 4), self._task.trial_time / 2)
        calls: list[Work] = [
            (task := self.searcher.tasks[f.family], partial(task.prove, f, seed, drawing)) for f in finalists
        ]
        return (yield from self._run(calls, limit))

    def _run(self, work: list[Work], seconds: float = math.inf) -> Steps[list[Any]]:
        """Each call's value, or None if a user's algorithm had not ended it within `seconds` from now."""
        waiting, answers, last_moment = list(enumerate(work)), dict[int, Any](), now() + seconds
        while not self.dispatcher.idle_workers and self.dispatcher.busy:  # with another search of a campaign
            yield
            last_moment = now() + seconds
        with Jobs[int](self.dispatcher, self._ends) as jobs:
            while waiting or jobs:
                while waiting and self.dispatcher.idle_workers:
                    place, (task, call) = waiting.pop(0)
                    if (left := last_moment - now()) > 0 or not task.objective.may_hang:
                        jobs.start(place, task.closing_job(call, left))
                yield
                for place, answer in jobs.take():
                    if not isinstance(answer, Failed):
                        answers[place] = answer
                    elif not answer.timed_out:
                        work[place][0].objective.stop_if_fatal(answer)
                        raise CheckFailed(f"a finalist could not be scored at the final scale: {answer.cause}")
        return [answers.get(place) for place in range(len(work))]


def _first_of_each_family(claims: list[Claim]) -> list[Claim]:
    firsts: dict[str, Claim] = {}
    for claim in claims:
        firsts.setdefault(claim.family, claim)
    return list(firsts.values())
