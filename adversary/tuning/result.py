"""What a tuning returns."""

from dataclasses import dataclass
from pathlib import Path

from adversary.common.aims import NO_AIM, Sought
from adversary.trials.result import Section, WithSection
from adversary.tuning.tournament import Candidate
from search_spaces.parameters import Values


@dataclass(frozen=True)
class Tried:
    """One candidate that a tuning tried.

    `ratio` is its lowest ratio on the pool's attacks that it played. `everyday` has its ratio on each instance in `on`.
    If a cost was maximized, `cost` has the highest cost in place of `ratio`, and `everyday` has costs.
    """

    params: Values
    ratio: float | None
    everyday: tuple[float, ...]
    searched: bool
    failure: str
    cost: float | None = None

    @property
    def value(self) -> float | None:
        """Return the ratio or the negated cost, so that higher is better."""
        return self.ratio if self.cost is None else -self.cost


@dataclass(frozen=True)
class Defaults:
    """The worst known attack on the class with its default arguments, and the number of `trials` in its full search."""

    params: Values
    ratio: float
    margin: float
    file: Path
    trials: int = 0
    cost: float | None = None


@dataclass(frozen=True, kw_only=True)
class Tuned(WithSection):
    """The result of a tuning.

    `ratio` is that of the worst known attack on the winning `params`, and is no guarantee.

    That attack comes from the pool, on which the winner has `pool_ratio`, or from a fresh search with `trials` trials.
    With `on`, `front` lists the candidates that no other candidate beats both on the pool and on those instances.
    """

    name: str
    algorithm: str
    params: Values
    ratio: float
    margin: float
    family: str
    file: Path
    defaults: Defaults | None
    pool_ratio: float
    attacks: int
    candidates: tuple[Tried, ...]
    on: tuple[str, ...]
    front: tuple[Tried, ...]
    plot: Path | None
    run_id: str | None
    loaded_as: str
    restrict: tuple[str, ...]
    notes: tuple[str, ...]
    trials: int = 0
    #: The names that load the restrictions and the scenario again.
    restrict_as: tuple[str, ...] = ()
    scenario: str | None = None
    #: The weights, the kind of optimum and the restrictions in words, unless they are the usual ones.
    rules: str = ""
    #: The extra section from the winner's full search, if that search used a scenario or the days near a file.
    section: Section | None = None
    #: The best shipped bound that holds under its rules.
    bound: float | None = None
    #: If a cost was maximized, the winner is the one with the lowest `cost`, and `pool_ratio` is its cost on the pool.
    aim: Sought = NO_AIM
    cost: float | None = None


def tried(aim: Sought, candidate: Candidate) -> Tried:
    figure, everyday = (
        aim.unsigned(candidate.ratio) if candidate.is_scored else None,
        map(aim.unsigned, candidate.everyday),
    )
    ratio, cost = (None, figure) if aim.maximize else (figure, None)
    return Tried(candidate.params, ratio, tuple(everyday), candidate.searched, candidate.failure, cost)
