import textwrap
from argparse import ArgumentParser

import adversary
from adversary.cli import results
from adversary.cli.flags import Keywords, add_plot, add_reading, add_rules, add_source, common_group
from adversary.cli.text import BLIND, about_a_bound, saved
from adversary.common.rounding import down, up
from adversary.common.text import Lines, shown_path, table, under

LONGEST_FRACTION = 40  # characters


def add_flags(command: ArgumentParser) -> None:
    common = common_group(command, "SOURCE [OTHER ...]")
    add = common.add_argument
    add("--out", metavar="FILE", help="save the proof in this file, for `adversary verify`")
    meaning = "bound only the algorithms that ignore an edge until the deadline of one of its ends"
    add("--blind", action="store_true", help=meaning)
    add_plot(common, "the blueprint")
    add_source(command, common)
    meaning = "further instances that begin like SOURCE; the bound is then proved from the whole set"
    command.add_argument("others", nargs="*", default=[], metavar="OTHER", help=meaning)
    add_rules(command, "refuse a bound that does not hold under this restriction", for_attacks=False)
    add_reading(command)


def call(given: Keywords) -> "results.BoundResult":
    return adversary.prove_bound([given.pop("source"), *given.pop("others")], **given)


def summarise(result: "results.BoundResult") -> Lines:
    yield from _of_a_set(result) if result.members else _of_a_blueprint(result)
    yield from about_a_bound(result.bound, result.claim == "blind bound", result.holds)
    yield from saved(result.file)
    if result.members and result.file:
        yield f"See why with: adversary explain {shown_path(result.file)}"


def _of_a_set(result: "results.BoundResult") -> Lines:
    exactly = f", exactly {result.exact}" if len(result.exact) < LONGEST_FRACTION else ""
    yield f"Bound {up(result.bound)}{exactly}{under(result.holds.rules if result.holds else '')}."
    yield "Every algorithm gets at most that on one of these instances. An instance with the share 0 is not needed."
    if result.bound == 1:
        yield "That says nothing. The instances must have the same edges and weights up to a deadline, and then differ."
    yield from table([["instance", "share"], *([name, f"{share:.4f}"] for name, share in result.members)])


def _of_a_blueprint(result: "results.BoundResult") -> Lines:
    blind = result.claim == "blind bound"
    amounts = f"{up(result.matched)} of an optimum of {down(result.optimum)}"
    meaning = f"No {BLIND if blind else 'algorithm'} matches more on average over the shuffles of look-alike vertices."
    meaning += " On one fixed labelling an algorithm can be lucky and exceed it."
    if result.has_stock:
        amounts += " a stage"
        meaning += f" A finite run of stages adds {up(result.boundary)} once, for the last stock."
    yield f"{'Blind bound' if blind else 'Bound'} {up(result.bound)} on {result.source}: {amounts}."
    yield from textwrap.wrap(meaning, 100)
