from argparse import ArgumentParser

import adversary
from adversary.cli import results
from adversary.cli.flags import (
    ALGORITHM,
    Keywords,
    add_plot,
    add_pricing,
    add_rules,
    add_source,
    add_user_limit,
    seconds,
)
from adversary.common.rounding import graph_size
from adversary.common.text import Lines, shown_path, under


def add_flags(command: ArgumentParser) -> None:
    add_source(command)
    command.add_argument("-a", "--algorithm", metavar="NAME", help=ALGORITHM)
    add_pricing(command)
    add_rules(command, "keep to instances that meet this, besides what an attack file states")
    command.add_argument("--at-most", type=float, metavar="RATIO", help="the ratio to keep (default: the instance's)")
    command.add_argument("--out", metavar="FILE", help="write the small instance")
    command.add_argument("--time", type=seconds, metavar="S", help="stop with the smallest found by then")
    add_user_limit(command)
    add_plot(command, "its timeline")


def call(given: Keywords) -> "results.Shrunk":
    return adversary.shrink_instance(**given)


def summarise(result: "results.Shrunk") -> Lines:
    size = f"a period of {graph_size(*result.period)}" if result.period else graph_size(result.vertices, result.edges)
    yield f"{result.algorithm} {result.aim.says(result)} on {size}{under(result.rules)}."
    yield from filter(None, [result.timeline, result.file and f"Saved to {shown_path(result.file)}"])
    if result.table:
        yield f"The table of requests is {shown_path(result.table)}"
