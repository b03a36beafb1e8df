"""How each kind of claim is described to the store."""

from collections.abc import Mapping
from typing import Any

from adversary.attacks.floors import proved_guarantee
from adversary.common.rounding import float_above, float_below
from adversary.formats.attack import Attack
from adversary.formats.bound import bound_document
from adversary.formats.documents import render
from adversary.formats.pricing import pricing_document
from adversary.loading.algorithms import ANY, variant
from adversary.proofs.bound import Certificate
from adversary.records.shipped import fingerprint
from adversary.tracking.store import Entry
from algorithms.model.algorithm import Algorithm
from algorithms.prices.pricing import Pricing
from search_spaces.rules.rules import EQUAL_WAITS


def attack_entry(
    command: str, player: Algorithm, attack: Attack, metrics: Mapping[str, float], artifacts: Mapping[str, str | bytes]
) -> Entry:
    table = f" with {player.pricing.name}" if variant(player) and player.pricing else ""
    return Entry(
        claim="attack",
        name=f"{command}: {player.name}{table} on {attack.family}",
        value=attack.ratio,
        algorithm=player.name,
        pricing=player.pricing.name if player.pricing else "",
        variant=variant(player),
        restrict=attack.rules.contest,
        source=attack.family,
        settings={"seed": attack.seed} | {f"set.{key}": value for key, value in attack.settings.items()},
        metrics={
            **metrics,
            "margin": attack.margin or None,
            "draws": attack.draws if attack.draws > 1 else None,
            "at_least": metrics.get("at_least") or proved_guarantee(player, attack.rules),
        },
        artifacts=artifacts,
    )


def guarantee_entry(command: str, pricing: Pricing, settings: Mapping[str, Any]) -> Entry:
    """For a pricing whose guarantee, if it has one, the checker has just accepted."""
    from adversary.report import plots

    return Entry(
        claim="guarantee",
        name=f"{command}: {pricing.algorithm} with {pricing.name}",
        value=None if pricing.guarantee is None else float_below(pricing.guarantee),
        algorithm=pricing.algorithm,
        pricing=pricing.name,
        variant=fingerprint(pricing),
        restrict=(EQUAL_WAITS,) * pricing.equal_waits,
        source=command,
        settings={"grid": pricing.cells, "refinement": pricing.refinement, **settings},
        artifacts={
            "pricing.json": render(pricing_document(pricing)),
            "pricing.png": plots.png(plots.pricings([pricing])),
        },
    )


def bound_claim(certificate: Certificate) -> str:
    return "blind bound" if certificate.blind else "bound"


def bound_entry(command: str, certificate: Certificate, source: str, settings: Mapping[str, Any]) -> Entry:
    return Entry(
        claim=bound_claim(certificate),
        name=f"{command}: {source}",
        value=float_above(certificate.bound),
        algorithm=ANY,
        source=source,
        settings={f"set.{key}": value for key, value in settings.items()},
        metrics={"matched": float_above(certificate.matched), "optimum": float_below(certificate.optimum)},
        artifacts={"bound.json": render(bound_document(certificate))},
    )
