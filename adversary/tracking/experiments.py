"""Each kind of claim has its own MLflow experiment. Users may rename or delete it."""

from itertools import chain, count
from typing import Any

from adversary.tracking.connection import Connection
from adversary.tracking.failures import TrackingFailed
from adversary.tracking.store import DESCRIPTIONS, EXPERIMENTS, OURS

NOTE = "mlflow.note.content"


def _experiments(client: Any, claim: str) -> list[Any]:
    """Return the experiments for one kind of claim, newest first. They are found by tag, so they may be renamed."""
    from mlflow.entities import ViewType

    tagged = client.search_experiments(ViewType.ALL, filter_string=f"tags.`{OURS}` = '{claim}'")
    named = client.get_experiment_by_name(EXPERIMENTS[claim])
    found = {each.experiment_id: each for each in [*tagged, *([named] if named and OURS not in named.tags else [])]}
    return sorted(found.values(), key=lambda experiment: -(experiment.creation_time or 0))


def active_experiments(client: Any, claim: str) -> list[Any]:
    return [experiment for experiment in _experiments(client, claim) if experiment.lifecycle_stage == "active"]


def experiment_for(connection: Connection, claim: str) -> str:
    """Return the id of the experiment that new runs of this claim go to, creating it if necessary."""
    from mlflow.exceptions import MlflowException

    client = connection.client
    if connection.is_read_only:
        raise TrackingFailed(f"{connection.store.folder} cannot be written.")
    # Without a kind, MLflow's pages ask for one.
    tags = {OURS: claim, NOTE: DESCRIPTIONS[claim], "mlflow.experimentKind": "custom_model_development"}
    if not (active := active_experiments(client, claim)):
        names = chain([EXPERIMENTS[claim]], (f"{EXPERIMENTS[claim]} ({number})" for number in count(2)))
        name = next(name for name in names if not client.get_experiment_by_name(name))
        location = None if connection.store.server else f"{connection.artifact_root}/{claim.replace(' ', '-')}"
        if not (active := active_experiments(client, claim)):  # another process may be doing the same
            try:
                client.create_experiment(name, location, tags)
            except MlflowException:
                if not active_experiments(client, claim):
                    raise
            if name != EXPERIMENTS[claim]:
                connection.progress.note(
                    f'The experiment "{EXPERIMENTS[claim]}" was deleted, so new runs go to "{name}".'
                )
            active = active_experiments(client, claim)
    for key in tags.keys() - active[0].tags.keys():
        client.set_experiment_tag(active[0].experiment_id, key, tags[key])
    return str(active[0].experiment_id)
