from argparse import ArgumentParser, BooleanOptionalAction

import adversary
from adversary.cli import results
from adversary.cli.flags import Keywords, add_proof_rules, seconds
from adversary.cli.text import guarantee_lines, saved
from adversary.common.text import Lines, shown_path


def add_flags(command: ArgumentParser) -> None:
    add = command.add_argument
    names = "water-filling, eager, history, weighted-water-filling or auction (default: the best for the rules)"
    add("algorithm", nargs="?", metavar="ALGORITHM", help=names)
    add(
        "--grid",
        type=int,
        metavar="N",
        help="cells of the table (default: 24 for eager, 40 for history, 200 for water-filling)",
    )
    add("--refinement", type=int, metavar="R", help="fine cells of the proof for each cell of the table")
    add("--payments", action=BooleanOptionalAction, help="move a table of payments too (default: for eager)")
    add("--paper", action="store_true", help="solve the paper's LP as written")
    add("--table-grid", type=int, metavar="N", help="with --paper: a coarser table, which gives a feasible point")
    add_proof_rules(command)
    add("--time", type=seconds, metavar="S", help="stop then, and check the best table so far")
    add("--out", metavar="FILE", help="write the pricing file")


def call(given: Keywords) -> "results.OptimizeResult":
    return adversary.optimize_pricing(**given)


def summarise(result: "results.OptimizeResult") -> Lines:
    from algorithms.prices.pricing import table_kind

    status = {
        "optimum": "its optimum",
        "local": "a local optimum, since the payments move too",
        "feasible": f"only feasible: the table has {result.grid} cells, fewer than the LP allows",
    }
    meaning = status.get(result.status, "the best by the time limit")
    rounds = f" after {result.rounds} rounds" if result.rounds or result.status != "optimum" else ""
    yield f"LP value {result.lp_value:.7f}{rounds} ({meaning})."
    yield from guarantee_lines(result)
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
