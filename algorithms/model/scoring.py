"""Score an algorithm on an instance: one play if it is deterministic, else a mean over many."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from algorithms.basics.arrays import Floats
from algorithms.basics.clock import NEVER, Deadline
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.basics.options import option
from algorithms.model.algorithm import Algorithm, Cost, Outcome, Seed
from algorithms.model.instance import Instance
from algorithms.model.ticks import schedule_of

CONFIDENCE = 0.95
FEWEST_DRAWS = 20  # with fewer draws, their spread says little about the outcomes that were not seen
MOST_DRAWS = 4000  # this many draws give a small instance a margin of about 0.005
NOISE = 1e-6  # amounts that differ by less are the same outcome
PROBES = 4  # the number of plays that test whether a user's algorithm has randomness that cannot be seeded
FEW_EDGES = 10_000  # with more edges a play is slow and likely to reveal such randomness, so two plays are enough
#: A callback that receives the matches of a play, as rows (u, v, amount, event).
Watch = Callable[[Floats], None]


class NotReplayable(CheckFailed):
    """A user's algorithm does something that cannot be repeated, so nobody could check a result about it."""

    def __str__(self) -> str:
        name, symptom = self.args
        if name.startswith("exec:"):
            causes = 'Either it keeps state after a `start` event, or it draws without declaring "randomized": true'
            return f"{name} {symptom}. It gets no score. {causes}. Any randomness must come from the seed in `start`."
        return (
            f"{name} {symptom}. It gets no score. The usual causes:\n"
            "- randomness from the clock, the process id, os.urandom, secrets or uuid. Use market.random.\n"
            "- randomness that is drawn once, at import or under a cache. Draw it in __init__.\n"
            "- the order of a set of objects, which depends on their addresses. Sort it.\n"
            "- state that outlives a play in a file, a library or a very large table. Keep it on self."
        )


class Figure(NamedTuple):
    """A mean `value`, with its `margin` at 95% confidence and its plain standard `error`."""

    value: float
    margin: float = 0.0
    error: float = 0.0


@dataclass(frozen=True, eq=False)
class Score:
    """The result of an algorithm on an instance, with `levels` averaged over `draws` plays.

    The expected amount is `matched` ± `margin`, at 95% confidence. `error` is the plain standard error of that amount,
    which makes no allowance for outcomes that were not seen. `worth` holds the total weight of each vertex's matches,
    which without weights is its level.
    """

    levels: Floats
    worth: Floats
    seconds: float
    draws: int = 1
    margin: float = 0.0
    error: float = 0.0
    #: The first draw's matches as rows (u, v, amount, time), if they were asked for.
    matches: Floats | None = None
    #: These are set if the objective needs them: the `cost`, its value for each vertex in `burdens`, and the score of
    #: the `rival` algorithm on the same draws.
    cost: Figure | None = None
    burdens: Floats | None = None
    rival: "Score | None" = None

    @property
    def matched(self) -> float:
        return float(self.worth.sum()) / 2

    def figure(self, optimum: float) -> Figure:
        """Return the figure that a search minimizes: the ratio to the optimum or to the rival, or the negated cost."""
        rival = self.rival
        if self.cost:
            other = rival.cost if rival and rival.cost else Figure(0.0)
            return Figure(other.value - self.cost.value, self.cost.margin + other.margin, self.cost.error + other.error)
        if not rival:
            return Figure(ratio(self.matched, optimum), self.margin / (optimum or 1), self.error / (optimum or 1))
        share, whole = ratio(self.matched, rival.matched), rival.matched or 1
        least = max(whole - rival.margin, whole / 100)  # the least that the rival may really match
        return Figure(share, (self.margin + share * rival.margin) / least, (self.error + share * rival.error) / whole)

    @property
    def harm(self) -> Floats:
        """Return each vertex's cost if the objective is a cost, and else how much less it gets than from the rival.

        If there is both a cost and a rival, the vertex's cost under the rival is subtracted.
        """
        if self.burdens is None:
            return (self.rival or self).worth - self.worth
        return self.burdens - (self.rival.burdens if self.rival and self.rival.burdens is not None else 0)


def require_sensible_draws(draws: int | None) -> None:
    if draws is not None and not 2 <= draws <= MOST_DRAWS:
        raise InputError(f"{option('draws')} must be from 2 to {MOST_DRAWS:,}, not {draws}.")


def ratio(matched: float, optimum: float) -> float:
    """Return the matched amount divided by the optimum, or 1 if the optimum is 0, as in an instance with no edges."""
    return matched / optimum if optimum else 1.0


def score(
    algorithm: Algorithm,
    instance: Instance,
    seed: int = 0,
    draws: int | None = None,
    probes: int = PROBES,
    until: Deadline = NEVER,
    watch: Watch | None = None,
) -> Score:
    """Play the algorithm on the instance and return its score, which is a mean over draws if it uses randomness.

    Draw i uses the seed (seed, i). A user's algorithm that shows no use of randomness must give the same result in
    `probes` plays, or `NotReplayable` is raised. Once `until` has passed, two plays are enough. If the objective has a
    cost or a rival, they are scored on the same draws. `watch` is called with the matches of each draw.
    """
    cost, rival = (algorithm.aim.cost, algorithm.aim.rival) if algorithm.aim else (None, None)
    own = _score(algorithm, instance, seed, draws, probes, until, cost, watch)
    if not rival:
        return own
    draws, until = (own.draws, NEVER) if own.draws > 1 else (draws, until)
    other = _score(rival, instance, seed, draws, probes, until, cost, None)
    return replace(own, rival=other, draws=max(own.draws, other.draws))


