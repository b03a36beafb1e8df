"""Carry a search out for a command: show its progress, log it, and say what it found."""

import math
import shlex
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from time import monotonic

from adversary.commands.shared.search_run import SearchRun
from adversary.common.display import Shown
from adversary.common.host import interrupted_by_sigterm
from adversary.common.rounding import counted, up
from adversary.loading.algorithms import BASELINE
from adversary.search.driver.opening import open_study
from adversary.search.driver.search import Search
from adversary.search.objectives.objective import Claim, Small
from adversary.search.setup.settings import SearchSettings
from adversary.tracking.context import Tracking
from adversary.workers.pool import Pool
from search_spaces.parameters import Values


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


class SearchInterrupted(KeyboardInterrupt):
    """Ctrl-C. Everything finished is saved, and the message says how to go on."""


@contextmanager
def open_search(
    asked: SearchSettings,
    tracking: Tracking,
    *,
    name: str | None = None,
    resume: bool = False,
    time_is_total: bool = False,
) -> Iterator[Search]:
    """A time that is asked for counts from now, or from the search's first start if `time_is_total`."""
    started = monotonic()
    with interrupted_by_sigterm(), open_study(asked, name, resume, tracking.location, tracking.progress) as opened:
        search = Search(*opened, started=started, fresh_clock=asked.time is not None and not time_is_total)
        try:
            yield search
        except KeyboardInterrupt:
            raise SearchInterrupted(_how_to_resume(search, tracking)) from None


def carry_out(search: Search, pool: Pool, tracking: Tracking, parent_run: str | None = None) -> SearchResult:
    run, progress = SearchRun(search, tracking, parent_run), tracking.progress
    with run.closed_on_a_stop(), closing(search.run_trials(pool)) as trials:
        for trial in trials:
            if trial is None:
                run.keep_up()
                progress.update(
                    _status(search) if pool.cpus else "Waiting for the cluster to have a CPU", search.share_done()
                )
            elif trial.failure:
                progress.warn(f"trial {trial.index} failed: {trial.failure}")
            elif trial.finding and trial.finding.unfinished:
                progress.warn(f"trial {trial.index} gave up a play: {trial.finding.unfinished}")
        progress.phase("Scoring the best few at the final scale")
        verdict = search.finish(pool)
    claim, guarantee = verdict.claims[0], search.objective.guarantee(progress)
    run.finish(claim, guarantee)
    (scale, parameters), target = search.scale_and_parameters(claim), search.objective.target
    return SearchResult(
        name=search.study.name,
        claim=search.objective.claim,
        family=claim.family,
        algorithm=target.algorithm,
        pricing=target.pricing or None,
        best=Best(ratio=claim.value, parameters=parameters, scale=scale, margin=claim.margin),
        guarantee=guarantee,
        trials=len(search.study.trials),
        failed=sum(trial.finding is None for trial in search.study.trials),
        evaluations=search.evaluations,
        file=Path(search.plan.out or search.final_file),
        study=search.study.path,
        run_id=run.run_id,
        loaded_as=search.plan.algorithm,
        families=tuple(_family_best(search, each) for each in verdict.claims),
        notes=verdict.notes + search.objective.advice(search.study.trials),
        baseline=None if verdict.baseline is None else Baseline(BASELINE, verdict.baseline),
        worse=_worse(search, verdict.worse) if verdict.worse else None,
        shrunk=_small_attack(search, verdict.small) if verdict.small else None,
        dropped=tuple(search.plan.dropped or ()),
    )


def _worse(search: Search, claim: Claim) -> Worse:
    return Worse(claim.value, claim.margin, search.scale_and_parameters(claim)[0], search.worse_file)


def _small_attack(search: Search, small: Small) -> SmallAttack:
    claim = small.claim
    return SmallAttack(claim.value, claim.margin, small.vertices, small.edges, small.timeline, search.small_file)


def _family_best(search: Search, claim: Claim) -> FamilyBest:
    scale, _ = search.scale_and_parameters(claim)
    return FamilyBest(family=claim.family, ratio=claim.value, margin=claim.margin, scale=scale)


def _status(search: Search) -> str:
    best = (
        f"guide {up(search.best_guide)}, an estimate at a small scale"
        if search.best_guide < math.inf
        else "no result yet"
    )
    return f"{counted(len(search.study.trials), 'trial')}, {search.evaluations:,} evaluations, {best}"


def _how_to_resume(search: Search, tracking: Tracking) -> str:
    name = search.study.name
    naming = [f"--name={name}"] if name.startswith("-") else ["--name", name]
    command = ["adversary", "search", *naming, "--resume"]
    if tracking.store:
        command += ["--store", str(tracking.store)]
    if not tracking.track:
        command.append("--no-track")
    lines = [f"Interrupted. Saved {counted(len(search.study.trials), 'trial')}."]
    if search.best_guide < math.inf:
        best = up(search.best_guide)
        lines.append(f"The best so far is about {best}. It is in {search.checkpoint}, at the search's scale.")
    return "\n".join([*lines, f"Resume with: {shlex.join(command)}"])
