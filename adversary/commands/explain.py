"""The command `explain`: where in one play the ratio was lost."""

from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from adversary.common.files import write_atomically
from adversary.common.outputs import protecting_inputs, require_writable
from adversary.explaining import wording
from adversary.explaining.blame import between_ticks, first_difference, worst_edges
from adversary.explaining.events import each_event
from adversary.explaining.explanation import Explanation
from adversary.explaining.groups import like_vertices, periods
from adversary.explaining.replay import NOISE, Replay, mean_trace
from adversary.explaining.set_tree import SetExplanation, explain_set
from adversary.loading.algorithms import best_baseline, load_players
from adversary.loading.families import Settings
from adversary.loading.pricings import PricingSpec
from adversary.loading.sources import ChosenSet, Source, find_source, one_of, with_sweep_recipe
from adversary.loading.user_code import Named
from adversary.play.bounds import plays_on_each, worst_of
from adversary.play.runner import Play, guarded_play, guarding
from adversary.play.sandbox import Fresh
from adversary.proofs.instance_set import check_set
from adversary.readers.options import ReadOptions
from adversary.report.play_page import play_page, tree_page
from adversary.tracking.context import Tracking
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.model.algorithm import Trace
from algorithms.model.scoring import ratio, require_sensible_draws

#: Up to these a play is explained event by event. Each event solves an LP.
MOST_VERTICES = 300
MOST_EDGES = 5000
EDGES_OF_A_LARGE_PLAY = 100  # the worst served, which are listed


@protecting_inputs
def explain_play(
    source: Source,
    algorithm: Named | None = None,
    out: str | Path | None = None,
    *,
    settings: Settings | None = None,
    pricing: PricingSpec = None,
    grid: int | None = None,
    reading: ReadOptions | None = None,
    seed: int | None = None,
    draws: int | None = None,
    seconds: float | None = None,
    optimum: str | None = None,
    tracking: Tracking | None = None,
) -> Explanation | SetExplanation:
    """Play as `run_algorithms` does, and say where the ratio was lost. `out` gets a page to step through it.

    A bound file with a set of instances is drawn as a tree. With an algorithm, its worst instance there is explained.
    """
    tracking, named = tracking or Tracking(), [algorithm] if algorithm else []
    require_sensible_draws(draws)
    require_writable(out)
    found = find_source(source, with_sweep_recipe(source, settings, named, pricing, grid), reading, seed or 0)
    if isinstance(found, ChosenSet):
        if not algorithm:
            return _as_a_tree(found, out)
        (player,), members = load_players(named, pricing, grid, None), found.members
        found = members[
            worst_of(plays_on_each(members, player, tracking, seed=seed or 0, draws=draws, seconds=seconds))
        ]
    loaded = one_of(found, seed or 0)
    if not (algorithm or loaded.attack):
        raise InputError("name the algorithm to explain, with -a.")
    (player,) = load_players(named, pricing, grid, loaded.attack)
    seed, draws = loaded.chance(seed, draws)
    instance, unrestricted = loaded.instance, replace(loaded, rules=loaded.rules.with_only()).scored_against(optimum)
    play = guarded_play(player, unrestricted, tracking, seed=seed, draws=draws, seconds=seconds)
    tracking.progress.phase("Following the play")
    own = Replay.of(instance, unrestricted.optimum, _traced(play, tracking), player.tick)
    (baseline, baseline_matched), integral = best_baseline(unrestricted), unrestricted.rules.integral
    is_small = instance.vertex_count <= MOST_VERTICES and instance.edge_count <= MOST_EDGES
    events, groups = (each_event(own, integral), []) if is_small else (periods(own), like_vertices(own))
    findings = list(wording.costliest(events) if is_small else wording.costliest_group(groups)) or ["Nothing was lost."]
    findings += wording.missed_by_the_clock(between_ticks(own) if player.tick else [])
    difference = first_difference(own, own.with_trace(mean_trace(baseline, instance, 0, 1)), baseline.name)
    if player.name != baseline.name:
        findings.append(wording.otherwise(difference, baseline.name))
    notes = loaded.notes
    as_they_arrive = instance.turns[0].argsort()
    if is_small and not player.built_in and any(own.name(u) != number for number, u in enumerate(as_they_arrive)):
        notes += ("Vertices are named as in the file. Your class sees them numbered from 0, as they arrive.",)
    explanation = Explanation(
        source=loaded.name,
        algorithm=player.name,
        vertices=instance.vertex_count,
        edges=instance.edge_count,
        optimum=own.optimum.value,
        matched=play.score.matched,
        ratio=play.attack.ratio,
        margin=play.attack.margin,
        draws=play.attack.draws,
        findings=tuple(findings),
        events=tuple(events),
        optimum_edges=tuple(worst_edges(own, MOST_EDGES if is_small else EDGES_OF_A_LARGE_PLAY, with_takers=is_small)),
        groups=tuple(groups),
        baseline_ratio=ratio(baseline_matched, own.optimum.value),
        first_difference=difference,
        file=Path(out) if out else None,
        notes=notes,
        baseline=baseline.name,
        has_weights=instance.weights is not None,
        integral=integral,
    )
    if out:
        write_atomically(Path(out), play_page(explanation))
    return explanation


def _as_a_tree(found: ChosenSet, out: str | Path | None) -> SetExplanation:
    try:
        check_set(found.certificate)
    except CheckFailed as failure:
        raise CheckFailed(f"{found.name}: {failure}") from None
    explanation = explain_set(found.certificate, found.name)
    if out:
        write_atomically(Path(out), tree_page(explanation))
    return replace(explanation, file=Path(out) if out else None)


def _traced(play: Play, tracking: Tracking) -> Trace:
    """A calling program may order a set of strings in a way of its own. Then a fresh process does as was scored."""
    trace = partial(mean_trace, play.player, play.candidate.instance, play.attack.seed, play.attack.draws)
    with guarding(play.player, tracking, None):
        if np.allclose((own := trace()).levels, play.score.levels, rtol=0, atol=NOISE):
            return own
        with closing(Fresh()) as fresh:
            return fresh.call(play.player, trace, None)
