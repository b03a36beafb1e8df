"""The end of a tuning: a full search on its winner, and one on the class's defaults."""

import math
from dataclasses import dataclass, replace
from functools import partial

from adversary.loading.project import short_digest
from adversary.play.runner import Runner
from adversary.search.opening import open_search
from adversary.search.planning import MAY_BE_CODE
from adversary.tracking.context import Tracking
from adversary.trials.mode import Destination
from adversary.trials.objective import Objective
from adversary.trials.plan import ALL, Plan, SearchSettings
from adversary.trials.result import SearchResult
from adversary.trials.timetable import TuningTimetable
from adversary.tuning.opening import Opened
from adversary.tuning.tournament import Candidate
from adversary.workers.pool import WorkerPool
from search_spaces.parameters import Values


@dataclass(frozen=True)
class FinalSearches:
    opened: Opened
    #: The tuning's name, and its settings as they were given now.
    name: str
    asked: SearchSettings
    pool: WorkerPool
    tracking: Tracking
    runner: Runner
    #: The seconds that it took to begin the tuning, most of which went to measuring the class's speed.
    setup: float

    def run(
        self, winner: Candidate, timetable: TuningTimetable, destination: Destination
    ) -> tuple[SearchResult, SearchResult | None]:
        """Return the search on the winner, and that on the defaults if the class has any."""
        defaults = self.opened.tournament.defaults
        if winner.params == defaults:
            return (found := self._search({}, timetable.for_a_search(1), destination)), found
        found = self._search(winner.params, timetable.for_a_search(2 if defaults else 1), destination)
        return found, self._search({}, timetable.for_a_search(1)) if defaults else None

    def _search(self, params: Values, seconds: float | None, destination: Destination | None = None) -> SearchResult:
        """Run a full search against the class with these arguments.

        The trials do not use the tuning's pool of attacks, but the pool's attacks compete for the final result. The
        search has a study of its own, so that a resume does not repeat it. It has no MLflow run.
        """
        tournament, code = self.opened.tournament, self.opened.code.with_arguments(params)
        plan, untracked = tournament.plan, replace(self.tracking, track=False)
        self.tracking.progress.note(f"A full search on {code.name}")
        settings = SearchSettings(
            family=plan.family,
            algorithm=code,
            restrict=self.asked.restrict or plan.restrict,
            max_weight=plan.max_weight,
            optimum=plan.optimum,
            **{key: getattr(self.asked, key) or getattr(plan, key) for key in MAY_BE_CODE},
            seed=plan.seed + (not plan.changes_a_file),  # a file's order of arrival may be drawn from the seed
            time=seconds,
            evaluations=None if plan.lengthens else plan.evaluations or None,
            trial_time=plan.trial_time,
            workers=self.pool.size,
        )
        study = f"{self.name[:150]}-{short_digest(tournament.key + code.name)[:6]}"
        # A search that has no time to measure the speed again plays at the scales of the pool.
        is_hurried = plan.family == ALL and (seconds or math.inf) < self.setup
        sizing = partial(_with_scales_of, plan) if is_hurried else None
        with open_search(
            settings, untracked, self.runner, name=study, resume=True, time_is_total=True, part_of=plan, sizing=sizing
        ) as search:
            search.destination = destination
            for candidate in tournament.ranked():
                if candidate.params == (params or tournament.defaults):
                    search.rivals = self.opened.arena().worst_seen(candidate, tournament.pool)
            return search.carry_out(self.pool)


def _with_scales_of(tuning: Plan, plan: Plan, _: list[Objective]) -> Plan:
    return replace(plan, family_scales=tuning.family_scales, draws=tuning.draws)
