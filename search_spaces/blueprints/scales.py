"""At what scale a blueprint is played: `unit` vertices in a size of 1, in `copies` copies, for `stages` stages."""

from math import lcm

from algorithms.limits import MAX_VERTICES, require_at_most
from search_spaces.blueprints.steps import Blueprint
from search_spaces.blueprints.unfolding import Unfolding, unfold
from search_spaces.parameters import Scale, Values

MOST_COPY_STAGES = 100_000

SCALE = Scale("unit", 1), Scale("copies", 1), Scale("stages", 1)


def exact_scale(tree: Unfolding) -> tuple[int, int]:
    """The `unit` and `copies` whose multiples make every size and share whole."""
    return lcm(*{size.denominator for size in tree.sizes}), lcm(*{s.denominator for s in tree.paths.values()})


def small_scale(blueprint: Blueprint) -> Values:
    """For an instance that is written out or shrunk: the least scale that needs no rounding, if that is small."""
    unit, copies = exact_scale(unfold(blueprint))
    return {"unit": min(unit, 1000), "copies": min(copies, 4), "stages": 3 if blueprint.stock else 1}


def require_playable(tree: Unfolding, unit: int, copies: int, stages: int) -> None:
    departing = sum(tree.sizes[group] * tree.shares[group] for group in tree.contacts)
    stock = sum(tree.sizes[group] for group in tree.stock.values())
    require_at_most(float((departing * stages + stock) * unit * copies), MAX_VERTICES, "vertices")
    require_at_most(copies * stages, MOST_COPY_STAGES, "copies times stages")
