"""The command `report`: one HTML page that needs nothing else."""

from dataclasses import dataclass
from pathlib import Path

from adversary.common.files import write_atomically
from adversary.common.outputs import protecting_inputs, require_writable
from adversary.report.page import best_interval, report_page
from adversary.report.ranking import rank
from adversary.tracking.context import Tracking


@dataclass(frozen=True)
class Report:
    """The best possible ratio lies in [`lower`, `upper`], by the records and the store together."""

    file: Path
    lower: float
    upper: float


@protecting_inputs
def write_report(out: str | Path, *, tracking: Tracking | None = None) -> Report:
    """Write the results in the store, and the shipped records, as one HTML page."""
    tracking = tracking or Tracking()
    require_writable(out)
    tracking.progress.phase("Drawing the report")
    board = rank(runs := tracking.stored_runs(), real_days=False)
    write_atomically(Path(out), report_page(board, runs, tracking))
    return Report(Path(out), *best_interval(board))
