"""The objective of a search among the days near a real one."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from adversary.attacks.candidate import Candidate
from adversary.trials.attack_objective import AttackObjective
from algorithms.basics.arrays import Floats
from algorithms.model.instance import Instance
from algorithms.model.scoring import Score
from search_spaces.days.family import CHANGES
from search_spaces.parameters import Values

MOST_SPOTS = 3


class Spot(NamedTuple):
    """The amount that was `lost` among some `vertices`, which are one request and its neighbours."""

    lost: float
    vertices: tuple[int, ...]


class DayObjective(AttackObjective):
    """One algorithm's ratio on a changed day. A part of that day would not be near the real one, so none is shrunk."""

    may_shrink = False

    def _candidate(self, values: Values, instance: Instance | None) -> Candidate:
        """Return the candidate without its settings.

        The changes can be recovered from the instance, so no file needs them.
        """
        return replace(super()._candidate(values, instance), settings={})

    def _optimum(self, candidate: Candidate, is_built: bool) -> tuple[float, Floats]:
        return candidate.optimum.value, candidate.optimum.shares(candidate.instance.vertex_count)

    def _shares_of_the_aim(self, instance: Instance, scored: Score) -> tuple[Floats, Floats]:
        """Return each request's achieved worth and its target worth ("due"), restated for the search's objective.

        The annealer lowers the sum of the worths divided by the sum of the dues, and judges that quotient cell by cell.
        A cost that is a maximum is not a sum, so the sum of the cubes of the requests' costs approximates it.
        """
        if not scored.cost:
            return scored.worth, (scored.rival or scored).worth / 2
        name, size = self.sought.maximize, instance.vertex_count
        stay = np.median(instance.deadline - instance.arrival) if name in ("wait", "idle") and size else 1
        harm = (scored.harm / (stay or 1)) ** (3 if name in ("idle", "overtaken") else 1)
        return -2 * harm * instance.heaviest, np.full(size, instance.heaviest)

    def _details(self, candidate: Candidate, scored: Score) -> tuple[Spot, ...]:
        instance = candidate.instance
        if self.rules.aim:
            return () if scored.cost else worst_spots(instance, scored.harm / 2)
        return worst_spots(instance, candidate.optimum.shares(instance.vertex_count) - scored.worth / 2)

    def shown(self, values: Values) -> Values:
        return {name: value for name, value in values.items() if name != CHANGES}


def worst_spots(instance: Instance, lost: Floats) -> tuple[Spot, ...]:
    """Return the neighbourhoods (a request and its neighbours) that lost most. No request is in two of them."""
    (these, those), size, spots = instance.edges().T, instance.vertex_count, list[Spot]()
    is_free = np.ones(size, bool)
    while len(spots) < MOST_SPOTS and size:
        left = np.where(is_free, lost, 0)
        around = np.where(
            is_free, left + np.bincount(these, left[those], size) + np.bincount(those, left[these], size), 0
        )
        if around[centre := int(around.argmax())] <= 1e-9 * instance.heaviest:
            break
        members = [centre, *(v for v in instance.neighbours(centre).tolist() if is_free[v])]
        is_free[members] = False
        spots.append(Spot(float(around[centre]), tuple(members)))
    return tuple(spots)