def _score(
    algorithm: Algorithm,
    instance: Instance,
    seed: int,
    draws: int | None,
    probes: int,
    until: Deadline,
    cost: Cost | None,
    watch: Watch | None,
) -> Score:
    seconds, used_randomness, costs, burdens = 0.0, False, list[float](), np.zeros(instance.vertex_count if cost else 0)

    def further(count: int) -> Iterator[int]:
        return takewhile(lambda draw: draw < 2 or not until.has_passed, range(1, count))

    def play(draw: int, counts: bool = True) -> Outcome:
        nonlocal seconds, used_randomness, burdens
        if counts and (cost or watch):
            outcome, matches = algorithm.play_listed(instance, (seed, draw))
            if watch:
                watch(matches)
            if cost:
                value, own = cost.of(instance, matches, algorithm.tick)
                costs.append(value)
                burdens += own
        else:
            outcome = algorithm.play(instance, seed=(seed, draw), duals=False)
        seconds += outcome.seconds
        used_randomness |= outcome.used_randomness
        return outcome

    first = play(0)
    levels, worth, amounts, first_seconds = first.levels, first.worth, [first.matched], seconds
    if not (used_randomness or algorithm.built_in):
        repeats = further(probes if instance.edge_count < FEW_EDGES else min(probes, 2))
        again = (play(draw, counts=False).worth for draw in repeats)
        if any(not np.allclose(each, worth, rtol=0, atol=1e-12 * instance.heaviest) for each in again):
            raise NotReplayable(algorithm.name, "played one instance in two ways, using no seeded randomness")
    scored = Score(levels, worth, first_seconds)
    if used_randomness:
        for draw in further(draws or affordable_draws(algorithm, instance)):
            drawn = play(draw)
            levels = levels + drawn.levels
            worth = levels if drawn.gains is None else worth + drawn.gains
            amounts.append(drawn.matched)
        count, unit = len(amounts), instance.heaviest
        margin = unit * margin_of([amount / unit for amount in amounts], instance.vertex_count)
        scored = Score(levels / count, worth / count, seconds, count, margin, _standard_error(amounts))
    return replace(scored, cost=_mean_cost(costs), burdens=burdens / len(costs)) if cost else scored


def _mean_cost(costs: list[float]) -> Figure:
    """Return the mean of the draws' costs, with its margin.

    A cost has no upper limit, so the margin assumes that unseen outcomes lie as far apart as the outcomes that were
    seen.
    """
    if len(costs) == 1:
        return Figure(costs[0])
    error, unseen = _standard_error(costs), _unseen_share(len(costs)) * (max(costs) - min(costs))
    return Figure(float(np.mean(costs)), students_quantile(len(costs) - 1, CONFIDENCE) * error + unseen, error)


def timed_matches(algorithm: Algorithm, instance: Instance, seed: Seed) -> Floats:
    """Play once, and return every match as a row (u, v, amount, time), in the order in which they were made."""
    _, matches = algorithm.play_listed(instance, seed)
    times = schedule_of(instance, algorithm.tick).times[matches[:, 3].astype(np.int64)]
    return np.column_stack([matches[:, :3], times])


def _standard_error(amounts: list[float]) -> float:
    return float(np.std(amounts, ddof=1)) / len(amounts) ** 0.5


def margin_of(amounts: list[float], vertices: int) -> float:
    """Return half the width of a 95% interval for the mean amount matched, where no edge is worth more than 1.

    Student's interval is too narrow when the draws are few or happen to agree. It is therefore widened for the outcomes
    that all the draws may have missed, by their largest likely probability times their distance from the mean. If the
    draws are few or all agree, that distance is taken to be the largest possible. Otherwise it is the range of the
    draws, and at least one edge.
    """
    mean, spread = float(np.mean(amounts)), max(amounts) - min(amounts)
    farthest = max(mean, vertices / 2 - mean)
    reach = farthest if len(amounts) < FEWEST_DRAWS or spread < NOISE else min(max(spread, 1), farthest)
    missed = _unseen_share(len(amounts))
    return min(students_quantile(len(amounts) - 1, CONFIDENCE) * _standard_error(amounts) + missed * reach, farthest)


def _unseen_share(draws: int) -> float:
    """Return the largest total probability, at 95% confidence, of outcomes that this many draws have all missed."""
    return 1 - ((1 - CONFIDENCE) / 2) ** (1 / draws)


@cache
def students_quantile(degrees_of_freedom: int, confidence: float) -> float:
    from scipy.special import stdtrit

    return float(stdtrit(degrees_of_freedom, (1 + confidence) / 2))


def affordable_draws(algorithm: Algorithm, instance: Instance) -> int:
    """Return how often to play a randomized algorithm on this instance.

    Small instances get the most plays, because their results vary most and they cost least.
    """
    budget = 10**7 if algorithm.built_in else 10**6
    return min(max(budget // (1 + instance.vertex_count + instance.edge_count), FEWEST_DRAWS), MOST_DRAWS)
