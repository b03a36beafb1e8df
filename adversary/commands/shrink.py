"""The command `shrink`: the smallest instance that is still as bad."""

from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from adversary.attacks.candidate import Candidate
from adversary.attacks.faults import reporting_faults
from adversary.attacks.floors import FLOAT_SLACK
from adversary.attacks.shrinking import shrink
from adversary.attacks.timeline import timeline_text
from adversary.commands.shared.playing import allowed_seconds, guarded_play
from adversary.common.files import require_writable
from adversary.common.time_limit import time_limit
from adversary.formats.instance import write_instance
from adversary.loading.algorithms import load_players
from adversary.loading.families import Settings
from adversary.loading.sources import Source, load_source
from adversary.readers.options import ReadOptions
from adversary.tracking.context import Tracking
from algorithms.errors import InputError
from algorithms.instance import Instance
from algorithms.limits import require_at_most
from algorithms.offline import optimum
from algorithms.scoring import ratio, score

LARGEST_SHRINKABLE = 100_000
SHRINKING_DRAWS = 200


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
    (player,) = load_players([algorithm] if algorithm else [], pricing, grid, loaded.attack)
    require_at_most(loaded.instance.edge_count, LARGEST_SHRINKABLE, "edges to shrink (try a smaller scale, by --set)")

    def ratio_of(instance: Instance) -> float:
        with time_limit(allowed_seconds(player, instance, seconds)):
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
        small = Candidate(f"{loaded.name}, shrunk", shrink(loaded.instance, is_as_bad))
    # Fresh seeds, since shrinking favours whatever was unlucky under the first.
    play = guarded_play(player, small, tracking, seed=seed + 1, seconds=seconds)
    if out:
        write_instance(Path(out), small.instance)
    if plot:
        play.save_plot(Path(plot))
    return Shrunk(
        algorithm=player.name,
        vertices=small.instance.vertex_count,
        edges=small.instance.edge_count,
        ratio=play.attack.ratio,
        margin=play.attack.margin,
        file=Path(out) if out else None,
        notes=loaded.notes,
        timeline=timeline_text(small.instance, play.score.levels),
        run_id=tracking.log(partial(play.entry, "shrink", with_timeline=True)),
        instance=small.instance,
    )
