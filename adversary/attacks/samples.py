"""Small instances of many shapes, on which a user's algorithm is tried before it is trusted."""

from collections.abc import Sequence
from dataclasses import replace

from algorithms.model.instance import Instance
from search_spaces.moves.rng import Rng
from search_spaces.requests.family import RequestLists
from search_spaces.rules.rules import Rules
from search_spaces.sketches.repair import Repair
from search_spaces.sketches.starts import STARTS

MOST_VERTICES = 100
MOST_WEIGHT = 1000


def small_instances(count: int, rules: Rules, hints: Sequence[int] = ()) -> list[Instance]:
    """Return up to `count` different instances that meet the rules. They never vary, and the smallest is first."""
    rng = Rng(0, MOST_VERTICES, hints)
    repair = Repair(replace(rules, max_weight=rules.max_weight and min(rules.max_weight, MOST_WEIGHT)))
    if rules.scenario:
        instances = (RequestLists(rules).at_random(rng, MOST_VERTICES // 5) for _ in range(count))
    else:
        instances = (repair.apply(STARTS[number % len(STARTS)](rng), rng).instance() for number in range(count))
    return sorted(filter(rules.allow, instances), key=lambda instance: instance.vertex_count)
