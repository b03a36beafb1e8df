"""One trial of the search for a set of instances, which anneals a tree."""

from contextlib import suppress

from adversary.bounds.set_program import Merged, Solved, merged, solve
from adversary.modes.tree.polishing import polished, pruned, reweighted
from adversary.trials.evaluator import Evaluator
from adversary.trials.trial import Proposal
from algorithms.basics.errors import CheckFailed
from search_spaces.moves.rng import Rng
from search_spaces.parameters import Values
from search_spaces.trees.family import TREE, Trees
from search_spaces.trees.moves import Moves

HEAT = 1e-4, 5e-3  # the range from which a trial's first temperature is drawn
TOLL = 5e-7, 3e-5  # the range from which a trial draws the penalty for each event of the tree
MOST_STORIES, MOST_EVENTS = 250, 20_000  # totals for a tree, which keep it within the checker's limits
PROMISING = 0.02  # a changed tree is polished only if its bound has risen by less
HOPE = 3  # polishing continues only while this many times the next step's gain would get the tree accepted
LEAST_STEP, LEAST_LAST_STEP = 2e-6, 1e-7  # the least gain worth another step: for any tree, and for a trial's result
NOISE = 1e-9
DIGITS = 4  # significant digits of a weight in the result


def descend(evaluate: Evaluator, settled: Values, proposal: Proposal) -> None:
    rules, rng = evaluate.objective.rules, Rng(proposal.seed, 0)
    moves, heat, toll = Moves(rules, rng), rng.spread(*HEAT), rng.spread(*TOLL)

    def cost(solved: Solved) -> float:
        return solved.bound + toll * solved.tree.moments

    def tried(tree: Merged, limit: float) -> Solved:
        """Solve a changed tree, prune it, and polish it for as long as its cost may still fall below the limit."""
        changed = solve(tree, near=current)
        if (rise := evaluate.probe({TREE: changed}, None, proposal.seed).ratio - current.bound) > PROMISING:
            return changed
        changed = pruned(changed)
        room = limit - toll * changed.tree.moments
        most = rules.max_weight if abs(rise) > NOISE else None  # an unchanged bound means its new branches do not count
        return polished(changed, most, lambda bound, gain: gain > max(LEAST_STEP, (bound - room) / HOPE))

    best = current = solve(merged(Trees.stories(settled) if settled[TREE] else moves.start()))
    while not evaluate.is_done():
        tree = merged(moves.changed(tuple(current.tree.stories)))
        fits = len(tree.stories) <= MOST_STORIES and sum(map(len, tree.stories)) <= MOST_EVENTS
        limit = cost(current) + heat * (1 - evaluate.share_spent) * rng.generator.exponential()
        with suppress(CheckFailed):  # the solver gave up on this tree
            if fits and cost(changed := tried(tree, limit)) <= limit:
                current, best = changed, min(best, changed, key=cost)
    with suppress(CheckFailed):
        best = _finished(best, rules.max_weight)
    evaluate({TREE: Trees.document(best.tree.stories)})


def _finished(solved: Solved, max_weight: float | None) -> Solved:
    """Return the tree with its weights fully polished, and then rounded to a few digits so that they are readable."""
    solved = polished(solved, max_weight, lambda _, gain: gain > LEAST_LAST_STEP)
    weights = [min(float(f"{weight:.{DIGITS}g}"), max_weight or 1.0) for weight in solved.tree.weights]
    return pruned(solve(merged(reweighted(solved.tree, weights))))
