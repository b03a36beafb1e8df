"""The adaptive adversary, as one of the families that a search of all tries."""

from types import MappingProxyType
from typing import Self

from adversary.attacks.adaptive import play_adaptively
from adversary.trials.attack_objective import AttackObjective
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from search_spaces.families.shell_game import ShellGame
from search_spaces.family import Family
from search_spaces.growth import Growth
from search_spaces.parameters import Scale, Values
from search_spaces.rules.rules import BIPARTITE

VERTICES_IN_A_STAGE = 4  # the shell game has at least this many vertices in a stage for each unit


class AdaptivePlay(Family):
    """The shell game, adapted to the algorithm's levels as it plays, so that each algorithm gets its own instance."""

    name = "adaptive"
    scale = (Scale("unit", 15), Scale("stages", 3))
    meets = MappingProxyType({BIPARTITE: {}})
    has_start = True
    # The group sizes are integers when the unit is a multiple of 15. Beyond the largest size, the file grows and the
    # ratio hardly falls.
    growth = Growth(
        searching=lambda _: {"unit": 15, "stages": 6},
        reporting=lambda size: {"unit": 15 * max(size // 4, 1), "stages": 25 * size},
        smallest=1,
        largest_searched=1,
        largest=12,
    )

    def __init__(self, algorithm: Algorithm) -> None:
        self.algorithm = algorithm

    def size(self, values: Values) -> tuple[int, int]:
        return VERTICES_IN_A_STAGE * values["unit"] * values["stages"], 0

    def build(self, values: Values) -> Instance:
        blueprint = ShellGame().blueprint(ShellGame().resolve({}))
        return play_adaptively(self.algorithm, blueprint, copies=1, **values).instance


class AdaptiveObjective(AttackObjective):
    is_adaptive = True

    def against(self, algorithm: Algorithm) -> Self:
        return type(self)(algorithm, AdaptivePlay(algorithm), self.rules)
