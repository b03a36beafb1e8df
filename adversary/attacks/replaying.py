"""Play an attack again, in the way that can be trusted for its algorithm."""

import numpy as np

from adversary.common.time_limit import time_limit
from algorithms.basics.arrays import Floats
from algorithms.basics.errors import CheckFailed
from algorithms.builtin.priced import IDENTITY, PricedAlgorithm
from algorithms.model.algorithm import Algorithm, Seed
from algorithms.model.instance import Instance

USER_SECONDS = 600
TOLERANCE = 1e-9


def replay(player: Algorithm, instance: Instance, seed: Seed) -> tuple[Floats, bool]:
    """The final levels, and whether chance was used. A built-in algorithm's engine is not taken at its word."""
    from adversary.proofs.replay import confirm_prices, replay_whole

    size = instance.vertex_count
    if isinstance(player, PricedAlgorithm):
        levels, hints = player.event_prices(instance)
        eager = player.name != "water-filling"
        knots, table = (player.pricing.points, player.pricing.values) if eager else IDENTITY
        confirmed = confirm_prices(instance, knots, table, eager, hints)
        if abs(confirmed.sum() - levels.sum()) > TOLERANCE * max(confirmed.sum(), 1):
            raise CheckFailed("the engine's levels are not those that its prices give. This is a bug.")
        return levels, False
    if player.built_in:
        ranks = np.random.default_rng(seed).random(size) if player.randomized else np.arange(size, dtype=float)
        return replay_whole(instance, ranks), player.randomized
    with time_limit(USER_SECONDS):
        outcome = player.play(instance, seed=seed)
    return outcome.levels, outcome.used_chance
