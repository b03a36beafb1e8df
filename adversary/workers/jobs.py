"""Share a pool among searches, hand each its answers, and try a job again if its worker dies.

A search is a generator. It starts jobs while workers are idle, and yields when it has to wait.
"""

from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from adversary.common.process.last_play import LastPlay, UnfinishedPlay
from adversary.common.process.time_limit import KILL_GRACE
from adversary.workers.pool import Ticket, WorkerPool
from adversary.workers.worker import Failed, Job
from algorithms.basics.clock import NEVER, Deadline, now
from algorithms.basics.errors import CheckFailed

ATTEMPTS = 3  # a job that has ended this many workers is itself the cause
MOST_LOST_HOSTS = 20  # a job is also the cause if its host is lost this often
PATIENCE = 20  # seconds that a worker may take to start
TICK = 0.25  # seconds between checks of the clock and updates of the progress display
BRIEF_TICK = 0.02  # the same interval while no job is running, and a search waits for something else

MOST_AT_ONCE = 128  # searches; each keeps a few files open
_ENDED = object()

Label = TypeVar("Label")
Result = TypeVar("Result")
Steps = Generator[None, None, Result]


def completed(steps: Steps[Result], wait: Callable[[], object] = int) -> Result:
    """Run the generator to its end, calling `wait` between its steps, and return its value.

    An exception such as Ctrl-C is thrown into the generator even if it is raised during `wait`.
    """
    try:
        while True:
            next(steps)
            wait()
    except StopIteration as end:
        return end.value
    except BaseException as stop:
        steps.throw(stop)
        raise


@dataclass(frozen=True)
class _Attempt:
    owner: "Jobs[Any]"
    label: Any
    job: Job
    started: float = 0.0
    #: The host of each worker that has died with this job.
    deaths: tuple[str | None, ...] = ()


class Dispatcher:
    def __init__(self, pool: WorkerPool) -> None:
        self.pool = pool
        self._running: dict[Ticket, _Attempt] = {}
        self._to_retry: list[_Attempt] = []

    @property
    def busy(self) -> int:
        return len(self._running)

    @property
    def idle_workers(self) -> int:
        return max(self.pool.idle - len(self._to_retry), 0)

    def complete(self, steps: Steps[Result]) -> Result:
        return completed(steps, self.wait)

    def complete_all(self, searches: Iterator[Steps[None]]) -> None:
        """Run several searches side by side.

        Earlier ones have priority, and a new one starts only if workers are idle.
        """
        active: list[Steps[None]] = []
        try:
            while True:
                active = [steps for steps in active if next(steps, _ENDED) is not _ENDED]
                if (
                    (self.idle_workers or not active)
                    and len(active) < MOST_AT_ONCE
                    and (another := next(searches, None))
                ):
                    active.append(another)
                elif not active:
                    return
                else:
                    self.wait()
        finally:
            with ExitStack() as stack:
                for steps in active:
                    stack.callback(steps.close)

    def start(self, attempt: _Attempt) -> None:
        ticket = Ticket(replace(attempt.job, last_play=LastPlay()))
        self._running[ticket] = replace(attempt, started=now())  # first, since a job may end at any moment
        self.pool.submit(ticket)

    def cancel_all_of(self, owner: "Jobs[Any]") -> list[UnfinishedPlay]:
        """End the owner's jobs, and return the plays of a user's algorithm that they were in."""
        self._to_retry = [attempt for attempt in self._to_retry if attempt.owner is not owner]
        tickets = [ticket for ticket, attempt in self._running.items() if attempt.owner is owner]
        for ticket in tickets:
            del self._running[ticket]
            self.pool.cancel(ticket)
        return [play for ticket in tickets if (play := ticket.unfinished_play())]

    def wait(self) -> None:
        for ticket in self.pool.collect(TICK if self._running else BRIEF_TICK):
            attempt = self._running.pop(ticket)
            if ticket.death is None:
                attempt.owner.receive(attempt.label, ticket.answer)
            elif failure := self._blame(attempt := replace(attempt, deaths=(*attempt.deaths, ticket.host)), ticket):
                attempt.owner.receive(attempt.label, failure)
            else:
                self._to_retry.append(attempt)
        while self._to_retry and self.pool.idle:
            self.start(self._to_retry.pop(0))

    def _blame(self, attempt: _Attempt, ticket: Ticket) -> Failed | None:
        """Return the failure of a job whose worker has died, or None if the job should be tried again.

        A lost host is not the job's fault. That may become known only later, so earlier deaths are judged again.
        """
        lost, limit, play = self.pool.lost_hosts(), attempt.job.limit, ticket.unfinished_play()
        if limit and ticket.host not in lost and now() - attempt.started >= limit + KILL_GRACE - 1:
            return Failed(f"it was ended at its time limit of {limit:g} s", play and play.as_timeout(), timed_out=True)
        is_blamed = sum(host not in lost for host in attempt.deaths) >= ATTEMPTS
        # A play with a time limit of its own is part of a check, and a crash fails the check even if it does not recur.
        if is_blamed or len(attempt.deaths) >= MOST_LOST_HOSTS or (play and play.limit):
            fault = play and play.as_fault(str(ticket.death))
            return Failed(f"its worker died {len(attempt.deaths)} times ({ticket.death})", fault)
        return None


class Jobs(Generic[Label]):
    """The jobs of one search. As a context manager, it cancels the jobs that still run on exit.

    After `deadline` it does not wait for a cluster that has no worker.
    """

    def __init__(self, dispatcher: Dispatcher, deadline: Deadline = NEVER) -> None:
        self.dispatcher = dispatcher
        self.deadline = deadline
        self._count = 0
        self._ended: list[tuple[Label, Any]] = []
        self._last_had_workers = now()

    def __len__(self) -> int:
        """Return the number of jobs that were started, and whose answer has not yet been taken."""
        return self._count

    def __enter__(self) -> "Jobs[Label]":
        return self

    def __exit__(self, *_: object) -> None:
        self.dispatcher.cancel_all_of(self)

    def start(self, label: Label, job: Job) -> None:
        self._count += 1
        self.dispatcher.start(_Attempt(self, label, job))

    def receive(self, label: Label, answer: Any) -> None:
        self._ended.append((label, answer))

    def take(self) -> list[tuple[Label, Any]]:
        """Return the label of each job that has ended since the last call, with its value or a `Failed`."""
        if self.dispatcher.pool.workers:
            self._last_had_workers = now()
        elif self.deadline.has_passed and now() > self._last_had_workers + PATIENCE:
            raise CheckFailed(
                "the time is up, and the cluster has no CPU free. What is finished is saved; resume later."
            )
        ended, self._ended = self._ended, []
        self._count -= len(ended)
        return ended


def each_answer(dispatcher: Dispatcher, jobs: Sequence[Job], on_answer: Callable[[int, Any], None]) -> Steps[None]:
    """Run the jobs in parallel. As each ends, call `on_answer` with its index and its value or its `Failed`."""
    waiting = deque(enumerate(jobs))
    with Jobs[int](dispatcher) as running:
        while waiting or running:
            while waiting and dispatcher.idle_workers:
                running.start(*waiting.popleft())
            yield
            for place, answer in running.take():
                on_answer(place, answer)
