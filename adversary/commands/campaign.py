"""The command `campaign`: every combination that a TOML file lists, searched on one pool."""

import hashlib
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from adversary.common.display import Shown
from adversary.common.host import interrupted_by_sigterm
from adversary.search.campaign_file import read_campaign
from adversary.search.opening import SearchResult, open_search, search_steps
from adversary.search.tracked_run import SearchRun
from adversary.tracking.context import Tracking
from adversary.tracking.failures import TrackingFailed
from adversary.tracking.store import Entry
from adversary.workers.jobs import Dispatcher, Steps
from adversary.workers.opening import open_pool
from algorithms.basics.errors import CheckFailed


@dataclass(frozen=True)
class CampaignResult(Shown):
    """`failures` gives the cause for each search that stopped; the others went on."""

    name: str
    searches: tuple[SearchResult, ...]
    failures: dict[str, str]
    store: str | Path | None = field(default=None, repr=False)

    @property
    def ok(self) -> bool:
        return not self.failures


def run_campaign(
    file: str | Path, *, workers: int | None = None, address: str | None = None, tracking: Tracking | None = None
) -> CampaignResult:
    """Run the file's searches, as many at once as fill the workers. Running it again resumes them."""
    tracking = tracking or Tracking()
    name, searches = read_campaign(Path(file))
    results, failures, parents = {}, {}, _Parents(name, tracking)

    def one_search(number: int, search_name: str, dispatcher: Dispatcher, writer: Executor) -> Steps[None]:
        tracking.progress.note(f"Search {number} of {len(searches)}: {search_name}")
        try:
            with open_search(
                searches[search_name], tracking, name=search_name, resume=True, time_is_total=True
            ) as search:
                run = SearchRun(search, tracking, writer, parents.run_id(search.objective.claim, writer))
                results[search_name] = yield from search_steps(search, dispatcher, run)
        except CheckFailed as failure:
            failures[search_name] = str(failure)

    status = "KILLED"
    try:
        with (
            interrupted_by_sigterm(),
            open_pool(workers, address, tracking.progress) as pool,
            ThreadPoolExecutor(1) as writer,
        ):
            dispatcher = Dispatcher(pool)
            dispatcher.complete_all(one_search(*numbered, dispatcher, writer) for numbered in enumerate(searches, 1))
        status = "FAILED" if failures else "FINISHED"
    except KeyboardInterrupt:
        raise KeyboardInterrupt("Interrupted. The finished trials are saved; run the same command to go on.") from None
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
