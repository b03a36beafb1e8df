"""A search of every family. It opens with what is known, and then its budget moves to the families that hurt."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count

import numpy as np

from adversary.formats.attack import Attack
from adversary.formats.instance import instance_document
from adversary.search.strategies.family_scales import ALL, known_attacks
from adversary.search.strategies.proposer import Proposer, drawn_choices
from adversary.search.strategies.sampler import LARGEST_SEED, Sampler, distributions, one_of
from adversary.search.strategies.strategy import FAMILY, Finalist, Strategy
from adversary.search.trial import Proposal, Trial, TrialResult, best_first
from adversary.search.worker.task import Task
from search_spaces.families.open import Open
from search_spaces.parameters import Values

OPEN_EVERY = 3  # trials; Optuna would neglect it, since it shows little until it has found a flaw
OPEN_AT_FIRST = 12  # trials, of which every other one is open, since the known attacks take next to no time
SHARE_THAT_REFINES = 0.7  # of the trials start near their family's best, since each family gets only a few
MOST_SECONDS_FOR_FINALISTS = 1500
SHARE_FOR_FINALISTS = 0.35  # of the time: the ratio falls with the final scale more than with further trials
MOST_SECONDS_FOR_A_FINALIST = 150  # by then an instance has reached its family's largest scale


def trials_with_open(others: int) -> int:
    """How many trials there must be in all, for so many to go to the other families."""
    return next(total for total in count(others) if _turn(total) == others)


def _turn(index: int) -> int | None:
    """How many earlier trials were not the open search's, or None if this one is."""
    rounds, place = divmod(index, 2) if index < OPEN_AT_FIRST else divmod(index - OPEN_AT_FIRST, OPEN_EVERY)
    if not place:
        return None
    return rounds if index < OPEN_AT_FIRST else OPEN_AT_FIRST // 2 + rounds * (OPEN_EVERY - 1) + place - 1


class AllFamilies(Strategy):
    name = ALL

    def __init__(self, tasks: dict[str, Task]) -> None:
        self.tasks = tasks
        self.space = {FAMILY: one_of(list(self.tasks))}
        self.known = list(_playable(known_attacks(), tasks))
        self.searched = [name for name, task in self.tasks.items() if task.objective.space.parameters]
        opening = len(self.known) + len(self.searched)
        self.usual_trials = self.fewest_trials = trials_with_open(opening) if self.has_any_shape else opening

    def turn(self, index: int) -> int | None:
        """A trial's place among those of the families with a shape, or None if it is the open search's."""
        if not self.has_any_shape:  # a study of an earlier release
            return index
        turn = _turn(index)
        return turn if turn is not None and (self.searched or turn < len(self.known)) else None

    def replays_a_known_attack(self, index: int) -> bool:
        return (turn := self.turn(index)) is not None and turn < len(self.known)

    def proposer(self, sampler: str, seed: int) -> Proposer:
        return _Proposer(self, sampler, seed)

    def finalists(self, trials: list[Trial]) -> list[Finalist]:
        """Each family's best trial, and every known attack, since what is tuned at a small scale may not scale up.

        The most promising come first, in case the time does not suffice for all.
        """
        searching = best_first([trial for trial in trials if not self.replays_a_known_attack(trial.index)])
        bests = {trial.params[FAMILY]: trial.result for trial in reversed(searching) if trial.result}
        for name in set(self.searched) - bests.keys():  # there were too few trials for it to get one
            bests[name] = TrialResult.untried(
                self.tasks[name].member(next(iter(self.tasks[name].objective.starts), {}))
            )
        results = [(attack.family, _result(attack)) for attack in self.known] + sorted(bests.items())
        promise = {trial.params[FAMILY]: place for place, trial in reversed(list(enumerate(best_first(trials))))}
        results.sort(key=lambda pair: promise.get(pair[0], len(trials)))
        return [Finalist(self.tasks[name], result, self.tasks[name].final_scale) for name, result in results]

    def seconds_for_finalists(self, seconds_in_all: float) -> float:
        return min(seconds_in_all * SHARE_FOR_FINALISTS, MOST_SECONDS_FOR_FINALISTS)


