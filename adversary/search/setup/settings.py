"""What a search is asked to do."""

from dataclasses import dataclass
from pathlib import Path

from adversary.loading.families import Settings
from adversary.loading.pricings import PricingSpec
from adversary.loading.rules import Restrict
from adversary.loading.user_code import Named
from algorithms.basics.errors import InputError, unknown_name

SAMPLERS = ("tpe", "cmaes", "qmc", "random")


@dataclass(frozen=True, kw_only=True)
class SearchSettings:
    """Each field is the flag of the same name. None means the default or, on a resume, the stored value.

    A family or an algorithm may also be a class, an object or a function that makes one. A restriction may also be
    a function from an Instance to whether it is allowed.
    """

    family: Named | None = None
    algorithm: Named | None = None
    pricing: PricingSpec = None
    grid: int | None = None
    set: Settings | None = None
    search_set: Settings | None = None
    sampler: str | None = None
    evaluations: int | None = None
    seed: int | None = None
    trials: int | None = None
    time: float | None = None
    trial_time: float | None = None
    workers: int | None = None
    out: str | Path | None = None
    restrict: Restrict = None


def require_sensible(asked: SearchSettings) -> None:
    if asked.sampler not in (None, *SAMPLERS):
        raise unknown_name("sampler", asked.sampler, SAMPLERS)
    for name in ("evaluations", "trials", "time", "trial_time", "workers"):
        if (value := getattr(asked, name)) is not None and not 0 < value < 10**9:
            raise InputError(f"--{name.replace('_', '-')} must be positive and below a billion, not {value:g}.")
    if asked.seed is not None and asked.seed < 0:
        raise InputError(f"--seed must not be negative, but is {asked.seed}.")
