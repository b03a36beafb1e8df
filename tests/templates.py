"""Start workers and commands as forks of a process that has already imported their libraries.

That saves a second for each worker and three for each command. A fork is a real worker or command: it is a process of
its own that has never run a user's code, and it can be killed. As a program, this file is the template process.
"""

import gc
import json
import os
import pkgutil
import select
import shlex
import socket
import subprocess
import sys
import tempfile
import warnings
from contextlib import suppress
from functools import partial
from importlib import import_module

from adversary.cli.main import main as run_command
from adversary.workers import local_pool
from adversary.workers.pool import WORKER_VARIABLES
from adversary.workers.worker import serve
from algorithms import Instance, UserAlgorithm, optimum
from tests import forks

LONGEST_MESSAGE = 2**17
SECONDS_BETWEEN_LOOKS = 0.1  # for forks that have ended. Nobody asks about the workers of a command that was killed
#: Each session waits for two workers before its first test. In a new checkout the kernels would take long to compile.
FIRST_FORK_WITH_KERNELS = 3
FOR_WORKERS = "cmaes", "adversary.attacks.faults", "adversary.play.runner", "adversary.trials.task", "scipy.special"
#: Ray is not among these, since it must be imported under the variables that keep it on this machine.
FOR_COMMANDS = (
    "highspy",
    "matplotlib.backends.backend_agg",
    "matplotlib.figure",
    "mlflow.store.tracking.sqlalchemy_store",
    "optuna.storages._rdb.storage",
)


def _startup_variables():
    """Return the variables that a fork cannot change, because they were read when the template started."""
    return {name: value for name, value in os.environ.items() if name.startswith(("PYTHON", "NUMBA"))}


class Template:
    def __init__(self, kind):
        self.requests, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
        with theirs:
            command, variables = [sys.executable, "-P", __file__, kind], os.environ | WORKER_VARIABLES
            self._process = subprocess.Popen(command, stdin=theirs, env=variables, start_new_session=True)
        self.pid = self._process.pid

    def close(self):
        self._process.kill()
        self._process.wait()
        self.requests.close()


class WorkerTemplate(Template):
    """`launch` stands in for `start_anew`, the function that starts a worker's process."""

    def __init__(self, start_anew):
        super().__init__("workers")
        self._start_anew, self._variables = start_anew, _startup_variables()

    def launch(self):
        return forks.ForkedWorker(self.requests) if _startup_variables() == self._variables else self._start_anew()


class CommandTemplate(Template):
    """The local workers of its commands are forks of the template for `workers`."""

    def __init__(self, workers):
        super().__init__("commands")
        self._sockets = self.requests, workers.requests
        #: A shell that inherits these can run the `shell_command` in place of `adversary`.
        self.descriptors = [each.fileno() for each in self._sockets]
        self.shell_command = shlex.join([sys.executable, "-IS", forks.__file__, *map(str, self.descriptors)])

    def start(self, *arguments, **options):
        return forks.ForkedCommand(*self._sockets, list(map(str, arguments)), **options)


def _import_libraries(kind):
    gc.disable()
    names = list(FOR_WORKERS)
    if kind == "commands":
        commands = pkgutil.iter_modules(import_module("adversary.commands").__path__, "adversary.commands.")
        names += [*FOR_COMMANDS, *(command.name for command in commands)]
    for name in names:
        import_module(name)
    import_module("numba.core.registry").cpu_target.target_context.refresh()
    if kind == "commands":
        with warnings.catch_warnings(action="ignore"):
            import_module("sqlalchemy.orm").configure_mappers()
    gc.freeze()
    gc.enable()


def _load_kernels():
    """Load those that nearly every worker needs."""
    UserAlgorithm(object).warm_up()
    optimum(Instance.from_edges([0, 0], [1, 1], [(0, 1)]))


def _fork_on_request():
    """Return in each fork, with its request and its descriptors. The template itself ends when its socket is closed."""
    requests, statuses, count = socket.socket(fileno=os.dup(0)), {}, 0
    while True:
        is_asked = select.select([requests], [], [], SECONDS_BETWEEN_LOOKS)[0]
        with suppress(ChildProcessError):
            while (ended := os.waitpid(-1, os.WNOHANG))[0]:
                statuses[ended[0]] = os.waitstatus_to_exitcode(ended[1])
        if not is_asked:
            continue
        if not (received := socket.recv_fds(requests, LONGEST_MESSAGE, 5))[0]:
            sys.exit()
        request, (answer, *descriptors) = json.loads(received[0]), received[1]
        if descriptors and (count := count + 1) == FIRST_FORK_WITH_KERNELS:
            _load_kernels()
        with suppress(BrokenPipeError), open(answer, "w") as answer:
            if pid := request.get("poll"):
                json.dump(statuses.get(pid), answer)
            elif pid := os.fork():
                statuses.pop(pid, None)
            else:
                requests.close()
                os.setsid()
                with suppress(BrokenPipeError), answer:
                    json.dump(os.getpid(), answer)
                return request, descriptors
        for descriptor in descriptors:
            os.close(descriptor)


def main(kind):
    _import_libraries(kind)
    request, descriptors = _fork_on_request()
    for number, stream in enumerate(descriptors[:3]):
        os.dup2(stream, number)
        os.close(stream)
    # The template's own objects remember what kind of file they were opened on.
    sys.stdout = sys.__stdout__ = os.fdopen(1, "w", closefd=False)
    sys.stderr = sys.__stderr__ = os.fdopen(2, "w", buffering=1, errors="backslashreplace", closefd=False)
    os.chdir(request["folder"])
    os.environ.clear()
    os.environ.update(request["variables"] | WORKER_VARIABLES)
    tempfile.tempdir = None
    import_module("numpy.random").seed()
    if kind == "workers":
        serve()
    os.set_inheritable(descriptors[3], False)
    local_pool.launch_worker = partial(forks.ForkedWorker, socket.socket(fileno=descriptors[3]))
    sys.argv = ["adversary", *request["arguments"]]
    sys.exit(run_command())


if __name__ == "__main__":
    main(sys.argv[1])
