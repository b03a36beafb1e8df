from argparse import ArgumentParser, BooleanOptionalAction

import adversary
from adversary.cli import results
from adversary.cli.flags import Keywords, add_proof_rules, seconds
from adversary.cli.text import guarantee_lines, saved
from adversary.common.text import Lines, shown_path


def add_flags(command: ArgumentParser) -> None:
    add = command.add_argument
    names = "water-filling, eager, history, weighted-water-filling or auction (default: the best for the rules)"
    add("algorithm", nargs="?", metavar="ALGORITHM", help=f"the algorithm to find a pricing for: {names}")
    add("--out", metavar="FILE", help="save the pricing in this file")
    add("--time", type=seconds, metavar="S", help="stop after this long, and check the best table so far")
    meaning = "the number of cells of the table (default: 24 for eager, 40 for history, 200 for water-filling)"
    add("--grid", type=int, metavar="N", help=meaning)
    add("--refinement", type=int, metavar="R", help="how many fine cells the proof uses for each cell of the table")
    add("--payments", action=BooleanOptionalAction, help="also optimize a table of payments (default: on for eager)")
    add("--paper", action="store_true", help="solve the paper's linear program as written")
    meaning = "with --paper, use a coarser table of N cells, which is feasible but may not be optimal"
    add("--table-grid", type=int, metavar="N", help=meaning)
    add_proof_rules(command)


def call(given: Keywords) -> "results.OptimizeResult":
    return adversary.optimize_pricing(**given)


def summarise(result: "results.OptimizeResult") -> Lines:
    from algorithms.prices.pricing import table_kind

    status = {
        "optimum": "its optimum",
        "local": "a local optimum, since the payments are optimized too",
        "feasible": f"only feasible: the table has {result.grid} cells, fewer than the LP allows",
    }
    meaning = status.get(result.status, "the best by the time limit")
    rounds = f" after {result.rounds} rounds" if result.rounds or result.status != "optimum" else ""
    yield from guarantee_lines(result)
    yield f"LP value {result.lp_value:.7f}{rounds} ({meaning})."
    yield from saved(result.file)
    if (
        result.file
        and not table_kind(result.algorithm).steers_play
        and result.status != "stopped"
        and not result.restrict
    ):
        yield f"Play the hard curve from its duals with: adversary run h-curve --set curve={shown_path(result.file)}"
    elif not result.file:
        yield "To keep the table, give --out FILE."
        if result.run_id:
            yield "It is also among the MLflow run's artifacts."
