"""The one place that knows Ray."""

import logging
import os
import secrets
import site
import socket
import tempfile
import warnings
from collections.abc import Iterator, Mapping
from concurrent.futures import Future
from contextlib import ExitStack, chdir, contextmanager, suppress
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from adversary.common.progress import Progress
from adversary.workers.pool import ONE_THREAD, Pool
from adversary.workers.processes import end_processes, process_tree
from adversary.workers.worker import Job, run_job
from algorithms.errors import InputError

#: With its defaults Ray calls outside hosts. These must be set before it is imported.
OFFLINE = {"RAY_USAGE_STATS_ENABLED": "0", "RAY_ENABLE_UV_RUN_RUNTIME_ENV": "0"}
#: Despite its name, this keeps Ray on 127.0.0.1 on Linux too.
LOOPBACK = {"RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER": "0"}
PACKAGES = "adversary", "algorithms", "search_spaces"
TOKEN = secrets.token_hex(32)  # one for the process, since Ray remembers the first that it reads
OBJECT_STORE_BYTES = 200 * 2**20
LONGEST_SOCKET_FOLDER = 35  # Ray adds some 70 characters, and a socket's path may have 107


def _run_in(folder: str, job: Job) -> Any:
    with suppress(OSError):  # another machine need not have the folder
        os.chdir(folder)
    return run_job(job)


class RayPool(Pool):
    def __init__(self, most: int | None) -> None:
        import ray

        self._most = most
        # The driver retries, so that both pools do it alike.
        self._job = ray.remote(num_cpus=1, max_retries=0)(_run_in)
        self._references: WeakKeyDictionary[Future[Any], Any] = WeakKeyDictionary()

    @property
    def size(self) -> int:
        import ray

        cpus = max(int(ray.cluster_resources().get("CPU", 0)), 1)
        return min(cpus, self._most or cpus)

    def submit(self, job: Job) -> Future[Any]:
        reference = self._job.remote(os.getcwd(), job)
        future: Future[Any] = reference.future()
        self._references[future] = reference
        return future

    def cancel(self, future: Future[Any]) -> None:
        import ray

        ray.cancel(self._references[future], force=True)


@contextmanager
def environment(variables: Mapping[str, str]) -> Iterator[None]:
    before = {name: os.environ.get(name) for name in variables}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name, value in before.items():
            if value is None:
                os.environ.pop(name, None)
            else:
                os.environ[name] = value


@contextmanager
def private_home() -> Iterator[Path]:
    """The setting in which a local Ray stays on this machine.

    A head asks cloud metadata addresses who hosts it unless it finds ~/ray_bootstrap_config.yaml. So it
    gets a home of its own with that file, which also keeps its token out of the user's.
    """
    parent = None if len(tempfile.gettempdir()) + 12 <= LONGEST_SOCKET_FOLDER else "/tmp"
    with tempfile.TemporaryDirectory(prefix="ray", dir=parent, ignore_cleanup_errors=True) as home:
        Path(home, "ray_bootstrap_config.yaml").write_text("{}")
        Path(home, ".ray").mkdir(0o700)
        Path(home, ".ray", "auth_token").touch(0o600)
        Path(home, ".ray", "auth_token").write_text(TOKEN)
        with environment(OFFLINE | LOOPBACK | ONE_THREAD | {"HOME": home, "PYTHONUSERBASE": site.getuserbase()}):
            yield Path(home)


@contextmanager
def ray_pool(workers: int | None, address: str | None, progress: Progress) -> Iterator[RayPool]:
    """Start a local Ray, or join the cluster at `address` and send it the code."""
    with ExitStack() as stack:
        if address:
            on_loopback = _reach(address)
            stack.enter_context(environment(OFFLINE | (LOOPBACK if on_loopback else {})))
            root = Path(__file__).parents[2]
            code = {"py_modules": [str(root / name) for name in PACKAGES], "excludes": ["__pycache__"]}
            options: dict[str, Any] = {"address": address, "runtime_env": code | {"env_vars": ONE_THREAD}}
        else:
            options = {"address": "local", "include_dashboard": False, "num_cpus": workers, "num_gpus": 0}
            options |= {
                "_temp_dir": str(stack.enter_context(private_home())),
                "object_store_memory": OBJECT_STORE_BYTES,
            }
        progress.phase(f"Joining Ray at {address}" if address else f"Starting Ray with {workers} workers")
        import ray

        if ray.is_initialized():  # the caller's own Ray is used, and left running
            yield RayPool(workers)
            return
        earlier, empty = process_tree(), stack.enter_context(tempfile.TemporaryDirectory())
        try:
            # Ray puts the current folder on its workers' path, where a user's algorithms.py would hide ours.
            with chdir(empty), warnings.catch_warnings(action="ignore"):
                try:
                    ray.init(**options, logging_level=logging.ERROR, log_to_driver=False)
                except Exception as error:
                    raise InputError(f"Ray could not be {'joined' if address else 'started'}: {error}") from None
            yield RayPool(workers)
        finally:
            started = process_tree() - earlier
            ray.shutdown()
            end_processes(started)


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
