"""Workers that are Ray actors. They live as long as the pool, and keep what they were sent."""

import math
import os
import pickle
import signal
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from time import monotonic
from typing import Any

from adversary.workers.pool import Ticket, WorkerPool
from adversary.workers.worker import JobPacker, Worker
from algorithms.basics.errors import CheckFailed, InputError

SECONDS_BETWEEN_LOOKS = 3  # between checks of the cluster's nodes, since each is a call to the head
FAILED_STARTS = 10  # this many in a row, beyond one for each worker, mean that no worker will ever start


class _Actor(Worker):
    def greet(self, home: str | None) -> str:
        """Prepare the worker process, and return the id of its Ray node."""
        import ray

        if home:  # in place of the private one that a local Ray was started with
            os.environ["HOME"] = home
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_child=_hear_sigterm)
        import_module("adversary.trials.task")  # nearly all that a job imports
        return str(ray.get_runtime_context().get_node_id())


def _error_of(check: bytes) -> str:
    try:
        pickle.loads(check)()
    except InputError as error:
        return str(error)
    return ""


def _hear_sigterm() -> None:
    """Restore the default handling of SIGTERM in a process forked from a worker.

    A worker blocks that signal, but a user's `multiprocessing` pool needs it to end its own processes.
    """
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGTERM])


@dataclass(eq=False)
class _Member:
    """A worker as the driver sees it. It has no host until Ray has placed it."""

    actor: Any
    packer: JobPacker = field(default_factory=JobPacker)
    host: str | None = None
    ticket: Ticket | None = None


class RayPool(WorkerPool):
    """A pool of `most` Ray actors, or else of one for each CPU of a `shared` cluster, which may grow and shrink."""

    def __init__(self, most: int | None, shared: bool, **options: Any) -> None:
        import ray

        self._ray = ray
        self._most = most
        self._shared = shared
        self._actor = ray.remote(num_cpus=1, **options)(_Actor)
        self._idle: list[_Member] = []
        #: The workers, keyed by the Ray reference that is awaited: the answer to `greet`, or to a job.
        self._starting: dict[Any, _Member] = {}
        self._busy: dict[Any, _Member] = {}
        self._looked = -math.inf
        self._failed_starts = 0
        self.size = most or 1
        self._look()

    @property
    def workers(self) -> int:
        return len(self._idle) + len(self._busy)

    @property
    def idle(self) -> int:
        return len(self._idle)

    def submit(self, ticket: Ticket) -> None:
        member = self._idle.pop()
        member.ticket, ticket.host = ticket, member.host
        self._busy[member.actor.run.remote(member.packer.pack(ticket.job))] = member

    def collect(self, seconds: float) -> list[Ticket]:
        ended = self._look()
        if not (awaited := [*self._busy, *self._starting]):
            time.sleep(seconds)
            return ended
        ready, _ = self._ray.wait(awaited, num_returns=len(awaited), timeout=0)
        if not (ready or ended):
            ready, _ = self._ray.wait(awaited, timeout=seconds)
        for reference in ready:
            if reference in self._starting:
                self._welcome(reference)
            else:
                ended.append(self._finish(reference))
        return ended

    def _welcome(self, greeting: Any) -> None:
        member = self._starting.pop(greeting)
        try:
            member.host, self._failed_starts = self._ray.get(greeting), 0
            self._idle.append(member)
        except self._ray.exceptions.RayError as error:
            self._failed_starts += 1
            if self._failed_starts > FAILED_STARTS + self.size:
                raise CheckFailed(f"Ray's workers do not start: {_last_line(error)}") from None
            self._dismiss(member)

    def _finish(self, reference: Any) -> Ticket:
        member = self._busy.pop(reference)
        ticket = member.ticket
        assert ticket
        try:
            ticket.answer = pickle.loads(self._ray.get(reference))
            self._idle.append(member)
        except self._ray.exceptions.RayError as error:
            ticket.death = _last_line(error)
            self._dismiss(member)
        return ticket

    def _dismiss(self, member: _Member) -> None:
        self._ray.kill(member.actor)
        self._looked = -math.inf  # so that another is asked for at once

    def _look(self) -> list[Ticket]:
        """Every few seconds, resize the pool to fit the cluster. Return the tickets of jobs whose hosts were lost.

        Ray declares a silent host dead, but may go on waiting for its jobs.
        """
        if monotonic() < self._looked + SECONDS_BETWEEN_LOOKS:
            return []
        lost, orphans = self.lost_hosts(), []
        self._idle = [member for member in self._idle if member.host not in lost]
        for reference, member in list(self._busy.items()):
            if member.host in lost and (ticket := self._busy.pop(reference).ticket):
                ticket.death = "its host was lost"
                orphans.append(ticket)
        # An autoscaler adds hosts only for workers that wait, so a cluster is asked for one more than it can run.
        wanted = self._most or int(self._ray.cluster_resources().get("CPU", 0)) + 1
        self.size = self._most or max(wanted - 1, 1)
        while self._starting and self.workers + len(self._starting) > wanted:
            self._ray.kill(self._starting.popitem()[1].actor)
        while self.workers + len(self._starting) < wanted:
            member = _Member(self._actor.remote())
            self._starting[member.actor.greet.remote(None if self._shared else str(Path.home()))] = member
        self._looked = monotonic()
        return orphans

    def on_each_host(self, check: Callable[[], object]) -> None:
        from ray.util.scheduling_strategies import NodeAffinitySchedulingStrategy

        hosts = [node for node in self._ray.nodes() if self._shared and node["Alive"] and node["Resources"].get("CPU")]
        places = (NodeAffinitySchedulingStrategy(node["NodeID"], soft=True) for node in hosts)
        task = self._ray.remote(num_cpus=0)(_error_of)
        answers = [task.options(scheduling_strategy=place).remote(pickle.dumps(check)) for place in places]
        for node, error in zip(hosts, self._ray.get(answers), strict=True):
            if error:
                raise InputError(f"{error} Its address is {node['NodeManagerAddress']}.")

    def lost_hosts(self) -> set[str]:
        return {node["NodeID"] for node in self._ray.nodes() if not node["Alive"]} if self._shared else set()

    def cancel(self, ticket: Ticket) -> None:
        for reference, member in self._busy.items():
            if member.ticket is ticket:
                self._dismiss(self._busy.pop(reference))
                return

    def close(self) -> None:
        for member in [*self._idle, *self._busy.values(), *self._starting.values()]:
            self._ray.kill(member.actor)


def _last_line(error: BaseException) -> str:
    return (str(error).strip().splitlines() or [type(error).__name__])[-1][:200]
