"""What `search all` attacks with: each family, how it grows, and the attacks that are already known."""

from collections.abc import Callable
from dataclasses import dataclass

from adversary.attacks.adaptive import play_adaptively
from adversary.formats.attack import Attack, parse_attack
from adversary.formats.documents import read_document
from adversary.records.shipped import record_files
from adversary.search.attack_objective import AttackObjective, attack_objective
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from search_spaces.families.layers import ScaledLayers
from search_spaces.family import Family
from search_spaces.parameters import Scale, Values
from search_spaces.registry import BLUEPRINT_FAMILIES

ALL = "all"
ADAPTIVE = "adaptive"


class _AdaptivePlay(Family):
    """The shell game, whose instance depends on the algorithm."""

    name = ADAPTIVE
    scale = (Scale("unit", 15), Scale("stages", 3))

    def __init__(self, algorithm: Algorithm) -> None:
        self.algorithm = algorithm

    def build(self, values: Values) -> Instance:
        game, unit, stages = BLUEPRINT_FAMILIES["shell-game"], values["unit"], values["stages"]
        blueprint = game.blueprint(game.resolve({}))
        return play_adaptively(self.algorithm, blueprint, unit=unit, copies=1, stages=stages).instance


@dataclass(frozen=True, kw_only=True)
class Arm:
    """A family's scale as a function of one size, by whose cube its edges grow: to search at, and to report at."""

    searching: Callable[[int], Values]
    reporting: Callable[[int], Values]
    smallest: int = 4
    largest_searched: int
    largest: int


def _periodic(width: str, length: str, largest_searched: int) -> Arm:
    """The width and the length each cost about 0.13 over their number, so twice as long is near the best."""
    return Arm(
        searching=lambda size: {width: size, length: 7},
        reporting=lambda size: {width: size, length: 2 * size},
        largest_searched=largest_searched,
        largest=500,
    )


def _one_shape(scale: Callable[[int], Values], largest_searched: int, largest: int) -> Arm:
    return Arm(searching=scale, reporting=scale, largest_searched=largest_searched, largest=largest)


ARMS = {
    # Its sizes are whole at multiples of 15. Beyond the largest, the file grows and the ratio hardly falls.
    ADAPTIVE: Arm(
        searching=lambda _: {"unit": 15, "stages": 20},
        reporting=lambda size: {"unit": 15 * max(size // 4, 1), "stages": 25 * size},
        smallest=1,
        largest_searched=1,
        largest=12,
    ),
    "h-curve": _periodic("k", "m", 200),
    "ladder": _periodic("k", "m", 96),
    "wide-ladder": _periodic("k", "m", 96),
    "triangle-stages": _periodic("n", "stages", 500),
    "chain": _periodic("k", "m", 20),
    "layers": _one_shape(lambda size: {"last": round(size**1.5)}, 70, 100),
    "graphs": _one_shape(lambda _: {"n": 12, "seed": 0}, 1, 1),
}


def objectives(algorithm: Algorithm) -> dict[str, AttackObjective]:
    special: dict[str, Family] = {ADAPTIVE: _AdaptivePlay(algorithm), "layers": ScaledLayers()}
    return {name: attack_objective(algorithm, special.get(name, name)) for name in ARMS}


def known_attacks() -> list[Attack]:
    """The adaptive adversary first, since it holds every deterministic algorithm. Then the shipped attacks."""
    files = [path for name, path in record_files().items() if name.startswith("attack-")]
    adaptive = Attack(algorithm="", pricing=None, ratio=1.0, family=ADAPTIVE)
    return [adaptive, *(parse_attack(read_document(path)) for path in files)]
