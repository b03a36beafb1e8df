"""Adapt a family to a set of rules: narrow it to the part that meets them, and stretch its times if times matter."""

import math
from dataclasses import dataclass, field

import numpy as np

from algorithms.basics.errors import InputError
from algorithms.model.instance import Instance
from search_spaces.family import Family
from search_spaces.parameters import Real, Values
from search_spaces.rules.rules import WAIT, Rules
from search_spaces.rules.traits import least_overlap

LOG_WAIT = Real("log_wait", -8, 16, 0.0)
#: The range that a file may use. It is wide because, against an algorithm with a tick, the searched range lies around
#: that tick.
ANY_LOG_WAIT = Real(LOG_WAIT.name, -400, 400, 0.0)
#: The attributes and methods of a family that do not change when its times are stretched.
WHATEVER_THE_TIMES = ["name", "scale", "growth", "meets", "trials", "evaluations", "turns_for_each_choice", "has_start"]
WHATEVER_THE_TIMES += ["parameters_for", "size", "widest", "optimum", "steady_part"]


def adapted(family: Family, rules: Rules) -> Family:
    if own := family._under(rules):
        return own
    log_wait = LOG_WAIT if rules.sees_deadlines else None
    if rules.tick:  # from an eighth of a tick to 64 ticks
        power = round(math.log2(rules.tick))
        log_wait = Real(LOG_WAIT.name, power - 3, power + 6, float(power + 1))
    return Retimed(family, log_wait, rules.min_overlap) if rules.shows_times else family


class Retimed(Family):
    """A family whose times are stretched, by a power of two, so that no rounding changes the order of events.

    With the parameter `log_wait`, the longest wait becomes about 2 ** log_wait. With a `min_overlap`, the times are
    stretched further until every two neighbours overlap for that long.
    """

    def __init__(self, family: Family, log_wait: Real | None, min_overlap: float | None) -> None:
        self.family, self.log_wait, self.min_overlap = family, log_wait, min_overlap
        self.parameters = (*family.parameters, log_wait) if log_wait else family.parameters
        for name in WHATEVER_THE_TIMES:
            setattr(self, name, getattr(family, name))

    def build(self, values: Values) -> Instance:
        instance, power = self.family.build(values), 0
        overlap = least_overlap(instance) if self.min_overlap else math.inf
        if not overlap:  # events fall together, so they are spaced out first
            instance, overlap = instance.retimed(*instance.turns.astype(float)), 1
        if self.log_wait:
            longest = (instance.deadline - instance.arrival).max(initial=0) or 1
            power = round(values.get(self.log_wait.name, self.log_wait.default) - np.log2(longest))
        if self.min_overlap and overlap < math.inf:
            power = max(power, math.ceil(math.log2(self.min_overlap / overlap)))
        return instance.retimed(2.0**power * instance.arrival, 2.0**power * instance.deadline)


@dataclass(frozen=True)
class Narrowing:
    """The limits that restrictions put on a family's values.

    `held` has the parameters that are fixed at one value, and `largest` has the maximum of each scale that is capped.
    """

    held: Values = field(default_factory=dict)
    largest: Values = field(default_factory=dict)

    def capped(self, scale: Values) -> Values:
        return scale | {name: min(scale[name], most) for name, most in self.largest.items() if name in scale}

    def require(self, values: Values) -> None:
        """Raise an InputError if one of the user's settings lies outside these limits."""
        for name, value in values.items():
            if value != self.held.get(name, value):
                raise InputError(f"the restrictions hold {name} at {self.held[name]}, so it cannot be set to {value}.")
            if name in self.largest and value > self.largest[name]:
                raise InputError(
                    f"under the cap on the degrees {name} can be at most {self.largest[name]}, not {value}."
                )


def narrowing(family: Family, rules: Rules) -> Narrowing | None:
    """Return the limits within which the family declares that it meets the rules, or None if it cannot meet them."""
    if not rules.restrictions or family.meets is None:
        return Narrowing()
    largest = family.widest(rules.max_degree) if rules.max_degree else {}
    if largest is None or any(kind not in family.meets for kind in (*rules.kinds, *[WAIT] * bool(rules.wait))):
        return None
    if any(largest.get(size.name, size.minimum) < size.minimum for size in family.scale):
        return None
    held = {name: value for kind in rules.kinds for name, value in family.meets[kind].items()}
    parsed = family.resolve(held)
    return Narrowing({name: parsed[name] for name in held}, largest)
