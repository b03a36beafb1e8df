"""How a trial moves its candidate. A descent tries candidates, and the evaluator keeps the best."""

from collections.abc import Callable

import numpy as np

from adversary.bounds.resizing import resize
from adversary.search.trial import Proposal, stored_instance
from adversary.search.worker.evaluator import Evaluator
from search_spaces.family import MutatingFamily, ResizableFamily
from search_spaces.unit_cube import UnitCube

OUTSIDE_PENALTY = 0.01  # on the squared distance from the cube: enough to turn CMA-ES back, too little to mislead it
SHAKES = 0.5, 1.5  # the range of how hard a blueprint's sizes are shaken to leave a plateau
TEMPERATURE = 0.01  # how much worse a mutation may be and still often be taken


Descent = Callable[[Evaluator, UnitCube, Proposal], None]


def move_numbers(evaluate: Evaluator, cube: UnitCube, proposal: Proposal) -> None:
    """By the family's own method if it has one, else by CMA-ES."""
    start = np.array(proposal.point)
    evaluate(cube.values(start), start)
    if not len(start) or evaluate.is_done():
        return
    if own := evaluate.objective.space.descend(cube.values(start), evaluate.allowed - 2, evaluate.out_of_time):
        values, steps = own
        evaluate.count += steps
        evaluate(values, cube.point_of(values))
    else:
        _evolve(evaluate, cube, proposal)


def _evolve(evaluate: Evaluator, cube: UnitCube, proposal: Proposal) -> None:
    """A point outside the cube counts as its nearest inside, plus a small penalty."""
    from cmaes import CMA

    strategy = CMA(np.array(proposal.point), proposal.step, seed=proposal.seed)
    while not strategy.should_stop():
        generation = []
        for _ in range(strategy.population_size):
            if evaluate.is_done():
                return
            point = strategy.ask()
            inside = np.minimum(np.maximum(point, 0), 1)
            outside = point - inside
            generation.append((point, evaluate(cube.values(inside), inside) + OUTSIDE_PENALTY * (outside @ outside)))
        strategy.tell(generation)


def anneal(evaluate: Evaluator, cube: UnitCube, proposal: Proposal) -> None:
    """Make small random changes to an instance, and take fewer of the harmful ones as the budget runs out."""
    family, generator, point = evaluate.objective.space, np.random.default_rng(proposal.seed), np.array(proposal.point)
    assert isinstance(family, MutatingFamily)
    values = cube.values(point) | {"seed": proposal.seed}
    current = stored_instance(proposal.instance) or family.build(values)
    current_score = evaluate(values, point, current)
    while not evaluate.is_done():
        changed = family.mutate(current, values, generator)
        score = evaluate(values, point, changed)
        if score <= current_score + generator.exponential(TEMPERATURE * (1 - evaluate.count / evaluate.allowed)):
            current, current_score = changed, score


def resize_blueprint(evaluate: Evaluator, cube: UnitCube, proposal: Proposal) -> None:
    """Move the sizes and the prices together. Where that ends early, as on a plateau, shake the start and go again."""
    family, generator, point = evaluate.objective.space, np.random.default_rng(proposal.seed), np.array(proposal.point)
    assert isinstance(family, ResizableFamily)
    values = (proposal.parent or {}) | cube.values(point)
    evaluate(values, point)
    shake = 0.0
    if family.has_start and proposal.index:  # it has no cube, in which the start would already have been moved
        shake = proposal.step if proposal.parent else generator.uniform(*SHAKES)
    while not evaluate.is_done():
        steps, seed = evaluate.allowed - evaluate.count - 1, int(generator.integers(2**31))
        resized, taken = resize(
            family.blueprint(values), shake=shake, seed=seed, steps=steps, out_of_time=evaluate.out_of_time
        )
        evaluate.count += taken
        found = family.values_for(resized, values)
        evaluate(found, cube.point_of(found))
        shake = generator.uniform(*SHAKES)
