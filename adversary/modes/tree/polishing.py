"""Improve a tree without changing its shape: drop what does not count, and move its weights downhill."""

from collections.abc import Callable, Iterator, Sequence
from itertools import compress, starmap

from adversary.bounds.set_program import Merged, Solved, better_weights, merged, solve
from search_spaces.rules.rules import ANY_WEIGHT, Rules
from search_spaces.stories import Event, Story, edges_of, within_rules

MOST_STEPS = 100  # without a limit, polishing would creep along a curved valley for seconds
NO_SHARE = 1e-9
FIRST_REACH, LONGEST_REACH = 0.5, 2.0  # the trust region of a step, in the logarithms of the weights


def pruned(solved: Solved) -> Solved:
    """Return the tree without the instances whose share is 0, and without vertices that never get an edge.

    The bound does not change.
    """
    tree = solved.tree
    kept = list(compress(zip(tree.stories, tree.paths, strict=True), solved.shares > NO_SHARE))
    needed = set[int]()  # the moments at which a vertex that has an edge arrives or leaves
    for story, path in kept:
        ends = {end for u, v, _ in edges_of(story) for end in (u, v)}
        needed.update(moment for moment, (u, _) in zip(path, story, strict=True) if u in ends)

    def without_bystanders(story: Story, path: list[int]) -> Story:
        events = [event for moment, event in zip(path, story, strict=True) if moment in needed or event.edges is None]
        return story if len(events) == len(story) else within_rules(events, Rules(max_weight=ANY_WEIGHT))

    stories = list(dict.fromkeys(starmap(without_bystanders, kept)))
    return solved if stories == list(tree.stories) else solve(merged(stories))


def polished(solved: Solved, most: float | None, is_worth_it: Callable[[float, float], bool]) -> Solved:
    """Lower the tree's bound by linear steps in a trust region, keeping the weights between 1 and `most`.

    Nothing changes if `most` is None. The descent continues while `is_worth_it(bound, gain)` is true for the current
    bound and the gain that the next step predicts.
    """
    reach = FIRST_REACH
    for _ in range(MOST_STEPS if most else 0):
        weights, promised = better_weights(solved, reach, most or 1)
        if not is_worth_it(solved.bound, gain := solved.bound - promised):
            break
        moved = solve(merged(reweighted(solved.tree, weights.tolist())), near=solved)
        reach = min(2 * reach, LONGEST_REACH) if solved.bound - moved.bound > gain / 2 else reach / 3
        solved = min(solved, moved, key=lambda each: each.bound)
    return solved


def reweighted(tree: Merged, weights: Sequence[float]) -> list[Story]:
    """Return the tree's stories (its instances as lists of events) with these weights on the edges."""

    def changed(story: Story, own: Iterator[float]) -> Story:
        return tuple(Event(e.vertex, tuple((v, next(own)) for v, _ in e.edges)) if e.edges else e for e in story)

    stories = zip(tree.stories, tree.edges, strict=True)
    return list(dict.fromkeys(changed(story, map(weights.__getitem__, edges)) for story, edges in stories))
