"""Saved views of MLflow's pages. Its table hides every metric and tag until they are ticked, and a view ticks them."""

import json

from adversary.tracking.store import METRICS

TAG = "mlflow.sharedViewState."
TABLE = "best-first"


def page(experiment: str, view: str) -> str:
    """The part of an address that opens it."""
    return f"#/experiments/{experiment}/runs?workflowType=machine_learning&viewStateShareKey={view}"


def table(claim: str) -> str:
    """The runs of one claim, best first, and without the trials of searches."""
    metric = f"metrics.`{METRICS[claim]}`"
    view = {
        "orderByKey": metric,
        "orderByAsc": claim not in ("guarantee", "cost"),
        "searchFilter": f"tags.claim = '{claim}'",
        "selectedColumns": [metric, "tags.`algorithm`", "tags.`pricing`", "tags.`restrict`", "tags.`source`"],
    }
    return json.dumps(view)


def trials_chart(claim: str, run_id: str, parameters: list[str]) -> str:
    """A search's trials, with each of these parameters plotted against the result."""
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
