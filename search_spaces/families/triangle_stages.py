"""The paper's hard instance for every algorithm (its section 5)."""

from fractions import Fraction
from itertools import permutations

import numpy as np

from algorithms.basics.arrays import Ints
from algorithms.model.instance import Instance
from algorithms.optimal.witness import Optimum
from search_spaces.blueprints.steps import Blueprint, Steps, decimal
from search_spaces.family import BlueprintFamily, Family, meeting
from search_spaces.growth import in_stages
from search_spaces.parameters import Choice, Real, Scale, Values
from search_spaces.rules.rules import BIPARTITE

ALPHA = Real("alpha", 0.01, 0.99, 0.43)


class TriangleStages(Family):
    """Stages of a triangle and a complete block. Hard for every algorithm.

    A visits B ∪ C as a triangle, and B leaves. Then D and the next B and C arrive, in `order`, joined
    to all of C; C leaves, then D. A and B have αn vertices each, C and D the rest of n.
    """

    name = "triangle-stages"
    scale = (
        Scale("n", 100, search=500, final=600, tiny=25, minimum=2),
        Scale("stages", 3, search=9, final=1000, tiny=6),
    )
    parameters = (ALPHA, Choice("order", tuple(map("".join, permutations("BCD"))), "BCD"))
    meets = meeting(BIPARTITE)
    growth = in_stages("n", "stages", largest_searched=500)
    trials = 16
    evaluations = 60

    def size(self, values: Values) -> tuple[int, int]:
        n, stages = values["n"], values["stages"]
        return (2 * stages + 1) * n, n * n * stages // 2

    def widest(self, degree: int) -> Values | None:
        return {"n": degree // 3}

    def build(self, values: Values) -> Instance:
        n, stages = values["n"], values["stages"]
        b, c, a, d = _parts(values)
        # Stage t takes the times 5nt to 5n(t + 1), in which each event has a moment of its own.
        start = 5 * n * np.arange(stages + 1)[:, None]
        arrival, deadline = np.empty((2, (2 * stages + 1) * n))
        arrival[a] = deadline[a] = start[:-1] + np.arange(a.shape[1])
        deadline[b], deadline[c], deadline[d] = start + n, start + 3 * n, start[:-1] + 4 * n
        for place, part in enumerate(values["order"]):
            vertices, stage_start = {"B": (b, start - 5 * n), "C": (c, start - 5 * n), "D": (d, start[:-1])}[part]
            arrival[vertices] = stage_start + 2 * n + place / 3
        # D is listed just before the next B and C, so that C's later neighbours are one run.
        runs = [(a, b[:-1], c[:-1, -1:] + 1), (c[:-1], d[:, :1], c[1:, -1:] + 1)]
        return Instance.from_runs(arrival, deadline, runs)

    def optimum(self, values: Values) -> Optimum:
        b, c, a, d = _parts(values)
        return Optimum.from_partners(c.max() + 1, np.hstack([a, c[:-1]]), np.hstack([b[:-1], d]))

    def steady_part(self, values: Values) -> Ints | None:
        n, stages = values["n"], values["stages"]
        return np.arange(2 * n * (stages - 3), 2 * n * (stages - 1)) if stages >= 6 else None


def _parts(values: Values) -> tuple[Ints, Ints, Ints, Ints]:
    """Return the vertices of B, C, A and D, each as an array with a row for each stage. B and C have one more row."""
    n = values["n"]
    visitors = min(max(round(values["alpha"] * n), 1), n - 1)
    grid = np.arange(2 * n * (values["stages"] + 1)).reshape(-1, 2 * n)
    b, c, a, d = np.split(grid, [visitors, n, n + visitors], axis=1)
    return b, c, a[:-1], d[:-1]


class TriangleStagesBlueprint(BlueprintFamily):
    """The paper's stages of a triangle and a complete block, with their labels shuffled and repeated without end."""

    name = "triangle-stages"
    parameters = (ALPHA,)
    trials = 6
    evaluations = 60

    def blueprint(self, values: Values) -> Blueprint:
        alpha = decimal(values["alpha"])
        stage = Steps().triangle("S", alpha, values["batches"]).arrive("P", 2 - alpha, ["S"]).depart("S")
        return Blueprint(stage.drop("P", 1 - alpha).keep("P", "S"), {"S": Fraction(1)})
