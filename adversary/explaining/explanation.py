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
    """All amounts are means over the `draws` of a randomized algorithm. `findings` says in words what cost most.

    A small play has each of its `events`, and all the `optimum_edges`, worst served first. A large one has periods as
    its events, only the worst of the edges, and `groups` of like vertices.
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
    #: The sound algorithm that has the `baseline_ratio`.
    baseline: str = ""
    has_weights: bool = False
    #: Whether the `optimum` is the heaviest whole matching.
    integral: bool = False
    #: The table of the requests with their matches, and under an aim who bears the cost or where the plays differ.
    requests: str = ""
    aim: Sought = NO_AIM
    cost: float | None = None
    #: Under an aim, the sentence that gives its figure. The `ratio` is always the one against the optimum.
    verdict: str = ""
