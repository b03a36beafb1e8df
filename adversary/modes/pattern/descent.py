"""One trial of the search for a pattern, which anneals one period."""

import math

from adversary.trials.evaluator import Evaluator
from adversary.trials.trial import Proposal
from search_spaces.moves.rng import Rng
from search_spaces.parameters import Values
from search_spaces.patterns.family import PERIOD, Patterns
from search_spaces.patterns.moves import Moves
from search_spaces.patterns.pattern import Pattern

MOST_VERTICES = 256  # in a period
MOST_FIRST_PAIRS = 6  # the most pairs in a random pattern from which a trial starts
SHARE_FOR_STARTS = 0.05  # the share of such a trial that is spent on random patterns, of which it takes the best
ROOM_TO_GROW = 8  # vertices that any trial may add. One on a large pattern may add a quarter
#: The first temperature is drawn from this range and divided by the number of edges, since a move changes about one.
HEAT = 0.003, 0.04
LONGER = 5  # a trial's result is scored on an instance with this many times as many periods
UPKEEP = 1e-8  # a tiny cost for each edge, so that edges without any effect are removed


def descend(evaluate: Evaluator, settled: Values, proposal: Proposal) -> None:
    """Run one trial that anneals a period. If the proposal's `start` is true, the given period is doubled first."""
    family, algorithm = evaluate.objective.space, evaluate.objective.algorithm
    assert isinstance(family, Patterns)
    moves = Moves(
        family.rules, rng := Rng(proposal.seed, MOST_VERTICES, (), algorithm.constants() if algorithm else ())
    )

    def cost(pattern: Pattern) -> float:
        measure = evaluate.probe(settled | {PERIOD: pattern}, None, proposal.seed)
        return measure.proxy_score + UPKEEP * len(pattern.edges)

    def report(pattern: Pattern) -> None:
        """Score the pattern as a result, on a longer instance, where it gains nothing from being slow to settle."""
        evaluate(settled | {PERIOD: pattern.document(), "m": LONGER * settled["m"]})

    if settled[PERIOD]:
        current = family.pattern(settled)
        current = moves.doubled(current) if proposal.start else current
        current_cost = cost(current)
    else:
        # Look-alike vertices, which a bound needs, are rare in a large random pattern. So small ones come first.
        pairs = 1 + rng.below(MOST_FIRST_PAIRS if algorithm else min(proposal.index + 1, MOST_FIRST_PAIRS))
        current_cost = cost(current := moves.at_random(pairs))
        while not evaluate.is_done(SHARE_FOR_STARTS) or current_cost == math.inf:
            if (own := cost(start := moves.at_random(pairs))) < current_cost:
                current, current_cost = start, own
    report(current)
    moves.fewest_vertices = current.size - 2
    rng.most_vertices = min(current.size + max(current.size // 4, ROOM_TO_GROW), MOST_VERTICES)
    best, least, heat = current, current_cost, rng.spread(*HEAT)
    while not evaluate.is_done():
        own = cost(changed := moves.changed(current))
        temperature = heat / len(current.edges) * (1 - evaluate.share_spent)
        if own <= current_cost + temperature * rng.generator.exponential():
            current, current_cost = changed, own
            best, least = (current, own) if own < least else (best, least)
    report(best)
