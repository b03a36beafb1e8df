"""The command `run`: play algorithms on one instance."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from adversary.attacks.advice import integral_ratio, note_on_the_clock
from adversary.attacks.timeline import timeline_text
from adversary.common.display import Shown
from adversary.common.outputs import protecting_inputs, require_writable
from adversary.formats.attack import attack_document
from adversary.formats.documents import write_document
from adversary.loading.algorithms import load_players
from adversary.loading.families import Settings
from adversary.loading.pricings import PricingSpec
from adversary.loading.rules import LARGEST_MAX_WEIGHT, read_max_weight
from adversary.loading.sources import ChosenSet, Loaded, Source, find_source, with_sweep_recipe
from adversary.loading.user_code import Named, names_code
from adversary.play.bounds import (
    adapted_instances,
    as_restricted_for,
    confirmed_at_most,
    one_instance,
    plays_on_each,
    worst_of,
)
from adversary.play.runner import Play, guarded_play, guarding
from adversary.play.sandbox import fresh_process
from adversary.readers.options import ReadOptions
from adversary.tracking.context import Tracking
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import Score, require_sensible_draws
from algorithms.optimal.whole import MOST_WORK
from search_spaces.rules.rules import Rules
from search_spaces.rules.traits import least_overlap


@dataclass(frozen=True)
class Played:
    """A randomized algorithm's figures are means over `draws`, with the 95% `interval` of the ratio.

    In an adaptive play, `at_most` is the amount that the bound allows at that scale.
    """

    algorithm: str
    pricing: str | None
    matched: float
    ratio: float
    seconds: float
    draws: int
    interval: tuple[float, float] | None
    details: dict[str, Any] | None
    run_id: str | None
    at_most: float | None = None
    #: On a set: its ratio on each instance. The other figures are those of the one on which it does worst.
    members: tuple[float, ...] = ()
    #: If it made only integral matches: its ratio against the integral optimum, where that is within its limit.
    integral_ratio: float | None = None


@dataclass(frozen=True)
class RunResult(Shown):
    source: str
    vertices: int
    edges: int
    optimum: float
    results: tuple[Played, ...]
    notes: tuple[str, ...]
    timeline: str
    file: Path | None = None
    #: What -a takes to load the first algorithm again.
    loaded_as: str = ""
    #: The restrictions that the instance meets, as --restrict takes them.
    meets: tuple[str, ...] = ()
    #: Its heaviest weight over its lightest, rounded up, as --max-weight takes it.
    max_weight: float | None = None
    #: Whether the `optimum` is the heaviest whole matching.
    integral: bool = False


@protecting_inputs
def run_algorithms(
    source: Source,
    algorithms: Sequence[Named] = (),
    *,
    settings: Settings | None = None,
    pricing: PricingSpec = None,
    grid: int | None = None,
    reading: ReadOptions | None = None,
    seed: int | None = None,
    draws: int | None = None,
    seconds: float | None = None,
    details: bool = False,
    plot: str | Path | None = None,
    adaptive: bool = False,
    out: str | Path | None = None,
    optimum: str | None = None,
    tracking: Tracking | None = None,
) -> RunResult:
    """Play algorithms on one instance or, if `adaptive`, each against an adversary that plays a blueprint.

    `seconds` limits a user's own. `details` adds levels, duals and flows. `out` gets the first one's attack.
    `optimum` is "fractional" or "integral". By default it is an attack's own, and else fractional.
    """
    tracking = tracking or Tracking()
    require_sensible_draws(draws)
    require_writable(out, plot)
    is_several = isinstance(algorithms, Iterable) and not isinstance(algorithms, str)
    algorithms = list(algorithms) if is_several else [algorithms] if algorithms else []
    # It gets ready while this process does.
    with fresh_process(any(isinstance(spec, str) and names_code(spec) for spec in algorithms)) as fresh:
        tracking.progress.phase("Reading the instance")
        found = find_source(source, with_sweep_recipe(source, settings, algorithms, pricing, grid), reading, seed or 0)
        if isinstance(found, Loaded):
            players = load_players(algorithms, pricing, grid, found.attack, found.instance.weights is not None)
            seed, draws = found.chance(seed, draws)
        else:
            has_weights = isinstance(found, ChosenSet) and found.certificate.scope.max_weight > 1
            players = load_players(algorithms, pricing, grid, None, has_weights)
        how: dict[str, Any] = {"seed": seed or 0, "draws": draws, "seconds": seconds}
        on_each: list[list[Play]] = [[] for _ in players]
        if adaptive:
            adapted = adapted_instances(found, players, seed or 0, seconds, tracking)
            instances = [loaded.scored_against(optimum) for loaded in adapted]
        elif isinstance(found, ChosenSet):
            members = [member.scored_against(optimum) for member in found.members]
            on_each = [plays_on_each(members, player, tracking, **how) for player in players]
            instances = [
                as_restricted_for(player, members[worst_of(own)]) for player, own in zip(players, on_each, strict=True)
            ]
        else:
            loaded = one_instance(found, seed or 0).scored_against(optimum)
            if not isinstance(found, Loaded) and any(player.sees_deadlines or player.tick for player in players):
                note = "A bound need not cover a class that sees deadlines or has a tick. `verify` says if it does."
                loaded = replace(loaded, notes=(*loaded.notes, note))
            instances = [as_restricted_for(player, loaded) for player in players]
        plays, results = [], []
        for player, loaded in zip(players, instances, strict=True):
            own, fresh = (None, fresh) if player.built_in else (fresh, None)
            plays.append(guarded_play(player, loaded, tracking, fresh=own, **how))
    notes = [note for loaded in instances for note in loaded.notes]
    for play, loaded, others in zip(plays, instances, on_each, strict=True):
        with guarding(play.player, tracking, None):
            notes += note_on_the_clock(play.player, loaded.instance)
            tracking.progress.phase("Comparing with the integral optimum")
            against_integral = integral_ratio(play.player, loaded, play.score, MOST_WORK)
        at_most = confirmed_at_most(loaded.at_most, play)
        played = _played(play, details, at_most, tracking.log(partial(play.entry, "run")))
        results.append(
            replace(played, members=tuple(other.attack.ratio for other in others), integral_ratio=against_integral)
        )
    if out:
        write_document(Path(out), attack_document(plays[0].attack))
    if plot:
        plays[0].save_plot(Path(plot))
    first = instances[0]
    return RunResult(
        source=first.name,
        vertices=first.instance.vertex_count,
        edges=first.instance.edge_count,
        optimum=first.optimum.value,
        results=tuple(results),
        notes=tuple(dict.fromkeys(notes)),
        timeline=plays[0].timeline
        if first.pattern
        else timeline_text(
            first.instance,
            plays[0].score.levels if len(plays) == 1 else None,
            max((first.rules.against(player) for player in players), key=lambda rules: rules.tells_time),
        ),
        file=Path(out) if out else None,
        loaded_as=next((spec for spec in algorithms[:1] if isinstance(spec, str)), players[0].name),
        meets=_restrictions_met(first.instance, players),
        max_weight=_spread_of_weights(first.instance),
        integral=first.rules.integral,
    )


def _restrictions_met(instance: Instance, players: Sequence[Algorithm]) -> tuple[str, ...]:
    """To one that can tell the time, waits must really be equal. To one with a tick, the least overlap matters."""
    rules = Rules.met_by(instance)
    for player in players:
        rules = rules.against(player).kept_by(instance) if player.sees_deadlines or player.tick else rules
        if player.tick and instance.edge_count:
            rules = replace(rules, min_overlap=math.floor(least_overlap(instance)) or None)
    return rules.restrictions


def _spread_of_weights(instance: Instance) -> float | None:
    if instance.weights is None or not len(instance.weights):
        return None
    return read_max_weight(min(math.ceil(instance.heaviest / instance.weights.min()), LARGEST_MAX_WEIGHT))


def _played(play: Play, details: bool, at_most: float | None, run_id: str | None) -> Played:
    attack = play.attack
    return Played(
        algorithm=attack.algorithm,
        pricing=attack.pricing.name if attack.pricing else None,
        matched=play.score.matched,
        ratio=attack.ratio,
        seconds=play.score.seconds,
        draws=attack.draws,
        interval=(max(attack.ratio - attack.margin, 0), min(attack.ratio + attack.margin, 1))
        if attack.draws > 1
        else None,
        details=_details(play.player, play.candidate.instance, play.score) if details else None,
        run_id=run_id,
        at_most=at_most,
    )


def _details(player: Algorithm, instance: Instance, scored: Score) -> dict[str, Any]:
    names = [str(instance.name(u)) for u in range(instance.vertex_count)]
    details: dict[str, Any] = {"levels": dict(zip(names, scored.levels.tolist(), strict=True))}
    if scored.draws == 1:
        outcome = player.play(instance, flows=True)
        details["flows"] = [[names[u], names[v], amount] for (u, v), amount in (outcome.flows or {}).items()]
        if outcome.duals is not None:
            details["duals"] = dict(zip(names, outcome.duals.tolist(), strict=True))
    return details
