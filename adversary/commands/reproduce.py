"""The command `reproduce`: every number that the paper states, computed again."""

from dataclasses import astuple, dataclass, fields

from adversary.common.text import csv_text
from adversary.report.reproduction import PARTS, Reproduced
from adversary.tracking.context import Tracking
from adversary.tracking.store import Entry


@dataclass(frozen=True)
class Reproduction:
    rows: tuple[Reproduced, ...]
    ok: bool
    run_id: str | None


def reproduce_paper(*, tracking: Tracking | None = None) -> Reproduction:
    """Compute every number that the paper states, and compare it with the published one."""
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
