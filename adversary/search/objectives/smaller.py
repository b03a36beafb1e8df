"""Shrink a search's winner unasked, so that a user can see its weakness."""

from collections.abc import Callable

from adversary.attacks.candidate import Candidate
from adversary.attacks.floors import FLOAT_SLACK
from adversary.attacks.shrinker import Shrinker
from adversary.attacks.shrinking import numbered_by_arrival
from adversary.attacks.timeline import timeline_text
from adversary.search.objectives.objective import Claim, Conclusion, Small
from algorithms.basics.clock import Deadline
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import Score
from search_spaces.rules.rules import Rules

FAR_BELOW = 0.55  # a ratio under this is a weakness that a small instance can show
CLEARLY_A_FLAW = 0.45  # less than any algorithm gets that never leaves both ends of an edge with room
SMALL = 600  # vertices and edges of a winner that is shrunk whatever its ratio
LARGEST_SHRUNK_AS_IT_IS = 5000  # vertices and edges
WORK = 200_000  # vertices and edges played in one attempt, which takes a few seconds in Python


def smaller_attacks(
    algorithm: Algorithm,
    rules: Rules,
    claims: list[Claim],
    rebuild: Callable[[Claim], Candidate],
    play: Callable[[Instance, float], tuple[Claim, Score]],
    seed: int,
    seconds: float,
) -> Conclusion:
    """First keep the ratio of the first claim. If that leaves too many vertices to show, let the ratio rise."""
    winner, found = claims[0], list[Small]()
    as_bad = winner.value + winner.margin
    lenient = max(CLEARLY_A_FLAW, (winner.value + FAR_BELOW) / 2, as_bad)

    def played(instance: Instance) -> Small:
        claim, scored = play(instance := numbered_by_arrival(instance, rules.times_matter), seconds / 6)
        timeline = timeline_text(instance, scored.levels, algorithm.sees_deadlines)
        return Small(claim=claim, vertices=instance.vertex_count, edges=instance.edge_count, timeline=timeline)

    def shrink(start: Claim, target: float) -> None:
        shrinker = Shrinker(algorithm, seed, rules=rules, until=Deadline.after(seconds / 3), work=WORK)
        smallest = shrinker.smallest(shrinker.workable(rebuild(start)), target)
        found.append(played(smallest))
        if shrinker.lowest and shrinker.lowest is not smallest:
            found.append(played(shrinker.lowest))

    if winner.size <= (LARGEST_SHRUNK_AS_IT_IS if winner.value <= FAR_BELOW else SMALL):
        shrink(winner, as_bad)
    if winner.value <= FAR_BELOW and not (found and found[0].timeline):
        starts = [claim for claim in claims + [small.claim for small in found] if claim.value <= lenient]
        shrink(min(starts, key=lambda claim: claim.size), lenient)
    shown = [small for small in found if small.claim.value - small.claim.margin <= lenient + FLOAT_SLACK]
    return Conclusion(
        shrunk=min((small.claim for small in found), key=lambda claim: claim.rank, default=None),
        small=min(shown, key=lambda small: (not small.timeline, small.claim.size), default=None),
    )
