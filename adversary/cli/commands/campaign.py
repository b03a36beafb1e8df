from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

import adversary
from adversary.cli.command import Command
from adversary.cli.flags import add_workers
from adversary.cli.text import Lines, mean, table

if TYPE_CHECKING:
    from adversary.commands.campaign import CampaignResult


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("file", metavar="FILE", help="a TOML file of algorithms, pricings, families and seeds")
    command.add_argument("--resume", action="store_true", help="a campaign always resumes, so this changes nothing")
    add_workers(command)


def call(flags: Namespace, tracking: adversary.Tracking) -> CampaignResult:
    return adversary.run_campaign(flags.file, workers=flags.workers, address=flags.address, tracking=tracking)


def summarise(result: CampaignResult) -> Lines:
    rows = [[s.name, s.claim, mean(s.best.ratio, s.best.margin), f"{s.trials:,}"] for s in result.searches]
    yield from table([["search", "claim", "value", "trials"], *rows])
    yield from (f"{name} stopped: {cause}" for name, cause in result.failures.items())
    yield "Next: adversary leaderboard"


COMMAND = Command(
    help="run every search that a TOML file lists", add_flags=add_flags, call=call, summarise=summarise, resumes=True
)
