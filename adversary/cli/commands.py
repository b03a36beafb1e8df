"""From parsed flags to one call each."""

import sys
import webbrowser
from argparse import Namespace
from collections.abc import Callable
from dataclasses import fields
from pathlib import Path
from typing import Any

import adversary
from adversary.common.files import write_atomically
from adversary.readers.options import ReadOptions
from adversary.report.exports import SUFFIXES
from adversary.tracking.context import Tracking
from algorithms.errors import CheckFailed, InputError


def _source(flags: Namespace) -> dict[str, Any]:
    reading = ReadOptions(**{option.name: getattr(flags, option.name) for option in fields(ReadOptions)})
    seed = {} if flags.seed is None else {"seed": flags.seed}
    return {"source": flags.source, "settings": dict(flags.set or ()), "reading": reading, **seed}


def _pick(flags: Namespace, *names: str) -> dict[str, Any]:
    return {name: getattr(flags, name) for name in names}


def _search_settings(flags: Namespace) -> "adversary.SearchSettings":
    given: dict[str, Any] = {
        option.name: getattr(flags, option.name, None) for option in fields(adversary.SearchSettings)
    }
    given |= {key: dict(given[key]) for key in ("set", "search_set") if given[key]}
    return adversary.SearchSettings(**given)


def _search(flags: Namespace, tracking: Tracking) -> object:
    return adversary.run_search(_search_settings(flags), **_pick(flags, "name", "resume", "address"), tracking=tracking)


def _run(flags: Namespace, tracking: Tracking) -> object:
    options = _source(flags) | _pick(flags, "pricing", "grid", "draws", "details", "plot")
    return adversary.run_algorithms(
        **options, algorithms=flags.algorithm or (), seconds=flags.trial_time, tracking=tracking
    )


def _shrink(flags: Namespace, tracking: Tracking) -> object:
    options = _source(flags) | _pick(flags, "algorithm", "out", "at_most", "pricing", "grid", "plot")
    return adversary.shrink_instance(**options, seconds=flags.trial_time, tracking=tracking)


def _optimize(flags: Namespace, tracking: Tracking) -> object:
    options = _pick(flags, "algorithm", "grid", "paper", "refinement", "table_grid", "out")
    return adversary.optimize_pricing(**options, seconds=flags.time, tracking=tracking)


def _compare(flags: Namespace, tracking: Tracking) -> object:
    return adversary.compare_pricings(
        flags.pricings, _search_settings(flags), **_pick(flags, "address", "plot"), tracking=tracking
    )


def _leaderboard(flags: Namespace, tracking: Tracking) -> object:
    kind = flags.format or SUFFIXES.get(Path(flags.out or "").suffix.lower(), "")
    if flags.out and not kind:
        raise InputError(f"{flags.out}: give --format, or a name that ends in {', '.join(SUFFIXES)}.")
    filters = _pick(flags, "claim", "algorithm", "pricing", "top")
    board = adversary.read_leaderboard(**filters, source=flags.family, tracking=tracking)
    if flags.out:
        write_atomically(Path(flags.out), board.export(kind))
        tracking.progress.note(f"Saved to {flags.out}")
    return board.export(kind) if kind and not (flags.out or flags.json) else board


def _ui(flags: Namespace, tracking: Tracking) -> object:
    from adversary.tracking.server import serving

    with serving(tracking, flags.port) as (address, server):
        attacks = address + tracking.tracker.table_page("attack")
        tracking.progress.note(f"MLflow's pages are at {address}\nThe attacks, worst first: {attacks}")
        tracking.progress.phase("Serving; stop with Ctrl-C")
        if sys.stderr.isatty() and not flags.no_browser:
            webbrowser.open(attacks)
        raise CheckFailed(f"MLflow's server ended with status {server.wait()}.")


HANDLERS: dict[str, Callable[[Namespace, Tracking], object]] = {
    "search": _search,
    "campaign": lambda flags, tracking: adversary.run_campaign(
        **_pick(flags, "file", "workers", "address"), tracking=tracking
    ),
    "run": _run,
    "generate": lambda flags, _: adversary.generate_instance(**_source(flags), out=flags.out),
    "shrink": _shrink,
    "bound": lambda flags, tracking: adversary.prove_bound(
        **_source(flags), **_pick(flags, "blind", "out", "plot"), tracking=tracking
    ),
    "price optimize": _optimize,
    "price show": lambda flags, tracking: adversary.show_pricing(
        **_pick(flags, "pricing", "algorithm", "grid", "refinement", "out", "plot"), tracking=tracking
    ),
    "price compare": _compare,
    "verify": lambda flags, tracking: adversary.verify_file(flags.file, flags.algorithm, tracking=tracking),
    "leaderboard": _leaderboard,
    "report": lambda flags, tracking: adversary.write_report(flags.out, tracking=tracking),
    "ui": _ui,
    "reproduce": lambda _, tracking: adversary.reproduce_paper(tracking=tracking),
    "list": lambda *_: adversary.list_catalogue(),
}
