"""Lines of text for a search with an objective: the requests with the highest cost, and two plays side by side."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from adversary.attacks.request_text import NOISE, cell, listed
from adversary.common.aims import Sought
from adversary.common.text import table
from algorithms.basics.arrays import Floats
from algorithms.model.algorithm import Algorithm
from algorithms.model.costs import COSTS
from algorithms.model.instance import Instance
from algorithms.model.scoring import Score

MOST_MOMENTS = 8  # the most moments of two plays that are shown side by side


def aim_lines(algorithm: Algorithm, instance: Instance, scored: Score) -> Iterator[str]:
    sought = Sought.of(algorithm)
    if sought.maximize in COSTS and scored.burdens is not None and len(scored.burdens):
        yield _bearers(sought.maximize or "", instance, scored.burdens, scored.harm)
    if scored.rival and scored.matches is not None and scored.rival.matches is not None:
        yield from _side_by_side(
            instance, [each.name for each in algorithm.sides], scored.matches, scored.rival.matches
        )


def _bearers(cost: str, instance: Instance, burdens: Floats, harm: Floats) -> str:
    u = int(harm.argmax())
    most, names = f"{burdens[u]:.6g}", [cell(instance.name(v)) for v in np.flatnonzero(harm == harm[u]).tolist()]
    if not burdens[u]:
        return f"The cost {cost} is 0 for every request."
    if cost == "overtaken":
        return f"Overtaken most often: {listed(names)}, {most} times."
    if cost == "wait":
        return f"Waited longest: {listed(names)}, for {most}."
    near = instance.neighbours(u)
    v = near[abs(burdens[near] - burdens[u]).argmin()]
    pair = f"{cell(instance.name(u))} and {cell(instance.name(v))}"
    since = cell(instance.arrival[[u, v]].max())
    return f"Idle longest: {pair} suit each other, and both waited for {most} from the time {since}."


def _side_by_side(instance: Instance, names: list[str], own: Floats, other: Floats) -> Iterator[str]:
    """Yield a table of what each algorithm matched at each moment, from the first moment at which they differ."""
    moments = defaultdict[float, tuple[list[str], list[str]]](lambda: ([], []))
    for side, matches in enumerate((own, other)):
        for u, v, amount, time in matches[matches[:, 2] > NOISE].tolist():
            pair = " with ".join(cell(instance.name(end)) for end in sorted((int(u), int(v))))
            moments[time][side].append(pair + f" by {amount:.3g}" * (amount < 1 - NOISE))
    times = sorted(moments)
    first = next((at for at, time in enumerate(times) if sorted(moments[time][0]) != sorted(moments[time][1])), None)
    if first is None:
        yield "The two make the same matches at the same times."
        return
    yield "The two plays, from the first decision at which they differ:"
    shown = times[first : first + MOST_MOMENTS]
    yield from table([["time", *names], *([cell(time), *map(listed, moments[time])] for time in shown)])
    if later := len(times) - first - len(shown):
        yield f"They match at {later:,} later times too."
