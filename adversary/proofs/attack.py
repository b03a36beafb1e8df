"""Check an attack by replaying it, and by checking the matching that is given as evidence for its optimum.

A randomized algorithm is also replayed with new seeds.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from statistics import fmean, stdev

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import CheckFailed
from algorithms.model.instance import Instance
from algorithms.model.scoring import students_quantile
from algorithms.optimal.witness import Optimum

TOLERANCE = 1e-9  # A replay uses floating point, so it may differ from the claim by this much.
# The rounding error allowed in a sum of weights. Without weights, sums are multiples of 1/2 and so compare exactly.
ROUNDING = 1e-10
CONFIDENCE = 0.95
#: The confidence with which a replay on new seeds must contradict a claim before the claim is rejected.
CERTAINTY = 1 - 1e-6

#: A function that takes a seed and the number of a draw. It returns the weight that each vertex has matched, and
#: whether the play used randomness.
Play = Callable[[int, int], tuple[Floats, bool]]


@dataclass(frozen=True, kw_only=True)
class Stated:
    """A claimed ratio. With more than one draw from `seed`, it is a mean with a `margin` of error."""

    ratio: float
    margin: float = 0.0
    seed: int = 0
    draws: int = 1


def check_attack(
    instance: Instance,
    witness: Optimum,
    claim: Stated,
    play: Play,
    *,
    fresh_seed: int,
    fresh_draws: int,
    integral: bool = False,
) -> Stated:
    """Replay an attack and return the result, or raise CheckFailed if it differs from the claim.

    `fresh_seed` must be unknown to whoever made the claim, so that a lucky choice of seeds is detected.
    """
    # All amounts are measured in units of the highest weight, so that no edge is worth more than 1.
    optimum = check_optimum(instance, witness, integral) / (unit := instance.heaviest)

    def amounts(seed: int, draws: int) -> list[float]:
        return [float(play(seed, draw)[0].sum()) / 2 / unit for draw in range(draws)]

    def share(amount: float) -> float:
        return amount / optimum if optimum else 1.0

    if claim.draws == 1:
        worth, used_randomness = play(claim.seed, 0)
        if used_randomness:
            raise CheckFailed("one draw of a randomized algorithm is no attack.")
        return Stated(ratio=_agreeing("ratio", claim.ratio, [share(float(worth.sum()) / 2 / unit)]))

    own, whole = amounts(claim.seed, claim.draws), optimum or 1
    ratio = _agreeing("ratio", claim.ratio, [share(float(np.mean(own)))])
    margin = _margin(own, instance.vertex_count / 2) / whole
    # Files from release 0.1.0 state only the margin from Student's t distribution, so that is accepted too.
    _agreeing("margin", claim.margin, [margin, _students(own, CONFIDENCE) / whole])
    fresh = amounts(fresh_seed, fresh_draws)
    if share(float(np.mean(fresh)) - _students(fresh, CERTAINTY)) > ratio + claim.margin + TOLERANCE:
        found = f"{fresh_draws:,} fresh seeds give a mean of {share(float(np.mean(fresh))):.6f}"
        raise CheckFailed(f"its seed is a lucky one: {found}, not the {ratio:.6f} ± {claim.margin:.6f} claimed.")
    return Stated(ratio=ratio, margin=margin, seed=claim.seed, draws=claim.draws)


def _students(amounts: list[float], confidence: float) -> float:
    return students_quantile(len(amounts) - 1, confidence) * stdev(amounts) / len(amounts) ** 0.5


def _margin(amounts: list[float], most: float) -> float:
    """Return the margin of error of the mean of `amounts`, each of which lies between 0 and `most`.

    docs/reference/formats.md defines this margin.
    """
    mean, spread = fmean(amounts), max(amounts) - min(amounts)
    farthest = max(mean, most - mean)
    reach = min(max(spread, 1), farthest) if len(amounts) >= 20 and spread >= 1e-6 else farthest
    unseen = 1 - ((1 - CONFIDENCE) / 2) ** (1 / len(amounts))
    return min(_students(amounts, CONFIDENCE) + unseen * reach, farthest)


def _agreeing(what: str, claimed: float, replayed: Sequence[float]) -> float:
    if not any(abs(claimed - value) <= TOLERANCE for value in replayed):
        raise CheckFailed(f"the replay gives the {what} {replayed[0]:.10f}, not the {claimed:.10f} claimed.")
    return replayed[0]


def check_optimum(instance: Instance, witness: Optimum, integral: bool = False) -> float:
    """Check that the matching in `witness` is valid, and return its total weight.

    An attack needs only that the optimum is at least this large. If `integral` is set, the matching must be one-to-one.
    Otherwise the witness's vertex cover must have the same value, which proves that no matching is better. Amounts are
    counted exactly, in multiples of 1/2. Only sums of weights use floating point.
    """
    size, halves = instance.vertex_count, _halves(witness.amounts)
    if ((witness.pairs < 0) | (witness.pairs >= size)).any():
        raise CheckFailed("the optimum's witness does not fit the instance.")
    _require_edges(instance, witness.pairs)
    if (np.bincount(witness.pairs.ravel(), np.repeat(halves, 2), size) > 2).any():
        raise CheckFailed("the optimum's matching overfills a vertex.")
    if integral and (halves == 1).any():
        raise CheckFailed("the integral optimum's matching has half an edge.")
    value = float((halves * instance.weights_of(*witness.pairs.T)).sum()) / 2
    if abs(witness.value - value) > ROUNDING * value:
        raise CheckFailed(f"the optimum's matching is worth {value:.12g}, not {witness.value:.12g}.")
    if integral:
        return value
    if witness.cover is None or len(witness.cover) != size:
        raise CheckFailed("the optimum's cover does not fit the instance.")
    if not (_covers_in_halves if instance.weights is None else _covers_weights)(instance, witness.cover):
        raise CheckFailed("the optimum's cover misses an edge.")
    if abs(witness.cover.sum() - value) > ROUNDING * value:
        raise CheckFailed("the optimum's matching and cover differ in size.")
    return value


def _halves(numbers: Floats) -> Ints:
    halves = np.rint(2 * numbers).astype(np.int64)
    if (halves != 2 * numbers).any():
        raise CheckFailed(
            "the optimum's witness has a number that is not 0, 1/2 or 1. There is always one that has none."
        )
    if (halves < 0).any():
        raise CheckFailed("the optimum's witness has a negative number.")
    return halves


def _require_edges(instance: Instance, pairs: Ints) -> None:
    size, pairs = instance.vertex_count, pairs[pairs[:, 0].argsort(kind="stable")]
    first_ends = np.ascontiguousarray(pairs[:, 0])
    for piece in instance.pieces():
        u, v = pairs[first_ends.searchsorted(piece.first) : first_ends.searchsorted(piece.stop)].T
        # A run is a range of consecutive neighbours of one vertex, its owner. Runs are sorted by owner and start, so
        # bisection finds the only run that could contain v.
        run = np.searchsorted(piece.owners * size + piece.starts, u * size + v, side="right") - 1
        if (run < 0).any() or ((piece.owners[run] != u) | (piece.stops[run] <= v)).any():
            raise CheckFailed("the optimum's matching uses a pair that is no edge.")


def _covers_in_halves(instance: Instance, cover: Floats) -> bool:
    """Return whether the values in `cover`, which are multiples of 1/2, add up to at least 1 on every edge.

    There may be billions of edges, so each run of consecutive neighbours is checked at once.
    """
    halves = _halves(cover)
    for own in (0, 1):
        too_low = np.concatenate([[0], np.cumsum(halves < 2 - own)])
        for piece in instance.pieces():
            if ((halves[piece.owners] == own) & (too_low[piece.stops] > too_low[piece.starts])).any():
                return False
    return True


def _covers_weights(instance: Instance, cover: Floats) -> bool:
    short_by = instance.weights - cover[instance.edges()].sum(axis=1)
    return bool((cover >= 0).all() and (short_by <= ROUNDING * instance.heaviest).all())
