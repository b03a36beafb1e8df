"""The command `search`."""

from __future__ import annotations

from time import monotonic

from adversary.search.driver import SearchResult, open_search
from adversary.search.settings import SearchSettings
from adversary.tracking.context import Tracking
from adversary.workers.opening import open_pool


def run_search(
    settings: SearchSettings | None = None,
    *,
    name: str | None = None,
    resume: bool = False,
    address: str | None = None,
    tracking: Tracking | None = None,
) -> SearchResult:
    """Find the worst instance of a family for an algorithm or, for the algorithm "any", the lowest bound."""
    started, tracking = monotonic(), tracking or Tracking()
    with (
        open_search(settings or SearchSettings(), name, resume, tracking) as search,
        open_pool(search.workers(settings, address), address, tracking.progress) as pool,
    ):
        return search.run(pool, started)
