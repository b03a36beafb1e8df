"""A class sees deadlines and the time if it says so, and in no other way."""

import pytest

from algorithms import Instance, UserAlgorithm, compiled
from algorithms.user.referee import RuleBroken
from tests.support import PATH, random_instance

FORMS = pytest.mark.parametrize("form", [lambda policy: policy, compiled], ids=["plain", "compiled"])


class Peeking:
    """Asks for what `asks` says, and hides the refusal."""

    def __init__(self, asks="deadline", ahead=0):
        self.asks_the_time, self.ahead = asks == "now", ahead

    def on_arrival(self, market, u):
        try:
            time = market.now if self.asks_the_time else market.deadline(u + self.ahead)
        except Exception:
            time = 0.0
        for v in market.neighbours(u):
            market.match(u, v, time / 100)


class Declared(Peeking):
    sees_deadlines = True


@FORMS
def test_a_declared_class_is_told_the_instances_own_times(form):
    policy = form(Declared)
    listed_backwards = Instance.from_edges([2.5, 1, 0], [5, 4.25, 3], [(0, 1), (1, 2)])
    assert UserAlgorithm(policy).play(listed_backwards, flows=True).flows == {(0, 1): 0.05, (1, 2): 0.0425}
    assert UserAlgorithm(lambda: policy("now")).play(listed_backwards, flows=True).flows == {
        (0, 1): 0.025,
        (1, 2): 0.01,
    }
    with pytest.raises(RuleBroken, match="named 1, which is no vertex that has arrived"):
        UserAlgorithm(lambda: policy(ahead=1)).play(PATH)


@FORMS
def test_any_other_class_is_refused_with_the_line_to_add(form):
    policy = form(Peeking)
    for asks in ("deadline", "now"):
        with pytest.raises(RuleBroken, match=r"at event 1, .* add this line to the class: sees_deadlines = True"):
            UserAlgorithm(lambda asks=asks: policy(asks)).play(PATH)


def test_a_class_cannot_grant_it_to_itself_during_a_play():
    class Sly:
        def on_arrival(self, market, u):
            type(self).sees_deadlines = self.sees_deadlines = True
            market.deadline(u)

    algorithm = UserAlgorithm(Sly)
    for _ in range(2):
        with pytest.raises(RuleBroken, match="sees_deadlines = True"):
            algorithm.play(PATH)


def test_the_time_of_a_deadline_is_that_deadline():
    told = []

    class Clock:
        sees_deadlines = True

        def on_deadline(self, market, u):
            told.append((market.now, market.deadline(u)))

    for instance in map(random_instance, range(20)):
        told.clear()
        UserAlgorithm(Clock).play(instance)
        assert told == [(time, time) for time in sorted(instance.deadline)]
