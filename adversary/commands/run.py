"""The command `run`: play algorithms on one instance."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from adversary.attacks.timeline import timeline_text
from adversary.commands.shared.playing import Play, guarded_play
from adversary.common.files import require_writable
from adversary.loading.algorithms import load_players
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
    players = load_players(algorithms, pricing, grid, loaded.attack)
    if loaded.attack and seed is None:
        seed = loaded.attack.seed
        if loaded.attack.draws > 1:
            draws = draws or loaded.attack.draws
    plays = [guarded_play(player, loaded, tracking, seed=seed or 0, draws=draws, seconds=seconds) for player in players]
    results = tuple(_played(play, details, tracking.log(partial(play.entry, "run"))) for play in plays)
    if plot:
        plays[0].save_plot(Path(plot))
    return RunResult(
        source=loaded.name,
        vertices=loaded.instance.vertex_count,
        edges=loaded.instance.edge_count,
        optimum=loaded.optimum.value,
        results=results,
        notes=loaded.notes,
        timeline=timeline_text(loaded.instance, plays[0].score.levels if len(plays) == 1 else None),
    )


def _played(play: Play, details: bool, run_id: str | None) -> Played:
    attack = play.attack
    return Played(
        algorithm=attack.algorithm,
        pricing=attack.pricing.name if attack.pricing else None,
        matched=play.score.matched,
        ratio=attack.ratio,
        seconds=play.score.seconds,
        draws=attack.draws,
        interval=(attack.ratio - attack.margin, attack.ratio + attack.margin) if attack.draws > 1 else None,
        details=_details(play.player, play.candidate.instance, play.score) if details else None,
        run_id=run_id,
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
