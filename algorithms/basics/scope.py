"""The instances that a proof is about."""

import math
from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Scope:
    """What all the instances behind a bound have in common. It holds under any rules that allow such instances."""

    #: Those of "bipartite", "one-sided" and "equal-waits" that they meet.
    kinds: tuple[str, ...] = ()
    max_degree: float = math.inf
    #: Their edges weigh from 1 to this. It is infinite if one weighs less than 1.
    max_weight: float = 1
    #: Whether it holds against the heaviest whole matching too.
    integral: bool = False
    #: Whether it covers algorithms that see deadlines or have a tick.
    tells_time: bool = False

    def lacks(self, asked: "Scope") -> str:
        """The first thing that is asked and does not follow from this scope. Empty if all does."""
        shortfalls = {
            **{f"an instance breaks {kind}": kind not in self.kinds for kind in asked.kinds},
            f"an instance breaks max-degree={asked.max_degree}": self.max_degree > asked.max_degree,
            f"a weight lies outside the range from 1 to {asked.max_weight:g}": self.max_weight > asked.max_weight,
            "its optimum is not known to be a whole matching": asked.integral > self.integral,
            "the times may show which instance is played, too early": asked.tells_time > self.tells_time,
        }
        return next((cause for cause, falls_short in shortfalls.items() if falls_short), "")
