"""A small instance as lines of text."""

import numpy as np

from algorithms.basics.arrays import Floats
from algorithms.model.instance import Instance
from search_spaces.rules.rules import USUAL_RULES, Rules

MOST_VERTICES = 20  # at two columns for each event, more do not fit a terminal


def timeline_text(instance: Instance, levels: Floats | None = None, rules: Rules = USUAL_RULES) -> str:
    """Each vertex's window over the order of events, its final level and its neighbours. Empty if too large.

    Where those without neighbours make it too large, they are only counted.

    >>> print(timeline_text(Instance.from_edges([0, 1], [2, 3], [(0, 1)])))
    0  [---]    joined to 1
    1    [---]  joined to 0
    """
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
