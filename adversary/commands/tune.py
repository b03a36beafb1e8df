"""The command `tune`: find the constructor arguments with which a user's class has the best worst case."""

from collections.abc import Sequence
from pathlib import Path

from adversary.common.files import write_atomically
from adversary.common.outputs import protecting_inputs, require_writable, side_file
from adversary.drawing import plots
from adversary.loading.sources import Source
from adversary.readers.options import ReadOptions
from adversary.tracking.context import Tracking
from adversary.trials.mode import Destination
from adversary.trials.plan import SearchSettings
from adversary.trials.task import require_programs
from adversary.trials.timetable import Start, TuningTimetable
from adversary.tuning.arguments import Params
from adversary.tuning.chart import tuning_picture
from adversary.tuning.final_searches import FinalSearches
from adversary.tuning.opening import Asked, open_tuning
from adversary.tuning.result import Defaults, Tuned, tried
from adversary.tuning.rounds import Rounds
from adversary.tuning.tracked_run import log_tuning, preparing_to_log
from adversary.workers.jobs import Dispatcher
from adversary.workers.opening import cluster_address, open_pool
from algorithms.basics.clock import now


@protecting_inputs
def tune_algorithm(
    settings: SearchSettings | None = None,
    params: Params | None = None,
    *,
    name: str | None = None,
    resume: bool = False,
    address: str | None = None,
    on: Sequence[Source] = (),
    reading: ReadOptions | None = None,
    plot: str | Path | None = None,
    attacks: str | Path | None = None,
    tracking: Tracking | None = None,
) -> Tuned:
    """Find the constructor arguments with which `settings.algorithm` has the best worst case.

    Each candidate, which is one choice of the arguments, is scored on a growing pool of attacks. At the end, a full
    search attacks the winner, and another attacks the class with its default arguments.

    Args:
        settings: The algorithm, the rules and the budget. A trial is one candidate, and `time` includes the two full
            searches. With a `drop` or a `shift`, the attacks are days near a real day.
        params: The range of each argument to tune: a tuple (low, high), a list of choices, or text such as "0.2:3".
        name: The name of the tuning and of its MLflow run.
        resume: Whether to continue the stored tuning of that name.
        address: The head of a Ray cluster to join, as HOST:PORT.
        on: Further instances on which each candidate is played, such as real days.
        reading: How a table of trips or a graph file is read.
        plot: A picture file in which to draw the ratio against each argument.
        attacks: A folder of attack files, which are added to the pool.
        tracking: Where the result is logged, and how progress is reported.

    Returns:
        The winning arguments, and the worst attacks that were found on them and on the default arguments.

    Raises:
        InputError: A setting, a range or a file is invalid.
        CheckFailed: Every candidate broke a rule of the game, raised an exception, hung or crashed.
    """
    tracking = tracking or Tracking()
    start = Start.since(tracking.started)
    asked = Asked(settings or SearchSettings(), params or {}, list(on), reading or ReadOptions(), attacks)
    require_writable(asked.settings.out, plot)
    cluster = cluster_address(address, asked.settings.workers)
    with (
        tracking.runner([asked.settings.algorithm]) as runner,
        open_tuning(asked, name, resume, tracking, runner, start) as (opened, name, file),
    ):
        tournament = opened.tournament
        # A time that is given on a resume is added to the time already spent.
        timetable = TuningTimetable(
            tournament.plan.time, start.earlier_by(0 if asked.settings.time else tournament.elapsed)
        )
        workers = asked.settings.workers if cluster else start.local_workers(tournament.plan)
        setup = now() - start.moment
        with open_pool(workers, address, tracking.progress) as pool:
            require_programs(pool, opened.objective.algorithm)
            with preparing_to_log(tracking):
                rounds = Rounds(tournament, opened.arena(), timetable, pool.size)
                dispatcher = Dispatcher(pool)
                winner = dispatcher.complete(rounds.run(dispatcher, file, tracking.progress))
            searches = FinalSearches(opened, name, asked.settings, pool, tracking, runner, setup)
            found, plain = searches.run(winner, timetable, Destination(tournament.plan.out, file.parent.name))
    if out := tournament.plan.out:
        write_atomically(Path(out), found.file.read_bytes())
    notes = [*opened.notes, *(note for loaded in opened.everyday for note in loaded.notes)]
    section = found.section if found.section and found.section.is_self_contained else None
    notes += found.notes if section else ()
    if plot:
        with side_file(Path(plot), notes):
            plots.save(tuning_picture(tournament, found.aim), Path(plot))
    defaults = tournament.defaults or {}
    return Tuned(
        name=name,
        algorithm=found.algorithm,
        params=winner.params,
        ratio=found.best.ratio,
        margin=found.best.margin,
        family=found.family,
        file=Path(out or found.file),
        defaults=Defaults(defaults, plain.best.ratio, plain.best.margin, plain.file, plain.trials, plain.best.cost)
        if plain
        else None,
        pool_ratio=found.aim.unsigned(winner.ratio),
        attacks=len(tournament.pool),
        candidates=tuple(tried(found.aim, each) for each in tournament.candidates),
        on=tuple(loaded.name for loaded in opened.everyday),
        front=tuple(tried(found.aim, each) for each in tournament.front()),
        plot=Path(plot) if plot else None,
        run_id=log_tuning(opened, name, found, plain, tracking, timetable.end),
        loaded_as=found.loaded_as,
        restrict=found.restrict,
        restrict_as=found.restrict_as,
        scenario=found.scenario,
        rules=found.rules,
        trials=found.trials,
        notes=tuple(dict.fromkeys(notes)),
        section=section,
        bound=found.bound,
        aim=found.aim,
        cost=found.best.cost,
    )
