"""The commands and their flags. Nothing heavy is imported here, so that --help is quick."""

import argparse
from collections.abc import Callable
from typing import Any, NoReturn

SOURCE = "a family's name, or a file: an instance, an attack, a blueprint, a trip table or a graph"
ALGORITHM = "water-filling, eager, history, greedy, ranking or FILE.py:Class"
PRICING = "optimized (the default), linear, power:P, a pricing file or FILE.py:function"
COLUMNS = {
    "time": "pickup time",
    "lat": "pickup latitude",
    "lon": "pickup longitude",
    "dropoff-lat": "drop-off latitude",
    "dropoff-lon": "drop-off longitude",
    "deadline": "deadline, instead of --wait",
    "side": "side of a two-sided market, such as driver or rider",
}


class Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options, allow_abbrev=False)  # an abbreviation would break when a flag is added

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"error: {message}. See: {self.prog} --help\n")


def _setting(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f'expected NAME=VALUE, not "{text}"')
    return name.strip(), value.strip()


def _seconds(text: str) -> float:
    from adversary.common.units import parse_duration

    try:
        return parse_duration(text, "it", bare_is_seconds=True)
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error).rstrip(".")) from None


def _common(command: Parser) -> None:
    group = command.add_argument_group("output and tracking")
    group.add_argument("--json", action="store_true", help="print one JSON object; all else goes to standard error")
    group.add_argument("--store", metavar="DIR", help="the store (default: MLFLOW_TRACKING_URI, else ./mlruns)")
    group.add_argument("--no-track", action="store_true", help="log nothing to MLflow")


def _set(command: Parser, what: str = "a family's scale or parameter; may be repeated") -> None:
    command.add_argument("--set", type=_setting, action="append", metavar="NAME=VALUE", help=what)
    command.add_argument("--seed", type=int, help="for whatever is random (default: 0)")


def _source(command: Parser) -> None:
    command.add_argument("source", metavar="SOURCE", help=SOURCE)
    _set(command)
    trips = command.add_argument_group("trip tables")
    trips.add_argument("--wait", help="how long a request waits, such as 5m")
    trips.add_argument("--radius", help="how near two pickups must be, such as 1km")
    trips.add_argument("--dropoff-radius", metavar="RADIUS", help="how near two drop-offs must be")
    trips.add_argument("--dates", choices=("day-first", "month-first"), help="how to read 01/02/2024")
    for name, meaning in COLUMNS.items():
        trips.add_argument(f"--{name}-column", metavar="HEADING", help=meaning)
    graphs = command.add_argument_group("graphs")
    graphs.add_argument("--vertices", metavar="FILE", help="a table with the columns id, arrival and deadline")
    graphs.add_argument("--shuffle", action="store_true", help="without times, arrive in an order drawn by --seed")


def _grid(command: Parser) -> None:
    command.add_argument("--grid", type=int, metavar="N", help="cells on which a function is tabulated (default: 64)")


def _pricing(command: Parser) -> None:
    command.add_argument("--pricing", help=PRICING)
    _grid(command)


def _plot(command: Parser, what: str) -> None:
    command.add_argument("--plot", metavar="FILE", help=f"draw {what}, as .png, .svg or .pdf")


def _user_limit(command: Parser) -> None:
    command.add_argument("--trial-time", type=_seconds, metavar="S", help="stop your own algorithm after this long")


def _workers(command: Parser) -> None:
    command.add_argument("--workers", type=int, metavar="N", help="default: all cores; 1 needs no Ray")
    command.add_argument("--address", metavar="HOST:PORT", help="join this Ray cluster")


def _budget(command: Parser) -> None:
    _set(command, "the final scale, or a parameter to hold fixed; may be repeated")
    add = command.add_argument
    add(
        "--search-set",
        type=_setting,
        action="append",
        metavar="NAME=VALUE",
        help="the scale used while searching",
    )
    add("--trials", type=int, metavar="N", help="trials in all, those before a resume included")
    add("--time", type=_seconds, metavar="S", help="how long to search, in seconds or such as 8h")
    add("--evaluations", type=int, metavar="N", help="in a trial's local descent; 1 gives plain trials")
    add("--trial-time", type=_seconds, metavar="S", help="a trial's time limit (default: 60)")
    add("--sampler", help="tpe (the default), cmaes, qmc or random")
    _workers(command)


def _search(command: Parser) -> None:
    command.add_argument("family", nargs="?", metavar="FAMILY", help="see `adversary list`, or FILE.py:Class")
    command.add_argument("-a", "--algorithm", metavar="NAME", help=f"{ALGORITHM}; `any` looks for a bound")
    _pricing(command)
    _budget(command)
    command.add_argument("--name", help="of the study and the MLflow run")
    command.add_argument("--resume", action="store_true", help="go on with the search of that name")
    command.add_argument("--out", metavar="FILE", help="also write the best attack or bound here")


def _campaign(command: Parser) -> None:
    command.add_argument("file", metavar="FILE", help="a TOML file of algorithms, pricings, families and seeds")
    command.add_argument("--resume", action="store_true", help="a campaign always resumes, so this changes nothing")
    _workers(command)


def _run(command: Parser) -> None:
    _source(command)
    command.add_argument("-a", "--algorithm", action="append", metavar="NAME", help=f"{ALGORITHM}; may be repeated")
    _pricing(command)
    command.add_argument("--draws", type=int, metavar="N", help="plays of a randomized algorithm (default: by size)")
    command.add_argument("--details", action="store_true", help="with --json: levels, duals and the flow on each edge")
    _user_limit(command)
    _plot(command, "the first algorithm's final levels")


