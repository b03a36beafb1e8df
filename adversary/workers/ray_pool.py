"""The one place that knows Ray."""

import logging
import math
import os
import secrets
import site
import socket
import sys
import tempfile
import threading
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, chdir, contextmanager, suppress
from pathlib import Path
from time import monotonic
from typing import Any
from weakref import WeakKeyDictionary

from adversary.common.host import (
    FIXED_HASHES,
    children_deaf_to_sigterm,
    environment,
    keeping_signal_handlers,
    undoing_a_library,
)
from adversary.common.progress import Progress
from adversary.workers.pool import WORKER_VARIABLES, Pool, Submitted
from adversary.workers.processes import GRACE_SECONDS, end_processes, kill_processes, processes_naming
from adversary.workers.worker import Job, run_job
from algorithms.basics.errors import InputError

#: With its defaults Ray calls outside hosts. These must be set before it is imported.
OFFLINE = {"RAY_USAGE_STATS_ENABLED": "0", "RAY_ENABLE_UV_RUN_RUNTIME_ENV": "0"}
#: Despite its name, this keeps Ray on 127.0.0.1 on Linux too.
LOOPBACK = {"RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER": "0"}
#: Or Ray answers SIGTERM with a native stack dump.
NO_CRASH_REPORT = {"RAY_DISABLE_FAILURE_SIGNAL_HANDLER": "1", "RAY_GRACEFUL_SHUTDOWN_DRAIN_TIMEOUT_S": "0"}
SECONDS_BETWEEN_LOOKS = 3  # at the cluster's nodes, since each is a call to the head
PACKAGES = "adversary", "algorithms", "search_spaces"
TOKEN = secrets.token_hex(32)  # one for the process, since Ray remembers the first that it reads
OBJECT_STORE_BYTES = 200 * 2**20  # jobs and results are small, and Ray would take 30% of the memory
LONGEST_SOCKET_FOLDER = 35  # Ray adds some 70 characters, and a socket's path may have 107


def _run_in(folder: str, home: str | None, job: Job) -> Iterator[Any]:
    import ray

    if home:  # in place of the private one that a local Ray was started with
        os.environ["HOME"] = home

    with suppress(OSError):  # another machine need not have the folder
        os.chdir(folder)
    messages = run_job(job)
    next(messages)  # that it has a worker, which we say by naming the host
    yield ray.get_runtime_context().get_node_id()
    yield from messages


class RayPool(Pool):
    """`most` limits the jobs at once. A `shared` cluster may grow."""

    def __init__(self, most: int | None, shared: bool, **options: Any) -> None:
        import ray

        self._most, self._shared = most, shared
        # The driver retries, so that both pools do it alike.
        self._job = ray.remote(num_cpus=1, max_retries=0, **options)(_run_in)
        self._streams: WeakKeyDictionary[Submitted, Any] = WeakKeyDictionary()
        self._lost, self._looked = set[str](), -math.inf

    @property
    def cpus(self) -> int:
        import ray

        return int(ray.cluster_resources().get("CPU", 0)) if self._shared else self._most or 1

    @property
    def size(self) -> int:
        """An autoscaler adds hosts only for jobs that wait, so a cluster gets one more than it can run."""
        return self._most or self.cpus + 1

    def submit(self, job: Job) -> Submitted:
        future = Submitted()
        self._streams[future] = self._job.remote(os.getcwd(), None if self._shared else str(Path.home()), job)
        self._listen(future)
        return future

    def _listen(self, future: Submitted) -> None:
        import ray

        def listen(stream: Any) -> None:
            try:
                for reference in stream:
                    future.hear(ray.get(reference))
                    if future.done():
                        return
                raise ChildProcessError("it ended without an answer")
            except (ray.exceptions.NodeDiedError, ray.exceptions.ObjectLostError):
                future.fail(ConnectionError("its host was lost"))
            except BaseException as error:
                future.fail(error)

        threading.Thread(target=listen, args=[self._streams[future]], daemon=True).start()

    def give_up_on_lost_hosts(self) -> None:
        """Ray declares a silent host dead, but would go on waiting for its jobs, and for those on their way there."""
        import ray

        if not self._shared or monotonic() < self._looked + SECONDS_BETWEEN_LOOKS:
            return
        lost, self._looked = {node["NodeID"] for node in ray.nodes() if not node["Alive"]}, monotonic()
        for future in list(self._streams):
            if not future.done() and (future.host in lost or (not future.is_placed and lost > self._lost)):
                future.fail(ConnectionError("its host was lost"))
                self.cancel(future)
        self._lost = lost

    def cancel(self, future: Submitted) -> None:
        import ray

        ray.cancel(self._streams[future], force=True)


