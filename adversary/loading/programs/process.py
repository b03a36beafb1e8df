"""A running matcher, with which lines of JSON are exchanged."""

import json
import os
import select
import subprocess
import sys
import threading
from contextlib import suppress
from time import monotonic
from typing import Any
from uuid import uuid4

from adversary.loading.programs import reaper

LONGEST_ANSWER = 2**23  # bytes
ERRORS_KEPT, ERROR_LINES_SHOWN = 2000, 8  # bytes and lines at the end of its standard error
LOOK_SECONDS = 0.2  # seconds between checks that a silent program is still alive


class ProtocolError(Exception):
    """Raised when a program does not answer properly. The message is worded to follow the program's name."""


class Process:
    """A running matcher program, in a session of its own.

    A separate reaper process ends the program and all its descendants when this object is closed or its owner dies.
    """

    def __init__(self, words: tuple[str, ...], folder: str | None) -> None:
        mark, pipe, self._errors = uuid4().hex, subprocess.PIPE, b""
        apart: dict[str, Any] = {"stdin": pipe, "start_new_session": True, "bufsize": 0}
        self._reaper = subprocess.Popen(
            [sys.executable, "-P", reaper.__file__, mark], stdout=subprocess.DEVNULL, **apart
        )
        try:
            marked = os.environ | {reaper.MARK: mark}
            self._child = subprocess.Popen(words, cwd=folder, env=marked, stdout=pipe, stderr=pipe, **apart)
        except OSError:
            self._reaper.communicate()
            raise
        assert self._reaper.stdin and self._child.stdin and self._child.stdout
        self._reaper.stdin.write(b"%d\n" % self._child.pid)
        self._input, self._output = self._child.stdin.fileno(), self._child.stdout.fileno()
        self._poll = select.poll()
        self._poll.register(self._output, select.POLLIN)
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()
        #: The last line that was sent, and whether it still lacks its answer.
        self.asked, self.owes_an_answer = "", False

    def _listen(self) -> None:
        assert self._child.stderr
        with self._child.stderr as errors:
            while chunk := errors.read(2**16):
                self._errors = (self._errors + chunk)[-ERRORS_KEPT:]

    def ask(self, event: dict[str, Any], seconds: float = float("inf")) -> Any:
        """Send one event, and return the answer. Raise ProtocolError if no answer comes within `seconds`."""
        answer, give_up = b"", monotonic() + seconds
        self.owes_an_answer = True
        if self._poll.poll(0) and (unasked := os.read(self._output, 200)):
            raise ProtocolError(f"wrote more than one line for an event: {_excerpt(unasked)}")
        self.asked = json.dumps(event)
        unsent = f"{self.asked}\n".encode()
        with suppress(BrokenPipeError):  # it has ended, which the silence below reports
            while unsent:
                unsent = unsent[os.write(self._input, unsent) :]
        while b"\n" not in answer[-(2**16) :]:
            if self._poll.poll(1000 * LOOK_SECONDS) and (chunk := os.read(self._output, 2**16)):
                if len(answer := answer + chunk) > LONGEST_ANSWER:
                    raise ProtocolError(f"wrote more than {LONGEST_ANSWER >> 20} MB without ending its line")
            else:
                self._require_alive(give_up, seconds)
        line, _, surplus = answer.partition(b"\n")
        try:
            parsed = json.loads(line)
        except (ValueError, RecursionError):
            raise ProtocolError(f"wrote a line that is not JSON: {_excerpt(line)}. Log to standard error") from None
        if surplus:
            raise ProtocolError(f"wrote more than one line for an event: {_excerpt(surplus)}")
        self.owes_an_answer = False
        return parsed

    def _require_alive(self, give_up: float, seconds: float) -> None:
        has_closed = any(events == select.POLLHUP for _, events in self._poll.poll(0))
        with suppress(subprocess.TimeoutExpired):
            raise ProtocolError(f"exited with status {self._child.wait(1 if has_closed else 0)} and gave no answer")
        if has_closed:
            raise ProtocolError("closed its standard output")
        if monotonic() > give_up:
            raise ProtocolError(f"gave no answer in {seconds:g} s. It must flush its output after each line")

    def close(self) -> str:
        """End the program with all its processes, and return the last lines of its standard error."""
        self._reaper.communicate()
        self._child.wait()
        self._listener.join(1)
        for stream in filter(None, (self._child.stdin, self._child.stdout)):
            stream.close()
        return "\n".join(self._errors.decode(errors="replace").splitlines()[-ERROR_LINES_SHOWN:])


def _excerpt(output: bytes) -> str:
    return repr(output[:80].decode(errors="replace").partition("\n")[0])
