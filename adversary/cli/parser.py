"""The commands, as one parser."""

import argparse
from importlib import import_module
from typing import Any, NoReturn

from adversary.cli.flags import add_common
from adversary.tracking.addresses import without_credentials

#: What each command does, in the order of --help.
COMMANDS = {
    "search": "find the worst instance for an algorithm, or a bound on all",
    "explain": "show where in one play the ratio was lost",
    "tune": "find the arguments of your class that do best against the adversary",
    "check": "fail if an algorithm is below a ratio on saved attacks or on new ones, for CI",
    "campaign": "run every search that a TOML file lists",
    "run": "play algorithms on one instance",
    "generate": "write the explicit instance",
    "shrink": "find the smallest instance that is still as bad",
    "bound": "bound every algorithm by an instance, a blueprint or a set of instances",
    "price optimize": "solve the pricing LP and prove the table's guarantee",
    "price show": "describe or export a pricing, with its guarantee",
    "price compare": "say which pricing is better, by its guarantee and its worst attack",
    "verify": "check a pricing, attack or bound file",
    "leaderboard": "show the best results in the store",
    "report": "write the results as one HTML page",
    "ui": "open MLflow's pages on the store",
    "reproduce": "compute the paper's numbers again",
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
