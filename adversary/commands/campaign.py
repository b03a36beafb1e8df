"""The command `campaign`: every combination that a TOML file lists, searched on one pool."""

from pathlib import Path

from adversary.common.process.host import interrupted_by_sigterm
from adversary.search.campaign import CampaignResult, carry_out_all
from adversary.search.campaign_file import read_campaign
from adversary.tracking.context import Tracking
from adversary.workers.opening import open_pool


def run_campaign(
    file: str | Path, *, workers: int | None = None, address: str | None = None, tracking: Tracking | None = None
) -> CampaignResult:
    """Run the file's searches, as many at once as fill the workers. Running it again resumes them."""
    tracking = tracking or Tracking()
    name, searches = read_campaign(Path(file))
    try:
        with interrupted_by_sigterm(), open_pool(workers, address, tracking.progress) as pool:
            return carry_out_all(name, searches, pool, tracking)
    except KeyboardInterrupt:
        raise KeyboardInterrupt("Interrupted. The finished trials are saved; run the same command to go on.") from None
