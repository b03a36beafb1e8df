"""The command `report`: write the results as one self-contained HTML page."""

from dataclasses import dataclass
from pathlib import Path

from adversary.common.files import write_atomically
from adversary.common.outputs import protecting_inputs, require_writable
from adversary.report.page import best_interval, report_page
from adversary.report.ranking import rank
from adversary.tracking.context import Tracking


@dataclass(frozen=True)
class Report:
    """The result of `write_report`.

    Attributes:
        file: The page that was written.
        lower: The best guarantee among the records and the store. The best possible ratio is at least this.
        upper: The best bound among the records and the store. The best possible ratio is at most this.
    """

    file: Path
    lower: float
    upper: float


@protecting_inputs
def write_report(out: str | Path, *, tracking: Tracking | None = None) -> Report:
    """Write the results in the store, and the shipped records, as one self-contained HTML page.

    Args:
        out: The file to write.
        tracking: The store to read.

    Returns:
        The path of the page, and the interval in which the best possible ratio without weights lies.

    Raises:
        InputError: The file cannot be written, or the store that was named does not exist.
    """
    tracking = tracking or Tracking()
    require_writable(out)
    tracking.progress.phase("Drawing the report")
    board = rank(runs := tracking.stored_runs(), real_days=False)
    write_atomically(Path(out), report_page(board, runs, tracking))
    return Report(Path(out), *best_interval(board))
