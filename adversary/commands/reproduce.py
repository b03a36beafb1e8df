"""The command `reproduce`: every number that the paper states, computed again."""

from dataclasses import astuple, dataclass, fields

from adversary.common.text import csv_text
from adversary.report.reproduction import PARTS, Reproduced
from adversary.tracking.context import Tracking
from adversary.tracking.store import Entry


@dataclass(frozen=True)
class Reproduction:
    """The result of `reproduce_paper`.

    Attributes:
        rows: For each number in the paper, the published value, the computed value and whether they agree.
        ok: Whether every number was reproduced.
        run_id: The id of the MLflow run, or None if the result was not logged.
    """

    rows: tuple[Reproduced, ...]
    ok: bool
    run_id: str | None


def reproduce_paper(*, tracking: Tracking | None = None) -> Reproduction:
    """Compute every number that the paper states, and compare it with the published value.

    Args:
        tracking: Where the result is logged, and how progress is reported.

    Returns:
        The comparison of each number. A mismatch raises no exception, but makes `ok` false.
    """
    tracking, rows = tracking or Tracking(), list[Reproduced]()
    for title, part in PARTS.items():
        tracking.progress.phase(f"Reproducing {title}")
        rows += part()
    table = csv_text([[column.name for column in fields(Reproduced)], *map(astuple, rows)])
    metrics = {"rows": len(rows), "failed": sum(not row.ok for row in rows)}
    run_id = tracking.log(
        lambda: Entry(claim="reproduction", name="reproduce", metrics=metrics, artifacts={"rows.csv": table})
    )
    return Reproduction(tuple(rows), all(row.ok for row in rows), run_id)
