"""Play one instance for a command: under guard, then logged and drawn."""

from __future__ import annotations

from pathlib import Path

from adversary.attacks.candidate import Loaded, is_built_in
from adversary.attacks.faults import reporting_faults
from adversary.attacks.floors import claimed_floor, require_floor
from adversary.attacks.timeline import MOST_VERTICES
from adversary.commands.shared.entries import attack_entry
from adversary.common.time_limit import time_limit
from adversary.formats.attack import Attack, attack_document
from adversary.formats.documents import render
from adversary.tracking.context import Tracking
from adversary.tracking.store import Entry
from algorithms.algorithm import Algorithm
from algorithms.instance import Instance
from algorithms.scoring import Score, ratio, score

LARGEST_LOGGED_INSTANCE = 100_000  # vertices and edges


def _limit(player: Algorithm, instance: Instance, seconds: float | None) -> float | None:
    return None if player.built_in else seconds or 60 + (instance.vertex_count + instance.edge_count) / 1000


def _guarded_score(
    player: Algorithm, loaded: Loaded, seed: int, draws: int | None, seconds: float | None, tracking: Tracking
) -> Score:
    tracking.progress.phase(f"Playing {player.name}")
    if player.built_in:
        player.play(Instance.from_edges([0], [0], []))  # so that `seconds` holds no compiling
    with reporting_faults(player, tracking.location.evidence_file()):
        with time_limit(_limit(player, loaded.instance, seconds)):
            scored = score(player, loaded.instance, seed, draws)
        require_floor(player, loaded.instance, ratio(scored.matched, loaded.optimum.value), claimed_floor(player))
    return scored


def _attack(player: Algorithm, loaded: Loaded, scored: Score, seed: int) -> Attack:
    best, explicit = loaded.optimum.value, None if is_built_in(loaded.family) else loaded.instance
    chance = seed, scored.draws, scored.margin / (best or 1)
    return Attack(
        player.name,
        player.pricing,
        ratio(scored.matched, best),
        loaded.name,
        loaded.settings,
        explicit,
        *chance,
    )


def _entry(player: Algorithm, loaded: Loaded, attack: Attack, scored: Score, command: str) -> Entry:
    instance, artifacts = loaded.instance, dict[str, str | bytes]()
    if not attack.instance or instance.vertex_count + instance.edge_count <= LARGEST_LOGGED_INSTANCE:
        artifacts["attack.json"] = render(attack_document(attack))
    if command == "shrink" and instance.vertex_count <= MOST_VERTICES:
        from adversary.report import plots

        artifacts["timeline.png"] = plots.png(plots.instance_picture(instance, scored.levels, player.name))
    sizes = {"vertices": instance.vertex_count, "edges": instance.edge_count, "optimum": loaded.optimum.value}
    return attack_entry(command, player, attack, sizes, artifacts)


def _save_plot(path: Path, instance: Instance, scored: Score, algorithm: str) -> None:
    from adversary.report import plots

    plots.save(plots.instance_picture(instance, scored.levels, algorithm), path)
