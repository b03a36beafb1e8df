from argparse import ArgumentParser

import adversary
from adversary.cli import results
from adversary.cli.flags import Keywords, add_reading, add_source, common_group
from adversary.common.rounding import graph_size
from adversary.common.text import Lines, shown_path


def add_flags(command: ArgumentParser) -> None:
    common = common_group(command, "SOURCE --out FILE")
    meaning = "the file to write, as GraphML if its name ends in .graphml and otherwise as JSON"
    common.add_argument("--out", metavar="FILE", required=True, help=meaning)
    add_source(command, common)
    add_reading(command)


def call(given: Keywords) -> "results.Generated":
    del given["tracking"]
    return adversary.generate_instance(**given)


def summarise(result: "results.Generated") -> Lines:
    yield f"Saved {graph_size(result.vertices, result.edges)} to {shown_path(result.file)}"
