"""Round approximate sizes and shares into a blueprint whose sizes add up and whose stock balances exactly."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from adversary.bounds.joint_program import size_equations
from algorithms.basics.arrays import Floats
from search_spaces.blueprints.lockstep import apportion
from search_spaces.blueprints.steps import Blueprint, Step, decimal
from search_spaces.blueprints.unfolding import Unfolding

SHARE_UNIT = 10**4  # the denominator of a fork's shares, kept small so that proofs stay short
PLACES = 8  # decimal places of a size: as many as are meaningful at the LPs' tolerance

Equation = dict[int, Fraction]


def exact_shares(tree: Unfolding, reaching: Mapping[str, float]) -> dict[str, Fraction]:
    """Return the share of all copies that reaches each branch, rounded to an exact fraction that is never 0."""
    exact = {"": Fraction(1)}
    for branch, ways in tree.forks.items():
        unit = SHARE_UNIT * max(len(ways) // 100, 1)
        counts = apportion(unit - len(ways), [Fraction(reaching[way]) for way in ways])
        exact |= {way: exact[branch] * Fraction(count + 1, unit) for way, count in zip(ways, counts, strict=True)}
    return exact


def exact_blueprint(
    blueprint: Blueprint, tree: Unfolding, sizes: Floats, shares: Mapping[str, Fraction], scale: float
) -> Blueprint:
    """Return the blueprint with exact sizes that are close to `sizes` and satisfy all its equations.

    Most sizes are simply rounded. The largest size in each equation is computed from the others, because the rounding
    error matters least to it.
    """
    equations = [{group: Fraction(factor) for group, factor in equation.items()} for equation in size_equations(tree)]
    for name, stock in tree.stock.items():
        balance = defaultdict(Fraction, {stock: Fraction(-1)})
        for group in (group for group, kept_as in tree.kept.items() if kept_as == name):
            balance[group] += shares[tree.branches[group]]
        equations.append(balance)
    exact = [decimal(size, PLACES) * Fraction(str(scale)) for size in sizes.tolist()]
    for group, others in reversed(_eliminate(equations, sizes).items()):
        exact[group] = sum((factor * exact[other] for other, factor in others.items()), Fraction(0))
    stocks = {name: exact[group] for name, group in tree.stock.items()}
    return replace(blueprint, steps=_resized(blueprint.steps, "", tree, exact, shares), stock=stocks)


def _eliminate(equations: list[Equation], sizes: Floats) -> dict[int, Equation]:
    """Solve each equation for its largest group, by Gaussian elimination.

    The result expresses each such group's size in terms of groups that are either free or solved for later.
    """
    solved: dict[int, Equation] = {}
    for equation in equations:
        left = defaultdict(Fraction, equation)
        while known := [group for group in left if group in solved]:
            factor = left.pop(known[0])
            for other, share in solved[known[0]].items():
                left[other] += factor * share
        if terms := {group: factor for group, factor in left.items() if factor}:
            pivot = max(terms, key=lambda group: abs(terms[group]) * float(sizes[group]))
            factor = terms.pop(pivot)
            solved[pivot] = {group: -share / factor for group, share in terms.items()}
    return solved


def _resized(
    steps: list[Step], branch: str, tree: Unfolding, sizes: list[Fraction], shares: Mapping[str, Fraction]
) -> list[Step]:
    resized, place = list[Step](), 0
    for step in steps:
        if "fork" in step:
            ways = zip(tree.forks[branch], step["fork"], strict=True)
            fork = [
                {"share": shares[way] / shares[branch], "steps": _resized(old["steps"], way, tree, sizes, shares)}
                for way, old in ways
            ]
            return [*resized, {"fork": fork}]
        group = tree.moves[branch][place].group
        place += 3 * step["batches"] if "triangle" in step else 1
        if "arrive" in step:
            step = step | {"size": sizes[group]}
        elif "split" in step:
            step = step | {"into": {name: sizes[p] for name, p in zip(step["into"], tree.parts[group], strict=True)}}
        elif "drop" in step:
            step = step | {"size": sizes[tree.parts[group][0]]}
        elif "triangle" in step:
            step = step | {"visitors": sizes[group] * step["batches"]}
        resized.append(step)
    return resized
