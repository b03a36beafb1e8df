"""The evaluations of one trial."""

import math
from dataclasses import replace
from typing import NamedTuple

from adversary.attacks.faults import TINY, is_hang, require_no_hang, was_only_slow
from adversary.common.process.time_limit import time_limit
from adversary.formats.documents import Document
from adversary.formats.instance import instance_document
from adversary.trials.objective import Measure, Objective
from adversary.trials.timetable import DESCENT, PLAYS
from adversary.trials.trial import Proposal, TrialResult
from algorithms.basics.arrays import Floats
from algorithms.basics.clock import NEVER, now
from algorithms.basics.errors import OutOfTime
from algorithms.model.instance import Instance
from algorithms.user.referee import RuleBroken
from search_spaces.parameters import Values
from search_spaces.rules.rules import OutsideRules

TRACE_SPACING = 1.3  # the trace is drawn on a logarithmic axis, so it keeps counts that are this factor apart
SUSPICIOUS_SECONDS = 3  # a play that is given up after this long is worth a warning
PATIENCE = 300  # times the usual play, which even the largest instance does not need
MOST_TRIES_TO_GET_INSIDE = 2000  # candidates in a row that break a restriction, before a trial with no result fails
CAUTION = 2  # standard errors that are added to a mean which competes with many others
#: The measure of a candidate that breaks a restriction. It is not played, and loses to every other.
OUTSIDE = Measure(proxy_score=math.inf, ratio=math.inf)


class GivenUp(Exception):
    """Raised when a play takes too long and is abandoned. What the trial had found before still counts."""


class _Played(NamedTuple):
    measure: Measure
    values: Values
    instance: Instance | None = None
    point: Floats | None = None

    @property
    def rank(self) -> tuple[float, int]:
        return self.measure.proxy_score, self.instance.vertex_count if self.instance else 0

    def instance_document(self) -> Document | None:
        return instance_document(self.instance) if self.instance else None


