"""One period of a repeating instance, as a picture."""

from collections.abc import Sequence

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from adversary.drawing.plots import BLUE, GREY, ORANGE, new_figure, plain
from algorithms.basics.arrays import Floats, Ints

MOST_LABELS = 32


def period_picture(stays: tuple[Floats, Floats], edges: Ints, settled: Sequence[float], algorithm: str) -> Figure:
    """Draw the stays of one period above those of the next, each filled to its `settled` level if levels are given.

    An edge (i, j, s) joins vertex i to vertex j of s periods later. An edge that reaches beyond the next period ends in
    a stub.
    """
    size, (start, end) = len(stays[0]), stays
    row, filled = end.argsort(kind="stable").argsort().astype(float), np.array(settled or 0)
    figure, (plot,) = new_figure(8, min(1.6 + 0.5 * size, 10))
    for later, alpha in ((0, 0.6), (1, 0.2)):
        top = row + later * (size + 1)
        plot.barh(top, end - start, 0.7, start + later, color="#e3e7ee", edgecolor=GREY, lw=0.5)
        plot.bar(start + later, -0.7 * filled, end - start, top + 0.35, align="edge", color=BLUE, alpha=alpha)
    i, j, s = edges.T
    i, j, s = np.where(s < 0, j, i), np.where(s < 0, i, j), abs(s)
    first, last = np.maximum(start[i], start[j] + s), np.minimum(end[i], end[j] + s)
    time = first + (last - first).clip(0, 1) * np.linspace(0.1, 0.6, len(s))
    ends = np.stack([np.column_stack([time, row[i]]), np.column_stack([time, row[j] + s * (size + 1)])], axis=1)
    ends[:, :, 1] = ends[:, :, 1].clip(max=2 * size + 1)
    is_small = size <= MOST_LABELS
    colours = [ORANGE if is_pair else "#333333" for is_pair in (i ^ 1 == j) & (s == 0)]
    plot.add_collection(LineCollection(list(ends), colors=colours, lw=1.2 if is_small else 0.15))
    if is_small:
        plot.plot(*ends.reshape(-1, 2).T, ".", color="#333333")
        for u, level in enumerate(settled):
            plot.annotate(f"{level:.3f}", (end[u], row[u]), (4, 0), textcoords="offset points", va="center")
        plot.set_yticks([*row, *row + size + 1], [*map(str, range(size)), *(f"{u}+1" for u in range(size))])
    else:
        plot.set_yticks([size / 2, 1.5 * size + 1], ["one period", "the next"])
    plot.set(xlabel="time, in periods", ylim=(2 * size + 1, -1))
    shown = f"{plain(algorithm)}: stays, edges and settled levels" if settled else "Stays and edges"
    plot.set_title(f"{shown}. The pairs are orange")
    return figure
