"""The commands, as one parser."""

import argparse
from importlib import import_module
from typing import Any, NoReturn

from adversary.cli.flags import add_common

#: In the order of --help. Each has a file of its name in commands/.
COMMANDS = (
    "search",
    "explain",
    "tune",
    "campaign",
    "run",
    "generate",
    "shrink",
    "bound",
    "price optimize",
    "price show",
    "price compare",
    "verify",
    "leaderboard",
    "report",
    "ui",
    "reproduce",
    "list",
)
GROUPS = {"price": "optimize, show and compare pricings"}


class Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options, allow_abbrev=False)  # an abbreviation would break when a flag is added

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"error: {message}. See: {self.prog} --help\n")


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
    for name in COMMANDS:
        group, _, word = name.rpartition(" ")
        if group not in groups:
            groups[group] = _add_parser(groups[""], group, GROUPS[group]).add_subparsers(metavar="COMMAND")
        command = import_module(f"adversary.cli.commands.{name.replace(' ', '_')}")
        own = _add_parser(groups[group], word, command.HELP)
        own.set_defaults(command=command)
        if hasattr(command, "add_flags"):
            command.add_flags(own)
        add_common(own)
    return parser


def _add_parser(group: Any, word: str, summary: str) -> Parser:
    parser: Parser = group.add_parser(word, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
    parser.set_defaults(parser=parser)
    return parser
