"""The commands, as one parser."""

import argparse
from importlib import import_module
from typing import Any, NoReturn

from adversary.cli.flags import add_common
from adversary.tracking.addresses import without_credentials

#: What each command does, in the order of --help.
COMMANDS = {
    "search": "find the worst instance for an algorithm, or a bound on all algorithms",
    "explain": "show where in one play an algorithm fell behind the optimum",
    "tune": "find the constructor arguments with which your matcher has the best worst case",
    "check": "fail if an algorithm misses a threshold on saved or new attacks, for use in CI",
    "campaign": "run every search that a TOML file lists",
    "run": "play algorithms on one instance",
    "generate": "write an instance to a file, with every vertex and edge listed",
    "shrink": "make an attack smaller while its result stays as bad",
    "bound": "prove a bound on all algorithms from an instance, a blueprint or a set of instances",
    "price optimize": "find the best pricing by linear programming, and prove its guarantee",
    "price show": "describe or export a pricing, with its guarantee",
    "price compare": "compare pricings by their guarantees and their worst attacks",
    "verify": "check the claim of a pricing file, an attack file, a bound file or a shipped record",
    "leaderboard": "show the best results in the store",
    "report": "write the results in the store as one HTML page",
    "ui": "browse the store in MLflow's web interface",
    "reproduce": "recompute the paper's numbers and compare them with the published values",
    "list": "list the algorithms, pricings, families, restrictions and shipped records",
}
GROUPS = {"price": "optimize, show and compare pricings"}


class Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options, allow_abbrev=False)  # an abbreviation would break when a flag is added

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"error: {without_credentials(message)}. See: {self.prog} --help\n")


class _Version(argparse.Action):
    """Looks the version up only when it is asked for, since that is slow."""

    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib.metadata import version

        print(f"adversary {version('matching-adversary')}")
        parser.exit()


def make_parser() -> Parser:
    parser = Parser(
        prog="adversary", description="Attack online matching algorithms.", epilog="Start with: adversary search"
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    parser.set_defaults(command=None, parser=parser)
    groups = {"": parser.add_subparsers(metavar="COMMAND")}
    for name, summary in COMMANDS.items():
        group, _, word = name.rpartition(" ")
        if group not in groups:
            groups[group] = _add_parser(groups[""], group, GROUPS[group]).add_subparsers(metavar="COMMAND")
        command = import_module(f"adversary.cli.commands.{name.replace(' ', '_')}")
        own = _add_parser(groups[group], word, summary)
        own.set_defaults(command=command)
        if hasattr(command, "add_flags"):
            command.add_flags(own)
        add_common(own)
    return parser


def _add_parser(group: Any, word: str, summary: str) -> Parser:
    parser: Parser = group.add_parser(word, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
    parser.set_defaults(parser=parser)
    return parser
