import textwrap
from argparse import ArgumentParser

from adversary.cli import results
from adversary.cli.flags import add_plot, add_source
from adversary.cli.text import BLIND, Lines, against_published_bound, saved
from adversary.common.rounding import down, up


def add_flags(command: ArgumentParser) -> None:
    add_source(command)
    command.add_argument("--blind", action="store_true", help="for algorithms that ignore an edge until a deadline")
    command.add_argument("--out", metavar="FILE", help="write the proof, for `adversary verify`")
    add_plot(command, "the blueprint")


def summarise(result: "results.BoundResult") -> Lines:
    blind = result.claim == "blind bound"
    amounts = f"{up(result.matched)} of an optimum of {down(result.optimum)}"
    meaning = f"No {BLIND if blind else 'algorithm'} matches more on average over the shuffles of look-alike vertices."
    meaning += " On one fixed labelling an algorithm can be lucky and exceed it."
    if result.has_stock:
        amounts += " a stage"
        meaning += f" A finite run of stages adds {up(result.boundary)} once, for the last stock."
    yield f"{'Blind bound' if blind else 'Bound'} {up(result.bound)} on {result.source}: {amounts}."
    yield from textwrap.wrap(meaning, 100)
    yield from against_published_bound(result.bound, blind)
    yield from saved(result.file)
