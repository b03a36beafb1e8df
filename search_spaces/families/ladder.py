"""The ladder family, which is hard for the algorithms that match on arrival."""

import numpy as np

from algorithms.basics.arrays import Ints
from algorithms.builtin.priced import History
from algorithms.model.instance import Instance, Runs
from algorithms.model.periodic import in_repeated_stages
from algorithms.optimal.witness import Optimum
from search_spaces.family import Family, meeting
from search_spaces.growth import in_stages
from search_spaces.parameters import Curve, Parameter, Real, Scale, Values, evaluate_curve
from search_spaces.rules.rules import BIPARTITE

KNOTS = (0.0, 0.2, 0.4, 0.6, 0.8, 1.0)


class Ladder(Family):
    """Stages of triangles that arrive one after another, in a searched order. Hard for eager and history.

    With y(i) = (i + ½)/k, u(t, i) leaves at time t + y(i), and its partner v(t, i) just after. It is joined
    to v(t, j) for j ≥ i, and to u(t + 1, j) for y(j) ≤ h(y(i)), where the windows overlap. U(t + 1) and V(t)
    arrive just before time t, lowest priority first: a(y) for U, b(y) for V. But the last share `late`
    of U arrive only at their own deadlines.
    """

    name = "ladder"
    scale: tuple[Scale, ...] = (Scale("k", 32, search=96, final=256, tiny=8), Scale("m", 9, search=8, final=300))
    parameters: tuple[Parameter, ...] = (
        Real("late", 0, 1, 0.0),
        Curve("h", 0, 1, [1.0], KNOTS),
        Curve("a", 0, 1, [0.0], KNOTS),
        Curve("b", 0, 1, [1.0], KNOTS),
    )
    meets = meeting(BIPARTITE)
    growth = in_stages("k", "m", largest_searched=96)
    default_algorithm = History.name
    trials = 12
    evaluations = 2500

    def size(self, values: Values) -> tuple[int, int]:
        k, m = values["k"], values["m"]
        return 2 * k * m, k * k * m // 2

    def widest(self, degree: int) -> Values | None:
        return {"k": degree // 3}  # a vertex has up to k neighbours each in its own, the previous and the next stage

    def build(self, values: Values) -> Instance:
        k, m = values["k"], values["m"]
        y, moment = (np.arange(k) + 0.5) / k, 0.25 / k
        on_time = y.searchsorted(1 - values["late"], side="right")
        # These are the times of one stage, counted from the start of that stage.
        arrival = moment * (np.concatenate([evaluate_curve(values[name], y) for name in "ab"]) - 1)
        arrival[:k] -= 1
        arrival[on_time:k] = y[on_time:]
        deadline = np.concatenate([y, y + moment])
        reach = np.minimum(y.searchsorted(evaluate_curve(values["h"], y), side="right"), on_time)

        def runs(stages: int) -> Runs:
            following = 2 * k * np.arange(1, stages + 1)[:, None]
            u = following - 2 * k + np.arange(k)
            return [(u, u + k, following), (u[:-1], following[:-1], following[:-1] + reach)]

        stage = np.arange(m)[:, None]
        return in_repeated_stages((stage + arrival).ravel(), (stage + deadline).ravel(), runs, stages=m, width=2 * k)

    def optimum(self, values: Values) -> Optimum:
        vertices = np.arange(2 * values["k"] * values["m"]).reshape(values["m"], 2, -1)
        return Optimum.from_partners(vertices.size, vertices[:, 0], vertices[:, 1])

    def steady_part(self, values: Values) -> Ints | None:
        k, m = values["k"], values["m"]
        return np.arange(2 * k * (m - 3), 2 * k * (m - 1)) if m >= 6 else None
