"""The command `shrink`: the smallest instance that is still as bad."""

from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from adversary.attacks.candidate import Candidate
from adversary.attacks.faults import reporting_faults
from adversary.attacks.floors import FLOAT_SLACK
from adversary.attacks.shrinking import shrink
from adversary.attacks.thinning import thinned
from adversary.attacks.timeline import timeline_text
from adversary.commands.shared.playing import allowed_seconds, guarded_play
from adversary.common.files import require_writable
from adversary.common.rounding import up
from adversary.common.time_limit import time_limit
from adversary.formats.instance import write_instance
from adversary.loading.algorithms import load_players
from adversary.loading.families import Settings
from adversary.loading.sources import Source, load_source
from adversary.readers.options import ReadOptions
from adversary.tracking.context import Tracking
from algorithms.basics.errors import InputError
from algorithms.basics.limits import require_at_most
from algorithms.model.instance import Instance
from algorithms.model.scoring import ratio, score
from algorithms.optimal.offline import optimum
from algorithms.optimal.witness import Optimum

LARGEST_SHRINKABLE = 100_000  # edges; shrinking tries to remove each one
LARGEST_ATTACK_AS_IT_IS = 2000  # edges; a larger attack loses ratio with every vertex, so it is scaled down first
SCALED_EDGES = 700  # what it is scaled down to, which shrinks in seconds
SHRINKING_DRAWS = 200  # plays of a randomized algorithm for each candidate
MOST_PROBES = 16  # plays to tell whether a user's algorithm is randomized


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
    """Remove vertices and edges while the ratio stays as bad, or `at_most`, until no single removal keeps it.

    A large instance is scaled down first, and a note says what that cost.
    """
    tracking = tracking or Tracking()
    require_writable(out, plot)
    loaded = load_source(source, settings, reading, seed)
    if not (algorithm or loaded.attack):
        raise InputError("name the algorithm to shrink for, with -a.")
    (player,) = load_players([algorithm] if algorithm else [], pricing, grid, loaded.attack)
    probes = MOST_PROBES

    def ratio_of(instance: Instance, best: Optimum | None = None) -> float:
        best = best or optimum(instance)
        with time_limit(allowed_seconds(player, instance, seconds)):
            return ratio(score(player, instance, seed, _draws(instance), probes).matched, best.value)

    def is_as_bad(instance: Instance) -> bool:
        if bad := ratio_of(instance) <= target + FLOAT_SLACK:
            tracking.progress.update(f"Shrinking: {instance.vertex_count:,} vertices, {instance.edge_count:,} edges")
        return bad

    with reporting_faults(player, tracking.location.evidence_file()):
        start, whole = loaded.instance, ratio_of(loaded.instance, loaded.optimum)
        if at_most is not None and not whole <= at_most + FLOAT_SLACK:
            raise InputError(f"{player.name} gets {whole:.6f} on {loaded.name}, which is not at most {at_most:g}.")
        target, notes = whole if at_most is None else at_most, loaded.notes
        if start.edge_count > (LARGEST_ATTACK_AS_IT_IS if loaded.attack else LARGEST_SHRINKABLE):
            tracking.progress.phase("Scaling it down")
            likeness = min(thinned(start, loaded.optimum, SCALED_EDGES), key=ratio_of, default=start)
            if at_most is None or ratio_of(likeness) <= at_most + FLOAT_SLACK:
                notes += (_cost_of_scaling(start, likeness, whole, ratio_of(likeness)),)
                start, target = likeness, ratio_of(likeness) if at_most is None else at_most
            elif start.edge_count > LARGEST_SHRINKABLE:
                cause = f"scaled down to {likeness.edge_count:,} edges it gives {up(ratio_of(likeness))}"
                raise InputError(f"{loaded.name} is too large to shrink, and {cause}. Raise --at-most to that.")
        require_at_most(start.edge_count, LARGEST_SHRINKABLE, "edges to shrink")
        if score(player, start, seed, 2).draws == 1:
            probes = 1  # it hides no chance, so one play of each candidate will do
        small = Candidate(f"{loaded.name}, shrunk", shrink(start, is_as_bad))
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
        notes=notes,
        timeline=timeline_text(small.instance, play.score.levels),
        run_id=tracking.log(partial(play.entry, "shrink", with_timeline=True)),
        instance=small.instance,
    )


def _draws(instance: Instance) -> int | None:
    return SHRINKING_DRAWS if instance.edge_count <= LARGEST_SHRINKABLE else None


def _cost_of_scaling(large: Instance, small: Instance, before: float, after: float) -> str:
    sizes = f"from {large.edge_count:,} edges to {small.edge_count:,}"
    return f"Scaled it down first, {sizes}. That moved the ratio from {up(before)} to {up(after)}."
