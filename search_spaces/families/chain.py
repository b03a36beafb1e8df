"""The hard instance for ranking (Huang et al., Fully Online Matching)."""

import numpy as np

from algorithms.builtin.integral import Ranking
from algorithms.model.instance import Instance
from algorithms.optimal.witness import Optimum
from search_spaces.family import Family, meeting
from search_spaces.growth import in_stages
from search_spaces.parameters import Scale, Values
from search_spaces.rules.rules import BIPARTITE, EQUAL_WAITS


class Chain(Family):
    """Layers joined completely, with a pendant on each vertex. Hard for ranking.

    There are m layers of k vertices. All arrive, the pendants last; then all leave, layer by layer.
    """

    name = "chain"
    scale = (Scale("k", 100, search=20, final=200, tiny=5), Scale("m", 50, search=10, final=200, tiny=5))
    meets = meeting(BIPARTITE, EQUAL_WAITS)
    growth = in_stages("k", "m", largest_searched=20)
    default_algorithm = Ranking.name

    def size(self, values: Values) -> tuple[int, int]:
        k, m = values["k"], values["m"]
        return 2 * k * m, k * k * (m - 1)

    def widest(self, degree: int) -> Values | None:
        return {"k": (degree - 1) // 2}

    def build(self, values: Values) -> Instance:
        k, m = values["k"], values["m"]
        u = np.arange(k * m).reshape(m, k)
        order = np.arange(2 * k * m)
        runs = [(u, u + k * m, u + k * m + 1), (u[:-1], u[1:, :1], u[1:, :1] + k)]
        return Instance.from_runs(order, order + len(order), runs)

    def optimum(self, values: Values) -> Optimum:
        u = np.arange(values["k"] * values["m"])
        return Optimum.from_partners(2 * len(u), u, u + len(u))
