"""Run the searches of a campaign on one pool, as many at once as fill its workers."""

import hashlib
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from adversary.common.display import Shown
from adversary.search.opening import open_search
from adversary.tracking.context import Tracking
from adversary.tracking.failures import TrackingFailed
from adversary.tracking.store import Entry
from adversary.trials.plan import SearchSettings
from adversary.trials.result import SearchResult
from adversary.workers.jobs import Dispatcher, Steps
from adversary.workers.pool import WorkerPool
from algorithms.basics.errors import CheckFailed


@dataclass(frozen=True)
class CampaignResult(Shown):
    """The results of a campaign. `failures` gives the cause for each search that stopped, by the search's name."""

    name: str
    searches: tuple[SearchResult, ...]
    failures: dict[str, str]
    store: str | Path | None = field(default=None, repr=False)

    @property
    def ok(self) -> bool:
        return not self.failures


def carry_out_all(
    name: str, searches: dict[str, SearchSettings], pool: WorkerPool, tracking: Tracking
) -> CampaignResult:
    """Run or resume each search under its name. One that fails a check does not stop the others."""
    results, failures = dict[str, SearchResult](), dict[str, str]()
    parents, dispatcher = _Parents(name, tracking), Dispatcher(pool)

    def one_search(number: int, own: str) -> Steps[None]:
        tracking.progress.note(f"Search {number} of {len(searches)}: {own}")
        try:
            with open_search(searches[own], tracking, runner, name=own, resume=True, time_is_total=True) as search:
                results[own] = yield from search.steps(
                    dispatcher, writer, parents.run_id(search.objective.claim, writer)
                )
        except CheckFailed as failure:
            failures[own] = str(failure)

    status = "KILLED"
    try:
        with tracking.runner() as runner, ThreadPoolExecutor(1) as writer:
            dispatcher.complete_all(one_search(*numbered) for numbered in enumerate(searches, 1))
        status = "FAILED" if failures else "FINISHED"
    finally:
        parents.close(status)
    return CampaignResult(name, tuple(results[each] for each in searches if each in results), failures, tracking.store)


class _Parents:
    """The runs under which a campaign's searches nest: one for attacks and one for bounds."""

    def __init__(self, name: str, tracking: Tracking) -> None:
        self.name, self.tracking, self.open = name, tracking, dict[str, str]()

    def run_id(self, claim: str, writer: Executor) -> str | None:
        if self.tracking.track and claim not in self.open:
            key = hashlib.sha256(f"campaign {self.name}".encode()).hexdigest()
            entry = Entry(claim=claim, name=self.name, source="campaign")
            with suppress(TrackingFailed):  # the search warns
                self.open[claim] = writer.submit(lambda: self.tracking.tracker.open_run(entry, key)).result()
        return self.open.get(claim)

    def close(self, status: str) -> None:
        for claim, run_id in self.open.items():
            with suppress(TrackingFailed):
                self.tracking.tracker.close_run(run_id, Entry(claim=claim, name=self.name), status)
