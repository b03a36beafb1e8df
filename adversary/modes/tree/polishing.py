"""Improve a tree without changing its shape: drop what does not count, and move its weights downhill."""

from collections.abc import Callable, Iterator, Sequence
from itertools import compress, starmap

from adversary.bounds.set_program import Merged, Solved, better_weights, merged, solve
from search_spaces.rules.rules import ANY_WEIGHT, Rules
from search_spaces.stories import Event, Story, edges_of, within_rules

MOST_STEPS = 100  # along a curved valley it would else creep on for seconds
NO_SHARE = 1e-9
FIRST_REACH, LONGEST_REACH = 0.5, 2.0  # of a step, in the logarithms of the weights


def pruned(solved: Solved) -> Solved:
    """Without the stories whose share is 0, and the vertices that get no edge in any story. The bound stays."""
    tree = solved.tree
    kept = list(compress(zip(tree.stories, tree.paths, strict=True), solved.shares > NO_SHARE))
    needed = set[int]()  # the moments at which those come and go who get an edge
    for story, path in kept:
        ends = {end for u, v, _ in edges_of(story) for end in (u, v)}
        needed.update(moment for moment, (u, _) in zip(path, story, strict=True) if u in ends)

    def without_bystanders(story: Story, path: list[int]) -> Story:
        events = [event for moment, event in zip(path, story, strict=True) if moment in needed or event.edges is None]
        return story if len(events) == len(story) else within_rules(events, Rules(max_weight=ANY_WEIGHT))

    stories = list(dict.fromkeys(starmap(without_bystanders, kept)))
    return solved if stories == list(tree.stories) else solve(merged(stories))


def polished(solved: Solved, most: float | None, is_worth_it: Callable[[float, float], bool]) -> Solved:
    """A descent by linear steps within a trusted reach, with weights from 1 to `most`, if there are any.

    It goes on while the next step `is_worth_it`, by the bound so far and the gain that the step promises.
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
    """Its stories, with these weights on its edges."""

    def changed(story: Story, own: Iterator[float]) -> Story:
        return tuple(Event(e.vertex, tuple((v, next(own)) for v, _ in e.edges)) if e.edges else e for e in story)

    stories = zip(tree.stories, tree.edges, strict=True)
    return list(dict.fromkeys(changed(story, map(weights.__getitem__, edges)) for story, edges in stories))
