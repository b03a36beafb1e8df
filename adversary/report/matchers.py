"""What a store says about each of the user's own matchers: its worst cases and its real days, version by version."""

import csv
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from adversary.report.bars import Bar, ticks
from adversary.report.leaderboard import Leaderboard, figure_text
from adversary.report.ranking import Versions, class_of, is_own, label_of, strongest_first, versions_of
from adversary.report.real_days import Day, real_days
from adversary.tracking.context import Tracking
from adversary.tracking.store import ATTACKS, StoredRun
from search_spaces.rules.wording import in_plain_words


class WorstCase(NamedTuple):
    """The chart of one contest, with a bar for each version of the matcher and for each built-in algorithm.

    If `near` names a table, the chart is for the searches near that real day.
    """

    claim: str
    rules: str
    near: str
    bars: list[Bar]
    ticks: list[float]
    #: The last version that was attacked here, and the requests of its worst case under a header, if they were logged.
    version: int
    requests: list[list[str]]


class Matcher(NamedTuple):
    """The report's section on one of the user's classes, whatever its arguments. `versions` counts its versions."""

    name: str
    versions: int
    worst_cases: list[WorstCase]
    days: list[Day]


def own_matchers(board: Leaderboard, runs: list[StoredRun], tracking: Tracking) -> Iterator[Matcher]:
    """Yield the user's classes, beginning with the one that was run last."""
    versions, classes = versions_of(runs), defaultdict(list)
    for run in sorted(filter(is_own, runs), key=lambda run: -run.started):
        classes[class_of(run)].append(run)
    for name, own in classes.items():
        contests = defaultdict(list)
        for run in own:
            if not run.is_real_day:
                contests[run.claim, run.source if _real_figure(run) else "", run.restrict].append(run)
        cases = [_worst_case(contests[key], board, versions, tracking) for key in sorted(contests)]
        built_in = [run for run in runs if run.claim in ATTACKS and not is_own(run)]
        days = [day for day in real_days(own + built_in, versions) if any(row.version for row in day.rows)]
        yield Matcher(name, max(versions[run.algorithm, run.variant] for run in own), cases, days)


def _real_figure(run: StoredRun) -> str:
    """Return the figure of the real day if the run is a search near one."""
    real = run.metrics.get("cost_of_real_day", run.metrics.get("ratio_of_real_day"))
    return "" if real is None else figure_text(run.claim, real)


def _worst_case(runs: list[StoredRun], board: Leaderboard, versions: Versions, tracking: Tracking) -> WorstCase:
    worst: dict[tuple[int, str], StoredRun] = {}
    for run in strongest_first(runs):
        worst.setdefault((versions[run.algorithm, run.variant], run.algorithm), run)
    bars = []
    for _, run in sorted(worst.items()):
        label = label_of(run, versions).removeprefix(class_of(run)).lstrip(", ")
        note = f"On the real day: {real}" if (real := _real_figure(run)) else f"From the run “{run.name}”"
        bars.append(Bar(label, figure_text(run.claim, run.value, run.margin), run.value, is_own=True, note=note))
    last = worst[key := max(worst)]
    near = last.source if _real_figure(last) else ""
    for other in () if near else board.standings:
        if (other.claim, other.restrict, other.version) == (last.claim, last.restrict, None) and other.best is not None:
            bars.append(Bar(other.title, other.best_text, other.best))
    requests = [] if near else _requests(last, tracking)  # a changed real day holds the user's data
    scale = ticks(bars, full=last.claim == "attack")
    return WorstCase(last.claim, in_plain_words(last.restrict), near, bars, scale, key[0], requests)


def _requests(run: StoredRun, tracking: Tracking) -> list[list[str]]:
    with tempfile.TemporaryDirectory() as folder:
        file = tracking.tracker.download(run.run_id, "requests.csv", Path(folder))
        return list(csv.reader(file.read_text("utf-8-sig", "replace").splitlines(keepends=True))) if file else []
