"""Turn the LP's solution for a set of instances into a certificate in integers that the exact checker accepts."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from adversary.bounds.set_program import Solved, merged, solve
from adversary.formats.work_limits import require_short_fractions, require_small_set
from adversary.proofs.instance_set import SetCertificate, SetMember, check_set
from algorithms.basics.arrays import Floats
from algorithms.basics.scope import Scope
from algorithms.model.instance import Instance
from algorithms.optimal.offline import optimum
from search_spaces.blueprints.steps import exact
from search_spaces.stories import story_of

STEPS = 10**15  # If the LP's exact solution is not found, shares and prices are rounded to this denominator.
LONGEST = 10**60  # An exact solution is used only if its common denominator is below this.
MOST_UNKNOWNS = 200  # An exact solution is attempted only up to this many nonzero variables.
TIGHT = 1e-10

#: A coefficient for each variable. The shares come first, and then the prices.
Row = dict[int, Fraction]


def certify_set(instances: Sequence[Instance], integral: bool = False) -> SetCertificate:
    """Return a checked certificate for the best bound that the instances give together. Each must have an edge."""
    require_small_set(len(instances), sum(each.vertex_count + each.edge_count for each in instances))
    members = [_with_its_optimum(instance, integral) for instance in instances]
    require_short_fractions(1 / member.optimum for member in members)
    solved = solve(merged(list(map(story_of, instances))), [float(member.optimum) for member in members])
    rows, point, count = _exact_rows(solved, members), np.append(solved.shares, solved.prices), len(members)
    answers = [*_exact_answer(rows, point, count), [round(max(value, 0) * STEPS) for value in point.tolist()]]
    bound, numbers = min(
        (Fraction(sum(own[count:]), sum(own[:count])), own) for own in (_covering(rows, each) for each in answers)
    )
    unpaid = {moment: numbers[count + price] for moment, price in solved.tree.prices.items()}
    for number, (instance, path) in enumerate(zip(instances, solved.tree.paths, strict=True)):
        # The whole price of a deadline in the tree is assigned to the first instance that reaches that deadline.
        by_event = dict(zip(instance.events.tolist(), (unpaid.pop(moment, 0) for moment in path), strict=True))
        prices = [by_event[instance.vertex_count + u] for u in range(instance.vertex_count)]
        members[number] = replace(members[number], share=numbers[number], prices=prices)
    certificate = SetCertificate(members, bound, Scope(max_weight=math.inf))
    return replace(certificate, scope=check_set(certificate))


def _with_its_optimum(instance: Instance, integral: bool) -> SetMember:
    """Return the instance as a member of a set, with an optimal matching and that matching's exact weight.

    An integral matching is preferred if it has the same weight, because the bound then holds against both the integral
    and the fractional optimum.
    """
    best = optimum(instance, integral=integral)
    if not best.is_integral and (whole := optimum(instance, integral=True)).value >= best.value * (1 - 1e-14):
        best = whole
    matching = [(u, v, exact(part)) for (u, v), part in zip(best.pairs.tolist(), best.amounts.tolist(), strict=True)]
    weights = map(exact, instance.weights_of(*best.pairs.T).tolist())
    worth = sum((amount * weight for (_, _, amount), weight in zip(matching, weights, strict=True)), Fraction(0))
    return SetMember(instance, 0, (), matching, worth)


def _exact_rows(solved: Solved, members: list[SetMember]) -> list[Row]:
    """Return the LP's constraints in exact fractions, one for each settled edge. Each row must sum to at least 0."""
    tree = solved.tree
    rows: list[Row] = [{} for _ in tree.settlements]
    for row, story in tree.passes:
        rows[row][story] = -exact(tree.weights[tree.settlements[row].edge]) / members[story].optimum
    for row, price in tree.covers:
        rows[row][len(members) + price] = Fraction(1)
    return rows


def _exact_answer(rows: list[Row], point: Floats, shares: int) -> list[list[int]]:
    """Recover the exact basic solution near the solver's `point`, by Gauss–Jordan elimination on the tight rows.

    Return a list that contains this solution, scaled to integers. The list is empty if there are too many unknowns, or
    if the integers would have too many digits.
    """
    used = set(np.flatnonzero(point > 0).tolist())
    if len(used) > MOST_UNKNOWNS:
        return []
    free = int(point[:shares].argmax())
    solved: dict[int, Row] = {}  # each variable in terms of the variables that are not yet solved for
    for row in rows:
        if abs(sum(float(factor) * point[variable] for variable, factor in row.items())) > TIGHT:
            continue
        terms = _substituted({variable: row[variable] for variable in row.keys() & used}, solved)
        if (pivot := max(terms.keys() - {free}, default=None)) is not None:
            factor = terms.pop(pivot)
            new = {pivot: {variable: -other / factor for variable, other in terms.items()}}
            solved = {variable: _substituted(own, new) for variable, own in solved.items()} | new
    values = [abs(solved.get(variable, {}).get(free, Fraction(variable == free))) for variable in range(len(point))]
    common = math.lcm(*(value.denominator for value in values))
    return [[int(value * common) for value in values]] if common < LONGEST else []


def _substituted(row: Row, solved: dict[int, Row]) -> Row:
    terms = defaultdict[int, Fraction](Fraction)
    for variable, factor in row.items():
        for other, part in solved.get(variable, {variable: Fraction(1)}).items():
            terms[other] += factor * part
    return {variable: factor for variable, factor in terms.items() if factor}


def _covering(rows: list[Row], numbers: list[int]) -> list[int]:
    """Return a copy of the shares and prices in `numbers`, with a price raised in each row that sums to less than 0."""
    numbers = list(numbers)
    for row in rows:
        numbers[max(row)] += max(math.ceil(-sum(factor * numbers[variable] for variable, factor in row.items())), 0)
    return numbers
