from argparse import ArgumentParser

import adversary
from adversary.cli import results
from adversary.cli.flags import PRICING, Keywords, add_grid, add_plot, add_proof_rules
from adversary.cli.text import guarantee_lines, saved
from adversary.common.text import Lines, table


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("pricing", nargs="?", metavar="PRICING", help=f"{PRICING} (default: optimized)")
    command.add_argument("-a", "--algorithm", metavar="NAME", help="default: the file's, else the best for the rules")
    add_grid(command)
    add_proof_rules(command)
    command.add_argument("--refinement", type=int, metavar="R", help="fine cells of the proof for each cell")
    command.add_argument("--out", metavar="FILE", help="write it as a pricing file, with its guarantee")
    add_plot(command, "it")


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
