"""A small instance as lines of text."""

from dataclasses import replace

import numpy as np

from adversary.attacks.aim_text import aim_lines
from adversary.attacks.candidate import Candidate
from adversary.attacks.request_text import MOST_REQUESTS, requests_text
from algorithms.basics.arrays import Floats
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import Score, timed_matches
from search_spaces.rules.rules import USUAL_RULES, Rules

MOST_VERTICES = 20  # at two columns for each event, more do not fit a terminal
MOST_EDGES_COMPARED = 2_000_000  # the most edges of an instance on which two plays are shown side by side


def with_matches(scored: Score, algorithm: Algorithm, instance: Instance, seed: int) -> Score:
    """Return the score with its matches, if `played_text` will show them. That takes one more play."""
    if scored.rival and instance.edge_count <= MOST_EDGES_COMPARED:
        scored = replace(
            scored, rival=replace(scored.rival, matches=timed_matches(algorithm.sides[1], instance, (seed, 0)))
        )
    elif not (instance.requests and instance.vertex_count <= MOST_REQUESTS):
        return scored
    return replace(scored, matches=timed_matches(algorithm, instance, (seed, 0)))


def played_text(candidate: Candidate, algorithm: Algorithm, scored: Score | None) -> str:
    """Return a play as text: a table of requests if the instance has requests, and otherwise a timeline.

    An objective other than the ratio adds its own lines.
    """
    instance, rules = candidate.instance, candidate.rules.against(algorithm)
    if instance.requests:
        text = requests_text(instance, rules, scored, candidate.optimum)
    else:
        text = timeline_text(instance, scored.levels if scored else None, rules)
    return "\n".join(filter(None, [text, *(aim_lines(algorithm, instance, scored) if scored else ())]))


def timeline_text(instance: Instance, levels: Floats | None = None, rules: Rules = USUAL_RULES) -> str:
    """Return a line for each vertex, with its stay drawn over the order of events, its final level and its neighbours.

    The text is empty if the instance is too large. If it is too large only because of vertices without neighbours,
    those vertices are counted instead of drawn.

    Where those without neighbours make it too large, they are only counted.

    >>> print(timeline_text(Instance.from_edges([0, 1], [2, 3], [(0, 1)])))
    0  [---]    joined to 1
    1    [---]  joined to 0
    """
    if instance.requests:
        return requests_text(instance, rules)
    size = instance.vertex_count
    shown = np.arange(size) if size <= MOST_VERTICES else np.flatnonzero(instance.neighbourhoods.degrees())
    if not 0 < len(shown) <= MOST_VERTICES:
        return ""
    arrival, deadline = 2 * instance.subgraph(shown).turns
    names = {u: " ".join(str(instance.name(u)).splitlines()) for u in shown.tolist()}
    lines = []
    for start, end, u in sorted(zip(arrival, deadline, names, strict=True)):
        window = (" " * start + "[" + "-" * (end - start - 1) + "]").ljust(4 * len(shown) - 1)
        level = "" if levels is None else f"  level {levels[u]:.3f}"
        if rules.shows_times:
            level += f"  from {instance.arrival[u]:.13g} to {instance.deadline[u]:.13g}"
        neighbours = ", ".join(names[v] + _weight(instance, u, v) for v in instance.neighbours(u)) or "nobody"
        lines.append(f"{names[u]:>{max(map(len, names.values()))}}  {window}{level}  joined to {neighbours}")
    if hidden := size - len(shown):
        lines.append(f"The other {hidden:,} are joined to nobody.")
    if instance.weights is not None:
        lines.append("Weights are in brackets.")
    if rules.tick:
        lines.append(f"It ticks at each multiple of {rules.tick:.9g}.")
    return "\n".join(lines)


def _weight(instance: Instance, u: int, v: int) -> str:
    return "" if instance.weights is None else f" ({instance.weights_of(u, v):.10g})"
