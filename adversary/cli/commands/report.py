from __future__ import annotations

from argparse import ArgumentParser
from typing import TYPE_CHECKING

from adversary.cli.text import Lines, shown_path
from adversary.common.rounding import down, up

if TYPE_CHECKING:
    from adversary.commands.report import Report


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("--out", metavar="FILE", default="report.html", help="default: report.html")


def summarise(result: Report) -> Lines:
    yield f"The best possible ratio lies in [{down(result.lower)}, {up(result.upper)}]."
    yield f"Saved the report to {shown_path(result.file)}"
