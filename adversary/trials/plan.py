"""What a search is asked to do, and the plan that this comes to."""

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
    """What a search is asked to do. Each field is the flag of the same name, and None means its default.

    When a search is resumed, None means the value that it has stored.

    A family, an algorithm or a scenario may also be a class, an object or a function that makes one. A restriction
    may also be a function from an Instance to whether it is allowed.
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
    #: With either of these two, the family is a file, which is read by `reading`. Days near it are searched.
    drop: str | float | None = None
    shift: str | float | None = None
    reading: ReadOptions | None = None

    @property
    def changes_a_file(self) -> bool:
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
    """A search's settings with every default filled in. Its study stores it, so no later release's defaults change it.

    `code` has the digests of the family's and the algorithm's files, where they are a user's. `imports` has those of
    the files that these import, of the predicates in `restrict`, of the `scenario`, of the cost to
    `maximize` and of the algorithm to play `against`.

    A search of all families has its scales in `family_scales`, and `evaluations` is 0 unless it was asked for.
    Measuring the algorithm's speed also gives the `draws` of a randomized one for each candidate, the families that
    were `dropped` as too slow, and the worst instance that was `timed`.

    `holds_its_scale` says that the user set the final scale. A timed search `lengthens` its trials when it has many
    workers, unless the user set their evaluations.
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
    #: What the search's mode stores besides. Only that mode reads it.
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
    #: Whether no play is given up, as in a check, where each play has a time limit of its own.
    is_patient: bool | None = None
    # A resume may change the rest, since they do not change what a trial means.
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
