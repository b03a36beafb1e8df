"""A search of one family. It starts uninformed, unless the family has a start: a sweep, or a given blueprint."""

from dataclasses import replace
from itertools import product

import numpy as np

from adversary.search.strategies.proposer import Proposer
from adversary.search.strategies.sampler import LARGEST_SEED, START, Sampler, distributions
from adversary.search.strategies.strategy import Finalist, Strategy
from adversary.search.trial import Proposal, Trial, TrialResult, best_first
from adversary.search.worker.task import Task
from search_spaces.families.open import Open
from search_spaces.parameters import Values

FIRST_REFINING_TRIAL = 8  # before it, too little is known for the best trials to be worth refining
ELITE = 3  # the best trials, near which others start; with one, a search would stay in its valley
FINALISTS = 4  # the order at the search's scale is often not that at the final one
SHARE_FOR_FINALISTS = 0.12  # of --time, which is kept back to score them
MOST_SECONDS_FOR_FINALISTS = 60  # the final scale does not grow with the time, so neither does its cost


class OneFamily(Strategy):
    def __init__(self, task: Task, *, draws_its_start: bool) -> None:
        """A family `draws_its_start` if its parameters do not say all of it, so that a seed must say the rest."""
        family = task.objective.space
        self.task = task
        self.name = family.name
        self.tasks = {family.name: task}
        self.space = distributions(task, with_seed=draws_its_start)
        self.usual_trials = family.trials

    def proposer(self, sampler: str, seed: int) -> Proposer:
        return _Proposer(self.task, Sampler(sampler, seed, self.space))

    def notes(self, sampler: str) -> tuple[str, ...]:
        names = [choice.name for choice in self.task.open_choices]
        if names and sampler == "cmaes":
            return (f"--sampler cmaes picks only numbers, so {', '.join(names)} was drawn at random.",)
        return ()

    def finalists(self, trials: list[Trial]) -> list[Finalist]:
        results: list[TrialResult] = []
        for trial in best_first(trials):
            assert trial.result
            if len(results) < FINALISTS and all(_differ(trial.result, other) for other in results):
                results.append(trial.result)
        # So that the search never ends worse than it began.
        results += [TrialResult.untried(self.task.member(start)) for start in self.objective.starts]
        return [Finalist(self.task, result, self.task.final_scale) for result in results]

    def seconds_for_finalists(self, seconds_in_all: float) -> float:
        return min(seconds_in_all * SHARE_FOR_FINALISTS, MOST_SECONDS_FOR_FINALISTS)


def _differ(one: TrialResult, other: TrialResult) -> bool:
    return one.values != other.values or one.instance != other.instance


class _Proposer(Proposer):
    """Optuna picks the start. After the first few, every other trial starts near one of the best instead."""

    def __init__(self, task: Task, sampler: Sampler) -> None:
        super().__init__(sampler)
        self.task = task
        self.elite: list[Trial] = []
        family = task.objective.space
        options = {choice.name: choice.searched or choice.options for choice in task.open_choices}
        self.names = list(options)
        turns = (combination for _ in range(family.turns_for_each_choice) for combination in product(*options.values()))
        self.turns = [dict(zip(options, combination, strict=True)) for combination in turns]

    def absorb(self, trial: Trial) -> None:
        super().absorb(trial)
        told = None if self._refines(trial.index) else trial.params
        self.sampler.tell(trial.index, told, trial.result.proxy_score if trial.result else None)
        self.elite = best_first([*self.elite, trial])[:ELITE]

    def _refines(self, index: int) -> bool:
        goes_on_from_all = isinstance(self.task.objective.space, Open)
        has_its_turn = index >= max(FIRST_REFINING_TRIAL, len(self.turns)) and index % 2 == 1
        return has_its_turn and self.task.evaluations > 1 and not goes_on_from_all

    def ask(self, index: int, earlier: Values | None, in_haste: bool = False) -> Values | None:
        if index < len(self.turns):
            return self.sampler.ask(index, earlier, forced=self.turns[index])
        if self._refines(index) and self.elite:
            return None
        if in_haste and self.sampler.kind != "qmc":  # the others know nothing that so many starts could use
            return self.sampler.draw(np.random.default_rng([self.sampler.seed, index, 1]))
        return self.sampler.ask(index, earlier)

    def proposal(self, index: int, params: Values | None, generator: np.random.Generator) -> Proposal:
        if params is None:
            return self._refining(index, generator)
        seed = params.get(START, int(generator.integers(LARGEST_SEED)))
        return self._fresh(self.task, index, params, {name: params[name] for name in self.names}, seed)

    def _refining(self, index: int, generator: np.random.Generator) -> Proposal:
        proposal = self._near(self.elite[generator.integers(len(self.elite))], index, generator)
        cube = self.task.cube(proposal.choices)
        names = [name for name, _, _ in cube.bounds]
        start = proposal.choices | dict(zip(names, cube.numbers(np.array(proposal.point)), strict=True))
        return replace(proposal, params={name: start.get(name, proposal.seed) for name in self.sampler.space})
