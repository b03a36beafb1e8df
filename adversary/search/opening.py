"""Open a search: plan a new one or load a stored one, and lock it against other processes."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

from adversary.common.rounding import counted, up
from adversary.play.runner import Runner
from adversary.search.named_work import SEARCH, new_name
from adversary.search.planning import new_plan, resumed_plan
from adversary.search.search import Search
from adversary.search.study import Study
from adversary.tracking.context import Tracking
from adversary.trials.mode import Subject
from adversary.trials.objective import Objective
from adversary.trials.plan import Plan, SearchSettings
from adversary.trials.sizing import Timing, has_free_scale
from adversary.trials.timetable import REPLAY, Start, Timetable
from adversary.workers.jobs import completed


@contextmanager
def open_search(
    asked: SearchSettings,
    tracking: Tracking,
    runner: Runner,
    *,
    name: str | None = None,
    resume: bool = False,
    time_is_total: bool = False,
    start: Start | None = None,
    part_of: Plan | None = None,
    sizing: Callable[[Plan, list[Objective]], Plan] | None = None,
) -> Iterator[Search]:
    """Give a new search, or the stored one of this name.

    Args:
        asked: The search's settings.
        tracking: The store, and where progress is shown.
        runner: Plays a user's algorithm wherever that does not happen in a trial.
        name: The name of the study. A new search gets one if it is None.
        resume: Whether a stored search of this name goes on.
        time_is_total: Whether the time counts from the search's first start, and not from now.
        start: The start of the command, if the search's time counts from there.
        part_of: The plan of the longer command to which this search belongs.
        sizing: Chooses the scales of a new search, which are otherwise fitted to the algorithm's speed.
    """
    start, new = start or Start.since(), None
    if SEARCH.is_new(name, resume, bool(asked.family or asked.algorithm), tracking):
        new = new_plan(asked, part_of)  # before anything is written, so that bad settings leave no folder
        name = name or new_name(new[0])
    assert name
    with SEARCH.held(name, resume, tracking) as path:
        if new and not path.exists():
            plan, subject = new
            if sizing:
                plan = sizing(plan, subject.objectives)
            timing = None
            if not sizing and (subject.mode.is_always_fitted or has_free_scale(plan, subject.objectives[0], asked)):
                share = None if time_is_total else 1  # a part of a longer command is never refused for its time
                timing = Timing(Timetable(plan, start), start.local_workers(plan), share=share)
            study = Study.create(path, name, tried_out(plan, subject, timing, runner_for(plan, path, runner)))
        else:
            study, new = Study(path, name), None
        with closing(study):
            if not new:
                plan, subject = resumed_plan(study.plan, asked)
                study.save_plan(plan)
            own = runner_for(study.plan, path, runner).expecting(
                algorithm.sides if (algorithm := subject.objectives[0].algorithm) else []
            )
            try:
                time_is_more = bool(asked.time) and not time_is_total
                yield Search(study, subject, tracking, own, start=start, time_is_more=time_is_more)
            except KeyboardInterrupt:
                raise SEARCH.interrupted(name, _what_is_saved(study), tracking) from None


def runner_for(plan: Plan, file: Path, runner: Runner) -> Runner:
    """Return the runner as a search uses it. A fault is saved beside `file`, and a finalist may outlast a trial."""
    trial_time = runner.trial_time if runner.is_patient else REPLAY * plan.trial_time
    return replace(runner, evidence=file.with_name("fault.json"), trial_time=trial_time)


def tried_out(plan: Plan, subject: Subject, timing: Timing | None, runner: Runner) -> Plan:
    """Return the plan with its scales fitted to `timing`, if that is given.

    An algorithm whose randomness outlives a play is refused here, rather than after hours of searching.
    """
    algorithm, rules = subject.objectives[0].algorithm, subject.objectives[0].rules
    if not algorithm:
        return plan
    if timing:
        runner.progress.phase(f"Measuring the speed of {algorithm.name}")
        plan = runner.run(algorithm, partial(subject.mode.fit, plan, subject.objectives, timing), rules)
    if any(side.may_keep_randomness for side in algorithm.sides):
        with runner.reporting(algorithm, rules):
            completed(runner.require_fresh_randomness(algorithm, [], rules))
    return plan


def _what_is_saved(study: Study) -> str:
    trials, best = counted(study.statistics.count, "trial"), study.statistics.best_score
    if not study.statistics.has_result:
        return f"{trials}."
    best = -best if study.plan.maximize else best
    return f"{trials}.\nThe best so far is about {up(best)}. It is in {study.checkpoint}, at the search's scale."
