"""Load an algorithm from its name, or from a class, an object or a factory."""

from collections.abc import Callable, Sequence
from pathlib import Path

from adversary.attacks.candidate import Candidate
from adversary.attacks.compiled_check import require_same_on_a_spread
from adversary.common.code_names import EXEC, names_code
from adversary.formats.attack import Attack
from adversary.loading.pricings import UNWEIGHTED, PricingSpec, Span, algorithm_for, load_pricing, span_of
from adversary.loading.programs.player import ProgramPlayer
from adversary.loading.programs.program import Program
from adversary.loading.project import Running
from adversary.loading.user_code import CodeInFile, Named, UserCode, UserCodePlayer, read_name
from adversary.records.shipped import fingerprint
from algorithms.basics.errors import InputError, describe_error, unknown_name
from algorithms.basics.options import option
from algorithms.builtin.integral import Greedy
from algorithms.builtin.priced import WaterFilling
from algorithms.builtin.registry import ALGORITHMS, table_kind_of
from algorithms.model.algorithm import Algorithm
from algorithms.prices.pricing import PAPERS_KINDS, TABLE_KINDS, Pricing
from algorithms.user.randomness import uses_randomness
from algorithms.user.referee import UserAlgorithm, is_compiled

ANY = "any"
#: The algorithm with a guarantee that is played for comparison, to tell a hard instance from a weak algorithm.
BASELINE = WaterFilling.name
#: With weights, the baseline is the best of these algorithms. They are then also the default of `run`.
WEIGHTED_BASELINES = tuple(name for name, algorithm in ALGORITHMS.items() if algorithm.uses_weights)
#: What `run` plays unless others are named.
DEFAULT_ALGORITHMS = (*PAPERS_KINDS, Greedy.name)


def is_users_algorithm(spec: Named) -> bool:
    """Return whether this names a user's code, without reading any file."""
    return names_code(str(spec)) if isinstance(spec, str | Path) else not getattr(spec, "built_in", spec is None)


def read_algorithm(spec: Named) -> tuple[str | UserCode, Pricing | None]:
    """Return a built-in algorithm's name or a user's code, and the pricing of an algorithm that is already loaded."""
    if isinstance(spec, UserAlgorithm):
        return read_name(spec.policy), None
    if isinstance(spec, Algorithm) and type(spec) in ALGORITHMS.values():
        return spec.name, spec.pricing
    return Program.read(spec) if isinstance(spec, str) and spec.startswith(EXEC) else read_name(spec), None


def wanted_attributes(algorithms: Sequence[Named]) -> frozenset[str] | None:
    """Return the names by which these algorithms may read a trip's columns, or None if they read no request.

    Only the columns that their code names become attributes, so that no other is read, saved or logged.
    """
    codes = [read_algorithm(each)[0] for each in algorithms if is_users_algorithm(each)]
    codes += [each.aim.cost.code for each in algorithms if isinstance(each, Algorithm) and each.aim and each.aim.cost]
    words = frozenset(word for code in codes if isinstance(code, UserCode) for word in code.words())
    lacks_a_clock = "now" in words and not words & {"on_tick", "sees_deadlines"}
    return words if words & {"request", "requests"} or lacks_a_clock else None


def load_algorithm(
    name: Named, pricing: PricingSpec = None, grid: int | None = None, weights: Span = UNWEIGHTED
) -> Algorithm:
    """Load a built-in algorithm or an algorithm of your own, ready to play.

    Args:
        name: The name of a built-in algorithm, "FILE.py:Class", "exec:COMMAND", a class, an object, or a function that
            makes an object.
        pricing: A name, a pricing file or a function. An algorithm without prices ignores it.
        grid: The number of cells on which a pricing function is tabulated.
        weights: The lightest and the heaviest weight, for which weighted-water-filling gets its table.

    Returns:
        The algorithm, whose `play` method plays an instance.

    Raises:
        InputError: The name is unknown, or the code or the pricing cannot be loaded.

    Examples:
        >>> from algorithms import Instance
        >>> path = Instance.from_edges([0, 1, 2], [3, 4, 5], [(0, 1), (1, 2)])
        >>> load_algorithm("eager", "linear").play(path).levels.tolist()
        [0.75, 1.0, 0.25]
    """
    name, own_pricing = read_algorithm(name)
    if isinstance(name, UserCode):
        return users_algorithm(name)
    if name not in ALGORITHMS:
        raise unknown_name("algorithm", name, [*ALGORITHMS, "FILE.py:Class", f"or {EXEC}COMMAND"])
    make: Callable[..., Algorithm] = ALGORITHMS[name]
    kind = table_kind_of(name)
    return make(load_pricing(pricing or own_pricing, kind.name, grid, weights)) if kind else make()


