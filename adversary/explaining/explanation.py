"""What `explain` returns."""

from dataclasses import dataclass
from pathlib import Path

from adversary.common.aims import NO_AIM, Sought
from adversary.common.display import Shown
from adversary.explaining.blame import Difference, OptimumEdge
from adversary.explaining.events import Event
from adversary.explaining.groups import Group


@dataclass(frozen=True, kw_only=True)
class Explanation(Shown):
    """The explanation of one play. `findings` says in words what lost most.

    For a small play, `events` has every event and `optimum_edges` has all the optimum's edges, the worst served first.
    For a large play, `events` has periods, `optimum_edges` has only the worst edges, and `groups` has groups of similar
    vertices. For a randomized algorithm, all amounts are means over the `draws`.
    """

    source: str
    algorithm: str
    vertices: int
    edges: int
    optimum: float
    matched: float
    ratio: float
    margin: float
    draws: int
    findings: tuple[str, ...]
    events: tuple[Event, ...]
    optimum_edges: tuple[OptimumEdge, ...]
    groups: tuple[Group, ...]
    baseline_ratio: float
    first_difference: Difference | None
    file: Path | None
    notes: tuple[str, ...]
    #: The name of the built-in algorithm with a guarantee that gets `baseline_ratio`.
    baseline: str = ""
    has_weights: bool = False
    #: Whether `optimum` is the value of the heaviest integral matching.
    integral: bool = False
    #: The table of requests with their matches. With an objective, it adds who has the cost or where the plays differ.
    requests: str = ""
    aim: Sought = NO_AIM
    cost: float | None = None
    #: With an objective, a sentence that gives its value. `ratio` is always the ratio against the optimum.
    verdict: str = ""
