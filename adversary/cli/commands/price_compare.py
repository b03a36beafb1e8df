from argparse import ArgumentParser
from itertools import groupby

import adversary
from adversary.cli import results
from adversary.cli.flags import (
    PRICING,
    Keywords,
    add_effort,
    add_grid,
    add_plot,
    add_proof_rules,
    add_reading,
    add_time,
    common_group,
    take,
)
from adversary.common.rounding import down, played
from adversary.common.text import Lines, shown_path, table


def add_flags(command: ArgumentParser) -> None:
    command.add_argument(
        "pricings", nargs="+", metavar="PRICING", help=f"the pricings to compare, each one of: {PRICING}"
    )
    common = common_group(command, "PRICING [PRICING ...]")
    add = common.add_argument
    meaning = "the built-in algorithm that uses the pricings (default: the first file's, else the best for the rules)"
    add("-a", "--algorithm", metavar="NAME", help=meaning)
    add_time(common, "also attack each pricing with a search of this length")
    add("--family", help="the family of that search (default: all with --time, else there is no search)")
    add("--on", action="append", metavar="SOURCE", help="also play each pricing on this instance; may be repeated")
    add_plot(common, "the pricings and their intervals")
    add_grid(common)
    add_proof_rules(command)
    add_effort(command)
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
        yield "The estimate is the value of the adversary's LP. It is not proved, and may be too high or too low."
    if weak := [row for row in result.rows if row.weakness]:
        yield "\nWhere each pricing loses, as shares of its total loss:"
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
