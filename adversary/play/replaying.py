"""Play an attack again, in the way that can be trusted for its algorithm."""

from adversary.common.time_limit import time_limit
from algorithms.basics.arrays import Floats
from algorithms.basics.errors import CheckFailed
from algorithms.builtin.priced import PricedAlgorithm
from algorithms.model.algorithm import Algorithm, Seed
from algorithms.model.instance import Instance

USER_SECONDS = 600  # for one play of a user's algorithm, which may never return
TOLERANCE = 1e-9


def replay(player: Algorithm, instance: Instance, seed: Seed) -> tuple[Floats, bool]:
    """What each vertex's matches are worth, and whether chance was used. No built-in engine is taken at its word."""
    from adversary.proofs.replay import RULES, Given

    if not player.built_in:
        with time_limit(USER_SECONDS):
            outcome = player.play(instance, seed=seed)
        return outcome.worth, outcome.used_chance
    if player.name not in RULES:
        raise CheckFailed(f"the checker has no rule for {player.name}. Add one to RULES in proofs/replay.py.")
    if not isinstance(player, PricedAlgorithm):
        return RULES[player.name](Given(instance, seed)), player.randomized
    levels, hints = player.event_prices(instance)
    confirmed = RULES[player.name](Given(instance, seed, player.pricing.points, player.pricing.values, hints))
    worth = levels if instance.weights is None else player.play(instance, duals=False).worth
    if abs(confirmed.sum() - worth.sum()) > TOLERANCE * max(confirmed.sum(), instance.heaviest):
        raise CheckFailed("the engine's levels are not those that its prices give. This is a bug.")
    return worth, False
