"""The hard instance of one-sided online matching (Karp, Vazirani and Vazirani)."""

import numpy as np

from algorithms.model.instance import Instance
from algorithms.optimal.witness import Optimum
from search_spaces.blueprints.steps import Blueprint, Steps
from search_spaces.family import BlueprintFamily, Family, meeting
from search_spaces.growth import alike
from search_spaces.parameters import Choice, Scale, Values
from search_spaces.rules.rules import BIPARTITE, ONE_SIDED

LARGEST_CAP = 7  # at which 117,649 vertices wait


class Triangle(Family):
    """One side waits, and each visitor sees one vertex fewer than the last. Hard where only one side is online.

    n vertices wait, and all have the same deadline. `lost` says which of them the next visitor no longer sees: the
    earliest or the latest to have arrived. Water-filling gets about (1 − 1/e)(1 + 1/(2n)).
    """

    name = "triangle"
    scale = (Scale("n", 200, search=100, final=2000, tiny=30),)
    parameters = (Choice("lost", ("latest", "earliest"), "latest"),)
    meets = meeting(BIPARTITE, ONE_SIDED)
    growth = alike(lambda size: {"n": round(size**1.5)}, largest_searched=16, largest=250)
    trials = 4
    evaluations = 20
    turns_for_each_choice = 1

    def size(self, values: Values) -> tuple[int, int]:
        return 2 * values["n"], values["n"] ** 2 // 2

    def widest(self, degree: int) -> Values | None:
        return {"n": degree}

    def build(self, values: Values) -> Instance:
        n = values["n"]
        turn = np.arange(n)
        seen = (0, n - turn) if values["lost"] == "latest" else (turn, n)
        arrival, deadline = np.append(np.zeros(n), 1 + turn), np.append(np.full(n, n + 1), 1 + turn)
        return Instance.from_runs(arrival, deadline, [(n + turn, *seen)])

    def optimum(self, values: Values) -> Optimum:
        turn = np.arange(values["n"])
        partners = turn[::-1] if values["lost"] == "latest" else turn
        return Optimum.from_partners(2 * len(turn), turn + len(turn), partners)


class TriangleBlueprint(BlueprintFamily):
    """A triangle whose visitors lose their neighbours in random order.

    In the limit no algorithm beats 1 − 1/e on it.
    """

    name = Triangle.name

    def blueprint(self, values: Values) -> Blueprint:
        return Blueprint(Steps().arrive("waiting", 1).triangle("waiting", 1, values["batches"]))


class CappedTriangle(Family):
    """One side waits, and no vertex has more than `degree` neighbours. Water-filling gets exactly 1 − (1 − 1/D)^D.

    In each of D − 1 rounds the waiting vertices are cut into groups of D. Each group gets one visitor, and its last
    member gets no more. At the end each vertex that is left gets a visitor of its own.
    """

    name = "capped-triangle"
    scale = (Scale("degree", 4, search=4, final=4, tiny=3, minimum=2, maximum=LARGEST_CAP),)
    meets = meeting(BIPARTITE, ONE_SIDED)
    growth = alike(lambda size: {"degree": min(max(size // 2, 2), 6)}, largest_searched=12, largest=12)
    needs_a_cap = True
    trials = evaluations = 1

    def size(self, values: Values) -> tuple[int, int]:
        waiting = values["degree"] ** (values["degree"] - 1)
        return 2 * waiting, waiting

    def widest(self, degree: int) -> Values | None:
        return {"degree": min(degree, LARGEST_CAP)}

    def build(self, values: Values) -> Instance:
        degree, n = values["degree"], self.size(values)[1]
        left, seen = np.arange(n), []
        for _ in range(degree - 1):
            seen += (groups := left.reshape(-1, degree)).tolist()
            left = groups[:, :-1].ravel()
        seen += left[:, None].tolist()
        turns = 1 + np.arange(n)
        edges = [(n + visitor, u) for visitor, group in enumerate(seen) for u in group]
        return Instance.from_edges(np.append(np.zeros(n), turns), np.append(np.full(n, n + 1), turns), edges)
