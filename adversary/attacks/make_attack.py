"""From a play to an Attack. Every attack that is saved or logged is made here."""

from adversary.attacks.candidate import Candidate, is_built_in
from adversary.attacks.floors import require_floor
from adversary.formats.attack import Attack
from algorithms.model.algorithm import Algorithm
from algorithms.model.scoring import Score, ratio


def scored_attack(algorithm: Algorithm, candidate: Candidate, scored: Score, *, floor: float, seed: int) -> Attack:
    """The attack that the candidate made on the algorithm, unless its ratio is below `floor`."""
    candidate.rules.against(algorithm).require(candidate.instance, candidate.name)
    optimum = candidate.optimum.value
    attack = Attack(
        algorithm=algorithm.name,
        pricing=algorithm.pricing,
        ratio=ratio(scored.matched, optimum),
        family=candidate.name,
        settings=candidate.settings,
        instance=None if is_built_in(candidate.family) else candidate.instance,
        seed=seed,
        draws=scored.draws,
        margin=scored.margin / (optimum or 1),
        rules=candidate.rules,
    )
    require_floor(algorithm, candidate.instance, attack.ratio, floor)
    return attack
