from argparse import ArgumentParser

import adversary
from adversary.cli import results
from adversary.cli.flags import Keywords
from adversary.common.rounding import down, up
from adversary.common.text import Lines, shown_path


def add_flags(command: ArgumentParser) -> None:
    meaning = "the HTML file to write (default: report.html)"
    command.add_argument("--out", metavar="FILE", default="report.html", help=meaning)


def call(given: Keywords) -> "results.Report":
    return adversary.write_report(**given)


def summarise(result: "results.Report") -> Lines:
    yield f"Without weights, the best possible ratio lies in [{down(result.lower)}, {up(result.upper)}]."
    yield f"Saved the report to {shown_path(result.file)}"
