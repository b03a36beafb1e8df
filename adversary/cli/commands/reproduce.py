from __future__ import annotations

from argparse import Namespace
from typing import TYPE_CHECKING

import adversary
from adversary.cli.command import Command
from adversary.cli.text import Lines, table
from adversary.common.rounding import down, up

if TYPE_CHECKING:
    from adversary.commands.reproduce import Reproduction


def call(flags: Namespace, tracking: adversary.Tracking) -> Reproduction:
    return adversary.reproduce_paper(tracking=tracking)


def summarise(result: Reproduction) -> Lines:
    rows = [["", "published", "computed", ""]]
    for row in result.rows:
        rounded = down if row.side == "lower" else up
        rows.append([row.name, rounded(row.published).rstrip("0"), rounded(row.computed), "ok" if row.ok else "FAILED"])
    yield from table(rows)
    yield "All reproduced." if result.ok else "Not all of the paper's numbers were reproduced."


COMMAND = Command(help="compute the paper's numbers again", call=call, summarise=summarise)
