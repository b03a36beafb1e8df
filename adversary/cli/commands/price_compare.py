from argparse import ArgumentParser
from itertools import groupby

import adversary
from adversary.cli import results
from adversary.cli.flags import PRICING, Keywords, add_budget, add_grid, add_plot, add_proof_rules, add_reading, take
from adversary.common.rounding import down, played
from adversary.common.text import Lines, shown_path, table


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("pricings", nargs="+", metavar="PRICING", help=PRICING)
    command.add_argument(
        "-a", "--algorithm", metavar="NAME", help="default: the first file's, else the best for the rules"
    )
    command.add_argument("--family", help="also search this one (default: all with --time, else none)")
    add_grid(command)
    add_proof_rules(command)
    add_budget(command, "also search each pricing for this long")
    add_plot(command, "the pricings and their intervals")
    command.add_argument("--on", action="append", metavar="SOURCE", help="also play each on this; may be repeated")
    add_reading(command)


def call(given: Keywords) -> "results.Comparison":
    reading, settings = given.pop("reading"), take(adversary.SearchSettings, given)
    return adversary.compare_pricings(settings=settings, reading=reading, **given)


def summarise(result: "results.Comparison") -> Lines:
    within = f", with weights from 1 to {result.max_weight:g}" if result.max_weight else ""
    within += f", restricted to {', '.join(result.restrict)}" if result.restrict else ""
    yield f"{result.algorithm}{within}: each ratio lies between the guarantee and the worst attack."
    if result.unused:
        yield f"The guarantees make no use of {', '.join(result.unused)}."
    rows = [
        [
            row.pricing,
            down(row.guarantee),
            "" if row.estimate is None else f"{row.estimate:.4f}",
            played(row.worst_ratio),
            row.family,
            *(played(on.ratio) for on in row.everyday),
        ]
        for row in result.rows
    ]
    sources = [on.source for on in result.rows[0].everyday]
    yield from table([["pricing", "guarantee", "estimate", "worst attack", "by", *sources], *rows])
    if any(row.estimate for row in result.rows):
        yield "The estimate is the value of the adversary's LP, and no claim."
    if weak := [row for row in result.rows if row.weakness]:
        yield "\nWhere each loses, by shares of its loss:"
        yield from (f"  {row.pricing}: {row.weakness}" for row in weak)
    yield f"\nDrawn in {shown_path(result.plot)}" if result.plot else "\nTo draw them, give --plot FILE."
    yield from _verdict(result)


def _verdict(result: "results.Comparison") -> Lines:
    from algorithms.prices.pricing import table_kind

    if not table_kind(result.algorithm).steers_play:
        yield f"{result.algorithm} plays alike under every pricing. A higher guarantee is only a better proof."
        return
    for pairs, relation in ((result.better, "is proved better than"), (result.undecided, "cannot be told apart from")):
        for name, own in groupby(pairs, key=lambda pair: pair[0]):
            yield f"{name} {relation} {', '.join(other for _, other in own)}."
