"""A class with a tick is called on it."""

import numpy as np
import pytest

from algorithms import InputError, Instance, UserAlgorithm, compiled
from algorithms.user.referee import RuleBroken
from tests.support import PATH, random_instance, weighted_instance


def calls_on(instance, tick):
    calls = []

    class Noting:
        def on_arrival(self, market, u):
            calls.append((market.now, "arrival", market.present()))

        def on_tick(self, market):
            calls.append((market.now, "tick", market.present()))

        def on_deadline(self, market, u):
            calls.append((market.now, "deadline", market.present()))

    Noting.tick = tick
    UserAlgorithm(Noting).play(instance)
    return calls


@pytest.mark.parametrize("tick", [0.25, 1, 2.5, 100])
def test_it_ticks_at_each_multiple_with_somebody_present_after_arrivals_and_before_deadlines(tick):
    for instance in map(random_instance, range(30)):
        instance = instance.retimed(instance.arrival - 3.0, instance.deadline - 3.0)
        stays = sorted(zip(instance.arrival, instance.deadline, strict=True), key=lambda stay: stay[0])
        there = {t: [u for u, (a, d) in enumerate(stays) if a <= t <= d] for t in tick * np.arange(-50, 50)}
        calls = calls_on(instance, tick)
        assert [(time, who) for time, kind, who in calls if kind == "tick"] == [row for row in there.items() if row[1]]
        order = [(time, ["arrival", "tick", "deadline"].index(kind)) for time, kind, _ in calls]
        assert order == sorted(order)


def test_a_decimal_tick_falls_on_its_decimals_and_a_long_gap_costs_nothing():
    instance = Instance.from_edges([0.3, 1e9], [0.3, 1e9], [])
    assert [time for time, kind, _ in calls_on(instance, 0.1) if kind == "tick"] == [0.3, 1e9]


@pytest.mark.parametrize(
    ("tick", "cause"),
    [
        (1e-9, r"would come 5e\+09 times"),
        *((bad, "needs a positive tick") for bad in (0, -1, None, "60", np.nan, True)),
    ],
)
def test_a_tick_that_cannot_be_played_is_refused(tick, cause):
    with pytest.raises(InputError, match=cause):
        calls_on(PATH, tick)


class Pairing:
    """At each tick it halves the room of each edge. `mischief` breaks a rule and hides the refusal."""

    tick = 2.0

    def __init__(self, mischief=False):
        self.mischief = mischief

    def on_tick(self, market):
        for u in market.present():
            for v in market.neighbours(u):
                market.match(u, v, (1 - max(market.level(u), market.level(v))) / (2 + abs(market.now)))
        if self.mischief and market.now == 2:
            try:  # noqa: SIM105 - Numba takes no context manager
                market.deadline(0)
            except Exception:
                pass


def test_a_compiled_class_ticks_as_its_python_does_and_neither_sees_a_deadline():
    quick = compiled(Pairing)
    for instance in map(weighted_instance, range(20)):
        assert UserAlgorithm(quick).play(instance).worth == pytest.approx(UserAlgorithm(Pairing).play(instance).worth)
    assert UserAlgorithm(quick).play(PATH).matched > 0
    for policy in (Pairing, quick):
        with pytest.raises(RuleBroken, match=r"at the tick at 2, asked for a deadline"):
            UserAlgorithm(lambda policy=policy: policy(mischief=True)).play(PATH)


def test_an_attribute_named_tick_alone_is_no_clock():
    class Counting:
        tick = 0

        def on_arrival(self, market, u):
            self.tick += 1

    assert UserAlgorithm(Counting).tick is None
