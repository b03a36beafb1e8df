"""Check an attack: replay it, on fresh seeds too if it is randomized, and check the optimum's witness exactly."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from statistics import fmean, stdev

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.basics.errors import CheckFailed
from algorithms.model.instance import Instance
from algorithms.model.scoring import students_quantile
from algorithms.optimal.witness import Optimum

TOLERANCE = 1e-9  # a replay is in floating point
ROUNDING = 1e-10  # of a sum of weights. Without weights, no two sums of halves are so near
CONFIDENCE = 0.95
#: How sure the fresh seeds must be that a claim is false.
CERTAINTY = 1 - 1e-6

#: From a seed and the number of a draw to what each vertex's matches are worth, and whether chance was used.
Play = Callable[[int, int], tuple[Floats, bool]]


@dataclass(frozen=True, kw_only=True)
class Stated:
    """A ratio or, with more than one draw from `seed`, a mean and its `margin`."""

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
    """What the replay gives, if that is what is claimed. Nobody who made the claim may know `fresh_seed`."""
    # All is counted in units of the heaviest weight, so that no edge is worth more than 1.
    optimum = check_optimum(instance, witness, integral) / (unit := instance.heaviest)

    def amounts(seed: int, draws: int) -> list[float]:
        return [float(play(seed, draw)[0].sum()) / 2 / unit for draw in range(draws)]

    def share(amount: float) -> float:
        return amount / optimum if optimum else 1.0

    if claim.draws == 1:
        worth, used_chance = play(claim.seed, 0)
        if used_chance:
            raise CheckFailed("one draw of a randomized algorithm is no attack.")
        return Stated(ratio=_agreeing("ratio", claim.ratio, [share(float(worth.sum()) / 2 / unit)]))

    own, whole = amounts(claim.seed, claim.draws), optimum or 1
    ratio = _agreeing("ratio", claim.ratio, [share(float(np.mean(own)))])
    margin = _margin(own, instance.vertex_count / 2) / whole
    _agreeing("margin", claim.margin, [margin, _students(own, CONFIDENCE) / whole])  # release 0.1.0 stated Student's
    fresh = amounts(fresh_seed, fresh_draws)
    if share(float(np.mean(fresh)) - _students(fresh, CERTAINTY)) > ratio + claim.margin + TOLERANCE:
        found = f"{fresh_draws:,} fresh seeds give a mean of {share(float(np.mean(fresh))):.6f}"
        raise CheckFailed(f"its seed is a lucky one: {found}, not the {ratio:.6f} ± {claim.margin:.6f} claimed.")
    return Stated(ratio=ratio, margin=margin, seed=claim.seed, draws=claim.draws)


def _students(amounts: list[float], confidence: float) -> float:
    return students_quantile(len(amounts) - 1, confidence) * stdev(amounts) / len(amounts) ** 0.5


def _margin(amounts: list[float], most: float) -> float:
    """The margin as docs/reference/formats.md defines it, for amounts that lie between 0 and `most`."""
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
    """What the witness's matching is worth, if it is valid. An attack needs only that the optimum is at least that.

    If `integral`, the matching must be whole. Otherwise a cover that is worth the same shows that none is better.
    Amounts are counted in halves, exactly. Only sums of weights are in floating point.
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
        # Runs are sorted by owner and start, so the one that could hold v is found by bisection.
        run = np.searchsorted(piece.owners * size + piece.starts, u * size + v, side="right") - 1
        if (run < 0).any() or ((piece.owners[run] != u) | (piece.stops[run] <= v)).any():
            raise CheckFailed("the optimum's matching uses a pair that is no edge.")


def _covers_in_halves(instance: Instance, cover: Floats) -> bool:
    """Run by run, since there may be billions of edges."""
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
