"""Shrink an instance that a user has named: scale it down if it is large, and then remove what is not needed."""

from adversary.attacks.candidate import Candidate
from adversary.attacks.floors import FLOAT_SLACK
from adversary.attacks.shrinking.removing import numbered_by_arrival
from adversary.attacks.shrinking.shrinker import Shrinker, is_too_large
from adversary.common.rounding import up
from adversary.loading.sources import Loaded
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import InputError
from algorithms.basics.limits import require_at_most
from algorithms.basics.options import option
from algorithms.model.instance import Instance

LUCK = 2  # standard errors by which a mean may be off
LARGEST_SHRINKABLE = 100_000  # edges; shrinking tries to remove each one
SECONDS_IF_RANDOMIZED = 120  # the default for a randomized algorithm, whose last removals could take hours


def shrunk(
    shrinker: Shrinker, loaded: Loaded, at_most: float | None, seconds: float | None
) -> tuple[Candidate, tuple[str, ...]]:
    """Return the smallest part that was found to keep the instance's ratio, or `at_most`, and notes on the work."""
    whole, error = shrinker.measure(loaded.instance, loaded.optimum)
    if at_most is not None and not whole <= at_most + FLOAT_SLACK:
        raise InputError(f"{shrinker.player.name} gets {whole:.6g} on {loaded.name}, which is not at most {at_most:g}.")
    shrinker.until = Deadline.after(seconds or (SECONDS_IF_RANDOMIZED if error else None))
    # A mean that happened to be low would be a target that nothing meets.
    target, notes = whole + LUCK * error if at_most is None else at_most, tuple[str, ...]()
    if loaded.pattern:
        small = shrinker.smallest_member(loaded, slack=target - whole)
    else:
        start, target, notes = _scaled_down(shrinker, loaded, whole, target, at_most)
        instance = shrinker.smallest(start, target)
        instance = numbered_by_arrival(instance, keep_times=True) if loaded.rules.scenario else instance
        small = Candidate(f"{loaded.name}, shrunk", instance, rules=loaded.rules)
    if shrinker.until.has_passed:
        notes += (f"The time was up, so a smaller instance may exist. Give a larger {option('time')}.",)
    return small, notes


def _scaled_down(
    shrinker: Shrinker, loaded: Loaded, whole: float, target: float, at_most: float | None
) -> tuple[Instance, float, tuple[str, ...]]:
    """Return the instance to shrink, the ratio to keep, and a note if a large instance was scaled down first."""
    start, notes = loaded.instance, tuple[str, ...]()
    if (loaded.attack and is_too_large(start)) or start.edge_count > LARGEST_SHRINKABLE:
        shrinker.progress.phase("Scaling it down")
        likeness = shrinker.scaled_down(loaded)
        scaled, error = shrinker.measure(likeness)
        if at_most is None or scaled <= at_most + FLOAT_SLACK:
            notes = (_cost_of_scaling(start, likeness, whole, scaled),)
            start, target = likeness, scaled + LUCK * error if at_most is None else at_most
        elif start.edge_count > LARGEST_SHRINKABLE:
            cause = f"scaled down to {likeness.edge_count:,} edges it gives {up(scaled)}"
            raise InputError(f"{loaded.name} is too large to shrink, and {cause}. Raise {option('at_most')} to that.")
    require_at_most(start.edge_count, LARGEST_SHRINKABLE, "edges to shrink")
    return start, target, notes


def _cost_of_scaling(large: Instance, small: Instance, before: float, after: float) -> str:
    sizes = f"from {large.edge_count:,} edges to {small.edge_count:,}"
    return f"Scaled it down first, {sizes}. That moved the ratio from {up(before)} to {up(after)}."
