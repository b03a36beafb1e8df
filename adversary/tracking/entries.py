"""How each kind of claim is described to the store, and the rules under which a bound competes there."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from adversary.attacks.floors import proved_guarantee
from adversary.attacks.timeline import MOST_VERTICES
from adversary.common.rounding import float_above, float_below
from adversary.formats.attack import Attack, attack_document
from adversary.formats.bound import AnyCertificate, bound_document
from adversary.formats.documents import render
from adversary.formats.instance import has_blocks
from adversary.formats.pricing import pricing_document
from adversary.formats.scope import rules_of
from adversary.loading.algorithms import ANY, variant
from adversary.play.play import Play
from adversary.proofs.bound import Certificate
from adversary.records.published import published_bound
from adversary.records.shipped import fingerprint
from adversary.tracking.store import TELLS_TIME, Entry
from algorithms.basics.scope import Scope
from algorithms.model.algorithm import Algorithm
from algorithms.prices.pricing import Pricing
from search_spaces.rules.rules import Rules
from search_spaces.rules.wording import phrase_for

LARGEST_LOGGED_INSTANCE = 300_000  # vertices, and edges that are listed one by one


def attack_entry(
    command: str, player: Algorithm, attack: Attack, metrics: Mapping[str, float], artifacts: Mapping[str, str | bytes]
) -> Entry:
    table = f" with {player.pricing.name}" if variant(player) and player.pricing else ""
    return Entry(
        claim="attack" if attack.cost is None else "cost",
        name=f"{command}: {player.name}{table} on {attack.family}",
        value=attack.ratio if attack.cost is None else attack.cost,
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
            TELLS_TIME: float(attack.rules.against(player).tells_time),
        },
        artifacts=artifacts,
    )


def play_entry(
    command: str, play: Play, with_timeline: bool = False, metrics: Mapping[str, float] | None = None
) -> Entry:
    instance = play.candidate.instance
    artifacts: dict[str, str | bytes] = {}
    listed = instance.vertex_count + (0 if has_blocks(instance) else instance.edge_count)
    if not play.attack.instance or listed <= LARGEST_LOGGED_INSTANCE:
        artifacts["attack.json"] = render(attack_document(play.attack))
    if with_timeline and instance.vertex_count <= MOST_VERTICES:
        from adversary.drawing import plots

        artifacts["timeline.png"] = plots.png(plots.instance_picture(instance, play.score.levels, play.player.name))
    return attack_entry(command, play.player, play.attack, {**play.candidate.sizes, **(metrics or {})}, artifacts)


def guarantee_entry(command: str, pricing: Pricing, settings: Mapping[str, Any]) -> Entry:
    """Return the entry for a pricing. If the pricing has a guarantee, the checker must already have accepted it."""
    from adversary.drawing import plots

    return Entry(
        claim="guarantee",
        name=f"{command}: {pricing.algorithm} with {pricing.name}",
        value=None if pricing.guarantee is None else float_below(pricing.guarantee),
        algorithm=pricing.algorithm,
        pricing=pricing.name,
        variant=fingerprint(pricing),
        restrict=rules_of(pricing.scope).contest,
        source=command,
        settings={"grid": pricing.cells, "refinement": pricing.refinement, **settings},
        artifacts={
            "pricing.json": render(pricing_document(pricing)),
            "pricing.png": plots.png(plots.pricings([pricing])),
        },
    )


@dataclass(frozen=True)
class Holds:
    """The narrowest rules under which a bound holds, as its checker found them. It holds under any wider ones."""

    restrict: tuple[str, ...]
    max_weight: float | None
    #: Whether the bound also holds against the heaviest integral matching.
    integral: bool
    #: Whether it covers algorithms that see deadlines or have a tick.
    sees_deadlines: bool
    #: The rules of its contest in words, unless they are the usual ones, and the best bound published under those.
    rules: str
    published: float | None

    @classmethod
    def of(cls, scope: Scope, contest: Rules) -> "Holds":
        own, published = rules_of(scope), published_bound(contest)
        return cls(own.restrictions, own.max_weight, own.integral, own.sees_deadlines, phrase_for(contest), published)


def contest_of(certificate: AnyCertificate, asked: Rules) -> Rules:
    """Return the rules under which a bound competes: the `asked` rules, with its own weights if they give no range.

    With weights and arbitrary waits the known bounds are far lower. So a weighted bound that has equal waits competes
    under `equal-waits`, unless other restrictions are asked for.
    """
    own = rules_of(certificate.scope)
    waits = asked.equal_waits or bool(own.equal_waits and own.max_weight and not asked.restrictions)
    return replace(asked, max_weight=asked.max_weight or own.max_weight, equal_waits=waits)


def bound_claim(certificate: AnyCertificate) -> str:
    return "blind bound" if isinstance(certificate, Certificate) and certificate.blind else "bound"


def bound_entry(
    command: str, certificate: AnyCertificate, source: str, settings: Mapping[str, Any], contest: Rules
) -> Entry:
    return Entry(
        claim=bound_claim(certificate),
        name=f"{command}: {source}",
        value=float_above(certificate.bound),
        algorithm=ANY,
        restrict=contest.contest,
        source=source,
        settings={f"set.{key}": value for key, value in settings.items()},
        metrics={"matched": float_above(certificate.matched), "optimum": float_below(certificate.optimum)}
        if isinstance(certificate, Certificate)
        else {"instances": len(certificate.members)},
        artifacts={"bound.json": render(bound_document(certificate))},
    )