class Evaluator:
    """Scores the candidates of one trial, says when its budget is spent, and keeps the best."""

    def __init__(
        self, objective: Objective, proposal: Proposal, evaluations: int, trial_time: float, hang_seconds: float
    ) -> None:
        self.objective = objective
        self.count = self._largest = 0
        self._hang_seconds = hang_seconds
        #: What the descent reports to its mode besides its best candidate.
        self.shared: list[Document] = []
        self._proposal, self._evaluations, self._trial_time = proposal, evaluations, trial_time
        self._started = now()
        self._seconds = min(proposal.until.left, DESCENT * trial_time)
        self._last_moment = min(proposal.last_play.moment, self._started + PLAYS * trial_time)
        self._kernel_seconds = 0.0
        self._trace: list[list[float]] = []
        self._unfinished = ""
        self._breach: OutsideRules | None = None
        self._best = self._lowest = _Played(OUTSIDE, {})

    @property
    def allowed(self) -> int:
        """Return the trial's budget of evaluations. A trial with a minimum duration gets enough to fill that time."""
        fitting = self.count * self._proposal.least_seconds / max(now() - self._started, 1e-9)
        return max(self._evaluations, math.ceil(fitting))

    def begin_afresh(self) -> None:
        """Extend the budget so that the evaluations made so far do not count against it."""
        self._evaluations += self.count

    @property
    def has_result(self) -> bool:
        return self._best.measure.proxy_score < math.inf

    @property
    def share_spent(self) -> float:
        """Return the share of the evaluations or the share of the time that is spent, whichever is larger."""
        return max(self.count / self.allowed, self._share_of_time)

    @property
    def _share_of_time(self) -> float:
        """Return the share of the trial's time that is spent.

        In a search without a time limit only the second half counts, so that a pause for compiling changes no result.
        """
        share = (now() - self._started) / max(self._seconds, 1e-9)
        return max(2 * share - 1, 0) if self._proposal.until == NEVER else share

    def out_of_time(self) -> bool:
        return now() - self._started > self._seconds

    def is_done(self, share: float = 1) -> bool:
        """Return whether this share of the budget is spent, or the ratio has fallen to the algorithm's guarantee."""
        is_spent = self.count >= share * self.allowed or self._share_of_time > share
        return is_spent or self._best.measure.ratio <= self.objective.floor + 1e-12

    def __call__(self, values: Values, instance: Instance | None = None, point: Floats | None = None) -> float:
        """Score a candidate, remember it if it is the best, and return its proxy score.

        All candidates get the same random draws, so that noise does not hide small differences.
        """
        measure = self._measure(values, self._proposal.seed, instance, quick=False)
        self._note(_Played(measure, values, instance, point))
        return measure.proxy_score

    def estimate(self, values: Values, instance: Instance, quick: bool) -> Measure:
        """Score an instance on new random draws, and add a safety margin for sampling error to its proxy score.

        A `quick` estimate takes the fewest draws. For a randomized algorithm that is too few to count as a result.
        """
        usual = (now() - self._started) / max(self.count, 1)
        patience = max(PATIENCE * usual, SUSPICIOUS_SECONDS) if quick and instance.vertex_count > TINY else math.inf
        measure = self._measure(values, self._proposal.seed + self.count, instance, quick, patience)
        measure = replace(measure, proxy_score=measure.proxy_score + CAUTION * measure.error)
        if measure.draws == 1 or not quick:
            self._note(_Played(measure, values, instance))
        return measure

    def probe(self, values: Values, instance: Instance | None, seed: int) -> Measure:
        """Score a candidate that guides the descent, but may not be its result."""
        return self._measure(values, seed, instance, quick=False)

    def _measure(
        self, values: Values, seed: int, instance: Instance | None, quick: bool, patience: float = math.inf
    ) -> Measure:
        started, may_give_up = now(), self.objective.may_hang and self.has_result and self._trial_time < math.inf
        try:
            with time_limit(min(self._last_moment - started, patience) if may_give_up else None):
                measure = self.objective.measure(values, seed, instance, quick)
        except OutsideRules as breach:
            self.count += 1
            self._breach = breach
            if not self.has_result and self.count >= MOST_TRIES_TO_GET_INSIDE:
                raise
            return OUTSIDE
        except (OutOfTime, RuleBroken) as stop:
            seconds = now() - started
            if not may_give_up or (isinstance(stop, RuleBroken) and self._is_a_fault(stop, seconds)):
                raise
            if isinstance(stop, RuleBroken) and self.objective.algorithm:
                require_no_hang(self.objective.algorithm, stop, seconds, self._hang_seconds)
                if seconds > SUSPICIOUS_SECONDS:
                    self._unfinished = f"it had taken {seconds:.0f} s on {stop.instance.vertex_count:,} vertices"
            raise GivenUp from None
        self.count += 1
        self._kernel_seconds += measure.kernel_seconds
        self._largest = max(self._largest, len(measure.worth))
        return measure

    def _is_a_fault(self, stop: RuleBroken, seconds: float) -> bool:
        is_stuck = is_hang(stop, self._hang_seconds) or (not was_only_slow(stop) and seconds > self._trial_time / 3)
        return stop.kind != "time" or is_stuck

    def _note(self, played: _Played) -> None:
        measure, best = played.measure, self._best
        if measure.ratio < self._lowest.measure.ratio:
            self._lowest = played
        if played.rank < best.rank:
            self._best = played
        if measure.proxy_score < best.measure.proxy_score:
            if len(self._trace) > 1 and self.count < TRACE_SPACING * self._trace[-2][0]:
                self._trace.pop()
            self._trace.append([self.count, measure.proxy_score])

    def result(self) -> TrialResult:
        if self._breach and not self.has_result:
            raise self._breach
        best, lowest = self._best, None
        if (low := self._lowest).measure.ratio < best.measure.ratio and low.measure.draws == 1:
            lowest = {"ratio": low.measure.ratio, "values": low.values, "instance": low.instance_document()}
        return TrialResult(
            proxy_score=best.measure.proxy_score,
            ratio=best.measure.ratio,
            values=best.values,
            point=[] if best.point is None else best.point.tolist(),
            instance=best.instance_document(),
            evaluations=self.count,
            largest=self._largest,
            seconds=now() - self._started,
            kernel_seconds=self._kernel_seconds,
            trace=self._trace,
            lowest=lowest,
            shared=self.shared,
            unfinished=self._unfinished,
        )
