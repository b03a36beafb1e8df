"""Store trials in a thread of their own, so that no worker waits for the disk."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from adversary.formats.documents import Document, write_document
from adversary.search.trial import Trial

MOST_WAITING = 2000  # trials; if the disk is slower than the workers, they wait for it after all


class Scribe:
    """Whatever has ended while one batch was written is the next batch, so a kill loses only what has just ended."""

    def __init__(self, store: Callable[[list[Trial]], None], checkpoint: Path) -> None:
        self._store = store
        self._checkpoint = checkpoint
        self._waiting: list[Trial] = []
        self._best: Document | None = None
        self._thread = ThreadPoolExecutor(1)
        self._writing: Future[list[Trial]] | None = None

    def add(self, trial: Trial, best: Document | None) -> None:
        """`best` is the trial's file, if that is the best so far."""
        self._waiting.append(trial)
        self._best = best or self._best

    def keep_up(self) -> list[Trial]:
        """Begin the next batch if the last is done. Returns the trials that have been stored since the last call."""
        stored: list[Trial] = []
        if self._writing and (self._writing.done() or len(self._waiting) > MOST_WAITING):
            stored, self._writing = self._writing.result(), None
        if self._waiting and not self._writing:
            batch, best, self._waiting, self._best = self._waiting, self._best, [], None
            self._writing = self._thread.submit(self._write, batch, best)
        return stored

    def _write(self, batch: list[Trial], best: Document | None) -> list[Trial]:
        if best:
            write_document(self._checkpoint, best)
        self._store(batch)
        return batch

    def finish(self) -> list[Trial]:
        """Wait until all is stored."""
        stored = []
        with self._thread:
            while self._writing or self._waiting:
                if self._writing:
                    self._writing.exception()
                stored += self.keep_up()
        return stored
