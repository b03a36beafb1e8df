"""An explanation in words, for the terminal and for the page alike."""

from collections.abc import Iterator, Sequence

from adversary.common.rounding import counted, graph_size, played, up
from adversary.explaining.blame import Difference, OptimumEdge
from adversary.explaining.events import Amount, Event
from adversary.explaining.explanation import Explanation
from adversary.explaining.groups import Group

GROUPS_TITLE = "Groups of similar vertices, with what each got while arriving, waiting and leaving"
MOST_LISTED = 4  # the most neighbours or matches that one phrase lists
MOST_FINDINGS = 3
FULL = 1 - 1e-6


def figure(amount: float) -> str:
    """Format an amount.

    It is rounded to the nearest value, because it is not a claim that must err on the safe side.
    """
    return f"{amount:,.0f}" if abs(amount) >= 1000 else f"{amount + 0:.3g}"


def listed(items: Sequence[str], most: int = MOST_LISTED) -> str:
    return ", ".join(items[:most]) + (f" and {len(items) - most:,} more" if len(items) > most else "")


def bracketed(weight: float | None) -> str:
    return "" if weight is None else f" ({weight:.7g})"


def amounts(matches: Sequence[Amount], most: int = MOST_LISTED) -> str:
    largest = sorted(matches, key=lambda match: -float(f"{match.worth:.9g}"))
    return listed([f"{each.u}–{each.v}{bracketed(each.weight)} by {figure(each.amount)}" for each in largest], most)


def seen(event: Event, most: int = MOST_LISTED) -> str:
    return listed([f"{each.vertex}{bracketed(each.weight)} at {figure(each.level)}" for each in event.saw], most)


def moment(event: Event | Difference) -> str:
    if event.kind != "tick":
        return f"event {event.number:,}, the {event.kind} of {event.vertex}"
    return f"event {event.number:,}, " + (f"the tick at {event.time:.15g}" if isinstance(event, Event) else "a tick")


def costliest(events: Sequence[Event]) -> Iterator[str]:
    """Yield a sentence for each of the events that lost most in a small play, and one for the rest."""
    losing = sorted((event for event in events if event.lost > 0), key=lambda event: -float(f"{event.lost:.9g}"))
    for event in losing[:MOST_FINDINGS]:
        yield f"An amount of {figure(event.lost)} was lost at {moment(event)}: {_cause(event)}"
    if rest := losing[MOST_FINDINGS:]:
        yield f"{figure(sum(event.lost for event in rest))} more was lost at {counted(len(rest), 'other event')}."


def _cause(event: Event) -> str:
    given = {other.vertex: other.level for other in event.saw}
    own = event.level or 0.0
    for match in event.matches:
        own += match.amount * (event.vertex in (match.u, match.v))
        given |= {end: given[end] + match.amount for end in (match.u, match.v) if end in given}
    with_room = sum(level < FULL for level in given.values())
    text = f"it matched {amounts(event.matches)}" if event.matches else "nothing was matched"
    if event.kind == "deadline" and own < FULL and with_room:
        text += f", though that vertex and {with_room:,} of its neighbours still had room"
    return f"{text}. The optimum has {amounts(event.optimum)}." if event.optimum else f"{text}."


def costliest_group(groups: Sequence[Group]) -> Iterator[str]:
    """Yield a sentence about the group of vertices that lost most in a large play, if anything was lost."""
    if groups and (whole := sum(group.lost for group in groups)) > 1 - FULL:
        worst = groups[0]
        who = f"{counted(worst.vertices, 'vertex', 'vertices')} that {worst.name}"
        yield f"{figure(worst.lost)} of the {figure(whole)} was lost by {who}. They end {worst.level:.0%} full."


def missed_by_the_clock(missed: Sequence[Amount]) -> Iterator[str]:
    if missed:
        edges, worth = counted(len(missed), "edge"), figure(sum(edge.worth for edge in missed))
        yield f"No tick falls while both ends are there on {edges} of the optimum, worth {worth}: {amounts(missed, 2)}."


def takers(edge: OptimumEdge, most: int = MOST_LISTED) -> str:
    return listed(
        [f"{t.end}–{t.other}{bracketed(t.weight)} by {figure(t.amount)} at event {t.event}" for t in edge.used_by], most
    )


def otherwise(difference: Difference | None, baseline: str) -> str:
    if not difference:
        return f"{baseline} does just the same."
    ours = _what_was_matched(difference.matches, difference.matched)
    theirs = _what_was_matched(difference.baseline_matches, difference.baseline_matched)
    return f"{baseline} first decides differently at {moment(difference)}: it matches {theirs}, instead of {ours}."


def _what_was_matched(matches: Sequence[Amount], matched: float) -> str:
    return amounts(matches) or (figure(matched) if matched else "nothing")


def headline(result: Explanation) -> str:
    size, share = graph_size(result.vertices, result.edges), played(result.ratio)
    text = f"On {result.source} ({size}), {result.algorithm} matches {figure(result.matched)} of an "
    text += f"{'integral ' * result.integral}optimum of {figure(result.optimum)}: a ratio of {share}"
    text += f" ± {up(result.margin)}. All amounts are means of {result.draws:,} draws." if result.draws > 1 else "."
    return f"{result.verdict} {text}".lstrip() + " Weights are in brackets." * result.has_weights


def group_table(groups: Sequence[Group]) -> list[list[str]]:
    rows = [["vertices that", "number", "degree", "arriving", "waiting", "leaving", "level", "lost"]]
    for group in groups:
        shares = group.on_arrival, group.while_waiting, group.at_deadline, group.level
        counts = f"{group.vertices:,}", figure(group.neighbours)
        rows.append([group.name, *counts, *(f"{share:.3f}" for share in shares), figure(group.lost)])
    return rows


def edges_title(result: Explanation) -> str:
    if result.has_weights:
        return "The optimum's edges that lost most, by their worth less half of what their ends got"
    return "The optimum's edges that were served worst, by the mean level of their ends"


def edge_table(edges: Sequence[OptimumEdge], most: int = MOST_LISTED) -> list[list[str]]:
    rows = [["edge", "amount", "lost", "served", "its ends were used up by"]]
    for edge in edges:
        name, lost = f"{edge.u}–{edge.v}{bracketed(edge.weight)}", "" if edge.weight is None else figure(edge.lost)
        rows.append([name, figure(edge.amount), lost, "" if lost else f"{edge.served:.3f}", takers(edge, most)])
    return rows
