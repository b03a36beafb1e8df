"""The settings that a user gives to a search, and the complete plan that is made from them."""

from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Self

from adversary.formats.documents import Document, Node
from adversary.formats.pricing import parse_pricing, pricing_document
from adversary.loading.families import Settings
from adversary.loading.pricings import PricingSpec
from adversary.loading.rules import Restrict
from adversary.loading.user_code import Named
from adversary.readers.options import ReadOptions
from algorithms.basics.errors import InputError, unknown_name
from algorithms.basics.options import option
from algorithms.prices.pricing import Pricing
from search_spaces.parameters import Values

ALL = "all"  # the family that stands for every other
OPEN = "open"  # the family that holds every instance
REQUESTS = "requests"  # the family that holds every instance of a scenario
SAMPLERS = ("tpe", "cmaes", "qmc", "random")


@dataclass(frozen=True, kw_only=True)
class SearchSettings:
    """The settings of a search. Each field is the command-line flag of the same name.

    None means the default or, when a search is resumed, the value that the search has stored. A family, an algorithm or
    a scenario may be a name, a class, an object, or a function that makes an object.

    Attributes:
        family: The family to search, or "all" for every family. With `drop` or `shift` it is the file of a real day.
        algorithm: The algorithm to attack, or "any" to look for a bound on all algorithms.
        pricing: The pricing of a built-in algorithm that takes one: a name, a pricing file or a function.
        grid: The number of cells on which a pricing function is tabulated.
        set: The scale of the final instance, and any parameters to hold fixed, by name.
        search_set: The scale that is used during the search, by name.
        sampler: How Optuna proposes trials: "cmaes", "tpe", "qmc" or "random".
        evaluations: The number of instances that each trial's local search evaluates.
        seed: The seed for all randomness.
        trials: The total number of trials, including those before a resume.
        time: How long to search, in seconds.
        trial_time: The time limit of one trial, in seconds. The default is 60.
        workers: The number of worker processes. With 1, Ray is not started.
        out: A file in which to save a copy of the best attack or bound.
        restrict: The restrictions that every instance must meet. Each is a name such as "max-degree=4", or a function
            that takes an `Instance` and returns whether it is allowed.
        max_weight: The largest weight of an edge. Weights then range from 1 to this number. By default every edge
            weighs 1.
        optimum: The kind of optimum, "fractional" or "integral". The default is the scenario's, or else "fractional".
        scenario: Your definition of a request and of the acceptable pairs, as a `Scenario` or as "FILE.py:Name".
        maximize: A cost to judge by in place of the ratio: "wait", "idle", "overtaken" or a function of your own.
        against: Another algorithm to compare with. The ratio is then relative to what that algorithm matches, and a
            cost is the excess over that algorithm's cost.
        drop: How many of a real day's requests may be cancelled, such as "10%" or 50.
        shift: How much earlier or later each remaining request of a real day may arrive, such as "60s".
        reading: How the file of the real day is read.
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
    max_weight: float | None = None
    optimum: str | None = None
    scenario: Named | None = None
    maximize: Named | None = None
    against: Named | None = None
    drop: str | float | None = None
    shift: str | float | None = None
    reading: ReadOptions | None = None

    @property
    def changes_a_file(self) -> bool:
        """Whether the search is among the days near a real day, which is so if `drop` or `shift` is given."""
        return self.drop is not None or self.shift is not None


def require_sensible(asked: SearchSettings) -> None:
    if asked.sampler not in (None, *SAMPLERS):
        raise unknown_name("sampler", asked.sampler, SAMPLERS)
    for name in ("evaluations", "trials", "time", "trial_time", "workers"):
        if (value := getattr(asked, name)) is not None and not 0 < value < 10**9:
            raise InputError(f"{option(name)} must be positive and below a billion, not {value:g}.")
    if asked.seed is not None and asked.seed < 0:
        raise InputError(f"{option('seed')} must not be negative, but is {asked.seed}.")


@dataclass(frozen=True, kw_only=True)
class Scales:
    """How large a family's instances are in a trial and at the end, and how many a trial plays."""

    search_scale: Values
    final_scale: Values
    evaluations: int


