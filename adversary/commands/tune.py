"""The command `tune`: the arguments of a user's class that do best against the adversary."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from adversary.common.display import Shown
from adversary.common.files import write_atomically
from adversary.common.outputs import protecting_inputs, require_writable, side_file
from adversary.common.rounding import counted
from adversary.drawing import plots
from adversary.loading.project import short_digest
from adversary.loading.sources import Source
from adversary.modes.day.section import NearbyResult, users_table
from adversary.readers.options import ReadOptions
from adversary.search.named_work import TUNING, new_name
from adversary.search.opening import SearchResult, carry_out, open_search, require_outputs_writable
from adversary.search.planning import as_near_as
from adversary.tracking.context import Tracking
from adversary.trials.plan import SearchSettings
from adversary.trials.timetable import TuningTimetable
from adversary.tuning.arguments import Params
from adversary.tuning.chart import tuning_picture
from adversary.tuning.opening import Asked, Opened, begun, fill_first_pool, reopened
from adversary.tuning.rounds import Rounds
from adversary.tuning.tournament import Candidate, Tournament
from adversary.tuning.tracked_run import log_tuning, preparing_to_log
from adversary.workers.jobs import Dispatcher
from adversary.workers.opening import cluster_address, open_pool
from adversary.workers.pool import WorkerPool
from algorithms.basics.clock import now
from search_spaces.parameters import Values


@dataclass(frozen=True)
class Tried:
    """`ratio` is the lowest on the attacks of the pool that it met. `everyday` has one for each instance in `on`."""

    params: Values
    ratio: float | None
    everyday: tuple[float, ...]
    searched: bool
    failure: str


@dataclass(frozen=True)
class Defaults:
    """The worst attack known on the class as it is, and the `trials` of its full search."""

    params: Values
    ratio: float
    margin: float
    file: Path
    trials: int = 0


@dataclass(frozen=True, kw_only=True)
class Tuned(Shown):
    """`ratio` is that of the worst attack known on the winning `params`. It is no guarantee.

    It comes from the pool, where the winner has `pool_ratio`, or from a fresh search of so many `trials`. With `on`,
    `front` has the candidates that no other beats both on the pool and on those instances.
    """

    name: str
    algorithm: str
    params: Values
    ratio: float
    margin: float
    family: str
    file: Path
    defaults: Defaults | None
    pool_ratio: float
    attacks: int
    candidates: tuple[Tried, ...]
    on: tuple[str, ...]
    front: tuple[Tried, ...]
    plot: Path | None
    run_id: str | None
    loaded_as: str
    restrict: tuple[str, ...]
    notes: tuple[str, ...]
    trials: int = 0
    #: The restrictions as --restrict takes them again.
    restrict_as: tuple[str, ...] = ()
    #: The weights, the kind of optimum and the restrictions in words, unless they are the usual ones.
    rules: str = ""
    #: Of a tuning against the days near a file's: the winner's ratios on them.
    days: NearbyResult | None = None
    #: The best shipped bound that holds under its rules.
    bound: float | None = None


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

    `params` gives each argument a tuple (low, high), a list of choices, or text as --param takes it. A trial is one
    candidate. `time` includes the full searches on the winner and on the class's defaults. The files in the folder
    `attacks` join the pool. With a `drop` or a `shift` in the settings, the attacks are days near a file's.
    """
    started, tracking = now(), tracking or Tracking()
    asked = Asked(settings or SearchSettings(), params or {}, list(on), reading or ReadOptions(), attacks)
    require_writable(asked.settings.out, plot)
    cluster_address(address, asked.settings.workers)
    with _open_tuning(asked, name, resume, tracking, started) as (opened, name, file):
        tournament = opened.tournament
        table = users_table(tournament.plan, file.parent.name) if tournament.plan.nearness else None
        # --time on a resume is that much more.
        timetable = TuningTimetable(tournament.plan.time, started - (0 if asked.settings.time else tournament.elapsed))
        workers = asked.settings.workers if address else tournament.plan.workers
        with open_pool(workers, address, tracking.progress) as pool:
            with preparing_to_log(tracking):
                rounds = Rounds(tournament, opened.arena(), timetable, pool.size)
                dispatcher = Dispatcher(pool)
                winner = dispatcher.complete(rounds.run(dispatcher, file, tracking.progress))
            search = partial(_full_search, opened, asked, name, pool, tracking)
            plain: SearchResult | None
            if winner.params == tournament.defaults:
                found = plain = search({}, timetable.for_a_search(1), table)
            else:
                found = search(winner.params, timetable.for_a_search(2 if tournament.defaults else 1), table)
                plain = search({}, timetable.for_a_search(1)) if tournament.defaults else None
    if out := tournament.plan.out:
        write_atomically(Path(out), found.file.read_bytes())
    notes = [*opened.notes, *(note for loaded in opened.everyday for note in loaded.notes)]
    notes += found.notes if found.days else ()
    if plot:
        with side_file(Path(plot), notes):
            plots.save(tuning_picture(tournament), Path(plot))
    defaults = tournament.defaults or {}
    return Tuned(
        name=name,
        algorithm=found.algorithm,
        params=winner.params,
        ratio=found.best.ratio,
        margin=found.best.margin,
        family=found.family,
        file=Path(out or found.file),
        defaults=Defaults(defaults, plain.best.ratio, plain.best.margin, plain.file, plain.trials) if plain else None,
        pool_ratio=winner.ratio,
        attacks=len(tournament.pool),
        candidates=tuple(map(_tried, tournament.candidates)),
        on=tuple(loaded.name for loaded in opened.everyday),
        front=tuple(map(_tried, tournament.front())),
        plot=Path(plot) if plot else None,
        run_id=log_tuning(opened, name, found, plain, tracking, timetable.end),
        loaded_as=found.loaded_as,
        restrict=found.restrict,
        restrict_as=found.restrict_as,
        rules=found.rules,
        trials=found.trials,
        notes=tuple(dict.fromkeys(notes)),
        days=found.days,
        bound=found.bound,
    )