def _playable(attacks: list[Attack], tasks: dict[str, Task]) -> Iterator[Attack]:
    """Those whose family is searched and whose instance is allowed, with every setting that their task needs."""
    for attack in attacks:
        task = tasks.get(attack.family)
        if task and (not attack.instance or task.objective.rules.allow(attack.instance)):
            yield replace(attack, settings=task.member(attack.settings))


def _result(attack: Attack) -> TrialResult:
    """A known attack as a candidate that has not been played yet."""
    instance = instance_document(attack.instance) if attack.instance else None
    return TrialResult.untried(attack.settings, instance)


class _Proposer(Proposer):
    """The known attacks, then one trial of each family. From then on Optuna picks the family.

    The open search has its own trials in between. CMA-ES and QMC cannot learn which name is best. With them TPE picks
    the family, and each family has a sampler of that kind for where its trials start.
    """

    def __init__(self, strategy: AllFamilies, sampler: str, seed: int) -> None:
        moves_numbers = sampler in ("cmaes", "qmc")
        families = {FAMILY: one_of(strategy.searched or [Open.name])}
        super().__init__(Sampler("tpe" if moves_numbers else sampler, seed, families))
        self.strategy = strategy
        self.best: dict[str, Trial] = {}
        self.starts = {
            name: Sampler(sampler, seed, distributions(strategy.tasks[name], with_seed=False))
            for name in (strategy.searched if moves_numbers else ())
        }

    def absorb(self, trial: Trial) -> None:
        super().absorb(trial)
        family, score = trial.params[FAMILY], trial.result.proxy_score if trial.result else None
        self.sampler.tell(trial.index, None if self._place(trial.index) is None else trial.params, score)
        if family in self.starts:
            self.starts[family].tell(trial.index, None, score)
        if trial.result:
            self.best[family] = best_first([self.best.get(family, trial), trial])[0]

    def _place(self, index: int) -> int | None:
        """Among the trials that Optuna is asked about."""
        turn, known = self.strategy.turn(index), len(self.strategy.known)
        return None if turn is None or turn < known else turn - known

    def is_reserved(self, index: int) -> bool:
        return (place := self._place(index)) is None or place < len(self.strategy.searched)

    def ask(self, index: int, earlier: Values | None, in_haste: bool = False) -> Values | None:
        if (place := self._place(index)) is None:
            return None
        forced = {FAMILY: self.strategy.searched[place]} if self.is_reserved(index) else None
        if in_haste and not forced:
            return self.sampler.draw(np.random.default_rng([self.sampler.seed, index, 1]))
        params = self.sampler.ask(index, earlier, forced=forced)
        if earlier and (starts := self.starts.get(params[FAMILY])) and not self._refines(index, params):
            starts.ask(index)
        return params

    def _refines(self, index: int, params: Values, generator: np.random.Generator | None = None) -> bool:
        generator = generator or np.random.default_rng([self.sampler.seed, index])
        return params[FAMILY] in self.best and generator.random() < SHARE_THAT_REFINES

    def proposal(self, index: int, params: Values | None, generator: np.random.Generator) -> Proposal:
        if (turn := self.strategy.turn(index)) is None:
            seed = int(generator.integers(LARGEST_SEED))
            return self._fresh(self.strategy.tasks[Open.name], index, {FAMILY: Open.name}, {}, seed)
        if params is None:
            return self._opening(index, self.strategy.known[turn])
        if self._refines(index, params, generator):
            return self._near(self.best[params[FAMILY]], index, generator)
        task = self.strategy.tasks[params[FAMILY]]
        choices = drawn_choices(task, generator)
        start = self.starts[params[FAMILY]].ask(index) if self.starts else {}
        return replace(self._fresh(task, index, start, choices, int(generator.integers(LARGEST_SEED))), params=params)

    def _opening(self, index: int, attack: Attack) -> Proposal:
        task = self.strategy.tasks[attack.family]
        choices = task.choices_of(attack.settings)
        return Proposal(
            index=index,
            params={FAMILY: attack.family},
            choices=choices,
            point=task.cube(choices).point_of(attack.settings).tolist(),
            step=0.0,
            seed=0,
            instance=_result(attack).instance,
            only_the_start=True,
        )
