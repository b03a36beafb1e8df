"""Every number that the paper states, computed again."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from math import log

from adversary.bounds.certify import certify
from adversary.common.rounding import float_below
from adversary.loading.algorithms import load_algorithm
from adversary.pricing.optimizer import make_program, optimize
from adversary.proofs.guarantee import check_guarantee
from adversary.records.published import PAPERS_GUARANTEES, PUBLISHED_BOUND, TIGHT
from algorithms.builtin.priced import Eager, History, WaterFilling
from algorithms.model.algorithm import Algorithm
from algorithms.prices.pricing import tight_water_filling_pricing
from search_spaces.families.h_curve import blind_blueprint
from search_spaces.registry import BLUEPRINT_FAMILIES, FAMILIES

LIMIT_TOLERANCE = 5e-4  # how near a finite instance must come to the limit that the paper states
PAPER_GRIDS = {Eager.name: (2000, None), History.name: (200, 40)}
TEST_INSTANCES = (
    ("h-curve", {"k": 60, "m": 30}),
    ("triangle-stages", {"n": 50, "stages": 10}),
    ("ladder", {"k": 40, "m": 20, "late": 0.25, "b": [1, 0.1]}),
)


@dataclass(frozen=True)
class Reproduced:
    """A number from the paper beside the value computed for it.

    `side` is "lower" if `computed` is a lower bound, which is rounded down, and otherwise "upper".
    """

    name: str
    published: float
    computed: float
    ok: bool
    side: str


def _at_least(name: str, published: float, computed: float, slack: float = 0.0) -> Reproduced:
    return Reproduced(name=name, published=published, computed=computed, ok=computed >= published - slack, side="lower")


def _tends_to(name: str, published: float, computed: float) -> Reproduced:
    ok = published <= computed <= published + LIMIT_TOLERANCE
    return Reproduced(name=name, published=published, computed=computed, ok=ok, side="upper")


def _in_play(algorithm: Algorithm) -> Reproduced:
    """Check the guarantee in real plays: find the least α_u + α_v over the edges of the test instances.

    The duals α are scaled down if they add up to more than the algorithm really matched.
    """
    least = 1.0
    for name, settings in TEST_INSTANCES:
        instance = FAMILIES[name].build(FAMILIES[name].resolve(settings))
        outcome = algorithm.play(instance)
        assert outcome.duals is not None
        overfilled, backing = outcome.levels.max() > 1 + 1e-9, outcome.matched / (outcome.duals.sum() or 1)
        least = min(least, 0 if overfilled else outcome.duals[instance.edges()].sum(axis=1).min() * min(backing, 1))
    name = f"{algorithm.name}: least dual of an edge, in play"
    return _at_least(name, PAPERS_GUARANTEES[algorithm.name], float(least), 1e-9)


def _water_filling() -> Iterator[Reproduced]:
    proof = check_guarantee(tight_water_filling_pricing())
    yield _at_least("water-filling: guarantee 2 − √2, proved", TIGHT, float_below(proof.guarantee), 1e-6)
    yield _in_play(algorithm := load_algorithm(WaterFilling.name))
    family, k, m = FAMILIES["h-curve"], 1000, 1000
    for curve, limit, value in (("tight", "2 − √2", TIGHT), ("flat", "1/(1 + ln 2)", 1 / (1 + log(2)))):
        matched = algorithm.play(family.build({"k": k, "m": m, "curve": curve}), duals=False).matched
        yield _tends_to(f"water-filling: {limit} on the {curve} h-curve", value, matched / (k * m))


def _priced(name: str) -> Iterator[Reproduced]:
    grid, table_grid = PAPER_GRIDS[name]
    found = optimize(make_program(name, grid, paper=True, table_grid=table_grid))
    kind = "its optimum" if found.status == "optimum" else "a feasible point"
    yield _at_least(f"{name}: the paper's LP at n={grid}, {kind}", PAPERS_GUARANTEES[name], found.lp_value)
    yield _at_least(
        f"{name}: that table's guarantee, proved", PAPERS_GUARANTEES[name], float_below(found.pricing.guarantee)
    )
    yield _in_play(load_algorithm(name, found.pricing))


def _bounds() -> Iterator[Reproduced]:
    bound = float(certify(BLUEPRINT_FAMILIES["triangle-stages"].blueprint({"alpha": 0.43, "batches": 4300})).bound)
    near = PUBLISHED_BOUND - LIMIT_TOLERANCE <= bound <= PUBLISHED_BOUND
    name = "every algorithm: bound on triangle-stages, proved"
    yield Reproduced(name=name, published=PUBLISHED_BOUND, computed=bound, ok=near, side="upper")
    # One certificate serves both corollaries: no price exceeds 1, so discarding matched mass cannot help.
    blind = float(certify(blind_blueprint(1000)).bound)
    yield _tends_to("inter-available-independent algorithms: blind bound, proved", TIGHT, blind)
    yield _tends_to("preemptive edge arrival: the same blind bound", TIGHT, blind)


PARTS: dict[str, Callable[[], Iterator[Reproduced]]] = {
    WaterFilling.name: _water_filling,
    **{name: partial(_priced, name) for name in PAPER_GRIDS},
    "the bounds": _bounds,
}
