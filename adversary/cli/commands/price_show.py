from argparse import ArgumentParser

import adversary
from adversary.cli import results
from adversary.cli.flags import PRICING, Keywords, add_grid, add_plot, add_proof_rules
from adversary.cli.text import guarantee_lines, saved
from adversary.common.text import Lines, table


def add_flags(command: ArgumentParser) -> None:
    add = command.add_argument
    add("pricing", nargs="?", metavar="PRICING", help=f"the pricing: {PRICING}")
    meaning = "the built-in algorithm that uses the pricing (default: the file's, else the best for the rules)"
    add("-a", "--algorithm", metavar="NAME", help=meaning)
    add("--out", metavar="FILE", help="save the pricing and its guarantee in this file")
    add_plot(command, "the pricing")
    add_grid(command)
    add("--refinement", type=int, metavar="R", help="how many fine cells the proof uses for each cell of the table")
    add_proof_rules(command)


def call(given: Keywords) -> "results.PricingResult":
    return adversary.show_pricing(**given)


def summarise(result: "results.PricingResult") -> Lines:
    from adversary.comparing.description import SAMPLE_PRICES
    from algorithms.prices.pricing import BUDGET, table_kind

    yield from guarantee_lines(result)
    is_price = not table_kind(result.algorithm).steers_play
    rows = [["level" if is_price else "price", *(f"{share * result.highest_price:g}" for share in SAMPLE_PRICES)]]
    for tau, row in zip(SAMPLE_PRICES, result.sample, strict=False):
        label = "price" if is_price else f"level at τ={tau:g}" if len(result.sample) > 1 else "level"
        rows.append(
            [label, *(f"{value:.3f}" if at >= tau else "" for at, value in zip(SAMPLE_PRICES, row, strict=True))]
        )
    budget = f"Each vertex bids with {result.sample[0][0]:g} of itself, and sells the rest."
    yield from [budget] if result.algorithm == BUDGET.name else ("", *table(rows))
    yield from saved(result.file)
