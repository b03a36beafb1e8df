"""The command `search`: find the worst instance for an algorithm, or a bound on all algorithms."""

from dataclasses import replace
from pathlib import Path

from adversary.common.outputs import protecting_inputs, require_writable, side_file
from adversary.readers.options import ReadOptions
from adversary.readers.reading import refuse_options
from adversary.search.opening import open_search
from adversary.tracking.context import Tracking
from adversary.trials.mode import Destination
from adversary.trials.plan import SearchSettings
from adversary.trials.result import SearchResult
from adversary.trials.timetable import Start
from adversary.workers.opening import cluster_address, open_pool
from algorithms.basics.options import option


@protecting_inputs
def run_search(
    settings: SearchSettings | None = None,
    *,
    name: str | None = None,
    resume: bool = False,
    address: str | None = None,
    plot: str | Path | None = None,
    tracking: Tracking | None = None,
) -> SearchResult:
    """Find the worst instance of a family for an algorithm or, for the algorithm "any", the lowest bound.

    Args:
        settings: What is searched, and for how long. With a `drop` or a `shift`, the search is among the days near a
            real day.
        name: The name of the study and of the MLflow run.
        resume: Whether to continue the stored search of that name.
        address: The head of a Ray cluster to join, as HOST:PORT.
        plot: A picture file. It shows one period of a repeating pattern, or the real day beside random nearby days and
            the worst day.
        tracking: Where the study is stored and the search is logged.

    Returns:
        The best attack or bound that was found, and the file that holds it.

    Raises:
        InputError: A setting or a file is invalid, or the settings differ from those of the search to resume.
        CheckFailed: The algorithm broke a rule of the game, raised an exception, hung or crashed.
    """
    tracking, asked = tracking or Tracking(), settings or SearchSettings()
    start = Start.since(tracking.started)
    cluster = cluster_address(address, asked.workers)  # first, so that a bad address leaves no study behind
    require_writable(asked.out, plot)
    if not (asked.changes_a_file or resume):
        refuse_options(f"a search without {option('drop')} or {option('shift')}", asked.reading or ReadOptions(), set())
    with (
        tracking.runner([asked.algorithm]) as runner,
        open_search(asked, tracking, runner, name=name, resume=resume, start=start) as search,
    ):
        search.destination = Destination(search.plan.out, search.study.path.parent.name)
        workers = 1 if search.total_trials == 1 else start.local_workers(search.plan)
        # All of a cluster is used, however many workers the search had before a resume.
        with open_pool(asked.workers if cluster else workers, address, tracking.progress) as pool:
            found = search.carry_out(pool)
    notes = list(found.notes)
    if plot:
        from adversary.drawing import plots

        with side_file(Path(plot), notes):
            if figure := found.section and found.section.picture(found.algorithm):
                plots.save(figure, Path(plot))
            else:
                advice = f"To draw the winner's levels, give {option('plot')} to `run`."
                tracking.progress.warn(f"this kind of search has no picture of its own. {advice}")
    return replace(found, notes=tuple(notes))
