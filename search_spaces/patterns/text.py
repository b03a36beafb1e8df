"""One period of a repeating instance, as lines of text."""

from collections.abc import Sequence

import numpy as np

from search_spaces.patterns.pattern import Pattern

MOST_VERTICES = 20
WIDTH = 40  # columns for the stays


def period_text(pattern: Pattern, settled: Sequence[float]) -> str:
    """Its stays to scale, any levels at which it settles, and each vertex's neighbours. Empty if too large.

    >>> path = Pattern.parse({"stays": [[0, 1.5], [0.5, 1.5]], "edges": [[0, 1, 0], [0, 0, 1]]})
    >>> print(period_text(path, [1, 0.5]))
    0  [-----------------------------]            level 1.000  joined to 0-1, 1, 0+1
    1            [-----------------------------]  level 0.500  joined to 0
    A period is 20 columns long. 3+1 is vertex 3 of the next period. The optimum pairs 0 with 1, and so on.
    """
    if pattern.size > MOST_VERTICES:
        return ""
    start, end = pattern.drawn_stays()
    scale, lines = WIDTH / (np.ptp([start, end]) or 1), []
    for u in start.argsort(kind="stable").tolist():
        first, last = (round((time - start.min()) * scale) for time in (start[u], end[u]))
        stay = (" " * first + "[" + "-" * (last - first - 1) + "]").ljust(WIDTH + 1)
        level = f"  level {settled[u]:.3f}" if settled else ""
        lines.append(f"{u:>{len(str(pattern.size - 1))}}  {stay}{level}  joined to {_near(pattern, u)}")
    lasts = f", and lasts {pattern.length:.9g}" if pattern.length != 1 else ""
    rest = "The optimum pairs 0 with 1, and so on." if pattern.weights is None else "Weights are in brackets."
    return "\n".join(
        [*lines, f"A period is {scale:.0f} columns long{lasts}. 3+1 is vertex 3 of the next period. {rest}"]
    )


def _near(pattern: Pattern, u: int) -> str:
    weights = [""] * len(pattern.edges) if pattern.weights is None else [f" ({w:.7g})" for w in pattern.weights]
    arcs = [
        (later, other, weight)
        for (i, j, s), weight in zip(pattern.edges.tolist(), weights, strict=True)
        for own, other, later in ((i, j, s), (j, i, -s))
        if own == u
    ]
    return ", ".join(f"{other}{f'{later:+}' if later else ''}{weight}" for later, other, weight in sorted(arcs))
