"""Round the solutions of a blueprint's linear programs into a certificate that the exact checker accepts."""

import math
from dataclasses import replace
from fractions import Fraction
from graphlib import TopologicalSorter

from adversary.bounds.programs import cheapest_prices, largest_matching, masses, unit_of
from adversary.proofs.bound import Certificate, check_bound
from algorithms.basics.arrays import Floats
from algorithms.basics.errors import CheckFailed
from search_spaces.blueprints.steps import Blueprint, exact, with_batches
from search_spaces.blueprints.unfolding import Unfolding, unfold

PLACES = 10**12  # Prices are rounded to this denominator, which is far finer than any printed digit.


def estimate(blueprint: Blueprint, all_can_be_matched: bool = True) -> float:
    """Return the blueprint's bound in floating point, without a proof."""
    tree = unfold(blueprint)
    if all_can_be_matched:
        mass = masses(tree)
        optimum = sum(mass[group] for group in tree.contacts) / 2
    else:
        coarse = unfold(with_batches(blueprint, lambda _: 1))
        by_path = {path: sum(map(sum, largest_matching(coarse, path).values())) for path in coarse.paths}
        optimum = sum(float(share) * by_path[path] for path, share in coarse.paths.items())
    return cheapest_prices(tree)[0] / optimum if optimum > 0 else 1.0


def certify(blueprint: Blueprint) -> Certificate:
    """Return a certificate for the best bound that the blueprint gives. The checker has already accepted it."""
    tree = unfold(blueprint)
    stock_prices, price = exact_prices(tree)
    prices = {place: [price[group] for group in groups] for place, groups in tree.departures.items()}
    cost = sum((tree.sizes[group] * tree.shares[group] * price[group] for group in tree.contacts), Fraction(0))
    matching, optimum = _exact_matching(blueprint, tree)
    matched = _up(cost / unit_of(tree)) * unit_of(tree)
    certificate = Certificate(
        steps=blueprint.steps,
        stock={name: exact(size) for name, size in blueprint.stock.items()},
        blind=blueprint.blind,
        stock_prices=stock_prices,
        prices={place: listed for place, listed in prices.items() if any(listed)},
        matching=matching,
        matched=matched,
        optimum=optimum,
        bound=min(_up(matched / optimum), Fraction(1)) if optimum else Fraction(1),
    )
    return replace(certificate, scope=check_bound(certificate))


def _up(number: Fraction) -> Fraction:
    return Fraction(math.ceil(number * PLACES), PLACES)


def exact_prices(tree: Unfolding) -> tuple[dict[str, Fraction], list[Fraction]]:
    """Return exact prices for each stock and each group that meet the checker's conditions.

    The LP's prices are rounded. Then, from the last group to the first, each price is raised just enough to cover the
    group's edges. If a stock's price is then above the price of its group, it is lowered and the process is repeated.
    """
    approximate = cheapest_prices(tree)[1]
    rounded = [Fraction(min(max(round(value * PLACES), 0), PLACES), PLACES) for value in approximate.tolist()]
    stock = {name: rounded[group] for name, group in tree.stock.items()}
    # Each group comes after its parts, and after the neighbours that it has when it departs.
    latest_first = list(TopologicalSorter(tree.contacts | tree.parts).static_order())
    for attempt in range(40):
        price = list(rounded)
        for group, name in tree.kept.items():
            price[group] = stock[name]
        for group in latest_first:
            if group in tree.parts:
                total = sum(tree.sizes[part] * tree.shares[part] * price[part] for part in tree.parts[group])
                price[group] = total / (tree.sizes[group] * tree.shares[group])
            elif neighbours := tree.contacts.get(group):
                price[group] = max(price[group], _up(1 - min(price[other] for other in neighbours)))
        if all(stock[name] <= price[group] for name, group in tree.stock.items()):
            return stock, price
        step = Fraction(2**attempt, PLACES)
        stock = {name: max(min(stock[name], _up(price[g])) - step, Fraction(0)) for name, g in tree.stock.items()}
    raise CheckFailed("the solver's prices could not be rounded into a proof.")


def _exact_matching(blueprint: Blueprint, tree: Unfolding) -> tuple[dict[str, dict[str, list[Fraction]]], Fraction]:
    """Return an exact matching for each path through the forks, and the mean size of these matchings.

    Each triangle is solved as a single batch, because it is optimal to match each batch of visitors with the vertices
    that are dropped right after it.
    """
    coarse = unfold(with_batches(blueprint, lambda _: 1))
    batches = {place: len(pairs) // len(coarse.joins[place]) for place, pairs in tree.joins.items()}
    matching, optimum = {}, Fraction(0)
    for path, share in tree.paths.items():
        amounts = _within_capacity(coarse, path, largest_matching(coarse, path))
        optimum += share * sum(map(sum, amounts.values()))
        matching[path] = {
            place: [amount / batches[place] for amount in listed] for place, listed in amounts.items() if any(listed)
        }
    return matching, optimum


def _within_capacity(tree: Unfolding, path: str, amounts: dict[str, Floats]) -> dict[str, list[Fraction]]:
    """Round the LP's matching on one path to exact amounts that do not exceed any group's size.

    The amounts are first rounded to the grid on which the LP's basic solutions lie. If floating point is too imprecise
    for that to work, each amount is instead reduced slightly and rounded down.
    """
    unit = unit_of(tree)
    grid = min(2 * math.lcm(*{(size / unit).denominator for size in tree.sizes}), 2 * PLACES)
    in_units = {place: (listed / float(unit)).tolist() for place, listed in amounts.items()}
    on_path = tree.on_path(path)
    for shaving in (0, 1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6):
        rounding, steps = (math.floor, PLACES) if shaving else (round, grid)
        snapped = {
            place: [unit * Fraction(max(rounding((amount - shaving) * steps), 0), steps) for amount in listed]
            for place, listed in in_units.items()
        }
        spare = [size * (group in tree.contacts) for group, size in enumerate(tree.sizes)]
        for place, listed in snapped.items():
            for (one, other), amount in zip(tree.joins[place], listed, strict=True):
                spare[one] -= amount
                spare[other] -= amount
        for group in sorted(tree.parts, reverse=True):
            spare[group] += sum(spare[part] for part in tree.parts[group] if on_path[part])
        if min(spare, default=0) >= 0:
            return snapped
    raise CheckFailed("the solver's matching could not be rounded into a proof.")
