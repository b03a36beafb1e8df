"""Record which play a worker is in, so that the instance is known if the user's code takes the process down."""

import os
import pickle
import tempfile
import time
import weakref
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from io import FileIO
from typing import ClassVar, NamedTuple
from uuid import uuid4

from adversary.common.process.time_limit import seconds_until_timer
from algorithms.model.algorithm import Seed
from algorithms.model.instance import Instance
from algorithms.user.referee import RuleBroken, not_returned

NO_PLAY = pickle.dumps(None)
TIME_TO_STOP = 0.5  # seconds within which a play ends if it responds to its timer


class UnfinishedPlay(NamedTuple):
    """A play that began at the monotonic time `started` and never ended. It may have had its own time `limit`."""

    algorithm: str
    instance: Instance
    seed: Seed
    started: float
    limit: float | None
    #: When a timer should have stopped it.
    due: float

    @property
    def ignores_its_timer(self) -> bool:
        return time.monotonic() > self.due + TIME_TO_STOP

    def as_timeout(self, kind: str = "time") -> RuleBroken:
        seconds = time.monotonic() - self.started
        return RuleBroken(f"{self.algorithm} {not_returned(seconds)}.", kind, self.instance, self.seed, seconds)

    def as_fault(self, death: str) -> RuleBroken:
        """Return the fault for a process that died in this play: a hang if it was past its limit, or else a crash."""
        if self.limit and time.monotonic() > self.started + self.limit:
            return self.as_timeout("hang")
        return RuleBroken(f"{self.algorithm} ended the process ({death}).", "crash", self.instance, self.seed)


class LastPlay:
    """A temporary file for one job. The worker writes it, and the driver reads it if the job does not answer.

    It holds the instance and then the rest of the play, so that many plays of one instance write that only once.
    The driver cannot see the file of a worker on another machine, and then knows of no play.
    """

    _current: ClassVar["LastPlay | None"] = None

    def __init__(self) -> None:
        self._path = os.path.join(tempfile.gettempdir(), f"adversary-play-{uuid4().hex}")
        self._file: FileIO | None = None
        #: The instance that the file holds, and where it ends.
        self._instance: weakref.ref[Instance] | None = None
        self._offset = 0

    @contextmanager
    def recording(self) -> Iterator[None]:
        """Record the plays of this block here. The file is deleted if the process lives to the block's end."""
        LastPlay._current = self
        try:
            yield
        finally:
            LastPlay._current = None
            if self._file:
                self._file.close()
                self.discard()

    @classmethod
    @contextmanager
    def playing(cls, algorithm: str, instance: Instance, seed: Seed, limit: float | None) -> Iterator[None]:
        """Mark the block as one play of a user's algorithm. Outside a job this does nothing."""
        if not (record := cls._current):
            yield
            return
        now = time.monotonic()
        record._write(instance, pickle.dumps((algorithm, seed, now, limit, now + seconds_until_timer())))
        try:
            yield
        finally:
            record._write(instance, NO_PLAY)

    def _write(self, instance: Instance, play: bytes) -> None:
        with suppress(OSError):  # a full disk must not stop the search
            self._file = self._file or FileIO(self._path, "x", opener=lambda path, flags: os.open(path, flags, 0o600))
            if self._instance and self._instance() is instance:
                self._file.seek(self._offset)
                self._file.write(play)
                return
            self._instance, packed = None, pickle.dumps(instance, protocol=5)
            self._file.seek(0)
            if self._file.write(packed + play) > len(packed):
                self._instance, self._offset = weakref.ref(instance), len(packed)

    def take(self) -> UnfinishedPlay | None:
        """Return the play that was in progress, if there was one, and delete the file."""
        try:
            with suppress(OSError, EOFError, pickle.UnpicklingError), open(self._path, "rb") as file:
                instance, play = pickle.load(file), pickle.load(file)
                return play and UnfinishedPlay(play[0], instance, *play[1:])
            return None
        finally:
            self.discard()

    def discard(self) -> None:
        with suppress(OSError):
            os.unlink(self._path)
