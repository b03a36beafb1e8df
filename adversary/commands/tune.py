"""The command `tune`: the arguments of a user's class that do best against the adversary."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from adversary.commands.shared.searching import SearchInterrupted, SearchResult, carry_out, open_search, resuming
from adversary.commands.shared.tuning_run import log_tuning
from adversary.common.display import Shown
from adversary.common.files import require_writable, write_atomically
from adversary.common.host import interrupted_by_sigterm
from adversary.common.rounding import counted, played
from adversary.loading.project import short_digest
from adversary.loading.sources import Source
from adversary.readers.options import ReadOptions
from adversary.search.driver.opening import locked, new_name, require_name
from adversary.search.plan import ALL, SearchSettings
from adversary.tracking.context import Tracking
from adversary.tuning.arguments import Params
from adversary.tuning.opening import Asked, Opened, begun, reopened, with_first_pool
from adversary.tuning.rounds import Rounds
from adversary.tuning.tournament import Tournament
from adversary.workers.jobs import Dispatcher, Steps
from adversary.workers.opening import cluster_address, open_pool
from adversary.workers.pool import WorkerPool
from algorithms.basics.clock import now
from algorithms.basics.errors import CheckFailed, InputError
from search_spaces.parameters import Values

CANDIDATES_FOR_EACH_WORKER = 15  # by default
SHARE_FOR_A_SEARCH = 0.22  # of --time, for each of the two full searches at the end
MOST_SECONDS_FOR_A_SEARCH = 1800
SECONDS_BETWEEN_SAVES = 2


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
    """What a full search finds against the class as it is."""

    params: Values
    ratio: float
    margin: float
    file: Path


@dataclass(frozen=True, kw_only=True)
class Tuned(Shown):
    """`ratio` is what a fresh, full search found against the winning `params`. It is an attack, not a guarantee.

    `pool_ratio` is the winner's on the pool, against which it was chosen. With `on`, `front` has the candidates that no
    other beats both on the pool and on those instances.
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
    tracking: Tracking | None = None,
) -> Tuned:
    """Find the arguments with which `settings.algorithm` does best against the adversary.

    `params` gives each argument a tuple (low, high), a list of choices, or text as --param takes it. A trial is one
    candidate. `time` includes the full searches on the winner and on the class's defaults.
    """
    started, tracking = now(), tracking or Tracking()
    asked = Asked(settings or SearchSettings(), params or {}, list(on), reading or ReadOptions())
    require_writable(asked.settings.out, plot)
    cluster_address(address, asked.settings.workers)
    with interrupted_by_sigterm(), _opened(asked, name, resume, tracking) as (opened, name, file):
        tournament, workers = opened.tournament, opened.tournament.plan.workers
        # --time on a resume is that much more.
        origin = started - (0 if asked.settings.time else tournament.elapsed)
        with open_pool(asked.settings.workers if address else workers, address, tracking.progress) as pool:
            dispatcher = Dispatcher(pool)
            dispatcher.complete(_rounds(opened, dispatcher, origin, file, tracking))
            if not (winner := tournament.winner()):
                raise CheckFailed(f"every candidate failed: {tournament.entrants[-1].failure}")
            is_default = winner.params == tournament.defaults
            found = _full_search(opened, {} if is_default else winner.params, name, pool, tracking)
            plain = found if is_default else tournament.defaults and _full_search(opened, {}, name, pool, tracking)
    if out := tournament.plan.out:
        write_atomically(Path(out), found.file.read_bytes())
    tried = {
        id(each): Tried(
            each.params,
            None if each.failure or not each.ratios else each.ratio,
            tuple(each.everyday),
            each.searched,
            each.failure,
        )
        for each in tournament.entrants
    }
    defaults = tournament.defaults or {}
    return Tuned(
        name=name,
        algorithm=found.algorithm,
        params=winner.params,
        ratio=found.best.ratio,
        margin=found.best.margin,
        family=found.family,
        file=Path(out or found.file),
        defaults=Defaults(defaults, plain.best.ratio, plain.best.margin, plain.file) if plain else None,
        pool_ratio=winner.ratio,
        attacks=len(tournament.pool),
        candidates=tuple(tried.values()),
        on=tuple(loaded.name for loaded in opened.everyday),
        front=tuple(tried[id(each)] for each in tournament.front()),
        plot=Path(plot) if plot else None,
        run_id=log_tuning(opened, name, found, plain or None, plot, tracking),
        loaded_as=found.loaded_as,
        restrict=found.restrict,
        notes=tuple(note for loaded in opened.everyday for note in loaded.notes),
    )


