"""Check an attack by playing it again, in the way that can be trusted for its algorithm."""

import secrets
from functools import partial
from itertools import count

import numpy as np

from adversary.attacks.candidate import Candidate
from adversary.attacks.compiled_check import require_same
from adversary.attacks.floors import claimed_floor, require_floor
from adversary.common.progress import Progress
from adversary.formats.attack import Attack
from adversary.play.runner import Runner
from adversary.proofs.attack import CERTAINTY, Stated, check_attack, check_optimum
from adversary.proofs.restrictions import check_restrictions, check_weights
from adversary.workers.jobs import completed
from algorithms.basics.arrays import Floats
from algorithms.basics.clock import now
from algorithms.basics.errors import CheckFailed
from algorithms.builtin.priced import PricedAlgorithm
from algorithms.builtin.weighted import WeightedAlgorithm
from algorithms.model.algorithm import Algorithm, Seed
from algorithms.model.instance import Instance
from algorithms.model.scoring import affordable_draws, score, students_quantile
from algorithms.optimal.witness import Optimum
from search_spaces.rules.rules import ANY_WEIGHT, Rules
from search_spaces.rules.traits import two_sides
from search_spaces.scenario import differing_pair

SECONDS_FOR_FRESH_DRAWS = 10  # the time for a slow algorithm's fresh draws, unless the file's own draws take longer
TOLERANCE = 1e-9


def check_by_replay(runner: Runner, player: Algorithm, candidate: Candidate, attack: Attack) -> tuple[Stated, str]:
    """Return what the checker finds on the attack's instance, and a sentence on what it has checked."""
    instance, rules = candidate.instance, candidate.rules
    claim = Stated(ratio=attack.ratio, margin=attack.margin, seed=attack.seed, draws=attack.draws)
    replaying = partial(
        _replayed, player, instance, candidate.optimum, claim, rules.integral, runner.progress_of(player)
    )
    with runner.reporting(player, rules):
        found, more = completed(runner.replay(player, replaying, [instance], rules))
        require_floor(player, instance, found.ratio, claimed_floor(player, rules), rules)
    how = "by plain code that checks each of the engine's prices" if player.built_in else "against the rules"
    witness = "matching was checked exactly" if rules.integral else "matching and cover were checked exactly"
    witness += ", but for sums of weights" if instance.weights is not None else ""
    return found, f"Replayed {how}, in floating point. The optimum's {witness}.{more}"


def check_aim(runner: Runner, player: Algorithm, candidate: Candidate, attack: Attack) -> tuple[Stated, str]:
    """Check an attack by a cost or against another algorithm. Return its ratio and margin, and what was checked."""
    check_optimum(candidate.instance, candidate.optimum, candidate.rules.integral)
    with runner.reporting(player, candidate.rules):
        again = partial(_scored_again, player, candidate, attack)
        more = completed(runner.replay(player, again, [candidate.instance], candidate.rules))
    stated = Stated(ratio=attack.ratio, margin=attack.margin, seed=attack.seed, draws=attack.draws)
    return (
        stated,
        f"Replayed {' and '.join(side.name for side in player.sides)} against the rules, in floating point.{more}",
    )


def _scored_again(player: Algorithm, candidate: Candidate, attack: Attack) -> str:
    scored = score(player, candidate.instance, attack.seed, max(attack.draws, 2))
    if scored.draws > attack.draws:
        raise CheckFailed("one draw of a randomized algorithm is no attack.")
    found = candidate.attack_on(player, scored, seed=attack.seed)
    for name in ("cost", "ratio", "margin"):
        replayed, claimed = getattr(found, name) or 0, getattr(attack, name) or 0
        if abs(replayed - claimed) > TOLERANCE * max(abs(replayed), 1):
            raise CheckFailed(f"the replay gives the {name} {replayed:.10g}, not the {claimed:.10g} claimed.")
    if scored.draws == 1:
        return ""
    fresh = score(player, candidate.instance, secrets.randbits(63), scored.draws, probes=1).figure(0)
    if (
        fresh.value - students_quantile(scored.draws - 1, CERTAINTY) * fresh.error
        > attack.value + attack.margin + TOLERANCE
    ):
        raise CheckFailed(
            f"its seed is a lucky one: {scored.draws:,} fresh seeds give a mean of {abs(fresh.value):.6g}."
        )
    return f" {scored.draws:,} draws on fresh seeds agree."


