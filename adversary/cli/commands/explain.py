from argparse import ArgumentParser
from collections.abc import Sequence

import adversary
from adversary.cli import results
from adversary.cli.flags import (
    ALGORITHM,
    Keywords,
    add_draws,
    add_pricing,
    add_reading,
    add_scoring,
    add_source,
    add_user_limit,
    common_group,
)
from adversary.common.text import Lines, shown_path, table, wrapped

MOST_EVENTS = 48  # about a screen
MOST_EDGES = 5
IN_A_CELL = 2  # neighbours or matches
BAR = 30  # columns


def add_flags(command: ArgumentParser) -> None:
    common = common_group(command, "SOURCE [-a NAME]")
    add = common.add_argument
    add("-a", "--algorithm", metavar="NAME", help=f"the algorithm to explain: {ALGORITHM} (default: the attack's)")
    add("--out", metavar="FILE", help="write an HTML page that steps through the play")
    add_source(command, common)
    add_draws(common)
    add_user_limit(common)
    add_scoring(command)
    add_pricing(command)
    add_reading(command)


def call(given: Keywords) -> "results.Explanation | results.SetExplanation":
    return adversary.explain_play(**given)


def summarise(result: "results.Explanation | results.SetExplanation") -> Lines:
    from adversary.explaining import wording
    from adversary.explaining.set_tree import SetExplanation

    if isinstance(result, SetExplanation):
        yield from (*wrapped(result.headline), "", result.tree, "")
        yield f"Saved the page to {shown_path(result.file)}" if result.file else "To explain an algorithm, give -a."
        return
    yield from (*wrapped(wording.headline(result)), "")
    if result.requests:
        yield f"{result.requests}\n"
    if result.groups:
        yield from (f"{wording.GROUPS_TITLE}:", *table(wording.group_table(result.groups)), "")
        yield from ("The loss over time:", *_periods(result.events), "")
    elif result.events:
        yield from (*_events(result.events), "")
    if result.optimum_edges:
        edges = wording.edge_table(result.optimum_edges[:MOST_EDGES], IN_A_CELL)
        yield from (f"{wording.edges_title(result)}:", *table(edges), "")
    for finding in result.findings:
        yield from wrapped(finding)
    yield f"Saved the page to {shown_path(result.file)}" if result.file else "To step through it, give --out page.html"


def _events(events: Sequence["results.Event"]) -> Lines:
    """Yield a table of the events. If there are too many, keep those that lost most, then those that matched most."""
    from adversary.explaining.wording import amounts, figure, seen

    shown = sorted(events, key=lambda event: (-event.lost, -event.matched))[:MOST_EVENTS]
    rows = [["event", "", "sees", "matches", "the optimum has", "lost"]]
    for event in sorted(shown, key=lambda event: event.number):
        what = f"{event.vertex} {'arrives' if event.kind == 'arrival' else 'leaves'}"
        what = f"tick at {event.time:.15g}" if event.kind == "tick" else what
        cells = seen(event, IN_A_CELL), amounts(event.matches, 1), amounts(event.optimum, 1)
        rows.append([str(event.number), what, *cells, figure(event.lost) if event.lost else ""])
    yield from table(rows)
    if len(events) > len(shown):
        yield f"{len(events) - len(shown):,} events that cost less are left out. The page and --json have them all."


def _periods(periods: Sequence["results.Event"]) -> Lines:
    from adversary.explaining.wording import figure

    most = max(period.lost for period in periods)
    rows = [["events", "from the time", "matched", "lost", ""]]
    for period in periods:
        bar = "#" * round(BAR * period.lost / most) if most > 1e-6 else ""
        span = f"{period.number:,} to {period.until:,}", f"{period.time:.13g}"
        rows.append([*span, figure(period.matched), figure(period.lost), bar])
    yield from table(rows)
