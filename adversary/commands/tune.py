"""The command `tune`: the arguments of a user's class that do best against the adversary."""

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
    """Find the arguments with which `settings.algorithm` does best against the adversary.

    `params` gives each argument a tuple (low, high), a list of choices, or text such as "0.2:3". A trial is one
    candidate. `time` includes the full searches on the winner and on the class's defaults. The files in the folder
    `attacks` join the pool. With a `drop` or a `shift` in the settings, the attacks are days near a file's.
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
        # A time that is given on a resume is that much more.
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