def replay(player: Algorithm, instance: Instance, seed: Seed) -> tuple[Floats, bool]:
    """Replay the instance. Return the worth of each vertex's matches, and whether randomness was used.

    A built-in algorithm is checked against the checker's own rule for it, rather than trusted.
    """
    from adversary.proofs.replay import RULES, Given

    if not player.built_in:
        outcome = player.play(instance, seed=seed)
        return outcome.worth, outcome.used_randomness
    if player.name not in RULES:
        raise CheckFailed(f"the checker has no rule for {player.name}. Add one to RULES in proofs/replay.py.")
    if not isinstance(player, PricedAlgorithm | WeightedAlgorithm):
        return RULES[player.name](Given(instance, seed)), player.randomized
    levels, hints = player.event_prices(instance)
    confirmed = RULES[player.name](Given(instance, seed, player.pricing.points, player.pricing.values, hints))
    worth = levels if instance.weights is None else player.play(instance, duals=False).worth
    if abs(confirmed.sum() - worth.sum()) > TOLERANCE * max(confirmed.sum(), instance.heaviest):
        raise CheckFailed("the engine's levels are not those that its prices give. This is a bug.")
    return worth, False


def _draws_in_time(player: Algorithm, instance: Instance) -> int:
    affordable = affordable_draws(player, instance)
    if player.built_in:
        return affordable
    started = now()
    replay(player, instance, 0)
    return min(affordable, int(SECONDS_FOR_FRESH_DRAWS / (now() - started + 1e-9)))


def _replayed(
    player: Algorithm, instance: Instance, witness: Optimum, claim: Stated, integral: bool, progress: Progress
) -> tuple[Stated, str]:
    """Replay the claim through the checker. Return what it found, and sentences on what else was checked."""
    fresh_draws = max(claim.draws, _draws_in_time(player, instance)) if claim.draws > 1 else 0
    plays = count(0)

    def play(seed: int, draw: int) -> tuple[Floats, bool]:
        done = next(plays) / (claim.draws + fresh_draws)
        progress.update(f"Replaying {instance.vertex_count:,} vertices", done or None)
        return replay(player, instance, (seed, draw))

    found = check_attack(
        instance, witness, claim, play, fresh_seed=secrets.randbits(63), fresh_draws=fresh_draws, integral=integral
    )
    more = f" {fresh_draws:,} draws on fresh seeds agree." if fresh_draws else ""
    is_same = require_same(player, instance, (claim.seed, 0))
    return found, more + (" Its Python plays the same as its compiled code." if is_same else "")


def confirm_rules(rules: Rules, instance: Instance) -> None:
    """Raise CheckFailed unless the checker finds that the instance meets the rules."""
    check_weights(instance, 0 if rules.max_weight == ANY_WEIGHT else 1, rules.max_weight or 1)
    sides = two_sides(instance) if rules.bipartite else None
    witness = np.zeros(instance.vertex_count, bool) if sides is None else sides
    check_restrictions(instance, rules.built_in_restrictions, witness, rules.tells_time)
    for predicate in rules.predicates:
        if not predicate.holds(instance):
            raise CheckFailed(f"its instance breaks the restriction {predicate.name}.")
    if scenario := rules.scenario:
        if breach := scenario.breach(instance):
            raise CheckFailed(f"its instance is outside the scenario {scenario.name}: {breach}.")
        if differing := differing_pair(instance, scenario.rejoined(instance)):
            u, v, saved, given = differing
            pair = f"the requests {instance.name(u)} and {instance.name(v)}"
            raise CheckFailed(f"{scenario.name} gives {pair} the weight {given:.15g}, but the file has {saved:.15g}.")
