"""The command `shrink`: the smallest instance that is still as bad."""

from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from adversary.attacks.candidate import Candidate
from adversary.attacks.faults import reporting_faults
from adversary.attacks.floors import FLOAT_SLACK
from adversary.attacks.shrinker import LARGEST_AS_IT_IS, Shrinker
from adversary.common.display import Shown
from adversary.common.outputs import protecting_inputs, require_writable
from adversary.common.rounding import up
from adversary.formats.attack import attack_document
from adversary.formats.documents import write_document
from adversary.formats.instance import write_instance
from adversary.loading.algorithms import load_players
from adversary.loading.families import Settings
from adversary.loading.pricings import PricingSpec
from adversary.loading.rules import Restrict, rules_besides, unchecked_notes
from adversary.loading.sources import Loaded, Source, load_source, source_name, with_sweep_recipe
from adversary.loading.user_code import Named
from adversary.play.runner import allowed_seconds, guarded_play
from adversary.readers.options import ReadOptions
from adversary.tracking.context import Tracking
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import InputError
from algorithms.basics.limits import require_at_most
from algorithms.model.instance import Instance
from search_spaces.rules.wording import phrase_for

LUCK = 2  # standard errors by which a mean may be off
LARGEST_SHRINKABLE = 100_000  # edges; shrinking tries to remove each one
SECONDS_WITH_CHANCE = 120  # by default; each candidate needs many draws, so the last removals could take hours


@dataclass(frozen=True)
class Shrunk(Shown):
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
    restrict: tuple[str, ...] = ()
    #: The weights, the kind of optimum and the restrictions in words, unless they are the usual ones.
    rules: str = ""
    #: Of a pattern: the vertices and the edges of one period.
    period: tuple[int, int] | None = None


@protecting_inputs
def shrink_instance(
    source: Source,
    algorithm: Named | None = None,
    out: str | Path | None = None,
    *,
    at_most: float | None = None,
    settings: Settings | None = None,
    pricing: PricingSpec = None,
    grid: int | None = None,
    reading: ReadOptions | None = None,
    seed: int = 0,
    seconds: float | None = None,
    plot: str | Path | None = None,
    tracking: Tracking | None = None,
    time: float | None = None,
    restrict: Restrict = None,
    max_weight: float | None = None,
    optimum: str | None = None,
) -> Shrunk:
    """Remove vertices and edges while the ratio stays as bad, or `at_most`, until no single removal keeps it.

    A large instance is scaled down first, and a note says what that cost. After `time` seconds the smallest
    found so far will do. The result meets the rules that an attack file states, `restrict` and `max_weight`.
    A pattern keeps its periods and each gets smaller. Then `out` is an attack file, which holds one.
    """
    tracking = tracking or Tracking()
    require_writable(out, plot)
    settings = with_sweep_recipe(source, settings, [algorithm] if algorithm else [], pricing, grid)
    loaded = load_source(source, settings, reading, seed)
    if not (algorithm or loaded.attack):
        raise InputError("name the algorithm to shrink for, with -a.")
    (player,) = load_players([algorithm] if algorithm else [], pricing, grid, loaded.attack)
    stated = loaded.rules.against(player).kept_by(loaded.instance)
    rules = rules_besides(stated, restrict, max_weight, optimum).against(player)
    rules.require(loaded.instance, source_name(source))
    loaded = replace(loaded, rules=rules)
    limit = partial(allowed_seconds, player.built_in, asked=seconds)
    shrinker = Shrinker(player, seed, rules=rules, limit=limit, progress=tracking.progress)
    with reporting_faults(player, tracking.location.evidence_file(), rules):
        whole, error = shrinker.measure(loaded.instance, loaded.optimum)
        if at_most is not None and not whole <= at_most + FLOAT_SLACK:
            raise InputError(f"{player.name} gets {whole:.6g} on {loaded.name}, which is not at most {at_most:g}.")
        shrinker.until = Deadline.after(time or (SECONDS_WITH_CHANCE if error else None))
        # A mean that happened to be low would be a target that nothing meets.
        target, notes = whole + LUCK * error if at_most is None else at_most, loaded.notes
        if loaded.pattern:
            small = shrinker.smallest_member(loaded, slack=target - whole)
        else:
            start, target, cost = _scaled_down(shrinker, loaded, whole, target, at_most)
            small = Candidate(f"{loaded.name}, shrunk", shrinker.smallest(start, target), rules=rules)
            notes += cost
    if loaded.attack:
        notes += unchecked_notes(loaded.attack, rules)
    if shrinker.until.has_passed:
        notes += ("The time was up, so a smaller instance may exist. Give a larger --time.",)
    # Fresh seeds, since shrinking favours whatever was unlucky under the first.
    play = guarded_play(player, small, tracking, seed=seed + 1, seconds=seconds)
    if out and small.pattern:
        write_document(Path(out), attack_document(play.attack))
    elif out:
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
        timeline=play.timeline,
        run_id=tracking.log(partial(play.entry, "shrink", with_timeline=True)),
        instance=small.instance,
        restrict=rules.restrictions,
        rules=phrase_for(rules),
        period=(small.pattern.size, len(small.pattern.edges)) if small.pattern else None,
    )


def _scaled_down(
    shrinker: Shrinker, loaded: Loaded, whole: float, target: float, at_most: float | None
) -> tuple[Instance, float, tuple[str, ...]]:
    """The instance to shrink and the ratio to keep, with a note if a large one was scaled down for that."""
    start, notes = loaded.instance, tuple[str, ...]()
    if start.edge_count > (LARGEST_AS_IT_IS if loaded.attack else LARGEST_SHRINKABLE):
        shrinker.progress.phase("Scaling it down")
        likeness = shrinker.scaled_down(loaded)
        scaled, error = shrinker.measure(likeness)
        if at_most is None or scaled <= at_most + FLOAT_SLACK:
            notes = (_cost_of_scaling(start, likeness, whole, scaled),)
            start, target = likeness, scaled + LUCK * error if at_most is None else at_most
        elif start.edge_count > LARGEST_SHRINKABLE:
            cause = f"scaled down to {likeness.edge_count:,} edges it gives {up(scaled)}"
            raise InputError(f"{loaded.name} is too large to shrink, and {cause}. Raise --at-most to that.")
    require_at_most(start.edge_count, LARGEST_SHRINKABLE, "edges to shrink")
    return start, target, notes


def _cost_of_scaling(large: Instance, small: Instance, before: float, after: float) -> str:
    sizes = f"from {large.edge_count:,} edges to {small.edge_count:,}"
    return f"Scaled it down first, {sizes}. That moved the ratio from {up(before)} to {up(after)}."
