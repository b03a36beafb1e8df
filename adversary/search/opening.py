"""Carry a search out for a command: show its progress, log it, and say what it found."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from adversary.attacks.faults import reporting_faults
from adversary.attacks.floors import best_guarantee
from adversary.common.display import Shown
from adversary.common.outputs import require_writable
from adversary.common.progress import Progress
from adversary.common.rounding import counted, float_above, up
from adversary.formats.documents import Node
from adversary.formats.scope import parse_scope
from adversary.loading.pricings import pricing_flags
from adversary.modes.day.section import NearbyResult, nearby_result, table_beside
from adversary.play.sandbox import require_fresh_chance
from adversary.records.shipped_bounds import bounds_under
from adversary.search.named_work import SEARCH, new_name
from adversary.search.planning import new_plan, resumed_plan
from adversary.search.search import Search
from adversary.search.study import Study
from adversary.search.tracked_run import SearchRun
from adversary.tracking.context import Tracking
from adversary.tracking.entries import Holds
from adversary.trials.objective import Claim, Objective
from adversary.trials.plan import Plan, SearchSettings
from adversary.trials.sizing import needs_sizing, sized
from adversary.trials.timetable import Timetable
from adversary.workers.jobs import Dispatcher, Steps
from adversary.workers.pool import WorkerPool
from algorithms.basics.clock import now
from algorithms.basics.errors import CheckFailed
from search_spaces.parameters import Values
from search_spaces.patterns.family import PERIOD, Patterns
from search_spaces.patterns.pattern import Pattern
from search_spaces.rules.wording import phrase_for

SLOW_SECONDS = 10  # a search that took less is not worth advice on speed
USUAL_GAIN = 25  # of @compiled on water-filling; docs/performance.md has the measurement


@dataclass(frozen=True)
class Best:
    """The `ratio` of a finite instance, give or take `margin` if randomized; or a proved bound."""

    ratio: float
    parameters: Values
    scale: Values
    margin: float


@dataclass(frozen=True)
class FamilyBest:
    family: str
    ratio: float
    margin: float
    scale: Values


@dataclass(frozen=True)
class Baseline:
    """What a sound algorithm gets on the very instance that won."""

    algorithm: str
    ratio: float


@dataclass(frozen=True)
class Worse:
    """An instance that beats the result, but at another scale than the one that was asked for."""

    ratio: float
    margin: float
    scale: Values
    file: Path


@dataclass(frozen=True)
class SmallAttack:
    """The smallest attack found that shows the same weakness. Its ratio may be above the winner's."""

    ratio: float
    margin: float
    vertices: int
    edges: int
    timeline: str
    file: Path


@dataclass(frozen=True)
class SearchResult(Shown):
    """`family` is the one that won, and `families` has the best of each that was searched.

    Those that were `dropped` would have taken too long.
    """

    name: str
    claim: str
    family: str
    algorithm: str
    pricing: str | None
    best: Best
    guarantee: float | None
    trials: int
    failed: int
    evaluations: int
    file: Path
    study: Path
    run_id: str | None
    families: tuple[FamilyBest, ...] = ()
    notes: tuple[str, ...] = ()
    #: What -a takes to load this algorithm again: for a user's, with the whole path of its file.
    loaded_as: str = ""
    baseline: Baseline | None = None
    worse: Worse | None = None
    shrunk: SmallAttack | None = None
    dropped: tuple[str, ...] = ()
    #: What every instance met, and the same as --restrict takes it again: a predicate with the whole path of its file.
    restrict: tuple[str, ...] = ()
    restrict_as: tuple[str, ...] = ()
    sees_deadlines: bool = False
    #: The flags that give a built-in algorithm the same pricing again.
    pricing_as: tuple[str, ...] = ()
    store: str | Path | None = field(default=None, repr=False)
    tick: float | None = None
    max_weight: float | None = None
    #: Whether the ratio is against the heaviest whole matching.
    integral: bool = False
    #: The weights, the kind of optimum and the restrictions in words, unless they are the usual ones.
    rules: str = ""
    #: Of a search among the days near a file's.
    days: NearbyResult | None = None
    #: Of a pattern: the level at which each vertex of its period settles in an attack, and a small period as text.
    settled: tuple[float, ...] = ()
    period: str = ""
    #: The best shipped bound that holds under the search's rules, and its record's name.
    bound: float | None = None
    bound_record: str = ""
    #: Of a bound that was found.
    holds: Holds | None = None


