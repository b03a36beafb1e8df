"""Ask a template process for a fork of itself. `tests/templates.py` is the template.

As a program, this file stands in for `adversary` in a shell, so it imports only the standard library. Its first two
arguments are the descriptors of the templates for commands and for workers.
"""

import json
import os
import signal
import socket
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress


def ask(template, request, *descriptors):
    """Each request has a pipe of its own for the answer, so that threads and interruptions cannot mix them up."""
    reading, writing = os.pipe()
    with open(reading) as answer:
        with open(writing, "w"):
            socket.send_fds(template, [json.dumps(request).encode()], [writing, *descriptors])
        return json.loads(answer.read())


class Fork:
    """The part of `subprocess.Popen` that waits and sends signals. The first three `descriptors` are its streams."""

    def __init__(self, template, descriptors, *, cwd=".", env=os.environ, arguments=None):
        self._template, self.returncode = template, None
        request = {"folder": os.path.abspath(cwd), "variables": dict(env), "arguments": arguments}
        self.pid = ask(template, request, *descriptors)

    def poll(self):
        if self.returncode is None:
            self.returncode = ask(self._template, {"poll": self.pid})
        return self.returncode

    def wait(self, pause=0.002):
        while self.poll() is None:
            time.sleep(pause)
        return self.returncode

    def send_signal(self, number):
        if self.poll() is None:
            with suppress(ProcessLookupError):
                os.kill(self.pid, number)

    def kill(self):
        self.send_signal(signal.SIGKILL)


class ForkedWorker(Fork):
    """It stands in for the process that `launch_worker` returns."""

    def __init__(self, template):
        (their_input, our_output), (our_input, their_output) = os.pipe(), os.pipe()
        self.stdin, self.stdout = os.fdopen(our_output, "wb"), os.fdopen(our_input, "rb")
        super().__init__(template, [their_input, their_output, 2])
        os.close(their_input), os.close(their_output)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stdout.close()
        try:
            self.stdin.close()
        finally:
            self.wait()


class ForkedCommand(Fork):
    """It stands in for the process that `tests.support.start` returns."""

    def __init__(self, template, worker_template, arguments, **options):
        (our_out, their_out), (our_err, their_err) = os.pipe(), os.pipe()
        self.stdout, self.stderr = os.fdopen(our_out), os.fdopen(our_err)
        with open(os.devnull) as nothing:
            descriptors = [nothing.fileno(), their_out, their_err, worker_template.fileno()]
            super().__init__(template, descriptors, arguments=arguments, **options)
        os.close(their_out), os.close(their_err)

    def communicate(self, timeout=None):
        readers = ThreadPoolExecutor(2)
        reads = [readers.submit(stream.read) for stream in (self.stdout, self.stderr)]
        readers.shutdown(wait=False)
        printed = tuple(read.result(timeout) for read in reads)
        self.stdout.close(), self.stderr.close()
        self.wait()
        return printed


if __name__ == "__main__":
    commands, workers = map(int, sys.argv[1:3])
    sys.exit(Fork(socket.socket(fileno=commands), [0, 1, 2, workers], arguments=sys.argv[3:]).wait(pause=0.05))
