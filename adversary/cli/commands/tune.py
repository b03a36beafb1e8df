from argparse import ArgumentParser
from statistics import fmean
from typing import Any

import adversary
from adversary.cli import results
from adversary.cli.flags import (
    Assignments,
    Keywords,
    add_effort,
    add_nearness,
    add_plot,
    add_reading,
    add_rules,
    add_time,
    common_group,
    take,
)
from adversary.cli.text import naming, own_predicates, saved
from adversary.common.rounding import counted, up
from adversary.common.text import Lines, shown_path, table, under

RESUMES = True
MOST_ROWS = 5
FULL_SEARCH = 10  # trials; with fewer, not every family has had one
NO_GAIN = 1e-6  # the last digit that is printed
FLATTERED = 0.01  # a winner that does so much worse in its full search than on the pool was overfitted


def add_flags(command: ArgumentParser) -> None:
    meaning = "with --drop or --shift, the real day near which attacks are sought"
    command.add_argument("family", nargs="?", metavar="FILE", help=meaning)
    common = common_group(command, "[FILE] -a FILE.py:Class --param NAME=RANGE [--time S]")
    add = common.add_argument
    add("-a", "--algorithm", metavar="FILE.py:Class", help="your matcher's class")
    meaning = "a constructor argument and its range, such as p=0.2:3, eps=1e-6:0.1:log or rule=a,b,c; may be repeated"
    add("--param", dest="params", action=Assignments, metavar="NAME=RANGE", help=meaning)
    add_time(common, "the total time, including the two full searches at the end")
    add("--on", action="append", metavar="SOURCE", help="also play each candidate on this instance; may be repeated")
    add("--attacks", metavar="DIR", help="also score each candidate on this folder's attacks, such as those of `check`")
    add("--out", metavar="FILE", help="save a copy of the worst attack on the winner in this file")
    add("--name", help="the name of the tuning and of its MLflow run")
    add("--resume", action="store_true", help="continue the tuning that --name names")
    add_plot(common, "the ratio against each argument")
    add_rules(command, "attack only with instances that meet this restriction")
    add_effort(command, trials="candidates", has_scales=False)
    add_nearness(command)
    add_reading(command)


def call(given: Keywords) -> "results.Tuned":
    reading, settings = given.pop("reading"), take(adversary.SearchSettings, given)
    return adversary.tune_algorithm(settings, reading=reading, **given)


def summarise(result: "results.Tuned") -> Lines:
    scored = sorted((each for each in result.candidates if each.value is not None), key=lambda each: -(each.value or 0))
    searched = [each for each in scored if each.searched]
    failed = f" ({len(result.candidates) - len(scored):,} had no score)" * (len(scored) < len(result.candidates))
    pool = f"a pool of {counted(result.attacks, 'attack')}, and worse ones were sought for {len(searched):,}"
    yield f"{counted(len(result.candidates), 'candidate')}{failed} met {pool}:"
    shown = scored if len(scored) <= MOST_ROWS else searched[:MOST_ROWS]
    yield from (*_table(shown, result), "")
    if not all(each in shown for each in result.front):
        yield "The trade-off (Pareto front) between the results on your --on instances and the worst attack:"
        step = -(-len(result.front) // (2 * MOST_ROWS))
        yield from (*_table([*result.front[:-1:step], result.front[-1]], result), "")
    if not all(
        each.searched or (each.value or 0) <= result.aim.unsigned(result.pool_ratio) + NO_GAIN for each in scored
    ):
        yield "Candidates that score above the winner could not win, as the time ran out before they were attacked."
    yield from _verdict(result)
    if text := getattr(result.section, "text", ""):
        yield f"\n{text}\n"
    if result.plot:
        yield f"Drawn in {shown_path(result.plot)}"
    named = naming(result.loaded_as, result.scenario, result.aim)
    yield from saved(result.file, named + own_predicates(result.restrict_as))
    if result.section:
        yield from result.section.saved()
    yield f"Use it as: -a {shown_path(result.loaded_as)}"
    yield f"See why with: adversary explain {shown_path(result.file)}{named}"


def _verdict(result: "results.Tuned") -> Lines:
    yield f"The worst attack known, from the pool or from a fresh search{under(result.rules)}:"
    rows = [["tuned", _arguments(result.params), result.aim.figure(result), f"{result.trials:,}"]]
    if plain := result.defaults:
        rows.append(["defaults", _arguments(plain.params), result.aim.figure(plain), f"{plain.trials:,}"])
    yield from table([["class", "arguments", result.aim.noun, "trials"], *rows])
    yield "These are attacks, not guarantees: a worse instance may exist."
    if result.bound is not None:
        yield f"No algorithm can guarantee more than {up(result.bound)} there."
    if (fewest := min(result.trials, (plain or result).trials)) < FULL_SEARCH:
        yield f"With {counted(fewest, 'trial')} there was no full search at the end. Give a larger --time."
    signed, number = result.aim.unsigned, result.aim.number  # after `signed`, higher is better
    tuned = result.ratio if result.cost is None else -result.cost
    if plain and tuned - result.margin <= (plain.ratio if plain.cost is None else -plain.cost) + plain.margin + NO_GAIN:
        yield "The winner is no better than the defaults" + (", as far as these means show." if plain.margin else ".")
        everyday = {repr(each.params): fmean(each.everyday) for each in result.candidates if each.everyday}
        own, usual = everyday.get(repr(result.params)), everyday.get(repr(plain.params))
        if own is not None and usual is not None and signed(own) > signed(usual) + NO_GAIN:
            yield f"But on {', '.join(result.on)} it gets {number(own)}, where the defaults get {number(usual)}."
    if tuned + result.margin < signed(result.pool_ratio) - FLATTERED * max(abs(tuned), 1):
        yield "The winner did worse in its full search than on the pool. Give a larger --time to grow the pool."


def _arguments(params: dict[str, Any]) -> str:
    return ", ".join(f"{name}={value!r}" for name, value in params.items())


def _table(candidates: list["results.Tried"], result: "results.Tuned") -> Lines:
    figures = ([result.aim.unsigned(each.value or 0), *each.everyday] for each in candidates)
    rows = [
        [_arguments(each.params), *map(result.aim.number, own)] for each, own in zip(candidates, figures, strict=True)
    ]
    return table([["arguments", "on the pool", *result.on], *rows])
