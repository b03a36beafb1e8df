"""The command `campaign`: run every search that a TOML file lists, on one pool of workers."""

from pathlib import Path

from adversary.common.process.host import interrupted_by_sigterm
from adversary.search.campaign import CampaignResult, carry_out_all
from adversary.search.campaign_file import read_campaign
from adversary.tracking.context import Tracking
from adversary.workers.opening import open_pool


def run_campaign(
    file: str | Path, *, workers: int | None = None, address: str | None = None, tracking: Tracking | None = None
) -> CampaignResult:
    """Run every search that a campaign file lists. Running the same file again resumes the searches.

    Several searches run at once if that is needed to keep all the workers busy.

    Args:
        file: The path of the campaign's TOML file.
        workers: The number of worker processes. By default there is one for each core.
        address: The head of a Ray cluster to join, as HOST:PORT.
        tracking: Where the studies are stored and the searches are logged.

    Returns:
        The result of each search, and the cause of each search that failed. One failed search does not stop the others.

    Raises:
        InputError: The file or an argument is invalid.
        KeyboardInterrupt: The campaign was interrupted. The finished trials are saved.
    """
    tracking = tracking or Tracking()
    name, searches = read_campaign(Path(file))
    try:
        with interrupted_by_sigterm(), open_pool(workers, address, tracking.progress) as pool:
            return carry_out_all(name, searches, pool, tracking)
    except KeyboardInterrupt:
        raise KeyboardInterrupt("Interrupted. The finished trials are saved; run the same command to resume.") from None
