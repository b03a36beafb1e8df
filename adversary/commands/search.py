"""The command `search`."""

from adversary.commands.shared.searching import SearchResult, carry_out, open_search
from adversary.search.plan import SearchSettings
from adversary.tracking.context import Tracking
from adversary.workers.opening import cluster_address, open_pool


def run_search(
    settings: SearchSettings | None = None,
    *,
    name: str | None = None,
    resume: bool = False,
    address: str | None = None,
    tracking: Tracking | None = None,
) -> SearchResult:
    """Find the worst instance of a family for an algorithm or, for the algorithm "any", the lowest bound."""
    tracking, asked = tracking or Tracking(), settings or SearchSettings()
    cluster = cluster_address(address, asked.workers)  # first, so that a bad one leaves no study behind
    with open_search(asked, tracking, name=name, resume=resume) as search:
        workers = 1 if search.total_trials == 1 else search.plan.workers
        # A cluster is used whole, whatever the search ran on before.
        with open_pool(asked.workers if cluster else workers, address, tracking.progress) as pool:
            return carry_out(search, pool, tracking)
