"""A small instance as lines of text."""

from algorithms.basics.arrays import Floats
from algorithms.model.instance import Instance

MOST_VERTICES = 20  # at two columns for each event, more do not fit a terminal


def timeline_text(instance: Instance, levels: Floats | None = None) -> str:
    """Each vertex's window over the order of events, its final level and its neighbours. Empty if too large.

    >>> print(timeline_text(Instance.from_edges([0, 1], [2, 3], [(0, 1)])))
    0  [---]    joined to 1
    1    [---]  joined to 0
    """
    size = instance.vertex_count
    if not 0 < size <= MOST_VERTICES:
        return ""
    arrival, deadline = 2 * instance.events.argsort().reshape(2, size)
    names = [str(instance.name(u)) for u in range(size)]
    lines = []
    for u in arrival.argsort():
        window = (" " * arrival[u] + "[" + "-" * (deadline[u] - arrival[u] - 1) + "]").ljust(4 * size - 1)
        level = "" if levels is None else f"  level {levels[u]:.3f}"
        neighbours = ", ".join(names[v] for v in instance.neighbours(u)) or "nobody"
        lines.append(f"{names[u]:>{max(map(len, names))}}  {window}{level}  joined to {neighbours}")
    return "\n".join(lines)
