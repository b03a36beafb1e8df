"""One trial of the search for a bad day. It changes one window of the day, and then scores the whole day."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from adversary.trials.evaluator import OUTSIDE, Evaluator
from adversary.trials.timetable import BRIEF_PLAY
from adversary.trials.trial import Proposal
from algorithms.basics.arrays import Bools
from algorithms.basics.clock import Deadline
from search_spaces.days.day import Changes
from search_spaces.days.family import CHANGES, NearbyDays
from search_spaces.parameters import Values

#: Randomly changed days are played for comparison: always the fewest, and up to the most if this share of each trial
#: allows.
FEWEST_RANDOM_DAYS, MOST_RANDOM_DAYS, SHARE_FOR_RANDOM_DAYS = 4, 1000, 0.1
#: The ranges from which a trial draws the requests for each change in a play, and its first temperature.
SPACINGS, TEMPERATURES = (20, 60), (0.01, 0.15)
STEPS_FOR_HEAT = 300  # a trial of fewer steps has less time to cool, and starts colder
#: A trial stops early by the time of this many plays of the whole day, to score its result and write its file.
PLAYS_AT_THE_END = 4


class Assignment(NamedTuple):
    """The `window` that a trial changes, how many `random_days` are known, and how long a play of the day takes."""

    window: int
    random_days: int
    play_seconds: float


@dataclass
class Findings:
    """What a trial found: the ratios on `random` days and on the `real` day, and the `window` that it finished."""

    random: list[float] = field(default_factory=list)
    real: float | None = None
    window: int | None = None


def descend(evaluate: Evaluator, settled: Values, proposal: Proposal) -> None:
    days, wanted, found = evaluate.objective.space, proposal.start, Findings()
    assert isinstance(days, NearbyDays)
    evaluate.shared = [vars(found)]  # the same object, so that a trial which is given up reports what it has
    until = Deadline(proposal.until.moment - PLAYS_AT_THE_END * wanted.play_seconds)
    generator, start = np.random.default_rng(proposal.seed), proposal.choices[CHANGES]

    def whole_ratio(changes: Changes) -> float:
        return evaluate.probe({}, days.day.instance(changes, named=False), proposal.seed).ratio

    if not start:
        found.real = whole_ratio(days.day.unpacked(start))
    for count in range(wanted.random_days, MOST_RANDOM_DAYS):
        is_needed = count < min(wanted.random_days + FEWEST_RANDOM_DAYS / 2, FEWEST_RANDOM_DAYS)
        is_cheap = wanted.play_seconds < BRIEF_PLAY and not (
            evaluate.is_done(SHARE_FOR_RANDOM_DAYS) or until.has_passed
        )
        if not (is_needed or is_cheap):
            break
        found.random += filter(math.isfinite, [whole_ratio(days.day.at_random(generator))])
    window = days.window(wanted.window, settled["windows"])
    changes = _annealed(evaluate, days, window, days.day.unpacked(start), until, generator)
    evaluate(settled | {CHANGES: changes.packed()})
    found.window = wanted.window


def _annealed(
    evaluate: Evaluator,
    days: NearbyDays,
    window: Bools,
    start: Changes,
    until: Deadline,
    generator: np.random.Generator,
) -> Changes:
    """Search one window of the day by simulated annealing, and return `start` with that window's changes replaced.

    The window may cancel requests in proportion to its size.
    """
    from search_spaces.days.annealing import Annealer, Played

    requests, seed = days.surroundings(window), int(generator.integers(2**31))
    part = days.day if window.all() else days.day.part(requests)

    costliest = math.inf, start.of(requests)

    def play(changes: Changes) -> Played | None:
        measure = evaluate.probe({}, part.instance(changes, named=False), seed)
        if measure is OUTSIDE:
            return None
        nonlocal costliest
        costliest = min(costliest, (measure.ratio, changes), key=lambda played: played[0])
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
    changes = annealer.finish().changes
    return start.with_part(requests, costliest[1] if evaluate.objective.rules.has_a_cost else changes)
