"""Hold an algorithm to a threshold: its ratio on an instance passes, or it fails."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from adversary.attacks.candidate import Candidate
from adversary.attacks.faults import smallest_fault
from adversary.attacks.floors import FLOAT_SLACK
from adversary.attacks.shrinker import LARGEST_AS_IT_IS, Shrinker
from adversary.attacks.shrinking import numbered_by_arrival
from adversary.attacks.timeline import timeline_text
from adversary.common.time_limit import time_limit
from adversary.formats.attack import attack_document
from adversary.formats.documents import Document
from adversary.formats.instance import instance_document
from adversary.play.sandbox import Fresh, require_agreement, score_again
from adversary.workers.jobs import completed
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import OutOfTime
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import FEW_EDGES, PROBES, Score, affordable_draws, ratio, score
from algorithms.user.referee import RuleBroken
from search_spaces.rules.rules import Rules

DRAWS = 40, 400  # of a randomized algorithm, before it gets all that are affordable
LATER = 0.1  # seconds after the limit of a single play, whose report names the event, rings that of the whole score


@dataclass(frozen=True, eq=False)
class Judged:
    """One instance, with the algorithm's `score` on it from `seed`, or else the rule that it broke, as `fault`."""

    candidate: Candidate
    score: Score | None
    seed: int
    fault: RuleBroken | None = None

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


def broken(fault: RuleBroken, rules: Rules) -> Judged:
    """Return the failure on the fault's own instance, with the vertices numbered as the fault's message counts them."""
    instance = numbered_by_arrival(fault.instance, rules.times_matter)
    return Judged(Candidate("fault", instance, rules=rules), None, 0, fault)


@dataclass(frozen=True)
class Gate:
    """The `player` must get `at_least` this on every instance. `limit` gives the seconds that one score may take.

    A user's algorithm plays in a `Fresh` process, so that it cannot take the caller's process down.
    """

    player: Algorithm
    at_least: float
    seed: int
    limit: Callable[[Instance], float | None]

    def fails(self, judged: Judged) -> bool:
        """A randomized algorithm fails only if its whole confidence interval is below the threshold."""
        return bool(judged.fault) or judged.ratio + judged.margin < self.at_least - FLOAT_SLACK

    def judge(self, candidates: Sequence[Candidate], fresh: Fresh | None) -> list[Judged]:
        """Play each candidate. As in `run`, the scores count only if another process gets them too."""
        if not (fresh and candidates):
            return self._judge_each(candidates)
        try:
            judged: list[Judged] = fresh.call(self.player, partial(self._judge_each, candidates), None)
            if scored := [each for each in judged if not each.fault]:
                instances = [each.candidate.instance for each in scored]
                completed(fresh.require_fresh_chance(self.player, instances, candidates[0].rules))
                fresh.call(self.player, partial(self._confirm, scored), None, number=2)
        except RuleBroken as fault:  # such as a crash, which leaves no result for any of the candidates
            judged = [own for each in candidates for own in self.judge([each], fresh)] if candidates[1:] else []
            if not any(each.fault for each in judged):  # then it takes all of them to show it
                judged = [Judged(each, None, self.seed, fault) for each in candidates]
        return judged

    def _judge_each(self, candidates: Sequence[Candidate]) -> list[Judged]:
        return list(map(self._judge, candidates))

    def _confirm(self, scored: list[Judged]) -> None:
        """Play each instance again. Draws of a randomized algorithm were compared in the test for kept randomness."""
        for each in scored:
            again = score_again(self.player, each.candidate.instance, each.seed, draws=1)
            if each.score and each.score.draws == 1:
                require_agreement(self.player, each.ratio, ratio(again.matched, each.candidate.optimum.value))

    def _judge(self, candidate: Candidate) -> Judged:
        """Play a randomized algorithm until its interval clears the threshold, or until the draws are used up.

        One interval in forty is too low by bad luck. So an interval that fails is drawn again, and the second decides.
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
        instance, limit = candidate.instance, self.limit(candidate.instance)
        probes = PROBES if instance.edge_count < FEW_EDGES else 1
        _ = candidate.optimum  # found now, so that it does not count against the algorithm's time
        try:
            with time_limit(limit and limit + LATER):
                scored = score(self.player, instance, seed, draws, probes, Deadline.after(limit and limit / 2))
        except RuleBroken as fault:
            return Judged(candidate, None, seed, fault)
        except OutOfTime:
            message = f"{self.player.name} had not ended its plays at the time limit, which --trial-time sets."
            return Judged(candidate, None, seed, RuleBroken(message, "time", instance, seed))
        return Judged(candidate, scored, seed)

    def shrunk(self, failure: Judged, until: Deadline, fresh: Fresh | None) -> Judged:
        """Return the smallest part of the failure's instance that was found to fail too."""
        try:
            shrinking = partial(self._shrunk, failure, until)
            return fresh.call(self.player, shrinking, None) if fresh else shrinking()
        except RuleBroken as fault:  # a part of the instance shows something worse
            return broken(fault, failure.candidate.rules)

    def _shrunk(self, failure: Judged, until: Deadline) -> Judged:
        if failure.fault:
            return broken(smallest_fault(self.player, failure.fault, failure.candidate.rules), failure.candidate.rules)
        start, rules = failure.candidate, failure.candidate.rules
        # Shrinking has few draws for each step, so with randomness it must keep clear of the threshold.
        target = (failure.ratio + self.at_least) / 2 if failure.margin else self.at_least - 2 * FLOAT_SLACK
        shrinker = Shrinker(self.player, self.seed, rules=rules, until=until, limit=self.limit)
        instance = shrinker.scaled_down(start) if start.instance.edge_count > LARGEST_AS_IT_IS else start.instance
        instance = numbered_by_arrival(shrinker.smallest(instance, target), rules.times_matter)
        small = self._judge(replace(start, instance=instance, settings={"n": instance.vertex_count}, family=None))
        return small if self.fails(small) and small.size <= failure.size else failure

    def document(self, failure: Judged) -> Document:
        """An attack. A play that broke a rule has no ratio, so it gives only its instance."""
        if not failure.score:
            return instance_document(failure.candidate.instance)
        return attack_document(failure.candidate.attack_on(self.player, failure.score, seed=failure.seed))