def _generate(command: Parser) -> None:
    _source(command)
    command.add_argument("--out", metavar="FILE", required=True, help="JSON, or GraphML if it ends in .graphml")


def _shrink(command: Parser) -> None:
    _source(command)
    command.add_argument("-a", "--algorithm", metavar="NAME", help=ALGORITHM)
    _pricing(command)
    command.add_argument("--at-most", type=float, metavar="RATIO", help="the ratio to keep (default: the instance's)")
    command.add_argument("--out", metavar="FILE", help="write the small instance")
    _user_limit(command)
    _plot(command, "its timeline")


def _bound(command: Parser) -> None:
    _source(command)
    command.add_argument("--blind", action="store_true", help="for algorithms that ignore an edge until a deadline")
    command.add_argument("--out", metavar="FILE", help="write the proof, for `adversary verify`")
    _plot(command, "the blueprint")


def _optimize(command: Parser) -> None:
    add = command.add_argument
    add("algorithm", metavar="ALGORITHM", help="water-filling, eager or history")
    add("--grid", type=int, metavar="N", help="cells of the table (default: 40 for history, else 200)")
    add("--refinement", type=int, metavar="R", help="fine cells of the proof for each cell of the table")
    add("--paper", action="store_true", help="solve the paper's LP as written")
    add(
        "--table-grid",
        type=int,
        metavar="N",
        help="with --paper: a coarser table, which gives a feasible point",
    )
    add("--time", type=_seconds, metavar="S", help="stop then, and check the best table so far")
    add("--out", metavar="FILE", help="write the pricing file")


def _show(command: Parser) -> None:
    command.add_argument("pricing", metavar="PRICING", help=PRICING)
    command.add_argument("-a", "--algorithm", metavar="NAME", help="default: the file's, else history")
    _grid(command)
    command.add_argument("--refinement", type=int, metavar="R", help="fine cells of the proof for each cell")
    command.add_argument("--out", metavar="FILE", help="write it as a pricing file, with its guarantee")
    _plot(command, "it")


def _compare(command: Parser) -> None:
    command.add_argument("pricings", nargs="+", metavar="PRICING", help=PRICING)
    command.add_argument("-a", "--algorithm", metavar="NAME", help="default: the first file's, else history")
    command.add_argument("--family", help="to attack with (default: ladder; h-curve for water-filling)")
    _grid(command)
    _budget(command)
    _plot(command, "the pricings")


def _verify(command: Parser) -> None:
    command.add_argument("file", metavar="FILE", help="a pricing, attack or bound file, or a shipped record's name")
    command.add_argument("-a", "--algorithm", metavar="FILE.py:Class", help="for an attack on your own algorithm")


def _leaderboard(command: Parser) -> None:
    add = command.add_argument
    add("--claim", help='only guarantee, attack, bound or "blind bound"')
    add("-a", "--algorithm", metavar="NAME", help="only this algorithm")
    add("--pricing", help="only this pricing")
    add("--family", help="only this family or file")
    add("--top", type=int, default=3, metavar="N", help="runs shown in each contest (default: 3)")
    add("--format", choices=("csv", "markdown", "latex"), help="export in this form")
    add("--out", metavar="FILE", help="export to a .csv, .md or .tex file")


def _report(command: Parser) -> None:
    command.add_argument("--out", metavar="FILE", default="report.html", help="default: report.html")


def _ui(command: Parser) -> None:
    command.add_argument("--port", type=int, default=5000, help="on 127.0.0.1 (default: 5000; 0 for any free one)")
    command.add_argument("--no-browser", action="store_true", help="only print the address")


COMMANDS: dict[str, tuple[str, Callable[[Parser], None] | None]] = {
    "search": ("find the worst instance for an algorithm, or a bound on all", _search),
    "campaign": ("run every search that a TOML file lists", _campaign),
    "run": ("play algorithms on one instance", _run),
    "generate": ("write the explicit instance", _generate),
    "shrink": ("find the smallest instance that is still as bad", _shrink),
    "bound": ("bound every algorithm's mean ratio on an instance or blueprint", _bound),
    "price": ("optimize, show and compare pricings", None),
    "price optimize": ("solve the pricing LP and prove the table's guarantee", _optimize),
    "price show": ("describe or export a pricing, with its guarantee", _show),
    "price compare": ("put each pricing's guarantee beside its worst attack", _compare),
    "verify": ("check a pricing, attack or bound file", _verify),
    "leaderboard": ("show the best results in the store", _leaderboard),
    "report": ("write the results as one HTML page", _report),
    "ui": ("open MLflow's pages on the store", _ui),
    "reproduce": ("compute the paper's numbers again", lambda _: None),
    "list": ("list the algorithms, pricings, families and shipped records", lambda _: None),
}


def make_parser() -> Parser:
    parser = Parser(
        prog="adversary",
        description="Attack online matching algorithms.",
        epilog="Start with: adversary search",
    )
    parser.set_defaults(command=None, parser=parser)
    groups = {"": parser.add_subparsers(metavar="COMMAND")}
    for name, (summary, add_flags) in COMMANDS.items():
        group, _, word = name.rpartition(" ")
        command = groups[group].add_parser(word, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
        command.set_defaults(command=name if add_flags else None, parser=command)
        if add_flags:
            add_flags(command)
            _common(command)
        else:
            groups[name] = command.add_subparsers(metavar="COMMAND")
    return parser
