"""Test an algorithm against a threshold: its ratio on an instance either passes or fails."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from adversary.attacks.candidate import Candidate
from adversary.attacks.floors import FLOAT_SLACK
from adversary.attacks.shrinking.removing import numbered_by_arrival
from adversary.attacks.shrinking.shrinker import Shrinker, is_too_large
from adversary.attacks.timeline import played_text
from adversary.formats.attack import attack_document
from adversary.formats.documents import Document
from adversary.formats.instance import instance_document
from adversary.play.runner import Runner, Scored, scored_in_time
from adversary.workers.jobs import completed
from algorithms.basics.clock import Deadline
from algorithms.model.algorithm import Algorithm
from algorithms.model.scoring import Figure, Score, affordable_draws
from algorithms.user.referee import RuleBroken
from search_spaces.rules.rules import Rules

DRAWS = 40, 400  # a randomized algorithm gets these numbers of draws in turn, and then all that are affordable


@dataclass(frozen=True, eq=False)
class Judged:
    """One instance, with the algorithm's `score` on it from `seed`, or else the rule that it broke, as `fault`."""

    player: Algorithm
    candidate: Candidate
    score: Score | None
    seed: int
    fault: RuleBroken | None = None

    @property
    def figure(self) -> Figure:
        """Return the ratio, or the value of the algorithm's objective. Lower is worse."""
        return self.score.figure(self.candidate.optimum.value) if self.score else Figure(0.0)

    @property
    def scored(self) -> Scored:
        certain = self.figure.value if self.score and self.score.draws == 1 else None
        return Scored(self.candidate.instance, self.candidate.optimum.value, certain, self.seed, draws=1)

    @property
    def size(self) -> int:
        return self.candidate.instance.vertex_count + self.candidate.instance.edge_count

    @property
    def timeline(self) -> str:
        return played_text(self.candidate, self.player, self.score)


def broken(player: Algorithm, fault: RuleBroken, rules: Rules) -> Judged:
    """Return the failure on the fault's own instance, with the vertices numbered as the fault's message counts them."""
    instance = numbered_by_arrival(fault.instance, rules.times_matter)
    return Judged(player, Candidate("fault", instance, rules=rules), None, 0, fault)


@dataclass(frozen=True)
class Gate:
    """The `player` must get `at_least` this ratio on every instance that meets the `rules`.

    For a cost, `at_least` is the negative of the highest that is allowed.
    """

    player: Algorithm
    rules: Rules
    at_least: float
    seed: int

    def fails(self, judged: Judged) -> bool:
        """Return whether the result fails the check, by a broken rule or by a ratio below the threshold.

        A randomized algorithm fails only if its entire confidence interval is below the threshold.
        """
        return bool(judged.fault) or judged.figure.value + judged.figure.margin < self.at_least - FLOAT_SLACK

    def judge(self, candidates: Sequence[Candidate], runner: Runner) -> list[Judged]:
        """Play each candidate. As in `run`, the scores count only if another process gets them too."""
        if not candidates:
            return []
        try:
            judged = completed(runner.attempt(self.player, partial(self._judge_each, candidates)))
            if results := [each.scored for each in judged if each.score]:
                completed(runner.confirm(self.player, results, candidates[0].rules))
        except RuleBroken as fault:  # such as a crash, which leaves no result for any of the candidates
            judged = [own for each in candidates for own in self.judge([each], runner)] if candidates[1:] else []
            if not any(each.fault for each in judged):  # the fault shows only when all are played together
                judged = [Judged(self.player, each, None, self.seed, fault) for each in candidates]
        return judged

    def _judge_each(self, candidates: Sequence[Candidate]) -> list[Judged]:
        return list(map(self._judge, candidates))

    def _judge(self, candidate: Candidate) -> Judged:
        """Play a randomized algorithm until its interval clears the threshold, or until the draws are used up.

        One interval in forty is too low by bad luck. So an interval that fails is drawn again, and the second decides.
        """
        most = affordable_draws(self.player, candidate.instance)
        for draws in sorted({min(count, most) for count in (*DRAWS, most)}):
            judged = self._played(candidate, self.seed, draws)
            if (
                not judged.score
                or judged.score.draws == 1
                or judged.figure.value - judged.figure.margin >= self.at_least
            ):
                return judged
            if self.fails(judged):
                return self._played(candidate, self.seed + 1, most)
        return judged

    def _played(self, candidate: Candidate, seed: int, draws: int) -> Judged:
        try:
            scored = scored_in_time(self.player, candidate.instance, seed, draws, may_stop=True)
            return Judged(self.player, candidate, scored, seed)
        except RuleBroken as fault:
            return Judged(self.player, candidate, None, seed, fault)

    def shrunk(self, failure: Judged, until: Deadline, runner: Runner) -> Judged:
        """Return the smallest part of the failure's instance that was found to fail too."""
        rules = failure.candidate.rules
        if failure.fault:
            return broken(self.player, runner.smallest_fault(self.player, failure.fault, rules), rules)
        try:
            return completed(runner.attempt(self.player, partial(self._shrunk, failure, until)))
        except RuleBroken as fault:  # a part of the instance shows something worse
            return broken(self.player, fault, rules)

    def _shrunk(self, failure: Judged, until: Deadline) -> Judged:
        start, rules = failure.candidate, failure.candidate.rules
        # Shrinking has few draws for each step, so with randomness it must keep clear of the threshold.
        value, margin, _ = failure.figure
        target = (value + self.at_least) / 2 if margin else self.at_least - 2 * FLOAT_SLACK
        shrinker = Shrinker(self.player, self.seed, rules=rules, until=until)
        instance = shrinker.scaled_down(start) if is_too_large(start.instance) else start.instance
        instance = numbered_by_arrival(shrinker.smallest(instance, target), rules.times_matter)
        small = self._judge(replace(start, instance=instance, settings={"n": instance.vertex_count}, family=None))
        return small if self.fails(small) and small.size <= failure.size else failure

    def document(self, failure: Judged) -> Document:
        """Return the failure as an attack document, or as an instance document if a broken rule left it no ratio."""
        if not failure.score:
            return instance_document(failure.candidate.instance)
        return attack_document(failure.candidate.attack_on(self.player, failure.score, seed=failure.seed))