def player_for(code: UserCode) -> UserCodePlayer:
    return (ProgramPlayer if isinstance(code, Program) else UserCodePlayer)(code, code.name)


def users_algorithm(code: UserCode) -> Algorithm:
    algorithm, kind = player_for(code), code.__wrapped__
    if isinstance(code, Program):
        _ = algorithm.tick, algorithm.sees_deadlines
        code.stop()  # the plays happen in other processes
        return algorithm
    if isinstance(code, CodeInFile):
        algorithm.may_keep_randomness = code.project.started().used_randomness or bool(code.project.calls_to_the_system)
    made: list[object] = []
    if not isinstance(kind, type):  # only its object can tell what a factory makes
        try:
            with algorithm._alone():
                algorithm.may_keep_randomness |= uses_randomness(lambda: made.append(code()), Running.seed)
        except (Exception, SystemExit) as error:
            raise InputError(f"{code.name} made no algorithm, but raised {describe_error(error)}.") from None
        algorithm.is_compiled = is_compiled(kind := type(made[0]))
    if not any(callable(getattr(kind, event, None)) for event in ("on_arrival", "on_deadline", "on_tick")):
        raise InputError(
            f"{code.name} needs a method on_arrival(market, u), on_deadline(market, u) or on_tick(market)."
        )
    _ = algorithm.tick  # reading the tick refuses an invalid value before any play
    algorithm.warm_up()
    require_same_on_a_spread(algorithm)
    return algorithm


def load_players(
    names: Sequence[Named], pricing: PricingSpec, grid: int | None, attack: Attack | None, weights: Span = UNWEIGHTED
) -> list[Algorithm]:
    """Load the named algorithms. If none is named, load that of the attack or pricing file, or else the defaults."""
    names = (
        names
        or _implied_names(pricing, attack)
        or (WEIGHTED_BASELINES if weights != UNWEIGHTED and not pricing else DEFAULT_ALGORITHMS)
    )
    players = []
    for name in names:
        own = pricing
        if len(names) > 1 and isinstance(name, str) and (kind := table_kind_of(name)) and not kind.steers_play:
            own = None  # no pricing changes its play, so the given pricing is for the other algorithms
        if not own and attack and attack.algorithm == name:
            own = attack.pricing
        players.append(load_algorithm(name, own, grid, weights))
    if pricing and not any(player.pricing for player in players):
        raise InputError(f"{', '.join(player.name for player in players)} takes no pricing.")
    return players


def _implied_names(pricing: PricingSpec, attack: Attack | None) -> list[str]:
    if attack:
        if attack.algorithm not in ALGORITHMS:
            advice = f"A file never runs code: name it again with {option('algorithm')}."
            raise InputError(f"this attack is on {attack.algorithm}. {advice}")
        return [attack.algorithm]
    return [name] if (name := algorithm_for([pricing], otherwise="")) in TABLE_KINDS else []


def best_baseline(candidate: Candidate) -> tuple[Algorithm, float]:
    """Return the baseline that matches most on the candidate's instance, and the amount that it matches."""
    weights = span_of(candidate.rules, candidate.instance)
    names = WEIGHTED_BASELINES if candidate.rules.max_weight else [BASELINE]
    if candidate.rules.scenario and candidate.instance.weights is None:  # like most of its matchers, greedy is integral
        names = [Greedy.name]
    baselines = (load_algorithm(name, weights=weights) for name in names)
    plays = [(baseline, baseline.play(candidate.instance, duals=False).matched) for baseline in baselines]
    return max(plays, key=lambda play: play[1])


def variant(algorithm: Algorithm) -> str:
    """Return a hash that tells apart an algorithm's pricings, or the versions of a user's file."""
    policy = getattr(algorithm, "policy", None)
    return policy.digest if isinstance(policy, UserCode) else fingerprint(algorithm.pricing)
