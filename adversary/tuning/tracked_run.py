"""A tuning as one MLflow run, with its candidates under it, and as a chart."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from statistics import fmean

from adversary.common.aims import Sought
from adversary.common.text import csv_text
from adversary.drawing import plots
from adversary.search.tracked_run import MOST_CHARTS, MOST_CHILDREN
from adversary.tracking.context import Tracking
from adversary.tracking.failures import TrackingFailed
from adversary.tracking.store import METRICS, Child, Entry
from adversary.trials.result import SearchResult
from adversary.tuning.chart import tuning_picture
from adversary.tuning.opening import Opened
from adversary.tuning.tournament import Tournament
from algorithms.basics.clock import Deadline


@contextmanager
def preparing_to_log(tracking: Tracking) -> Iterator[None]:
    """Open the MLflow store in the background while the block runs, since that takes seconds. Errors surface later."""
    with ThreadPoolExecutor(1) as opener:
        opener.submit(lambda: tracking.track and tracking.tracker)
        yield


def log_tuning(
    opened: Opened,
    name: str,
    found: SearchResult,
    plain: SearchResult | None,
    tracking: Tracking,
    until: Deadline,
) -> str | None:
    """Log the tuning to MLflow, and return the run's id.

    `found` is the search on the winner, and `plain` is the search on the defaults. No more candidates are logged after
    `until`.
    """
    if not tracking.track:
        return None
    tracking.progress.phase("Logging to MLflow")
    tournament = opened.tournament
    entry = _entry(opened, name, found, plain, plots.png(tuning_picture(tournament, found.aim)))
    try:
        run_id = tracking.tracker.open_run(entry, tournament.key)
        tracking.tracker.close_run(run_id, entry)
        charted = [each.name for each in tournament.arguments][:MOST_CHARTS]
        tracking.tracker.keep_children(
            run_id, entry.claim, _children(tournament, entry.claim, found.aim), charted, until
        )
    except TrackingFailed as error:
        tracking.progress.warn(f"the result was not logged to MLflow: {error} Resume the tuning to log it.")
        return None
    return run_id


def _children(tournament: Tournament, claim: str, aim: Sought) -> list[Child]:
    return [
        Child(
            index=tournament.candidates.index(each),
            source="tune",
            parameters=each.params,
            metrics={METRICS[claim]: aim.unsigned(each.ratio)}
            | ({"everyday": aim.unsigned(fmean(each.everyday))} if each.everyday else {}),
        )
        for each in tournament.ranked()[:MOST_CHILDREN]
    ]


def _entry(opened: Opened, name: str, found: SearchResult, plain: SearchResult | None, picture: bytes) -> Entry:
    tournament, winner = opened.tournament, opened.tournament.last_winner()
    assert winner
    unsigned, figure = found.aim.unsigned, METRICS[found.claim]
    heading = [*winner.params, figure, "searched", "failure", *(loaded.name for loaded in opened.everyday)]
    rows = [
        [
            *each.params.values(),
            unsigned(each.ratio) if each.ratios else None,
            each.searched,
            each.failure,
            *map(unsigned, each.everyday),
        ]
        for each in tournament.candidates
    ]
    return Entry(
        claim=found.claim,
        name=name,
        value=getattr(found.best, figure),
        algorithm=found.algorithm,
        variant=opened.code.with_arguments({} if found is plain else winner.params).digest,
        restrict=opened.objective.rules.contest,
        source=found.family,
        settings={"seed": tournament.plan.seed} | {f"param.{each.name}": str(each) for each in tournament.arguments},
        metrics={
            "margin": found.best.margin or None,
            f"pool_{figure}": unsigned(winner.ratio),
            f"{figure}_of_defaults": getattr(plain.best, figure) if plain else None,
            "trials": len(tournament.candidates),
        },
        artifacts={"attack.json": found.file, "candidates.csv": csv_text([heading, *rows]), "tuning.png": picture},
        found=winner.params,
    )
