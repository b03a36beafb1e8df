"""The flags that several commands share, and the settings objects that are filled from them."""

from __future__ import annotations

import argparse
from argparse import ArgumentParser, Namespace
from dataclasses import fields
from functools import partial
from typing import Any, NamedTuple

from adversary.readers.options import CHOICES, ReadOptions

#: The flags that a user has given, by the keywords of the public function, and `tracking`.
Keywords = dict[str, Any]

#: A command's parser, or one titled group of its flags.
Flags = argparse._ActionsContainer

#: The values that the parser returns and that are not passed on to a public function.
OWN_FLAGS = "command", "parser", "json", "store", "no_track", "version"

SOURCE = "a family's name, or a file: an instance, an attack, a blueprint, a table of trips or requests, or a graph"
ALGORITHM = "a built-in algorithm (see `adversary list`), your own class as FILE.py:Class, or a program as exec:COMMAND"
PRICING = "optimized (the default), optimized-plain, equal-waits, linear, power:P, a pricing file or FILE.py:function"
MAX_WEIGHT = "let the weights of the edges range from 1 to R (default: every edge weighs 1)"
COLUMNS = {
    "time": "the pickup time",
    "lat": "the pickup latitude",
    "lon": "the pickup longitude",
    "dropoff-lat": "the drop-off latitude",
    "dropoff-lon": "the drop-off longitude",
    "zone": "the pickup zone or node; trips from the same zone can be pooled",
    "dropoff-zone": "the drop-off zone, which must then be the same too",
    "deadline": "each request's deadline, in place of --wait",
    "side": "the side of a two-sided market, such as driver or rider",
}


class Assignments(argparse.Action):
    """Collects each NAME=VALUE of a repeated flag in a dictionary."""

    def __call__(self, parser: ArgumentParser, flags: Namespace, text: Any, flag: str | None = None) -> None:
        name, equals, value = text.partition("=")
        if not equals:
            raise argparse.ArgumentError(self, f'expected NAME=VALUE, not "{text}"')
        setattr(flags, self.dest, (getattr(flags, self.dest) or {}) | {name.strip(): value.strip()})


def seconds(text: str) -> float:
    from adversary.common.units import parse_duration

    try:
        return parse_duration(text, "it", bare_is_seconds=True)
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error).rstrip(".")) from None


def common_group(command: ArgumentParser, usage: str) -> Flags:
    """Start the help of a command with many flags. Give it a short `usage` line, and return its first group."""
    command.usage = f"%(prog)s {usage} [options]"
    return command.add_argument_group("common options")


def add_common(command: ArgumentParser) -> None:
    add = command.add_argument_group("output and tracking").add_argument
    add("--json", action="store_true", help="print the result as one JSON object, and all else to standard error")
    meaning = "the folder in which results are tracked (default: MLFLOW_TRACKING_URI, else ./mlruns)"
    add("--store", metavar="DIR", help=meaning)
    add("--no-track", action="store_true", help="do not log the result to MLflow")


def add_seed(flags: Flags) -> None:
    flags.add_argument("--seed", type=int, help="the seed for all randomness (default: 0)")


def add_source(command: ArgumentParser, flags: Flags) -> None:
    """Add the positional SOURCE to the command, and the flags that choose its instance to `flags`."""
    command.add_argument("source", metavar="SOURCE", help=SOURCE)
    meaning = "set the family's scale or one of its parameters; may be repeated"
    flags.add_argument("--set", dest="settings", action=Assignments, metavar="NAME=VALUE", help=meaning)
    add_seed(flags)


def add_reading(command: ArgumentParser) -> None:
    command.set_defaults(reading=ReadOptions())  # `keywords_of` replaces this with the values of the flags below
    about = "A column is named by its heading, or by its position counted from 1."
    add = command.add_argument_group("reading a table of trips", about).add_argument
    add("--wait", help="how long each request waits, such as 5m")
    add("--radius", help="the largest distance between two pickups that can be pooled, such as 1km")
    add("--dropoff-radius", metavar="RADIUS", help="the largest distance between two drop-offs that can be pooled")
    add("--dates", choices=CHOICES["dates"], help="how to read a date such as 01/02/2024")
    meaning = 'the column with the date for a time of day, or "none"; repeat it for a year, a month and a day'
    add("--date-column", action="append", metavar="COLUMN", help=meaning)
    add("--decimal-mark", choices=CHOICES["decimal_mark"], help="how to read 1,250 in times and weights")
    add("--time-unit", choices=CHOICES["time_unit"], help="the unit of times that are plain numbers, in --vertices too")
    add("--weight", choices=CHOICES["weight"], help="weigh each pair by the kilometres that sharing a car saves")
    for name, meaning in COLUMNS.items():
        add(f"--{name}-column", metavar="COLUMN", help=f"the column with {meaning}")
    add = command.add_argument_group("reading a graph").add_argument
    add("--vertices", metavar="FILE", help="a table of the vertices, with the columns id, arrival and deadline")
    add("--source-column", metavar="COLUMN", help="the column with one end of each edge")
    add("--target-column", metavar="COLUMN", help="the column with the other end of each edge")
    add("--weight-column", metavar="COLUMN", help="the column or the attribute with the weights of the edges")
    add("--no-weights", action="store_true", help="ignore the weights that the file declares")
    add("--two-sided", action="store_true", help="treat a source and a target with the same id as different vertices")
    add("--ids", choices=CHOICES["ids"], help="whether ids such as Bob and bob are two vertices (exact) or one (loose)")
    add("--mutual", action="store_true", help="make an edge only where there are arcs in both directions")
    add("--shuffle", action="store_true", help="if the graph has no times, let the vertices arrive in a random order")


