"""Attack a pricing with the sweep instance that is solved for it, and describe where the pricing loses."""

from dataclasses import dataclass

from adversary.attacks.candidate import Candidate
from adversary.formats.attack import Attack
from adversary.pricing.sweep_program import CELLS, Recipe, price_grid, solve_sweep
from algorithms.model.algorithm import Algorithm
from algorithms.model.scoring import score
from algorithms.prices.earnings import resampled
from algorithms.prices.pricing import Pricing
from search_spaces.parameters import Values
from search_spaces.registry import FAMILIES
from search_spaces.sweep.family import Sweep

#: At this scale, rounding to k pairs adds about 0.0005 to the ratio, and the instance's two ends add 0.0002 to 0.001.
USUAL_SCALE = {"k": 1200, "m": 400}
#: Used when the usual sweep is inconclusive. These lower the ratio by about 0.0007, and take five times as long.
FINER_CELLS, FINER_SCALE = 60, {"k": 2200, "m": 400}
WORTH_NAMING = 0.15  # a cause is named only if it accounts for this share of the loss


@dataclass(frozen=True)
class Swept:
    """The result of a sweep attack. `estimate` is the value of the adversary's LP, which is not a verified claim."""

    estimate: float
    weakness: str
    attack: Attack
    #: The instance's vertices, edges and optimum.
    sizes: dict[str, float]


def swept(algorithm: Algorithm, scale: Values, cells: int = CELLS) -> Swept:
    """Solve the sweep for the algorithm's pricing, play it, and return the attack. The pricing must decide the play."""
    assert algorithm.pricing
    recipe, family = solve_sweep(algorithm.pricing, cells), FAMILIES[Sweep.name]
    values = family.resolve(USUAL_SCALE | scale | {"lives": recipe.lives})
    candidate = Candidate(family.name, instance := family.build(values), values, family)
    attack = candidate.attack_on(algorithm, score(algorithm, instance), seed=0)
    return Swept(recipe.estimate, weakness(algorithm.pricing, recipe), attack, candidate.sizes)


def swept_closely(algorithm: Algorithm, scale: Values, at_most: float) -> Swept:
    """Return the usual sweep attack or, if its ratio is above `at_most` and no scale was set, try a finer one too.

    The attack with the lower ratio is returned.
    """
    usual = swept(algorithm, scale)
    if scale or usual.attack.ratio <= at_most:
        return usual
    return min(usual, swept(algorithm, FINER_SCALE, FINER_CELLS), key=lambda each: each.attack.ratio)


def weakness(pricing: Pricing, recipe: Recipe) -> str:
    """Describe where the pricing loses against this sweep recipe, with each cause's share of the loss.

    A vertex that finds partners at its deadline is matched fully. So the whole loss is the unmatched capacity of the
    optimum's partners, and of the visitors that find nobody to match.
    """
    prices = price_grid(pricing, recipe.lives["cells"])
    level = resampled(pricing.values, pricing.points, prices, prices)

    def partners_room(kind: str) -> float:
        return sum(row[0] * (1 - level[row[-2], row[-1]]) for row in recipe.lives[kind])

    losses = {
        "late visitors find everyone full": recipe.losers,
        "a visitor's partner is left with room": partners_room("visitors"),
        "the partner of a vertex that waited is left with room": partners_room("patients"),
    }
    shares = sorted(((loss / sum(losses.values()), where) for where, loss in losses.items()), reverse=True)
    return "; ".join(f"{where} ({share:.0%})" for share, where in shares if share >= WORTH_NAMING)
