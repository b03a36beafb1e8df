import sys
from argparse import ArgumentParser

from adversary.cli.flags import Keywords


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("--port", type=int, default=5000, help="on 127.0.0.1 (default: 5000; 0 for any free one)")
    command.add_argument("--no-browser", action="store_true", help="only print the address")


def call(given: Keywords) -> None:
    from adversary.commands.ui import serve_pages

    serve_pages(given["tracking"], port=given["port"], browse=sys.stderr.isatty() and not given["no_browser"])
