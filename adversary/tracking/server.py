"""Serve MLflow's own pages for a store, on loopback."""

import os
import shlex
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from http.client import HTTPConnection, HTTPException

from adversary.common.files import database_uri
from adversary.tracking import start_page
from adversary.tracking.addresses import public_address
from adversary.tracking.connection import OFFLINE
from adversary.tracking.context import Tracking
from adversary.workers.processes import end_processes, process_tree
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.basics.options import option

HOST = "127.0.0.1"
START_SECONDS = 120  # MLflow's server is slow to import on a busy machine


@contextmanager
def serving(tracking: Tracking, port: int) -> Iterator[tuple[str, subprocess.Popen[bytes]]]:
    """Start MLflow's server, and yield its URL and its process once it answers. Port 0 means any free port."""
    store = tracking.location
    if store.server:
        advice = f"Or give {option('store', 'DIR')}."
        raise InputError(f"the store is the server {public_address(store.server)}, which has its own pages. {advice}")
    port = _free_port(port)
    if tracking.tracker.is_read_only:  # opening the tracker creates the store, or repairs one that was moved
        raise InputError(f"{store.folder} cannot be written, which MLflow's pages need. Serve a copy of it.")
    tracking.progress.phase("Starting MLflow's pages")
    command = [sys.executable, "-P", "-m", "mlflow", "server", "--no-serve-artifacts"]
    command += ["--host", HOST, "--port", str(port), "--workers", "1"]
    # With --gunicorn-opts, MLflow uses a server that does not look for Docker.
    gunicorn = ["--log-level=warning", "--threads=4", "--graceful-timeout=1", f"--config={start_page.__file__}"]
    command += ["--gunicorn-opts", shlex.join(gunicorn)]
    command += ["--backend-store-uri", database_uri(store.database)]
    command += ["--default-artifact-root", (store.folder / "artifacts").as_uri()]
    environment = os.environ | OFFLINE | {"MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false"}
    log = store.folder / "ui.log"
    with log.open("wb") as output:
        server = subprocess.Popen(command, env=environment, stdout=output, stderr=output)
    try:
        deadline = time.monotonic() + START_SECONDS
        while not _answers(port):
            if server.poll() is not None or time.monotonic() > deadline:
                raise CheckFailed(f"MLflow's server did not start. Its output is in {log}.")
            time.sleep(0.2)
        yield f"http://{HOST}:{port}", server
    finally:
        end_processes(process_tree(server.pid))
        server.wait()


def _free_port(port: int) -> int:
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((HOST, port))
        except (OSError, OverflowError) as error:
            raise InputError(f"port {port} cannot be used ({error}). Give another with {option('port')}.") from None
        return int(probe.getsockname()[1])


def _answers(port: int) -> bool:
    connection = HTTPConnection(HOST, port, timeout=5)
    try:
        connection.request("GET", "/health")
        return connection.getresponse().status == 200
    except (OSError, HTTPException):
        return False
    finally:
        connection.close()
