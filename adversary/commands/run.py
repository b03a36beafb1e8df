"""The command `run`: play algorithms on one instance."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from adversary.attacks.timeline import timeline_text
from adversary.commands.shared.playing import (
    _attack,
    _entry,
    _guarded_score,
    _save_plot,
)
from adversary.common.files import require_writable
from adversary.loading.algorithms import _players
from adversary.loading.families import Settings
from adversary.loading.sources import Source, load_source
from adversary.readers.options import ReadOptions
from adversary.tracking.context import Tracking
from algorithms.algorithm import Algorithm
from algorithms.errors import InputError
from algorithms.instance import Instance
from algorithms.scoring import MOST_DRAWS, Score


@dataclass(frozen=True)
class Played:
    """A randomized algorithm's figures are means over `draws`, with the 95% `interval` of the ratio."""

    algorithm: str
    pricing: str | None
    matched: float
    ratio: float
    seconds: float
    draws: int
    interval: tuple[float, float] | None
    details: dict[str, Any] | None
    run_id: str | None


@dataclass(frozen=True)
class RunResult:
    source: str
    vertices: int
    edges: int
    optimum: float
    results: tuple[Played, ...]
    notes: tuple[str, ...]
    timeline: str


def run_algorithms(
    source: Source,
    algorithms: Sequence[str] = (),
    *,
    settings: Settings | None = None,
    pricing: str | Path | None = None,
    grid: int | None = None,
    reading: ReadOptions | None = None,
    seed: int | None = None,
    draws: int | None = None,
    seconds: float | None = None,
    details: bool = False,
    plot: str | Path | None = None,
    tracking: Tracking | None = None,
) -> RunResult:
    """Play algorithms on one instance. `seconds` limits a user's own; `details` adds levels, duals and flows."""
    tracking = tracking or Tracking()
    if draws is not None and not 2 <= draws <= MOST_DRAWS:
        raise InputError(f"--draws must be from 2 to {MOST_DRAWS:,}, not {draws}.")
    require_writable(plot=plot)
    tracking.progress.phase("Reading the instance")
    loaded = load_source(source, settings, reading, seed or 0)
    players = _players(algorithms, pricing, grid, loaded.attack)
    instance, best = loaded.instance, loaded.optimum.value
    if loaded.attack and seed is None:
        seed, draws = loaded.attack.seed, draws or (loaded.attack.draws if loaded.attack.draws > 1 else None)
    scores = [_guarded_score(player, loaded, seed or 0, draws, seconds, tracking) for player in players]
    results = []
    for player, scored in zip(players, scores, strict=True):
        attack = _attack(player, loaded, scored, seed or 0)
        interval = (attack.ratio - attack.margin, attack.ratio + attack.margin) if scored.draws > 1 else None
        figures = scored.matched, attack.ratio, scored.seconds, scored.draws, interval
        run_id = tracking.log(partial(_entry, player, loaded, attack, scored, "run"))
        shown = _details(player, instance, scored) if details else None
        results.append(Played(player.name, player.pricing.name if player.pricing else None, *figures, shown, run_id))
    if plot:
        _save_plot(Path(plot), instance, scores[0], players[0].name)
    timeline = timeline_text(instance, scores[0].levels if len(players) == 1 else None)
    return RunResult(
        loaded.name, instance.vertex_count, instance.edge_count, best, tuple(results), loaded.notes, timeline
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
