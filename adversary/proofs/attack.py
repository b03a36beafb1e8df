"""Check an attack: replay it with the reference implementation, and check the optimum's witness exactly."""

from collections.abc import Callable

import numpy as np

from algorithms.arrays import Floats
from algorithms.errors import CheckFailed
from algorithms.instance import Instance
from algorithms.scoring import margin_of
from algorithms.witness import Optimum

TOLERANCE = 1e-9  # a replay is in floating point


def check_attack(
    instance: Instance,
    witness: Optimum,
    ratio: float,
    margin: float,
    play: Callable[[int], tuple[Floats, bool]],
    draws: int,
) -> float:
    """Return the replayed ratio if it is the one claimed. `play` gives a draw's levels, and if it used chance."""
    optimum = check_optimum(instance, witness)
    ratios = []
    for draw in range(draws):
        levels, used_chance = play(draw)
        if used_chance and draws == 1:
            raise CheckFailed("one draw of a randomized algorithm is no attack.")
        ratios.append(float(levels.sum()) / 2 / optimum if optimum else 1.0)
    replayed, spread = float(np.mean(ratios)), margin_of(ratios) if draws > 1 else 0.0
    if abs(replayed - ratio) <= TOLERANCE and abs(spread - margin) <= TOLERANCE:
        return replayed
    found, claimed = (f"{r:.10f}" + f" ± {m:.10f}" * (draws > 1) for r, m in ((replayed, spread), (ratio, margin)))
    raise CheckFailed(f"the replay gives the ratio {found}, not the {claimed} claimed.")


def check_optimum(instance: Instance, witness: Optimum) -> float:
    """The size of a matching and of a cover that are both valid and equally large, counted in halves."""
    size, owners = instance.vertex_count, instance.owners
    amounts, cover = (np.rint(2 * part).astype(np.int64) for part in (witness.amounts, witness.cover))
    u, v = witness.pairs.T
    if (
        len(cover) != size
        or (amounts < 0).any()
        or (cover < 0).any()
        or ((witness.pairs < 0) | (witness.pairs >= size)).any()
    ):
        raise CheckFailed("the optimum's witness does not fit the instance.")

    # Runs are sorted by owner and start, so the one that could hold v is found by bisection.
    run = np.searchsorted(owners * size + instance.starts, u * size + v, side="right") - 1
    if (run < 0).any() or ((owners[run] != u) | (instance.stops[run] <= v)).any():
        raise CheckFailed("the optimum's matching uses a pair that is no edge.")
    if (np.bincount(witness.pairs.ravel(), np.repeat(amounts, 2), size) > 2).any():
        raise CheckFailed("the optimum's matching overfills a vertex.")

    for own in (0, 1):
        too_low = np.concatenate([[0], np.cumsum(cover < 2 - own)])
        if ((cover[owners] == own) & (too_low[instance.stops] > too_low[instance.starts])).any():
            raise CheckFailed("the optimum's cover misses an edge.")
    if amounts.sum() != cover.sum():
        raise CheckFailed("the optimum's matching and cover differ in size.")
    return int(amounts.sum()) / 2
