from __future__ import annotations

import shlex
from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

import adversary
from adversary.cli.command import Command
from adversary.cli.flags import ALGORITHM, add_budget, add_pricing, search_settings
from adversary.cli.text import Lines, against_published_bound, mean, saved, shown_path
from adversary.common.rounding import counted, down, up
from adversary.records.published import PUBLISHED_ATTACKS, PUBLISHED_BOUND, PUBLISHED_GUARANTEES

if TYPE_CHECKING:
    from adversary.commands.shared.searching import SearchResult

NEXT_STEPS = {"h-curve": "search ladder -a history", "ladder": "search forked-stages -a any"}


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("family", nargs="?", metavar="FAMILY", help="see `adversary list`, or FILE.py:Class")
    command.add_argument("-a", "--algorithm", metavar="NAME", help=f"{ALGORITHM}; `any` looks for a bound")
    add_pricing(command)
    add_budget(command)
    command.add_argument("--name", help="of the study and the MLflow run")
    command.add_argument("--resume", action="store_true", help="go on with the search of that name")
    command.add_argument("--out", metavar="FILE", help="also write the best attack or bound here")


def call(flags: Namespace, tracking: adversary.Tracking) -> SearchResult:
    return adversary.run_search(
        search_settings(flags), name=flags.name, resume=flags.resume, address=flags.address, tracking=tracking
    )


def summarise(result: SearchResult) -> Lines:
    yield from _bound(result) if result.claim == "bound" else _attack(result)
    yield _effort(result)
    naming = f" -a {shlex.quote(result.algorithm)}" if ".py:" in result.algorithm else ""
    yield from saved(result.file, naming)
    if result.family == "graphs":
        yield f"Next: adversary shrink {shown_path(result.file)}{naming} --out small.json"
    else:
        yield f"Next: adversary {NEXT_STEPS.get(result.family, 'report')}, or adversary leaderboard"


def _bound(result: SearchResult) -> Lines:
    yield f"No algorithm gets more than {up(result.best.ratio)} on {_instance(result)}."
    yield from against_published_bound(result.best.ratio, blind=False)


def _attack(result: SearchResult) -> Lines:
    best = result.best
    found = f"{result.algorithm} gets {mean(best.ratio, best.margin)} on {_instance(result)}"
    if result.guarantee is not None and not best.margin:
        found += f", so its ratio lies in [{down(result.guarantee)}, {up(best.ratio)}]"
    yield f"{found}."
    if result.algorithm in PUBLISHED_ATTACKS:
        yield f"Published: its ratio is {down(PUBLISHED_ATTACKS[result.algorithm]).rstrip('0')}, in the limit."
    else:
        guaranteed = PUBLISHED_GUARANTEES.get(result.algorithm, PUBLISHED_GUARANTEES["history"])
        yield f"Best published: {guaranteed} guaranteed, {PUBLISHED_BOUND} for any algorithm."


def _instance(result: SearchResult) -> str:
    scale = ", ".join(f"{name}={size}" for name, size in result.best.scale.items() if name != "seed")
    return f"{result.family} ({scale})" if scale else result.family


def _effort(result: SearchResult) -> str:
    trials = counted(result.trials, "trial")
    if result.failed:
        trials += f" ({result.failed:,} failed)"
    effort = f"{trials}, {counted(result.evaluations, 'evaluation')}"
    found = [
        f"{name}={value:.4g}" if isinstance(value, float) else f"{name}={value}"
        for name, value in result.best.parameters.items()
        if not isinstance(value, list) or name == "sizes"
    ]
    return f"{effort}; found {', '.join(found)}." if found else f"{effort}."


COMMAND = Command(
    help="find the worst instance for an algorithm, or a bound on all",
    add_flags=add_flags,
    call=call,
    summarise=summarise,
    resumes=True,
)
