from argparse import ArgumentParser

import adversary
from adversary.cli import results
from adversary.cli.flags import Keywords, add_source
from adversary.common.rounding import graph_size
from adversary.common.text import Lines, shown_path


def add_flags(command: ArgumentParser) -> None:
    add_source(command)
    command.add_argument("--out", metavar="FILE", required=True, help="JSON, or GraphML if it ends in .graphml")


def call(given: Keywords) -> "results.Generated":
    del given["tracking"]
    return adversary.generate_instance(**given)


def summarise(result: "results.Generated") -> Lines:
    yield f"Saved {graph_size(result.vertices, result.edges)} to {shown_path(result.file)}"
