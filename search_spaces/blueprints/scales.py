"""Choose the scale at which a blueprint is played: `unit` vertices per size of 1, `copies` and `stages`."""

from math import isqrt, lcm

from algorithms.basics.limits import MAX_VERTICES, require_at_most
from search_spaces.blueprints.steps import Blueprint, all_steps, with_batches
from search_spaces.blueprints.unfolding import Unfolding, unfold
from search_spaces.parameters import Scale, Values

MOST_COPY_STAGES = 100_000
QUICK_EDGES = 1_500_000  # the most edges that can be played within seconds
QUICK_MOVES = 100_000  # the most moves that can be played within seconds
ENOUGH_STAGES = 150  # at this length the first and last stage add about 0.002 to the ratio
FEW_COPIES = 8  # the edges grow with the copies, and few are enough to show the forks

SCALE = Scale("unit", 1), Scale("copies", 1), Scale("stages", 1)


def exact_scale(tree: Unfolding) -> tuple[int, int]:
    """Return the least `unit` and `copies` at which every group's size and every path's share is an integer count."""
    return lcm(*{size.denominator for size in tree.sizes}), lcm(*{s.denominator for s in tree.paths.values()})


def small_scale(blueprint: Blueprint) -> Values:
    """Return a small scale, for an instance that is written to a file or shrunk.

    It is the least scale that needs no rounding, with the unit capped at 1,000 and the copies at 4.
    """
    unit, copies = exact_scale(unfold(blueprint))
    return {"unit": min(unit, 1000), "copies": min(copies, 4), "stages": 3 if blueprint.stock else 1}


def quick_scale(blueprint: Blueprint, given: Values) -> Values:
    """Complete the scale `given` so that a play takes seconds and gets as near the bound as that allows."""
    tree = unfold(with_batches(blueprint, lambda step: min(step["batches"], 8)))
    copies = given.get("copies") or min(exact_scale(tree)[1], FEW_COPIES)
    edges = copies * sum(
        tree.shares[one] * tree.sizes[one] * tree.sizes[other] for pairs in tree.joins.values() for one, other in pairs
    )
    stages = given.get("stages") or (ENOUGH_STAGES if blueprint.stock else 1)
    unit = given.get("unit") or _best_unit(blueprint, max(isqrt(int(QUICK_EDGES / stages / (edges or 1))), 1))
    if blueprint.stock and "stages" not in given:
        moves = copies * sum(map(len, unfold(fitted(blueprint, unit)).moves.values()))
        affordable = min(QUICK_EDGES / (edges * unit**2 or 1), QUICK_MOVES / (moves or 1), 3 * ENOUGH_STAGES)
        stages = max(int(affordable), 3)
    return {"unit": unit, "copies": copies, "stages": stages}


def _best_unit(blueprint: Blueprint, most: int) -> int:
    """Return the least unit up to `most` that rounds no size or batch, or else one that rounds the sizes least."""
    sizes = set(unfold(with_batches(blueprint, lambda _: 1)).sizes)
    batches = [step["visitors"] / step["batches"] for step in all_steps(blueprint.steps) if "triangle" in step]
    if (exact_unit := lcm(*(size.denominator for size in [*sizes, *batches]))) <= most:
        return exact_unit
    units = range(most, most // 2, -max(most // 200, 1))
    return min(units, key=lambda unit: sum(abs(size * unit - round(size * unit)) for size in sizes) / unit)


def fitted(blueprint: Blueprint, unit: int) -> Blueprint:
    """Return the blueprint with each triangle's batches capped at its number of visitors for this `unit`."""
    return with_batches(blueprint, lambda step: min(step["batches"], max(round(step["visitors"] * unit), 1)))


def require_playable(tree: Unfolding, unit: int, copies: int, stages: int) -> None:
    departing = sum(tree.sizes[group] * tree.shares[group] for group in tree.contacts)
    stock = sum(tree.sizes[group] for group in tree.stock.values())
    require_at_most(float((departing * stages + stock) * unit * copies), MAX_VERTICES, "vertices")
    require_at_most(copies * stages, MOST_COPY_STAGES, "copies times stages")
