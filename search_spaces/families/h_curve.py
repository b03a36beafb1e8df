"""The paper's hard instance for water-filling (its section 3.2)."""

from math import log, sqrt
from typing import Any

import numpy as np

from algorithms.basics.arrays import Floats, Ints
from algorithms.model.instance import Instance, Runs
from algorithms.model.periodic import in_repeated_stages
from algorithms.optimal.witness import Optimum
from search_spaces.blueprints.steps import Blueprint, Steps
from search_spaces.family import Family, meeting
from search_spaces.growth import in_stages
from search_spaces.parameters import Curve, Scale, Values, evaluate_curve
from search_spaces.rules.rules import BIPARTITE, EQUAL_WAITS

C = 2 - sqrt(2)
# Closer together toward 1, since even knots cannot follow a curve that ends steeply.
KNOTS = (0.0, 0.3, 0.55, 0.72, 0.84, 0.92, 0.97, 1.0)


def tight_f(x: Floats) -> Floats:
    """Return the paper's f(x), which is the share of a stage whose stationary level is at least x."""
    logs = np.log(1 - x) + np.log(1 - C + x)
    return logs / 2 + 1 / (sqrt(2) * (x - 1)) + (2 + sqrt(2) - log(1 - C)) / 2


def tight_curve(y: Floats) -> Floats:
    """Return the curve h(y) = f(c − f⁻¹(y)) of the paper's tight instance, where f is `tight_f`."""
    low, high = np.zeros_like(y), np.full_like(y, C)
    for _ in range(60):
        middle = (low + high) / 2
        above = tight_f(middle) > y
        low, high = np.where(above, middle, low), np.where(above, high, middle)
    return tight_f(C - low)


def heights(curve: Any, y: Floats) -> Floats:
    if curve == "tight":
        return tight_curve(y)
    return np.ones_like(y) if curve == "flat" else evaluate_curve(curve, y)


def _reach(curve: Any, k: int) -> Ints:
    return np.floor(k * heights(curve, np.arange(k) / k) + 1e-9).astype(np.int64)


def blind_blueprint(k: int) -> Blueprint:
    """Return a blueprint for one repeating stage of the paper's worst case for water-filling.

    It is meant for an algorithm that sees an edge only at a deadline.
    """
    reach = [*_reach("tight", k).tolist(), 0]
    steps = Steps().arrive("rest", 2 * k)
    for i in range(k):
        steps.depart(f"u{i}", ["rest"]).drop("rest", 1)
        if leaving := {f"next{j}": 1 for j in range(reach[i + 1], reach[i])}:
            remaining = k - i - 1 + reach[i + 1]
            steps.split("rest", leaving | ({"rest": remaining} if remaining else {}))
    for j in range(k):
        steps.keep(f"next{j}", f"u{j}")
    return Blueprint(steps, {f"u{i}": 1 for i in range(k)}, blind=True)


class HCurve(Family):
    """Stages of triangles, each also joined to the next along a curve. Hard for water-filling.

    u(t, i) is joined to v(t, j) for j ≥ i, and to the first ⌊k·h(i/k)⌋ of stage t + 1, counting i
    from 0. All arrive, then all leave: U in order, then V.
    """

    name = "h-curve"
    scale = (Scale("k", 100, search=200, final=800, tiny=12), Scale("m", 50, search=9, final=300, tiny=6))
    parameters = (Curve("curve", 0, 1, "tight", KNOTS, names=("tight", "flat")),)
    meets = meeting(BIPARTITE, EQUAL_WAITS)
    growth = in_stages("k", "m", largest_searched=200)
    trials = 12
    evaluations = 600

    def size(self, values: Values) -> tuple[int, int]:
        k, m = values["k"], values["m"]
        return 2 * k * m, k * k * m // 2

    def widest(self, degree: int) -> Values | None:
        return {"k": degree // 3}  # a vertex has up to k neighbours each in its own, the previous and the next stage

    def build(self, values: Values) -> Instance:
        k, m = values["k"], values["m"]
        reach = _reach(values["curve"], k)

        def runs(stages: int) -> Runs:
            u = np.arange(k * stages).reshape(stages, k)
            v = u + k * stages
            return [(u, v, v[:, -1:] + 1), (u[:-1], u[1:, :1], u[1:, :1] + reach)]

        order = np.arange(2 * k * m, dtype=float)
        return in_repeated_stages(order, order + len(order), runs, stages=m, width=k, parts=2)

    def optimum(self, values: Values) -> Optimum:
        u = np.arange(values["k"] * values["m"])
        return Optimum.from_partners(2 * len(u), u, u + len(u))

    def steady_part(self, values: Values) -> Ints | None:
        k, m = values["k"], values["m"]
        u = np.arange(k * (m - 3), k * (m - 1))
        return np.concatenate([u, u + k * m]) if m >= 6 else None