@dataclass(frozen=True, kw_only=True)
class Plan:
    """A search's settings with every default filled in.

    The study stores the plan, so that a later release's defaults cannot change a resumed search.

    `code` has the hashes of the family's and the algorithm's files, if they are a user's. `imports` has the hashes of
    the files that those import, and of the code of `restrict`, `scenario`, `maximize` and `against`.

    A search of all families has its scales in `family_scales`, and its `evaluations` is 0 unless the user set it. Such
    a search first measures the algorithm's speed. That gives the `draws` of a randomized algorithm for each candidate,
    the families that were `dropped` as too slow, and the worst instance among those that were `timed`.

    `holds_its_scale` says that the user set the final scale. `lengthens` says that a search with a time limit may make
    its trials longer when it has many workers, which it does unless the user set `evaluations`.
    """

    family: str
    algorithm: str
    code: tuple[str, ...]
    pricing: Pricing | None
    grid: int | None
    fixed: Values
    search_scale: Values
    final_scale: Values
    sampler: str
    evaluations: int
    seed: int
    restrict: tuple[str, ...] = ()
    max_weight: float | None = None
    #: None stands for the fractional optimum, or for the scenario's own.
    optimum: str | None = None
    scenario: str | None = None
    maximize: str | None = None
    against: str | None = None
    #: Where the search was started, if it runs a program, whose command may name files from there.
    folder: str | None = None
    #: Further settings of the search's mode, which only that mode reads.
    own: Document = field(default_factory=dict)
    #: How long one play of a finalist takes, if that was measured.
    play_seconds: float | None = None
    family_scales: dict[str, Scales] | None = None
    imports: dict[str, str] | None = None
    holds_its_scale: bool = False
    lengthens: bool = False
    draws: int | None = None
    dropped: list[str] | None = None
    timed: Document | None = None
    #: Whether slow plays are never abandoned. That is so in a check, where each play has its own time limit.
    is_patient: bool | None = None
    # A resume may change the fields below, since they do not change what a trial means.
    trials: int | None
    time: float | None
    trial_time: float
    workers: int | None
    out: str | None

    @property
    def changes_a_file(self) -> bool:
        return "nearness" in self.own

    def scales_of(self, family: str) -> Scales:
        own = Scales(search_scale=self.search_scale, final_scale=self.final_scale, evaluations=self.evaluations)
        return (self.family_scales or {}).get(family, own)

    @classmethod
    def parse(cls, stored: Document) -> Self:
        scale, names = stored["search_set"], [each.name for each in fields(cls)]
        converted = {
            "code": tuple(stored["code"]),
            "restrict": tuple(stored.get("restrict", ())),
            "pricing": stored.get("pricing") and parse_pricing(Node(stored["pricing"], "the study")),
            "own": {key: value for key, value in stored.items() if key not in (*names, "set", "search_set", "paces")},
            "fixed": {key: value for key, value in stored["set"].items() if key not in scale},
            "search_scale": scale,
            "final_scale": {key: stored["set"][key] for key in scale},
            "family_scales": {name: Scales(**scales) for name, scales in stored.get("paces", {}).items()} or None,
            # Earlier releases did not record it, and always reported at the final scale.
            "holds_its_scale": stored.get("holds_its_scale", "paces" not in stored),
        }
        plain: Document = {name: stored.get(name) for name in names}
        return cls(**plain | converted)

    def document(self) -> Document:
        """Return the plan as a study stores it."""
        stored = dict(vars(self))
        stored["pricing"] = self.pricing and pricing_document(self.pricing, named=True)
        stored |= stored.pop("own")
        stored["paces"] = {name: vars(scales) for name, scales in (stored.pop("family_scales") or {}).items()} or None
        stored["set"] = stored.pop("fixed") | stored.pop("final_scale")
        stored["search_set"] = stored.pop("search_scale")
        return {key: value for key, value in stored.items() if value is not None}


def changed_settings(differences: str) -> InputError:
    return InputError(f"cannot resume with changed settings: {differences}.")
