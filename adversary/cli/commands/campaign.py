from argparse import ArgumentParser

import adversary
from adversary.cli import results
from adversary.cli.flags import Keywords, add_workers
from adversary.cli.text import storing
from adversary.common.rounding import up
from adversary.common.text import Lines, table

RESUMES = True


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("file", metavar="FILE", help="a TOML file of algorithms, pricings, families and seeds")
    command.add_argument("--resume", action="store_true", help="has no effect, since a campaign always resumes")
    add_workers(command)


def call(given: Keywords) -> "results.CampaignResult":
    del given["resume"]
    return adversary.run_campaign(**given)


def summarise(result: "results.CampaignResult") -> Lines:
    rows = [
        [s.name, s.claim, s.aim.figure(s.best), f"{s.trials:,}", up(s.bound) if s.bound else ""]
        for s in result.searches
    ]
    yield from table([["search", "claim", "value", "trials", "shipped bound"], *rows])
    yield from (f"{name} stopped: {cause}" for name, cause in result.failures.items())
    yield f"Next: adversary leaderboard{storing(result.store)}"
