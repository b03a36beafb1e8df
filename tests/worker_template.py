"""Start local workers as forks of a process that has already imported Numba and SciPy, which saves a second each.

A fork is a real worker: it is a process of its own that has never run a user's code, and it can be killed.
As a program, this file is the template process.
"""

import gc
import json
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import suppress
from importlib import import_module

from adversary.workers.pool import WORKER_VARIABLES
from adversary.workers.worker import serve

LONGEST_MESSAGE = 2**17


def _startup_variables():
    """Return the variables that a fork cannot change, because they were read when the template started."""
    return {name: value for name, value in os.environ.items() if name.startswith(("PYTHON", "NUMBA"))}


class WorkerTemplate:
    """`launch` stands in for `start_anew`, the function that starts a worker's process."""

    def __init__(self, start_anew):
        self._start_anew, self._variables = start_anew, _startup_variables()
        self._requests, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
        with theirs:
            command, variables = [sys.executable, "-P", __file__], os.environ | WORKER_VARIABLES
            self._process = subprocess.Popen(command, stdin=theirs, env=variables, start_new_session=True)

    def launch(self):
        return Fork(self) if _startup_variables() == self._variables else self._start_anew()

    def ask(self, request, *descriptors):
        """Each request has a pipe of its own for the answer, so that threads and interruptions cannot mix them up."""
        reading, writing = os.pipe()
        with open(reading) as answer:
            with open(writing, "w"):
                socket.send_fds(self._requests, [json.dumps(request).encode()], [writing, *descriptors])
            return json.loads(answer.read())

    def close(self):
        self._process.kill()
        self._process.wait()
        self._requests.close()


class Fork:
    """The part of `subprocess.Popen` that a pool uses."""

    def __init__(self, template):
        (their_input, our_output), (our_input, their_output) = os.pipe(), os.pipe()
        self.stdin, self.stdout = os.fdopen(our_output, "wb"), os.fdopen(our_input, "rb")
        self._template, self.returncode = template, None
        request = {"folder": os.getcwd(), "variables": os.environ | WORKER_VARIABLES}
        self.pid = template.ask(request, their_input, their_output, 2)
        os.close(their_input), os.close(their_output)

    def poll(self):
        if self.returncode is None:
            self.returncode = self._template.ask({"poll": self.pid})
        return self.returncode

    def wait(self):
        while self.poll() is None:
            time.sleep(0.002)
        return self.returncode

    def kill(self):
        if self.poll() is None:
            with suppress(ProcessLookupError):
                os.kill(self.pid, signal.SIGKILL)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stdout.close()
        try:
            self.stdin.close()
        finally:
            self.wait()


def _become_a_worker(request, streams, answer):
    os.setsid()
    for number, stream in enumerate(streams):
        os.dup2(stream, number)
    os.chdir(request["folder"])
    os.environ.clear()
    os.environ.update(request["variables"])
    import_module("numpy.random").seed()
    with answer:
        json.dump(os.getpid(), answer)
    for stream in streams:
        os.close(stream)
    serve()


def main():
    gc.disable()
    for name in ("cmaes", "adversary.attacks.faults", "search_spaces.registry"):
        import_module(name)
    import_module("numba.core.registry").cpu_target.target_context.refresh()
    gc.freeze()
    gc.enable()
    requests, statuses = socket.socket(fileno=0), {}
    while (received := socket.recv_fds(requests, LONGEST_MESSAGE, 4))[0]:
        request, (answer, *streams) = json.loads(received[0]), received[1]
        with suppress(BrokenPipeError), open(answer, "w") as answer:
            if pid := request.get("poll"):
                if pid not in statuses and (ended := os.waitpid(pid, os.WNOHANG))[0]:
                    statuses[pid] = os.waitstatus_to_exitcode(ended[1])
                json.dump(statuses.get(pid), answer)
            elif pid := os.fork():
                statuses.pop(pid, None)
            else:
                try:
                    _become_a_worker(request, streams, answer)
                finally:
                    os._exit(1)
        for stream in streams:
            os.close(stream)


if __name__ == "__main__":
    main()