@contextmanager
def open_search(
    asked: SearchSettings,
    tracking: Tracking,
    *,
    name: str | None = None,
    resume: bool = False,
    time_is_total: bool = False,
    sizing: Callable[[Plan, list[Objective]], Plan] | None = None,
) -> Iterator[Search]:
    """A new search, or the stored one of this name, held against other processes.

    A time that is asked for counts from now, or from the search's first start if `time_is_total`. `sizing` chooses
    the scales of a new search, which are otherwise fitted to the algorithm's speed.
    """
    started, new = now(), None
    if SEARCH.is_new(name, resume, bool(asked.family or asked.algorithm), tracking):
        new = new_plan(asked)  # before anything is written, so that bad settings leave no folder
        require_outputs_writable(new[0])
        name = name or new_name(new[0])
    assert name
    with SEARCH.held(name, resume, tracking) as path:
        if new and not path.exists():
            plan, objectives = new
            if sizing:
                plan = sizing(plan, objectives)
            elif needs_sizing(plan, objectives[0], asked):
                share = None if time_is_total else 1  # a part of a longer command is never refused for its time
                plan = sized(plan, objectives, Timetable(plan, started), tracking.progress, path.parent, share=share)
            if (algorithm := objectives[0].algorithm) and algorithm.may_keep_chance:  # now, and not after hours
                with reporting_faults(algorithm, path.with_name("fault.json"), objectives[0].rules):
                    require_fresh_chance(algorithm, [], objectives[0].rules)
            study = Study.create(path, name, plan)
        else:
            study, new = Study(path, name), None
        with closing(study):
            if not new:
                plan, objectives = resumed_plan(study.plan, asked)
                require_outputs_writable(plan)
                study.save_plan(plan)
            try:
                yield Search(study, objectives, started=started, time_is_more=bool(asked.time) and not time_is_total)
            except KeyboardInterrupt:
                raise SEARCH.interrupted(name, _what_is_saved(study), tracking) from None


def require_outputs_writable(plan: Plan) -> None:
    require_writable(plan.out)
    if plan.out and plan.nearness:
        require_writable(table_beside(Path(plan.out), Path(plan.family)))


def carry_out(search: Search, pool: WorkerPool, tracking: Tracking) -> SearchResult:
    dispatcher = Dispatcher(pool)
    with ThreadPoolExecutor(1) as writer:
        return dispatcher.complete(search_steps(search, dispatcher, SearchRun(search, tracking, writer)))


