"""Open a store or a server with MLflow's client, which is kept quiet and off the network."""

import os
import shutil
import sqlite3
import tempfile
from collections.abc import Callable
from contextlib import closing
from functools import wraps
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar, cast

from filelock import FileLock

from adversary.common.files import database_uri, replacing
from adversary.common.process.host import environment, quiet
from adversary.common.progress import SILENT, Progress
from adversary.tracking.failures import TrackingFailed, cause_of
from adversary.tracking.store import OURS, Store

#: With its defaults MLflow calls outside hosts.
OFFLINE = {"MLFLOW_DISABLE_TELEMETRY": "true", "MLFLOW_MODEL_CATALOG_URI": ""}
# A server that is down must not stall a search for minutes.
IMPATIENT = {"MLFLOW_HTTP_REQUEST_MAX_RETRIES": "1", "MLFLOW_HTTP_REQUEST_TIMEOUT": "15"}
QUIET = {"MLFLOW_SUPPRESS_PRINTING_URL_TO_STDOUT": "true", "MLFLOW_ENABLE_ARTIFACTS_PROGRESS_BAR": "false"}
NO_OPEN_FILE = {"MLFLOW_SQLALCHEMYSTORE_POOLCLASS": "NullPool"}
SCHEMA = Path(__file__).with_name("schema.sql")
Method = TypeVar("Method", bound=Callable[..., Any])


def guarded(method: Method) -> Method:
    """Decorate a method of a connection, so that our settings hold during the call and its errors are TrackingFailed.

    MLflow passes on the errors of HTTP, SQL and the disk as they are, and those may quote a password.
    """

    @wraps(method)
    def call(self: "Connection", *arguments: Any, **named: Any) -> Any:
        defaults = {name: value for name, value in (IMPATIENT | QUIET).items() if name not in os.environ}
        try:
            with environment(defaults | OFFLINE):
                import_module("mlflow")  # first, since it sets up its own logger
                with quiet("mlflow", "urllib3", "alembic", "sqlalchemy.pool"):
                    return method(self, *arguments, **named)
        except TrackingFailed:
            raise
        except Exception as error:
            raise TrackingFailed(cause_of(error, self.store.server)) from None

    return cast(Method, call)


class Connection:
    """A connection to an MLflow store or server. It has no active run, so any number can be open at once."""

    def __init__(self, store: Store, progress: Progress = SILENT) -> None:
        self.store, self.progress, self.is_read_only = store, progress, False
        self._connect(store, progress)

    @guarded
    def _connect(self, store: Store, progress: Progress) -> None:
        from mlflow import MlflowClient

        if store.server:
            self.client = MlflowClient(store.server)
            return
        if store.database.exists() and not (os.access(store.folder, os.W_OK) and os.access(store.database, os.W_OK)):
            # MLflow and the repair of paths may write even when we only read, so they work on a copy.
            self.is_read_only, self._scratch = True, tempfile.TemporaryDirectory()
            self._open(Path(shutil.copyfile(store.database, Path(self._scratch.name, "mlflow.db"))))
        else:
            store.folder.mkdir(parents=True, exist_ok=True)
            with FileLock(store.folder / "mlflow.lock"):  # the system frees it when its holder dies
                if not store.database.exists():
                    progress.phase("Creating the MLflow store")
                    with replacing(store.database) as fresh:  # a kill must not leave half a schema
                        self._create(fresh)
                self._open(store.database)
        self._file = _identity(store.database)

    def is_current(self) -> bool:
        """Return whether the store's path still leads to the database that was opened."""
        return bool(self.store.server) or _identity(self.store.database) == self._file

    def _open(self, database: Path) -> None:
        from mlflow import MlflowClient

        # MLflow caches an engine for each address permanently. Ours has an address of its own, and holds no file open.
        with environment(NO_OPEN_FILE):
            self.client = MlflowClient(f"{database_uri(database)}?timeout=60")
        _follow_move(database, self.artifact_root)

    def _create(self, database: Path) -> None:
        """Start from the saved schema, since MLflow's migrations take seconds. MLflow checks the schema's version."""
        from mlflow.exceptions import MlflowException
        from mlflow.store.tracking.sqlalchemy_store import SqlAlchemyStore

        with closing(sqlite3.connect(database)) as empty:
            empty.executescript(SCHEMA.read_text("utf-8"))
        with environment(NO_OPEN_FILE):
            try:
                SqlAlchemyStore(database_uri(database), self.artifact_root)
            except MlflowException:  # this release of MLflow has another schema
                database.unlink()
                SqlAlchemyStore(database_uri(database), self.artifact_root)

    @property
    def artifact_root(self) -> str:
        return (self.store.folder / "artifacts").as_uri()


def _follow_move(file: Path, artifact_root: str) -> None:
    """Point our experiments in this database, and their runs, at where the artifacts are now.

    MLflow keeps absolute paths and has no call to change them, so a moved store needs SQL.
    """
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


def _identity(file: Path) -> tuple[int, int] | None:
    return (file.stat().st_dev, file.stat().st_ino) if file.exists() else None
