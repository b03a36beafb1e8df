from argparse import ArgumentParser

from adversary.cli import results
from adversary.cli.flags import add_source
from adversary.cli.text import Lines, shown_path
from adversary.common.rounding import graph_size


def add_flags(command: ArgumentParser) -> None:
    add_source(command)
    command.add_argument("--out", metavar="FILE", required=True, help="JSON, or GraphML if it ends in .graphml")


def summarise(result: "results.Generated") -> Lines:
    yield f"Saved {graph_size(result.vertices, result.edges)} to {shown_path(result.file)}"
