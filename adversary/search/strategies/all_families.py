"""A search of every family. It opens with what is known, and then its budget moves to the families that hurt."""

from dataclasses import replace

import numpy as np

from adversary.formats.attack import Attack
from adversary.formats.instance import instance_document
from adversary.search.strategies.family_scales import ALL, known_attacks
from adversary.search.strategies.proposer import Proposer
from adversary.search.strategies.sampler import LARGEST_SEED, Sampler, one_of
from adversary.search.strategies.strategy import Finalist, Strategy
from adversary.search.trial import Finding, Proposal, Trial, best_first
from adversary.search.worker.task import Task
from adversary.search.worker.unit_cube import open_choices
from search_spaces.parameters import Values

FAMILY = "family"
SHARE_THAT_REFINES = 0.7  # of the trials start near their family's best, since each family gets only a few
LARGE_FINALISTS = 10  # the known attacks and the families' bests that are scored at a large scale
SHARE_FOR_FINALISTS = 0.35  # of the time: the ratio falls with the final scale more than with further trials
MOST_SECONDS_FOR_A_FINALIST = 150  # by then an instance has reached its family's largest scale


class AllFamilies(Strategy):
    name = ALL

    def __init__(self, tasks: dict[str, Task]) -> None:
        self.tasks = tasks
        self.space = {FAMILY: one_of(list(self.tasks))}
        self.known = known_attacks()
        self.searched = [name for name, task in self.tasks.items() if task.objective.space.parameters]
        self.usual_trials = self.fewest_trials = len(self.known) + len(self.searched)

    def proposer(self, sampler: str, seed: int, lookahead: int, finished: list[Trial]) -> Proposer:
        return _Proposer(self, Sampler(sampler, seed, {FAMILY: one_of(self.searched)}), lookahead, finished)

    def task_for(self, proposal: Proposal) -> Task:
        task = self.tasks[proposal.params[FAMILY]]
        return replace(task, evaluations=1) if proposal.index < len(self.known) else task

    def finalists(self, trials: list[Trial]) -> list[Finalist]:
        """Each family's best trial, and every known attack, since what is tuned at a small scale may not scale up."""
        finalists = [Finalist(self.tasks[attack.family], _finding(attack)) for attack in self.known]
        searching = best_first([trial for trial in trials if trial.index >= len(self.known)])
        for name in self.searched:
            if best := next((trial.finding for trial in searching if trial.params[FAMILY] == name), None):
                finalists.append(Finalist(self.tasks[name], best))
        return finalists

    def seconds_for_finalists(self, seconds_in_all: float) -> float:
        return min(seconds_in_all * SHARE_FOR_FINALISTS, LARGE_FINALISTS * MOST_SECONDS_FOR_A_FINALIST)


def _finding(attack: Attack) -> Finding:
    """A known attack as a candidate that has not been played yet."""
    instance = instance_document(attack.instance) if attack.instance else None
    return Finding.untried(attack.settings, instance)


class _Proposer(Proposer):
    """The known attacks, then one trial of each family. From then on Optuna picks the family."""

    def __init__(self, strategy: AllFamilies, sampler: Sampler, lookahead: int, finished: list[Trial]) -> None:
        super().__init__(sampler, lookahead, finished)
        self.strategy, self.best = strategy, dict[str, Trial]()

    def _absorb(self, trial: Trial) -> None:
        super()._absorb(trial)
        if trial.finding:
            family = trial.params[FAMILY]
            self.best[family] = best_first([self.best.get(family, trial), trial])[0]

    def _ask(self, index: int, earlier: Values | None) -> Values | None:
        turn, searched = index - len(self.strategy.known), self.strategy.searched
        if turn < 0:
            return None
        return self.sampler.ask(index, earlier, forced={FAMILY: searched[turn]} if turn < len(searched) else None)

    def _proposal(self, index: int, params: Values | None, generator: np.random.Generator) -> Proposal:
        if params is None:
            return self._opening(index, self.strategy.known[index])
        if params[FAMILY] in self.best and generator.random() < SHARE_THAT_REFINES:
            return self._near(self.best[params[FAMILY]], index, generator)
        task = self.strategy.tasks[params[FAMILY]]
        options = {choice.name: choice.searched or choice.options for choice in open_choices(task.objective.space, {})}
        choices = {name: listed[generator.integers(len(listed))] for name, listed in options.items()}
        return self._fresh(task, index, params, choices, int(generator.integers(LARGEST_SEED)))

    def _opening(self, index: int, attack: Attack) -> Proposal:
        task = self.strategy.tasks[attack.family]
        choices = {choice.name: attack.settings[choice.name] for choice in open_choices(task.objective.space, {})}
        return Proposal(
            index=index,
            knew=len(self.known),
            params={FAMILY: attack.family},
            choices=choices,
            point=task.cube(choices).point_of(attack.settings).tolist(),
            step=0.0,
            seed=0,
            instance=_finding(attack).instance,
        )
