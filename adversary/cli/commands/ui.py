import sys
from argparse import ArgumentParser

from adversary.cli.flags import Keywords


def add_flags(command: ArgumentParser) -> None:
    meaning = "the port on 127.0.0.1 to serve on; 0 picks a free port (default: 5000)"
    command.add_argument("--port", type=int, default=5000, help=meaning)
    command.add_argument("--no-browser", action="store_true", help="print the address without opening a browser")


def call(given: Keywords) -> None:
    from adversary.commands.ui import serve_pages

    serve_pages(given["tracking"], port=given["port"], browse=sys.stderr.isatty() and not given["no_browser"])
