"""A search's settings with every default filled in, as its study keeps them."""

from __future__ import annotations

import json
from dataclasses import dataclass, fields

from adversary.formats.blueprint import blueprint_document, parse_blueprint
from adversary.formats.documents import Document, Node, render
from adversary.formats.pricing import parse_pricing, pricing_document
from algorithms.prices.pricing import Pricing
from search_spaces.blueprints.steps import Blueprint
from search_spaces.parameters import Values


@dataclass(frozen=True, kw_only=True)
class Scales:
    """How large one family is played in a search of all, and how often in a trial."""

    search_scale: Values
    final_scale: Values
    evaluations: int


@dataclass(frozen=True, kw_only=True)
class Plan:
    """It is stored in full, so that a later release's defaults cannot change a study.

    `code` has the digests of the family's and the algorithm's files, where they are a user's. `imports` has those of
    the files that these import, and of the predicates in `restrict`. A search of all families has its scales in
    `family_scales`, and `evaluations` is 0 unless it was asked for. A search of a file holds that `blueprint`.

    Against the clock, a search `lengthens` its trials, unless the user set their evaluations.
    `holds_its_scale` says that the user set the final scale.

    Timing the algorithm gives the `draws` that guide the
    search, the families that were `dropped` as too slow, and the worst instance that was `timed`.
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
    family_scales: dict[str, Scales] | None = None
    imports: dict[str, str] | None = None
    holds_its_scale: bool = False
    lengthens: bool = False
    draws: int | None = None
    dropped: list[str] | None = None
    timed: Document | None = None
    # A resume may change the rest, since they do not change what a trial means.
    trials: int | None
    time: float | None
    trial_time: float
    workers: int | None
    out: str | None

    @classmethod
    def parse(cls, stored: Document) -> Plan:
        scale = stored["search_set"]
        converted = {
            "code": tuple(stored["code"]),
            "restrict": tuple(stored.get("restrict", ())),
            "pricing": stored.get("pricing") and parse_pricing(Node(stored["pricing"], "the study")),
            "blueprint": stored.get("blueprint") and parse_blueprint(Node(stored["blueprint"], "the study")),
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
        stored["paces"] = {name: vars(scales) for name, scales in (stored.pop("family_scales") or {}).items()} or None
        stored["set"] = stored.pop("fixed") | stored.pop("final_scale")
        stored["search_set"] = stored.pop("search_scale")
        return {key: value for key, value in stored.items() if value is not None}
