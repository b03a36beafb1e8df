"""A new store starts from a saved schema, and is the store that MLflow's migrations would make."""

import re

from adversary.tracking import connection
from adversary.tracking.client import Tracker
from adversary.tracking.store import Entry, Store
from tests.adversary.tracking.write_schema import migrated_schema, schema_of
from tests.support import write


def statements(schema):
    """Return each statement's lines in sorted order, because the migrations list constraints in the order of a set."""
    return sorted(sorted(line.strip(", \t") for line in each.splitlines()) for each in schema.split(";\n"))


def test_a_new_store_equals_a_migrated_one(tmp_path):
    tracker, migrated = Tracker(Store.locate("new")), statements(migrated_schema(tmp_path))
    assert statements(schema_of(tracker.store.database)) == migrated
    assert statements(connection.SCHEMA.read_text("utf-8")) == migrated, "Run the command at the top of the file."
    assert tracker.client.get_experiment("0").artifact_location == f"{tracker.artifact_root}/0"


def test_an_mlflow_with_another_schema_runs_its_migrations(tmp_path, monkeypatch):
    other, count = re.subn(r"""("alembic_version" VALUES\(')\w+""", r"\1other", connection.SCHEMA.read_text("utf-8"))
    assert count == 1
    monkeypatch.setattr(connection, "SCHEMA", tmp_path / write("other.sql", other))
    tracker = Tracker(Store.locate("new"))
    tracker.log(Entry("attack", "first", value=0.5))
    assert [run.value for run in tracker.results()] == [0.5]
