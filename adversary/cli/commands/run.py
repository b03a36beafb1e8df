from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

import adversary
from adversary.cli.command import Command
from adversary.cli.flags import ALGORITHM, add_plot, add_pricing, add_source, add_user_limit, source_options
from adversary.cli.text import Lines, table
from adversary.common.rounding import down, graph_size, up

if TYPE_CHECKING:
    from adversary.commands.run import RunResult


def add_flags(command: ArgumentParser) -> None:
    add_source(command)
    command.add_argument("-a", "--algorithm", action="append", metavar="NAME", help=f"{ALGORITHM}; may be repeated")
    add_pricing(command)
    command.add_argument("--draws", type=int, metavar="N", help="plays of a randomized algorithm (default: by size)")
    command.add_argument("--details", action="store_true", help="with --json: levels, duals and the flow on each edge")
    add_user_limit(command)
    add_plot(command, "the first algorithm's final levels")


def call(flags: Namespace, tracking: adversary.Tracking) -> RunResult:
    return adversary.run_algorithms(
        **source_options(flags),
        algorithms=flags.algorithm or (),
        pricing=flags.pricing,
        grid=flags.grid,
        draws=flags.draws,
        details=flags.details,
        plot=flags.plot,
        seconds=flags.trial_time,
        tracking=tracking,
    )


def summarise(result: RunResult) -> Lines:
    yield f"{result.source} has {graph_size(result.vertices, result.edges)}. The optimum is {result.optimum:,.10g}."
    rows = [["algorithm", "pricing", "matched", "ratio", "95% interval", "draws", "seconds"]]
    for played in result.results:
        chance = (
            [f"[{down(played.interval[0])}, {up(played.interval[1])}]", f"{played.draws:,}"]
            if played.interval
            else ["", ""]
        )
        rows.append(
            [
                played.algorithm,
                played.pricing or "",
                up(played.matched),
                up(played.ratio),
                *chance,
                f"{played.seconds:.3g}",
            ]
        )
    yield from table(rows)
    if result.timeline:
        yield f"\n{result.timeline}"


COMMAND = Command(help="play algorithms on one instance", add_flags=add_flags, call=call, summarise=summarise)
