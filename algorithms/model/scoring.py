"""Score an algorithm on an instance: one play if it is deterministic, else a mean over many."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import takewhile

import numpy as np

from algorithms.basics.arrays import Floats
from algorithms.basics.clock import NEVER, Deadline
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.basics.limits import MAX_LISTED_EDGES
from algorithms.basics.options import option
from algorithms.model.algorithm import Algorithm, Outcome, Seed
from algorithms.model.instance import Instance
from algorithms.model.ticks import schedule_of

CONFIDENCE = 0.95
FEWEST_DRAWS = 20  # with fewer, their spread says little about the outcomes not seen
MOST_DRAWS = 4000  # these give a small instance a margin of about 0.005
NOISE = 1e-6  # amounts that differ by less are the same outcome
PROBES = 4  # plays to see whether a user's algorithm has a source of chance that we cannot watch
FEW_EDGES = 10_000  # with more, a play costs so much, and shows so much, that two will do


class NotReplayable(CheckFailed):
    """A user's algorithm does something that cannot be repeated, so nobody could check a result about it."""

    def __str__(self) -> str:
        name, symptom = self.args
        return (
            f"{name} {symptom}. It gets no score. The usual causes:\n"
            "- chance from the clock, the process id, os.urandom, secrets or uuid. Use market.random.\n"
            "- chance that is drawn once, at import or under a cache. Draw it in __init__.\n"
            "- the order of a set of objects, which goes by their addresses. Sort it.\n"
            "- state that outlives a play in a file, a library or a very large table. Keep it on self."
        )


@dataclass(frozen=True, eq=False)
class Score:
    """Mean `levels` over `draws` plays. The expected amount is `matched` ± `margin`, at 95% confidence.

    `error` is the plain standard error of that amount, which allows for no outcome that was not seen. `worth` has what
    each vertex's matches are worth, which without weights is its level.
    """

    levels: Floats
    worth: Floats
    seconds: float
    draws: int = 1
    margin: float = 0.0
    error: float = 0.0
    #: The first draw's matches as rows (u, v, amount, time), if they were asked for.
    matches: Floats | None = None

    @property
    def matched(self) -> float:
        return float(self.worth.sum()) / 2


def require_sensible_draws(draws: int | None) -> None:
    if draws is not None and not 2 <= draws <= MOST_DRAWS:
        raise InputError(f"{option('draws')} must be from 2 to {MOST_DRAWS:,}, not {draws}.")


def ratio(matched: float, optimum: float) -> float:
    """An instance with no edges has the ratio 1."""
    return matched / optimum if optimum else 1.0


def score(
    algorithm: Algorithm,
    instance: Instance,
    seed: int = 0,
    draws: int | None = None,
    probes: int = PROBES,
    until: Deadline = NEVER,
) -> Score:
    """Draw i uses the seed (seed, i). A user's algorithm that shows no chance must do the same in `probes` plays.

    Once `until` has passed, two plays will do.
    """
    seconds, used_chance = 0.0, False

    def further(count: int) -> Iterator[int]:
        return takewhile(lambda draw: draw < 2 or not until.has_passed, range(1, count))

    def play(draw: int) -> Outcome:
        nonlocal seconds, used_chance
        outcome = algorithm.play(instance, seed=(seed, draw), duals=False)
        seconds += outcome.seconds
        used_chance |= outcome.used_chance
        return outcome

    first = play(0)
    levels, worth = first.levels, first.worth
    once = Score(levels, worth, seconds)
    if not (used_chance or algorithm.built_in):
        repeats = further(probes if instance.edge_count < FEW_EDGES else min(probes, 2))
        if any(not np.allclose(play(draw).worth, worth, rtol=0, atol=1e-12 * instance.heaviest) for draw in repeats):
            raise NotReplayable(algorithm.name, "played one instance in two ways, with no chance that can be seeded")
    if not used_chance:
        return once
    amounts = [once.matched]
    for draw in further(draws or affordable_draws(algorithm, instance)):
        drawn = play(draw)
        levels = levels + drawn.levels
        worth = levels if drawn.gains is None else worth + drawn.gains
        amounts.append(drawn.matched)
    count, unit = len(amounts), instance.heaviest
    margin = unit * margin_of([amount / unit for amount in amounts], instance.vertex_count)
    return Score(levels / count, worth / count, seconds, draws=count, margin=margin, error=_standard_error(amounts))


def timed_matches(algorithm: Algorithm, instance: Instance, seed: Seed) -> Floats:
    """Play once, and return every match as a row (u, v, amount, time), in the order in which they were made."""
    most = 2 * instance.edge_count if algorithm.built_in else MAX_LISTED_EDGES  # ours use an edge at most twice
    matches = algorithm.trace(instance, seed, most).matches
    times = schedule_of(instance, algorithm.tick).times[matches[:, 3].astype(np.int64)]
    return np.column_stack([matches[:, :3], times])


def _standard_error(amounts: list[float]) -> float:
    return float(np.std(amounts, ddof=1)) / len(amounts) ** 0.5


def margin_of(amounts: list[float], vertices: int) -> float:
    """Half the width of a 95% interval for the mean amount matched, where no edge is worth more than 1.

    Student's interval collapses when the draws are few or happen to agree. So it is widened for the outcomes that all
    the draws may have missed: by their largest likely share, times how far off they could be. That is as far as
    possible if the draws show too little to say, and else as far as the draws lie apart, and at least one edge.
    """
    mean, spread = float(np.mean(amounts)), max(amounts) - min(amounts)
    farthest = max(mean, vertices / 2 - mean)
    reach = farthest if len(amounts) < FEWEST_DRAWS or spread < NOISE else min(max(spread, 1), farthest)
    missed = 1 - ((1 - CONFIDENCE) / 2) ** (1 / len(amounts))
    return min(students_quantile(len(amounts) - 1, CONFIDENCE) * _standard_error(amounts) + missed * reach, farthest)


@cache
def students_quantile(degrees_of_freedom: int, confidence: float) -> float:
    from scipy.special import stdtrit

    return float(stdtrit(degrees_of_freedom, (1 + confidence) / 2))


def affordable_draws(algorithm: Algorithm, instance: Instance) -> int:
    """How often to play a randomized algorithm. Small instances get the most plays: they vary most and cost least."""
    budget = 10**7 if algorithm.built_in else 10**6
    return min(max(budget // (1 + instance.vertex_count + instance.edge_count), FEWEST_DRAWS), MOST_DRAWS)
