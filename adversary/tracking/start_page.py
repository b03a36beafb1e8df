"""Add a start page to MLflow's server. Gunicorn reads this file as its configuration.

MLflow keeps a list's columns, and the choice between its GenAI and training views, only in the browser's storage.
Only a page of the same server can write to that.
"""

from pathlib import Path
from typing import Any

START = "/start"


def post_worker_init(worker: Any) -> None:
    worker.wsgi.add_url_rule(START, "start", lambda: Path(__file__).with_suffix(".html").read_text("utf-8"))
