"""Hold an algorithm against a bar: its ratio on an instance passes, or it fails."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from adversary.attacks.candidate import Candidate
from adversary.attacks.floors import FLOAT_SLACK
from adversary.attacks.shrinker import LARGEST_AS_IT_IS, Shrinker
from adversary.attacks.shrinking import numbered_by_arrival
from adversary.attacks.timeline import timeline_text
from adversary.common.time_limit import time_limit
from adversary.formats.attack import attack_document
from adversary.formats.documents import Document
from adversary.formats.instance import instance_document
from algorithms.basics.clock import Deadline
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import Score, affordable_draws, ratio, score
from algorithms.user.referee import RuleBroken

DRAWS = 40, 400  # of a randomized algorithm, before it gets all that are affordable


@dataclass(frozen=True, eq=False)
class Judged:
    """One instance, with the algorithm's `score` on it from `seed`, or else the rule that it broke, as `fault`."""

    candidate: Candidate
    score: Score | None
    seed: int
    fault: str = ""

    @property
    def ratio(self) -> float:
        return ratio(self.score.matched, self.candidate.optimum.value) if self.score else 0.0

    @property
    def margin(self) -> float:
        return self.score.margin / (self.candidate.optimum.value or 1) if self.score else 0.0

    @property
    def size(self) -> int:
        return self.candidate.instance.vertex_count + self.candidate.instance.edge_count

    @property
    def timeline(self) -> str:
        return timeline_text(self.candidate.instance, self.score.levels if self.score else None, self.candidate.rules)


@dataclass(frozen=True)
class Gate:
    """The `player` must get `at_least` this on every instance. `limit` gives the seconds that one score may take."""

    player: Algorithm
    at_least: float
    seed: int
    limit: Callable[[Instance], float | None]

    def fails(self, judged: Judged) -> bool:
        """With chance, only if the whole interval is below the bar."""
        return bool(judged.fault) or judged.ratio + judged.margin < self.at_least - FLOAT_SLACK

    def judge(self, candidate: Candidate) -> Judged:
        """A randomized algorithm is played until its interval clears the bar, or the draws are used up.

        One interval in forty is too low by bad luck. So one that fails is drawn again, and the second decides.
        """
        most = affordable_draws(self.player, candidate.instance)
        for draws in sorted({min(count, most) for count in (*DRAWS, most)}):
            judged = self._played(candidate, self.seed, draws)
            if not judged.score or judged.score.draws == 1 or judged.ratio - judged.margin >= self.at_least:
                return judged
            if self.fails(judged):
                return self._played(candidate, self.seed + 1, most)
        return judged

    def _played(self, candidate: Candidate, seed: int, draws: int) -> Judged:
        limit = self.limit(candidate.instance)
        try:
            with time_limit(limit):
                scored = score(self.player, candidate.instance, seed, draws, 2, Deadline.after(limit and limit / 2))
        except RuleBroken as fault:
            return Judged(candidate, None, seed, str(fault))
        return Judged(candidate, scored, seed)

    def shrunk(self, failure: Judged, until: Deadline) -> Judged:
        """The smallest part of its instance that was found to fail too."""
        if failure.fault:
            return failure
        start, rules = failure.candidate, failure.candidate.rules
        # Shrinking has few draws for each step, so with chance it must keep clear of the bar.
        target = (failure.ratio + self.at_least) / 2 if failure.margin else self.at_least - 2 * FLOAT_SLACK
        shrinker = Shrinker(self.player, self.seed, rules=rules, until=until, limit=self.limit)
        instance = shrinker.scaled_down(start) if start.instance.edge_count > LARGEST_AS_IT_IS else start.instance
        instance = numbered_by_arrival(shrinker.smallest(instance, target), rules.times_matter)
        small = self.judge(replace(start, instance=instance, settings={"n": instance.vertex_count}, family=None))
        return small if self.fails(small) and small.size <= failure.size else failure

    def document(self, failure: Judged) -> Document:
        """An attack. A play that broke a rule has no ratio, so it gives only its instance."""
        if not failure.score:
            return instance_document(failure.candidate.instance)
        return attack_document(failure.candidate.attack_on(self.player, failure.score, seed=failure.seed))
