from __future__ import annotations

from argparse import ArgumentParser
from typing import TYPE_CHECKING

from adversary.cli.flags import PRICING, add_budget, add_grid, add_plot, add_reading
from adversary.cli.text import Lines, shown_path, table
from adversary.common.rounding import down, played

if TYPE_CHECKING:
    from adversary.commands.price_compare import Comparison

HELP = "put each pricing's guarantee beside its worst attack"
FUNCTION = "compare_pricings"


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("pricings", nargs="+", metavar="PRICING", help=PRICING)
    command.add_argument("-a", "--algorithm", metavar="NAME", help="default: the first file's, else history")
    command.add_argument("--family", help="to attack with (default: ladder; h-curve for water-filling)")
    add_grid(command)
    add_budget(command)
    add_plot(command, "the pricings and their intervals")
    command.add_argument("--on", action="append", metavar="SOURCE", help="also play each on this; may be repeated")
    add_reading(command)


def summarise(result: Comparison) -> Lines:
    yield f"{result.algorithm}: each ratio lies between the guarantee and the worst attack on {result.family}."
    rows = [
        [
            row.pricing,
            down(row.guarantee),
            played(row.worst_ratio),
            *(played(on.ratio) for on in row.everyday),
            row.binds,
        ]
        for row in result.rows
    ]
    sources = [on.source for on in result.rows[0].everyday]
    yield from table([["pricing", "guarantee", "worst attack", *sources, "the guarantee binds in"], *rows])
    yield f"Drawn in {shown_path(result.plot)}" if result.plot else "To draw them, give --plot FILE."
