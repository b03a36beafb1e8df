import json
import os
import shlex
import shutil
import sys
import tempfile
from contextlib import closing, suppress
from functools import cache
from pathlib import Path
from unittest.mock import patch

import psutil
import pytest
from hypothesis import settings

from adversary.cli.main import collect_garbage_seldom, main
from adversary.cli.parser import make_parser
from adversary.play import sandbox
from adversary.pricing import guarantees
from adversary.tracking.client import Tracker
from adversary.tracking.connection import OFFLINE
from adversary.tracking.store import Store
from adversary.workers import local_pool, opening
from adversary.workers.pool import ONE_THREAD
from adversary.workers.processes import end_processes, process_tree
from tests.support import ROOT
from tests.templates import CommandTemplate, WorkerTemplate
from tests.warm_worker import WarmWorker

SECONDS_FOR_AN_INTEGRATION_TEST = 420
MEMORY, BYTES_FOR_FOLDERS = "/dev/shm", 4 * 2**30
FOLDER_IN_MEMORY = pytest.StashKey[str]()

collect_garbage_seldom()
os.environ.update(OFFLINE | ONE_THREAD)
os.environ.pop("MLFLOW_TRACKING_URI", None)
# Compiled classes are found by a digest of their code and ours, so they can be kept from run to run.
os.environ["XDG_CACHE_HOME"] = str(ROOT / ".pytest_cache" / "compiled")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_configure(config):
    """Keep the tests' folders in memory if there is room. On a disk, each of a store's many commits waits for it."""
    if sys.platform == "linux" and os.access(MEMORY, os.W_OK) and not config.option.basetemp:
        system = os.statvfs(MEMORY)
        if system.f_bavail * system.f_frsize >= BYTES_FOR_FOLDERS and not system.f_flag & os.ST_NOEXEC:
            config.option.basetemp = config.stash[FOLDER_IN_MEMORY] = tempfile.mkdtemp(prefix="pytest-", dir=MEMORY)


@pytest.hookimpl(trylast=True)
def pytest_sessionfinish(session):
    """Give the memory back, unless a test has failed and somebody may want to see its files."""
    if FOLDER_IN_MEMORY in session.config.stash and not session.testsfailed:
        shutil.rmtree(session.config.stash[FOLDER_IN_MEMORY], ignore_errors=True)


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    """Integration tests run only if -m names them, and get a longer time limit."""
    heavy = [item for item in items if item.get_closest_marker("integration")]
    for item in heavy:
        item.add_marker(pytest.mark.timeout(SECONDS_FOR_AN_INTEGRATION_TEST))
    if "integration" not in config.option.markexpr:
        config.hook.pytest_deselected(items=heavy)
        items[:] = [item for item in items if not item.get_closest_marker("integration")]
    items[:] = _in_shares(items, getattr(config, "workerinput", {}).get("workercount", 1))


