"""MLflow keeps absolute paths and has no call to change them, so a moved store needs SQL."""

import sqlite3
from contextlib import closing
from pathlib import Path

from adversary.tracking.store import OURS


def follow_move(file: Path, artifact_root: str) -> None:
    """Point our experiments in this database, and their runs, at where the artifacts are now."""
    with closing(sqlite3.connect(file, timeout=60)) as database, database:
        ours = "SELECT experiment_id, artifact_location FROM experiments JOIN experiment_tags USING (experiment_id)"
        for number, old in database.execute(f"{ours} WHERE key = ?", [OURS]).fetchall():
            new = f"{artifact_root}/{old.rpartition('/')[2]}"
            if old != new and old.startswith("file:"):
                move = {"number": number, "old": old, "new": new}
                database.execute("UPDATE experiments SET artifact_location = :new WHERE experiment_id = :number", move)
                database.execute(
                    "UPDATE runs SET artifact_uri = replace(artifact_uri, :old, :new) WHERE experiment_id = :number",
                    move,
                )
