"""The objective of a search for an attack: one algorithm's ratio on an instance."""

from contextlib import AbstractContextManager
from functools import cached_property
from pathlib import Path

from adversary.attacks.candidate import Candidate
from adversary.attacks.faults import reporting_faults
from adversary.attacks.floors import best_guarantee, claimed_floor, require_floor
from adversary.attacks.make_attack import play_attack
from adversary.common.progress import Progress
from adversary.formats.attack import attack_document
from adversary.loading.algorithms import variant
from adversary.loading.families import build, load_family
from adversary.loading.user_code import UserCode
from adversary.search.objectives.objective import Claim, Measure, Objective, Target
from adversary.search.trial import Trial
from adversary.workers.worker import Failed
from algorithms.basics.errors import CheckFailed
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import ratio, score
from algorithms.optimal.offline import optimum
from search_spaces.family import Family, Stage
from search_spaces.parameters import Values

GUIDE_DRAWS = 24  # plays of a randomized algorithm for each candidate: enough to steer, too few to report
MOST_USERS_EVALUATIONS = 1000  # in a trial by default, since a user's algorithm is slower than ours
SLOW_SECONDS = 10  # a search that took less is not worth advice on speed
USUAL_GAIN = 25  # of @compiled on water-filling; docs/performance.md has the measurement


class AttackObjective(Objective):
    claim = "attack"
    value_key = "ratio"

    def __init__(self, algorithm: Algorithm, family: str | UserCode | Family) -> None:
        self.algorithm = algorithm
        self.family = family
        self.floor = claimed_floor(algorithm)
        pricing = algorithm.pricing.name if algorithm.pricing else ""
        self.target = Target(algorithm=algorithm.name, pricing=pricing, variant=variant(algorithm))

    @cached_property
    def space(self) -> Family:
        return self.family if isinstance(self.family, Family) else load_family(self.family)

    def _candidate(self, values: Values, instance: Instance | None) -> Candidate:
        return Candidate(self.space.name, instance, values) if instance else build(self.space, values)

    def measure(self, values: Values, seed: int, instance: Instance | None = None) -> Measure:
        """In a family of stages the guide is the mean level of two late ones, which a long instance tends to."""
        candidate = self._candidate(values, instance)
        scored = score(self.algorithm, candidate.instance, seed, GUIDE_DRAWS, probes=2)
        whole = ratio(scored.matched, candidate.optimum.value)
        require_floor(self.algorithm, candidate.instance, whole, self.floor)
        steady = self.space.steady_part(values)
        guide = whole if steady is None else float(scored.levels[steady].mean())
        return Measure(guide=guide, ratio=whole, kernel_seconds=scored.seconds)

    def prove(self, values: Values, seed: int, instance: Instance | None = None) -> Claim:
        candidate = self._candidate(values, instance)
        attack, _ = play_attack(self.algorithm, candidate, floor=self.floor, seed=seed)
        size = candidate.instance.vertex_count + candidate.instance.edge_count
        return Claim(attack.ratio, attack_document(attack), size)

    def warm_up(self) -> None:
        self.algorithm.warm_up()
        optimum(Instance.from_edges([0, 0], [1, 1], [(0, 1)]))

    def guarantee(self, progress: Progress) -> float | None:
        return best_guarantee(self.algorithm, progress)

    def reporting_faults(self, evidence: Path) -> AbstractContextManager[None]:
        return reporting_faults(self.algorithm, evidence)

    def stages(self) -> tuple[Stage, Stage]:
        return ("search", "final") if self.algorithm.is_compiled else ("tiny", "default")

    def usual_evaluations(self) -> int:
        usual = self.space.evaluations
        return usual if self.algorithm.built_in else min(usual, MOST_USERS_EVALUATIONS)

    def advice(self, trials: list[Trial]) -> tuple[str, ...]:
        findings = [trial.finding for trial in trials if trial.finding]
        seconds = sum(finding.seconds for finding in findings)
        playing = sum(finding.kernel_seconds for finding in findings)
        if self.algorithm.is_compiled or seconds < SLOW_SECONDS or playing < seconds / 4:
            return ()
        gain = f"about {USUAL_GAIN} times as fast, which buys instances {USUAL_GAIN ** (1 / 3):.0f} times as wide"
        return (f"{self.algorithm.name} plays in Python. With @compiled on it, a loop over neighbours is {gain}.",)

    def proving_limit(self, trial_time: float) -> float | None:
        return None if self.algorithm.built_in else 10 * trial_time  # a user's algorithm may never return

    def stop_if_fatal(self, failed: Failed) -> None:
        super().stop_if_fatal(failed)
        if failed.timed_out and not self.algorithm.built_in:
            raise CheckFailed(f"{self.algorithm.name} did not return: {failed.cause}. It gets no score.")
