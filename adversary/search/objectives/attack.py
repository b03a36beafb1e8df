"""The objective of a search for an attack: one algorithm's ratio on an instance."""

from contextlib import AbstractContextManager
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path

from adversary.attacks.candidate import Candidate
from adversary.attacks.faults import reporting_faults, was_only_slow
from adversary.attacks.floors import FLOAT_SLACK, best_guarantee, claimed_floor, require_floor
from adversary.attacks.make_attack import scored_attack
from adversary.attacks.recipes import known_sweeps
from adversary.common.progress import Progress
from adversary.formats.attack import attack_document
from adversary.loading.algorithms import BASELINE, load_algorithm, variant
from adversary.loading.families import build, family_for, is_ours, load_family
from adversary.loading.rules import cannot_meet
from adversary.loading.user_code import UserCode
from adversary.search.objectives.objective import Claim, Conclusion, Measure, Objective, Target
from adversary.search.objectives.smaller import smaller_attacks
from adversary.search.trial import stored_instance
from adversary.workers.fresh import Fresh, require_agreement, score_again
from adversary.workers.worker import Failed
from algorithms.basics.clock import Deadline
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import FEW_EDGES, PROBES, NotReplayable, Score, ratio, score
from algorithms.optimal.offline import optimum, optimum_value
from algorithms.user.referee import RuleBroken
from search_spaces.adapting import Narrowing, adapted, narrowing
from search_spaces.family import Family, Purpose
from search_spaces.parameters import Values
from search_spaces.rules.rules import USUAL_RULES, Rules
from search_spaces.sweep.family import Sweep

SEARCH_DRAWS = 24  # plays of a randomized algorithm for each candidate: enough to steer, too few to report
QUICK_DRAWS = 2
MOST_USERS_EVALUATIONS = 1000  # in a trial by default, since a user's algorithm is slower than ours
SLOW_SECONDS = 10  # a search that took less is not worth advice on speed
USUAL_GAIN = 25  # of @compiled on water-filling; docs/performance.md has the measurement


