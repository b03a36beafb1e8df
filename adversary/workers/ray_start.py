"""Start a local Ray that stays on this machine, or join a cluster."""

import logging
import secrets
import site
import socket
import sys
import tempfile
import threading
import time
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, chdir, closing, contextmanager
from pathlib import Path
from typing import Any

from adversary.common.process.host import (
    FIXED_HASHES,
    children_blocking_sigterm,
    environment,
    keeping_signal_handlers,
    undoing_a_library,
)
from adversary.common.progress import Progress
from adversary.workers.pool import WORKER_VARIABLES
from adversary.workers.processes import GRACE_SECONDS, end_processes, processes_naming
from adversary.workers.ray_pool import RayPool
from algorithms.basics.errors import InputError

#: With its defaults Ray calls outside hosts. These must be set before it is imported.
OFFLINE = {"RAY_USAGE_STATS_ENABLED": "0", "RAY_ENABLE_UV_RUN_RUNTIME_ENV": "0"}
#: Despite its name, this keeps Ray on 127.0.0.1 on Linux too.
LOOPBACK = {"RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER": "0"}
#: Without these, Ray answers SIGTERM with a native stack dump.
NO_CRASH_REPORT = {"RAY_DISABLE_FAILURE_SIGNAL_HANDLER": "1", "RAY_GRACEFUL_SHUTDOWN_DRAIN_TIMEOUT_S": "0"}
PACKAGES = "adversary", "algorithms", "search_spaces"
TOKEN = secrets.token_hex(32)  # one for the process, since Ray remembers the first that it reads
OBJECT_STORE_BYTES = 200 * 2**20  # jobs and results are small, and Ray would take 30% of the memory
LONGEST_SOCKET_FOLDER = 35  # Ray adds some 70 characters, and a socket's path may have 107


@contextmanager
def private_home() -> Iterator[dict[str, str]]:
    """Yield the environment variables that keep a local Ray from contacting anything outside this machine.

    A Ray head queries cloud metadata addresses unless it finds ~/ray_bootstrap_config.yaml. So it gets a temporary home
    folder with that file, which also keeps its token out of the user's home folder.
    """
    parent = None if len(tempfile.gettempdir()) + 12 <= LONGEST_SOCKET_FOLDER else "/tmp"
    with tempfile.TemporaryDirectory(prefix="ray", dir=parent, ignore_cleanup_errors=True) as home:
        Path(home, "ray_bootstrap_config.yaml").write_text("{}")
        Path(home, ".ray").mkdir(0o700)
        Path(home, ".ray", "auth_token").touch(0o600)
        Path(home, ".ray", "auth_token").write_text(TOKEN)
        homes = {"HOME": home, "USERPROFILE": home}  # Windows uses the second
        yield OFFLINE | LOOPBACK | WORKER_VARIABLES | homes | {"PYTHONUSERBASE": site.getuserbase()}


@contextmanager
def open_ray_pool(workers: int | None, address: str | None, progress: Progress) -> Iterator[RayPool]:
    """Start a local Ray, or join the cluster at `address` and send it the code."""
    if "ray" in sys.modules and sys.modules["ray"].is_initialized():  # the caller's own Ray is used, and left running
        with closing(RayPool(workers, shared=True, runtime_env={"env_vars": FIXED_HASHES})) as pool:
            yield pool
        return
    with ExitStack() as stack:
        stack.enter_context(undoing_a_library("ray"))
        options: dict[str, Any]
        if address:
            variables = OFFLINE | (LOOPBACK if _reach(address) else {})
            code = {
                "py_modules": [str(Path(__file__).parents[2] / name) for name in PACKAGES],
                "excludes": ["__pycache__"],
            }
            options = {"address": address, "runtime_env": code | {"env_vars": WORKER_VARIABLES}}
        else:
            variables = stack.enter_context(private_home())
            options = {"address": "local", "include_dashboard": False, "num_cpus": workers, "num_gpus": 0}
            options |= {"_temp_dir": variables["HOME"], "object_store_memory": OBJECT_STORE_BYTES}
        progress.phase(f"Joining Ray at {address}" if address else f"Starting Ray with {workers} workers")
        # Ray puts the current folder on its workers' path, where a user's algorithms.py would hide ours.
        empty = stack.enter_context(tempfile.TemporaryDirectory())
        # A scheduler signals every process of a job. If Ray's processes ended first, disconnecting could take a minute.
        with (
            environment(variables | NO_CRASH_REPORT),
            chdir(empty),
            children_blocking_sigterm(),
            keeping_signal_handlers(),
        ):
            import ray

            stack.callback(_shut_down, ray, options.get("_temp_dir"))
            _initialize(ray, options, "joined" if address else "started")
        yield RayPool(workers, shared=bool(address))  # its workers end with our connection


def _shut_down(ray: Any, own_folder: str | None) -> None:
    """Disconnect from Ray, and kill the processes of a Ray that we started.

    Ray ends its processes with SIGTERM, which we have blocked in them. So they are killed once we have disconnected.
    """
    started = processes_naming(own_folder) if own_folder else set()

    def hurry() -> None:
        give_up = time.monotonic() + GRACE_SECONDS
        while hasattr(ray._private.worker.global_worker, "core_worker") and time.monotonic() < give_up:
            time.sleep(0.02)
        end_processes(started, asks_first=False)

    (killer := threading.Thread(target=hurry)).start()
    try:
        ray.shutdown()
    finally:
        killer.join()


def _initialize(ray: Any, options: dict[str, Any], what: str) -> None:
    private = ray._private
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            # Ray would record the command line, which may hold the store's password, in its logs and on a dashboard.
            _returning("adversary", private.utils, "get_entrypoint_name"),
            # A local Ray needs no autoscaler, log forwarder or usage reporter. Each is a process that takes a second
            # to start, and ray.init has no option to leave it out.
            _returning(None, private.node.Node, "start_monitor"),
            _returning(None, private.node.Node, "start_log_monitor"),
            _returning(("", None), private.services, "start_api_server"),
        ):
            ray.init(**options, logging_level=logging.ERROR, log_to_driver=False)
    except SystemExit:  # how Ray's own handler answers SIGTERM
        raise KeyboardInterrupt from None
    except Exception as error:
        raise InputError(f"Ray could not be {what}: {error}") from None


@contextmanager
def _returning(value: object, owner: object, name: str) -> Iterator[None]:
    """Replace one of Ray's functions by one that only returns this value."""
    original = getattr(owner, name)
    setattr(owner, name, lambda *_, **__: value)
    try:
        yield
    finally:
        setattr(owner, name, original)


def _reach(address: str) -> bool:
    """Connect to the Ray head, and return whether it is on this machine. Raise an InputError if nothing answers.

    Ray itself takes minutes to give up on a wrong address.
    """
    if address == "auto":
        return False
    host, _, port = address.rpartition(":")
    try:
        with socket.create_connection((host.strip("[]"), int(port)), timeout=10) as connection:
            return bool(connection.getpeername()[0].startswith(("127.", "::1")))
    except (OSError, ValueError, OverflowError) as error:
        raise InputError(f'no Ray head answers at "{address}", given as HOST:PORT ({error}).') from None
