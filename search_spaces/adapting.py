"""A family as it is searched under some rules: the part that meets them, and its times if those matter."""

from dataclasses import dataclass, field

import numpy as np

from algorithms.basics.errors import InputError
from algorithms.model.instance import Instance
from search_spaces.family import Family
from search_spaces.parameters import Real, Values
from search_spaces.rules.rules import Rules

LOG_WAIT = Real("log_wait", -8, 16, 0.0)
#: The facts and methods of a family that stretching its times leaves as they are.
WHATEVER_THE_TIMES = ["name", "scale", "growth", "meets", "trials", "evaluations", "turns_for_each_choice", "has_start"]
WHATEVER_THE_TIMES += ["parameters_for", "size", "widest", "optimum", "steady_part"]


def adapted(family: Family, rules: Rules) -> Family:
    return family._under(rules) or (Retimed(family) if rules.sees_deadlines else family)


class Retimed(Family):
    """A family with one more parameter: its times are stretched until the longest wait is about 2 ** log_wait.

    The factor is a power of two, so that no rounding changes the order of events.
    """

    def __init__(self, family: Family) -> None:
        self.family = family
        self.parameters = (*family.parameters, LOG_WAIT)
        for name in WHATEVER_THE_TIMES:
            setattr(self, name, getattr(family, name))

    def build(self, values: Values) -> Instance:
        instance = self.family.build(values)
        longest = (instance.deadline - instance.arrival).max(initial=0) or 1
        factor = 2.0 ** round(values.get(LOG_WAIT.name, LOG_WAIT.default) - np.log2(longest))
        return instance.retimed(factor * instance.arrival, factor * instance.deadline)


@dataclass(frozen=True)
class Narrowing:
    """The parameters that are `held`, and the `largest` value of each scale that has one."""

    held: Values = field(default_factory=dict)
    largest: Values = field(default_factory=dict)

    def capped(self, scale: Values) -> Values:
        return scale | {name: min(scale[name], most) for name, most in self.largest.items() if name in scale}

    def require(self, values: Values) -> None:
        """Refuse settings of the user's that lie outside."""
        for name, value in values.items():
            if value != self.held.get(name, value):
                raise InputError(f"the restrictions hold {name} at {self.held[name]}, so it cannot be set to {value}.")
            if name in self.largest and value > self.largest[name]:
                raise InputError(
                    f"under the cap on the degrees {name} can be at most {self.largest[name]}, not {value}."
                )


def narrowing(family: Family, rules: Rules) -> Narrowing | None:
    """By what the family says of itself. None if it says that it cannot meet them."""
    if not rules.restrictions or family.meets is None:
        return Narrowing()
    largest = family.widest(rules.max_degree) if rules.max_degree else {}
    if largest is None or any(kind not in family.meets for kind in rules.kinds):
        return None
    if any(largest.get(size.name, size.minimum) < size.minimum for size in family.scale):
        return None
    held = {name: value for kind in rules.kinds for name, value in family.meets[kind].items()}
    parsed = family.resolve(held)
    return Narrowing({name: parsed[name] for name in held}, largest)
