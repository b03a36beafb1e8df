"""How a result states its objective, if that is not the lowest ratio against the optimum."""

from dataclasses import dataclass
from typing import Protocol, Self

from adversary.common.rounding import down, played, up
from algorithms.model.algorithm import Algorithm


class Found(Protocol):
    @property
    def ratio(self) -> float | None: ...
    @property
    def cost(self) -> float | None: ...
    @property
    def margin(self) -> float: ...


@dataclass(frozen=True)
class Sought:
    """The cost that was maximized and the algorithm that was played against, each with the name that loads it again."""

    maximize: str | None = None
    against: str | None = None
    maximize_as: str | None = None
    against_as: str | None = None

    def __bool__(self) -> bool:
        return bool(self.maximize or self.against)

    @classmethod
    def of(cls, algorithm: Algorithm | None) -> Self:
        if not (aim := algorithm and algorithm.aim):
            return cls()
        maximize, again = (aim.cost.name, aim.cost.spelled or aim.cost.name) if aim.cost else (None, None)
        return cls(maximize, aim.rival.name if aim.rival else None, again, aim.rival_spelled or None)

    @property
    def noun(self) -> str:
        """Return what the figure is called, as the heading of a column."""
        if self.maximize:
            return f"extra {self.maximize}" if self.against else self.maximize
        return "relative ratio" if self.against else "ratio"

    def unsigned(self, value: float) -> float:
        """Convert a search's internal value to the reported one. A search minimizes, so it stores a cost negated."""
        return 0.0 - value if self.maximize else value

    def number(self, figure: float, margin: float = 0.0) -> str:
        """Round a figure so that the attack is not overstated: a ratio up, and a cost down."""
        text = f"{float(down(float(f'{figure:.13g}'))):.15g}" if self.maximize else played(figure)
        return text + (f" ± {up(margin)} (a mean, at 95% confidence)" if margin else "")

    def figure(self, found: Found) -> str:
        return self.number((found.cost if self.maximize else found.ratio) or 0.0, found.margin)

    def says(self, found: Found) -> str:
        """Return the predicate of a sentence about the algorithm, such as "gets 0.500000"."""
        if self.maximize and self.against:
            return f"exceeds the {self.maximize} of {self.against} by {self.figure(found)}"
        if self.maximize:
            return f"has the cost {self.maximize} = {self.figure(found)}"
        return f"gets {self.figure(found)}" + (f" of what {self.against} gets" if self.against else "")


NO_AIM = Sought()
