"""The command `search`."""

from dataclasses import replace
from pathlib import Path

from adversary.common.outputs import protecting_inputs, require_writable, side_file
from adversary.modes.day.section import users_table
from adversary.readers.options import ReadOptions
from adversary.readers.reading import refuse_options
from adversary.search.opening import SearchResult, carry_out, open_search
from adversary.tracking.context import Tracking
from adversary.trials.plan import SearchSettings
from adversary.workers.opening import cluster_address, open_pool
from search_spaces.patterns.family import PERIOD, Patterns
from search_spaces.patterns.pattern import Pattern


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

    With a `drop` or a `shift` in the settings, find the worst day near a file's. `plot` then draws the three ratios.
    Of a pattern it draws the period.
    """
    tracking, asked = tracking or Tracking(), settings or SearchSettings()
    cluster = cluster_address(address, asked.workers)  # first, so that a bad one leaves no study behind
    require_writable(asked.out, plot)
    if asked.drop is None and asked.shift is None and not resume:
        refuse_options("a search without --drop or --shift", asked.reading or ReadOptions(), set())
    with open_search(asked, tracking, name=name, resume=resume) as search:
        if search.plan.nearness:
            search.table_file = users_table(search.plan, search.study.path.parent.name)
        workers = 1 if search.total_trials == 1 else search.plan.workers
        # A cluster is used whole, whatever the search ran on before.
        with open_pool(asked.workers if cluster else workers, address, tracking.progress) as pool:
            found = carry_out(search, pool, tracking)
    notes = list(found.notes)
    if plot:
        with side_file(Path(plot), notes):
            _draw(found, Path(plot), tracking)
    return replace(found, notes=tuple(notes))


def _draw(found: SearchResult, path: Path, tracking: Tracking) -> None:
    from adversary.drawing import plots
    from adversary.drawing.period_plot import period_picture

    if days := found.days:
        plots.save(plots.nearby_days(days.real, days.random_ratios, days.worst), path)
    elif found.family == Patterns.name:
        pattern = Pattern.parse(found.best.parameters[PERIOD])
        plots.save(period_picture(pattern.drawn_stays(), pattern.edges, found.settled, found.algorithm), path)
    else:
        tracking.progress.warn("--plot draws only a pattern, or days near a file's. For this winner, see: run --plot")
