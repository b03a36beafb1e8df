from argparse import ArgumentParser

import adversary
from adversary.cli import results
from adversary.cli.flags import (
    ALGORITHM,
    Keywords,
    add_plot,
    add_pricing,
    add_reading,
    add_rules,
    add_source,
    add_user_limit,
    common_group,
    seconds,
)
from adversary.common.rounding import graph_size
from adversary.common.text import Lines, shown_path, under


def add_flags(command: ArgumentParser) -> None:
    common = common_group(command, "SOURCE [-a NAME] [--out FILE]")
    add = common.add_argument
    add("-a", "--algorithm", metavar="NAME", help=f"the algorithm under attack: {ALGORITHM} (default: the attack's)")
    add("--out", metavar="FILE", help="save the small instance in this file")
    meaning = "the highest ratio that the small instance may have (default: the ratio of SOURCE)"
    add("--at-most", type=float, metavar="RATIO", help=meaning)
    add("--time", type=seconds, metavar="S", help="stop after this long, with the smallest instance so far")
    add_plot(common, "the small instance's timeline")
    add_source(command, common)
    add_user_limit(common)
    add_rules(command, "keep to this restriction, in addition to those that an attack file states")
    add_pricing(command)
    add_reading(command)


def call(given: Keywords) -> "results.Shrunk":
    return adversary.shrink_instance(**given)


def summarise(result: "results.Shrunk") -> Lines:
    size = f"a period of {graph_size(*result.period)}" if result.period else graph_size(result.vertices, result.edges)
    yield f"{result.algorithm} {result.aim.says(result)} on {size}{under(result.rules)}."
    yield from filter(None, [result.timeline, result.file and f"Saved to {shown_path(result.file)}"])
    if result.table:
        yield f"The table of requests is {shown_path(result.table)}"
