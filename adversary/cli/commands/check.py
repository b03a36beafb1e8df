from argparse import ArgumentParser

import adversary
from adversary.cli import results
from adversary.cli.flags import (
    ALGORITHM,
    Keywords,
    add_nearness,
    add_pricing,
    add_reading,
    add_rules,
    add_seed,
    add_user_limit,
    seconds,
)
from adversary.cli.text import naming
from adversary.common.text import Lines, shown_path


def add_flags(command: ArgumentParser) -> None:
    add = command.add_argument
    add("days", nargs="*", metavar="TABLE", help="your own days, to play in place of the search")
    add("-a", "--algorithm", required=True, metavar="NAME", help=ALGORITHM)
    add("--at-least", type=float, metavar="RATIO", help="the threshold: a lower ratio fails")
    add("--at-most", type=float, metavar="COST", help="with --maximize: a higher cost fails")
    add("--attacks", metavar="DIR", help="the folder to replay, and to add a new failure to")
    add(
        "--plays",
        type=int,
        metavar="N",
        help="how many instances the search plays; may be 0 (default: 2000, or 200 near each table)",
    )
    add("--time", type=seconds, metavar="S", help="search for this long instead; may be 0")
    add("--max-vertices", type=int, metavar="N", help="the size of the open search's largest instance (default: 300)")
    add_rules(command, "play only instances that meet this")
    add_pricing(command)
    add("--family", help="to search (default: open, or all for a threshold above 0.55)")
    add_seed(command)
    add_user_limit(command)
    add("--workers", type=int, metavar="N", help="default: 1, which needs no Ray")
    add_nearness(command)
    add_reading(command)


def call(given: Keywords) -> "results.Checked":
    from adversary.checking.verdict import BelowTheBar

    try:
        return adversary.check(**given)
    except BelowTheBar as failure:
        return failure.result


def summarise(result: "results.Checked") -> Lines:
    yield str(result)
    if result.file and not (result.passed or result.fault):
        again = naming(result.loaded_as, result.scenario, result.aim)
        yield f"See why with: adversary explain {shown_path(result.file)}{again}"
