"""The ladder family, extended by every further degree of freedom that has been tried on it."""

from dataclasses import replace

import numpy as np

from algorithms.basics.arrays import Bools, Floats
from algorithms.model.instance import Instance, runs_in_rows
from search_spaces.families.ladder import KNOTS, Ladder
from search_spaces.family import Family, meeting
from search_spaces.parameters import Choice, Curve, Parameter, Real, Scale, Values, evaluate_curve
from search_spaces.rules.rules import BIPARTITE

# Each range reaches well past the values at which its curve has no effect, so a search can switch the curve off.
FREEDOMS = (
    Curve("inner", 0, 2, [2.0], KNOTS),
    Curve("floor", -1, 1, [-1.0], KNOTS),
    Curve("reach", 0, 2, [2.0], KNOTS),
    Curve("u_delay", -1, 1, [-1.0], KNOTS),
    Curve("v_delay", -1, 1, [-1.0], KNOTS),
)
SHAPE = (*(parameter for parameter in Ladder.parameters if isinstance(parameter, Real)), *FREEDOMS)
SECOND = "2"  # ends the names of the second shape's parameters


class WideLadder(Ladder):
    """The ladder with edges inside a stage, arrivals in mid-stage, and two shapes in turn.

    u(t, i) is also joined to the later u(t, j) with y(j) ≥ inner(y(i)). Its neighbours in the next stage
    start at floor(y(i)), and those in V(t) end after the share reach(y(i)) of those left. A vertex with a
    positive delay arrives that share of the way from its usual arrival to its partner's or own deadline.
    """

    name = "wide-ladder"
    scale = (Scale("k", 32, search=96, final=256, tiny=8, maximum=4000), Scale("m", 9, search=9, final=300))
    parameters = (Choice("shapes", (1, 2), 1), *SHAPE)
    meets = meeting(BIPARTITE, shapes=1, inner=2)
    default_algorithm = Family.default_algorithm
    trials = 12
    evaluations = 10_000

    def parameters_for(self, choices: Values) -> tuple[Parameter, ...]:
        return tuple(replace(p, name=p.name + SECOND) for p in SHAPE) if choices["shapes"] == 2 else ()

    def widest(self, degree: int) -> Values | None:
        return {"k": degree // 4}

    def build(self, values: Values) -> Instance:
        k, m, period = values["k"], values["m"], values["shapes"]
        y, moment = (np.arange(k) + 0.5) / k, 0.25 / k
        shapes = [
            {p.name: evaluate_curve(values[p.name + ending], y) for p in SHAPE if isinstance(p, Curve)}
            for ending in ("", SECOND)[:period]
        ]
        lates = [values["late" + ending] for ending in ("", SECOND)[:period]]
        arrivals = np.array([_arrivals(shape, late, y, moment) for shape, late in zip(shapes, lates, strict=True)])
        stage, runs = np.arange(m)[:, None], []
        for turn, shape in enumerate(shapes):
            arrived = np.concatenate([arrivals[turn], arrivals[(turn + 1) % period, :k] + 1]) < y[:, None] + moment / 4
            owners, starts, stops = runs_in_rows(_joined(shape, y) & arrived)[:, None] + 2 * k * stage[turn::period]
            runs.append((owners, np.minimum(starts, 2 * k * m), np.minimum(stops, 2 * k * m)))
        deadline = np.concatenate([y + moment / 2, y + moment])
        return Instance.from_runs((stage + arrivals[stage[:, 0] % period]).ravel(), (stage + deadline).ravel(), runs)


def _arrivals(shape: dict[str, Floats], late: float, y: Floats, moment: float) -> Floats:
    """Return the arrival times of the vertices of U and then of V, counted from the start of their stage."""
    u = np.where(shape["u_delay"] > 0, shape["u_delay"] * (1 + y), moment * (shape["a"] - 1)) - 1
    v = np.where(shape["v_delay"] > 0, shape["v_delay"] * y, moment * (shape["b"] - 1))
    return np.concatenate([np.where(y > 1 - late, y, u), v])


def _joined(shape: dict[str, Floats], y: Floats) -> Bools:
    """Return a stage's adjacency matrix, with a row for each u of U(t) and columns for U(t), V(t) and U(t + 1)."""
    own, (inner, reach, floor, h) = y[:, None], (shape[name][:, None] for name in ("inner", "reach", "floor", "h"))
    partners = (y >= own) & (y <= own + reach * (1 - own))
    return np.hstack([(y > own) & (y >= inner), partners, (y >= floor) & (y <= h)])
