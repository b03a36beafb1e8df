"""A search against the clock: it uses all that is known, and never waits."""

import pickle
from pathlib import Path

import numpy as np
import optuna
import pytest

from adversary import SearchSettings, Tracking
from adversary.search.opening import open_search
from adversary.search.planning import new_plan
from adversary.search.study import Study
from adversary.trials.sampler import ASKS_FOR_A_STUDY, REMEMBERED, Sampler
from adversary.trials.timetable import Start, Timetable, TuningTimetable
from algorithms.basics import clock
from algorithms.basics.clock import Deadline
from tests.simulation import Bumpy, simulate


def stored(name):
    return optuna.load_study(study_name=name, storage=f"sqlite:///mlruns/studies/{name}/study.db")


@pytest.mark.integration
def test_a_timed_search_is_resumed_by_a_count_of_trials(cli):
    line = "search triangle-stages -a eager --workers 1 --set n=1000 --set stages=40 --evaluations 80 --name s"
    assert cli(line, "--time=600", "--trials=6")["trials"] == 6
    assert cli("search --name s --resume --trials 8")["trials"] == 8


def test_optuna_reads_what_we_write_and_goes_on_from_it(cli):
    found = cli("search graphs -a greedy --workers 1 --trials 5 --evaluations 3 --name s")
    study, ours = stored("s"), list(Study(Path(found["study"]), "s").trials())
    assert [(t.number, t.params, t.value) for t in study.trials] == [
        (t.index, t.params, t.result.proxy_score) for t in ours
    ]
    study.optimize(lambda trial: trial.suggest_float("density", 0.05, 0.95), n_trials=1)
    assert cli("search --name s --resume --trials 6")["trials"] == 6
    assert [trial.number for trial in stored("s").trials] == list(range(7))


@pytest.mark.parametrize(("seconds", "workers"), [(3, 1), (10, 3)])
def test_a_time_limit_ends_a_search_that_has_no_other_limit(seconds, workers):
    found, pool = simulate(Bumpy, workers=workers, seconds=seconds, evaluations=10**8)
    assert found.trials >= workers and 0.6 * seconds < pool.now <= seconds


@pytest.mark.parametrize("family", ["all", "ladder"])
@pytest.mark.parametrize("seconds", [1, 10, 60, 8 * 3600])
def test_each_phase_ends_before_the_next_and_all_within_the_time(monkeypatch, family, seconds):
    monkeypatch.setattr(clock, "source", lambda: moment)
    moment = 100.0
    timetable = Timetable(new_plan(SearchSettings(family=family, algorithm="greedy", time=seconds))[0], Start(moment))
    moment = timetable.trials.moment
    finalists = timetable.begin_scoring()
    assert 100 + 0.4 * seconds < moment < finalists.moment < timetable.end.moment < 100 + seconds
    assert 4 * timetable.for_a_finalist(4, workers=1) <= finalists.left + 1e-9
    moment = finalists.moment
    assert 0 < timetable.for_shrinking() < timetable.end.left


def timed_plan(seconds, **settings):
    return new_plan(SearchSettings(family="ladder", algorithm="greedy", time=seconds, **settings))[0]


def test_a_machine_that_starts_slowly_keeps_more_time_back(monkeypatch):
    monkeypatch.setattr(clock, "source", lambda: 105)
    quick, slow = (Timetable(timed_plan(60), Start.since(moment)) for moment in (104, 100))
    assert (quick.end.moment - 104, slow.end.moment - 100) == (58, 50)


def test_a_search_that_is_late_does_not_move_its_end(monkeypatch):
    timetable = Timetable(timed_plan(10), Start(0))
    monkeypatch.setattr(clock, "source", lambda: 9.5)
    assert timetable.begin_scoring().has_passed and timetable.end.moment < 10 and timetable.for_shrinking() <= 0.1


def test_ray_is_left_out_only_where_it_would_cost_more_time_than_it_gains(monkeypatch):
    monkeypatch.setattr("adversary.trials.timetable.all_cores", lambda: 2)
    quick, slow = Start(0, startup=1), Start(0, startup=10)
    assert [quick.local_workers(timed_plan(seconds)) for seconds in (10, 60, None)] == [1, 2, 2]
    assert [slow.local_workers(timed_plan(seconds)) for seconds in (60, None)] == [1, 2]
    assert slow.local_workers(timed_plan(10, workers=3)) == 3


def test_a_late_tuning_shortens_its_full_searches(monkeypatch):
    monkeypatch.setattr(clock, "source", lambda: moment)
    timetable = TuningTimetable(60, Start(0))
    moment = timetable.rounds.moment
    assert timetable.for_a_search(2) == pytest.approx(0.22 * 60)
    moment += 4
    assert timetable.for_a_search(2) == pytest.approx(0.22 * 60 - 2)
    assert TuningTimetable(None, Start(0)).for_a_search(2) is None


def test_a_deadline_travels_as_the_time_that_is_left(monkeypatch):
    monkeypatch.setattr(clock, "source", lambda: 50)
    packed = pickle.dumps(Deadline.after(7))
    monkeypatch.setattr(clock, "source", lambda: 9000)  # as on another host
    assert pickle.loads(packed).left == 7


def test_a_slow_trial_holds_up_nobody():
    usual, _ = simulate(Bumpy, workers=2, seconds=20, seed=0)
    delayed, _ = simulate(Bumpy, workers=2, seconds=20, seed=0, delays={3: 15})
    assert delayed.trials > usual.trials / 2 > 10


class Brief(Bumpy):
    evaluations = 5


def test_trials_grow_longer_with_the_workers():
    (few, _), (many, pool) = (simulate(Brief, workers=w, seconds=4, seed=0) for w in (2, 40))
    assert few.evaluations / few.trials < 6 and many.evaluations / many.trials > 25 and pool.share_busy > 0.9


@pytest.mark.parametrize("kind", ["tpe", "random"])
def test_the_samplers_study_stays_small_and_keeps_the_best(kind):
    sampler = Sampler(kind, 0, choices={}, ranges={"x": (0.0, 1.0)})
    misses = []
    for index in range(400):
        params = sampler.ask(index)
        misses.append(abs(params["x"] - 0.3))
        sampler.tell(index, params, misses[-1])
        assert len(sampler._study.trials) <= ASKS_FOR_A_STUDY[kind] + 2 * REMEMBERED
    assert (np.median(misses[-100:]) < 0.1) == (kind == "tpe")  # at random it is 0.25


@pytest.mark.parametrize("sampler", ["cmaes", "qmc"])
def test_in_a_search_of_all_each_family_has_the_sampler_that_was_asked_for(cli, sampler):
    tracking, asked = Tracking(track=False), SearchSettings(family="all", algorithm="greedy", sampler=sampler, time=1)
    with open_search(asked, tracking, tracking.runner()) as search:
        mode = search.mode
        proposal = next(each for each in map(mode.propose, range(20)) if each.family == "triangle-stages")
    own = mode.modes["triangle-stages"].trials
    assert type(own.sampler._study.sampler).__name__.lower() == f"{sampler}sampler"
    asked_for = own.sampler._study.trials[0].params
    assert own.cube({}).numbers(np.array(proposal.start.point)) == [pytest.approx(asked_for["alpha"])]
