"""What a search is asked to do, and the plan that this comes to."""

import json
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Self

from adversary.formats.blueprint import blueprint_document, parse_blueprint
from adversary.formats.documents import Document, Node, render
from adversary.formats.pricing import parse_pricing, pricing_document
from adversary.loading.families import Settings
from adversary.loading.pricings import PricingSpec
from adversary.loading.rules import Restrict
from adversary.loading.user_code import Named
from adversary.modes.day.loading import Nearness
from adversary.readers.options import ReadOptions
from algorithms.basics.errors import InputError, unknown_name
from algorithms.prices.pricing import Pricing
from search_spaces.blueprints.steps import Blueprint
from search_spaces.parameters import Values

ALL = "all"  # the family that stands for every other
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
    max_weight: float | None = None
    optimum: str | None = None
    #: With either of these two, the family is a file, which is read by `reading`. Days near it are searched.
    drop: str | float | None = None
    shift: str | float | None = None
    reading: ReadOptions | None = None


def require_sensible(asked: SearchSettings) -> None:
    if asked.sampler not in (None, *SAMPLERS):
        raise unknown_name("sampler", asked.sampler, SAMPLERS)
    for name in ("evaluations", "trials", "time", "trial_time", "workers"):
        if (value := getattr(asked, name)) is not None and not 0 < value < 10**9:
            raise InputError(f"--{name.replace('_', '-')} must be positive and below a billion, not {value:g}.")
    if asked.seed is not None and asked.seed < 0:
        raise InputError(f"--seed must not be negative, but is {asked.seed}.")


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
    the files that these import, and of the predicates in `restrict`. A search of a file holds that `blueprint`.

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
    blueprint: Blueprint | None
    fixed: Values
    search_scale: Values
    final_scale: Values
    sampler: str
    evaluations: int
    seed: int
    restrict: tuple[str, ...] = ()
    max_weight: float | None = None
    #: "integral", or None for the fractional optimum.
    optimum: str | None = None
    #: Of a search for days near a file's: how near they are, and how long the whole day takes to play.
    nearness: Nearness | None = None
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

    def scales_of(self, family: str) -> Scales:
        own = Scales(search_scale=self.search_scale, final_scale=self.final_scale, evaluations=self.evaluations)
        return (self.family_scales or {}).get(family, own)

    @classmethod
    def parse(cls, stored: Document) -> Self:
        scale = stored["search_set"]
        converted = {
            "code": tuple(stored["code"]),
            "restrict": tuple(stored.get("restrict", ())),
            "pricing": stored.get("pricing") and parse_pricing(Node(stored["pricing"], "the study")),
            "blueprint": stored.get("blueprint") and parse_blueprint(Node(stored["blueprint"], "the study")),
            "nearness": stored.get("nearness") and Nearness(**stored["nearness"]),
            "fixed": {key: value for key, value in stored["set"].items() if key not in scale},
            "search_scale": scale,
            "final_scale": {key: stored["set"][key] for key in scale},
            "family_scales": {name: Scales(**scales) for name, scales in stored.get("paces", {}).items()} or None,
            # Earlier releases did not record it, and always reported at the final scale.
            "holds_its_scale": stored.get("holds_its_scale", "paces" not in stored),
        }
        plain: Document = {field.name: stored.get(field.name) for field in fields(cls)}
        return cls(**plain | converted)

    def document(self) -> Document:
        """The plan as JSON, under the names of the command's flags."""
        stored = dict(vars(self))
        stored["pricing"] = self.pricing and pricing_document(self.pricing, named=True)
        stored["blueprint"] = self.blueprint and json.loads(render(blueprint_document(self.blueprint)))
        stored["nearness"] = self.nearness and vars(self.nearness)
        stored["paces"] = {name: vars(scales) for name, scales in (stored.pop("family_scales") or {}).items()} or None
        stored["set"] = stored.pop("fixed") | stored.pop("final_scale")
        stored["search_set"] = stored.pop("search_scale")
        return {key: value for key, value in stored.items() if value is not None}
