"""The plays of real days, with what each algorithm matched beside how long its requests waited."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from adversary.common.rounding import down, up
from adversary.report.leaderboard import figure_text
from adversary.report.ranking import Versions, label_of
from adversary.tracking.store import StoredRun
from search_spaces.rules.rules import AGAINST, MAXIMIZE, Rules
from search_spaces.rules.wording import as_a_phrase

COSTS = {"wait": "mean wait", "wait_median": "median wait", "wait_p95": "95th percentile"}
COSTS |= {"idle": "idle", "overtaken": "overtaken"}


class DayRow(NamedTuple):
    """The row for one version of one algorithm on a real day. `figures` maps each heading to its text."""

    label: str
    algorithm: str
    version: int | None
    figures: dict[str, str]
    served: float | None
    wait: float | None


class Day(NamedTuple):
    source: str
    rules: str
    requests: int
    pairs: int
    headings: list[str]
    rows: list[DayRow]


def real_days(runs: list[StoredRun], versions: Versions) -> Iterator[Day]:
    """Yield each day, the latest first. A file that was changed or read with other options is another day."""
    days: dict[tuple[Any, ...], dict[tuple[str, str], list[StoredRun]]] = {}
    for run in sorted((run for run in runs if run.is_real_day), key=lambda run: (_has_aim(run), -run.started)):
        rules = [name for name in run.restrict if name.partition("=")[0] not in (MAXIMIZE, AGAINST)]
        requests, pairs, optimum = (run.metrics.get(size, 0) for size in ("vertices", "edges", "optimum"))
        key = run.source, requests, pairs, as_a_phrase(rules), optimum
        if _has_aim(run):  # its contest does not name the kind of optimum, so it joins the day's latest table
            key = next((known for known in days if known[:3] == key[:3]), key)
        days.setdefault(key, defaultdict(list))[run.algorithm, run.variant].append(run)
    for (source, requests, pairs, words, _), day in days.items():
        rows = [_row(plays, versions) for plays in day.values()]
        rows.sort(key=lambda row: (not row.version, row.algorithm, row.version or 0))
        headings = dict.fromkeys(heading for row in rows for heading in row.figures)
        yield Day(source, words, int(requests), int(pairs), list(headings), rows)


def _has_aim(run: StoredRun) -> bool:
    return bool(Rules.of_contest(run.restrict).aim)


def _row(plays: list[StoredRun], versions: Versions) -> DayRow:
    """Return the row for one algorithm's plays of a day, which are given with the latest first.

    Each objective that was played adds a figure.
    """
    run = plays[0]
    figures = {_heading(play): figure_text(play.claim, play.value, play.margin) for play in reversed(plays)}
    served = run.metrics.get("served")
    usual = {"ratio": figures.get("ratio"), "served": None if served is None else f"{up(round(100 * served, 9), 1)}%"}
    usual |= {title: down(round(run.metrics[name], 9), 1) for name, title in COSTS.items() if name in run.metrics}
    figures = {heading: text for heading, text in usual.items() if text} | {
        heading: text for heading, text in figures.items() if heading not in (*usual, *COSTS)
    }
    version = versions.get((run.algorithm, run.variant))
    return DayRow(label_of(run, versions), run.algorithm, version, figures, served, run.metrics.get("wait"))


def _heading(run: StoredRun) -> str:
    aim = dict(name.partition("=")[::2] for name in run.restrict)
    relation = "above" if MAXIMIZE in aim else "relative to"
    return aim.get(MAXIMIZE, "ratio") + (f" {relation} {aim[AGAINST]}" if AGAINST in aim else "")