@contextmanager
def _opened(asked: Asked, name: str | None, resume: bool, tracking: Tracking) -> Iterator[tuple[Opened, str, Path]]:
    """The tuning, its name and its file, held against other processes."""
    require_name(name, resume)
    opened = None
    if not (name and _file(name, tracking).exists()):
        if resume and not asked.settings.algorithm:
            raise InputError(f'{tracking.location.folder} has no tuning named "{name}".')
        opened = begun(asked)
        name = name or new_name(replace(opened.tournament.plan, family="tuning")).replace("-on-tuning", "-tuning")
    assert name
    with locked(file := _file(name, tracking), name):
        if file.exists() and not resume:
            raise InputError(f'a tuning named "{name}" exists. Go on with it with --resume, or choose another name.')
        if opened and not file.exists():
            with_first_pool(opened, file.with_name("fault.json"), tracking.progress)
        else:
            opened = reopened(Tournament.read(file), asked)
        opened.tournament.save(file)
        try:
            yield opened, name, file
        except KeyboardInterrupt:
            saved = counted(len(opened.tournament.ranked()), "candidate")
            raise SearchInterrupted(f"Interrupted. Saved {saved}.\n{resuming('tune', name, tracking)}") from None


def _file(name: str, tracking: Tracking) -> Path:
    return tracking.location.study_folder(name) / "tuning.json"


def _search_seconds(tournament: Tournament) -> float | None:
    return tournament.plan.time and min(SHARE_FOR_A_SEARCH * tournament.plan.time, MOST_SECONDS_FOR_A_SEARCH)


def _rounds(opened: Opened, dispatcher: Dispatcher, origin: float, file: Path, tracking: Tracking) -> Steps[None]:
    """Its clock stood at 0 at `origin`."""
    tournament, plan = opened.tournament, opened.tournament.plan
    seconds = (plan.time or math.inf) - 2 * (_search_seconds(tournament) or 0)
    most = plan.trials or (math.inf if plan.time else CANDIDATES_FOR_EACH_WORKER * max(dispatcher.pool.size, 2))
    rounds, saved = Rounds(tournament, opened.arena(), most, origin + seconds), now()
    try:
        for _ in rounds.run(dispatcher):
            while rounds.failed:
                tracking.progress.warn(f"a candidate gets no score: {rounds.failed.pop().failure}")
            tournament.elapsed, best = now() - origin, tournament.winner()
            text = f"{counted(len(tournament.ranked()), 'candidate')}, {len(tournament.pool)} attacks in the pool"
            text += f", best {played(best.ratio)}" if best else ""
            tracking.progress.update(text, min(max(len(tournament.ranked()) / most, tournament.elapsed / seconds), 1))
            if now() > saved + SECONDS_BETWEEN_SAVES:
                tournament.save(file)
                saved = now()
            yield
    finally:
        tournament.save(file)


def _full_search(opened: Opened, params: Values, name: str, pool: WorkerPool, tracking: Tracking) -> SearchResult:
    """It knows nothing of the pool. It has a study of its own, so a resume does not repeat it, but no MLflow run."""
    plan, code = opened.tournament.plan, opened.code.with_arguments(params)
    tracking.progress.note(f"A full search on {code.name}")
    settings = SearchSettings(
        family=ALL,
        algorithm=code,
        restrict=opened.restrict,
        seed=plan.seed + 1,
        time=_search_seconds(opened.tournament),
        evaluations=plan.evaluations or None,
        trial_time=plan.trial_time,
        workers=pool.size,
    )
    untracked, study = (
        replace(tracking, track=False),
        f"{name[:150]}-{short_digest(opened.tournament.key + code.name)[:6]}",
    )
    with open_search(settings, untracked, name=study, resume=True, time_is_total=True) as search:
        return carry_out(search, pool, untracked)
