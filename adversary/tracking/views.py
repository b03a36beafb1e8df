"""Saved views of MLflow's pages. Its table hides every metric and tag until they are ticked, and a view ticks them."""

import json

from adversary.tracking.store import METRICS

TAG = "mlflow.sharedViewState."
TABLE = "best-first"


def page(experiment: str, view: str) -> str:
    """Return the part of a URL that opens this saved view of the experiment."""
    return f"#/experiments/{experiment}/runs?workflowType=machine_learning&viewStateShareKey={view}"


def table(claim: str) -> str:
    """Return a saved view, as JSON, that lists the runs of one claim best first, without the trials of searches."""
    metric = f"metrics.`{METRICS[claim]}`"
    view = {
        "orderByKey": metric,
        "orderByAsc": claim not in ("guarantee", "cost"),
        "searchFilter": f"tags.claim = '{claim}'",
        "selectedColumns": [metric, "tags.`algorithm`", "tags.`pricing`", "tags.`restrict`", "tags.`source`"],
    }
    return json.dumps(view)


def trials_chart(claim: str, run_id: str, parameters: list[str]) -> str:
    """Return a saved view, as JSON, that plots each of these parameters against the results of a search's trials."""
    charts = [
        {
            "uuid": name,
            "type": "SCATTER",
            "xaxis": {"key": name, "type": "PARAM"},
            "yaxis": {"key": METRICS[claim], "type": "METRIC"},
            "runsCountToCompare": 500,
            "metricSectionId": "trials",
        }
        for name in parameters
    ]
    view = {
        "orderByKey": f"metrics.`{METRICS[claim]}`",
        "orderByAsc": claim != "cost",
        "searchFilter": f"tags.trial_of = '{run_id}'",
        "runsExpanded": {run_id: True},
        "runsHiddenMode": "SHOW_ALL",
        "compareRunCharts": charts,
        "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": True, "isReordered": False}],
    }
    return json.dumps(view)