def _tried(candidate: Candidate) -> Tried:
    ratio = candidate.ratio if candidate.is_scored else None
    return Tried(candidate.params, ratio, tuple(candidate.everyday), candidate.searched, candidate.failure)


@contextmanager
def _open_tuning(
    asked: Asked, name: str | None, resume: bool, tracking: Tracking, started: float
) -> Iterator[tuple[Opened, str, Path]]:
    """A new tuning or the stored one of this name, with its name and its file, held against other processes."""
    opened = None
    if TUNING.is_new(name, resume, bool(asked.settings.algorithm), tracking):
        opened = begun(asked)
        require_outputs_writable(opened.tournament.plan)
        name = name or new_name(opened.tournament.plan, TUNING.noun)
    assert name
    with TUNING.held(name, resume, tracking) as file:
        if opened and not file.exists():
            fill_first_pool(opened, started, file.parent, tracking.progress)
        else:
            opened = reopened(Tournament.read(file), asked)
            require_outputs_writable(opened.tournament.plan)
        opened.tournament.save(file)
        try:
            yield opened, name, file
        except KeyboardInterrupt:
            saved = counted(len(opened.tournament.ranked()), "candidate")
            raise TUNING.interrupted(name, f"{saved}.", tracking) from None


def _full_search(
    opened: Opened,
    asked: Asked,
    name: str,
    pool: WorkerPool,
    tracking: Tracking,
    params: Values,
    seconds: float | None,
    table: Path | None = None,
) -> SearchResult:
    """A search against the class with these arguments, whose trials know nothing of the pool.

    Its result is the worst of all that is known. It has a study of its own, so a resume does not repeat it, but no
    MLflow run. A changed day is written to `table`.
    """
    plan, code, untracked = opened.tournament.plan, opened.code.with_arguments(params), replace(tracking, track=False)
    tracking.progress.note(f"A full search on {code.name}")
    settings = SearchSettings(
        family=plan.family,
        algorithm=code,
        restrict=asked.settings.restrict or plan.restrict,
        max_weight=plan.max_weight,
        optimum=plan.optimum,
        seed=plan.seed + (not plan.nearness),  # a day's order of arrival may be drawn from the seed
        time=seconds,
        evaluations=None if plan.lengthens else plan.evaluations or None,
        trial_time=plan.trial_time,
        workers=pool.size,
    )
    settings = as_near_as(plan.nearness, settings) if plan.nearness else settings
    study = f"{name[:150]}-{short_digest(opened.tournament.key + code.name)[:6]}"
    with open_search(settings, untracked, name=study, resume=True, time_is_total=True) as search:
        search.table_file = table
        for candidate in opened.tournament.ranked():
            if candidate.params == (params or opened.tournament.defaults):
                search.rivals = opened.arena().worst_seen(candidate, opened.tournament.pool)
        return carry_out(search, pool, untracked)