def _in_shares(items, workers):
    """Order the tests for xdist, which gives each worker an equal run of them and lets an idle one take from the ends.

    A run begins with quick tests, so that the kernels are compiled before a test has a time limit to keep. Its
    integration tests begin with any tutorial, since nobody should wait for that at the end.
    """
    light = [item for item in items if not item.get_closest_marker("integration")]
    heavy = [item for item in items if item.get_closest_marker("integration")]
    heavy.sort(key=lambda item: item.path.name != "test_tutorial.py")
    ordered = []
    for worker in range(workers):
        own = heavy[worker::workers]
        count = max((len(items) - len(ordered)) // (workers - worker) - len(own), 0)
        ordered += light[:count] + own
        del light[:count]
    return ordered


@pytest.fixture(autouse=True)
def _in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def _worker_template():
    if sys.platform != "linux":
        yield
        return
    template = WorkerTemplate(local_pool.launch_worker)
    with closing(template), patch.object(local_pool, "launch_worker", template.launch):
        yield template


@pytest.fixture(scope="session", autouse=True)
def _one_parser():
    """Building the parser takes longer than many commands do."""
    with patch("adversary.cli.parser.make_parser", cache(make_parser)):
        yield


@pytest.fixture(scope="session")
def _warm_worker(_worker_template):
    worker = WarmWorker()
    yield worker
    worker.end()


@pytest.fixture(scope="session")
def _forking_worker(_worker_template):
    """For fresh processes. It never runs a user's code itself."""
    worker = WarmWorker()
    yield worker
    worker.end()


@pytest.fixture(scope="session")
def _lasting_processes(_warm_worker, _forking_worker):
    return process_tree()


@pytest.fixture(scope="session")
def forked(_worker_template, _lasting_processes):
    """Its `start` is like that of `tests.support`, but the command is a fork that has imported its libraries."""
    if not _worker_template:
        pytest.skip("commands are forked only on Linux")
    with closing(CommandTemplate(_worker_template)) as template:
        _lasting_processes |= process_tree(template.pid)
        yield template


def _descendants(pid):
    """Linux lists each thread's children, which is much quicker than psutil's look at every process of the machine."""
    listed = [Path(f"/proc/{pid}/task/{thread}/children").read_text() for thread in os.listdir(f"/proc/{pid}/task")]
    children = set(map(int, " ".join(listed).split()))
    return children.union(*map(_descendants, children))


@pytest.fixture(autouse=True)
def _leaving_no_process(_lasting_processes, _warm_worker, _forking_worker):
    yield
    with suppress(OSError):  # there is no such list, or a thread has just ended
        if _descendants(os.getpid()) <= {process.pid for process in _lasting_processes}:
            return
    if new := process_tree() - _lasting_processes:
        _lasting_processes |= _warm_worker.processes() | _forking_worker.processes()  # one may have been replaced
        _, left = psutil.wait_procs(new - _lasting_processes, timeout=1)
        described = [process.as_dict(["pid", "cmdline"]) for process in left]
        end_processes(left)
        assert not left, f"the test left processes behind: {described}"


class Command:
    """The command line, run in this process. It tracks only if the test has a `store`."""

    def __init__(self, capture, tracks):
        self.capture, self.tracks = capture, tracks

    def status(self, line, *more):
        arguments = [*shlex.split(line), *map(str, more), *([] if self.tracks else ["--no-track"])]
        try:
            status = main(arguments)
        except SystemExit as stop:
            status = stop.code
        self.out, self.err = self.capture.readouterr()
        return status

    def __call__(self, line, *more):
        assert self.status(line, *more, "--json") == 0, self.err
        return json.loads(self.out, parse_constant=lambda word: pytest.fail(f"{word} is not JSON"))

    def text(self, line, *more):
        assert self.status(line, *more) == 0, self.err
        return self.out

    def refuses(self, line, *more):
        """The one line of an input error."""
        assert self.status(line, *more) == 2, self.err
        (message,) = self.err.splitlines()
        assert message.startswith("error: ")
        return message

    def fails(self, line, *more):
        assert self.status(line, *more) == 1, self.err
        assert "Traceback" not in self.err
        return self.err


@pytest.fixture
def cli(capsys, request, monkeypatch, _warm_worker, _forking_worker):
    if not request.node.get_closest_marker("new_worker"):
        monkeypatch.setattr(opening, "LocalPool", lambda: _warm_worker)
        monkeypatch.setattr(sandbox, "LocalPool", lambda: _forking_worker)
    return Command(capsys, tracks="store" in request.fixturenames)


@pytest.fixture
def coarse_proofs(monkeypatch):
    """For a test that needs only some guarantee. The usual grids take seconds for each new pricing."""
    monkeypatch.setattr(guarantees, "THOROUGH", guarantees.QUICK)
    monkeypatch.setattr(guarantees, "FOR_PAYMENTS", dict.fromkeys((False, True), (0, 0)))  # so none are sought
    monkeypatch.setattr(guarantees, "_recent_proofs", {})


@pytest.fixture(scope="session")
def _empty_store(tmp_path_factory):
    return Tracker(Store.locate(tmp_path_factory.mktemp("empty"))).store.folder


@pytest.fixture
def store(_empty_store, tmp_path):
    """./mlruns, copied because creating a store takes seconds."""
    return shutil.copytree(_empty_store, tmp_path / "mlruns")
