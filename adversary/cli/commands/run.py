from argparse import ArgumentParser
from typing import Any

import adversary
from adversary.cli import results
from adversary.cli.flags import (
    ALGORITHM,
    Keywords,
    add_draws,
    add_plot,
    add_pricing,
    add_reading,
    add_scoring,
    add_source,
    add_user_limit,
    common_group,
)
from adversary.cli.text import naming, restricting, saved
from adversary.common.rounding import down, graph_size, played, up
from adversary.common.text import Lines, table, wrapped

MOST_FLOWS = 20  # that are printed
COSTS = "served", "wait", "median", "p95", "idle", "overtaken"


def add_flags(command: ArgumentParser) -> None:
    common = common_group(command, "SOURCE [-a NAME]")
    add = common.add_argument
    meaning = f"an algorithm to play: {ALGORITHM}; may be repeated"
    add("-a", "--algorithm", dest="algorithms", action="append", metavar="NAME", help=meaning)
    add("--out", metavar="FILE", help="save the first algorithm's play in this file, as an attack")
    add_plot(common, "the first algorithm's final levels")
    add_source(command, common)
    details = command.add_argument_group("details of the play")
    add = details.add_argument
    add("--details", action="store_true", help="show the amount on each edge and, with --json, the levels and duals")
    add("--by", metavar="ATTRIBUTE", help="also show the costs for each value or range of this attribute")
    meaning = "build the instance from a blueprint during the play, reacting to the algorithm's matches"
    add("--adaptive", action="store_true", help=meaning)
    add_draws(details)
    add_user_limit(details)
    add_scoring(command)
    add_pricing(command)
    add_reading(command)


def call(given: Keywords) -> "results.RunResult":
    return adversary.run_algorithms(**given)


def summarise(result: "results.RunResult") -> Lines:
    if count := len(result.results[0].members):
        ratios = ([str(row + 1), *(played(own.members[row]) for own in result.results)] for row in range(count))
        yield from table([["instance", *(own.algorithm for own in result.results)], *ratios])
        yield "\nBelow is each algorithm's worst instance. To play another, give --set member=N."
    optimum = f"The {'integral ' * result.integral}optimum is {result.optimum:,.10g}."
    # The two ratios are shown side by side only where the two optima differ.
    integral = [own.matched / ratio for own in result.results if (ratio := own.integral_ratio or 0) > own.ratio + 1e-9]
    if integral and not (result.results[0].members or result.results[0].at_most):
        optimum += f" The integral optimum is {integral[0]:,.10g}."
    yield f"{result.source} has {graph_size(result.vertices, result.edges)}. {optimum}"
    aim = result.aim
    if aim.against:
        yield f"The {aim.noun} is measured against {aim.against}."
    shown = ["ratio" if aim.maximize else aim.noun, aim.noun, "95% interval", "integral ratio", *COSTS]
    rows = [["algorithm", "pricing", "instance", "matched", "at most", *shown, "draws", "seconds"]]
    for own in result.results:
        at_most, interval, draws = "" if own.at_most is None else up(own.at_most), "", ""
        if own.interval:
            interval, draws = f"[{down(own.interval[0])}, {up(own.interval[1])}]", f"{own.draws:,}"
        whole = played(own.integral_ratio) if integral and own.integral_ratio else ""
        cost = "" if own.cost is None or aim.noun in COSTS else aim.number(own.cost)
        figures = [played(own.matched), at_most, played(own.ratio), cost, interval, whole, *_costs(own), draws]
        figures.append(f"{own.seconds:.3g}")
        worst = str(1 + own.members.index(min(own.members))) if own.members else ""
        rows.append([own.algorithm, own.pricing or "", worst, *figures])
    yield from table(rows)
    if result.by:
        groups = ((own.algorithm, group) for own in result.results for group in own.groups)
        rows = [[name, group.group, f"{group.requests:,}", *_costs(group)] for name, group in groups]
        yield from ("", *table([["algorithm", result.by, "requests", *COSTS], *rows]))
    for own in result.results:
        if own.details:
            yield from _flows(own.algorithm, own.details.get("flows"))
    if result.edges and not result.scenario:
        scoring = f" --max-weight {result.max_weight:.0f}" if result.max_weight else ""
        scoring += " --optimum integral" * result.integral
        yield f"To attack with instances like it, search with:{restricting(result.meets)}{scoring}"
    yield from saved(result.file, naming(result.loaded_as, result.scenario, result.aim))
    if result.timeline:
        yield f"\n{result.timeline}"


def _costs(costs: "results.Costs") -> list[str]:
    figures = costs.wait, costs.wait_median, costs.wait_p95, costs.idle, costs.overtaken
    cells = ("" if each is None else f"{each:.0f}" if each >= 1000 else f"{each:.4g}" for each in figures)
    return ["" if costs.served is None else f"{costs.served:.1%}", *cells]


def _flows(algorithm: str, flows: list[list[Any]] | None) -> Lines:
    if flows is not None:
        shown = ", ".join(f"{u}–{v} by {amount:.4g}" for u, v, amount in flows[:MOST_FLOWS]) or "nothing"
        more = f" and {len(flows) - MOST_FLOWS:,} more" if len(flows) > MOST_FLOWS else ""
        yield from wrapped(f"{algorithm} matched {shown}{more}.")
    yield f"--json has all that is known of {algorithm}'s play, and `adversary explain` shows it event by event."
