"""A small instance as a table of its requests, in the user's own terms."""

from collections import defaultdict
from collections.abc import Iterator

from adversary.common.text import table
from algorithms.basics.arrays import Floats
from algorithms.model.instance import Instance
from algorithms.model.scoring import Score
from algorithms.optimal.witness import Optimum
from search_spaces.rules.rules import Rules

MOST_REQUESTS = 40
MOST_IN_A_CELL = 4  # partners or neighbours
MOST_MISSED = 5
NOISE = 1e-9


def requests_text(instance: Instance, rules: Rules, scored: Score | None = None, best: Optimum | None = None) -> str:
    """Return the table, or an empty text if it is too long. With a score it shows the matches and the missed pairs."""
    if not instance.requests or not 0 < instance.vertex_count <= MOST_REQUESTS:
        return ""
    matches = scored.matches if scored else None
    partners = _partners(instance, matches) if matches is not None else {}
    rows = [["request", "arrival", "deadline", *instance.requests.names, "suits", "matched with"]]
    for u in instance.turns[0].argsort().tolist():
        values = instance.name(u), instance.arrival[u], instance.deadline[u], *instance.requests.rows[u]
        suits = listed([cell(instance.name(v)) for v in instance.neighbours(u)])
        rows.append([*map(cell, values), suits, "" if matches is None else listed(partners[u])])
    lines = list(table(rows))
    if scored and matches is not None and best and not rules.aim:
        lines += ["The matches are those of one of its plays."] * (scored.draws > 1)
        lines += _missed(instance, matches, best)
    if scenario := rules.scenario:
        columns = zip(scenario.attributes, zip(*instance.requests.rows, strict=True), strict=True)
        if usual := [each.name for each, values in columns if set(values) == {each.default}]:
            lines.append(f"Every request has the default {', '.join(usual)}.")
    if rules.tick:
        lines.append(f"The matcher ticks at each multiple of {rules.tick:.9g} s.")
    return "\n".join(lines)


def _partners(instance: Instance, matches: Floats) -> dict[int, list[str]]:
    partners = defaultdict[int, list[str]](list)
    for u, v, amount, time in matches[matches[:, 2] > NOISE].tolist():
        when = f"{f' by {amount:.3g}' * (amount < 1 - NOISE)} at {cell(time)}"
        for one, other in ((u, v), (v, u)):
            partners[int(one)].append(cell(instance.name(int(other))) + when)
    return partners


def _missed(instance: Instance, matches: Floats, best: Optimum) -> Iterator[str]:
    """Yield a line for each pair of the optimum whose two requests got less in the play than in the optimum."""
    got = defaultdict[int, float](float)
    for u, v, amount, _ in matches.tolist():
        for end in (u, v):
            got[int(end)] += amount * float(instance.weights_of(int(u), int(v)))
    pairs = zip(best.pairs.tolist(), best.worth, strict=True)
    missed = [(u, v) for (u, v), due in pairs if got[u] + got[v] < 2 * due * (1 - NOISE)]
    for u, v in missed[:MOST_MISSED]:
        pair = f"{cell(instance.name(u))} with {cell(instance.name(v))}"
        worth = "" if instance.weights is None else f", worth {instance.weights_of(u, v):.6g}"
        start, end = instance.arrival[[u, v]].max(), instance.deadline[[u, v]].min()
        when = f"from {cell(start)} to {cell(end)}" if start < end else f"for an instant, at {cell(start)}"
        taken = "".join(
            f" {cell(instance.name(own))} was matched elsewhere." for own in (u, v) if got[own] > got[u + v - own]
        )
        yield f"Missed: {pair}{worth}. Both were there {when}.{taken}"
    if missed[MOST_MISSED:]:
        yield f"{len(missed) - MOST_MISSED} more pairs of the optimum were missed."


def listed(items: list[str]) -> str:
    more = f" and {len(items) - MOST_IN_A_CELL} more" if items[MOST_IN_A_CELL:] else ""
    return ", ".join(items[:MOST_IN_A_CELL]) + more or "nobody"


def cell(value: object) -> str:
    return f"{value:.15g}" if isinstance(value, float) else " ".join(str(value).splitlines())
