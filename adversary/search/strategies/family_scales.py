"""What `search all` attacks with: each family, its scales, and the attacks that are already known."""

from adversary.attacks.adaptive import play_adaptively
from adversary.formats.attack import Attack, parse_attack
from adversary.formats.documents import read_document
from adversary.records.shipped import record_files
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from search_spaces.families.shell_game import ShellGame
from search_spaces.family import Family
from search_spaces.growth import Growth
from search_spaces.parameters import Scale, Values
from search_spaces.registry import FAMILIES

ALL = "all"
VERTICES_IN_A_STAGE = 4  # of the shell game, at least, for each unit


class AdaptivePlay(Family):
    """The shell game, played while watching the algorithm. So each algorithm gets an instance of its own."""

    name = "adaptive"
    scale = (Scale("unit", 15), Scale("stages", 3))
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


def every_family(algorithm: Algorithm) -> dict[str, Family | str]:
    """By name: a family, or its name where a worker can look it up."""
    scalable = {name: family.stand_in() or name for name, family in FAMILIES.items()}
    return {AdaptivePlay.name: AdaptivePlay(algorithm), **scalable}


def known_attacks() -> list[Attack]:
    """The adaptive adversary first, since it holds every deterministic algorithm. Then the shipped attacks."""
    files = [path for name, path in record_files().items() if name.startswith("attack-")]
    adaptive = Attack(algorithm="", pricing=None, ratio=1.0, family=AdaptivePlay.name)
    return [adaptive, *(parse_attack(read_document(path)) for path in files)]
