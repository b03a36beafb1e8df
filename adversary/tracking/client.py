"""The one place that knows MLflow."""

import json
import os
import re
import shutil
import tempfile
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from importlib import import_module
from importlib.metadata import version
from itertools import chain, count
from pathlib import Path
from platform import python_version
from typing import Any

from filelock import FileLock

from adversary.common.files import database_uri, replacing
from adversary.common.host import environment, quiet
from adversary.common.progress import SILENT, Progress
from adversary.tracking import views
from adversary.tracking.failures import TrackingFailed, cause_of
from adversary.tracking.relocation import follow_move
from adversary.tracking.store import DESCRIPTIONS, EXPERIMENTS, METRICS, OURS, Child, Entry, Store, StoredRun

#: With its defaults MLflow calls outside hosts.
OFFLINE = {"MLFLOW_DISABLE_TELEMETRY": "true", "MLFLOW_MODEL_CATALOG_URI": ""}
# A server that is down must not stall a search for minutes.
IMPATIENT = {"MLFLOW_HTTP_REQUEST_MAX_RETRIES": "1", "MLFLOW_HTTP_REQUEST_TIMEOUT": "15"}
QUIET = {"MLFLOW_SUPPRESS_PRINTING_URL_TO_STDOUT": "true", "MLFLOW_ENABLE_ARTIFACTS_PROGRESS_BAR": "false"}
PACKAGES = "matching-adversary", "numpy", "scipy", "numba", "optuna", "cmaes", "ray", "mlflow", "highspy"
NOTE = "mlflow.note.content"
LONGEST_PARAMETER = 5000
BATCH = 900

Point = tuple[int, float, float]  # a metric's step, value and time


@contextmanager
def _guarded() -> Iterator[None]:
    """Our settings hold only during our calls. MLflow passes on the errors of HTTP, SQL and the disk as they are."""
    defaults = {name: value for name, value in (IMPATIENT | QUIET).items() if name not in os.environ}
    try:
        with environment(defaults | OFFLINE):
            import_module("mlflow")  # first, since it sets up its own logger
            with quiet("mlflow", "urllib3", "alembic", "sqlalchemy.pool"):
                yield
    except TrackingFailed:
        raise
    except Exception as error:
        raise TrackingFailed(cause_of(error)) from error


