"""Sharing a pool, and waiting for a cluster. The pool here is one whose jobs the test itself ends."""

import subprocess
import sys
import time
from contextlib import suppress
from time import monotonic

import numpy as np
import pytest

from adversary.common.process.last_play import LastPlay
from adversary.common.process.time_limit import time_limit
from adversary.workers import jobs as module
from adversary.workers.jobs import Dispatcher, Jobs
from adversary.workers.pool import WorkerPool
from adversary.workers.worker import MOST_CACHED, Cached, Job, JobPacker, Worker
from algorithms import CheckFailed
from algorithms.basics import clock
from algorithms.basics.errors import OutOfTime
from algorithms.model.runs import symmetric
from tests.support import PATH, random_instance

JOB = Job(prepare=int, call=int, limit=0.01)


class Manual(WorkerPool):
    workers = 1

    def __init__(self, workers=1):
        self.workers = self.size = workers
        self.running, self.ending, self.lost, self.cancelled = [], [], set(), []

    @property
    def idle(self):
        return self.workers - len(self.running)

    def submit(self, ticket):
        self.running.append(ticket)

    def collect(self, seconds):
        ended, self.ending = self.ending, []
        self.running = [ticket for ticket in self.running if ticket not in ended]
        return ended

    def cancel(self, ticket):
        self.cancelled.append(ticket)

    def lost_hosts(self):
        return self.lost

    def kill(self, host):
        (ticket,) = self.ending = list(self.running)
        ticket.host, ticket.death = host, "killed"


def started(pool):
    jobs = Jobs(Dispatcher(pool))
    jobs.start("job", JOB)
    return jobs


@pytest.mark.parametrize(("ran_for", "host", "is_blamed"), [(0, "here", False), (99, "lost", False), (9, "here", True)])
def test_only_a_job_that_ran_past_its_limit_is_blamed_for_its_workers_death(ran_for, host, is_blamed, monkeypatch):
    jobs = started(pool := Manual())
    pool.lost.add("lost")
    pool.kill(host)
    monkeypatch.setattr(clock, "source", lambda: monotonic() + ran_for)
    jobs.dispatcher.wait()
    assert [failed.timed_out for _, failed in jobs.take()] == ([True] if is_blamed else [])
    assert len(pool.running) == (0 if is_blamed else 1)


def test_a_host_that_leaves_costs_no_attempt_even_if_that_is_known_only_later():
    jobs = started(pool := Manual())
    for host in [*range(6), "here", "here"]:
        pool.kill(host)
        jobs.dispatcher.wait()
        pool.lost |= {host} - {"here"}
        assert not jobs.take()
    pool.kill("here")
    jobs.dispatcher.wait()
    assert "died 9 times" in jobs.take()[0][1].cause


def test_a_job_is_on_record_before_it_is_submitted():
    class Interrupted(Manual):
        def submit(self, ticket):
            super().submit(ticket)
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt), Jobs(Dispatcher(pool := Interrupted())) as jobs:
        jobs.start("job", JOB)
    assert pool.cancelled == pool.running != []


def test_after_the_deadline_only_a_pool_without_workers_is_given_up(monkeypatch):
    monkeypatch.setattr(module, "PATIENCE", 0)
    jobs = Jobs(Dispatcher(pool := Manual()), deadline=clock.Deadline.after(0))
    assert jobs.take() == []
    pool.workers = 0
    with pytest.raises(CheckFailed, match="no CPU free"):
        jobs.take()


def test_small_searches_fill_a_large_pool_together():
    class Quick(Manual):
        def collect(self, seconds):
            widths.append(len(self.running))
            self.ending = self.running
            return super().collect(seconds)

    def search():
        with Jobs(dispatcher) as jobs:
            for _ in range(2):
                while not dispatcher.idle_workers:
                    yield
                jobs.start("job", JOB)
            while jobs:
                yield
                jobs.take()

    widths, dispatcher = [], Dispatcher(Quick(10))
    dispatcher.complete_all(search() for _ in range(12))
    assert widths == [10, 10, 4]


def test_a_worker_is_sent_a_task_once_and_forgets_the_oldest():
    packer, worker = JobPacker(), Worker()
    jobs = [Job(cached=Cached([0] * 10_000), prepare=list.pop, call=len, limit=None) for _ in range(MOST_CACHED + 1)]
    messages = [packer.pack(job) for job in (jobs[0], *jobs, jobs[0])]
    assert [len(message) > 10_000 for message in (*messages[:3], messages[-1])] == [True, False, True, True]
    assert len({worker.run(message) for message in messages}) == 1  # each was prepared once


@pytest.mark.parametrize("inner", [0.01, 60])
def test_a_time_limit_outlasts_one_inside_it(inner):
    with pytest.raises(OutOfTime), time_limit(0.2):
        with suppress(OutOfTime), time_limit(inner):
            time.sleep(30)
        time.sleep(30)


@pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning")
def test_a_time_limit_that_rings_in_a_destructor_prints_nothing():
    class Slow:
        def __del__(self):
            time.sleep(1)

    with time_limit(0.01):
        Slow()


def test_a_timer_that_rings_as_a_kernel_returns_its_arrays_is_still_a_time_limit():
    runs = np.array([0]), np.array([1]), np.array([2])
    symmetric(2, *runs)
    for _ in range(100):
        with pytest.raises(OutOfTime), time_limit(0.001):
            while True:
                symmetric(2, *runs)


def test_the_last_play_is_known_whether_or_not_its_instance_is_that_of_the_play_before():
    small, large = PATH, random_instance(0, most=200)
    for instances in ([large, small], [small, large], [small, large, large]):
        with (record := LastPlay()).recording():
            for instance in instances[:-1]:
                with LastPlay.playing("earlier", instance, 0, None):
                    pass
            with LastPlay.playing("mine", instances[-1], 7, None):
                play = record.take()
        assert (play.algorithm, play.seed) == ("mine", 7)
        assert np.array_equal(play.instance.edges(), instances[-1].edges())
    with (record := LastPlay()).recording():
        with LastPlay.playing("mine", small, 0, None):
            pass
        assert record.take() is None


@pytest.mark.parametrize("timer", ["", "watchdog._kernel_timer = lambda pid: None"], ids=["kernel", "thread"])
def test_the_watchdog_ends_only_a_block_that_lasts_too_long(timer):
    program = f"""import ctypes, time
from adversary.common.process import watchdog
{timer}
with watchdog.ending_the_process_after(1):
    pass
time.sleep(1.2)
print("spared", flush=True)
with watchdog.ending_the_process_after(0.01):
    ctypes.PyDLL(None).sleep(100)
"""
    ended = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert ended.returncode and (ended.stdout, ended.stderr) == ("spared\n", "")


def test_a_cancelled_play_counts_as_a_hang_only_if_its_timer_was_due():
    record = LastPlay()
    with record.recording(), time_limit(50), LastPlay.playing("mine", PATH, 0, None):
        play = record.take()
    assert play.due == pytest.approx(play.started + 50, abs=1) and not play.ignores_its_timer
    assert play._replace(due=play.started - 1).ignores_its_timer and record.take() is None
