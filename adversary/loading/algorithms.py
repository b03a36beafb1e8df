"""From `-a` to an algorithm."""

from collections.abc import Callable, Sequence
from pathlib import Path

from adversary.formats.attack import Attack
from adversary.formats.documents import read_document
from adversary.loading.pricings import load_pricing
from adversary.loading.user_code import UserCode, names_code
from adversary.records.shipped import fingerprint
from algorithms.basics.errors import InputError, unknown_name
from algorithms.builtin.priced import WaterFilling
from algorithms.builtin.registry import ALGORITHMS, table_kind_of
from algorithms.model.algorithm import Algorithm
from algorithms.prices.pricing import Pricing
from algorithms.user.referee import UserAlgorithm

ANY = "any"
#: The sound algorithm that is played beside another, to tell a hard instance from a weak algorithm.
BASELINE = WaterFilling.name
#: What `run` plays unless others are named. A randomized one would need many plays.
DEFAULT_ALGORITHMS = tuple(name for name, algorithm in ALGORITHMS.items() if not algorithm.randomized)


def load_algorithm(name: str, pricing: str | Path | Pricing | None = None, grid: int | None = None) -> Algorithm:
    """A built-in algorithm, or `FILE.py:Class`. An algorithm without prices ignores `pricing`.

    >>> from algorithms import Instance
    >>> path = Instance.from_edges([0, 1, 2], [3, 4, 5], [(0, 1), (1, 2)])
    >>> load_algorithm("eager", "linear").play(path).levels.tolist()
    [0.75, 1.0, 0.25]
    """
    if names_code(name):
        return users_algorithm(UserCode.read(name))
    if name not in ALGORITHMS:
        raise unknown_name("algorithm", name, [*ALGORITHMS, "or FILE.py:Class"])
    make: Callable[..., Algorithm] = ALGORITHMS[name]
    return make(load_pricing(pricing, kind.name, grid)) if (kind := table_kind_of(name)) else make()


def users_algorithm(code: UserCode) -> Algorithm:
    if not any(callable(getattr(code.load(), event, None)) for event in ("on_arrival", "on_deadline")):
        raise InputError(f"{code.name} needs a method on_arrival(market, u) or on_deadline(market, u).")
    algorithm = UserAlgorithm(code, code.name)
    algorithm.warm_up()
    return algorithm


def load_players(
    names: Sequence[str], pricing: str | Path | None, grid: int | None, attack: Attack | None
) -> list[Algorithm]:
    """The algorithms named; else the one that the attack or the pricing file is for; else the default ones."""
    names = names or _implied_names(pricing, attack) or DEFAULT_ALGORITHMS
    players = []
    for name in names:
        own: str | Path | Pricing | None = pricing
        if len(names) > 1 and (kind := table_kind_of(name)) and not kind.steers_play:
            own = None  # it plays alike under every pricing, so it leaves the pricing to the others
        if not own and attack and attack.algorithm == name:
            own = attack.pricing
        players.append(load_algorithm(name, own, grid))
    if pricing and not any(player.pricing for player in players):
        raise InputError(f"{', '.join(names)} takes no pricing.")
    return players


def _implied_names(pricing: str | Path | None, attack: Attack | None) -> list[str]:
    if attack:
        if attack.algorithm not in ALGORITHMS:
            raise InputError(f"this attack is on {attack.algorithm}. A file never runs code: name it again with -a.")
        return [attack.algorithm]
    if pricing and Path(pricing).suffix == ".json":
        named = read_document(Path(pricing))["algorithm"].value
        return [name for name in DEFAULT_ALGORITHMS if name == named]
    return []


def variant(algorithm: Algorithm) -> str:
    """Tells apart an algorithm's pricings, or the versions of a user's file."""
    policy = getattr(algorithm, "policy", None)
    return policy.digest if isinstance(policy, UserCode) else fingerprint(algorithm.pricing)
