"""The commands on one instance: `run`, `generate` and `shrink`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from adversary.attacks.faults import reporting_faults
from adversary.attacks.floors import FLOAT_SLACK, claimed_floor, require_floor
from adversary.attacks.shrinking import shrink
from adversary.attacks.timeline import MOST_VERTICES, timeline_text
from adversary.commands.shared.entries import attack_entry
from adversary.common.files import require_writable
from adversary.common.time_limit import time_limit
from adversary.formats.attack import Attack, attack_document
from adversary.formats.documents import read_document, render
from adversary.formats.instance import write_instance
from adversary.loading.algorithms import load_algorithm
from adversary.loading.sources import Loaded, Settings, Source, is_built_in, load_source
from adversary.readers.options import ReadOptions
from adversary.tracking.context import Tracking
from adversary.tracking.store import Entry
from algorithms.algorithm import Algorithm
from algorithms.errors import InputError
from algorithms.instance import Instance
from algorithms.limits import require_at_most
from algorithms.offline import optimum
from algorithms.registry import ALGORITHMS
from algorithms.scoring import MOST_DRAWS, Score, ratio, score

DEFAULT_ALGORITHMS = ("water-filling", "eager", "history", "greedy")
LARGEST_LOGGED_INSTANCE = 100_000  # vertices and edges
LARGEST_SHRINKABLE = 100_000
SHRINKING_DRAWS = 200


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


@dataclass(frozen=True)
class Generated:
    vertices: int
    edges: int
    file: Path
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Shrunk:
    algorithm: str
    vertices: int
    edges: int
    ratio: float
    margin: float
    file: Path | None
    notes: tuple[str, ...]
    timeline: str
    run_id: str | None
    instance: Instance = field(repr=False)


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


def generate_instance(
    source: Source,
    out: str | Path,
    *,
    settings: Settings | None = None,
    reading: ReadOptions | None = None,
    seed: int = 0,
) -> Generated:
    """Write the explicit instance: as GraphML if `out` ends in .graphml, else as JSON."""
    require_writable(out)
    loaded = load_source(source, settings, reading, seed)
    write_instance(Path(out), loaded.instance)
    return Generated(loaded.instance.vertex_count, loaded.instance.edge_count, Path(out), loaded.notes)


def shrink_instance(
    source: Source,
    algorithm: str | None = None,
    out: str | Path | None = None,
    *,
    at_most: float | None = None,
    settings: Settings | None = None,
    pricing: str | Path | None = None,
    grid: int | None = None,
    reading: ReadOptions | None = None,
    seed: int = 0,
    seconds: float | None = None,
    plot: str | Path | None = None,
    tracking: Tracking | None = None,
) -> Shrunk:
    """Remove vertices and edges while the ratio stays as bad, or `at_most`, until no single removal keeps it."""
    tracking = tracking or Tracking()
    require_writable(out, plot)
    loaded = load_source(source, settings, reading, seed)
    if not (algorithm or loaded.attack):
        raise InputError("name the algorithm to shrink for, with -a.")
    (player,) = _players([algorithm] if algorithm else [], pricing, grid, loaded.attack)
    require_at_most(loaded.instance.edge_count, LARGEST_SHRINKABLE, "edges to shrink (try a smaller scale, by --set)")

    def ratio_of(instance: Instance) -> float:
        with time_limit(_limit(player, instance, seconds)):
            return ratio(score(player, instance, seed, SHRINKING_DRAWS).matched, optimum(instance).value)

    def is_as_bad(instance: Instance) -> bool:
        if bad := ratio_of(instance) <= target + FLOAT_SLACK:
            tracking.progress.update(f"Shrinking: {instance.vertex_count:,} vertices, {instance.edge_count:,} edges")
        return bad

    with reporting_faults(player, tracking.location.evidence_file()):
        start = ratio_of(loaded.instance)
        target = start if at_most is None else at_most
        if not start <= target + FLOAT_SLACK:
            raise InputError(f"{player.name} gets {start:.6f} on {loaded.name}, which is not at most {target:g}.")
        small = Loaded(f"{loaded.name}, shrunk", shrink(loaded.instance, is_as_bad))
    # Fresh seeds, since shrinking favours whatever was unlucky under the first.
    scored = _guarded_score(player, small, seed + 1, None, seconds, tracking)
    attack, instance = _attack(player, small, scored, seed + 1), small.instance
    if out:
        write_instance(Path(out), instance)
    if plot:
        _save_plot(Path(plot), instance, scored, player.name)
    run_id = tracking.log(partial(_entry, player, small, attack, scored, "shrink"))
    figures = instance.vertex_count, instance.edge_count, attack.ratio, attack.margin
    timeline = timeline_text(instance, scored.levels)
    return Shrunk(player.name, *figures, Path(out) if out else None, loaded.notes, timeline, run_id, instance)


def _players(
    names: Sequence[str], pricing: str | Path | None, grid: int | None, attack: Attack | None
) -> list[Algorithm]:
    if attack and not names:
        if attack.algorithm not in ALGORITHMS:
            raise InputError(f"this attack is on {attack.algorithm}. A file never runs code: name it again with -a.")
        names = [attack.algorithm]
    if not names and pricing and Path(pricing).suffix == ".json":
        names = [name for name in DEFAULT_ALGORITHMS if name == read_document(Path(pricing))["algorithm"].value]
    names, players = names or DEFAULT_ALGORITHMS, []
    for name in names:
        # Water-filling plays alike under every pricing, so beside others it leaves the pricing to them.
        own = None if name == "water-filling" and len(names) > 1 else pricing
        players.append(
            load_algorithm(name, own or (attack.pricing if attack and attack.algorithm == name else None), grid)
        )
    if pricing and not any(player.pricing for player in players):
        raise InputError(f"{', '.join(names)} takes no pricing.")
    return players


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


def _details(player: Algorithm, instance: Instance, scored: Score) -> dict[str, Any]:
    names = [str(instance.name(u)) for u in range(instance.vertex_count)]
    details: dict[str, Any] = {"levels": dict(zip(names, scored.levels.tolist(), strict=True))}
    if scored.draws == 1:
        outcome = player.play(instance, flows=True)
        details["flows"] = [[names[u], names[v], amount] for (u, v), amount in (outcome.flows or {}).items()]
        if outcome.duals is not None:
            details["duals"] = dict(zip(names, outcome.duals.tolist(), strict=True))
    return details


def _save_plot(path: Path, instance: Instance, scored: Score, algorithm: str) -> None:
    from adversary.report import plots

    plots.save(plots.instance_picture(instance, scored.levels, algorithm), path)
