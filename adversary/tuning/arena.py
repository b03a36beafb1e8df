"""What a worker does for a tuning: play an entrant against the pool, or search for a worse attack on it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from adversary.formats.instance import instance_document
from adversary.loading.algorithms import UsersAlgorithm
from adversary.loading.user_code import UserCode
from adversary.search.setup.kinds import make_strategy
from adversary.search.setup.plan import Plan
from adversary.search.setup.subject import Subject
from adversary.search.strategies.all_families import AllFamilies
from adversary.search.strategies.proposer import drawn_choices, fresh_start
from adversary.search.strategies.sampler import LARGEST_SEED
from adversary.search.trial import Proposal, stored_instance
from adversary.search.worker.task import Task
from adversary.tuning.tournament import Pooled
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import ratio, score
from search_spaces.families.open import Open
from search_spaces.parameters import Values
from search_spaces.rules.rules import OutsideRules, Rules
from search_spaces.unit_cube import STEP_FROM_A_START

REFINED = 2  # of the families that hurt an entrant most, each from its worst attack


@dataclass(frozen=True)
class Arena:
    """`everyday` has each of the user's own instances, with its optimum."""

    plan: Plan
    code: UserCode
    rules: Rules
    everyday: list[tuple[Instance, float]]

    def warm_up(self) -> None:
        self._strategy({}).objective.warm_up()

    def known_attacks(self) -> list[Pooled]:
        """Those with which `search all` opens, and a plain member of each other family."""
        strategy = self._strategy({})
        starts = [(attack.family, attack.settings, attack.instance) for attack in strategy.known]
        others = sorted(strategy.tasks.keys() - {attack.family for attack in strategy.known})
        starts += [(name, strategy.tasks[name].member({}), None) for name in others]
        return [
            Pooled(
                name, values | strategy.tasks[name].final_scale, [], instance_document(instance) if instance else None
            )
            for name, values, instance in starts
        ]

    def meet(self, params: Values, attacks: list[Pooled], is_new: bool) -> tuple[list[float], list[float]]:
        """The ratio on each attack, and for a new entrant on each everyday instance."""
        strategy, algorithm = self._strategy(params), self._algorithm(params)
        ratios = [self._ratio(strategy.tasks[attack.family], attack) for attack in attacks]
        everyday = self.everyday if is_new else []
        scores = [score(algorithm, instance, self.plan.seed, self.plan.draws, probes=1) for instance, _ in everyday]
        return ratios, [ratio(scored.matched, best) for scored, (_, best) in zip(scores, everyday, strict=True)]

    def search(self, params: Values, worst_first: list[Pooled], turn: int) -> list[tuple[float, Pooled]]:
        """What a few descents find, each with its ratio at the pool's scale. `turn` counts the searches."""
        found = []
        for name, task, proposal in self._starts(self._strategy(params), worst_first, turn):
            with suppress(OutsideRules):
                result, _ = task.run_trial(proposal, self.plan.trial_time)
                attack = Pooled(name, result.values | task.final_scale, result.point, result.instance)
                found.append((self._ratio(task, attack), attack))
        return found

    def _starts(
        self, strategy: AllFamilies, worst_first: list[Pooled], turn: int
    ) -> Iterator[tuple[str, Task, Proposal]]:
        """Near the attacks that hurt most, in the open search, and anywhere in one other family."""
        generator = np.random.default_rng([self.plan.seed, turn])
        worst = {attack.family: attack for attack in reversed(worst_first)}
        hurting = [name for name in dict.fromkeys(each.family for each in worst_first) if name in strategy.searched]
        others = sorted(hurting[REFINED:])
        for name in (
            [*hurting[:REFINED], Open.name, *others[turn % len(others) :][:1]] if others else [*hurting, Open.name]
        ):
            task, seed = strategy.tasks[name], int(generator.integers(LARGEST_SEED))
            proposal = fresh_start(task, turn, {}, drawn_choices(task, generator), seed)
            if name in hurting[:REFINED]:
                proposal = _from(worst[name], task, proposal)
            yield name, task, proposal

    def _ratio(self, task: Task, attack: Pooled) -> float:
        """One that a predicate forbids hurts nobody."""
        with suppress(OutsideRules):
            return task.objective.measure(attack.values, self.plan.seed, stored_instance(attack.instance)).ratio
        return 1.0

    def _algorithm(self, params: Values) -> Algorithm:
        code = self.code.with_arguments(params)
        return UsersAlgorithm(code, code.name)

    def _strategy(self, params: Values) -> AllFamilies:
        strategy = make_strategy(self.plan, Subject(self._algorithm(params), None, self.rules))
        assert isinstance(strategy, AllFamilies)
        return strategy


def _from(attack: Pooled, task: Task, fresh: Proposal) -> Proposal:
    """A start at this attack, or else the fresh one: the sizes of `layers` do not say which point gave them."""
    choices = task.choices_of(attack.values)
    with suppress(ValueError):
        point = attack.point or task.cube(choices).point_of(attack.values).tolist()
        return replace(fresh, choices=choices, point=point, step=STEP_FROM_A_START, instance=attack.instance)
    return fresh
