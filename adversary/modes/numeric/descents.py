"""How a trial moves the members of a family with a fixed shape."""

from dataclasses import dataclass

import numpy as np

from adversary.formats.documents import Document
from adversary.trials.evaluator import Evaluator
from adversary.trials.trial import Proposal, stored_instance
from search_spaces.family import MutatingFamily
from search_spaces.parameters import Values
from search_spaces.unit_cube import UnitCube

OUTSIDE_PENALTY = 0.01  # on the squared distance from the cube: enough to turn CMA-ES back, too little to mislead it
TEMPERATURE = 0.01  # how much worse a mutation may be and still often be taken


@dataclass(frozen=True)
class CubeStart:
    """Where a descent begins in the unit cube, and the size of its first step."""

    point: list[float]
    step: float
    #: The instance and the values that it goes on from, if it starts near an earlier result.
    instance: Document | None = None
    parent: Values | None = None


def evolve(evaluate: Evaluator, settled: Values, proposal: Proposal) -> None:
    """Move a family's real parameters, by CMA-ES, from the proposal's start."""
    family, point = evaluate.objective.space, np.array(proposal.start.point)
    cube = UnitCube(family, settled)
    evaluate(cube.values(point), point=point)
    if len(point) and not evaluate.is_done():
        _by_cma(evaluate, cube, proposal)


def _by_cma(evaluate: Evaluator, cube: UnitCube, proposal: Proposal) -> None:
    """Descend by CMA-ES. A point outside the cube counts as its nearest inside, plus a small penalty."""
    from cmaes import CMA

    strategy = CMA(np.array(proposal.start.point), proposal.start.step, seed=proposal.seed)
    while not strategy.should_stop():
        generation = []
        for _ in range(strategy.population_size):
            if evaluate.is_done():
                return
            point = strategy.ask()
            inside = np.minimum(np.maximum(point, 0), 1)
            outside = point - inside
            score = evaluate(cube.values(inside), point=inside)
            generation.append((point, score + OUTSIDE_PENALTY * (outside @ outside)))
        strategy.tell(generation)


def anneal(evaluate: Evaluator, settled: Values, proposal: Proposal) -> None:
    """Run simulated annealing on an instance: mutate it, and accept fewer worsening changes as the budget runs out."""
    family, rng, point = evaluate.objective.space, np.random.default_rng(proposal.seed), np.array(proposal.start.point)
    assert isinstance(family, MutatingFamily)
    values = UnitCube(family, settled).values(point) | {"seed": proposal.seed}
    current = stored_instance(proposal.start.instance) or family.build(values)
    current_score = evaluate(values, current, point)
    while not evaluate.is_done():
        changed = family.mutate(current, values, rng)
        score = evaluate(values, changed, point)
        if score <= current_score + rng.exponential(TEMPERATURE * (1 - evaluate.count / evaluate.allowed)):
            current, current_score = changed, score
