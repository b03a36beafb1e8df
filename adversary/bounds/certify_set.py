"""Turn the LP's answer for a set of instances into a certificate in whole numbers, which the exact checker accepts."""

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

STEPS = 10**15  # into which the shares are cut, where the LP's exact answer is not found
LONGEST = 10**60  # common denominator of an exact answer that is still written out
MOST_UNKNOWNS = 200  # for which an exact answer is tried
TIGHT = 1e-10

#: A coefficient for each variable. The shares come first, and then the prices.
Row = dict[int, Fraction]


def certify_set(instances: Sequence[Instance], integral: bool = False) -> SetCertificate:
    """The best bound that the instances give together, already checked. Each must have an edge."""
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
        # The first instance that reaches a deadline bears its price.
        by_event = dict(zip(instance.events.tolist(), (unpaid.pop(moment, 0) for moment in path), strict=True))
        prices = [by_event[instance.vertex_count + u] for u in range(instance.vertex_count)]
        members[number] = replace(members[number], share=numbers[number], prices=prices)
    certificate = SetCertificate(members, bound, Scope(max_weight=math.inf))
    return replace(certificate, scope=check_set(certificate))


def _with_its_optimum(instance: Instance, integral: bool) -> SetMember:
    """A whole matching if one is as heavy, since the bound then holds against both optima."""
    best = optimum(instance, integral=integral)
    if not best.is_whole and (whole := optimum(instance, integral=True)).value >= best.value * (1 - 1e-14):
        best = whole
    matching = [(u, v, exact(part)) for (u, v), part in zip(best.pairs.tolist(), best.amounts.tolist(), strict=True)]
    weights = map(exact, instance.weights_of(*best.pairs.T).tolist())
    worth = sum((amount * weight for (_, _, amount), weight in zip(matching, weights, strict=True)), Fraction(0))
    return SetMember(instance, 0, (), matching, worth)


def _exact_rows(solved: Solved, members: list[SetMember]) -> list[Row]:
    """One for each settlement. It must come to at least 0."""
    tree = solved.tree
    rows: list[Row] = [{} for _ in tree.settlements]
    for row, story in tree.passes:
        rows[row][story] = -exact(tree.weights[tree.settlements[row].edge]) / members[story].optimum
    for row, price in tree.covers:
        rows[row][len(members) + price] = Fraction(1)
    return rows


def _exact_answer(rows: list[Row], point: Floats, shares: int) -> list[list[int]]:
    """The corner at which the solver ended, by Gauss–Jordan elimination on the rows that are tight there.

    It is scaled to whole numbers. The list is empty if that takes too many digits, or does not work.
    """
    used = set(np.flatnonzero(point > 0).tolist())
    if len(used) > MOST_UNKNOWNS:
        return []
    free = int(point[:shares].argmax())
    solved: dict[int, Row] = {}  # each in terms of those that are not yet solved for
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
    """The same, with a price raised wherever a row falls short."""
    numbers = list(numbers)
    for row in rows:
        numbers[max(row)] += max(math.ceil(-sum(factor * numbers[variable] for variable, factor in row.items())), 0)
    return numbers
