from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

import adversary
from adversary.cli.command import Command
from adversary.cli.flags import ALGORITHM, add_plot, add_pricing, add_source, add_user_limit, source_options
from adversary.cli.text import Lines, mean, shown_path
from adversary.common.rounding import graph_size

if TYPE_CHECKING:
    from adversary.commands.shrink import Shrunk


def add_flags(command: ArgumentParser) -> None:
    add_source(command)
    command.add_argument("-a", "--algorithm", metavar="NAME", help=ALGORITHM)
    add_pricing(command)
    command.add_argument("--at-most", type=float, metavar="RATIO", help="the ratio to keep (default: the instance's)")
    command.add_argument("--out", metavar="FILE", help="write the small instance")
    add_user_limit(command)
    add_plot(command, "its timeline")


def call(flags: Namespace, tracking: adversary.Tracking) -> Shrunk:
    return adversary.shrink_instance(
        **source_options(flags),
        algorithm=flags.algorithm,
        out=flags.out,
        at_most=flags.at_most,
        pricing=flags.pricing,
        grid=flags.grid,
        plot=flags.plot,
        seconds=flags.trial_time,
        tracking=tracking,
    )


def summarise(result: Shrunk) -> Lines:
    size = graph_size(result.vertices, result.edges)
    yield f"{result.algorithm} gets {mean(result.ratio, result.margin)} on {size}."
    yield from filter(None, [result.timeline, result.file and f"Saved to {shown_path(result.file)}"])


COMMAND = Command(
    help="find the smallest instance that is still as bad", add_flags=add_flags, call=call, summarise=summarise
)
