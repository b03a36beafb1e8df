"""The sweep as a family."""

from functools import partial

import numpy as np

from algorithms.basics.arrays import Bools, Ints
from algorithms.builtin.priced import Eager
from algorithms.model.instance import Instance, Runs
from algorithms.model.periodic import in_repeated_stages
from algorithms.optimal.witness import Optimum
from search_spaces.family import Family, meeting
from search_spaces.growth import Growth
from search_spaces.parameters import Curve, Scale, Values, evaluate_curve
from search_spaces.rules.rules import BIPARTITE
from search_spaces.sweep.generation import Generation, Tweaks, draw_pairs, generation_of
from search_spaces.sweep.lives import Lives

KNOTS = (0.0, 0.2, 0.4, 0.6, 0.8, 1.0)
#: The curves that a search moves. The first two weight the pairs by their bids, and each of the others is added to one
#: kind of price.
TWEAKS = (
    *(Curve(name, -0.6, 0.6, [0.0], KNOTS) for name in ("visitors", "patients")),
    *(Curve(name, -0.1, 0.1, [0.0], KNOTS) for name in ("history", "last", "bid", "partner_history", "partner_last")),
)
#: The default recipe, in which each generation is a triangle. A search or a play replaces it with a recipe that was
#: solved for the pricing.
TRIANGLES = {"cells": 4, "visitors": [[0.25, bid, 0, bid] for bid in range(1, 5)], "patients": []}
GENERATIONS_SEARCHED = 14  # with fewer, a search would learn to delay the settling and not to lower the ratio
#: The levels oscillate between generations as they settle. A weighted mean of these four late generations cancels the
#: oscillation.
STEADY_GENERATIONS = -6, -5, -5, -5, -4, -4, -4, -3


class Sweep(Family):
    """Generations that are sold off at a rising price, by a recipe that an LP makes for any pricing.

    Each of m generations has k pairs. A pair is a buyer, who leaves first and fills up, and its partner, who is left
    with room. The `lives` say at which prices each arrives, stops selling and leaves. The details are in
    docs/explanation/sweep.md.
    """

    name = "sweep"
    scale = (
        Scale("k", 100, search=400, final=1000, tiny=24, maximum=5000),
        Scale("m", 20, search=GENERATIONS_SEARCHED, final=300, tiny=GENERATIONS_SEARCHED, minimum=2),
    )
    parameters = (Lives("lives", TRIANGLES), *TWEAKS)
    meets = meeting(BIPARTITE)
    # Rounding to k pairs costs about ten times what the two ends cost at m = k.
    growth = Growth(
        searching=lambda size: {"k": 4 * size, "m": GENERATIONS_SEARCHED},
        reporting=lambda size: {"k": 4 * size, "m": size},
        largest_searched=100,
        largest=400,
    )
    default_algorithm = Eager.name
    has_start = True
    trials = 4
    evaluations = 400

    def size(self, values: Values) -> tuple[int, int]:
        k, m = values["k"], values["m"]
        return 2 * k * (m - 1), k * k * (m - 1) // 2

    def build(self, values: Values) -> Instance:
        one, m = _generation(values), values["m"]
        width, own = len(one.arrival), one.runs()

        def runs(stages: int) -> Runs:
            kept = _kept(one, stages).ravel()
            number = np.append(0, kept.cumsum())
            for first in range(0, stages * width, width):
                owners, starts, stops = np.minimum(own[:, kept[own[0] + first]] + first, len(kept))
                yield number[owners], number[starts], number[stops]

        kept, start = _kept(one, m), one.period * np.arange(m)[:, None]
        arrival, deadline = (start + one.arrival)[kept], (start + one.deadline)[kept]
        head = int(kept[:2].sum())
        return in_repeated_stages(arrival, deadline, runs, stages=m, width=width, ends=2, head=head)

    def optimum(self, values: Values) -> Optimum:
        one, m = _generation(values), values["m"]
        number = (_kept(one, m).cumsum() - 1).reshape(m, -1)
        visits, waits = one.visits, ~one.visits
        buyers = np.append(number[:, one.buyers[visits]], number[:-1, one.buyers[waits]])
        partners = np.append(number[:, one.partners[visits]], number[1:, one.partners[waits]])
        return Optimum(np.column_stack([buyers, partners]), np.ones(len(buyers)), np.full(2 * len(buyers), 0.5))

    def steady_part(self, values: Values) -> Ints | None:
        k, m = values["k"], values["m"]
        if m < GENERATIONS_SEARCHED:
            return None
        left_out = np.count_nonzero(~draw_pairs(values["lives"], _tweaks(values), k).visits)
        return (2 * k * (m + np.array(STEADY_GENERATIONS))[:, None] + np.arange(2 * k)).ravel() - left_out


def _tweaks(values: Values) -> Tweaks:
    return {curve.name: partial(evaluate_curve, values[curve.name]) for curve in TWEAKS}


def _generation(values: Values) -> Generation:
    return generation_of(draw_pairs(values["lives"], _tweaks(values), values["k"]))


def _kept(one: Generation, stages: int) -> Bools:
    """Return which vertices the instance has, with a row for each generation.

    The first and the last generation leave out the vertices whose pair would be incomplete.
    """
    kept = np.ones((stages, len(one.arrival)), bool)
    kept[0, one.partners[~one.visits]] = kept[-1, one.buyers[~one.visits]] = False
    return kept
