"""The searchers for families of a fixed shape. They differ in how a trial moves its candidate."""

import numpy as np

from adversary.bounds.resizing import resize
from adversary.trials.evaluator import Evaluator
from adversary.trials.family_trials import FamilySearcher
from adversary.trials.trial import Proposal, stored_instance
from search_spaces.family import MutatingFamily, ResizableFamily, Space
from search_spaces.unit_cube import UnitCube

OUTSIDE_PENALTY = 0.01  # on the squared distance from the cube: enough to turn CMA-ES back, too little to mislead it
SHAKES = 0.5, 1.5  # the range of how hard a blueprint's sizes are shaken to leave a plateau
TEMPERATURE = 0.01  # how much worse a mutation may be and still often be taken


class NumbersSearcher(FamilySearcher):
    """Moves a family's real parameters: by the family's own method if it has one, and else by CMA-ES."""

    libraries = ("cmaes",)  # it brings scipy.stats, which takes a second

    @classmethod
    def needs_a_seed(cls, family: Space) -> bool:
        return family.has_start or type(family).parameters_for is not Space.parameters_for

    @staticmethod
    def descend(evaluate: Evaluator, cube: UnitCube, proposal: Proposal) -> None:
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
    """Descend by CMA-ES. A point outside the cube counts as its nearest inside, plus a small penalty."""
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


class AnnealingSearcher(FamilySearcher):
    """Makes small random changes to an instance, and takes fewer of the harmful ones as the budget runs out."""

    @staticmethod
    def descend(evaluate: Evaluator, cube: UnitCube, proposal: Proposal) -> None:
        family, rng, point = evaluate.objective.space, np.random.default_rng(proposal.seed), np.array(proposal.point)
        assert isinstance(family, MutatingFamily)
        values = cube.values(point) | {"seed": proposal.seed}
        current = stored_instance(proposal.instance) or family.build(values)
        current_score = evaluate(values, point, current)
        while not evaluate.is_done():
            changed = family.mutate(current, values, rng)
            score = evaluate(values, point, changed)
            if score <= current_score + rng.exponential(TEMPERATURE * (1 - evaluate.count / evaluate.allowed)):
                current, current_score = changed, score


class ResizingSearcher(FamilySearcher):
    """Moves a blueprint's sizes and prices together. Where that ends early, it shakes the start and goes again."""

    @staticmethod
    def descend(evaluate: Evaluator, cube: UnitCube, proposal: Proposal) -> None:
        family, rng, point = evaluate.objective.space, np.random.default_rng(proposal.seed), np.array(proposal.point)
        assert isinstance(family, ResizableFamily)
        values = (proposal.parent or {}) | cube.values(point)
        evaluate(values, point)
        shake = 0.0
        if family.has_start and proposal.index:  # it has no cube, in which the start would already have been moved
            shake = proposal.step if proposal.parent else rng.uniform(*SHAKES)
        while not evaluate.is_done():
            steps, seed = evaluate.allowed - evaluate.count - 1, int(rng.integers(2**31))
            resized, taken = resize(
                family.blueprint(values), shake=shake, seed=seed, steps=steps, out_of_time=evaluate.out_of_time
            )
            evaluate.count += taken
            found = family.values_for(resized, values)
            evaluate(found, cube.point_of(found))
            shake = rng.uniform(*SHAKES)
