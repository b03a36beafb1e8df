"""Write runs to MLflow, and read them back."""

import json
import re
import shutil
import tempfile
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib.metadata import version
from pathlib import Path
from platform import python_version
from typing import Any

from adversary.tracking import views
from adversary.tracking.connection import Connection, guarded
from adversary.tracking.experiments import NOTE, active_experiments, experiment_for
from adversary.tracking.start_page import START
from adversary.tracking.store import METRICS, Child, Entry, StoredRun
from algorithms.basics.clock import Deadline

PACKAGES = "matching-adversary", "numpy", "scipy", "numba", "optuna", "cmaes", "ray", "mlflow", "highspy"
LONGEST_PARAMETER = 5000  # MLflow refuses more than 6,000 characters
LONGEST_NAME = 250  # for a run or a key; PostgreSQL enforces this, and SQLite does not
BATCH = 900  # MLflow refuses more than 1,000 metrics in one call

Point = tuple[int, float, float]  # a metric's step, value and time


class Tracker(Connection):
    @guarded
    def open_run(self, entry: Entry, key: str | None = None, parent: str | None = None) -> str:
        """Open a run for this entry, log its settings, and return its id. The same `key` reopens the same run."""
        from mlflow.entities import Param

        experiment = experiment_for(self, entry.claim)
        earlier = self.client.search_runs([experiment], f"tags.key = '{key}'") if key else []
        if earlier:
            run = earlier[0]
            self.client.update_run(run.info.run_id, "RUNNING")
        else:
            tags = {name: getattr(entry, name) for name in ("claim", "algorithm", "pricing", "variant", "source")}
            tags["restrict"] = entry.restrict and json.dumps(entry.restrict, ensure_ascii=False)
            tags |= {"key": key, "mlflow.parentRunId": parent, "mlflow.source.name": "adversary"}
            tags |= {"version.python": python_version()} | {f"version.{name}": version(name) for name in PACKAGES}
            run = self.client.create_run(
                experiment, tags={k: _as_text(v) for k, v in tags.items() if v}, run_name=_run_name(entry.name)
            )
        settings = {"algorithm": entry.algorithm, "pricing": entry.pricing, "source": entry.source, **entry.settings}
        given = {_key(name): value for name, value in settings.items() if value not in (None, "")}
        missing = [Param(name, _as_text(value)) for name, value in given.items() if name not in run.data.params]
        self.client.log_batch(run.info.run_id, params=missing)
        return str(run.info.run_id)

    @guarded
    def close_run(self, run_id: str, entry: Entry, status: str = "FINISHED") -> None:
        """Log the entry's curves, files and results, and end the run.

        The value is logged last, so that a run on the leaderboard always has its files.
        """
        for name, values in entry.curves.items():
            self.log_points(run_id, name, [(step, value, time.time()) for step, value in enumerate(values)])
        with tempfile.TemporaryDirectory() as folder:
            for name, content in entry.artifacts.items():
                if isinstance(content, Path):
                    shutil.copyfile(content, Path(folder, name))
                else:
                    data = content.encode(errors="replace") if isinstance(content, str) else content
                    Path(folder, name).write_bytes(data)
            self._artifacts(run_id).log_artifacts(folder)
        tags = {f"found.{_key(name)}": _as_text(value) for name, value in entry.found.items()}
        self._set_tags(run_id, tags | {name: own for name in ("source", "algorithm") if (own := getattr(entry, name))})
        numbers = {
            f"found.{_key(name)}": value for name, value in entry.found.items() if isinstance(value, int | float)
        }
        self._log_results(run_id, {**numbers, **entry.metrics, METRICS.get(entry.claim, ""): entry.value})
        self.client.set_terminated(run_id, status)

    def _set_tags(self, run_id: str, tags: Mapping[str, str]) -> None:
        from mlflow.entities import RunTag

        self.client.log_batch(run_id, tags=[RunTag(key, value) for key, value in tags.items()])

    @guarded
    def keep_children(
        self, run_id: str, claim: str, children: Sequence[Child], charted: list[str], until: Deadline
    ) -> None:
        """Make these trials the child runs of a search's run, and link to a chart of them.

        Child runs have no `claim` tag, so the leaderboard does not rank them. Trials that have not been logged by
        `until` are left out.
        """
        from mlflow.entities import Metric, Param

        run = self.client.get_run(run_id)
        experiment, now = run.info.experiment_id, int(time.time() * 1000)
        earlier = {int(r.data.tags["trial"]): r for r in self._runs([experiment], f"tags.trial_of = '{run_id}'")}
        for child in children:
            if child.index in earlier and earlier[child.index].info.status == "FINISHED":
                del earlier[child.index]
                continue
            if until.has_passed and child is not children[0]:
                continue
            tags = {"mlflow.parentRunId": run_id, "trial_of": run_id, "trial": str(child.index), "source": child.source}
            own = self.client.create_run(experiment, tags=tags, run_name=f"trial {child.index}").info.run_id
            metrics = [Metric(name, value, now, 0) for name, value in child.metrics.items()]
            parameters = {"trial": child.index, **child.parameters}
            self.client.log_batch(own, metrics, [Param(_key(k), _as_text(v)) for k, v in parameters.items()])
            self.client.set_terminated(own)
        for outdone in earlier.values():
            self.client.delete_run(outdone.info.run_id)
        # Every search has the number of a trial to chart, even if it has no numeric parameter.
        chart = views.trials_chart(claim, run_id, list(dict.fromkeys([*map(_key, charted), "trial"])))
        self.client.set_experiment_tag(experiment, views.TAG + run_id, chart)
        if NOTE not in run.data.tags:
            link = views.page(experiment, run_id)
            self._set_tags(run_id, {NOTE: f"[Chart this search's trials]({link}&compareRunsMode=CHART)"})

    def _runs(self, experiments: list[str], condition: str) -> Iterator[Any]:
        page = None
        while experiments and (page is None or page.token):
            yield from (page := self.client.search_runs(experiments, condition, page_token=page and page.token))

    def _log_results(self, run_id: str, results: Mapping[str, float | None]) -> None:
        """Log the results as metrics.

        If a resumed search has logged one before, a changed value becomes its next step.
        """
        from mlflow.entities import Metric

        earlier, now = self.client.get_run(run_id).data.metrics, int(time.time() * 1000)
        changed = {name: value for name, value in results.items() if value is not None and value != earlier.get(name)}
        steps = {name: len(self.history(run_id, name)) if name in earlier else 0 for name in changed}
        self.client.log_batch(run_id, [Metric(name, float(value), now, steps[name]) for name, value in changed.items()])

    def log(self, entry: Entry, parent: str | None = None) -> str:
        run_id = self.open_run(entry, parent=parent)
        self.close_run(run_id, entry)
        return run_id

    @guarded
    def log_points(self, run_id: str, name: str, points: Iterable[Point]) -> None:
        from mlflow.entities import Metric

        metrics = [Metric(name, value, int(moment * 1000), step) for step, value, moment in points]
        for start in range(0, len(metrics), BATCH):
            self.client.log_batch(run_id, metrics[start : start + BATCH])

    @guarded
    def history(self, run_id: str, name: str) -> list[tuple[int, float]]:
        return sorted((metric.step, metric.value) for metric in self.client.get_metric_history(run_id, name))

    @guarded
    def results(self) -> list[StoredRun]:
        """Return every run that has a value, including runs that failed on a later resume."""
        runs = []
        for claim, metric in METRICS.items():
            experiments = [experiment.experiment_id for experiment in active_experiments(self.client, claim)]
            claiming = self._runs(experiments, f"tags.claim = '{claim}'")
            runs += [_stored(run, claim) for run in claiming if metric in run.data.metrics]
        return runs

    @guarded
    def download(self, run_id: str, name: str, folder: Path) -> Path | None:
        artifacts = self._artifacts(run_id)
        if name not in [item.path for item in artifacts.list_artifacts()]:
            return None
        return Path(artifacts.download_artifacts(name, str(folder)))

    def _artifacts(self, run_id: str) -> Any:
        """Return the repository of the run's artifacts.

        The client's own artifact calls are avoided, because they cache a run's folder even after the store has moved.
        """
        from mlflow.store.artifact.artifact_repository_registry import get_artifact_repository

        return get_artifact_repository(self.client.get_run(run_id).info.artifact_uri, self.client.tracking_uri)

    @guarded
    def table_page(self, claim: str) -> str:
        """Return the part of a URL that opens this claim's runs on the server of `ui`, best first."""
        experiment = experiment_for(self, claim)
        self.client.set_experiment_tag(experiment, views.TAG + views.TABLE, views.table(claim))
        return START + views.page(experiment, views.TABLE)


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
        restrict=_names(run.data.tags.get("restrict", "[]")),
        settings=run.data.params,
    )


def _names(tag: str) -> tuple[str, ...]:
    """Parse a tag that holds a JSON list of names. A tag that was edited into anything else counts as one name."""
    try:
        return tuple(map(str, json.loads(tag)))
    except (ValueError, TypeError):
        return (tag,)


def _run_name(name: str) -> str:
    """Cut the middle out of a long run name. The end often identifies the run, and the tags have the full algorithm."""
    return name if len(name) <= LONGEST_NAME else f"{name[: LONGEST_NAME // 2]}…{name[1 - LONGEST_NAME // 2 :]}"


def _key(name: str) -> str:
    return re.sub(r"[^\w.-]", "_", name)[: LONGEST_NAME - len("found.")]


def _as_text(value: object) -> str:
    return (value if isinstance(value, str) else json.dumps(value, default=str))[:LONGEST_PARAMETER]
