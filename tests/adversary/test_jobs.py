"""Waiting for a cluster. The pool here is one whose jobs the test itself starts and ends."""

import time
from contextlib import suppress
from time import monotonic

import pytest

from adversary.common.time_limit import time_limit
from adversary.workers import jobs as module
from adversary.workers.jobs import Jobs
from adversary.workers.pool import Pool, Submitted
from adversary.workers.worker import Job
from algorithms import CheckFailed
from algorithms.basics.errors import OutOfTime

JOB = Job(prepare=int, call=int, limit=0.01)


class Manual(Pool):
    def __init__(self):
        self.submitted = []

    def submit(self, job):
        self.submitted.append(Submitted())
        return self.submitted[-1]

    def cancel(self, future):
        pass


@pytest.mark.parametrize(
    ("ran_for", "death", "is_blamed"),
    [(None, OSError, False), (0, OSError, False), (99, ConnectionError, False), (9, OSError, True)],
)
def test_only_a_job_that_ran_past_its_limit_is_blamed_for_its_workers_death(ran_for, death, is_blamed):
    jobs = Jobs(pool := Manual())
    jobs.start("job", JOB)
    pool.submitted[0].started = None if ran_for is None else monotonic() - ran_for
    pool.submitted[0].set_exception(death())
    assert [failed.timed_out for _, failed in jobs.collect(0)] == ([True] if is_blamed else [])
    assert len(pool.submitted) == (1 if is_blamed else 2)


def test_a_job_that_has_a_worker_is_waited_for_even_after_the_deadline(monkeypatch):
    monkeypatch.setattr(module, "PATIENCE", 0)
    jobs = Jobs(pool := Manual(), deadline=monotonic())
    jobs.start("job", JOB)
    with pytest.raises(CheckFailed, match="no CPU free"):
        jobs.collect(0.01)
    pool.submitted[0].hear(None)
    assert jobs.collect(0.01) == []


@pytest.mark.parametrize("inner", [0.01, 60])
def test_a_time_limit_outlasts_one_inside_it(inner):
    with pytest.raises(OutOfTime), time_limit(0.2):
        with suppress(OutOfTime), time_limit(inner):
            time.sleep(30)
        time.sleep(30)