def add_nearness(command: ArgumentParser) -> None:
    add = command.add_argument_group("searching near a real day").add_argument
    add("--drop", metavar="SHARE", help="how many of the day's requests may be cancelled, such as 10%% or 50")
    add("--shift", metavar="S", help="how much earlier or later each remaining request may arrive, such as 60s")


def add_grid(flags: Flags) -> None:
    meaning = "the number of cells on which a pricing function is tabulated (default: 64)"
    flags.add_argument("--grid", type=int, metavar="N", help=meaning)


def add_pricing(command: ArgumentParser) -> None:
    group = command.add_argument_group("pricing of a built-in algorithm")
    group.add_argument("--pricing", help=f"the pricing: {PRICING}")
    add_grid(group)


def add_optimum(flags: Flags) -> None:
    meaning = "the kind of optimum that a ratio is measured against"
    default = "(default: the attack's or the scenario's, else fractional)"
    flags.add_argument("--optimum", choices=("fractional", "integral"), help=f"{meaning} {default}")


def add_rules(command: ArgumentParser, what: str, for_attacks: bool = True) -> None:
    """Add the group of flags that state the rules. `what` begins the help of --restrict."""
    group = command.add_argument_group("rules and objective" if for_attacks else "rules")
    names = "bipartite, one-sided, equal-waits, max-degree=D, min-overlap=T, wait=T or FILE.py:function"
    group.add_argument("--restrict", action="append", metavar="R", help=f"{what}: {names}; may be repeated")
    group.add_argument("--max-weight", type=float, metavar="R", help=MAX_WEIGHT)
    add_optimum(group)
    if for_attacks:
        _add_scenario_and_objective(group)


def add_scoring(command: ArgumentParser) -> None:
    """Add the rules that say how a given instance is scored, without those that restrict the instance."""
    group = command.add_argument_group("rules and objective")
    add_optimum(group)
    _add_scenario_and_objective(group)


def _add_scenario_and_objective(flags: Flags) -> None:
    meaning = "your own definition of a request, and of which pairs of requests are acceptable"
    flags.add_argument("--scenario", metavar="FILE.py:Name", help=meaning)
    meaning = "judge by this cost in place of the ratio: wait, idle, overtaken or FILE.py:function"
    flags.add_argument("--maximize", metavar="COST", help=meaning)
    meaning = "judge relative to this algorithm: divide by the amount that it matches, or subtract its cost"
    flags.add_argument("--against", metavar="ALGORITHM", help=meaning)


def add_proof_rules(command: ArgumentParser) -> None:
    group = command.add_argument_group("rules")
    meaning = "prove a guarantee only for instances that meet this restriction"
    names = "equal-waits, one-sided or max-degree=D"
    group.add_argument("--restrict", action="append", metavar="R", help=f"{meaning}: {names}; may be repeated")
    group.add_argument("--max-weight", type=float, metavar="R", help=MAX_WEIGHT)


def add_plot(flags: Flags, what: str) -> None:
    flags.add_argument("--plot", metavar="FILE", help=f"draw {what} in this .png, .svg or .pdf file")


def add_draws(flags: Flags) -> None:
    meaning = "how many times a randomized algorithm plays (default: depends on the size of the instance)"
    flags.add_argument("--draws", type=int, metavar="N", help=meaning)


def add_user_limit(flags: Flags) -> None:
    meaning = "count a play of your own algorithm as a hang after this many seconds"
    flags.add_argument("--trial-time", type=seconds, metavar="S", help=meaning)


def add_workers(command: ArgumentParser) -> None:
    add = command.add_argument_group("workers").add_argument
    meaning = "the number of worker processes; with 1, Ray is not started"
    add(
        "--workers", type=int, metavar="N", help=f"{meaning} (default: one for each core, or 1 for a very short --time)"
    )
    add("--address", metavar="HOST:PORT", help="run the trials on the Ray cluster whose head has this address")


def add_time(flags: Flags, meaning: str) -> None:
    flags.add_argument("--time", type=seconds, metavar="S", help=f"{meaning}, in seconds or with a unit, such as 8h")


def add_effort(command: ArgumentParser, trials: str = "trials", has_scales: bool = True) -> None:
    """Add the groups of flags that control the trials of a search and its workers."""
    group = command.add_argument_group("details of the search")
    add = group.add_argument
    add("--trials", type=int, metavar="N", help=f"the total number of {trials}, including those before a resume")
    if has_scales:
        assign = partial(add, action=Assignments, metavar="NAME=VALUE")
        assign("--set", help="set the scale of the final instance, or hold a parameter fixed; may be repeated")
        assign("--search-set", help="set the scale that is used during the search; may be repeated")
    add_seed(group)
    add("--evaluations", type=int, metavar="N", help="how many instances a trial scores; 1 turns its local search off")
    add("--trial-time", type=seconds, metavar="S", help="the time limit of one trial, in seconds (default: 60)")
    meaning = "how trials are proposed: cmaes, tpe, qmc or random"
    add("--sampler", help=f"{meaning} (default: cmaes if every parameter is a number, else tpe)")
    add_workers(command)


class Exported(NamedTuple):
    """A `result` that is printed as this `text` in place of its summary."""

    result: Any
    text: str


def keywords_of(flags: Namespace) -> Keywords:
    """Return the flags that were given. Those that say how to read a table or a graph are gathered in `reading`."""
    given = {name: value for name, value in vars(flags).items() if value is not None and name not in OWN_FLAGS}
    if "reading" in given:
        given["reading"] = take(ReadOptions, given)
    return given


def take(record: Any, given: Keywords) -> Any:
    """Remove from `given` the flags that are fields of a dataclass such as `ReadOptions`, and build an object of it."""
    return record(**{each.name: given.pop(each.name) for each in fields(record) if each.name in given})
