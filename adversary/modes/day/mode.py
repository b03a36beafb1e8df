"""The search for a bad day near a real one. A trial changes one window of it, and then scores the whole day."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from adversary.trials.evaluator import NO_POINT, OUTSIDE, Evaluator
from adversary.trials.family_trials import FamilySearcher
from adversary.trials.timetable import BRIEF_PLAY
from adversary.trials.trial import Member, Proposal, Trial
from algorithms.basics.arrays import Bools
from algorithms.basics.clock import Deadline
from search_spaces.days.day import Changes
from search_spaces.days.family import CHANGES, NearbyDays
from search_spaces.parameters import Values
from search_spaces.unit_cube import UnitCube

#: So many days are changed at random, for comparison, if a share of each trial is enough for that. Four always are.
FEWEST_RANDOM_DAYS, MOST_RANDOM_DAYS, SHARE_FOR_RANDOM_DAYS = 4, 1000, 0.1
#: The ranges from which a trial draws the requests for each change in a play, and its first temperature.
SPACINGS, TEMPERATURES = (20, 60), (0.01, 0.15)
STEPS_FOR_HEAT = 300  # a trial of fewer steps has less time to cool, and starts colder
#: A trial stops so many plays of the whole day before the trials' end, to score its result and to write its file.
PLAYS_AT_THE_END = 4


class DaySearcher(FamilySearcher):
    """Keeps one changed day. Trials take its windows in turn, and each one's result is put into it."""

    def __init__(self, *arguments: Any, **named: Any) -> None:
        super().__init__(*arguments, **named)
        assert isinstance(self.family, NearbyDays)
        self._days, self._windows = self.family, self.task.scales.search_scale["windows"]
        self._changes = self._days.day.unpacked("")
        #: The ratio on the day as it was, and on days that were changed at random.
        self.real_ratio: float | None = None
        self.random_ratios: list[float] = []

    def propose(self, index: int, earlier: Values | None = None, in_haste: bool = False) -> Proposal:
        proposal = super().propose(index, earlier, in_haste)
        wanted = {
            "window": index % self._windows,
            "random_days": len(self.random_ratios),
            "play_seconds": self._plan.play_seconds or 0,
        }
        start = proposal.choices.get(CHANGES) or (self._changes.packed() if self.best else "")
        return replace(proposal, choices={CHANGES: start}, shared=[wanted])

    def _refines(self, index: int) -> bool:
        return False

    def learn(self, trial: Trial) -> None:
        super().learn(trial)
        if not (result := trial.result):
            return
        told, changes = result.shared[0], self._days.day.unpacked(result.values[CHANGES])
        self.real_ratio, self.random_ratios = told.get("real", self.real_ratio), self.random_ratios + told["random"]
        if self._windows > 1 and "window" in told:
            self._changes = changes.where(self._days.window(told["window"], self._windows), self._changes)
        elif self._windows == 1 and trial is self.best[0]:
            self._changes = changes

    def finalists(self) -> list[Member]:
        """All the windows together, and the best day that a trial has played whole."""
        whole = [trial.result.values[CHANGES] for trial in self.best[:1] if trial.result]
        texts = dict.fromkeys([self._changes.packed(), *whole])
        return [Member(self.name, self.task.resolved({CHANGES: text})) for text in texts]

    @staticmethod
    def descend(evaluate: Evaluator, cube: UnitCube, proposal: Proposal) -> None:
        days, (wanted,) = evaluate.objective.space, proposal.shared
        assert isinstance(days, NearbyDays)
        told: Values = {"random": []}
        evaluate.shared = [told]
        until = Deadline(proposal.until.moment - PLAYS_AT_THE_END * wanted["play_seconds"])
        generator, start = np.random.default_rng(proposal.seed), proposal.choices[CHANGES]

        def whole_ratio(changes: Changes) -> float:
            return evaluate.probe({}, days.day.instance(changes, named=False), proposal.seed).ratio

        if not start:
            told["real"] = whole_ratio(days.day.unpacked(start))
        for count in range(wanted["random_days"], MOST_RANDOM_DAYS):
            is_needed = count < min(wanted["random_days"] + FEWEST_RANDOM_DAYS / 2, FEWEST_RANDOM_DAYS)
            is_cheap = wanted["play_seconds"] < BRIEF_PLAY and not (
                evaluate.is_done(SHARE_FOR_RANDOM_DAYS) or until.has_passed
            )
            if not (is_needed or is_cheap):
                break
            told["random"] += filter(math.isfinite, [whole_ratio(days.day.at_random(generator))])
        window = days.window(wanted["window"], cube.settled["windows"])
        changes = _annealed(evaluate, days, window, days.day.unpacked(start), until, generator)
        evaluate(cube.settled | {CHANGES: changes.packed()}, NO_POINT)
        told["window"] = wanted["window"]


def _annealed(
    evaluate: Evaluator,
    days: NearbyDays,
    window: Bools,
    start: Changes,
    until: Deadline,
    generator: np.random.Generator,
) -> Changes:
    """The same day with another window, which has its share of the drops."""
    from search_spaces.days.annealing import Annealer, Played

    requests, seed = days.surroundings(window), int(generator.integers(2**31))
    part = days.day if window.all() else days.day.part(requests)

    def play(changes: Changes) -> Played | None:
        measure = evaluate.probe({}, part.instance(changes, named=False), seed)
        if measure is OUTSIDE:
            return None
        matched, due = np.zeros((2, part.size))
        matched[~changes.dropped], due[~changes.dropped] = measure.worth / 2, measure.due
        return Played(changes, matched, due)

    if not (first := play(start.of(requests))):
        return start
    share = days.day.most_dropped * int(window.sum()) // days.day.size
    annealer = Annealer(part, window[requests], share, first, play, seed)
    spacing, heat = (float(np.exp(generator.uniform(*np.log(span)))) for span in (SPACINGS, TEMPERATURES))
    heat *= min(evaluate.allowed / 2 / STEPS_FOR_HEAT, 1)
    while not (evaluate.is_done() or until.has_passed):
        annealer.step(spacing, heat * (1 - evaluate.count / evaluate.allowed))
    return start.with_part(requests, annealer.finish().changes)
