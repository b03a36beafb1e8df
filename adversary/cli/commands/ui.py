from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace

import adversary
from adversary.cli.command import Command


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("--port", type=int, default=5000, help="on 127.0.0.1 (default: 5000; 0 for any free one)")
    command.add_argument("--no-browser", action="store_true", help="only print the address")


def call(flags: Namespace, tracking: adversary.Tracking) -> None:
    from adversary.commands.ui import serve_pages

    serve_pages(tracking, port=flags.port, browse=sys.stderr.isatty() and not flags.no_browser)


COMMAND = Command(help="open MLflow's pages on the store", add_flags=add_flags, call=call)
