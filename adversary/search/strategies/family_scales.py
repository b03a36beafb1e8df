"""What `search all` attacks with: each family, its scales, and the attacks that are already known."""

from types import MappingProxyType

from adversary.attacks.adaptive import play_adaptively
from adversary.attacks.candidate import is_built_in
from adversary.formats.attack import Attack
from adversary.records.shipped import shipped_attacks
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from search_spaces.adapting import narrowing
from search_spaces.families.shell_game import ShellGame
from search_spaces.family import Family
from search_spaces.growth import Growth
from search_spaces.parameters import Scale, Values
from search_spaces.registry import FAMILIES
from search_spaces.rules.rules import BIPARTITE, Rules

ALL = "all"
VERTICES_IN_A_STAGE = 4  # of the shell game, at least, for each unit


class AdaptivePlay(Family):
    """The shell game, played while watching the algorithm. So each algorithm gets an instance of its own."""

    name = "adaptive"
    scale = (Scale("unit", 15), Scale("stages", 3))
    meets = MappingProxyType({BIPARTITE: {}})
    # Its sizes are whole at multiples of 15. Beyond the largest, the file grows and the ratio hardly falls.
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


def every_family(algorithm: Algorithm, rules: Rules) -> dict[str, Family | str]:
    """Those that can meet the restrictions, by name: a family, or its name where a worker can look it up.

    The adaptive adversary decides late who leaves, so it cannot play an algorithm that sees deadlines.
    """
    adaptive = [] if algorithm.sees_deadlines else [AdaptivePlay(algorithm)]
    able = [family for family in (*adaptive, *FAMILIES.values()) if narrowing(family, rules) is not None]
    return {family.name: family.stand_in() or (family.name if is_built_in(family) else family) for family in able}


def known_attacks() -> list[Attack]:
    """The adaptive adversary first, since it holds every deterministic algorithm. Then the shipped attacks."""
    adaptive = Attack(algorithm="", pricing=None, ratio=1.0, family=AdaptivePlay.name)
    return [adaptive, *shipped_attacks().values()]
