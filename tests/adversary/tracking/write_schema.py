"""Write the schema with which a new store starts, by running MLflow's own migrations. Run it after upgrading MLflow.

.venv/bin/python -m tests.adversary.tracking.write_schema
"""

import os
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from adversary.common.files import database_uri
from adversary.tracking.connection import OFFLINE, SCHEMA

HEADING = "-- MLflow's tables after all its migrations. Written by: python -m tests.adversary.tracking.write_schema"


def schema_of(file):
    """Return a database as SQL, without its experiments, which hold a path and a time."""
    with closing(sqlite3.connect(file)) as database:
        statements = [line for line in database.iterdump() if not line.startswith('INSERT INTO "experiments"')]
    return "\n".join([HEADING, *statements, ""])


def migrated_schema(folder):
    from mlflow.store.tracking.sqlalchemy_store import SqlAlchemyStore

    SqlAlchemyStore(database_uri(folder / "migrated.db"), folder.as_uri()).engine.dispose()
    return schema_of(folder / "migrated.db")


if __name__ == "__main__":
    os.environ.update(OFFLINE)
    with tempfile.TemporaryDirectory() as scratch:
        SCHEMA.write_text(migrated_schema(Path(scratch)), "utf-8")