class Tracker:
    """A connection to a store. It has no active run, so any number can be open at once."""

    @_guarded()
    def __init__(self, store: Store, progress: Progress = SILENT) -> None:
        from mlflow import MlflowClient

        self.store, self.progress, self.is_read_only = store, progress, False
        if store.server:
            self._client = MlflowClient(store.server)
            return
        if store.database.exists() and not (os.access(store.folder, os.W_OK) and os.access(store.database, os.W_OK)):
            # Even to read, MLflow and the repair of paths may write. So they get a copy.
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
        """Whether the store's path still leads to the database that was opened."""
        return bool(self.store.server) or _identity(self.store.database) == self._file

    def _open(self, database: Path) -> None:
        from mlflow import MlflowClient

        # MLflow keeps an engine for each address for good. Ours has an address of its own, and holds no file open.
        with environment({"MLFLOW_SQLALCHEMYSTORE_POOLCLASS": "NullPool"}):
            self._client = MlflowClient(f"{database_uri(database)}?timeout=60")
        follow_move(database, self._artifact_root)

    def _create(self, database: Path) -> None:
        from mlflow.store.tracking.sqlalchemy_store import SqlAlchemyStore

        SqlAlchemyStore(database_uri(database), self._artifact_root).engine.dispose()

    @property
    def _artifact_root(self) -> str:
        return (self.store.folder / "artifacts").as_uri()

    def _experiments(self, claim: str) -> list[Any]:
        """By their tag, so that renaming one loses nothing. Deleted ones are among them."""
        from mlflow.entities import ViewType

        tagged = self._client.search_experiments(ViewType.ALL, filter_string=f"tags.`{OURS}` = '{claim}'")
        named = self._client.get_experiment_by_name(EXPERIMENTS[claim])
        found = {each.experiment_id: each for each in [*tagged, *([named] if named and OURS not in named.tags else [])]}
        return sorted(found.values(), key=lambda experiment: -(experiment.creation_time or 0))

    def _active(self, claim: str) -> list[Any]:
        return [experiment for experiment in self._experiments(claim) if experiment.lifecycle_stage == "active"]

    def _experiment(self, claim: str) -> str:
        """Where new runs go."""
        from mlflow.exceptions import MlflowException

        if self.is_read_only:
            raise TrackingFailed(f"{self.store.folder} cannot be written.")
        # Without a kind, MLflow's pages ask for one.
        tags = {OURS: claim, NOTE: DESCRIPTIONS[claim], "mlflow.experimentKind": "custom_model_development"}
        if not (active := self._active(claim)):
            names = chain([EXPERIMENTS[claim]], (f"{EXPERIMENTS[claim]} ({number})" for number in count(2)))
            name = next(name for name in names if not self._client.get_experiment_by_name(name))
            location = None if self.store.server else f"{self._artifact_root}/{claim.replace(' ', '-')}"
            if not (active := self._active(claim)):  # another process may be doing the same
                try:
                    self._client.create_experiment(name, location, tags)
                except MlflowException:
                    if not self._active(claim):
                        raise
                if name != EXPERIMENTS[claim]:
                    self.progress.note(
                        f'The experiment "{EXPERIMENTS[claim]}" was deleted, so new runs go to "{name}".'
                    )
                active = self._active(claim)
        for key in tags.keys() - active[0].tags.keys():
            self._client.set_experiment_tag(active[0].experiment_id, key, tags[key])
        return str(active[0].experiment_id)

    @_guarded()
    def open_run(self, entry: Entry, key: str | None = None, parent: str | None = None) -> str:
        """A run for this entry, with its settings. The same `key` gives the same run."""
        from mlflow.entities import Param

        experiment = self._experiment(entry.claim)
        earlier = self._client.search_runs([experiment], f"tags.key = '{key}'") if key else []
        if earlier:
            run = earlier[0]
            self._client.update_run(run.info.run_id, "RUNNING")
        else:
            tags = {name: getattr(entry, name) for name in ("claim", "algorithm", "pricing", "variant", "source")}
            tags |= {"key": key, "mlflow.parentRunId": parent, "mlflow.source.name": "adversary"}
            tags |= {"version.python": python_version()} | {f"version.{name}": version(name) for name in PACKAGES}
            run = self._client.create_run(experiment, tags={k: v for k, v in tags.items() if v}, run_name=entry.name)
        settings = {"algorithm": entry.algorithm, "pricing": entry.pricing, "source": entry.source, **entry.settings}
        given = {_key(name): value for name, value in settings.items() if value not in (None, "")}
        missing = [Param(name, _as_text(value)) for name, value in given.items() if name not in run.data.params]
        self._client.log_batch(run.info.run_id, params=missing)
        return str(run.info.run_id)

    @_guarded()
    def close_run(self, run_id: str, entry: Entry, status: str = "FINISHED") -> None:
        """The value goes last, so that a run on the leaderboard always has its files."""
        for name, values in entry.curves.items():
            self.log_points(run_id, name, [(step, value, time.time()) for step, value in enumerate(values)])
        with tempfile.TemporaryDirectory() as folder:
            for name, content in entry.artifacts.items():
                Path(folder, name).write_bytes(
                    content.encode(errors="replace") if isinstance(content, str) else content
                )
            self._artifacts(run_id).log_artifacts(folder)
        tags = {f"found.{_key(name)}": _as_text(value) for name, value in entry.found.items()}
        self._set_tags(run_id, tags | ({"source": entry.source} if entry.source else {}))
        numbers = {
            f"found.{_key(name)}": value for name, value in entry.found.items() if isinstance(value, int | float)
        }
        self._log_results(run_id, {**numbers, **entry.metrics, METRICS.get(entry.claim, ""): entry.value})
        self._client.set_terminated(run_id, status)

    def _set_tags(self, run_id: str, tags: Mapping[str, str]) -> None:
        from mlflow.entities import RunTag

        self._client.log_batch(run_id, tags=[RunTag(key, value) for key, value in tags.items()])

    @_guarded()
    def keep_children(self, run_id: str, claim: str, children: Sequence[Child], charted: list[str]) -> None:
        """Make these the runs under a search, and link to a chart of them. They have no tag `claim`, so no rank."""
        from mlflow.entities import Metric, Param

        run = self._client.get_run(run_id)
        experiment, now = run.info.experiment_id, int(time.time() * 1000)
        earlier = {int(r.data.tags["trial"]): r for r in self._runs([experiment], f"tags.trial_of = '{run_id}'")}
        for child in children:
            if child.index in earlier and earlier[child.index].info.status == "FINISHED":
                del earlier[child.index]
                continue
            tags = {"mlflow.parentRunId": run_id, "trial_of": run_id, "trial": str(child.index), "source": child.source}
            own = self._client.create_run(experiment, tags=tags, run_name=f"trial {child.index}").info.run_id
            metrics = [Metric(name, value, now, 0) for name, value in child.metrics.items()]
            self._client.log_batch(own, metrics, [Param(_key(k), _as_text(v)) for k, v in child.parameters.items()])
            self._client.set_terminated(own)
        for outdone in earlier.values():
            self._client.delete_run(outdone.info.run_id)
        chart = views.trials_chart(claim, run_id, list(map(_key, charted)))
        self._client.set_experiment_tag(experiment, views.TAG + run_id, chart)
        if NOTE not in run.data.tags:
            link = views.page(experiment, run_id).removeprefix("/")
            self._set_tags(run_id, {NOTE: f"[Chart this search's trials]({link}&compareRunsMode=CHART)"})

    def _runs(self, experiments: list[str], condition: str) -> Iterator[Any]:
        page = None
        while experiments and (page is None or page.token):
            yield from (page := self._client.search_runs(experiments, condition, page_token=page and page.token))

    def _log_results(self, run_id: str, results: Mapping[str, float | None]) -> None:
        """A resumed search may have logged results before. A changed one becomes the next step."""
        from mlflow.entities import Metric

        earlier, now = self._client.get_run(run_id).data.metrics, int(time.time() * 1000)
        changed = {name: value for name, value in results.items() if value is not None and value != earlier.get(name)}
        steps = {name: len(self.history(run_id, name)) if name in earlier else 0 for name in changed}
        self._client.log_batch(
            run_id, [Metric(name, float(value), now, steps[name]) for name, value in changed.items()]
        )

    def log(self, entry: Entry, parent: str | None = None) -> str:
        run_id = self.open_run(entry, parent=parent)
        self.close_run(run_id, entry)
        return run_id

    @_guarded()
    def log_points(self, run_id: str, name: str, points: Iterable[Point]) -> None:
        from mlflow.entities import Metric

        metrics = [Metric(name, value, int(moment * 1000), step) for step, value, moment in points]
        for start in range(0, len(metrics), BATCH):
            self._client.log_batch(run_id, metrics[start : start + BATCH])

    @_guarded()
    def history(self, run_id: str, name: str) -> list[tuple[int, float]]:
        return sorted((metric.step, metric.value) for metric in self._client.get_metric_history(run_id, name))

    @_guarded()
    def results(self) -> list[StoredRun]:
        """Every run that has a value. A failure on a later resume does not take that away."""
        runs = []
        for claim, metric in METRICS.items():
            experiments = [experiment.experiment_id for experiment in self._active(claim)]
            claiming = self._runs(experiments, f"tags.claim = '{claim}'")
            runs += [_stored(run, claim) for run in claiming if metric in run.data.metrics]
        return runs

    @_guarded()
    def download(self, run_id: str, name: str, folder: Path) -> Path | None:
        artifacts = self._artifacts(run_id)
        if name not in [item.path for item in artifacts.list_artifacts()]:
            return None
        return Path(artifacts.download_artifacts(name, str(folder)))

    def _artifacts(self, run_id: str) -> Any:
        """The client's own calls remember a run's folder for the whole process, even after the store moves."""
        from mlflow.store.artifact.artifact_repository_registry import get_artifact_repository

        return get_artifact_repository(self._client.get_run(run_id).info.artifact_uri, self._client.tracking_uri)

    @_guarded()
    def table_page(self, claim: str) -> str:
        """The part of an address that opens this claim's runs in MLflow's pages, best first."""
        experiment = self._experiment(claim)
        self._client.set_experiment_tag(experiment, views.TAG + views.TABLE, views.table(claim))
        return views.page(experiment, views.TABLE)


def _stored(run: Any, claim: str) -> StoredRun:
    return StoredRun(
        run_id=run.info.run_id,
        name=run.info.run_name,
        claim=claim,
        value=run.data.metrics[METRICS[claim]],
        algorithm=run.data.tags.get("algorithm", ""),
        pricing=run.data.tags.get("pricing", ""),
        variant=run.data.tags.get("variant", ""),
        source=run.data.tags.get("source", ""),
        started=run.info.start_time / 1000,
        metrics=run.data.metrics,
    )


def _identity(file: Path) -> tuple[int, int] | None:
    return (file.stat().st_dev, file.stat().st_ino) if file.exists() else None


def _key(name: str) -> str:
    return re.sub(r"[^\w.-]", "_", name)


def _as_text(value: object) -> str:
    return (value if isinstance(value, str) else json.dumps(value, default=str))[:LONGEST_PARAMETER]