def search_steps(search: Search, dispatcher: Dispatcher, run: SearchRun) -> Steps[SearchResult]:
    """The whole search, which yields whenever it waits, so that several can share a pool."""
    progress = run.tracking.progress
    with run.closed_on_a_stop():
        with closing(search.run_trials(dispatcher, progress)) as rounds:
            for _ in rounds:
                run.keep_up()
                _show_progress(search, dispatcher, progress)
                yield
        if not search.statistics.has_result:
            raise CheckFailed(f"every trial failed: {search.statistics.last_failure}")
        run.log_trials()
        progress.phase("Scoring the best few at the final scale")
        verdict = yield from search.finish(dispatcher)
    claim, algorithm, rules = verdict.claims[0], search.objective.algorithm, search.objective.rules
    guarantee = best_guarantee(algorithm, rules, progress) if algorithm else None
    file = Path(search.plan.out or search.final_file)
    days, notes = nearby_result(search, claim) if search.plan.nearness else (None, ())
    yield from run.finish(claim, guarantee, days)
    worse, small, split = verdict.worse, verdict.small, search.scale_and_parameters
    scale, parameters = split(claim)
    families = [FamilyBest(own.family, own.value, own.margin, split(own)[0]) for own in verdict.best_of_each_family()]
    notes = search.objective.notes + notes + search.searcher.notes + verdict.notes
    notes += tuple(run.notes) + search.study.notes + claim.notes + _advice_on_speed(search)
    shipped = [] if days or search.objective.claim == "blind bound" else bounds_under(rules)
    return SearchResult(
        name=search.study.name,
        claim=search.objective.claim,
        family=claim.family,
        algorithm=run.entry.algorithm,
        pricing=run.entry.pricing or None,
        best=Best(ratio=claim.value, parameters=parameters, scale=scale, margin=claim.margin),
        guarantee=guarantee,
        trials=search.statistics.count,
        failed=search.statistics.failed,
        evaluations=search.statistics.evaluations,
        file=file,
        days=days,
        settled=claim.settled,
        period=Pattern.parse(parameters[PERIOD]).text(claim.settled) if claim.family == Patterns.name else "",
        study=search.study.path,
        run_id=run.run_id,
        loaded_as=search.plan.algorithm,
        families=tuple(families),
        notes=tuple(dict.fromkeys(notes)),
        baseline=Baseline(*verdict.baseline) if verdict.baseline else None,
        worse=Worse(worse.value, worse.margin, split(worse)[0], search.worse_file) if worse else None,
        shrunk=_small_attack(small, search.small_file) if small else None,
        dropped=tuple(search.plan.dropped or ()),
        restrict=rules.restrictions,
        restrict_as=search.plan.restrict,
        sees_deadlines=rules.sees_deadlines,
        tick=rules.tick,
        max_weight=rules.max_weight,
        integral=rules.integral,
        rules=phrase_for(rules),
        pricing_as=pricing_flags(search.plan.pricing, search.plan.grid, search.final_file),
        store=run.tracking.store,
        bound=float_above(shipped[0].bound) if shipped else None,
        bound_record=shipped[0].name if shipped else "",
        holds=None if algorithm else Holds.of(parse_scope(Node(claim.document, str(file)).get("rules")), rules),
    )


def _advice_on_speed(search: Search) -> tuple[str, ...]:
    algorithm, spent = search.objective.algorithm, search.statistics
    is_mostly_play = spent.seconds >= SLOW_SECONDS and spent.kernel_seconds >= spent.seconds / 4
    if not algorithm or algorithm.is_compiled or not is_mostly_play:
        return ()
    gain = f"about {USUAL_GAIN} times as fast, which buys instances {USUAL_GAIN ** (1 / 3):.0f} times as wide"
    return (f"{algorithm.name} plays in Python. With @compiled on it, a loop over neighbours is {gain}.",)


def _small_attack(small: Claim, file: Path) -> SmallAttack:
    return SmallAttack(small.value, small.margin, small.vertices, small.edges, small.timeline, file)


def _show_progress(search: Search, dispatcher: Dispatcher, progress: Progress) -> None:
    statistics, workers = search.statistics, dispatcher.pool.workers
    best = f"best proxy score {up(statistics.best_score)}" if statistics.has_result else "no result yet"
    trials = f"{counted(statistics.count, 'trial')} at {statistics.count / (statistics.elapsed or 1):.1f} a second"
    text = f"{dispatcher.busy:,} of {counted(workers, 'worker')} busy, {trials}, {best}"
    progress.update(text if workers else "Waiting for Ray to have a CPU", search.share_done())


def _what_is_saved(study: Study) -> str:
    trials, best = counted(study.statistics.count, "trial"), study.statistics.best_score
    if not study.statistics.has_result:
        return f"{trials}."
    return f"{trials}.\nThe best so far is about {up(best)}. It is in {study.checkpoint}, at the search's scale."
