"""The flags that several commands share, and the records that they fill."""

from __future__ import annotations

import argparse
from argparse import ArgumentParser, Namespace
from dataclasses import fields
from functools import partial
from typing import Any, NamedTuple

from adversary.readers.options import CHOICES, ReadOptions

#: The flags that a user has given, by the keywords of the public function, and `tracking`.
Keywords = dict[str, Any]

#: What the parser returns that no public function takes.
OWN_FLAGS = "command", "parser", "json", "store", "no_track", "version"

SOURCE = "a family's name, or a file: an instance, an attack, a blueprint, a table of trips or requests, or a graph"
ALGORITHM = "one of `adversary list`, such as eager, your own class as FILE.py:Class, or a program as exec:COMMAND"
PRICING = "optimized (the default), optimized-plain, equal-waits, linear, power:P, a pricing file or FILE.py:function"
COLUMNS = {
    "time": "pickup time",
    "lat": "pickup latitude",
    "lon": "pickup longitude",
    "dropoff-lat": "drop-off latitude",
    "dropoff-lon": "drop-off longitude",
    "zone": "pickup zone or node; trips in the same one can be pooled",
    "dropoff-zone": "drop-off zone, which must be the same too",
    "deadline": "deadline, instead of --wait",
    "side": "side of a two-sided market, such as driver or rider",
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


def add_common(command: ArgumentParser) -> None:
    group = command.add_argument_group("output and tracking")
    group.add_argument("--json", action="store_true", help="print one JSON object; all else goes to standard error")
    group.add_argument("--store", metavar="DIR", help="the store (default: MLFLOW_TRACKING_URI, else ./mlruns)")
    group.add_argument("--no-track", action="store_true", help="log nothing to MLflow")


def add_seed(command: ArgumentParser) -> None:
    command.add_argument("--seed", type=int, help="for whatever is random (default: 0)")


def add_source(command: ArgumentParser) -> None:
    command.add_argument("source", metavar="SOURCE", help=SOURCE)
    meaning = "a family's scale or parameter; may be repeated"
    command.add_argument("--set", dest="settings", action=Assignments, metavar="NAME=VALUE", help=meaning)
    add_seed(command)
    add_reading(command)


def add_reading(command: ArgumentParser) -> None:
    command.set_defaults(reading=ReadOptions())  # it is replaced by one that holds the flags below
    trips = command.add_argument_group("trip tables", "A column is named by its heading, or by its place from 1.")
    trips.add_argument("--wait", help="how long a request waits, such as 5m")
    trips.add_argument("--radius", help="how near two pickups must be, such as 1km")
    trips.add_argument("--dropoff-radius", metavar="RADIUS", help="how near two drop-offs must be")
    trips.add_argument("--dates", choices=CHOICES["dates"], help="how to read 01/02/2024")
    meaning = 'the date of a time of day, or "none"; repeat it for a year, a month and a day'
    trips.add_argument("--date-column", action="append", metavar="COLUMN", help=meaning)
    trips.add_argument("--decimal-mark", choices=CHOICES["decimal_mark"], help="how to read 1,250 in times and weights")
    units = CHOICES["time_unit"]
    trips.add_argument("--time-unit", choices=units, help="of times that are plain numbers, in --vertices too")
    trips.add_argument("--weight", choices=CHOICES["weight"], help="a pair is worth the km that sharing a car saves")
    for name, meaning in COLUMNS.items():
        trips.add_argument(f"--{name}-column", metavar="COLUMN", help=meaning)
    graphs = command.add_argument_group("graphs")
    graphs.add_argument("--vertices", metavar="FILE", help="a table with the columns id, arrival and deadline")
    graphs.add_argument("--source-column", metavar="COLUMN", help="one end of an edge")
    graphs.add_argument("--target-column", metavar="COLUMN", help="its other end")
    graphs.add_argument("--weight-column", metavar="COLUMN", help="the column or attribute with the edges' weights")
    graphs.add_argument("--no-weights", action="store_true", help="ignore the weights that the file declares")
    graphs.add_argument(
        "--two-sided", action="store_true", help="the two ends' ids are separate, even if they are equal"
    )
    graphs.add_argument("--ids", choices=CHOICES["ids"], help="whether Bob and bob are two vertices, or one")
    graphs.add_argument("--mutual", action="store_true", help="only arcs that run both ways are edges")
    graphs.add_argument("--shuffle", action="store_true", help="without times, arrive in an order drawn by --seed")


def add_nearness(command: ArgumentParser) -> None:
    near = command.add_argument_group("days near a file's")
    near.add_argument("--drop", metavar="SHARE", help="so many requests may be cancelled, such as 10%% or 50")
    near.add_argument("--shift", metavar="S", help="each other may come so much earlier or later, such as 60s")


def add_grid(command: ArgumentParser) -> None:
    command.add_argument("--grid", type=int, metavar="N", help="cells on which a function is tabulated (default: 64)")


def add_pricing(command: ArgumentParser) -> None:
    command.add_argument("--pricing", help=PRICING)
    add_grid(command)


def add_optimum(command: ArgumentParser) -> None:
    meaning = "the kind of matching to score against (default: the attack's or the scenario's, else fractional)"
    command.add_argument("--optimum", choices=("fractional", "integral"), help=meaning)


def add_rules(command: ArgumentParser, what: str, for_attacks: bool = True) -> None:
    names = "bipartite, one-sided, equal-waits, max-degree=D, min-overlap=T, wait=T or FILE.py:function"
    command.add_argument("--restrict", action="append", metavar="R", help=f"{what}: {names}; may be repeated")
    command.add_argument("--max-weight", type=float, metavar="R", help="edges weigh from 1 to R (default: all weigh 1)")
    add_optimum(command)
    if for_attacks:
        add_scenario(command)
        add_aim(command)


def add_scenario(command: ArgumentParser) -> None:
    meaning = "your own kind of request, with its attributes and the rule for which pairs are acceptable"
    command.add_argument("--scenario", metavar="FILE.py:Name", help=meaning)


def add_aim(command: ArgumentParser) -> None:
    meaning = "judge by a cost, and not by the ratio: wait, idle, overtaken or FILE.py:function"
    command.add_argument("--maximize", metavar="COST", help=meaning)
    meaning = "judge relative to this algorithm: divide by what it matches, or subtract its cost"
    command.add_argument("--against", metavar="ALGORITHM", help=meaning)


def add_proof_rules(command: ArgumentParser) -> None:
    meaning = "prove more, but only for instances that meet equal-waits, one-sided or max-degree=D; may be repeated"
    command.add_argument("--restrict", action="append", metavar="R", help=meaning)
    command.add_argument("--max-weight", type=float, metavar="R", help="edges weigh from 1 to R (default: all weigh 1)")


def add_plot(command: ArgumentParser, what: str) -> None:
    command.add_argument("--plot", metavar="FILE", help=f"draw {what}, as .png, .svg or .pdf")


def add_draws(command: ArgumentParser) -> None:
    command.add_argument("--draws", type=int, metavar="N", help="plays of a randomized algorithm (default: by size)")


def add_user_limit(command: ArgumentParser) -> None:
    meaning = "stop your own algorithm after this long"
    command.add_argument("--trial-time", type=seconds, metavar="S", help=meaning)


def add_workers(command: ArgumentParser) -> None:
    command.add_argument(
        "--workers", type=int, metavar="N", help="default: all cores, or 1 for a very short --time; 1 needs no Ray"
    )
    command.add_argument("--address", metavar="HOST:PORT", help="join this Ray cluster")


def add_budget(command: ArgumentParser, time: str = "how long to search") -> None:
    add = partial(command.add_argument, action=Assignments, metavar="NAME=VALUE")
    add("--set", help="the final scale, or a parameter to hold fixed; may be repeated")
    add("--search-set", help="the scale used while searching")
    add_seed(command)
    add_effort(command, time)


def add_effort(command: ArgumentParser, time: str, trials: str = "trials") -> None:
    add = command.add_argument
    add("--trials", type=int, metavar="N", help=f"{trials} in all, those before a resume included")
    add("--time", type=seconds, metavar="S", help=f"{time}, in seconds or such as 8h")
    add("--evaluations", type=int, metavar="N", help="in a trial's local descent; 1 gives plain trials")
    add("--trial-time", type=seconds, metavar="S", help="a trial's time limit (default: 60)")
    add("--sampler", help="cmaes, tpe, qmc or random (default: cmaes if only numbers are picked, else tpe)")
    add_workers(command)


class Exported(NamedTuple):
    """A `result` that is printed as this `text`, and not as its summary."""

    result: Any
    text: str


def keywords_of(flags: Namespace) -> Keywords:
    """Return the flags that were given. Those for other people's files are gathered in `reading`."""
    given = {name: value for name, value in vars(flags).items() if value is not None and name not in OWN_FLAGS}
    if "reading" in given:
        given["reading"] = take(ReadOptions, given)
    return given


def take(record: Any, given: Keywords) -> Any:
    """Remove the flags that are fields of a record, such as `ReadOptions`, and return that record."""
    return record(**{each.name: given.pop(each.name) for each in fields(record) if each.name in given})
