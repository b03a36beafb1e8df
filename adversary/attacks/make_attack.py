"""From a play to an Attack. Every attack that is saved or logged is made here."""

import math

from adversary.attacks.candidate import Candidate, is_built_in
from adversary.attacks.floors import require_floor
from adversary.formats.attack import Attack
from algorithms.model.algorithm import Algorithm
from algorithms.model.scoring import PROBES, Score, ratio, score


def play_attack(
    algorithm: Algorithm,
    candidate: Candidate,
    *,
    floor: float,
    seed: int,
    draws: int | None = None,
    probes: int = PROBES,
    until: float = math.inf,
) -> tuple[Attack, Score]:
    """The attack that the candidate makes on the algorithm, unless its ratio is below `floor`. See `score`."""
    scored = score(algorithm, candidate.instance, seed, draws, probes, until)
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
    )
    require_floor(algorithm, candidate.instance, attack.ratio, floor)
    return attack, scored
