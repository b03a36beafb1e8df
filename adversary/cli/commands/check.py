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
    common_group,
    seconds,
)
from adversary.cli.text import naming
from adversary.common.text import Lines, shown_path


def add_flags(command: ArgumentParser) -> None:
    meaning = "tables of your own real days, which are played in place of the search"
    command.add_argument("days", nargs="*", metavar="TABLE", help=meaning)
    add = common_group(command, "[TABLE ...] -a NAME (--at-least RATIO | --at-most COST) [--attacks DIR]").add_argument
    add("-a", "--algorithm", required=True, metavar="NAME", help=f"the algorithm to check: {ALGORITHM}")
    add("--at-least", type=float, metavar="RATIO", help="the threshold for the ratio: a lower ratio fails the check")
    add("--at-most", type=float, metavar="COST", help="the threshold for the cost of --maximize: a higher cost fails")
    add("--attacks", metavar="DIR", help="the folder of saved attacks to replay; a new failure is added to it")
    meaning = "how many instances the search plays; 0 turns the search off (default: 2000, or 200 near each table)"
    add("--plays", type=int, metavar="N", help=meaning)
    add("--time", type=seconds, metavar="S", help="search for this long instead; 0 turns the search off")
    add_rules(command, "play only instances that meet this restriction")
    details = command.add_argument_group("details of the search")
    add = details.add_argument
    meaning = "the number of vertices of the largest instance of the family `open` (default: 300)"
    add("--max-vertices", type=int, metavar="N", help=meaning)
    add("--family", help="the family to search (default: open, or all for a threshold above 0.55)")
    add_seed(details)
    add_user_limit(details)
    add(
        "--workers", type=int, metavar="N", help="the number of worker processes (default: 1, which does not start Ray)"
    )
    add_pricing(command)
    add_nearness(command)
    add_reading(command)


def call(given: Keywords) -> "results.Checked":
    from adversary.checking.verdict import BeyondThreshold

    try:
        return adversary.check(**given)
    except BeyondThreshold as failure:
        return failure.result


def summarise(result: "results.Checked") -> Lines:
    yield str(result)
    if result.file and not (result.passed or result.fault):
        again = naming(result.loaded_as, result.scenario, result.aim)
        yield f"See why with: adversary explain {shown_path(result.file)}{again}"
