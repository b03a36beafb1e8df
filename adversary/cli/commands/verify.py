from argparse import ArgumentParser

import adversary
from adversary.cli import results
from adversary.cli.flags import Keywords, add_rules, add_user_limit
from adversary.cli.text import BLIND, about_a_bound, against_published_guarantee, every_instance
from adversary.common.rounding import down, up
from adversary.common.text import Lines, under


def add_flags(command: ArgumentParser) -> None:
    add = command.add_argument
    add("file", metavar="FILE", help="a pricing file, an attack file, a bound file, or the name of a shipped record")
    add("-a", "--algorithm", metavar="FILE.py:Class", help="your own algorithm, if the file is an attack on it")
    add_user_limit(command)
    add_rules(command, "also check that the claim holds under this restriction")


def call(given: Keywords) -> "results.Verified":
    return adversary.verify_file(**given)


def summarise(result: "results.Verified") -> Lines:
    if result.claim == "guarantee":
        gets = f"gets at least {down(result.value)} on {every_instance(result.restrict, result.max_weight)}"
        yield f"Proved: {result.algorithm} with {result.pricing} {gets}."
        yield result.evidence
        yield from against_published_guarantee(result.algorithm, result.value, result.restrict, result.max_weight)
    elif result.claim == "attack":
        table = f" with {result.pricing}" if result.pricing else ""
        yield f"Confirmed: {result.algorithm}{table} {result.aim.says(result)} on this instance{under(result.rules)}."
        yield result.evidence
        if result.restrict:
            yield f"The instance meets: {', '.join(result.restrict)}."
    else:
        blind = result.claim == "blind bound"
        start = f"Proved (a blind bound): no {BLIND}" if blind else "Proved: no algorithm"
        yield f"{start} has a competitive ratio above {up(result.value)}{under(result.rules)}."
        yield from (result.evidence, *about_a_bound(result.value, blind, result.holds))
