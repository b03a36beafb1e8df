"""The instances that a proof is about."""

import math
from dataclasses import dataclass

ONE_SIDED, EQUAL_WAITS = "one-sided", "equal-waits"


@dataclass(frozen=True, kw_only=True)
class Scope:
    """A set of instances: those behind a bound, those that a guarantee is about, or those that some rules allow.

    A result applies to other rules when one set contains the other. A bound holds under any rules that allow all its
    instances, and a guarantee holds under any rules whose instances it covers.
    """

    #: The restrictions among "bipartite", "one-sided" and "equal-waits" that all the instances satisfy.
    kinds: tuple[str, ...] = ()
    max_degree: float = math.inf
    #: Every edge has a weight from 1 to this value. It is infinite if some edge weighs less than 1.
    max_weight: float = 1
    #: Whether the result also holds when the optimum is the heaviest integral matching.
    integral: bool = False
    #: Whether the result also covers algorithms that see deadlines or have a tick.
    tells_time: bool = False

    def lacks(self, asked: "Scope") -> str:
        """Describe the first requirement of `asked` that this scope does not meet, or return "" if it meets all."""
        shortfalls = {
            **{f"an instance breaks {kind}": kind not in self.kinds for kind in asked.kinds},
            f"an instance breaks max-degree={asked.max_degree}": self.max_degree > asked.max_degree,
            f"a weight lies outside the range from 1 to {asked.max_weight:g}": self.max_weight > asked.max_weight,
            "its optimum is not known to be an integral matching": asked.integral > self.integral,
            "the times may reveal too early which instance is played": asked.tells_time > self.tells_time,
        }
        return next((cause for cause, falls_short in shortfalls.items() if falls_short), "")

    def covers(self, other: "Scope") -> bool:
        """Return whether a guarantee with this scope holds on all instances of the other.

        >>> Scope(max_degree=4).covers(Scope(max_degree=3, kinds=(ONE_SIDED,))), Scope(max_degree=4).covers(Scope())
        (True, False)
        """
        return not other.lacks(self)


ANY_WEIGHTS_EQUAL_WAITS = Scope(kinds=(EQUAL_WAITS,), max_weight=math.inf)