class AttackObjective(Objective):
    claim = "attack"
    value_key = "ratio"
    algorithm: Algorithm

    def __init__(self, algorithm: Algorithm, family: str | UserCode | Family, rules: Rules = USUAL_RULES) -> None:
        self.algorithm = algorithm
        self.draws = SEARCH_DRAWS
        self.may_hang = not algorithm.built_in
        self.family = family
        self.rules = rules.against(algorithm)
        self.floor = claimed_floor(algorithm)
        pricing = algorithm.pricing.name if algorithm.pricing else ""
        self.target = Target(
            algorithm=algorithm.name,
            pricing=pricing,
            variant=variant(algorithm),
        )

    @cached_property
    def space(self) -> Family:
        family = self.family if isinstance(self.family, Family) else load_family(self.family)
        return adapted(family, self.rules) if is_ours(family) else family

    @cached_property
    def starts(self) -> list[Values]:
        return known_sweeps(self.algorithm.pricing) if self.space.name == Sweep.name else super().starts

    @property
    def narrowing(self) -> Narrowing:
        if (narrowed := narrowing(self.space, self.rules)) is None:
            raise cannot_meet(self.space.name, self.rules)
        return narrowed

    def _candidate(self, values: Values, instance: Instance | None) -> Candidate:
        """One that breaks a restriction is never played, since the algorithm may rely on the promise."""
        candidate = Candidate(self.space.name, instance, values) if instance else build(self.space, values)
        if not self.rules.restrictions:
            return candidate
        self.rules.require(candidate.instance, f"an instance of {candidate.name}")
        return replace(candidate, rules=self.rules)

    def measure(self, values: Values, seed: int, instance: Instance | None = None, quick: bool = False) -> Measure:
        """In a family of stages the proxy score is the mean level of two late ones, which a long instance tends to."""
        candidate = self._candidate(values, instance)
        scored = score(self.algorithm, candidate.instance, seed, QUICK_DRAWS if quick else self.draws, probes=1)
        best = optimum_value(instance) if instance else candidate.optimum.value
        proxy_score = whole = ratio(scored.matched, best)
        if scored.draws == 1 or not quick:
            require_floor(self.algorithm, candidate.instance, whole, self.floor)
        if (steady := self.space.steady_part(values)) is not None:
            proxy_score = float(scored.levels[steady].mean())
        return Measure(
            proxy_score=proxy_score,
            ratio=whole,
            kernel_seconds=scored.seconds,
            draws=scored.draws,
            error=scored.error / (best or 1),
            levels=scored.levels,
        )

    def prove(self, values: Values, seed: int, instance: Instance | None = None, seconds: float | None = None) -> Claim:
        return self._claim(self._candidate(values, instance), seed, seconds)[0]

    def _claim(self, candidate: Candidate, seed: int, seconds: float | None) -> tuple[Claim, Score]:
        instance, is_brief = candidate.instance, seconds is None
        scored = score(
            self.algorithm,
            instance,
            seed,
            draws=self.draws if is_brief and self.may_hang else None,
            probes=1 if is_brief or instance.edge_count > FEW_EDGES else PROBES,
            until=Deadline.after(seconds if self.may_hang else None),
        )
        attack = scored_attack(self.algorithm, candidate, scored, floor=self.floor, seed=seed)
        return Claim(attack.ratio, attack_document(attack), instance.vertex_count + instance.edge_count), scored

    def _rebuilt(self, claim: Claim) -> Candidate:
        if instance := stored_instance(claim.document.get("instance")):
            return Candidate(claim.family, instance)
        family = family_for(claim.family, claim.document["settings"])
        return build(family, family.resolve(claim.document["settings"]))

    def shrink(self, claims: list[Claim], family: str, seed: int, seconds: float) -> Conclusion:
        def play(instance: Instance, seconds: float) -> tuple[Claim, Score]:
            candidate = Candidate(family, instance, {"n": instance.vertex_count}, rules=self.rules)
            # Fresh seeds, since shrinking favours whatever was unlucky under its own.
            return self._claim(candidate, seed + 1, seconds)

        return smaller_attacks(self.algorithm, self.rules, claims, self._rebuilt, play, seed, seconds)

    def baseline(self, claim: Claim) -> float | None:
        if self.algorithm.name == BASELINE:
            return claim.value
        candidate = self._rebuilt(claim)
        return ratio(load_algorithm(BASELINE).play(candidate.instance, duals=False).matched, candidate.optimum.value)

    def begin_to_confirm(self, claims: list[Claim], fresh: Fresh, limit: float) -> None:
        fresh.begin(self.algorithm, partial(self._confirm, claims), limit)

    def _confirm(self, claims: list[Claim]) -> None:
        for claim in claims:
            candidate, chance = self._rebuilt(claim), claim.document.get("chance", {"seed": 0, "draws": 1})
            scored = score_again(self.algorithm, candidate.instance, chance["seed"], chance["draws"])
            require_agreement(self.algorithm, claim.value, ratio(scored.matched, candidate.optimum.value))

    def require_repeatable(self, measured: float, claim: Claim) -> None:
        same_instance = isinstance(self.family, str)  # a user's family may build another each time
        if self.may_hang and same_instance and not claim.is_estimate and abs(measured - claim.value) > FLOAT_SLACK:
            raise NotReplayable(self.algorithm.name, f"got {measured:.9g} and then {claim.value:.9g} on one instance")

    def hints(self) -> list[int]:
        return self.algorithm.hints()

    def warm_up(self) -> None:
        self.algorithm.warm_up()
        optimum(edge := Instance.from_edges([0, 0], [1, 1], [(0, 1)]))
        if self.rules.restrictions:
            Rules.met_by(edge)

    def guarantee(self, progress: Progress) -> float | None:
        return best_guarantee(self.algorithm, progress)

    def reporting_faults(self, evidence: Path) -> AbstractContextManager[None]:
        return reporting_faults(self.algorithm, evidence, self.rules)

    def stages(self) -> tuple[Purpose, Purpose]:
        return ("search", "final") if self.algorithm.is_compiled else ("tiny", "default")

    def usual_evaluations(self) -> int:
        usual = self.space.evaluations
        return usual if self.algorithm.built_in else min(usual, MOST_USERS_EVALUATIONS)

    def advice(self, seconds: float, playing: float) -> tuple[str, ...]:
        if self.algorithm.is_compiled or seconds < SLOW_SECONDS or playing < seconds / 4:
            return ()
        gain = f"about {USUAL_GAIN} times as fast, which buys instances {USUAL_GAIN ** (1 / 3):.0f} times as wide"
        return (f"{self.algorithm.name} plays in Python. With @compiled on it, a loop over neighbours is {gain}.",)

    def stop_if_fatal(self, failed: Failed) -> None:
        """To be slow on a large instance is no fault."""
        if not (isinstance(failed.fault, RuleBroken) and was_only_slow(failed.fault)):
            super().stop_if_fatal(failed)
