from argparse import ArgumentParser

from adversary.cli import results
from adversary.cli.text import Lines, shown_path
from adversary.common.rounding import down, up


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("--out", metavar="FILE", default="report.html", help="default: report.html")


def summarise(result: "results.Report") -> Lines:
    yield f"Without weights, the best possible ratio lies in [{down(result.lower)}, {up(result.upper)}]."
    yield f"Saved the report to {shown_path(result.file)}"