@contextmanager
def private_home() -> Iterator[dict[str, str]]:
    """The variables with which a local Ray stays on this machine.

    A head asks cloud metadata addresses who hosts it unless it finds ~/ray_bootstrap_config.yaml. So it
    gets a home of its own with that file, which also keeps its token out of the user's.
    """
    parent = None if len(tempfile.gettempdir()) + 12 <= LONGEST_SOCKET_FOLDER else "/tmp"
    with tempfile.TemporaryDirectory(prefix="ray", dir=parent, ignore_cleanup_errors=True) as home:
        Path(home, "ray_bootstrap_config.yaml").write_text("{}")
        Path(home, ".ray").mkdir(0o700)
        Path(home, ".ray", "auth_token").touch(0o600)
        Path(home, ".ray", "auth_token").write_text(TOKEN)
        yield OFFLINE | LOOPBACK | WORKER_VARIABLES | {"HOME": home, "PYTHONUSERBASE": site.getuserbase()}


@contextmanager
def ray_pool(workers: int | None, address: str | None, progress: Progress) -> Iterator[RayPool]:
    """Start a local Ray, or join the cluster at `address` and send it the code."""
    if "ray" in sys.modules and sys.modules["ray"].is_initialized():  # the caller's own Ray is used, and left running
        yield RayPool(workers, shared=True, runtime_env={"env_vars": FIXED_HASHES})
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
        # A scheduler signals every process of a job. If Ray's ended first, leaving it could take a minute.
        with (
            environment(variables | NO_CRASH_REPORT),
            chdir(empty),
            children_deaf_to_sigterm(),
            keeping_signal_handlers(),
        ):
            import ray

            stack.callback(_shut_down, ray, options.get("_temp_dir"))
            _initialize(ray, options, "joined" if address else "started")
        yield RayPool(workers, shared=bool(address))


def _shut_down(ray: Any, own_folder: str | None) -> None:
    started = processes_naming(own_folder) if own_folder else set()
    # Ray asks them to end by SIGTERM, which they do not hear.
    hurry = threading.Timer(GRACE_SECONDS, kill_processes, [started])
    hurry.start()
    try:
        ray.shutdown()
    finally:
        hurry.cancel()
        kill_processes(started)
        end_processes(started)


def _initialize(ray: Any, options: dict[str, Any], what: str) -> None:
    try:
        with warnings.catch_warnings(action="ignore"):
            ray.init(**options, logging_level=logging.ERROR, log_to_driver=False)
    except SystemExit:  # how Ray's own handler answers SIGTERM
        raise KeyboardInterrupt from None
    except Exception as error:
        raise InputError(f"Ray could not be {what}: {error}") from None


def _reach(address: str) -> bool:
    """Whether the head is on this machine. Ray itself takes minutes to give up on a wrong address."""
    if address == "auto":
        return False
    host, _, port = address.rpartition(":")
    try:
        with socket.create_connection((host.strip("[]"), int(port)), timeout=10) as connection:
            return bool(connection.getpeername()[0].startswith(("127.", "::1")))
    except (OSError, ValueError, OverflowError) as error:
        raise InputError(f'no Ray head answers at "{address}", given as HOST:PORT ({error}).') from None
